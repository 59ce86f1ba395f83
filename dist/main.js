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

// src/base/errors.ts
var errors_exports = {};
__export(errors_exports, {
  InputError: () => InputError,
  ParseError: () => ParseError,
  UserError: () => UserError,
  messageOf: () => messageOf,
  naming: () => naming,
  problemOf: () => problemOf,
  reasonOf: () => reasonOf
});
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function problemOf(error) {
  return error instanceof UserError ? error.message : internalFault(error);
}
function reasonOf(error) {
  return error instanceof InputError ? error.reason : internalFault(error);
}
function naming(file, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.file === void 0) throw new InputError(error.reason, file, error.code);
    const { code, syscall } = error;
    if (code && syscall) throw new InputError(SYSTEM_REASONS[code] ?? `cannot ${syscall} it (${code}).`, file);
    throw error;
  }
}
var UserError, InputError, ParseError, SYSTEM_REASONS, internalFault;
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
      constructor(reason, file, code) {
        super(file === void 0 ? reason : `${file}: ${reason}`);
        this.reason = reason;
        this.file = file;
        this.code = code;
      }
      reason;
      file;
      code;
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
    internalFault = (error) => `internal error: ${messageOf(error)}. Please report it.`;
  }
});

// src/platform/environment.ts
function environmentVariable(name) {
  return process.env[name];
}
var init_environment = __esm({
  "src/platform/environment.ts"() {
    "use strict";
  }
});

// src/archive/limits.ts
var limits_exports = {};
__export(limits_exports, {
  Budget: () => Budget,
  LimitError: () => LimitError,
  MAX_DEPTH: () => MAX_DEPTH,
  MAX_NAME_BYTES: () => MAX_NAME_BYTES,
  MAX_NESTED_ARCHIVES: () => MAX_NESTED_ARCHIVES,
  maxBytes: () => maxBytes,
  maxNodes: () => maxNodes,
  tooDeep: () => tooDeep,
  tooManyNodes: () => tooManyNodes
});
function maxBytes() {
  const setting = environmentVariable("IARLINT_MAX_MB");
  if (!setting) return DEFAULT_MEGABYTES * MEGABYTE;
  if (!(Number(setting) > 0)) throw new UserError(`IARLINT_MAX_MB must be a number of megabytes, not "${setting}".`);
  return Number(setting) * MEGABYTE;
}
function maxNodes() {
  return Math.ceil(maxBytes() / MEGABYTE * NODES_PER_MEGABYTE);
}
function tooManyNodes(what) {
  return new LimitError(`holds a file with more than the limit of ${maxNodes()} ${what}. ${RAISE}`);
}
function tooDeep(what) {
  return new LimitError(`holds ${what} nested deeper than the limit of ${MAX_DEPTH} levels. Export it from OIC again.`);
}
var MEGABYTE, DEFAULT_MEGABYTES, MAX_ENTRIES, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, MAX_DEPTH, NODES_PER_MEGABYTE, RAISE, LimitError, Budget;
var init_limits = __esm({
  "src/archive/limits.ts"() {
    "use strict";
    init_errors();
    init_environment();
    MEGABYTE = 1024 * 1024;
    DEFAULT_MEGABYTES = 200;
    MAX_ENTRIES = 1e5;
    MAX_NAME_BYTES = 1024;
    MAX_NESTED_ARCHIVES = 5;
    MAX_DEPTH = 256;
    NODES_PER_MEGABYTE = 1e4;
    RAISE = "If you trust it, set IARLINT_MAX_MB higher.";
    LimitError = class extends InputError {
    };
    Budget = class {
      limit = maxBytes();
      bytes = 0;
      entries = 0;
      spend(bytes, entries = 1) {
        if ((this.entries += entries) > MAX_ENTRIES) {
          throw new LimitError(`holds more than the limit of ${MAX_ENTRIES} files. Check that it is an OIC export.`);
        }
        if ((this.bytes += bytes) > this.limit) {
          throw new LimitError(`unpacks to more than the limit of ${this.limit / MEGABYTE} MB. ${RAISE}`);
        }
      }
      /** A file is in memory twice while it is read, as bytes and as text, so one may take only half of the limit. */
      spendOnFile(bytes) {
        this.spend(bytes);
        if (bytes > this.limit / 2) {
          throw new LimitError(`holds a file above the limit of ${this.limit / MEGABYTE / 2} MB for one file. ${RAISE}`);
        }
      }
    };
  }
});

// src/base/data.ts
var data_exports = {};
__export(data_exports, {
  compact: () => compact,
  compareText: () => compareText,
  detached: () => detached,
  distinct: () => distinct,
  eachText: () => eachText,
  groupBy: () => groupBy,
  isMap: () => isMap,
  once: () => once,
  perObject: () => perObject,
  record: () => record,
  sortedBy: () => sortedBy,
  sortedRecord: () => sortedRecord,
  startsWith: () => startsWith,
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
function distinct(items, keyOf = (item) => item) {
  return [...new Map(items.map((item) => [JSON.stringify(keyOf(item)), item])).values()];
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
function eachText(data, visit) {
  const path = [];
  const walk = (value) => {
    if (typeof value === "string") return visit(value, path, false);
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) value.forEach(enter);
    else for (const key in value) enter(value[key], key);
  };
  const enter = (item, key) => {
    path.push(key);
    if (typeof key === "string") visit(key, path, true);
    walk(item);
    path.pop();
  };
  walk(data);
}
function detached(data) {
  return structuredClone(data);
}
function startsWith(list, start) {
  return start.length <= list.length && start.every((item, index) => item === list[index]);
}
var init_data = __esm({
  "src/base/data.ts"() {
    "use strict";
  }
});

// src/base/text.ts
var text_exports = {};
__export(text_exports, {
  hasInvisibleCharacter: () => hasInvisibleCharacter,
  hasUnsafeCharacter: () => hasUnsafeCharacter,
  plural: () => plural,
  printable: () => printable,
  printableLine: () => printableLine,
  shorten: () => shorten,
  spellInvisible: () => spellInvisible,
  toJson: () => toJson,
  withoutControlCharacters: () => withoutControlCharacters,
  withoutInlineCommands: () => withoutInlineCommands,
  withoutPipelineCommands: () => withoutPipelineCommands
});
function spelt(text) {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function hasUnsafeCharacter(text) {
  return text.search(UNSAFE) >= 0 || withoutPipelineCommands(text) !== text;
}
function withoutInlineCommands(text, spell = spelt) {
  return text.includes("##") ? text.replace(INLINE_COMMAND, `#${spell("#")}`) : text;
}
function withoutPipelineCommands(text, spell = spelt) {
  const inert = withoutInlineCommands(text, spell);
  return inert.includes("::") ? inert.replace(LINE_COMMAND, `$1${spell(":")}`) : inert;
}
function withoutControlCharacters(text) {
  return text.replace(UNSAFE, spelt);
}
function printable(text) {
  return withoutPipelineCommands(withoutControlCharacters(text));
}
function hasInvisibleCharacter(text) {
  return text.search(INVISIBLE) >= 0;
}
function spellInvisible(text) {
  return text.replace(INVISIBLE, spelt);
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
function shorten(text, length = 100) {
  const line = text.replace(/\s+/g, " ");
  return line.length > length ? `${line.slice(0, length - 1)}\u2026` : line;
}
var UNSAFE, INVISIBLE, INLINE_COMMAND, LINE_COMMAND;
var init_text = __esm({
  "src/base/text.ts"() {
    "use strict";
    UNSAFE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;
    INVISIBLE = /[\xa0\xad\u061c\u115f\u1160\u1680\u180e\u2000-\u200f\u202a-\u202f\u205f-\u206f\u2800\u3000\u3164\ufeff\uffa0\u{e0000}-\u{e007f}]|\u034f/gu;
    INLINE_COMMAND = /##(?=(?:vso|teamcity)?\[)/gi;
    LINE_COMMAND = /^([^\S\n\r\u2028\u2029]*):(?=:[a-z][\w-]*(?: [^\n]{0,2000})?::)/gim;
  }
});

// package.json
var version;
var init_package = __esm({
  "package.json"() {
    version = "0.2.0";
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

// src/platform/blocking.ts
var blocking_exports = {};
__export(blocking_exports, {
  pause: () => pause,
  whenReady: () => whenReady
});
function pause(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
function whenReady(transfer) {
  for (; ; ) {
    try {
      return transfer();
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
      pause(2);
    }
  }
}
var init_blocking = __esm({
  "src/platform/blocking.ts"() {
    "use strict";
  }
});

// src/disk/write-file.ts
var write_file_exports = {};
__export(write_file_exports, {
  whenReleased: () => whenReleased,
  writeFileAtomically: () => writeFileAtomically
});
function whenReleased(path, work) {
  for (const milliseconds of PAUSES_MS) {
    try {
      return work();
    } catch (error) {
      const { code = "" } = error;
      if (process.platform !== "win32" || !["EPERM", "EACCES", "EBUSY"].includes(code)) throw error;
      const mode = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.mode ?? 128;
      if (!(mode & 128)) throw new InputError("is read-only. Clear that mark in its properties and try again.");
      pause(milliseconds);
    }
  }
  throw new InputError(HELD_OPEN);
}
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
      whenReleased(target, () => (0, import_node_fs.renameSync)(temporary, target));
    } catch (error) {
      (0, import_node_fs.rmSync)(temporary, { force: true });
      throw error;
    }
  });
}
var import_node_fs, import_node_path, PAUSES_MS, HELD_OPEN;
var init_write_file = __esm({
  "src/disk/write-file.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_blocking();
    init_errors();
    PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 600];
    HELD_OPEN = "another program holds it open, such as an editor, a virus scanner or OneDrive. Close it there and try again.";
  }
});

// src/cli/io.ts
var io_exports = {};
__export(io_exports, {
  deliver: () => deliver,
  formatOption: () => formatOption,
  print: () => print,
  textOption: () => textOption,
  wantsColour: () => wantsColour,
  warn: () => warn
});
function isTerminal() {
  return (0, import_node_fs2.fstatSync)(1).isCharacterDevice() && Boolean(process.stdout.isTTY);
}
function print(output) {
  const text = typeof output === "string" ? withoutInlineCommands(output) : output;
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
function deliver(report, options) {
  const file = textOption(options, "output");
  if (file === void 0) return print(report);
  if (/\.[ipc]ar$/i.test(file)) throw new UserError(`--output ${file} would overwrite an export. Choose another name.`);
  writeFileAtomically(file, report);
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

// src/platform/load-module.ts
var load_module_exports = {};
__export(load_module_exports, {
  loadModule: () => loadModule
});
function loadModule(name) {
  return (0, import_node_module.createRequire)(__filename)(name);
}
var import_node_module;
var init_load_module = __esm({
  "src/platform/load-module.ts"() {
    "use strict";
    import_node_module = require("node:module");
  }
});

// src/platform/tune-node.ts
var tune_node_exports = {};
__export(tune_node_exports, {
  allowTuning: () => allowTuning,
  tuneNode: () => tuneNode
});
function allowTuning() {
  isAllowed = process.versions.node.startsWith("20.");
}
function tuneNode(bytes = 0) {
  bytesRead += bytes;
  const wanted = bytesRead > MANY_EXPORTS_BYTES ? MANY_EXPORTS : bytesRead > LONG_RUN_BYTES ? LONG_RUN : SHORT_RUN;
  if (!isAllowed || wanted === settings) return;
  settings = wanted;
  for (const flag of wanted) loadModule("node:v8").setFlagsFromString(flag);
}
var SHORT_RUN, LONG_RUN, LONG_RUN_BYTES, MANY_EXPORTS, MANY_EXPORTS_BYTES, isAllowed, bytesRead, settings;
var init_tune_node = __esm({
  "src/platform/tune-node.ts"() {
    "use strict";
    init_load_module();
    SHORT_RUN = ["--semi-space-growth-factor=1", "--interrupt-budget=3000000", "--no-regexp-tier-up"];
    LONG_RUN = ["--semi-space-growth-factor=2", "--interrupt-budget=1000000"];
    LONG_RUN_BYTES = 12 * 1024 * 1024;
    MANY_EXPORTS = [...LONG_RUN, "--heap-growing-percent=75"];
    MANY_EXPORTS_BYTES = 256 * 1024 * 1024;
    isAllowed = false;
    bytesRead = 0;
  }
});

// elsewhere:src/cli/commands/install.ts
var install_exports = {};
__export(install_exports, {
  command: () => command
});
var command;
var init_install = __esm({
  "elsewhere:src/cli/commands/install.ts"() {
    ({ command } = require("./git.js")["src/cli/commands/install.ts"]());
  }
});

// elsewhere:src/cli/commands/uninstall.ts
var uninstall_exports = {};
__export(uninstall_exports, {
  command: () => command2
});
var command2;
var init_uninstall = __esm({
  "elsewhere:src/cli/commands/uninstall.ts"() {
    ({ command: command2 } = require("./git.js")["src/cli/commands/uninstall.ts"]());
  }
});

// elsewhere:src/cli/commands/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  command: () => command3
});
var command3;
var init_doctor = __esm({
  "elsewhere:src/cli/commands/doctor.ts"() {
    ({ command: command3 } = require("./git.js")["src/cli/commands/doctor.ts"]());
  }
});

// elsewhere:src/cli/commands/flow.ts
var flow_exports = {};
__export(flow_exports, {
  command: () => command4
});
var command4;
var init_flow = __esm({
  "elsewhere:src/cli/commands/flow.ts"() {
    ({ command: command4 } = require("./base.js")["src/cli/commands/flow.ts"]());
  }
});

// elsewhere:src/cli/commands/diff.ts
var diff_exports = {};
__export(diff_exports, {
  command: () => command5
});
var command5;
var init_diff = __esm({
  "elsewhere:src/cli/commands/diff.ts"() {
    ({ command: command5 } = require("./git.js")["src/cli/commands/diff.ts"]());
  }
});

// elsewhere:src/cli/commands/conflicts.ts
var conflicts_exports = {};
__export(conflicts_exports, {
  command: () => command6
});
var command6;
var init_conflicts = __esm({
  "elsewhere:src/cli/commands/conflicts.ts"() {
    ({ command: command6 } = require("./git.js")["src/cli/commands/conflicts.ts"]());
  }
});

// elsewhere:src/cli/commands/lint.ts
var lint_exports = {};
__export(lint_exports, {
  command: () => command7
});
var command7;
var init_lint = __esm({
  "elsewhere:src/cli/commands/lint.ts"() {
    ({ command: command7 } = require("./git.js")["src/cli/commands/lint.ts"]());
  }
});

// elsewhere:src/cli/commands/uses.ts
var uses_exports = {};
__export(uses_exports, {
  command: () => command8
});
var command8;
var init_uses = __esm({
  "elsewhere:src/cli/commands/uses.ts"() {
    ({ command: command8 } = require("./git.js")["src/cli/commands/uses.ts"]());
  }
});

// elsewhere:src/cli/commands/docs.ts
var docs_exports = {};
__export(docs_exports, {
  command: () => command9
});
var command9;
var init_docs = __esm({
  "elsewhere:src/cli/commands/docs.ts"() {
    ({ command: command9 } = require("./git.js")["src/cli/commands/docs.ts"]());
  }
});

// elsewhere:src/cli/commands/rules.ts
var rules_exports = {};
__export(rules_exports, {
  command: () => command10
});
var command10;
var init_rules = __esm({
  "elsewhere:src/cli/commands/rules.ts"() {
    ({ command: command10 } = require("./git.js")["src/cli/commands/rules.ts"]());
  }
});

// elsewhere:src/cli/commands/sync.ts
var sync_exports = {};
__export(sync_exports, {
  command: () => command11
});
var command11;
var init_sync = __esm({
  "elsewhere:src/cli/commands/sync.ts"() {
    ({ command: command11 } = require("./git.js")["src/cli/commands/sync.ts"]());
  }
});

// src/platform/installation.ts
var installation_exports = {};
__export(installation_exports, {
  IS_EXECUTABLE: () => IS_EXECUTABLE,
  rulesManual: () => rulesManual
});
function rulesManual() {
  if (IS_EXECUTABLE) return loadModule("node:sea").getAsset("rules.md", "utf8");
  const path = (0, import_node_path2.join)(__dirname, "../docs/rules.md");
  return (0, import_node_fs3.existsSync)(path) ? (0, import_node_fs3.readFileSync)(path, "utf8") : "";
}
var import_node_fs3, import_node_path2, IS_EXECUTABLE;
var init_installation = __esm({
  "src/platform/installation.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path2 = require("node:path");
    init_load_module();
    IS_EXECUTABLE = __dirname === process.execPath;
  }
});

// src/git/cache/build.ts
function scriptsBelow(folder) {
  return (0, import_node_fs4.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? scriptsBelow(path) : path.endsWith(".js") ? path : [];
  });
}
function filesOfLibrary([name, code]) {
  const places = (0, import_node_module2.createRequire)(__filename).resolve.paths(name) ?? [];
  const folder = places.map((place) => (0, import_node_path3.join)(place, name)).find((path) => (0, import_node_fs4.existsSync)(path));
  return folder === void 0 ? [] : [(0, import_node_path3.join)(folder, "package.json"), ...scriptsBelow((0, import_node_path3.join)(folder, code))];
}
function filesOfProgram() {
  if (IS_EXECUTABLE) return [process.execPath];
  const own = (0, import_node_fs4.readdirSync)(__dirname).filter((name) => /\.[cm]?js$/.test(name));
  return [...own.map((name) => (0, import_node_path3.join)(__dirname, name)), ...Object.entries(READER_LIBRARIES).flatMap(filesOfLibrary)];
}
function describeBuild() {
  const started = Date.now() - process.uptime() * 1e3;
  const files = filesOfProgram().map((path) => ({ path, status: (0, import_node_fs4.statSync)(path) }));
  if (files.some(({ status }) => status.ctimeMs > started)) return void 0;
  const lines = files.map(({ path, status }) => `${path} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`);
  return [process.version, ...lines].join("\n");
}
var import_node_fs4, import_node_module2, import_node_path3, READER_LIBRARIES;
var init_build = __esm({
  "src/git/cache/build.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_module2 = require("node:module");
    import_node_path3 = require("node:path");
    init_installation();
    READER_LIBRARIES = { "@rgrove/parse-xml": "dist", diff: "libcjs", yaml: "dist" };
  }
});

// src/git/cache/location.ts
var location_exports = {};
__export(location_exports, {
  CACHE_SETTING: () => CACHE_SETTING,
  cacheFolderIn: () => cacheFolderIn,
  findCacheFolder: () => findCacheFolder
});
function findCacheFolder(git) {
  const question = ["config", "-z", "--show-scope", "--show-origin", "--type=bool", "--get-regexp"];
  const answer = git.ask([...question, `^(${CACHE_SETTING}|${LANDMARK})$`]) ?? "";
  const fields = answer.split("\0");
  const isOff = fields.findLast((field) => field.startsWith(`${CACHE_SETTING}
`))?.endsWith("false");
  const start = fields.findIndex((field, index) => field === "local" && fields[index + 2]?.startsWith(LANDMARK));
  if (isOff || start < 0) return void 0;
  const config = (0, import_node_path4.resolve)(git.folder, fields[start + 1].replace(/^file:/, ""));
  const gitFolder = (0, import_node_fs5.existsSync)(config) ? (0, import_node_path4.dirname)(config) : git.ask(["rev-parse", "--git-common-dir"]);
  return gitFolder && cacheFolderIn((0, import_node_path4.resolve)(git.folder, gitFolder));
}
var import_node_fs5, import_node_path4, CACHE_SETTING, LANDMARK, cacheFolderIn;
var init_location = __esm({
  "src/git/cache/location.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    CACHE_SETTING = "iarlint.cache";
    LANDMARK = "core.repositoryformatversion";
    cacheFolderIn = (gitFolder) => (0, import_node_path4.join)(gitFolder, "iarlint-cache");
  }
});

// src/platform/hash.ts
var hash_exports = {};
__export(hash_exports, {
  sha256: () => sha256
});
function sha256(content, encoding = "hex") {
  return (0, import_node_crypto.hash)("sha256", content, encoding);
}
var import_node_crypto;
var init_hash = __esm({
  "src/platform/hash.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
  }
});

// src/git/cache/store.ts
var store_exports = {};
__export(store_exports, {
  MAX_CACHE_BYTES: () => MAX_CACHE_BYTES,
  Store: () => Store,
  measureCache: () => measureCache,
  orNothing: () => orNothing
});
function orNothing(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function makeFolder(path) {
  if (!(0, import_node_fs6.lstatSync)(path, { throwIfNoEntry: false })) orNothing(() => (0, import_node_fs6.mkdirSync)(path));
  return (0, import_node_fs6.lstatSync)(path).isDirectory();
}
function filesOn(shelf) {
  const names = orNothing(() => (0, import_node_fs6.readdirSync)(shelf)) ?? [];
  return names.flatMap((name) => {
    const path = (0, import_node_path5.join)(shelf, name);
    const status = OWN_FILE.test(name) ? orNothing(() => (0, import_node_fs6.lstatSync)(path)) : void 0;
    return status ? { path, bytes: inBlocks(status.size), used: status.mtimeMs } : [];
  });
}
function measureCache(folder) {
  const files = SHELVES.flatMap((shelf) => filesOn((0, import_node_path5.join)(folder, shelf)));
  return { entries: files.length, bytes: total(files) };
}
function checksum(path, text) {
  return sha256((0, import_node_path5.basename)(path) + text);
}
var import_node_fs6, import_node_path5, SHELVES, MAX_CACHE_BYTES, BLOCK_BYTES, CHECKSUM_LENGTH, OWN_FILE, TAG, TAG_TEXT, inBlocks, total, Store;
var init_store = __esm({
  "src/git/cache/store.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path5 = require("node:path");
    init_hash();
    SHELVES = [..."0123456789abcdef"];
    MAX_CACHE_BYTES = 128 << 20;
    BLOCK_BYTES = 4096;
    CHECKSUM_LENGTH = 64;
    OWN_FILE = /^[\da-f]{64}(?:\.\w+)?$/;
    TAG = "CACHEDIR.TAG";
    TAG_TEXT = "Signature: 8a477f597d28d172789f06886806bc55\n# This is the cache of iarlint. It is safe to delete.\n";
    inBlocks = (bytes) => Math.ceil(Math.max(bytes, 1) / BLOCK_BYTES) * BLOCK_BYTES;
    total = (files) => files.reduce((sum, { bytes }) => sum + bytes, 0);
    Store = class _Store {
      constructor(folder, salt, shelfBytes) {
        this.folder = folder;
        this.salt = salt;
        this.shelfBytes = shelfBytes;
      }
      folder;
      salt;
      shelfBytes;
      /** What each shelf holds, as far as this process knows. */
      loads = /* @__PURE__ */ new Map();
      /** @param edition Entries that were written under another are never found, and in time make room. */
      static open(folder, edition, maxBytes2 = MAX_CACHE_BYTES) {
        return orNothing(() => {
          if (!makeFolder(folder)) return void 0;
          const tag = (0, import_node_path5.join)(folder, TAG);
          if (!(0, import_node_fs6.lstatSync)(tag, { throwIfNoEntry: false })) orNothing(() => (0, import_node_fs6.writeFileSync)(tag, TAG_TEXT, { flag: "wx" }));
          const { ino, ctimeMs } = (0, import_node_fs6.lstatSync)(tag);
          return new _Store(folder, sha256(`${ino} ${ctimeMs} ${edition}`), maxBytes2 / SHELVES.length);
        });
      }
      get(key) {
        const path = this.pathOf(key);
        return orNothing(() => {
          const status = (0, import_node_fs6.lstatSync)(path, { throwIfNoEntry: false });
          if (!status?.isFile() || status.size > this.shelfBytes) return void 0;
          const entry = (0, import_node_fs6.readFileSync)(path, "utf8");
          const text = entry.slice(CHECKSUM_LENGTH);
          if (!entry.startsWith(checksum(path, text))) return void 0;
          orNothing(() => (0, import_node_fs6.utimesSync)(path, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date()));
          return text;
        });
      }
      set(key, text) {
        const path = this.pathOf(key);
        const entry = Buffer.from(checksum(path, text) + text);
        if (inBlocks(entry.length) > this.shelfBytes || new RegExp("\\p{Surrogate}", "u").test(text)) return;
        const temporary = `${path}.${process.pid}`;
        try {
          if (!makeFolder((0, import_node_path5.dirname)(path))) return;
          this.makeRoom((0, import_node_path5.dirname)(path), inBlocks(entry.length));
          (0, import_node_fs6.writeFileSync)(temporary, entry, { flag: "wx" });
          (0, import_node_fs6.renameSync)(temporary, path);
        } catch {
          orNothing(() => (0, import_node_fs6.rmSync)(temporary, { force: true }));
        }
      }
      pathOf(key) {
        const name = sha256(`${this.salt} ${key}`);
        return (0, import_node_path5.join)(this.folder, name[0], name);
      }
      /** Deletes the entries that have gone unused for longest. Throws where that cannot be done. */
      makeRoom(shelf, bytes) {
        let load = (this.loads.get(shelf) ?? Infinity) + bytes;
        if (load > this.shelfBytes) {
          const files = filesOn(shelf).sort((a, b) => a.used - b.used);
          load = total(files) + bytes;
          const goal = load > this.shelfBytes ? this.shelfBytes * 0.75 : load;
          for (const file of files) {
            if (load <= goal) break;
            (0, import_node_fs6.rmSync)(file.path, { force: true, recursive: true });
            load -= file.bytes;
          }
        }
        this.loads.set(shelf, load);
      }
    };
  }
});

// src/git/cache/open.ts
var open_exports = {};
__export(open_exports, {
  openCache: () => openCache
});
function openCache(git) {
  return orNothing(() => {
    const folder = findCacheFolder(git);
    if (folder === void 0 || build() === void 0) return void 0;
    return Store.open(folder, `${maxBytes()} ${build()}`);
  });
}
var build;
var init_open = __esm({
  "src/git/cache/open.ts"() {
    "use strict";
    init_limits();
    init_data();
    init_build();
    init_location();
    init_store();
    build = once(describeBuild);
  }
});

// src/git/program-path.ts
function findOnPath(name, path = "/usr/bin:/bin") {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return path.split(import_node_path6.delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1")).filter((folder) => (0, import_node_path6.isAbsolute)(folder)).map((folder) => (0, import_node_path6.join)(folder, file)).find(isProgram);
}
function isProgram(location) {
  try {
    if (!(0, import_node_fs7.statSync)(location, { throwIfNoEntry: false })?.isFile()) return false;
    (0, import_node_fs7.accessSync)(location, import_node_fs7.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
var import_node_fs7, import_node_path6;
var init_program_path = __esm({
  "src/git/program-path.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path6 = require("node:path");
  }
});

// src/git/run.ts
var run_exports = {};
__export(run_exports, {
  Git: () => Git,
  GitMissingError: () => GitMissingError,
  nulTerminated: () => nulTerminated
});
function gitProgram() {
  const path = process.env.PATH;
  if (!found || found.path !== path) found = { path, program: findOnPath("git", path) };
  if (found.program === void 0) throw new GitMissingError();
  return found.program;
}
function nulTerminated(records) {
  return records.map((record2) => `${record2}\0`).join("");
}
var GitMissingError, found, Git;
var init_run = __esm({
  "src/git/run.ts"() {
    "use strict";
    init_errors();
    init_load_module();
    init_program_path();
    GitMissingError = class extends UserError {
      constructor() {
        super("git was not found. Install it from https://git-scm.com and open a new terminal.");
      }
    };
    Git = class {
      constructor(folder, env = {}) {
        this.folder = folder;
        this.env = env;
      }
      folder;
      env;
      attempt(words, { input, env, maxBytes: maxBytes2 = Infinity } = {}) {
        const { spawnSync } = loadModule("node:child_process");
        const { status, stdout, stderr, error } = spawnSync(gitProgram(), words, {
          cwd: this.folder,
          // So that on Windows the programs which git starts are not looked for in the repository either.
          env: { ...process.env, NoDefaultCurrentDirectoryInExePath: "1", ...this.env, ...env },
          input,
          maxBuffer: maxBytes2,
          windowsHide: true
        });
        if (error?.code === "ENOENT") throw new GitMissingError();
        const complaint = (stderr?.toString() || error?.message || "").replace(/^(?:fatal|error): /gm, "");
        return { ok: status === 0, output: stdout ?? Buffer.alloc(0), complaint: complaint.replace(/\s+/g, " ").trim() };
      }
      run(words, options) {
        const { ok, output, complaint } = this.attempt(words, options);
        if (!ok) throw new UserError(`git ${words[0]} failed: ${complaint}`);
        return output;
      }
      /** The output without its last line end, or undefined where git answers "no". */
      ask(words, options) {
        const { ok, output } = this.attempt(words, options);
        return ok ? output.toString().replace(/\n$/, "") : void 0;
      }
      /** The records of a `-z` listing. */
      list(words, options) {
        return this.run(words, options).toString().split("\0").slice(0, -1);
      }
    };
  }
});

// elsewhere:src/workspace/textconv-reading.ts
var textconv_reading_exports = {};
__export(textconv_reading_exports, {
  flowTextOf: () => flowTextOf,
  parameterTextAt: () => parameterTextAt,
  textOfUnreadable: () => textOfUnreadable
});
var flowTextOf, parameterTextAt, textOfUnreadable;
var init_textconv_reading = __esm({
  "elsewhere:src/workspace/textconv-reading.ts"() {
    ({ flowTextOf, parameterTextAt, textOfUnreadable } = require("./base.js")["src/workspace/textconv-reading.ts"]());
  }
});

// src/workspace/textconv.ts
async function convertForGit(given) {
  const path = given === "-" ? "./-" : given;
  const bytes = orNothing(() => zipAt(path));
  const cache = bytes && openCache(new Git(process.cwd()));
  const key = cache ? `text ${sha256(bytes)}` : "";
  const stored = cache?.get(key);
  if (stored !== void 0) return stored;
  const { flowTextOf: flowTextOf2, textOfUnreadable: textOfUnreadable2 } = await Promise.resolve().then(() => (init_textconv_reading(), textconv_reading_exports));
  try {
    const text = flowTextOf2(path, bytes);
    cache?.set(key, text);
    return text;
  } catch (error) {
    return textOfUnreadable2(path, error);
  }
}
function zipAt(path) {
  const status = (0, import_node_fs8.statSync)(path);
  const bytes = status.isFile() && status.size <= maxBytes() ? (0, import_node_fs8.readFileSync)(path) : void 0;
  return bytes?.toString("latin1", 0, 2) === "PK" ? bytes : void 0;
}
var import_node_fs8;
var init_textconv = __esm({
  "src/workspace/textconv.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    init_limits();
    init_open();
    init_store();
    init_run();
    init_hash();
  }
});

// src/cli/commands/textconv.ts
var textconv_exports = {};
__export(textconv_exports, {
  command: () => command12
});
var command12;
var init_textconv2 = __esm({
  "src/cli/commands/textconv.ts"() {
    "use strict";
    init_textconv();
    init_io();
    command12 = {
      arguments: "-- <file>",
      summary: "For git: print a file as flow.yaml, or why it cannot be read. Always exits 0",
      examples: ["textconv -- ORDER_SYNC_01.00.0003.iar"],
      rawArguments: true,
      async run([path = ""]) {
        print(await convertForGit(path));
        return 0;
      }
    };
  }
});

// elsewhere:src/cli/commands/git-diff.ts
var git_diff_exports = {};
__export(git_diff_exports, {
  command: () => command13
});
var command13;
var init_git_diff = __esm({
  "elsewhere:src/cli/commands/git-diff.ts"() {
    ({ command: command13 } = require("./git.js")["src/cli/commands/git-diff.ts"]());
  }
});

// elsewhere:src/cli/commands/hook.ts
var hook_exports = {};
__export(hook_exports, {
  command: () => command14
});
var command14;
var init_hook = __esm({
  "elsewhere:src/cli/commands/hook.ts"() {
    ({ command: command14 } = require("./git.js")["src/cli/commands/hook.ts"]());
  }
});

// src/cli/registry.ts
var registry_exports = {};
__export(registry_exports, {
  COMMANDS: () => COMMANDS
});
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
      ["conflicts", () => Promise.resolve().then(() => (init_conflicts(), conflicts_exports))],
      ["lint", () => Promise.resolve().then(() => (init_lint(), lint_exports))],
      ["uses", () => Promise.resolve().then(() => (init_uses(), uses_exports))],
      ["docs", () => Promise.resolve().then(() => (init_docs(), docs_exports))],
      ["rules", () => Promise.resolve().then(() => (init_rules(), rules_exports))],
      ["sync", () => Promise.resolve().then(() => (init_sync(), sync_exports))],
      ["textconv", () => Promise.resolve().then(() => (init_textconv2(), textconv_exports))],
      ["git-diff", () => Promise.resolve().then(() => (init_git_diff(), git_diff_exports))],
      ["hook", () => Promise.resolve().then(() => (init_hook(), hook_exports))]
    ]);
  }
});

// elsewhere:src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  printCommandHelp: () => printCommandHelp,
  printOverview: () => printOverview
});
var printCommandHelp, printOverview;
var init_help = __esm({
  "elsewhere:src/cli/help.ts"() {
    ({ printCommandHelp, printOverview } = require("./base.js")["src/cli/help.ts"]());
  }
});

// elsewhere:src/cli/arguments.ts
var arguments_exports = {};
__export(arguments_exports, {
  cacWith: () => cacWith,
  parseArguments: () => parseArguments
});
var cacWith, parseArguments;
var init_arguments = __esm({
  "elsewhere:src/cli/arguments.ts"() {
    ({ cacWith, parseArguments } = require("./base.js")["src/cli/arguments.ts"]());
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
    await (await Promise.resolve().then(() => (init_help(), help_exports))).printOverview();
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
    const meant = name === "init" || name === "setup" ? "install" : closest(name, [...COMMANDS.keys()]);
    throw new UserError(`"${name}" is not a command. Did you mean "${meant}"? See iarlint --help.`);
  }
  const { command: command15 } = await load();
  const flags = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (command15.rawArguments ? words.length === 1 && isHelp(words[0]) : flags.some(isHelp)) {
    (await Promise.resolve().then(() => (init_help(), help_exports))).printCommandHelp(name, command15);
    return 0;
  }
  if (command15.rawArguments) return command15.run(words[0] === "--" ? words.slice(1) : words, {});
  const isRightNumber = command15.arguments?.startsWith("[...") || command15.arguments?.split(" ").length === words.length;
  if (isRightNumber && !words.some((word) => word.startsWith("-"))) return command15.run(words, {});
  const { parseArguments: parseArguments2 } = await Promise.resolve().then(() => (init_arguments(), arguments_exports));
  return command15.run(...parseArguments2(name, command15, words));
}
async function main(words) {
  allowTuning();
  try {
    process.exitCode = await dispatch(words);
  } catch (error) {
    warn(problemOf(error));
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
    init_io();
    init_registry();
    isHelp = (word) => word === "--help" || word === "-h";
  }
});

// main
module.exports = { "src/archive/limits.ts": () => (init_limits(), __toCommonJS(limits_exports)), "src/base/data.ts": () => (init_data(), __toCommonJS(data_exports)), "src/base/errors.ts": () => (init_errors(), __toCommonJS(errors_exports)), "src/base/text.ts": () => (init_text(), __toCommonJS(text_exports)), "src/base/version.ts": () => (init_version(), __toCommonJS(version_exports)), "src/cli/io.ts": () => (init_io(), __toCommonJS(io_exports)), "src/cli/main.ts": () => (init_main(), __toCommonJS(main_exports)), "src/cli/registry.ts": () => (init_registry(), __toCommonJS(registry_exports)), "src/disk/write-file.ts": () => (init_write_file(), __toCommonJS(write_file_exports)), "src/git/cache/location.ts": () => (init_location(), __toCommonJS(location_exports)), "src/git/cache/open.ts": () => (init_open(), __toCommonJS(open_exports)), "src/git/cache/store.ts": () => (init_store(), __toCommonJS(store_exports)), "src/git/run.ts": () => (init_run(), __toCommonJS(run_exports)), "src/platform/blocking.ts": () => (init_blocking(), __toCommonJS(blocking_exports)), "src/platform/hash.ts": () => (init_hash(), __toCommonJS(hash_exports)), "src/platform/installation.ts": () => (init_installation(), __toCommonJS(installation_exports)), "src/platform/load-module.ts": () => (init_load_module(), __toCommonJS(load_module_exports)), "src/platform/tune-node.ts": () => (init_tune_node(), __toCommonJS(tune_node_exports)) };
