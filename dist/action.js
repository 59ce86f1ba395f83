"use strict";

// elsewhere:src/action/run.ts
var { runAction } = require("./workflow.js")["src/action/run.ts"]();

// src/action/main.ts
var env = { ...process.env };
delete process.env.IARLINT_INPUT_TOKEN;
delete process.env.IARLINT_WORKFLOW_TOKEN;
void runAction(env).then((status) => {
  process.exitCode = status;
});
