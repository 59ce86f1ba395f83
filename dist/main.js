var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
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

// src/base/blocking.ts
var blocking_exports = {};
__export(blocking_exports, {
  whenReady: () => whenReady
});
function whenReady(transfer) {
  for (; ; ) {
    try {
      return transfer();
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
var init_blocking = __esm({
  "src/base/blocking.ts"() {
    "use strict";
  }
});

// src/base/data.ts
var data_exports = {};
__export(data_exports, {
  compact: () => compact,
  compareText: () => compareText,
  groupBy: () => groupBy,
  isMap: () => isMap,
  once: () => once,
  perObject: () => perObject,
  record: () => record,
  sortedBy: () => sortedBy,
  sortedRecord: () => sortedRecord,
  valueAt: () => valueAt
});
function isMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
function sortedBy(items, key) {
  return [...items].sort((a, b) => compareText(key(a), key(b)));
}
function groupBy(items, key) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}
function put(map, key, value) {
  if (key === "__proto__")
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  else map[key] = value;
}
function record(entries) {
  const unique = {};
  let repeats;
  for (const entry of entries) {
    const name = entry[0];
    let key = name;
    while (Object.hasOwn(unique, key)) {
      repeats ??= /* @__PURE__ */ new Map();
      repeats.set(name, (repeats.get(name) ?? 1) + 1);
      key = `${name} (${repeats.get(name)})`;
    }
    put(unique, key, entry[1]);
  }
  return unique;
}
function sortedRecord(entries) {
  const all = Array.from(entries);
  if (all.length === 0) return {};
  const compare = (a, b) => compareText(a[0], b[0]) || compareText(JSON.stringify(a[1]), JSON.stringify(b[1]));
  return record(all.sort(compare).filter((entry, index) => index === 0 || compare(all[index - 1], entry) !== 0));
}
function isEmpty(value) {
  return (Array.isArray(value) ? value : Object.keys(value)).length === 0;
}
function compact(value) {
  const result = {};
  for (const key in value) {
    const item = value[key];
    if (item !== void 0 && !(typeof item === "object" && item !== null && isEmpty(item))) put(result, key, item);
  }
  return result;
}
function valueAt(document, path) {
  let value = document;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return void 0;
    value = value[key];
  }
  return value;
}
function once(make) {
  let made;
  return () => (made ??= { value: make() }).value;
}
function perObject(compute) {
  const results = /* @__PURE__ */ new WeakMap();
  return (key) => {
    let result = results.get(key);
    if (result === void 0) results.set(key, result = compute(key));
    return result;
  };
}
var init_data = __esm({
  "src/base/data.ts"() {
    "use strict";
  }
});

// src/base/digest.ts
var digest_exports = {};
__export(digest_exports, {
  digest: () => digest
});
function digest(content, length = 8) {
  return (0, import_node_crypto.createHash)("sha256").update(content).digest("hex").slice(0, length);
}
var import_node_crypto;
var init_digest = __esm({
  "src/base/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
  }
});

// src/base/errors.ts
var errors_exports = {};
__export(errors_exports, {
  InputError: () => InputError,
  ParseError: () => ParseError,
  UserError: () => UserError,
  messageOf: () => messageOf,
  naming: () => naming
});
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function naming(file, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.file === void 0) throw new InputError(error.reason, file);
    const { code, syscall } = error;
    if (code && syscall) throw new InputError(SYSTEM_REASONS[code] ?? `cannot ${syscall} it (${code}).`, file);
    throw error;
  }
}
var UserError, InputError, ParseError, SYSTEM_REASONS;
var init_errors = __esm({
  "src/base/errors.ts"() {
    "use strict";
    UserError = class extends Error {
      name = "UserError";
    };
    InputError = class extends UserError {
      /**
       * @param reason What is wrong and what to do about it. It never holds the path, so that textconv can print it.
       * @param file The path as the user knows it, when the thrower has one.
       */
      constructor(reason, file) {
        super(file === void 0 ? reason : `${file}: ${reason}`);
        this.reason = reason;
        this.file = file;
      }
      reason;
      file;
      name = "InputError";
    };
    ParseError = class extends Error {
      name = "ParseError";
    };
    SYSTEM_REASONS = {
      ENOENT: "no such file or folder. Check the path.",
      ENOTDIR: "no such file or folder. Check the path.",
      EACCES: "permission denied. Check who may use it.",
      EPERM: "permission denied. Check who may use it, and close any program that holds it open.",
      EBUSY: "another program holds it open. Close that program and try again.",
      EISDIR: "is a folder, not a file. Check the path.",
      ELOOP: "is a link that leads back to itself. Check the path.",
      ENOSPC: "the disk is full. Free some space and try again.",
      EROFS: "the disk is read-only. Choose another place."
    };
  }
});

// src/base/load-module.ts
var load_module_exports = {};
__export(load_module_exports, {
  loadModule: () => loadModule
});
function loadModule(name) {
  return (0, import_node_module.createRequire)(__filename)(name);
}
var import_node_module;
var init_load_module = __esm({
  "src/base/load-module.ts"() {
    "use strict";
    import_node_module = require("node:module");
  }
});

// src/base/recent-results.ts
var recent_results_exports = {};
__export(recent_results_exports, {
  RecentResults: () => RecentResults
});
var RecentResults;
var init_recent_results = __esm({
  "src/base/recent-results.ts"() {
    "use strict";
    RecentResults = class {
      constructor(maxSize) {
        this.maxSize = maxSize;
      }
      maxSize;
      results = /* @__PURE__ */ new Map();
      size = 0;
      get(key, size, compute) {
        const result = this.results.get(key) ?? { value: compute(), size };
        if (!this.results.delete(key)) this.size += result.size;
        this.results.set(key, result);
        if (this.size > this.maxSize) this.forgetOldest();
        return result.value;
      }
      forgetOldest() {
        for (const [key, { size }] of this.results) {
          if (this.size <= this.maxSize * 0.75) break;
          this.results.delete(key);
          this.size -= size;
        }
      }
    };
  }
});

// src/base/text.ts
var text_exports = {};
__export(text_exports, {
  hasUnsafeCharacter: () => hasUnsafeCharacter,
  plural: () => plural,
  printable: () => printable,
  printableLine: () => printableLine,
  toJson: () => toJson
});
function hasUnsafeCharacter(text) {
  return text.search(UNSAFE) >= 0;
}
function printable(text) {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function printableLine(text) {
  return printable(text).replaceAll("\n", "\\n");
}
function toJson(value) {
  return `${printable(JSON.stringify(value, null, 2))}
`;
}
function plural(count, noun, nouns = `${noun}s`) {
  return `${count} ${count === 1 ? noun : nouns}`;
}
var UNSAFE;
var init_text = __esm({
  "src/base/text.ts"() {
    "use strict";
    UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;
  }
});

// src/base/tune-node.ts
var tune_node_exports = {};
__export(tune_node_exports, {
  noteInputSize: () => noteInputSize,
  tuneNodeForShortRun: () => tuneNodeForShortRun
});
function setFlag(flag) {
  loadModule("node:v8").setFlagsFromString(flag);
}
function tuneNodeForShortRun() {
  if (!process.versions.node.startsWith("20.")) return;
  setFlag("--semi-space-growth-factor=1");
  setFlag("--interrupt-budget=3000000");
  bytesUntilLongRun = LONG_RUN_BYTES;
}
function noteInputSize(bytes) {
  if ((bytesUntilLongRun -= bytes) > 0) return;
  setFlag("--semi-space-growth-factor=2");
  setFlag("--interrupt-budget=1000000");
  bytesUntilLongRun = Infinity;
}
var LONG_RUN_BYTES, bytesUntilLongRun;
var init_tune_node = __esm({
  "src/base/tune-node.ts"() {
    "use strict";
    init_load_module();
    LONG_RUN_BYTES = 12 * 1024 * 1024;
    bytesUntilLongRun = Infinity;
  }
});

// package.json
var version;
var init_package = __esm({
  "package.json"() {
    version = "0.1.0";
  }
});

// src/base/version.ts
var version_exports = {};
__export(version_exports, {
  VERSION: () => VERSION
});
var VERSION;
var init_version = __esm({
  "src/base/version.ts"() {
    "use strict";
    init_package();
    VERSION = version;
  }
});

// src/base/write-file.ts
var write_file_exports = {};
__export(write_file_exports, {
  writeFileAtomically: () => writeFileAtomically
});
function writeFileAtomically(path, content) {
  naming(path, () => {
    const existing = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return (0, import_node_fs.writeFileSync)(path, content);
    const target = existing ? (0, import_node_fs.realpathSync)(path) : path;
    const temporary = `${target}.${process.pid}.tmp`;
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(target), { recursive: true });
    try {
      (0, import_node_fs.writeFileSync)(temporary, content, { flag: "wx" });
      if (existing) (0, import_node_fs.chmodSync)(temporary, existing.mode);
      (0, import_node_fs.renameSync)(temporary, target);
    } catch (error) {
      (0, import_node_fs.rmSync)(temporary, { force: true });
      throw error;
    }
  });
}
var import_node_fs, import_node_path;
var init_write_file = __esm({
  "src/base/write-file.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_errors();
  }
});

// elsewhere:src/git/setup/install.ts
var require_install = __commonJS({
  "elsewhere:src/git/setup/install.ts"(exports2, module2) {
    module2.exports = require("./workflow.js")["src/git/setup/install.ts"]();
  }
});

// src/cli/io.ts
function isTerminal() {
  return (0, import_node_fs2.fstatSync)(1).isCharacterDevice() && Boolean(process.stdout.isTTY);
}
function print(text) {
  if (isTerminal()) return void process.stdout.write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += whenReady(() => (0, import_node_fs2.writeSync)(1, bytes, written));
    } catch (error) {
      const { code } = error;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET" || code === "ENOTCONN") return;
      throw new UserError(`cannot write the output (${code}). Check that there is room for it.`);
    }
  }
}
function warn(message) {
  process.stderr.write(`iarlint: ${printable(message)}
`);
}
function textOption(options, name) {
  const value = options[name];
  return typeof value === "string" ? value : void 0;
}
function formatOption(options, choices) {
  const wanted = textOption(options, "format") ?? choices[0];
  const format = choices.find((choice) => choice === wanted);
  if (!format) throw new UserError(`--format ${wanted} is not known. Use one of: ${choices.join(", ")}.`);
  return format;
}
function deliver(report2, options) {
  const file = textOption(options, "output");
  if (file === void 0) return print(report2);
  if (/\.[ipc]ar$/i.test(file)) throw new UserError(`--output ${file} would overwrite an export. Choose another name.`);
  writeFileAtomically(file, report2);
}
function wantsColour(options) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || options.output !== void 0) return false;
  if (FORCE_COLOR !== void 0) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal() && TERM !== "dumb";
}
var import_node_fs2;
var init_io = __esm({
  "src/cli/io.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    init_blocking();
    init_errors();
    init_text();
    init_write_file();
  }
});

// src/cli/print-line.ts
function printLine(line) {
  print(`${printableLine(line)}
`);
}
var init_print_line = __esm({
  "src/cli/print-line.ts"() {
    "use strict";
    init_text();
    init_io();
  }
});

// src/cli/commands/install.ts
var install_exports = {};
__export(install_exports, {
  command: () => command
});
var import_install, command;
var init_install = __esm({
  "src/cli/commands/install.ts"() {
    "use strict";
    import_install = __toESM(require_install());
    init_io();
    init_print_line();
    command = {
      summary: "Set up git to show exports as flow.yaml. Run it once in each clone",
      options: {
        "--global": "For all your repositories, instead of this one",
        "--driver": 'Also make "git diff" tell changes step by step, as "iarlint diff" does',
        "--hook": "Also check the staged exports before each commit"
      },
      examples: ["install", "install --driver --hook", "install --global"],
      run(_, options) {
        const scope = options.global ? "global" : "local";
        (0, import_install.install)(process.cwd(), { scope, driver: !!options.driver, hook: !!options.hook }, { say: printLine, warn });
        return 0;
      }
    };
  }
});

// elsewhere:src/git/setup/uninstall.ts
var require_uninstall = __commonJS({
  "elsewhere:src/git/setup/uninstall.ts"(exports2, module2) {
    module2.exports = require("./workflow.js")["src/git/setup/uninstall.ts"]();
  }
});

// src/cli/commands/uninstall.ts
var uninstall_exports = {};
__export(uninstall_exports, {
  command: () => command2
});
var import_uninstall, command2;
var init_uninstall = __esm({
  "src/cli/commands/uninstall.ts"() {
    "use strict";
    import_uninstall = __toESM(require_uninstall());
    init_print_line();
    command2 = {
      summary: 'Undo what "iarlint install" changed',
      options: { "--global": 'Undo "iarlint install --global"' },
      examples: ["uninstall", "uninstall --global"],
      run(_, options) {
        (0, import_uninstall.uninstall)(process.cwd(), options.global ? "global" : "local", printLine);
        return 0;
      }
    };
  }
});

// elsewhere:src/git/setup/doctor.ts
var require_doctor = __commonJS({
  "elsewhere:src/git/setup/doctor.ts"(exports2, module2) {
    module2.exports = require("./workflow.js")["src/git/setup/doctor.ts"]();
  }
});

// src/cli/commands/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  command: () => command3
});
var import_doctor, command3;
var init_doctor = __esm({
  "src/cli/commands/doctor.ts"() {
    "use strict";
    init_text();
    import_doctor = __toESM(require_doctor());
    init_print_line();
    command3 = {
      summary: "Try the git set-up on a sample export, and say how to fix what is wrong",
      examples: ["doctor"],
      run() {
        const diagnoses = (0, import_doctor.diagnose)(process.cwd());
        for (const diagnosis of diagnoses) {
          printLine(`${diagnosis.status.padEnd(9)}${diagnosis.text}`);
          if (diagnosis.status !== "ok") printLine(`${" ".repeat(9)}Fix: ${diagnosis.fix}`);
        }
        const problems = diagnoses.filter(({ status }) => status === "problem").length;
        printLine(`${problems === 0 ? "No problems" : plural(problems, "problem")} found.`);
        return problems === 0 ? 0 : 1;
      }
    };
  }
});

// elsewhere:src/flow/yaml.ts
var require_yaml = __commonJS({
  "elsewhere:src/flow/yaml.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/yaml.ts"]();
  }
});

// elsewhere:src/oic/read.ts
var require_read = __commonJS({
  "elsewhere:src/oic/read.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/oic/read.ts"]();
  }
});

// elsewhere:src/report/diagram/page.ts
var require_page = __commonJS({
  "elsewhere:src/report/diagram/page.ts"(exports2, module2) {
    module2.exports = require("./pages.js")["src/report/diagram/page.ts"]();
  }
});

// src/cli/commands/flow.ts
var flow_exports = {};
__export(flow_exports, {
  command: () => command4
});
var import_yaml, import_read, command4;
var init_flow = __esm({
  "src/cli/commands/flow.ts"() {
    "use strict";
    init_text();
    import_yaml = __toESM(require_yaml());
    import_read = __toESM(require_read());
    init_io();
    command4 = {
      arguments: "<export>",
      summary: "Print an export as flow.yaml",
      options: {
        "--format <format>": "yaml (the default), json, or html for a drawing of the flow",
        "--json": "Short for --format json",
        "--schemas": "Outline every message, also those that are otherwise a digest",
        "--output <file>": "Write to this file"
      },
      examples: [
        "flow ORDER_SYNC_01.00.0003.iar",
        "flow unpacked-folder --json",
        "flow orders.car --format html --output orders.html"
      ],
      async run([path], options) {
        const format = options.json ? "json" : formatOption(options, ["yaml", "json", "html"]);
        const model = (0, import_read.readExportAt)(path, { schemas: options.schemas === true });
        if (format === "html") deliver((await Promise.resolve().then(() => __toESM(require_page()))).drawFlow(model), options);
        else deliver(format === "json" ? toJson(model.flow) : (0, import_yaml.renderFlow)(model.flow).text, options);
        return 0;
      }
    };
  }
});

// elsewhere:src/diff/changes.ts
var require_changes = __commonJS({
  "elsewhere:src/diff/changes.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/diff/changes.ts"]();
  }
});

// elsewhere:src/workspace/compare-request.ts
var require_compare_request = __commonJS({
  "elsewhere:src/workspace/compare-request.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/workspace/compare-request.ts"]();
  }
});

// elsewhere:src/report/changes/json.ts
var require_json = __commonJS({
  "elsewhere:src/report/changes/json.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/report/changes/json.ts"]();
  }
});

// elsewhere:src/report/changes/html.ts
var require_html = __commonJS({
  "elsewhere:src/report/changes/html.ts"(exports2, module2) {
    module2.exports = require("./pages.js")["src/report/changes/html.ts"]();
  }
});

// elsewhere:src/report/changes/markdown.ts
var require_markdown = __commonJS({
  "elsewhere:src/report/changes/markdown.ts"(exports2, module2) {
    module2.exports = require("./pages.js")["src/report/changes/markdown.ts"]();
  }
});

// elsewhere:src/report/changes/text.ts
var require_text = __commonJS({
  "elsewhere:src/report/changes/text.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/report/changes/text.ts"]();
  }
});

// src/cli/commands/diff.ts
var diff_exports = {};
__export(diff_exports, {
  command: () => command5
});
async function report(comparison, format, options) {
  const stat = options.stat === true;
  if (format === "json") return (await Promise.resolve().then(() => __toESM(require_json()))).changesAsJson(comparison);
  if (format === "html") return (await Promise.resolve().then(() => __toESM(require_html()))).changesAsHtml(comparison);
  if (format === "markdown")
    return (await Promise.resolve().then(() => __toESM(require_markdown()))).changesAsMarkdown(comparison, { stat });
  return (await Promise.resolve().then(() => __toESM(require_text()))).changesAsText(comparison, { stat, colour: wantsColour(options) });
}
var import_changes, import_compare_request, FORMATS, command5;
var init_diff = __esm({
  "src/cli/commands/diff.ts"() {
    "use strict";
    init_errors();
    import_changes = __toESM(require_changes());
    import_compare_request = __toESM(require_compare_request());
    init_io();
    FORMATS = ["text", "markdown", "json", "html"];
    command5 = {
      arguments: "[...exports|revisions|paths]",
      summary: "Say what changed, step by step, between two exports or two revisions",
      options: {
        "--staged": "Compare the index with the last commit",
        "--format <format>": "text (the default), markdown, json or html",
        "--stat": "Print only the verdicts",
        "--exit-code": "Exit 1 if anything differs",
        "--output <file>": "Write the report to a file"
      },
      examples: [
        "diff old.iar new.iar",
        "diff",
        "diff --staged",
        "diff HEAD~1..HEAD",
        "diff main...HEAD integrations/orders --format markdown",
        "diff old.iar new.car --format html --output changes.html"
      ],
      async run(words, options) {
        const format = formatOption(options, FORMATS);
        if (options.stat && (format === "json" || format === "html")) {
          throw new UserError(`--stat shortens text and markdown only. Leave it out with --format ${format}.`);
        }
        const comparison = (0, import_compare_request.compareRequested)(words, options.staged === true, process.cwd());
        deliver(await report(comparison, format, options), options);
        for (const { file, reason } of comparison.unreadable) warn(`${file}: ${reason}`);
        if (comparison.unreadable.length > 0) return 2;
        return options.exitCode && comparison.files.some(import_changes.hasChanges) ? 1 : 0;
      }
    };
  }
});

// elsewhere:src/lint/finding.ts
var require_finding = __commonJS({
  "elsewhere:src/lint/finding.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/finding.ts"]();
  }
});

// src/cli/progress.ts
function progressLine(label, stream = process.stderr) {
  const start = Date.now();
  let width = 0;
  return {
    show(done, total) {
      if (!stream.isTTY || Date.now() - start < DELAY_MS) return;
      const text = `${label} ${done + 1} of ${total}`;
      width = text.length;
      stream.write(`\r${text}`);
    },
    clear() {
      if (width > 0) stream.write(`\r${" ".repeat(width)}\r`);
    }
  };
}
var DELAY_MS;
var init_progress = __esm({
  "src/cli/progress.ts"() {
    "use strict";
    DELAY_MS = 500;
  }
});

// elsewhere:src/report/findings/formats.ts
var require_formats = __commonJS({
  "elsewhere:src/report/findings/formats.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/report/findings/formats.ts"]();
  }
});

// elsewhere:src/workspace/lint-targets.ts
var require_lint_targets = __commonJS({
  "elsewhere:src/workspace/lint-targets.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/workspace/lint-targets.ts"]();
  }
});

// elsewhere:src/workspace/lint-run.ts
var require_lint_run = __commonJS({
  "elsewhere:src/workspace/lint-run.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/workspace/lint-run.ts"]();
  }
});

// elsewhere:src/report/findings/wording.ts
var require_wording = __commonJS({
  "elsewhere:src/report/findings/wording.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/report/findings/wording.ts"]();
  }
});

// src/cli/commands/lint.ts
var lint_exports = {};
__export(lint_exports, {
  command: () => command6
});
function maxWarningsOf(options) {
  const given = textOption(options, "maxWarnings") ?? "-1";
  if (!/^(?:\d+|-1)$/.test(given)) throw new UserError(`--max-warnings ${given} is not a number. Give one, such as 0.`);
  return given === "-1" ? Infinity : Number(given);
}
function warnOfTrouble({ unreadable, staleIgnores }, quiet) {
  for (const { file, reason } of unreadable) warn(`${printableLine(file)}: ${reason}`);
  if (quiet || staleIgnores.length === 0) return;
  const lines = staleIgnores.map(
    ({ file, rule, step, fingerprint }) => printableLine([file, rule, step, fingerprint].filter(Boolean).join("  "))
  );
  const count = plural(
    lines.length,
    "entry of the ignore file no longer matches",
    "entries of the ignore file no longer match"
  );
  warn(`${count} a finding. "iarlint lint --update-ignore" removes stale entries.
  ${lines.join("\n  ")}`);
}
var import_finding, command6;
var init_lint = __esm({
  "src/cli/commands/lint.ts"() {
    "use strict";
    init_errors();
    init_text();
    import_finding = __toESM(require_finding());
    init_io();
    init_progress();
    command6 = {
      arguments: "[...paths]",
      summary: "Check exports for faults. With no path, every export in the repository",
      options: {
        "--staged": "Check what is staged for the next commit, not the files on disk",
        "--since <rev>": "Report only what is new since a branch, tag or commit",
        "--config <file>": "Use this config file",
        "--update-ignore": "Accept today's findings, by writing them to .iarlint-ignore.yaml",
        "--max-warnings <count>": "Exit 1 when there are more warnings than this",
        "--quiet": "Report errors only",
        "--format <format>": "text (the default), json, sarif, github, gitlab or junit",
        "--output <file>": "Write the report to a file"
      },
      examples: [
        "lint",
        "lint exports/ORDER_SYNC_01.00.0003.iar",
        "lint --since main",
        "lint --format junit --output lint.xml"
      ],
      async run(paths, options) {
        const { FINDING_FORMATS, formatFindings } = await Promise.resolve().then(() => __toESM(require_formats()));
        const format = formatOption(options, FINDING_FORMATS);
        const maxWarnings = maxWarningsOf(options);
        const [staged, quiet, updateIgnore] = [options.staged, options.quiet, options.updateIgnore].map(Boolean);
        const { lintTargets } = await Promise.resolve().then(() => __toESM(require_lint_targets()));
        const targets = lintTargets(paths, process.cwd(), { staged, since: textOption(options, "since") });
        const isForPeople = format === "text" && options.output === void 0;
        if (staged && isForPeople && targets.refs.length === 0) return 0;
        const { runLint } = await Promise.resolve().then(() => __toESM(require_lint_run()));
        const progress = progressLine("Checking export");
        const request = { ...targets, configPath: textOption(options, "config"), allowCode: true, updateIgnore };
        const outcome = await runLint({ ...request, onProgress: progress.show }).finally(progress.clear);
        warnOfTrouble(outcome, Boolean(quiet));
        const findings = outcome.findings.filter(({ severity }) => !quiet || severity === "error");
        if (!quiet || !isForPeople || findings.length > 0) {
          deliver(formatFindings({ ...outcome, findings }, format, wantsColour(options)), options);
        }
        if (options.output !== void 0 && !quiet)
          warn((await Promise.resolve().then(() => __toESM(require_wording()))).summaryOf(outcome));
        const counts = (0, import_finding.countBySeverity)(outcome.findings);
        if (counts.warn > maxWarnings) warn(`${plural(counts.warn, "warning")}, and --max-warnings allows ${maxWarnings}.`);
        if (outcome.unreadable.length > 0) return 2;
        return counts.error > 0 || counts.warn > maxWarnings ? 1 : 0;
      }
    };
  }
});

// elsewhere:src/git/repository.ts
var require_repository = __commonJS({
  "elsewhere:src/git/repository.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/git/repository.ts"]();
  }
});

// elsewhere:src/lint/config/load.ts
var require_load = __commonJS({
  "elsewhere:src/lint/config/load.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/config/load.ts"]();
  }
});

// elsewhere:src/report/findings/rule-help.ts
var require_rule_help = __commonJS({
  "elsewhere:src/report/findings/rule-help.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/report/findings/rule-help.ts"]();
  }
});

// elsewhere:src/lint/config/check.ts
var require_check = __commonJS({
  "elsewhere:src/lint/config/check.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/config/check.ts"]();
  }
});

// src/cli/commands/rules.ts
var rules_exports = {};
__export(rules_exports, {
  command: () => command7
});
var import_node_fs3, import_node_path2, command7;
var init_rules = __esm({
  "src/cli/commands/rules.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path2 = require("node:path");
    init_errors();
    init_text();
    init_io();
    command7 = {
      arguments: "[id]",
      summary: "List the lint rules, or explain one",
      options: { "--config <file>": "Show the levels and rules of this config file" },
      examples: ["rules", "rules hardcoded-endpoint"],
      async run([id], options) {
        const { findRepository } = await Promise.resolve().then(() => __toESM(require_repository()));
        const { loadConfig } = await Promise.resolve().then(() => __toESM(require_load()));
        const { ruleHelp, ruleList } = await Promise.resolve().then(() => __toESM(require_rule_help()));
        const repository = findRepository(process.cwd());
        const configPath = textOption(options, "config");
        const config = await loadConfig({ cwd: repository?.cwd, root: repository?.root, configPath });
        const rule = config.rules.find((candidate) => candidate.id === id);
        if (id !== void 0 && !rule) {
          const { suggestion } = await Promise.resolve().then(() => __toESM(require_check()));
          const ids = config.rules.map((known) => known.id);
          throw new UserError(`"${id}" is not a rule.${suggestion(id, ids)} Run "iarlint rules" for the list.`);
        }
        const manual = (0, import_node_path2.join)(__dirname, "../docs/rules.md");
        print(
          printable(
            rule ? ruleHelp(rule, config, (0, import_node_fs3.existsSync)(manual) ? (0, import_node_fs3.readFileSync)(manual, "utf8") : "") : ruleList(config)
          )
        );
        return 0;
      }
    };
  }
});

// elsewhere:src/workspace/sync.ts
var require_sync = __commonJS({
  "elsewhere:src/workspace/sync.ts"(exports2, module2) {
    module2.exports = require("./workflow.js")["src/workspace/sync.ts"]();
  }
});

// src/cli/commands/sync.ts
var sync_exports = {};
__export(sync_exports, {
  command: () => command8
});
var import_sync, command8;
var init_sync = __esm({
  "src/cli/commands/sync.ts"() {
    "use strict";
    init_text();
    import_sync = __toESM(require_sync());
    init_io();
    init_print_line();
    init_progress();
    command8 = {
      arguments: "[...paths]",
      summary: "Write X.iar.flow.yaml beside each export, so that a pull request shows a readable diff",
      options: {
        "--check": "Change nothing, and exit 1 if a sidecar is stale, missing or left over",
        "--staged": "Render what is in the index, and stage the result",
        "--changed": "Render only the exports that differ from the last commit"
      },
      examples: ["sync", "sync integrations/orders", "sync --check", "sync --staged --changed"],
      run(paths, options) {
        const check = !!options.check;
        const side = { kind: options.staged ? "index" : "worktree" };
        const progress = progressLine("Rendering export");
        const request = { cwd: process.cwd(), paths, side, check, changedOnly: !!options.changed };
        const { sidecars, failures } = (0, import_sync.syncSidecars)({ ...request, onProgress: progress.show });
        progress.clear();
        for (const { message } of failures) warn(message);
        for (const { path, state } of sidecars) {
          if (state === "current") continue;
          if (check) printLine(`${path} ${import_sync.SIDECAR_FAULTS[state]}`);
          else if (state === "foreign") warn(`${path} ${import_sync.SIDECAR_FAULTS[state]}`);
          else printLine(`${state === "orphaned" ? "Removed" : "Wrote"} ${path}`);
        }
        const faults = sidecars.filter(({ state }) => state !== "current");
        if (check && faults.length > 0) printLine('Run "iarlint sync" and commit the result.');
        if (faults.length === 0 && failures.length === 0 && !options.changed) {
          printLine(sidecars.length > 0 ? `${plural(sidecars.length, "sidecar")} up to date.` : "No exports found.");
        }
        if (failures.length > 0) return 2;
        if (check) return faults.length > 0 ? 1 : 0;
        return faults.some(({ state }) => state === "foreign") ? 2 : 0;
      }
    };
  }
});

// elsewhere:src/workspace/textconv.ts
var require_textconv = __commonJS({
  "elsewhere:src/workspace/textconv.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/workspace/textconv.ts"]();
  }
});

// src/cli/commands/textconv.ts
var textconv_exports = {};
__export(textconv_exports, {
  command: () => command9
});
var import_textconv, command9;
var init_textconv = __esm({
  "src/cli/commands/textconv.ts"() {
    "use strict";
    import_textconv = __toESM(require_textconv());
    init_io();
    command9 = {
      arguments: "-- <file>",
      summary: "For git: print a file as flow.yaml, or why it cannot be read. Always exits 0",
      examples: ["textconv -- ORDER_SYNC_01.00.0003.iar"],
      rawArguments: true,
      async run([path = ""]) {
        print(await (0, import_textconv.convertForGit)(path));
        return 0;
      }
    };
  }
});

// elsewhere:src/workspace/diff-driver.ts
var require_diff_driver = __commonJS({
  "elsewhere:src/workspace/diff-driver.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/workspace/diff-driver.ts"]();
  }
});

// src/cli/commands/git-diff.ts
var git_diff_exports = {};
__export(git_diff_exports, {
  command: () => command10
});
var import_diff_driver, command10;
var init_git_diff = __esm({
  "src/cli/commands/git-diff.ts"() {
    "use strict";
    import_diff_driver = __toESM(require_diff_driver());
    init_io();
    command10 = {
      arguments: "<git's arguments>",
      summary: 'The external diff that git calls after "iarlint install --driver". Always exits 0',
      examples: ["install --driver"],
      rawArguments: true,
      run(words) {
        print((0, import_diff_driver.driverReport)(words));
        return 0;
      }
    };
  }
});

// elsewhere:src/git/staged.ts
var require_staged = __commonJS({
  "elsewhere:src/git/staged.ts"(exports2, module2) {
    module2.exports = require("./git.js")["src/git/staged.ts"]();
  }
});

// elsewhere:src/workspace/commit-sidecars.ts
var require_commit_sidecars = __commonJS({
  "elsewhere:src/workspace/commit-sidecars.ts"(exports2, module2) {
    module2.exports = require("./workflow.js")["src/workspace/commit-sidecars.ts"]();
  }
});

// src/cli/commands/hook.ts
var hook_exports = {};
__export(hook_exports, {
  command: () => command11
});
var import_staged, command11;
var init_hook = __esm({
  "src/cli/commands/hook.ts"() {
    "use strict";
    import_staged = __toESM(require_staged());
    init_io();
    command11 = {
      summary: "What the pre-commit hook runs: refresh sidecars, if the repository has any, then lint what is staged",
      examples: ["hook"],
      // Some hook managers append file names. The index already says what is staged.
      rawArguments: true,
      async run() {
        if (!(0, import_staged.mayHaveStagedExports)(process.cwd())) return 0;
        const { refreshStagedSidecars } = await Promise.resolve().then(() => __toESM(require_commit_sidecars()));
        const { SIDECAR_FAULTS: SIDECAR_FAULTS2 } = await Promise.resolve().then(() => __toESM(require_sync()));
        const { sidecars, failures } = refreshStagedSidecars(process.cwd());
        for (const { path, state } of sidecars) {
          if (state === "foreign") warn(`${path} ${SIDECAR_FAULTS2[state]}`);
          else if (state !== "current") warn(`${state === "orphaned" ? "removed" : "staged"} ${path}`);
        }
        for (const { file, message } of failures) if (file?.endsWith(".flow.yaml")) warn(message);
        const status = await (await Promise.resolve().then(() => (init_lint(), lint_exports))).command.run([], { staged: true });
        if (status !== 0) warn('the commit was stopped. Mend the above, or skip the check with "git commit --no-verify".');
        return status;
      }
    };
  }
});

// src/cli/registry.ts
var COMMANDS;
var init_registry = __esm({
  "src/cli/registry.ts"() {
    "use strict";
    COMMANDS = /* @__PURE__ */ new Map([
      ["install", () => Promise.resolve().then(() => (init_install(), install_exports))],
      ["uninstall", () => Promise.resolve().then(() => (init_uninstall(), uninstall_exports))],
      ["doctor", () => Promise.resolve().then(() => (init_doctor(), doctor_exports))],
      ["flow", () => Promise.resolve().then(() => (init_flow(), flow_exports))],
      ["diff", () => Promise.resolve().then(() => (init_diff(), diff_exports))],
      ["lint", () => Promise.resolve().then(() => (init_lint(), lint_exports))],
      ["rules", () => Promise.resolve().then(() => (init_rules(), rules_exports))],
      ["sync", () => Promise.resolve().then(() => (init_sync(), sync_exports))],
      ["textconv", () => Promise.resolve().then(() => (init_textconv(), textconv_exports))],
      ["git-diff", () => Promise.resolve().then(() => (init_git_diff(), git_diff_exports))],
      ["hook", () => Promise.resolve().then(() => (init_hook(), hook_exports))]
    ]);
  }
});

// src/cli/help.ts
function table(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
function commandHelp(name, command12) {
  const options = Object.entries(command12.options ?? {});
  const sections = [
    command12.summary,
    `Usage: ${["iarlint", name, command12.arguments, options.length > 0 && "[options]"].filter(Boolean).join(" ")}`,
    options.length > 0 && `Options:
${table(options)}`,
    `Examples:
${command12.examples.map((example) => `  iarlint ${example}`).join("\n")}`
  ];
  return `${sections.filter(Boolean).join("\n\n")}
`;
}
async function overview() {
  const rows = await Promise.all(
    [...COMMANDS].map(async ([name, load]) => [name, (await load()).command.summary])
  );
  return `Readable git diffs and lint for Oracle Integration exports (.iar, .par, .car).

Usage: iarlint <command> [options]

Commands:
${table(rows)}

Examples:
${table([
    ["iarlint install", 'make "git diff" read the exports in this repository'],
    ["iarlint lint", "check every export"],
    ["iarlint diff HEAD~1..HEAD", "what the last commit changed, step by step"],
    ["iarlint <command> --help", "the options of one command"]
  ])}

Exit codes: 0 clean; 1 errors found, stale sidecars, or differences under --exit-code; 2 bad usage, config or input.
`;
}
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    init_registry();
  }
});

// src/cli/arguments.ts
var arguments_exports = {};
__export(arguments_exports, {
  parseArguments: () => parseArguments
});
function parseArguments(name, command12, words) {
  const cli = (0, import_cac.cac)("iarlint");
  const parser = cli.command(`${name} ${command12.arguments ?? ""}`);
  for (const [flag, help] of Object.entries(command12.options ?? {})) parser.option(flag, help);
  const flags = new Map(Object.keys(command12.options ?? {}).map((flag) => [flag.split(" ")[0], flag.includes("<")]));
  const positionals = [];
  const flagWords = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "--") {
      positionals.push(...words.slice(index + 1));
      break;
    }
    if (word === "-" || !word.startsWith("-")) positionals.push(word);
    else if (flags.get(word) && index + 1 < words.length) flagWords.push(word, MARK + words[++index]);
    else flagWords.push(flags.get(word.split("=")[0]) ? word.replace("=", `=${MARK}`) : word);
  }
  const { options } = cli.parse(["", "", name, ...positionals.map((word) => MARK + word), ...flagWords], {
    run: false
  });
  try {
    parser.checkUnknownOptions();
    parser.checkOptionValue();
    parser.checkRequiredArgs();
    if (positionals.length > parser.args.length && !parser.args.at(-1)?.variadic) throw new Error("too many arguments");
  } catch (error) {
    throw new UserError(`${messageOf(error)}. Run "iarlint ${name} --help" for usage.`);
  }
  const values = {};
  for (const [key, given] of Object.entries(options)) {
    const value = Array.isArray(given) ? given.at(-1) : given;
    if (value === true) values[key] = true;
    else if (typeof value === "string") values[key] = value.replace(MARK, "");
  }
  return [positionals, values];
}
var import_cac, MARK;
var init_arguments = __esm({
  "src/cli/arguments.ts"() {
    "use strict";
    import_cac = require("cac");
    init_errors();
    MARK = "\0";
  }
});

// src/cli/main.ts
var main_exports = {};
__export(main_exports, {
  main: () => main
});
async function dispatch([name, ...words]) {
  if (name === "help") return dispatch([...words.slice(0, 1), "--help"]);
  if (name === void 0 || isHelp(name)) {
    print(await overview());
    return name === void 0 ? 2 : 0;
  }
  if (name === "--version" || name === "-v") {
    print(`${VERSION}
`);
    return 0;
  }
  const load = COMMANDS.get(name);
  if (!load) {
    const { closest } = await Promise.resolve().then(() => __toESM(require("fastest-levenshtein")));
    throw new UserError(
      `"${name}" is not a command. Did you mean "${closest(name, [...COMMANDS.keys()])}"? See iarlint --help.`
    );
  }
  const { command: command12 } = await load();
  const flags = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (command12.rawArguments ? words.length === 1 && isHelp(words[0]) : flags.some(isHelp)) {
    print(commandHelp(name, command12));
    return 0;
  }
  tuneNodeForShortRun();
  if (command12.rawArguments) return command12.run(words[0] === "--" ? words.slice(1) : words, {});
  const { parseArguments: parseArguments2 } = await Promise.resolve().then(() => (init_arguments(), arguments_exports));
  return command12.run(...parseArguments2(name, command12, words));
}
async function main(words) {
  try {
    process.exitCode = await dispatch(words);
  } catch (error) {
    warn(error instanceof UserError ? error.message : `internal error: ${messageOf(error)}. Please report it.`);
    process.exitCode = 2;
  }
}
var isHelp;
var init_main = __esm({
  "src/cli/main.ts"() {
    "use strict";
    init_errors();
    init_tune_node();
    init_version();
    init_help();
    init_io();
    init_registry();
    isHelp = (word) => word === "--help" || word === "-h";
  }
});

// main
module.exports = { "src/base/blocking.ts": () => (init_blocking(), __toCommonJS(blocking_exports)), "src/base/data.ts": () => (init_data(), __toCommonJS(data_exports)), "src/base/digest.ts": () => (init_digest(), __toCommonJS(digest_exports)), "src/base/errors.ts": () => (init_errors(), __toCommonJS(errors_exports)), "src/base/load-module.ts": () => (init_load_module(), __toCommonJS(load_module_exports)), "src/base/recent-results.ts": () => (init_recent_results(), __toCommonJS(recent_results_exports)), "src/base/text.ts": () => (init_text(), __toCommonJS(text_exports)), "src/base/tune-node.ts": () => (init_tune_node(), __toCommonJS(tune_node_exports)), "src/base/version.ts": () => (init_version(), __toCommonJS(version_exports)), "src/base/write-file.ts": () => (init_write_file(), __toCommonJS(write_file_exports)), "src/cli/main.ts": () => (init_main(), __toCommonJS(main_exports)) };
