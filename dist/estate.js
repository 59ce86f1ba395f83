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

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/flow/steps.ts
var allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants } = require("./reader.js")["src/flow/steps.ts"]());
  }
});

// src/estate/calls.ts
var calls_exports = {};
__export(calls_exports, {
  addressOf: () => addressOf,
  callAt: () => callAt,
  isSuppliedByOracle: () => isSuppliedByOracle,
  plainField: () => plainField
});
function addressOf({ endpoint, operation }) {
  return (endpoint ?? operation ?? "").replace(BASE_ADDRESS, "$1").replace(/\{\w*\}/g, "{}");
}
function plainField(path) {
  return path.replaceAll("[]", "").replace(/(^|\/)(?:components\.schemas|definitions)\./g, "$1");
}
function callAt(analysis, path) {
  const invoke = valueAt(analysis.flow, path);
  const name = nameOf(invoke);
  const steps = analysis.steps.map(({ step }) => step);
  const map = steps.slice(0, steps.indexOf(invoke)).findLast((step) => isKind(step, "map") && step.map === name);
  const fills = (map ? analysis.valuesOf(map) : []).filter(
    ({ section, role, fills: variable, field }) => section === "fields" && role === "value" && !variable && field
  ).map(({ field }) => field);
  const reads = analysis.values.filter(({ value, scope }) => scope !== void 0 || value.includes("$")).flatMap((site) => analysis.readsOf(site)).flatMap(({ target }) => target && target.variable === name ? [target.steps.slice(1)] : []).map((names) => names.map((step) => step.name).join("/"));
  const distinct2 = (fields) => [...new Set(fields.filter(Boolean).map(plainField))];
  return compact({ address: addressOf(invoke) || void 0, fills: distinct2(fills), reads: distinct2(reads) });
}
function isSuppliedByOracle(code) {
  return code.startsWith("ORCL");
}
var BASE_ADDRESS;
var init_calls = __esm({
  "src/estate/calls.ts"() {
    "use strict";
    init_data();
    init_steps();
    BASE_ADDRESS = /^(\w+ )https?:\/\/[^/]*\/(?:[^/]+\/){1,12}?\d{1,3}\.\d{1,3}(?=\/|$)/;
  }
});

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/diff/file-names.ts
var familyOf, isDeployment;
var init_file_names = __esm({
  "elsewhere:src/diff/file-names.ts"() {
    ({ familyOf, isDeployment } = require("./diff.js")["src/diff/file-names.ts"]());
  }
});

// elsewhere:src/flow/shared-parts.ts
var NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf;
var init_shared_parts = __esm({
  "elsewhere:src/flow/shared-parts.ts"() {
    ({ NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf } = require("./reader.js")["src/flow/shared-parts.ts"]());
  }
});

// elsewhere:src/flow/versions.ts
var compareVersions, majorVersionOf;
var init_versions = __esm({
  "elsewhere:src/flow/versions.ts"() {
    ({ compareVersions, majorVersionOf } = require("./reader.js")["src/flow/versions.ts"]());
  }
});

// src/estate/estate.ts
var estate_exports = {};
__export(estate_exports, {
  Estate: () => Estate,
  KINDS: () => KINDS,
  indexExports: () => indexExports,
  isBuiltIn: () => isBuiltIn,
  isProvided: () => isProvided
});
function oldestFirst(a, b) {
  return compareVersions(a.version, b.version) || Number(isDeployment(b.file)) - Number(isDeployment(a.file)) || compareText(padded(a.file), padded(b.file));
}
function isProvided({ members, copies }) {
  return members.length + copies.length > 0;
}
function isBuiltIn(thing) {
  if (thing.kind === "connection") return isBuiltInConnection(thing.name);
  return thing.kind === "integration" && isSuppliedByOracle(thing.name) && !isProvided(thing);
}
function indexExports(sources, onProgress) {
  const unreadable = [];
  const exports2 = sources.flatMap((source, done) => {
    onProgress?.(done, sources.length);
    try {
      return { file: source.path, summary: source.summary() };
    } catch (error) {
      unreadable.push({ file: source.path, reason: reasonOf(error) });
      return [];
    }
  });
  return new Estate(exports2, unreadable);
}
var KINDS, LENT, keyOf, padded, Estate;
var init_estate = __esm({
  "src/estate/estate.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_file_names();
    init_shared_parts();
    init_versions();
    init_calls();
    KINDS = ["integration", ...Object.keys(NAMED_SECTIONS)];
    LENT = /* @__PURE__ */ new Set(["integration", "connection", "event"]);
    keyOf = (...parts) => JSON.stringify(parts);
    padded = (path) => path.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
    Estate = class {
      constructor(exports2, unreadable = []) {
        this.exports = exports2;
        this.unreadable = unreadable;
        for (const { file, summary } of exports2.toSorted((a, b) => compareText(a.file, b.file))) {
          const { project } = summary;
          for (const part of summary.parts) this.ensure(part.kind, part.name, project).copies.push({ ...part, file });
          for (const integration of summary.integrations) {
            const member = { ...integration, uses: integration.uses.map((usage) => ({ ...usage })), file, project };
            this.members.push(member);
            this.ensure("integration", member.code, project).members.push(member);
          }
        }
        const provided = [...this.byName.values()].flat();
        for (const { members } of provided) members.sort(oldestFirst);
        this.link(provided.filter(({ kind }) => kind === "library"));
        this.things = [...this.byName.values()].flat().sort(
          (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || compareText(a.name, b.name) || compareText(a.project ?? "", b.project ?? "")
        );
        for (const { members } of this.things) if (members.length > 0) this.current.add(members.at(-1));
        for (const { uses } of this.current) {
          for (const callee of uses.flatMap((usage) => this.calleeOf(usage) ?? [])) this.current.add(callee);
        }
      }
      exports;
      unreadable;
      members = [];
      /** By kind, then by name. */
      things;
      /** References whose name is computed at run time. */
      openUses = [];
      /** The newest version of each integration, and any that one of these calls by its version. */
      current = /* @__PURE__ */ new Set();
      byName = /* @__PURE__ */ new Map();
      targets = /* @__PURE__ */ new Map();
      /** The things of one name, in any project or in none. */
      named(kind, name) {
        return this.byName.get(keyOf(kind, name)) ?? [];
      }
      find(kind, name, project) {
        return this.named(kind, name).find((thing) => thing.project === project);
      }
      /** Every version and copy of an integration, the newest last. */
      versionsOf({ code, project }) {
        return this.find("integration", code, project).members;
      }
      /** What one of a member's uses refers to. Undefined where that is computed at run time. */
      targetOf(usage) {
        return this.targets.get(usage);
      }
      /** The version that a call names, or else the newest of the same major version. */
      calleeOf(usage) {
        const members = this.targetOf(usage)?.members ?? [];
        if (usage.version === void 0) return members.at(-1);
        return members.findLast(({ version }) => compareVersions(version, usage.version) === 0) ?? members.findLast(
          ({ version }) => version === void 0 || majorVersionOf(version) === majorVersionOf(usage.version)
        );
      }
      /** The references that could turn out to be this thing at run time. */
      mayUse({ kind, project, copies }) {
        const fits = ({ usage, user }) => {
          if (usage.kind !== kind || user.project !== project) return false;
          const wanted = [usage.keyColumn, usage.column].filter((column) => column !== void 0);
          if (kind === "library") return copies.length === 0;
          return copies.length === 0 || copies.some(
            ({ columns = [], adapter }) => wanted.every((column) => columns.includes(column)) && (!usage.adapter || usage.adapter === adapter)
          );
        };
        return this.openUses.filter(fits);
      }
      ensure(kind, name, project) {
        const known = this.find(kind, name, project);
        if (known) return known;
        const thing = { kind, name, project, members: [], copies: [], uses: [] };
        this.byName.set(keyOf(kind, name), [...this.named(kind, name), thing]);
        return thing;
      }
      link(libraries) {
        const offers = libraries.flatMap(
          (library) => library.copies.flatMap(({ functions = [] }) => functions.map((name) => ({ name, library })))
        );
        const byFunction = groupBy(offers, ({ name, library }) => keyOf(name, library.project));
        for (const user of this.members) {
          for (const usage of user.uses) {
            const target = usage.name === void 0 ? usage.function && byFunction.get(keyOf(usage.function, user.project))?.[0].library : this.resolve(usage, usage.name, user.project);
            (target ? target.uses : this.openUses).push({ user, usage });
            if (target) this.targets.set(usage, target);
          }
        }
      }
      /** The user's own project comes first, then what belongs to no project, and then what another one lends. */
      resolve({ kind, withinProject, outsideProject }, name, project) {
        const home = outsideProject ? void 0 : project;
        const candidates = LENT.has(kind) ? this.named(kind, name).filter(isProvided) : [];
        const canBorrow = kind === "integration" ? !withinProject && !outsideProject : project !== void 0;
        return candidates.find((thing) => thing.project === home) ?? candidates.find((thing) => thing.project === void 0) ?? (canBorrow ? candidates[0] : void 0) ?? this.ensure(kind, name, home);
      }
    };
  }
});

// elsewhere:src/analysis/control-flow.ts
var ControlFlow, endsItsPath, triggersOf;
var init_control_flow = __esm({
  "elsewhere:src/analysis/control-flow.ts"() {
    ({ ControlFlow, endsItsPath, triggersOf } = require("./analysis.js")["src/analysis/control-flow.ts"]());
  }
});

// src/estate/impact/contracts.ts
var contracts_exports = {};
__export(contracts_exports, {
  compareContracts: () => compareContracts,
  operationAtAddressOf: () => operationAtAddressOf,
  operationsOf: () => operationsOf,
  outlineOf: () => outlineOf
});
function operationsOf(integration) {
  return triggersOf(integration).filter((step) => isKind(step, "trigger") && step.exchange !== "poll");
}
function operationAtAddressOf(earlier, operations) {
  const same = operations.filter((trigger) => addressOf(trigger) === addressOf(earlier));
  return same.find((trigger) => nameOf(trigger) === nameOf(earlier)) ?? same[0];
}
function outlineOf(model, trigger, message) {
  return trigger[message] ?? model.shapesOf(trigger)?.[message] ?? {};
}
function elementsOf(outline) {
  const paths = Object.keys(outline).map((field) => plainField(field).split("/"));
  return new Set(paths.flatMap((names) => names.map((_, index) => names.slice(0, index + 1).join("/"))));
}
function visibleOf({ model }, trigger) {
  const [request, response] = [outlineOf(model, trigger, "request"), outlineOf(model, trigger, "response")];
  const hidden = { trigger: null, tracking: null, samples: null, description: null, reads: null, schema: null };
  return JSON.stringify(
    sortedBy(Object.entries({ ...ownContent(trigger), ...hidden, request, response }), ([key]) => key)
  );
}
function compareContracts(before, after) {
  const present = operationsOf(after.integration);
  const pairs = operationsOf(before.integration).map((was) => {
    const now = operationAtAddressOf(was, present);
    return { was, now, differs: !now || visibleOf(before, was) !== visibleOf(after, now) };
  });
  const isExplained = present.length !== pairs.length || pairs.some(({ differs }) => differs);
  return pairs.map(({ was, now, differs }) => {
    const address = addressOf(was);
    if (!now) return { address, state: "gone", lost: { request: [], response: [] } };
    const lostFrom = (message) => {
      const kept = elementsOf(outlineOf(after.model, now, message));
      return [...elementsOf(outlineOf(before.model, was, message))].filter((field) => !kept.has(field));
    };
    const state = differs || !isExplained && was.schema !== now.schema ? "changed" : "same";
    return { address, state, lost: { request: lostFrom("request"), response: lostFrom("response") } };
  });
}
var init_contracts = __esm({
  "src/estate/impact/contracts.ts"() {
    "use strict";
    init_control_flow();
    init_data();
    init_steps();
    init_calls();
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./base.js")["src/base/digest.ts"]());
  }
});

// elsewhere:src/secrets/marker.ts
var MARKER, secretMarker, secretsIn;
var init_marker = __esm({
  "elsewhere:src/secrets/marker.ts"() {
    ({ MARKER, secretMarker, secretsIn } = require("./reader.js")["src/secrets/marker.ts"]());
  }
});

// elsewhere:src/secrets/without-digests.ts
var digestRemover, flowToShare, withoutDigests;
var init_without_digests = __esm({
  "elsewhere:src/secrets/without-digests.ts"() {
    ({ digestRemover, flowToShare, withoutDigests } = require("./analysis.js")["src/secrets/without-digests.ts"]());
  }
});

// src/estate/parts.ts
var parts_exports = {};
__export(parts_exports, {
  contentOf: () => contentOf,
  exactContentOf: () => exactContentOf,
  partIn: () => partIn,
  sharedPartsOf: () => sharedPartsOf
});
function sharedPartsOf(flow) {
  return Object.entries(NAMED_SECTIONS).flatMap(
    ([kind, section]) => Object.entries(flow[section] ?? {}).map(([key, data]) => {
      const [name, version] = kind === "lookup" || kind === "connection" ? [key] : key.split(" ");
      return { kind, name, version, key, data };
    })
  );
}
function partIn(flow, { kind, key }) {
  return sharedPartsOf(flow).find((part) => part.kind === kind && part.key === key);
}
function behaviourOf({ kind, data }) {
  if (kind === "lookup") {
    const order = (data.columns ?? []).toSorted();
    const rows = (data.rows ?? []).map((row) => JSON.stringify(row, order));
    return rows.sort().join();
  }
  return JSON.stringify(isMap(data) ? { ...data, name: void 0, description: void 0 } : data);
}
function contentOf(part, flow) {
  return digest(behaviourOf(withoutDigests(part, [flow])), 12);
}
function allMasked(part) {
  if (part.kind !== "lookup") return part;
  const masked = (cell) => secretsIn(cell)[0] === cell ? cell : secretMarker(cell);
  const rows = part.data.rows?.map((row) => record(Object.entries(row).map(([name, cell]) => [name, masked(cell)])));
  return { ...part, data: { ...part.data, rows } };
}
var exactContentOf;
var init_parts = __esm({
  "src/estate/parts.ts"() {
    "use strict";
    init_data();
    init_digest();
    init_shared_parts();
    init_marker();
    init_without_digests();
    exactContentOf = perObject((part) => digest(behaviourOf(allMasked(part)), 12));
  }
});

// elsewhere:src/analysis/analysis.ts
var analysisOf, referencesOf;
var init_analysis = __esm({
  "elsewhere:src/analysis/analysis.ts"() {
    ({ analysisOf, referencesOf } = require("./analysis.js")["src/analysis/analysis.ts"]());
  }
});

// elsewhere:src/flow/identity.ts
var identityOf, projectCodeOf;
var init_identity = __esm({
  "elsewhere:src/flow/identity.ts"() {
    ({ identityOf, projectCodeOf } = require("./reader.js")["src/flow/identity.ts"]());
  }
});

// src/estate/summary.ts
var summary_exports = {};
__export(summary_exports, {
  narrowedTo: () => narrowedTo,
  summaryOf: () => summaryOf
});
function usageOf(reference, analysis) {
  const { kind, key, path } = reference;
  return {
    ...reference,
    // Without its digest, a masked key would equal every other.
    key: key?.includes("<secret") ? void 0 : key,
    call: kind === "integration" && path.at(-1) === "calls" ? callAt(analysis, path.slice(0, -1)) : void 0
  };
}
function integrationSummary(integration, model) {
  const analysis = analysisOf(integration, model);
  return {
    code: integration.integration,
    version: integration.version,
    name: integration.name,
    isPartial: !analysis.isComplete && integration.style !== "flat" || void 0,
    uses: analysis.references.map((reference) => usageOf(reference, analysis))
  };
}
function partSummary(part, flow) {
  const { kind, name, version, key } = part;
  const signatures = part.kind === "library" ? Object.keys(part.data.functions ?? {}) : [];
  return compact({
    kind,
    name,
    version,
    key,
    content: contentOf(part, flow),
    adapter: part.kind === "connection" ? part.data.adapter : void 0,
    columns: part.kind === "lookup" ? part.data.columns : void 0,
    rows: part.kind === "lookup" ? part.data.rows?.length ?? 0 : void 0,
    functions: signatures.map((signature) => signature.split("(")[0])
  });
}
function narrowedTo(kind, { project, integrations, parts }) {
  return {
    project,
    integrations: integrations.map((each) => ({ ...each, uses: each.uses.filter((use) => use.kind === kind) })),
    parts: parts.filter((part) => part.kind === kind)
  };
}
var summaryOf;
var init_summary = __esm({
  "src/estate/summary.ts"() {
    "use strict";
    init_analysis();
    init_data();
    init_identity();
    init_without_digests();
    init_calls();
    init_parts();
    summaryOf = perObject((model) => {
      const summary = {
        project: projectCodeOf(model.flow),
        integrations: model.flow.integrations.map((integration) => integrationSummary(integration, model)),
        parts: sharedPartsOf(model.flow).map((part) => partSummary(part, model.flow))
      };
      return JSON.parse(JSON.stringify(withoutDigests(summary, [model.flow])));
    });
  }
});

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/platform/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/platform/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/platform/load-module.ts"]());
  }
});

// src/estate/names.ts
function columnsOf(thing) {
  const read = thing.uses.flatMap(({ usage }) => [usage.keyColumn ?? [], usage.column ?? []].flat());
  return [.../* @__PURE__ */ new Set([...thing.copies.flatMap(({ columns = [] }) => columns), ...read])].map((name) => ({
    name: `${thing.name}.${name}`,
    thing,
    // A column that is computed at run time may be this one.
    covers: ({ keyColumn, column }) => [keyColumn, column].some((each) => each === void 0 || each === name)
  }));
}
function functionsOf(thing, uses) {
  const offered = thing?.copies.flatMap(({ functions = [] }) => functions) ?? [];
  return [.../* @__PURE__ */ new Set([...offered, ...uses.flatMap(({ usage }) => usage.function ?? [])])].flatMap(
    (called) => [called, ...thing ? [`${thing.name}.${called}`] : []].map((name) => ({
      name,
      thing,
      covers: (usage) => usage.function === called
    }))
  );
}
function aliasesIn(estate) {
  const { things, openUses } = estate;
  const inner = things.flatMap((thing) => [...columnsOf(thing), ...functionsOf(thing, thing.uses)]);
  const titles = things.flatMap(
    (thing) => [...new Set(thing.members.flatMap(({ name }) => name ?? []))].map((name) => ({ name, thing }))
  );
  return [
    things.map((thing) => ({ name: thing.name, thing })),
    [...inner, ...functionsOf(void 0, openUses)],
    titles
  ];
}
function unknownName(estate, wanted, aliases) {
  const { distance } = loadModule("fastest-levenshtein");
  const lower = wanted.toLowerCase();
  const offered = aliases.filter(
    ({ thing, covers }) => !(thing && isBuiltIn(thing)) && (!covers || wanted.includes(".") || thing?.kind === "library")
  );
  const ranked = [...new Set(offered.map(({ name }) => name))].map((name) => ({ name, gap: name.toLowerCase().includes(lower) ? 0 : distance(lower, name.toLowerCase()) })).sort((a, b) => a.gap - b.gap || a.name.length - b.name.length || compareText(a.name, b.name));
  const nearest = ranked.filter(({ gap }) => gap <= ranked[0].gap + 1).slice(0, MOST_SUGGESTIONS);
  const sentences = [
    `nothing is called "${wanted}" in ${plural(estate.exports.length, "export")}.`,
    nearest.length > 0 && `Nearest: ${nearest.map(({ name }) => name).join(", ")}.`,
    '"iarlint uses" lists what there is.'
  ];
  const lines = estate.unreadable.map(({ file, reason }) => `This may be incomplete. ${file}: ${reason}`);
  return new UserError([sentences.filter(Boolean).join(" "), ...lines].map(printableLine).join("\n"));
}
function aliasesCalled(estate, wanted) {
  const ranks = aliasesIn(estate);
  for (const aliases of ranks) {
    const alike = aliases.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    const spellings = groupBy(alike, ({ name }) => name);
    if (spellings.has(wanted)) return spellings.get(wanted);
    if (spellings.size === 1) return alike;
    if (spellings.size > 1) {
      const choices = [...spellings.keys()].join(" or ");
      throw new UserError(printableLine(`"${wanted}" could be ${choices}. Give it in the same letter case.`));
    }
  }
  throw unknownName(estate, wanted, ranks.slice(0, 2).flat());
}
function matchesOf(estate, wanted) {
  const aliases = aliasesCalled(estate, wanted);
  const covered = ({ covers }, uses) => uses.filter(({ usage }) => covers?.(usage) ?? true);
  const possible = aliases.flatMap(
    (alias) => covered(alias, alias.thing ? estate.mayUse(alias.thing) : estate.openUses)
  );
  return {
    name: aliases[0].name,
    matches: aliases.flatMap(
      (alias) => alias.thing ? { thing: alias.thing, uses: covered(alias, alias.thing.uses) } : []
    ),
    possible: [...new Set(possible)]
  };
}
var MOST_SUGGESTIONS;
var init_names = __esm({
  "src/estate/names.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_text();
    init_load_module();
    init_estate();
    MOST_SUGGESTIONS = 5;
  }
});

// src/estate/uses.ts
var uses_exports = {};
__export(uses_exports, {
  countUsers: () => countUsers,
  whoUses: () => whoUses
});
function countUsers(uses) {
  return groupBy(uses, ({ user }) => `${user.project} ${user.code}`).size;
}
function thingEntry(thing, uses = thing.uses) {
  const { kind, name, project, members, copies } = thing;
  const providers = [...members, ...copies].map(({ file, version }) => compact({ file, version }));
  return {
    ...compact({ kind, name, project, builtIn: isBuiltIn(thing) || void 0 }),
    users: countUsers(uses),
    providers
  };
}
function isSuperseded(estate, user) {
  return !estate.versionsOf(user).some((member) => member.version === user.version && estate.current.has(member));
}
function useEntry(estate, { user, usage }) {
  const { kind, step, keyColumn, key, column, role, through } = usage;
  return compact({
    kind,
    name: estate.targetOf(usage)?.name,
    file: user.file,
    integration: user.code,
    step,
    version: user.version,
    project: user.project,
    superseded: isSuperseded(estate, user) || void 0,
    usedVersion: usage.version,
    usedProject: estate.targetOf(usage)?.project,
    keyColumn,
    key,
    column,
    function: usage.function,
    role,
    through
  });
}
function answerWith(estate, matches, possible, rest) {
  const entries = (uses) => distinct(uses.map((use) => useEntry(estate, use)));
  const groups = matches.map(({ thing, uses }) => ({
    thing: thingEntry(thing, uses),
    uses: entries(uses)
  }));
  const partlyRead = estate.members.filter(({ isPartial }) => isPartial).map(({ file, code }) => ({ file, integration: code }));
  const report = {
    format: USES_FORMAT,
    uses: groups.flatMap(({ uses }) => uses),
    mayUse: entries(possible),
    things: groups.map(({ thing }) => thing),
    ...rest,
    incomplete: estate.unreadable.length + partlyRead.length > 0,
    unreadable: [...estate.unreadable],
    partlyRead: distinct(partlyRead)
  };
  return { report, groups };
}
function everything(estate) {
  const things = estate.things.filter((thing) => !isBuiltIn(thing));
  const used = things.filter(({ uses }) => uses.length > 0);
  const unused = things.filter(({ kind, uses }) => kind !== "integration" && uses.length === 0);
  return answerWith(
    estate,
    used.map((thing) => ({ thing, uses: thing.uses })),
    estate.openUses,
    {
      unused: unused.map((thing) => thingEntry(thing)),
      absent: used.filter((thing) => !isProvided(thing)).map((thing) => thingEntry(thing))
    }
  );
}
function whoUses(estate, wanted) {
  if (wanted === void 0) return everything(estate);
  if (wanted.trim() === "") throw new UserError("the name is empty. Give one, or leave it out to list everything.");
  const { name, matches, possible } = matchesOf(estate, wanted.trim());
  const members = matches.flatMap(({ thing }) => thing.members);
  const own = members.flatMap((user) => user.uses.map((usage) => ({ user, usage })));
  const told = own.filter(({ usage }) => {
    const target = estate.targetOf(usage);
    return !(target?.kind === "connection" && isBuiltIn(target));
  });
  const entries = sortedBy(
    distinct(told.map((use) => useEntry(estate, use))),
    ({ kind, name: used = "" }) => `${KINDS.indexOf(kind)} ${used}`
  );
  const dependencies = members.length > 0 ? entries : void 0;
  return answerWith(estate, matches, possible, { name, ...dependencies && { dependencies } });
}
var USES_FORMAT;
var init_uses = __esm({
  "src/estate/uses.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_estate();
    init_names();
    USES_FORMAT = 1;
  }
});

// elsewhere:src/report/diagram/mermaid.ts
var mermaidOf, quoted;
var init_mermaid = __esm({
  "elsewhere:src/report/diagram/mermaid.ts"() {
    ({ mermaidOf, quoted } = require("./pages.js")["src/report/diagram/mermaid.ts"]());
  }
});

// src/report/uses/wording.ts
var wording_exports = {};
__export(wording_exports, {
  HEADINGS: () => HEADINGS,
  gapsOf: () => gapsOf,
  inProject: () => inProject,
  mannerOf: () => mannerOf,
  stepOf: () => stepOf,
  titleOf: () => titleOf
});
function titleOf(code, version) {
  return version ? `${code} ${version}` : code;
}
function inProject(project) {
  return project === void 0 ? "" : ` in project ${project}`;
}
function stepOf({ step }) {
  return step || "business identifiers";
}
function mannerOf(use, version) {
  const { kind, keyColumn = "a computed column", key, column = "a computed column", role, through } = use;
  const parts = [
    kind === "lookup" && `reads ${column} by ${keyColumn}${key === void 0 ? "" : ` = '${key}'`}`,
    use.function && `calls ${use.function}`,
    kind === "integration" && version && `calls ${version}`,
    role && `${role}${role === "publish" ? "es" : "s"}`,
    through && `through ${through}`
  ];
  return parts.filter(Boolean).join(" ");
}
function gapsOf({ unreadable, partlyRead }) {
  return [
    ...unreadable.map(({ file, reason }) => `${file}: ${reason}`),
    ...partlyRead.map(({ file, integration }) => `${file}: a part of ${integration} could not be read.`)
  ];
}
var HEADINGS;
var init_wording = __esm({
  "src/report/uses/wording.ts"() {
    "use strict";
    HEADINGS = {
      integration: "Integrations",
      connection: "Connections",
      lookup: "Lookups",
      library: "Libraries",
      event: "Events",
      "agent-tool": "Agent tools",
      "agent-pattern": "Agent patterns",
      prompt: "Prompts"
    };
  }
});

// src/report/uses/mermaid.ts
var mermaid_exports = {};
__export(mermaid_exports, {
  usesAsMermaid: () => usesAsMermaid
});
function usesAsMermaid({ report, groups }) {
  const boxes = /* @__PURE__ */ new Map();
  const box = (kind, name, project, isAbsent = false) => {
    const key = JSON.stringify([kind, name, project]);
    const [open, close] = SHAPES[kind] ?? ["[[", "]]"];
    const id = `n${boxes.size + 1}`;
    const label = quoted(kind === "integration" ? name : `${kind} ${name}`);
    if (!boxes.has(key)) boxes.set(key, { id, line: `${id}${open}${label}${close}${isAbsent ? ":::absent" : ""}` });
    return boxes.get(key).id;
  };
  const userBox = ({ integration, project }) => box("integration", integration, project);
  const arrow = (use, target) => use.role === "subscribe" ? `${target} --> ${userBox(use)}` : `${userBox(use)} --> ${target}`;
  const ids = groups.map(
    ({ thing: { kind, name, project, providers, builtIn } }) => box(kind, name, project, providers.length === 0 && !builtIn)
  );
  const edges = [
    ...groups.flatMap(({ uses }, index) => uses.map((use) => arrow(use, ids[index]))),
    ...(report.dependencies ?? []).map(
      (use) => use.name === void 0 ? `${userBox(use)} -.-> ${box(use.kind, "chosen at run time", void 0)}` : arrow(use, box(use.kind, use.name, use.usedProject))
    ),
    ...report.mayUse.map((use) => {
      const named = report.name === void 0 ? -1 : groups.findIndex(({ thing }) => thing.kind === use.kind && thing.project === use.project);
      return `${userBox(use)} -. may use .-> ${ids[named] ?? box(use.kind, "chosen at run time", void 0)}`;
    })
  ];
  for (const { kind, name, project } of report.unused ?? []) box(kind, name, project);
  const notes = gapsOf(report).map((gap, index) => `gap${index}>${quoted(`May be incomplete: ${gap}`)}]`);
  const lines = [...[...boxes.values()].map(({ line }) => line), ...new Set(edges), ...notes];
  return `${["flowchart LR", ...lines, "classDef absent stroke-dasharray:4 3"].join("\n  ")}
`;
}
var SHAPES;
var init_mermaid2 = __esm({
  "src/report/uses/mermaid.ts"() {
    "use strict";
    init_mermaid();
    init_wording();
    SHAPES = {
      integration: ["[", "]"],
      connection: ["([", "])"],
      lookup: ["[(", ")]"],
      event: ["{{", "}}"]
    };
  }
});

// elsewhere:src/report/escape.ts
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// src/report/uses/tables.ts
var tables_exports = {};
__export(tables_exports, {
  TABLE_STYLE: () => TABLE_STYLE,
  usesAsMarkdown: () => usesAsMarkdown,
  usesSections: () => usesSections
});
function entryOf({ name, project, users, providers }, uses) {
  const remark = plural(users, "user") + (providers.length === 0 ? ", and it is in none of these exports" : "");
  return { name: name + inProject(project), remark, uses };
}
function sectionsOf({ groups, report: { unused = [], mayUse } }) {
  const sections = [
    ...Array.from(
      groupBy(groups, ({ thing }) => thing.kind),
      ([kind, own]) => [
        kind === "integration" ? "Integrations that are called" : HEADINGS[kind],
        own.map(({ thing, uses }) => entryOf(thing, uses))
      ]
    ),
    [
      "May use more, by a name that is known only at run time",
      Array.from(
        groupBy(mayUse, ({ kind }) => kind),
        ([kind, uses]) => ({ name: `any ${kind}`, remark: plural(uses.length, "use"), uses })
      )
    ],
    [
      "Used by no integration",
      unused.map(({ kind, name, project, providers }) => ({
        name: `${kind} ${name}${inProject(project)}`,
        remark: `in ${[...new Set(providers.map(({ file }) => file))].join(", ")}`,
        uses: []
      }))
    ]
  ];
  const filled = sections.filter(([, entries]) => entries.length > 0);
  return filled.length > 0 ? filled : [["Nothing is shared.", []]];
}
function usesSections(answer, link = (_, html) => html) {
  const rowHtml = (use) => {
    const [user, step, ...rest] = cellsOf(use).map(escapeHtml);
    return `<tr>${[user, link(use, step), ...rest].map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  };
  const head = `<tr>${COLUMNS.map((title) => `<th scope="col">${title}</th>`).join("")}</tr>`;
  const entryHtml = ({ name, remark, uses }) => {
    const title = `<b>${escapeHtml(name)}</b> <span class="note">${escapeHtml(remark)}</span>`;
    if (uses.length === 0) return `<p>${title}</p>`;
    return `<details class="thing fold"><summary>${title}</summary><table>${head}${uses.map(rowHtml).join("")}</table></details>`;
  };
  return [
    ...gapsIn(answer).map((gap) => `<p class="concerns">${escapeHtml(gap)}</p>`),
    ...sectionsOf(answer).map(([heading, entries]) => `<h2>${heading}</h2>${entries.map(entryHtml).join("")}`)
  ];
}
function usesAsMarkdown(answer) {
  const row = (cells) => `| ${cells.join(" | ")} |`;
  const table = (uses) => [COLUMNS, COLUMNS.map(() => "---"), ...uses.map((use) => cellsOf(use).map(markdownText))].map(row).join("\n");
  const blocks = sectionsOf(answer).flatMap(([heading, entries]) => [
    `## ${heading}`,
    ...entries.flatMap(({ name, remark, uses }) => [
      `**${markdownText(name)}**: ${markdownText(remark)}`,
      ...uses.length > 0 ? [table(uses)] : []
    ])
  ]);
  return `${["# Who uses what", ...gapsIn(answer).map(markdownText), ...blocks].join("\n\n")}
`;
}
var COLUMNS, cellsOf, gapsIn, TABLE_STYLE;
var init_tables = __esm({
  "src/report/uses/tables.ts"() {
    "use strict";
    init_data();
    init_text();
    init_escape();
    init_wording();
    COLUMNS = ["Integration", "Step", "How", "File"];
    cellsOf = (use) => [
      titleOf(use.integration, use.version) + (use.superseded ? " (older version)" : ""),
      stepOf(use),
      mannerOf(use, use.usedVersion),
      use.file
    ];
    gapsIn = ({ report }) => gapsOf(report).map((gap) => `This may be incomplete. ${gap}`);
    TABLE_STYLE = `
table { width: 100%; margin: 8px 0; border-collapse: collapse; }
th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; overflow-wrap: break-word; }
.thing { margin: 4px 0; }
.thing.fold > summary { width: auto; margin: 0; padding: 0; border: 0; color: inherit; font-size: inherit; }
.thing > table { width: calc(100% - 16px); margin-left: 16px; font-size: 13px; }
`;
  }
});

// elsewhere:src/report/paint.ts
var paintFor;
var init_paint = __esm({
  "elsewhere:src/report/paint.ts"() {
    ({ paintFor } = require("./diff.js")["src/report/paint.ts"]());
  }
});

// src/report/uses/text.ts
var text_exports = {};
__export(text_exports, {
  usesAsText: () => usesAsText
});
function aligned(rows, indent) {
  const width = rows.reduce((most, [first]) => Math.min(WIDEST_COLUMN, Math.max(most, first.length)), 0);
  const lines = rows.map(([first, ...rest]) => [first.padEnd(width), ...rest].join("  ").trimEnd());
  return [...new Set(lines)].map((line) => indent + line);
}
function filesOf({ providers }) {
  const files = [...new Set(providers.map(({ file, version }) => version ? `${file} (${version})` : file))];
  const rest = files.length - MOST_FILES;
  return rest > 1 ? `${files.slice(-MOST_FILES).join(", ")} and ${rest} more` : files.join(", ");
}
function byUser(uses, rowOf) {
  const holders = [...groupBy(uses, ({ file, integration, version }) => `${integration}\0${version}\0${file}`)].sort(([a], [b]) => a < b ? -1 : 1).map(([, own]) => ({ user: own[0], lines: aligned(own.map(rowOf), "    ") }));
  return [...groupBy(holders, ({ user, lines }) => [user.integration, ...lines].join("\0")).values()].flatMap(
    (alike) => [
      ...alike.map(
        ({ user }) => `  ${titleOf(user.integration, user.version)}  ${user.file}${user.superseded ? "  (older version)" : ""}`
      ),
      ...alike[0].lines
    ]
  );
}
function whereItIs(thing) {
  if (thing.providers.length > 0) return `It is in ${filesOf(thing)}.`;
  return thing.builtIn ? "OIC supplies it." : "No export holds it.";
}
function namedSections({ report, groups }) {
  const { name, mayUse, dependencies } = report;
  const sections = groups.map(({ thing, uses }) => {
    const isPart = name !== thing.name && thing.kind !== "integration";
    const subject = isPart ? `${name} of ${nameOf2(thing)}` : nameOf2(thing);
    const verdict = thing.users > 0 ? `is used by ${plural(thing.users, "integration")}` : "is used by no integration";
    return [
      `${subject} ${verdict}`,
      `  ${whereItIs(thing)}`,
      ...uses.length > 0 ? ["", ...byUser(uses, stepRow)] : []
    ];
  });
  if (mayUse.length > 0)
    sections.push([`May use ${name}, by a name that is known only at run time`, ...byUser(mayUse, stepRow)]);
  if (!dependencies) return sections;
  const lines = byUser(dependencies, (use) => [
    `${use.kind} ${use.name ?? "(chosen at run time)"}`,
    stepRow(use).filter(Boolean).join(": ")
  ]);
  return [...sections, lines.length > 0 ? [`${name} uses`, ...lines] : [`${name} uses nothing that is shared`]];
}
function overviewSections({ things, unused = [], absent = [], mayUse }) {
  const listed = (entries, rowOf) => aligned(entries.map(rowOf), "  ");
  const sections = [
    ...[...groupBy(things, ({ kind }) => kind)].map(([kind, own]) => [
      kind === "integration" ? "Integrations that are called" : HEADINGS[kind],
      ...listed(own, (thing) => [usersOf(thing), thing.name + inProject(thing.project)])
    ]),
    ["Used by no integration", ...listed(unused, (thing) => [nameOf2(thing), filesOf(thing)])],
    ["Called or used, and in no export", ...listed(absent, (thing) => [usersOf(thing), nameOf2(thing)])],
    [
      "May use more, by a name that is known only at run time",
      ...byUser(mayUse, (use) => [stepOf(use), use.function ? `function ${use.function}` : `any ${use.kind}`])
    ]
  ];
  const filled = sections.filter((section) => section.length > 1);
  return filled.length > 0 ? filled : [["Nothing is shared."]];
}
function usesAsText(answer, colour) {
  const paint = paintFor(colour);
  const sections = answer.report.name === void 0 ? overviewSections(answer.report) : namedSections(answer);
  const gaps = gapsOf(answer.report);
  if (gaps.length > 0) sections.push(["This answer may be incomplete", ...gaps.map((gap) => `  ${gap}`)]);
  const texts = sections.map(
    ([heading, ...lines]) => [paint.bold(printableLine(heading)), ...lines.map(printableLine)].join("\n")
  );
  return withoutRunnerCommands(`${texts.join("\n\n")}
`);
}
var MOST_FILES, WIDEST_COLUMN, stepRow, nameOf2, usersOf;
var init_text2 = __esm({
  "src/report/uses/text.ts"() {
    "use strict";
    init_data();
    init_text();
    init_escape();
    init_paint();
    init_wording();
    MOST_FILES = 3;
    WIDEST_COLUMN = 44;
    stepRow = (use) => [stepOf(use), mannerOf(use, use.usedVersion)];
    nameOf2 = ({ kind, name, project }) => `${kind} ${name}${inProject(project)}`;
    usersOf = ({ users }) => plural(users, "user");
  }
});

// elsewhere:src/git/repository.ts
var RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks;
var init_repository = __esm({
  "elsewhere:src/git/repository.ts"() {
    ({ RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks } = require("./git.js")["src/git/repository.ts"]());
  }
});

// elsewhere:src/git/revisions.ts
var findRevision, headSide, isShallow, mergeBase, resolveRevision;
var init_revisions = __esm({
  "elsewhere:src/git/revisions.ts"() {
    ({ findRevision, headSide, isShallow, mergeBase, resolveRevision } = require("./git.js")["src/git/revisions.ts"]());
  }
});

// elsewhere:src/git/cache/content-names.ts
var isNameOf, nameOfBytes, namesKnownToGit;
var init_content_names = __esm({
  "elsewhere:src/git/cache/content-names.ts"() {
    ({ isNameOf, nameOfBytes, namesKnownToGit } = require("./git.js")["src/git/cache/content-names.ts"]());
  }
});

// elsewhere:src/git/cache/open.ts
var openCache;
var init_open = __esm({
  "elsewhere:src/git/cache/open.ts"() {
    ({ openCache } = require("./main.js")["src/git/cache/open.ts"]());
  }
});

// elsewhere:src/git/cache/store.ts
var MAX_CACHE_BYTES, Store, measureCache, orNothing;
var init_store = __esm({
  "elsewhere:src/git/cache/store.ts"() {
    ({ MAX_CACHE_BYTES, Store, measureCache, orNothing } = require("./main.js")["src/git/cache/store.ts"]());
  }
});

// elsewhere:src/oic/read.ts
var readExport, readExportAt;
var init_read = __esm({
  "elsewhere:src/oic/read.ts"() {
    ({ readExport, readExportAt } = require("./reader.js")["src/oic/read.ts"]());
  }
});

// src/workspace/cached-summaries.ts
function cachedSummaries(refs) {
  const sources = /* @__PURE__ */ new Map();
  const inRepositories = refs.filter(({ origin, unmerged }) => origin && !unmerged);
  for (const group of groupBy(inRepositories, ({ origin }) => origin.repository.root).values()) {
    const { repository } = group[0].origin;
    const cache = openCache(repository);
    if (!cache) continue;
    const files = group.flatMap(({ origin }) => [...origin.files?.().values() ?? []]);
    const known = orNothing(() => namesKnownToGit(repository, files));
    for (const ref of group) sources.set(ref, () => throughCache(ref, cache, knownNames(ref, known)));
  }
  return refs.map((ref) => ({
    path: ref.path,
    summary: () => orNothing(() => sources.get(ref)?.()) ?? summaryOf(ref.read())
  }));
}
function knownNames({ origin, isFolder }, known) {
  const files = [...origin.files?.() ?? []];
  if (files.length === 0 || !files.every(([, file]) => known?.has(file))) return void 0;
  return isFolder ? new Map(files.map(([entry, file]) => [entry, known.get(file)])) : known.get(files[0][1]);
}
function throughCache(ref, cache, known) {
  const keyOf2 = (names2) => `summary ${typeof names2 === "string" ? names2 : JSON.stringify([ref.location !== void 0, ...names2])}`;
  const stored = (names2) => {
    const text = cache.get(keyOf2(names2));
    return text === void 0 ? void 0 : JSON.parse(text);
  };
  const hit = known && stored(known);
  if (hit) return hit;
  const content = ref.origin.load();
  if (!content) return void 0;
  const names = known && areNamesOf(known, content) ? known : namesOf(content);
  const earlier = names === known ? void 0 : stored(names);
  if (earlier) return earlier;
  const summary = summaryOf(readExport(content));
  cache.set(keyOf2(names), JSON.stringify(summary));
  return summary;
}
function namesOf(content) {
  if (!(content instanceof Map)) return nameOfBytes(content);
  return new Map([...content].map(([entry, bytes]) => [entry, nameOfBytes(bytes)]));
}
function areNamesOf(names, content) {
  if (typeof names === "string") return isNameOf(names, content);
  const asStored = (bytes) => Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return [...content].every(
    ([entry, bytes]) => isNameOf(names.get(entry), bytes) || isNameOf(names.get(entry), asStored(bytes))
  );
}
var init_cached_summaries = __esm({
  "src/workspace/cached-summaries.ts"() {
    "use strict";
    init_data();
    init_summary();
    init_content_names();
    init_open();
    init_store();
    init_read();
  }
});

// elsewhere:src/workspace/exports.ts
var changedExports, contentsAt, exportsAt, findExports;
var init_exports = __esm({
  "elsewhere:src/workspace/exports.ts"() {
    ({ changedExports, contentsAt, exportsAt, findExports } = require("./git.js")["src/workspace/exports.ts"]());
  }
});

// elsewhere:src/workspace/revision-paths.ts
var atLeastOneExportIn, findExportsAnywhere, oneExportIn, revisionPathIn;
var init_revision_paths = __esm({
  "elsewhere:src/workspace/revision-paths.ts"() {
    ({ atLeastOneExportIn, findExportsAnywhere, oneExportIn, revisionPathIn } = require("./git.js")["src/workspace/revision-paths.ts"]());
  }
});

// src/workspace/estate.ts
var estate_exports2 = {};
__export(estate_exports2, {
  estateExports: () => estateExports,
  findUses: () => findUses,
  indexOf: () => indexOf
});
function estateExports({ paths = [], revision, cwd = process.cwd() }) {
  if (paths.includes("-")) throw new UserError("standard input cannot be indexed. Name a file or a folder.");
  const stored = (name) => {
    const repository = openRepository(cwd);
    return exportsAt(repository, { kind: "revision", revision: resolveRevision(repository, name) }, paths);
  };
  const refs = revision === void 0 ? findExportsAnywhere(paths, cwd) : stored(revision);
  if (refs.some(({ foundNothing }) => !foundNothing)) return refs;
  const where = `${paths.length > 0 ? `in ${paths.join(", ")}` : "here"}${revision ? ` at ${revision}` : ""}`;
  throw new UserError(`there is no OIC export ${where}. Check the folder.`);
}
function indexOf(refs, onProgress) {
  return indexExports(cachedSummaries(refs), onProgress);
}
function findUses(name, options = {}) {
  return whoUses(indexOf(estateExports(options)), name).report;
}
var init_estate2 = __esm({
  "src/workspace/estate.ts"() {
    "use strict";
    init_errors();
    init_estate();
    init_uses();
    init_repository();
    init_revisions();
    init_cached_summaries();
    init_exports();
    init_revision_paths();
  }
});

// elsewhere:src/base/some-of.ts
var someOf;
var init_some_of = __esm({
  "elsewhere:src/base/some-of.ts"() {
    ({ someOf } = require("./base.js")["src/base/some-of.ts"]());
  }
});

// src/estate/impact/users.ts
function sharedFolders(one, other) {
  const [these, those] = [one, other].map((path) => path.split("/").slice(0, -1));
  const index = these.findIndex((name, at) => name !== those[at]);
  return index < 0 ? these.length + Number(these.length === those.length) : index;
}
function currentNear(estate, file) {
  const nearest = (member) => {
    const copies = estate.versionsOf(member).filter(({ version }) => version === member.version);
    const nearness = (copy) => copy.file === file ? Infinity : sharedFolders(copy.file, file);
    return copies.reduce((best, copy) => nearness(copy) >= nearness(best) ? copy : best);
  };
  return new Set([...estate.current].map(nearest));
}
function byUser2(uses) {
  return [...groupBy(uses, ({ user }) => user)].map(([user, own]) => [user, own.map(({ usage }) => usage)]);
}
function reachOf({ code, version, project, file }, usages, cause) {
  return {
    ...compact({ integration: code, version, project, file, ...cause }),
    steps: [...new Set(usages.map(({ step }) => step))]
  };
}
var init_users = __esm({
  "src/estate/impact/users.ts"() {
    "use strict";
    init_data();
  }
});

// src/estate/impact/callers.ts
function integrationIn(model, code, version) {
  const all = model?.flow.integrations ?? [];
  return all.find((it) => it.integration === code && it.version === version) ?? (all.length === 1 ? all[0] : void 0);
}
function calleeChangesIn({ diff, before, after }) {
  return diff.integrations.flatMap(({ code, oldVersion, newVersion, verdict, concerns, againstEarlier }) => {
    const old = verdict === "added" ? void 0 : integrationIn(before, code, oldVersion);
    if (!old) return [];
    const current = verdict === "removed" ? void 0 : integrationIn(after, code, newVersion);
    const file = diff.newFile ?? diff.oldFile;
    if (current?.integration !== old.integration || majorVersionOf(oldVersion) !== majorVersionOf(newVersion))
      return againstEarlier ? [] : { code: old.integration, project: projectCodeOf(before.flow), file, oldVersion };
    if (!concerns.some(({ topic }) => topic === "contract")) return [];
    const operations = compareContracts({ integration: old, model: before }, { integration: current, model: after });
    return { code, project: projectCodeOf(after.flow), file, oldVersion, newVersion, operations };
  });
}
function callersOfGone({ code, project, oldVersion }, estate) {
  return estate.named("integration", code).flatMap(
    (thing) => thing.uses.filter(({ usage }) => {
      const wasItsCallee = thing.project === project || !isProvided(thing) && !usage.withinProject && !usage.outsideProject;
      const callee = estate.calleeOf(usage);
      if (!wasItsCallee || usage.version !== void 0 && majorVersionOf(usage.version) !== majorVersionOf(oldVersion))
        return false;
      return !callee || isVersion(usage, oldVersion) && !isVersion(usage, callee.version);
    })
  );
}
function effectOfGone({ code, oldVersion = "" }, [usage], estate) {
  const remaining = (estate.calleeOf(usage) ?? estate.targetOf(usage).members.at(-1))?.version;
  if (remaining === void 0) return { effect: "broken", reason: `calls ${code}, which is now in no export` };
  return {
    effect: estate.calleeOf(usage) ? "affected" : "broken",
    reason: `calls ${code} ${usage.version ?? oldVersion}, which is gone; ${remaining} is there`
  };
}
function operationsCalled({ operations = [] }, { call }) {
  const addressed = operations.filter(({ address }) => address === call?.address);
  return (addressed.length > 0 ? addressed : operations).filter(({ state }) => state !== "same");
}
function callersOfChanged(change, estate) {
  const { code, project, oldVersion, newVersion } = change;
  const thing = estate.find("integration", code, project);
  const newest = thing?.members.findLast(({ version }) => majorVersionOf(version) === majorVersionOf(newVersion));
  const leadsHere = (usage) => newest?.version === newVersion ? usage.version === void 0 || majorVersionOf(usage.version) === majorVersionOf(newVersion) : isVersion(usage, oldVersion) || isVersion(usage, newVersion);
  return (thing?.uses ?? []).filter(({ usage }) => leadsHere(usage) && operationsCalled(change, usage).length > 0);
}
function effectOfChanged(change, usages) {
  const calls = usages.flatMap(
    (usage) => operationsCalled(change, usage).map((operation) => ({ ...usage.call, operation }))
  );
  const gone = calls.filter(({ address, operation }) => operation.state === "gone" && operation.address === address);
  const fills = calls.flatMap(
    ({ fills: fills2 = [], operation }) => fills2.filter((field) => operation.lost.request.includes(field))
  );
  const reads = calls.flatMap(
    ({ reads: reads2 = [], operation }) => reads2.filter((field) => operation.lost.response.includes(field))
  );
  const stills = [
    gone.length > 0 && `calls ${someOf(gone.map(({ operation }) => operation.address))}`,
    fills.length > 0 && `fills ${someOf(fills.map(withoutWrapper))}`,
    reads.length > 0 && `reads ${someOf(reads.map(withoutWrapper))}`
  ].filter(Boolean);
  const reason = `calls ${change.code}, whose contract changed`;
  if (stills.length === 0) return { effect: "affected", reason };
  const goneFields = [.../* @__PURE__ */ new Set([...fills, ...reads])];
  const count = goneFields.length + new Set(gone.map(({ address }) => address)).size;
  return {
    effect: "broken",
    reason: `${reason}, and still ${stills.join(" and ")}, which ${count > 1 ? "are" : "is"} gone`,
    goneFields
  };
}
function callersReached(change, estate) {
  const { code, project, file, operations } = change;
  const current = currentNear(estate, file);
  const callers = (uses) => byUser2(uses.filter(({ user }) => current.has(user)));
  const cause = { kind: "integration", name: code, changedFile: file };
  const certain = callers(operations ? callersOfChanged(change, estate) : callersOfGone(change, estate)).map(
    ([user, usages]) => reachOf(user, usages, {
      ...cause,
      ...operations ? effectOfChanged(change, usages) : effectOfGone(change, usages, estate)
    })
  );
  const thing = estate.find("integration", code, project);
  const isNotable = operations ? operations.some(({ state }) => state !== "same") : !thing || !isProvided(thing);
  const named = /* @__PURE__ */ new Set([code, ...certain.map(({ integration }) => integration)]);
  const reason = `picks what it calls at run time, and may call ${code}, ${operations ? "whose contract changed" : "which is now in no export"}`;
  const possible = callers(isNotable ? estate.mayUse({ kind: "integration", project, copies: [] }) : []).filter(([user]) => !named.has(user.code)).map(([user, usages]) => reachOf(user, usages, { ...cause, effect: "possible", reason }));
  return [...certain, ...possible].filter((reach) => reach.file !== file || reach.effect === "broken");
}
var isVersion, withoutWrapper;
var init_callers = __esm({
  "src/estate/impact/callers.ts"() {
    "use strict";
    init_some_of();
    init_identity();
    init_versions();
    init_estate();
    init_contracts();
    init_users();
    isVersion = (usage, version) => compareVersions(usage.version, version) === 0;
    withoutWrapper = (field) => field.replace(/^(?:request|response)-wrapper\//, "");
  }
});

// elsewhere:src/flow/values.ts
var fromTokens, isExpression, literal, parseExpression, rewritten, tokensOf;
var init_values = __esm({
  "elsewhere:src/flow/values.ts"() {
    ({ fromTokens, isExpression, literal, parseExpression, rewritten, tokensOf } = require("./reader.js")["src/flow/values.ts"]());
  }
});

// src/estate/impact/lookup-reads.ts
function answersOf({ columns = [], rows = [] }, keyColumn, column) {
  if (!columns.includes(keyColumn) || !columns.includes(column)) return /* @__PURE__ */ new Map();
  const byKey = groupBy(rows, (row) => valueAt(row, [keyColumn]) ?? "");
  return new Map([...byKey].map(([key, own]) => [key, JSON.stringify(own.map((row) => valueAt(row, [column]) ?? ""))]));
}
function restOf(lookup) {
  return JSON.stringify({ ...lookup, description: void 0, columns: void 0, rows: void 0 });
}
function changedAnswers(before, after) {
  if (restOf(before) !== restOf(after)) return () => true;
  const columns = [...new Set([before, after].flatMap((lookup) => lookup.columns ?? []))];
  const known = /* @__PURE__ */ new Map();
  const changedKeys = (keyColumn, column) => {
    const pair = JSON.stringify([keyColumn, column]);
    if (!known.has(pair)) {
      const [old, now] = [answersOf(before, keyColumn, column), answersOf(after, keyColumn, column)];
      known.set(pair, new Set([...old.keys(), ...now.keys()].filter((key) => old.get(key) !== now.get(key))));
    }
    return known.get(pair);
  };
  const candidates = (column) => column === void 0 ? columns : [column];
  return ({ keyColumn, key, column }) => candidates(keyColumn).some(
    (by) => candidates(column).some(
      (read) => key === void 0 ? changedKeys(by, read).size > 0 : changedKeys(by, read).has(literal(key))
    )
  );
}
var init_lookup_reads = __esm({
  "src/estate/impact/lookup-reads.ts"() {
    "use strict";
    init_data();
    init_values();
  }
});

// src/estate/impact/changed-parts.ts
function versionAt(model, path) {
  const part = model && path && sharedPartsOf(model.flow).find(({ kind, key }) => NAMED_SECTIONS[kind] === path[0] && key === path[1]);
  return part && { part, content: contentOf(part, model.flow) };
}
function changesIn({ diff, before, after }) {
  return diff.shared.flatMap(({ behaviour, path, oldPath }) => {
    const [old, current] = behaviour ? [versionAt(before, oldPath), versionAt(after, path)] : [];
    const part = (current ?? old)?.part;
    if (!part || part.kind === "connection" && isBuiltInConnection(part.name)) return [];
    const project = projectCodeOf((after ?? before).flow);
    if (old ? !current && project === void 0 : !MAY_REPLACE.has(part.kind)) return [];
    const { kind, name } = part;
    return {
      kind,
      name,
      project,
      file: diff.newFile ?? diff.oldFile,
      old,
      current,
      own: after?.flow.integrations ?? []
    };
  });
}
function partChangesIn(changed) {
  const byPart = groupBy(
    changed.flatMap(changesIn),
    ({ kind, name, project }) => JSON.stringify([kind, name, project])
  );
  return [...byPart.values()].flatMap((changes) => {
    const edits = changes.filter(({ old, current }) => old && current);
    const counted = edits.length > 0 ? edits : changes;
    const told = new Set(counted.map(({ file }) => file));
    const alike = groupBy(
      counted,
      ({ old, current }) => [old, current].map((side) => side && exactContentOf(side.part)).join("\0")
    );
    return [...alike.values()].map((same) => ({ ...same[0], own: same.flatMap(({ own }) => own), told }));
  });
}
function partReach(change, estate, open) {
  const thing = estate.find(change.kind, change.name, change.project);
  const reach = thing && new PartReach(change, thing, estate, open);
  return { reached: reach?.reached() ?? [], staleCopies: reach?.staleCopies() ?? [] };
}
var MAY_REPLACE, VERBS, PartReach;
var init_changed_parts = __esm({
  "src/estate/impact/changed-parts.ts"() {
    "use strict";
    init_data();
    init_some_of();
    init_identity();
    init_shared_parts();
    init_versions();
    init_estate();
    init_parts();
    init_lookup_reads();
    init_users();
    MAY_REPLACE = /* @__PURE__ */ new Set(["lookup", "library", "event"]);
    VERBS = {
      lookup(usages) {
        const cells = usages.map(
          ({ column = "any column", key }) => key === void 0 ? column : `${column} of '${key}'`
        );
        return `reads ${someOf(cells)} from`;
      },
      library: (usages) => `calls ${someOf(usages.map((usage) => usage.function ?? "a function"))} of`,
      event: (usages) => someOf(usages.map(({ role }) => role === "publish" ? "publishes" : "subscribes to"))
    };
    PartReach = class {
      constructor(change, thing, estate, open) {
        this.change = change;
        this.thing = thing;
        this.estate = estate;
        this.open = open;
        const own = groupBy(change.own, ({ integration }) => integration);
        const isReplaced = ({ code, version, project }) => project === change.project && (own.get(code) ?? []).some(
          (it) => majorVersionOf(it.version) === majorVersionOf(version) && compareVersions(it.version, version) >= 0
        );
        this.others = new Set([...currentNear(estate, change.file)].filter((member) => !isReplaced(member)));
      }
      change;
      thing;
      estate;
      open;
      others;
      exactContents = /* @__PURE__ */ new Map();
      filters = /* @__PURE__ */ new Map();
      reached() {
        const { kind, name, file: changedFile, old, current } = this.change;
        if (!current && isProvided(this.thing)) return [];
        const outcome = !current ? "which is now in no export" : old ? "which changed" : `of which ${changedFile} brings another copy`;
        const told = (uses, effect) => byUser2(uses.filter((use) => this.reaches(use))).map(([user, usages]) => {
          const verb = effect === "possible" ? "may use" : VERBS[kind]?.(usages) ?? "uses";
          return reachOf(user, usages, {
            kind,
            name,
            changedFile,
            effect,
            reason: `${verb} ${kind} ${name}, ${outcome}`
          });
        });
        const certain = told(this.thing.uses, current ? "affected" : "broken");
        const named = new Set(certain.map(({ integration }) => integration));
        const possible = current ? told(this.estate.mayUse(this.thing), "possible") : [];
        return [...certain, ...possible.filter(({ integration }) => !named.has(integration))];
      }
      staleCopies() {
        const { kind, name, file, old, current } = this.change;
        if (!current) return [];
        const live = new Set([...this.others].map((member) => member.file));
        for (const each of this.estate.exports) if (each.summary.integrations.length === 0) live.add(each.file);
        const keys = [old?.part.key, current.part.key];
        const copies = this.thing.copies.filter(
          (copy) => copy.file !== file && live.has(copy.file) && keys.includes(copy.key)
        );
        return [...groupBy(copies, (each) => this.ageOf(each))].flatMap(
          ([copy, own]) => copy ? { kind, name, copy, files: own.map((each) => each.file) } : []
        );
      }
      reaches({ user, usage }) {
        const { kind, old, current, told } = this.change;
        if (!this.others.has(user) || told.has(user.file)) return false;
        const versions = [old, current].flatMap((side) => side?.part.version ?? []);
        if (kind === "library" && usage.version && versions.length > 0 && !versions.includes(usage.version)) return false;
        if (!current) return true;
        if (old) return this.filterFor("old", () => old.part)(usage);
        const copy = this.thing.copies.find(({ file, key }) => file === user.file && key === current.part.key);
        return copy !== void 0 && this.ageOf(copy) !== void 0 && this.filterFor(copy.content, () => this.partOf(copy))(usage);
      }
      /** Which uses notice that an earlier form of the part gives way to the new one. */
      filterFor(id, earlier) {
        const { part } = this.change.current;
        if (part.kind !== "lookup") return () => true;
        if (!this.filters.has(id)) this.filters.set(id, changedAnswers(earlier().data, part.data));
        return this.filters.get(id);
      }
      /** Undefined for a copy that equals the new one. */
      ageOf(copy) {
        const [old, current] = [this.change.old, this.change.current];
        const isSecretOnly = old?.content === current.content && exactContentOf(old.part) !== exactContentOf(current.part);
        const isKnown = copy.content === current.content ? !isSecretOnly : copy.content === old?.content || copy.kind !== "lookup";
        if (isKnown) return copy.content === current.content ? void 0 : copy.content === old?.content ? "old" : "other";
        const form = isSecretOnly ? copy.file : copy.content;
        if (!this.exactContents.has(form)) this.exactContents.set(form, exactContentOf(this.partOf(copy)));
        const theirs = this.exactContents.get(form);
        if (theirs === exactContentOf(current.part)) return void 0;
        return old && theirs === exactContentOf(old.part) ? "old" : "other";
      }
      partOf(copy) {
        return detached(partIn(this.open(copy.file).flow, copy));
      }
    };
  }
});

// src/estate/impact/impact.ts
function impactOf(changed, index, open) {
  const [parts, callees] = [partChangesIn(changed), changed.flatMap(calleeChangesIn)];
  if (parts.length + callees.length === 0) return { reached: [], staleCopies: [], unreadable: [] };
  const estate = index();
  const ofParts = parts.map((change) => partReach(change, estate, open));
  const reached = [
    ...callees.flatMap((change) => callersReached(change, estate)),
    ...ofParts.flatMap((each) => each.reached)
  ];
  const impact = {
    reached: sortedBy(
      distinct(reached, ({ integration, version, project, reason }) => [integration, version, project, reason]),
      ({ effect }) => String(EFFECTS.indexOf(effect))
    ),
    staleCopies: distinct(ofParts.flatMap(({ staleCopies }) => staleCopies)),
    unreadable: [...estate.unreadable]
  };
  return withoutDigests(impact, []);
}
var EFFECTS;
var init_impact = __esm({
  "src/estate/impact/impact.ts"() {
    "use strict";
    init_data();
    init_without_digests();
    init_callers();
    init_changed_parts();
    EFFECTS = ["broken", "affected", "possible"];
  }
});

// src/workspace/impact.ts
var impact_exports = {};
__export(impact_exports, {
  withImpact: () => withImpact
});
function withImpact(compared, onProgress) {
  const { files, models, everyExport } = compared;
  if (!models || !everyExport) return compared;
  const changed = files.map((diff) => ({
    diff,
    before: models.before.get(diff.oldFile),
    after: models.after.get(diff.newFile)
  }));
  const refs = /* @__PURE__ */ new Map();
  const index = () => {
    for (const ref of everyExport()) {
      const model = models.after.get(ref.path);
      refs.set(ref.path, model ? { ...ref, origin: void 0, read: () => model } : ref);
    }
    return indexOf([...refs.values()], onProgress);
  };
  return { ...compared, impact: impactOf(changed, index, (file) => refs.get(file).read()) };
}
var init_impact2 = __esm({
  "src/workspace/impact.ts"() {
    "use strict";
    init_impact();
    init_estate2();
  }
});

// estate
module.exports = { "src/estate/calls.ts": () => (init_calls(), __toCommonJS(calls_exports)), "src/estate/estate.ts": () => (init_estate(), __toCommonJS(estate_exports)), "src/estate/impact/contracts.ts": () => (init_contracts(), __toCommonJS(contracts_exports)), "src/estate/parts.ts": () => (init_parts(), __toCommonJS(parts_exports)), "src/estate/summary.ts": () => (init_summary(), __toCommonJS(summary_exports)), "src/estate/uses.ts": () => (init_uses(), __toCommonJS(uses_exports)), "src/report/uses/mermaid.ts": () => (init_mermaid2(), __toCommonJS(mermaid_exports)), "src/report/uses/tables.ts": () => (init_tables(), __toCommonJS(tables_exports)), "src/report/uses/text.ts": () => (init_text2(), __toCommonJS(text_exports)), "src/report/uses/wording.ts": () => (init_wording(), __toCommonJS(wording_exports)), "src/workspace/estate.ts": () => (init_estate2(), __toCommonJS(estate_exports2)), "src/workspace/impact.ts": () => (init_impact2(), __toCommonJS(impact_exports)) };
