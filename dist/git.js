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

// elsewhere:src/workspace/conflicts/find.ts
var findConflicts;
var init_find = __esm({
  "elsewhere:src/workspace/conflicts/find.ts"() {
    ({ findConflicts } = require("./conflicts.js")["src/workspace/conflicts/find.ts"]());
  }
});

// elsewhere:src/cli/io.ts
var deliver, formatOption, print, textOption, wantsColour, warn;
var init_io = __esm({
  "elsewhere:src/cli/io.ts"() {
    ({ deliver, formatOption, print, textOption, wantsColour, warn } = require("./main.js")["src/cli/io.ts"]());
  }
});

// elsewhere:src/report/conflicts/json.ts
var json_exports = {};
__export(json_exports, {
  conflictsAsJson: () => conflictsAsJson
});
var conflictsAsJson;
var init_json = __esm({
  "elsewhere:src/report/conflicts/json.ts"() {
    ({ conflictsAsJson } = require("./conflicts.js")["src/report/conflicts/json.ts"]());
  }
});

// elsewhere:src/report/conflicts/html.ts
var html_exports = {};
__export(html_exports, {
  conflictsAsHtml: () => conflictsAsHtml
});
var conflictsAsHtml;
var init_html = __esm({
  "elsewhere:src/report/conflicts/html.ts"() {
    ({ conflictsAsHtml } = require("./conflicts.js")["src/report/conflicts/html.ts"]());
  }
});

// elsewhere:src/report/conflicts/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  conflictsAsMarkdown: () => conflictsAsMarkdown
});
var conflictsAsMarkdown;
var init_markdown = __esm({
  "elsewhere:src/report/conflicts/markdown.ts"() {
    ({ conflictsAsMarkdown } = require("./conflicts.js")["src/report/conflicts/markdown.ts"]());
  }
});

// elsewhere:src/report/conflicts/text.ts
var text_exports = {};
__export(text_exports, {
  conflictsAsText: () => conflictsAsText
});
var conflictsAsText;
var init_text = __esm({
  "elsewhere:src/report/conflicts/text.ts"() {
    ({ conflictsAsText } = require("./conflicts.js")["src/report/conflicts/text.ts"]());
  }
});

// src/cli/commands/conflicts.ts
var conflicts_exports = {};
__export(conflicts_exports, {
  command: () => command
});
async function report(found, format, options) {
  if (format === "json") return (await Promise.resolve().then(() => (init_json(), json_exports))).conflictsAsJson(found);
  if (format === "html") return (await Promise.resolve().then(() => (init_html(), html_exports))).conflictsAsHtml(found);
  if (format === "markdown") return (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).conflictsAsMarkdown(found);
  return (await Promise.resolve().then(() => (init_text(), text_exports))).conflictsAsText(found, wantsColour(options));
}
var FORMATS, command;
var init_conflicts = __esm({
  "src/cli/commands/conflicts.ts"() {
    "use strict";
    init_find();
    init_io();
    FORMATS = ["text", "markdown", "json", "html"];
    command = {
      arguments: "[...paths]",
      summary: "In a merge or rebase: what each side changed in an export, where they collide, and what to do",
      options: {
        "--format <format>": "text (the default), markdown, json or html",
        "--output <file>": "Write the report to a file"
      },
      examples: ["conflicts", "conflicts orders/ORDER_SYNC.iar", "conflicts --format html --output conflicts.html"],
      async run(paths, options) {
        const format = formatOption(options, FORMATS);
        const found = findConflicts(paths, process.cwd());
        deliver(await report(found, format, options), options);
        return found.conflicts.some(({ unreadable }) => unreadable.length > 0) ? 2 : 0;
      }
    };
  }
});

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/diff/changes.ts
var CHANGE_TYPES, DIFF_FORMAT, hasChanges, lastPathOf;
var init_changes = __esm({
  "elsewhere:src/diff/changes.ts"() {
    ({ CHANGE_TYPES, DIFF_FORMAT, hasChanges, lastPathOf } = require("./diff.js")["src/diff/changes.ts"]());
  }
});

// elsewhere:src/report/changes/formats.ts
var formats_exports = {};
__export(formats_exports, {
  CHANGE_FORMATS: () => CHANGE_FORMATS,
  changeReport: () => changeReport
});
var CHANGE_FORMATS, changeReport;
var init_formats = __esm({
  "elsewhere:src/report/changes/formats.ts"() {
    ({ CHANGE_FORMATS, changeReport } = require("./diff.js")["src/report/changes/formats.ts"]());
  }
});

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./base.js")["src/archive/entries.ts"]());
  }
});

// src/disk/inspect.ts
var inspect_exports = {};
__export(inspect_exports, {
  headOfFile: () => headOfFile,
  kindOfTarget: () => kindOfTarget,
  kindOnDisk: () => kindOnDisk
});
function kindOnDisk(location) {
  try {
    const stats = (0, import_node_fs.lstatSync)(location);
    return stats.isFile() ? "file" : stats.isSymbolicLink() ? "link" : "other";
  } catch {
    return void 0;
  }
}
function kindOfTarget(location) {
  try {
    return (0, import_node_fs.statSync)(location).isDirectory() ? "folder" : "file";
  } catch {
    return void 0;
  }
}
function headOfFile(location, length) {
  const [head, descriptor] = [Buffer.alloc(length), (0, import_node_fs.openSync)(location, "r")];
  try {
    return head.subarray(0, (0, import_node_fs.readSync)(descriptor, head));
  } finally {
    (0, import_node_fs.closeSync)(descriptor);
  }
}
var import_node_fs;
var init_inspect = __esm({
  "src/disk/inspect.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
  }
});

// elsewhere:src/git/run.ts
var Git, GitMissingError, nulTerminated;
var init_run = __esm({
  "elsewhere:src/git/run.ts"() {
    ({ Git, GitMissingError, nulTerminated } = require("./main.js")["src/git/run.ts"]());
  }
});

// src/git/repository.ts
var repository_exports = {};
__export(repository_exports, {
  RefusedRepositoryError: () => RefusedRepositoryError,
  Repository: () => Repository,
  findRepository: () => findRepository,
  openRepository: () => openRepository,
  openTrustedRepository: () => openTrustedRepository,
  withoutLinks: () => withoutLinks
});
function withoutLinks(path) {
  try {
    return import_node_fs2.realpathSync.native(path);
  } catch {
    return (0, import_node_path.dirname)(path) === path ? path : (0, import_node_path.join)(withoutLinks((0, import_node_path.dirname)(path)), (0, import_node_path.basename)(path));
  }
}
function openRepository(cwd) {
  const here = naming(cwd, () => import_node_fs2.realpathSync.native(cwd));
  const { ok, output, complaint } = new Git(here).attempt(["rev-parse", "--show-toplevel"], { env: { LC_ALL: "C" } });
  if (!ok) {
    if (!/not a git repository|must be run in a work tree/.test(complaint))
      throw new RefusedRepositoryError(`git cannot open the repository at ${cwd}: ${complaint}`);
    throw new UserError(
      `${cwd} is not inside a git work tree. Change to the folder of your repository, or run "git init".`
    );
  }
  const root = withoutLinks((0, import_node_path.resolve)(output.toString().replace(/\n$/, "")));
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return new Repository(root, here, {
    ...GIT_DIR && { GIT_DIR: (0, import_node_path.resolve)(here, GIT_DIR) },
    ...GIT_WORK_TREE && { GIT_WORK_TREE: root }
  });
}
function openTrustedRepository(cwd, trusted) {
  try {
    return openRepository(cwd);
  } catch (error) {
    if (!(error instanceof RefusedRepositoryError) || !trusted) throw error;
    const [here, top] = [withoutLinks(cwd), withoutLinks(trusted)];
    for (let root = here; root === top || root.startsWith(top + import_node_path.sep); root = (0, import_node_path.dirname)(root)) {
      if (!kindOnDisk((0, import_node_path.join)(root, ".git"))) continue;
      const repository = new Repository(root, here, { GIT_DIR: (0, import_node_path.join)(root, ".git"), GIT_WORK_TREE: root });
      if (repository.attempt(["rev-parse", "--git-dir"]).ok) return repository;
      break;
    }
    throw error;
  }
}
function findRepository(cwd) {
  try {
    return openRepository(cwd);
  } catch (error) {
    if (error instanceof UserError) return void 0;
    throw error;
  }
}
var import_node_fs2, import_node_path, RefusedRepositoryError, Repository;
var init_repository = __esm({
  "src/git/repository.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    init_errors();
    init_inspect();
    init_run();
    RefusedRepositoryError = class extends UserError {
    };
    Repository = class extends Git {
      /**
       * @param root The top of the work tree.
       * @param cwd Where the user stands. Paths that they type are relative to it.
       */
      constructor(root, cwd, env) {
        super(root, env);
        this.root = root;
        this.cwd = cwd;
      }
      root;
      cwd;
      /** Where git keeps one of its own files, such as `hooks`, whatever the config and the kind of work tree. */
      gitPath(name) {
        return (0, import_node_path.resolve)(this.root, this.run(["rev-parse", "--git-path", name]).toString().replace(/\n$/, ""));
      }
      /** The git folder that linked work trees share. */
      commonFolder() {
        return (0, import_node_path.resolve)(this.root, this.run(["rev-parse", "--git-common-dir"]).toString().replace(/\n$/, ""));
      }
      /** A path from the root with forward slashes ('' for the root itself), or undefined if it lies outside. */
      pathOf(given) {
        const location = (0, import_node_path.resolve)(this.cwd, given);
        const inside = (path) => {
          const below = (0, import_node_path.relative)(this.root, path);
          return (0, import_node_path.isAbsolute)(below) || below.split(import_node_path.sep)[0] === ".." ? void 0 : below.split(import_node_path.sep).join("/");
        };
        const real = withoutLinks(location);
        const named = kindOnDisk(location) === "link" ? (0, import_node_path.join)(withoutLinks((0, import_node_path.dirname)(location)), (0, import_node_path.basename)(location)) : real;
        return inside(named) ?? inside(location) ?? inside(real);
      }
    };
  }
});

// src/git/revisions.ts
var revisions_exports = {};
__export(revisions_exports, {
  findRevision: () => findRevision,
  headSide: () => headSide,
  isShallow: () => isShallow,
  mergeBase: () => mergeBase,
  resolveRevision: () => resolveRevision
});
function findRevision(repository, revision) {
  if (/^[-^]/.test(revision)) return void 0;
  const parse = (name) => repository.ask(["rev-parse", "--verify", "--quiet", name]);
  return parse(revision.startsWith(":/") ? revision : `${revision}^{commit}`);
}
function resolveRevision(repository, revision) {
  const id = findRevision(repository, revision);
  if (id !== void 0) return id;
  const advice = isShallow(repository) ? DEEPEN : 'Check the name with "git log --oneline --all".';
  throw new UserError(`"${revision}" is not a commit, branch or tag of this repository. ${advice}`);
}
function mergeBase(repository, one, other) {
  const base = repository.ask(["merge-base", resolveRevision(repository, one), resolveRevision(repository, other)]);
  if (base !== void 0) return base;
  const advice = isShallow(repository) ? DEEPEN : `Compare them directly, as ${one}..${other}.`;
  throw new UserError(`"${one}" and "${other}" have no commit in common. ${advice}`);
}
function headSide(repository) {
  const revision = findRevision(repository, "HEAD");
  return revision === void 0 ? { kind: "empty" } : { kind: "revision", revision };
}
function isShallow(repository) {
  return repository.ask(["rev-parse", "--is-shallow-repository"]) === "true";
}
var DEEPEN;
var init_revisions = __esm({
  "src/git/revisions.ts"() {
    "use strict";
    init_errors();
    DEEPEN = 'This clone is shallow: run "git fetch --unshallow", or check out with more history.';
  }
});

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/diff/diff.ts
var diffExports, isBundle;
var init_diff = __esm({
  "elsewhere:src/diff/diff.ts"() {
    ({ diffExports, isBundle } = require("./diff.js")["src/diff/diff.ts"]());
  }
});

// elsewhere:src/diff/file-names.ts
var familyOf, isDeployment;
var init_file_names = __esm({
  "elsewhere:src/diff/file-names.ts"() {
    ({ familyOf, isDeployment } = require("./diff.js")["src/diff/file-names.ts"]());
  }
});

// elsewhere:src/diff/file-pairs.ts
var diffFiles;
var init_file_pairs = __esm({
  "elsewhere:src/diff/file-pairs.ts"() {
    ({ diffFiles } = require("./diff.js")["src/diff/file-pairs.ts"]());
  }
});

// src/git/history.ts
function lastTouches(repository, tip, pathspec, added = false) {
  const settings = ["-c", "log.showSignature=false", "-c", "log.showRoot=true", "-c", "log.follow=false"];
  const format = ["--format=/%H %P", "-z", "--name-only", "--no-renames", "-c", ...added ? ["--diff-filter=A"] : []];
  const records = repository.ask([...settings, "log", ...format, tip, "--", pathspec])?.split("\0") ?? [];
  const touches = /* @__PURE__ */ new Map();
  let touch;
  for (const record2 of records.map((text) => text.replace(/^\n/, ""))) {
    if (record2.startsWith("/")) {
      const [commit = "", parent] = record2.slice(1).split(" ");
      touch = { commit, age: (touch?.age ?? -1) + 1, hasParent: Boolean(parent) };
    } else if (touch && record2 && !touches.has(record2)) touches.set(record2, touch);
  }
  return touches;
}
var init_history = __esm({
  "src/git/history.ts"() {
    "use strict";
  }
});

// elsewhere:src/archive/load.ts
var load;
var init_load = __esm({
  "elsewhere:src/archive/load.ts"() {
    ({ load } = require("./reader.js")["src/archive/load.ts"]());
  }
});

// elsewhere:src/archive/limits.ts
var Budget, LimitError, MAX_DEPTH, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, maxBytes, maxNodes, tooDeep, tooManyNodes;
var init_limits = __esm({
  "elsewhere:src/archive/limits.ts"() {
    ({ Budget, LimitError, MAX_DEPTH, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, maxBytes, maxNodes, tooDeep, tooManyNodes } = require("./main.js")["src/archive/limits.ts"]());
  }
});

// src/git/check-attributes.ts
var check_attributes_exports = {};
__export(check_attributes_exports, {
  attributesOf: () => attributesOf
});
function attributesOf(git, names, paths) {
  const found = /* @__PURE__ */ new Map();
  if (paths.length === 0) return found;
  const fields = git.list(["check-attr", "-z", "--stdin", ...names], { input: nulTerminated(paths) });
  for (let index = 0; index < fields.length; index += 3) {
    const [path, name, value] = fields.slice(index, index + 3);
    if (value !== "unspecified") found.set(path, { ...found.get(path), [name]: value });
  }
  return found;
}
var init_check_attributes = __esm({
  "src/git/check-attributes.ts"() {
    "use strict";
    init_run();
  }
});

// src/git/blobs.ts
var blobs_exports = {};
__export(blobs_exports, {
  readBlobs: () => readBlobs,
  readListedFile: () => readListedFile,
  readListedFiles: () => readListedFiles,
  readerOf: () => readerOf,
  sizesOf: () => sizesOf
});
function catFile(repository, words, options) {
  const { ok, output, complaint } = repository.attempt(["cat-file", ...words], { ...options, maxBytes: maxBytes() });
  new Budget().spend(output.length);
  if (ok) return output;
  if (/\blfs\b/.test(complaint)) throw new InputError(NOT_IN_LFS, void 0, "lfs");
  const isPartial = repository.ask(["config", "--get-regexp", "^remote\\..*\\.promisor$", "true"]) !== void 0;
  const reason = isPartial ? NOT_IN_CLONE : `git cannot read it (${complaint}). Run "git fetch", then "git fsck".`;
  throw new InputError(reason, void 0, "unfetched");
}
function readListedFile(repository, file) {
  if (!file.onDisk) return catFile(repository, ["--filters", `--path=${file.path}`, file.id]);
  const location = (0, import_node_path2.join)(repository.root, file.path);
  if (file.isLink) return Buffer.from((0, import_node_fs3.readlinkSync)(location));
  new Budget().spend((0, import_node_fs3.lstatSync)(location).size);
  return (0, import_node_fs3.readFileSync)(location);
}
function readListedFiles(repository, files) {
  const plain = readUnfiltered(repository, files);
  const budget = new Budget();
  return files.map((file) => {
    const content = plain.get(file) ?? readListedFile(repository, file);
    budget.spend(content.length);
    return content;
  });
}
function readerOf(repository, files) {
  const positions = new Map(files.map((file, index) => [file, index]));
  let [ahead, expected, fetchedUpTo] = [/* @__PURE__ */ new Map(), -1, 0];
  return (file) => {
    const position = positions.get(file);
    if (position === expected && position >= fetchedUpTo && !file.onDisk) {
      const next = fitting(repository, files.slice(position, position + AHEAD_FILES));
      ahead = readUnfiltered(repository, next);
      fetchedUpTo = position + next.length;
    }
    if (position < expected) fetchedUpTo = 0;
    expected = position + 1;
    return ahead.get(file) ?? readListedFile(repository, file);
  };
}
function fitting(repository, files) {
  const stored = files.filter((file) => !file.onDisk);
  const sizes = sizesOf(repository, stored);
  let room = Math.min(AHEAD_BYTES, maxBytes() / 2);
  return stored.filter((_, index) => (room -= sizes[index]) >= 0);
}
function sizesOf(repository, files) {
  const sizes = repository.ask(["cat-file", "--batch-check=%(objectsize)"], { input: idsOf(files) })?.split("\n");
  return files.map((_, index) => Number(sizes?.[index]));
}
function idsOf(files) {
  return files.map((file) => `${file.id}
`).join("");
}
function readUnfiltered(repository, files) {
  const stored = files.filter((file) => !file.onDisk);
  const filtered = attributesOf(
    repository,
    ["filter", "working-tree-encoding"],
    stored.map((file) => file.path)
  );
  return readBlobs(
    repository,
    stored.filter((file) => !filtered.has(file.path))
  );
}
function readBlobs(repository, files) {
  const blobs = /* @__PURE__ */ new Map();
  if (files.length === 0) return blobs;
  const answers = catFile(repository, ["--batch"], { input: idsOf(files) });
  let offset = 0;
  for (const file of files) {
    const start = answers.indexOf("\n", offset) + 1;
    const size = Number(answers.toString("latin1", offset, start).split(" ")[2]);
    if (Number.isNaN(size))
      throw new InputError(`git lacks the content of ${file.path}. Run "git fetch".`, void 0, "unfetched");
    blobs.set(file, answers.subarray(start, start + size));
    offset = start + size + 1;
  }
  return blobs;
}
var import_node_fs3, import_node_path2, NOT_IN_LFS, NOT_IN_CLONE, AHEAD_FILES, AHEAD_BYTES;
var init_blobs = __esm({
  "src/git/blobs.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path2 = require("node:path");
    init_limits();
    init_errors();
    init_check_attributes();
    NOT_IN_LFS = 'is stored in Git LFS, and its content could not be fetched. Install git-lfs and run "git lfs fetch --all".';
    NOT_IN_CLONE = "is not in this partial clone, and git could not fetch it. Connect to the remote and try again.";
    AHEAD_FILES = 64;
    AHEAD_BYTES = 8 << 20;
  }
});

// elsewhere:src/archive/not-zip.ts
var HEAD_BYTES, isParameterText, mayBeParameterFile, notZipError;
var init_not_zip = __esm({
  "elsewhere:src/archive/not-zip.ts"() {
    ({ HEAD_BYTES, isParameterText, mayBeParameterFile, notZipError } = require("./reader.js")["src/archive/not-zip.ts"]());
  }
});

// src/git/lfs-pointer.ts
var lfs_pointer_exports = {};
__export(lfs_pointer_exports, {
  MAX_POINTER_BYTES: () => MAX_POINTER_BYTES,
  lfsPointerIn: () => lfsPointerIn
});
function lfsPointerIn(bytes) {
  const text = bytes.length <= MAX_POINTER_BYTES ? bytes.toString("latin1") : "";
  if (!text.startsWith("version https://git-lfs")) return void 0;
  return {
    size: Number(/^size (\d+)/m.exec(text)?.[1]),
    sha256: /^.*\noid sha256:([\da-f]{64})\nsize \d+\n$/.exec(text)?.[1]
  };
}
var MAX_POINTER_BYTES;
var init_lfs_pointer = __esm({
  "src/git/lfs-pointer.ts"() {
    "use strict";
    MAX_POINTER_BYTES = 1024;
  }
});

// src/git/parameter-files.ts
var parameter_files_exports = {};
__export(parameter_files_exports, {
  isParameterFileAt: () => isParameterFileAt,
  parameterFilesAmong: () => parameterFilesAmong
});
function isParameterFileAt(location) {
  try {
    return mayBeParameterFile(location) && kindOfTarget(location) === "file" && isParameterText(headOfFile(location, HEAD_BYTES));
  } catch {
    return false;
  }
}
function parameterFilesAmong(repository, files) {
  const candidates = files.filter(({ path }) => mayBeParameterFile(path));
  const unknown = candidates.filter(({ onDisk, id }) => !onDisk && !verdicts.has(id));
  const sizes = unknown.length > 0 ? sizesOf(repository, unknown) : [];
  const small = unknown.filter((_, index) => sizes[index] <= LARGEST_STORED);
  for (const { id } of unknown) verdicts.set(id, false);
  for (let start = 0; start < small.length; start += BLOBS_AT_ONCE) {
    const blobs = ifReadable(() => readBlobs(repository, small.slice(start, start + BLOBS_AT_ONCE)));
    for (const [file, blob] of blobs ?? []) verdicts.set(file.id, isParameterBlob(repository, file, blob));
  }
  return new Set(
    candidates.filter(
      ({ onDisk, id, path }) => onDisk ? isParameterFileAt((0, import_node_path3.join)(repository.root, path)) : verdicts.get(id)
    )
  );
}
function isParameterBlob(repository, file, blob) {
  const pointer = lfsPointerIn(blob);
  const content = pointer && pointer.size <= LARGEST_STORED ? ifReadable(() => readListedFile(repository, file)) : blob;
  return content !== void 0 && isParameterText(content);
}
function ifReadable(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}
var import_node_path3, LARGEST_STORED, BLOBS_AT_ONCE, verdicts;
var init_parameter_files = __esm({
  "src/git/parameter-files.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    init_not_zip();
    init_errors();
    init_inspect();
    init_blobs();
    init_lfs_pointer();
    LARGEST_STORED = 512 * 1024;
    BLOBS_AT_ONCE = 32;
    verdicts = /* @__PURE__ */ new Map();
  }
});

// elsewhere:src/oic/read.ts
var readExport, readExportAt;
var init_read = __esm({
  "elsewhere:src/oic/read.ts"() {
    ({ readExport, readExportAt } = require("./reader.js")["src/oic/read.ts"]());
  }
});

// elsewhere:src/platform/files.ts
var canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf;
var init_files = __esm({
  "elsewhere:src/platform/files.ts"() {
    ({ canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf } = require("./base.js")["src/platform/files.ts"]());
  }
});

// elsewhere:src/archive/repository-top.ts
var exportFilter;
var init_repository_top = __esm({
  "elsewhere:src/archive/repository-top.ts"() {
    ({ exportFilter } = require("./reader.js")["src/archive/repository-top.ts"]());
  }
});

// elsewhere:src/archive/roots.ts
var PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf;
var init_roots = __esm({
  "elsewhere:src/archive/roots.ts"() {
    ({ PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf } = require("./base.js")["src/archive/roots.ts"]());
  }
});

// src/workspace/listed-exports.ts
var listed_exports_exports = {};
__export(listed_exports_exports, {
  asExport: () => asExport,
  entryName: () => entryName,
  takeInventory: () => takeInventory
});
function asExport(file) {
  return { path: file.path, isFolder: false, files: [file] };
}
function takeInventory(listing) {
  const files = listing.filter(({ path }) => !path.endsWith(SIDECAR_SUFFIX) && !isLitter(path));
  const isArchive = (file) => hasExportExtension(file.path) && !file.isLink;
  const folders = new Set(findExportFolders(files.map((file) => file.path)));
  const isOfTopExport = folders.has("") ? exportFilter(files.map((file) => file.path)) : void 0;
  const byFolder = groupBy(files, ({ path }) => {
    const folder = enclosingFolder(path, folders);
    return folder === "" && !isOfTopExport(path) ? void 0 : folder;
  });
  const exports2 = [
    ...files.filter(isArchive).map(asExport),
    ...[...folders].map((path) => ({ path, isFolder: true, files: byFolder.get(path) ?? [] }))
  ];
  return {
    exports: sortedBy(exports2, ({ path }) => path),
    others: (byFolder.get(void 0) ?? []).filter((file) => !isArchive(file))
  };
}
function entryName(folder, path) {
  const top = isRootName(baseName(folder)) ? folderOf(folder) : folder;
  return top === "" ? path : path.slice(top.length + 1);
}
var init_listed_exports = __esm({
  "src/workspace/listed-exports.ts"() {
    "use strict";
    init_entries();
    init_repository_top();
    init_roots();
    init_data();
  }
});

// src/workspace/export-ref.ts
var export_ref_exports = {};
__export(export_ref_exports, {
  UNMERGED: () => UNMERGED,
  diskRef: () => diskRef,
  listedRefs: () => listedRefs,
  refusingUnmerged: () => refusingUnmerged,
  unreadableRef: () => unreadableRef,
  withReasons: () => withReasons
});
function listedRefs(repository, found) {
  const named = found.flatMap(({ isFolder, files }) => isFolder ? [] : files);
  const texts = parameterFilesAmong(repository, named);
  const readArchive = readerOf(
    repository,
    named.filter((file) => !texts.has(file))
  );
  return found.filter(({ files }) => !texts.has(files[0])).map((one) => listedRef(repository, one, readArchive));
}
function listedRef(repository, { path, isFolder, files }, readArchive) {
  const nameOf = (file) => normaliseName(entryName(path, file.path));
  const content = () => {
    if (!isFolder) return readArchive(files[0]);
    const contents = readListedFiles(repository, files);
    return new Map(files.map((file, index) => [nameOf(file), contents[index]]));
  };
  const shown = path || ".";
  const ref = {
    path: shown,
    isFolder,
    unmerged: files.some((file) => file.unmerged),
    location: files.some((file) => file.onDisk) ? (0, import_node_path4.join)(repository.root, path) : void 0,
    origin: { repository, files: () => new Map(files.map((file) => [nameOf(file), file])), load: content },
    read: (options) => naming(shown, () => readExport(content(), options))
  };
  return ref.location === void 0 ? refusingUnmerged(ref) : ref;
}
function refusingUnmerged(ref) {
  return ref.unmerged ? { ...ref, read: unreadableRef(ref.path, UNMERGED, "unmerged").read } : ref;
}
function withReasons(ref, reword = ({ reason }) => reason) {
  const read = (options) => {
    try {
      return ref.read(options);
    } catch (error) {
      throw error instanceof InputError ? new InputError(reword(error), ref.path, error.code) : error;
    }
  };
  return { ...ref, read };
}
function diskRef(path, location, isFolder, repository) {
  const origin = repository && { repository, load: () => isFolder || isFile(location) ? load(location) : void 0 };
  return withReasons({ path, isFolder, location, origin, read: (options) => readExportAt(location, options) });
}
function unreadableRef(path, reason, code) {
  const read = () => {
    throw new InputError(reason, path, code);
  };
  return { path, isFolder: false, read };
}
var import_node_path4, UNMERGED;
var init_export_ref = __esm({
  "src/workspace/export-ref.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    init_entries();
    init_load();
    init_errors();
    init_blobs();
    init_parameter_files();
    init_read();
    init_files();
    init_listed_exports();
    UNMERGED = 'is unmerged, so it has no one content yet. "iarlint conflicts" shows what each side changed, and what to do.';
  }
});

// src/git/listing.ts
var listing_exports = {};
__export(listing_exports, {
  listFiles: () => listFiles,
  listStage: () => listStage,
  listUnmerged: () => listUnmerged
});
function listFiles(repository, side) {
  switch (side.kind) {
    case "empty":
      return [];
    case "revision":
      return listRevision(repository, side.revision);
    case "index":
      return listIndex(repository);
    case "worktree":
      return listWorkTree(repository);
  }
}
function splitRecord(record2) {
  const tab = record2.indexOf("	");
  return [record2.slice(0, tab).split(" "), record2.slice(tab + 1)];
}
function listRevision(repository, revision) {
  const commit = revision === "HEAD" ? findRevision(repository, revision) : resolveRevision(repository, revision);
  if (commit === void 0) return [];
  return repository.list(["ls-tree", "-r", "-z", "--full-tree", commit]).flatMap((record2) => {
    const [[mode, , id], path] = splitRecord(record2);
    return mode === SUBMODULE ? [] : [{ path, id, isLink: mode === LINK, onDisk: false }];
  });
}
function trackedFiles(repository) {
  const files = /* @__PURE__ */ new Map();
  for (const record2 of repository.list(["ls-files", "-z", "-t", "--stage"])) {
    const [[tag, mode, id, stage], path] = splitRecord(record2);
    if (mode === SUBMODULE || stage === "3" && files.has(path)) continue;
    files.set(path, { path, id, isLink: mode === LINK, onDisk: tag !== "S", ...stage !== "0" && { unmerged: true } });
  }
  return files;
}
function listUnmerged(repository) {
  return repository.list(["ls-files", "-z", "--unmerged"]).flatMap((record2) => {
    const [[mode, id, stage], path] = splitRecord(record2);
    return mode === SUBMODULE ? [] : { path, id, isLink: mode === LINK, onDisk: false, stage: Number(stage) };
  });
}
function listStage(repository, stage) {
  const merged = listIndex(repository).filter((file) => !file.unmerged);
  return [...merged, ...listUnmerged(repository).filter((file) => file.stage === stage)];
}
function listIndex(repository) {
  const files = trackedFiles(repository);
  if ([...files.values()].some((file) => EMPTY_BLOB.test(file.id))) {
    const announced = ["diff-files", "-z", "--name-only", "--ita-invisible-in-index", "--diff-filter=A"];
    for (const path of repository.list(announced)) files.delete(path);
  }
  return [...files.values()].map((file) => ({ ...file, onDisk: false }));
}
function listWorkTree(repository) {
  const files = trackedFiles(repository);
  for (const path of repository.list(["ls-files", "-z", "--modified", "--others", "--exclude-standard"])) {
    const kind = kindOnDisk((0, import_node_path5.join)(repository.root, path));
    const unmerged = files.get(path)?.unmerged;
    if (kind === "file" || kind === "link") files.set(path, { path, isLink: kind === "link", onDisk: true, unmerged });
    else files.delete(path);
  }
  return [...files.values()];
}
var import_node_path5, LINK, SUBMODULE, EMPTY_BLOB;
var init_listing = __esm({
  "src/git/listing.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    init_inspect();
    init_revisions();
    LINK = "120000";
    SUBMODULE = "160000";
    EMPTY_BLOB = /^(?:e69de29bb2d1d643|473a0f4c3be8a936)/;
  }
});

// elsewhere:src/platform/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/platform/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/platform/load-module.ts"]());
  }
});

// src/workspace/selection.ts
var selection_exports = {};
__export(selection_exports, {
  Selection: () => Selection,
  isGlob: () => isGlob,
  selectionIn: () => selectionIn,
  withForwardSlashes: () => withForwardSlashes
});
function withForwardSlashes(given, cwd) {
  return process.platform !== "win32" && (0, import_node_fs4.existsSync)((0, import_node_path6.resolve)(cwd, given)) ? given : given.replaceAll("\\", "/");
}
function isGlob(path) {
  return /[*?[{]/.test(path);
}
function lineage(path) {
  const paths = [path];
  for (let folder = path; folder !== ""; ) paths.push(folder = folderOf(folder));
  return paths;
}
function selectionIn(repository, paths = []) {
  if (paths.length === 0) return new Selection([""]);
  return new Selection(
    paths.map((given) => {
      const path = repository.pathOf(withForwardSlashes(given, repository.cwd));
      if (path === void 0)
        throw new UserError(`${given} is outside the repository ${repository.root}. Check the path.`);
      return path;
    })
  );
}
var import_node_fs4, import_node_path6, Selection;
var init_selection = __esm({
  "src/workspace/selection.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path6 = require("node:path");
    init_entries();
    init_data();
    init_errors();
    init_load_module();
    init_listed_exports();
    Selection = class {
      names;
      /** Naming anything inside an unpacked export names the export, as hook managers do. */
      around;
      matchers;
      constructor(patterns) {
        this.names = new Set(patterns);
        this.around = new Set(patterns.filter((pattern) => !isGlob(pattern)).flatMap(lineage));
        this.matchers = patterns.filter(isGlob).map((glob) => ({
          matches: loadModule("picomatch")(glob.replace(/[()]/g, "[$&]"), {
            dot: true,
            nocase: true,
            nonegate: true
          }),
          namesExtension: /\.\w+$/.test(glob)
        }));
      }
      /** Whether this path, or a folder above it, is named. */
      covers(path) {
        return lineage(path).some((name) => this.names.has(name) || this.matchers.some(({ matches }) => matches(name)));
      }
      /** The exports that are named, and any other file that is named outright or by its extension, as in `*.zip`. */
      choose({ exports: exports2, others }) {
        const isNamed = ({ path }) => this.names.has(path) || this.matchers.some(({ matches, namesExtension }) => namesExtension && matches(path));
        const chosen = exports2.filter(({ path, isFolder }) => this.covers(path) || isFolder && this.around.has(path));
        return sortedBy([...chosen, ...others.filter(isNamed).map(asExport)], ({ path }) => path);
      }
    };
  }
});

// elsewhere:src/archive/text.ts
var decodeText, isBinary, isUtf16;
var init_text2 = __esm({
  "elsewhere:src/archive/text.ts"() {
    ({ decodeText, isBinary, isUtf16 } = require("./reader.js")["src/archive/text.ts"]());
  }
});

// src/workspace/sidecars/naming.ts
var naming_exports = {};
__export(naming_exports, {
  currentSidecar: () => currentSidecar,
  exportOf: () => exportOf,
  sidecarLocation: () => sidecarLocation,
  sidecarOf: () => sidecarOf,
  sidecarText: () => sidecarText
});
function sidecarOf(exportPath) {
  return `${exportPath === "." ? "export" : exportPath}${SIDECAR_SUFFIX}`;
}
function exportOf(path) {
  return path.endsWith(SIDECAR_SUFFIX) ? path.slice(0, -SIDECAR_SUFFIX.length) : void 0;
}
function sidecarLocation(ref, location) {
  return ref.path === "." ? (0, import_node_path7.join)(location, sidecarOf(ref.path)) : sidecarOf(location);
}
function sidecarText(content) {
  return decodeText(content).text;
}
function currentSidecar(repository, side, ref, text) {
  const content = storedSidecar(repository, side, ref);
  return content && !isUtf16(content) && sidecarText(content) === text ? sidecarOf(ref.path) : void 0;
}
function storedSidecar(repository, side, ref) {
  if (side.kind === "worktree") {
    const location = ref.location && sidecarLocation(ref, ref.location);
    return location && kindOnDisk(location) === "file" ? (0, import_node_fs5.readFileSync)(location) : void 0;
  }
  if (!repository || side.kind === "empty") return void 0;
  const tree = side.kind === "index" ? ":0" : findRevision(repository, side.revision);
  if (tree === void 0) return void 0;
  const { ok, output } = repository.attempt(["cat-file", "blob", `${tree}:${sidecarOf(ref.path)}`]);
  return ok ? output : void 0;
}
var import_node_fs5, import_node_path7;
var init_naming = __esm({
  "src/workspace/sidecars/naming.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path7 = require("node:path");
    init_entries();
    init_text2();
    init_inspect();
    init_revisions();
  }
});

// src/workspace/find-exports.ts
var find_exports_exports = {};
__export(find_exports_exports, {
  findExports: () => findExports,
  findSidecars: () => findSidecars
});
function findExports(pathsOrGlobs, cwd) {
  const finder = new Finder(cwd, findRepository(cwd));
  const refs = pathsOrGlobs.length === 0 ? finder.everything() : pathsOrGlobs.flatMap((given) => finder.find(withForwardSlashes(given, cwd)));
  const exports2 = refs.filter(({ location }) => location === void 0 || !isParameterFileAt(location));
  return [...new Map(exports2.map((ref) => [ref.location ?? ref.path, ref])).values()];
}
function findSidecars(pathsOrGlobs, cwd) {
  const finder = new Finder(cwd, findRepository(cwd));
  const paths = pathsOrGlobs.length > 0 ? pathsOrGlobs.map((given) => withForwardSlashes(given, cwd)) : [finder.top];
  const refs = paths.flatMap((given) => finder.sidecars(given));
  return [...new Map(refs.map(({ path, location }) => [location, { path, location }])).values()];
}
function splitGlob(glob) {
  const start = glob.lastIndexOf("/", glob.search(/[*?[{]/)) + 1;
  return [start === 0 ? "." : (0, import_node_path8.dirname)(`${glob.slice(0, start)}x`), glob.slice(start).replace(/\/$/, "")];
}
function filesBelow(top, shown, depth) {
  const files = [];
  const folders = [""];
  for (const folder of folders) {
    for (const entry of naming(
      import_node_path8.posix.join(shown, folder),
      () => (0, import_node_fs6.readdirSync)((0, import_node_path8.join)(top, folder), { withFileTypes: true })
    )) {
      const path = inFolder(folder, entry.name);
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      if (!entry.isDirectory()) files.push({ path, isLink: !entry.isFile() });
      else if (path.split("/").length < depth) folders.push(path);
    }
  }
  return files;
}
var import_node_fs6, import_node_path8, Finder;
var init_find_exports = __esm({
  "src/workspace/find-exports.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path8 = require("node:path");
    init_entries();
    init_roots();
    init_data();
    init_errors();
    init_inspect();
    init_listing();
    init_repository();
    init_parameter_files();
    init_export_ref();
    init_listed_exports();
    init_selection();
    init_naming();
    Finder = class {
      constructor(cwd, repository) {
        this.cwd = cwd;
        this.repository = repository;
      }
      cwd;
      repository;
      listing = once(() => listFiles(this.repository, { kind: "worktree" }));
      inventory = once(() => takeInventory(this.listing()));
      folders = once(() => {
        const unpacked = this.inventory().exports.filter(({ isFolder }) => isFolder);
        return new Map(listedRefs(this.repository, unpacked).map((ref, index) => [unpacked[index].path, ref]));
      });
      folderPaths = once(() => new Set(this.folders().keys()));
      get top() {
        return this.repository?.root ?? ".";
      }
      everything() {
        return this.repository ? listedRefs(this.repository, this.knownToGit(this.top)) : this.walk(this.top, "");
      }
      find(given) {
        if (given === "-") return [diskRef(given, given, false)];
        const kind = kindOfTarget((0, import_node_path8.resolve)(this.cwd, given));
        if (kind === "file" && hasExportExtension(given)) return [this.onDisk(given, false)];
        if (!kind && !isGlob(given)) return [this.onDisk(given, false)];
        if (kind === "file") return [this.exportAround(given) ?? this.onDisk(given, false)];
        const known2 = this.knownToGit(given);
        if (known2.length > 0) return listedRefs(this.repository, known2);
        try {
          const found = kind === "folder" ? this.walk(given, "") : this.walk(...splitGlob(given));
          if (found.length > 0) return found;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          return [{ ...unreadableRef(error.file ?? given, error.reason), location: (0, import_node_path8.resolve)(this.cwd, given) }];
        }
        const reason = `${kind ? "holds" : "matches"} no OIC export. Check the path.`;
        return [{ ...unreadableRef(given, reason), foundNothing: true }];
      }
      sidecars(given) {
        const own = given.replace(/\/$/, "") + SIDECAR_SUFFIX;
        const found = kindOfTarget((0, import_node_path8.resolve)(this.cwd, own)) === "file" ? [own] : [];
        const kind = kindOfTarget((0, import_node_path8.resolve)(this.cwd, given));
        if (kind === "folder" || !kind && isGlob(given)) {
          const known2 = this.repository?.pathOf(given);
          const [folder, pattern] = known2 !== void 0 ? [this.top, known2] : kind ? [given, ""] : splitGlob(given);
          const selection = new Selection([pattern]);
          for (const { path } of known2 === void 0 ? this.filesFor(folder, pattern) : this.listing()) {
            const owner = exportOf(path);
            if (owner !== void 0 && selection.covers(owner)) found.push(`${folder}/${path}`);
          }
        }
        return found.map((path) => this.onDisk(path, false));
      }
      /** Hook managers name every changed file of an unpacked export, which may be thousands. */
      exportAround(file) {
        const path = this.repository?.pathOf(file);
        const folder = path === void 0 ? void 0 : enclosingFolder(path, this.folderPaths());
        return folder === void 0 ? void 0 : this.folders().get(folder);
      }
      knownToGit(given) {
        const path = this.repository?.pathOf(given);
        return path === void 0 ? [] : new Selection([path]).choose(this.inventory());
      }
      filesFor(folder, pattern) {
        if (kindOfTarget((0, import_node_path8.resolve)(this.cwd, folder)) !== "folder") return [];
        const isShallow2 = /\.[a-z]+$/i.test(pattern) && !pattern.includes("**");
        return filesBelow((0, import_node_path8.resolve)(this.cwd, folder), folder, isShallow2 ? pattern.split("/").length : Infinity);
      }
      walk(folder, pattern) {
        const inventory = takeInventory(this.filesFor(folder, pattern));
        const [only, ...more] = [...inventory.exports, ...inventory.others];
        if (pattern === "" && only && more.length === 0 && isRootName(only.path)) return [this.onDisk(folder, true)];
        return new Selection([pattern]).choose(inventory).map(({ path, isFolder }) => this.onDisk(path ? `${folder}/${path}` : folder, isFolder));
      }
      onDisk(given, isFolder) {
        const path = this.repository?.pathOf(given);
        if (path !== void 0) return diskRef(path || ".", (0, import_node_path8.join)(this.repository.root, path), isFolder, this.repository);
        const tidy = given.replace(/^\.\//, "").replace(/(?<=.)\/(?=\/|$)/g, "");
        return diskRef(tidy || ".", (0, import_node_path8.resolve)(this.cwd, given), isFolder);
      }
    };
  }
});

// src/workspace/exports.ts
var exports_exports = {};
__export(exports_exports, {
  changedExports: () => changedExports,
  contentsAt: () => contentsAt,
  exportsAt: () => exportsAt,
  findExports: () => findExports
});
function listExports(repository, side, paths) {
  return selectionIn(repository, paths).choose(takeInventory(listFiles(repository, side)));
}
function exportsAt(repository, side, paths) {
  return listedRefs(repository, listExports(repository, side, paths));
}
function changedExports(repository, from, to, paths) {
  const [before, after] = [listExports(repository, from, paths), listExports(repository, to, paths)];
  const differing = (these, those) => {
    const counterparts = new Map(those.map((found) => [found.path, found]));
    const changed = these.filter((found) => !hasSameFiles(found, counterparts.get(found.path)));
    return listedRefs(repository, changed);
  };
  return { before: differing(before, after), after: differing(after, before) };
}
function hasSameFiles(one, other) {
  const content = contentOf(one);
  return content !== void 0 && other !== void 0 && content === contentOf(other);
}
function contentOf({ path, files }) {
  if (files.some((file) => file.id === void 0 || file.unmerged)) return void 0;
  const below = (file) => `${file.id} ${file.path.slice(path.length)}`;
  return files.map(below).sort().join("\0");
}
function contentsAt(repository, side) {
  return new Map(listExports(repository, side).map((found) => [found.path || ".", contentOf(found)]));
}
var init_exports = __esm({
  "src/workspace/exports.ts"() {
    "use strict";
    init_listing();
    init_export_ref();
    init_listed_exports();
    init_selection();
    init_find_exports();
  }
});

// src/workspace/compare.ts
var compare_exports = {};
__export(compare_exports, {
  comparePair: () => comparePair,
  compareSets: () => compareSets,
  compareSides: () => compareSides
});
function comparePair(before, after) {
  return {
    files: [{ oldFile: before?.path, newFile: after?.path, ...diffExports(before?.read(), after?.read()) }],
    unreadable: [],
    unreadableBefore: [],
    hasFailed: false
  };
}
function compareSets(before, after, options = {}) {
  const readAll = (refs, failures) => refs.flatMap((ref) => {
    const { path } = ref;
    try {
      const sequence = isDeployment(path) ? options.sequenceOf?.(path) : void 0;
      return { path, model: refusingUnmerged(ref).read(), sequence };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push({ path, error });
      return [];
    }
  });
  const [oldFailures, newFailures, otherFailures] = [[], [], []];
  const [olds, news] = [readAll(before, oldFailures), readAll(after, newFailures)];
  const broken = new Set([...oldFailures, ...newFailures].map(({ path }) => path));
  const isWhole = ({ path }) => !broken.has(path);
  let baselines = [];
  const found = diffFiles(
    olds.filter(isWhole),
    news.filter(isWhole),
    () => baselines = options.existing ? readAll(options.existing(), otherFailures) : olds
  );
  const byPath = (files) => new Map(files.map(({ path, model }) => [path, model]));
  const compared = new Set(found.map(({ oldFile }) => oldFile));
  const earlier = [...news, ...baselines, ...olds].filter(({ path }) => compared.has(path));
  const present = new Set(after.map(({ path }) => path));
  const candidates = [...oldFailures, ...otherFailures].filter(({ path }) => !present.has(path));
  const lostPartnerOf = ({ oldFile, newFile }) => oldFile === void 0 ? candidates.find(({ path }) => familyOf(path) === familyOf(newFile)) : void 0;
  const uncompared = found.flatMap((file) => {
    const partner = lostPartnerOf(file);
    return partner ? { file: file.newFile, partner } : [];
  });
  const told = new Set(uncompared.map(({ partner }) => partner));
  const oldSides = [
    ...oldFailures.filter((failure) => !told.has(failure)).map((partner) => ({ file: partner.path, partner })),
    ...uncompared
  ];
  const isUnmerged = ({ error }) => error.code === "unmerged";
  const current = new Map([...oldFailures.filter(isUnmerged), ...newFailures].map(({ path, error }) => [path, error]));
  const unreadableBefore = oldSides.filter(({ partner }) => !isUnmerged(partner)).map(({ file, partner: { path, error } }) => ({
    file,
    reason: `could not be compared, because on the old side ${path === file ? "it" : path} ${error.reason}`
  }));
  const isPastMending = ({ error }) => Boolean(options.isHistory) && error.code === void 0;
  return {
    files: found.filter((file) => !lostPartnerOf(file)),
    unreadable: [...unreadableBefore, ...[...current].map(([file, { reason }]) => ({ file, reason }))],
    unreadableBefore,
    hasFailed: current.size > 0 || !oldSides.every(({ partner }) => isPastMending(partner)),
    models: { before: byPath(earlier), after: byPath(news) }
  };
}
function compareSides(repository, from, to, paths, adapt = (ref) => ref) {
  const { before, after } = changedExports(repository, from, to, paths);
  const tip = to.kind === "revision" ? to.revision : "HEAD";
  const added = once(() => lastTouches(repository, tip, ":(icase)*deployments/*.car", true));
  const oldPaths = once(() => new Set(exportsAt(repository, from).map(({ path }) => path)));
  const compared = compareSets(before.map(adapt), after.map(adapt), {
    existing: () => exportsAt(repository, from).map(adapt),
    // A shallow clone knows no order, except that a new file comes last.
    sequenceOf: (path) => (oldPaths().has(path) ? 0 : added().size + 1) - (added().get(path)?.age ?? -1),
    isHistory: true
  });
  return { ...compared, everyExport: () => exportsAt(repository, to).map(adapt) };
}
var init_compare = __esm({
  "src/workspace/compare.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_diff();
    init_file_names();
    init_file_pairs();
    init_history();
    init_export_ref();
    init_exports();
  }
});

// src/workspace/revision-paths.ts
var revision_paths_exports = {};
__export(revision_paths_exports, {
  atLeastOneExportIn: () => atLeastOneExportIn,
  findExportsAnywhere: () => findExportsAnywhere,
  oneExportIn: () => oneExportIn,
  revisionPathIn: () => revisionPathIn
});
function revisionPathIn(word, cwd) {
  const prefix = DRIVE.test(word) ? void 0 : PREFIX.exec(word)?.[0];
  if (prefix === void 0 || (0, import_node_fs7.existsSync)((0, import_node_path9.resolve)(cwd, word))) return void 0;
  const repository = findRepository(cwd);
  if (!repository) return void 0;
  const given = word.slice(prefix.length).replaceAll("\\", "/");
  const start = /^\.\.?(?:\/|$)/.test(given) ? repository.pathOf(".") : "";
  const path = import_node_path9.posix.join(".", start, given).replace(/^\.\/?$|\/$/, "");
  return { repository, prefix, path, list: () => listPrefix(repository, prefix, path, word) };
}
function listPrefix(repository, prefix, path, word) {
  if (prefix === ":" || prefix === ":0:") return listFiles(repository, { kind: "index" });
  if (prefix.startsWith(":")) {
    const stage = Number(prefix[1]);
    const selection = new Selection([path]);
    if (listUnmerged(repository).some((file) => selection.covers(file.path))) return listStage(repository, stage);
    throw new UserError(`${word}: ${path} is not unmerged, so it has no stage ${stage}. Check it with "git status".`);
  }
  const name = prefix.slice(0, -1);
  const revision = findRevision(repository, name);
  if (revision !== void 0) return listFiles(repository, { kind: "revision", revision });
  throw new UserError(
    `${word} is no file, and "${name}" is no commit, branch or tag. Check the name with "git log --oneline --all".`
  );
}
function exportsIn({ repository, prefix, path, list }) {
  const found = new Selection([path]).choose(takeInventory(list()));
  if (found.length === 0) {
    const reason = 'is no export there. The path counts from the top of the repository, unless it starts with "./".';
    return [unreadableRef(prefix + path, reason)];
  }
  return listedRefs(repository, found).map(
    (ref) => withReasons({ ...ref, path: prefix + ref.path, pathInRevision: ref.path })
  );
}
function findExportsAnywhere(words, cwd) {
  const named = words.map((word) => revisionPathIn(word, cwd));
  const onDisk = words.filter((_, index) => !named[index]);
  const stored = named.flatMap((each) => each ? exportsIn(each) : []);
  return onDisk.length > 0 || words.length === 0 ? [...findExports(onDisk, cwd), ...stored] : stored;
}
function atLeastOneExportIn(named) {
  const refs = exportsIn(named);
  if (refs.length > 0) return refs;
  throw new UserError(`${named.prefix}${named.path} is a text parameter file, not an OIC export. Check the path.`);
}
function oneExportIn(word, cwd) {
  const named = revisionPathIn(word, cwd);
  const refs = named ? atLeastOneExportIn(named) : [];
  if (refs.length > 1) throw new UserError(`${word} holds ${refs.length} exports. Name one, such as ${refs[0].path}.`);
  return refs[0];
}
var import_node_fs7, import_node_path9, DRIVE, PREFIX;
var init_revision_paths = __esm({
  "src/workspace/revision-paths.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path9 = require("node:path");
    init_errors();
    init_listing();
    init_repository();
    init_revisions();
    init_export_ref();
    init_find_exports();
    init_listed_exports();
    init_selection();
    DRIVE = process.platform === "win32" ? /^(?:[a-z]:|[\\/]{2})/i : /^[a-z]:[\\/]/i;
    PREFIX = /^(?::[0-3]:|:(?!\/)|(?:[^:{]|\{[^}]*\})+:(?!\/))/;
  }
});

// src/workspace/compare-request.ts
function kindNamedBy(word, cwd) {
  return word === "-" ? "file" : kindOfTarget((0, import_node_path10.resolve)(cwd, word));
}
function rangeIn(word, cwd) {
  const dots = /\.{2,3}/.exec(word);
  if (!dots || /\.\.[/\\]|[/\\]\.\./.test(word) || kindNamedBy(word, cwd)) return void 0;
  const [from, to] = [word.slice(0, dots.index), word.slice(dots.index + dots[0].length)];
  return { from: from || "HEAD", to: to || "HEAD", fromMergeBase: dots[0].length === 3 };
}
function exportsNamed(word, cwd) {
  const named = revisionPathIn(word, cwd);
  if (named) return atLeastOneExportIn(named);
  if (kindNamedBy(word, cwd) === "folder") return findExports([word], cwd);
  return [diskRef(word, word === "-" ? word : (0, import_node_path10.resolve)(cwd, word), false)];
}
function compareNamed(words, cwd) {
  if (words.every((word) => word === "-"))
    throw new UserError("only one export can come from standard input. Name the other by its path.");
  const [before = [], after = []] = words.map((word) => exportsNamed(word, cwd));
  return before.length === 1 && after.length === 1 ? comparePair(before[0], after[0]) : compareSets(before, after);
}
function sidesIn(words, staged, repository) {
  const range = words[0] === void 0 ? void 0 : rangeIn(words[0], repository.cwd);
  const revisions = [];
  if (range) {
    const from2 = range.fromMergeBase ? mergeBase(repository, range.from, range.to) : resolveRevision(repository, range.from);
    revisions.push(from2, resolveRevision(repository, range.to));
  }
  for (const word of range ? [] : words.slice(0, 2)) {
    const revision = findRevision(repository, word);
    if (revision === void 0) break;
    revisions.push(revision);
  }
  const [from, to] = revisions;
  const paths = words.slice(range ? 1 : revisions.length);
  if (staged && to)
    throw new UserError("--staged compares the index with one revision. Leave out --staged, or the second revision.");
  if (staged) return { from: from ? at(from) : headSide(repository), to: { kind: "index" }, paths };
  return { from: from ? at(from) : { kind: "index" }, to: to ? at(to) : { kind: "worktree" }, paths };
}
function hasStagedExports(cwd) {
  const repository = openRepository(cwd);
  const { before, after } = changedExports(repository, headSide(repository), { kind: "index" });
  return before.length + after.length > 0;
}
function compareRequested(words, staged, cwd) {
  const stored = staged || words.length > 2 ? [] : words.flatMap((word) => revisionPathIn(word, cwd) ?? []);
  if (stored[0]) {
    const onDisk = (0, import_node_path10.relative)(stored[0].repository.cwd, (0, import_node_path10.resolve)(stored[0].repository.root, stored[0].path)) || ".";
    return compareNamed([words[0], words[1] ?? onDisk], cwd);
  }
  const isPair = !staged && words.length === 2 && !rangeIn(words[0], cwd);
  const [first = ""] = words;
  if (isPair && (kindNamedBy(first, cwd) === "file" || hasExportExtension(first) && !/[*?]/.test(first)))
    return compareNamed(words, cwd);
  if (isPair) {
    const found = findRepository(cwd);
    if (!found || kindNamedBy(first, cwd) && findRevision(found, first) === void 0)
      return compareNamed(words, cwd);
  }
  if (!staged && words.length === 1 && kindNamedBy(first, cwd) && !findRepository(cwd)) {
    throw new UserError(`there is nothing to compare ${first} with. Name two exports: iarlint diff <old> <new>`);
  }
  const repository = openRepository(cwd);
  const { from, to, paths } = sidesIn(words, staged, repository);
  for (const path of paths.filter((each) => !kindNamedBy(each, cwd))) {
    if ([from, to].some((side) => exportsAt(repository, side, [path]).length > 0)) continue;
    throw new UserError(
      `"${path}" is neither a revision nor the path of an export. Check it with "git log --oneline" or "git ls-files".`
    );
  }
  return compareSides(repository, from, to, paths);
}
var import_node_path10, at;
var init_compare_request = __esm({
  "src/workspace/compare-request.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    init_entries();
    init_errors();
    init_inspect();
    init_repository();
    init_revisions();
    init_compare();
    init_export_ref();
    init_exports();
    init_revision_paths();
    at = (revision) => ({ kind: "revision", revision });
  }
});

// elsewhere:src/cli/progress.ts
var progressLine;
var init_progress = __esm({
  "elsewhere:src/cli/progress.ts"() {
    ({ progressLine } = require("./base.js")["src/cli/progress.ts"]());
  }
});

// elsewhere:src/workspace/impact.ts
var impact_exports = {};
__export(impact_exports, {
  withImpact: () => withImpact
});
var withImpact;
var init_impact = __esm({
  "elsewhere:src/workspace/impact.ts"() {
    ({ withImpact } = require("./estate.js")["src/workspace/impact.ts"]());
  }
});

// src/cli/commands/diff.ts
var diff_exports = {};
__export(diff_exports, {
  command: () => command2
});
async function addImpact(compared) {
  const progress = progressLine("Indexing export");
  const result = (await Promise.resolve().then(() => (init_impact(), impact_exports))).withImpact(compared, progress.show);
  progress.clear();
  return result;
}
var command2;
var init_diff2 = __esm({
  "src/cli/commands/diff.ts"() {
    "use strict";
    init_errors();
    init_changes();
    init_formats();
    init_compare_request();
    init_io();
    init_progress();
    command2 = {
      arguments: "[...exports|revisions|paths]",
      summary: "Say what changed, step by step, between two exports or two revisions",
      options: {
        "--staged": 'Compare what "git add" has staged with the last commit',
        "--format <format>": "text (the default), markdown, json or html",
        "--stat": "Print only the verdicts",
        "--no-impact": "Leave out the integrations in other exports that the changes reach",
        "--exit-code": "Exit 1 if anything differs",
        "--output <file>": "Write the report to a file"
      },
      examples: [
        "diff old.iar new.iar",
        "diff prod-folder test-folder --stat",
        "diff",
        "diff --staged",
        "diff HEAD~1..HEAD",
        "diff main:orders.iar topic:orders.iar",
        "diff main...HEAD integrations/orders --format markdown",
        "diff old.iar new.car --format html --output changes.html"
      ],
      async run(words, options) {
        const format = formatOption(options, CHANGE_FORMATS);
        if (options.stat && (format === "json" || format === "html")) {
          throw new UserError(`--stat shortens text and markdown only. Leave it out with --format ${format}.`);
        }
        const comparison = compareRequested(words, options.staged === true, process.cwd());
        const told = comparison.everyExport && !options.noImpact ? await addImpact(comparison) : comparison;
        const style = { stat: options.stat === true, colour: format === "text" && wantsColour(options) };
        deliver(await changeReport(told, format, style), options);
        for (const { file, reason } of comparison.unreadable) warn(`${file}: ${reason}`);
        if (comparison.hasFailed) return 2;
        if (words.length === 0 && !options.staged && comparison.files.length === 0 && hasStagedExports(process.cwd()))
          warn('what "git add" has staged is not shown. Run "iarlint diff --staged" to see it.');
        return options.exitCode && (comparison.unreadable.length > 0 || comparison.files.some(hasChanges)) ? 1 : 0;
      }
    };
  }
});

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text3 = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/workspace/handbook.ts
var handbook_exports = {};
__export(handbook_exports, {
  writeHandbook: () => writeHandbook
});
var writeHandbook;
var init_handbook = __esm({
  "elsewhere:src/workspace/handbook.ts"() {
    ({ writeHandbook } = require("./handbook.js")["src/workspace/handbook.ts"]());
  }
});

// src/cli/commands/docs.ts
var docs_exports = {};
__export(docs_exports, {
  command: () => command3
});
var import_node_path11, command3;
var init_docs = __esm({
  "src/cli/commands/docs.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    init_errors();
    init_text3();
    init_io();
    init_progress();
    command3 = {
      arguments: "[...paths]",
      summary: "Write a handbook of the integrations, as web pages. With no path, of the whole repository",
      options: {
        "--output <folder>": "Where to write it. Other files in that folder are left alone",
        "--title <text>": "The heading of its first page",
        "--at <rev>": "Describe a branch, tag or commit, not the files on disk",
        "--config <file>": "Use this config file for the findings"
      },
      examples: [
        "docs --output handbook",
        'docs prod --output site --title "Production integrations"',
        "docs --at main --output site"
      ],
      async run(paths, options) {
        const folder = textOption(options, "output");
        if (!folder) throw new UserError('say where to write the handbook, as in "iarlint docs --output handbook".');
        const { writeHandbook: writeHandbook2 } = await Promise.resolve().then(() => (init_handbook(), handbook_exports));
        const progress = {
          index: progressLine("Indexing export"),
          lint: progressLine("Checking export"),
          pages: progressLine("Writing pages for export")
        };
        let line = progress.index;
        const { integrations, pages, removed, unreadable } = await writeHandbook2({
          paths,
          folder,
          cwd: process.cwd(),
          title: textOption(options, "title"),
          revision: textOption(options, "at"),
          configPath: textOption(options, "config"),
          onProgress(stage, done, total) {
            if (line !== progress[stage]) line.clear();
            (line = progress[stage]).show(done, total);
          }
        }).finally(() => line.clear());
        const gone = removed > 0 ? `, and removed ${plural(removed, "old page")}` : "";
        print(
          `Wrote ${plural(pages, "page")} about ${plural(integrations, "integration")}${gone}. Open ${printableLine((0, import_node_path11.join)(folder, "index.html"))}
`
        );
        for (const { file, reason } of unreadable)
          warn(`the handbook may be incomplete. ${printableLine(file)}: ${reason}`);
        return unreadable.length > 0 ? 2 : 0;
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

// elsewhere:src/cli/print-line.ts
var printLine;
var init_print_line = __esm({
  "elsewhere:src/cli/print-line.ts"() {
    ({ printLine } = require("./base.js")["src/cli/print-line.ts"]());
  }
});

// src/cli/commands/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  command: () => command4
});
var command4;
var init_doctor2 = __esm({
  "src/cli/commands/doctor.ts"() {
    "use strict";
    init_text3();
    init_doctor();
    init_print_line();
    command4 = {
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

// elsewhere:src/report/changes/text.ts
var changesAsText;
var init_text4 = __esm({
  "elsewhere:src/report/changes/text.ts"() {
    ({ changesAsText } = require("./diff.js")["src/report/changes/text.ts"]());
  }
});

// elsewhere:src/report/paint.ts
var paintFor;
var init_paint = __esm({
  "elsewhere:src/report/paint.ts"() {
    ({ paintFor } = require("./diff.js")["src/report/paint.ts"]());
  }
});

// elsewhere:src/workspace/textconv-reading.ts
var flowTextOf, parameterTextAt, textOfUnreadable;
var init_textconv_reading = __esm({
  "elsewhere:src/workspace/textconv-reading.ts"() {
    ({ flowTextOf, parameterTextAt, textOfUnreadable } = require("./base.js")["src/workspace/textconv-reading.ts"]());
  }
});

// src/workspace/parameter-diff.ts
function parameterDiff(before, after, colour) {
  const [old, current] = [before, after].map((side) => side ? parameterTextAt(side.location, side.path) : "");
  if (old === void 0 || current === void 0) return void 0;
  const { structuredPatch } = loadModule("diff");
  const { hunks } = structuredPatch("", "", decode(old), decode(current), "", "", { context: 3 });
  const { bold, cyan, green, red } = paintFor(colour);
  const shown = (line) => {
    const text = printable(line.replace(/\r$/, ""));
    return line[0] === "+" ? green(text) : line[0] === "-" ? red(text) : text;
  };
  return [
    bold(printableLine(`--- ${before ? `a/${before.path}` : "/dev/null"}`)),
    bold(printableLine(`+++ ${after ? `b/${after.path}` : "/dev/null"}`)),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      cyan(`@@ -${oldLines && oldStart},${oldLines} +${newLines && newStart},${newLines} @@`),
      ...lines.map(shown)
    ]),
    ""
  ].join("\n");
}
var import_node_buffer, decode;
var init_parameter_diff = __esm({
  "src/workspace/parameter-diff.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_load_module();
    init_text3();
    init_paint();
    init_textconv_reading();
    decode = (text) => typeof text === "string" ? text : text.toString((0, import_node_buffer.isUtf8)(text) ? "utf8" : "latin1");
  }
});

// src/workspace/diff-driver.ts
function gitWantsColour() {
  if (process.env.NO_COLOR) return false;
  const isTerminal = String(Boolean(process.stdout.isTTY));
  try {
    return new Git(process.cwd()).ask(["config", "--get-colorbool", "color.diff", isTerminal]) === "true";
  } catch {
    return false;
  }
}
function sideOf(path, [file = "", , mode]) {
  return mode === "." || file === "/dev/null" ? void 0 : diskRef(path, file === "-" ? "./-" : file, false);
}
function isUnmergedOnDisk({ path, location }) {
  return location === path && Boolean(new Git(process.cwd()).ask(["ls-files", "--unmerged", "--", `:(literal)${path}`]));
}
function driverReport(words) {
  const [oldPath = "", ...rest] = words;
  const newPath = rest[6] ?? oldPath;
  const notice = (text) => `${printableLine(text)}

`;
  const unmerged = notice(`${newPath} ${UNMERGED}`);
  if (words.length === 1) return isParameterFileAt(oldPath) ? notice(`* Unmerged path ${oldPath}`) : unmerged;
  if (words.length < 7)
    return notice('iarlint git-diff is for git to call. To compare exports yourself, run "iarlint diff".');
  const [before, after] = [sideOf(oldPath, rest.slice(0, 3)), sideOf(newPath, rest.slice(3, 6))];
  try {
    const colour = gitWantsColour();
    const lines = parameterDiff(before, after, colour);
    if (lines !== void 0) return lines;
    const comparison = comparePair(before, after);
    const report3 = changesAsText(comparison, { colour });
    if (after && isUnmergedOnDisk(after)) return unmerged + (comparison.files.some(hasChanges) ? `${report3}
` : "");
    const mode = before && after && rest[2] !== rest[5] ? `${printableLine(`File mode: ${rest[2]} \u2192 ${rest[5]}`)}
` : "";
    return `${report3}${mode}${before && after ? "" : `
${PAIRING_HINT}
`}
`;
  } catch (error) {
    const message = messageOf(error);
    return notice(
      `Not compared: ${message.startsWith(`${oldPath}:`) || message.startsWith(`${newPath}:`) ? message : `${newPath}: ${message}`}`
    );
  }
}
var PAIRING_HINT;
var init_diff_driver = __esm({
  "src/workspace/diff-driver.ts"() {
    "use strict";
    init_errors();
    init_text3();
    init_changes();
    init_run();
    init_parameter_files();
    init_text4();
    init_compare();
    init_export_ref();
    init_parameter_diff();
    PAIRING_HINT = 'Git shows each file alone. If this is one version replacing another, "iarlint diff" compares the two.';
  }
});

// src/cli/commands/git-diff.ts
var git_diff_exports = {};
__export(git_diff_exports, {
  command: () => command5
});
var command5;
var init_git_diff = __esm({
  "src/cli/commands/git-diff.ts"() {
    "use strict";
    init_diff_driver();
    init_io();
    command5 = {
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

// src/git/merging.ts
var merging_exports = {};
__export(merging_exports, {
  isAutomaticMerge: () => isAutomaticMerge,
  mergeHeads: () => mergeHeads,
  stateFile: () => stateFile
});
function stateFile(repository, name) {
  try {
    return (0, import_node_fs8.readFileSync)(repository.gitPath(name), "utf8").trim();
  } catch {
    return void 0;
  }
}
function headsInEnvironment() {
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]{40,})$/i.exec(name)?.[1]?.toLowerCase() ?? []);
}
function isAutomaticMerge() {
  return headsInEnvironment().length > 0;
}
function mergeHeads(repository) {
  return isAutomaticMerge() ? headsInEnvironment() : stateFile(repository, "MERGE_HEAD")?.split(/\s+/) ?? [];
}
var import_node_fs8;
var init_merging = __esm({
  "src/git/merging.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
  }
});

// src/git/staged-exports.ts
function mayHaveStagedExports(cwd) {
  const git = new Git(cwd);
  const diff = git.attempt(["-c", "diff.relative=false", "diff", "--cached", "-z", "--name-only", "--no-renames"]);
  if (!diff.ok) return true;
  const staged = diff.output.toString().split("\0").slice(0, -1);
  const endings = [...MARKERS, SIDECAR_SUFFIX];
  if (staged.some((path) => hasExportExtension(path) || endings.some((ending) => path.endsWith(ending)))) return true;
  if (isAutomaticMerge() || git.attempt(["rev-parse", "--verify", "--quiet", "MERGE_HEAD"]).ok) return true;
  const markers = git.list(["ls-files", "-z", "--full-name", "--", ...MARKERS.map((marker) => `:/*${marker}`)]);
  const folders = new Set(markers.map(outermostFolder));
  return staged.some((path) => enclosingFolder(path, folders) !== void 0);
}
function outermostFolder(marker) {
  const parts = marker.split("/").slice(0, -1);
  const root = parts.findIndex(isRootName);
  if (root >= 0) return parts.slice(0, root + 1).join("/");
  return parts.slice(0, parts.at(-1) === "PROJECT-INF" ? -1 : void 0).join("/");
}
var MARKERS;
var init_staged_exports = __esm({
  "src/git/staged-exports.ts"() {
    "use strict";
    init_entries();
    init_roots();
    init_merging();
    init_run();
    MARKERS = ["project.xml", "project.yaml"];
  }
});

// elsewhere:src/workspace/sidecars/on-commit.ts
var on_commit_exports = {};
__export(on_commit_exports, {
  refreshStagedSidecars: () => refreshStagedSidecars
});
var refreshStagedSidecars;
var init_on_commit = __esm({
  "elsewhere:src/workspace/sidecars/on-commit.ts"() {
    ({ refreshStagedSidecars } = require("./workflow.js")["src/workspace/sidecars/on-commit.ts"]());
  }
});

// elsewhere:src/workspace/sidecars/sync.ts
var sync_exports = {};
__export(sync_exports, {
  SYNC_ADVICE: () => SYNC_ADVICE,
  UPGRADE_ADVICE: () => UPGRADE_ADVICE,
  faultOf: () => faultOf,
  mergePause: () => mergePause,
  syncSidecars: () => syncSidecars
});
var SYNC_ADVICE, UPGRADE_ADVICE, faultOf, mergePause, syncSidecars;
var init_sync = __esm({
  "elsewhere:src/workspace/sidecars/sync.ts"() {
    ({ SYNC_ADVICE, UPGRADE_ADVICE, faultOf, mergePause, syncSidecars } = require("./workflow.js")["src/workspace/sidecars/sync.ts"]());
  }
});

// elsewhere:src/lint/finding.ts
var SEVERITIES, countBySeverity, errorsFirst, placeOf;
var init_finding = __esm({
  "elsewhere:src/lint/finding.ts"() {
    ({ SEVERITIES, countBySeverity, errorsFirst, placeOf } = require("./lint.js")["src/lint/finding.ts"]());
  }
});

// elsewhere:src/lint/outcome.ts
var onlyOfRules;
var init_outcome = __esm({
  "elsewhere:src/lint/outcome.ts"() {
    ({ onlyOfRules } = require("./lint.js")["src/lint/outcome.ts"]());
  }
});

// elsewhere:src/report/findings/formats.ts
var formats_exports2 = {};
__export(formats_exports2, {
  FINDING_FORMATS: () => FINDING_FORMATS,
  formatFindings: () => formatFindings
});
var FINDING_FORMATS, formatFindings;
var init_formats2 = __esm({
  "elsewhere:src/report/findings/formats.ts"() {
    ({ FINDING_FORMATS, formatFindings } = require("./lint.js")["src/report/findings/formats.ts"]());
  }
});

// src/workspace/lint-targets.ts
var lint_targets_exports = {};
__export(lint_targets_exports, {
  lintTargets: () => lintTargets
});
function lintTargets(paths, cwd, { staged, since }) {
  if (!staged && since === void 0) {
    return { cwd, repository: findRepository(cwd), refs: findExportsAnywhere(paths, cwd), whole: paths.length === 0 };
  }
  if (paths.includes("-")) throw new UserError("standard input has no history. Leave out --staged and --since.");
  const repository = openRepository(cwd);
  const side = { kind: staged ? "index" : "worktree" };
  let base = headSide(repository);
  if (since !== void 0) {
    const revision = findRevision(repository, "HEAD") ? mergeBase(repository, since, "HEAD") : resolveRevision(repository, since);
    base = { kind: "revision", revision };
  }
  const { after } = changedExports(repository, base, side, paths);
  const changed = since === void 0 ? notBroughtIn(repository, after) : after;
  const unmatched = paths.filter(
    (path) => !(0, import_node_fs9.existsSync)((0, import_node_path12.resolve)(cwd, path)) && [side, base].every((it) => exportsAt(repository, it, [path]).length === 0)
  );
  const mistyped = unmatched.map((path) => unreadableRef(path, "matches no OIC export. Check the path."));
  return { cwd, repository, side, base, onlyNew: since !== void 0, refs: [...changed, ...mistyped] };
}
function notBroughtIn(repository, staged) {
  const heads = staged.length > 0 ? mergeHeads(repository) : [];
  if (heads.length === 0) return staged;
  const theirs = new Set(
    heads.flatMap((revision) => [...contentsAt(repository, { kind: "revision", revision }).values()])
  );
  const contents = contentsAt(repository, { kind: "index" });
  return staged.filter(({ path }) => !theirs.has(contents.get(path)));
}
var import_node_fs9, import_node_path12;
var init_lint_targets = __esm({
  "src/workspace/lint-targets.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path12 = require("node:path");
    init_errors();
    init_merging();
    init_repository();
    init_revisions();
    init_export_ref();
    init_exports();
    init_revision_paths();
  }
});

// elsewhere:src/disk/write-file.ts
var whenReleased, writeFileAtomically;
var init_write_file = __esm({
  "elsewhere:src/disk/write-file.ts"() {
    ({ whenReleased, writeFileAtomically } = require("./main.js")["src/disk/write-file.ts"]());
  }
});

// elsewhere:src/workspace/config/load.ts
var load_exports = {};
__export(load_exports, {
  loadConfig: () => loadConfig
});
var loadConfig;
var init_load2 = __esm({
  "elsewhere:src/workspace/config/load.ts"() {
    ({ loadConfig } = require("./lint.js")["src/workspace/config/load.ts"]());
  }
});

// elsewhere:src/lint/engine.ts
var engine_exports = {};
__export(engine_exports, {
  lintExports: () => lintExports
});
var lintExports;
var init_engine = __esm({
  "elsewhere:src/lint/engine.ts"() {
    ({ lintExports } = require("./lint.js")["src/lint/engine.ts"]());
  }
});

// elsewhere:src/lint/fingerprints.ts
var PRIVATE_IDENTITIES, fingerprinter, privateFingerprintOf;
var init_fingerprints = __esm({
  "elsewhere:src/lint/fingerprints.ts"() {
    ({ PRIVATE_IDENTITIES, fingerprinter, privateFingerprintOf } = require("./lint.js")["src/lint/fingerprints.ts"]());
  }
});

// elsewhere:src/lint/former-entries.ts
var currentEntries, staleEntry;
var init_former_entries = __esm({
  "elsewhere:src/lint/former-entries.ts"() {
    ({ currentEntries, staleEntry } = require("./lint.js")["src/lint/former-entries.ts"]());
  }
});

// elsewhere:src/lint/ignore-file.ts
var IGNORE_FILE, printIgnoreFile, readIgnoreFile, updatedEntries;
var init_ignore_file = __esm({
  "elsewhere:src/lint/ignore-file.ts"() {
    ({ IGNORE_FILE, printIgnoreFile, readIgnoreFile, updatedEntries } = require("./lint.js")["src/lint/ignore-file.ts"]());
  }
});

// elsewhere:src/flow/versions.ts
var compareVersions, majorVersionOf;
var init_versions = __esm({
  "elsewhere:src/flow/versions.ts"() {
    ({ compareVersions, majorVersionOf } = require("./reader.js")["src/flow/versions.ts"]());
  }
});

// src/workspace/predecessors.ts
var Predecessors;
var init_predecessors = __esm({
  "src/workspace/predecessors.ts"() {
    "use strict";
    init_data();
    init_file_names();
    init_versions();
    Predecessors = class {
      /** @param gone Those that no longer exist, of which any may have been renamed. */
      constructor(all, gone) {
        this.gone = gone;
        this.byPath = new Map(all.map((ref) => [ref.path, ref]));
        this.byFamily = groupBy(all, (ref) => familyOf(ref.path));
      }
      gone;
      byPath;
      byFamily;
      contents = /* @__PURE__ */ new Map();
      last;
      /** The exports that a new file may be a later version of. */
      relativesOf(path) {
        return this.byPath.has(path) ? [] : this.byFamily.get(familyOf(path)) ?? [];
      }
      /** The same integration at its highest version up to the present one, in the same file if that has it. */
      find(path, { integration: code, version }) {
        const best = (refs) => refs.flatMap((ref) => this.contentsOf(ref).map((held) => ({ ref, ...held }))).filter((held) => held.code === code && compareVersions(held.version, version) <= 0).sort((a, b) => compareVersions(a.version, b.version)).at(-1);
        const same = this.byPath.get(path);
        const found = best(same ? [same] : []) ?? best([...this.relativesOf(path), ...this.gone]);
        const model = found && this.modelOf(found.ref);
        const integration = model?.flow.integrations.find((it) => it.integration === code && it.version === found?.version);
        return model && integration && { model, integration };
      }
      contentsOf(ref) {
        if (!this.contents.has(ref)) {
          const integrations = this.modelOf(ref)?.flow.integrations ?? [];
          this.contents.set(
            ref,
            structuredClone(integrations.map(({ integration: code, version }) => ({ code, version })))
          );
        }
        return this.contents.get(ref);
      }
      modelOf(ref) {
        const read = () => {
          try {
            return ref.read();
          } catch {
            return void 0;
          }
        };
        if (this.last?.ref !== ref) this.last = { ref, model: once(read) };
        return this.last.model();
      }
    };
  }
});

// src/workspace/lint-run.ts
var lint_run_exports = {};
__export(lint_run_exports, {
  runLint: () => runLint
});
async function runLint(request) {
  const { cwd, repository, configPath, allowCode } = request;
  const loaded = await loadConfig({ cwd: repository?.cwd ?? cwd, root: repository?.root, configPath, allowCode });
  const config = acrossRevisions(loaded, request.refs);
  const ignorePath = (0, import_node_path13.join)(repository?.root ?? cwd, IGNORE_FILE);
  let entries = (0, import_node_fs10.existsSync)(ignorePath) ? await readIgnoreFile(ignorePath) : [];
  const refs = request.refs.map((ref) => ref.path === "-" ? { ...ref, read: once(ref.read) } : ref);
  const { known: known2, ...result } = await check({ ...request, refs }, config);
  entries = await currentEntries(entries, result.findings, refs, config);
  const present = new Set(result.findings.map(({ fingerprint }) => fingerprint));
  const couldMatch = reachOf(request, config, result);
  if (request.updateIgnore) {
    const acceptable = result.findings.filter(({ ruleFailed }) => !ruleFailed);
    entries = updatedEntries(entries, acceptable, (entry) => !couldMatch(entry));
    if (entries.length > 0 || (0, import_node_fs10.existsSync)(ignorePath)) writeFileAtomically(ignorePath, await printIgnoreFile(entries));
  }
  const accepted = new Set(entries.map(({ fingerprint }) => fingerprint));
  const fresh = result.findings.filter((finding) => finding.ruleFailed || !known2.has(privateFingerprintOf(finding)));
  const findings = fresh.filter(({ fingerprint }) => !accepted.has(fingerprint));
  return {
    ...result,
    findings,
    ignored: fresh.length - findings.length,
    staleIgnores: entries.filter((entry) => !present.has(entry.fingerprint) && couldMatch(entry)).map(staleEntry),
    rules: config.rules,
    notes: config.skipped
  };
}
function acrossRevisions(config, refs) {
  const paths = new Map(refs.map(({ path, pathInRevision }) => [path, pathInRevision]));
  return {
    ...config,
    ignores: (file) => config.ignores(paths.get(file) ?? file),
    settingOf: (rule, file, integration) => config.settingOf(rule, file && (paths.get(file) ?? file), integration)
  };
}
async function check(request, config) {
  const { repository, base, side = { kind: "worktree" }, onProgress } = request;
  const isWanted = ({ path }) => !config.ignores(path);
  const refs = request.refs.filter(isWanted);
  const history = repository && base && refs.length > 0 ? historyOf(repository, base, side) : void 0;
  const paths = new Set(refs.map(({ path }) => path));
  const others = request.onlyNew && history ? history.unchanged.filter((ref) => isWanted(ref) && !paths.has(ref.path)) : [];
  const result = await lintExports(refs, {
    config,
    others,
    onProgress,
    predecessorOf: (ref, integration) => history?.predecessors.find(ref.path, integration),
    sidecarOf: (ref, text) => currentSidecar(repository, side, ref, text)
  });
  if (!request.onlyNew || !history || result.findings.length === 0) return { ...result, known: /* @__PURE__ */ new Set() };
  const faulty = [...new Set(result.findings.map(({ file }) => file))];
  const earlier = new Map(
    [
      ...history.changed,
      ...history.unchanged.filter(({ path }) => paths.has(path)),
      ...faulty.flatMap((path) => history.predecessors.relativesOf(path))
    ].map((ref) => [ref.path, ref])
  );
  const isAcross = ({ rule }) => config.rules.some(({ id, across }) => id === rule && across);
  const before = await lintExports([...earlier.values()].filter(isWanted), {
    config,
    withoutLines: true,
    others: result.findings.some(isAcross) ? others.filter(({ path }) => !earlier.has(path)) : []
  });
  return { ...result, known: new Set(before.findings.map(privateFingerprintOf)) };
}
function historyOf(repository, base, side) {
  const { before, after } = changedExports(repository, base, side);
  const present = new Set(after.map(({ path }) => path));
  const gone = before.filter(({ path }) => !present.has(path));
  const unchanged = exportsAt(repository, side).filter(({ path }) => !present.has(path));
  return { changed: before, unchanged, predecessors: new Predecessors([...before, ...unchanged], gone) };
}
function reachOf(request, config, result) {
  const checked = new Set(result.files);
  const existing = new Set(request.refs.map(({ path }) => path));
  const failed = new Set(result.findings.filter(({ ruleFailed }) => ruleFailed).map(({ rule }) => rule));
  const isComplete = Boolean(request.whole) && result.unreadable.length === 0;
  return ({ file, rule: id, integration }) => {
    if (file === void 0 || id === void 0) return isComplete;
    const rule = config.rules.find((candidate) => candidate.id === id);
    if (request.whole && !existing.has(file)) return isComplete && !rule?.change;
    if (!rule || failed.has(id) || config.settingOf(id, file, integration).level === "off") return false;
    return checked.has(file) && !rule.change && (!rule.across || isComplete);
  };
}
var import_node_fs10, import_node_path13;
var init_lint_run = __esm({
  "src/workspace/lint-run.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path13 = require("node:path");
    init_data();
    init_write_file();
    init_load2();
    init_engine();
    init_fingerprints();
    init_former_entries();
    init_ignore_file();
    init_exports();
    init_predecessors();
    init_naming();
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
function warnOfTrouble({ unreadable, staleIgnores }, quiet, isBrief) {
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
  if (isBrief && lines.length > MOST_STALE + 1) {
    lines.splice(MOST_STALE, Infinity, `and ${lines.length - MOST_STALE} more, which --verbose lists`);
  }
  warn(`${count} a finding. "iarlint lint --update-ignore" removes stale entries.
  ${lines.join("\n  ")}`);
}
var MOST_STALE, command6;
var init_lint = __esm({
  "src/cli/commands/lint.ts"() {
    "use strict";
    init_errors();
    init_text3();
    init_finding();
    init_outcome();
    init_io();
    init_progress();
    MOST_STALE = 10;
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
        "--verbose": "Print every finding in full, however many there are",
        "--rule <id>": "Report only this rule's findings, in full. May be repeated",
        "--format <format>": "text (the default), json, sarif, github, gitlab or junit",
        "--output <file>": "Write the report to a file"
      },
      repeatable: ["rule"],
      examples: [
        "lint",
        "lint exports/ORDER_SYNC_01.00.0003.iar",
        "lint --since main",
        "lint --rule hardcoded-secret --rule secret-in-log",
        "lint main:orders/ORDER_SYNC.iar",
        "lint --format junit --output lint.xml"
      ],
      async run(paths, options) {
        const { FINDING_FORMATS: FINDING_FORMATS2, formatFindings: formatFindings3 } = await Promise.resolve().then(() => (init_formats2(), formats_exports2));
        const format = formatOption(options, FINDING_FORMATS2);
        const maxWarnings = maxWarningsOf(options);
        const [staged, quiet, updateIgnore] = [options.staged, options.quiet, options.updateIgnore].map(Boolean);
        const rules = Array.isArray(options.rule) ? options.rule.flatMap((ids) => ids.split(",")) : void 0;
        if (rules && updateIgnore) {
          throw new UserError("--update-ignore accepts the findings of every rule. Leave out --rule.");
        }
        const isBrief = !options.verbose && !rules;
        const { lintTargets: lintTargets2 } = await Promise.resolve().then(() => (init_lint_targets(), lint_targets_exports));
        const targets = lintTargets2(paths, process.cwd(), { staged, since: textOption(options, "since") });
        const isForPeople = format === "text" && options.output === void 0;
        if (staged && isForPeople && targets.refs.length === 0) return 0;
        const { runLint: runLint2 } = await Promise.resolve().then(() => (init_lint_run(), lint_run_exports));
        const progress = progressLine("Checking export");
        const request = { ...targets, configPath: textOption(options, "config"), allowCode: true, updateIgnore };
        const whole = await runLint2({ ...request, onProgress: progress.show }).finally(progress.clear);
        const outcome = rules ? await onlyOfRules(whole, rules) : whole;
        warnOfTrouble(outcome, Boolean(quiet), isBrief);
        const findings = outcome.findings.filter(({ severity }) => !quiet || severity === "error");
        if (!quiet || !isForPeople || findings.length > 0) {
          deliver(formatFindings3({ ...outcome, findings }, format, { colour: wantsColour(options), isBrief }), options);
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

// src/cli/commands/hook.ts
var hook_exports = {};
__export(hook_exports, {
  command: () => command7
});
var command7;
var init_hook = __esm({
  "src/cli/commands/hook.ts"() {
    "use strict";
    init_entries();
    init_staged_exports();
    init_io();
    command7 = {
      summary: "What the pre-commit hook runs: refresh sidecars, if the repository has any, then lint what is staged",
      examples: ["hook"],
      // Some hook managers append file names. The index already says what is staged.
      rawArguments: true,
      async run() {
        if (!mayHaveStagedExports(process.cwd())) return 0;
        const { refreshStagedSidecars: refreshStagedSidecars2 } = await Promise.resolve().then(() => (init_on_commit(), on_commit_exports));
        const { faultOf: faultOf2, mergePause: mergePause2 } = await Promise.resolve().then(() => (init_sync(), sync_exports));
        const { sidecars, failures } = refreshStagedSidecars2(process.cwd());
        for (const sidecar of sidecars) {
          const { path, state } = sidecar;
          if (state === "foreign") warn(`${path} ${faultOf2(sidecar)}`);
          else if (state !== "current") warn(`${state === "orphaned" ? "removed" : "staged"} ${path}`);
        }
        for (const { file, message } of failures) if (file?.endsWith(SIDECAR_SUFFIX)) warn(message);
        const status = await (await Promise.resolve().then(() => (init_lint(), lint_exports))).command.run([], { staged: true });
        if (status !== 0) warn('the commit was stopped. Mend the above, or skip the check with "git commit --no-verify".');
        const pause = status === 0 && mergePause2({ sidecars, failures });
        if (pause) warn(pause);
        return pause ? 1 : status;
      }
    };
  }
});

// elsewhere:src/git/setup/install.ts
var install;
var init_install = __esm({
  "elsewhere:src/git/setup/install.ts"() {
    ({ install } = require("./workflow.js")["src/git/setup/install.ts"]());
  }
});

// src/cli/commands/install.ts
var install_exports = {};
__export(install_exports, {
  command: () => command8
});
var command8;
var init_install2 = __esm({
  "src/cli/commands/install.ts"() {
    "use strict";
    init_install();
    init_io();
    init_print_line();
    command8 = {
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

// elsewhere:src/platform/installation.ts
var IS_EXECUTABLE, rulesManual;
var init_installation = __esm({
  "elsewhere:src/platform/installation.ts"() {
    ({ IS_EXECUTABLE, rulesManual } = require("./main.js")["src/platform/installation.ts"]());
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
  command: () => command9
});
var command9;
var init_rules = __esm({
  "src/cli/commands/rules.ts"() {
    "use strict";
    init_errors();
    init_text3();
    init_installation();
    init_io();
    command9 = {
      arguments: "[id]",
      summary: "List the lint rules, or explain one",
      options: { "--config <file>": "Show the levels and rules of this config file" },
      examples: ["rules", "rules hardcoded-endpoint"],
      async run([id], options) {
        const { findRepository: findRepository2 } = await Promise.resolve().then(() => (init_repository(), repository_exports));
        const { loadConfig: loadConfig2 } = await Promise.resolve().then(() => (init_load2(), load_exports));
        const { ruleHelp: ruleHelp2, ruleList: ruleList2 } = await Promise.resolve().then(() => (init_rule_help(), rule_help_exports));
        const repository = findRepository2(process.cwd());
        const configPath = textOption(options, "config");
        const config = await loadConfig2({ cwd: repository?.cwd, root: repository?.root, configPath });
        const rule = config.rules.find((candidate) => candidate.id === id);
        if (id !== void 0 && !rule) {
          const { suggestion: suggestion2 } = await Promise.resolve().then(() => (init_check(), check_exports));
          const ids = config.rules.map((known2) => known2.id);
          throw new UserError(`"${id}" is not a rule.${suggestion2(id, ids)} Run "iarlint rules" for the list.`);
        }
        print(printable(rule ? ruleHelp2(rule, config, rulesManual()) : ruleList2(config)));
        return 0;
      }
    };
  }
});

// src/cli/commands/sync.ts
var sync_exports2 = {};
__export(sync_exports2, {
  command: () => command10
});
var command10;
var init_sync2 = __esm({
  "src/cli/commands/sync.ts"() {
    "use strict";
    init_text3();
    init_sync();
    init_io();
    init_print_line();
    init_progress();
    command10 = {
      arguments: "[...paths]",
      summary: "Write X.iar.flow.yaml beside each export, so that a pull request shows a readable diff",
      options: {
        "--check": "Change nothing, and exit 1 if a sidecar is stale, missing or left over",
        "--staged": "Render what is in the index, and stage the result",
        "--changed": "Render only the exports that differ from the last commit, or whose sidecar does"
      },
      examples: ["sync", "sync integrations/orders", "sync --check", "sync --staged --changed"],
      run(paths, options) {
        const check2 = !!options.check;
        const side = { kind: options.staged ? "index" : "worktree" };
        const progress = progressLine("Rendering export");
        const request = { cwd: process.cwd(), paths, side, check: check2, changedOnly: !!options.changed };
        const { sidecars, failures } = syncSidecars({ ...request, onProgress: progress.show });
        progress.clear();
        for (const { message } of failures) warn(message);
        for (const sidecar of sidecars) {
          const { path, state } = sidecar;
          if (state === "current") continue;
          if (check2) printLine(`${path} ${faultOf(sidecar)}`);
          else if (state === "foreign") warn(`${path} ${faultOf(sidecar)}`);
          else printLine(`${state === "orphaned" ? "Removed" : "Wrote"} ${path}`);
        }
        const faults = sidecars.filter(({ state }) => state !== "current");
        if (faults.some(({ mayBeUpgrade }) => mayBeUpgrade)) printLine(UPGRADE_ADVICE);
        if (check2 && faults.some(({ mayBeUpgrade }) => !mayBeUpgrade)) printLine(SYNC_ADVICE);
        if (faults.length === 0 && failures.length === 0 && !options.changed) {
          printLine(sidecars.length > 0 ? `${plural(sidecars.length, "sidecar")} up to date.` : "No exports found.");
        }
        if (failures.length > 0) return 2;
        if (check2) return faults.length > 0 ? 1 : 0;
        const pause = options.staged && mergePause({ sidecars, failures });
        if (pause) {
          warn(pause);
          return 1;
        }
        return faults.some(({ state }) => state === "foreign") ? 2 : 0;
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
  command: () => command11
});
var command11;
var init_uninstall2 = __esm({
  "src/cli/commands/uninstall.ts"() {
    "use strict";
    init_uninstall();
    init_print_line();
    command11 = {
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

// elsewhere:src/report/escape.ts
var escape_exports = {};
__export(escape_exports, {
  escapeHtml: () => escapeHtml,
  escapeXml: () => escapeXml,
  markdownBlock: () => markdownBlock,
  markdownCode: () => markdownCode,
  markdownText: () => markdownText,
  withoutRunnerCommands: () => withoutRunnerCommands
});
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// elsewhere:src/report/uses/mermaid.ts
var mermaid_exports = {};
__export(mermaid_exports, {
  usesAsMermaid: () => usesAsMermaid
});
var usesAsMermaid;
var init_mermaid = __esm({
  "elsewhere:src/report/uses/mermaid.ts"() {
    ({ usesAsMermaid } = require("./estate.js")["src/report/uses/mermaid.ts"]());
  }
});

// elsewhere:src/report/uses/text.ts
var text_exports2 = {};
__export(text_exports2, {
  usesAsText: () => usesAsText
});
var usesAsText;
var init_text5 = __esm({
  "elsewhere:src/report/uses/text.ts"() {
    ({ usesAsText } = require("./estate.js")["src/report/uses/text.ts"]());
  }
});

// elsewhere:src/workspace/estate.ts
var estate_exports = {};
__export(estate_exports, {
  estateExports: () => estateExports,
  findUses: () => findUses,
  indexOf: () => indexOf
});
var estateExports, findUses, indexOf;
var init_estate = __esm({
  "elsewhere:src/workspace/estate.ts"() {
    ({ estateExports, findUses, indexOf } = require("./estate.js")["src/workspace/estate.ts"]());
  }
});

// elsewhere:src/estate/uses.ts
var uses_exports = {};
__export(uses_exports, {
  countUsers: () => countUsers,
  whoUses: () => whoUses
});
var countUsers, whoUses;
var init_uses = __esm({
  "elsewhere:src/estate/uses.ts"() {
    ({ countUsers, whoUses } = require("./estate.js")["src/estate/uses.ts"]());
  }
});

// src/cli/commands/uses.ts
var uses_exports2 = {};
__export(uses_exports2, {
  command: () => command12
});
async function report2(answer, format, options) {
  if (format === "json") return (await Promise.resolve().then(() => (init_escape(), escape_exports))).withoutRunnerCommands(toJson(answer.report));
  if (format === "mermaid") return (await Promise.resolve().then(() => (init_mermaid(), mermaid_exports))).usesAsMermaid(answer);
  return (await Promise.resolve().then(() => (init_text5(), text_exports2))).usesAsText(answer, wantsColour(options));
}
var FORMATS2, command12;
var init_uses2 = __esm({
  "src/cli/commands/uses.ts"() {
    "use strict";
    init_text3();
    init_io();
    init_progress();
    FORMATS2 = ["text", "json", "mermaid"];
    command12 = {
      arguments: "[name]",
      summary: "Say who uses a connection, lookup, library, event or integration. With no name, list what is shared",
      options: {
        "--in <path>": "Look only in this folder, file or glob",
        "--at <rev>": "Look at a branch, tag or commit, not at the files on disk",
        "--format <format>": "text (the default), json or mermaid",
        "--output <file>": "Write the answer to a file"
      },
      examples: [
        "uses",
        "uses Warehouses",
        "uses Warehouses.region",
        "uses ORDER_SYNC --format mermaid",
        "uses ERP --at main --in prod"
      ],
      async run([name], options) {
        const format = formatOption(options, FORMATS2);
        const { estateExports: estateExports2, indexOf: indexOf2 } = await Promise.resolve().then(() => (init_estate(), estate_exports));
        const { whoUses: whoUses2 } = await Promise.resolve().then(() => (init_uses(), uses_exports));
        const folder = textOption(options, "in");
        const refs = estateExports2({ paths: folder === void 0 ? [] : [folder], revision: textOption(options, "at") });
        const progress = progressLine("Reading export");
        const estate = indexOf2(refs, progress.show);
        progress.clear();
        deliver(await report2(whoUses2(estate, name), format, options), options);
        const isTold = format === "text" && options.output === void 0;
        for (const { file, reason } of isTold ? [] : estate.unreadable)
          warn(`the answer may be incomplete. ${printableLine(file)}: ${reason}`);
        return estate.unreadable.length > 0 ? 2 : 0;
      }
    };
  }
});

// elsewhere:src/platform/hash.ts
var sha256;
var init_hash = __esm({
  "elsewhere:src/platform/hash.ts"() {
    ({ sha256 } = require("./main.js")["src/platform/hash.ts"]());
  }
});

// src/git/cache/content-names.ts
var content_names_exports = {};
__export(content_names_exports, {
  isNameOf: () => isNameOf,
  nameOfBytes: () => nameOfBytes,
  namesKnownToGit: () => namesKnownToGit
});
function isNameOf(name, bytes) {
  const [kind, id] = name.split(" ");
  if (kind !== "blob") return name === nameOfBytes(bytes);
  const hash = (0, import_node_crypto.createHash)(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
}
function namesKnownToGit(repository, files) {
  const unwatched = files.some((file) => file.onDisk) ? assumedUnchanged(repository) : void 0;
  const stored = files.filter((file) => file.id && !file.unmerged && !(file.onDisk && unwatched.has(file.path)));
  const attributes = attributesOf(
    repository,
    ["filter", "ident", "working-tree-encoding", "text", "eol"],
    stored.map((file) => file.path)
  );
  const names = /* @__PURE__ */ new Map();
  const inLfs = [];
  for (const file of stored) {
    const { filter, text, eol, ...others } = attributes.get(file.path) ?? {};
    const isForcedText = text === "set" || text === void 0 && eol !== void 0;
    if (isForcedText || Object.values(others).some((value) => value !== "unset")) continue;
    if (filter === "lfs") inLfs.push(file);
    else if (filter === void 0 || filter === "unset") names.set(file, `blob ${file.id}`);
  }
  return new Map([...names, ...namesInPointers(repository, inLfs)]);
}
function assumedUnchanged(repository) {
  return new Set(repository.list(["ls-files", "-z", "-v"]).flatMap((line) => line[0] === "H" ? [] : line.slice(2)));
}
function* namesInPointers(repository, files) {
  if (files.length === 0) return;
  const sizes = sizesOf(repository, files);
  const small = files.filter((_, index) => sizes[index] <= MAX_POINTER_BYTES);
  for (const [file, pointer] of readBlobs(repository, small)) {
    const { sha256: digest, size } = lfsPointerIn(pointer) ?? {};
    const isFetched = !file.onDisk || (0, import_node_fs11.lstatSync)((0, import_node_path14.join)(repository.root, file.path)).size === size;
    if (digest && isFetched) yield [file, `sha256 ${digest}`];
  }
}
var import_node_crypto, import_node_fs11, import_node_path14, nameOfBytes;
var init_content_names = __esm({
  "src/git/cache/content-names.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs11 = require("node:fs");
    import_node_path14 = require("node:path");
    init_hash();
    init_blobs();
    init_check_attributes();
    init_lfs_pointer();
    nameOfBytes = (bytes) => `sha256 ${sha256(bytes)}`;
  }
});

// src/git/config.ts
var config_exports = {};
__export(config_exports, {
  ConfigFile: () => ConfigFile,
  setting: () => setting
});
function setting(git, key, type) {
  return git.ask(["config", ...type ? [`--type=${type}`] : [], "--get", key]);
}
var ConfigFile;
var init_config = __esm({
  "src/git/config.ts"() {
    "use strict";
    ConfigFile = class {
      constructor(git, scope) {
        this.git = git;
        this.scope = scope;
      }
      git;
      scope;
      values(key) {
        return this.git.ask(["config", `--${this.scope}`, "-z", "--get-all", key])?.split("\0").slice(0, -1) ?? [];
      }
      /** Gives a key exactly these values. The first takes the place of the old line. */
      set(key, [first, ...more]) {
        const change = (...words) => this.git.run(["config", `--${this.scope}`, ...words]);
        if (first !== void 0) change("--replace-all", key, first);
        else if (this.values(key).length > 0) change("--unset-all", key);
        for (const value of more) change("--add", key, value);
      }
    };
  }
});

// src/git/staging.ts
var staging_exports = {};
__export(staging_exports, {
  Staging: () => Staging
});
function indexes() {
  const inUse = process.env.GIT_INDEX_FILE ?? "";
  const real = (0, import_node_path15.join)((0, import_node_path15.dirname)(inUse), "index.lock");
  return /^next-index-\d+\.lock$/.test((0, import_node_path15.basename)(inUse)) && (0, import_node_fs12.existsSync)(real) ? [{}, { GIT_INDEX_FILE: real }] : [{}];
}
var import_node_fs12, import_node_path15, Staging;
var init_staging = __esm({
  "src/git/staging.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path15 = require("node:path");
    init_run();
    Staging = class {
      constructor(repository) {
        this.repository = repository;
      }
      repository;
      added = [];
      removed = [];
      add(path, text) {
        const id = this.repository.run(["hash-object", "-w", "--stdin", `--path=${path}`], { input: text });
        this.added.push(`100644 ${id.toString().trim()}	${path}`);
      }
      remove(path) {
        this.removed.push(path);
      }
      apply() {
        for (const env of indexes()) {
          const update = (words, records) => records.length > 0 && this.repository.run(["update-index", "-z", ...words], { input: nulTerminated(records), env });
          update(["--force-remove", "--stdin"], this.removed);
          update(["--add", "--index-info"], this.added);
        }
      }
    };
  }
});

// elsewhere:rules/index.ts
var rules_exports2 = {};
__export(rules_exports2, {
  BUILT_IN_RULES: () => BUILT_IN_RULES
});
var BUILT_IN_RULES;
var init_rules2 = __esm({
  "elsewhere:rules/index.ts"() {
    ({ BUILT_IN_RULES } = require("./lint.js")["rules/index.ts"]());
  }
});

// elsewhere:src/lint/config/in-memory.ts
var in_memory_exports = {};
__export(in_memory_exports, {
  configWith: () => configWith
});
var configWith;
var init_in_memory = __esm({
  "elsewhere:src/lint/config/in-memory.ts"() {
    ({ configWith } = require("./lint.js")["src/lint/config/in-memory.ts"]());
  }
});

// src/workspace/library.ts
var library_exports = {};
__export(library_exports, {
  formatChanges: () => formatChanges,
  formatFindings: () => formatFindings2,
  lintExport: () => lintExport,
  lintPaths: () => lintPaths,
  readExport: () => readExport2
});
function readExport2(bytes, options) {
  return readExport(bytes, options);
}
async function lintPaths(paths = [], { cwd = process.cwd(), configPath } = {}) {
  const [{ lintTargets: lintTargets2 }, { runLint: runLint2 }] = await Promise.all([Promise.resolve().then(() => (init_lint_targets(), lint_targets_exports)), Promise.resolve().then(() => (init_lint_run(), lint_run_exports))]);
  const { findings, unreadable } = await runLint2({ ...lintTargets2(paths, cwd, {}), configPath, allowCode: true });
  return { findings, unreadable };
}
async function lintExport(model, request = {}) {
  const { file = "", rules = (await Promise.resolve().then(() => (init_rules2(), rules_exports2))).BUILT_IN_RULES, levels = {}, options = {} } = request;
  const [{ configWith: configWith2 }, { lintExports: lintExports2 }] = await Promise.all([
    Promise.resolve().then(() => (init_in_memory(), in_memory_exports)),
    Promise.resolve().then(() => (init_engine(), engine_exports))
  ]);
  const config = await configWith2(rules, levels, options);
  return (await lintExports2([{ path: file, read: () => model }], { config })).findings;
}
function known(format, formats) {
  if (formats.includes(format)) return format;
  throw new UserError(`the format ${format} is not known. Use one of: ${formats.join(", ")}.`);
}
async function formatChanges(diff, format = "text", options = {}) {
  const { oldFile = "old", newFile = "new", ...style } = options;
  const { CHANGE_FORMATS: CHANGE_FORMATS2, changeReport: changeReport2 } = await Promise.resolve().then(() => (init_formats(), formats_exports));
  return changeReport2({ files: [{ oldFile, newFile, ...diff }], unreadable: [] }, known(format, CHANGE_FORMATS2), style);
}
async function formatFindings2(findings, format = "text", options = {}) {
  const { rules: own = [], files = [...new Set(findings.map(({ file }) => file))], unreadable = [], colour } = options;
  const [{ BUILT_IN_RULES: BUILT_IN_RULES2 }, formats] = await Promise.all([
    Promise.resolve().then(() => (init_rules2(), rules_exports2)),
    Promise.resolve().then(() => (init_formats2(), formats_exports2))
  ]);
  const rules = [.../* @__PURE__ */ new Set([...BUILT_IN_RULES2, ...own])];
  const outcome = { findings, files, unreadable, rules, ignored: 0, staleIgnores: [], notes: [] };
  return formats.formatFindings(outcome, known(format, formats.FINDING_FORMATS), { colour });
}
var init_library = __esm({
  "src/workspace/library.ts"() {
    "use strict";
    init_errors();
    init_read();
  }
});

// src/workspace/sidecars/history.ts
var history_exports = {};
__export(history_exports, {
  dueExports: () => dueExports,
  formerFolders: () => formerFolders,
  unchangedSinceSidecar: () => unchangedSinceSidecar
});
function dueExports(repository, side, paths) {
  const head = headSide(repository);
  const sidecarsAt = (at2) => new Map(
    listFiles(repository, at2).flatMap(
      ({ path, id, unmerged }) => path.endsWith(SIDECAR_SUFFIX) ? [[path, unmerged ? void 0 : id]] : []
    )
  );
  const [present, committed] = [sidecarsAt(side), sidecarsAt(head)];
  const isMerge = mergeHeads(repository).length > 0;
  const changed = new Set(
    isAutomaticMerge() ? [] : changedExports(repository, head, side, paths).after.map(({ path }) => path)
  );
  const isInDoubt = (sidecar) => present.has(sidecar) && (isMerge || !committed.has(sidecar) || present.get(sidecar) !== committed.get(sidecar));
  return exportsAt(repository, side, paths).filter(({ path }) => changed.has(path) || isInDoubt(sidecarOf(path)));
}
function unchangedSinceSidecar(repository, side, exportPaths) {
  const tip = exportPaths.length > 0 ? tipOf(repository, side) : void 0;
  if (tip === void 0) return /* @__PURE__ */ new Set();
  const touches = lastTouches(repository, tip, `*${SIDECAR_SUFFIX}`);
  const isCutOff = isShallow(repository);
  const now = contentsAt(repository, side);
  const byCommit = groupBy(exportPaths, (path) => {
    const touch = touches.get(sidecarOf(path));
    return touch && (touch.hasParent || !isCutOff) ? touch.commit : void 0;
  });
  return new Set(
    [...byCommit].flatMap(([revision, paths]) => {
      const then = revision === void 0 ? void 0 : contentsAt(repository, { kind: "revision", revision });
      return paths.filter((path) => now.get(path) !== void 0 && now.get(path) === then?.get(path));
    })
  );
}
function formerFolders(repository, side) {
  const sidecarsAt = (at2) => new Set(exportsAt(repository, at2).map((ref) => sidecarOf(ref.path)));
  const present = once(() => sidecarsAt(side));
  const recent = once(() => [sidecarsAt({ kind: "index" }), sidecarsAt(headSide(repository))]);
  return (sidecar) => {
    if (hasExportExtension(exportOf(sidecar)) || present().has(sidecar)) return false;
    if (recent().some((sidecars) => sidecars.has(sidecar))) return true;
    const tip = tipOf(repository, side);
    const revision = tip && repository.ask(["rev-list", "-1", tip, "--", `:(literal)${sidecar}`]);
    return !!revision && sidecarsAt({ kind: "revision", revision }).has(sidecar);
  };
}
var tipOf;
var init_history2 = __esm({
  "src/workspace/sidecars/history.ts"() {
    "use strict";
    init_entries();
    init_data();
    init_history();
    init_listing();
    init_merging();
    init_revisions();
    init_exports();
    init_naming();
    tipOf = (repository, side) => findRevision(repository, side.kind === "revision" ? side.revision : "HEAD");
  }
});

// git
module.exports = { "src/cli/commands/conflicts.ts": () => (init_conflicts(), __toCommonJS(conflicts_exports)), "src/cli/commands/diff.ts": () => (init_diff2(), __toCommonJS(diff_exports)), "src/cli/commands/docs.ts": () => (init_docs(), __toCommonJS(docs_exports)), "src/cli/commands/doctor.ts": () => (init_doctor2(), __toCommonJS(doctor_exports)), "src/cli/commands/git-diff.ts": () => (init_git_diff(), __toCommonJS(git_diff_exports)), "src/cli/commands/hook.ts": () => (init_hook(), __toCommonJS(hook_exports)), "src/cli/commands/install.ts": () => (init_install2(), __toCommonJS(install_exports)), "src/cli/commands/lint.ts": () => (init_lint(), __toCommonJS(lint_exports)), "src/cli/commands/rules.ts": () => (init_rules(), __toCommonJS(rules_exports)), "src/cli/commands/sync.ts": () => (init_sync2(), __toCommonJS(sync_exports2)), "src/cli/commands/uninstall.ts": () => (init_uninstall2(), __toCommonJS(uninstall_exports)), "src/cli/commands/uses.ts": () => (init_uses2(), __toCommonJS(uses_exports2)), "src/disk/inspect.ts": () => (init_inspect(), __toCommonJS(inspect_exports)), "src/git/blobs.ts": () => (init_blobs(), __toCommonJS(blobs_exports)), "src/git/cache/content-names.ts": () => (init_content_names(), __toCommonJS(content_names_exports)), "src/git/check-attributes.ts": () => (init_check_attributes(), __toCommonJS(check_attributes_exports)), "src/git/config.ts": () => (init_config(), __toCommonJS(config_exports)), "src/git/lfs-pointer.ts": () => (init_lfs_pointer(), __toCommonJS(lfs_pointer_exports)), "src/git/listing.ts": () => (init_listing(), __toCommonJS(listing_exports)), "src/git/merging.ts": () => (init_merging(), __toCommonJS(merging_exports)), "src/git/parameter-files.ts": () => (init_parameter_files(), __toCommonJS(parameter_files_exports)), "src/git/repository.ts": () => (init_repository(), __toCommonJS(repository_exports)), "src/git/revisions.ts": () => (init_revisions(), __toCommonJS(revisions_exports)), "src/git/staging.ts": () => (init_staging(), __toCommonJS(staging_exports)), "src/workspace/compare.ts": () => (init_compare(), __toCommonJS(compare_exports)), "src/workspace/export-ref.ts": () => (init_export_ref(), __toCommonJS(export_ref_exports)), "src/workspace/exports.ts": () => (init_exports(), __toCommonJS(exports_exports)), "src/workspace/find-exports.ts": () => (init_find_exports(), __toCommonJS(find_exports_exports)), "src/workspace/library.ts": () => (init_library(), __toCommonJS(library_exports)), "src/workspace/lint-run.ts": () => (init_lint_run(), __toCommonJS(lint_run_exports)), "src/workspace/listed-exports.ts": () => (init_listed_exports(), __toCommonJS(listed_exports_exports)), "src/workspace/revision-paths.ts": () => (init_revision_paths(), __toCommonJS(revision_paths_exports)), "src/workspace/selection.ts": () => (init_selection(), __toCommonJS(selection_exports)), "src/workspace/sidecars/history.ts": () => (init_history2(), __toCommonJS(history_exports)), "src/workspace/sidecars/naming.ts": () => (init_naming(), __toCommonJS(naming_exports)) };
