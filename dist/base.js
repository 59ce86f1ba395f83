var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// src/archive/entries.ts
var entries_exports = {};
__export(entries_exports, {
  MAX_SHARED_BYTES: () => MAX_SHARED_BYTES,
  SIDECAR_SUFFIX: () => SIDECAR_SUFFIX,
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
var MAX_SHARED_BYTES, LITTER, NOT_NORMAL, SIDECAR_SUFFIX;
var init_entries = __esm({
  "src/archive/entries.ts"() {
    "use strict";
    init_errors();
    MAX_SHARED_BYTES = 8 * 1024 * 1024;
    LITTER = /(?:^|\/)(?:__MACOSX\/|\._|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;
    NOT_NORMAL = /[^ -[\]-~]|(?:^|\/)\.{0,2}(?:\/|$)/;
    SIDECAR_SUFFIX = ".flow.yaml";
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
  isRootName: () => isRootName,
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
function isRootName(name) {
  return name === "icspackage" || name === "project";
}
function unpackedFolderOf(root) {
  return isRootName(baseName(root)) ? folderOf(root) : root;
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

// elsewhere:src/platform/hash.ts
var sha256;
var init_hash = __esm({
  "elsewhere:src/platform/hash.ts"() {
    ({ sha256 } = require("./main.js")["src/platform/hash.ts"]());
  }
});

// src/base/digest.ts
var digest_exports = {};
__export(digest_exports, {
  digest: () => digest
});
function digest(content, length = 8) {
  return sha256(content).slice(0, length);
}
var init_digest = __esm({
  "src/base/digest.ts"() {
    "use strict";
    init_hash();
  }
});

// elsewhere:src/platform/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/platform/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/platform/load-module.ts"]());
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

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// src/base/look-alikes.ts
var look_alikes_exports = {};
__export(look_alikes_exports, {
  hasMisleadingCharacter: () => hasMisleadingCharacter,
  spellMisleading: () => spellMisleading
});
function hasMisleadingCharacter(text) {
  return hasInvisibleCharacter(text) || text.search(STRAY_TWIN) >= 0;
}
function spellMisleading(text) {
  return spellInvisible(text.replace(STRAY_TWIN, (letter) => `\\u0${letter.charCodeAt(0).toString(16)}`));
}
var TWIN, STRAY_TWIN;
var init_look_alikes = __esm({
  "src/base/look-alikes.ts"() {
    "use strict";
    init_text();
    TWIN = String.raw`[\u0391\u0392\u0395-\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7\u03bf\u0405\u0406\u0408\u0410\u0412\u0415\u041a\u041c-\u041e\u0420-\u0422\u0425\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0455\u0456\u0458]`;
    STRAY_TWIN = new RegExp(String.raw`${TWIN}(?:(?=[A-Za-z])|(?<=(?<!\\)[A-Za-z].))`, "g");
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

// src/base/some-of.ts
var some_of_exports = {};
__export(some_of_exports, {
  someOf: () => someOf
});
function someOf(names) {
  const all = [...new Set(names)];
  const shown = all.length > MOST_NAMES + 1 ? [...all.slice(0, MOST_NAMES), `${all.length - MOST_NAMES} more`] : all;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join();
}
var MOST_NAMES;
var init_some_of = __esm({
  "src/base/some-of.ts"() {
    "use strict";
    MOST_NAMES = 3;
  }
});

// src/base/spelling.ts
var spelling_exports = {};
__export(spelling_exports, {
  isSlipFor: () => isSlipFor,
  nearMatch: () => nearMatch
});
function isSlipFor(first, second) {
  const [a, b] = [plain(first), plain(second)];
  if (a === b) return first !== second;
  if (Math.min(a.length, b.length) < 5 || Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const [restA, restB] = [a.slice(start), b.slice(start)];
  if (/^\d/.test(restA) || /^\d/.test(restB) || start === 0 || Math.max(restA.length, restB.length) <= 1) return false;
  const isSwap = restA[0] === restB[1] && restA[1] === restB[0] && restA.slice(2) === restB.slice(2);
  return isSwap || restA.slice(1) === restB || restB.slice(1) === restA || restA.slice(1) === restB.slice(1);
}
function nearMatch(name, choices) {
  const { distance } = loadModule("fastest-levenshtein");
  const distances = choices.map((choice) => distance(plain(name), plain(choice)));
  const least = distances.reduce((a, b) => Math.min(a, b), Math.max(1, Math.floor(name.length / 3)));
  return choices[distances.indexOf(least)];
}
var plain;
var init_spelling = __esm({
  "src/base/spelling.ts"() {
    "use strict";
    init_load_module();
    plain = (name) => name.toLowerCase().replace(/[_.-]/g, "");
  }
});

// src/cli/arguments.ts
var arguments_exports = {};
__export(arguments_exports, {
  cacWith: () => cacWith,
  parseArguments: () => parseArguments
});
function cacWith(commands) {
  const cli = (0, import_cac.cac)("iarlint");
  for (const [usage, { summary, options = {}, examples }] of commands) {
    const registered = cli.command(usage, summary);
    for (const [flag, help] of Object.entries(options)) registered.option(flag, help);
    for (const { config } of registered.options) delete config.default;
    for (const example of examples) registered.example(`  iarlint ${example}`);
  }
  return cli;
}
function guarded(words, flags) {
  const flagOf = (word = "") => flags.find(({ rawName }) => rawName.split(" ")[0] === word);
  const isValue = (index) => flagOf(words[index - 1])?.required === true;
  const end = words.findIndex((word, index) => word === "--" && !isValue(index));
  return words.flatMap((word, index) => {
    if (index === end) return [];
    if (!/^-./s.test(word) || isValue(index) || end >= 0 && index > end) return MARK + word;
    if (flagOf(word)?.isBoolean) return flagOf(word).negated ? word : `--${flagOf(word).name}`;
    return flagOf(word.split("=")[0])?.required ? word.replace("=", `=${MARK}`) : word;
  });
}
function parseArguments(name, command2, words) {
  const cli = cacWith([[`${name} ${command2.arguments ?? ""}`, command2]]);
  const parser = cli.commands[0];
  const { args, options } = cli.parse(["", "", name, ...guarded(words, parser.options)], { run: false });
  try {
    parser.checkUnknownOptions();
    parser.checkOptionValue();
    parser.checkRequiredArgs();
    if (args.length > parser.args.length && !parser.args.at(-1)?.variadic) throw new Error("too many arguments");
  } catch (error) {
    throw new UserError(`${messageOf(error)}. Run "iarlint ${name} --help" for usage.`);
  }
  const unmarked = (word) => String(word).replace(MARK, "");
  const values = {};
  for (const [key, given] of Object.entries(options)) {
    if (command2.repeatable?.includes(key)) {
      values[key] = [given].flat().map((word) => unmarked(word));
      continue;
    }
    const value = Array.isArray(given) ? given.at(-1) : given;
    if (value === true) values[key] = true;
    else if (value === false) values[`no${key[0].toUpperCase()}${key.slice(1)}`] = true;
    else if (typeof value === "string") values[key] = unmarked(value);
  }
  return [args.map(unmarked), values];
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

// elsewhere:src/cli/io.ts
var deliver, formatOption, print, textOption, wantsColour, warn;
var init_io = __esm({
  "elsewhere:src/cli/io.ts"() {
    ({ deliver, formatOption, print, textOption, wantsColour, warn } = require("./main.js")["src/cli/io.ts"]());
  }
});

// elsewhere:src/workspace/revision-paths.ts
var revision_paths_exports = {};
__export(revision_paths_exports, {
  atLeastOneExportIn: () => atLeastOneExportIn,
  findExportsAnywhere: () => findExportsAnywhere,
  oneExportIn: () => oneExportIn,
  revisionPathIn: () => revisionPathIn
});
var atLeastOneExportIn, findExportsAnywhere, oneExportIn, revisionPathIn;
var init_revision_paths = __esm({
  "elsewhere:src/workspace/revision-paths.ts"() {
    ({ atLeastOneExportIn, findExportsAnywhere, oneExportIn, revisionPathIn } = require("./git.js")["src/workspace/revision-paths.ts"]());
  }
});

// elsewhere:src/report/diagram/flow-page.ts
var flow_page_exports = {};
__export(flow_page_exports, {
  drawFlow: () => drawFlow,
  drawingHtml: () => drawingHtml,
  flowSections: () => flowSections
});
var drawFlow, drawingHtml, flowSections;
var init_flow_page = __esm({
  "elsewhere:src/report/diagram/flow-page.ts"() {
    ({ drawFlow, drawingHtml, flowSections } = require("./pages.js")["src/report/diagram/flow-page.ts"]());
  }
});

// src/cli/commands/flow.ts
var flow_exports = {};
__export(flow_exports, {
  command: () => command
});
var command;
var init_flow = __esm({
  "src/cli/commands/flow.ts"() {
    "use strict";
    init_text();
    init_yaml();
    init_read();
    init_io();
    command = {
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
        "flow main:orders/ORDER_SYNC.iar",
        "flow orders.car --format html --output orders.html"
      ],
      async run([path], options) {
        const format = options.json ? "json" : formatOption(options, ["yaml", "json", "html"]);
        const reading = { schemas: options.schemas === true };
        const stored = path.includes(":") ? (await Promise.resolve().then(() => (init_revision_paths(), revision_paths_exports))).oneExportIn(path, process.cwd()) : void 0;
        const model = stored ? stored.read(reading) : readExportAt(path, reading);
        if (format === "html") deliver((await Promise.resolve().then(() => (init_flow_page(), flow_page_exports))).drawFlow(model), options);
        else deliver(format === "json" ? toJson(model.flow) : renderFlow(model.flow).text, options);
        return 0;
      }
    };
  }
});

// elsewhere:src/cli/registry.ts
var COMMANDS;
var init_registry = __esm({
  "elsewhere:src/cli/registry.ts"() {
    ({ COMMANDS } = require("./main.js")["src/cli/registry.ts"]());
  }
});

// src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  printCommandHelp: () => printCommandHelp,
  printOverview: () => printOverview
});
function printHelp(page, before, after = []) {
  const plain2 = (body) => ({ body });
  page.cli.globalCommand.helpCallback = (sections) => [
    ...before.map(plain2),
    ...sections.filter(({ title = "" }) => ["Commands", "Options", "Examples"].includes(title)).map(({ title, body }) => ({ title, body: body.replace(/ $/gm, "") })),
    ...after.map(plain2)
  ];
  page.outputHelp();
}
function printCommandHelp(name, command2) {
  const usage = ["iarlint", name, command2.arguments, command2.options && "[options]"].filter(Boolean).join(" ");
  printHelp(cacWith([[name, command2]]).commands[0], [command2.summary, `Usage: ${usage}`]);
}
async function printOverview() {
  const commands = await Promise.all(
    [...COMMANDS].map(async ([name, load]) => [name, (await load()).command])
  );
  const page = cacWith(commands).example(EXAMPLES).globalCommand;
  printHelp(page, [ABOUT, "Usage: iarlint <command> [options]"], [EXIT_CODES]);
}
var ABOUT, EXIT_CODES, EXAMPLES;
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    init_arguments();
    init_registry();
    ABOUT = "Readable git diffs and lint for Oracle Integration exports (.iar, .par, .car).";
    EXIT_CODES = "Exit codes: 0 clean; 1 errors found, stale sidecars, or differences under --exit-code; 2 bad usage, config or input.";
    EXAMPLES = `  iarlint install            make "git diff" read the exports in this repository
  iarlint lint               check every export
  iarlint diff HEAD~1..HEAD  what the last commit changed, step by step
  iarlint <command> --help   the options of one command`;
  }
});

// src/cli/print-line.ts
var print_line_exports = {};
__export(print_line_exports, {
  printLine: () => printLine
});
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

// src/cli/progress.ts
var progress_exports = {};
__export(progress_exports, {
  progressLine: () => progressLine
});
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

// src/platform/bytes.ts
var bytes_exports = {};
__export(bytes_exports, {
  crc32: () => import_node_zlib2.crc32,
  inflate: () => inflate,
  isAscii: () => import_node_buffer.isAscii,
  isUtf8: () => import_node_buffer.isUtf8
});
function inflate(packed, size) {
  return (0, import_node_zlib.inflateRawSync)(packed, { maxOutputLength: Math.max(size, 1), chunkSize: Math.max(size + 1, 64) });
}
var import_node_zlib, import_node_buffer, import_node_zlib2;
var init_bytes = __esm({
  "src/platform/bytes.ts"() {
    "use strict";
    import_node_zlib = require("node:zlib");
    import_node_buffer = require("node:buffer");
    import_node_zlib2 = require("node:zlib");
  }
});

// elsewhere:src/platform/blocking.ts
var pause, whenReady;
var init_blocking = __esm({
  "elsewhere:src/platform/blocking.ts"() {
    ({ pause, whenReady } = require("./main.js")["src/platform/blocking.ts"]());
  }
});

// src/platform/files.ts
var files_exports = {};
__export(files_exports, {
  canonicalPath: () => canonicalPath,
  chunksOf: () => chunksOf,
  isFile: () => isFile,
  isInputTerminal: () => isInputTerminal,
  listFolder: () => listFolder,
  readFile: () => readFile,
  readLink: () => readLink,
  realPath: () => realPath,
  statusOf: () => statusOf
});
function kindOf(entry) {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "other";
}
function statusOf(path, followsLinks = true) {
  const status = followsLinks ? (0, import_node_fs.statSync)(path) : (0, import_node_fs.lstatSync)(path);
  return { kind: kindOf(status), size: status.size };
}
function isFile(path) {
  try {
    return (0, import_node_fs.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function listFolder(path) {
  return (0, import_node_fs.readdirSync)(path, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
}
function isInputTerminal() {
  return (0, import_node_fs.fstatSync)(0).isCharacterDevice() && Boolean(process.stdin.isTTY);
}
function* chunksOf(path) {
  const descriptor = path === "-" ? 0 : (0, import_node_fs.openSync)(path, "r");
  const chunk = Buffer.allocUnsafe(CHUNK);
  try {
    for (let length = readChunk(descriptor, chunk); length > 0; length = readChunk(descriptor, chunk)) {
      yield Buffer.from(chunk.subarray(0, length));
    }
  } finally {
    if (path !== "-") (0, import_node_fs.closeSync)(descriptor);
  }
}
function readChunk(descriptor, chunk) {
  try {
    return whenReady(() => (0, import_node_fs.readSync)(descriptor, chunk));
  } catch (error) {
    if (error.code === "EOF") return 0;
    throw error;
  }
}
var import_node_fs, CHUNK, readFile, readLink, realPath, canonicalPath;
var init_files = __esm({
  "src/platform/files.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_blocking();
    CHUNK = 1 << 20;
    readFile = import_node_fs.readFileSync;
    readLink = import_node_fs.readlinkSync;
    realPath = import_node_fs.realpathSync;
    canonicalPath = import_node_fs.realpathSync.native;
  }
});

// src/platform/paths.ts
var paths_exports = {};
__export(paths_exports, {
  basename: () => import_node_path2.basename,
  dirname: () => import_node_path2.dirname,
  join: () => import_node_path2.join,
  relative: () => import_node_path2.relative,
  resolve: () => import_node_path2.resolve,
  sep: () => import_node_path2.sep,
  urlOfPath: () => urlOfPath
});
function urlOfPath(path) {
  return (0, import_node_path.isAbsolute)(path) ? (0, import_node_url.pathToFileURL)(path).href : path.split("/").map(encodeURIComponent).join("/");
}
var import_node_path, import_node_url, import_node_path2;
var init_paths = __esm({
  "src/platform/paths.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_node_url = require("node:url");
    import_node_path2 = require("node:path");
  }
});

// elsewhere:src/platform/installation.ts
var IS_EXECUTABLE, rulesManual;
var init_installation = __esm({
  "elsewhere:src/platform/installation.ts"() {
    ({ IS_EXECUTABLE, rulesManual } = require("./main.js")["src/platform/installation.ts"]());
  }
});

// src/platform/user-modules.ts
var user_modules_exports = {};
__export(user_modules_exports, {
  findPackage: () => findPackage,
  importFile: () => importFile
});
function findPackage(name, from) {
  try {
    const found = (0, import_node_module.createRequire)(from).resolve(name);
    return (0, import_node_path3.isAbsolute)(found) ? found : void 0;
  } catch {
    return void 0;
  }
}
function lendLibrary() {
  isLent = true;
  const names = Object.keys((0, import_node_module.createRequire)(process.execPath)("iarlint"));
  const url = asUrl(`import { createRequire } from 'node:module';
    const library = createRequire(process.execPath)('iarlint');
    export default library;
    export const { ${names.join(", ")} } = library;`);
  const hook = `export const resolve = (name, context, next) => name === 'iarlint'
    ? next(name, context).catch(() => ({ url: ${JSON.stringify(url)}, shortCircuit: true }))
    : next(name, context);`;
  (0, import_node_module.register)(asUrl(hook));
}
async function importFile(path) {
  if (IS_EXECUTABLE && !isLent) lendLibrary();
  return loadModule("cosmiconfig").defaultLoaders[".js"](path, "");
}
var import_node_module, import_node_path3, asUrl, isLent;
var init_user_modules = __esm({
  "src/platform/user-modules.ts"() {
    "use strict";
    import_node_module = require("node:module");
    import_node_path3 = require("node:path");
    init_installation();
    init_load_module();
    asUrl = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
    isLent = false;
  }
});

// elsewhere:src/archive/not-zip.ts
var HEAD_BYTES, isParameterText, mayBeParameterFile, notZipError;
var init_not_zip = __esm({
  "elsewhere:src/archive/not-zip.ts"() {
    ({ HEAD_BYTES, isParameterText, mayBeParameterFile, notZipError } = require("./reader.js")["src/archive/not-zip.ts"]());
  }
});

// elsewhere:src/archive/text.ts
var decodeText, isBinary, isUtf16;
var init_text2 = __esm({
  "elsewhere:src/archive/text.ts"() {
    ({ decodeText, isBinary, isUtf16 } = require("./reader.js")["src/archive/text.ts"]());
  }
});

// src/workspace/textconv-reading.ts
var textconv_reading_exports = {};
__export(textconv_reading_exports, {
  flowTextOf: () => flowTextOf,
  parameterTextAt: () => parameterTextAt,
  textOfUnreadable: () => textOfUnreadable
});
function flowTextOf(path, bytes) {
  return renderFlow((bytes ? readExport(bytes) : readExportAt(path)).flow).text;
}
async function textOfUnreadable(path, error) {
  const text = parameterTextAt(path);
  if (text !== void 0) return text;
  const unreadable = error instanceof InputError ? `This file ${error.reason}` : messageOf(error);
  return toYaml({ unreadable, digest: await digestOfFile(path) });
}
function parameterTextAt(path, name = path) {
  try {
    const bytes = mayBeParameterFile(name) ? (0, import_node_fs2.readFileSync)(path) : void 0;
    if (!bytes || !isParameterText(bytes)) return void 0;
    return bytes.includes(0) ? decodeText(bytes).text : bytes;
  } catch {
    return void 0;
  }
}
async function digestOfFile(path) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  try {
    for await (const chunk of (0, import_node_fs2.createReadStream)(path)) hash.update(chunk);
  } catch {
    return void 0;
  }
  return digest(hash.digest());
}
var import_node_crypto, import_node_fs2;
var init_textconv_reading = __esm({
  "src/workspace/textconv-reading.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs2 = require("node:fs");
    init_not_zip();
    init_text2();
    init_digest();
    init_errors();
    init_yaml();
    init_read();
  }
});

// base
module.exports = { "src/archive/entries.ts": () => (init_entries(), __toCommonJS(entries_exports)), "src/archive/roots.ts": () => (init_roots(), __toCommonJS(roots_exports)), "src/base/digest.ts": () => (init_digest(), __toCommonJS(digest_exports)), "src/base/edits.ts": () => (init_edits(), __toCommonJS(edits_exports)), "src/base/look-alikes.ts": () => (init_look_alikes(), __toCommonJS(look_alikes_exports)), "src/base/recent-results.ts": () => (init_recent_results(), __toCommonJS(recent_results_exports)), "src/base/some-of.ts": () => (init_some_of(), __toCommonJS(some_of_exports)), "src/base/spelling.ts": () => (init_spelling(), __toCommonJS(spelling_exports)), "src/cli/arguments.ts": () => (init_arguments(), __toCommonJS(arguments_exports)), "src/cli/commands/flow.ts": () => (init_flow(), __toCommonJS(flow_exports)), "src/cli/help.ts": () => (init_help(), __toCommonJS(help_exports)), "src/cli/print-line.ts": () => (init_print_line(), __toCommonJS(print_line_exports)), "src/cli/progress.ts": () => (init_progress(), __toCommonJS(progress_exports)), "src/platform/bytes.ts": () => (init_bytes(), __toCommonJS(bytes_exports)), "src/platform/files.ts": () => (init_files(), __toCommonJS(files_exports)), "src/platform/paths.ts": () => (init_paths(), __toCommonJS(paths_exports)), "src/platform/user-modules.ts": () => (init_user_modules(), __toCommonJS(user_modules_exports)), "src/workspace/textconv-reading.ts": () => (init_textconv_reading(), __toCommonJS(textconv_reading_exports)) };
