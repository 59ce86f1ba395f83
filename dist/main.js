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

// src/archive/entries.ts
var entries_exports = {};
__export(entries_exports, {
  MAX_SHARED_BYTES: () => MAX_SHARED_BYTES,
  addEntry: () => addEntry,
  baseName: () => baseName,
  folderOf: () => folderOf,
  hasExportExtension: () => hasExportExtension,
  inFolder: () => inFolder,
  isLitter: () => isLitter,
  normaliseName: () => normaliseName
});
function isLitter(name) {
  return LITTER.test(name);
}
function hasExportExtension(name) {
  return /\.[ipc]ar$/i.test(name);
}
function normaliseName(name) {
  if (!NOT_NORMAL.test(name)) return name;
  const parts = [];
  for (const part of name.normalize("NFC").split(/[\\/]/)) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}
function addEntry(entries, name, content) {
  if (entries.get(name)?.equals(content) === false) {
    throw new InputError(`holds two different files called ${name}. Export it from OIC again.`);
  }
  entries.set(name, content);
}
function baseName(name) {
  return name.slice(name.lastIndexOf("/") + 1);
}
function folderOf(name) {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}
function inFolder(folder, name) {
  return folder ? `${folder}/${name}` : name;
}
var MAX_SHARED_BYTES, LITTER, NOT_NORMAL;
var init_entries = __esm({
  "src/archive/entries.ts"() {
    "use strict";
    init_errors();
    MAX_SHARED_BYTES = 8 * 1024 * 1024;
    LITTER = /(?:^|\/)(?:__MACOSX\/|\._|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
    NOT_NORMAL = /[^ -[\]-~]|(?:^|\/)\.{0,2}(?:\/|$)/;
  }
});

// src/archive/roots.ts
var roots_exports = {};
__export(roots_exports, {
  PACKAGE_MARKER: () => PACKAGE_MARKER,
  enclosingFolder: () => enclosingFolder,
  findExportFolders: () => findExportFolders,
  findRoots: () => findRoots,
  integrationFolderOf: () => integrationFolderOf,
  isInside: () => isInside,
  isPackageMarker: () => isPackageMarker,
  unpackedFolderOf: () => unpackedFolderOf
});
function isPackageMarker(name) {
  return baseName(name) === PACKAGE_MARKER && !isLitter(name);
}
function integrationFolderOf(file) {
  if (baseName(file) !== "project.xml") return void 0;
  const folder = folderOf(file);
  if (baseName(folder) === "PROJECT-INF") return folderOf(folder);
  return `/${folderOf(folder)}`.endsWith("/icspackage/project") ? folder : void 0;
}
function isInside(file, folder) {
  return folder === "" || file.startsWith(folder) && file[folder.length] === "/";
}
function enclosingFolder(file, folders) {
  for (let folder = folderOf(file); ; folder = folderOf(folder)) {
    if (folders.has(folder)) return folder;
    if (folder === "") return void 0;
  }
}
function findRoots(allFiles) {
  const files = [...allFiles].filter((file) => !isLitter(file));
  const described = new Set(files.filter((file) => baseName(file) === "project.yaml").map(folderOf));
  const roots = /* @__PURE__ */ new Set();
  for (const file of files) {
    if (roots.size === described.size) break;
    const project = enclosingFolder(file, described);
    if (project !== void 0 && PROJECT_PARTS.test(file.slice(project ? project.length + 1 : 0))) roots.add(project);
  }
  for (const file of files) {
    const folder = integrationFolderOf(file);
    if (folder === void 0 || enclosingFolder(file, roots) !== void 0) continue;
    const parent = folderOf(folder);
    const isInProject = /(?:^|\/)project\/integrations$/.test(parent);
    roots.add(baseName(parent) === "project" || isInProject ? folderOf(parent) : folder);
  }
  return [...roots].filter((root) => root === "" || enclosingFolder(root, roots) === void 0).sort();
}
function unpackedFolderOf(root) {
  return ["icspackage", "project"].includes(baseName(root)) ? folderOf(root) : root;
}
function findExportFolders(files) {
  const roots = findRoots(files);
  const rootBelow = new Map(roots.map((root) => [unpackedFolderOf(root), root]));
  const candidates = new Set(rootBelow.keys());
  const shared = /* @__PURE__ */ new Set([""]);
  for (const file of files.filter((name) => !isLitter(name))) {
    let folder = enclosingFolder(file, candidates);
    for (; folder; folder = enclosingFolder(folder, candidates)) {
      if (!isInside(file, inFolder(folder, baseName(rootBelow.get(folder))))) shared.add(folder);
    }
  }
  return roots.map((root) => shared.has(unpackedFolderOf(root)) ? root : unpackedFolderOf(root));
}
var PACKAGE_MARKER, PROJECT_PARTS;
var init_roots = __esm({
  "src/archive/roots.ts"() {
    "use strict";
    init_entries();
    PACKAGE_MARKER = "ics_package_attributes.properties";
    PROJECT_PARTS = /^(?:oic_project\.properties$|(?:integrations|connections|lookups|labels|libraries|ai_agents)\/)/;
  }
});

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
  return (0, import_node_crypto.hash)("sha256", content).slice(0, length);
}
var import_node_crypto;
var init_digest = __esm({
  "src/base/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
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

// src/base/edits.ts
var edits_exports = {};
__export(edits_exports, {
  editsBetween: () => editsBetween
});
function shareAny(before, after) {
  const known = new Set(before);
  return after.some((text) => known.has(text));
}
function libraryEdits(before, after, maxEditLength) {
  const { diffArrays } = loadModule("diff/lib/diff/array.js");
  return diffArrays(before, after, { maxEditLength });
}
function editsBetween(before, after, mostEdits) {
  const found = shareAny(before, after) ? libraryEdits(before, after, mostEdits) : void 0;
  const replacement = [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true }
  ];
  return found ?? replacement.filter(({ value }) => value.length > 0);
}
var init_edits = __esm({
  "src/base/edits.ts"() {
    "use strict";
    init_load_module();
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
  allowTuning: () => allowTuning,
  tuneNode: () => tuneNode
});
function allowTuning() {
  isAllowed = process.versions.node.startsWith("20.");
}
function tuneNode(bytes = 0) {
  const wanted = (bytesRead += bytes) > LONG_RUN_BYTES ? LONG_RUN : SHORT_RUN;
  if (!isAllowed || wanted === settings) return;
  settings = wanted;
  for (const flag of wanted) loadModule("node:v8").setFlagsFromString(flag);
}
var SHORT_RUN, LONG_RUN, LONG_RUN_BYTES, isAllowed, bytesRead, settings;
var init_tune_node = __esm({
  "src/base/tune-node.ts"() {
    "use strict";
    init_load_module();
    SHORT_RUN = ["--semi-space-growth-factor=1", "--interrupt-budget=3000000", "--no-regexp-tier-up"];
    LONG_RUN = ["--semi-space-growth-factor=2", "--interrupt-budget=1000000"];
    LONG_RUN_BYTES = 12 * 1024 * 1024;
    isAllowed = false;
    bytesRead = 0;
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
var install;
var init_install = __esm({
  "elsewhere:src/git/setup/install.ts"() {
    ({ install } = require("./workflow.js")["src/git/setup/install.ts"]());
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
var command;
var init_install2 = __esm({
  "src/cli/commands/install.ts"() {
    "use strict";
    init_install();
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
        install(process.cwd(), { scope, driver: !!options.driver, hook: !!options.hook }, { say: printLine, warn });
        return 0;
      }
    };
  }
});

// elsewhere:src/git/setup/uninstall.ts
var uninstall;
var init_uninstall = __esm({
  "elsewhere:src/git/setup/uninstall.ts"() {
    ({ uninstall } = require("./workflow.js")["src/git/setup/uninstall.ts"]());
  }
});

// src/cli/commands/uninstall.ts
var uninstall_exports = {};
__export(uninstall_exports, {
  command: () => command2
});
var command2;
var init_uninstall2 = __esm({
  "src/cli/commands/uninstall.ts"() {
    "use strict";
    init_uninstall();
    init_print_line();
    command2 = {
      summary: 'Undo what "iarlint install" changed',
      options: { "--global": 'Undo "iarlint install --global"' },
      examples: ["uninstall", "uninstall --global"],
      run(_, options) {
        uninstall(process.cwd(), options.global ? "global" : "local", printLine);
        return 0;
      }
    };
  }
});

// elsewhere:src/git/setup/doctor.ts
var diagnose;
var init_doctor = __esm({
  "elsewhere:src/git/setup/doctor.ts"() {
    ({ diagnose } = require("./workflow.js")["src/git/setup/doctor.ts"]());
  }
});

// src/cli/commands/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  command: () => command3
});
var command3;
var init_doctor2 = __esm({
  "src/cli/commands/doctor.ts"() {
    "use strict";
    init_text();
    init_doctor();
    init_print_line();
    command3 = {
      summary: "Try the git set-up on a sample export, and say how to fix what is wrong",
      examples: ["doctor"],
      run() {
        const diagnoses = diagnose(process.cwd());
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
var FLOW_HEADER, renderFlow, toYaml;
var init_yaml = __esm({
  "elsewhere:src/flow/yaml.ts"() {
    ({ FLOW_HEADER, renderFlow, toYaml } = require("./reader.js")["src/flow/yaml.ts"]());
  }
});

// elsewhere:src/oic/read.ts
var readExport, readExportAt;
var init_read = __esm({
  "elsewhere:src/oic/read.ts"() {
    ({ readExport, readExportAt } = require("./reader.js")["src/oic/read.ts"]());
  }
});

// elsewhere:src/report/diagram/page.ts
var page_exports = {};
__export(page_exports, {
  drawFlow: () => drawFlow
});
var drawFlow;
var init_page = __esm({
  "elsewhere:src/report/diagram/page.ts"() {
    ({ drawFlow } = require("./pages.js")["src/report/diagram/page.ts"]());
  }
});

// src/cli/commands/flow.ts
var flow_exports = {};
__export(flow_exports, {
  command: () => command4
});
var command4;
var init_flow = __esm({
  "src/cli/commands/flow.ts"() {
    "use strict";
    init_text();
    init_yaml();
    init_read();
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
        const model = readExportAt(path, { schemas: options.schemas === true });
        if (format === "html") deliver((await Promise.resolve().then(() => (init_page(), page_exports))).drawFlow(model), options);
        else deliver(format === "json" ? toJson(model.flow) : renderFlow(model.flow).text, options);
        return 0;
      }
    };
  }
});

// elsewhere:src/diff/changes.ts
var CHANGE_TYPES, DIFF_FORMAT, hasChanges;
var init_changes = __esm({
  "elsewhere:src/diff/changes.ts"() {
    ({ CHANGE_TYPES, DIFF_FORMAT, hasChanges } = require("./diff.js")["src/diff/changes.ts"]());
  }
});

// elsewhere:src/workspace/compare-request.ts
var compareRequested;
var init_compare_request = __esm({
  "elsewhere:src/workspace/compare-request.ts"() {
    ({ compareRequested } = require("./git.js")["src/workspace/compare-request.ts"]());
  }
});

// elsewhere:src/report/changes/json.ts
var json_exports = {};
__export(json_exports, {
  changesAsJson: () => changesAsJson
});
var changesAsJson;
var init_json = __esm({
  "elsewhere:src/report/changes/json.ts"() {
    ({ changesAsJson } = require("./diff.js")["src/report/changes/json.ts"]());
  }
});

// elsewhere:src/report/changes/html.ts
var html_exports = {};
__export(html_exports, {
  changesAsHtml: () => changesAsHtml
});
var changesAsHtml;
var init_html = __esm({
  "elsewhere:src/report/changes/html.ts"() {
    ({ changesAsHtml } = require("./pages.js")["src/report/changes/html.ts"]());
  }
});

// elsewhere:src/report/changes/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  changesAsMarkdown: () => changesAsMarkdown
});
var changesAsMarkdown;
var init_markdown = __esm({
  "elsewhere:src/report/changes/markdown.ts"() {
    ({ changesAsMarkdown } = require("./pages.js")["src/report/changes/markdown.ts"]());
  }
});

// elsewhere:src/report/changes/text.ts
var text_exports2 = {};
__export(text_exports2, {
  changesAsText: () => changesAsText
});
var changesAsText;
var init_text2 = __esm({
  "elsewhere:src/report/changes/text.ts"() {
    ({ changesAsText } = require("./diff.js")["src/report/changes/text.ts"]());
  }
});

// src/cli/commands/diff.ts
var diff_exports = {};
__export(diff_exports, {
  command: () => command5
});
async function report(comparison, format, options) {
  const stat = options.stat === true;
  if (format === "json") return (await Promise.resolve().then(() => (init_json(), json_exports))).changesAsJson(comparison);
  if (format === "html") return (await Promise.resolve().then(() => (init_html(), html_exports))).changesAsHtml(comparison);
  if (format === "markdown")
    return (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).changesAsMarkdown(comparison, { stat });
  return (await Promise.resolve().then(() => (init_text2(), text_exports2))).changesAsText(comparison, { stat, colour: wantsColour(options) });
}
var FORMATS, command5;
var init_diff = __esm({
  "src/cli/commands/diff.ts"() {
    "use strict";
    init_errors();
    init_changes();
    init_compare_request();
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
        const comparison = compareRequested(words, options.staged === true, process.cwd());
        deliver(await report(comparison, format, options), options);
        for (const { file, reason } of comparison.unreadable) warn(`${file}: ${reason}`);
        if (comparison.unreadable.length > 0) return 2;
        return options.exitCode && comparison.files.some(hasChanges) ? 1 : 0;
      }
    };
  }
});

// elsewhere:src/lint/finding.ts
var SEVERITIES, countBySeverity, placeOf;
var init_finding = __esm({
  "elsewhere:src/lint/finding.ts"() {
    ({ SEVERITIES, countBySeverity, placeOf } = require("./lint.js")["src/lint/finding.ts"]());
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
var formats_exports = {};
__export(formats_exports, {
  FINDING_FORMATS: () => FINDING_FORMATS,
  formatFindings: () => formatFindings
});
var FINDING_FORMATS, formatFindings;
var init_formats = __esm({
  "elsewhere:src/report/findings/formats.ts"() {
    ({ FINDING_FORMATS, formatFindings } = require("./lint.js")["src/report/findings/formats.ts"]());
  }
});

// elsewhere:src/workspace/lint-targets.ts
var lint_targets_exports = {};
__export(lint_targets_exports, {
  lintTargets: () => lintTargets
});
var lintTargets;
var init_lint_targets = __esm({
  "elsewhere:src/workspace/lint-targets.ts"() {
    ({ lintTargets } = require("./git.js")["src/workspace/lint-targets.ts"]());
  }
});

// elsewhere:src/workspace/lint-run.ts
var lint_run_exports = {};
__export(lint_run_exports, {
  runLint: () => runLint
});
var runLint;
var init_lint_run = __esm({
  "elsewhere:src/workspace/lint-run.ts"() {
    ({ runLint } = require("./git.js")["src/workspace/lint-run.ts"]());
  }
});

// elsewhere:src/report/findings/wording.ts
var wording_exports = {};
__export(wording_exports, {
  UNREADABLE: () => UNREADABLE,
  describe: () => describe,
  summaryOf: () => summaryOf,
  whereOf: () => whereOf
});
var UNREADABLE, describe, summaryOf, whereOf;
var init_wording = __esm({
  "elsewhere:src/report/findings/wording.ts"() {
    ({ UNREADABLE, describe, summaryOf, whereOf } = require("./lint.js")["src/report/findings/wording.ts"]());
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
var command6;
var init_lint = __esm({
  "src/cli/commands/lint.ts"() {
    "use strict";
    init_errors();
    init_text();
    init_finding();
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
        const { FINDING_FORMATS: FINDING_FORMATS2, formatFindings: formatFindings2 } = await Promise.resolve().then(() => (init_formats(), formats_exports));
        const format = formatOption(options, FINDING_FORMATS2);
        const maxWarnings = maxWarningsOf(options);
        const [staged, quiet, updateIgnore] = [options.staged, options.quiet, options.updateIgnore].map(Boolean);
        const { lintTargets: lintTargets2 } = await Promise.resolve().then(() => (init_lint_targets(), lint_targets_exports));
        const targets = lintTargets2(paths, process.cwd(), { staged, since: textOption(options, "since") });
        const isForPeople = format === "text" && options.output === void 0;
        if (staged && isForPeople && targets.refs.length === 0) return 0;
        const { runLint: runLint2 } = await Promise.resolve().then(() => (init_lint_run(), lint_run_exports));
        const progress = progressLine("Checking export");
        const request = { ...targets, configPath: textOption(options, "config"), allowCode: true, updateIgnore };
        const outcome = await runLint2({ ...request, onProgress: progress.show }).finally(progress.clear);
        warnOfTrouble(outcome, Boolean(quiet));
        const findings = outcome.findings.filter(({ severity }) => !quiet || severity === "error");
        if (!quiet || !isForPeople || findings.length > 0) {
          deliver(formatFindings2({ ...outcome, findings }, format, wantsColour(options)), options);
        }
        if (options.output !== void 0 && !quiet)
          warn((await Promise.resolve().then(() => (init_wording(), wording_exports))).summaryOf(outcome));
        const counts = countBySeverity(outcome.findings);
        if (counts.warn > maxWarnings) warn(`${plural(counts.warn, "warning")}, and --max-warnings allows ${maxWarnings}.`);
        if (outcome.unreadable.length > 0) return 2;
        return counts.error > 0 || counts.warn > maxWarnings ? 1 : 0;
      }
    };
  }
});

// elsewhere:src/git/repository.ts
var repository_exports = {};
__export(repository_exports, {
  Repository: () => Repository,
  findRepository: () => findRepository,
  openRepository: () => openRepository
});
var Repository, findRepository, openRepository;
var init_repository = __esm({
  "elsewhere:src/git/repository.ts"() {
    ({ Repository, findRepository, openRepository } = require("./git.js")["src/git/repository.ts"]());
  }
});

// elsewhere:src/lint/config/load.ts
var load_exports = {};
__export(load_exports, {
  loadConfig: () => loadConfig
});
var loadConfig;
var init_load = __esm({
  "elsewhere:src/lint/config/load.ts"() {
    ({ loadConfig } = require("./lint.js")["src/lint/config/load.ts"]());
  }
});

// elsewhere:src/report/findings/rule-help.ts
var rule_help_exports = {};
__export(rule_help_exports, {
  ruleHelp: () => ruleHelp,
  ruleList: () => ruleList
});
var ruleHelp, ruleList;
var init_rule_help = __esm({
  "elsewhere:src/report/findings/rule-help.ts"() {
    ({ ruleHelp, ruleList } = require("./lint.js")["src/report/findings/rule-help.ts"]());
  }
});

// elsewhere:src/lint/config/check.ts
var check_exports = {};
__export(check_exports, {
  checkAgainst: () => checkAgainst,
  mistake: () => mistake,
  suggestion: () => suggestion
});
var checkAgainst, mistake, suggestion;
var init_check = __esm({
  "elsewhere:src/lint/config/check.ts"() {
    ({ checkAgainst, mistake, suggestion } = require("./lint.js")["src/lint/config/check.ts"]());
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
        const { findRepository: findRepository2 } = await Promise.resolve().then(() => (init_repository(), repository_exports));
        const { loadConfig: loadConfig2 } = await Promise.resolve().then(() => (init_load(), load_exports));
        const { ruleHelp: ruleHelp2, ruleList: ruleList2 } = await Promise.resolve().then(() => (init_rule_help(), rule_help_exports));
        const repository = findRepository2(process.cwd());
        const configPath = textOption(options, "config");
        const config = await loadConfig2({ cwd: repository?.cwd, root: repository?.root, configPath });
        const rule = config.rules.find((candidate) => candidate.id === id);
        if (id !== void 0 && !rule) {
          const { suggestion: suggestion2 } = await Promise.resolve().then(() => (init_check(), check_exports));
          const ids = config.rules.map((known) => known.id);
          throw new UserError(`"${id}" is not a rule.${suggestion2(id, ids)} Run "iarlint rules" for the list.`);
        }
        const manual = (0, import_node_path2.join)(__dirname, "../docs/rules.md");
        print(
          printable(
            rule ? ruleHelp2(rule, config, (0, import_node_fs3.existsSync)(manual) ? (0, import_node_fs3.readFileSync)(manual, "utf8") : "") : ruleList2(config)
          )
        );
        return 0;
      }
    };
  }
});

// elsewhere:src/workspace/sync.ts
var sync_exports = {};
__export(sync_exports, {
  SIDECAR_FAULTS: () => SIDECAR_FAULTS,
  syncSidecars: () => syncSidecars
});
var SIDECAR_FAULTS, syncSidecars;
var init_sync = __esm({
  "elsewhere:src/workspace/sync.ts"() {
    ({ SIDECAR_FAULTS, syncSidecars } = require("./workflow.js")["src/workspace/sync.ts"]());
  }
});

// src/cli/commands/sync.ts
var sync_exports2 = {};
__export(sync_exports2, {
  command: () => command8
});
var command8;
var init_sync2 = __esm({
  "src/cli/commands/sync.ts"() {
    "use strict";
    init_text();
    init_sync();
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
        const { sidecars, failures } = syncSidecars({ ...request, onProgress: progress.show });
        progress.clear();
        for (const { message } of failures) warn(message);
        for (const { path, state } of sidecars) {
          if (state === "current") continue;
          if (check) printLine(`${path} ${SIDECAR_FAULTS[state]}`);
          else if (state === "foreign") warn(`${path} ${SIDECAR_FAULTS[state]}`);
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
var convertForGit;
var init_textconv = __esm({
  "elsewhere:src/workspace/textconv.ts"() {
    ({ convertForGit } = require("./reader.js")["src/workspace/textconv.ts"]());
  }
});

// src/cli/commands/textconv.ts
var textconv_exports = {};
__export(textconv_exports, {
  command: () => command9
});
var command9;
var init_textconv2 = __esm({
  "src/cli/commands/textconv.ts"() {
    "use strict";
    init_textconv();
    init_io();
    command9 = {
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

// elsewhere:src/workspace/diff-driver.ts
var driverReport;
var init_diff_driver = __esm({
  "elsewhere:src/workspace/diff-driver.ts"() {
    ({ driverReport } = require("./git.js")["src/workspace/diff-driver.ts"]());
  }
});

// src/cli/commands/git-diff.ts
var git_diff_exports = {};
__export(git_diff_exports, {
  command: () => command10
});
var command10;
var init_git_diff = __esm({
  "src/cli/commands/git-diff.ts"() {
    "use strict";
    init_diff_driver();
    init_io();
    command10 = {
      arguments: "<git's arguments>",
      summary: 'The external diff that git calls after "iarlint install --driver". Always exits 0',
      examples: ["install --driver"],
      rawArguments: true,
      run(words) {
        print(driverReport(words));
        return 0;
      }
    };
  }
});

// elsewhere:src/git/staged.ts
var mayHaveStagedExports;
var init_staged = __esm({
  "elsewhere:src/git/staged.ts"() {
    ({ mayHaveStagedExports } = require("./git.js")["src/git/staged.ts"]());
  }
});

// elsewhere:src/workspace/commit-sidecars.ts
var commit_sidecars_exports = {};
__export(commit_sidecars_exports, {
  refreshStagedSidecars: () => refreshStagedSidecars
});
var refreshStagedSidecars;
var init_commit_sidecars = __esm({
  "elsewhere:src/workspace/commit-sidecars.ts"() {
    ({ refreshStagedSidecars } = require("./workflow.js")["src/workspace/commit-sidecars.ts"]());
  }
});

// src/cli/commands/hook.ts
var hook_exports = {};
__export(hook_exports, {
  command: () => command11
});
var command11;
var init_hook = __esm({
  "src/cli/commands/hook.ts"() {
    "use strict";
    init_staged();
    init_io();
    command11 = {
      summary: "What the pre-commit hook runs: refresh sidecars, if the repository has any, then lint what is staged",
      examples: ["hook"],
      // Some hook managers append file names. The index already says what is staged.
      rawArguments: true,
      async run() {
        if (!mayHaveStagedExports(process.cwd())) return 0;
        const { refreshStagedSidecars: refreshStagedSidecars2 } = await Promise.resolve().then(() => (init_commit_sidecars(), commit_sidecars_exports));
        const { SIDECAR_FAULTS: SIDECAR_FAULTS2 } = await Promise.resolve().then(() => (init_sync(), sync_exports));
        const { sidecars, failures } = refreshStagedSidecars2(process.cwd());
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
      ["install", () => Promise.resolve().then(() => (init_install2(), install_exports))],
      ["uninstall", () => Promise.resolve().then(() => (init_uninstall2(), uninstall_exports))],
      ["doctor", () => Promise.resolve().then(() => (init_doctor2(), doctor_exports))],
      ["flow", () => Promise.resolve().then(() => (init_flow(), flow_exports))],
      ["diff", () => Promise.resolve().then(() => (init_diff(), diff_exports))],
      ["lint", () => Promise.resolve().then(() => (init_lint(), lint_exports))],
      ["rules", () => Promise.resolve().then(() => (init_rules(), rules_exports))],
      ["sync", () => Promise.resolve().then(() => (init_sync2(), sync_exports2))],
      ["textconv", () => Promise.resolve().then(() => (init_textconv2(), textconv_exports))],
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
  if (command12.rawArguments) return command12.run(words[0] === "--" ? words.slice(1) : words, {});
  if (command12.arguments?.startsWith("[...") && !words.some((word) => word.startsWith("-")))
    return command12.run(words, {});
  const { parseArguments: parseArguments2 } = await Promise.resolve().then(() => (init_arguments(), arguments_exports));
  return command12.run(...parseArguments2(name, command12, words));
}
async function main(words) {
  allowTuning();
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
module.exports = { "src/archive/entries.ts": () => (init_entries(), __toCommonJS(entries_exports)), "src/archive/roots.ts": () => (init_roots(), __toCommonJS(roots_exports)), "src/base/blocking.ts": () => (init_blocking(), __toCommonJS(blocking_exports)), "src/base/data.ts": () => (init_data(), __toCommonJS(data_exports)), "src/base/digest.ts": () => (init_digest(), __toCommonJS(digest_exports)), "src/base/edits.ts": () => (init_edits(), __toCommonJS(edits_exports)), "src/base/errors.ts": () => (init_errors(), __toCommonJS(errors_exports)), "src/base/load-module.ts": () => (init_load_module(), __toCommonJS(load_module_exports)), "src/base/recent-results.ts": () => (init_recent_results(), __toCommonJS(recent_results_exports)), "src/base/text.ts": () => (init_text(), __toCommonJS(text_exports)), "src/base/tune-node.ts": () => (init_tune_node(), __toCommonJS(tune_node_exports)), "src/base/version.ts": () => (init_version(), __toCommonJS(version_exports)), "src/base/write-file.ts": () => (init_write_file(), __toCommonJS(write_file_exports)), "src/cli/main.ts": () => (init_main(), __toCommonJS(main_exports)) };
