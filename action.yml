name: iarlint
description: Shows what changed in Oracle Integration exports (.iar, .par, .car), step by step, and lints them.
branding:
  icon: git-pull-request
  color: red

inputs:
  paths:
    description: Files, folders or globs, one a line. By default, every export.
    default: ''
  config:
    description: The config file. By default it is looked for as the command does.
    default: ''
  fail-on:
    description: 'The lowest level that fails the step: error, warn, info or never.'
    default: error
  findings:
    description: '"new" reports what the change brings in. "all" reports every finding in every export.'
    default: new
  base:
    description: A commit, branch or tag to compare with. By default it follows from the event.
    default: ''
  check-sidecars:
    description: Whether a stale, missing or left-over X.iar.flow.yaml fails the step.
    default: 'false'
  impact:
    description: Whether the report ends with the integrations in other exports that the change reaches.
    default: 'true'
  sarif-file:
    description: Where to write all findings, old and new, as SARIF, for upload.
    default: ''
  html-file:
    description: Where to write the HTML report of the changes, for upload.
    default: ''
  working-directory:
    description: Where the repository is checked out. The other paths start there.
    default: .
  comment:
    description: Whether to keep a comment on the pull request.
    default: 'true'
  token:
    description: The token that writes the comment.
    default: ${{ github.token }}

outputs:
  errors:
    description: The number of findings at level error.
    value: ${{ steps.iarlint.outputs.errors }}
  warnings:
    description: The number of findings at level warn.
    value: ${{ steps.iarlint.outputs.warnings }}
  infos:
    description: The number of findings at level info.
    value: ${{ steps.iarlint.outputs.infos }}
  changed-exports:
    description: The number of export files or folders that were added, changed or deleted.
    value: ${{ steps.iarlint.outputs.changed-exports }}
  unreadable-exports:
    description: The number of exports that could not be read.
    value: ${{ steps.iarlint.outputs.unreadable-exports }}
  stale-sidecars:
    description: The number of sidecars that check-sidecars found stale, missing or left over.
    value: ${{ steps.iarlint.outputs.stale-sidecars }}

runs:
  using: composite
  steps:
    # In the Action's own checkout, so the repository under review needs no package.json, and its .npmrc is not read.
    - name: Install iarlint's libraries
      shell: bash
      working-directory: ${{ github.action_path }}
      run: test -d node_modules || npm ci --omit=dev --ignore-scripts --no-audit --no-fund
    - name: Review the exports
      id: iarlint
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: node "$GITHUB_ACTION_PATH/dist/action.js"
      env:
        IARLINT_INPUT_PATHS: ${{ inputs.paths }}
        IARLINT_INPUT_CONFIG: ${{ inputs.config }}
        IARLINT_INPUT_FAIL_ON: ${{ inputs.fail-on }}
        IARLINT_INPUT_FINDINGS: ${{ inputs.findings }}
        IARLINT_INPUT_BASE: ${{ inputs.base }}
        IARLINT_INPUT_CHECK_SIDECARS: ${{ inputs.check-sidecars }}
        IARLINT_INPUT_IMPACT: ${{ inputs.impact }}
        IARLINT_INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        IARLINT_INPUT_HTML_FILE: ${{ inputs.html-file }}
        IARLINT_INPUT_COMMENT: ${{ inputs.comment }}
        IARLINT_INPUT_TOKEN: ${{ inputs.token }}
        # Only compared with the above, to know under which name the comment was written.
        IARLINT_WORKFLOW_TOKEN: ${{ github.token }}
