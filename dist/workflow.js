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

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/disk/write-file.ts
var whenReleased, writeFileAtomically;
var init_write_file = __esm({
  "elsewhere:src/disk/write-file.ts"() {
    ({ whenReleased, writeFileAtomically } = require("./main.js")["src/disk/write-file.ts"]());
  }
});

// elsewhere:src/disk/inspect.ts
var headOfFile, kindOfTarget, kindOnDisk;
var init_inspect = __esm({
  "elsewhere:src/disk/inspect.ts"() {
    ({ headOfFile, kindOfTarget, kindOnDisk } = require("./git.js")["src/disk/inspect.ts"]());
  }
});

// elsewhere:src/git/repository.ts
var RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks;
var init_repository = __esm({
  "elsewhere:src/git/repository.ts"() {
    ({ RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks } = require("./git.js")["src/git/repository.ts"]());
  }
});

// elsewhere:src/lint/finding.ts
var SEVERITIES, countBySeverity, errorsFirst, placeOf;
var init_finding = __esm({
  "elsewhere:src/lint/finding.ts"() {
    ({ SEVERITIES, countBySeverity, errorsFirst, placeOf } = require("./lint.js")["src/lint/finding.ts"]());
  }
});

// elsewhere:src/platform/files.ts
var canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf;
var init_files = __esm({
  "elsewhere:src/platform/files.ts"() {
    ({ canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf } = require("./base.js")["src/platform/files.ts"]());
  }
});

// elsewhere:src/report/changes/html.ts
var changeSections, changesAsHtml, fileChangesHtml;
var init_html = __esm({
  "elsewhere:src/report/changes/html.ts"() {
    ({ changeSections, changesAsHtml, fileChangesHtml } = require("./pages.js")["src/report/changes/html.ts"]());
  }
});

// elsewhere:src/report/escape.ts
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// elsewhere:src/report/findings/formats.ts
var FINDING_FORMATS, formatFindings;
var init_formats = __esm({
  "elsewhere:src/report/findings/formats.ts"() {
    ({ FINDING_FORMATS, formatFindings } = require("./lint.js")["src/report/findings/formats.ts"]());
  }
});

// elsewhere:src/report/findings/github.ts
var annotationOf, githubReport, unreadableAnnotationOf, workflowCommand;
var init_github = __esm({
  "elsewhere:src/report/findings/github.ts"() {
    ({ annotationOf, githubReport, unreadableAnnotationOf, workflowCommand } = require("./lint.js")["src/report/findings/github.ts"]());
  }
});

// src/action/proxy.ts
async function fetchThroughProxy(url, request, env) {
  const setting2 = (name) => (env[name] || env[name.toUpperCase()] || "").trim();
  const [httpProxy, httpsProxy] = ["http_proxy", "https_proxy"].map(setting2).map((address) => address && !address.includes("://") ? `http://${address}` : address);
  if (!httpProxy && !httpsProxy) return answerOf(await fetch(url, request));
  const undici = await Promise.resolve().then(() => __toESM(require("undici")));
  const noProxy = setting2("no_proxy").replace(/(?<=^|[,\s])\w[^,\s]*/g, "$&,.$&");
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy });
  try {
    return await answerOf(await undici.fetch(url, { ...request, dispatcher }));
  } finally {
    await dispatcher.destroy();
  }
}
async function answerOf(response) {
  const { status, ok: ok2, headers } = response;
  return { status, ok: ok2, headers, text: await response.text() };
}
var init_proxy = __esm({
  "src/action/proxy.ts"() {
    "use strict";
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
    init_proxy();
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
      constructor(address, token, options = {}) {
        this.address = address;
        this.token = token;
        this.options = options;
      }
      address;
      token;
      options;
      /** Repeats all of `work`, since a write that seemed to fail may have happened, and must be looked for first. */
      async retrying(work) {
        const { wait = (seconds) => (0, import_promises.setTimeout)(seconds * 1e3) } = this.options;
        for (let attempt = 1; ; attempt++) {
          try {
            return await work();
          } catch (error) {
            const seconds = error instanceof ApiError ? error.retryAfter : void 0;
            if (seconds === void 0 || seconds > LONGEST_WAIT_SECONDS || attempt === ATTEMPTS) throw error;
            await wait(Math.max(seconds, 2 ** (attempt - 1)));
          }
        }
      }
      async call(method, path, body) {
        return (await this.send(method, this.urlOf(path), body)).data;
      }
      async query(query) {
        const url = this.options.env?.GITHUB_GRAPHQL_URL || this.urlOf("/graphql").replace(/\/v3(?=\/graphql$)/, "");
        return (await this.send("POST", url, { query })).data?.data;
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
        try {
          const request = {
            method,
            headers: {
              accept: "application/vnd.github+json",
              authorization: `Bearer ${this.token}`,
              "content-type": "application/json",
              "user-agent": "iarlint"
            },
            body: body && JSON.stringify(body),
            signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1e3)
          };
          response = await fetchThroughProxy(url, request, this.options.env ?? {});
        } catch (error) {
          const { name, cause } = error;
          throw new ApiError(`no answer (${cause?.code ?? name})`, 0, 0);
        }
        const data = parse(response.text);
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

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./base.js")["src/base/digest.ts"]());
  }
});

// src/action/comment.ts
async function keepComment(api, request) {
  const marker = `<!-- iarlint ${digest(request.key)} -->
`;
  const head = `${marker}${FOLDER_MARKER}${digest(request.folder)} -->
`;
  const body = head + request.text(COMMENT_LIMIT - head.length);
  const issues = `/repos/${request.repository}/issues`;
  const list = `${issues}/${request.pullRequest}/comments`;
  try {
    await api.retrying(async () => {
      const own = await findOwn(api, list, marker, head, request.isWorkflowToken);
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
async function findOwn(api, list, marker, head, isWorkflowToken) {
  const logins = once(async () => isWorkflowToken ? [WORKFLOW_LOGIN] : loginsOf(api));
  let unclaimed;
  for await (const page of api.pages(list)) {
    for (const comment2 of page) {
      const body = `${comment2.body?.replaceAll("\r\n", "\n")}
`;
      if (!body.startsWith(marker) || !(await logins()).includes(comment2.user?.login ?? "")) continue;
      if (body.startsWith(head)) return comment2;
      if (!body.startsWith(marker + FOLDER_MARKER)) unclaimed ??= comment2;
    }
  }
  return unclaimed;
}
async function loginsOf(api) {
  const person = await unlessRefused(api.call("GET", "/user"));
  if (person?.login) return [person.login];
  const app = (await unlessRefused(api.query("{ viewer { login } }")))?.viewer?.login;
  return app ? [`${app.replace(/\[bot\]$/, "")}[bot]`] : [];
}
function unlessRefused(answer) {
  return answer.catch((error) => {
    if (!(error instanceof ApiError) || error.retryAfter !== void 0) throw error;
    return void 0;
  });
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
var COMMENT_LIMIT, FOLDER_MARKER, WORKFLOW_LOGIN;
var init_comment = __esm({
  "src/action/comment.ts"() {
    "use strict";
    init_data();
    init_digest();
    init_api();
    COMMENT_LIMIT = 65536;
    FOLDER_MARKER = "<!-- iarlint in ";
    WORKFLOW_LOGIN = "github-actions[bot]";
  }
});

// elsewhere:src/git/revisions.ts
var findRevision, headSide, isShallow, mergeBase, resolveRevision;
var init_revisions = __esm({
  "elsewhere:src/git/revisions.ts"() {
    ({ findRevision, headSide, isShallow, mergeBase, resolveRevision } = require("./git.js")["src/git/revisions.ts"]());
  }
});

// src/action/event.ts
function readEvent({ GITHUB_EVENT_NAME, GITHUB_EVENT_PATH }) {
  if (!GITHUB_EVENT_NAME || !GITHUB_EVENT_PATH) {
    throw new UserError(
      'GITHUB_EVENT_NAME or GITHUB_EVENT_PATH is not set. Outside GitHub Actions, use "iarlint lint".'
    );
  }
  try {
    return { ...JSON.parse((0, import_node_fs.readFileSync)(GITHUB_EVENT_PATH, "utf8")), name: GITHUB_EVENT_NAME };
  } catch (error) {
    throw new UserError(`The event file cannot be read (${messageOf(error)}). Run the job again.`);
  }
}
function tooShallow(what, depth) {
  return new UserError(`The checkout is too shallow to hold ${what}. Set "fetch-depth: ${depth}" on actions/checkout.`);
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
      throw new UserError(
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
  throw new UserError(
    `The checkout does not hold the pull request's last commit, ${head.sha.slice(0, 7)}. Under pull_request_target, set "fetch-depth: 0" on actions/checkout, and add a step that runs "git fetch origin refs/pull/${number}/head".`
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
var import_node_fs;
var init_event = __esm({
  "src/action/event.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_errors();
    init_revisions();
  }
});

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./base.js")["src/archive/entries.ts"]());
  }
});

// src/action/inputs.ts
function readInputs(env) {
  const text = (name) => env[`IARLINT_INPUT_${name.toUpperCase().replaceAll("-", "_")}`]?.trim() || void 0;
  const choice = (name, choices) => {
    const given = text(name) ?? choices[0];
    const chosen = choices.find((known) => known === given.toLowerCase());
    if (!chosen) throw new UserError(`The input "${name}" cannot be "${given}". Use one of: ${choices.join(", ")}.`);
    return chosen;
  };
  const reportFile = (name) => {
    if (hasExportExtension(text(name) ?? "")) {
      throw new UserError(`The input "${name}" would overwrite an export. Choose another name.`);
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
    impact: choice("impact", ["true", "false"]) === "true",
    sarif: reportFile("sarif-file"),
    html: reportFile("html-file"),
    comment: choice("comment", ["true", "false"]) === "true",
    token: text("token")
  };
}
var init_inputs = __esm({
  "src/action/inputs.ts"() {
    "use strict";
    init_entries();
    init_errors();
  }
});

// elsewhere:src/workspace/compare.ts
var comparePair, compareSets, compareSides;
var init_compare = __esm({
  "elsewhere:src/workspace/compare.ts"() {
    ({ comparePair, compareSets, compareSides } = require("./git.js")["src/workspace/compare.ts"]());
  }
});

// elsewhere:src/workspace/export-ref.ts
var UNMERGED, diskRef, listedRefs, refusingUnmerged, unreadableRef, withReasons;
var init_export_ref = __esm({
  "elsewhere:src/workspace/export-ref.ts"() {
    ({ UNMERGED, diskRef, listedRefs, refusingUnmerged, unreadableRef, withReasons } = require("./git.js")["src/workspace/export-ref.ts"]());
  }
});

// elsewhere:src/workspace/exports.ts
var changedExports, contentsAt, exportsAt, findExports;
var init_exports = __esm({
  "elsewhere:src/workspace/exports.ts"() {
    ({ changedExports, contentsAt, exportsAt, findExports } = require("./git.js")["src/workspace/exports.ts"]());
  }
});

// elsewhere:src/workspace/impact.ts
var withImpact;
var init_impact = __esm({
  "elsewhere:src/workspace/impact.ts"() {
    ({ withImpact } = require("./estate.js")["src/workspace/impact.ts"]());
  }
});

// elsewhere:src/workspace/lint-run.ts
var runLint;
var init_lint_run = __esm({
  "elsewhere:src/workspace/lint-run.ts"() {
    ({ runLint } = require("./git.js")["src/workspace/lint-run.ts"]());
  }
});

// elsewhere:src/archive/roots.ts
var PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf;
var init_roots = __esm({
  "elsewhere:src/archive/roots.ts"() {
    ({ PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf } = require("./base.js")["src/archive/roots.ts"]());
  }
});

// elsewhere:src/flow/yaml.ts
var FLOW_HEADER, renderFlow, toYaml;
var init_yaml = __esm({
  "elsewhere:src/flow/yaml.ts"() {
    ({ FLOW_HEADER, renderFlow, toYaml } = require("./reader.js")["src/flow/yaml.ts"]());
  }
});

// elsewhere:src/git/listing.ts
var listFiles, listStage, listUnmerged;
var init_listing = __esm({
  "elsewhere:src/git/listing.ts"() {
    ({ listFiles, listStage, listUnmerged } = require("./git.js")["src/git/listing.ts"]());
  }
});

// elsewhere:src/git/merging.ts
var isAutomaticMerge, mergeHeads, stateFile;
var init_merging = __esm({
  "elsewhere:src/git/merging.ts"() {
    ({ isAutomaticMerge, mergeHeads, stateFile } = require("./git.js")["src/git/merging.ts"]());
  }
});

// elsewhere:src/git/parameter-files.ts
var isParameterFileAt, parameterFilesAmong;
var init_parameter_files = __esm({
  "elsewhere:src/git/parameter-files.ts"() {
    ({ isParameterFileAt, parameterFilesAmong } = require("./git.js")["src/git/parameter-files.ts"]());
  }
});

// elsewhere:src/workspace/find-exports.ts
var findExports2, findSidecars;
var init_find_exports = __esm({
  "elsewhere:src/workspace/find-exports.ts"() {
    ({ findExports: findExports2, findSidecars } = require("./git.js")["src/workspace/find-exports.ts"]());
  }
});

// elsewhere:src/workspace/selection.ts
var Selection, isGlob, selectionIn, withForwardSlashes;
var init_selection = __esm({
  "elsewhere:src/workspace/selection.ts"() {
    ({ Selection, isGlob, selectionIn, withForwardSlashes } = require("./git.js")["src/workspace/selection.ts"]());
  }
});

// elsewhere:src/workspace/sidecars/history.ts
var dueExports, formerFolders, unchangedSinceSidecar;
var init_history = __esm({
  "elsewhere:src/workspace/sidecars/history.ts"() {
    ({ dueExports, formerFolders, unchangedSinceSidecar } = require("./git.js")["src/workspace/sidecars/history.ts"]());
  }
});

// elsewhere:src/archive/text.ts
var decodeText, isBinary, isUtf16;
var init_text2 = __esm({
  "elsewhere:src/archive/text.ts"() {
    ({ decodeText, isBinary, isUtf16 } = require("./reader.js")["src/archive/text.ts"]());
  }
});

// elsewhere:src/git/blobs.ts
var readBlobs, readListedFile, readListedFiles, readerOf, sizesOf;
var init_blobs = __esm({
  "elsewhere:src/git/blobs.ts"() {
    ({ readBlobs, readListedFile, readListedFiles, readerOf, sizesOf } = require("./git.js")["src/git/blobs.ts"]());
  }
});

// elsewhere:src/git/staging.ts
var Staging;
var init_staging = __esm({
  "elsewhere:src/git/staging.ts"() {
    ({ Staging } = require("./git.js")["src/git/staging.ts"]());
  }
});

// elsewhere:src/workspace/sidecars/naming.ts
var currentSidecar, exportOf, sidecarLocation, sidecarOf, sidecarText;
var init_naming = __esm({
  "elsewhere:src/workspace/sidecars/naming.ts"() {
    ({ currentSidecar, exportOf, sidecarLocation, sidecarOf, sidecarText } = require("./git.js")["src/workspace/sidecars/naming.ts"]());
  }
});

// src/workspace/sidecars/store.ts
function classify(content) {
  const text = sidecarText(content);
  if (!text.replace(/^<{7}.*\n/, "").startsWith(FLOW_HEADER)) return { kind: "foreign" };
  return { kind: "ours", text, flaw: isUtf16(content) ? "utf-16" : void 0 };
}
function isInRealFolder({ location }) {
  const folder = (0, import_node_path.dirname)(location);
  return kindOnDisk(folder) === "other" && (0, import_node_fs2.realpathSync)(folder) === folder;
}
var import_node_fs2, import_node_path, FOREIGN, onDisk, GitSidecars;
var init_store = __esm({
  "src/workspace/sidecars/store.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    init_entries();
    init_text2();
    init_errors();
    init_write_file();
    init_yaml();
    init_blobs();
    init_inspect();
    init_listing();
    init_staging();
    init_naming();
    FOREIGN = "was not written by iarlint, so it is left alone. Rename or delete it, and sync again.";
    onDisk = {
      read({ path, location }) {
        const kind = kindOnDisk(location);
        return kind === "file" ? classify(naming(path, () => whenReleased(location, () => (0, import_node_fs2.readFileSync)(location)))) : { kind: kind ? "foreign" : "absent" };
      },
      write: ({ location }, text) => writeFileAtomically(location, text),
      remove: ({ path, location }) => naming(path, () => whenReleased(location, () => (0, import_node_fs2.rmSync)(location))),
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
        return { path, location: (0, import_node_path.join)(this.repository.root, path) };
      }
      places() {
        return [...this.files.keys()].map((path) => this.placeOf(path));
      }
      read({ path }) {
        const file = this.files.get(path);
        if (!file || file.isLink) return { kind: file ? "foreign" : "absent" };
        const stored = classify(naming(path, () => this.contentOf(file)));
        return stored.kind === "ours" && file.unmerged ? { ...stored, flaw: "unmerged" } : stored;
      }
      write(place, text) {
        if (isInRealFolder(place)) {
          const stored = onDisk.read(place);
          if (stored.kind === "foreign") throw new InputError(FOREIGN, place.path);
          if (stored.kind !== "ours" || stored.text !== text || stored.flaw) onDisk.write(place, text);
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

// src/workspace/sidecars/sync.ts
var sync_exports = {};
__export(sync_exports, {
  SYNC_ADVICE: () => SYNC_ADVICE,
  UPGRADE_ADVICE: () => UPGRADE_ADVICE,
  faultOf: () => faultOf,
  mergePause: () => mergePause,
  syncSidecars: () => syncSidecars
});
function faultOf({ state, mayBeUpgrade }) {
  if (mayBeUpgrade) return "is out of date, although its export has not changed since the sidecar was committed.";
  return state === "current" ? "" : SIDECAR_FAULTS[state];
}
function mergePause({ sidecars }) {
  return isAutomaticMerge() && sidecars.some(({ state }) => state !== "current" && state !== "foreign") ? 'the merge would have committed a sidecar that does not match its export. That is mended: run "git commit" to finish the merge.' : void 0;
}
function syncSidecars(request) {
  const paths = request.paths.map((path) => exportOf(path) ?? path);
  const { repository, store, refs, orphans, placeOf: placeOf2 } = (request.side.kind === "worktree" ? workOnDisk : workInGit)({
    ...request,
    paths
  });
  const result = { sidecars: [], failures: [] };
  const attempt = (work) => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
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
  const stale = /* @__PURE__ */ new Map();
  for (const [index, ref] of refs.entries()) {
    request.onProgress?.(index, refs.length);
    attempt(() => {
      const { text } = renderFlow(ref.read().flow);
      const place = placeOf2(ref);
      const sidecar = { path: place.path, state: stateOf(store.read(place), text) };
      if (!request.check && sidecar.state !== "current" && sidecar.state !== "foreign") store.write(place, text);
      result.sidecars.push(sidecar);
      if (sidecar.state === "stale") stale.set(ref.path, sidecar);
    });
  }
  store.finish();
  if (request.check && repository) {
    for (const path of unchangedSinceSidecar(repository, request.side, [...stale.keys()]))
      stale.get(path).mayBeUpgrade = true;
  }
  return result;
}
function stateOf(stored, text) {
  if (stored.kind !== "ours") return stored.kind === "absent" ? "missing" : "foreign";
  if (stored.flaw === "utf-16") return stored.flaw;
  return stored.text === text && !stored.flaw ? "current" : "stale";
}
function workOnDisk({ cwd, paths, side, changedOnly, repository: given }) {
  if (paths.includes("-")) throw new InputError('standard input has no place for a sidecar. Use "iarlint flow -".');
  const repository = given ?? (changedOnly ? openRepository(cwd) : findRepository(cwd));
  const wasFolderExport = repository && formerFolders(repository, side);
  const orphans = findSidecars(paths, cwd).filter(
    ({ path, location }) => hasExportExtension(exportOf(path)) && (!kindOnDisk(exportOf(location)) || isParameterFileAt(exportOf(location))) ? true : repository?.pathOf(location) === path && wasFolderExport?.(path)
  );
  const gone = new Set(orphans.map(({ path }) => exportOf(path)));
  const found = changedOnly ? dueExports(repository, side, paths) : findExports(paths, cwd);
  const unmerged = repository ? listUnmerged(repository) : [];
  const marked = (ref) => ({
    ...ref,
    unmerged: ref.unmerged ?? unmerged.some(({ path }) => path === ref.path || isInside(path, ref.path))
  });
  const refs = found.filter((ref) => ref.foundNothing ? gone.size === 0 : ref.location && !gone.has(ref.path));
  const placeOf2 = (ref) => ({
    path: sidecarOf(ref.path),
    location: sidecarLocation(ref, ref.location)
  });
  return { repository, store: onDisk, refs: refs.map(marked).map(refusingUnmerged), orphans, placeOf: placeOf2 };
}
function workInGit({ cwd, paths, side, changedOnly, repository = openRepository(cwd) }) {
  const store = new GitSidecars(repository, side);
  const all = exportsAt(repository, side);
  const present = new Set(all.map((ref) => sidecarOf(ref.path)));
  const selection = selectionIn(repository, paths);
  const wasFolderExport = formerFolders(repository, side);
  const orphans = store.places().filter(({ path }) => !present.has(path) && selection.covers(exportOf(path))).filter(({ path }) => hasExportExtension(exportOf(path)) || wasFolderExport(path));
  const refs = changedOnly ? dueExports(repository, side, paths) : exportsAt(repository, side, paths);
  return { repository, store, refs, orphans, placeOf: (ref) => store.placeOf(sidecarOf(ref.path)) };
}
var SIDECAR_FAULTS, SYNC_ADVICE, UPGRADE_ADVICE;
var init_sync = __esm({
  "src/workspace/sidecars/sync.ts"() {
    "use strict";
    init_entries();
    init_roots();
    init_errors();
    init_yaml();
    init_inspect();
    init_listing();
    init_merging();
    init_repository();
    init_parameter_files();
    init_export_ref();
    init_exports();
    init_find_exports();
    init_selection();
    init_history();
    init_store();
    init_naming();
    SIDECAR_FAULTS = {
      missing: "is missing.",
      stale: "is out of date.",
      "utf-16": `is UTF-16, as PowerShell's ">" saves it, which git shows as binary.`,
      orphaned: "belongs to an export that is gone.",
      foreign: FOREIGN
    };
    SYNC_ADVICE = 'Run "iarlint sync" and commit the result.';
    UPGRADE_ADVICE = 'An upgrade of iarlint may be the cause. If so, run "iarlint sync" and commit that by itself, and keep the team and the pipeline on one version.';
  }
});

// src/action/review.ts
async function review(repository, event, inputs) {
  const { paths } = inputs;
  const range = findRange(repository, event, inputs.base);
  const side = { kind: "revision", revision: range.head };
  const base = range.base === void 0 ? { kind: "empty" } : { kind: "revision", revision: range.base };
  const { before, after } = changedExports(repository, base, side, paths);
  const lint = (onlyNew2) => runLint({
    refs: (onlyNew2 ? after : exportsAt(repository, side, paths)).map(withLfsAdvice),
    cwd: repository.cwd,
    repository,
    side,
    base: range.base === void 0 ? void 0 : base,
    onlyNew: onlyNew2,
    configPath: inputs.config,
    allowCode: !PRIVILEGED_EVENTS.includes(event.name)
  });
  const onlyNew = inputs.findings === "new" && range.base !== void 0;
  const outcome = await lint(onlyNew);
  const { sidecars } = inputs.checkSidecars ? syncSidecars({ cwd: repository.cwd, repository, paths, side, check: true }) : { sidecars: [] };
  const unmatched = paths.filter((path) => [side, base].every((at) => exportsAt(repository, at, [path]).length === 0));
  return {
    range,
    changedCount: new Set([...before, ...after].map(({ path }) => path)).size,
    comparison: once(() => {
      const compared = compareSides(repository, base, side, paths, withLfsAdvice);
      return inputs.impact ? withImpact(compared) : compared;
    }),
    outcome,
    onlyNew,
    wholeOutcome: async () => onlyNew ? lint(false) : outcome,
    staleSidecars: sidecars.flatMap((sidecar) => {
      if (sidecar.state === "current") return [];
      const remedy = sidecar.mayBeUpgrade ? UPGRADE_ADVICE : SYNC_ADVICE;
      return { file: sidecar.path, reason: faultOf(sidecar) + (sidecar.state === "foreign" ? "" : ` ${remedy}`) };
    }),
    notes: [
      ...range.remark ? [range.remark] : [],
      ...unmatched.map((path) => `"${path}" in the input "paths" matches no export. Check it.`),
      ...outcome.notes
    ]
  };
}
function withLfsAdvice(ref) {
  return withReasons(ref, ({ reason, code }) => code === "lfs" ? `${reason} ${LFS_ADVICE}` : reason);
}
var PRIVILEGED_EVENTS, LFS_ADVICE;
var init_review = __esm({
  "src/action/review.ts"() {
    "use strict";
    init_data();
    init_compare();
    init_export_ref();
    init_exports();
    init_impact();
    init_lint_run();
    init_sync();
    init_event();
    PRIVILEGED_EVENTS = ["pull_request_target", "workflow_run", "issue_comment"];
    LFS_ADVICE = 'In a workflow, set "lfs: true" on actions/checkout, and leave "persist-credentials" on.';
  }
});

// src/action/runner.ts
var import_node_crypto, import_node_fs3, ANNOTATIONS_PER_LEVEL, SUMMARY_LIMIT, Runner;
var init_runner = __esm({
  "src/action/runner.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs3 = require("node:fs");
    init_errors();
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
        if (file) naming(file, () => (0, import_node_fs3.appendFileSync)(file, text));
      }
    };
  }
});

// elsewhere:src/report/changes/markdown.ts
var changesAsMarkdown;
var init_markdown = __esm({
  "elsewhere:src/report/changes/markdown.ts"() {
    ({ changesAsMarkdown } = require("./pages.js")["src/report/changes/markdown.ts"]());
  }
});

// elsewhere:src/report/findings/wording.ts
var UNREADABLE, describe, summaryOf, whereOf;
var init_wording = __esm({
  "elsewhere:src/report/findings/wording.ts"() {
    ({ UNREADABLE, describe, summaryOf, whereOf } = require("./lint.js")["src/report/findings/wording.ts"]());
  }
});

// src/action/summary.ts
function reviewAsMarkdown(review2, { limit, site, unannotated, footer }) {
  const { outcome, range, staleSidecars, notes } = review2;
  const scope = review2.onlyNew ? " Only new findings are counted." : "";
  const overflow = unannotated > 0 ? ` GitHub had no room to annotate ${plural(unannotated, "finding")}, so see the list here.` : "";
  const files = site && `${site}/blob/${range.head}`;
  const troubles = [
    ...outcome.unreadable.map(({ file, reason }) => `**Not checked:** ${markdownCode(file)} ${markdownText(reason)}`),
    ...staleSidecars.map(({ file, reason }) => `**Sidecar:** ${markdownCode(file)} ${markdownText(reason)}`),
    ...notes.map(markdownText)
  ];
  const rows = errorsFirst(outcome.findings).map((finding) => rowOf(finding, files));
  const head = [
    `## iarlint

**${summaryOf(outcome)}**${scope}${overflow}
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
${changesAsMarkdown(review2.comparison(), { limit: limit - bytesOf(head + tail) - 1 })}${tail}`;
}
function rowOf(finding, files) {
  const { path, line } = placeOf(finding);
  const label = markdownCode(finding.sidecar ? `${path}:${line}` : path);
  const address = path.replace(
    /[^\w./-]/gu,
    (character) => Buffer.from(character).toString("hex").replace(/../g, "%$&")
  );
  const file = files ? `[${label}](${files}/${address}${finding.sidecar ? `#L${line}` : ""})` : label;
  const where = [whereOf(finding) && markdownText(whereOf(finding)), file].filter(Boolean).join("<br>");
  const text = markdownText(`${finding.message} ${finding.remedy}`);
  return `| ${finding.severity} | ${markdownCode(finding.rule)} | ${where} | ${text} |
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
var TABLE_HEAD, bytesOf;
var init_summary = __esm({
  "src/action/summary.ts"() {
    "use strict";
    init_text();
    init_finding();
    init_markdown();
    init_escape();
    init_wording();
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
    const message = problemOf(error);
    process.stdout.write(workflowCommand("error", { title: "iarlint" }, message));
    runner.summarise(`
**iarlint could not finish.** ${markdownText(message.slice(0, 1e3))}
`);
    return 2;
  }
}
async function act(env, runner) {
  if (process.versions.node.localeCompare("20.19", "en", { numeric: true }) < 0) {
    throw new UserError(`Node ${process.versions.node} is older than 20.19. Run actions/setup-node before this step.`);
  }
  const inputs = readInputs(env);
  const event = readEvent(env);
  const repository = checkout(env);
  const result = await runner.withoutCommands(async () => {
    const found = await review(repository, event, inputs);
    const { outcome, staleSidecars, notes } = found;
    const remarks = [...outcome.unreadable, ...staleSidecars].map(({ file, reason }) => `${file} ${reason}`);
    process.stdout.write([formatFindings(outcome, "text"), ...[...remarks, ...notes].map(printableLine)].join("\n"));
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
      if (!runner.annotate(workflowCommand("notice", { title: "iarlint" }, message))) await runner.log(message);
      runner.summarise(`
${markdownText(message)}
`);
    }
  }
  return exitCodeOf(result, inputs);
}
function checkout({ GITHUB_WORKSPACE }) {
  try {
    return openTrustedRepository(process.cwd(), GITHUB_WORKSPACE);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof RefusedRepositoryError) throw error;
    const advice = 'Run actions/checkout before this step. If it has a "path", give the same as "working-directory".';
    throw new UserError(`${error.message} In a workflow: ${advice}`);
  }
}
function annotate(runner, { outcome, staleSidecars, notes, range, comparison }) {
  const add = (findings) => findings.filter((finding) => !runner.annotate(annotationOf(finding))).length;
  const ordered = errorsFirst(outcome.findings);
  for (const file of outcome.unreadable) runner.annotate(unreadableAnnotationOf(file));
  const errorsLeft = add(ordered.filter(({ severity }) => severity === "error"));
  for (const { file, reason } of staleSidecars) {
    runner.annotate(workflowCommand("error", { file, line: 1, title: "stale-sidecar" }, `${file} ${reason}`));
  }
  for (const { file, reason } of range.base === void 0 ? [] : comparison().unreadableBefore) {
    runner.annotate(workflowCommand("notice", { file, line: 1, title: "not-compared" }, `${file} ${reason}`));
  }
  const othersLeft = add(ordered.filter(({ severity }) => severity !== "error"));
  for (const note2 of notes) runner.annotate(workflowCommand("warning", { title: "iarlint" }, note2));
  return errorsLeft + othersLeft;
}
function outputsOf({ outcome, changedCount, staleSidecars }) {
  const { error, warn, info } = countBySeverity(outcome.findings);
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
    if (kindOnDisk(file) === "link") throw new InputError("is a symbolic link. Choose another name.", file);
    writeFileAtomically(file, text);
  };
  if (sarif) write(sarif, formatFindings(await result.wholeOutcome(), "sarif"));
  if (html) write(html, changesAsHtml(result.comparison()));
}
async function comment(env, { token, paths, config }, pullRequest, text, create) {
  const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_WORKSPACE = ".", IARLINT_WORKFLOW_TOKEN } = env;
  if (!token) return 'the input "token" is empty.';
  if (!GITHUB_API_URL || !GITHUB_REPOSITORY) return "the runner set no GITHUB_API_URL or GITHUB_REPOSITORY.";
  return keepComment(new GitHubApi(GITHUB_API_URL, token, { env }), {
    repository: GITHUB_REPOSITORY,
    pullRequest,
    isWorkflowToken: token === IARLINT_WORKFLOW_TOKEN,
    key: JSON.stringify([paths, config]),
    folder: (0, import_node_path2.relative)(canonicalPath(GITHUB_WORKSPACE), canonicalPath(".")).replaceAll("\\", "/"),
    text,
    create
  });
}
function exitCodeOf({ outcome, staleSidecars }, { failOn }) {
  if (failOn === "never") return 0;
  if (outcome.unreadable.length > 0) return 2;
  const failing = SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1);
  return staleSidecars.length > 0 || outcome.findings.some(({ severity }) => failing.includes(severity)) ? 1 : 0;
}
var import_node_path2, CLOSING_ROOM;
var init_run = __esm({
  "src/action/run.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    init_errors();
    init_text();
    init_write_file();
    init_inspect();
    init_repository();
    init_finding();
    init_files();
    init_html();
    init_escape();
    init_formats();
    init_github();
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

// elsewhere:src/base/some-of.ts
var someOf;
var init_some_of = __esm({
  "elsewhere:src/base/some-of.ts"() {
    ({ someOf } = require("./base.js")["src/base/some-of.ts"]());
  }
});

// elsewhere:src/platform/installation.ts
var IS_EXECUTABLE, rulesManual;
var init_installation = __esm({
  "elsewhere:src/platform/installation.ts"() {
    ({ IS_EXECUTABLE, rulesManual } = require("./main.js")["src/platform/installation.ts"]());
  }
});

// elsewhere:src/git/config.ts
var ConfigFile, setting;
var init_config = __esm({
  "elsewhere:src/git/config.ts"() {
    ({ ConfigFile, setting } = require("./git.js")["src/git/config.ts"]());
  }
});

// elsewhere:src/git/lfs-pointer.ts
var MAX_POINTER_BYTES, lfsPointerIn;
var init_lfs_pointer = __esm({
  "elsewhere:src/git/lfs-pointer.ts"() {
    ({ MAX_POINTER_BYTES, lfsPointerIn } = require("./git.js")["src/git/lfs-pointer.ts"]());
  }
});

// elsewhere:src/git/run.ts
var Git, GitMissingError, nulTerminated;
var init_run2 = __esm({
  "elsewhere:src/git/run.ts"() {
    ({ Git, GitMissingError, nulTerminated } = require("./main.js")["src/git/run.ts"]());
  }
});

// elsewhere:src/git/check-attributes.ts
var attributesOf;
var init_check_attributes = __esm({
  "elsewhere:src/git/check-attributes.ts"() {
    ({ attributesOf } = require("./git.js")["src/git/check-attributes.ts"]());
  }
});

// src/git/setup/marked-block.ts
function render(lines, lineEnd) {
  return [START, ...lines, END].map((line) => line + lineEnd).join("");
}
function removeEmptyFolders(folder, count) {
  try {
    for (let left = count, path = folder; left > 0; left--, path = (0, import_node_path3.dirname)(path)) (0, import_node_fs4.rmdirSync)(path);
  } catch {
  }
}
var import_node_fs4, import_node_path3, START, END, MarkedFile;
var init_marked_block = __esm({
  "src/git/setup/marked-block.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path3 = require("node:path");
    init_errors();
    init_write_file();
    START = "# >>> iarlint >>>";
    END = "# <<< iarlint <<<";
    MarkedFile = class {
      constructor(location) {
        this.location = location;
        this.text = naming(location, () => (0, import_node_fs4.existsSync)(location) ? (0, import_node_fs4.readFileSync)(location, "latin1") : void 0);
        const text = this.text ?? "";
        const [at, last] = [text.indexOf(START), text.indexOf(END)];
        if (last < at || at < 0 && last >= 0) {
          throw new InputError(`has only one of the lines "${START}" and "${END}". Delete that half block.`, location);
        }
        const end = text.indexOf("\n", last) + 1 || text.length;
        this.block = at < 0 ? void 0 : { text: text.slice(at, end), at };
        this.rest = at < 0 ? text : text.slice(0, at) + text.slice(end);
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
      insert(lines, at, earlier) {
        const lineEnd = /^[^\n]*\r\n/.test(this.rest) ? "\r\n" : "\n";
        const before = this.rest.slice(0, at);
        const added = before === "" || before.endsWith("\n") ? "" : lineEnd;
        this.write(before + added + render(lines, lineEnd) + this.rest.slice(at));
        const known = this.block ? earlier ?? { replaced: this.block } : {};
        return added ? { ...known, addedLineEnd: added } : known;
      }
      create(head, lines, tail = "") {
        let createdFolders = 0;
        for (let folder = (0, import_node_path3.dirname)(this.location); !(0, import_node_fs4.existsSync)(folder); folder = (0, import_node_path3.dirname)(folder)) createdFolders++;
        this.write(head + render(lines, "\n") + tail);
        return { createdWith: head + tail, createdFolders };
      }
      /** Takes the block out, and the file too if install made it and nobody has added to it. */
      undo({ createdWith, createdFolders = 0, addedLineEnd, replaced }) {
        if (!this.block) return "untouched";
        if (this.rest.replaceAll("\r", "") === createdWith) {
          naming(this.location, () => (0, import_node_fs4.rmSync)(this.location));
          removeEmptyFolders((0, import_node_path3.dirname)(this.location), createdFolders);
          return "deleted";
        }
        let text = this.rest;
        if (addedLineEnd && this.block.at === text.length) text = text.replace(/\r?\n$/, "");
        if (replaced) {
          const at = replaced.at === 0 ? 0 : text.lastIndexOf("\n", replaced.at - 1) + 1;
          text = text.slice(0, at) + replaced.text + text.slice(at);
        }
        this.write(text);
        return "edited";
      }
      write(text) {
        writeFileAtomically(this.location, Buffer.from(text, "latin1"));
      }
    };
  }
});

// elsewhere:src/flow/hunk-header.ts
var HUNK_HEADER_PATTERN;
var init_hunk_header = __esm({
  "elsewhere:src/flow/hunk-header.ts"() {
    ({ HUNK_HEADER_PATTERN } = require("./reader.js")["src/flow/hunk-header.ts"]());
  }
});

// src/git/setup/program.ts
function shellWord(path, platform = process.platform) {
  return `'${(platform === "win32" ? path.replaceAll("\\", "/") : path).replaceAll("'", `'\\''`)}'`;
}
function nodePath() {
  const link = process.execPath.replace(/\/Cellar\/node[^/]*\/[^/]+\/bin\/node$/, "/bin/node");
  return (0, import_node_fs5.existsSync)(link) && (0, import_node_fs5.realpathSync)(link) === process.execPath ? link : process.execPath;
}
function wantedSettings() {
  const words = IS_EXECUTABLE ? [process.execPath] : [nodePath(), (0, import_node_path4.join)(__dirname, "cli.js")];
  const program = words.map((word) => shellWord(word)).join(" ");
  return {
    textconv: `${program} textconv --`,
    hunkHeader: HUNK_HEADER_PATTERN,
    driver: `${program} git-diff`,
    hook: `${program} hook`
  };
}
function runsFromNpxCache(command) {
  return command.includes("/_npx/");
}
var import_node_fs5, import_node_path4, DRIVER, KEYS;
var init_program = __esm({
  "src/git/setup/program.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    init_hunk_header();
    init_installation();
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
  return (0, import_node_path5.join)(repository.root, ".gitattributes");
}
function globalAttributesPath(git) {
  const chosen = (scope) => git.ask(["config", scope, "--includes", "--type=path", "--get", "core.attributesFile"]);
  const { XDG_CONFIG_HOME, HOME } = process.env;
  const usual = (0, import_node_path5.join)(XDG_CONFIG_HOME || (0, import_node_path5.join)(HOME || (0, import_node_os.homedir)(), ".config"), "git", "attributes");
  return (0, import_node_path5.resolve)(chosen("--global") || chosen("--system") || usual);
}
function openAttributes(location, mayBeLink) {
  if (!mayBeLink && kindOnDisk(location) === "link") {
    throw new InputError("is a symbolic link, which git does not follow. Replace it with a plain file.", location);
  }
  const file = new MarkedFile(location);
  if (file.text?.includes("\0")) {
    throw new InputError(
      `is UTF-16, as PowerShell's ">" writes it. Git cannot read that: save it as UTF-8.`,
      location
    );
  }
  return file;
}
function pathsToCheck(repository) {
  const files = listFiles(repository, { kind: "worktree" }).filter((file) => !file.isLink);
  return [...PATTERNS, ...files.map((file) => file.path).filter(hasExportExtension)];
}
function withoutDriver(git, paths) {
  const attributes = attributesOf(git, ["diff"], paths);
  return paths.filter((path) => attributes.get(path)?.diff !== DRIVER);
}
function unprotected(repository, paths) {
  const attributes = attributesOf(repository, ["text", "crlf", "eol"], paths);
  return paths.filter((path) => {
    const { crlf, text = crlf, eol } = attributes.get(path) ?? {};
    const isConverted = text === void 0 ? eol === "lf" || eol === "crlf" : text === "set" || text === "input";
    return isConverted && !isParameterFileAt((0, import_node_path5.join)(repository.root, path));
  });
}
var import_node_os, import_node_path5, EXTENSIONS, PATTERNS, lineFor, ATTRIBUTE_LINES;
var init_attributes = __esm({
  "src/git/setup/attributes.ts"() {
    "use strict";
    import_node_os = require("node:os");
    import_node_path5 = require("node:path");
    init_entries();
    init_errors();
    init_check_attributes();
    init_inspect();
    init_listing();
    init_parameter_files();
    init_marked_block();
    init_program();
    EXTENSIONS = ["iar", "par", "car"];
    PATTERNS = EXTENSIONS.map((extension) => `*.${extension}`);
    lineFor = (extension) => `*.${extension} diff=${DRIVER} ${extension.toLowerCase() === "par" ? "text=auto" : "-text"}`;
    ATTRIBUTE_LINES = [
      '# Readable diffs for OIC exports, and no change of their line ends. Run "iarlint install" once in each clone.',
      ...[...EXTENSIONS, ...EXTENSIONS.map((extension) => extension.toUpperCase())].map(lineFor)
    ];
  }
});

// elsewhere:src/git/cache/location.ts
var CACHE_SETTING, cacheFolderIn, findCacheFolder;
var init_location = __esm({
  "elsewhere:src/git/cache/location.ts"() {
    ({ CACHE_SETTING, cacheFolderIn, findCacheFolder } = require("./main.js")["src/git/cache/location.ts"]());
  }
});

// elsewhere:src/git/cache/store.ts
var MAX_CACHE_BYTES, Store, measureCache, orNothing;
var init_store2 = __esm({
  "elsewhere:src/git/cache/store.ts"() {
    ({ MAX_CACHE_BYTES, Store, measureCache, orNothing } = require("./main.js")["src/git/cache/store.ts"]());
  }
});

// src/git/setup/diagnosis.ts
function refusal(work) {
  try {
    work();
    return void 0;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
var ok, note, problem;
var init_diagnosis = __esm({
  "src/git/setup/diagnosis.ts"() {
    "use strict";
    init_errors();
    ok = (text) => ({ status: "ok", text });
    note = (text, fix) => ({ status: "note", text, fix });
    problem = (text, fix) => ({ status: "problem", text, fix });
  }
});

// src/git/setup/cache-doctor.ts
function checkCache(repository) {
  const folder = cacheFolderIn(repository.commonFolder());
  const shown = repository.pathOf(folder) ?? folder;
  const { entries, bytes } = measureCache(folder);
  const holds = `${shown} holds ${inMegabytes(bytes)} in ${plural(entries, "file")}`;
  const isOn = setting(repository, CACHE_SETTING, "bool");
  if (isOn === "false") return ok(`The cache is off (${CACHE_SETTING}).${entries > 0 ? ` ${holds}.` : ""}`);
  if (isOn === void 0 && setting(repository, CACHE_SETTING) !== void 0) {
    return note(
      `The cache is off, because ${CACHE_SETTING} is neither true nor false.`,
      `Correct it in the file that "git config --show-origin ${CACHE_SETTING}" names.`
    );
  }
  if (!isWritable(folder)) {
    return note(`The cache cannot be written, so history is slow.`, `Delete ${shown}, or check its permissions.`);
  }
  return ok(`The cache in ${holds}, of at most ${inMegabytes(MAX_CACHE_BYTES)}.`);
}
function isWritable(folder) {
  const kind = kindOnDisk(folder);
  if (kind && (kind === "link" || kindOfTarget(folder) !== "folder")) return false;
  return orNothing(() => (0, import_node_fs6.accessSync)(kind ? folder : (0, import_node_path6.dirname)(folder), import_node_fs6.constants.W_OK) ?? true) ?? false;
}
var import_node_fs6, import_node_path6, inMegabytes;
var init_cache_doctor = __esm({
  "src/git/setup/cache-doctor.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path6 = require("node:path");
    init_text();
    init_location();
    init_store2();
    init_config();
    init_inspect();
    init_diagnosis();
    inMegabytes = (bytes) => `${Math.ceil(bytes / 2 ** 20 * 10) / 10} MB`;
  }
});

// src/git/setup/hook-managers.ts
function linesOf(...locations) {
  return locations.flatMap((location) => {
    try {
      return (0, import_node_fs7.readFileSync)(location, "utf8").split("\n").filter((line) => !line.trimStart().startsWith("#"));
    } catch {
      return [];
    }
  });
}
function isRunByHusky(folder) {
  return (0, import_node_path7.basename)(folder) === "_" && ((0, import_node_path7.basename)((0, import_node_path7.dirname)(folder)) === ".husky" || kindOnDisk((0, import_node_path7.join)(folder, "h")) === "file");
}
function hookFolders(repository) {
  const given = repository.gitPath("hooks");
  const folder = isRunByHusky(given) ? (0, import_node_path7.dirname)(given) : given;
  const husky = (0, import_node_path7.join)(repository.root, ".husky");
  const willUseHusky = kindOfTarget(husky) === "folder" && mentions(linesOf((0, import_node_path7.join)(repository.root, "package.json")), '"husky"');
  return willUseHusky && given === (0, import_node_path7.join)(repository.commonFolder(), "hooks") ? [folder, husky] : [folder];
}
function lefthookConfigs({ root }) {
  return LEFTHOOK_CONFIGS.filter((name) => kindOfTarget((0, import_node_path7.join)(root, name)) === "file");
}
function findRewriter(repository) {
  const inRoot = (names) => linesOf(...names.map((name) => (0, import_node_path7.join)(repository.root, name)));
  const folder = repository.gitPath("hooks");
  const hook = linesOf((0, import_node_path7.join)(folder, "pre-commit"));
  const configs = lefthookConfigs(repository);
  const callsLefthook = mentions(hook, "call_lefthook");
  if (callsLefthook || configs.length > 0 && !isRunByHusky(folder)) {
    return {
      name: "Lefthook",
      runsIarlint: inRoot(configs).some((line) => /iarlint['"]? (?:hook|lint)/.test(line)),
      isOn: callsLefthook,
      fix: `In ${configs[0] ?? "lefthook.yml"}, give pre-commit and pre-merge-commit a command with "run: iarlint hook", then run "lefthook install".`
    };
  }
  if (!mentions(hook, '/husky.sh"') || kindOnDisk((0, import_node_path7.join)(folder, "husky.sh")) !== "file") return void 0;
  const husky = ["package.json", ".huskyrc", ".huskyrc.json", ".huskyrc.js", "husky.config.js"];
  return {
    name: "Husky 4",
    runsIarlint: mentions(inRoot(husky), "iarlint hook"),
    isOn: true,
    fix: 'Add "iarlint hook" to pre-commit and pre-merge-commit in the "hooks" of its config.'
  };
}
function* patchHazards(repository) {
  const inRoot = (name) => (0, import_node_path7.join)(repository.root, name);
  const isGuarded = (lines) => mentions(lines, KEYS.textconv);
  const hazardOf = (name, where) => ({
    text: `${name} can lose an export that was changed again after "git add", because it saves that change through textconv.`,
    fix: `${where}: export ${guardFor(repository)}`
  });
  const lefthook = linesOf(...lefthookConfigs(repository).map(inRoot));
  const rcFiles = lefthook.flatMap((line) => /^\s{0,4}"?rc"?\s?[:=]\s?["']?([^"'\s]+)/.exec(line)?.[1] ?? []);
  const isLefthookGuarded = isGuarded(linesOf(...rcFiles.map(inRoot)));
  if (mentions(lefthook, "pre-commit") && !isLefthookGuarded)
    yield hazardOf(
      "Lefthook",
      'Add "rc: ./.lefthookrc" to its config, run "lefthook install", and put this in .lefthookrc'
    );
  const hooks = hookFolders(repository).map((folder) => linesOf((0, import_node_path7.join)(folder, "pre-commit")));
  const listed = (patterns) => repository.list(["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", ...patterns]);
  const packages = listed(["package.json", "*/package.json"]).filter((path) => !path.includes("node_modules/"));
  const callers = [...hooks, lefthook, ...packages.map((path) => linesOf(inRoot(path)))];
  const isUsed = callers.some((lines) => mentions(lines, "lint-staged")) || listed(LINT_STAGED_CONFIGS).length > 0;
  const isCalledBare = hooks.some((lines) => {
    const call = lines.findIndex((line) => /(?<!run )lint-staged/.test(line));
    return call >= 0 && !isGuarded(lines.slice(0, call + 1));
  });
  if (isUsed && (isCalledBare || !(isLefthookGuarded || callers.some(isGuarded))))
    yield hazardOf("lint-staged", "In the pre-commit hook, put this on the line before it runs");
}
function guardFor(repository) {
  const paths = pathsToCheck(repository);
  const files = paths.length > PATTERNS.length ? paths.slice(PATTERNS.length) : paths;
  const isInLfs = [...attributesOf(repository, ["filter"], files).values()].some(({ filter }) => filter === "lfs");
  return `GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=${KEYS.textconv} GIT_CONFIG_VALUE_0=${isInLfs ? "'git lfs clean <'" : "cat"}`;
}
var import_node_fs7, import_node_path7, LEFTHOOK_CONFIGS, LINT_STAGED_CONFIGS, mentions;
var init_hook_managers = __esm({
  "src/git/setup/hook-managers.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path7 = require("node:path");
    init_check_attributes();
    init_inspect();
    init_attributes();
    init_program();
    LEFTHOOK_CONFIGS = ["lefthook", ".lefthook", ".config/lefthook"].flatMap(
      (name) => ["", "-local"].flatMap((kind) => ["yml", "yaml", "toml", "json", "jsonc"].map((type) => `${name}${kind}.${type}`))
    );
    LINT_STAGED_CONFIGS = ["*.lintstagedrc*", "*lint-staged.config.*"];
    mentions = (lines, text) => lines.some((line) => line.includes(text));
  }
});

// src/git/setup/hook-file.ts
function openHooks(repository) {
  const folder = repository.gitPath("hooks");
  if (kindOfTarget(folder) === "file") {
    throw new InputError('is not a folder, so git runs no hooks. Run "git config --unset core.hooksPath".', folder);
  }
  return hookFolders(repository).flatMap((each) => HOOK_NAMES.map((name) => new MarkedFile((0, import_node_path8.join)(each, name))));
}
function willRun({ location }) {
  try {
    (0, import_node_fs8.accessSync)(location, import_node_fs8.constants.X_OK);
    return true;
  } catch {
    return isRunByHusky((0, import_node_path8.join)((0, import_node_path8.dirname)(location), "_"));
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
  if (kindOnDisk((0, import_node_path8.join)((0, import_node_path8.dirname)(hook.location), chainedName(hook)))) {
    throw new InputError(
      `cannot be moved aside, because ${chainedName(hook)} exists. Delete that if it is unused.`,
      hook.location
    );
  }
  if (READS_OWN_NAME.test(hook.rest)) {
    throw new InputError(`depends on its own name, so it cannot be moved aside. ${byHand}`, hook.location);
  }
}
function addHook(hook, earlier) {
  const { location } = hook;
  const makeExecutable = () => naming(location, () => (0, import_node_fs8.chmodSync)(location, 493));
  if (hook.block && !willRun(hook)) makeExecutable();
  if (hook.holds(HOOK_LINES)) return void 0;
  const chain = mustChain(hook);
  if (!chain && hook.text !== void 0) {
    const top = /^(?:#![^\n]*(?:\n|$))?(?:\n?\. [^\n]*husky\.sh"\n)?/.exec(hook.rest)[0].length;
    return hook.insert(HOOK_LINES, hook.block?.at ?? top, earlier);
  }
  const movedTo = chainedName(hook);
  if (chain) naming(location, () => (0, import_node_fs8.renameSync)(location, (0, import_node_path8.join)((0, import_node_path8.dirname)(location), movedTo)));
  const change = hook.create(SHEBANG, HOOK_LINES, chain ? runChained(movedTo) : "");
  makeExecutable();
  return chain ? { ...change, movedTo } : change;
}
var import_node_fs8, import_node_path8, HOOK_NAMES, SHEBANG, chainedName, runChained, HOOK_LINES, READS_OWN_NAME;
var init_hook_file = __esm({
  "src/git/setup/hook-file.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path8 = require("node:path");
    init_errors();
    init_inspect();
    init_hook_managers();
    init_marked_block();
    init_program();
    HOOK_NAMES = ["pre-commit", "pre-merge-commit"];
    SHEBANG = "#!/bin/sh\n";
    chainedName = ({ location }) => `${(0, import_node_path8.basename)(location)}-before-iarlint`;
    runChained = (name) => `earlier_hook="$(dirname "$0")/${name}"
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

// src/git/setup/hook-doctor.ts
function* checkHooks(repository) {
  const command = setting(repository, KEYS.hook);
  const rewriter = findRewriter(repository);
  yield* rewriter ? checkRewriter(rewriter, command !== void 0) : checkHookFiles(repository, command);
  if (setting(repository, KEYS.textconv) === void 0) return;
  for (const { text, fix } of patchHazards(repository)) yield problem(text, fix);
}
function* checkRewriter({ name, runsIarlint, isOn, fix }, isWanted) {
  if (runsIarlint && isOn) yield ok(`${name} runs iarlint.`);
  else if (runsIarlint)
    yield problem(`${name} would run iarlint, but is not on in this clone.`, 'Run "lefthook install".');
  else if (isWanted) yield problem(`${name} writes the hook files anew, which drops iarlint from them.`, fix);
}
function* checkHookFiles(repository, command) {
  const unusable = refusal(() => openHooks(repository));
  const [hook, mergeHook] = unusable ? [] : openHooks(repository);
  const folder = repository.gitPath("hooks");
  if (command === void 0) {
    if (hook?.block) yield note("The pre-commit hook can run iarlint, but that is off in this clone.", REINSTALL);
  } else if (!hook) yield problem("The pre-commit hook cannot run.", unusable.message);
  else if (!hook.block) yield problem(`The hook ${hook.location} no longer runs iarlint.`, REINSTALL);
  else if (!willRun(hook)) yield problem(`The hook ${hook.location} is not executable.`, REINSTALL);
  else if (isRunByHusky(folder) && !kindOnDisk((0, import_node_path9.join)(folder, (0, import_node_path9.basename)(hook.location))))
    yield problem("Husky is not on in this work tree, so no hook runs.", 'Run "npx husky".');
  else {
    const started = repository.attempt(["-c", `alias.iarlint-trial=!${command} --help`, "iarlint-trial"]);
    yield started.ok ? ok("The pre-commit hook runs iarlint.") : problem(`The pre-commit hook cannot start: ${command}`, REINSTALL);
    if (!mergeHook.block || !willRun(mergeHook))
      yield note("No hook checks the sidecars of a merge that has no conflict.", REINSTALL);
  }
}
var import_node_path9, REINSTALL;
var init_hook_doctor = __esm({
  "src/git/setup/hook-doctor.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_config();
    init_inspect();
    init_diagnosis();
    init_hook_file();
    init_hook_managers();
    init_program();
    REINSTALL = 'Run "iarlint install --hook".';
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
  const folder = (0, import_node_fs9.mkdtempSync)((0, import_node_path10.join)((0, import_node_os2.tmpdir)(), "iarlint-"));
  try {
    return work(folder);
  } finally {
    (0, import_node_fs9.rmSync)(folder, { recursive: true, force: true });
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
var import_node_fs9, import_node_os2, import_node_path10, import_node_zlib, SAMPLE_CODE, WITHOUT_CACHE;
var init_trial = __esm({
  "src/git/setup/trial.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path10 = require("node:path");
    import_node_zlib = require("node:zlib");
    init_location();
    init_program();
    SAMPLE_CODE = "IARLINT_DOCTOR";
    WITHOUT_CACHE = ["-c", `diff.${DRIVER}.cachetextconv=false`, "-c", `${CACHE_SETTING}=false`];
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
  const versions = ok(IS_EXECUTABLE ? `${version}.` : `${version}, Node ${process.versions.node}.`);
  const repository = findRepository(cwd);
  if (repository)
    return [versions, ...checkGit(repository, "iarlint install"), ...checkHooks(repository), checkCache(repository)];
  const cause = refusal(() => openRepository(cwd));
  const outside = cause instanceof RefusedRepositoryError ? problem("Git refuses this repository.", cause.message) : note("Only the global set-up is checked here.", cause.message);
  return inScratchFolder((folder) => {
    new Git(folder).run(["init", "--quiet", "--template="]);
    return [versions, outside, ...checkGit(openRepository(folder), "iarlint install --global")];
  });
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
  yield* checkLineEnds(repository, paths, install2);
  yield* checkLfs(repository, files);
}
function checkAttributes(repository, missed, count, install2) {
  if (missed.length === 0) return ok(`Git hands ${PATTERNS.join(", ")} to iarlint (${plural(count, "file")} here).`);
  const text = `The attribute diff=${DRIVER} does not apply to ${someOf(missed)}.`;
  const open = () => openAttributes(localAttributesPath(repository), false);
  const unusable = refusal(open);
  if (unusable) return problem(text, unusable.message);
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
  if (!sample.ok || !sample.output.includes(FLOW_HEADER)) {
    yield problem(`Git could not convert a sample export. ${why(sample)}`, `Run "${install2}".`);
    return;
  }
  yield ok("Git converted a sample export to flow.yaml.");
  const skipped = new Set(missed);
  const tracked = new Set(git.list(["ls-files", "-z", "-t"]).flatMap((line) => line[0] === "M" ? [] : line.slice(2)));
  const own = files.find(
    (file) => tracked.has(file) && !skipped.has(file) && !isParameterFileAt((0, import_node_path11.join)(git.folder, file))
  );
  if (own !== void 0) {
    const result = git.attempt([...WITHOUT_CACHE, "cat-file", "--textconv", `:0:${own}`]);
    const cause = /^unreadable: (.*)/m.exec(result.output.toString())?.[1] ?? result.complaint;
    yield result.ok && result.output.includes(FLOW_HEADER) ? ok(`Git converted ${own} to flow.yaml.`) : note(`Git could not convert ${own}.`, cause);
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
function* checkLineEnds(repository, paths, install2) {
  const converted = unprotected(repository, paths);
  if (converted.length === 0) return;
  yield problem(
    `Git changes line ends inside ${someOf(converted)}, which damages a zip.`,
    `Run "${install2}". If a .gitattributes in a folder or .git/info/attributes sets "text" or "eol", end it with "-text" for those. Then commit fresh exports.`
  );
}
function* checkLfs(repository, files) {
  const pointers = files.filter((file) => isLfsPointer((0, import_node_path11.join)(repository.root, file)));
  if (pointers.length > 0) {
    yield problem(
      `Git LFS has not fetched the content of ${someOf(pointers)}.`,
      'Install git-lfs, then run "git lfs install" and "git lfs pull".'
    );
  }
}
function isLfsPointer(location) {
  return kindOnDisk(location) === "file" && lfsPointerIn(headOfFile(location, MAX_POINTER_BYTES + 1)) !== void 0;
}
var import_node_path11;
var init_doctor = __esm({
  "src/git/setup/doctor.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    init_some_of();
    init_text();
    init_yaml();
    init_installation();
    init_config();
    init_inspect();
    init_lfs_pointer();
    init_parameter_files();
    init_repository();
    init_run2();
    init_attributes();
    init_cache_doctor();
    init_diagnosis();
    init_hook_doctor();
    init_program();
    init_trial();
  }
});

// src/git/setup/undo-record.ts
function loadRecord(config) {
  const text = config.values(KEY).at(-1);
  if (text === void 0) return { version: 1, config: {}, files: {} };
  try {
    const record2 = JSON.parse(text);
    if (record2.version === 1 && isMap(record2.config) && isMap(record2.files)) return record2;
  } catch {
  }
  throw new UserError(
    `${KEY} in git's config is damaged, or was written by a newer iarlint. Upgrade iarlint, or run "git config --${config.scope} --unset-all ${KEY}".`
  );
}
function saveRecord(config, record2) {
  const isEmpty = Object.keys({ ...record2.config, ...record2.files }).length === 0;
  config.set(KEY, isEmpty ? [] : [JSON.stringify(record2)]);
}
var KEY;
var init_undo_record = __esm({
  "src/git/setup/undo-record.ts"() {
    "use strict";
    init_data();
    init_errors();
    KEY = "iarlint.undo";
  }
});

// src/git/setup/site.ts
var import_node_path12, Site;
var init_site = __esm({
  "src/git/setup/site.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_config();
    init_repository();
    init_run2();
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
        this.gitFolder = own?.commonFolder();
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
        return this.gitFolder ? (0, import_node_path12.relative)(this.gitFolder, location).replaceAll("\\", "/") : location;
      }
      locationOf(key) {
        return (0, import_node_path12.resolve)(this.gitFolder ?? "", key);
      }
      shown(location) {
        return this.scope === "local" && this.repository.pathOf(location) || location;
      }
      /** Whether other repositories may run this hook too, as under one `core.hooksPath` for all. */
      isSharedHook(location) {
        if (!this.gitFolder || (0, import_node_path12.basename)(location) === ".gitattributes") return false;
        const repository = this.repository;
        const folder = withoutLinks((0, import_node_path12.dirname)(location));
        const isIn = (top) => (folder + import_node_path12.sep).startsWith(withoutLinks(top) + import_node_path12.sep);
        const forAll = ["--global", "--system"].map(
          (scope) => repository.ask(["config", scope, "--includes", "--type=path", "--get", "core.hooksPath"]) ?? ""
        );
        return forAll.some((path) => (0, import_node_path12.isAbsolute)(path) && isIn(path)) || !(isIn(this.gitFolder) || isIn(repository.root));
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
    throw new UserError('a hook belongs to one repository. Run "iarlint install --hook" in each, without --global.');
  }
  const site = new Site(cwd, options.scope);
  const wants = (part) => options[part] || KEYS[part] in site.record.config;
  const attributes = openAttributes(site.attributesPath, site.scope === "global");
  const rewriter = wants("hook") ? findRewriter(site.repository) : void 0;
  const hooks = wants("hook") && !rewriter ? openHooks(site.repository) : [];
  hooks.forEach(checkHookCanBeAdded);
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
    if (wants("hook")) say(configure(site, "hook"));
    for (const hook of hooks) say(writeHook(site, hook));
  });
  if (rewriter?.runsIarlint) narrator.say(`${rewriter.name} runs iarlint, so no hook was written.`);
  if (rewriter && !rewriter.runsIarlint) {
    for (const warning of warnings(site)) narrator.warn(warning);
    const refusal2 = `no hook was written, because ${rewriter.name} writes the hook files anew and would drop it. ${rewriter.fix}`;
    if (options.hook) throw new UserError(refusal2);
    return narrator.warn(refusal2);
  }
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
    const isInForce = (paths) => withoutDriver(repository, paths).length + unprotected(repository, paths).length === 0;
    if (isLast || scope === "local" && isInForce(pathsToCheck(repository))) return;
  }
  const key = site.keyOf(file.location);
  site.record.files[key] = file.text === void 0 ? file.create("", ATTRIBUTE_LINES) : file.insert(ATTRIBUTE_LINES, file.rest.length, site.record.files[key]);
  const changed = file.holds(ATTRIBUTE_LINES) ? "Moved the lines for exports to the end of" : "Updated the lines for exports in";
  const done = file.block ? changed : `Added ${PATTERNS.join(", ")} to`;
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
  const paths = pathsToCheck(repository);
  const [missed, converted] = [withoutDriver(repository, paths), unprotected(repository, paths)];
  const remedy = scope === "global" ? 'Run "iarlint install" in this repository too.' : 'Run "iarlint doctor".';
  if (missed.length > 0) yield `other attributes still keep ${someOf(missed)} from iarlint. ${remedy}`;
  if (converted.length > 0)
    yield `other attributes still make git change line ends inside ${someOf(converted)}, which damages a zip. ${remedy}`;
  for (const { text, fix } of patchHazards(repository)) yield `${text} ${fix}`;
  if (setting(repository, KEYS.textconv) !== textconv) {
    yield `another config file overrides ${KEYS.textconv} here. "git config --show-origin ${KEYS.textconv}" names it.`;
  }
}
var PURPOSES;
var init_install = __esm({
  "src/git/setup/install.ts"() {
    "use strict";
    init_errors();
    init_some_of();
    init_config();
    init_attributes();
    init_hook_file();
    init_hook_managers();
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
    for (const [key, change] of Object.entries(files).reverse()) {
      for (const line of restoreFile(site, site.locationOf(key), change)) say(line);
      delete files[key];
    }
    for (const [key, { before, after }] of Object.entries(config)) {
      say(restoreSetting(site, key, before, after));
      delete config[key];
    }
  });
  for (const line of removeCache(site)) say(line);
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
  if (site.isSharedHook(location)) {
    if (!kindOnDisk(location)) return;
    yield `Left iarlint's lines in ${shown}, because other repositories may use that hook. They no longer do anything here.`;
    return;
  }
  const outcome = new MarkedFile(location).undo(change);
  if (outcome === "edited") yield `${change.replaced ? "Restored" : "Removed"} iarlint's lines in ${shown}.`;
  if (outcome === "deleted" && !change.movedTo) yield `Deleted ${shown}, which held only iarlint's lines.`;
  if (outcome !== "untouched" && !change.replaced && isCommitted(site, location)) {
    yield `Those lines are committed. If others use them, keep them with "git restore :/${shown}".`;
  }
  const earlier = change.movedTo && (0, import_node_path13.join)((0, import_node_path13.dirname)(location), change.movedTo);
  if (!earlier || !kindOnDisk(earlier)) return;
  if (kindOnDisk(location)) {
    yield `Left the earlier hook at ${site.shown(earlier)}, because ${shown} was changed after the install.`;
  } else {
    naming(location, () => (0, import_node_fs10.renameSync)(earlier, location));
    yield `Put the earlier hook back at ${shown}.`;
  }
}
function* removeCache(site) {
  const folder = site.repository && cacheFolderIn(site.repository.commonFolder());
  if (folder && kindOnDisk(folder)) {
    naming(folder, () => (0, import_node_fs10.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 }));
    yield `Deleted the cache, ${site.shown(folder)}.`;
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
var import_node_fs10, import_node_path13;
var init_uninstall = __esm({
  "src/git/setup/uninstall.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path13 = require("node:path");
    init_errors();
    init_location();
    init_config();
    init_inspect();
    init_marked_block();
    init_program();
    init_site();
  }
});

// src/workspace/sidecars/on-commit.ts
var on_commit_exports = {};
__export(on_commit_exports, {
  refreshStagedSidecars: () => refreshStagedSidecars
});
function refreshStagedSidecars(cwd) {
  const repository = openRepository(cwd);
  if (!keepsSidecars(repository)) return { sidecars: [], failures: [] };
  return syncSidecars({ cwd, repository, paths: [], side: INDEX, changedOnly: true });
}
function keepsSidecars(repository) {
  const head = headSide(repository);
  const [staged, committed] = [INDEX, head].map(
    (side) => once(() => new Set(exportsAt(repository, side).map((ref) => sidecarOf(ref.path))))
  );
  const holdsOurs = (side, counts) => {
    const store = new GitSidecars(repository, side);
    return store.places().some((place) => counts(place.path) && store.read(place).kind === "ours");
  };
  return holdsOurs(INDEX, (path) => hasExportExtension(exportOf(path)) || staged().has(path) || committed().has(path)) || // The last sidecar may be leaving with its export, to make way for a new version. Leaving alone, it ends the habit.
  holdsOurs(head, (path) => committed().has(path) && !staged().has(path));
}
var INDEX;
var init_on_commit = __esm({
  "src/workspace/sidecars/on-commit.ts"() {
    "use strict";
    init_entries();
    init_data();
    init_repository();
    init_revisions();
    init_exports();
    init_store();
    init_naming();
    init_sync();
    INDEX = { kind: "index" };
  }
});

// workflow
module.exports = { "src/action/run.ts": () => (init_run(), __toCommonJS(run_exports)), "src/git/setup/doctor.ts": () => (init_doctor(), __toCommonJS(doctor_exports)), "src/git/setup/install.ts": () => (init_install(), __toCommonJS(install_exports)), "src/git/setup/uninstall.ts": () => (init_uninstall(), __toCommonJS(uninstall_exports)), "src/workspace/sidecars/on-commit.ts": () => (init_on_commit(), __toCommonJS(on_commit_exports)), "src/workspace/sidecars/sync.ts": () => (init_sync(), __toCommonJS(sync_exports)) };
