"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/index.ts
var index_exports = {};
__export(index_exports, {
  InputError: () => InputError,
  UserError: () => UserError,
  allSteps: () => allSteps,
  callsIn: () => callsIn,
  defineRule: () => defineRule,
  diffExports: () => diffExports,
  isExpression: () => isExpression,
  kindOf: () => kindOf,
  lintExport: () => lintExport,
  lintPaths: () => lintPaths,
  nameOf: () => nameOf,
  readExport: () => readExport2,
  readExportAt: () => readExportAt,
  renderFlow: () => renderFlow,
  tokensOf: () => tokensOf,
  validateFlow: () => validateFlow,
  variablesIn: () => variablesIn
});
module.exports = __toCommonJS(index_exports);

// elsewhere:src/base/errors.ts
var { InputError, ParseError, UserError, messageOf, naming } = require("./main.js")["src/base/errors.ts"]();

// elsewhere:src/oic/read.ts
var { readExport, readExportAt } = require("./reader.js")["src/oic/read.ts"]();

// elsewhere:src/flow/yaml.ts
var { FLOW_HEADER, renderFlow, toYaml } = require("./reader.js")["src/flow/yaml.ts"]();

// elsewhere:src/flow/validate.ts
var { validateFlow } = require("./lint.js")["src/flow/validate.ts"]();

// elsewhere:src/diff/diff.ts
var { diffExports, isBundle } = require("./diff.js")["src/diff/diff.ts"]();

// elsewhere:src/workspace/library.ts
var { lintExport, lintPaths, readExport: readExport2 } = require("./git.js")["src/workspace/library.ts"]();

// elsewhere:src/lint/rule.ts
var { TEXT_LIST, defineRule } = require("./lint.js")["src/lint/rule.ts"]();

// elsewhere:src/flow/steps.ts
var { CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf } = require("./reader.js")["src/flow/steps.ts"]();

// elsewhere:src/flow/values.ts
var { fromTokens, isExpression, literal, tokensOf } = require("./reader.js")["src/flow/values.ts"]();

// elsewhere:src/xpath/query.ts
var { callsIn, constantOf, variablesIn } = require("./reader.js")["src/xpath/query.ts"]();
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  InputError,
  UserError,
  allSteps,
  callsIn,
  defineRule,
  diffExports,
  isExpression,
  kindOf,
  lintExport,
  lintPaths,
  nameOf,
  readExport,
  readExportAt,
  renderFlow,
  tokensOf,
  validateFlow,
  variablesIn
});
