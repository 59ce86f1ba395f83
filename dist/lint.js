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

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/flow/shared-parts.ts
var NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf;
var init_shared_parts = __esm({
  "elsewhere:src/flow/shared-parts.ts"() {
    ({ NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf } = require("./reader.js")["src/flow/shared-parts.ts"]());
  }
});

// src/lint/patterns.ts
function matchesWildcard(text, pattern) {
  const subject = text.toLowerCase();
  const [first = "", ...rest] = pattern.toLowerCase().split("*");
  const last = rest.pop();
  if (last === void 0) return subject === first;
  if (!subject.startsWith(first)) return false;
  let offset = first.length;
  for (const piece of rest) {
    const found = subject.indexOf(piece, offset);
    if (found < 0) return false;
    offset = found + piece.length;
  }
  return subject.length - last.length >= offset && subject.endsWith(last);
}
function matchesAny(text, patterns) {
  return patterns.some((pattern) => matchesWildcard(text, pattern));
}
function regexOf(source) {
  return source.startsWith("(?i)") ? new RegExp(source.slice(4), "i") : new RegExp(source);
}
function listOf(items) {
  return items === void 0 ? [] : Array.isArray(items) ? items : [items];
}
var init_patterns = __esm({
  "src/lint/patterns.ts"() {
    "use strict";
  }
});

// src/lint/rule.ts
var rule_exports = {};
__export(rule_exports, {
  TEXT_LIST: () => TEXT_LIST,
  defineRule: () => defineRule
});
function defineRule(rule) {
  return rule;
}
var TEXT_LIST;
var init_rule = __esm({
  "src/lint/rule.ts"() {
    "use strict";
    TEXT_LIST = { type: "array", items: { type: "string", minLength: 1 } };
  }
});

// rules/allowed-adapters.ts
function faultOf(what, value, allowed) {
  if (value === void 0 || allowed.length === 0 || matchesAny(value, allowed)) return void 0;
  return `The ${what} ${value} is not allowed. The team allows: ${allowed.join(", ")}.`;
}
var allowed_adapters_default;
var init_allowed_adapters = __esm({
  "rules/allowed-adapters.ts"() {
    "use strict";
    init_data();
    init_shared_parts();
    init_patterns();
    init_rule();
    allowed_adapters_default = defineRule({
      id: "allowed-adapters",
      level: "off",
      description: "A connection uses an adapter or a security policy that the team does not allow.",
      remedy: "Use a connection with an allowed adapter and security policy.",
      options: {
        schema: { adapters: TEXT_LIST, securityPolicies: TEXT_LIST },
        defaults: { adapters: [], securityPolicies: [] }
      },
      export({ flow, options, report }) {
        for (const [code, { adapter, security }] of Object.entries(flow.connections ?? {})) {
          const faults = {
            adapter: faultOf("adapter", adapter, options.adapters),
            security: faultOf("security policy", security, options.securityPolicies)
          };
          for (const [key, message] of Object.entries(faults)) {
            if (message && !isBuiltInConnection(code)) report({ at: ["connections", code, key], message });
          }
        }
      },
      // A project's export leaves out the connections that it shares from another.
      step({ step }, { flow, options, report }) {
        if (!step.connection || isBuiltInConnection(step.connection) || valueAt(flow.connections, [step.connection]))
          return;
        const message = faultOf("adapter", step.adapter, options.adapters);
        if (message) report({ at: step, message });
      }
    });
  }
});

// elsewhere:src/estate/impact/contracts.ts
var compareContracts, operationAtAddressOf, operationsOf, outlineOf;
var init_contracts = __esm({
  "elsewhere:src/estate/impact/contracts.ts"() {
    ({ compareContracts, operationAtAddressOf, operationsOf, outlineOf } = require("./estate.js")["src/estate/impact/contracts.ts"]());
  }
});

// elsewhere:src/flow/steps.ts
var allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants } = require("./reader.js")["src/flow/steps.ts"]());
  }
});

// elsewhere:src/flow/versions.ts
var compareVersions, majorVersionOf;
var init_versions = __esm({
  "elsewhere:src/flow/versions.ts"() {
    ({ compareVersions, majorVersionOf } = require("./reader.js")["src/flow/versions.ts"]());
  }
});

// rules/breaking-contract.ts
var typeOf, breaking_contract_default;
var init_breaking_contract = __esm({
  "rules/breaking-contract.ts"() {
    "use strict";
    init_data();
    init_contracts();
    init_steps();
    init_versions();
    init_rule();
    typeOf = (description) => description.split(",")[0];
    breaking_contract_default = defineRule({
      id: "breaking-contract",
      level: "warn",
      description: "A trigger's path, method or field was removed or retyped, and the major version stayed.",
      remedy: "Restore it, or create a new major version, so that existing callers keep working.",
      change(integration, before, { model, report }) {
        if (majorVersionOf(integration.version) !== majorVersionOf(before.integration.version)) return;
        const [old, now] = [operationsOf(before.integration), operationsOf(integration)];
        for (const was of old) {
          const address = was.endpoint ?? was.operation ?? nameOf(was) ?? "the trigger";
          const trigger = operationAtAddressOf(was, now);
          if (!trigger) {
            const successor = now.length === 1 && old.length === 1 ? now[0] : void 0;
            const instead = successor?.endpoint ?? successor?.operation;
            const message = instead ? `The trigger changed from ${address} to ${instead}.` : `Callers can no longer use ${address}.`;
            report({ at: successor ?? integration, message, evidence: address });
            continue;
          }
          for (const message of ["request", "response"]) {
            const fields = outlineOf(model, trigger, message);
            for (const [field, type] of Object.entries(outlineOf(before.model, was, message))) {
              const newType = valueAt(fields, [field]);
              if (newType !== void 0 && typeOf(newType) === typeOf(type)) continue;
              const change = newType === void 0 ? "was removed" : `changed from ${typeOf(type)} to ${typeOf(newType)}`;
              report({ at: trigger, message: `The ${message} field ${field} ${change}.`, evidence: `${message} ${field}` });
            }
          }
        }
      }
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

// rules/broken-lookup.ts
var broken_lookup_default;
var init_broken_lookup = __esm({
  "rules/broken-lookup.ts"() {
    "use strict";
    init_data();
    init_text();
    init_rule();
    broken_lookup_default = defineRule({
      id: "broken-lookup",
      level: "error",
      description: "lookupValue names a column or a key that the lookup lacks, or a key that it has twice.",
      remedy: "Correct the name in the expression, or add the column to the lookup.",
      value(site, { analysis, report }) {
        for (const { name, keyColumn, key, column, lookup, rows, isLiteral } of analysis.lookupsIn(site)) {
          if (!lookup?.columns?.length) continue;
          const absent = [keyColumn, column].filter((given) => given !== void 0 && !lookup.columns.includes(given));
          for (const evidence of new Set(absent)) {
            const message = `The lookup ${name} has no column "${evidence}". It has: ${shorten(lookup.columns.join(", "))}.`;
            report({ at: site, message, evidence, atMost: isLiteral ? void 0 : "warn" });
          }
          if (absent.length > 0 || !rows) continue;
          const found = { at: site, evidence: key, atMost: "warn" };
          const whose = `whose ${keyColumn} is "${shorten(key)}"`;
          if (rows.length === 0) {
            const message = `The lookup ${name} has no row ${whose}, so the default is always used.`;
            report({ ...found, message, remedy: "Add the row to the lookup, or correct the key." });
          } else if (column !== void 0 && new Set(rows.map((row) => valueAt(row, [column]))).size > 1) {
            const message = `The lookup ${name} has ${rows.length} rows ${whose}. They differ in ${column}, and only one of them is ever read.`;
            report({ ...found, message, remedy: "Delete the row that is wrong, or give it a key of its own." });
          }
        }
      }
    });
  }
});

// elsewhere:src/estate/summary.ts
var narrowedTo, summaryOf;
var init_summary = __esm({
  "elsewhere:src/estate/summary.ts"() {
    ({ narrowedTo, summaryOf } = require("./estate.js")["src/estate/summary.ts"]());
  }
});

// rules/call-cycle.ts
function callersIn({ file, summary: { project, integrations } }) {
  return integrations.map(({ code, version, uses }) => ({
    key: keyOf(code, version),
    code,
    version,
    file,
    project,
    calls: uses.flatMap(
      ({ name, version: wanted, path, through, outsideProject }) => name && !through ? [{ key: keyOf(name, wanted), at: path, outsideProject }] : []
    )
  }));
}
var MAX_DEPTH, keyOf, call_cycle_default;
var init_call_cycle = __esm({
  "rules/call-cycle.ts"() {
    "use strict";
    init_data();
    init_text();
    init_summary();
    init_versions();
    init_rule();
    MAX_DEPTH = 16;
    keyOf = (code, version) => `${code} ${majorVersionOf(version) ?? 1}`;
    call_cycle_default = defineRule({
      id: "call-cycle",
      level: "warn",
      description: `Local calls between integrations form a cycle, or nest deeper than ${MAX_DEPTH}.`,
      remedy: "Break the chain, for instance with a loop, an event or a scheduled integration.",
      summarise: ({ model }) => narrowedTo("integration", summaryOf(model)),
      across(exports2, report) {
        const newest = /* @__PURE__ */ new Map();
        for (const caller of exports2.flatMap(callersIn)) {
          const key = `${caller.project} ${caller.key}`;
          if (compareVersions(caller.version, newest.get(key)?.version) >= 0) newest.set(key, caller);
        }
        const depths = /* @__PURE__ */ new Map();
        const called = /* @__PURE__ */ new Set();
        const trail = [];
        const onTrail = /* @__PURE__ */ new Map();
        const reportCycle = (cycle) => {
          const first = cycle.indexOf(cycle.toSorted((a, b) => compareText(a.node.key, b.node.key))[0]);
          const chain = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ node: node2 }) => node2.code).join(" calls ");
          const { node, at } = cycle[first];
          report(node.file, { at, message: `The calls form a cycle: ${shorten(chain, 300)}.`, evidence: chain });
        };
        const depthOf2 = (node) => {
          if (depths.has(node)) return depths.get(node);
          let depth = 0;
          onTrail.set(node, trail.length);
          for (const { key, at, outsideProject } of new Map(
            node.calls.toReversed().map((call) => [call.key, call])
          ).values()) {
            const callee = (outsideProject ? void 0 : newest.get(`${node.project} ${key}`)) ?? newest.get(`undefined ${key}`);
            trail.push({ node, at });
            if (callee) called.add(callee);
            if (callee && onTrail.has(callee)) reportCycle(trail.slice(onTrail.get(callee)));
            else depth = Math.max(depth, 1 + (callee ? depthOf2(callee) : 0));
            trail.pop();
          }
          onTrail.delete(node);
          depths.set(node, depth);
          return depth;
        };
        for (const key of [...newest.keys()].sort()) depthOf2(newest.get(key));
        for (const [node, depth] of depths) {
          if (depth <= MAX_DEPTH || called.has(node)) continue;
          const message = `Local calls from here nest ${depth} deep. Oracle's limit is ${MAX_DEPTH}.`;
          report(node.file, { at: node.calls[0].at.slice(0, 2), message });
        }
      }
    });
  }
});

// elsewhere:src/xpath/print-tree.ts
var printTree;
var init_print_tree = __esm({
  "elsewhere:src/xpath/print-tree.ts"() {
    ({ printTree } = require("./reader.js")["src/xpath/print-tree.ts"]());
  }
});

// rules/constant-condition.ts
var OUTCOMES, constant_condition_default;
var init_constant_condition = __esm({
  "rules/constant-condition.ts"() {
    "use strict";
    init_text();
    init_rule();
    init_print_tree();
    OUTCOMES = {
      when: { always: "so this branch is always taken, and those after it never are", never: "so this branch never runs" },
      while: { always: "so only a stop or a fault ends the loop", never: "so the loop never runs" },
      map: { always: "so this part of the map is always written", never: "so this part of the map is never written" }
    };
    constant_condition_default = defineRule({
      id: "constant-condition",
      level: "warn",
      description: "A condition never or always holds, or a part of it can change nothing.",
      remedy: 'Correct the condition. Look for an "or" that should be "and", and for a test that was left in.',
      value(site, { analysis, report }) {
        const kind = site.owner?.kind;
        if (site.role !== "condition" || kind !== "when" && kind !== "while" && kind !== "map") return;
        const flaw = analysis.flawOf(site);
        if (!flaw) return;
        if (flaw.type !== "idle") {
          const isOnPurpose = flaw.type === "always" && analysis.readsOf(site).length === 0;
          if (isOnPurpose && kind === "while") return;
          const message2 = `The condition ${flaw.type} holds, ${OUTCOMES[kind][flaw.type]}.`;
          return report({ at: site, message: message2, minor: isOnPurpose && kind === "map" || void 0 });
        }
        const { clause, operator, tested } = flaw;
        const part = shorten(printTree(clause));
        const goesOn = kind === "while" && operator === "or" && typeof tested === "string" && tested !== "";
        const idle = `The part ${part} changes nothing: the rest of the condition always decides.`;
        const message = goesOn ? `The loop goes on after ${shorten(tested)}. ${idle}` : idle;
        const isGuard = operator === "and" && (tested === "" || analysis.constantOf(site, clause) !== void 0);
        report({ at: site, message, minor: isGuard || void 0 });
      }
    });
  }
});

// elsewhere:src/analysis/fold.ts
var compareAtoms, fold, textOf, truthOf;
var init_fold = __esm({
  "elsewhere:src/analysis/fold.ts"() {
    ({ compareAtoms, fold, textOf, truthOf } = require("./analysis.js")["src/analysis/fold.ts"]());
  }
});

// elsewhere:src/xpath/tree.ts
var ancestorsOf, isCall, nodesIn, partsOf, withoutPrefix;
var init_tree = __esm({
  "elsewhere:src/xpath/tree.ts"() {
    ({ ancestorsOf, isCall, nodesIn, partsOf, withoutPrefix } = require("./reader.js")["src/xpath/tree.ts"]());
  }
});

// rules/date-format.ts
var MISTAKES, markersOf, date_format_default;
var init_date_format = __esm({
  "rules/date-format.ts"() {
    "use strict";
    init_fold();
    init_text();
    init_rule();
    init_tree();
    MISTAKES = [
      [
        /(?<![Hhs])(?:(?<=[YD])m(?!s)|m(?=[YD]))/,
        "has minutes, [m], where the month belongs",
        "Write [M01] for the month."
      ],
      [/[Hh]M(?![YD])/, "has the month, [M], where minutes belong", "Write [m01] for minutes."]
    ];
    markersOf = (picture) => Array.from(picture.replaceAll("[[", "").matchAll(/\[ ?([A-Za-z])/g), ([, letter]) => letter).join("");
    date_format_default = defineRule({
      id: "date-format",
      level: "warn",
      description: "A date picture has 12-hour time without AM or PM, or mixes up minutes and month.",
      remedy: "Write [H01] for the hours from 00 to 23, or add [P].",
      value(site, { analysis, report }) {
        if (!site.value.includes("format-")) return;
        const pictures = nodesIn(site.tree()).flatMap(({ node }) => {
          const picture = node.type === "call" && isCall(node, /^format-(?:date|dateTime|time)$/) && node.arguments[1];
          return picture && textOf(analysis.constantOf(site, picture)) || [];
        });
        const hasHalfDay = pictures.some((picture) => markersOf(picture).includes("P"));
        for (const evidence of new Set(pictures)) {
          const [markers, picture] = [markersOf(evidence), `The picture ${shorten(evidence)}`];
          const [, fault, remedy] = MISTAKES.find(([pattern]) => pattern.test(markers)) ?? [];
          if (fault) report({ at: site, evidence, message: `${picture} ${fault}.`, remedy });
          else if (markers.includes("h") && !markers.includes("H") && !hasHalfDay) {
            report({ at: site, evidence, message: `${picture} has no AM or PM, so 01:00 and 13:00 give the same text.` });
          }
        }
      }
    });
  }
});

// src/lint/report-notices.ts
function reportNotices({ model, report }, kind, atMost) {
  for (const notice of model.notices()) {
    if (notice.kind !== kind) continue;
    const { text, step, integration } = notice;
    const evidence = text.replace(/\d+/g, "#");
    report({
      at: step ?? integration,
      message: `${text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())}.`,
      evidence,
      atMost
    });
  }
}
var init_report_notices = __esm({
  "src/lint/report-notices.ts"() {
    "use strict";
  }
});

// rules/designer-errors.ts
var designer_errors_default;
var init_designer_errors = __esm({
  "rules/designer-errors.ts"() {
    "use strict";
    init_report_notices();
    init_rule();
    designer_errors_default = defineRule({
      id: "designer-errors",
      level: "error",
      description: "The designer itself marked the integration as faulty or incomplete.",
      remedy: "Open the integration in the designer, clear its errors, and export again.",
      export(context) {
        reportNotices(context, "designer-error");
      }
    });
  }
});

// rules/empty-map.ts
var BUILT_IN_FIELD, empty_map_default;
var init_empty_map = __esm({
  "rules/empty-map.ts"() {
    "use strict";
    init_steps();
    init_rule();
    BUILT_IN_FIELD = /(?:^|\/)(?:ConnectivityProperties|HTTPHeaders|StandardHttpHeaders)\b/i;
    empty_map_default = defineRule({
      id: "empty-map",
      level: "info",
      description: "A map fills no field of a request that has fields.",
      remedy: "Open the map and fill the fields that the target needs.",
      map({ step, siblings, path }, { analysis, model, report }) {
        if (step.fields?.length || step.xslt?.length || step.files) return;
        const target = siblings[Number(path.at(-1)) + 1];
        if (!isKind(target, "invoke") || target.invoke !== step.map) return;
        const fields = Object.keys(model.shapesOf(target)?.request ?? target.request ?? {});
        if (fields.some((field) => !BUILT_IN_FIELD.test(field)) && analysis.isComplete) {
          report({ at: step, message: `The map fills no field, so ${step.map} gets an empty request.` });
        }
      }
    });
  }
});

// rules/endless-loop.ts
var CHANGING, endless_loop_default;
var init_endless_loop = __esm({
  "rules/endless-loop.ts"() {
    "use strict";
    init_fold();
    init_text();
    init_steps();
    init_rule();
    init_tree();
    CHANGING = /current-|[dD]ate|[tT]ime|lookupValue|random|guid|^ext:|^ora:/;
    endless_loop_default = defineRule({
      id: "endless-loop",
      level: "error",
      description: "A while loop changes nothing that could make its condition false.",
      remedy: "Add an Assign action inside the loop that updates a variable of the condition.",
      while({ step, parents }, { analysis, report }) {
        const condition = analysis.valueAt(step, "condition");
        if (!condition || nodesIn(condition.tree()).some(({ node }) => node.type === "call" && CHANGING.test(node.name)))
          return;
        const reads = analysis.readsOf(condition);
        if (reads.length === 0 && !truthOf(analysis.constantOf(condition))) return;
        if (withDescendants(step).some((inner) => isKind(inner, "stop", "throw", "rethrow", "reply", "fault-return")))
          return;
        const body = parents.find((parent) => isKind(parent, "parallel")) ?? step;
        const writesIn = ({ writes }) => writes.filter((write) => write.step?.parents.includes(body));
        const changesBySelf = ({ name, kind }) => kind === "fault" || kind === "supplied" && name !== "selfProperties" || Object.hasOwn(step.reads ?? {}, `$${name}`);
        const variables = [...new Set(reads.flatMap((read2) => analysis.variableOf(read2) ?? []))];
        if (variables.some(changesBySelf) || !analysis.isComplete) return;
        const [counter, ...others] = variables.filter((variable) => writesIn(variable).length > 0);
        if (!counter) {
          const names = new Set(reads.flatMap(({ head, local }) => head && !local ? `$${head.name}` : []));
          const subject = [...names].join(" or ") || "its condition";
          return report({
            at: condition,
            message: `Nothing in the loop changes ${subject}, so once it starts it never ends.`
          });
        }
        const values = writesIn(counter).map(
          ({ value, isWhole }) => isWhole && value ? analysis.constantOf(value) : void 0
        );
        const goesOn = (value) => value && truthOf(analysis.constantOf(condition, void 0, /* @__PURE__ */ new Map([[counter, value]])));
        if (others.length > 0 || !values.every(goesOn)) return;
        const shown = shorten([...new Set(values.map((value) => JSON.stringify(value[0] ?? "")))].join(" or "));
        const message = `The loop only ever sets $${counter.name} to ${shown}, which keeps its condition true, so it never ends.`;
        report({
          at: condition,
          message,
          atMost: "warn",
          remedy: "Compute the new value from the old one, as in $n + 1, or from a response."
        });
      }
    });
  }
});

// rules/expression-as-text.ts
var PATH, expression_as_text_default;
var init_expression_as_text = __esm({
  "rules/expression-as-text.ts"() {
    "use strict";
    init_text();
    init_rule();
    PATH = /\$([A-Za-z_][\w.-]{0,100})\/(\w{1,20}:)?[A-Za-z_@][\w./:@-]{0,300}/g;
    expression_as_text_default = defineRule({
      id: "expression-as-text",
      level: "warn",
      description: "A variable's path stands in quotes or in an e-mail's text, so it is sent as it stands.",
      remedy: "Take the path out of the quotes. In an e-mail, add a parameter for it and write {name} in the text.",
      value(site, { analysis, report }) {
        if (!site.value.includes("$")) return;
        for (const [path, name, prefix] of analysis.literalsIn(site).flatMap(({ text }) => [...text.matchAll(PATH)])) {
          const variable = analysis.variable(name);
          if (!variable && !prefix?.startsWith("ns") && !name.endsWith("FaultObject")) continue;
          if (variable && analysis.readsOf(site).some((read2) => analysis.variableOf(read2) === variable)) continue;
          const evidence = path.replace(/[.:/-]$/, "");
          report({ at: site, evidence, message: `The text ${shorten(evidence)} is sent as it stands, not its value.` });
        }
      }
    });
  }
});

// rules/first-page-only.ts
var FUSION_RESOURCE, PAGING, first_page_only_default;
var init_first_page_only = __esm({
  "rules/first-page-only.ts"() {
    "use strict";
    init_rule();
    FUSION_RESOURCE = /^GET .{0,300}(?:RestApi|RESTApi|CoreApi|Api)\/resources\//;
    PAGING = /\b(?:limit|offset)\b/;
    first_page_only_default = defineRule({
      id: "first-page-only",
      level: "info",
      description: "A loop goes through the first page of a Fusion REST collection, and nothing asks for more.",
      remedy: 'Call the resource in a While loop that raises "offset" until "hasMore" is false, or set "limit".',
      invoke({ step }, { analysis, report }) {
        const response = analysis.variable(step.invoke ?? "");
        if (!response || PAGING.test(step.endpoint ?? "")) return;
        const reads = response.uses.flatMap(({ read: read2 }) => read2 ?? []);
        const endsIn = (name) => reads.filter(({ target }) => name.test(target?.steps.at(-1)?.name ?? ""));
        const loop = endsIn(/^items$/).find(({ site, target }) => site.role === "loop" && target.steps.length <= 3);
        if (!loop || endsIn(/^(?:hasMore|totalResults)$/).length > 0) return;
        const { variable, steps } = loop.target;
        const hasMore = { variable, steps: steps.with(-1, { name: "hasMore" }), isExact: true };
        if (!FUSION_RESOURCE.test(step.endpoint ?? "") && !analysis.repeatsOf(hasMore)) return;
        const maps = analysis.variable(`${variable}_REQUEST`)?.writes.flatMap((write) => write.step?.kind === "map" ? write.step.step : []) ?? [];
        if (maps.flatMap(analysis.valuesOf).some(({ field, value }) => PAGING.test(field) || PAGING.test(value))) return;
        report({
          at: loop.site,
          message: `The loop sees only the first page of what ${variable} finds, which is usually 25 items.`
        });
      }
    });
  }
});

// rules/hardcoded-email.ts
var ADDRESS, hardcoded_email_default;
var init_hardcoded_email = __esm({
  "rules/hardcoded-email.ts"() {
    "use strict";
    init_patterns();
    init_rule();
    ADDRESS = /^[\w.%+'-]+@[\w-]+\.[\w.-]+$/;
    hardcoded_email_default = defineRule({
      id: "hardcoded-email",
      level: "warn",
      description: "A notification's recipient is typed into the integration.",
      remedy: "Read the address from a lookup or an integration property, so that a test run mails no real recipient.",
      options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
      notify({ step }, { analysis, options, report }) {
        const check4 = (at, sources, through = "") => {
          const words = sources.flatMap(analysis.literalsIn).flatMap(({ text }) => text.split(/[\s,;<>]/));
          const addresses = [...new Set(words)].filter((word) => ADDRESS.test(word) && !matchesAny(word, options.allow));
          const evidence = addresses.join(", ");
          if (evidence) report({ at, evidence, message: `The notification always goes to ${evidence}${through}.` });
        };
        for (const site of analysis.valuesOf(step)) {
          if (analysis.destinationsOf(site)[0]?.kind !== "recipient" || analysis.lookupsIn(site).length > 0) continue;
          check4(site, [site]);
          for (const variable of new Set(analysis.readsOf(site).map(analysis.variableOf))) {
            if (variable) check4(site, analysis.literalSourcesOf(variable) ?? [], `, through $${variable.name}`);
          }
        }
      }
    });
  }
});

// elsewhere:src/analysis/addresses.ts
var endpointsIn;
var init_addresses = __esm({
  "elsewhere:src/analysis/addresses.ts"() {
    ({ endpointsIn } = require("./analysis.js")["src/analysis/addresses.ts"]());
  }
});

// elsewhere:src/analysis/script-literals.ts
var scriptLiterals;
var init_script_literals = __esm({
  "elsewhere:src/analysis/script-literals.ts"() {
    ({ scriptLiterals } = require("./analysis.js")["src/analysis/script-literals.ts"]());
  }
});

// rules/hardcoded-endpoint.ts
function reportAll(found, { options, report }, details) {
  for (const { text, host, isDoubtful } of distinct(found, (endpoint) => endpoint.text)) {
    if (matchesAny(text, options.allow) || matchesAny(host, options.allow)) continue;
    const message = `The ${text.includes("://") ? "URL" : "host"} ${shorten(text)} is hard-coded.`;
    report({ message, evidence: text, atMost: isDoubtful ? "warn" : void 0, ...details });
  }
}
var hardcoded_endpoint_default;
var init_hardcoded_endpoint = __esm({
  "rules/hardcoded-endpoint.ts"() {
    "use strict";
    init_addresses();
    init_data();
    init_patterns();
    init_rule();
    init_script_literals();
    init_text();
    hardcoded_endpoint_default = defineRule({
      id: "hardcoded-endpoint",
      level: "error",
      description: "A URL, host or IP address is typed into the integration.",
      remedy: "Move the URL to the connection or a lookup.",
      options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
      value(site, context) {
        const found = context.analysis.literalsIn(site).flatMap(({ text, lead }) => endpointsIn(text, site.field, lead));
        const destinations = found.length > 0 ? context.analysis.destinationsOf(site) : [];
        if (destinations.length === 0 || destinations.some(({ kind }) => kind !== "e-mail"))
          reportAll(found, context, { at: site });
      },
      invoke({ step, path }, context) {
        if (step.adapter !== "rest" || /swagger|openapi|raml|catalog/i.test(step.settings?.connectionType ?? "")) return;
        const uri = step.endpoint?.replace(/^[A-Z]+ /, "") ?? "";
        const remedy = "Put the host in the connection's URL, and keep only the relative resource URI in the invoke.";
        reportAll(endpointsIn(uri), context, { at: [...path, "endpoint"], remedy });
      },
      export(context) {
        for (const { text, name, path } of scriptLiterals(context.flow)) {
          const found = endpointsIn(text, name).filter(({ isDoubtful }) => !isDoubtful);
          reportAll(found, context, { at: path, remedy: "Pass the URL to the function as an argument, from a lookup." });
        }
        const remedy = "After import, set the address of the target environment in the connection.";
        for (const [code, { properties = {} }] of Object.entries(context.flow.connections ?? {})) {
          for (const [name, value] of Object.entries(properties)) {
            const at = ["connections", code, "properties", name];
            reportAll(endpointsIn(value, name), context, { at, remedy, atMost: "warn" });
          }
        }
      }
    });
  }
});

// rules/hardcoded-id.ts
function check(text, at, { options, report }) {
  for (const id of new Set(text.match(ID))) {
    const kind = id.startsWith("ocid") ? "OCID" : "Fusion record id";
    const message = `The ${kind} ${shorten(id, 50)} is hard-coded, and differs between environments.`;
    if (!matchesAny(id, options.allow)) report({ at, message, evidence: id });
  }
}
var ID, hardcoded_id_default;
var init_hardcoded_id = __esm({
  "rules/hardcoded-id.ts"() {
    "use strict";
    init_patterns();
    init_rule();
    init_script_literals();
    init_text();
    ID = /(?<![\w.])300000\d{9}(?!\w)|\bocid1\.\w{1,60}\.\w{1,20}\.[\w-]{0,40}\.{1,2}[a-z\d]{16,}/g;
    hardcoded_id_default = defineRule({
      id: "hardcoded-id",
      level: "warn",
      description: "A Fusion record id or an OCID is typed into the integration.",
      remedy: "Move the id to a lookup or an integration property, or query it by name.",
      options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
      value(site, context) {
        if (!/300000|ocid1/.test(site.value)) return;
        const literals = context.analysis.literalsIn(site).map(({ text }) => text);
        check(literals.join(" "), site, context);
      },
      step({ step, path }, context) {
        if (step.sql) check(step.sql, [...path, "sql"], context);
        if (step.endpoint && step.adapter === "rest") check(step.endpoint, [...path, "endpoint"], context);
      },
      export(context) {
        for (const { text, path } of scriptLiterals(context.flow)) check(text, path, context);
      }
    });
  }
});

// elsewhere:src/secrets/lookup-cells.ts
var namedCells, namingColumnOf;
var init_lookup_cells = __esm({
  "elsewhere:src/secrets/lookup-cells.ts"() {
    ({ namedCells, namingColumnOf } = require("./reader.js")["src/secrets/lookup-cells.ts"]());
  }
});

// elsewhere:src/secrets/marker.ts
var MARKER, secretMarker, secretsIn;
var init_marker = __esm({
  "elsewhere:src/secrets/marker.ts"() {
    ({ MARKER, secretMarker, secretsIn } = require("./reader.js")["src/secrets/marker.ts"]());
  }
});

// rules/hardcoded-secret.ts
function rowAt(flow, path) {
  if (path[0] !== "lookups" || path[2] !== "rows") return void 0;
  const row = valueAt(flow, path.slice(0, 4));
  const column = namingColumnOf(row);
  return column === void 0 ? Object.values(row).find((cell) => cell && !cell.includes("<secret:")) : row[column];
}
function wordBefore(text, marker) {
  const start = text.indexOf(marker);
  const before = text.slice(Math.max(0, start - 80), start).replace(/^[^]*<secret:\w{8}>|^\w{0,8}>|^\w{0,6}:\w{8}>/, "");
  return before.match(/[a-z][\w-]*/gi)?.at(-1);
}
var SCHEMA_FILE, REPLACE, hardcoded_secret_default;
var init_hardcoded_secret = __esm({
  "rules/hardcoded-secret.ts"() {
    "use strict";
    init_data();
    init_text();
    init_rule();
    init_lookup_cells();
    init_marker();
    SCHEMA_FILE = /\.(?:xsd|wsdl|wadl)\b/;
    REPLACE = "Then replace the secret, since anyone who has this file can read it.";
    hardcoded_secret_default = defineRule({
      id: "hardcoded-secret",
      level: "error",
      description: "The export holds a password, a token or a private key.",
      remedy: `Keep it in the connection's security policy or in a vault. ${REPLACE}`,
      export({ flow, model, report }) {
        eachText(flow, (text, path, isKey) => {
          const isFile2 = !isKey && path.at(-2) === "files" && !SCHEMA_FILE.test(String(path.at(-1)));
          const content = isFile2 ? JSON.stringify(model.contentOf(text) ?? text) : text;
          if (!content.includes("<secret:")) return;
          const row = rowAt(flow, path);
          for (const evidence of new Set(secretsIn(content))) {
            const { isDoubtful, reaches } = model.aboutSecret?.(evidence) ?? {};
            const found = { at: [...path], evidence, subject: row ?? wordBefore(content, evidence) };
            if (isDoubtful) {
              const message = "A sentence stands where a password or secret would.";
              const remedy = "If it is a passphrase, keep it in a vault and replace it. Otherwise accept this finding.";
              report({ ...found, message, remedy, atMost: "warn" });
            } else if (path[0] === "connections" && path[2] === "attachments") {
              const remedy = `Export again without the attachment, and upload it in each environment. ${REPLACE}`;
              report({ ...found, message: "A private key or keystore is attached to the connection.", remedy });
            } else if (path.includes("samples")) {
              const remedy = `Put a made-up value such as "xxx" in the sample. ${REPLACE}`;
              report({ ...found, message: "A sample payload holds a password or token.", remedy });
            } else if (isFile2) {
              report({ ...found, message: `The file ${String(path.at(-1))} holds a password, token or key.` });
            } else {
              const where = row === void 0 ? "" : ` in the row ${shorten(row, 60)}`;
              const use = reaches ? `, and reaches ${shorten(reaches)}` : "";
              report({ ...found, message: `A password, token or key is hard-coded${where}${use}.` });
            }
          }
        });
      }
    });
  }
});

// rules/insecure-connection.ts
var WEB_ADAPTERS, insecure_connection_default;
var init_insecure_connection = __esm({
  "rules/insecure-connection.ts"() {
    "use strict";
    init_addresses();
    init_rule();
    WEB_ADAPTERS = ["rest", "soap"];
    insecure_connection_default = defineRule({
      id: "insecure-connection",
      level: "warn",
      description: "A connection uses plain HTTP or FTP, or a trigger has no security policy.",
      remedy: "Use an https:// address in the connection.",
      export({ flow, analysisOf: analysisOf2, report }) {
        const triggers = flow.integrations.flatMap((integration) => analysisOf2(integration).triggers);
        const triggering = new Set(triggers.map(({ connection }) => connection));
        for (const [code, { adapter = "", security, properties = {}, attachments }] of Object.entries(
          flow.connections ?? {}
        )) {
          const at = ["connections", code];
          for (const [name, value] of Object.entries(properties)) {
            const plain = endpointsIn(value, name).find(({ text }) => /^(?:http|ftp|ws):/i.test(text));
            if (plain) report({ at: [...at, "properties", name], message: `Traffic to ${plain.host} is not encrypted.` });
          }
          const hasCertificate = Object.keys({ ...properties, ...attachments }).some((name) => /ssl|ftps/i.test(name));
          if (adapter === "ftp" && /^(?:false|no)$/i.test(properties.UseSftp ?? "") && !hasCertificate) {
            const remedy = 'Set "SFTP Connection" to Yes in the connection.';
            report({ at: [...at, "properties", "UseSftp"], message: "The connection uses plain FTP.", remedy });
          }
          if (security === "NONE" && triggering.has(code) && WEB_ADAPTERS.includes(adapter)) {
            const remedy = "Choose a security policy in the connection, such as OAuth 2.0 or Basic Authentication.";
            report({
              at: [...at, "security"],
              message: "A trigger uses this connection, which has no security policy.",
              remedy
            });
          }
        }
      }
    });
  }
});

// rules/invoke-in-loop.ts
var invoke_in_loop_default;
var init_invoke_in_loop = __esm({
  "rules/invoke-in-loop.ts"() {
    "use strict";
    init_steps();
    init_rule();
    invoke_in_loop_default = defineRule({
      id: "invoke-in-loop",
      level: "info",
      description: "An invoke runs once for each item of a for-each.",
      remedy: "Where the other system has a batch operation, send all the items in one call.",
      invoke({ step, parents }, { report }) {
        const loop = parents.findLastIndex((parent) => kindOf(parent) === "for-each");
        if (loop < 0 || parents.slice(loop).some((parent) => kindOf(parent) === "catch")) return;
        report({ at: step, message: `This call is made for each item of ${labelOf(parents[loop])}.` });
      }
    });
  }
});

// elsewhere:src/estate/parts.ts
var contentOf, exactContentOf, partIn, sharedPartsOf;
var init_parts = __esm({
  "elsewhere:src/estate/parts.ts"() {
    ({ contentOf, exactContentOf, partIn, sharedPartsOf } = require("./estate.js")["src/estate/parts.ts"]());
  }
});

// rules/lookup-drift.ts
function lookupsOf(model) {
  const { project, integrations, parts } = narrowedTo("lookup", summaryOf(model));
  const lookups = sharedPartsOf(model.flow).filter(({ kind }) => kind === "lookup");
  return {
    project,
    integrations: integrations.map((integration) => ({ ...integration, uses: [] })),
    parts: parts.map((part, index) => ({ ...part, content: exactContentOf(lookups[index]) }))
  };
}
var lookup_drift_default;
var init_lookup_drift = __esm({
  "rules/lookup-drift.ts"() {
    "use strict";
    init_data();
    init_text();
    init_parts();
    init_summary();
    init_versions();
    init_rule();
    lookup_drift_default = defineRule({
      id: "lookup-drift",
      level: "warn",
      description: "Two exports carry the same lookup with different rows.",
      remedy: "Bring the lookup up to date in OIC, and export both again.",
      summarise: ({ model }) => lookupsOf(model),
      across(exports2, report) {
        const newest = /* @__PURE__ */ new Map();
        for (const { file, summary } of exports2) {
          for (const { code, version } of summary.integrations) {
            const key = `${summary.project} ${code}`;
            if (compareVersions(version, newest.get(key)?.version) >= 0) newest.set(key, { version, file });
          }
        }
        const current = new Set([...newest.values()].map(({ file }) => file));
        const copies = exports2.filter(({ file }) => current.has(file)).flatMap(({ file, summary }) => summary.parts.map((lookup) => ({ ...summary, ...lookup, file })));
        for (const sameName of groupBy(copies, ({ project, name }) => `${project} ${name}`).values()) {
          const [standard, ...strays] = [...groupBy(sameName, ({ content }) => content).values()].sort(
            (a, b) => b.length - a.length
          );
          const model = standard[0];
          const codes = new Set(model.integrations.map(({ code }) => code));
          for (const { file, name, rows = 0, integrations } of strays.flat()) {
            if (integrations.some(({ code }) => codes.has(code))) continue;
            const sizes = rows === model.rows ? "" : ` (${plural(rows, "row")} here, ${model.rows} there)`;
            report(file, { at: ["lookups", name], message: `The lookup ${name} has other rows in ${model.file}${sizes}.` });
          }
        }
      }
    });
  }
});

// rules/loop-reads-whole-list.ts
var loop_reads_whole_list_default;
var init_loop_reads_whole_list = __esm({
  "rules/loop-reads-whole-list.ts"() {
    "use strict";
    init_data();
    init_text();
    init_rule();
    loop_reads_whole_list_default = defineRule({
      id: "loop-reads-whole-list",
      level: "warn",
      description: "Inside a for-each, a field is read from the whole list and not from the current item.",
      remedy: "Pick the field under the loop's current element, in place of the one under the list.",
      step({ step }, { analysis, report }) {
        const strays = analysis.valuesOf(step).flatMap(analysis.readsPastLoop);
        for (const [first, ...others] of groupBy(strays, ({ loop }) => loop.over).values()) {
          const { read: read2, item, field, isCompared } = first;
          const own = field && `'s ${field}`;
          const does = isCompared ? `tests every "${item}" item${own}` : `reads the first "${item}" item${own}`;
          const more = others.length > 0 ? ` The step does so in ${plural(others.length, "more place")}.` : "";
          report({
            at: read2.site,
            message: `Every pass ${does}, not the current one${own && "'s"}.${more}`,
            evidence: item
          });
        }
      }
    });
  }
});

// rules/malformed-resource.ts
var malformed_resource_default;
var init_malformed_resource = __esm({
  "rules/malformed-resource.ts"() {
    "use strict";
    init_report_notices();
    init_rule();
    malformed_resource_default = defineRule({
      id: "malformed-resource",
      level: "error",
      description: "A file in the export cannot be parsed.",
      remedy: "Export the integration from OIC again, and do not edit the files inside.",
      export(context) {
        reportNotices(context, "malformed");
        reportNotices(context, "lenient", "warn");
      }
    });
  }
});

// elsewhere:src/flow/kinds.ts
var CHILD_KEYS, COMMON_KEYS, STEP_KINDS, kindsOf;
var init_kinds = __esm({
  "elsewhere:src/flow/kinds.ts"() {
    ({ CHILD_KEYS, COMMON_KEYS, STEP_KINDS, kindsOf } = require("./reader.js")["src/flow/kinds.ts"]());
  }
});

// rules/max-complexity.ts
var COUNT, isStep, depthOf, max_complexity_default;
var init_max_complexity = __esm({
  "rules/max-complexity.ts"() {
    "use strict";
    init_kinds();
    init_steps();
    init_rule();
    COUNT = { type: "integer", minimum: 1 };
    isStep = (kind) => STEP_KINDS[kind].role !== "branch";
    depthOf = ({ parents }) => parents.map(kindOf).filter((kind) => isStep(kind) && kind !== "trigger").length;
    max_complexity_default = defineRule({
      id: "max-complexity",
      level: "off",
      description: "An integration has more steps, or deeper nesting, than the team allows.",
      remedy: "Move a part of it to a child integration.",
      options: { schema: { steps: COUNT, nesting: COUNT }, defaults: { steps: 100, nesting: 5 } },
      integration(integration, { options, report, stepsOf }) {
        const steps = stepsOf(integration).filter(({ kind }) => isStep(kind));
        if (steps.length > options.steps) {
          report({
            at: integration,
            message: `The integration has ${steps.length} steps. The team allows ${options.steps}.`
          });
        }
        const deepest = steps.reduce((most, site) => Math.max(most, depthOf(site)), 0);
        if (deepest <= options.nesting) return;
        const at = steps.find((site) => depthOf(site) === deepest);
        report({ at, message: `Steps nest ${deepest} deep here. The team allows ${options.nesting}.` });
      }
    });
  }
});

// elsewhere:src/estate/calls.ts
var addressOf, callAt, isSuppliedByOracle, plainField;
var init_calls = __esm({
  "elsewhere:src/estate/calls.ts"() {
    ({ addressOf, callAt, isSuppliedByOracle, plainField } = require("./estate.js")["src/estate/calls.ts"]());
  }
});

// rules/missing-integration.ts
var missing_integration_default;
var init_missing_integration = __esm({
  "rules/missing-integration.ts"() {
    "use strict";
    init_data();
    init_calls();
    init_summary();
    init_rule();
    missing_integration_default = defineRule({
      id: "missing-integration",
      level: "warn",
      description: "An integration calls another within its project, and no export holds that one.",
      remedy: "Add the called integration to the project or its deployment and export again, or correct the call.",
      summarise: ({ model }) => narrowedTo("integration", summaryOf(model)),
      across(exports2, report) {
        const present = new Set(exports2.flatMap(({ summary }) => summary.integrations.map(({ code }) => code)));
        for (const { file, summary } of exports2) {
          for (const { uses } of summary.integrations) {
            const calls = uses.filter(({ withinProject }) => withinProject);
            for (const [code, [first]] of groupBy(calls, ({ name }) => name)) {
              if (present.has(code) || isSuppliedByOracle(code)) continue;
              const message = `It calls ${code} within its project, and no export holds that. The call fails wherever ${code} is not deployed.`;
              report(file, { at: first.path, message, evidence: code });
            }
          }
        }
      }
    });
  }
});

// rules/missing-resource.ts
var missing_resource_default;
var init_missing_resource = __esm({
  "rules/missing-resource.ts"() {
    "use strict";
    init_report_notices();
    init_rule();
    missing_resource_default = defineRule({
      id: "missing-resource",
      level: "error",
      description: "A step refers to a declaration or a file that the export lacks.",
      remedy: "Export the integration from OIC again, and commit the file as it comes.",
      export(context) {
        reportNotices(context, "missing");
      }
    });
  }
});

// rules/missing-tracking.ts
var hasPrimary, missing_tracking_default;
var init_missing_tracking = __esm({
  "rules/missing-tracking.ts"() {
    "use strict";
    init_steps();
    init_rule();
    hasPrimary = ({ tracking = [] }) => tracking.some(({ primary }) => primary);
    missing_tracking_default = defineRule({
      id: "missing-tracking",
      level: "warn",
      description: "An integration has no primary business identifier.",
      remedy: "Open Business Identifiers in the designer, and choose a primary field.",
      integration(integration, { analysis, report }) {
        const { triggers } = analysis;
        if (integration.style === "agent" || hasPrimary(integration) || !analysis.isComplete) return;
        const untracked = triggers.filter((trigger) => !hasPrimary(trigger) && kindOf(trigger) !== "subscribe");
        for (const trigger of untracked) {
          const message = "There is no primary business identifier, so a run cannot be found by its data.";
          report({ at: triggers.length > 1 ? trigger : integration, message });
        }
      }
    });
  }
});

// rules/naming.ts
function check2(kind, name, at, { options, report }) {
  const pattern = options.patterns[kind];
  if (pattern !== void 0 && !regexOf(pattern).test(name)) {
    report({ at, message: `The ${kind} name "${name}" does not match ${pattern}.`, evidence: name });
  } else if (options.defaultNames && DEFAULT_NAME.test(name)) {
    report({
      at,
      message: `"${name}" is the designer's default name.`,
      remedy: "Rename it after what it does.",
      evidence: name
    });
  }
}
var UNNAMED, KINDS, PATTERNS, DEFAULT_NAME, naming_default;
var init_naming = __esm({
  "rules/naming.ts"() {
    "use strict";
    init_kinds();
    init_steps();
    init_shared_parts();
    init_patterns();
    init_rule();
    UNNAMED = ["map", "reply", "fault-return", "stop", "rethrow", "schedule", "catch", "otherwise"];
    KINDS = [
      "integration",
      "connection",
      "lookup",
      "library",
      "variable",
      "when",
      "branch",
      ...kindsOf("trigger", "action")
    ];
    PATTERNS = Object.fromEntries(
      KINDS.filter((kind) => !UNNAMED.includes(kind)).map((kind) => [kind, { type: "string", format: "regex" }])
    );
    DEFAULT_NAME = /^(?:Route|Switch|Branch|Parallel|Scope|Assign(?:ments?)?|(?:Data)?Stitch|For_?Each|While|Logger|Log|Notification|Wait|Stage_?File|Note|Integration|Invoke|Trigger|JavaScript|Throw(?:New)?(?:Fault)?|Publish(?:Event)?)[ _]?\d+$/i;
    naming_default = defineRule({
      id: "naming",
      level: "off",
      description: "A name breaks the team's pattern, or is the designer's default.",
      remedy: "Rename it to follow the team's convention.",
      options: {
        schema: {
          patterns: { type: "object", additionalProperties: false, properties: PATTERNS },
          defaultNames: { type: "boolean" }
        },
        defaults: { patterns: {}, defaultNames: true }
      },
      export(context) {
        for (const { kind, code, path } of teamPartsOf(context.flow)) check2(kind, code, path, context);
      },
      integration(integration, context) {
        check2("integration", integration.integration, integration, context);
        for (const { step, kind } of context.stepsOf(integration)) {
          const name = UNNAMED.includes(kind) ? void 0 : nameOf(step);
          if (name !== void 0) check2(kind, name, step, context);
          else if (kind === "when" && context.options.defaultNames) {
            context.report({
              at: step,
              message: "The branch has no name of its own.",
              remedy: "Name it after its condition."
            });
          }
        }
        for (const { name, kind, path } of context.analysis.variables) {
          if (kind === "global" || kind === "assigned")
            check2("variable", name, kind === "global" ? path : path.slice(0, -1), context);
        }
      }
    });
  }
});

// rules/no-fault-handler.ts
var no_fault_handler_default;
var init_no_fault_handler = __esm({
  "rules/no-fault-handler.ts"() {
    "use strict";
    init_text();
    init_steps();
    init_rule();
    no_fault_handler_default = defineRule({
      id: "no-fault-handler",
      level: "info",
      description: "An integration invokes other systems and has no fault handler.",
      remedy: "Add steps to the global fault handler, or put the invokes in a scope with a handler.",
      integration(integration, { report, stepsOf }) {
        if (integration.style === "wired" || integration.style === "flat") return;
        const steps = stepsOf(integration);
        const invokes = steps.filter(({ kind }) => kind === "invoke").length;
        const onlyRethrows = ({ step }) => step.steps?.map(kindOf).join() === "rethrow";
        if (invokes === 0 || !steps.filter(({ kind }) => kind === "catch").every(onlyRethrows)) return;
        report({ at: integration, message: `The integration has ${plural(invokes, "invoke")} and no fault handler.` });
      }
    });
  }
});

// elsewhere:src/base/spelling.ts
var isSlipFor, nearMatch;
var init_spelling = __esm({
  "elsewhere:src/base/spelling.ts"() {
    ({ isSlipFor, nearMatch } = require("./base.js")["src/base/spelling.ts"]());
  }
});

// rules/notification-parameter.ts
var notification_parameter_default;
var init_notification_parameter = __esm({
  "rules/notification-parameter.ts"() {
    "use strict";
    init_spelling();
    init_rule();
    notification_parameter_default = defineRule({
      id: "notification-parameter",
      level: "warn",
      description: "An e-mail's text and its parameters do not match.",
      remedy: "Correct the name in the text, or add the parameter to the notification.",
      notify({ step, path }, { analysis, report }) {
        if (!analysis.isComplete) return;
        const placeholders = analysis.placeholdersOf(step);
        const parameters = Object.keys(step.parameters ?? {});
        const unused = new Set(parameters.filter((name) => !placeholders.some((placeholder) => placeholder.name === name)));
        const lacking = placeholders.filter(({ name, isInCode }) => !isInCode && !parameters.includes(name));
        for (const { name, site } of new Map(lacking.toReversed().map((found) => [found.name, found])).values()) {
          const meant = nearMatch(name, [...unused]) ?? nearMatch(name, parameters);
          unused.delete(meant);
          const hint = meant === void 0 ? "" : ` Did you mean {${meant}}?`;
          report({
            at: site,
            evidence: `{${name}}`,
            message: `No parameter fills {${name}}, so the e-mail lacks that value.${hint}`
          });
        }
        for (const name of [...unused].filter((own) => !/attach|^[A-Z]+_PARAM_\d+$/i.test(own))) {
          const remedy = `Put {${name}} in the text, or delete the parameter.`;
          report({
            at: [...path, "parameters", name],
            message: `The e-mail never shows the parameter ${name}.`,
            remedy,
            minor: true
          });
        }
      }
    });
  }
});

// rules/padded-field-name.ts
function fieldNamesIn(text, section, isKey) {
  if (section === "samples") return [...text.matchAll(JSON_KEY)].map(([, key]) => key);
  if (isKey && (section === "request" || section === "response")) return text.replaceAll("[]", "").split("/");
  return text.includes(SPACE) ? (text.match(/[\p{L}\p{N}_.-]+/gu) ?? []).filter((name) => name.includes(SPACE)) : [];
}
var SPACE, JSON_KEY, padded_field_name_default;
var init_padded_field_name = __esm({
  "rules/padded-field-name.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_rule();
    SPACE = "_0x737063_";
    JSON_KEY = /^ *"([^"\n]*)":/gm;
    padded_field_name_default = defineRule({
      id: "padded-field-name",
      level: "warn",
      description: "A field name starts or ends with a space.",
      remedy: "Remove the space from the sample payload in the endpoint's wizard, and map the field again.",
      integration(integration, { report, stepsOf }) {
        const reported = /* @__PURE__ */ new Set();
        for (const { step, path } of stepsOf(integration)) {
          eachText(ownContent(step), (text, inner, isKey) => {
            for (const name of fieldNamesIn(text, inner[0], isKey)) {
              const shown = name.replaceAll(SPACE, " ");
              if (shown === shown.trim() || reported.has(shown)) continue;
              reported.add(shown);
              const message = `The field name "${shown}" starts or ends with a space.`;
              report({ at: [...path, ...inner], evidence: name, message });
            }
          });
        }
      }
    });
  }
});

// rules/repacked-archive.ts
var repacked_archive_default;
var init_repacked_archive = __esm({
  "rules/repacked-archive.ts"() {
    "use strict";
    init_report_notices();
    init_rule();
    repacked_archive_default = defineRule({
      id: "repacked-archive",
      level: "warn",
      description: "The archive was edited or zipped again after export, so import may refuse it.",
      remedy: "Commit the file exactly as OIC exported it.",
      export(context) {
        reportNotices(context, "repacked");
      }
    });
  }
});

// rules/require-description.ts
var KINDS2, lacksOne, require_description_default;
var init_require_description = __esm({
  "rules/require-description.ts"() {
    "use strict";
    init_kinds();
    init_shared_parts();
    init_rule();
    KINDS2 = ["integration", ...Object.keys(PART_SECTIONS), "trigger", ...kindsOf("action")];
    lacksOne = ({ description }) => !description?.trim();
    require_description_default = defineRule({
      id: "require-description",
      level: "off",
      description: "An integration, or another thing that the team chooses, has no description.",
      remedy: "Say in its Description field what it is for.",
      options: { schema: { kinds: { type: "array", items: { enum: KINDS2 } } }, defaults: { kinds: ["integration"] } },
      export({ flow, options, report }) {
        for (const { kind, part, path } of teamPartsOf(flow)) {
          if (options.kinds.includes(kind) && lacksOne(part))
            report({ at: path, message: `The ${kind} has no description.` });
        }
      },
      integration(integration, { options, report }) {
        if (!options.kinds.includes("integration") || !lacksOne(integration)) return;
        report({ at: integration, message: "The integration has no description." });
      },
      step({ step, kind }, { options, report }) {
        if (options.kinds.includes(kind) && lacksOne(step))
          report({ at: step, message: `The ${kind} has no description.` });
      }
    });
  }
});

// elsewhere:src/analysis/data-flow.ts
var destinationsOf, isCarried, literalSourcesOf, sourcesOf;
var init_data_flow = __esm({
  "elsewhere:src/analysis/data-flow.ts"() {
    ({ destinationsOf, isCarried, literalSourcesOf, sourcesOf } = require("./analysis.js")["src/analysis/data-flow.ts"]());
  }
});

// elsewhere:src/secrets/recognise.ts
var MAY_NAME_SECRET, MENTIONS_SECRET, allWordsOf, isCredentialName, isSecretName, isSecretValue, isSentence, looksRandom, secretKindOf, usualName;
var init_recognise = __esm({
  "elsewhere:src/secrets/recognise.ts"() {
    ({ MAY_NAME_SECRET, MENTIONS_SECRET, allWordsOf, isCredentialName, isSecretName, isSecretValue, isSentence, looksRandom, secretKindOf, usualName } = require("./reader.js")["src/secrets/recognise.ts"]());
  }
});

// rules/secret-in-log.ts
function credentialIn(read2) {
  const name = read2.node.type === "variable" ? `$${read2.node.name}` : read2.target?.steps.at(-1)?.name;
  return name && isCredentialName(name) && isTakenWhole(read2) ? name : void 0;
}
function lookedUpCredential(site, analysis) {
  const calls = nodesIn(site.tree()).filter(({ node }) => isCall(node, /^lookupValue$/));
  return analysis.lookupsIn(site).find(({ key = "", column = "", rows }, index) => {
    const isMasked = rows?.some((row) => secretsIn(row[column] ?? "").length > 0);
    return isMasked && isCredentialName(key) && calls[index] && isTakenWhole(calls[index]);
  })?.key;
}
var OUTCOMES2, DISGUISES, isTakenWhole, secret_in_log_default;
var init_secret_in_log = __esm({
  "rules/secret-in-log.ts"() {
    "use strict";
    init_data_flow();
    init_rule();
    init_marker();
    init_recognise();
    init_tree();
    OUTCOMES2 = {
      log: "is written to the activity stream",
      "e-mail": "is sent in an e-mail",
      tracking: "is stored with every instance, as a business identifier"
    };
    DISGUISES = /^(?:substring|left|right)$|hash|sha\d|md5|encrypt|mask/i;
    isTakenWhole = (part) => isCarried(part) && !ancestorsOf(part).some((outer) => isCall(outer, DISGUISES));
    secret_in_log_default = defineRule({
      id: "secret-in-log",
      level: "warn",
      description: "A token or password reaches a logger, an e-mail or a business identifier.",
      remedy: "Take it out of the text. If the integration has run, replace the secret.",
      integration(_, { analysis, report }) {
        const leaks = /* @__PURE__ */ new Map();
        for (const site of analysis.values) {
          if (!MAY_NAME_SECRET.test(site.value)) continue;
          const name = analysis.readsOf(site).map(credentialIn).find(Boolean) ?? lookedUpCredential(site, analysis);
          for (const { site: at, kind, isCarried: isCarried2 } of name ? analysis.destinationsOf(site) : []) {
            const [from, to] = [site.owner?.step, at.owner?.step];
            const isReached = !from || !to || from === to || analysis.canRunAfter(from, to);
            const outcome = OUTCOMES2[kind];
            if (outcome && isCarried2 && isReached && !leaks.has(at)) leaks.set(at, { name, outcome });
          }
        }
        for (const [at, { name, outcome }] of leaks) report({ at, message: `The value of ${name} ${outcome}.` });
      }
    });
  }
});

// rules/swallowed-fault.ts
var PASSIVE, MOST_CALLS_ASIDE, swallowed_fault_default;
var init_swallowed_fault = __esm({
  "rules/swallowed-fault.ts"() {
    "use strict";
    init_steps();
    init_rule();
    PASSIVE = ["log", "note", "stop"];
    MOST_CALLS_ASIDE = 2;
    swallowed_fault_default = defineRule({
      id: "swallowed-fault",
      level: "warn",
      description: "A fault handler is empty or only logs, so the run ends as a success.",
      remedy: "End the handler with a Re-throw Fault action, or tell someone with a notification.",
      catch({ step, parents }, { analysis, report }) {
        const kinds = (step.steps ?? []).map(kindOf);
        if (!kinds.every((inner) => PASSIVE.includes(inner))) return;
        const does = kinds.includes("log") ? "only logs the fault" : "does nothing about the fault";
        const [scope, around] = [parents.at(-1), parents.slice(0, -1)];
        const calls = analysis.steps.filter((site) => site.kind === "invoke" || site.kind === "publish");
        const ownCalls = calls.filter((site) => site.parents.includes(scope)).length;
        const isOutermost = ownCalls === calls.length && !around.some((outer) => isKind(outer, "scope", "catch"));
        const isPerItem = around.some((outer) => isKind(outer, "for-each", "while", "stage-file"));
        const isAside = !isOutermost && ownCalls <= MOST_CALLS_ASIDE;
        if (scope && kinds.includes("log") && !kinds.includes("stop") && (isPerItem || isAside)) {
          report({ at: step, message: "The handler only logs the fault, and the flow goes on.", minor: true });
        } else report({ at: step, message: `The handler ${does}, so the run can end as a success.` });
      }
    });
  }
});

// rules/switch-without-otherwise.ts
var switch_without_otherwise_default;
var init_switch_without_otherwise = __esm({
  "rules/switch-without-otherwise.ts"() {
    "use strict";
    init_steps();
    init_rule();
    switch_without_otherwise_default = defineRule({
      id: "switch-without-otherwise",
      level: "off",
      description: "A switch has no Otherwise branch.",
      remedy: "Add an Otherwise branch that handles or reports the unexpected case.",
      switch({ step }, { report }) {
        if (!step.branches?.length || step.branches.some((branch) => kindOf(branch) === "otherwise")) return;
        report({
          at: step,
          message: "The switch has no Otherwise branch, so a case that no branch expects passes unnoticed."
        });
      }
    });
  }
});

// rules/too-many-stage-writes.ts
var too_many_stage_writes_default;
var init_too_many_stage_writes = __esm({
  "rules/too-many-stage-writes.ts"() {
    "use strict";
    init_rule();
    too_many_stage_writes_default = defineRule({
      id: "too-many-stage-writes",
      level: "warn",
      description: "An integration has so many stage-file writes that activation can fail.",
      remedy: "Combine the writes, or move some of them to a child integration.",
      options: { schema: { limit: { type: "integer", minimum: 1 } }, defaults: { limit: 25 } },
      integration(integration, { options, report, stepsOf }) {
        const writes = stepsOf(integration).filter(
          ({ kind, step }) => kind === "stage-file" && /^write/i.test(step.operation ?? "")
        );
        if (writes.length < options.limit) return;
        report({
          at: integration,
          message: `The integration has ${writes.length} stage-file writes. Keep them under ${options.limit}.`
        });
      }
    });
  }
});

// rules/unassigned-variable.ts
var unassigned_variable_default;
var init_unassigned_variable = __esm({
  "rules/unassigned-variable.ts"() {
    "use strict";
    init_rule();
    unassigned_variable_default = defineRule({
      id: "unassigned-variable",
      level: "warn",
      description: "A global variable is read, and nothing writes it.",
      remedy: "Set it with a Data Stitch action before it is read, or read the variable that holds the value.",
      integration(_, { analysis, report }) {
        for (const { name, kind, writes, uses } of analysis.isComplete ? analysis.variables : []) {
          if (kind !== "global" || writes.length > 0 || !uses[0] || uses.some(({ read: read2, step }) => !read2 && step)) continue;
          const at = uses.find(({ read: read2 }) => read2)?.read?.site;
          if (at)
            report({
              at,
              message: `Nothing ever sets $${name}, so it is empty wherever it is read.`,
              evidence: `$${name}`
            });
        }
      }
    });
  }
});

// rules/undefined-variable.ts
var undefined_variable_default;
var init_undefined_variable = __esm({
  "rules/undefined-variable.ts"() {
    "use strict";
    init_steps();
    init_rule();
    undefined_variable_default = defineRule({
      id: "undefined-variable",
      level: "error",
      description: "An expression reads a variable that nothing defines.",
      remedy: "Open the expression and pick an existing variable, or add the Assign action that defines it.",
      integration(integration, { analysis, report }) {
        if (integration.style === "wired" || !analysis.isComplete) return;
        const told = /* @__PURE__ */ new Set();
        for (const read2 of analysis.values.filter(({ value }) => value.includes("$")).flatMap(analysis.readsOf)) {
          if (!read2.head || read2.local || analysis.variableOf(read2)) continue;
          const { name } = read2.head;
          const inStep = `${read2.site.owner?.path.join()} ${name}`;
          if (told.has(inStep)) continue;
          told.add(inStep);
          const found = { at: read2.site, evidence: `$${name}` };
          const isDoubtful = analysis.steps.some(
            ({ step }) => isKind(step, "assign", "for-each", "scope") && nameOf(step) === name
          );
          if (analysis.isLeftOver(name))
            report({ ...found, message: `Only a step that is no part of the flow defines $${name}.`, atMost: "warn" });
          else report({ ...found, message: `Nothing defines $${name}.`, atMost: isDoubtful ? "warn" : void 0 });
        }
      }
    });
  }
});

// rules/unreachable-step.ts
function isClosing(step, next) {
  const isEnd = (end = {}) => ["stop", "rethrow", "reply"].includes(kindOf(end));
  return isEnd(step) || kindOf(step) === "note" || kindOf(step) === "map" && isEnd(next);
}
function checkSequence(steps, { analysis, report }) {
  const end = steps.findIndex(analysis.endsItsPath);
  const dead = end < 0 ? void 0 : steps.find((step, index) => index > end && !isClosing(step, steps[index + 1]));
  if (dead) report({ at: dead, message: `This step never runs, because it follows ${labelOf(steps[end])}.` });
}
var unreachable_step_default;
var init_unreachable_step = __esm({
  "rules/unreachable-step.ts"() {
    "use strict";
    init_steps();
    init_rule();
    unreachable_step_default = defineRule({
      id: "unreachable-step",
      level: "warn",
      description: "A step follows a stop or a throw, or a branch repeats an earlier condition.",
      remedy: "Delete the step, or move it before the step that ends the path.",
      integration(integration, context) {
        checkSequence(integration.steps, context);
      },
      step({ step }, context) {
        checkSequence(step.steps ?? [], context);
      },
      switch({ step }, context) {
        const conditions = /* @__PURE__ */ new Set();
        for (const branch of step.branches ?? []) {
          if (!branch.when) continue;
          const condition = JSON.stringify([branch.when, branch.namespaces, branch.reads]);
          const message = "This branch never runs, because an earlier one has the same condition.";
          if (conditions.has(condition))
            context.report({ at: branch, message, remedy: "Correct its condition, or delete it." });
          conditions.add(condition);
        }
      }
    });
  }
});

// elsewhere:src/flow/schema-validator.ts
var matchesFlowSchema;
var init_schema_validator = __esm({
  "elsewhere:src/flow/schema-validator.ts"() {
    ({ matchesFlowSchema } = require("./validator.js")["src/flow/schema-validator.ts"]());
  }
});

// src/flow/validate.ts
var validate_exports = {};
__export(validate_exports, {
  validateFlow: () => validateFlow
});
function validateFlow(flow) {
  if (matchesFlowSchema(flow)) return [];
  return [...groupBy(matchesFlowSchema.errors ?? [], (error) => error.instancePath)].map(([pointer, errors]) => {
    const keys = pointer.split("/").slice(1).map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    const path = keys.map((key, index) => Array.isArray(valueAt(flow, keys.slice(0, index))) ? Number(key) : key);
    return { path, message: explain(flow, path, errors) };
  });
}
function explain(flow, path, errors) {
  const last = errors.at(-1);
  const general = `${path.at(-1) ?? "The flow"} ${last.message}`;
  if (last.keyword === "minItems") {
    return path.at(-1) === "branches" ? noBranches(valueAt(flow, path.slice(0, -1))) : NO_TRIGGER;
  }
  const step = valueAt(flow, path);
  const isStep2 = typeof path.at(-1) === "number" && /^(?:steps|branches|on-fault)$/.test(String(path.at(-2)));
  if (!isStep2 || typeof step !== "object" || step === null) return general;
  const kind = kindOf(step);
  const isTrigger = STEP_KINDS[kind]?.role === "trigger";
  const extraKey = errors.map((error) => error.propertyName ?? error.params.additionalProperty).find(Boolean);
  if (kind === "unknown") return `The step type ${step.unknown} is not known`;
  if (path.length === 4 && path[2] === "steps" && path[3] === 0 && !isTrigger) return NO_TRIGGER;
  if (extraKey) return `${labelOf(step)} cannot have ${extraKey}`;
  if (errors.some((error) => error.params.missingProperty === "branches")) return noBranches(step);
  if (kind === "catch") return "A fault handler stands outside a scope";
  return `${labelOf(step)} cannot stand ${isTrigger ? "after the first step" : "here"}`;
}
function noBranches(step) {
  return `${labelOf(step)} has no branches`;
}
var NO_TRIGGER;
var init_validate = __esm({
  "src/flow/validate.ts"() {
    "use strict";
    init_data();
    init_kinds();
    init_schema_validator();
    init_steps();
    NO_TRIGGER = "The integration does not start with a trigger";
  }
});

// rules/unsupported-flow-shape.ts
var unsupported_flow_shape_default;
var init_unsupported_flow_shape = __esm({
  "rules/unsupported-flow-shape.ts"() {
    "use strict";
    init_validate();
    init_rule();
    unsupported_flow_shape_default = defineRule({
      id: "unsupported-flow-shape",
      level: "error",
      description: "The flow has a step or a structure that an orchestration cannot have.",
      remedy: "Open the integration in the designer, correct it, and export again. If it is right there, report this to iarlint.",
      export({ flow, report }) {
        for (const { path, message } of validateFlow(flow)) {
          report({ at: path, message: `${message.charAt(0).toUpperCase()}${message.slice(1).replace(/\.$/, "")}.` });
        }
      },
      integration(integration, { report }) {
        if (integration.style !== "wired") return;
        const message = "The integration has the basic routing or publish and subscribe style, which Oracle has deprecated.";
        report({ at: integration, message, remedy: "Rebuild it as an orchestration.", evidence: "wired", atMost: "warn" });
      }
    });
  }
});

// rules/unused-resourcegroup.ts
var unused_resourcegroup_default;
var init_unused_resourcegroup = __esm({
  "rules/unused-resourcegroup.ts"() {
    "use strict";
    init_steps();
    init_rule();
    init_text();
    unused_resourcegroup_default = defineRule({
      id: "unused-resourcegroup",
      level: "warn",
      description: "The export carries a resource group that no step uses.",
      remedy: 'Check that no step was lost. If it is only left-over work, accept it with "iarlint lint --update-ignore".',
      integration({ unused = [] }, { report }) {
        for (const step of unused) {
          const files = shorten(Object.keys(step.files ?? {}).join(", "));
          const message = kindOf(step) === "folder" ? `A resource group ${labelOf(step)} is not declared in project.xml${files && `. It holds ${files}`}.` : `The ${labelOf(step)} is declared, but is no part of the flow and never runs.`;
          report({ at: step, message });
        }
      }
    });
  }
});

// rules/unused-variable.ts
var NOUNS, unused_variable_default;
var init_unused_variable = __esm({
  "rules/unused-variable.ts"() {
    "use strict";
    init_spelling();
    init_rule();
    NOUNS = {
      property: "integration property",
      global: "global variable",
      "schedule parameter": "schedule parameter",
      assigned: "variable"
    };
    unused_variable_default = defineRule({
      id: "unused-variable",
      level: "warn",
      description: "Nothing reads a variable, an integration property or a schedule parameter.",
      remedy: "Delete it, or use it where it was meant to be used.",
      integration(_, { analysis, report }) {
        const variables = analysis.isComplete ? analysis.variables.filter(({ kind }) => NOUNS[kind]) : [];
        const read2 = variables.filter(({ uses }) => uses.length > 0);
        for (const { name, kind, path } of variables.filter(({ uses }) => uses.length === 0)) {
          const twin = read2.find((other) => isSlipFor(name, other.name));
          const isSetInVain = kind === "property" || kind === "schedule parameter";
          const why = twin ? `, but $${twin.name} is read. One of the two may be a slip` : isSetInVain ? ", so setting it changes nothing" : "";
          report({ at: path, message: `Nothing reads the ${NOUNS[kind]} ${name}${why}.`, minor: !why || void 0 });
        }
      }
    });
  }
});

// elsewhere:src/diff/diff.ts
var diffExports, isBundle;
var init_diff = __esm({
  "elsewhere:src/diff/diff.ts"() {
    ({ diffExports, isBundle } = require("./diff.js")["src/diff/diff.ts"]());
  }
});

// rules/version-not-bumped.ts
function only(integration, model) {
  return { ...model, flow: { format: model.flow.format, integrations: [integration] } };
}
var version_not_bumped_default;
var init_version_not_bumped = __esm({
  "rules/version-not-bumped.ts"() {
    "use strict";
    init_diff();
    init_rule();
    init_text();
    version_not_bumped_default = defineRule({
      id: "version-not-bumped",
      level: "off",
      description: "An integration's behaviour changed, and its version did not.",
      remedy: "Use Create new version in OIC before editing, and export that version.",
      change(integration, before, { model, report }) {
        if (integration.version === void 0 || integration.version !== before.integration.version) return;
        const { integrations } = diffExports(only(before.integration, before.model), only(integration, model));
        const changes = integrations.flatMap((diff) => diff.changes).filter(({ behaviour }) => behaviour);
        if (changes.length === 0) return;
        const labels = shorten([...new Set(changes.map(({ label }) => label))].join(", "));
        const message = `The behaviour changed (${labels}), but the version is still ${integration.version}.`;
        report({ at: integration, message, evidence: integration.version });
      }
    });
  }
});

// rules/wait-too-long.ts
var SYNCHRONOUS, SCHEDULED, ENDED, wait_too_long_default;
var init_wait_too_long = __esm({
  "rules/wait-too-long.ts"() {
    "use strict";
    init_fold();
    init_steps();
    init_rule();
    SYNCHRONOUS = { seconds: 300, text: "5 minutes for a synchronous integration" };
    SCHEDULED = { seconds: 21600, text: "6 hours for a scheduled integration" };
    ENDED = -Infinity;
    wait_too_long_default = defineRule({
      id: "wait-too-long",
      level: "error",
      description: "The waits on one path reach Oracle's time limit for a run.",
      remedy: "Shorten the waits, or move the rest of the work to an asynchronous integration or a later run.",
      integration(integration, { analysis, report }) {
        const secondsOf = (step) => {
          const seconds = analysis.valueAt(step, "seconds");
          return seconds && analysis.readsOf(seconds).length === 0 && Number(textOf(analysis.constantOf(seconds))) || 0;
        };
        const walk = (steps2, start, limit) => steps2.reduce((elapsed, step) => {
          const kind = kindOf(step);
          if (analysis.endsItsPath(step) || kind === "reply") return ENDED;
          const total = kind === "wait" ? elapsed + secondsOf(step) : walk(step.steps ?? [], elapsed, limit);
          if (kind === "wait" && total >= limit.seconds) {
            report({ at: step, message: `Waits on this path add up to ${total} seconds. The limit is ${limit.text}.` });
            return ENDED;
          }
          const branches = (step.branches ?? []).map((branch) => walk([branch], elapsed, limit));
          const isAlwaysEntered = kind === "scope" || kind === "catch" || !!step.branches?.some((branch) => kindOf(branch) === "otherwise");
          const canSkip = !isAlwaysEntered && ["switch", "while", "for-each"].includes(kind);
          const atFault = kindOf(step.steps?.at(-1) ?? {}) === "wait" ? elapsed : Math.max(elapsed, total);
          const handlers = (step["on-fault"] ?? []).map((handler) => walk([handler], atFault, limit));
          return Math.max(...branches.length > 0 ? branches : [total], ...handlers, canSkip ? elapsed : ENDED);
        }, start);
        const { steps, triggers } = analysis;
        if (!steps.some(({ kind }) => kind === "wait")) return;
        for (const trigger of triggers) {
          const isOperation = trigger.steps !== void 0;
          const replies = steps.some(
            ({ kind, parents }) => kind === "reply" && (!isOperation || parents.includes(trigger))
          );
          const limit = kindOf(trigger) === "schedule" ? SCHEDULED : replies && !trigger.exchange ? SYNCHRONOUS : void 0;
          if (limit)
            walk(
              [
                {
                  scope: null,
                  steps: trigger.steps ?? integration.steps,
                  "on-fault": isOperation ? [] : integration["on-fault"]
                }
              ],
              0,
              limit
            );
        }
      }
    });
  }
});

// rules/index.ts
var rules_exports = {};
__export(rules_exports, {
  BUILT_IN_RULES: () => BUILT_IN_RULES
});
var BUILT_IN_RULES;
var init_rules = __esm({
  "rules/index.ts"() {
    "use strict";
    init_allowed_adapters();
    init_breaking_contract();
    init_broken_lookup();
    init_call_cycle();
    init_constant_condition();
    init_date_format();
    init_designer_errors();
    init_empty_map();
    init_endless_loop();
    init_expression_as_text();
    init_first_page_only();
    init_hardcoded_email();
    init_hardcoded_endpoint();
    init_hardcoded_id();
    init_hardcoded_secret();
    init_insecure_connection();
    init_invoke_in_loop();
    init_lookup_drift();
    init_loop_reads_whole_list();
    init_malformed_resource();
    init_max_complexity();
    init_missing_integration();
    init_missing_resource();
    init_missing_tracking();
    init_naming();
    init_no_fault_handler();
    init_notification_parameter();
    init_padded_field_name();
    init_repacked_archive();
    init_require_description();
    init_secret_in_log();
    init_swallowed_fault();
    init_switch_without_otherwise();
    init_too_many_stage_writes();
    init_unassigned_variable();
    init_undefined_variable();
    init_unreachable_step();
    init_unsupported_flow_shape();
    init_unused_resourcegroup();
    init_unused_variable();
    init_version_not_bumped();
    init_wait_too_long();
    BUILT_IN_RULES = [
      hardcoded_endpoint_default,
      hardcoded_secret_default,
      hardcoded_email_default,
      hardcoded_id_default,
      insecure_connection_default,
      unused_resourcegroup_default,
      unsupported_flow_shape_default,
      missing_resource_default,
      malformed_resource_default,
      designer_errors_default,
      repacked_archive_default,
      broken_lookup_default,
      undefined_variable_default,
      endless_loop_default,
      wait_too_long_default,
      unreachable_step_default,
      unused_variable_default,
      empty_map_default,
      padded_field_name_default,
      swallowed_fault_default,
      no_fault_handler_default,
      invoke_in_loop_default,
      switch_without_otherwise_default,
      too_many_stage_writes_default,
      missing_tracking_default,
      constant_condition_default,
      loop_reads_whole_list_default,
      unassigned_variable_default,
      notification_parameter_default,
      expression_as_text_default,
      secret_in_log_default,
      date_format_default,
      first_page_only_default,
      call_cycle_default,
      lookup_drift_default,
      missing_integration_default,
      breaking_contract_default,
      version_not_bumped_default,
      naming_default,
      require_description_default,
      allowed_adapters_default,
      max_complexity_default
    ];
  }
});

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/platform/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/platform/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/platform/load-module.ts"]());
  }
});

// src/lint/config/check.ts
var check_exports = {};
__export(check_exports, {
  checkAgainst: () => checkAgainst,
  mistake: () => mistake,
  suggestion: () => suggestion
});
function isRegex(source) {
  try {
    return Boolean(regexOf(source));
  } catch {
    return false;
  }
}
function suggestion(word, choices) {
  return choices.length > 0 ? ` Did you mean "${(0, import_fastest_levenshtein.closest)(word, choices)}"?` : "";
}
function mistake(file, key, problem) {
  return new InputError(key ? `${key}: ${problem}` : problem, file);
}
function problemOf2({ keyword, params, data, parentSchema, message }) {
  switch (keyword) {
    case "additionalProperties": {
      const key = String(params.additionalProperty);
      const known = Object.keys(parentSchema?.properties ?? {});
      return `"${key}" is not a known key.${suggestion(key, known) || " There are no options here: remove it."}`;
    }
    case "enum": {
      const choices = params.allowedValues.map(String);
      const given = isMap(data) || Array.isArray(data) ? "this" : `"${String(data)}"`;
      return `${given} is not allowed.${suggestion(String(data), choices)} Use one of: ${choices.join(", ")}.`;
    }
    case "type": {
      if (parentSchema?.title) return `must be ${String(parentSchema.title)}.`;
      const types = [params.type].flat().map((type) => TYPE_NAMES[type] ?? `a ${type}`);
      return `must be ${types.join(" or ")}.`;
    }
    case "required":
      return `needs the key "${String(params.missingProperty)}".`;
    case "format":
      return `"${String(data)}" is not a valid regular expression.`;
    default:
      return `${message}.`;
  }
}
function checkAgainst(schema, data, file, key = "") {
  let validate;
  try {
    validate = ajv().compile(schema);
  } catch (error2) {
    throw mistake(file, key, `the rule's schema for its options is not valid JSON Schema (${messageOf(error2)}).`);
  }
  const errors = validate(data) ? [] : validate.errors ?? [];
  const error = errors.find(({ keyword }) => keyword === "additionalProperties") ?? errors[0];
  if (!error) return;
  const inner = error.instancePath.replace(/\/(\d+)(?=\/|$)/g, "[$1]").replaceAll("/", ".");
  throw mistake(file, `${key}${inner}`.replace(/^\./, ""), problemOf2(error));
}
var import_fastest_levenshtein, ajv, TYPE_NAMES;
var init_check = __esm({
  "src/lint/config/check.ts"() {
    "use strict";
    import_fastest_levenshtein = require("fastest-levenshtein");
    init_data();
    init_errors();
    init_load_module();
    init_patterns();
    ajv = once(() => {
      const { Ajv } = loadModule("ajv");
      return new Ajv({
        allErrors: true,
        verbose: true,
        strict: false,
        validateSchema: false,
        meta: false,
        formats: { regex: isRegex }
      });
    });
    TYPE_NAMES = {
      string: "text",
      array: "a list",
      object: "a set of keys and values",
      integer: "a whole number",
      boolean: "true or false"
    };
  }
});

// src/lint/config/config.ts
function configOf(rules, layers) {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  return {
    rules,
    skipped: [],
    ignores: () => false,
    settingOf(id, file, integration) {
      const rule = byId.get(id);
      let setting = { level: rule?.level ?? "off", options: rule?.options?.defaults ?? {} };
      for (const { files, integrations, settings } of layers) {
        const own = settings.get(id);
        if (!own || files && (file === void 0 || !files(file))) continue;
        if (integrations && !(integration && matchesAny(integration, integrations))) continue;
        setting = { ...own, options: { ...setting.options, ...own.options } };
      }
      return setting;
    }
  };
}
function presetLayer(preset, builtIn) {
  const isChosen = preset !== PRESETS.get("recommended");
  return { settings: new Map(builtIn.map(({ id, level }) => [id, { level: preset(level), options: {}, isChosen }])) };
}
var STRICTER, PRESETS;
var init_config = __esm({
  "src/lint/config/config.ts"() {
    "use strict";
    init_patterns();
    STRICTER = { off: "warn", info: "warn", warn: "error", error: "error" };
    PRESETS = /* @__PURE__ */ new Map([
      ["recommended", (level) => level],
      ["strict", (level) => STRICTER[level]]
    ]);
  }
});

// elsewhere:src/platform/paths.ts
var basename, dirname, join, relative, resolve, sep, urlOfPath;
var init_paths = __esm({
  "elsewhere:src/platform/paths.ts"() {
    ({ basename, dirname, join, relative, resolve, sep, urlOfPath } = require("./base.js")["src/platform/paths.ts"]());
  }
});

// schemas/config.schema.json
var config_schema_default;
var init_config_schema = __esm({
  "schemas/config.schema.json"() {
    config_schema_default = {
      $schema: "http://json-schema.org/draft-07/schema#",
      description: "The config of iarlint lint.",
      type: "object",
      additionalProperties: false,
      properties: {
        $schema: { type: "string" },
        extends: {
          description: "Presets (recommended, strict) and config files to build on. Later ones win.",
          $ref: "#/definitions/texts"
        },
        ignore: {
          description: "Exports that are not checked, as patterns like those of .gitignore.",
          $ref: "#/definitions/texts"
        },
        plugins: {
          description: "JavaScript modules that export a rule or a list of rules. A JavaScript config may list the rules themselves.",
          type: "array",
          items: { type: ["string", "object"] }
        },
        customRules: {
          description: "The team's own rules, by id.",
          type: "object",
          additionalProperties: { $ref: "#/definitions/customRule" }
        },
        rules: { $ref: "#/definitions/rules" },
        overrides: {
          description: "Other settings for some files or integrations. Later ones win.",
          type: "array",
          items: {
            type: "object",
            required: ["rules"],
            additionalProperties: false,
            properties: {
              files: { description: "Patterns like those of .gitignore.", $ref: "#/definitions/texts" },
              integrations: {
                description: "Integration codes, in which * stands for anything.",
                $ref: "#/definitions/texts"
              },
              rules: { $ref: "#/definitions/rules" }
            }
          }
        }
      },
      definitions: {
        level: { enum: ["off", "info", "warn", "error"] },
        texts: { type: ["string", "array"], minLength: 1, items: { type: "string", minLength: 1 } },
        rules: {
          description: `By rule id: a level, or a list of a level and the rule's options. "iarlint rules" lists the ids.`,
          type: "object",
          additionalProperties: {
            title: 'a level, or a list of a level and options, as in ["warn", {"allow": []}]',
            type: ["string", "array"],
            if: { type: "array" },
            then: { minItems: 1, maxItems: 2, items: [{ $ref: "#/definitions/level" }, { type: "object" }] },
            else: { $ref: "#/definitions/level" }
          }
        },
        selectable: {
          enum: [
            "step",
            "integration",
            "connection",
            "lookup",
            "library",
            "trigger",
            "schedule",
            "subscribe",
            "pick",
            "map",
            "invoke",
            "publish",
            "reply",
            "fault-return",
            "stop",
            "rethrow",
            "throw",
            "assign",
            "stitch",
            "switch",
            "for-each",
            "while",
            "parallel",
            "scope",
            "stage-file",
            "notify",
            "log",
            "wait",
            "javascript",
            "note",
            "agent",
            "template",
            "memory",
            "when",
            "otherwise",
            "branch",
            "catch"
          ]
        },
        customRule: {
          type: "object",
          required: ["select"],
          additionalProperties: false,
          properties: {
            select: {
              description: "What to check: kinds of step, step for all of them, or integration, connection, lookup or library.",
              if: { type: "array" },
              then: { minItems: 1, items: { $ref: "#/definitions/selectable" } },
              else: { $ref: "#/definitions/selectable" }
            },
            where: {
              description: "Narrows the selection: each field must match its regular expression.",
              type: "object",
              additionalProperties: { type: "string", format: "regex" }
            },
            field: {
              description: "The field to test, in which * stands for anything.",
              type: "string",
              minLength: 1
            },
            require: {
              description: "A regular expression that the field must match.",
              type: "string",
              format: "regex"
            },
            forbid: {
              description: "A regular expression that the field must not match.",
              type: "string",
              format: "regex"
            },
            level: { $ref: "#/definitions/level" },
            description: { type: "string" },
            message: { type: "string" },
            remedy: { type: "string" }
          }
        }
      }
    };
  }
});

// src/lint/config/config-file.ts
var config_file_exports = {};
__export(config_file_exports, {
  checkConfigFile: () => checkConfigFile,
  normalLevel: () => normalLevel
});
function normalLevel(level) {
  if (typeof level === "object" || level === void 0) return level;
  const word = String(level).trim().toLowerCase();
  return SYNONYMS.get(word) ?? word;
}
function mapValues(data, change) {
  return isMap(data) ? Object.fromEntries(Object.entries(data).map(([key, item]) => [key, change(item, key)])) : data;
}
function normalSetting(setting) {
  return Array.isArray(setting) ? [normalLevel(setting[0]), ...setting.slice(1)] : normalLevel(setting);
}
function normalised(data) {
  return mapValues(data, (value, key) => {
    if (value === null) return void 0;
    if (key === "rules") return mapValues(value, normalSetting);
    if (key === "overrides" && Array.isArray(value)) return value.map(normalised);
    if (key === "customRules") return mapValues(value, normalised);
    return key === "level" ? normalLevel(value) : value;
  });
}
function checkConfigFile(data, shown) {
  const content = normalised(data ?? {});
  checkAgainst(config_schema_default, content, shown);
  const file = content;
  for (const [id, rule] of Object.entries(file.customRules ?? {})) {
    if (rule.require === void 0 && rule.forbid === void 0) {
      throw mistake(shown, `customRules.${id}`, 'needs the key "require" or "forbid".');
    }
  }
  return file;
}
var SYNONYMS;
var init_config_file = __esm({
  "src/lint/config/config-file.ts"() {
    "use strict";
    init_config_schema();
    init_data();
    init_check();
    SYNONYMS = new Map(Object.entries({ 0: "off", false: "off", 1: "warn", warning: "warn", 2: "error" }));
  }
});

// src/lint/config/build.ts
var build_exports = {};
__export(build_exports, {
  buildConfig: () => buildConfig
});
function rulesOf(builtIn, gathered) {
  const rules = new Map(builtIn.map((rule) => [rule.id, rule]));
  for (const { shown, key, rule: given } of gathered.rules) {
    const rule = isMap(given) ? { ...given, level: normalLevel(given.level) } : given;
    checkAgainst(RULE_SCHEMA, rule, shown, key);
    if (![...VISITORS, ...KIND_VISITORS].some((name) => typeof rule[name] === "function")) {
      throw mistake(
        shown,
        key,
        `the rule "${rule.id}" checks nothing. Give it one of: ${VISITORS.join(", ")}, or a kind of step.`
      );
    }
    if (rules.has(rule.id)) throw mistake(shown, key, `there is already a rule "${rule.id}". Choose another id.`);
    rules.set(rule.id, rule);
  }
  return rules;
}
function pathMatcher(patterns, base, root) {
  const tests = patterns.map((given) => {
    const negated = given.startsWith("!");
    const pattern = given.slice(Number(negated)).replaceAll("\\", "/").replace(/\/$/, "");
    const rooted = pattern.includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
    const glob = rooted.replace(/[()]/g, "[$&]");
    return { negated, matches: (0, import_picomatch.default)([glob || "**", `${glob}/**`], { dot: true, nocase: true }) };
  });
  return (file) => {
    const fromBase = relative(base, resolve(root, file)).replaceAll("\\", "/");
    const path = fromBase.replace(/^(?:\.\.\/)+|^[a-z]:\//i, "outside/") || ".";
    return tests.findLast(({ matches }) => matches(path))?.negated === false;
  };
}
function buildConfig(builtIn, gathered, base, root) {
  const rules = rulesOf(builtIn, gathered);
  const settingsOf = (given, shown, key) => {
    const settings = /* @__PURE__ */ new Map();
    for (const [id, setting] of Object.entries(given)) {
      const rule = rules.get(id);
      if (!rule && gathered.skipped.length > 0) continue;
      if (!rule) throw mistake(shown, `${key}.${id}`, `there is no such rule.${suggestion(id, [...rules.keys()])}`);
      const [level, options] = typeof setting === "string" ? [setting] : setting;
      const schema = { type: "object", additionalProperties: false, properties: rule.options?.schema ?? {} };
      if (options) checkAgainst(schema, options, shown, `${key}.${id}`);
      settings.set(id, { level, options: options ?? {}, isChosen: true });
    }
    return settings;
  };
  const general = [];
  const overrides = [];
  const ignored = [];
  for (const part of gathered.parts) {
    if (!("content" in part)) {
      general.push(presetLayer(part.preset, builtIn));
      continue;
    }
    const { shown, content } = part;
    ignored.push(...listOf(content.ignore));
    general.push({ settings: settingsOf(content.rules ?? {}, shown, "rules") });
    content.overrides?.forEach(({ files, integrations, rules: given }, index) => {
      const key = `overrides[${index}]`;
      if (!files && !integrations) throw mistake(shown, key, 'needs the key "files" or "integrations".');
      overrides.push({
        files: files ? pathMatcher(listOf(files), base, root) : void 0,
        integrations: integrations ? listOf(integrations) : void 0,
        settings: settingsOf(given, shown, `${key}.rules`)
      });
    });
  }
  return {
    ...configOf([...rules.values()], [...general, ...overrides]),
    skipped: gathered.skipped,
    ignores: pathMatcher(ignored, base, root)
  };
}
var import_picomatch, VISITORS, KIND_VISITORS, RULE_SCHEMA;
var init_build = __esm({
  "src/lint/config/build.ts"() {
    "use strict";
    import_picomatch = __toESM(require("picomatch"));
    init_data();
    init_paths();
    init_kinds();
    init_patterns();
    init_check();
    init_config();
    init_config_file();
    VISITORS = ["export", "integration", "step", "value", "change", "summarise", "across"];
    KIND_VISITORS = kindsOf("trigger", "action", "branch", "other");
    RULE_SCHEMA = {
      type: "object",
      required: ["id", "level", "description"],
      additionalProperties: false,
      properties: {
        id: { type: "string", pattern: "^[\\w@][\\w@/.-]*$" },
        level: { enum: ["off", "info", "warn", "error"] },
        description: { type: "string" },
        remedy: { type: "string" },
        options: { type: "object", required: ["schema", "defaults"] },
        ...Object.fromEntries([...VISITORS, ...KIND_VISITORS].map((name) => [name, true]))
      }
    };
  }
});

// src/lint/config/in-memory.ts
var in_memory_exports = {};
__export(in_memory_exports, {
  configWith: () => configWith
});
async function configWith(rules, levels, options) {
  const ids = Object.keys({ ...levels, ...options });
  if (ids.length === 0) return configOf(rules, []);
  const [{ buildConfig: buildConfig2 }, { checkConfigFile: checkConfigFile2 }] = await Promise.all([Promise.resolve().then(() => (init_build(), build_exports)), Promise.resolve().then(() => (init_config_file(), config_file_exports))]);
  const levelOf = (id) => levels[id] ?? rules.find((rule) => rule.id === id)?.level ?? "off";
  const shown = "the options of lintExport";
  const content = checkConfigFile2(
    { rules: Object.fromEntries(ids.map((id) => [id, [levelOf(id), options[id] ?? {}]])) },
    shown
  );
  return buildConfig2(rules, { parts: [{ shown, content }], rules: [], skipped: [] }, ".", ".");
}
var init_in_memory = __esm({
  "src/lint/config/in-memory.ts"() {
    "use strict";
    init_config();
  }
});

// elsewhere:src/flow/identity.ts
var identityOf, projectCodeOf;
var init_identity = __esm({
  "elsewhere:src/flow/identity.ts"() {
    ({ identityOf, projectCodeOf } = require("./reader.js")["src/flow/identity.ts"]());
  }
});

// elsewhere:src/secrets/without-digests.ts
var digestRemover, flowToShare, withoutDigests;
var init_without_digests = __esm({
  "elsewhere:src/secrets/without-digests.ts"() {
    ({ digestRemover, flowToShare, withoutDigests } = require("./analysis.js")["src/secrets/without-digests.ts"]());
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./base.js")["src/base/digest.ts"]());
  }
});

// src/lint/fingerprints.ts
var fingerprints_exports = {};
__export(fingerprints_exports, {
  PRIVATE_IDENTITIES: () => PRIVATE_IDENTITIES,
  fingerprinter: () => fingerprinter,
  privateFingerprintOf: () => privateFingerprintOf
});
function fingerprinter() {
  const repeats = /* @__PURE__ */ new Map();
  return (parts, version, ruleFailed) => {
    const identity = JSON.stringify(parts);
    const counter = `${version} ${identity}`;
    const repeat = repeats.get(counter) ?? 0;
    repeats.set(counter, repeat + 1);
    return digest(`${identity}${repeat}${ruleFailed ?? ""}`, 16);
  };
}
function privateFingerprintOf(finding) {
  return PRIVATE_IDENTITIES.get(finding)?.fingerprint ?? finding.fingerprint;
}
var PRIVATE_IDENTITIES;
var init_fingerprints = __esm({
  "src/lint/fingerprints.ts"() {
    "use strict";
    init_digest();
    PRIVATE_IDENTITIES = /* @__PURE__ */ new WeakMap();
  }
});

// elsewhere:src/flow/field-names.ts
var fieldAt;
var init_field_names = __esm({
  "elsewhere:src/flow/field-names.ts"() {
    ({ fieldAt } = require("./reader.js")["src/flow/field-names.ts"]());
  }
});

// src/lint/locate.ts
function pathFinder(flow) {
  const paths = new Map(allSteps(flow).map((site) => [site.step, site.path]));
  flow.integrations.forEach((integration, position) => paths.set(integration, ["integrations", position]));
  return (at) => {
    if (at === void 0 || Array.isArray(at)) return at ?? [];
    const path = paths.get(at) ?? at.path;
    if (!Array.isArray(path)) throw new Error('"at" is not a path, site, step or integration of this export');
    return path;
  };
}
function locate(flow, path) {
  const [section, name] = path;
  const part = valueAt(flow, path.slice(0, 2));
  if (section !== "integrations" || !isMap(part)) {
    const step = [PART_NAMES.get(String(section)) ?? section, name].join(" ").trim();
    const anchor = step.replace(/[ _]\d\d\.\d\d\.\d{4}/g, "");
    return { step, anchor, field: isMap(part) ? fieldAt({}, path.slice(2)) : "" };
  }
  const integration = part;
  const steps = [];
  let offset = 2;
  for (; STEP_LISTS.has(path[offset]); offset += 2) {
    const step = valueAt(steps.at(-1) ?? integration, path.slice(offset, offset + 2));
    if (!isMap(step) || offset + 1 >= path.length) break;
    steps.push(step);
  }
  const root = steps.length === 0 ? void 0 : { unused: "unused", "on-fault": "global fault handler" }[path[2]];
  const labels = steps.map(labelOf);
  const lastNamed = steps.findLastIndex((step) => nameOf(step) !== void 0 && kindOf(step) !== "catch");
  return {
    integration,
    step: (root ? [root, ...labels] : labels).join(" > "),
    anchor: (lastNamed < 0 ? labels.slice(-1) : labels.slice(lastNamed)).join(" > "),
    field: fieldAt(steps.at(-1) ?? integration, path.slice(offset))
  };
}
var PART_NAMES, STEP_LISTS;
var init_locate = __esm({
  "src/lint/locate.ts"() {
    "use strict";
    init_data();
    init_field_names();
    init_kinds();
    init_shared_parts();
    init_steps();
    PART_NAMES = new Map(Object.entries(PART_SECTIONS).map(([kind, section]) => [section, kind]));
    STEP_LISTS = /* @__PURE__ */ new Set([...CHILD_KEYS, "unused"]);
  }
});

// elsewhere:src/flow/yaml.ts
var yaml_exports = {};
__export(yaml_exports, {
  FLOW_HEADER: () => FLOW_HEADER,
  renderFlow: () => renderFlow,
  toYaml: () => toYaml
});
var FLOW_HEADER, renderFlow, toYaml;
var init_yaml = __esm({
  "elsewhere:src/flow/yaml.ts"() {
    ({ FLOW_HEADER, renderFlow, toYaml } = require("./reader.js")["src/flow/yaml.ts"]());
  }
});

// src/lint/findings-of.ts
function excerptOf(line, evidence = "") {
  const text = line.trim();
  if (text.length <= EXCERPT_LENGTH) return text;
  const start = Math.max(0, text.indexOf(evidence) - EXCERPT_LENGTH / 4);
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? "\u2026" : ""}${text.slice(start, end)}${end < text.length ? "\u2026" : ""}`;
}
function severityOf({ ruleFailed, minor, atMost }, { level, isChosen }) {
  if (ruleFailed || level === "off") return "error";
  if (minor && !isChosen) return "info";
  return level === "error" && atMost ? "warn" : level;
}
async function findingsOf(reports, { file, flow, config }, placement) {
  const sole = flow.integrations.length === 1 && !flow.project && !flow.package ? flow.integrations[0] : void 0;
  const remove = digestRemover([flow]);
  const [publicFingerprint, privateFingerprint] = [fingerprinter(), fingerprinter()];
  const found = [];
  for (const report of reports) {
    const { rule, path, message, evidence, subject, ruleFailed } = report;
    const { integration = sole, step, field, anchor } = locate(flow, path);
    const setting = config.settingOf(rule.id, file, integration?.integration);
    if (setting.level === "off" && !ruleFailed) continue;
    const identity = [rule.id, integration?.integration ?? identityOf(flow), anchor, field, evidence];
    const publicIdentity = (subject ? [...identity, subject] : identity).map((part) => part && remove(part));
    const finding = {
      rule: rule.id,
      severity: severityOf(report, setting),
      file,
      integration: integration?.integration ?? "",
      version: integration?.version ?? "",
      step: remove(step),
      field: remove(field),
      message: remove(message),
      remedy: remove(report.remedy ?? rule.remedy ?? ""),
      line: 1,
      excerpt: "",
      fingerprint: publicFingerprint(publicIdentity, integration?.version, ruleFailed),
      ...ruleFailed && { ruleFailed }
    };
    found.push({ finding, report, exact: privateFingerprint(identity, integration?.version, ruleFailed) });
  }
  let isAmongSecrets = false;
  if (found.length > 0 && !placement.withoutLines) {
    const { text, lineOf } = (await Promise.resolve().then(() => (init_yaml(), yaml_exports))).renderFlow(flow);
    isAmongSecrets = text.includes("<secret:");
    const lines = text.split("\n");
    const sidecar = placement.sidecarOf?.(text);
    for (const { finding, report } of found) {
      if (sidecar) finding.sidecar = sidecar;
      if (report.path.length === 0) continue;
      finding.line = lineOf(report.path, report.evidence);
      finding.excerpt = excerptOf(remove(lines[finding.line - 1] ?? ""), remove(report.evidence ?? ""));
    }
  }
  const findings = detached(found.map(({ finding }) => finding));
  found.forEach(({ report: { rule, path, evidence }, exact }, index) => {
    const identity = { fingerprint: exact, place: JSON.stringify([rule.id, path]), evidence, isAmongSecrets };
    PRIVATE_IDENTITIES.set(findings[index], detached(identity));
  });
  return findings;
}
var EXCERPT_LENGTH;
var init_findings_of = __esm({
  "src/lint/findings-of.ts"() {
    "use strict";
    init_data();
    init_identity();
    init_without_digests();
    init_fingerprints();
    init_locate();
    EXCERPT_LENGTH = 160;
  }
});

// elsewhere:src/analysis/analysis.ts
var analysisOf, referencesOf;
var init_analysis = __esm({
  "elsewhere:src/analysis/analysis.ts"() {
    ({ analysisOf, referencesOf } = require("./analysis.js")["src/analysis/analysis.ts"]());
  }
});

// src/lint/run-rules.ts
function failureOf(rule, error) {
  return {
    rule,
    path: [],
    ruleFailed: true,
    message: `The rule failed, so it has not checked this export: ${messageOf(error)}`,
    remedy: "Report this to the author of the rule. Until it is mended, turn the rule off for this file."
  };
}
function finished(result) {
  if (!(result instanceof Promise)) return;
  result.catch(() => void 0);
  throw new Error("a visitor must not be async");
}
function runRules(visit) {
  const { file, model, config } = visit;
  const { flow } = model;
  const pathOf = pathFinder(flow);
  const reports = [];
  const summaries = /* @__PURE__ */ new Map();
  const run = (rule) => {
    const contextWith = (options) => ({
      flow,
      model,
      options,
      stepsOf: (integration) => analysisOf(integration, model).steps,
      valuesOf: (integration) => analysisOf(integration, model).values,
      analysisOf: (integration) => analysisOf(integration, model),
      report({ at, message, remedy, evidence, subject, atMost, minor }) {
        if (typeof message !== "string") throw new Error('a report needs a "message"');
        const path = [...pathOf(at)];
        reports.push({ rule, path, message, remedy, evidence: evidence?.toString(), subject, atMost, minor });
      }
    });
    const active = flow.integrations.map((integration) => ({ integration, ...config.settingOf(rule.id, file, integration.integration) })).filter(({ level }) => level !== "off");
    const forFile = config.settingOf(rule.id, file);
    if (forFile.level === "off" && active.length === 0) return;
    const whole = contextWith(flow.integrations.length === 1 && active[0] ? active[0].options : forFile.options);
    const summary = rule.summarise?.(whole);
    if (summary !== void 0) summaries.set(rule, detached(summary));
    if (visit.summaryOnly) return;
    finished(rule.export?.(whole));
    for (const { integration, options } of active) {
      const analysis = analysisOf(integration, model);
      const context = { ...contextWith(options), analysis };
      finished(rule.integration?.(integration, context));
      for (const site of analysis.steps) {
        finished(rule.step?.(site, context));
        finished(rule[site.kind]?.call(rule, site, context));
      }
      if (rule.value) analysis.values.forEach((site) => finished(rule.value(site, context)));
      const before = rule.change && visit.predecessorOf?.(integration);
      if (before) finished(rule.change?.(integration, before, context));
    }
  };
  for (const rule of config.rules) {
    try {
      run(rule);
    } catch (error) {
      reports.push(failureOf(rule, error));
    }
  }
  return { reports, summaries };
}
var init_run_rules = __esm({
  "src/lint/run-rules.ts"() {
    "use strict";
    init_analysis();
    init_data();
    init_errors();
    init_locate();
  }
});

// src/lint/engine.ts
var engine_exports = {};
__export(engine_exports, {
  lintExports: () => lintExports
});
async function lintExports(sources, options) {
  const { config, others = [], withoutLines } = options;
  const result = { findings: [], unreadable: [], files: [] };
  const summarised = new Map(config.rules.map((rule) => [rule, []]));
  const file = async (source, { flow }, reports) => {
    const sidecarOf = (text) => options.sidecarOf?.(source, text);
    const findings = await findingsOf(reports, { file: source.path, flow, config }, { withoutLines, sidecarOf });
    for (const finding of findings) result.findings.push(finding);
  };
  const check4 = async (source, summaryOnly) => {
    const model = source.read();
    const predecessorOf = (integration) => options.predecessorOf?.(source, integration);
    const { reports, summaries } = runRules({ file: source.path, model, config, summaryOnly, predecessorOf });
    for (const [rule, summary] of summaries) summarised.get(rule).push({ file: source.path, summary });
    if (summaryOnly) return;
    await file(source, model, reports);
    result.files.push(source.path);
  };
  const guarded = (source, work) => Promise.resolve().then(work).catch((error) => result.unreadable.push({ file: source.path, reason: reasonOf(error) }));
  for (const [done, source] of sources.entries()) {
    options.onProgress?.(done, sources.length);
    await guarded(source, () => check4(source, false));
  }
  if (sources.length > 0) for (const source of others) await check4(source, true).catch(() => void 0);
  const across = reportsAcross(summarised);
  for (const source of [...sources, ...others]) {
    const reports = across.get(source.path)?.map(({ report }) => report);
    if (reports) await guarded(source, () => file(source, source.read(), reports));
  }
  result.findings.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule));
  return result;
}
function reportsAcross(summarised) {
  const reports = [];
  for (const [rule, exports2] of summarised) {
    if (!exports2[0]) continue;
    exports2.sort((a, b) => compareText(a.file, b.file));
    try {
      rule.across?.(exports2, (file, { at = [], ...report }) => {
        reports.push({ file, report: { ...report, rule, path: at } });
      });
    } catch (error) {
      reports.push({ file: exports2[0].file, report: failureOf(rule, error) });
    }
  }
  return groupBy(reports, ({ file }) => file);
}
var init_engine = __esm({
  "src/lint/engine.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_findings_of();
    init_run_rules();
  }
});

// src/lint/finding.ts
var finding_exports = {};
__export(finding_exports, {
  SEVERITIES: () => SEVERITIES,
  countBySeverity: () => countBySeverity,
  errorsFirst: () => errorsFirst,
  placeOf: () => placeOf
});
function placeOf(finding) {
  return finding.sidecar ? { path: finding.sidecar, line: finding.line } : { path: finding.file, line: 1 };
}
function errorsFirst(findings) {
  return SEVERITIES.flatMap((level) => findings.filter(({ severity }) => severity === level));
}
function countBySeverity(findings) {
  const counts = { error: 0, warn: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}
var SEVERITIES;
var init_finding = __esm({
  "src/lint/finding.ts"() {
    "use strict";
    SEVERITIES = ["error", "warn", "info"];
  }
});

// elsewhere:src/secrets/narrow-models.ts
var NARROW_MODELS;
var init_narrow_models = __esm({
  "elsewhere:src/secrets/narrow-models.ts"() {
    ({ NARROW_MODELS } = require("./reader.js")["src/secrets/narrow-models.ts"]());
  }
});

// elsewhere:src/secrets/text.ts
var maskText, mayHoldSecret;
var init_text2 = __esm({
  "elsewhere:src/secrets/text.ts"() {
    ({ maskText, mayHoldSecret } = require("./reader.js")["src/secrets/text.ts"]());
  }
});

// src/lint/former-entries.ts
var former_entries_exports = {};
__export(former_entries_exports, {
  currentEntries: () => currentEntries,
  staleEntry: () => staleEntry
});
function withoutSecrets(entry) {
  const remove = digestRemover([]);
  const texts = ["step", "message"].flatMap(
    (key) => entry[key] === void 0 ? [] : [[key, remove(maskText(entry[key], () => "<secret>"))]]
  );
  return { ...entry, ...Object.fromEntries(texts) };
}
async function narrowFingerprints(source, findings, config) {
  const read2 = () => {
    const model = source.read();
    return NARROW_MODELS.get(model)?.() ?? model;
  };
  const former = await lintExports([{ path: source.path, read: read2 }], { config, withoutLines: true });
  const identities = former.findings.map((finding) => PRIVATE_IDENTITIES.get(finding));
  const unpaired = groupBy(identities, ({ place }) => place);
  const pairs = /* @__PURE__ */ new Map();
  for (const needsEvidence of [true, false]) {
    for (const finding of findings.filter((each) => !pairs.has(each))) {
      const { place, evidence } = PRIVATE_IDENTITIES.get(finding);
      const candidates = unpaired.get(place) ?? [];
      const index = candidates.findIndex((candidate) => !needsEvidence || candidate.evidence === evidence);
      if (index >= 0) pairs.set(finding, candidates.splice(index, 1)[0].fingerprint);
    }
  }
  const lineOf = (finding) => `${PRIVATE_IDENTITIES.get(finding).place} ${finding.line}`;
  const byLine = new Map([...pairs].map(([finding, fingerprint]) => [lineOf(finding), fingerprint]));
  return findings.flatMap((finding) => {
    const fingerprint = pairs.get(finding) ?? byLine.get(lineOf(finding));
    return fingerprint ? [[fingerprint, finding]] : [];
  });
}
async function currentEntries(stored, findings, sources, config) {
  const entries = stored.map(withoutSecrets);
  const [present, listed] = [findings, entries].map((list) => new Set(list.map(({ fingerprint }) => fingerprint)));
  if (entries.every(({ fingerprint }) => present.has(fingerprint))) return entries;
  const former = findings.map((finding) => [privateFingerprintOf(finding), finding]);
  const isOpen = (finding) => !listed.has(finding.fingerprint) && PRIVATE_IDENTITIES.get(finding).isAmongSecrets;
  const byFile = groupBy(findings, ({ file }) => file);
  for (const source of sources) {
    const own = byFile.get(source.path);
    if (own?.some(isOpen)) for (const pair of await narrowFingerprints(source, own, config)) former.push(pair);
  }
  const byFormer = groupBy(former, ([fingerprint]) => fingerprint);
  return entries.flatMap((entry) => {
    const matches = present.has(entry.fingerprint) ? void 0 : byFormer.get(entry.fingerprint);
    const fingerprints = new Set(matches?.map(([, { fingerprint }]) => fingerprint) ?? [entry.fingerprint]);
    return [...fingerprints].map((fingerprint) => ({ ...entry, fingerprint }));
  });
}
function staleEntry(entry) {
  const { rule, step, message } = entry;
  const isOfSecret = rule === "hardcoded-secret" || `${step} ${message}`.includes("<secret>");
  return isOfSecret ? { ...entry, fingerprint: "" } : entry;
}
var init_former_entries = __esm({
  "src/lint/former-entries.ts"() {
    "use strict";
    init_data();
    init_narrow_models();
    init_text2();
    init_without_digests();
    init_engine();
    init_fingerprints();
  }
});

// elsewhere:src/archive/text.ts
var decodeText, isBinary, isUtf16;
var init_text3 = __esm({
  "elsewhere:src/archive/text.ts"() {
    ({ decodeText, isBinary, isUtf16 } = require("./reader.js")["src/archive/text.ts"]());
  }
});

// elsewhere:src/platform/files.ts
var canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf;
var init_files = __esm({
  "elsewhere:src/platform/files.ts"() {
    ({ canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf } = require("./base.js")["src/platform/files.ts"]());
  }
});

// src/lint/config/data-file.ts
function readText(path, shown) {
  return naming(shown, () => decodeText(readFile(path)).text.replaceAll("\r", "\n"));
}
function syntaxError(shown, text, offset, cause) {
  const line = text.slice(0, offset).split("\n").length;
  const content = text.split("\n")[line - 1];
  const remedy = PASTED.find(([sign]) => sign.test(content))?.[1] ?? "Correct the file.";
  return new InputError(`line ${line}: ${cause}. ${remedy}`, shown);
}
async function parseJson(text, shown) {
  const { parse, printParseErrorCode } = await Promise.resolve().then(() => __toESM(require("jsonc-parser")));
  const errors = [];
  const data = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return data;
  const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
  const hint = cause.includes("Escape") ? "; write a backslash twice" : "";
  throw syntaxError(shown, text, errors[0].offset, `not valid JSON (${cause.toLowerCase()}${hint})`);
}
async function parseYaml(text, shown, schema = "core") {
  const document = (await Promise.resolve().then(() => __toESM(require("yaml")))).parseDocument(text, { schema, prettyErrors: false });
  const [error] = document.errors;
  if (error) throw syntaxError(shown, text, error.pos[0], `not valid YAML (${error.message})`);
  try {
    return document.toJS();
  } catch {
    throw new InputError('not valid YAML. Put quotes around a value that starts with "*".', shown);
  }
}
async function readDataFile(path, shown) {
  const text = readText(path, shown);
  if (/\.jsonc?$/i.test(path)) return parseJson(text, shown);
  if (/\.ya?ml$/i.test(path) || !/^[{/]/.test(text.trimStart())) return parseYaml(text, shown);
  return parseJson(text, shown).catch((error) => parseYaml(text, shown).catch(() => Promise.reject(error)));
}
var PASTED;
var init_data_file = __esm({
  "src/lint/config/data-file.ts"() {
    "use strict";
    init_text3();
    init_errors();
    init_files();
    PASTED = [
      [/^```/, "Remove the lines that start with ```."],
      [/[\u00a0\u2000-\u200b\u3000]/, "The line holds a no-break or other unusual space: type it again."],
      [/[“”‘’]/, "The line holds curly quotes: type straight ones."]
    ];
  }
});

// src/lint/ignore-file.ts
var ignore_file_exports = {};
__export(ignore_file_exports, {
  IGNORE_FILE: () => IGNORE_FILE,
  printIgnoreFile: () => printIgnoreFile,
  readIgnoreFile: () => readIgnoreFile,
  updatedEntries: () => updatedEntries
});
async function readIgnoreFile(path) {
  const data = await parseYaml(readText(path, IGNORE_FILE), IGNORE_FILE, "failsafe") || {};
  if (isMap(data) && data.version !== void 0 && data.version !== String(VERSION)) {
    throw new InputError(`is not in version ${VERSION} of the format. Upgrade iarlint.`, IGNORE_FILE);
  }
  if (isMap(data) && !data.findings) delete data.findings;
  (await Promise.resolve().then(() => (init_check(), check_exports))).checkAgainst(SCHEMA, data, IGNORE_FILE);
  return data.findings ?? [];
}
async function printIgnoreFile(entries) {
  const { toYaml: toYaml2 } = await Promise.resolve().then(() => (init_yaml(), yaml_exports));
  const order = ({ file, rule, integration, step, fingerprint }) => [file, rule, integration, step, fingerprint].join("\0");
  const findings = sortedBy(entries, order).map((entry) => ({ ...entry }));
  return HEADER + toYaml2({ version: VERSION, findings });
}
function updatedEntries(old, findings, keep) {
  const keyOf2 = ({ file, fingerprint }) => `${fingerprint} ${file}`;
  const explained = old.filter(({ reason }) => reason);
  const reasons = new Map(
    explained.flatMap((entry) => [entry.fingerprint, keyOf2(entry)].map((key) => [key, entry.reason]))
  );
  const entries = new Map(old.filter(keep).map((entry) => [keyOf2(entry), entry]));
  for (const finding of findings) {
    const { file, rule, integration, step, message, fingerprint } = finding;
    const reason = reasons.get(keyOf2(finding)) ?? reasons.get(fingerprint);
    const place = { integration: integration || void 0, step: step || void 0 };
    entries.set(keyOf2(finding), compact({ file, rule, ...place, message, fingerprint, reason }));
  }
  return [...entries.values()];
}
var IGNORE_FILE, VERSION, HEADER, TEXT, KEYS, SCHEMA;
var init_ignore_file = __esm({
  "src/lint/ignore-file.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_data_file();
    IGNORE_FILE = ".iarlint-ignore.yaml";
    VERSION = 1;
    HEADER = `# Findings that the team has accepted. "iarlint lint --update-ignore" rewrites this file.
# Add "reason:" to an entry to say why; reasons are kept, comments are not.
`;
    TEXT = { type: "string" };
    KEYS = ["file", "rule", "integration", "step", "message", "fingerprint", "reason"];
    SCHEMA = {
      type: "object",
      additionalProperties: false,
      properties: {
        version: TEXT,
        findings: {
          type: "array",
          items: {
            type: "object",
            required: ["fingerprint"],
            additionalProperties: false,
            properties: Object.fromEntries(KEYS.map((key) => [key, TEXT]))
          }
        }
      }
    };
  }
});

// src/lint/outcome.ts
var outcome_exports = {};
__export(outcome_exports, {
  onlyOfRules: () => onlyOfRules
});
async function onlyOfRules(outcome, ids) {
  const known = outcome.rules.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== void 0) {
    const hint = (await Promise.resolve().then(() => (init_check(), check_exports))).suggestion(unknown, known);
    throw new UserError(`--rule ${unknown} is not a rule.${hint} "iarlint rules" lists them.`);
  }
  return {
    ...outcome,
    findings: outcome.findings.filter(({ rule }) => ids.includes(rule)),
    staleIgnores: outcome.staleIgnores.filter(({ rule }) => ids.includes(rule))
  };
}
var init_outcome = __esm({
  "src/lint/outcome.ts"() {
    "use strict";
    init_errors();
  }
});

// elsewhere:src/flow/model.ts
var FLOW_FORMAT;
var init_model = __esm({
  "elsewhere:src/flow/model.ts"() {
    ({ FLOW_FORMAT } = require("./reader.js")["src/flow/model.ts"]());
  }
});

// elsewhere:src/secrets/mask.ts
var SecretMask;
var init_mask = __esm({
  "elsewhere:src/secrets/mask.ts"() {
    ({ SecretMask } = require("./reader.js")["src/secrets/mask.ts"]());
  }
});

// src/lint/small-flow.ts
var small_flow_exports = {};
__export(small_flow_exports, {
  modelOf: () => modelOf
});
function parsed(text) {
  const keepsType = (key) => key === "format" || key === "primary";
  try {
    return loadModule("yaml").parse(
      text,
      (key, value) => typeof value === "object" || keepsType(key) ? value : String(value)
    );
  } catch (error) {
    throw new UserError(`the flow is not valid YAML: ${messageOf(error)}`);
  }
}
function modelOf(given) {
  const data = typeof given === "string" ? parsed(given) : given;
  if (!Array.isArray(data) && !isMap(data))
    throw new UserError("a flow is a list of steps, an integration or a whole flow.");
  const own = Array.isArray(data) ? { steps: data } : data;
  const { integrations = [own], ...parts } = own.steps ? {} : own;
  const flow = {
    format: FLOW_FORMAT,
    integrations: (own.steps || own.integrations ? integrations : []).map((integration) => ({
      integration: "SAMPLE",
      version: "01.00.0000",
      steps: [],
      ...integration
    })),
    ...parts
  };
  const nothing = () => void 0;
  return {
    flow: new SecretMask().apply(flow),
    coverage: /* @__PURE__ */ new Map(),
    notices: () => [],
    builtInVariables: () => /* @__PURE__ */ new Set(["self", "selfProperties", "GlobalFaultObject", "CurrentFaultObject"]),
    shapesOf: nothing,
    contentOf: nothing,
    hintOf: nothing
  };
}
var init_small_flow = __esm({
  "src/lint/small-flow.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_model();
    init_load_module();
    init_mask();
  }
});

// src/lint/rule-tester.ts
var rule_tester_exports = {};
__export(rule_tester_exports, {
  testRule: () => testRule
});
function read(sample) {
  const given = typeof sample === "function" ? sample() : sample;
  return typeof given === "object" && "notices" in given ? given : modelOf(given);
}
function fits(finding, expected) {
  if (typeof expected === "string") return finding.message.includes(expected);
  return Object.entries(expected).every(([key, value]) => {
    const own = finding[key];
    return value instanceof RegExp ? value.test(String(own)) : key === "message" ? fits(finding, value) : own === value;
  });
}
async function check3(rule, { name, flow, others = [], before, options = {} }, expected) {
  const sources = [flow, ...others].map(read).map((model, index) => ({ path: `${index}.iar`, read: () => model }));
  const earlier = before && read(before);
  const tested = {
    ...rule,
    level: rule.level === "off" ? "warn" : rule.level,
    options: rule.options && { ...rule.options, defaults: { ...rule.options.defaults, ...options } }
  };
  const { findings, unreadable } = await lintExports(sources, {
    config: configOf([tested], []),
    predecessorOf(_, { integration: code }) {
      const integration = earlier ? earlier.flow.integrations.find((candidate) => candidate.integration === code) : void 0;
      return earlier && integration ? { model: earlier, integration } : void 0;
    }
  });
  const fault = unreadable[0]?.reason ?? findings.find(({ ruleFailed }) => ruleFailed)?.message;
  if (fault) throw new Error(`${rule.id}, ${name}: ${fault}`);
  if (findings.length === expected.length && findings.every((finding, index) => fits(finding, expected[index])))
    return;
  throw new Error(
    `${rule.id}, ${name}: expected ${JSON.stringify(expected, (_, value) => value instanceof RegExp ? String(value) : value, 2)}
but found ${JSON.stringify(findings, null, 2)}`
  );
}
async function testRule(rule, { reports = [], accepts = [] }, test) {
  const cases = [
    ...reports.map((given) => ({
      title: `reports ${given.name}`,
      run: () => check3(rule, given, listOf(given.findings ?? {}))
    })),
    ...accepts.map((given) => ({ title: `accepts ${given.name}`, run: () => check3(rule, given, []) }))
  ];
  for (const { title, run } of cases) {
    if (test) test(`${rule.id} ${title}`, run);
    else await run();
  }
}
var init_rule_tester = __esm({
  "src/lint/rule-tester.ts"() {
    "use strict";
    init_config();
    init_engine();
    init_patterns();
    init_small_flow();
  }
});

// src/report/findings/wording.ts
var wording_exports = {};
__export(wording_exports, {
  UNREADABLE: () => UNREADABLE,
  describe: () => describe,
  summaryOf: () => summaryOf2,
  whereOf: () => whereOf
});
function whereOf({ integration, step, field }) {
  return [integration, step, field].filter(Boolean).join(" > ");
}
function describe(finding) {
  const where = whereOf(finding);
  return `${where && `${where}: `}${finding.message} ${finding.remedy}`.trimEnd();
}
function summaryOf2({ findings, files, unreadable, ignored }) {
  const { error, warn, info } = countBySeverity(findings);
  const counts = [error && plural(error, "error"), warn && plural(warn, "warning"), info && `${info} info`];
  const sentences = [
    files.length === 0 && findings.length === 0 ? "No export was checked." : `${counts.filter(Boolean).join(", ") || "No findings"} in ${plural(files.length, "export")}.`,
    ignored > 0 && `The ignore file accepts ${plural(ignored, "finding")}.`,
    unreadable.length > 0 && `${plural(unreadable.length, "file")} could not be read.`
  ];
  return sentences.filter(Boolean).join(" ");
}
var UNREADABLE;
var init_wording = __esm({
  "src/report/findings/wording.ts"() {
    "use strict";
    init_text();
    init_finding();
    UNREADABLE = "unreadable-export";
  }
});

// src/report/findings/github.ts
var github_exports = {};
__export(github_exports, {
  annotationOf: () => annotationOf,
  githubReport: () => githubReport,
  unreadableAnnotationOf: () => unreadableAnnotationOf,
  workflowCommand: () => workflowCommand
});
function escapeData(text) {
  return printable(text.replaceAll("##[", "## [")).replaceAll("%", "%25").replaceAll("\n", "%0A");
}
function workflowCommand(name, properties, message) {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${escapeData(String(value)).replaceAll(":", "%3A").replaceAll(",", "%2C")}`
  );
  const text = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH - 1)}\u2026` : message;
  return `::${`${name} ${pairs.join(",")}`.trimEnd()}::${escapeData(text)}
`;
}
function annotationOf(finding) {
  const { path, line } = placeOf(finding);
  return workflowCommand(COMMANDS[finding.severity], { file: path, line, title: finding.rule }, describe(finding));
}
function unreadableAnnotationOf({ file, reason }) {
  return workflowCommand("error", { file, line: 1, title: UNREADABLE }, `${file}: ${reason}`);
}
function githubReport({ findings, unreadable }) {
  return [...unreadable.map(unreadableAnnotationOf), ...errorsFirst(findings).map(annotationOf)].join("");
}
var COMMANDS, MAX_MESSAGE_LENGTH;
var init_github = __esm({
  "src/report/findings/github.ts"() {
    "use strict";
    init_text();
    init_finding();
    init_wording();
    COMMANDS = { error: "error", warn: "warning", info: "notice" };
    MAX_MESSAGE_LENGTH = 4096;
  }
});

// src/report/findings/gitlab.ts
function gitlabReport({ findings, unreadable }) {
  const repeats = /* @__PURE__ */ new Map();
  const unique = (fingerprint) => {
    const count = (repeats.get(fingerprint) ?? 0) + 1;
    repeats.set(fingerprint, count);
    return count === 1 ? fingerprint : digest(`${fingerprint} ${count}`, 16);
  };
  return toJson([
    ...unreadable.map(({ file, reason }) => ({
      description: `${file}: ${reason}`,
      check_name: UNREADABLE,
      fingerprint: digest(file, 16),
      severity: "blocker",
      location: { path: file, lines: { begin: 1 } }
    })),
    ...findings.map((finding) => {
      const { path, line } = placeOf(finding);
      return {
        description: describe(finding),
        check_name: finding.rule,
        fingerprint: unique(finding.fingerprint),
        severity: SEVERITY[finding.severity],
        location: { path, lines: { begin: line } }
      };
    })
  ]);
}
var SEVERITY;
var init_gitlab = __esm({
  "src/report/findings/gitlab.ts"() {
    "use strict";
    init_digest();
    init_text();
    init_finding();
    init_wording();
    SEVERITY = { error: "major", warn: "minor", info: "info" };
  }
});

// src/report/findings/json.ts
function jsonReport({ findings, unreadable, staleIgnores, files, ignored }) {
  const summary = { exports: files.length, ...countBySeverity(findings), ignored };
  return toJson({ format: 1, findings, unreadable, staleIgnores, summary });
}
var init_json = __esm({
  "src/report/findings/json.ts"() {
    "use strict";
    init_text();
    init_finding();
  }
});

// elsewhere:src/report/escape.ts
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// src/report/findings/junit.ts
function caseOf(finding) {
  const { rule, severity, excerpt, fingerprint } = finding;
  const { path, line } = placeOf(finding);
  return {
    // Pipelines follow a test by its name from one run to the next, so each name is its own.
    name: [rule, whereOf(finding), `(${fingerprint.slice(0, 8)})`].filter(Boolean).join(" "),
    // A pipeline fails on any failed test, so only what fails the command is one.
    result: {
      element: severity === "error" ? "failure" : "skipped",
      message: `${severity}: ${describe(finding)}`,
      details: [`${path}:${line}`, excerpt, describe(finding)].filter(Boolean).join("\n")
    }
  };
}
function countsOf(cases) {
  const count = (element) => cases.filter(({ result }) => result?.element === element).length;
  return `tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}
function printCase(file, { name, result }) {
  const start = `    <testcase classname="${escapeXml(file.replaceAll(".", "_"))}" name="${escapeXml(name)}" time="0"`;
  if (!result) return `${start}/>
`;
  const { element, message, details } = result;
  return `${start}>
      <${element} message="${escapeXml(message)}">${escapeHtml(details)}</${element}>
    </testcase>
`;
}
function junitReport({ findings, unreadable, files }) {
  const suites = new Map(files.map((file) => [file, [{ name: "no findings" }]]));
  for (const [file, own] of groupBy(findings, (finding) => finding.file)) suites.set(file, own.map(caseOf));
  for (const { file, reason } of unreadable) {
    suites.set(file, [{ name: UNREADABLE, result: { element: "error", message: reason, details: reason } }]);
  }
  if (suites.size === 0) suites.set("iarlint", [{ name: "no exports to check" }]);
  const body = [...suites].map(
    ([file, cases]) => `  <testsuite name="${escapeXml(file)}" ${countsOf(cases)} time="0">
${cases.map((item) => printCase(file, item)).join("")}  </testsuite>
`
  );
  const all = [...suites.values()].flat();
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="iarlint" ${countsOf(all)}>
${body.join("")}</testsuites>
`;
}
var init_junit = __esm({
  "src/report/findings/junit.ts"() {
    "use strict";
    init_data();
    init_finding();
    init_escape();
    init_wording();
  }
});

// elsewhere:src/base/version.ts
var VERSION2;
var init_version = __esm({
  "elsewhere:src/base/version.ts"() {
    ({ VERSION: VERSION2 } = require("./main.js")["src/base/version.ts"]());
  }
});

// src/report/findings/sarif.ts
function physicalLocation(path, startLine) {
  return { artifactLocation: { uri: urlOfPath(path) }, region: { startLine } };
}
function messageWith(text) {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/[{}]/g, "$&$&") };
}
function sarifReport({ findings, unreadable, rules }) {
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const driver = {
    name: "iarlint",
    version: VERSION2,
    rules: rules.map(({ id, level, description, remedy }) => ({
      id,
      shortDescription: messageWith(description),
      fullDescription: messageWith(`${description} ${remedy ?? ""}`.trimEnd()),
      help: messageWith(`${remedy ?? description} Run "iarlint rules ${id}" to learn more.`),
      defaultConfiguration: level === "off" ? { enabled: false } : { level: LEVELS[level] }
    }))
  };
  const results = findings.map((finding) => {
    const { path, line } = placeOf(finding);
    const where = whereOf(finding);
    const fingerprint = `${finding.fingerprint}:1`;
    return {
      ruleId: finding.rule,
      ruleIndex: ruleIndexes.get(finding.rule),
      level: LEVELS[finding.severity],
      message: messageWith(describe(finding)),
      locations: [
        {
          physicalLocation: physicalLocation(path, line),
          ...where && { logicalLocations: [{ fullyQualifiedName: where }] }
        }
      ],
      // GitHub reads only the first. Other readers want a name of the tool's own.
      partialFingerprints: { primaryLocationLineHash: fingerprint, "iarlint/v1": fingerprint }
    };
  });
  const invocation = {
    executionSuccessful: unreadable.length === 0,
    toolExecutionNotifications: unreadable.map(({ file, reason }) => ({
      level: "error",
      message: messageWith(`${file}: ${reason}`),
      locations: [{ physicalLocation: physicalLocation(file, 1) }]
    }))
  };
  return toJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, invocations: [invocation], results }]
  });
}
var LEVELS;
var init_sarif = __esm({
  "src/report/findings/sarif.ts"() {
    "use strict";
    init_text();
    init_version();
    init_finding();
    init_paths();
    init_wording();
    LEVELS = { error: "error", warn: "warning", info: "note", off: "none" };
  }
});

// elsewhere:src/report/paint.ts
var paintFor;
var init_paint = __esm({
  "elsewhere:src/report/paint.ts"() {
    ({ paintFor } = require("./diff.js")["src/report/paint.ts"]());
  }
});

// src/report/findings/overview.ts
function commonestFirst(findings, key) {
  return [...groupBy(findings, key).values()].sort((a, b) => b.length - a.length);
}
function firstPlaces(findings, most) {
  const distinct2 = [...groupBy(findings, whereOf).values()].map(([first]) => first);
  return [.../* @__PURE__ */ new Set([...distinct2.slice(0, most), ...findings.slice(0, 2 * most)])].slice(0, most);
}
function briefPlaceOf(finding) {
  const steps = finding.step.split(" > ");
  const where = whereOf({ ...finding, step: (steps.length > 3 ? ["\u2026", ...steps.slice(-2)] : steps).join(" > ") });
  return printableLine(where ? `${finding.file}  in ${where}` : finding.file);
}
function entryLines(alike, level, { bold, dim }) {
  const { message, excerpt, sidecar, line } = alike[0];
  const count = alike.length > 1 ? `  ${alike.length} times in ${plural(exportsIn(alike), "export")}` : "";
  const shown = firstPlaces(alike, MOST_PLACES[level]);
  const places = shown.map(briefPlaceOf);
  if (shown.length < alike.length) places.push(`${places.pop()}  ${dim(`and ${alike.length - shown.length} more`)}`);
  if (level === "error" && alike.length === 1 && excerpt) {
    places.push(`${dim(`${printableLine(sidecar ?? "flow.yaml")}:${line} |`)} ${printableLine(excerpt)}`);
  }
  return [`  ${bold(printableLine(message))}${count}`, ...places.map((place) => `      ${place}`)];
}
function ruleLines(entries, most, level, paint) {
  const findings = entries.flat();
  const rule = printableLine(findings[0].rule);
  const label = (level === "error" ? paint.red : paint.yellow)(level.padEnd(5));
  const shown = [...groupBy(entries.slice(0, most), ([first]) => first.remedy)].flatMap(([remedy, alike]) => [
    ...alike.flatMap((entry) => entryLines(entry, level, paint)),
    ...remedy ? [`  To do: ${printableLine(remedy)}`] : []
  ]);
  const rest = entries.slice(most).flat().length;
  return [
    `${label}  ${paint.underline(rule)}: ${plural(findings.length, NOUNS2[level])} in ${plural(exportsIn(findings), "export")}`,
    ...shown,
    ...rest > 0 ? [paint.dim(`  ${rest} more: add --rule ${rule} to see them.`)] : [],
    ""
  ];
}
function levelLines(findings, level, paint) {
  const own = findings.filter(({ severity }) => severity === level);
  const rules = commonestFirst(own, ({ rule }) => rule).map(
    (ofRule) => commonestFirst(ofRule, ({ message, remedy }) => `${message}
${remedy}`)
  );
  const linesWith = (most2) => rules.flatMap((entries) => ruleLines(entries, most2, level, paint));
  let most = 1;
  while (rules.some(({ length }) => length > most) && linesWith(most + 1).length <= ROOM[level]) most++;
  return linesWith(most);
}
function tableLines({ findings, rules }, { bold }) {
  const worstOf = (own) => String(SEVERITIES.findIndex((level) => own.some(({ severity }) => severity === level)));
  const byRule = sortedBy(
    commonestFirst(findings, ({ rule }) => rule),
    worstOf
  );
  const rows = byRule.map((own) => {
    const [{ rule }, { error, warn, info }] = [own[0], countBySeverity(own)];
    const about = error + warn > 0 ? "" : rules.find(({ id }) => id === rule)?.description ?? "";
    return [printableLine(rule), ...[error, warn, info, exportsIn(own)].map((count) => String(count || "-")), about];
  });
  const head = ["Rule", "Errors", "Warnings", "Info", "Exports", ""];
  const width = Math.max(...[head, ...rows].map(([rule]) => rule.length));
  const lineOf = (cells) => cells.map((cell, at) => at === 0 ? cell.padEnd(width) : printableLine(cell).padStart(head[at].length)).join("  ").trimEnd();
  return [bold(lineOf(head)), ...rows.map(lineOf)];
}
function nextSteps(findings) {
  const worst = SEVERITIES.map((level) => findings.filter(({ severity: severity2 }) => severity2 === level)).find(
    ({ length }) => length > 0
  );
  const { rule, severity } = commonestFirst(worst, ({ rule: rule2 }) => rule2)[0][0];
  return [
    `Next:${severity === "error" ? " mend the errors, since they fail the run." : ""}`,
    `  Add --rule ${printableLine(rule)} to see that rule's findings in full, or --verbose to see all.`,
    `  Run "iarlint rules ${printableLine(rule)}" to learn why it matters.`,
    "  Add --update-ignore to accept today's findings, so that only new ones are reported."
  ];
}
function foldedFindings(findings, colour) {
  const lines = ["error", "warn"].flatMap((level) => levelLines(findings, level, paintFor(colour)));
  return lines.map((line) => `${line}
`).join("");
}
function overviewOf(outcome, colour) {
  return [
    ...tableLines(outcome, paintFor(colour)),
    "",
    summaryOf2(outcome),
    "",
    ...nextSteps(outcome.findings),
    ""
  ].join("\n");
}
var ROOM, MOST_PLACES, NOUNS2, exportsIn;
var init_overview = __esm({
  "src/report/findings/overview.ts"() {
    "use strict";
    init_data();
    init_text();
    init_finding();
    init_paint();
    init_wording();
    ROOM = { error: 300, warn: 110 };
    MOST_PLACES = { error: 3, warn: 2 };
    NOUNS2 = { error: "error", warn: "warning" };
    exportsIn = (findings) => new Set(findings.map(({ file }) => file)).size;
  }
});

// src/report/findings/text.ts
function areFew(findings) {
  if (findings.length > FEW) return false;
  const alike = [...groupBy(findings, ({ message }) => message).values()];
  return alike.every((copies) => new Set(copies.map(({ file }) => file)).size <= MOST_COPIES);
}
function inFull(findings, colour) {
  const { bold, cyan, dim, red, underline, yellow } = paintFor(colour);
  const paint = { error: red, warn: yellow, info: cyan };
  const block = (finding) => {
    const { severity, rule, message, remedy, excerpt, sidecar, line } = finding;
    const where = printableLine(whereOf(finding));
    const lines = [
      `  ${paint[severity](severity.padEnd(5))}  ${bold(printableLine(message))}  ${dim(printableLine(rule))}`,
      where && `${INDENT}in ${where}`,
      excerpt && `${INDENT}${dim(`${printableLine(sidecar ?? "flow.yaml")}:${line} |`)} ${printableLine(excerpt)}`,
      remedy && `${INDENT}${printableLine(remedy)}`
    ];
    return lines.filter(Boolean).join("\n");
  };
  const groups = [...groupBy(errorsFirst(findings), ({ file }) => file)].map(
    ([file, findings2]) => `${underline(printableLine(file))}
${findings2.map(block).join("\n\n")}

`
  );
  return groups.join("");
}
function textReport(outcome, { colour = false, isBrief } = {}) {
  const { findings } = outcome;
  if (!isBrief || areFew(findings)) {
    return withoutRunnerCommands(`${inFull(findings, colour)}${summaryOf2(outcome)}
`);
  }
  const weighty = findings.filter(({ severity }) => severity !== "info");
  const body = areFew(weighty) ? inFull(weighty, colour) : foldedFindings(weighty, colour);
  return withoutRunnerCommands(body + overviewOf(outcome, colour));
}
var INDENT, FEW, MOST_COPIES;
var init_text4 = __esm({
  "src/report/findings/text.ts"() {
    "use strict";
    init_data();
    init_text();
    init_finding();
    init_escape();
    init_paint();
    init_overview();
    init_wording();
    INDENT = " ".repeat(9);
    FEW = 10;
    MOST_COPIES = 5;
  }
});

// src/report/findings/formats.ts
var formats_exports = {};
__export(formats_exports, {
  FINDING_FORMATS: () => FINDING_FORMATS,
  formatFindings: () => formatFindings
});
function formatFindings(outcome, format, options) {
  return WRITERS[format](outcome, options);
}
var FINDING_FORMATS, WRITERS;
var init_formats = __esm({
  "src/report/findings/formats.ts"() {
    "use strict";
    init_github();
    init_gitlab();
    init_json();
    init_junit();
    init_sarif();
    init_text4();
    FINDING_FORMATS = ["text", "json", "sarif", "github", "gitlab", "junit"];
    WRITERS = {
      text: textReport,
      json: jsonReport,
      sarif: sarifReport,
      github: githubReport,
      gitlab: gitlabReport,
      junit: junitReport
    };
  }
});

// src/report/findings/html.ts
var html_exports = {};
__export(html_exports, {
  FINDINGS_STYLE: () => FINDINGS_STYLE,
  findingListHtml: () => findingListHtml,
  findingSections: () => findingSections,
  severityHtml: () => severityHtml
});
function severityHtml({ severity }, text = severity) {
  return `<span class="severity ${severity}">${escapeHtml(text)}</span>`;
}
function findingListHtml(findings, link = (_, __, html) => html) {
  const rank = ({ severity }) => SEVERITIES.indexOf(severity);
  const items = findings.toSorted((a, b) => rank(a) - rank(b)).map((finding) => {
    const { severity, message, rule, excerpt, line, remedy } = finding;
    const where = escapeHtml(whereOf(finding));
    const lines = [
      `${severityHtml(finding)} <b>${escapeHtml(message)}</b> <span class="note">${escapeHtml(rule)}</span>`,
      where && `in ${link(finding, "step", where)}`,
      excerpt && `${link(finding, "line", `flow.yaml:${line}`)} <code>${escapeHtml(excerpt)}</code>`,
      escapeHtml(remedy)
    ];
    return `<li class="${severity}">${lines.map((html) => html && `<p>${html}</p>`).join("")}</li>`;
  });
  return `<ul class="findings">${items.join("")}</ul>`;
}
function findingSections(outcome, link) {
  const failures = outcome.unreadable.map(
    ({ file, reason }) => `<p class="concerns">${escapeHtml(`${file}: ${reason}`)}</p>`
  );
  const notes = outcome.notes.map((note) => `<p class="note">${escapeHtml(note)}</p>`);
  return [
    `<p class="verdict">${escapeHtml(summaryOf2(outcome))}</p>${failures.join("")}${notes.join("")}`,
    ...Array.from(
      groupBy(outcome.findings, ({ file }) => file),
      ([file, findings]) => `<h2>${escapeHtml(file)}</h2>${findingListHtml(findings, link)}`
    )
  ];
}
var FINDINGS_STYLE;
var init_html = __esm({
  "src/report/findings/html.ts"() {
    "use strict";
    init_data();
    init_finding();
    init_escape();
    init_wording();
    FINDINGS_STYLE = `
.error { --tone: var(--red); --wash: var(--red-bg); }
.warn { --tone: var(--amber); --wash: var(--amber-bg); }
.info { --tone: var(--blue); --wash: var(--blue-bg); }
.severity { padding: 0 6px; border-radius: 9px; background: var(--wash); color: var(--tone); font-size: 11px;
  font-weight: 600; white-space: nowrap; }
.findings > li { max-width: 70rem; margin: 10px 0; padding: 2px 12px; border-left: 3px solid var(--tone); break-inside: avoid; }
.findings code { font: 12px ui-monospace, Consolas, monospace; white-space: pre-wrap; }
`;
  }
});

// src/report/findings/rule-help.ts
var rule_help_exports = {};
__export(rule_help_exports, {
  ruleHelp: () => ruleHelp,
  ruleList: () => ruleList
});
function ruleList(config) {
  const width = Math.max(...config.rules.map(({ id }) => id.length));
  const rows = config.rules.map(
    ({ id, description }) => `${id.padEnd(width)}  ${config.settingOf(id).level.padEnd(5)}  ${description}
`
  );
  return `${rows.join("")}
Run "iarlint rules <id>" for the reasons, examples and options of one rule.
`;
}
function sectionOf(manual, id) {
  const sections = manual.replaceAll("\r\n", "\n").split(/^(?=#{2,3} )/m);
  const section = sections.find((text) => text.startsWith(`### ${id}
`));
  return section?.slice(section.indexOf("\n")).split(/^```.*\n/m).map((piece, index) => index % 2 ? piece.replace(/^(?=.)/gm, "    ") : piece.replaceAll("**", "")).join("").trim();
}
function ruleHelp(rule, config, manual) {
  const { level, options } = config.settingOf(rule.id);
  const values = Object.entries(options).map(([name, value]) => `  ${name}: ${JSON.stringify(value)}`);
  const paragraphs = [
    `${rule.id} (${level === rule.level ? level : `${level}; ${rule.level} by default`})`,
    rule.description,
    sectionOf(manual, rule.id),
    rule.remedy && `Remedy: ${rule.remedy}`,
    values.length > 0 && `Options in force:
${values.join("\n")}`
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}
`;
}
var init_rule_help = __esm({
  "src/report/findings/rule-help.ts"() {
    "use strict";
  }
});

// src/report/findings/step-anchors.ts
var step_anchors_exports = {};
__export(step_anchors_exports, {
  StepAnchors: () => StepAnchors
});
var StepAnchors;
var init_step_anchors = __esm({
  "src/report/findings/step-anchors.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_yaml();
    init_locate();
    init_without_digests();
    StepAnchors = class {
      constructor(flow) {
        this.flow = flow;
        this.sites = allSteps(flow).map((site, index) => ({ ...site, id: `step-${index + 1}` }));
        this.ids = new Map(allSteps(flowToShare(flow)).map(({ step }, index) => [step, this.sites[index].id]));
        this.shareable = digestRemover([flow]);
      }
      flow;
      /** By the steps that are drawn, which are copies where they held a digest. */
      ids;
      sites;
      shareable;
      rendered = once(() => renderFlow(this.flow));
      byPlace = once(
        () => groupBy(this.sites, ({ path }) => this.shareable(locate(this.flow, path).step))
      );
      ofStep(step) {
        return this.ids.get(step);
      }
      /** Steps may share a name, so the line tells them apart. A finding about a shared part has no step. */
      ofFinding({ step, line }) {
        return this.byPlace().get(step)?.findLast(({ path }) => this.rendered().lineOf(path) <= line)?.id;
      }
      /** The first step of that name. */
      ofUse({
        integration: code,
        version,
        step: label
      }) {
        const isMeant = ({ integration, step }) => integration.integration === code && integration.version === version && this.shareable(labelOf(step)) === label;
        return this.sites.find(isMeant)?.id;
      }
    };
  }
});

// src/workspace/config/find.ts
function holdsConfig(path) {
  if (!isFile(path)) return false;
  if (!path.endsWith("package.json")) return true;
  const text = readText(path, path);
  try {
    return valueAt(JSON.parse(text), ["iarlint"]) !== void 0;
  } catch {
    return /"iarlint"\s*:\s*\{/.test(text);
  }
}
function findConfigFiles(cwd, top) {
  for (let folder = cwd; ; folder = (0, import_node_path.dirname)(folder)) {
    const found = NAMES.map((name) => (0, import_node_path.join)(folder, name)).filter(holdsConfig);
    if (found.length > 0 || folder === top || folder === (0, import_node_path.dirname)(folder)) return found;
  }
}
var import_node_path, import_cosmiconfig, NAMES;
var init_find = __esm({
  "src/workspace/config/find.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_cosmiconfig = require("cosmiconfig");
    init_data();
    init_data_file();
    init_files();
    NAMES = [
      ...(0, import_cosmiconfig.getDefaultSearchPlaces)("iarlint").filter((name) => !name.endsWith(".ts")),
      ...["json", "yaml", "yml"].map((extension) => `iarlint.config.${extension}`)
    ];
  }
});

// src/lint/pattern-rule.ts
function fieldsOf(thing, path, naming2 = {}) {
  const fields = [];
  eachText(ownContent(thing), (stored, inner, isKey) => {
    const alias = inner.length === 1 ? valueAt(naming2, inner) : void 0;
    const text = stored.replace(MARKER, "<secret:ffffffff>");
    if (!isKey) fields.push({ name: alias ?? fieldAt(thing, inner), text, stored, path: [...path, ...inner] });
  });
  return fields;
}
function patternRule(id, definition) {
  const { field = "*", message, remedy } = definition;
  const selected = new Set(listOf(definition.select));
  const conditions = Object.entries(definition.where ?? {}).map(([name, source]) => ({ name, test: regexOf(source) }));
  const [required, forbidden] = [definition.require, definition.forbid].map(
    (source) => source === void 0 ? void 0 : regexOf(source)
  );
  const check4 = (fields, path, report) => {
    const named = (pattern) => fields.filter(({ name }) => matchesWildcard(name, pattern));
    if (!conditions.every(({ name, test }) => named(name).some(({ text }) => test.test(text)))) return;
    const tested = named(field);
    const isAbsent = definition.field ? tested.length === 0 : !tested.some(({ text }) => required?.test(text));
    if (required && isAbsent) {
      report({ at: path, message: message ?? `No ${definition.field ?? "field"} matches ${definition.require}.` });
    }
    for (const { name, text, stored = text, path: at } of tested) {
      const match = forbidden?.exec(text);
      const holdsSecret = match && secretsIn(match[0]).length > 0;
      const evidence = holdsSecret ? stored.slice(match.index, match.index + match[0].length) : match?.[0];
      const fault = evidence !== void 0 ? `holds "${shorten(match[0])}", which is forbidden` : required && definition.field && !required.test(text) && `does not match ${definition.require}`;
      if (fault) report({ at, evidence, message: message ?? `${name || "The value"} ${fault}.` });
    }
  };
  return defineRule({
    id,
    level: definition.level ?? "warn",
    description: definition.description ?? message ?? "A rule from the team's config.",
    remedy: remedy ?? "Change it to follow the team's rule.",
    export({ flow, report }) {
      for (const { kind, code, part, path } of teamPartsOf(flow)) {
        if (selected.has(kind)) check4([{ name: "code", text: code, path }, ...fieldsOf(part, path)], path, report);
      }
    },
    integration(integration, { flow, report }) {
      if (!selected.has("integration")) return;
      const path = ["integrations", flow.integrations.indexOf(integration)];
      check4(fieldsOf(integration, path, { integration: "code" }), path, report);
    },
    step({ step, kind, path, parents }, { report }) {
      if (!selected.has(kind) && !selected.has("step")) return;
      const fields = fieldsOf(step, path, kind === "when" ? {} : { [kind]: "name" });
      const around = { name: "inside", text: parents.map(kindOf).join(" > "), path };
      const isAsked = definition.field === "inside" || conditions.some(({ name }) => name === "inside");
      check4(isAsked ? [...fields, around] : fields, path, report);
    }
  });
}
var init_pattern_rule = __esm({
  "src/lint/pattern-rule.ts"() {
    "use strict";
    init_data();
    init_text();
    init_field_names();
    init_steps();
    init_marker();
    init_shared_parts();
    init_patterns();
    init_rule();
  }
});

// elsewhere:src/platform/user-modules.ts
var findPackage, importFile;
var init_user_modules = __esm({
  "elsewhere:src/platform/user-modules.ts"() {
    ({ findPackage, importFile } = require("./base.js")["src/platform/user-modules.ts"]());
  }
});

// src/workspace/config/gather.ts
var gather_exports = {};
__export(gather_exports, {
  gather: () => gather
});
function isInside(path, folder) {
  return canonicalPath(path).startsWith(join(canonicalPath(folder), sep));
}
async function importDefault(path, shown) {
  let exported;
  try {
    exported = await importFile(path);
  } catch (error) {
    throw new InputError(`cannot be loaded: ${messageOf(error).split("\n")[0]}. Correct the file.`, shown);
  }
  if (exported === void 0) throw new InputError("exports nothing. Give it a default export.", shown);
  return valueAt(exported, ["default"]) ?? exported;
}
function resolveFrom(config, name) {
  const path = resolve(dirname(config), name.replaceAll("\\", "/"));
  return isFile(path) ? path : findPackage(name, config);
}
async function gather(candidates, cwd, root, allowCode) {
  const gathered = { parts: [], rules: [], skipped: [] };
  const show = (path) => relative(cwd, path).replaceAll("\\", "/");
  const skips = (path) => {
    if (!allowCode) gathered.skipped.push(`${show(path)} was skipped, because JavaScript may not run here.`);
    return !allowCode;
  };
  const loadedPlugins = /* @__PURE__ */ new Set();
  const addPlugin = async (plugin, config, key) => {
    const shown = show(config);
    if (typeof plugin !== "string") return void gathered.rules.push({ shown, key, rule: plugin });
    if (skips(resolve(dirname(config), plugin))) return;
    const path = resolveFrom(config, plugin);
    if (!path) throw mistake(shown, key, `"${plugin}" was not found. Give a path from the config's folder.`);
    if (loadedPlugins.has(path)) return;
    loadedPlugins.add(path);
    const exported = await importDefault(path, show(path));
    for (const rule of listOf(exported)) gathered.rules.push({ shown: show(path), key: "", rule });
  };
  const add = async (path, chain) => {
    const shown = show(path);
    if (isCode(path) && skips(path)) return;
    const data = await (isCode(path) ? importDefault(path, shown) : readDataFile(path, shown));
    const content = checkConfigFile(basename(path) === "package.json" ? valueAt(data, ["iarlint"]) : data, shown);
    for (const name of listOf(content.extends)) {
      const preset = PRESETS.get(
        name.trim().toLowerCase().replace(/^iarlint:/, "")
      );
      const parent = preset ? void 0 : resolveFrom(path, name);
      if (preset) gathered.parts.push({ preset });
      else if (!parent) {
        const hint = /[./\\]/.test(name) ? " Give a path from the config's folder." : suggestion(name, [...PRESETS.keys()]);
        throw mistake(shown, "extends", `"${name}" is neither a preset nor a file.${hint}`);
      } else if (!allowCode && isInside(path, root) && !isInside(parent, root)) {
        throw mistake(shown, "extends", `"${name}" is outside the repository, which is not allowed here. Copy it in.`);
      } else if (chain.includes(realPath(parent))) {
        throw mistake(shown, "extends", `"${name}" leads back to this file. Remove one of the two.`);
      } else await add(parent, [...chain, realPath(parent)]);
    }
    for (const [index, plugin] of listOf(content.plugins).entries()) await addPlugin(plugin, path, `plugins[${index}]`);
    const isRepeat = gathered.parts.some((part) => "shown" in part && part.shown === shown);
    for (const [id, definition] of Object.entries(isRepeat ? {} : content.customRules ?? {})) {
      gathered.rules.push({ shown, key: `customRules.${id}`, rule: patternRule(id, definition) });
    }
    gathered.parts.push({ shown, content });
  };
  const first = candidates.find((path) => !(isCode(path) && skips(path)));
  if (first) await add(first, [realPath(first)]);
  return gathered;
}
var isCode;
var init_gather = __esm({
  "src/workspace/config/gather.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_pattern_rule();
    init_patterns();
    init_check();
    init_config();
    init_config_file();
    init_data_file();
    init_files();
    init_paths();
    init_user_modules();
    isCode = (path) => /\.[cm]?js$/i.test(path);
  }
});

// src/workspace/config/load.ts
var load_exports = {};
__export(load_exports, {
  loadConfig: () => loadConfig
});
async function loadConfig(request = {}) {
  const { cwd = process.cwd(), root, configPath, allowCode = true } = request;
  const candidates = configPath === void 0 ? findConfigFiles((0, import_node_path2.resolve)(cwd), root && (0, import_node_path2.resolve)(root)) : [(0, import_node_path2.resolve)(cwd, configPath)];
  const [path] = candidates;
  if (!path) return configOf(BUILT_IN_RULES, []);
  if (!isFile(path)) throw new InputError("no such config file. Check the path.", configPath);
  const gathered = await (await Promise.resolve().then(() => (init_gather(), gather_exports))).gather(candidates, cwd, root ?? cwd, allowCode);
  const base = configPath === void 0 ? (0, import_node_path2.dirname)(path).replace(/[\\/]\.config$/, "") : root ?? cwd;
  return (await Promise.resolve().then(() => (init_build(), build_exports))).buildConfig(BUILT_IN_RULES, gathered, base, root ?? cwd);
}
var import_node_path2;
var init_load = __esm({
  "src/workspace/config/load.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    init_rules();
    init_errors();
    init_config();
    init_files();
    init_find();
  }
});

// lint
module.exports = { "rules/index.ts": () => (init_rules(), __toCommonJS(rules_exports)), "src/flow/validate.ts": () => (init_validate(), __toCommonJS(validate_exports)), "src/lint/config/check.ts": () => (init_check(), __toCommonJS(check_exports)), "src/lint/config/in-memory.ts": () => (init_in_memory(), __toCommonJS(in_memory_exports)), "src/lint/engine.ts": () => (init_engine(), __toCommonJS(engine_exports)), "src/lint/finding.ts": () => (init_finding(), __toCommonJS(finding_exports)), "src/lint/fingerprints.ts": () => (init_fingerprints(), __toCommonJS(fingerprints_exports)), "src/lint/former-entries.ts": () => (init_former_entries(), __toCommonJS(former_entries_exports)), "src/lint/ignore-file.ts": () => (init_ignore_file(), __toCommonJS(ignore_file_exports)), "src/lint/outcome.ts": () => (init_outcome(), __toCommonJS(outcome_exports)), "src/lint/rule-tester.ts": () => (init_rule_tester(), __toCommonJS(rule_tester_exports)), "src/lint/rule.ts": () => (init_rule(), __toCommonJS(rule_exports)), "src/lint/small-flow.ts": () => (init_small_flow(), __toCommonJS(small_flow_exports)), "src/report/findings/formats.ts": () => (init_formats(), __toCommonJS(formats_exports)), "src/report/findings/github.ts": () => (init_github(), __toCommonJS(github_exports)), "src/report/findings/html.ts": () => (init_html(), __toCommonJS(html_exports)), "src/report/findings/rule-help.ts": () => (init_rule_help(), __toCommonJS(rule_help_exports)), "src/report/findings/step-anchors.ts": () => (init_step_anchors(), __toCommonJS(step_anchors_exports)), "src/report/findings/wording.ts": () => (init_wording(), __toCommonJS(wording_exports)), "src/workspace/config/load.ts": () => (init_load(), __toCommonJS(load_exports)) };
