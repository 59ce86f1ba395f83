# Written by iarlint from an OIC export. Edits here change nothing.
format: 1
integrations:
  - integration: ORDER_SYNC
    version: 01.00.0001
    name: Order Sync
    description: Sends web shop orders to the ERP system
    tracking:
      - {field: orderId, value: =/execute/request-wrapper/orderId, variable: $tracking_var_1, primary: true}
    properties:
      supportEmail: support@example.com
    steps:
      - trigger: ReceiveOrder
        connection: SHOP_API
        adapter: rest
        endpoint: POST /orders
        request:
          request-wrapper/orderId: string, optional
          request-wrapper/region: string, optional
          request-wrapper/lines[]/sku: string, optional
          request-wrapper/lines[]/quantity: integer, optional
        response:
          response-wrapper/orderNumber: string, optional
        schema: 963d837e
        samples:
          request: |-
            {
              "orderId": "W-1001",
              "region": "EU",
              "lines": [
                {
                  "sku": "MUG-01",
                  "quantity": 2
                }
              ]
            }
          response: |-
            {
              "orderNumber": "50231"
            }
      - scope: SendToErp
        steps:
          - map: CreateOrder
            fields:
              - request-wrapper/SourceNumber: =/execute/request-wrapper/orderId
              - request-wrapper/Warehouse: =dvm:lookupValue('Warehouses', 'region', /execute/request-wrapper/region, 'warehouse', 'MAIN')
              - request-wrapper/Subinventory: FG02
              - request-wrapper/CallbackUrl: https://shop-test.acme-shop.com/hooks/orders
              - for-each: =/execute/request-wrapper/lines
                in: request-wrapper
                fields:
                  - lines/Item: =sku
                  - lines/Quantity: =quantity
          - invoke: CreateOrder
            connection: ERP
            adapter: rest
            endpoint: POST /salesOrders
            schema: 83e279f3
            samples:
              request: |-
                {
                  "SourceNumber": "",
                  "Warehouse": "",
                  "Subinventory": "",
                  "CallbackUrl": "",
                  "lines": [
                    {
                      "Item": "",
                      "Quantity": 1
                    }
                  ]
                }
              response: |-
                {
                  "OrderNumber": "50231",
                  "Status": "OPEN"
                }
        on-fault:
          - catch: all
            steps:
              - log: LogFailure
                message: =$SendToErpFaultObject/fault/details
              - rethrow:
      - switch:
        branches:
          - when: =$CreateOrder/executeResponse/response-wrapper/Status = 'OPEN'
            name: Accepted
            steps:
              - log: LogCreated
                message: =concat('Created ', $CreateOrder/executeResponse/response-wrapper/OrderNumber)
          - otherwise:
            steps:
              - throw: Rejected
                code: ORDER_REJECTED
                reason: =$CreateOrder/executeResponse/response-wrapper/Status
      - map: ReceiveOrder
        fields:
          - response-wrapper/orderNumber: =$CreateOrder/executeResponse/response-wrapper/OrderNumber
      - reply: ReceiveOrder
    on-fault:
      - catch: all
        steps:
          - notify: TellSupport
            from: no-reply@oracle.com
            to: =$selfProperties/properties/supportEmail
            subject: =concat('Order ', /execute/request-wrapper/orderId, ' failed')
            body: |-
              The order could not be created.
              Reason: {reason}
            parameters:
              reason: =$GlobalFaultObject/fault/reason
          - rethrow:
    unused:
      - folder:
        files:
          expr.properties: 625abd24
connections:
  ERP:
    adapter: rest
    role: invoke
    security: OAUTH_CLIENT_CREDENTIALS
  SHOP_API:
    adapter: rest
    role: trigger
    security: MULTI_TOKEN_INBOUND
lookups:
  Warehouses:
    columns: [region, warehouse]
    rows:
      - {region: EU, warehouse: ROTTERDAM}
      - {region: US, warehouse: RENO}
