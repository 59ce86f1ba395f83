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

// elsewhere:src/base/errors.ts
var require_errors = __commonJS({
  "elsewhere:src/base/errors.ts"(exports2, module2) {
    module2.exports = require("./main.js")["src/base/errors.ts"]();
  }
});

// elsewhere:src/base/text.ts
var require_text = __commonJS({
  "elsewhere:src/base/text.ts"(exports2, module2) {
    module2.exports = require("./main.js")["src/base/text.ts"]();
  }
});

// elsewhere:src/base/write-file.ts
var require_write_file = __commonJS({
  "elsewhere:src/base/write-file.ts"(exports2, module2) {
    module2.exports = require("./main.js")["src/base/write-file.ts"]();
  }
});

// src/git/disk.ts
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
var import_node_fs;
var init_disk = __esm({
  "src/git/disk.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
  }
});

// src/git/run.ts
function nulTerminated(records) {
  return records.map((record) => `${record}\0`).join("");
}
var import_node_child_process, import_errors, GitMissingError, Git;
var init_run = __esm({
  "src/git/run.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_errors = __toESM(require_errors());
    GitMissingError = class extends import_errors.UserError {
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
        const { status, stdout, stderr, error } = (0, import_node_child_process.spawnSync)("git", words, {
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
        const { ok: ok2, output, complaint } = this.attempt(words, options);
        if (!ok2) throw new import_errors.UserError(`git ${words[0]} failed: ${complaint}`);
        return output;
      }
      /** The output without its last line end, or undefined where git answers "no". */
      ask(words, options) {
        const { ok: ok2, output } = this.attempt(words, options);
        return ok2 ? output.toString().replace(/\n$/, "") : void 0;
      }
      /** The records of a `-z` listing. */
      list(words, options) {
        return this.run(words, options).toString().split("\0").slice(0, -1);
      }
    };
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
    return import_node_fs2.realpathSync.native(path);
  } catch {
    return (0, import_node_path.dirname)(path) === path ? path : (0, import_node_path.join)(withoutLinks((0, import_node_path.dirname)(path)), (0, import_node_path.basename)(path));
  }
}
function openRepository(cwd) {
  const here = (0, import_errors2.naming)(cwd, () => import_node_fs2.realpathSync.native(cwd));
  const { ok: ok2, output, complaint } = new Git(here).attempt(["rev-parse", "--show-toplevel"], { env: { LC_ALL: "C" } });
  if (!ok2) {
    throw new import_errors2.UserError(
      /not a git repository|must be run in a work tree/.test(complaint) ? `${cwd} is not inside a git work tree. Change to the folder of your repository, or run "git init".` : `git cannot open the repository at ${cwd}: ${complaint}`
    );
  }
  const root = withoutLinks((0, import_node_path.resolve)(output.toString().replace(/\n$/, "")));
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return new Repository(root, here, {
    ...GIT_DIR && { GIT_DIR: (0, import_node_path.resolve)(here, GIT_DIR) },
    ...GIT_WORK_TREE && { GIT_WORK_TREE: root }
  });
}
function findRepository(cwd) {
  try {
    return openRepository(cwd);
  } catch (error) {
    if (error instanceof import_errors2.UserError) return void 0;
    throw error;
  }
}
var import_node_fs2, import_node_path, import_errors2, Repository;
var init_repository = __esm({
  "src/git/repository.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_errors2 = __toESM(require_errors());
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
        return (0, import_node_path.resolve)(this.root, this.run(["rev-parse", "--git-path", name]).toString().replace(/\n$/, ""));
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

// elsewhere:src/lint/finding.ts
var require_finding = __commonJS({
  "elsewhere:src/lint/finding.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/finding.ts"]();
  }
});

// elsewhere:src/report/changes/html.ts
var require_html = __commonJS({
  "elsewhere:src/report/changes/html.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/report/changes/html.ts"]();
  }
});

// elsewhere:src/report/escape.ts
var require_escape = __commonJS({
  "elsewhere:src/report/escape.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/report/escape.ts"]();
  }
});

// elsewhere:src/report/findings/formats.ts
var require_formats = __commonJS({
  "elsewhere:src/report/findings/formats.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/report/findings/formats.ts"]();
  }
});

// elsewhere:src/report/findings/github.ts
var require_github = __commonJS({
  "elsewhere:src/report/findings/github.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/report/findings/github.ts"]();
  }
});

// src/action/api.ts
function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function nextPage(link) {
  const next = link?.split(",").find((part) => part.includes('rel="next"'));
  return next?.slice(next.indexOf("<") + 1, next.indexOf(">"));
}
function secondsToWait({ status, headers }, message) {
  if (status < 500 && status !== 403 && status !== 429) return void 0;
  if (headers.has("retry-after")) return Number(headers.get("retry-after")) || 0;
  if (status >= 500) return 0;
  if (headers.get("x-ratelimit-remaining") === "0") {
    return Math.max(0, Number(headers.get("x-ratelimit-reset")) - Date.now() / 1e3 || 0);
  }
  return status === 429 || /rate limit/i.test(message) ? LONGEST_WAIT_SECONDS : void 0;
}
var import_promises, ATTEMPTS, TIMEOUT_SECONDS, LONGEST_WAIT_SECONDS, MAX_PAGES, ApiError, GitHubApi;
var init_api = __esm({
  "src/action/api.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
    ATTEMPTS = 4;
    TIMEOUT_SECONDS = 30;
    LONGEST_WAIT_SECONDS = 60;
    MAX_PAGES = 100;
    ApiError = class extends Error {
      constructor(message, status, retryAfter) {
        super(message);
        this.status = status;
        this.retryAfter = retryAfter;
      }
      status;
      retryAfter;
    };
    GitHubApi = class {
      constructor(address, token, wait = (seconds) => (0, import_promises.setTimeout)(seconds * 1e3)) {
        this.address = address;
        this.token = token;
        this.wait = wait;
      }
      address;
      token;
      wait;
      /** Repeats all of `work`, since a write that seemed to fail may have happened, and must be looked for first. */
      async retrying(work) {
        for (let attempt = 1; ; attempt++) {
          try {
            return await work();
          } catch (error) {
            const seconds = error instanceof ApiError ? error.retryAfter : void 0;
            if (seconds === void 0 || seconds > LONGEST_WAIT_SECONDS || attempt === ATTEMPTS) throw error;
            await this.wait(Math.max(seconds, 2 ** (attempt - 1)));
          }
        }
      }
      async call(method, path, body) {
        return (await this.send(method, this.urlOf(path), body)).data;
      }
      async *pages(path) {
        let url = this.urlOf(`${path}?per_page=100`);
        for (let page = 0; url !== void 0 && page < MAX_PAGES; page++) {
          const { data, headers } = await this.send("GET", url);
          if (!Array.isArray(data)) throw new ApiError("the answer was not a list", 200);
          yield data;
          url = nextPage(headers.get("link"));
          if (url !== void 0 && !url.startsWith(`${new URL(this.address).origin}/`)) {
            throw new ApiError("the list of comments continues on another host", 200);
          }
        }
      }
      urlOf(path) {
        return this.address.replace(/\/$/, "") + path;
      }
      async send(method, url, body) {
        let response;
        let text;
        try {
          response = await fetch(url, {
            method,
            headers: {
              accept: "application/vnd.github+json",
              authorization: `Bearer ${this.token}`,
              "content-type": "application/json",
              "user-agent": "iarlint"
            },
            body: body && JSON.stringify(body),
            signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1e3)
          });
          text = await response.text();
        } catch (error) {
          const { name, cause } = error;
          throw new ApiError(`no answer (${cause?.code ?? name})`, 0, 0);
        }
        const data = parse(text);
        if (response.ok && data !== void 0) return { data, headers: response.headers };
        const said = String(data?.message ?? "not JSON").replaceAll(
          this.token,
          "***"
        );
        throw new ApiError(`${response.status}, ${said}`, response.status, secondsToWait(response, said));
      }
    };
  }
});

// elsewhere:src/base/digest.ts
var require_digest = __commonJS({
  "elsewhere:src/base/digest.ts"(exports2, module2) {
    module2.exports = require("./main.js")["src/base/digest.ts"]();
  }
});

// src/action/comment.ts
async function keepComment(api, request) {
  const marker = `<!-- iarlint ${(0, import_digest.digest)(request.key)} -->
`;
  const body = marker + request.text(COMMENT_LIMIT - marker.length);
  const issues = `/repos/${request.repository}/issues`;
  const list = `${issues}/${request.pullRequest}/comments`;
  try {
    await api.retrying(async () => {
      const own = await findOwn(api, list, marker, request.isWorkflowToken);
      if (own && own.body?.trimEnd() !== body.trimEnd())
        await api.call("PATCH", `${issues}/comments/${own.id}`, { body });
      if (!own && request.create) await api.call("POST", list, { body });
    });
    return void 0;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return explain(error);
  }
}
async function findOwn(api, list, marker, isWorkflowToken) {
  let isOurs = isWorkflowToken ? (user) => user.login === WORKFLOW_LOGIN : void 0;
  for await (const page of api.pages(list)) {
    for (const comment2 of page.filter(({ body }) => body?.startsWith(marker.trimEnd()))) {
      isOurs ??= await recogniseSelf(api);
      if (isOurs(comment2.user ?? {})) return comment2;
    }
  }
  return void 0;
}
async function recogniseSelf(api) {
  try {
    const self = await api.call("GET", "/user");
    return (user) => user.login === self.login;
  } catch (error) {
    if (!(error instanceof ApiError) || error.retryAfter !== void 0) throw error;
    return (user) => user.type === "Bot";
  }
}
function explain({ status, retryAfter, message }) {
  if (retryAfter !== void 0) {
    const cause = status === 403 || status === 429 ? "GitHub's rate limit was reached" : "GitHub's API kept failing";
    return `${cause} (${message}). Run the job again later.`;
  }
  if (status === 401) return `GitHub rejected the token (${message}). Check the input "token".`;
  if (status !== 403 && status !== 404) return `GitHub refused it (${message}).`;
  return `the token may not write to the pull request (${message}). A pull request from a fork or from Dependabot gets a read-only token. For any other, give the job "permissions: pull-requests: write".`;
}
var import_digest, COMMENT_LIMIT, WORKFLOW_LOGIN;
var init_comment = __esm({
  "src/action/comment.ts"() {
    "use strict";
    import_digest = __toESM(require_digest());
    init_api();
    COMMENT_LIMIT = 65536;
    WORKFLOW_LOGIN = "github-actions[bot]";
  }
});

// src/git/revisions.ts
function findRevision(repository, revision) {
  if (/^[-^]/.test(revision)) return void 0;
  const parse2 = (name) => repository.ask(["rev-parse", "--verify", "--quiet", name]);
  return parse2(revision.startsWith(":/") ? revision : `${revision}^{commit}`);
}
function resolveRevision(repository, revision) {
  const id = findRevision(repository, revision);
  if (id !== void 0) return id;
  const advice = isShallow(repository) ? DEEPEN : 'Check the name with "git log --oneline --all".';
  throw new import_errors3.UserError(`"${revision}" is not a commit, branch or tag of this repository. ${advice}`);
}
function mergeBase(repository, one, other) {
  const base = repository.ask(["merge-base", resolveRevision(repository, one), resolveRevision(repository, other)]);
  if (base !== void 0) return base;
  const advice = isShallow(repository) ? DEEPEN : `Compare them directly, as ${one}..${other}.`;
  throw new import_errors3.UserError(`"${one}" and "${other}" have no commit in common. ${advice}`);
}
function headSide(repository) {
  const revision = findRevision(repository, "HEAD");
  return revision === void 0 ? { kind: "empty" } : { kind: "revision", revision };
}
function isShallow(repository) {
  return repository.ask(["rev-parse", "--is-shallow-repository"]) === "true";
}
var import_errors3, DEEPEN;
var init_revisions = __esm({
  "src/git/revisions.ts"() {
    "use strict";
    import_errors3 = __toESM(require_errors());
    DEEPEN = 'This clone is shallow: run "git fetch --unshallow", or check out with more history.';
  }
});

// src/action/event.ts
function readEvent({ GITHUB_EVENT_NAME, GITHUB_EVENT_PATH }) {
  if (!GITHUB_EVENT_NAME || !GITHUB_EVENT_PATH) {
    throw new import_errors4.UserError(
      'GITHUB_EVENT_NAME or GITHUB_EVENT_PATH is not set. Outside GitHub Actions, use "iarlint lint".'
    );
  }
  try {
    return { ...JSON.parse((0, import_node_fs3.readFileSync)(GITHUB_EVENT_PATH, "utf8")), name: GITHUB_EVENT_NAME };
  } catch (error) {
    throw new import_errors4.UserError(`The event file cannot be read (${(0, import_errors4.messageOf)(error)}). Run the job again.`);
  }
}
function tooShallow(what, depth) {
  return new import_errors4.UserError(`The checkout is too shallow to hold ${what}. Set "fetch-depth: ${depth}" on actions/checkout.`);
}
function parentsOf(repository, commit) {
  const header = repository.run(["cat-file", "commit", commit]).toString().split("\n\n", 1)[0];
  return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
}
function findRange(repository, event, chosenBase) {
  const head = resolveRevision(repository, "HEAD");
  const { pull_request: pullRequest } = event;
  if (chosenBase !== void 0) {
    const base = findRevision(repository, chosenBase) ?? findRevision(repository, `origin/${chosenBase}`);
    if (base === void 0) {
      throw new import_errors4.UserError(
        `The input "base", ${chosenBase}, is not in the checkout. Check it, and set "fetch-depth: 0".`
      );
    }
    return { base, head: pullRequest ? pullRequestHead(repository, pullRequest, head) : head };
  }
  if (pullRequest) return pullRequestRange(repository, pullRequest, pullRequestHead(repository, pullRequest, head));
  if (event.merge_group) return rangeFrom(repository, event.merge_group.base_sha, head, "the base of the merge group");
  if (event.name === "push") return pushRange(repository, event, head);
  return { base: void 0, head };
}
function pullRequestHead(repository, { head, number }, checkedOut) {
  const holdsHead = (commit) => commit !== void 0 && (commit === head.sha || parentsOf(repository, commit)[1] === head.sha);
  const isAhead = () => repository.attempt(["merge-base", "--is-ancestor", "--", head.sha, checkedOut]).ok;
  const found = [checkedOut, findRevision(repository, "FETCH_HEAD")].find(holdsHead) ?? (isAhead() ? checkedOut : findRevision(repository, head.sha));
  if (found !== void 0) return found;
  throw new import_errors4.UserError(
    `The checkout does not hold the pull request's last commit, ${head.sha.slice(0, 7)}. Under pull_request_target, add a step that runs "git fetch --depth=2 origin refs/pull/${number}/merge" before this one.`
  );
}
function pullRequestRange(repository, pullRequest, head) {
  const [first, second] = parentsOf(repository, head);
  if (second === pullRequest.head.sha) return rangeFrom(repository, first, head, "the pull request's base");
  for (const tip of [`refs/remotes/origin/${pullRequest.base.ref}`, pullRequest.base.sha]) {
    const base = commonAncestor(repository, tip, head);
    if (base !== void 0 && base !== head) return { base, head };
  }
  throw tooShallow("the commit that the pull request started from", 0);
}
function pushRange(repository, { before = "", forced, repository: about }, head) {
  const isNewRef = /^0*$/.test(before);
  if (!isNewRef && (!forced || findRevision(repository, before))) {
    return rangeFrom(repository, before, head, "the commit before this push", 0);
  }
  const why = isNewRef ? "This branch or tag is new" : "This push replaced earlier commits";
  const base = commonAncestor(repository, `refs/remotes/origin/${about?.default_branch}`, head);
  if (base !== void 0 && process.env.GITHUB_REF !== `refs/heads/${about?.default_branch}`) {
    return { base, head, remark: `${why}, so it is compared with the default branch.` };
  }
  const advice = isShallow(repository) ? ' With "fetch-depth: 0", a branch is compared with the default branch.' : "";
  return { base: void 0, head, remark: `${why}, so every export counts as new.${advice}` };
}
function rangeFrom(repository, commit, head, what, depth) {
  const base = findRevision(repository, commit);
  if (base !== void 0) return { base, head };
  throw tooShallow(what, depth ?? (parentsOf(repository, head)[0] === commit ? 2 : 0));
}
function commonAncestor(repository, tip, head) {
  const commit = findRevision(repository, tip);
  return commit && repository.ask(["merge-base", commit, head]);
}
var import_node_fs3, import_errors4;
var init_event = __esm({
  "src/action/event.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_errors4 = __toESM(require_errors());
    init_revisions();
  }
});

// src/action/inputs.ts
function readInputs(env) {
  const text = (name) => env[`IARLINT_INPUT_${name.toUpperCase().replaceAll("-", "_")}`]?.trim() || void 0;
  const choice = (name, choices) => {
    const given = text(name) ?? choices[0];
    const chosen = choices.find((known) => known === given.toLowerCase());
    if (!chosen) throw new import_errors5.UserError(`The input "${name}" cannot be "${given}". Use one of: ${choices.join(", ")}.`);
    return chosen;
  };
  const reportFile = (name) => {
    if (/\.[ipc]ar$/i.test(text(name) ?? "")) {
      throw new import_errors5.UserError(`The input "${name}" would overwrite an export. Choose another name.`);
    }
    return text(name);
  };
  return {
    paths: (text("paths") ?? "").split("\n").map((line) => line.trim()).filter(Boolean),
    config: text("config"),
    failOn: choice("fail-on", ["error", "warn", "info", "never"]),
    findings: choice("findings", ["new", "all"]),
    base: text("base"),
    checkSidecars: choice("check-sidecars", ["false", "true"]) === "true",
    sarif: reportFile("sarif-file"),
    html: reportFile("html-file"),
    comment: choice("comment", ["true", "false"]) === "true",
    token: text("token")
  };
}
var import_errors5;
var init_inputs = __esm({
  "src/action/inputs.ts"() {
    "use strict";
    import_errors5 = __toESM(require_errors());
  }
});

// elsewhere:src/base/data.ts
var require_data = __commonJS({
  "elsewhere:src/base/data.ts"(exports2, module2) {
    module2.exports = require("./main.js")["src/base/data.ts"]();
  }
});

// elsewhere:src/diff/diff.ts
var require_diff = __commonJS({
  "elsewhere:src/diff/diff.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/diff/diff.ts"]();
  }
});

// elsewhere:src/diff/files.ts
var require_files = __commonJS({
  "elsewhere:src/diff/files.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/diff/files.ts"]();
  }
});

// src/git/listing.ts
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
function splitRecord(record) {
  const tab = record.indexOf("	");
  return [record.slice(0, tab).split(" "), record.slice(tab + 1)];
}
function listRevision(repository, revision) {
  const commit = revision === "HEAD" ? findRevision(repository, revision) : resolveRevision(repository, revision);
  if (commit === void 0) return [];
  return repository.list(["ls-tree", "-r", "-z", "--full-tree", commit]).flatMap((record) => {
    const [[mode, , id], path] = splitRecord(record);
    return mode === SUBMODULE ? [] : [{ path, id, isLink: mode === LINK, onDisk: false }];
  });
}
function trackedFiles(repository) {
  const files = /* @__PURE__ */ new Map();
  for (const record of repository.list(["ls-files", "-z", "-t", "--stage"])) {
    const [[tag, mode, id, stage], path] = splitRecord(record);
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

// elsewhere:src/archive/entries.ts
var require_entries = __commonJS({
  "elsewhere:src/archive/entries.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/archive/entries.ts"]();
  }
});

// elsewhere:src/archive/limits.ts
var require_limits = __commonJS({
  "elsewhere:src/archive/limits.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/archive/limits.ts"]();
  }
});

// src/git/check-attributes.ts
function attributesOf(git, names, paths) {
  const found = /* @__PURE__ */ new Map();
  if (paths.length === 0) return found;
  const fields2 = git.list(["check-attr", "-z", "--stdin", ...names], { input: nulTerminated(paths) });
  for (let index = 0; index < fields2.length; index += 3) {
    const [path, name, value] = fields2.slice(index, index + 3);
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
function catFile(repository, words, options) {
  const { ok: ok2, output, complaint } = repository.attempt(["cat-file", ...words], { ...options, maxBytes: (0, import_limits.maxBytes)() });
  new import_limits.Budget().spend(output.length);
  if (ok2) return output;
  throw new import_errors6.InputError(
    /\blfs\b/.test(complaint) ? 'is stored in Git LFS, and its content could not be fetched. Install git-lfs and run "git lfs fetch --all".' : `git cannot read it (${complaint}). Run "git fetch", then "git fsck".`
  );
}
function readListedFile(repository, file) {
  if (!file.onDisk) return catFile(repository, ["--filters", `--path=${file.path}`, file.id]);
  const location = (0, import_node_path3.join)(repository.root, file.path);
  if (file.isLink) return Buffer.from((0, import_node_fs4.readlinkSync)(location));
  new import_limits.Budget().spend((0, import_node_fs4.lstatSync)(location).size);
  return (0, import_node_fs4.readFileSync)(location);
}
function readListedFiles(repository, files) {
  const plain = readUnfiltered(repository, files);
  const budget = new import_limits.Budget();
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
  let room = Math.min(AHEAD_BYTES, (0, import_limits.maxBytes)() / 2);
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
    if (Number.isNaN(size)) throw new import_errors6.InputError(`git lacks the content of ${file.path}. Run "git fetch".`);
    blobs.set(file, answers.subarray(start, start + size));
    offset = start + size + 1;
  }
  return blobs;
}
var import_node_fs4, import_node_path3, import_limits, import_errors6, AHEAD_FILES, AHEAD_BYTES;
var init_blobs = __esm({
  "src/git/blobs.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path3 = require("node:path");
    import_limits = __toESM(require_limits());
    import_errors6 = __toESM(require_errors());
    init_check_attributes();
    AHEAD_FILES = 64;
    AHEAD_BYTES = 8 << 20;
  }
});

// elsewhere:src/oic/read.ts
var require_read = __commonJS({
  "elsewhere:src/oic/read.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/oic/read.ts"]();
  }
});

// elsewhere:src/archive/roots.ts
var require_roots = __commonJS({
  "elsewhere:src/archive/roots.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/archive/roots.ts"]();
  }
});

// src/workspace/listed-exports.ts
function asExport(file) {
  return { path: file.path, isFolder: false, files: [file] };
}
function takeInventory(listing) {
  const files = listing.filter(({ path }) => !path.endsWith(SIDECAR_SUFFIX) && !(0, import_entries.isLitter)(path));
  const isArchive = (file) => (0, import_entries.hasExportExtension)(file.path) && !file.isLink;
  const folders = new Set((0, import_roots.findExportFolders)(files.map((file) => file.path)));
  const byFolder = (0, import_data.groupBy)(files, (file) => (0, import_roots.enclosingFolder)(file.path, folders));
  const exports2 = [
    ...files.filter(isArchive).map(asExport),
    ...[...folders].map((path) => ({ path, isFolder: true, files: byFolder.get(path) ?? [] }))
  ];
  return {
    exports: (0, import_data.sortedBy)(exports2, ({ path }) => path),
    others: (byFolder.get(void 0) ?? []).filter((file) => !isArchive(file))
  };
}
function isRootName(name) {
  return name === "icspackage" || name === "project";
}
function entryName(folder, path) {
  const top = isRootName((0, import_entries.baseName)(folder)) ? (0, import_entries.folderOf)(folder) : folder;
  return top === "" ? path : path.slice(top.length + 1);
}
var import_entries, import_roots, import_data, SIDECAR_SUFFIX;
var init_listed_exports = __esm({
  "src/workspace/listed-exports.ts"() {
    "use strict";
    import_entries = __toESM(require_entries());
    import_roots = __toESM(require_roots());
    import_data = __toESM(require_data());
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
    return new Map(files.map((file, index) => [(0, import_entries2.normaliseName)(entryName(path, file.path)), contents[index]]));
  };
  const shown = path || ".";
  return {
    path: shown,
    isFolder,
    location: files.some((file) => file.onDisk) ? (0, import_node_path4.join)(repository.root, path) : void 0,
    read: () => (0, import_errors7.naming)(shown, () => (0, import_read.readExport)(isFolder ? entries() : readArchive(files[0])))
  };
}
function diskRef(path, location, isFolder) {
  const read = () => {
    try {
      return (0, import_read.readExportAt)(location);
    } catch (error) {
      throw error instanceof import_errors7.InputError ? new import_errors7.InputError(error.reason, path) : error;
    }
  };
  return { path, isFolder, location, read };
}
function unreadableRef(path, reason) {
  const read = () => {
    throw new import_errors7.InputError(reason, path);
  };
  return { path, isFolder: false, read };
}
var import_node_path4, import_entries2, import_errors7, import_read;
var init_export_ref = __esm({
  "src/workspace/export-ref.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    import_entries2 = __toESM(require_entries());
    import_errors7 = __toESM(require_errors());
    init_blobs();
    import_read = __toESM(require_read());
    init_listed_exports();
  }
});

// src/workspace/selection.ts
function withForwardSlashes(given, cwd) {
  return process.platform !== "win32" && (0, import_node_fs5.existsSync)((0, import_node_path5.resolve)(cwd, given)) ? given : given.replaceAll("\\", "/");
}
function isGlob(path) {
  return /[*?[{]/.test(path);
}
function lineage(path) {
  const paths = [path];
  for (let folder = path; folder !== ""; ) paths.push(folder = (0, import_entries3.folderOf)(folder));
  return paths;
}
function selectionIn(repository, paths = []) {
  if (paths.length === 0) return new Selection([""]);
  return new Selection(
    paths.map((given) => {
      const path = repository.pathOf(withForwardSlashes(given, repository.cwd));
      if (path === void 0)
        throw new import_errors8.UserError(`${given} is outside the repository ${repository.root}. Check the path.`);
      return path;
    })
  );
}
var import_node_fs5, import_node_path5, import_picomatch, import_entries3, import_data2, import_errors8, Selection;
var init_selection = __esm({
  "src/workspace/selection.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path5 = require("node:path");
    import_picomatch = __toESM(require("picomatch"));
    import_entries3 = __toESM(require_entries());
    import_data2 = __toESM(require_data());
    import_errors8 = __toESM(require_errors());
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
          matches: (0, import_picomatch.default)(glob.replace(/[()]/g, "[$&]"), { dot: true, nocase: true, nonegate: true }),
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
        return (0, import_data2.sortedBy)([...chosen, ...others.filter(isNamed).map(asExport)], ({ path }) => path);
      }
    };
  }
});

// src/workspace/sidecars.ts
function sidecarOf(exportPath) {
  return `${exportPath === "." ? "export" : exportPath}${SIDECAR_SUFFIX}`;
}
function exportOf(path) {
  return path.endsWith(SIDECAR_SUFFIX) ? path.slice(0, -SIDECAR_SUFFIX.length) : void 0;
}
function sidecarLocation(ref, location) {
  return ref.path === "." ? (0, import_node_path6.join)(location, sidecarOf(ref.path)) : sidecarOf(location);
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
  const { ok: ok2, output } = repository.attempt(["cat-file", "blob", `${tree}:${sidecarOf(ref.path)}`]);
  return ok2 ? output : void 0;
}
var import_node_fs6, import_node_path6;
var init_sidecars = __esm({
  "src/workspace/sidecars.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path6 = require("node:path");
    init_disk();
    init_revisions();
    init_listed_exports();
  }
});

// src/workspace/find-exports.ts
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
  return [start === 0 ? "." : (0, import_node_path7.dirname)(`${glob.slice(0, start)}x`), glob.slice(start).replace(/\/$/, "")];
}
function filesBelow(top, shown, depth) {
  const files = [];
  const folders = [""];
  for (const folder of folders) {
    for (const entry of (0, import_errors9.naming)(
      import_node_path7.posix.join(shown, folder),
      () => (0, import_node_fs7.readdirSync)((0, import_node_path7.join)(top, folder), { withFileTypes: true })
    )) {
      const path = (0, import_entries4.inFolder)(folder, entry.name);
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      if (!entry.isDirectory()) files.push({ path, isLink: !entry.isFile() });
      else if (path.split("/").length < depth) folders.push(path);
    }
  }
  return files;
}
var import_node_fs7, import_node_path7, import_entries4, import_roots2, import_data3, import_errors9, Finder;
var init_find_exports = __esm({
  "src/workspace/find-exports.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path7 = require("node:path");
    import_entries4 = __toESM(require_entries());
    import_roots2 = __toESM(require_roots());
    import_data3 = __toESM(require_data());
    import_errors9 = __toESM(require_errors());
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
      listing = (0, import_data3.once)(() => listFiles(this.repository, { kind: "worktree" }));
      inventory = (0, import_data3.once)(() => takeInventory(this.listing()));
      folders = (0, import_data3.once)(() => {
        const unpacked = this.inventory().exports.filter(({ isFolder }) => isFolder);
        return new Map(listedRefs(this.repository, unpacked).map((ref, index) => [unpacked[index].path, ref]));
      });
      folderPaths = (0, import_data3.once)(() => new Set(this.folders().keys()));
      get top() {
        return this.repository?.root ?? ".";
      }
      everything() {
        return this.repository ? this.knownToGit(this.top) : this.walk(this.top, "");
      }
      find(given) {
        if (given === "-") return [diskRef(given, given, false)];
        const kind = kindOfTarget((0, import_node_path7.resolve)(this.cwd, given));
        if (kind === "file" && (0, import_entries4.hasExportExtension)(given)) return [this.onDisk(given, false)];
        if (!kind && !isGlob(given)) return [this.onDisk(given, false)];
        if (kind === "file") return [this.exportAround(given) ?? this.onDisk(given, false)];
        const known = this.knownToGit(given);
        if (known.length > 0) return known;
        try {
          const found = kind === "folder" ? this.walk(given, "") : this.walk(...splitGlob(given));
          if (found.length > 0) return found;
        } catch (error) {
          if (!(error instanceof import_errors9.InputError)) throw error;
          return [{ ...unreadableRef(error.file ?? given, error.reason), location: (0, import_node_path7.resolve)(this.cwd, given) }];
        }
        const reason = `${kind ? "holds" : "matches"} no OIC export. Check the path.`;
        return [{ ...unreadableRef(given, reason), foundNothing: true }];
      }
      sidecars(given) {
        const own = given.replace(/\/$/, "") + SIDECAR_SUFFIX;
        const found = kindOfTarget((0, import_node_path7.resolve)(this.cwd, own)) === "file" ? [own] : [];
        const kind = kindOfTarget((0, import_node_path7.resolve)(this.cwd, given));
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
        const folder = path === void 0 ? void 0 : (0, import_roots2.enclosingFolder)(path, this.folderPaths());
        return folder === void 0 ? void 0 : this.folders().get(folder);
      }
      knownToGit(given) {
        const { repository } = this;
        const path = repository?.pathOf(given);
        if (!repository || path === void 0) return [];
        return listedRefs(repository, new Selection([path]).choose(this.inventory()));
      }
      filesFor(folder, pattern) {
        if (kindOfTarget((0, import_node_path7.resolve)(this.cwd, folder)) !== "folder") return [];
        const isShallow2 = /\.[a-z]+$/i.test(pattern) && !pattern.includes("**");
        return filesBelow((0, import_node_path7.resolve)(this.cwd, folder), folder, isShallow2 ? pattern.split("/").length : Infinity);
      }
      walk(folder, pattern) {
        const inventory = takeInventory(this.filesFor(folder, pattern));
        const [only, ...more] = [...inventory.exports, ...inventory.others];
        if (pattern === "" && only && more.length === 0 && isRootName(only.path)) return [this.onDisk(folder, true)];
        return new Selection([pattern]).choose(inventory).map(({ path, isFolder }) => this.onDisk(path ? `${folder}/${path}` : folder, isFolder));
      }
      onDisk(given, isFolder) {
        const path = this.repository?.pathOf(given);
        if (path !== void 0) return diskRef(path || ".", (0, import_node_path7.join)(this.repository.root, path), isFolder);
        const tidy = given.replace(/^\.\//, "").replace(/(?<=.)\/(?=\/|$)/g, "");
        return diskRef(tidy || ".", (0, import_node_path7.resolve)(this.cwd, given), isFolder);
      }
    };
  }
});

// src/workspace/exports.ts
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
function readAll(refs, unreadable) {
  return refs.flatMap((ref) => {
    try {
      return { path: ref.path, model: ref.read() };
    } catch (error) {
      if (!(error instanceof import_errors10.InputError)) throw error;
      unreadable.push({ file: ref.path, reason: error.reason });
      return [];
    }
  });
}
function comparePair(before, after) {
  return {
    files: [{ oldFile: before?.path, newFile: after?.path, ...(0, import_diff.diffExports)(before?.read(), after?.read()) }],
    unreadable: []
  };
}
function compareSets(before, after, existing) {
  const [oldFailures, newFailures] = [[], []];
  const [olds, news] = [readAll(before, oldFailures), readAll(after, newFailures)];
  const broken = new Set(newFailures.map(({ file }) => file));
  const files = (0, import_files.diffFiles)(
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
var import_errors10, import_diff, import_files;
var init_compare = __esm({
  "src/workspace/compare.ts"() {
    "use strict";
    import_errors10 = __toESM(require_errors());
    import_diff = __toESM(require_diff());
    import_files = __toESM(require_files());
    init_exports();
  }
});

// elsewhere:src/lint/config/load.ts
var require_load = __commonJS({
  "elsewhere:src/lint/config/load.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/config/load.ts"]();
  }
});

// elsewhere:src/lint/engine.ts
var require_engine = __commonJS({
  "elsewhere:src/lint/engine.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/engine.ts"]();
  }
});

// elsewhere:src/lint/ignore-file.ts
var require_ignore_file = __commonJS({
  "elsewhere:src/lint/ignore-file.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/ignore-file.ts"]();
  }
});

// elsewhere:src/flow/steps.ts
var require_steps = __commonJS({
  "elsewhere:src/flow/steps.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/steps.ts"]();
  }
});

// src/workspace/predecessors.ts
function stemOf(path) {
  return (0, import_entries5.baseName)(path).toLowerCase().replace(/[^\p{L}\d]v?\d+|\.[ipc]ar$/gu, "");
}
var import_entries5, import_data4, import_steps, Predecessors;
var init_predecessors = __esm({
  "src/workspace/predecessors.ts"() {
    "use strict";
    import_entries5 = __toESM(require_entries());
    import_data4 = __toESM(require_data());
    import_steps = __toESM(require_steps());
    Predecessors = class {
      /** @param gone Those that no longer exist, of which any may have been renamed. */
      constructor(all, gone) {
        this.gone = gone;
        this.byPath = new Map(all.map((ref) => [ref.path, ref]));
        this.byStem = (0, import_data4.groupBy)(all, (ref) => stemOf(ref.path));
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
        const best = (refs) => refs.flatMap((ref) => this.contentsOf(ref).map((held) => ({ ref, ...held }))).filter((held) => held.code === code && (0, import_steps.compareVersions)(held.version, version) <= 0).sort((a, b) => (0, import_steps.compareVersions)(a.version, b.version)).at(-1);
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
        if (this.last?.ref !== ref) this.last = { ref, model: (0, import_data4.once)(read) };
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
  const config = await (0, import_load.loadConfig)({ cwd: repository?.cwd ?? cwd, root: repository?.root, configPath, allowCode });
  const ignorePath = (0, import_node_path8.join)(repository?.root ?? cwd, import_ignore_file.IGNORE_FILE);
  let entries = (0, import_node_fs8.existsSync)(ignorePath) ? await (0, import_ignore_file.readIgnoreFile)(ignorePath) : [];
  const { known, ...result } = await check(request, config);
  const present = new Set(result.findings.map(({ fingerprint }) => fingerprint));
  const couldMatch = reachOf(request, config, result);
  if (request.updateIgnore) {
    const acceptable = result.findings.filter(({ ruleFailed }) => !ruleFailed);
    entries = (0, import_ignore_file.updatedEntries)(entries, acceptable, (entry) => !couldMatch(entry));
    if (entries.length > 0 || (0, import_node_fs8.existsSync)(ignorePath)) (0, import_write_file.writeFileAtomically)(ignorePath, await (0, import_ignore_file.printIgnoreFile)(entries));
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
  const refs = request.refs.filter(isWanted).map((ref) => ref.path === "-" ? { ...ref, read: (0, import_data5.once)(ref.read) } : ref);
  const history = repository && base && refs.length > 0 ? historyOf(repository, base, side) : void 0;
  const paths = new Set(refs.map(({ path }) => path));
  const others = request.onlyNew && history ? history.unchanged.filter((ref) => isWanted(ref) && !paths.has(ref.path)) : [];
  const result = await (0, import_engine.lintExports)(refs, {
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
  const before = await (0, import_engine.lintExports)([...earlier.values()].filter(isWanted), {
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
var import_node_fs8, import_node_path8, import_data5, import_write_file, import_load, import_engine, import_ignore_file;
var init_lint_run = __esm({
  "src/workspace/lint-run.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path8 = require("node:path");
    import_data5 = __toESM(require_data());
    import_write_file = __toESM(require_write_file());
    import_load = __toESM(require_load());
    import_engine = __toESM(require_engine());
    import_ignore_file = __toESM(require_ignore_file());
    init_exports();
    init_predecessors();
    init_sidecars();
  }
});

// elsewhere:src/flow/yaml.ts
var require_yaml = __commonJS({
  "elsewhere:src/flow/yaml.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/yaml.ts"]();
  }
});

// src/git/stage.ts
function indexes() {
  const inUse = process.env.GIT_INDEX_FILE ?? "";
  const real = (0, import_node_path9.join)((0, import_node_path9.dirname)(inUse), "index.lock");
  return /^next-index-\d+\.lock$/.test((0, import_node_path9.basename)(inUse)) && (0, import_node_fs9.existsSync)(real) ? [{}, { GIT_INDEX_FILE: real }] : [{}];
}
var import_node_fs9, import_node_path9, Staging;
var init_stage = __esm({
  "src/git/stage.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path9 = require("node:path");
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

// src/workspace/sidecar-store.ts
function classify(content) {
  const text = sidecarText(content);
  return text.startsWith(import_yaml.FLOW_HEADER) ? { kind: "ours", text } : { kind: "foreign" };
}
function isInRealFolder({ location }) {
  const folder = (0, import_node_path10.dirname)(location);
  return kindOnDisk(folder) === "other" && (0, import_node_fs10.realpathSync)(folder) === folder;
}
var import_node_fs10, import_node_path10, import_errors11, import_write_file2, import_yaml, FOREIGN, onDisk, GitSidecars;
var init_sidecar_store = __esm({
  "src/workspace/sidecar-store.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path10 = require("node:path");
    import_errors11 = __toESM(require_errors());
    import_write_file2 = __toESM(require_write_file());
    import_yaml = __toESM(require_yaml());
    init_blobs();
    init_disk();
    init_listing();
    init_stage();
    init_listed_exports();
    init_sidecars();
    FOREIGN = "was not written by iarlint, so it is left alone. Rename or delete it, and sync again.";
    onDisk = {
      read({ path, location }) {
        const kind = kindOnDisk(location);
        return kind === "file" ? classify((0, import_errors11.naming)(path, () => (0, import_node_fs10.readFileSync)(location))) : { kind: kind ? "foreign" : "absent" };
      },
      write: ({ location }, text) => (0, import_write_file2.writeFileAtomically)(location, text),
      remove: ({ path, location }) => (0, import_errors11.naming)(path, () => (0, import_node_fs10.rmSync)(location)),
      finish() {
      }
    };
    GitSidecars = class {
      constructor(repository, side) {
        this.repository = repository;
        const sidecars = listFiles(repository, side).filter((file) => file.path.endsWith(SIDECAR_SUFFIX));
        this.files = new Map(sidecars.map((file) => [file.path, file]));
        this.contentOf = readerOf(repository, sidecars);
        this.staging = new Staging(repository);
      }
      repository;
      files;
      contentOf;
      staging;
      placeOf(path) {
        return { path, location: (0, import_node_path10.join)(this.repository.root, path) };
      }
      places() {
        return [...this.files.keys()].map((path) => this.placeOf(path));
      }
      read({ path }) {
        const file = this.files.get(path);
        if (!file || file.isLink) return { kind: file ? "foreign" : "absent" };
        return classify((0, import_errors11.naming)(path, () => this.contentOf(file)));
      }
      write(place, text) {
        if (isInRealFolder(place)) {
          const stored = onDisk.read(place);
          if (stored.kind === "foreign") throw new import_errors11.InputError(FOREIGN, place.path);
          if (stored.kind !== "ours" || stored.text !== text) onDisk.write(place, text);
        }
        this.staging.add(place.path, text);
      }
      remove(place) {
        if (isInRealFolder(place) && onDisk.read(place).kind === "ours") onDisk.remove(place);
        this.staging.remove(place.path);
      }
      finish() {
        this.staging.apply();
      }
    };
  }
});

// src/workspace/sync.ts
var sync_exports = {};
__export(sync_exports, {
  SIDECAR_FAULTS: () => SIDECAR_FAULTS,
  syncSidecars: () => syncSidecars
});
function syncSidecars(request) {
  const paths = request.paths.map((path) => exportOf(path) ?? path);
  const { store, refs, orphans, placeOf: placeOf2 } = (request.side.kind === "worktree" ? workOnDisk : workInGit)({
    ...request,
    paths
  });
  const result = { sidecars: [], failures: [] };
  const attempt = (work) => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof import_errors12.InputError)) throw error;
      result.failures.push(error);
    }
  };
  for (const place of orphans) {
    attempt(() => {
      if (store.read(place).kind !== "ours") return;
      if (!request.check) store.remove(place);
      result.sidecars.push({ path: place.path, state: "orphaned" });
    });
  }
  for (const [index, ref] of refs.entries()) {
    request.onProgress?.(index, refs.length);
    attempt(() => {
      const { text } = (0, import_yaml2.renderFlow)(ref.read().flow);
      const place = placeOf2(ref);
      const stored = store.read(place);
      const found = stored.kind === "ours" ? stored.text === text ? "current" : "stale" : stored.kind;
      if (!request.check && (found === "stale" || found === "absent")) store.write(place, text);
      result.sidecars.push({ path: place.path, state: found === "absent" ? "missing" : found });
    });
  }
  store.finish();
  return result;
}
function workOnDisk({ cwd, paths, side, changedOnly }) {
  if (paths.includes("-")) throw new import_errors12.InputError('standard input has no place for a sidecar. Use "iarlint flow -".');
  const repository = changedOnly ? openRepository(cwd) : findRepository(cwd);
  const wasFolderExport = repository && formerFolders(repository, side);
  const orphans = findSidecars(paths, cwd).filter(
    ({ path, location }) => (0, import_entries6.hasExportExtension)(exportOf(path)) && !kindOnDisk(exportOf(location)) ? true : repository?.pathOf(location) === path && wasFolderExport?.(path)
  );
  const gone = new Set(orphans.map(({ path }) => exportOf(path)));
  const found = changedOnly ? changedExports(repository, headSide(repository), side, paths).after : findExports(paths, cwd);
  const refs = found.filter((ref) => ref.foundNothing ? gone.size === 0 : ref.location && !gone.has(ref.path));
  const placeOf2 = (ref) => ({
    path: sidecarOf(ref.path),
    location: sidecarLocation(ref, ref.location)
  });
  return { store: onDisk, refs, orphans, placeOf: placeOf2 };
}
function workInGit({ cwd, paths, side, changedOnly }) {
  const repository = openRepository(cwd);
  const store = new GitSidecars(repository, side);
  const all = exportsAt(repository, side);
  const present = new Set(all.map((ref) => sidecarOf(ref.path)));
  const selection = selectionIn(repository, paths);
  const wasFolderExport = formerFolders(repository, side);
  const orphans = store.places().filter(({ path }) => !present.has(path) && selection.covers(exportOf(path))).filter(({ path }) => (0, import_entries6.hasExportExtension)(exportOf(path)) || wasFolderExport(path));
  const refs = changedOnly ? changedExports(repository, headSide(repository), side, paths).after : exportsAt(repository, side, paths);
  return { store, refs, orphans, placeOf: (ref) => store.placeOf(sidecarOf(ref.path)) };
}
function formerFolders(repository, side) {
  const sidecarsAt = (at2) => new Set(exportsAt(repository, at2).map((ref) => sidecarOf(ref.path)));
  const present = (0, import_data6.once)(() => sidecarsAt(side));
  const recent = (0, import_data6.once)(() => [sidecarsAt({ kind: "index" }), sidecarsAt(headSide(repository))]);
  return (sidecar) => {
    if ((0, import_entries6.hasExportExtension)(exportOf(sidecar)) || present().has(sidecar)) return false;
    if (recent().some((sidecars) => sidecars.has(sidecar))) return true;
    const tip = findRevision(repository, side.kind === "revision" ? side.revision : "HEAD");
    const revision = tip && repository.ask(["rev-list", "-1", tip, "--", `:(literal)${sidecar}`]);
    return !!revision && sidecarsAt({ kind: "revision", revision }).has(sidecar);
  };
}
var import_entries6, import_data6, import_errors12, import_yaml2, SIDECAR_FAULTS;
var init_sync = __esm({
  "src/workspace/sync.ts"() {
    "use strict";
    import_entries6 = __toESM(require_entries());
    import_data6 = __toESM(require_data());
    import_errors12 = __toESM(require_errors());
    import_yaml2 = __toESM(require_yaml());
    init_disk();
    init_repository();
    init_revisions();
    init_exports();
    init_find_exports();
    init_selection();
    init_sidecar_store();
    init_sidecars();
    SIDECAR_FAULTS = {
      missing: "is missing.",
      stale: "is out of date.",
      orphaned: "belongs to an export that is gone.",
      foreign: FOREIGN
    };
  }
});

// src/action/review.ts
async function review(repository, event, inputs) {
  const { paths } = inputs;
  const range = findRange(repository, event, inputs.base);
  const side = { kind: "revision", revision: range.head };
  const base = range.base === void 0 ? { kind: "empty" } : { kind: "revision", revision: range.base };
  const { before, after } = changedExports(repository, base, side, paths);
  const lint = async (onlyNew2) => withLfsAdvice(
    await runLint({
      refs: onlyNew2 ? after : exportsAt(repository, side, paths),
      cwd: repository.cwd,
      repository,
      side,
      base: range.base === void 0 ? void 0 : base,
      onlyNew: onlyNew2,
      configPath: inputs.config,
      allowCode: !PRIVILEGED_EVENTS.includes(event.name)
    })
  );
  const onlyNew = inputs.findings === "new" && range.base !== void 0;
  const outcome = await lint(onlyNew);
  const { sidecars } = inputs.checkSidecars ? syncSidecars({ cwd: repository.cwd, paths, side, check: true }) : { sidecars: [] };
  const unmatched = paths.filter((path) => [side, base].every((at2) => exportsAt(repository, at2, [path]).length === 0));
  return {
    range,
    changedCount: new Set([...before, ...after].map(({ path }) => path)).size,
    comparison: (0, import_data7.once)(() => withLfsAdvice(compareSides(repository, base, side, paths))),
    outcome,
    onlyNew,
    wholeOutcome: async () => onlyNew ? lint(false) : outcome,
    staleSidecars: sidecars.flatMap(({ path, state }) => {
      if (state === "current") return [];
      const remedy = state === "foreign" ? "" : ' Run "iarlint sync" and commit the result.';
      return { file: path, reason: SIDECAR_FAULTS[state] + remedy };
    }),
    notes: [
      ...range.remark ? [range.remark] : [],
      ...unmatched.map((path) => `"${path}" in the input "paths" matches no export. Check it.`),
      ...outcome.notes
    ]
  };
}
function withLfsAdvice(result) {
  const unreadable = result.unreadable.map(({ file, reason }) => ({
    file,
    reason: reason.includes("Git LFS") ? `${reason} ${LFS_ADVICE}` : reason
  }));
  return { ...result, unreadable };
}
var import_data7, PRIVILEGED_EVENTS, LFS_ADVICE;
var init_review = __esm({
  "src/action/review.ts"() {
    "use strict";
    import_data7 = __toESM(require_data());
    init_compare();
    init_exports();
    init_lint_run();
    init_sync();
    init_event();
    PRIVILEGED_EVENTS = ["pull_request_target", "workflow_run", "issue_comment"];
    LFS_ADVICE = 'In a workflow, set "lfs: true" on actions/checkout, and leave "persist-credentials" on.';
  }
});

// src/action/runner.ts
var import_node_crypto, import_node_fs11, import_errors13, ANNOTATIONS_PER_LEVEL, SUMMARY_LIMIT, Runner;
var init_runner = __esm({
  "src/action/runner.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs11 = require("node:fs");
    import_errors13 = __toESM(require_errors());
    ANNOTATIONS_PER_LEVEL = 10;
    SUMMARY_LIMIT = 1024 * 1024;
    Runner = class {
      constructor(env) {
        this.env = env;
      }
      env;
      counts = /* @__PURE__ */ new Map();
      /** Takes a line from `workflowCommand`. Returns false where its level has no room left. */
      annotate(command) {
        const level = /^::(\w+)/.exec(command)[1];
        const count = this.counts.get(level) ?? 0;
        if (count === ANNOTATIONS_PER_LEVEL) return false;
        this.counts.set(level, count + 1);
        process.stdout.write(command);
        return true;
      }
      /** Nothing that `work` prints is obeyed, whether it comes from an export or from a team's own rule. */
      async withoutCommands(work) {
        const token = (0, import_node_crypto.randomUUID)();
        process.stdout.write(`::stop-commands::${token}
`);
        try {
          return await work();
        } finally {
          process.stdout.write(`
::${token}::
`);
        }
      }
      log(text) {
        return this.withoutCommands(() => process.stdout.write(text));
      }
      summarise(markdown) {
        this.append(this.env.GITHUB_STEP_SUMMARY, markdown);
      }
      setOutputs(counts) {
        const lines = Object.entries(counts).map(([name, count]) => `${name}=${count}
`);
        this.append(this.env.GITHUB_OUTPUT, lines.join(""));
      }
      append(file, text) {
        if (file) (0, import_errors13.naming)(file, () => (0, import_node_fs11.appendFileSync)(file, text));
      }
    };
  }
});

// elsewhere:src/report/changes/markdown.ts
var require_markdown = __commonJS({
  "elsewhere:src/report/changes/markdown.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/report/changes/markdown.ts"]();
  }
});

// elsewhere:src/report/findings/wording.ts
var require_wording = __commonJS({
  "elsewhere:src/report/findings/wording.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/report/findings/wording.ts"]();
  }
});

// src/action/summary.ts
function errorsFirst(findings) {
  return import_finding.SEVERITIES.flatMap((level) => findings.filter(({ severity }) => severity === level));
}
function reviewAsMarkdown(review2, { limit, site, unannotated, footer }) {
  const { outcome, range, staleSidecars, notes } = review2;
  const scope = review2.onlyNew ? " Only new findings are counted." : "";
  const overflow = unannotated > 0 ? ` GitHub had no room to annotate ${(0, import_text.plural)(unannotated, "finding")}, so see the list here.` : "";
  const files = site && `${site}/blob/${range.head}`;
  const troubles = [
    ...outcome.unreadable.map(({ file, reason }) => `**Not checked:** ${(0, import_escape.markdownCode)(file)} ${(0, import_escape.markdownText)(reason)}`),
    ...staleSidecars.map(({ file, reason }) => `**Sidecar:** ${(0, import_escape.markdownCode)(file)} ${(0, import_escape.markdownText)(reason)}`),
    ...notes.map(import_escape.markdownText)
  ];
  const rows = errorsFirst(outcome.findings).map((finding) => rowOf(finding, files));
  const head = [
    `## iarlint

**${(0, import_wording.summaryOf)(outcome)}**${scope}${overflow}
`,
    troubles.length > 0 && fitted(
      troubles.map((line) => `- ${line}
`),
      limit / 8
    ),
    rows.length > 0 && TABLE_HEAD + fitted(rows, limit / 2),
    range.base !== void 0 && `## Changes from ${range.base.slice(0, 7)} to ${range.head.slice(0, 7)}
`
  ].filter(Boolean).join("\n");
  const tail = footer ? `
${footer}
` : "";
  if (range.base === void 0) return head + tail;
  return `${head}
${(0, import_markdown.changesAsMarkdown)(review2.comparison(), { limit: limit - bytesOf(head + tail) - 1 })}${tail}`;
}
function rowOf(finding, files) {
  const { path, line } = (0, import_finding.placeOf)(finding);
  const label = (0, import_escape.markdownCode)(finding.sidecar ? `${path}:${line}` : path);
  const address = path.replace(
    /[^\w./-]/gu,
    (character) => Buffer.from(character).toString("hex").replace(/../g, "%$&")
  );
  const file = files ? `[${label}](${files}/${address}${finding.sidecar ? `#L${line}` : ""})` : label;
  const where = [(0, import_wording.whereOf)(finding) && (0, import_escape.markdownText)((0, import_wording.whereOf)(finding)), file].filter(Boolean).join("<br>");
  const text = (0, import_escape.markdownText)(`${finding.message} ${finding.remedy}`);
  return `| ${finding.severity} | ${(0, import_escape.markdownCode)(finding.rule)} | ${where} | ${text} |
`;
}
function fitted(lines, limit) {
  let room = limit;
  const kept = lines.filter((line) => (room -= bytesOf(line)) >= 0);
  const left = lines.length - kept.length;
  return kept.join("") + (left > 0 ? `
_${left} more did not fit. The job's log lists them all._
` : "");
}
var import_text, import_finding, import_markdown, import_escape, import_wording, TABLE_HEAD, bytesOf;
var init_summary = __esm({
  "src/action/summary.ts"() {
    "use strict";
    import_text = __toESM(require_text());
    import_finding = __toESM(require_finding());
    import_markdown = __toESM(require_markdown());
    import_escape = __toESM(require_escape());
    import_wording = __toESM(require_wording());
    TABLE_HEAD = "| Level | Rule | Where | Finding |\n| --- | --- | --- | --- |\n";
    bytesOf = (text) => Buffer.byteLength(text);
  }
});

// src/action/run.ts
var run_exports = {};
__export(run_exports, {
  runAction: () => runAction
});
async function runAction(env) {
  const runner = new Runner(env);
  try {
    return await act(env, runner);
  } catch (error) {
    const message = error instanceof import_errors14.UserError ? error.message : `Internal error: ${(0, import_errors14.messageOf)(error)}. Please report it.`;
    process.stdout.write((0, import_github.workflowCommand)("error", { title: "iarlint" }, message));
    runner.summarise(`
**iarlint could not finish.** ${(0, import_escape2.markdownText)(message.slice(0, 1e3))}
`);
    return 2;
  }
}
async function act(env, runner) {
  if (process.versions.node.localeCompare("20.19", "en", { numeric: true }) < 0) {
    throw new import_errors14.UserError(`Node ${process.versions.node} is older than 20.19. Run actions/setup-node before this step.`);
  }
  const inputs = readInputs(env);
  const event = readEvent(env);
  const result = await runner.withoutCommands(async () => {
    const found = await review(checkout(), event, inputs);
    const { outcome, staleSidecars, notes } = found;
    const remarks = [...outcome.unreadable, ...staleSidecars].map(({ file, reason }) => `${file} ${reason}`);
    process.stdout.write([(0, import_formats.formatFindings)(outcome, "text"), ...[...remarks, ...notes].map(import_text2.printableLine)].join("\n"));
    return found;
  });
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = env;
  const site = GITHUB_SERVER_URL && GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  const layout = { site, unannotated: annotate(runner, result) };
  runner.summarise(reviewAsMarkdown(result, { ...layout, limit: SUMMARY_LIMIT - CLOSING_ROOM }));
  runner.setOutputs(outputsOf(result));
  if (inputs.sarif || inputs.html) await runner.withoutCommands(() => writeReports(result, inputs));
  if (event.pull_request && inputs.comment) {
    const footer = site && GITHUB_RUN_ID && `[The job's summary](${site}/actions/runs/${GITHUB_RUN_ID}) has room for more.`;
    const text = (limit) => reviewAsMarkdown(result, { ...layout, limit, footer });
    const refusal2 = await comment(env, inputs, event.pull_request.number, text, hasNews(result));
    if (refusal2 !== void 0) {
      const message = `The pull request has no comment from this run: ${refusal2}`;
      if (!runner.annotate((0, import_github.workflowCommand)("notice", { title: "iarlint" }, message))) await runner.log(message);
      runner.summarise(`
${(0, import_escape2.markdownText)(message)}
`);
    }
  }
  return exitCodeOf(result, inputs);
}
function checkout() {
  try {
    return openRepository(process.cwd());
  } catch (error) {
    if (!(error instanceof import_errors14.UserError)) throw error;
    const advice = 'Run actions/checkout before this step. If it has a "path", give the same as "working-directory".';
    throw new import_errors14.UserError(`${error.message} In a workflow: ${advice}`);
  }
}
function annotate(runner, { outcome, staleSidecars, notes }) {
  const add = (findings) => findings.filter((finding) => !runner.annotate((0, import_github.annotationOf)(finding))).length;
  const ordered = errorsFirst(outcome.findings);
  for (const file of outcome.unreadable) runner.annotate((0, import_github.unreadableAnnotationOf)(file));
  const errorsLeft = add(ordered.filter(({ severity }) => severity === "error"));
  for (const { file, reason } of staleSidecars) {
    runner.annotate((0, import_github.workflowCommand)("error", { file, line: 1, title: "stale-sidecar" }, `${file} ${reason}`));
  }
  const othersLeft = add(ordered.filter(({ severity }) => severity !== "error"));
  for (const note2 of notes) runner.annotate((0, import_github.workflowCommand)("warning", { title: "iarlint" }, note2));
  return errorsLeft + othersLeft;
}
function outputsOf({ outcome, changedCount, staleSidecars }) {
  const { error, warn, info } = (0, import_finding2.countBySeverity)(outcome.findings);
  return {
    errors: error,
    warnings: warn,
    infos: info,
    "changed-exports": changedCount,
    "unreadable-exports": outcome.unreadable.length,
    "stale-sidecars": staleSidecars.length
  };
}
function hasNews(result) {
  return Object.values(outputsOf(result)).some((count) => count > 0);
}
async function writeReports(result, { sarif, html }) {
  const write = (file, text) => {
    if (kindOnDisk(file) === "link") throw new import_errors14.InputError("is a symbolic link. Choose another name.", file);
    (0, import_write_file3.writeFileAtomically)(file, text);
  };
  if (sarif) write(sarif, (0, import_formats.formatFindings)(await result.wholeOutcome(), "sarif"));
  if (html) write(html, (0, import_html.changesAsHtml)(result.comparison()));
}
async function comment({ GITHUB_API_URL, GITHUB_REPOSITORY, IARLINT_WORKFLOW_TOKEN }, { token, paths, config }, pullRequest, text, create) {
  if (!token) return 'the input "token" is empty.';
  if (!GITHUB_API_URL || !GITHUB_REPOSITORY) return "the runner set no GITHUB_API_URL or GITHUB_REPOSITORY.";
  return keepComment(new GitHubApi(GITHUB_API_URL, token), {
    repository: GITHUB_REPOSITORY,
    pullRequest,
    isWorkflowToken: token === IARLINT_WORKFLOW_TOKEN,
    key: JSON.stringify([paths, config]),
    text,
    create
  });
}
function exitCodeOf({ outcome, staleSidecars }, { failOn }) {
  if (failOn === "never") return 0;
  if (outcome.unreadable.length > 0) return 2;
  const failing = import_finding2.SEVERITIES.slice(0, import_finding2.SEVERITIES.indexOf(failOn) + 1);
  return staleSidecars.length > 0 || outcome.findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
}
var import_errors14, import_text2, import_write_file3, import_finding2, import_html, import_escape2, import_formats, import_github, CLOSING_ROOM;
var init_run2 = __esm({
  "src/action/run.ts"() {
    "use strict";
    import_errors14 = __toESM(require_errors());
    import_text2 = __toESM(require_text());
    import_write_file3 = __toESM(require_write_file());
    init_disk();
    init_repository();
    import_finding2 = __toESM(require_finding());
    import_html = __toESM(require_html());
    import_escape2 = __toESM(require_escape());
    import_formats = __toESM(require_formats());
    import_github = __toESM(require_github());
    init_api();
    init_comment();
    init_event();
    init_inputs();
    init_review();
    init_runner();
    init_summary();
    CLOSING_ROOM = 16 * 1024;
  }
});

// src/git/config.ts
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

// src/git/setup/marked-block.ts
function render(lines, lineEnd) {
  return [START, ...lines, END].map((line) => line + lineEnd).join("");
}
function removeEmptyFolders(folder, count) {
  try {
    for (let left = count, path = folder; left > 0; left--, path = (0, import_node_path11.dirname)(path)) (0, import_node_fs12.rmdirSync)(path);
  } catch {
  }
}
var import_node_fs12, import_node_path11, import_errors15, import_write_file4, START, END, MarkedFile;
var init_marked_block = __esm({
  "src/git/setup/marked-block.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path11 = require("node:path");
    import_errors15 = __toESM(require_errors());
    import_write_file4 = __toESM(require_write_file());
    START = "# >>> iarlint >>>";
    END = "# <<< iarlint <<<";
    MarkedFile = class {
      constructor(location) {
        this.location = location;
        this.text = (0, import_errors15.naming)(location, () => (0, import_node_fs12.existsSync)(location) ? (0, import_node_fs12.readFileSync)(location, "latin1") : void 0);
        const text = this.text ?? "";
        const [at2, last] = [text.indexOf(START), text.indexOf(END)];
        if (last < at2 || at2 < 0 && last >= 0) {
          throw new import_errors15.InputError(`has only one of the lines "${START}" and "${END}". Delete that half block.`, location);
        }
        const end = text.indexOf("\n", last) + 1 || text.length;
        this.block = at2 < 0 ? void 0 : { text: text.slice(at2, end), at: at2 };
        this.rest = at2 < 0 ? text : text.slice(0, at2) + text.slice(end);
      }
      location;
      /** In Latin-1, which maps each byte to one character, whatever the real encoding. */
      text;
      block;
      /** The text without the block. */
      rest;
      holds(lines) {
        return this.block?.text.replaceAll("\r", "").trimEnd() === [START, ...lines, END].join("\n");
      }
      /** Puts the block at an offset of `rest`, and returns how to undo that, given what was known before. */
      insert(lines, at2, earlier) {
        const lineEnd = /^[^\n]*\r\n/.test(this.rest) ? "\r\n" : "\n";
        const before = this.rest.slice(0, at2);
        const added = before === "" || before.endsWith("\n") ? "" : lineEnd;
        this.write(before + added + render(lines, lineEnd) + this.rest.slice(at2));
        const known = this.block ? earlier ?? { replaced: this.block } : {};
        return added ? { ...known, addedLineEnd: added } : known;
      }
      create(head, lines, tail = "") {
        let createdFolders = 0;
        for (let folder = (0, import_node_path11.dirname)(this.location); !(0, import_node_fs12.existsSync)(folder); folder = (0, import_node_path11.dirname)(folder)) createdFolders++;
        this.write(head + render(lines, "\n") + tail);
        return { createdWith: head + tail, createdFolders };
      }
      /** Takes the block out, and the file too if install made it and nobody has added to it. */
      undo({ createdWith, createdFolders = 0, addedLineEnd, replaced }) {
        if (!this.block) return "untouched";
        if (this.rest.replaceAll("\r", "") === createdWith) {
          (0, import_errors15.naming)(this.location, () => (0, import_node_fs12.rmSync)(this.location));
          removeEmptyFolders((0, import_node_path11.dirname)(this.location), createdFolders);
          return "deleted";
        }
        let text = this.rest;
        if (addedLineEnd && this.block.at === text.length) text = text.replace(/\r?\n$/, "");
        if (replaced) {
          const at2 = replaced.at === 0 ? 0 : text.lastIndexOf("\n", replaced.at - 1) + 1;
          text = text.slice(0, at2) + replaced.text + text.slice(at2);
        }
        this.write(text);
        return "edited";
      }
      write(text) {
        (0, import_write_file4.writeFileAtomically)(this.location, Buffer.from(text, "latin1"));
      }
    };
  }
});

// elsewhere:src/flow/hunk-header.ts
var require_hunk_header = __commonJS({
  "elsewhere:src/flow/hunk-header.ts"(exports2, module2) {
    module2.exports = require("./reader.js")["src/flow/hunk-header.ts"]();
  }
});

// src/git/setup/program.ts
function shellWord(path, platform = process.platform) {
  return `'${(platform === "win32" ? path.replaceAll("\\", "/") : path).replaceAll("'", `'\\''`)}'`;
}
function nodePath() {
  const link = process.execPath.replace(/\/Cellar\/node[^/]*\/[^/]+\/bin\/node$/, "/bin/node");
  return (0, import_node_fs13.existsSync)(link) && (0, import_node_fs13.realpathSync)(link) === process.execPath ? link : process.execPath;
}
function wantedSettings() {
  const program = `${shellWord(nodePath())} ${shellWord((0, import_node_path12.join)(__dirname, "cli.js"))}`;
  return {
    textconv: `${program} textconv --`,
    hunkHeader: import_hunk_header.HUNK_HEADER_PATTERN,
    driver: `${program} git-diff`,
    hook: `${program} hook`
  };
}
function runsFromNpxCache(command) {
  return command.includes("/_npx/");
}
var import_node_fs13, import_node_path12, import_hunk_header, DRIVER, KEYS;
var init_program = __esm({
  "src/git/setup/program.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path12 = require("node:path");
    import_hunk_header = __toESM(require_hunk_header());
    DRIVER = "iar";
    KEYS = {
      textconv: `diff.${DRIVER}.textconv`,
      hunkHeader: `diff.${DRIVER}.xfuncname`,
      driver: `diff.${DRIVER}.command`,
      hook: "iarlint.hook"
    };
  }
});

// src/git/setup/attributes.ts
function localAttributesPath(repository) {
  return (0, import_node_path13.join)(repository.root, ".gitattributes");
}
function globalAttributesPath(git) {
  const chosen = (scope) => git.ask(["config", scope, "--includes", "--type=path", "--get", "core.attributesFile"]);
  const { XDG_CONFIG_HOME, HOME } = process.env;
  const usual = (0, import_node_path13.join)(XDG_CONFIG_HOME || (0, import_node_path13.join)(HOME || (0, import_node_os.homedir)(), ".config"), "git", "attributes");
  return (0, import_node_path13.resolve)(chosen("--global") || chosen("--system") || usual);
}
function openAttributes(location, mayBeLink) {
  if (!mayBeLink && kindOnDisk(location) === "link") {
    throw new import_errors16.InputError("is a symbolic link, which git does not follow. Replace it with a plain file.", location);
  }
  const file = new MarkedFile(location);
  if (file.text?.includes("\0")) {
    throw new import_errors16.InputError(
      `is UTF-16, as PowerShell's ">" writes it. Git cannot read that: save it as UTF-8.`,
      location
    );
  }
  return file;
}
function pathsToCheck(repository) {
  const files = listFiles(repository, { kind: "worktree" }).filter((file) => !file.isLink);
  return [...PATTERNS, ...files.map((file) => file.path).filter(import_entries7.hasExportExtension)];
}
function withoutDriver(git, paths) {
  const attributes = attributesOf(git, ["diff"], paths);
  return paths.filter((path) => attributes.get(path)?.diff !== DRIVER);
}
function someOf(paths) {
  return paths.slice(0, 3).join(", ") + (paths.length > 3 ? ` and ${paths.length - 3} more` : "");
}
var import_node_os, import_node_path13, import_entries7, import_errors16, EXTENSIONS, PATTERNS, ATTRIBUTE_LINES;
var init_attributes = __esm({
  "src/git/setup/attributes.ts"() {
    "use strict";
    import_node_os = require("node:os");
    import_node_path13 = require("node:path");
    import_entries7 = __toESM(require_entries());
    import_errors16 = __toESM(require_errors());
    init_check_attributes();
    init_disk();
    init_listing();
    init_marked_block();
    init_program();
    EXTENSIONS = ["iar", "par", "car"];
    PATTERNS = EXTENSIONS.map((extension) => `*.${extension}`);
    ATTRIBUTE_LINES = [
      '# Readable diffs for OIC exports. Run "iarlint install" once in each clone.',
      ...[...EXTENSIONS, ...EXTENSIONS.map((extension) => extension.toUpperCase())].map(
        (extension) => `*.${extension} diff=${DRIVER}`
      )
    ];
  }
});

// src/git/setup/hook-file.ts
function isRunByHusky(folder) {
  return (0, import_node_path14.basename)(folder) === "_" && kindOnDisk((0, import_node_path14.join)(folder, "h")) === "file";
}
function openHook(repository) {
  const folder = repository.gitPath("hooks");
  if (kindOfTarget(folder) === "file") {
    throw new import_errors17.InputError('is not a folder, so git runs no hooks. Run "git config --unset core.hooksPath".', folder);
  }
  return new MarkedFile((0, import_node_path14.join)(isRunByHusky(folder) ? (0, import_node_path14.dirname)(folder) : folder, "pre-commit"));
}
function willRun({ location }) {
  try {
    (0, import_node_fs14.accessSync)(location, import_node_fs14.constants.X_OK);
    return true;
  } catch {
    return isRunByHusky((0, import_node_path14.join)((0, import_node_path14.dirname)(location), "_"));
  }
}
function isShellScript(text) {
  const firstLine = text.split("\n", 1)[0];
  return firstLine.startsWith("#!") ? /[/ ](?:ba|da|k|z|a)?sh(?:\.exe)?(?:\s|$)/.test(firstLine) : !text.includes("\0");
}
function mustChain(hook) {
  const kind = kindOnDisk(hook.location);
  if (kind === void 0 || hook.block) return false;
  return kind === "link" || !isShellScript(hook.rest) || !willRun(hook);
}
function checkHookCanBeAdded(hook) {
  if (!mustChain(hook)) return;
  const byHand = 'Make it run "iarlint hook" yourself, and run "iarlint install" without --hook.';
  if (kindOnDisk((0, import_node_path14.join)((0, import_node_path14.dirname)(hook.location), CHAINED))) {
    throw new import_errors17.InputError(
      `cannot be moved aside, because ${CHAINED} exists. Delete that if it is unused.`,
      hook.location
    );
  }
  if (READS_OWN_NAME.test(hook.rest)) {
    throw new import_errors17.InputError(`depends on its own name, so it cannot be moved aside. ${byHand}`, hook.location);
  }
}
function addHook(hook, earlier) {
  const { location } = hook;
  const makeExecutable = () => (0, import_errors17.naming)(location, () => (0, import_node_fs14.chmodSync)(location, 493));
  if (hook.block && !willRun(hook)) makeExecutable();
  if (hook.holds(HOOK_LINES)) return void 0;
  const chain = mustChain(hook);
  if (!chain && hook.text !== void 0) {
    const top = /^(?:#![^\n]*(?:\n|$))?(?:\n?\. [^\n]*husky\.sh"\n)?/.exec(hook.rest)[0].length;
    return hook.insert(HOOK_LINES, hook.block?.at ?? top, earlier);
  }
  if (chain) (0, import_errors17.naming)(location, () => (0, import_node_fs14.renameSync)(location, (0, import_node_path14.join)((0, import_node_path14.dirname)(location), CHAINED)));
  const change = hook.create(SHEBANG, HOOK_LINES, chain ? RUN_CHAINED : "");
  makeExecutable();
  return chain ? { ...change, movedTo: CHAINED } : change;
}
var import_node_fs14, import_node_path14, import_errors17, CHAINED, SHEBANG, RUN_CHAINED, HOOK_LINES, READS_OWN_NAME;
var init_hook_file = __esm({
  "src/git/setup/hook-file.ts"() {
    "use strict";
    import_node_fs14 = require("node:fs");
    import_node_path14 = require("node:path");
    import_errors17 = __toESM(require_errors());
    init_disk();
    init_marked_block();
    init_program();
    CHAINED = "pre-commit-before-iarlint";
    SHEBANG = "#!/bin/sh\n";
    RUN_CHAINED = `earlier_hook="$(dirname "$0")/${CHAINED}"
if [ -x "$earlier_hook" ]; then exec "$earlier_hook" "$@"; fi
`;
    HOOK_LINES = [
      '# Checks staged OIC exports, in each clone where "iarlint install --hook" has been run.',
      `if iarlint_hook=$(git config --get ${KEYS.hook}); then`,
      '  sh -c "$iarlint_hook" || {',
      `    [ $? -lt 126 ] || echo 'iarlint: the hook cannot start. Run "iarlint install --hook" again.' >&2`,
      "    exit 1",
      "  }",
      "fi"
    ];
    READS_OWN_NAME = /\$\{0##|basename\W{1,8}(?:0|sys\.argv\[0\]|__file__|__filename|PROGRAM_NAME)/;
  }
});

// src/git/setup/trial.ts
function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([value, width]) => {
      const field = Buffer.alloc(width);
      field.writeUIntLE(value, 0, Math.min(width, 4));
      return field;
    })
  );
}
function sampleExport() {
  const name = Buffer.from(`icspackage/project/${SAMPLE_CODE}_01.00.0000/PROJECT-INF/project.xml`);
  const content = Buffer.from(`<icsproject><projectCode>${SAMPLE_CODE}</projectCode><icsflow/></icsproject>`);
  const about = fields([20, 10], [(0, import_node_zlib.crc32)(content), 4], [content.length, 4], [content.length, 4], [name.length, 4]);
  const entry = Buffer.concat([fields([67324752, 4]), about, name, content]);
  const index = Buffer.concat([fields([33639248, 4], [20, 2]), about, fields([0, 14]), name]);
  return Buffer.concat([entry, index, fields([101010256, 8], [1, 2], [1, 2], [index.length, 4], [entry.length, 6])]);
}
function inScratchFolder(work) {
  const folder = (0, import_node_fs15.mkdtempSync)((0, import_node_path15.join)((0, import_node_os2.tmpdir)(), "iarlint-"));
  try {
    return work(folder);
  } finally {
    (0, import_node_fs15.rmSync)(folder, { recursive: true, force: true });
  }
}
function showSample(git, through) {
  return inScratchFolder((folder) => {
    const env = { GIT_OBJECT_DIRECTORY: folder };
    const store = (words, input) => git.run(words, { env, input }).toString().trim();
    const blob = store(["hash-object", "-w", "--stdin"], sampleExport());
    const trees = ["", `100644 blob ${blob}	sample.iar
`].map((listing) => store(["mktree"], listing));
    return git.attempt([...WITHOUT_CACHE, "diff-tree", "-p", through, ...trees], { env });
  });
}
var import_node_fs15, import_node_os2, import_node_path15, import_node_zlib, SAMPLE_CODE, WITHOUT_CACHE;
var init_trial = __esm({
  "src/git/setup/trial.ts"() {
    "use strict";
    import_node_fs15 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path15 = require("node:path");
    import_node_zlib = require("node:zlib");
    init_program();
    SAMPLE_CODE = "IARLINT_DOCTOR";
    WITHOUT_CACHE = ["-c", `diff.${DRIVER}.cachetextconv=false`];
  }
});

// src/git/setup/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  diagnose: () => diagnose
});
function diagnose(cwd) {
  let version;
  try {
    version = new Git(cwd).run(["--version"]).toString().trim();
  } catch (error) {
    if (!(error instanceof GitMissingError)) throw error;
    return [problem("git was not found.", "Install it from https://git-scm.com and open a new terminal.")];
  }
  const versions = ok(`${version}, Node ${process.versions.node}.`);
  const repository = findRepository(cwd);
  if (repository) return [versions, ...checkGit(repository, "iarlint install"), ...checkHook(repository)];
  const cause = refusal(() => openRepository(cwd));
  const outside = cause.startsWith("git cannot open") ? problem("Git refuses this repository.", cause) : note("Only the global set-up is checked here.", cause);
  return inScratchFolder((folder) => {
    new Git(folder).run(["init", "--quiet", "--template="]);
    return [versions, outside, ...checkGit(openRepository(folder), "iarlint install --global")];
  });
}
function refusal(work) {
  try {
    work();
    return void 0;
  } catch (error) {
    if (error instanceof import_errors18.UserError) return (0, import_errors18.messageOf)(error);
    throw error;
  }
}
function* checkGit(repository, install2) {
  const paths = pathsToCheck(repository);
  const files = paths.slice(PATTERNS.length);
  const missed = withoutDriver(repository, paths);
  yield checkAttributes(repository, missed, files.length, install2);
  const rerun = `Run "${install2}".`;
  const command = setting(repository, KEYS.textconv);
  if (command === void 0) yield problem(`${KEYS.textconv} is not set. A clone does not carry git's config.`, rerun);
  else {
    if (!missed.includes("*.iar")) yield* checkConversion(repository, files, missed, install2);
    yield* checkSettings(repository, command, rerun);
  }
  yield* checkFiles(repository, files);
}
function checkAttributes(repository, missed, count, install2) {
  if (missed.length === 0) return ok(`Git hands ${PATTERNS.join(", ")} to iarlint (${(0, import_text3.plural)(count, "file")} here).`);
  const text = `The attribute diff=${DRIVER} does not apply to ${someOf(missed)}.`;
  const open = () => openAttributes(localAttributesPath(repository), false);
  const unusable = refusal(open);
  if (unusable) return problem(text, unusable);
  const { block, rest } = open();
  if (block?.at !== rest.length) return problem(text, `Run "${install2}", which puts its lines last in the file.`);
  return problem(
    text,
    `Remove "binary" or "diff" for them from .git/info/attributes and from any .gitattributes in their folders, or end that file with a line such as "*.${missed[0].split(".").at(-1)} diff=${DRIVER}".`
  );
}
function* checkConversion(git, files, missed, install2) {
  const why = ({ ok: ok2, complaint }) => ok2 ? "The command printed something else." : `Git said: ${complaint.slice(0, 300)}`;
  const sample = showSample(git, "--textconv");
  if (!sample.ok || !sample.output.includes(import_yaml3.FLOW_HEADER)) {
    yield problem(`Git could not convert a sample export. ${why(sample)}`, `Run "${install2}".`);
    return;
  }
  yield ok("Git converted a sample export to flow.yaml.");
  const skipped = new Set(missed);
  const tracked = new Set(git.list(["ls-files", "-z"]));
  const own = files.find((file) => tracked.has(file) && !skipped.has(file));
  if (own !== void 0) {
    const result = git.attempt([...WITHOUT_CACHE, "cat-file", "--textconv", `:0:${own}`]);
    const cause = /^unreadable: (.*)/m.exec(result.output.toString())?.[1] ?? result.complaint;
    yield result.ok && result.output.includes(import_yaml3.FLOW_HEADER) ? ok(`Git converted ${own} to flow.yaml.`) : note(`Git could not convert ${own}.`, cause);
  }
  if (setting(git, KEYS.driver) === void 0) return;
  const driven = showSample(git, "--ext-diff");
  yield driven.ok && driven.output.includes(SAMPLE_CODE) ? ok("Git ran the diff driver on a sample export.") : problem(`Git could not run the diff driver. ${why(driven)}`, `Run "${install2} --driver".`);
}
function* checkSettings(git, command, rerun) {
  const wanted = wantedSettings();
  if (runsFromNpxCache(command)) {
    yield note(
      "Git runs iarlint from the npx cache, which npm may clear.",
      `Install it with "npm install -g". ${rerun}`
    );
  } else if (command !== wanted.textconv) {
    yield note(`Git does not run this copy of iarlint, but: ${command}`, rerun);
  }
  if (setting(git, KEYS.hunkHeader) !== wanted.hunkHeader) {
    yield note(`${KEYS.hunkHeader} is missing or old, so hunk headers may not name steps.`, rerun);
  }
  const remove = (key) => `Remove it from the file that "git config --show-origin ${key}" names.`;
  const cache = `diff.${DRIVER}.cachetextconv`;
  if (setting(git, cache, "bool") === "true") {
    yield note(`${cache} is on, so git shows old text after an upgrade of iarlint.`, remove(cache));
  }
  if ((process.env.GIT_EXTERNAL_DIFF || setting(git, "diff.external")) && setting(git, KEYS.driver) === void 0) {
    yield note(
      'An external diff program is set, and "git diff" gives it the exports too.',
      'Use "git diff --no-ext-diff", or run "iarlint install --driver".'
    );
  }
}
function* checkFiles(repository, files) {
  const attributes = attributesOf(repository, ["text", "eol"], files);
  const converted = files.filter((file) => {
    const { text, eol } = attributes.get(file) ?? {};
    return text === "set" || text === void 0 && eol !== void 0;
  });
  if (converted.length > 0) {
    yield problem(
      `Git changes line ends inside ${someOf(converted)}, which damages a zip.`,
      `Add "-text" for ${PATTERNS.join(", ")} at the end of .gitattributes, and commit fresh exports.`
    );
  }
  const pointers = files.filter((file) => isLfsPointer((0, import_node_path16.join)(repository.root, file)));
  if (pointers.length > 0) {
    yield problem(
      `Git LFS has not fetched the content of ${someOf(pointers)}.`,
      'Install git-lfs, then run "git lfs install" and "git lfs pull".'
    );
  }
}
function isLfsPointer(location) {
  if (kindOnDisk(location) !== "file" || (0, import_node_fs16.statSync)(location).size > 1024) return false;
  return (0, import_node_fs16.readFileSync)(location, "latin1").startsWith("version https://git-lfs");
}
function* checkHook(repository) {
  const fix = 'Run "iarlint install --hook".';
  const command = setting(repository, KEYS.hook);
  const unusable = refusal(() => openHook(repository));
  const hook = unusable ? void 0 : openHook(repository);
  if (command === void 0) {
    if (hook?.block) yield note("The pre-commit hook can run iarlint, but that is off in this clone.", fix);
  } else if (!hook) yield problem("The pre-commit hook cannot run.", unusable);
  else if (!hook.block) yield problem(`The hook ${hook.location} no longer runs iarlint.`, fix);
  else if (!willRun(hook)) yield problem(`The hook ${hook.location} is not executable.`, fix);
  else {
    const started = repository.attempt(["-c", `alias.iarlint-trial=!${command} --help`, "iarlint-trial"]);
    yield started.ok ? ok("The pre-commit hook runs iarlint.") : problem(`The pre-commit hook cannot start: ${command}`, fix);
  }
}
var import_node_fs16, import_node_path16, import_errors18, import_text3, import_yaml3, ok, note, problem;
var init_doctor = __esm({
  "src/git/setup/doctor.ts"() {
    "use strict";
    import_node_fs16 = require("node:fs");
    import_node_path16 = require("node:path");
    import_errors18 = __toESM(require_errors());
    import_text3 = __toESM(require_text());
    import_yaml3 = __toESM(require_yaml());
    init_check_attributes();
    init_config();
    init_disk();
    init_repository();
    init_run();
    init_attributes();
    init_hook_file();
    init_program();
    init_trial();
    ok = (text) => ({ status: "ok", text });
    note = (text, fix) => ({ status: "note", text, fix });
    problem = (text, fix) => ({ status: "problem", text, fix });
  }
});

// src/git/setup/undo-record.ts
function loadRecord(config) {
  const text = config.values(KEY).at(-1);
  if (text === void 0) return { version: 1, config: {}, files: {} };
  try {
    const record = JSON.parse(text);
    if (record.version === 1 && (0, import_data8.isMap)(record.config) && (0, import_data8.isMap)(record.files)) return record;
  } catch {
  }
  throw new import_errors19.UserError(
    `${KEY} in git's config is damaged, or was written by a newer iarlint. Upgrade iarlint, or run "git config --${config.scope} --unset-all ${KEY}".`
  );
}
function saveRecord(config, record) {
  const isEmpty = Object.keys({ ...record.config, ...record.files }).length === 0;
  config.set(KEY, isEmpty ? [] : [JSON.stringify(record)]);
}
var import_data8, import_errors19, KEY;
var init_undo_record = __esm({
  "src/git/setup/undo-record.ts"() {
    "use strict";
    import_data8 = __toESM(require_data());
    import_errors19 = __toESM(require_errors());
    KEY = "iarlint.undo";
  }
});

// src/git/setup/site.ts
var import_node_path17, Site;
var init_site = __esm({
  "src/git/setup/site.ts"() {
    "use strict";
    import_node_path17 = require("node:path");
    init_config();
    init_repository();
    init_run();
    init_attributes();
    init_undo_record();
    Site = class {
      constructor(cwd, scope) {
        this.scope = scope;
        this.repository = scope === "local" ? openRepository(cwd) : findRepository(cwd);
        const git = this.repository ?? new Git(cwd);
        const own = scope === "local" ? this.repository : void 0;
        this.config = new ConfigFile(git, scope);
        this.record = loadRecord(this.config);
        this.attributesPath = own ? localAttributesPath(own) : globalAttributesPath(git);
        this.gitFolder = own && (0, import_node_path17.resolve)(own.root, own.ask(["rev-parse", "--git-common-dir"]));
      }
      scope;
      /** For a global set-up, the repository that the user happens to stand in, if any. */
      repository;
      config;
      record;
      attributesPath;
      /** Linked work trees share it, as they share the config. */
      gitFolder;
      get configName() {
        return this.scope === "local" ? "this repository's git config" : "your global git config";
      }
      keyOf(location) {
        return this.gitFolder ? (0, import_node_path17.relative)(this.gitFolder, location).replaceAll("\\", "/") : location;
      }
      locationOf(key) {
        return (0, import_node_path17.resolve)(this.gitFolder ?? "", key);
      }
      shown(location) {
        return this.scope === "local" && this.repository.pathOf(location) || location;
      }
      /** Saves the record even where the work fails halfway, so that uninstall knows of the part that was done. */
      change(work) {
        const before = JSON.stringify(this.record);
        try {
          work();
        } finally {
          if (JSON.stringify(this.record) !== before) saveRecord(this.config, this.record);
        }
      }
    };
  }
});

// src/git/setup/install.ts
var install_exports = {};
__export(install_exports, {
  install: () => install
});
function install(cwd, options, narrator) {
  if (options.hook && options.scope === "global") {
    throw new import_errors20.UserError('a hook belongs to one repository. Run "iarlint install --hook" in each, without --global.');
  }
  const site = new Site(cwd, options.scope);
  const wants = (part) => options[part] || KEYS[part] in site.record.config;
  const attributes = openAttributes(site.attributesPath, site.scope === "global");
  const hook = wants("hook") ? openHook(site.repository) : void 0;
  if (hook) checkHookCanBeAdded(hook);
  let changes = 0;
  const say = (line) => {
    if (line === void 0) return;
    changes++;
    narrator.say(line);
  };
  site.change(() => {
    for (const part of ["textconv", "hunkHeader"]) say(configure(site, part));
    if (wants("driver")) say(configure(site, "driver"));
    say(writeAttributes(site, attributes));
    if (hook) {
      say(configure(site, "hook"));
      say(writeHook(site, hook));
    }
  });
  narrator.say(changes > 0 ? 'Done. "iarlint doctor" tests it, and "iarlint uninstall" undoes it.' : "Already set up.");
  for (const warning of warnings(site)) narrator.warn(warning);
}
function configure(site, part) {
  const [key, after] = [KEYS[part], wantedSettings()[part]];
  const now = site.config.values(key);
  if (now.length === 1 && now[0] === after) return void 0;
  const earlier = site.record.config[key];
  const isOurs = earlier !== void 0 && now.length === 1 && now[0] === earlier.after;
  site.config.set(key, [after]);
  site.record.config[key] = { before: isOurs ? earlier.before : now, after };
  const replaced = now.length > 0 && !isOurs ? ` It was: ${now.at(-1)}` : "";
  return `${isOurs ? "Updated" : "Set"} ${key} in ${site.configName}: ${PURPOSES[part]}.${replaced}`;
}
function writeAttributes(site, file) {
  const { repository, scope } = site;
  if (file.holds(ATTRIBUTE_LINES)) {
    const isLast = file.block.at === file.rest.length;
    if (isLast || scope === "local" && withoutDriver(repository, pathsToCheck(repository)).length === 0) return;
  }
  const key = site.keyOf(file.location);
  site.record.files[key] = file.text === void 0 ? file.create("", ATTRIBUTE_LINES) : file.insert(ATTRIBUTE_LINES, file.rest.length, site.record.files[key]);
  const done = file.block ? "Moved the lines for exports to the end of" : `Added ${PATTERNS.join(", ")} to`;
  return `${done} ${site.shown(file.location)}.${scope === "local" ? " Commit that file." : ""}`;
}
function writeHook(site, hook) {
  const key = site.keyOf(hook.location);
  const change = addHook(hook, site.record.files[key]);
  if (!change) return void 0;
  site.record.files[key] = change;
  const shown = site.shown(hook.location);
  if (hook.block) return `Updated iarlint's lines in the hook ${shown}.`;
  if (change.movedTo) return `Wrote the hook ${shown}, which then calls the earlier one, now named ${change.movedTo}.`;
  return hook.text === void 0 ? `Wrote the hook ${shown}.` : `Added iarlint to the top of the hook ${shown}.`;
}
function* warnings({ repository, scope }) {
  const { textconv } = wantedSettings();
  if (runsFromNpxCache(textconv)) {
    yield 'this copy runs from the npx cache, and git diff will fail once npm clears that. Install it with "npm install -g", then run "iarlint install" again.';
  }
  if (!repository) return;
  const missed = withoutDriver(repository, pathsToCheck(repository));
  if (missed.length > 0) {
    const remedy = scope === "global" ? 'Run "iarlint install" in this repository too.' : 'Run "iarlint doctor".';
    yield `other attributes still keep ${someOf(missed)} from iarlint. ${remedy}`;
  }
  if (setting(repository, KEYS.textconv) !== textconv) {
    yield `another config file overrides ${KEYS.textconv} here. "git config --show-origin ${KEYS.textconv}" names it.`;
  }
}
var import_errors20, PURPOSES;
var init_install = __esm({
  "src/git/setup/install.ts"() {
    "use strict";
    import_errors20 = __toESM(require_errors());
    init_config();
    init_attributes();
    init_hook_file();
    init_program();
    init_site();
    PURPOSES = {
      textconv: "git diff, show and log -p print exports as flow.yaml",
      hunkHeader: "hunk headers name the nearest step",
      driver: "git diff tells changes step by step",
      hook: "git commit checks the staged exports"
    };
  }
});

// src/git/setup/uninstall.ts
var uninstall_exports = {};
__export(uninstall_exports, {
  uninstall: () => uninstall
});
function uninstall(cwd, scope, say) {
  const site = new Site(cwd, scope);
  const { config, files } = site.record;
  const attributesAreOurs = site.keyOf(site.attributesPath) in files;
  if (Object.keys({ ...config, ...files }).length === 0) {
    say(`Nothing to undo: "iarlint install" has changed nothing in ${site.configName}.`);
  }
  site.change(() => {
    for (const [key, change] of Object.entries(files)) {
      for (const line of restoreFile(site, site.locationOf(key), change)) say(line);
      delete files[key];
    }
    for (const [key, { before, after }] of Object.entries(config)) {
      say(restoreSetting(site, key, before, after));
      delete config[key];
    }
  });
  for (const line of leftBehind(site, attributesAreOurs)) say(line);
}
function restoreSetting({ config, configName }, key, before, after) {
  const now = config.values(key);
  if (now.some((value) => value !== after)) return `Left ${key} alone: it was changed after the install.`;
  config.set(key, before);
  return before.length > 0 ? `Restored ${key} to: ${before.at(-1)}` : `Removed ${key} from ${configName}.`;
}
function* restoreFile(site, location, change) {
  const shown = site.shown(location);
  const outcome = new MarkedFile(location).undo(change);
  if (outcome === "edited") yield `${change.replaced ? "Restored" : "Removed"} iarlint's lines in ${shown}.`;
  if (outcome === "deleted" && !change.movedTo) yield `Deleted ${shown}, which held only iarlint's lines.`;
  if (outcome !== "untouched" && !change.replaced && isCommitted(site, location)) {
    yield `Those lines are committed. If others use them, keep them with "git restore :/${shown}".`;
  }
  const earlier = change.movedTo && (0, import_node_path18.join)((0, import_node_path18.dirname)(location), change.movedTo);
  if (!earlier || !kindOnDisk(earlier)) return;
  if (kindOnDisk(location)) {
    yield `Left the earlier hook at ${site.shown(earlier)}, because ${shown} was changed after the install.`;
  } else {
    (0, import_errors21.naming)(location, () => (0, import_node_fs17.renameSync)(earlier, location));
    yield `Put the earlier hook back at ${shown}.`;
  }
}
function isCommitted({ repository }, location) {
  const path = repository?.pathOf(location);
  return !!path && !!repository.ask(["cat-file", "blob", `HEAD:${path}`])?.includes(START);
}
function* leftBehind(site, attributesAreOurs) {
  if (!attributesAreOurs && new MarkedFile(site.attributesPath).block) {
    yield `Left iarlint's lines in ${site.shown(site.attributesPath)}: they were there before, and others may use them.`;
  }
  const other = site.scope === "local" ? "global" : "local";
  if (site.repository && new ConfigFile(site.repository, other).values(KEYS.textconv).length > 0) {
    yield other === "global" ? 'Your global set-up still applies here. "iarlint uninstall --global" undoes that.' : 'This repository has a set-up of its own. "iarlint uninstall" undoes that.';
  }
}
var import_node_fs17, import_node_path18, import_errors21;
var init_uninstall = __esm({
  "src/git/setup/uninstall.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_node_path18 = require("node:path");
    import_errors21 = __toESM(require_errors());
    init_config();
    init_disk();
    init_marked_block();
    init_program();
    init_site();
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
  if (staged.some((path) => (0, import_entries8.hasExportExtension)(path) || MARKERS.some((marker) => path.endsWith(marker)))) return true;
  const markers = git.list(["ls-files", "-z", "--full-name", "--", ...MARKERS.map((marker) => `:/*${marker}`)]);
  const folders = new Set(markers.map(outermostFolder));
  return staged.some((path) => (0, import_roots3.enclosingFolder)(path, folders) !== void 0);
}
function outermostFolder(marker) {
  const parts = marker.split("/").slice(0, -1);
  const root = parts.findIndex((part) => part === "icspackage" || part === "project");
  if (root >= 0) return parts.slice(0, root + 1).join("/");
  return parts.slice(0, parts.at(-1) === "PROJECT-INF" ? -1 : void 0).join("/");
}
var import_entries8, import_roots3, MARKERS;
var init_staged = __esm({
  "src/git/staged.ts"() {
    "use strict";
    import_entries8 = __toESM(require_entries());
    import_roots3 = __toESM(require_roots());
    init_run();
    MARKERS = ["project.xml", "project.yaml"];
  }
});

// src/workspace/commit-sidecars.ts
var commit_sidecars_exports = {};
__export(commit_sidecars_exports, {
  refreshStagedSidecars: () => refreshStagedSidecars
});
function refreshStagedSidecars(cwd) {
  if (!keepsSidecars(openRepository(cwd))) return { sidecars: [], failures: [] };
  return syncSidecars({ cwd, paths: [], side: INDEX, changedOnly: true });
}
function keepsSidecars(repository) {
  const head = headSide(repository);
  const [staged, committed] = [INDEX, head].map(
    (side) => (0, import_data9.once)(() => new Set(exportsAt(repository, side).map((ref) => sidecarOf(ref.path))))
  );
  const holdsOurs = (side, counts) => {
    const store = new GitSidecars(repository, side);
    return store.places().some((place) => counts(place.path) && store.read(place).kind === "ours");
  };
  return holdsOurs(INDEX, (path) => (0, import_entries9.hasExportExtension)(exportOf(path)) || staged().has(path) || committed().has(path)) || // The last sidecar may be leaving with its export, to make way for a new version. Leaving alone, it ends the habit.
  holdsOurs(head, (path) => committed().has(path) && !staged().has(path));
}
var import_entries9, import_data9, INDEX;
var init_commit_sidecars = __esm({
  "src/workspace/commit-sidecars.ts"() {
    "use strict";
    import_entries9 = __toESM(require_entries());
    import_data9 = __toESM(require_data());
    init_repository();
    init_revisions();
    init_exports();
    init_sidecar_store();
    init_sidecars();
    init_sync();
    INDEX = { kind: "index" };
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
    return (0, import_node_fs18.statSync)((0, import_node_path19.resolve)(cwd, word)).isDirectory() ? "folder" : "file";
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
    throw new import_errors22.UserError("only one export can come from standard input. Name the other by its path.");
  const [before = [], after = []] = words.map(
    (word) => kindOnDisk2(word, cwd) === "folder" ? findExports([word], cwd) : [diskRef(word, word === "-" ? word : (0, import_node_path19.resolve)(cwd, word), false)]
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
    throw new import_errors22.UserError("--staged compares the index with one revision. Leave out --staged, or the second revision.");
  if (staged) return { from: from ? at(from) : headSide(repository), to: { kind: "index" }, paths };
  return { from: from ? at(from) : { kind: "index" }, to: to ? at(to) : { kind: "worktree" }, paths };
}
function compareRequested(words, staged, cwd) {
  const isPair = !staged && words.length === 2 && !rangeIn(words[0], cwd);
  const [first = ""] = words;
  if (isPair && (kindOnDisk2(first, cwd) === "file" || (0, import_entries10.hasExportExtension)(first) && !/[*?]/.test(first)))
    return compareOnDisk(words, cwd);
  if (isPair) {
    const found = findRepository(cwd);
    if (!found || kindOnDisk2(first, cwd) && findRevision(found, first) === void 0)
      return compareOnDisk(words, cwd);
  }
  if (!staged && words.length === 1 && kindOnDisk2(first, cwd) && !findRepository(cwd)) {
    throw new import_errors22.UserError(`there is nothing to compare ${first} with. Name two exports: iarlint diff <old> <new>`);
  }
  const repository = openRepository(cwd);
  const { from, to, paths } = sidesIn(words, staged, repository);
  for (const path of paths.filter((each) => !kindOnDisk2(each, cwd))) {
    if ([from, to].some((side) => exportsAt(repository, side, [path]).length > 0)) continue;
    throw new import_errors22.UserError(
      `"${path}" is neither a revision nor the path of an export. Check it with "git log --oneline" or "git ls-files".`
    );
  }
  return compareSides(repository, from, to, paths);
}
var import_node_fs18, import_node_path19, import_entries10, import_errors22, at;
var init_compare_request = __esm({
  "src/workspace/compare-request.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_path19 = require("node:path");
    import_entries10 = __toESM(require_entries());
    import_errors22 = __toESM(require_errors());
    init_repository();
    init_revisions();
    init_compare();
    init_export_ref();
    init_exports();
    at = (revision) => ({ kind: "revision", revision });
  }
});

// elsewhere:src/report/changes/text.ts
var require_text2 = __commonJS({
  "elsewhere:src/report/changes/text.ts"(exports2, module2) {
    module2.exports = require("./diff.js")["src/report/changes/text.ts"]();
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
  const notice = (text) => `${(0, import_text4.printableLine)(text)}

`;
  if (words.length === 1)
    return notice(`${oldPath}: not merged. Choose one side with "git checkout --ours" or "--theirs".`);
  if (words.length < 7)
    return notice('iarlint git-diff is for git to call. To compare exports yourself, run "iarlint diff".');
  const [before, after] = [sideOf(oldPath, rest.slice(0, 3)), sideOf(newPath, rest.slice(3, 6))];
  try {
    const report = (0, import_text5.changesAsText)(comparePair(before, after), { colour: gitWantsColour() });
    const mode = before && after && rest[2] !== rest[5] ? `${(0, import_text4.printableLine)(`File mode: ${rest[2]} \u2192 ${rest[5]}`)}
` : "";
    return `${report}${mode}${before && after ? "" : `
${PAIRING_HINT}
`}
`;
  } catch (error) {
    const message = (0, import_errors23.messageOf)(error);
    return notice(
      `Not compared: ${message.startsWith(`${oldPath}:`) || message.startsWith(`${newPath}:`) ? message : `${newPath}: ${message}`}`
    );
  }
}
var import_errors23, import_text4, import_text5, PAIRING_HINT;
var init_diff_driver = __esm({
  "src/workspace/diff-driver.ts"() {
    "use strict";
    import_errors23 = __toESM(require_errors());
    import_text4 = __toESM(require_text());
    init_run();
    import_text5 = __toESM(require_text2());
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
  if (paths.includes("-")) throw new import_errors24.UserError("standard input has no history. Leave out --staged and --since.");
  const repository = openRepository(cwd);
  const side = { kind: staged ? "index" : "worktree" };
  let base = headSide(repository);
  if (since !== void 0) {
    const revision = findRevision(repository, "HEAD") ? mergeBase(repository, since, "HEAD") : resolveRevision(repository, since);
    base = { kind: "revision", revision };
  }
  const changed = changedExports(repository, base, side, paths).after;
  const unmatched = paths.filter(
    (path) => !(0, import_node_fs19.existsSync)((0, import_node_path20.resolve)(cwd, path)) && [side, base].every((it) => exportsAt(repository, it, [path]).length === 0)
  );
  const mistyped = unmatched.map((path) => unreadableRef(path, "matches no OIC export. Check the path."));
  return { cwd, repository, side, base, onlyNew: since !== void 0, refs: [...changed, ...mistyped] };
}
var import_node_fs19, import_node_path20, import_errors24;
var init_lint_targets = __esm({
  "src/workspace/lint-targets.ts"() {
    "use strict";
    import_node_fs19 = require("node:fs");
    import_node_path20 = require("node:path");
    import_errors24 = __toESM(require_errors());
    init_repository();
    init_revisions();
    init_export_ref();
    init_exports();
  }
});

// elsewhere:src/lint/config/config.ts
var require_config = __commonJS({
  "elsewhere:src/lint/config/config.ts"(exports2, module2) {
    module2.exports = require("./lint.js")["src/lint/config/config.ts"]();
  }
});

// src/workspace/library.ts
var library_exports = {};
__export(library_exports, {
  lintExport: () => lintExport,
  lintPaths: () => lintPaths
});
async function lintPaths(paths = [], { cwd = process.cwd(), configPath } = {}) {
  const [{ lintTargets: lintTargets2 }, { runLint: runLint2 }] = await Promise.all([Promise.resolve().then(() => (init_lint_targets(), lint_targets_exports)), Promise.resolve().then(() => (init_lint_run(), lint_run_exports))]);
  const { findings, unreadable } = await runLint2({ ...lintTargets2(paths, cwd, {}), configPath, allowCode: true });
  return { findings, unreadable };
}
async function lintExport(model, { file = "", rules } = {}) {
  const [{ configOf }, { lintExports: lintExports2 }] = await Promise.all([
    Promise.resolve().then(() => __toESM(require_config())),
    Promise.resolve().then(() => __toESM(require_engine()))
  ]);
  const { findings } = await lintExports2([{ path: file, read: () => model }], { config: rules && configOf(rules, []) });
  return findings;
}
var init_library = __esm({
  "src/workspace/library.ts"() {
    "use strict";
  }
});

// git
module.exports = { "src/action/run.ts": () => (init_run2(), __toCommonJS(run_exports)), "src/git/repository.ts": () => (init_repository(), __toCommonJS(repository_exports)), "src/git/setup/doctor.ts": () => (init_doctor(), __toCommonJS(doctor_exports)), "src/git/setup/install.ts": () => (init_install(), __toCommonJS(install_exports)), "src/git/setup/uninstall.ts": () => (init_uninstall(), __toCommonJS(uninstall_exports)), "src/git/staged.ts": () => (init_staged(), __toCommonJS(staged_exports)), "src/workspace/commit-sidecars.ts": () => (init_commit_sidecars(), __toCommonJS(commit_sidecars_exports)), "src/workspace/compare-request.ts": () => (init_compare_request(), __toCommonJS(compare_request_exports)), "src/workspace/diff-driver.ts": () => (init_diff_driver(), __toCommonJS(diff_driver_exports)), "src/workspace/library.ts": () => (init_library(), __toCommonJS(library_exports)), "src/workspace/lint-run.ts": () => (init_lint_run(), __toCommonJS(lint_run_exports)), "src/workspace/lint-targets.ts": () => (init_lint_targets(), __toCommonJS(lint_targets_exports)), "src/workspace/sync.ts": () => (init_sync(), __toCommonJS(sync_exports)) };
