# Written by iarlint from an OIC export. Edits here change nothing.
format: 1
integrations:
  - integration: DAILY_REPORT
    version: 01.00.0000
    tracking:
      - {field: id, value: =/execute, variable: $tracking_var_1, primary: true}
    steps:
      - trigger: Start
        connection: REST_TRIGGER
        adapter: rest
        endpoint: POST /report
        exchange: one-way
        request:
          request-wrapper/day: string, optional
        schema: bc93e076
        samples:
          request: |-
            {
              "day": "x"
            }
      - assign: Init
        set:
          - $spare: x
          - $value: <secret:6d99cd0f>
      - wait: Pause
        seconds: =2 * 60
      - map: Send
        fields:
          - request-wrapper/password: =$value
          - request-wrapper/stamp: =format-dateTime(current-dateTime(), '[h01]:[m01]')
      - invoke: Send
        connection: REST_API
        adapter: rest
        endpoint: POST /send
        exchange: one-way
        schema: 02df1aec
        samples:
          request: |-
            {
              "password": "",
              "stamp": ""
            }
      - stop:
connections:
  REST_API:
    adapter: rest
    role: invoke
    security: BASIC_AUTH
  REST_TRIGGER:
    adapter: rest
    role: trigger
    security: MULTI_TOKEN_INBOUND
