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

// elsewhere:src/archive/limits.ts
var Budget, MAX_DEPTH, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, maxBytes, maxNodes, tooDeep, tooManyNodes;
var init_limits = __esm({
  "elsewhere:src/archive/limits.ts"() {
    ({ Budget, MAX_DEPTH, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, maxBytes, maxNodes, tooDeep, tooManyNodes } = require("./reader.js")["src/archive/limits.ts"]());
  }
});

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/base/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/base/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/base/load-module.ts"]());
  }
});

// src/git/run.ts
var run_exports = {};
__export(run_exports, {
  Git: () => Git,
  GitMissingError: () => GitMissingError,
  nulTerminated: () => nulTerminated
});
function nulTerminated(records) {
  return records.map((record2) => `${record2}\0`).join("");
}
var GitMissingError, Git;
var init_run = __esm({
  "src/git/run.ts"() {
    "use strict";
    init_errors();
    init_load_module();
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
        const { status, stdout, stderr, error } = spawnSync("git", words, {
          cwd: this.folder,
          // Windows would otherwise prefer a git.exe that the repository itself holds.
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
  readListedFiles: () => readListedFiles,
  readerOf: () => readerOf
});
function catFile(repository, words, options) {
  const { ok, output, complaint } = repository.attempt(["cat-file", ...words], { ...options, maxBytes: maxBytes() });
  new Budget().spend(output.length);
  if (ok) return output;
  throw new InputError(
    /\blfs\b/.test(complaint) ? 'is stored in Git LFS, and its content could not be fetched. Install git-lfs and run "git lfs fetch --all".' : `git cannot read it (${complaint}). Run "git fetch", then "git fsck".`
  );
}
function readListedFile(repository, file) {
  if (!file.onDisk) return catFile(repository, ["--filters", `--path=${file.path}`, file.id]);
  const location = (0, import_node_path.join)(repository.root, file.path);
  if (file.isLink) return Buffer.from((0, import_node_fs.readlinkSync)(location));
  new Budget().spend((0, import_node_fs.lstatSync)(location).size);
  return (0, import_node_fs.readFileSync)(location);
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
  const sizes = repository.ask(["cat-file", "--batch-check=%(objectsize)"], { input: idsOf(stored) })?.split("\n");
  let room = Math.min(AHEAD_BYTES, maxBytes() / 2);
  return stored.filter((_, index) => (room -= Number(sizes?.[index])) >= 0);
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
    if (Number.isNaN(size)) throw new InputError(`git lacks the content of ${file.path}. Run "git fetch".`);
    blobs.set(file, answers.subarray(start, start + size));
    offset = start + size + 1;
  }
  return blobs;
}
var import_node_fs, import_node_path, AHEAD_FILES, AHEAD_BYTES;
var init_blobs = __esm({
  "src/git/blobs.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_limits();
    init_errors();
    init_check_attributes();
    AHEAD_FILES = 64;
    AHEAD_BYTES = 8 << 20;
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

// src/git/disk.ts
var disk_exports = {};
__export(disk_exports, {
  kindOfTarget: () => kindOfTarget,
  kindOnDisk: () => kindOnDisk
});
function kindOnDisk(location) {
  try {
    const stats = (0, import_node_fs2.lstatSync)(location);
    return stats.isFile() ? "file" : stats.isSymbolicLink() ? "link" : "other";
  } catch {
    return void 0;
  }
}
function kindOfTarget(location) {
  try {
    return (0, import_node_fs2.statSync)(location).isDirectory() ? "folder" : "file";
  } catch {
    return void 0;
  }
}
var import_node_fs2;
var init_disk = __esm({
  "src/git/disk.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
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

// src/git/listing.ts
var listing_exports = {};
__export(listing_exports, {
  listFiles: () => listFiles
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
    files.set(path, { path, id, isLink: mode === LINK, onDisk: tag !== "S" });
  }
  return files;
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
    const kind = kindOnDisk((0, import_node_path2.join)(repository.root, path));
    if (kind === "file" || kind === "link") files.set(path, { path, isLink: kind === "link", onDisk: true });
    else files.delete(path);
  }
  return [...files.values()];
}
var import_node_path2, LINK, SUBMODULE, EMPTY_BLOB;
var init_listing = __esm({
  "src/git/listing.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    init_disk();
    init_revisions();
    LINK = "120000";
    SUBMODULE = "160000";
    EMPTY_BLOB = /^(?:e69de29bb2d1d643|473a0f4c3be8a936)/;
  }
});

// src/git/repository.ts
var repository_exports = {};
__export(repository_exports, {
  Repository: () => Repository,
  findRepository: () => findRepository,
  openRepository: () => openRepository
});
function withoutLinks(path) {
  try {
    return import_node_fs3.realpathSync.native(path);
  } catch {
    return (0, import_node_path3.dirname)(path) === path ? path : (0, import_node_path3.join)(withoutLinks((0, import_node_path3.dirname)(path)), (0, import_node_path3.basename)(path));
  }
}
function openRepository(cwd) {
  const here = naming(cwd, () => import_node_fs3.realpathSync.native(cwd));
  const { ok, output, complaint } = new Git(here).attempt(["rev-parse", "--show-toplevel"], { env: { LC_ALL: "C" } });
  if (!ok) {
    throw new UserError(
      /not a git repository|must be run in a work tree/.test(complaint) ? `${cwd} is not inside a git work tree. Change to the folder of your repository, or run "git init".` : `git cannot open the repository at ${cwd}: ${complaint}`
    );
  }
  const root = withoutLinks((0, import_node_path3.resolve)(output.toString().replace(/\n$/, "")));
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return new Repository(root, here, {
    ...GIT_DIR && { GIT_DIR: (0, import_node_path3.resolve)(here, GIT_DIR) },
    ...GIT_WORK_TREE && { GIT_WORK_TREE: root }
  });
}
function findRepository(cwd) {
  try {
    return openRepository(cwd);
  } catch (error) {
    if (error instanceof UserError) return void 0;
    throw error;
  }
}
var import_node_fs3, import_node_path3, Repository;
var init_repository = __esm({
  "src/git/repository.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path3 = require("node:path");
    init_errors();
    init_disk();
    init_run();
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
        return (0, import_node_path3.resolve)(this.root, this.run(["rev-parse", "--git-path", name]).toString().replace(/\n$/, ""));
      }
      /** A path from the root with forward slashes ('' for the root itself), or undefined if it lies outside. */
      pathOf(given) {
        const location = (0, import_node_path3.resolve)(this.cwd, given);
        const inside = (path) => {
          const below = (0, import_node_path3.relative)(this.root, path);
          return (0, import_node_path3.isAbsolute)(below) || below.split(import_node_path3.sep)[0] === ".." ? void 0 : below.split(import_node_path3.sep).join("/");
        };
        const real = withoutLinks(location);
        const named = kindOnDisk(location) === "link" ? (0, import_node_path3.join)(withoutLinks((0, import_node_path3.dirname)(location)), (0, import_node_path3.basename)(location)) : real;
        return inside(named) ?? inside(location) ?? inside(real);
      }
    };
  }
});

// src/git/stage.ts
var stage_exports = {};
__export(stage_exports, {
  Staging: () => Staging
});
function indexes() {
  const inUse = process.env.GIT_INDEX_FILE ?? "";
  const real = (0, import_node_path4.join)((0, import_node_path4.dirname)(inUse), "index.lock");
  return /^next-index-\d+\.lock$/.test((0, import_node_path4.basename)(inUse)) && (0, import_node_fs4.existsSync)(real) ? [{}, { GIT_INDEX_FILE: real }] : [{}];
}
var import_node_fs4, import_node_path4, Staging;
var init_stage = __esm({
  "src/git/stage.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path4 = require("node:path");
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

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./main.js")["src/archive/entries.ts"]());
  }
});

// elsewhere:src/archive/roots.ts
var PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, unpackedFolderOf;
var init_roots = __esm({
  "elsewhere:src/archive/roots.ts"() {
    ({ PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, unpackedFolderOf } = require("./main.js")["src/archive/roots.ts"]());
  }
});

// src/git/staged.ts
var staged_exports = {};
__export(staged_exports, {
  mayHaveStagedExports: () => mayHaveStagedExports
});
function mayHaveStagedExports(cwd) {
  const git = new Git(cwd);
  const diff = git.attempt(["-c", "diff.relative=false", "diff", "--cached", "-z", "--name-only", "--no-renames"]);
  if (!diff.ok) return true;
  const staged = diff.output.toString().split("\0").slice(0, -1);
  if (staged.some((path) => hasExportExtension(path) || MARKERS.some((marker) => path.endsWith(marker)))) return true;
  const markers = git.list(["ls-files", "-z", "--full-name", "--", ...MARKERS.map((marker) => `:/*${marker}`)]);
  const folders = new Set(markers.map(outermostFolder));
  return staged.some((path) => enclosingFolder(path, folders) !== void 0);
}
function outermostFolder(marker) {
  const parts = marker.split("/").slice(0, -1);
  const root = parts.findIndex((part) => part === "icspackage" || part === "project");
  if (root >= 0) return parts.slice(0, root + 1).join("/");
  return parts.slice(0, parts.at(-1) === "PROJECT-INF" ? -1 : void 0).join("/");
}
var MARKERS;
var init_staged = __esm({
  "src/git/staged.ts"() {
    "use strict";
    init_entries();
    init_roots();
    init_run();
    MARKERS = ["project.xml", "project.yaml"];
  }
});

// elsewhere:src/diff/diff.ts
var diffExports, isBundle;
var init_diff = __esm({
  "elsewhere:src/diff/diff.ts"() {
    ({ diffExports, isBundle } = require("./diff.js")["src/diff/diff.ts"]());
  }
});

// elsewhere:src/diff/files.ts
var diffFiles;
var init_files = __esm({
  "elsewhere:src/diff/files.ts"() {
    ({ diffFiles } = require("./diff.js")["src/diff/files.ts"]());
  }
});

// elsewhere:src/oic/read.ts
var readExport, readExportAt;
var init_read = __esm({
  "elsewhere:src/oic/read.ts"() {
    ({ readExport, readExportAt } = require("./reader.js")["src/oic/read.ts"]());
  }
});

// elsewhere:src/base/data.ts
var compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// src/workspace/listed-exports.ts
var listed_exports_exports = {};
__export(listed_exports_exports, {
  SIDECAR_SUFFIX: () => SIDECAR_SUFFIX,
  asExport: () => asExport,
  entryName: () => entryName,
  isRootName: () => isRootName,
  takeInventory: () => takeInventory
});
function asExport(file) {
  return { path: file.path, isFolder: false, files: [file] };
}
function takeInventory(listing) {
  const files = listing.filter(({ path }) => !path.endsWith(SIDECAR_SUFFIX) && !isLitter(path));
  const isArchive = (file) => hasExportExtension(file.path) && !file.isLink;
  const folders = new Set(findExportFolders(files.map((file) => file.path)));
  const byFolder = groupBy(files, (file) => enclosingFolder(file.path, folders));
  const exports2 = [
    ...files.filter(isArchive).map(asExport),
    ...[...folders].map((path) => ({ path, isFolder: true, files: byFolder.get(path) ?? [] }))
  ];
  return {
    exports: sortedBy(exports2, ({ path }) => path),
    others: (byFolder.get(void 0) ?? []).filter((file) => !isArchive(file))
  };
}
function isRootName(name) {
  return name === "icspackage" || name === "project";
}
function entryName(folder, path) {
  const top = isRootName(baseName(folder)) ? folderOf(folder) : folder;
  return top === "" ? path : path.slice(top.length + 1);
}
var SIDECAR_SUFFIX;
var init_listed_exports = __esm({
  "src/workspace/listed-exports.ts"() {
    "use strict";
    init_entries();
    init_roots();
    init_data();
    SIDECAR_SUFFIX = ".flow.yaml";
  }
});

// src/workspace/export-ref.ts
function listedRefs(repository, found) {
  const archives = found.flatMap(({ isFolder, files }) => isFolder ? [] : files);
  const readArchive = readerOf(repository, archives);
  return found.map((one) => listedRef(repository, one, readArchive));
}
function listedRef(repository, { path, isFolder, files }, readArchive) {
  const entries = () => {
    const contents = readListedFiles(repository, files);
    return new Map(files.map((file, index) => [normaliseName(entryName(path, file.path)), contents[index]]));
  };
  const shown = path || ".";
  return {
    path: shown,
    isFolder,
    location: files.some((file) => file.onDisk) ? (0, import_node_path5.join)(repository.root, path) : void 0,
    read: () => naming(shown, () => readExport(isFolder ? entries() : readArchive(files[0])))
  };
}
function diskRef(path, location, isFolder) {
  const read = () => {
    try {
      return readExportAt(location);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, path) : error;
    }
  };
  return { path, isFolder, location, read };
}
function unreadableRef(path, reason) {
  const read = () => {
    throw new InputError(reason, path);
  };
  return { path, isFolder: false, read };
}
var import_node_path5;
var init_export_ref = __esm({
  "src/workspace/export-ref.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    init_entries();
    init_errors();
    init_blobs();
    init_read();
    init_listed_exports();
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
  return process.platform !== "win32" && (0, import_node_fs5.existsSync)((0, import_node_path6.resolve)(cwd, given)) ? given : given.replaceAll("\\", "/");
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
var import_node_fs5, import_node_path6, Selection;
var init_selection = __esm({
  "src/workspace/selection.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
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

// src/workspace/sidecars.ts
var sidecars_exports = {};
__export(sidecars_exports, {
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
  return content.toString().replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
}
function currentSidecar(repository, side, ref, text) {
  const content = storedSidecar(repository, side, ref);
  return content && sidecarText(content) === text ? sidecarOf(ref.path) : void 0;
}
function storedSidecar(repository, side, ref) {
  if (side.kind === "worktree") {
    const location = ref.location && sidecarLocation(ref, ref.location);
    return location && kindOnDisk(location) === "file" ? (0, import_node_fs6.readFileSync)(location) : void 0;
  }
  if (!repository || side.kind === "empty") return void 0;
  const tree = side.kind === "index" ? ":0" : findRevision(repository, side.revision);
  if (tree === void 0) return void 0;
  const { ok, output } = repository.attempt(["cat-file", "blob", `${tree}:${sidecarOf(ref.path)}`]);
  return ok ? output : void 0;
}
var import_node_fs6, import_node_path7;
var init_sidecars = __esm({
  "src/workspace/sidecars.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path7 = require("node:path");
    init_disk();
    init_revisions();
    init_listed_exports();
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
  if (pathsOrGlobs.length === 0) return finder.everything();
  const refs = pathsOrGlobs.flatMap((given) => finder.find(withForwardSlashes(given, cwd)));
  return [...new Map(refs.map((ref) => [ref.location ?? ref.path, ref])).values()];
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
      () => (0, import_node_fs7.readdirSync)((0, import_node_path8.join)(top, folder), { withFileTypes: true })
    )) {
      const path = inFolder(folder, entry.name);
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      if (!entry.isDirectory()) files.push({ path, isLink: !entry.isFile() });
      else if (path.split("/").length < depth) folders.push(path);
    }
  }
  return files;
}
var import_node_fs7, import_node_path8, Finder;
var init_find_exports = __esm({
  "src/workspace/find-exports.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path8 = require("node:path");
    init_entries();
    init_roots();
    init_data();
    init_errors();
    init_disk();
    init_listing();
    init_repository();
    init_export_ref();
    init_listed_exports();
    init_selection();
    init_sidecars();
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
        return this.repository ? this.knownToGit(this.top) : this.walk(this.top, "");
      }
      find(given) {
        if (given === "-") return [diskRef(given, given, false)];
        const kind = kindOfTarget((0, import_node_path8.resolve)(this.cwd, given));
        if (kind === "file" && hasExportExtension(given)) return [this.onDisk(given, false)];
        if (!kind && !isGlob(given)) return [this.onDisk(given, false)];
        if (kind === "file") return [this.exportAround(given) ?? this.onDisk(given, false)];
        const known = this.knownToGit(given);
        if (known.length > 0) return known;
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
          const known = this.repository?.pathOf(given);
          const [folder, pattern] = known !== void 0 ? [this.top, known] : kind ? [given, ""] : splitGlob(given);
          const selection = new Selection([pattern]);
          for (const { path } of known === void 0 ? this.filesFor(folder, pattern) : this.listing()) {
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
        const { repository } = this;
        const path = repository?.pathOf(given);
        if (!repository || path === void 0) return [];
        return listedRefs(repository, new Selection([path]).choose(this.inventory()));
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
        if (path !== void 0) return diskRef(path || ".", (0, import_node_path8.join)(this.repository.root, path), isFolder);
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
  if (one.files.length !== other?.files.length) return false;
  const ids = new Map(other.files.map((file) => [file.path, file.id]));
  return one.files.every((file) => file.id !== void 0 && file.id === ids.get(file.path));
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
function readAll(refs, unreadable) {
  return refs.flatMap((ref) => {
    try {
      return { path: ref.path, model: ref.read() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push({ file: ref.path, reason: error.reason });
      return [];
    }
  });
}
function comparePair(before, after) {
  return {
    files: [{ oldFile: before?.path, newFile: after?.path, ...diffExports(before?.read(), after?.read()) }],
    unreadable: []
  };
}
function compareSets(before, after, existing) {
  const [oldFailures, newFailures] = [[], []];
  const [olds, news] = [readAll(before, oldFailures), readAll(after, newFailures)];
  const broken = new Set(newFailures.map(({ file }) => file));
  const files = diffFiles(
    olds.filter(({ path }) => !broken.has(path)),
    news,
    () => existing ? readAll(existing(), []) : olds
  );
  const unreadable = oldFailures.map(({ file, reason }) => ({ file, reason: `on the old side: ${reason}` }));
  return { files, unreadable: unreadable.concat(newFailures) };
}
function compareSides(repository, from, to, paths) {
  const { before, after } = changedExports(repository, from, to, paths);
  return compareSets(before, after, () => exportsAt(repository, from));
}
var init_compare = __esm({
  "src/workspace/compare.ts"() {
    "use strict";
    init_errors();
    init_diff();
    init_files();
    init_exports();
  }
});

// src/workspace/compare-request.ts
var compare_request_exports = {};
__export(compare_request_exports, {
  compareRequested: () => compareRequested
});
function kindOnDisk2(word, cwd) {
  if (word === "-") return "file";
  try {
    return (0, import_node_fs8.statSync)((0, import_node_path9.resolve)(cwd, word)).isDirectory() ? "folder" : "file";
  } catch {
    return void 0;
  }
}
function rangeIn(word, cwd) {
  const dots = /\.{2,3}/.exec(word);
  if (!dots || /\.\.[/\\]|[/\\]\.\./.test(word) || kindOnDisk2(word, cwd)) return void 0;
  const [from, to] = [word.slice(0, dots.index), word.slice(dots.index + dots[0].length)];
  return { from: from || "HEAD", to: to || "HEAD", fromMergeBase: dots[0].length === 3 };
}
function compareOnDisk(words, cwd) {
  if (words.every((word) => word === "-"))
    throw new UserError("only one export can come from standard input. Name the other by its path.");
  const [before = [], after = []] = words.map(
    (word) => kindOnDisk2(word, cwd) === "folder" ? findExports([word], cwd) : [diskRef(word, word === "-" ? word : (0, import_node_path9.resolve)(cwd, word), false)]
  );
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
function compareRequested(words, staged, cwd) {
  const isPair = !staged && words.length === 2 && !rangeIn(words[0], cwd);
  const [first = ""] = words;
  if (isPair && (kindOnDisk2(first, cwd) === "file" || hasExportExtension(first) && !/[*?]/.test(first)))
    return compareOnDisk(words, cwd);
  if (isPair) {
    const found = findRepository(cwd);
    if (!found || kindOnDisk2(first, cwd) && findRevision(found, first) === void 0)
      return compareOnDisk(words, cwd);
  }
  if (!staged && words.length === 1 && kindOnDisk2(first, cwd) && !findRepository(cwd)) {
    throw new UserError(`there is nothing to compare ${first} with. Name two exports: iarlint diff <old> <new>`);
  }
  const repository = openRepository(cwd);
  const { from, to, paths } = sidesIn(words, staged, repository);
  for (const path of paths.filter((each) => !kindOnDisk2(each, cwd))) {
    if ([from, to].some((side) => exportsAt(repository, side, [path]).length > 0)) continue;
    throw new UserError(
      `"${path}" is neither a revision nor the path of an export. Check it with "git log --oneline" or "git ls-files".`
    );
  }
  return compareSides(repository, from, to, paths);
}
var import_node_fs8, import_node_path9, at;
var init_compare_request = __esm({
  "src/workspace/compare-request.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path9 = require("node:path");
    init_entries();
    init_errors();
    init_repository();
    init_revisions();
    init_compare();
    init_export_ref();
    init_exports();
    at = (revision) => ({ kind: "revision", revision });
  }
});

// elsewhere:src/base/text.ts
var hasUnsafeCharacter, plural, printable, printableLine, toJson;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasUnsafeCharacter, plural, printable, printableLine, toJson } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/report/changes/text.ts
var changesAsText;
var init_text2 = __esm({
  "elsewhere:src/report/changes/text.ts"() {
    ({ changesAsText } = require("./diff.js")["src/report/changes/text.ts"]());
  }
});

// src/workspace/diff-driver.ts
var diff_driver_exports = {};
__export(diff_driver_exports, {
  driverReport: () => driverReport
});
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
function driverReport(words) {
  const [oldPath = "", ...rest] = words;
  const newPath = rest[6] ?? oldPath;
  const notice = (text) => `${printableLine(text)}

`;
  if (words.length === 1)
    return notice(`${oldPath}: not merged. Choose one side with "git checkout --ours" or "--theirs".`);
  if (words.length < 7)
    return notice('iarlint git-diff is for git to call. To compare exports yourself, run "iarlint diff".');
  const [before, after] = [sideOf(oldPath, rest.slice(0, 3)), sideOf(newPath, rest.slice(3, 6))];
  try {
    const report = changesAsText(comparePair(before, after), { colour: gitWantsColour() });
    const mode = before && after && rest[2] !== rest[5] ? `${printableLine(`File mode: ${rest[2]} \u2192 ${rest[5]}`)}
` : "";
    return `${report}${mode}${before && after ? "" : `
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
    init_text();
    init_run();
    init_text2();
    init_compare();
    init_export_ref();
    PAIRING_HINT = 'Git shows each file alone. If this is one version replacing another, "iarlint diff" compares the two.';
  }
});

// src/workspace/lint-targets.ts
var lint_targets_exports = {};
__export(lint_targets_exports, {
  lintTargets: () => lintTargets
});
function lintTargets(paths, cwd, { staged, since }) {
  if (!staged && since === void 0) {
    return { cwd, repository: findRepository(cwd), refs: findExports(paths, cwd), whole: paths.length === 0 };
  }
  if (paths.includes("-")) throw new UserError("standard input has no history. Leave out --staged and --since.");
  const repository = openRepository(cwd);
  const side = { kind: staged ? "index" : "worktree" };
  let base = headSide(repository);
  if (since !== void 0) {
    const revision = findRevision(repository, "HEAD") ? mergeBase(repository, since, "HEAD") : resolveRevision(repository, since);
    base = { kind: "revision", revision };
  }
  const changed = changedExports(repository, base, side, paths).after;
  const unmatched = paths.filter(
    (path) => !(0, import_node_fs9.existsSync)((0, import_node_path10.resolve)(cwd, path)) && [side, base].every((it) => exportsAt(repository, it, [path]).length === 0)
  );
  const mistyped = unmatched.map((path) => unreadableRef(path, "matches no OIC export. Check the path."));
  return { cwd, repository, side, base, onlyNew: since !== void 0, refs: [...changed, ...mistyped] };
}
var import_node_fs9, import_node_path10;
var init_lint_targets = __esm({
  "src/workspace/lint-targets.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path10 = require("node:path");
    init_errors();
    init_repository();
    init_revisions();
    init_export_ref();
    init_exports();
  }
});

// elsewhere:src/base/write-file.ts
var writeFileAtomically;
var init_write_file = __esm({
  "elsewhere:src/base/write-file.ts"() {
    ({ writeFileAtomically } = require("./main.js")["src/base/write-file.ts"]());
  }
});

// elsewhere:src/lint/config/load.ts
var loadConfig;
var init_load = __esm({
  "elsewhere:src/lint/config/load.ts"() {
    ({ loadConfig } = require("./lint.js")["src/lint/config/load.ts"]());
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

// elsewhere:src/lint/ignore-file.ts
var IGNORE_FILE, printIgnoreFile, readIgnoreFile, updatedEntries;
var init_ignore_file = __esm({
  "elsewhere:src/lint/ignore-file.ts"() {
    ({ IGNORE_FILE, printIgnoreFile, readIgnoreFile, updatedEntries } = require("./lint.js")["src/lint/ignore-file.ts"]());
  }
});

// elsewhere:src/flow/steps.ts
var CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf } = require("./reader.js")["src/flow/steps.ts"]());
  }
});

// src/workspace/predecessors.ts
function stemOf(path) {
  return baseName(path).toLowerCase().replace(/[^\p{L}\d]v?\d+|\.[ipc]ar$/gu, "");
}
var Predecessors;
var init_predecessors = __esm({
  "src/workspace/predecessors.ts"() {
    "use strict";
    init_entries();
    init_data();
    init_steps();
    Predecessors = class {
      /** @param gone Those that no longer exist, of which any may have been renamed. */
      constructor(all, gone) {
        this.gone = gone;
        this.byPath = new Map(all.map((ref) => [ref.path, ref]));
        this.byStem = groupBy(all, (ref) => stemOf(ref.path));
      }
      gone;
      byPath;
      byStem;
      contents = /* @__PURE__ */ new Map();
      last;
      /** The exports that a new file may be a later version of. */
      relativesOf(path) {
        return this.byPath.has(path) ? [] : this.byStem.get(stemOf(path)) ?? [];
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
  const config = await loadConfig({ cwd: repository?.cwd ?? cwd, root: repository?.root, configPath, allowCode });
  const ignorePath = (0, import_node_path11.join)(repository?.root ?? cwd, IGNORE_FILE);
  let entries = (0, import_node_fs10.existsSync)(ignorePath) ? await readIgnoreFile(ignorePath) : [];
  const { known, ...result } = await check(request, config);
  const present = new Set(result.findings.map(({ fingerprint }) => fingerprint));
  const couldMatch = reachOf(request, config, result);
  if (request.updateIgnore) {
    const acceptable = result.findings.filter(({ ruleFailed }) => !ruleFailed);
    entries = updatedEntries(entries, acceptable, (entry) => !couldMatch(entry));
    if (entries.length > 0 || (0, import_node_fs10.existsSync)(ignorePath)) writeFileAtomically(ignorePath, await printIgnoreFile(entries));
  }
  const accepted = new Set(entries.map(({ fingerprint }) => fingerprint));
  const fresh = result.findings.filter(({ fingerprint, ruleFailed }) => ruleFailed || !known.has(fingerprint));
  const findings = fresh.filter(({ fingerprint }) => !accepted.has(fingerprint));
  return {
    ...result,
    findings,
    ignored: fresh.length - findings.length,
    staleIgnores: entries.filter((entry) => !present.has(entry.fingerprint) && couldMatch(entry)),
    rules: config.rules,
    notes: config.skipped
  };
}
async function check(request, config) {
  const { repository, base, side = { kind: "worktree" }, onProgress } = request;
  const isWanted = ({ path }) => !config.ignores(path);
  const refs = request.refs.filter(isWanted).map((ref) => ref.path === "-" ? { ...ref, read: once(ref.read) } : ref);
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
  return { ...result, known: new Set(before.findings.map(({ fingerprint }) => fingerprint)) };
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
var import_node_fs10, import_node_path11;
var init_lint_run = __esm({
  "src/workspace/lint-run.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path11 = require("node:path");
    init_data();
    init_write_file();
    init_load();
    init_engine();
    init_ignore_file();
    init_exports();
    init_predecessors();
    init_sidecars();
  }
});

// elsewhere:src/lint/config/config.ts
var config_exports2 = {};
__export(config_exports2, {
  PRESETS: () => PRESETS,
  configOf: () => configOf,
  defaultConfig: () => defaultConfig
});
var PRESETS, configOf, defaultConfig;
var init_config2 = __esm({
  "elsewhere:src/lint/config/config.ts"() {
    ({ PRESETS, configOf, defaultConfig } = require("./lint.js")["src/lint/config/config.ts"]());
  }
});

// src/workspace/library.ts
var library_exports = {};
__export(library_exports, {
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
async function lintExport(model, { file = "", rules } = {}) {
  const [{ configOf: configOf2 }, { lintExports: lintExports2 }] = await Promise.all([
    Promise.resolve().then(() => (init_config2(), config_exports2)),
    Promise.resolve().then(() => (init_engine(), engine_exports))
  ]);
  const { findings } = await lintExports2([{ path: file, read: () => model }], { config: rules && configOf2(rules, []) });
  return findings;
}
var init_library = __esm({
  "src/workspace/library.ts"() {
    "use strict";
    init_read();
  }
});

// git
module.exports = { "src/git/blobs.ts": () => (init_blobs(), __toCommonJS(blobs_exports)), "src/git/check-attributes.ts": () => (init_check_attributes(), __toCommonJS(check_attributes_exports)), "src/git/config.ts": () => (init_config(), __toCommonJS(config_exports)), "src/git/disk.ts": () => (init_disk(), __toCommonJS(disk_exports)), "src/git/listing.ts": () => (init_listing(), __toCommonJS(listing_exports)), "src/git/repository.ts": () => (init_repository(), __toCommonJS(repository_exports)), "src/git/revisions.ts": () => (init_revisions(), __toCommonJS(revisions_exports)), "src/git/run.ts": () => (init_run(), __toCommonJS(run_exports)), "src/git/stage.ts": () => (init_stage(), __toCommonJS(stage_exports)), "src/git/staged.ts": () => (init_staged(), __toCommonJS(staged_exports)), "src/workspace/compare-request.ts": () => (init_compare_request(), __toCommonJS(compare_request_exports)), "src/workspace/compare.ts": () => (init_compare(), __toCommonJS(compare_exports)), "src/workspace/diff-driver.ts": () => (init_diff_driver(), __toCommonJS(diff_driver_exports)), "src/workspace/exports.ts": () => (init_exports(), __toCommonJS(exports_exports)), "src/workspace/find-exports.ts": () => (init_find_exports(), __toCommonJS(find_exports_exports)), "src/workspace/library.ts": () => (init_library(), __toCommonJS(library_exports)), "src/workspace/lint-run.ts": () => (init_lint_run(), __toCommonJS(lint_run_exports)), "src/workspace/lint-targets.ts": () => (init_lint_targets(), __toCommonJS(lint_targets_exports)), "src/workspace/listed-exports.ts": () => (init_listed_exports(), __toCommonJS(listed_exports_exports)), "src/workspace/selection.ts": () => (init_selection(), __toCommonJS(selection_exports)), "src/workspace/sidecars.ts": () => (init_sidecars(), __toCommonJS(sidecars_exports)) };
