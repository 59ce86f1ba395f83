# Written by iarlint from an OIC export. Edits here change nothing.
format: 1
project:
  code: FULFILMENT
  name: Fulfilment
  description: Books carriers and writes manifests
integrations:
  - integration: BOOKING_AUDIT
    version: 01.00.0000
    name: Booking Audit
    tracking:
      - {field: shipmentId, value: =/execute/request-wrapper/shipmentId, variable: $tracking_var_1, primary: true}
    steps:
      - subscribe: Booked
        connection: APPLICATION_EVENT_CONNECTION
        adapter: applicationevent
        exchange: one-way
        settings:
          events: SHIPMENT_BOOKED
        schema: c0894750
      - switch:
        branches:
          - when: =starts-with(/execute/request-wrapper/shipmentId, 'T-')
            name: Trial
            steps:
              - stop:
          - otherwise:
            steps:
              - log: LogBooking
                message: =/execute/request-wrapper/shipmentId
      - stop:
  - integration: HELP_DESK
    version: 01.00.0000
    name: Help Desk
    style: agent
    tracking:
      - {field: id, value: =/execute, variable: $tracking_var_1, primary: true}
    steps:
      - trigger: start
        connection: WAREHOUSE_API
        adapter: rest
        endpoint: POST /ask
        request:
          request-wrapper/prompt: string, optional
        response:
          response-wrapper/answer: string, optional
        schema: 75a0f94b
        samples:
          request: |-
            {
              "prompt": ""
            }
          response: |-
            {
              "answer": ""
            }
      - agent:
        jq:
          prompt: $start.body.prompt
        texts:
          guideline.txt: |-
            Be brief.
            Never guess a date.
          role.txt: You answer questions about shipments.
        settings:
          dependent-tools: FIND_SHIPMENT
      - template: Answer
        jq:
          answer: $userPrompt
        settings:
          template-arguments: answer
      - reply: start
  - integration: NIGHTLY_MANIFEST
    version: 02.01.0000
    name: Nightly Manifest
    runs:
      - recurrence:
          frequency: DAILY
          interval: '1'
        time-zone: Europe/Amsterdam
    tracking:
      - {field: startTime, value: =/schedule/startTime, variable: $tracking_var_1, primary: true}
    properties:
      folder: /manifests
      operatorEmail: operator@example.com
    steps:
      - schedule:
        parameters:
          lastRun: '2026-01-01'
      - note: Background
        description: The carrier collects at 04:00.
      - assign: Start
        set:
          - $attempts: =0
      - while: UntilReady
        condition: =$attempts < 3
        steps:
          - wait: Pause
            seconds: =30
          - assign: Count
            set:
              - $attempts: =$attempts + 1
      - map: ListShipments
        fields:
          - QueryParameters/since: =$lastRun
      - invoke: ListShipments
        connection: CARRIER
        adapter: rest
        endpoint: GET /bookings
        settings:
          QueryParameters: since
        schema: b9d01a60
        samples:
          response: |-
            {
              "rows": [
                {
                  "shipmentId": "S-1"
                }
              ]
            }
      - map: WriteManifest
        fields:
          - for-each: =$ListShipments/executeResponse/response-wrapper/rows
            in: request-wrapper
            fields:
              - rows/shipmentId: =shipmentId
      - stage-file: WriteManifest
        operation: Write
        inputs:
          directory: =$selfProperties/properties/folder
          file: manifest.json
        request:
          request-wrapper/rows[]/shipmentId: string, optional
        schema: 818aae1b
        samples:
          file: |-
            {
              "rows": [
                {
                  "shipmentId": "S-1"
                }
              ]
            }
        files:
          nxsdmetadata.properties: 1ae9231f
      - stage-file: ReadManifest
        operation: Read
        inputs:
          directory: =$selfProperties/properties/folder
          file: manifest.json
        settings:
          chunk: 'true'
        response:
          response-wrapper/rows[]/shipmentId: string, optional
        schema: 46c4d6ec
        samples:
          file: |-
            {
              "rows": [
                {
                  "shipmentId": "S-1"
                }
              ]
            }
        files:
          nxsdmetadata.properties: 1ae9231f
        steps:
          - for-each: EachRow
            over: =$ReadManifest/ReadResponse/response-wrapper/rows
            as: $row
            steps:
              - map: CheckStatus
                fields:
                  - TemplateParameters/id: =$row/rows/shipmentId
                namespaces:
                  http://xmlns.oracle.com/cloud/adapter/stagefile/ReadManifest/types: $row/rows
              - invoke: CheckStatus
                connection: PRESEEDED_COLLOCATED_CONN_1741
                adapter: collocatedics
                calls: SHIPMENTS_API 01.00.0000
                endpoint: GET /shipments/{id}
                schema: '33551567'
                samples:
                  response: |-
                    {
                      "state": ""
                    }
      - parallel: Finish
        branches:
          - branch: Report
            steps:
              - log: LogDone
                message: =concat('Done since ', $lastRun)
          - branch: Settle
            steps:
              - wait: Settle
                seconds: =60
      - assign: MoveOn
        set:
          - $lastRun: =xp20:format-dateTime(/schedule/startTime, '[Y0001]-[M01]-[D01]')
      - stop:
    on-fault:
      - catch: all
        steps:
          - notify: TellOperator
            from: no-reply@oracle.com
            to: =$selfProperties/properties/operatorEmail
            subject: The manifest failed
            body: |-
              <p>Run {run} failed.</p>
              <p>{reason}</p>
            parameters:
              reason: =$GlobalFaultObject/fault/reason
              run: =$self/metadata/runtime/instanceId
          - rethrow:
    unused:
      - log: OldTrace
        message: Starting
  - integration: SHIPMENTS_API
    version: 01.00.0000
    name: Shipments API
    variables:
      $barcodes: string
      $lastShipment: string
    steps:
      - pick: Shipments
        schema: db0cc9fa
        branches:
          - trigger: create
            connection: WAREHOUSE_API
            adapter: rest
            endpoint: POST /shipments
            tracking:
              - {field: id, value: =/create, variable: $tracking_var_1, primary: true}
            request:
              request-wrapper/shipmentId: string, optional
              request-wrapper/carrier: string, optional
              request-wrapper/parcels[]/barcode: string, optional
              request-wrapper/parcels[]/kilos: double, optional
            response:
              response-wrapper/accepted: boolean, optional
            schema: af318fc9
            samples:
              request: |-
                {
                  "shipmentId": "S-1",
                  "carrier": "POST",
                  "parcels": [
                    {
                      "barcode": "0042",
                      "kilos": 1.5
                    }
                  ]
                }
              response: |-
                {
                  "accepted": true
                }
            steps:
              - stitch: Remember
                statements:
                  - assign: =$lastShipment
                    value: =$create/create/request-wrapper/shipmentId
                  - append: =$barcodes
                    value: =$create/create/request-wrapper/parcels/barcode
                  - remove: =$barcodes[1]
              - javascript: Checksum
                function: BARCODES/01.00.0000/Barcodes.js/checkDigit
                inputs:
                  barcode: =$lastShipment
                schema: b6ddd5b3
              - scope: Book
                description: Books the carrier
                steps:
                  - map: BookCarrier
                    fields:
                      - request-wrapper/@channel: api
                      - request-wrapper/reference: =concat($lastShipment, $Checksum/output/result)
                      - choose:
                        in: request-wrapper
                        fields:
                          - when: =count(/create/request-wrapper/parcels) > 3
                            fields:
                              - service: FREIGHT
                          - otherwise:
                            fields:
                              - service: PARCEL
                      - request-wrapper/sender/name: Warehouse 1
                      - if: =/create/request-wrapper/carrier != ''
                        in: request-wrapper
                        fields:
                          - account: =dvm:lookupValue('Carriers', 'code', /create/request-wrapper/carrier, 'account', '')
                      - for-each: =/create/request-wrapper/parcels
                        in: request-wrapper
                        fields:
                          - parcels/id: =barcode
                          - parcels/grams: =kilos * 1000
                      - copy-of: =/create/request-wrapper/parcels
                        in: request-wrapper/original
                  - invoke: BookCarrier
                    connection: CARRIER
                    adapter: rest
                    endpoint: POST /bookings
                    schema: 49b4abac
                    samples:
                      request: |-
                        {
                          "reference": "",
                          "service": "",
                          "sender": {
                            "name": ""
                          },
                          "account": "",
                          "parcels": [
                            {
                              "id": "",
                              "grams": 1
                            }
                          ]
                        }
                      response: |-
                        {
                          "bookingId": "B-7"
                        }
                on-fault:
                  - catch: APIInvocationError
                    source: BookCarrier
                    steps:
                      - map: create
                        fault: APIInvocationError
                        fields:
                          - title: =$BookFaultObject/APIInvocationError/title
                      - fault-return: create
                        fault: APIInvocationError
                  - catch: all
                    steps:
                      - throw: BookingFailed
                        code: BOOKING
                        reason: The carrier did not answer
              - map: Announce
                fields:
                  - request-wrapper/shipmentId: =$lastShipment
              - publish: Announce
                connection: APPLICATION_EVENT_CONNECTION
                adapter: applicationevent
                exchange: one-way
                settings:
                  events: SHIPMENT_BOOKED
                schema: c0536ed1
              - map: create
                fields:
                  - response-wrapper/accepted: =true()
              - reply: create
          - trigger: status
            connection: WAREHOUSE_API
            adapter: rest
            endpoint: GET /shipments/{id}
            tracking:
              - {field: id, value: =/status, variable: $tracking_var_1, primary: true}
            request:
              TemplateParameters/id: string, optional
            response:
              response-wrapper/state: string, optional
            schema: cd1ff1a7
            samples:
              response: |-
                {
                  "state": "BOOKED"
                }
            steps:
              - map: FindShipment
                fields:
                  - request-wrapper/id: =/status/TemplateParameters/id
              - invoke: FindShipment
                connection: DATABASE
                adapter: atpdatabase
                sql: |-
                  SELECT state
                    FROM shipments
                   WHERE id = #id
                schema: 40c19a17
              - map: status
                fields:
                  - xsl: apply-templates
                    with:
                      select: =$FindShipment//*:state
                xslt:
                  - xsl: template
                    with:
                      match: =*:state
                    fields:
                      - state: =upper-case(.)
                namespaces:
                  (no namespace): /statusResponse
              - reply: status
connections:
  CARRIER:
    adapter: rest
    role: invoke
    security: API_KEY_AUTH
  DATABASE:
    adapter: atpdatabase
    role: invoke
    security: BASIC_AUTH
  PRESEEDED_COLLOCATED_CONN_1741:
    adapter: collocatedics
    role: invoke
    security: BASIC_AUTH
  WAREHOUSE_API:
    adapter: rest
    role: trigger
    security: MULTI_TOKEN_INBOUND
lookups:
  Carriers:
    columns: [code, account]
    rows:
      - {code: POST, account: '007'}
      - {code: 'NO', account: '1e3'}
libraries:
  BARCODES 01.00.0000:
    name: Barcodes
    functions:
      checkDigit(string barcode) -> string result: orchestration
    source:
      Barcodes.js: |
        function checkDigit(barcode) {
          var result = barcode.length % 10;
          return result;
        }
events:
  SHIPMENT_BOOKED:
    name: SHIPMENT_BOOKED
    sample: |-
      {
        "shipmentId": "S-1"
      }
deployments:
  RELEASE:
    integrations:
      - NIGHTLY_MANIFEST 02.01.0000
      - SHIPMENTS_API 01.00.0000
    name: RELEASE
agent-tools:
  FIND_SHIPMENT 01.00.0000:
    integrationId: SHIPMENTS_API|01.00.0000
    name: FIND_SHIPMENT
    type: Integration
prompts:
  WHERE_IS_IT 01.00.0000:
    name: WHERE_IS_IT
    text: |-
      Where is shipment {id}?
      Answer in one sentence.
