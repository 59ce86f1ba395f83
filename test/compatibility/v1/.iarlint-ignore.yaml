# Findings that the team has accepted. "iarlint lint --update-ignore" rewrites this file.
# Add "reason:" to an entry to say why; reasons are kept, comments are not.
version: 1
findings:
  - file: fulfilment.car
    rule: invoke-in-loop
    integration: NIGHTLY_MANIFEST
    step: stage-file ReadManifest > for-each EachRow > invoke CheckStatus
    message: This call is made for each item of for-each EachRow.
    fingerprint: 8d68a2c9329a4292
    reason: Accepted for the pilot.
  - file: fulfilment.car
    rule: named-scopes
    integration: SHIPMENTS_API
    step: pick Shipments > trigger create > scope Book
    message: Wrong prefix.
    fingerprint: 94f0ca7cbaa8e0bd
  - file: fulfilment.car
    rule: require-description
    integration: BOOKING_AUDIT
    message: The integration has no description.
    fingerprint: 42332fdee150a218
  - file: fulfilment.car
    rule: require-description
    integration: HELP_DESK
    message: The integration has no description.
    fingerprint: 6cbf1fe06b8f319f
  - file: fulfilment.car
    rule: require-description
    integration: NIGHTLY_MANIFEST
    message: The integration has no description.
    fingerprint: 1c976e3570dd94cf
  - file: fulfilment.car
    rule: require-description
    integration: SHIPMENTS_API
    message: The integration has no description.
    fingerprint: b4a390db5a2c1aaf
  - file: fulfilment.car
    rule: unused-resourcegroup
    integration: NIGHTLY_MANIFEST
    step: unused > log OldTrace
    message: The log OldTrace is declared, but is no part of the flow and never runs.
    fingerprint: cf08e741a04a4e62
  - file: fulfilment.car
    rule: unused-variable
    integration: SHIPMENTS_API
    message: Nothing reads the global variable barcodes.
    fingerprint: 3b8c2e866d95c9a0
  - file: order-sync-v2.iar
    rule: erp-calls-in-a-loop
    integration: ORDER_SYNC
    step: scope SendToErp > invoke CreateOrder
    message: The call stands outside any loop.
    fingerprint: d6811841c175462b
  - file: order-sync-v2.iar
    rule: hardcoded-endpoint
    integration: ORDER_SYNC
    step: scope SendToErp > map CreateOrder
    message: The URL https://shop-test.acme-shop.com/hooks/orders is hard-coded.
    fingerprint: 59380a86b1de7366
  - file: order-sync-v2.iar
    rule: named-scopes
    integration: ORDER_SYNC
    step: scope SendToErp
    message: Wrong prefix.
    fingerprint: 9472c127966c1dbe
  - file: order-sync-v2.iar
    rule: unused-resourcegroup
    integration: ORDER_SYNC
    step: unused > folder
    message: A resource group folder is not declared in project.xml. It holds expr.properties.
    fingerprint: 31401e0469476b61
