name: Action

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  fixtures:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: ./
        id: iarlint
        with:
          paths: fixtures/exports
          findings: all
          # order-sync-v2.iar is faulty on purpose.
          fail-on: never
          comment: ${{ runner.os == 'Linux' }}
          sarif-file: iarlint.sarif
          html-file: iarlint.html
      - name: Check that the fault was found and the reports were written
        shell: bash
        env:
          ERRORS: ${{ steps.iarlint.outputs.errors }}
          UNREADABLE: ${{ steps.iarlint.outputs.unreadable-exports }}
        run: |
          test "$ERRORS" -ge 1
          test "$UNREADABLE" -eq 0
          grep -q '"ruleId": "hardcoded-endpoint"' iarlint.sarif
          test -s iarlint.html
