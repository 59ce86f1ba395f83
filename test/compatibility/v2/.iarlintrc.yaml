plugins: [./short-waits.cjs]
rules:
  date-format: error
  unused-variable: warn
