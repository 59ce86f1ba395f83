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
var compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/flow/model.ts
var ACTION_KINDS, BRANCH_KINDS, FLOW_FORMAT, TRIGGER_KINDS;
var init_model = __esm({
  "elsewhere:src/flow/model.ts"() {
    ({ ACTION_KINDS, BRANCH_KINDS, FLOW_FORMAT, TRIGGER_KINDS } = require("./reader.js")["src/flow/model.ts"]());
  }
});

// elsewhere:src/flow/schema-validator.ts
var matchesFlowSchema;
var init_schema_validator = __esm({
  "elsewhere:src/flow/schema-validator.ts"() {
    ({ matchesFlowSchema } = require("./validator.js")["src/flow/schema-validator.ts"]());
  }
});

// elsewhere:src/flow/steps.ts
var CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf } = require("./reader.js")["src/flow/steps.ts"]());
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
  const isTrigger = TRIGGER_KINDS.includes(kind);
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
    init_model();
    init_schema_validator();
    init_steps();
    NO_TRIGGER = "The integration does not start with a trigger";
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
function problemOf({ keyword, params, data, parentSchema, message }) {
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
  throw mistake(file, `${key}${inner}`.replace(/^\./, ""), problemOf(error));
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

// src/lint/parts.ts
function isBuiltInConnection(code) {
  return code.startsWith("PRESEEDED_") || code === "ICS_MESSAGING_SERVICE" || code === "APPLICATION_EVENT_CONNECTION";
}
function partsOf(flow) {
  return Object.entries(PART_SECTIONS).flatMap(
    ([kind, section]) => Object.entries(flow[section] ?? {}).filter(([key]) => kind !== "connection" || !isBuiltInConnection(key)).map(([key, part]) => ({
      kind,
      code: kind === "library" ? key.split(" ")[0] : key,
      part,
      path: [section, key]
    }))
  );
}
var PART_SECTIONS;
var init_parts = __esm({
  "src/lint/parts.ts"() {
    "use strict";
    PART_SECTIONS = { connection: "connections", lookup: "lookups", library: "libraries" };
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
    init_parts();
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

// elsewhere:src/flow/values.ts
var fromTokens, isExpression, literal, tokensOf;
var init_values = __esm({
  "elsewhere:src/flow/values.ts"() {
    ({ fromTokens, isExpression, literal, tokensOf } = require("./reader.js")["src/flow/values.ts"]());
  }
});

// elsewhere:src/xpath/query.ts
var callsIn, constantOf, variablesIn;
var init_query = __esm({
  "elsewhere:src/xpath/query.ts"() {
    ({ callsIn, constantOf, variablesIn } = require("./reader.js")["src/xpath/query.ts"]());
  }
});

// src/lint/control-flow.ts
function endsItsPath(step) {
  const kind = kindOf(step);
  return kind === "stop" || kind === "rethrow" || kind === "fault-return" || kind === "throw" && !step.unless;
}
function triggersOf(integration) {
  const triggers = integration.steps.filter((step) => TRIGGER_KINDS.includes(kindOf(step)));
  return triggers.flatMap((step) => kindOf(step) === "pick" ? step.branches ?? [] : [step]);
}
function isAlwaysTrue(condition) {
  const tokens = tokensOf(condition);
  if (tokens.map(({ text }) => text).join("") === "true()") return true;
  const [left, right] = [constantOf(tokens.slice(0, 1)), constantOf(tokens.slice(2))];
  if (left === void 0 || right === void 0 || !["=", "eq"].includes(tokens[1].text)) return false;
  return left === right || Number(left) === Number(right);
}
var init_control_flow = __esm({
  "src/lint/control-flow.ts"() {
    "use strict";
    init_model();
    init_steps();
    init_values();
    init_query();
  }
});

// rules/breaking-contract.ts
function outlineOf(model, trigger, message) {
  return trigger[message] ?? model.shapesOf(trigger)?.[message] ?? {};
}
var majorOf, addressOf, typeOf, breaking_contract_default;
var init_breaking_contract = __esm({
  "rules/breaking-contract.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_control_flow();
    init_rule();
    majorOf = (version = "") => Number.parseInt(version) || 0;
    addressOf = ({ endpoint, operation }) => (endpoint ?? operation ?? "").replace(/\{\w*\}/g, "{}");
    typeOf = (description) => description.split(",")[0];
    breaking_contract_default = defineRule({
      id: "breaking-contract",
      level: "warn",
      description: "A trigger's path, method or field was removed or retyped, and the major version stayed.",
      remedy: "Restore it, or create a new major version, so that existing callers keep working.",
      change(integration, before, { model, report }) {
        if (majorOf(integration.version) !== majorOf(before.integration.version)) return;
        const isCalled = (step) => kindOf(step) === "trigger" && step.exchange !== "poll";
        const [old, now] = [before.integration, integration].map((it) => triggersOf(it).filter(isCalled));
        for (const was of old) {
          const address = was.endpoint ?? was.operation ?? nameOf(was) ?? "the trigger";
          const same = now.filter((trigger2) => addressOf(trigger2) === addressOf(was));
          const trigger = same.find((it) => nameOf(it) === nameOf(was)) ?? same[0];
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

// src/lint/lookup-calls.ts
function lookupCallsIn(site) {
  if (!site.value.includes("lookupValue")) return [];
  return callsIn(site.tokens()).filter(({ name }) => name.replace(/^\w+:/, "") === "lookupValue");
}
var init_lookup_calls = __esm({
  "src/lint/lookup-calls.ts"() {
    "use strict";
    init_query();
  }
});

// src/lint/texts.ts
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
function ownContent(holder) {
  return Object.fromEntries(Object.entries(holder).filter(([key]) => !NESTED.has(key)));
}
function fieldAt(holder, path) {
  const [section, index, key] = path;
  const step = holder;
  if (section === "fields" || section === "xslt") return mapFieldAt(holder, path);
  if (section === "set" && key !== void 0) return String(key);
  if (section === "statements" && typeof index === "number") {
    const { assign, append, remove } = step.statements?.[index] ?? {};
    return (assign ?? append ?? remove ?? "").replace(/^=/, "");
  }
  return path.filter((part) => typeof part === "string").join(".");
}
function mapFieldAt(step, path) {
  const parts = [];
  let value = step;
  for (const key of path) {
    value = value?.[key];
    if (typeof key !== "number" || !isMap(value)) continue;
    const item = value;
    const [first = ""] = Object.keys(item);
    const isInstruction = item.fields !== void 0 || Object.keys(item).length > 1;
    if (isInstruction && item.in) parts.push(item.in);
    if (first === "variable") parts.push(`$${item.variable}`);
    else if (!isInstruction) parts.push(first.replace(/^\.\//, ""));
  }
  return parts.join("/");
}
function shorten(text, length = 100) {
  const line = text.replace(/\s+/g, " ");
  return line.length > length ? `${line.slice(0, length - 1)}\u2026` : line;
}
function detached(data) {
  return structuredClone(data);
}
var NESTED;
var init_texts = __esm({
  "src/lint/texts.ts"() {
    "use strict";
    init_data();
    init_steps();
    NESTED = /* @__PURE__ */ new Set([...CHILD_KEYS, "unused"]);
  }
});

// rules/broken-lookup.ts
function keysOf(lookup, column) {
  const columns = keysByLookup.get(lookup) ?? /* @__PURE__ */ new Map();
  keysByLookup.set(lookup, columns);
  const cellOf = (row) => constantOf(tokensOf(String(valueAt(row, [column]) ?? "")));
  if (!columns.has(column)) columns.set(column, new Set(lookup.rows.map(cellOf)));
  return columns.get(column);
}
var keysByLookup, broken_lookup_default;
var init_broken_lookup = __esm({
  "rules/broken-lookup.ts"() {
    "use strict";
    init_data();
    init_values();
    init_lookup_calls();
    init_rule();
    init_texts();
    init_query();
    keysByLookup = /* @__PURE__ */ new WeakMap();
    broken_lookup_default = defineRule({
      id: "broken-lookup",
      level: "error",
      description: "lookupValue names a column or a key that the lookup lacks.",
      remedy: "Correct the name in the expression, or add the column to the lookup.",
      value(site, { flow, report }) {
        for (const call of lookupCallsIn(site)) {
          const [path = "", keyColumn, key, resultColumn] = call.arguments.map(constantOf);
          const name = path.slice(path.lastIndexOf("/") + 1).replace(/\.dvm$/, "");
          const lookup = valueAt(flow.lookups, [name]);
          if (!lookup?.columns?.length) continue;
          const absent = [keyColumn, resultColumn].filter(
            (column) => column !== void 0 && !lookup.columns.includes(column)
          );
          for (const column of new Set(absent)) {
            const message2 = `The lookup ${name} has no column "${column}". It has: ${shorten(lookup.columns.join(", "))}.`;
            report({ at: site, message: message2, evidence: column });
          }
          if (absent.length > 0 || keyColumn === void 0 || key === void 0) continue;
          const keys = keysOf(lookup, keyColumn);
          if (keys.has(key) || call.arguments[2][0].type === "number" && keys.has(String(Number(key)))) continue;
          const message = `The lookup ${name} has no row whose ${keyColumn} is "${shorten(key)}", so the default is always used.`;
          report({
            at: site,
            message,
            evidence: key,
            atMost: "warn",
            remedy: "Add the row to the lookup, or correct the key."
          });
        }
      }
    });
  }
});

// src/lint/value-sites.ts
function holdsValue(path) {
  const [section] = path;
  const key = String(path.at(-1));
  if (section === "tracking") return key === "value";
  if (section === "set") return key.startsWith("$");
  if (section === "statements") return path.length === 3;
  return section !== "fields" && section !== "xslt" || key !== "variable" && key !== "xsl";
}
function valueSitesOf(integration, integrationPath, steps) {
  const sites = [];
  const collect = (holder, holderPath, owner) => {
    const sections = Object.entries(holder).filter(([key]) => VALUE_SECTIONS.has(key));
    eachText(Object.fromEntries(sections), (value, path, isKey) => {
      if (isKey || !holdsValue(path)) return;
      sites.push({
        value,
        path: [...holderPath, ...path],
        section: String(path[0]),
        field: fieldAt(holder, path),
        integration,
        owner,
        tokens: once(() => tokensOf(value))
      });
    });
  };
  collect({ tracking: integration.tracking }, integrationPath);
  for (const site of steps) collect(site.step, site.path, site);
  return sites;
}
var VALUE_SECTIONS;
var init_value_sites = __esm({
  "src/lint/value-sites.ts"() {
    "use strict";
    init_data();
    init_values();
    init_texts();
    VALUE_SECTIONS = new Set(
      `when connection tracking parameters fields xslt set statements condition over seconds message code reason details
   unless from to cc bcc subject body inputs settings`.split(/\s+/)
    );
  }
});

// src/lint/locate.ts
function indexFlow(flow) {
  const sites = allSteps(flow);
  const paths = new Map(sites.map((site) => [site.step, site.path]));
  const running = groupBy(
    sites.filter((site) => !site.unused),
    (site) => site.integration
  );
  const stepsOf = (integration) => running.get(integration) ?? [];
  const values = /* @__PURE__ */ new Map();
  flow.integrations.forEach((integration, position) => {
    const path = ["integrations", position];
    paths.set(integration, path);
    values.set(
      integration,
      once(() => valueSitesOf(integration, path, stepsOf(integration)))
    );
  });
  return {
    stepsOf,
    valuesOf: (integration) => values.get(integration)?.() ?? [],
    pathOf(at) {
      if (at === void 0 || Array.isArray(at)) return at ?? [];
      const path = paths.get(at) ?? at.path;
      if (!Array.isArray(path)) throw new Error('"at" is not a path, site, step or integration of this export');
      return path;
    }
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
function codeOf(container) {
  const code = valueAt(container, ["code"]) ?? valueAt(container, ["name"]);
  return typeof code === "string" ? code : void 0;
}
function projectCodeOf(flow) {
  return flow.project && (codeOf(flow.project) ?? "");
}
function identityOf(flow) {
  return codeOf(flow.project) ?? codeOf(flow.package) ?? flow.integrations[0]?.integration ?? "";
}
var PART_NAMES, STEP_LISTS;
var init_locate = __esm({
  "src/lint/locate.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_parts();
    init_texts();
    init_value_sites();
    PART_NAMES = new Map(Object.entries(PART_SECTIONS).map(([kind, section]) => [section, kind]));
    STEP_LISTS = /* @__PURE__ */ new Set([...CHILD_KEYS, "unused"]);
  }
});

// rules/call-cycle.ts
var MAX_DEPTH, keyOf, call_cycle_default;
var init_call_cycle = __esm({
  "rules/call-cycle.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_locate();
    init_rule();
    init_texts();
    MAX_DEPTH = 16;
    keyOf = (code = "", version = "") => `${code} ${Number.parseInt(version) || 1}`;
    call_cycle_default = defineRule({
      id: "call-cycle",
      level: "warn",
      description: `Local calls between integrations form a cycle, or nest deeper than ${MAX_DEPTH}.`,
      remedy: "Break the chain, for instance with a loop, an event or a scheduled integration.",
      summarise: ({ flow, stepsOf }) => ({
        project: projectCodeOf(flow),
        callers: flow.integrations.map((integration) => ({
          key: keyOf(integration.integration, integration.version),
          code: integration.integration,
          version: integration.version,
          calls: stepsOf(integration).flatMap(
            ({ step, path }) => step.calls ? [{ key: keyOf(...step.calls.split(" ")), at: [...path, "calls"] }] : []
          )
        }))
      }),
      across(exports2, report) {
        const newest = /* @__PURE__ */ new Map();
        for (const {
          file,
          summary: { project, callers }
        } of exports2) {
          for (const caller of callers) {
            const key = `${project} ${caller.key}`;
            if (compareVersions(caller.version, newest.get(key)?.version) >= 0)
              newest.set(key, { ...caller, file, project });
          }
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
          for (const { key, at } of new Map(node.calls.toReversed().map((call) => [call.key, call])).values()) {
            const callee = newest.get(`${node.project} ${key}`) ?? newest.get(`undefined ${key}`);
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

// src/lint/notices.ts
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
var init_notices = __esm({
  "src/lint/notices.ts"() {
    "use strict";
  }
});

// rules/designer-errors.ts
var designer_errors_default;
var init_designer_errors = __esm({
  "rules/designer-errors.ts"() {
    "use strict";
    init_notices();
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

// src/lint/variables.ts
function withDescendants(step) {
  const steps = [step];
  for (const outer of steps) for (const key of CHILD_KEYS) for (const inner of outer[key] ?? []) steps.push(inner);
  return steps;
}
function variableOf(target) {
  return target === void 0 ? [] : variablesIn(tokensOf(target)).slice(0, 1);
}
function assignedBy(step) {
  return (step.set ?? []).map((assignment) => (Object.keys(assignment)[0] ?? "").replace(/^\$/, ""));
}
function writtenBy(step) {
  const name = ["assign", "stitch", "switch", "when", "log"].includes(kindOf(step)) ? void 0 : nameOf(step);
  const own = name?.replace(/^\$/, "");
  return [
    ...assignedBy(step),
    ...(step.statements ?? []).flatMap(({ assign, append, remove }) => variableOf(assign ?? append ?? remove)),
    ...step.as ? [step.as.replace(/^\$/, "")] : [],
    ...own ? [own, `${own}_REQUEST`] : [],
    ...kindOf(step) === "schedule" ? Object.keys(step.parameters ?? {}) : []
  ];
}
function isStitchTarget({ section, path }) {
  return section === "statements" && path.at(-1) !== "value";
}
function receiverOf(site) {
  if (site.section === "set") return site.field.slice(1);
  return site.section === "statements" && !isStitchTarget(site) ? variableOf(`=${site.field}`)[0] : void 0;
}
function dataFlowOf(values) {
  if (!dataFlows.has(values)) {
    const sources = groupBy(values, receiverOf);
    const reads = values.filter((site) => site.value.includes("$") && !isStitchTarget(site)).flatMap((site) => variablesIn(site.tokens()).map((variable) => ({ variable, site })));
    const readers = groupBy(reads, ({ variable }) => variable);
    dataFlows.set(values, {
      sourcesOf: (variable) => sources.get(variable) ?? [],
      readersOf: (variable) => readers.get(variable)?.map(({ site }) => site) ?? []
    });
  }
  return dataFlows.get(values);
}
function isFullyRead(model, integration, steps) {
  if (!damaged.has(model)) {
    const notices = model.notices().filter(({ kind }) => kind === "missing" || kind === "malformed");
    damaged.set(model, new Set(notices.map((notice) => notice.integration)));
  }
  return integration.style !== "flat" && !damaged.get(model).has(integration) && steps.every(({ kind }) => kind !== "unknown");
}
var dataFlows, damaged;
var init_variables = __esm({
  "src/lint/variables.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_values();
    init_query();
    dataFlows = /* @__PURE__ */ new WeakMap();
    damaged = /* @__PURE__ */ new WeakMap();
  }
});

// rules/empty-map.ts
var BUILT_IN_FIELD, empty_map_default;
var init_empty_map = __esm({
  "rules/empty-map.ts"() {
    "use strict";
    init_steps();
    init_rule();
    init_variables();
    BUILT_IN_FIELD = /(?:^|\/)(?:ConnectivityProperties|HTTPHeaders|StandardHttpHeaders)\b/i;
    empty_map_default = defineRule({
      id: "empty-map",
      level: "info",
      description: "A map fills no field of a request that has fields.",
      remedy: "Open the map and fill the fields that the target needs.",
      step({ step, kind, siblings, path, integration }, { model, report, stepsOf }) {
        if (kind !== "map" || step.fields?.length || step.xslt?.length || step.files) return;
        const target = siblings[Number(path.at(-1)) + 1];
        if (!target || kindOf(target) !== "invoke" || nameOf(target) !== step.map) return;
        const fields = Object.keys(model.shapesOf(target)?.request ?? target.request ?? {});
        if (fields.some((field) => !BUILT_IN_FIELD.test(field)) && isFullyRead(model, integration, stepsOf(integration))) {
          report({ at: step, message: `The map fills no field, so ${step.map} gets an empty request.` });
        }
      }
    });
  }
});

// rules/endless-loop.ts
var CAN_END, CHANGING, endless_loop_default;
var init_endless_loop = __esm({
  "rules/endless-loop.ts"() {
    "use strict";
    init_steps();
    init_values();
    init_control_flow();
    init_rule();
    init_variables();
    init_query();
    CAN_END = ["stop", "throw", "rethrow", "reply", "fault-return"];
    CHANGING = /current-|[dD]ate|[tT]ime|lookupValue|random|guid|^ext:|^ora:/;
    endless_loop_default = defineRule({
      id: "endless-loop",
      level: "error",
      description: "A while loop changes nothing that its condition reads.",
      remedy: "Add an Assign action inside the loop that updates a variable of the condition.",
      step({ step, kind, path, parents, integration }, { model, report, stepsOf }) {
        if (kind !== "while" || !step.condition) return;
        const tokens = tokensOf(step.condition);
        const read = variablesIn(tokens);
        if (tokens.some(({ type, text }) => type === "function" && CHANGING.test(text))) return;
        if (read.length === 0 && !tokens.some(({ type }) => type === "name") && !isAlwaysTrue(step.condition)) return;
        if (withDescendants(step).some((inner) => CAN_END.includes(kindOf(inner)))) return;
        const writers = withDescendants(parents.find((parent) => kindOf(parent) === "parallel") ?? step);
        const written = new Set(writers.filter((writer) => writer !== step).flatMap(writtenBy));
        const changesBySelf = (name) => /Fault|^self$/.test(name) || Object.hasOwn(step.reads ?? {}, `$${name}`);
        if (read.some((name) => written.has(name) || changesBySelf(name))) return;
        if (!isFullyRead(model, integration, stepsOf(integration))) return;
        const subject = read.map((name) => `$${name}`).join(" or ") || "its condition";
        report({
          at: [...path, "condition"],
          message: `Nothing in the loop changes ${subject}, so once it starts it never ends.`
        });
      }
    });
  }
});

// rules/hardcoded-email.ts
function addressesIn(site) {
  if (lookupCallsIn(site).length > 0) return [];
  const words = site.tokens().flatMap(({ type, text }) => type === "string" ? text.split(/[\s,;<>]/) : []);
  return words.filter((word) => ADDRESS.test(word));
}
var RECIPIENTS, ADDRESS, hardcoded_email_default;
var init_hardcoded_email = __esm({
  "rules/hardcoded-email.ts"() {
    "use strict";
    init_lookup_calls();
    init_patterns();
    init_rule();
    init_variables();
    init_query();
    RECIPIENTS = ["to", "cc", "bcc"];
    ADDRESS = /^[\w.%+'-]+@[\w-]+\.[\w.-]+$/;
    hardcoded_email_default = defineRule({
      id: "hardcoded-email",
      level: "warn",
      description: "A notification's recipient is typed into the integration.",
      remedy: "Read the address from a lookup or an integration property, so that a test run mails no real recipient.",
      options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
      value(site, { options, report, valuesOf, stepsOf }) {
        const { owner, integration, section, path } = site;
        if (owner?.kind !== "notify") return;
        const placeholder = `{${String(path.at(-1))}}`;
        const fillsRecipient = [owner.step.to, owner.step.cc, owner.step.bcc].some((text) => text?.includes(placeholder));
        if (!RECIPIENTS.includes(section) && !(section === "parameters" && fillsRecipient)) return;
        const { sourcesOf } = dataFlowOf(valuesOf(integration));
        const scheduleParameters = Object.keys(stepsOf(integration)[0]?.step.parameters ?? {});
        const literalSources = (variable, seen) => {
          if (seen.has(variable)) return [];
          seen.add(variable);
          const sources = sourcesOf(variable);
          const isComputed = (source) => lookupCallsIn(source).length > 0 || source.tokens().some(({ type }) => type === "name");
          if (sources.length === 0 || sources.some(isComputed) || scheduleParameters.includes(variable)) return void 0;
          const further = sources.flatMap((source) => variablesIn(source.tokens())).map((name) => literalSources(name, seen));
          return further.includes(void 0) ? void 0 : [...sources, ...further.flat()];
        };
        const reportAddresses = (sites, through) => {
          const addresses = [...new Set(sites.flatMap(addressesIn))].filter(
            (address) => !matchesAny(address, options.allow)
          );
          if (addresses.length === 0) return;
          const evidence = addresses.join(", ");
          report({ at: site, evidence, message: `The notification always goes to ${evidence}${through}.` });
        };
        reportAddresses([site], "");
        if (lookupCallsIn(site).length > 0) return;
        for (const name of variablesIn(site.tokens()))
          reportAddresses(literalSources(name, /* @__PURE__ */ new Set()) ?? [], `, through $${name}`);
      }
    });
  }
});

// src/lint/identifier-uris.ts
function isIdentifierHost(host) {
  const dotted = `.${host.toLowerCase()}`;
  return HOST.test(host) || DOMAINS.some((domain) => dotted.endsWith(`.${domain}`));
}
function isIdentifierUri(uri, host, before) {
  return isIdentifierHost(host) || PATH.test(uri) || KEY.test(before) || MARKUP.test(before);
}
function isIdentifierField(field, value) {
  return FIELD.test(field) || STANDARD_FIELD.test(field) || /(?:^|\/)action$/i.test(field) && value.startsWith("http:");
}
var DOMAINS, HOST, PATH, KEY, MARKUP, FIELD, STANDARD_FIELD;
var init_identifier_uris = __esm({
  "src/lint/identifier-uris.ts"() {
    "use strict";
    DOMAINS = `w3.org xmlsoap.org oasis-open.org tempuri.org targetnamespace.com purl.org json-schema.org ietf.org
  hl7.org hl7.org.au hl7.org.uk loinc.org snomed.info unitsofmeasure.org nema.org ama-assn.org nlm.nih.gov ihe.net
  openapplications.org unece.org iso.org java.sun.com autogeneratedns.com soap.sforce.com xml.apache.org exslt.org
  xml.cxml.org xml.oracle.com www.oracle.com docs.oracle.com`.split(/\s+/);
    HOST = /^(?:xmlns|schemas?|ns|namespaces?)\.|^(?:oracle|identity\.oraclecloud)\.com$/i;
    PATH = /\/(?:CodeSystem|StructureDefinition|NamingSystem|ValueSet|sid)\/|\.(?:xsd|dtd)$|googleapis\.com\/auth\/|\/\.default$|\/xmlns\b/;
    KEY = /(?:xmlns(?::[\w.-]{1,60})?|namespace|schemalocation|soapaction|algorithm|encodingstyle|(?:value|encoding)type|\bsystem|\$schema|@context)[\\"']{0,2} ?[=:] ?[\\"']{0,2}$/i;
    MARKUP = /\{$|<!doctype[^>]{0,150}$|<(?:\w{1,20}:)?action>$/i;
    FIELD = /(?:namespace(?:uri)?|xmlns\w{0,30}|schemalocation|soap_?action)$/i;
    STANDARD_FIELD = /(?:^|\/)(?:system|profile|schemas|@type)(?:\/@value)?$|[eE]xtension\/@?url$/;
  }
});

// src/lint/endpoints.ts
function isAddress(host) {
  const parts = host.split(".");
  return parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256);
}
function bareEndpoint(text, field) {
  const [, host = "", port, path] = BARE_PATTERN.exec(text) ?? [];
  const labels = host.split(".");
  if (labels.length < 2 || labels.includes("") || isIdentifierHost(host) || JAVA_PACKAGE.test(host)) return [];
  const isExpected = ADDRESS_FIELD.test(field) || port !== void 0;
  if (isAddress(host)) {
    if (host.startsWith("0.") || !isExpected && NUMBERING_FIELD.test(field)) return [];
    const isCertain = isExpected || PRIVATE_ADDRESS.test(host);
    return isCertain || labels.some((part) => Number(part) > 30) ? [{ text, host, isDoubtful: !isCertain }] : [];
  }
  const isHost = COMMON_DOMAIN.test(host) ? isExpected || path !== void 0 || labels.length > 2 && !DOMAIN_FIELD.test(field) : isExpected && labels.length > 2 && /\.[a-z]{2}$/.test(host);
  return isHost ? [{ text, host, isDoubtful: false }] : [];
}
function isPartial(host, rest) {
  if (/^[.-]/.test(host)) return true;
  return !COMMON_DOMAIN.test(host) && !isAddress(host) && (/[.-]$/.test(host) || /^[{$%*]/.test(rest));
}
function endpointsIn(literal2, field = "", lead = "") {
  const name = field.slice(-120).replace(/\[\d+\]|\/text\(\)$/g, "");
  if (isIdentifierField(name, literal2)) return [];
  if (!literal2.includes("://") && !literal2.includes("jdbc:")) {
    return bareEndpoint(literal2.trim(), lead.endsWith("://") ? "host" : name.slice(name.lastIndexOf("/") + 1));
  }
  const matches = [...literal2.matchAll(URL_PATTERN), ...literal2.matchAll(JDBC_PATTERN)];
  return matches.flatMap(({ 0: text, 1: host = "", 2: rest = "", index }) => {
    const before = (lead.slice(-200) + literal2.slice(Math.max(0, index - 200), index)).slice(-200);
    if (isPartial(host, rest) || isIdentifierUri(text, host, before) || LINK_LEAD.test(before)) return [];
    return [{ text, host, isDoubtful: new RegExp("\\p{L}[:,.]? \\(?$", "u").test(before) }];
  });
}
var URL_PATTERN, JDBC_PATTERN, BARE_PATTERN, LINK_LEAD, COMMON_DOMAIN, JAVA_PACKAGE, ADDRESS_FIELD, NUMBERING_FIELD, DOMAIN_FIELD, PRIVATE_ADDRESS;
var init_endpoints = __esm({
  "src/lint/endpoints.ts"() {
    "use strict";
    init_identifier_uris();
    URL_PATTERN = /\b(?:https?|s?ftps?|wss?):\/\/(?:[^\s/@"']{1,300}@)?(\[[\d:a-f]{2,45}\]|[\w.-]+)([^\s"'<>\\]*)/gi;
    JDBC_PATTERN = /\bjdbc:[\w:]{1,40}(?:@\/{0,2}|\/\/)([\w.-]+)([^\s"'<>]*)/gi;
    BARE_PATTERN = /^(?:\/\/)?([a-z\d][a-z\d.-]{1,252})(:\d{2,5})?(\/\S*)?$/i;
    LINK_LEAD = /(?:\b(?:href|src|background) ?= ?|url\()[\\"']{0,2}$/i;
    COMMON_DOMAIN = /\.(?:com|net|org|io|cloud|edu|gov|biz|local|internal|corp|lan|intra|example|(?:co|com|org|net|gov|ac)\.[a-z]{2})\.?$/i;
    JAVA_PACKAGE = /^(?:com|org|net|java|javax|oracle)\./;
    ADDRESS_FIELD = /host|server(?:_?name)?$|endpoint|ur[il]$|(?:^|[^a-z])ip(?![a-z])|ip_?addr|proxy/i;
    NUMBERING_FIELD = /ver(?:sion)?(?![a-z])|version|release|build|account|segment|combination|oid$|wbs|task/i;
    DOMAIN_FIELD = /mail|domain|user|login|web|site/i;
    PRIVATE_ADDRESS = /^(?:192\.168|172\.(?:1[6-9]|2\d|3[01])|127\.0|10(?!\.[1-3]\.0\.))\./;
  }
});

// src/lint/literals.ts
function namesNamespace(tokens, index) {
  const isCall = (token) => token.type === "function" && /namespace-uri|QName$/.test(token.text);
  const before = tokens.slice(Math.max(0, index - REACH), index);
  const sinceLastLiteral = before.slice(before.findLastIndex(({ type }) => type === "string") + 1);
  return sinceLastLiteral.some(isCall) || tokens.slice(index + 1, index + 3).some(isCall);
}
function literalsIn(site) {
  if (site.owner?.kind === "schedule" || site.section === "settings" && !isExpression(site.value)) return [];
  const tokens = site.tokens();
  return tokens.flatMap(({ type, text }, index) => {
    if (type !== "string" && type !== "number" || text.includes("//") && namesNamespace(tokens, index)) return [];
    const previous = tokens[index - 2];
    return [{ text, lead: previous?.type === "string" && tokens[index - 1].text === "," ? previous.text : "" }];
  });
}
function isEmailText({ owner, section, field }) {
  if (owner?.kind === "notify") return ["subject", "body", "parameters"].includes(section);
  if (owner?.kind !== "map" || !/(?:raw|body|content|html|text)$/i.test(field)) return false;
  const target = owner.siblings.find((step) => kindOf(step) === "invoke" && step.invoke === owner.step.map);
  return /mail|outlook|sendgrid/.test(target?.adapter ?? "");
}
function onlyFeedsEmail(site, values) {
  const { readersOf } = dataFlowOf(values);
  const reached = /* @__PURE__ */ new Set([site]);
  const followed = /* @__PURE__ */ new Set();
  let feedsEmail = false;
  for (const value of reached) {
    const variable = receiverOf(value);
    if (variable === void 0 && !isEmailText(value)) return false;
    if (variable === void 0) feedsEmail = true;
    else if (!followed.has(variable)) {
      followed.add(variable);
      for (const reader of readersOf(variable)) reached.add(reader);
    }
  }
  return feedsEmail;
}
var REACH;
var init_literals = __esm({
  "src/lint/literals.ts"() {
    "use strict";
    init_steps();
    init_values();
    init_variables();
    REACH = 12;
  }
});

// src/lint/script-literals.ts
function endOfString(source, start) {
  const quote = source[start];
  let end = start + 1;
  while (end < source.length && source[end] !== quote && (quote === "`" || source[end] !== "\n")) {
    end += source[end] === "\\" ? 2 : 1;
  }
  return end;
}
function literalsOf(source) {
  const literals = [];
  const pieces = new RegExp(PIECE);
  for (let piece; piece = pieces.exec(source); ) {
    const { 0: text, index } = piece;
    if (text === "/*") pieces.lastIndex = source.indexOf("*/", index + 2) + 1 || source.length;
    else if (/^\d/.test(text)) literals.push({ text, name: "" });
    else if (text.length === 1) {
      const end = endOfString(source, index);
      const name = /(\w{1,60})["']? ?[=:] ?$/.exec(source.slice(Math.max(0, index - 64), index))?.[1] ?? "";
      literals.push({ text: source.slice(index + 1, end), name });
      pieces.lastIndex = end + 1;
    }
  }
  return literals;
}
function scriptLiterals(flow) {
  return Object.entries(flow.libraries ?? {}).flatMap(
    ([code, { source = {} }]) => Object.entries(source).flatMap(
      ([file, script]) => literalsOf(script).map((literal2) => ({ ...literal2, path: ["libraries", code, "source", file] }))
    )
  );
}
var PIECE;
var init_script_literals = __esm({
  "src/lint/script-literals.ts"() {
    "use strict";
    PIECE = /\/\/.*|\/\*|["'`]|\b\d{15}\b/g;
  }
});

// rules/hardcoded-endpoint.ts
function reportAll(found, { options, report }, details) {
  for (const { text, host, isDoubtful } of new Map(found.map((endpoint) => [endpoint.text, endpoint])).values()) {
    if (matchesAny(text, options.allow) || matchesAny(host, options.allow)) continue;
    const message = `The ${text.includes("://") ? "URL" : "host"} ${shorten(text)} is hard-coded.`;
    report({ message, evidence: text, atMost: isDoubtful ? "warn" : void 0, ...details });
  }
}
var hardcoded_endpoint_default;
var init_hardcoded_endpoint = __esm({
  "rules/hardcoded-endpoint.ts"() {
    "use strict";
    init_endpoints();
    init_literals();
    init_patterns();
    init_rule();
    init_script_literals();
    init_texts();
    hardcoded_endpoint_default = defineRule({
      id: "hardcoded-endpoint",
      level: "error",
      description: "A URL, host or IP address is typed into the integration.",
      remedy: "Move the URL to the connection or a lookup.",
      options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
      value(site, context) {
        const found = literalsIn(site).flatMap(({ text, lead }) => endpointsIn(text, site.field, lead));
        if (found.length > 0 && !onlyFeedsEmail(site, context.valuesOf(site.integration)))
          reportAll(found, context, { at: site });
      },
      step({ step, kind, path }, context) {
        if (kind !== "invoke" || step.adapter !== "rest") return;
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
    init_literals();
    init_patterns();
    init_rule();
    init_script_literals();
    init_texts();
    ID = /(?<![\w.])300000\d{9}(?!\w)|\bocid1\.\w{1,60}\.\w{1,20}\.[\w-]{0,40}\.{1,2}[a-z\d]{16,}/g;
    hardcoded_id_default = defineRule({
      id: "hardcoded-id",
      level: "warn",
      description: "A Fusion record id or an OCID is typed into the integration.",
      remedy: "Move the id to a lookup or an integration property, or query it by name.",
      options: { schema: { allow: TEXT_LIST }, defaults: { allow: [] } },
      value(site, context) {
        if (!/300000|ocid1/.test(site.value)) return;
        const literals = literalsIn(site).map(({ text }) => text);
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

// elsewhere:src/flow/secrets.ts
var SecretMask, secretsIn;
var init_secrets = __esm({
  "elsewhere:src/flow/secrets.ts"() {
    ({ SecretMask, secretsIn } = require("./reader.js")["src/flow/secrets.ts"]());
  }
});

// rules/hardcoded-secret.ts
var SCHEMA_FILE, REPLACE, hardcoded_secret_default;
var init_hardcoded_secret = __esm({
  "rules/hardcoded-secret.ts"() {
    "use strict";
    init_secrets();
    init_rule();
    init_texts();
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
          for (const evidence of new Set(secretsIn(content))) {
            const found = { at: [...path], evidence };
            if (path[0] === "connections" && path[2] === "attachments") {
              const remedy = `Export again without the attachment, and upload it in each environment. ${REPLACE}`;
              report({ ...found, message: "A private key or keystore is attached to the connection.", remedy });
            } else if (path.includes("samples")) {
              const remedy = `Put a made-up value such as "xxx" in the sample. ${REPLACE}`;
              report({ ...found, message: "A sample payload holds a password or token.", remedy });
            } else if (isFile2)
              report({ ...found, message: `The file ${String(path.at(-1))} holds a password, token or key.` });
            else report({ ...found, message: "A password, token or key is hard-coded." });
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
    init_control_flow();
    init_endpoints();
    init_rule();
    WEB_ADAPTERS = ["rest", "soap"];
    insecure_connection_default = defineRule({
      id: "insecure-connection",
      level: "warn",
      description: "A connection uses plain HTTP or FTP, or a trigger has no security policy.",
      remedy: "Use an https:// address in the connection.",
      export({ flow, report }) {
        const triggering = new Set(flow.integrations.flatMap(triggersOf).map((trigger) => trigger.connection));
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
      step({ step, kind, parents }, { report }) {
        const loop = kind === "invoke" ? parents.findLastIndex((parent) => kindOf(parent) === "for-each") : -1;
        if (loop < 0 || parents.slice(loop).some((parent) => kindOf(parent) === "catch")) return;
        report({ at: step, message: `This call is made for each item of ${labelOf(parents[loop])}.` });
      }
    });
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./main.js")["src/base/digest.ts"]());
  }
});

// elsewhere:src/base/text.ts
var hasUnsafeCharacter, plural, printable, printableLine, toJson;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasUnsafeCharacter, plural, printable, printableLine, toJson } = require("./main.js")["src/base/text.ts"]());
  }
});

// rules/lookup-drift.ts
function contentOf({ columns = [], rows = [] }) {
  const order = columns.toSorted();
  return digest(
    rows.map((row) => JSON.stringify(row, order)).sort().join()
  );
}
var lookup_drift_default;
var init_lookup_drift = __esm({
  "rules/lookup-drift.ts"() {
    "use strict";
    init_data();
    init_digest();
    init_text();
    init_steps();
    init_locate();
    init_rule();
    lookup_drift_default = defineRule({
      id: "lookup-drift",
      level: "warn",
      description: "Two exports carry the same lookup with different rows.",
      remedy: "Bring the lookup up to date in OIC, and export both again.",
      summarise: ({ flow }) => ({
        project: projectCodeOf(flow),
        integrations: flow.integrations.map(({ integration: code, version }) => ({ code, version })),
        lookups: Object.entries(flow.lookups ?? {}).map(([name, lookup]) => ({
          name,
          content: contentOf(lookup),
          rows: lookup.rows?.length ?? 0
        }))
      }),
      across(exports2, report) {
        const newest = /* @__PURE__ */ new Map();
        for (const { file, summary } of exports2) {
          for (const { code, version } of summary.integrations) {
            const key = `${summary.project} ${code}`;
            if (compareVersions(version, newest.get(key)?.version) >= 0) newest.set(key, { version, file });
          }
        }
        const current = new Set([...newest.values()].map(({ file }) => file));
        const copies = exports2.filter(({ file }) => current.has(file)).flatMap(({ file, summary }) => summary.lookups.map((lookup) => ({ ...summary, ...lookup, file })));
        for (const sameName of groupBy(copies, ({ project, name }) => `${project} ${name}`).values()) {
          const [standard, ...strays] = [...groupBy(sameName, ({ content }) => content).values()].sort(
            (a, b) => b.length - a.length
          );
          const model = standard[0];
          const codes = new Set(model.integrations.map(({ code }) => code));
          for (const { file, name, rows, integrations } of strays.flat()) {
            if (integrations.some(({ code }) => codes.has(code))) continue;
            const sizes = rows === model.rows ? "" : ` (${plural(rows, "row")} here, ${model.rows} there)`;
            report(file, { at: ["lookups", name], message: `The lookup ${name} has other rows in ${model.file}${sizes}.` });
          }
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
    init_notices();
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

// rules/max-complexity.ts
var COUNT, isStep, depthOf, max_complexity_default;
var init_max_complexity = __esm({
  "rules/max-complexity.ts"() {
    "use strict";
    init_model();
    init_steps();
    init_rule();
    COUNT = { type: "integer", minimum: 1 };
    isStep = (kind) => !BRANCH_KINDS.includes(kind);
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

// rules/missing-resource.ts
var missing_resource_default;
var init_missing_resource = __esm({
  "rules/missing-resource.ts"() {
    "use strict";
    init_notices();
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
    init_control_flow();
    init_rule();
    init_variables();
    hasPrimary = ({ tracking = [] }) => tracking.some(({ primary }) => primary);
    missing_tracking_default = defineRule({
      id: "missing-tracking",
      level: "warn",
      description: "An integration has no primary business identifier.",
      remedy: "Open Business Identifiers in the designer, and choose a primary field.",
      integration(integration, { model, report, stepsOf }) {
        const triggers = triggersOf(integration);
        if (integration.style === "agent" || hasPrimary(integration)) return;
        if (!isFullyRead(model, integration, stepsOf(integration))) return;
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
    init_model();
    init_steps();
    init_parts();
    init_patterns();
    init_rule();
    init_variables();
    UNNAMED = ["map", "reply", "fault-return", "stop", "rethrow", "schedule", "catch", "otherwise"];
    KINDS = [
      "integration",
      "connection",
      "lookup",
      "library",
      "variable",
      "when",
      "branch",
      ...TRIGGER_KINDS,
      ...ACTION_KINDS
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
        for (const { kind, code, path } of partsOf(context.flow)) check2(kind, code, path, context);
      },
      integration(integration, context) {
        check2("integration", integration.integration, integration, context);
        const top = ["integrations", context.flow.integrations.indexOf(integration)];
        const variables = new Map(
          Object.keys(integration.variables ?? {}).map((key) => [key.slice(1), [...top, "variables", key]])
        );
        for (const { step, kind, path } of context.stepsOf(integration)) {
          const name = UNNAMED.includes(kind) ? void 0 : nameOf(step);
          if (name !== void 0) check2(kind, name, step, context);
          else if (kind === "when" && context.options.defaultNames) {
            context.report({
              at: step,
              message: "The branch has no name of its own.",
              remedy: "Name it after its condition."
            });
          }
          assignedBy(step).forEach((variable, index) => {
            if (!variables.has(variable) && !variable.startsWith("tracking_var_"))
              variables.set(variable, [...path, "set", index]);
          });
        }
        for (const [name, at] of variables) check2("variable", name, at, context);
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
    init_rule();
    init_texts();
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
    init_notices();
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
    init_model();
    init_parts();
    init_rule();
    KINDS2 = ["integration", ...Object.keys(PART_SECTIONS), "trigger", ...ACTION_KINDS];
    lacksOne = ({ description }) => !description?.trim();
    require_description_default = defineRule({
      id: "require-description",
      level: "off",
      description: "An integration, or another thing that the team chooses, has no description.",
      remedy: "Say in its Description field what it is for.",
      options: { schema: { kinds: { type: "array", items: { enum: KINDS2 } } }, defaults: { kinds: ["integration"] } },
      export({ flow, options, report }) {
        for (const { kind, part, path } of partsOf(flow)) {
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

// rules/swallowed-fault.ts
var PASSIVE, swallowed_fault_default;
var init_swallowed_fault = __esm({
  "rules/swallowed-fault.ts"() {
    "use strict";
    init_steps();
    init_rule();
    PASSIVE = ["log", "note", "stop"];
    swallowed_fault_default = defineRule({
      id: "swallowed-fault",
      level: "warn",
      description: "A fault handler is empty or only logs, so the run ends as a success.",
      remedy: "End the handler with a Re-throw Fault action, or tell someone with a notification.",
      step({ step, kind }, { report }) {
        const kinds = (step.steps ?? []).map(kindOf);
        if (kind !== "catch" || !kinds.every((inner) => PASSIVE.includes(inner))) return;
        const does = kinds.includes("log") ? "only logs the fault" : "does nothing about the fault";
        report({ at: step, message: `The handler ${does}, so the run can end as a success.` });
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
      step({ step, kind }, { report }) {
        if (kind !== "switch" || !step.branches?.length || step.branches.some((branch) => kindOf(branch) === "otherwise"))
          return;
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

// rules/undefined-variable.ts
function localsOf({ fields, xslt, reads = {} }) {
  const names = Object.keys(reads);
  eachText([fields, xslt], (text, path, isKey) => {
    if (!isKey && (path.at(-1) === "variable" || path.at(-1) === "name" && path.at(-2) === "with")) names.push(text);
  });
  return names.map(bare);
}
function bare(name) {
  return name.slice(name.indexOf(":") + 1).replace(/^\$/, "");
}
var SUPPLIED, undefined_variable_default;
var init_undefined_variable = __esm({
  "rules/undefined-variable.ts"() {
    "use strict";
    init_steps();
    init_rule();
    init_texts();
    init_variables();
    init_query();
    SUPPLIED = /^self(?:Properties)?$|(?:Fault|Application)Object$/;
    undefined_variable_default = defineRule({
      id: "undefined-variable",
      level: "error",
      description: "An expression reads a variable that nothing defines.",
      remedy: "Open the expression and pick an existing variable, or add the Assign action that defines it.",
      integration(integration, { model, report, stepsOf, valuesOf }) {
        const steps = stepsOf(integration);
        if (integration.style === "wired" || !isFullyRead(model, integration, steps)) return;
        const tracking = [integration, ...steps.map(({ step }) => step)].flatMap((holder) => holder.tracking ?? []);
        const defined = new Set(
          [
            ...model.builtInVariables(integration),
            ...Object.keys({ ...integration.variables, ...integration.properties }),
            ...tracking.map(({ variable = "" }) => variable),
            ...steps.flatMap(({ step }) => [nameOf(step) ?? "", ...writtenBy({ ...step, statements: void 0 })])
          ].map(bare)
        );
        const leftOver = new Set(integration.unused?.flatMap((step) => [step.name, ...writtenBy(step)]));
        const locals = /* @__PURE__ */ new Map();
        for (const site of valuesOf(integration)) {
          const step = site.owner?.step ?? {};
          for (const name of site.value.includes("$") ? variablesIn(site.tokens()) : []) {
            if (defined.has(bare(name)) || SUPPLIED.test(name)) continue;
            if (!locals.has(step)) locals.set(step, new Set(localsOf(step)));
            if (locals.get(step).has(bare(name))) continue;
            locals.get(step).add(bare(name));
            const found = { at: site, evidence: `$${name}` };
            if (!leftOver.has(name)) report({ ...found, message: `Nothing defines $${name}.` });
            else report({ ...found, message: `Only a step that is no part of the flow defines $${name}.`, atMost: "warn" });
          }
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
function checkSequence(steps, { report }) {
  const end = steps.findIndex(endsItsPath);
  const dead = end < 0 ? void 0 : steps.find((step, index) => index > end && !isClosing(step, steps[index + 1]));
  if (dead) report({ at: dead, message: `This step never runs, because it follows ${labelOf(steps[end])}.` });
}
var unreachable_step_default;
var init_unreachable_step = __esm({
  "rules/unreachable-step.ts"() {
    "use strict";
    init_steps();
    init_control_flow();
    init_rule();
    unreachable_step_default = defineRule({
      id: "unreachable-step",
      level: "warn",
      description: "A step follows a stop or a throw, or a branch repeats an earlier condition.",
      remedy: "Delete the step, or move it before the step that ends the path.",
      integration(integration, context) {
        checkSequence(integration.steps, context);
      },
      step({ step, kind }, context) {
        checkSequence(step.steps ?? [], context);
        const conditions = /* @__PURE__ */ new Set();
        for (const branch of kind === "switch" ? step.branches ?? [] : []) {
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
    init_texts();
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
var DECLARING_KEYS, unused_variable_default;
var init_unused_variable = __esm({
  "rules/unused-variable.ts"() {
    "use strict";
    init_rule();
    init_texts();
    init_variables();
    DECLARING_KEYS = ["as", "variable", "description"];
    unused_variable_default = defineRule({
      id: "unused-variable",
      level: "warn",
      description: "Nothing reads a variable, an integration property or a schedule parameter.",
      remedy: "Delete it, or use it where it was meant to be used.",
      integration(integration, { flow, model, report, stepsOf }) {
        const steps = stepsOf(integration);
        if (!isFullyRead(model, integration, steps)) return;
        const mentioned = new Set(model.builtInVariables(integration));
        eachText({ ...integration, unused: void 0 }, (text, path, isKey) => {
          if (isKey) return;
          const key = String(path.at(-1));
          if (DECLARING_KEYS.includes(key) && !path.includes("fields")) return;
          const isTarget = path.at(-3) === "statements" && key !== "value";
          const isTemplate = path.includes("jq") || path.includes("texts");
          const read = isTarget ? text.slice(2) : text;
          const words = isTemplate ? read.match(/[$/]?[\p{L}\p{N}_-]+/gu) : read.match(/[$/][\p{L}\p{N}_-]+/gu);
          for (const word of words ?? []) mentioned.add(word.startsWith("$") ? word.slice(1) : word);
        });
        const check3 = (key, what, at) => {
          const name = key.replace(/^\$/, "");
          if (mentioned.has(name) || what === "integration property" && mentioned.has(`/${name}`)) return;
          mentioned.add(name);
          report({ at, message: `Nothing reads the ${what} ${name}.` });
        };
        const top = ["integrations", flow.integrations.indexOf(integration)];
        for (const { variable } of [integration, ...steps.map(({ step }) => step)].flatMap(
          ({ tracking = [] }) => tracking
        )) {
          if (variable) mentioned.add(variable.slice(1));
        }
        for (const name of Object.keys(integration.properties ?? {}))
          check3(name, "integration property", [...top, "properties", name]);
        for (const name of Object.keys(integration.variables ?? {}))
          check3(name, "global variable", [...top, "variables", name]);
        for (const { step, kind, path } of steps) {
          for (const name of Object.keys(kind === "schedule" ? step.parameters ?? {} : {})) {
            check3(name, "schedule parameter", [...path, "parameters", name]);
          }
          assignedBy(step).forEach((name, index) => check3(name, "variable", [...path, "set", index, `$${name}`]));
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
    init_texts();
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
function secondsOf({ seconds = "" }) {
  const tokens = tokensOf(seconds);
  const isProduct = tokens.every(({ text }, index) => index % 2 === 0 || text === "*");
  return isProduct && tokens.reduce((product, { text }, index) => index % 2 ? product : product * Number(text), 1) || 0;
}
var SYNCHRONOUS, SCHEDULED, ENDED, wait_too_long_default;
var init_wait_too_long = __esm({
  "rules/wait-too-long.ts"() {
    "use strict";
    init_steps();
    init_values();
    init_control_flow();
    init_rule();
    SYNCHRONOUS = { seconds: 300, text: "5 minutes for a synchronous integration" };
    SCHEDULED = { seconds: 21600, text: "6 hours for a scheduled integration" };
    ENDED = -Infinity;
    wait_too_long_default = defineRule({
      id: "wait-too-long",
      level: "error",
      description: "The waits on one path reach Oracle's time limit for a run.",
      remedy: "Shorten the waits, or move the rest of the work to an asynchronous integration or a later run.",
      integration(integration, { report, stepsOf }) {
        const walk = (steps2, start, limit) => steps2.reduce((elapsed, step) => {
          const kind = kindOf(step);
          if (endsItsPath(step) || kind === "reply") return ENDED;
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
        const steps = stepsOf(integration);
        if (!steps.some(({ kind }) => kind === "wait")) return;
        for (const trigger of triggersOf(integration)) {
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
var BUILT_IN_RULES;
var init_rules = __esm({
  "rules/index.ts"() {
    "use strict";
    init_allowed_adapters();
    init_breaking_contract();
    init_broken_lookup();
    init_call_cycle();
    init_designer_errors();
    init_empty_map();
    init_endless_loop();
    init_hardcoded_email();
    init_hardcoded_endpoint();
    init_hardcoded_id();
    init_hardcoded_secret();
    init_insecure_connection();
    init_invoke_in_loop();
    init_lookup_drift();
    init_malformed_resource();
    init_max_complexity();
    init_missing_resource();
    init_missing_tracking();
    init_naming();
    init_no_fault_handler();
    init_padded_field_name();
    init_repacked_archive();
    init_require_description();
    init_swallowed_fault();
    init_switch_without_otherwise();
    init_too_many_stage_writes();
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
      call_cycle_default,
      lookup_drift_default,
      breaking_contract_default,
      version_not_bumped_default,
      naming_default,
      require_description_default,
      allowed_adapters_default,
      max_complexity_default
    ];
  }
});

// src/lint/config/config.ts
var config_exports = {};
__export(config_exports, {
  PRESETS: () => PRESETS,
  configOf: () => configOf,
  defaultConfig: () => defaultConfig
});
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
        setting = { level: own.level, options: { ...setting.options, ...own.options } };
      }
      return setting;
    }
  };
}
function defaultConfig() {
  return configOf(BUILT_IN_RULES, []);
}
function preset(levelOf) {
  return { settings: new Map(BUILT_IN_RULES.map(({ id, level }) => [id, { level: levelOf(level), options: {} }])) };
}
var STRICTER, PRESETS;
var init_config = __esm({
  "src/lint/config/config.ts"() {
    "use strict";
    init_rules();
    init_patterns();
    STRICTER = { off: "warn", info: "warn", warn: "error", error: "error" };
    PRESETS = /* @__PURE__ */ new Map([
      ["recommended", preset((level) => level)],
      ["strict", preset((level) => STRICTER[level])]
    ]);
  }
});

// elsewhere:src/archive/text.ts
var decodeText, isBinary;
var init_text2 = __esm({
  "elsewhere:src/archive/text.ts"() {
    ({ decodeText, isBinary } = require("./reader.js")["src/archive/text.ts"]());
  }
});

// src/lint/config/data-file.ts
function readText(path, shown) {
  return naming(shown, () => decodeText((0, import_node_fs.readFileSync)(path)).text);
}
function syntaxError(shown, text, offset, cause) {
  const line = text.slice(0, offset).split("\n").length;
  return new InputError(`line ${line}: ${cause}. Correct the file.`, shown);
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
var import_node_fs;
var init_data_file = __esm({
  "src/lint/config/data-file.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_text2();
    init_errors();
  }
});

// src/lint/config/find.ts
function isFile(path) {
  try {
    return (0, import_node_fs2.statSync)(path).isFile();
  } catch {
    return false;
  }
}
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
var import_node_fs2, import_node_path, import_cosmiconfig, NAMES;
var init_find = __esm({
  "src/lint/config/find.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path = require("node:path");
    import_cosmiconfig = require("cosmiconfig");
    init_data();
    init_data_file();
    NAMES = [
      ...(0, import_cosmiconfig.getDefaultSearchPlaces)("iarlint").filter((name) => !name.endsWith(".ts")),
      ...["json", "yaml", "yml"].map((extension) => `iarlint.config.${extension}`)
    ];
  }
});

// src/lint/pattern-rule.ts
function fieldsOf(thing, path, naming2 = {}) {
  const fields = [];
  eachText(ownContent(thing), (text, inner, isKey) => {
    const alias = inner.length === 1 ? valueAt(naming2, inner) : void 0;
    if (!isKey) fields.push({ name: alias ?? fieldAt(thing, inner), text, path: [...path, ...inner] });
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
  const check3 = (fields, path, report) => {
    const named = (pattern) => fields.filter(({ name }) => matchesWildcard(name, pattern));
    if (!conditions.every(({ name, test }) => named(name).some(({ text }) => test.test(text)))) return;
    const tested = named(field);
    const isAbsent = definition.field ? tested.length === 0 : !tested.some(({ text }) => required?.test(text));
    if (required && isAbsent) {
      report({ at: path, message: message ?? `No ${definition.field ?? "field"} matches ${definition.require}.` });
    }
    for (const { name, text, path: at } of tested) {
      const evidence = forbidden?.exec(text)?.[0];
      const fault = evidence !== void 0 ? `holds "${shorten(evidence)}", which is forbidden` : required && definition.field && !required.test(text) && `does not match ${definition.require}`;
      if (fault) report({ at, evidence, message: message ?? `${name || "The value"} ${fault}.` });
    }
  };
  return defineRule({
    id,
    level: definition.level ?? "warn",
    description: definition.description ?? message ?? "A rule from the team's config.",
    remedy: remedy ?? "Change it to follow the team's rule.",
    export({ flow, report }) {
      for (const { kind, code, part, path } of partsOf(flow)) {
        if (selected.has(kind)) check3([{ name: "code", text: code, path }, ...fieldsOf(part, path)], path, report);
      }
    },
    integration(integration, { flow, report }) {
      if (!selected.has("integration")) return;
      const path = ["integrations", flow.integrations.indexOf(integration)];
      check3(fieldsOf(integration, path, { integration: "code" }), path, report);
    },
    step({ step, kind, path, parents }, { report }) {
      if (!selected.has(kind) && !selected.has("step")) return;
      const fields = fieldsOf(step, path, kind === "when" ? {} : { [kind]: "name" });
      const around = { name: "inside", text: parents.map(kindOf).join(" > "), path };
      const isAsked = definition.field === "inside" || conditions.some(({ name }) => name === "inside");
      check3(isAsked ? [...fields, around] : fields, path, report);
    }
  });
}
var init_pattern_rule = __esm({
  "src/lint/pattern-rule.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_parts();
    init_patterns();
    init_rule();
    init_texts();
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

// src/lint/config/gather.ts
var gather_exports = {};
__export(gather_exports, {
  gather: () => gather
});
function isInside(path, folder) {
  return import_node_fs3.realpathSync.native(path).startsWith((0, import_node_path2.join)(import_node_fs3.realpathSync.native(folder), import_node_path2.sep));
}
async function importDefault(path, shown) {
  let exported;
  try {
    exported = await import_cosmiconfig2.defaultLoaders[".js"](path, "");
  } catch (error) {
    throw new InputError(`cannot be loaded: ${messageOf(error).split("\n")[0]}. Correct the file.`, shown);
  }
  if (exported === void 0) throw new InputError("exports nothing. Give it a default export.", shown);
  return valueAt(exported, ["default"]) ?? exported;
}
function resolveFrom(config, name) {
  const path = (0, import_node_path2.resolve)((0, import_node_path2.dirname)(config), name.replaceAll("\\", "/"));
  if (isFile(path)) return path;
  try {
    const found = (0, import_node_module.createRequire)(config).resolve(name);
    return (0, import_node_path2.isAbsolute)(found) ? found : void 0;
  } catch {
    return void 0;
  }
}
async function gather(candidates, cwd, root, allowCode) {
  const gathered = { parts: [], rules: [], skipped: [] };
  const show = (path) => (0, import_node_path2.relative)(cwd, path).replaceAll("\\", "/");
  const skips = (path) => {
    if (!allowCode) gathered.skipped.push(`${show(path)} was skipped, because JavaScript may not run here.`);
    return !allowCode;
  };
  const loadedPlugins = /* @__PURE__ */ new Set();
  const addPlugin = async (plugin, config, key) => {
    const shown = show(config);
    if (typeof plugin !== "string") return void gathered.rules.push({ shown, key, rule: plugin });
    if (skips((0, import_node_path2.resolve)((0, import_node_path2.dirname)(config), plugin))) return;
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
    const content = checkConfigFile((0, import_node_path2.basename)(path) === "package.json" ? valueAt(data, ["iarlint"]) : data, shown);
    for (const name of listOf(content.extends)) {
      const preset2 = PRESETS.get(name.replace(/^iarlint:/, ""));
      const parent = preset2 ? void 0 : resolveFrom(path, name);
      if (preset2) gathered.parts.push(preset2);
      else if (!parent) {
        const hint = /[./\\]/.test(name) ? " Give a path from the config's folder." : suggestion(name, [...PRESETS.keys()]);
        throw mistake(shown, "extends", `"${name}" is neither a preset nor a file.${hint}`);
      } else if (!allowCode && isInside(path, root) && !isInside(parent, root)) {
        throw mistake(shown, "extends", `"${name}" is outside the repository, which is not allowed here. Copy it in.`);
      } else if (chain.includes((0, import_node_fs3.realpathSync)(parent))) {
        throw mistake(shown, "extends", `"${name}" leads back to this file. Remove one of the two.`);
      } else await add(parent, [...chain, (0, import_node_fs3.realpathSync)(parent)]);
    }
    for (const [index, plugin] of listOf(content.plugins).entries()) await addPlugin(plugin, path, `plugins[${index}]`);
    const isRepeat = gathered.parts.some((part) => "shown" in part && part.shown === shown);
    for (const [id, definition] of Object.entries(isRepeat ? {} : content.customRules ?? {})) {
      gathered.rules.push({ shown, key: `customRules.${id}`, rule: patternRule(id, definition) });
    }
    gathered.parts.push({ shown, content });
  };
  const first = candidates.find((path) => !(isCode(path) && skips(path)));
  if (first) await add(first, [(0, import_node_fs3.realpathSync)(first)]);
  return gathered;
}
var import_node_fs3, import_node_module, import_node_path2, import_cosmiconfig2, isCode;
var init_gather = __esm({
  "src/lint/config/gather.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_module = require("node:module");
    import_node_path2 = require("node:path");
    import_cosmiconfig2 = require("cosmiconfig");
    init_data();
    init_errors();
    init_pattern_rule();
    init_patterns();
    init_check();
    init_config();
    init_config_file();
    init_data_file();
    init_find();
    isCode = (path) => /\.[cm]?js$/i.test(path);
  }
});

// src/lint/config/build.ts
var build_exports = {};
__export(build_exports, {
  buildConfig: () => buildConfig
});
function rulesOf(gathered) {
  const rules = new Map(BUILT_IN_RULES.map((rule) => [rule.id, rule]));
  for (const { shown, key, rule: given } of gathered.rules) {
    const rule = isMap(given) ? { ...given, level: normalLevel(given.level) } : given;
    checkAgainst(RULE_SCHEMA, rule, shown, key);
    if (!VISITORS.some((name) => typeof rule[name] === "function")) {
      throw mistake(shown, key, `the rule "${rule.id}" checks nothing. Give it one of: ${VISITORS.join(", ")}.`);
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
    const fromBase = (0, import_node_path3.relative)(base, (0, import_node_path3.resolve)(root, file)).replaceAll("\\", "/");
    const path = fromBase.replace(/^(?:\.\.\/)+|^[a-z]:\//i, "outside/") || ".";
    return tests.findLast(({ matches }) => matches(path))?.negated === false;
  };
}
function buildConfig(gathered, base, root) {
  const rules = rulesOf(gathered);
  const settingsOf = (given, shown, key) => {
    const settings = /* @__PURE__ */ new Map();
    for (const [id, setting] of Object.entries(given)) {
      const rule = rules.get(id);
      if (!rule && gathered.skipped.length > 0) continue;
      if (!rule) throw mistake(shown, `${key}.${id}`, `there is no such rule.${suggestion(id, [...rules.keys()])}`);
      const [level, options] = typeof setting === "string" ? [setting] : setting;
      const schema = { type: "object", additionalProperties: false, properties: rule.options?.schema ?? {} };
      if (options) checkAgainst(schema, options, shown, `${key}.${id}`);
      settings.set(id, { level, options: options ?? {} });
    }
    return settings;
  };
  const general = [];
  const overrides = [];
  const ignored = [];
  for (const part of gathered.parts) {
    if (!("content" in part)) {
      general.push(part);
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
var import_node_path3, import_picomatch, VISITORS, RULE_SCHEMA;
var init_build = __esm({
  "src/lint/config/build.ts"() {
    "use strict";
    import_node_path3 = require("node:path");
    import_picomatch = __toESM(require("picomatch"));
    init_rules();
    init_data();
    init_patterns();
    init_check();
    init_config();
    init_config_file();
    VISITORS = ["export", "integration", "step", "value", "change", "summarise", "across"];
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
        ...Object.fromEntries(VISITORS.map((name) => [name, true]))
      }
    };
  }
});

// src/lint/config/load.ts
var load_exports = {};
__export(load_exports, {
  loadConfig: () => loadConfig
});
async function loadConfig(request = {}) {
  const { cwd = process.cwd(), root, configPath, allowCode = true } = request;
  const candidates = configPath === void 0 ? findConfigFiles((0, import_node_path4.resolve)(cwd), root && (0, import_node_path4.resolve)(root)) : [(0, import_node_path4.resolve)(cwd, configPath)];
  const [path] = candidates;
  if (!path) return defaultConfig();
  if (!isFile(path)) throw new InputError("no such config file. Check the path.", configPath);
  const gathered = await (await Promise.resolve().then(() => (init_gather(), gather_exports))).gather(candidates, cwd, root ?? cwd, allowCode);
  const base = configPath === void 0 ? (0, import_node_path4.dirname)(path).replace(/[\\/]\.config$/, "") : root ?? cwd;
  return (await Promise.resolve().then(() => (init_build(), build_exports))).buildConfig(gathered, base, root ?? cwd);
}
var import_node_path4;
var init_load = __esm({
  "src/lint/config/load.ts"() {
    "use strict";
    import_node_path4 = require("node:path");
    init_errors();
    init_config();
    init_find();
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
async function findingsOf(reports, { file, flow, config }, placement) {
  const sole = flow.integrations.length === 1 && !flow.project && !flow.package ? flow.integrations[0] : void 0;
  const repeats = /* @__PURE__ */ new Map();
  const found = [];
  for (const report of reports) {
    const { rule, path, message, evidence, ruleFailed } = report;
    const { integration = sole, step, field, anchor } = locate(flow, path);
    const { level } = config.settingOf(rule.id, file, integration?.integration);
    if (level === "off" && !ruleFailed) continue;
    const identity = JSON.stringify([rule.id, integration?.integration ?? identityOf(flow), anchor, field, evidence]);
    const counter = `${integration?.version} ${identity}`;
    const repeat = repeats.get(counter) ?? 0;
    repeats.set(counter, repeat + 1);
    const finding = {
      rule: rule.id,
      severity: ruleFailed || level === "off" ? "error" : level === "error" && report.atMost ? "warn" : level,
      file,
      integration: integration?.integration ?? "",
      version: integration?.version ?? "",
      step,
      field,
      message,
      remedy: report.remedy ?? rule.remedy ?? "",
      line: 1,
      excerpt: "",
      fingerprint: digest(`${identity}${repeat}${ruleFailed ?? ""}`, 16),
      ...ruleFailed && { ruleFailed }
    };
    found.push({ finding, report });
  }
  if (found.length > 0 && !placement.withoutLines) {
    const { text, lineOf } = (await Promise.resolve().then(() => (init_yaml(), yaml_exports))).renderFlow(flow);
    const lines = text.split("\n");
    const sidecar = placement.sidecarOf?.(text);
    for (const { finding, report } of found) {
      if (sidecar) finding.sidecar = sidecar;
      if (report.path.length === 0) continue;
      finding.line = lineOf(report.path, report.evidence);
      finding.excerpt = excerptOf(lines[finding.line - 1] ?? "", report.evidence);
    }
  }
  return detached(found.map(({ finding }) => finding));
}
var EXCERPT_LENGTH;
var init_findings_of = __esm({
  "src/lint/findings-of.ts"() {
    "use strict";
    init_digest();
    init_locate();
    init_texts();
    EXCERPT_LENGTH = 160;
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
  const { stepsOf, valuesOf, pathOf } = indexFlow(flow);
  const reports = [];
  const summaries = /* @__PURE__ */ new Map();
  const run = (rule) => {
    const contextWith = (options) => ({
      flow,
      model,
      options,
      stepsOf,
      valuesOf,
      report({ at, message, remedy, evidence, atMost }) {
        if (typeof message !== "string") throw new Error('a report needs a "message"');
        reports.push({ rule, path: [...pathOf(at)], message, remedy, evidence: evidence?.toString(), atMost });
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
      const context = contextWith(options);
      finished(rule.integration?.(integration, context));
      if (rule.step) stepsOf(integration).forEach((site) => finished(rule.step(site, context)));
      if (rule.value) valuesOf(integration).forEach((site) => finished(rule.value(site, context)));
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
    init_errors();
    init_locate();
    init_texts();
  }
});

// src/lint/engine.ts
var engine_exports = {};
__export(engine_exports, {
  lintExports: () => lintExports
});
async function lintExports(sources, options = {}) {
  const { config = defaultConfig(), others = [], withoutLines } = options;
  const result = { findings: [], unreadable: [], files: [] };
  const summarised = new Map(config.rules.map((rule) => [rule, []]));
  const file = async (source, { flow }, reports) => {
    const sidecarOf = (text) => options.sidecarOf?.(source, text);
    const findings = await findingsOf(reports, { file: source.path, flow, config }, { withoutLines, sidecarOf });
    for (const finding of findings) result.findings.push(finding);
  };
  const check3 = async (source, summaryOnly) => {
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
    await guarded(source, () => check3(source, false));
  }
  if (sources.length > 0) for (const source of others) await check3(source, true).catch(() => void 0);
  const across = reportsAcross(summarised);
  for (const source of [...sources, ...others]) {
    const reports = across.get(source.path)?.map(({ report }) => report);
    if (reports) await guarded(source, () => file(source, source.read(), reports));
  }
  result.findings.sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.rule, b.rule));
  return result;
}
function reasonOf(error) {
  return error instanceof InputError ? error.reason : `internal error: ${messageOf(error)}. Please report it.`;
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
    init_config();
    init_findings_of();
    init_run_rules();
  }
});

// src/lint/finding.ts
var finding_exports = {};
__export(finding_exports, {
  SEVERITIES: () => SEVERITIES,
  countBySeverity: () => countBySeverity,
  placeOf: () => placeOf
});
function placeOf(finding) {
  return finding.sidecar ? { path: finding.sidecar, line: finding.line } : { path: finding.file, line: 1 };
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

// src/report/findings/wording.ts
var wording_exports = {};
__export(wording_exports, {
  UNREADABLE: () => UNREADABLE,
  describe: () => describe,
  summaryOf: () => summaryOf,
  whereOf: () => whereOf
});
function whereOf({ integration, step, field }) {
  return [integration, step, field].filter(Boolean).join(" > ");
}
function describe(finding) {
  const where = whereOf(finding);
  return `${where && `${where}: `}${finding.message} ${finding.remedy}`.trimEnd();
}
function summaryOf({ findings, files, unreadable, ignored }) {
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
  return printable(text).replaceAll("%", "%25").replaceAll("\n", "%0A").replaceAll("##[", "## [");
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
  const ordered = SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  return [...unreadable.map(unreadableAnnotationOf), ...ordered.map(annotationOf)].join("");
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
  const start = `    <testcase classname="${escapeXml(file)}" name="${escapeXml(name)}" time="0"`;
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
  const uri = (0, import_node_path5.isAbsolute)(path) ? (0, import_node_url.pathToFileURL)(path).href : path.split("/").map(encodeURIComponent).join("/");
  return { artifactLocation: { uri }, region: { startLine } };
}
function messageWith(text) {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]") };
}
function sarifReport({ findings, unreadable, rules }) {
  const ruleIndexes = new Map(rules.map(({ id }, index) => [id, index]));
  const driver = {
    name: "iarlint",
    version: VERSION2,
    rules: rules.map(({ id, level, description, remedy }) => ({
      id,
      shortDescription: { text: description },
      fullDescription: { text: `${description} ${remedy ?? ""}`.trimEnd() },
      help: { text: `${remedy ?? description} Run "iarlint rules ${id}" to learn more.` },
      defaultConfiguration: level === "off" ? { enabled: false } : { level: LEVELS[level] }
    }))
  };
  const results = findings.map((finding) => {
    const { path, line } = placeOf(finding);
    const where = whereOf(finding);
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
      partialFingerprints: { primaryLocationLineHash: `${finding.fingerprint}:1` }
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
var import_node_path5, import_node_url, LEVELS;
var init_sarif = __esm({
  "src/report/findings/sarif.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    import_node_url = require("node:url");
    init_text();
    init_version();
    init_finding();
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

// src/report/findings/text.ts
function textReport(outcome, colour = false) {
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
  const groups = [...groupBy(outcome.findings, ({ file }) => file)].map(
    ([file, findings]) => `${underline(printableLine(file))}
${findings.map(block).join("\n\n")}

`
  );
  return `${groups.join("")}${summaryOf(outcome)}
`;
}
var INDENT;
var init_text3 = __esm({
  "src/report/findings/text.ts"() {
    "use strict";
    init_data();
    init_text();
    init_paint();
    init_wording();
    INDENT = " ".repeat(9);
  }
});

// src/report/findings/formats.ts
var formats_exports = {};
__export(formats_exports, {
  FINDING_FORMATS: () => FINDING_FORMATS,
  formatFindings: () => formatFindings
});
function formatFindings(outcome, format, colour = false) {
  return WRITERS[format](outcome, colour);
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
    init_text3();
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

// lint
module.exports = { "src/flow/validate.ts": () => (init_validate(), __toCommonJS(validate_exports)), "src/lint/config/check.ts": () => (init_check(), __toCommonJS(check_exports)), "src/lint/config/config.ts": () => (init_config(), __toCommonJS(config_exports)), "src/lint/config/load.ts": () => (init_load(), __toCommonJS(load_exports)), "src/lint/engine.ts": () => (init_engine(), __toCommonJS(engine_exports)), "src/lint/finding.ts": () => (init_finding(), __toCommonJS(finding_exports)), "src/lint/ignore-file.ts": () => (init_ignore_file(), __toCommonJS(ignore_file_exports)), "src/lint/rule.ts": () => (init_rule(), __toCommonJS(rule_exports)), "src/report/findings/formats.ts": () => (init_formats(), __toCommonJS(formats_exports)), "src/report/findings/github.ts": () => (init_github(), __toCommonJS(github_exports)), "src/report/findings/rule-help.ts": () => (init_rule_help(), __toCommonJS(rule_help_exports)), "src/report/findings/wording.ts": () => (init_wording(), __toCommonJS(wording_exports)) };
