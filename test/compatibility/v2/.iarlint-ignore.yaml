# Findings that the team has accepted. "iarlint lint --update-ignore" rewrites this file.
# Add "reason:" to an entry to say why; reasons are kept, comments are not.
version: 1
findings:
  - file: report.iar
    rule: date-format
    integration: DAILY_REPORT
    step: map Send
    message: The picture [h01]:[m01] has no AM or PM, so 01:00 and 13:00 give the same text.
    fingerprint: fe02f850264a6a4e
  - file: report.iar
    rule: hardcoded-secret
    integration: DAILY_REPORT
    step: assign Init
    message: A password, token or key is hard-coded, and reaches request-wrapper/password.
    fingerprint: dd6ba771076342e6
  - file: report.iar
    rule: no-fault-handler
    integration: DAILY_REPORT
    message: The integration has 1 invoke and no fault handler.
    fingerprint: a7914bc68d5451e2
  - file: report.iar
    rule: short-waits
    integration: DAILY_REPORT
    step: wait Pause
    message: The wait is longer than a minute.
    fingerprint: d28f3cc78d0b1829
  - file: report.iar
    rule: unused-variable
    integration: DAILY_REPORT
    step: assign Init
    message: Nothing reads the variable spare.
    fingerprint: 9b838d8ef4374420
