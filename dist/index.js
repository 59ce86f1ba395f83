"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// elsewhere:src/base/errors.ts
var require_errors = __commonJS({
  "elsewhere:src/base/errors.ts"(exports2, module2) {
    module2.exports = require("./main.js")["src/base/errors.ts"]();
  }
});

// elsewhere:src/oic/read.ts
var require_read = __commonJS({
  "elsewhere:src/oic/read.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/oic/read.ts"]();
  }
});

// elsewhere:src/flow/yaml.ts
var require_yaml = __commonJS({
  "elsewhere:src/flow/yaml.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/yaml.ts"]();
  }
});

// elsewhere:src/flow/validate.ts
var require_validate = __commonJS({
  "elsewhere:src/flow/validate.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/flow/validate.ts"]();
  }
});

// elsewhere:src/diff/diff.ts
var require_diff = __commonJS({
  "elsewhere:src/diff/diff.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/diff/diff.ts"]();
  }
});

// elsewhere:src/workspace/library.ts
var require_library = __commonJS({
  "elsewhere:src/workspace/library.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/workspace/library.ts"]();
  }
});

// elsewhere:src/lint/rule.ts
var require_rule = __commonJS({
  "elsewhere:src/lint/rule.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/rule.ts"]();
  }
});

// elsewhere:src/flow/steps.ts
var require_steps = __commonJS({
  "elsewhere:src/flow/steps.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/steps.ts"]();
  }
});

// elsewhere:src/flow/values.ts
var require_values = __commonJS({
  "elsewhere:src/flow/values.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/values.ts"]();
  }
});

// elsewhere:src/xpath/query.ts
var require_query = __commonJS({
  "elsewhere:src/xpath/query.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/xpath/query.ts"]();
  }
});

// src/index.ts
var index_exports = {};
__export(index_exports, {
  InputError: () => import_errors.InputError,
  UserError: () => import_errors.UserError,
  allSteps: () => import_steps.allSteps,
  callsIn: () => import_query.callsIn,
  defineRule: () => import_rule.defineRule,
  diffExports: () => import_diff.diffExports,
  isExpression: () => import_values.isExpression,
  kindOf: () => import_steps.kindOf,
  lintExport: () => import_library.lintExport,
  lintPaths: () => import_library.lintPaths,
  nameOf: () => import_steps.nameOf,
  readExport: () => import_library.readExport,
  readExportAt: () => import_read.readExportAt,
  renderFlow: () => import_yaml.renderFlow,
  tokensOf: () => import_values.tokensOf,
  validateFlow: () => import_validate.validateFlow,
  variablesIn: () => import_query.variablesIn
});
module.exports = __toCommonJS(index_exports);
var import_errors = __toESM(require_errors());
var import_read = __toESM(require_read());
var import_yaml = __toESM(require_yaml());
var import_validate = __toESM(require_validate());
var import_diff = __toESM(require_diff());
var import_library = __toESM(require_library());
var import_rule = __toESM(require_rule());
var import_steps = __toESM(require_steps());
var import_values = __toESM(require_values());
var import_query = __toESM(require_query());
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
