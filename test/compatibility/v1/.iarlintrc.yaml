extends: [recommended, ./team.json]
ignore: [archive/]
plugins: [./named-scopes.cjs]
rules:
  hardcoded-endpoint: [error, { allow: ['*.example.com'] }]
  no-fault-handler: off
overrides:
  - files: ['*.iar']
    integrations: ['ORDER_*']
    rules:
      unused-resourcegroup: error
customRules:
  erp-calls-in-a-loop:
    level: warn
    select: invoke
    where: { name: ^CreateOrder$ }
    field: inside
    require: for-each
    message: The call stands outside any loop.
    remedy: Move it into one.
