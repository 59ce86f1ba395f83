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

// src/diff/changes.ts
var changes_exports = {};
__export(changes_exports, {
  CHANGE_TYPES: () => CHANGE_TYPES,
  DIFF_FORMAT: () => DIFF_FORMAT,
  hasChanges: () => hasChanges,
  lastPathOf: () => lastPathOf
});
function hasChanges({ integrations, shared }) {
  return shared.length > 0 || integrations.some(({ verdict }) => verdict !== "identical");
}
function lastPathOf({ path, oldPath }) {
  return path ?? oldPath ?? [];
}
var DIFF_FORMAT, CHANGE_TYPES;
var init_changes = __esm({
  "src/diff/changes.ts"() {
    "use strict";
    DIFF_FORMAT = 1;
    CHANGE_TYPES = ["added", "removed", "changed", "renamed", "moved", "wrapped", "unwrapped"];
  }
});

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/base/edits.ts
var editsBetween;
var init_edits = __esm({
  "elsewhere:src/base/edits.ts"() {
    ({ editsBetween } = require("./base.js")["src/base/edits.ts"]());
  }
});

// src/diff/pairing.ts
function pairsBy(before, after, key, unique = false) {
  if (before.length === 0 || after.length === 0) return [];
  const olds = groupBy(before, key);
  return [...groupBy(after, key)].flatMap(([shared, news]) => {
    const candidates = shared !== void 0 && olds.get(shared) || [];
    if (unique && (candidates.length > 1 || news.length > 1)) return [];
    return news.slice(0, candidates.length).map((item, index) => [candidates[index], item]);
  });
}
function pairUp(before, after, keys) {
  const partners = /* @__PURE__ */ new Map();
  for (const key of keys) {
    const taken = /* @__PURE__ */ new Set();
    for (const [old, item] of pairsBy(before, after, key)) {
      partners.set(item, old);
      taken.add(old);
    }
    before = before.filter((item) => !taken.has(item));
    after = after.filter((item) => !partners.has(item));
  }
  return partners;
}
function sharedEnds(before, after, same) {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && same(before[head], after[head])) head++;
  while (head + tail < shortest && same(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return [head, tail];
}
function keptInOrder(items, oldPosition, weight) {
  const size = items.reduce((most, item) => Math.max(most, oldPosition(item) + 1), 0);
  const best = new Array(size + 1);
  const bestBefore = (position) => {
    let found;
    for (let at = position; at > 0; at -= at & -at) if ((best[at]?.total ?? 0) > (found?.total ?? 0)) found = best[at];
    return found;
  };
  for (const item of items) {
    const previous = bestBefore(oldPosition(item));
    const chain = { item, previous, total: (previous?.total ?? 0) + weight(item) };
    for (let at = oldPosition(item) + 1; at <= size; at += at & -at) {
      if (chain.total > (best[at]?.total ?? 0)) best[at] = chain;
    }
  }
  const kept = /* @__PURE__ */ new Set();
  for (let chain = bestBefore(size); chain; chain = chain.previous) kept.add(chain.item);
  return kept;
}
function interleave(before, after, isGone, stayedAs) {
  let anchor;
  const gone = groupBy(before, (old) => isGone(old) ? anchor : (anchor = stayedAs(old) ?? anchor, null));
  return [gone.get(void 0) ?? [], after.flatMap((item) => [item, ...gone.get(item) ?? []])].flat();
}
var init_pairing = __esm({
  "src/diff/pairing.ts"() {
    "use strict";
    init_data();
  }
});

// src/diff/lines.ts
function stretches(before, after, mostEdits) {
  const [head, tail] = sharedEnds(before, after, (a, b) => a === b);
  const [removed, added] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  const found = [{ same: before.slice(0, head) }];
  for (const edit of editsBetween(removed, added, mostEdits)) {
    const last = found.at(-1);
    const side = { [edit.added ? "added" : "removed"]: edit.value };
    if (!edit.added && !edit.removed) found.push({ same: edit.value });
    else if ("same" in last) found.push({ removed: [], added: [], ...side });
    else Object.assign(last, side);
  }
  return [...found, { same: before.slice(before.length - tail) }];
}
function markedLines(type, words) {
  const lines = [{ type, parts: [""] }];
  for (const stretch of words) {
    const isChanged = !("same" in stretch);
    const text = (isChanged ? stretch[type] : stretch.same).join("");
    text.split("\n").forEach((piece, index) => {
      if (index > 0) lines.push({ type, parts: [""] });
      const { parts } = lines.at(-1);
      if (piece === "") return;
      if (isChanged === (parts.length % 2 === 0)) parts[parts.length - 1] += piece;
      else if (isChanged && parts.length > 1 && parts.at(-1).length === 1)
        parts.push(parts.splice(-2).join("") + piece);
      else parts.push(piece);
    });
  }
  return lines;
}
function replacedLines(removed, added) {
  const [before, after] = [removed.join("\n"), added.join("\n")];
  if (before && after) {
    const words = stretches(before.match(WORD), after.match(WORD), MOST_WORD_EDITS);
    const shared = words.reduce((sum, stretch) => sum + ("same" in stretch ? stretch.same.join("").length : 0), 0);
    if (shared >= LEAST_SHARED * Math.min(before.length, after.length)) {
      return markedLines("removed", words).concat(markedLines("added", words));
    }
  }
  return plainLines("removed", removed).concat(plainLines("added", added));
}
function compareLines(before, after) {
  const all = stretches(before.split("\n"), after.split("\n"), MOST_LINE_EDITS);
  return all.flatMap((stretch, index) => {
    if (!("same" in stretch)) return replacedLines(stretch.removed, stretch.added);
    const { same } = stretch;
    const [head, tail] = [index === 0 ? 0 : CONTEXT_LINES, index === all.length - 1 ? 0 : CONTEXT_LINES];
    if (same.length <= head + tail + 1) return plainLines("same", same);
    return [
      ...plainLines("same", same.slice(0, head)),
      { type: "skipped", parts: [] },
      ...plainLines("same", same.slice(same.length - tail))
    ];
  });
}
var CONTEXT_LINES, MOST_LINE_EDITS, MOST_WORD_EDITS, LEAST_SHARED, WORD, plainLines;
var init_lines = __esm({
  "src/diff/lines.ts"() {
    "use strict";
    init_edits();
    init_pairing();
    CONTEXT_LINES = 1;
    MOST_LINE_EDITS = 2e3;
    MOST_WORD_EDITS = 200;
    LEAST_SHARED = 0.4;
    WORD = /<secret:[0-9a-f]{8}>|digest [0-9a-f]{8}\b|\$?[\p{L}\p{N}_]+|[^]/gu;
    plainLines = (type, texts) => texts.map((text) => ({ type, parts: [text] }));
  }
});

// elsewhere:src/analysis/step-names.ts
var generatedLevels, namesUsedIn, regenerated;
var init_step_names = __esm({
  "elsewhere:src/analysis/step-names.ts"() {
    ({ generatedLevels, namesUsedIn, regenerated } = require("./analysis.js")["src/analysis/step-names.ts"]());
  }
});

// elsewhere:src/flow/steps.ts
var allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants } = require("./reader.js")["src/flow/steps.ts"]());
  }
});

// elsewhere:src/flow/values.ts
var fromTokens, isExpression, literal, parseExpression, rewritten, tokensOf;
var init_values = __esm({
  "elsewhere:src/flow/values.ts"() {
    ({ fromTokens, isExpression, literal, parseExpression, rewritten, tokensOf } = require("./reader.js")["src/flow/values.ts"]());
  }
});

// src/diff/ripple.ts
function underNewName(word, { kind, oldName = "", name = "" }) {
  if (kind === "variable") return word === oldName ? name : void 0;
  const sign = word.startsWith("$") ? "$" : "";
  const text = regenerated(word.slice(sign.length), oldName, name);
  return text && sign + text;
}
var WORD2, Ripple;
var init_ripple = __esm({
  "src/diff/ripple.ts"() {
    "use strict";
    init_step_names();
    init_data();
    init_steps();
    init_values();
    WORD2 = /\$?[\p{L}\p{N}_-]+/gu;
    Ripple = class {
      constructor(byOldName, holder, isOld) {
        this.byOldName = byOldName;
        this.holder = holder;
        this.isOld = isOld;
        this.renames = isOld ? byOldName : new Map([...byOldName.values()].map((rename) => [rename.name, rename]));
      }
      byOldName;
      holder;
      isOld;
      known = /* @__PURE__ */ new Map();
      /** By the name that the step or variable has on this side. */
      renames;
      sitesByValue = once(() => {
        const { analysis, step } = this.holder;
        return groupBy(
          step ? analysis.valuesOf(step) : analysis.values.filter(({ owner }) => !owner),
          ({ value }) => value
        );
      });
      of(item) {
        if (!this.known.has(item)) this.known.set(item, this.rewrite(item));
        return this.known.get(item);
      }
      rewrite(item) {
        const { label, value, follows } = item;
        let cause;
        const renamed = (word, renames, isField = false) => {
          for (const rename of renames) {
            if (isField && word === rename?.oldName) continue;
            const text = rename && underNewName(word, rename);
            if (text === void 0) continue;
            cause ??= rename;
            return text;
          }
          return word;
        };
        const inWords = (text) => {
          const renames = follows === "any name" ? [...this.byOldName.values()] : [this.ownRename()];
          return text.replace(WORD2, (word) => renamed(word, renames, follows === "message"));
        };
        const inExpression = (text) => {
          const uses = this.usesIn(item);
          return rewritten(text, ({ type, text: word }, start) => {
            const rename = uses.get(start);
            return type === "variable" ? renamed(`$${word}`, [rename]).slice(1) : renamed(word, [rename], true);
          });
        };
        if (follows === "any name" || follows === "own name")
          return { label: inWords(label), value: value && inWords(value), cause };
        const newLabel = follows === "variable" ? renamed(label, [this.byOldName.get(label)]) : follows === "message" && generatedLevels(this.subject()) > 1 ? label.replace(/^[^/]*/, inWords) : label;
        return { label: newLabel, value: value && isExpression(value) ? inExpression(value) : value, cause };
      }
      /** The rename that each token of an expression follows, by where it starts. */
      usesIn({ value, path = [] }) {
        const { analysis } = this.holder;
        const site = this.sitesByValue().get(value)?.find((candidate) => startsWith(candidate.path.slice(analysis.path.length), path));
        const uses = site ? namesUsedIn(analysis, site).filter(({ isElement }) => isElement || this.isOld) : [];
        return new Map(uses.map(({ start, subject }) => [start, this.renames.get(subject)]));
      }
      /** The step whose messages the content describes: for a map, its target. */
      subject() {
        const { analysis, step } = this.holder;
        return isKind(step, "map") ? analysis.variable(step.map ?? "")?.writes[0]?.step?.step : step;
      }
      ownRename() {
        return this.renames.get(nameOf(this.holder.step ?? {}) ?? "");
      }
    };
  }
});

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/xpath/print-tree.ts
var printTree;
var init_print_tree = __esm({
  "elsewhere:src/xpath/print-tree.ts"() {
    ({ printTree } = require("./reader.js")["src/xpath/print-tree.ts"]());
  }
});

// elsewhere:src/xpath/tree.ts
var ancestorsOf, isCall, nodesIn, partsOf, withoutPrefix;
var init_tree = __esm({
  "elsewhere:src/xpath/tree.ts"() {
    ({ ancestorsOf, isCall, nodesIn, partsOf, withoutPrefix } = require("./reader.js")["src/xpath/tree.ts"]());
  }
});

// src/diff/step-labels.ts
var step_labels_exports = {};
__export(step_labels_exports, {
  briefCondition: () => briefCondition,
  shortLabelOf: () => shortLabelOf,
  summaryOf: () => summaryOf
});
function briefPath({ steps }, most) {
  const [head, ...rest] = steps.filter((step, index) => !isWrapper(step) || index === steps.length - 1).map(printTree);
  return (rest.length > most ? [head, "\u2026", ...rest.slice(-most)] : [head, ...rest]).join("/");
}
function withBriefPaths(value, most) {
  let [text, done] = ["", 1];
  for (const { node } of nodesIn(parseExpression(value))) {
    if (node.type !== "path" || node.start < done || node.steps.length === 0) continue;
    text += value.slice(done, node.start) + briefPath(node, most);
    done = node.end;
  }
  return (text + value.slice(done)).replace(/\s+/g, " ").replaceAll("( ", "(").replaceAll(" )", ")");
}
function briefCondition(value) {
  if (!value.startsWith("=")) return shorten(value, LONGEST_CONDITION);
  const whole = withBriefPaths(value, Infinity);
  const text = whole.length <= LONGEST_CONDITION ? whole : withBriefPaths(value, 1);
  return text.length <= LONGEST_CONDITION ? text : `\u2026${text.slice(1 - LONGEST_CONDITION).replace(/^\S{0,15} /, " ")}`;
}
function shortLabelOf(step) {
  if (step.catch && step.source) return `${labelOf(step)} of ${step.source}`;
  return step.name === void 0 && step.when ? `when ${briefCondition(step.when)}` : labelOf(step);
}
function summaryOf(step) {
  const files = step.folder === void 0 ? void 0 : Object.keys(step.files ?? {}).join(", ");
  const call = [
    step.calls ? void 0 : step.connection,
    step.calls ?? step.endpoint ?? step.operation ?? step.function,
    step.object
  ];
  const variables = step.set?.map((assignment) => Object.keys(assignment)[0]).join(", ");
  const condition = (step.name === void 0 ? void 0 : step.when) ?? step.condition ?? step.over;
  const value = (condition && briefCondition(condition)) ?? step.message ?? step.subject ?? step.seconds ?? step.reason;
  const text = (call.filter(Boolean).join(" ") || variables || files || value)?.replace(/^=/, "");
  return text ? shorten(text, 80) : void 0;
}
var LONGEST_CONDITION, WRAPPER, isWrapper;
var init_step_labels = __esm({
  "src/diff/step-labels.ts"() {
    "use strict";
    init_text();
    init_steps();
    init_values();
    init_print_tree();
    init_tree();
    LONGEST_CONDITION = 70;
    WRAPPER = /^(?:execute(?:Response)?|(?:components\.schemas\.)?(?:request|response)-wrapper|Body|ReadResponse)$/;
    isWrapper = (step) => step.type === "step" && step.predicates.length === 0 && WRAPPER.test(step.test);
  }
});

// src/diff/schemas/definitions.ts
function wordsOf({ traits = {}, parts = [] }) {
  const own = Object.entries(traits).filter(([trait]) => trait !== "namespace");
  return [...own.map((said) => said.join(" ")), ...parts.flatMap((part) => [part.label, ...wordsOf(part)])];
}
function summaryOf2(definition) {
  const text = wordsOf(definition).join(", ") || definition.traits?.namespace;
  return text && text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH - 1)}\u2026` : text;
}
function compareDefinitions(allBefore, allAfter, traits, inFull) {
  const [toldBefore, toldAfter] = [allBefore, allAfter].map((all) => {
    const told = new Set(all.filter(({ inMessage }) => inMessage && !inFull).map(identityOf));
    return new Set(all.filter((definition) => told.has(identityOf(definition))));
  });
  const details = /* @__PURE__ */ new Map();
  const tell = (detail2) => details.has(detail2.type + detail2.label) || details.set(detail2.type + detail2.label, detail2);
  const compare = (before, after, owner) => {
    const placeOf2 = ({ label }) => owner ? `${label} of ${owner}` : label;
    const partners = pairUp(before, after, [signatureOf, identityOf, ({ label }) => label]);
    const paired = new Set(partners.values());
    const isNews = (definition) => inFull || !(definition.plumbing || toldBefore.has(definition) || toldAfter.has(definition));
    for (const old of before.filter((it) => !paired.has(it) && isNews(it)))
      tell({ type: "removed", label: placeOf2(old), behaviour: true, before: summaryOf2(old) });
    const positions = new Map(before.map((old, index) => [old, index]));
    const ordered = after.filter((it) => it.ordered && partners.has(it));
    const stayed = keptInOrder(
      ordered,
      (it) => positions.get(partners.get(it)),
      () => 1
    );
    after.forEach((definition, index) => {
      const [old, label] = [partners.get(definition), placeOf2(definition)];
      if (!old)
        return isNews(definition) && tell({ type: "added", label, behaviour: true, after: summaryOf2(definition) });
      if (definition.ordered && !stayed.has(definition))
        tell({
          type: "moved",
          label,
          behaviour: true,
          note: index > 0 ? `now after ${after[index - 1].label}` : "now first"
        });
      if (toldBefore.has(old) && toldAfter.has(definition) || signatureOf(old) === signatureOf(definition)) return;
      traits.compare(label, old.traits, definition.traits);
      if (inFull) traits.compare(label, old.spelling, definition.spelling);
      compare(old.parts ?? [], definition.parts ?? [], LISTS_OPERATIONS.test(label) ? "" : label);
    });
  };
  compare(allBefore, allAfter, "");
  return [...details.values()];
}
var LISTS_OPERATIONS, SUMMARY_LENGTH, signatureOf, identityOf;
var init_definitions = __esm({
  "src/diff/schemas/definitions.ts"() {
    "use strict";
    init_data();
    init_pairing();
    LISTS_OPERATIONS = /^(?:port type|binding) /;
    SUMMARY_LENGTH = 200;
    signatureOf = perObject(
      ({ label, traits, spelling, parts = [] }) => JSON.stringify([label, traits, spelling]).concat(`[${parts.map(signatureOf).join()}]`)
    );
    identityOf = ({ label, traits }) => `${label} ${traits?.namespace}`;
  }
});

// src/diff/schemas/trait-changes.ts
function linesOf(before, after) {
  if (/\s/.test(before + after)) return compareLines(before, after);
  return [
    { type: "removed", parts: [before] },
    { type: "added", parts: [after] }
  ];
}
function valueDetail(label, before, after, behaviour = true) {
  const type = before === void 0 ? "added" : after === void 0 ? "removed" : "changed";
  const lines = type === "changed" ? linesOf(before, after) : void 0;
  return compact({ type, label, behaviour, before, after, lines });
}
function listed(places) {
  const [first, ...others] = new Set(places);
  return others.length === 0 ? first : `${first} and ${others.length === 1 ? others[0] : `${others.length} more`}`;
}
var TraitChanges;
var init_trait_changes = __esm({
  "src/diff/schemas/trait-changes.ts"() {
    "use strict";
    init_data();
    init_lines();
    TraitChanges = class {
      changes = [];
      compare(place, old = {}, current = {}, behaviour = true) {
        const [was, is] = [new Map(Object.entries(old)), new Map(Object.entries(current))];
        for (const trait of /* @__PURE__ */ new Set([...was.keys(), ...is.keys()])) {
          const [before, after] = [was.get(trait), is.get(trait)];
          if (before !== after) this.changes.push({ trait, place, before, after, behaviour });
        }
      }
      details() {
        const alike = groupBy(this.changes, ({ trait, before, after }) => JSON.stringify([trait, before, after]));
        return [...alike.values()].map((same) => {
          const { trait, before, after } = same[0];
          const label = `${trait} of ${listed(same.map(({ place }) => place))}`;
          return valueDetail(
            label,
            before,
            after,
            same.some(({ behaviour }) => behaviour)
          );
        });
      }
    };
  }
});

// src/diff/schemas/fields.ts
var MAX_LEVELS, fieldsOf, pathOf, typeOf, countedTypeOf, FieldComparer;
var init_fields = __esm({
  "src/diff/schemas/fields.ts"() {
    "use strict";
    init_pairing();
    init_trait_changes();
    MAX_LEVELS = 100;
    fieldsOf = ({ structures }, { structure }) => structure === void 0 ? [] : structures[structure];
    pathOf = (parent, { name, repeats }) => `${parent && `${parent}/`}${name}${repeats ? "[]" : ""}`;
    typeOf = ({ type, optional }) => optional ? `${type}, optional` : type;
    countedTypeOf = (field) => `${typeOf(field)}${field.repeats ? ", repeating" : ""}`;
    FieldComparer = class {
      constructor(old, current, traits) {
        this.old = old;
        this.current = current;
        this.traits = traits;
      }
      old;
      current;
      traits;
      met = /* @__PURE__ */ new Set();
      /** The fields that came, went, moved or changed their type. All else about a field goes to `traits`. */
      message(role, was, is) {
        if (was && is) {
          const own = ({ name, type, traits }) => ({
            "root element": name,
            type,
            ...traits
          });
          this.traits.compare(`the ${role}`, own(was), own(is));
        }
        return this.inside(role, "", was, is, 0);
      }
      inside(role, path, was, is, level) {
        const meeting = `${was?.structure} ${is?.structure}`;
        if (this.met.has(meeting) || level > MAX_LEVELS) return [];
        this.met.add(meeting);
        const [before, after] = [was ? fieldsOf(this.old, was) : [], is ? fieldsOf(this.current, is) : []];
        const partners = pairUp(before, after, [({ name }) => name]);
        const successors = new Map([...partners].map(([field, old]) => [old, field]));
        const gone = before.filter((old) => !successors.has(old) && old.structure !== void 0 && !old.offered);
        const fresh = after.filter((field) => !partners.has(field) && field.structure !== void 0 && !field.offered);
        if (gone.length === 1 && fresh.length === 1) {
          partners.set(fresh[0], gone[0]);
          successors.set(gone[0], fresh[0]);
        }
        const positions = new Map(before.map((old, index) => [old, index]));
        const elements = after.filter((field) => partners.has(field) && !field.name.startsWith("@"));
        const stayed = keptInOrder(
          elements,
          (field) => positions.get(partners.get(field)),
          () => 1
        );
        const previous = new Map(elements.map((field, index) => [field, elements[index - 1]]));
        return interleave(
          before,
          after,
          (old) => !successors.has(old),
          (old) => successors.get(old)
        ).flatMap((field) => {
          const old = partners.get(field);
          if (!old) return this.oneSided(positions.has(field) ? "removed" : "added", path, field, /* @__PURE__ */ new Set());
          const label = pathOf(path, field);
          const details = [];
          if (old.name !== field.name) details.push(valueDetail(`name of ${label}`, old.name, field.name));
          const describe = old.repeats === field.repeats ? typeOf : countedTypeOf;
          if (describe(old) !== describe(field))
            details.push(valueDetail(label, describe(old), describe(field), !field.offered));
          if (previous.has(field) && !stayed.has(field)) {
            const note = previous.get(field) ? `now after ${previous.get(field).name}` : "now first";
            details.push({ type: "moved", label, behaviour: !field.offered, note });
          }
          this.traits.compare(`${role} field ${label}`, old.traits, field.traits, !field.offered);
          return details.concat(this.inside(role, label, old, field, level + 1));
        });
      }
      /** A line for each value that it holds. A map that uses one of the adapter's own properties tells that itself. */
      oneSided(type, parent, field, spelled) {
        const label = pathOf(parent, field);
        const { structure, offered } = field;
        const inner = fieldsOf(type === "added" ? this.current : this.old, field);
        if (inner.length === 0 || offered || spelled.has(structure) || label.split("/").length > MAX_LEVELS)
          return [{ type, label, behaviour: !offered, [type === "added" ? "after" : "before"]: typeOf(field) }];
        spelled.add(structure);
        return inner.flatMap((part) => this.oneSided(type, label, part, spelled));
      }
    };
  }
});

// src/diff/schemas/compare-schemas.ts
function compareSchemas(old, current) {
  const traits = new TraitChanges();
  const comparer = new FieldComparer(old, current, traits);
  const [before, after] = [new Map(Object.entries(old.messages)), new Map(Object.entries(current.messages))];
  const fields = [.../* @__PURE__ */ new Set([...after.keys(), ...before.keys()])].flatMap((role) => {
    const [was, is] = [before.get(role), after.get(role)];
    const details = was && is || !SIDE_MESSAGE.test(role) ? comparer.message(role, was, is) : [];
    const behaviour = details.some((detail2) => detail2.behaviour);
    return details.length > 0 ? [{ type: "changed", label: role, behaviour, details }] : [];
  });
  const othersOf = (inFull) => compareDefinitions(old.definitions, current.definitions, traits, inFull).concat(traits.details());
  const others = othersOf(false);
  return { fields, others: fields.length + others.length > 0 ? others : othersOf(true) };
}
function behind(details, { path, oldPath }, runs = true) {
  return details.map(
    (detail2) => compact({
      ...detail2,
      behaviour: runs && detail2.behaviour,
      path: detail2.type === "removed" ? void 0 : path,
      oldPath: detail2.type === "added" ? void 0 : oldPath,
      details: detail2.details && behind(detail2.details, { path, oldPath }, runs)
    })
  );
}
var SIDE_MESSAGE;
var init_compare_schemas = __esm({
  "src/diff/schemas/compare-schemas.ts"() {
    "use strict";
    init_data();
    init_definitions();
    init_fields();
    init_trait_changes();
    SIDE_MESSAGE = /^(?:fault|header) /;
  }
});

// src/diff/details.ts
var details_exports = {};
__export(details_exports, {
  allDetails: () => allDetails,
  compareContent: () => compareContent
});
function placed(items, base) {
  return (items ?? []).map((item) => Object.assign(item, { path: item.path ?? [...base, ...item.at ?? []] }));
}
function behindDigest(items, path) {
  for (const item of items ?? []) behindDigest(Object.assign(item, { path }).items, path);
  return items;
}
function withContent(item) {
  const items = item.openSchema?.() ? void 0 : behindDigest(item.open?.(), item.path);
  return items?.length ? { ...item, value: void 0, items } : item;
}
function signature(item) {
  const { label, value, items } = item;
  return item.signature ??= `${label.length} ${value?.length} ${label}${value}[${items?.map(signature).join() ?? ""}]`;
}
function detail(type, item, behaviour, rest) {
  return compact({ type, label: item.label, key: item.key, behaviour, ...rest });
}
function nameOfItem({ label, value, items, follows }) {
  return items && value && follows === "message" ? `${label} ${briefCondition(value)}` : label;
}
function oneSided(type, item, behaviour, pool, used) {
  const matters = behaviour && !item.cosmetic;
  const details = placed(item.items, item.path).map((inner) => {
    const same = item.ordered ? pool?.get(signature(inner))?.pop() : void 0;
    if (!same || used.has(same)) return oneSided(type, inner, matters, item.ordered ? pool : void 0, used);
    used.add(same).add(item);
    const [old, current] = type === "added" ? [same, inner] : [inner, same];
    return detail("moved", inner, matters, {
      ...pathsOf(old, current),
      note: type === "added" ? "unchanged, now inside" : "unchanged, now outside"
    });
  });
  const side = type === "added" ? { path: item.path, after: item.value } : { oldPath: item.path, before: item.value };
  return detail(type, item, matters, { ...side, details });
}
function allDetails(type, items, path = [], behaviour = true) {
  return placed(items, path).map((item) => oneSided(type, item, behaviour));
}
function compareContent(before, after, itemsOf, { paths, renaming }) {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const comparer = new Comparer(renaming);
  const details = comparer.lists(itemsOf(before, 0), itemsOf(after, 1), paths, true);
  if (details.length > 0 || comparer.covered > 0) return details;
  const stored = (content) => [{ label: "as stored", value: JSON.stringify(content, null, 1) }];
  return new Comparer().lists(stored(before), stored(after), paths, true);
}
var pathsOf, Comparer;
var init_details = __esm({
  "src/diff/details.ts"() {
    "use strict";
    init_data();
    init_lines();
    init_pairing();
    init_ripple();
    init_step_labels();
    init_compare_schemas();
    pathsOf = (old, item) => ({ path: item.path, oldPath: old.path });
    Comparer = class {
      constructor(renaming) {
        this.renaming = renaming;
        if (!renaming?.renames.size) return;
        const { renames, holders } = renaming;
        this.ripples = [new Ripple(renames, holders[0], true), new Ripple(renames, holders[1], false)];
      }
      renaming;
      ripples;
      /** How many values were put down to a rename. */
      covered = 0;
      renamed(item, side) {
        return this.ripples?.[side].of(item) ?? item;
      }
      lists(allBefore, allAfter, paths, behaviour) {
        const [head, tail] = sharedEnds(allBefore, allAfter, (a, b) => signature(a) === signature(b));
        const [before, after] = [
          placed(allBefore.slice(head, allBefore.length - tail), paths[0]),
          placed(allAfter.slice(head, allAfter.length - tail), paths[1])
        ];
        const olds = new Set(this.ripples && before);
        const renamed = (item, holder = item) => this.renamed(item, olds.has(holder) ? 0 : 1);
        const label = (item, holder = item) => `${item.key}\0${renamed(item, holder).label}`;
        const partners = pairUp(before, after, [
          (item) => item.key + signature(item),
          (item) => item.value && `${label(item)}\0${renamed(item).value}`,
          (item) => item.items?.[0] && `${label(item)}\0${item.items.map(signature).join()}`,
          (item) => item.items?.[0] && `${label(item)}\0${label(placed(item.items.slice(0, 1), item.path)[0], item)}`,
          (item) => label(item)
        ]);
        const successors = /* @__PURE__ */ new Map();
        partners.forEach((old, item) => successors.set(old, item));
        const positions = /* @__PURE__ */ new Map();
        before.forEach((item, index) => positions.set(item, index));
        const ordered = after.filter((item) => item.ordered && partners.has(item));
        const stayed = keptInOrder(
          ordered,
          (item) => positions.get(partners.get(item)),
          () => 1
        );
        const unpaired = this.unpaired(
          before.filter((item) => !successors.has(item)),
          after.filter((item) => !partners.has(item)),
          behaviour
        );
        const previous = once(() => new Map(after.map((item, index) => [item, allAfter[head + index - 1]])));
        return interleave(
          before,
          after,
          (old) => !successors.has(old),
          (old) => successors.get(old)
        ).flatMap((item) => {
          const old = partners.get(item);
          if (!old) return unpaired.get(item) ?? [];
          const details = this.pair(old, item, behaviour && !item.cosmetic);
          if (!item.ordered || stayed.has(item)) return details;
          const neighbour = previous().get(item);
          const note = neighbour?.ordered ? `now after ${nameOfItem(neighbour)}` : "now first";
          return [
            detail("moved", item, behaviour && !item.cosmetic, {
              ...pathsOf(old, item),
              after: item.items && item.value,
              note
            }),
            ...details
          ];
        });
      }
      unpaired(removed, added, behaviour) {
        const used = /* @__PURE__ */ new Set();
        const details = /* @__PURE__ */ new Map();
        const describe = (type, items, others) => {
          const pool = groupBy(
            others.filter((item) => item.ordered),
            signature
          );
          for (const item of items)
            if (!used.has(item)) details.set(item, oneSided(type, withContent(item), behaviour, pool, used));
        };
        describe("added", added, removed);
        describe("removed", removed, added);
        const holdsMoved = (found) => found.type === "moved" || Boolean(found.details?.some(holdsMoved));
        for (const [item, found] of details) if (used.has(item) && !holdsMoved(found)) details.delete(item);
        return details;
      }
      pair(old, item, behaviour) {
        if (signature(old) === signature(item)) return [];
        const [was, is] = [this.renamed(old, 0), this.renamed(item, 1)];
        const isEdited = was.value !== is.value;
        if (old.label !== item.label || !isEdited && old.value !== item.value) this.cover(was.cause ?? is.cause, item);
        const opened = isEdited ? this.opened(old, item, behaviour) : void 0;
        const details = opened ?? this.lists(old.items ?? [], item.items ?? [], [old.path, item.path], behaviour);
        if (opened || !isEdited) {
          const note = !opened && item.value || void 0;
          const matters = details.some((inner) => inner.behaviour);
          return details.length > 0 ? [detail("changed", item, matters, { ...pathsOf(old, item), note, details })] : [];
        }
        const [before, after] = [old.value, item.value];
        const lines = before === void 0 || after === void 0 ? void 0 : compareLines(before, after);
        return [detail("changed", item, behaviour, { ...pathsOf(old, item), before, after, lines, details })];
      }
      /** What differs behind two digests, unless opening them explains nothing. */
      opened(old, item, behaviour) {
        const [oldSchema, schema] = [old.openSchema?.(), item.openSchema?.()];
        if (oldSchema && schema) {
          const { fields, others } = compareSchemas(oldSchema, schema);
          const found = behind([...fields, ...others], pathsOf(old, item), behaviour);
          if (found.length > 0) return found;
        }
        const [oldContent, content, covered] = [
          behindDigest(old.open?.(), old.path),
          behindDigest(item.open?.(), item.path),
          this.covered
        ];
        if (!oldContent || !content) return void 0;
        const details = this.lists(oldContent, content, [old.path, item.path], behaviour);
        return details.length > 0 || this.covered > covered ? details : void 0;
      }
      cover(rename, item) {
        if (!rename) return;
        rename.references.push(`${this.renaming.label}: ${item.label}`);
        this.covered++;
      }
    };
  }
});

// elsewhere:src/analysis/analysis.ts
var analysisOf, referencesOf;
var init_analysis = __esm({
  "elsewhere:src/analysis/analysis.ts"() {
    ({ analysisOf, referencesOf } = require("./analysis.js")["src/analysis/analysis.ts"]());
  }
});

// elsewhere:src/flow/shared-parts.ts
var NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf;
var init_shared_parts = __esm({
  "elsewhere:src/flow/shared-parts.ts"() {
    ({ NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf } = require("./reader.js")["src/flow/shared-parts.ts"]());
  }
});

// elsewhere:src/analysis/control-flow.ts
var ControlFlow, endsItsPath, triggersOf;
var init_control_flow = __esm({
  "elsewhere:src/analysis/control-flow.ts"() {
    ({ ControlFlow, endsItsPath, triggersOf } = require("./analysis.js")["src/analysis/control-flow.ts"]());
  }
});

// elsewhere:src/flow/versions.ts
var compareVersions, majorVersionOf;
var init_versions = __esm({
  "elsewhere:src/flow/versions.ts"() {
    ({ compareVersions, majorVersionOf } = require("./reader.js")["src/flow/versions.ts"]());
  }
});

// elsewhere:src/secrets/marker.ts
var MARKER, secretMarker, secretsIn;
var init_marker = __esm({
  "elsewhere:src/secrets/marker.ts"() {
    ({ MARKER, secretMarker, secretsIn } = require("./reader.js")["src/secrets/marker.ts"]());
  }
});

// src/diff/concerns.ts
function connectionConcerns({ type, label, details }) {
  if (type !== "changed") return [{ topic: "connection", text: `${label} is ${type === "added" ? "new" : "removed"}` }];
  const isCredential = (detail2) => secretsIn(`${detail2.before}${detail2.after}`).length > 0 || Boolean(detail2.details?.some(isCredential));
  const security = details.find(({ key }) => key === "security");
  const others = details.filter((detail2) => detail2.behaviour && detail2 !== security && !isCredential(detail2));
  const concerns = [
    security && { topic: "security", text: `${label} changed its security ${transition(security)}` },
    details.some(isCredential) && { topic: "security", text: `${label} changed a credential` },
    others.length > 0 && {
      topic: "connection",
      text: `${label} changed: ${others.map((detail2) => detail2.label).join(", ")}`
    }
  ];
  return concerns.filter((concern) => !!concern);
}
function concernsOfChange(change) {
  const { type, kind, label, details, place } = change;
  if (kind === "connection") return connectionConcerns(change);
  const concerns = [];
  const edits = type === "changed" ? details.filter((detail2) => detail2.behaviour) : [];
  const cameOrWent = type === "added" || type === "removed";
  if (TRIGGERS.has(kind) && cameOrWent) concerns.push({ topic: "contract", text: `${label} is ${type}` });
  if (TRIGGERS.has(kind) && edits.some(({ key }) => !PRIVATE_TO_TRIGGER.has(key))) {
    concerns.push({ topic: "contract", text: `${label} changed its contract` });
  }
  const connection = edits.find(({ key }) => key === "connection");
  if (connection)
    concerns.push({ topic: "connection", text: `${label} changed its connection ${transition(connection)}` });
  const owner = place?.inside.at(-1);
  if (kind === "catch" && type === "removed")
    concerns.push({ topic: "fault-handler", text: `${owner} lost its ${label}` });
  if (kind === "catch" && edits.some(({ key }) => key === "catch")) {
    concerns.push({ topic: "fault-handler", text: `a handler of ${owner} now catches another fault` });
  }
  if (kind !== "catch" && type === "removed" && lastPathOf(change)[0] === "on-fault" && place?.inside.length === 1) {
    concerns.push({ topic: "fault-handler", text: "the global fault handler lost steps" });
  }
  if (kind === "schedule" && (cameOrWent || edits.length > 0) || edits.some(({ key }) => key === "runs")) {
    concerns.push({ topic: "schedule", text: `the schedule ${cameOrWent ? `is ${type}` : "changed"}` });
  }
  return concerns;
}
function concernsOf(changes) {
  const all = changes.filter(({ behaviour }) => behaviour).flatMap(concernsOfChange);
  return distinct(all, ({ text }) => text);
}
function movedAddress(old, current) {
  const [was, is] = [majorVersionOf(old.version), majorVersionOf(current.version)];
  const hasAddress = (integration) => triggersOf(integration).some((step) => isKind(step, "trigger") && /^(?:rest|soap)$/.test(step.adapter ?? ""));
  if (was === void 0 || is === void 0 || was === is || !hasAddress(old) || !hasAddress(current)) return void 0;
  const text = `the new major version gives the trigger another address, with /${is}.0/ in place of /${was}.0/, so callers must follow`;
  return { topic: "contract", text };
}
var PRIVATE_TO_TRIGGER, TRIGGERS, transition;
var init_concerns = __esm({
  "src/diff/concerns.ts"() {
    "use strict";
    init_control_flow();
    init_data();
    init_steps();
    init_versions();
    init_marker();
    init_changes();
    PRIVATE_TO_TRIGGER = /* @__PURE__ */ new Set(["tracking", "samples", "description", "reads"]);
    TRIGGERS = /* @__PURE__ */ new Set(["trigger", "subscribe", "pick"]);
    transition = ({ before = "none", after = "none" }) => `from ${before} to ${after}`;
  }
});

// src/diff/items.ts
function entryLabel(entry) {
  const name = isMap(entry) && NAMING_KEYS.map((key) => entry[key]).find((value) => typeof value === "string");
  return name || "entry";
}
function dataItem(label, data, cosmeticKeys = []) {
  if (Array.isArray(data)) {
    return {
      label,
      items: data.map((entry, index) => ({
        ...dataItem(entryLabel(entry), entry, cosmeticKeys),
        at: [index],
        ordered: true
      }))
    };
  }
  if (isMap(data)) return { label, items: dataItems(data, cosmeticKeys) };
  return { label, value: data === null ? "" : String(data) };
}
function dataItems(data, cosmeticKeys = []) {
  return entriesOf(data).map(([key, value]) => ({
    ...dataItem(key, value, cosmeticKeys),
    at: [key],
    cosmetic: cosmeticKeys.includes(key)
  }));
}
function keyedItems(data, cosmeticKeys, itemsFor) {
  return entriesOf(data).flatMap(
    ([key, value]) => (itemsFor(key) ?? [{ ...dataItem(key, value), cosmetic: cosmeticKeys.includes(key) }]).map((item) => ({
      ...item,
      key,
      at: [key, ...item.at ?? []]
    }))
  );
}
function entriesOf(data) {
  return Object.entries(data ?? {}).filter(([, value]) => value !== void 0);
}
function following(follows, item) {
  return { ...item, follows, items: item.items?.map((inner) => following(follows, inner)) };
}
function openable(item, digest, model) {
  return {
    ...item,
    openSchema: () => model?.schemaOf?.(digest),
    open() {
      const content = model?.contentOf(digest);
      if (content === void 0) return void 0;
      const inner = following("own name", dataItem("content", content));
      return inner.items ?? [inner];
    }
  };
}
function fileItems(files, model) {
  return Object.entries(files ?? {}).map(
    ([name, value]) => openable({ label: `file ${name}`, value, at: [name] }, value, model)
  );
}
function otherItems({ keywords, ...rest } = {}) {
  return [...dataItems({ keywords }, ["keywords"]), ...Object.keys(rest).length > 0 ? [dataItem("other", rest)] : []];
}
var NAMING_KEYS;
var init_items = __esm({
  "src/diff/items.ts"() {
    "use strict";
    init_data();
    NAMING_KEYS = ["name", "code", "integration", "field", "id", "key", "@name", "@key"];
  }
});

// elsewhere:src/flow/kinds.ts
var CHILD_KEYS, COMMON_KEYS, STEP_KINDS, kindsOf;
var init_kinds = __esm({
  "elsewhere:src/flow/kinds.ts"() {
    ({ CHILD_KEYS, COMMON_KEYS, STEP_KINDS, kindsOf } = require("./reader.js")["src/flow/kinds.ts"]());
  }
});

// src/diff/step-tree.ts
function contentOf(step, kind) {
  const nameKey = kind === "when" ? "name" : STEP_KINDS[kind].namedAfter ? void 0 : kind;
  const skipped = [nameKey, ...CHILD_KEYS];
  return Object.fromEntries(Object.entries(step).filter(([key]) => !skipped.includes(key)));
}
function buildTree(top, shapes, hintOf) {
  const nodes = [];
  const build = (step, list, path, parent) => {
    const [kind, name, order] = [kindOf(step), nameOf(step), nodes.length];
    const lists = { steps: [], branches: [], "on-fault": [] };
    const content = contentOf(step, kind);
    const node = {
      step,
      kind,
      name,
      label: shortLabelOf(step),
      path,
      content,
      shape: 0,
      size: 0,
      order,
      parent,
      list,
      lists
    };
    node.hint = parent && hintOf(step);
    nodes.push(node);
    for (const key of CHILD_KEYS) {
      lists[key] = (step[key] ?? []).map(
        (child, index) => build(child, key, [...path, parent || !top.unused ? key : "unused", index], node)
      );
      lists[key].forEach(
        (child, index, all) => Object.assign(child, { previous: all[index - 1], next: all[index + 1] })
      );
    }
    const text = JSON.stringify([kind, name, content, CHILD_KEYS.map((key) => lists[key].map(({ shape }) => shape))]);
    if (!shapes.has(text)) shapes.set(text, shapes.size);
    return Object.assign(node, { shape: shapes.get(text), size: nodes.length - order });
  };
  return {
    root: build({ scope: null, steps: top.steps ?? top.unused, "on-fault": top["on-fault"] }, "steps", []),
    nodes: nodes.slice(1)
  };
}
function childrenOf(node) {
  return CHILD_KEYS.flatMap((key) => node.lists[key]);
}
function isBranch(node) {
  return node.list === "branches" || node.kind === "catch";
}
function unmatched(nodes) {
  return nodes.filter((node) => !node.partner);
}
function link(old, node) {
  if (old.partner || node.partner) return;
  old.partner = node;
  node.partner = old;
  if (old.shape !== node.shape) return;
  const oldChildren = childrenOf(old);
  childrenOf(node).forEach((child, index) => link(oldChildren[index], child));
}
function survivors(list) {
  return list.flatMap((node) => node.partner ? [node] : survivors(childrenOf(node)));
}
var init_step_tree = __esm({
  "src/diff/step-tree.ts"() {
    "use strict";
    init_kinds();
    init_steps();
    init_step_labels();
  }
});

// src/diff/similarity.ts
function featuresOf(node) {
  let features = known.get(node);
  if (features) return features;
  const entries = Object.entries(node.content).filter(([key]) => !UNTELLING.has(key));
  if (node.size > 1)
    entries.push(["children", childrenOf(node).map(({ name, step, kind }) => step.when ?? name ?? kind)]);
  const words = (value) => JSON.stringify(value)?.match(/[\p{L}\p{N}_]+/gu) ?? [];
  features = new Map(entries.map(([key, value]) => [key, new Set(DEFINING.has(key) ? [String(value)] : words(value))]));
  known.set(node, features);
  return features;
}
function overlap(a, b) {
  if (!a || !b) return 0;
  if (a.size > b.size) return overlap(b, a);
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return b.size === 0 ? 1 : 2 * shared / (a.size + b.size);
}
function similarity(old, node, blank) {
  const [a, b] = [featuresOf(old), featuresOf(node)];
  let [score, total] = [0, 0];
  for (const key of /* @__PURE__ */ new Set([...a.keys(), ...b.keys()])) {
    const weight = DEFINING.has(key) ? 2 : 1;
    score += weight * overlap(a.get(key), b.get(key));
    total += weight;
  }
  return total === 0 ? blank : score / total;
}
function linkSimilar(before, after, group, least, blank = 0) {
  const olds = groupBy(before, group);
  const candidates = [];
  for (const [name, nodes] of groupBy(after, group)) {
    const others = olds.get(name) ?? [];
    nodes.forEach((node, index) => {
      const middle = Math.floor(index * others.length / nodes.length);
      for (const old of others.slice(Math.max(0, middle - WINDOW), middle + WINDOW)) {
        const score = similarity(old, node, blank);
        if (score >= least)
          candidates.push({ old, node, score: score + (old.hint && old.hint === node.hint ? HINT_BONUS : 0) });
      }
    });
  }
  for (const { old, node } of candidates.sort((a, b) => b.score - a.score)) link(old, node);
}
var WINDOW, HINT_BONUS, UNTELLING, DEFINING, known;
var init_similarity = __esm({
  "src/diff/similarity.ts"() {
    "use strict";
    init_data();
    init_step_tree();
    WINDOW = 25;
    HINT_BONUS = 0.01;
    UNTELLING = /* @__PURE__ */ new Set(["adapter", "schema", "namespaces", "files", "reads", "map"]);
    DEFINING = /* @__PURE__ */ new Set(["endpoint", "operation", "calls", "function"]);
    known = /* @__PURE__ */ new WeakMap();
  }
});

// src/diff/match.ts
function linkBy(before, after, key, unique = false) {
  for (const [old, node] of pairsBy(before, after, key, unique)) link(old, node);
}
function isDistinctive(node) {
  const isBare = node.size === 1 && Object.keys(node.content).every((key) => key === node.kind);
  return !isBranch(node) && (!isBare || node.name !== void 0 && !(node.kind in node.content));
}
function identity(node) {
  if (isBranch(node)) return void 0;
  if (node.name !== void 0) return node.label;
  return node.lists.branches.map(({ step }) => step.when ?? "").join("\0") || void 0;
}
function linkMaps(after) {
  const feeds = (map) => map?.kind === "map" && map.name === map.next?.name;
  for (const node of after.nodes) {
    const old = node.partner;
    if (!old) continue;
    if (feeds(node.previous) && feeds(old.previous)) link(old.previous, node.previous);
  }
}
function linkByContents(nodes, areBranches) {
  const holder = (step) => !areBranches && step.parent && isBranch(step.parent) ? step.parent.parent : step.parent;
  for (const node of unmatched(nodes).reverse()) {
    if (isBranch(node) !== areBranches) continue;
    const votes = /* @__PURE__ */ new Map();
    const steps = childrenOf(node).flatMap((child) => isBranch(child) ? childrenOf(child) : [child]);
    for (const { partner, size } of steps) {
      const old2 = partner && holder(partner);
      if (!old2 || old2.partner || old2.kind !== node.kind || areBranches && old2.parent !== node.parent?.partner)
        continue;
      votes.set(old2, (votes.get(old2) ?? 0) + Math.min(size, partner.size));
    }
    const [old, shared = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
    const stepsIn = (container) => container.size - 1 - childrenOf(container).filter(isBranch).length;
    if (old && shared >= SHARED_STEPS * Math.min(stepsIn(old), stepsIn(node))) link(old, node);
  }
}
function anchors(before, after, backwards) {
  const found = /* @__PURE__ */ new Map();
  const inOrder = (nodes) => backwards ? nodes.toReversed() : nodes;
  for (const [list, other] of [
    [before, after],
    [after, before]
  ]) {
    const inOther = new Set(survivors(other));
    let anchor = -1;
    for (const node of inOrder(list)) {
      if (!node.partner) found.set(node, anchor);
      const last = inOrder(survivors([node])).findLast(({ partner }) => inOther.has(partner));
      if (last) anchor = (list === after ? last : last.partner).order;
    }
  }
  return (node) => found.get(node);
}
function linkSiblings(before, after, renames) {
  const pass = (key, unique = false) => linkBy(unmatched(before), unmatched(after), key, unique);
  if (unmatched(before).length === 0 || unmatched(after).length === 0) return;
  const nearbyFirst = (key) => {
    const [olds, news] = [groupBy(unmatched(before), key), groupBy(unmatched(after), key)];
    for (const [shared, nodes] of news)
      if (olds.get(shared)?.length === nodes.length) linkBy(olds.get(shared), nodes, key);
    for (const backwards of [true, false]) {
      const anchor3 = anchors(before, after, backwards);
      pass((node) => `${anchor3(node)} ${key(node)}`, true);
    }
    const anchor2 = anchors(before, after, false);
    pass((node) => `${anchor2(node)} ${key(node)}`);
    pass(key);
  };
  nearbyFirst((node) => node.shape);
  pass((node) => node.step.when ?? node.label, true);
  linkByContents(after, true);
  linkSimilar(unmatched(before), unmatched(after), (node) => node.label, ALIKE_AMONG_SIBLINGS);
  nearbyFirst((node) => node.label);
  if (!renames) return;
  const renamable = (nodes) => unmatched(nodes).filter(({ kind }) => kind !== "map");
  const anchor = anchors(before, after, false);
  linkSimilar(renamable(before), renamable(after), (node) => `${anchor(node)} ${node.kind}`, ALIKE_IN_PLACE, 1);
  linkSimilar(renamable(before), renamable(after), (node) => node.kind, ALIKE_AMONG_SIBLINGS);
}
function linkTopDown(after, renames) {
  for (const node of [after.root, ...after.nodes]) {
    for (const key of CHILD_KEYS) if (node.partner) linkSiblings(node.partner.lists[key], node.lists[key], renames);
  }
  linkMaps(after);
}
function linkNamesakes(after) {
  const renamed = after.nodes.filter(
    ({ kind, name, partner }) => STEP_KINDS[kind].hasMessage && partner && partner.name !== name
  );
  if (renamed.length === 0) return;
  const newNames = new Map(renamed.map(({ name, partner }) => [partner.name, name]));
  const borrowers = (nodes) => unmatched(nodes).filter(({ kind }) => STEP_KINDS[kind].namedAfter && kind !== "catch");
  for (const { partner, lists } of [after.root, ...after.nodes]) {
    const olds = new Set(borrowers(partner?.lists.steps ?? []));
    linkBy(
      [...olds],
      borrowers(lists.steps),
      (node) => `${node.kind} ${olds.has(node) ? newNames.get(node.name) : node.name}`
    );
  }
}
function linkNeighbours(after) {
  for (const side of ["next", "previous"]) {
    for (const node of side === "next" ? after.nodes : after.nodes.toReversed()) {
      const [old, neighbour] = [node.partner?.[side], node[side]];
      if (old && neighbour && old.label === neighbour.label && !isBranch(neighbour)) link(old, neighbour);
    }
  }
}
function linkThroughContainers(after) {
  const within = (nodes) => unmatched(nodes).flatMap((node) => {
    const children = unmatched(childrenOf(node));
    return children.filter((child) => !isBranch(child)).concat(within(children.filter(({ kind }) => kind !== "catch")));
  });
  for (const node of [after.root, ...after.nodes]) {
    if (!node.partner) continue;
    const [olds, news] = [node.partner.lists.steps, node.lists.steps];
    linkBy(unmatched(olds), within(news), ({ shape }) => shape);
    linkBy(within(olds), unmatched(news), ({ shape }) => shape);
  }
}
function matchTrees(before, after) {
  const loose = (tree) => unmatched(tree.nodes).filter(isDistinctive);
  link(before.root, after.root);
  linkBy(before.nodes, after.nodes, (node) => isDistinctive(node) ? node.shape : void 0, true);
  linkBy(before.nodes, after.nodes, identity, true);
  linkMaps(after);
  linkByContents(after.nodes, false);
  linkTopDown(after, false);
  if (unmatched(before.nodes).length === 0 || unmatched(after.nodes).length === 0) return;
  linkNeighbours(after);
  linkBy(loose(before), loose(after), (node) => node.shape);
  linkBy(loose(before), loose(after), (node) => node.kind === "map" ? void 0 : identity(node), true);
  linkByContents(after.nodes, false);
  linkTopDown(after, true);
  const content = (node) => Object.keys(node.content).length > 0 ? node.kind + JSON.stringify(node.content) : void 0;
  linkBy(loose(before), loose(after), content, true);
  linkSimilar(loose(before), loose(after), (node) => node.kind === "map" ? node.label : node.kind, ALIKE_ANYWHERE);
  linkByContents(after.nodes, false);
  linkTopDown(after, true);
  linkNamesakes(after);
  linkThroughContainers(after);
  linkNeighbours(after);
}
var ALIKE_IN_PLACE, ALIKE_AMONG_SIBLINGS, ALIKE_ANYWHERE, SHARED_STEPS;
var init_match = __esm({
  "src/diff/match.ts"() {
    "use strict";
    init_data();
    init_kinds();
    init_pairing();
    init_similarity();
    init_step_tree();
    ALIKE_IN_PLACE = 0.45;
    ALIKE_AMONG_SIBLINGS = 0.65;
    ALIKE_ANYWHERE = 0.8;
    SHARED_STEPS = 0.5;
  }
});

// src/diff/moves.ts
function placeOf(node) {
  const inside = [];
  for (let at = node; at.parent; at = at.parent) {
    if (at.parent.parent) inside.unshift(at.parent.label);
    else if (at.list === "on-fault") inside.unshift("global fault handler");
  }
  return { inside, after: node.previous?.label };
}
function moveTypes(after) {
  const types = /* @__PURE__ */ new Map();
  for (const parent of [after.root, ...after.nodes]) {
    if (!parent.partner) continue;
    for (const key of CHILD_KEYS) {
      const positions = new Map(survivors(parent.partner.lists[key]).map((old, index) => [old.partner, index]));
      const nodes = survivors(parent.lists[key]);
      const isDirect = (node) => node.parent === parent;
      const wasDirect = (node) => node.partner.parent === parent.partner;
      const inOrder = keptInOrder(
        nodes.filter((node) => positions.has(node)),
        (node) => positions.get(node),
        (node) => (isDirect(node) && wasDirect(node) ? STAYED_WEIGHT : 1) * (1 + SIZE_WEIGHT * node.size)
      );
      for (const node of nodes) {
        if (!inOrder.has(node) || !isDirect(node) && !wasDirect(node)) types.set(node, "moved");
        else if (!isDirect(node)) types.set(node, "wrapped");
        else if (!wasDirect(node)) types.set(node, "unwrapped");
      }
    }
  }
  return types;
}
function previousSurvivor(node) {
  let at = node.previous;
  while (at && !at.partner) at = at.previous;
  return at;
}
function findMoves(after) {
  const types = moveTypes(after);
  const moves = /* @__PURE__ */ new Map();
  for (const node of after.nodes) {
    const type = types.get(node);
    if (!type) continue;
    const previous = previousSurvivor(node);
    const continues = previous && types.get(previous) === type && previousSurvivor(node.partner) === previous.partner;
    const { kind, name, label } = node;
    const change = continues ? moves.get(previous) : {
      type,
      kind,
      name,
      label,
      behaviour: false,
      path: node.path,
      oldPath: node.partner.path,
      place: placeOf(node),
      from: placeOf(node.partner),
      steps: [],
      size: 0,
      details: []
    };
    change.steps.push(label);
    change.size += node.size;
    change.behaviour ||= kind !== "note";
    moves.set(node, change);
  }
  return moves;
}
var STAYED_WEIGHT, SIZE_WEIGHT;
var init_moves = __esm({
  "src/diff/moves.ts"() {
    "use strict";
    init_kinds();
    init_pairing();
    init_step_tree();
    STAYED_WEIGHT = 1e6;
    SIZE_WEIGHT = 0.01;
  }
});

// src/diff/renames.ts
function stepRename(node) {
  const { kind, name, label, partner } = node;
  if (!partner || partner.name === name || STEP_KINDS[kind].namedAfter) return void 0;
  const behaviour = kind !== "note";
  return {
    type: "renamed",
    kind,
    name,
    label,
    behaviour,
    path: node.path,
    oldPath: partner.path,
    place: placeOf(node),
    oldName: partner.name,
    references: [],
    details: []
  };
}
function definitionOf({ flow }, { kind, path }) {
  return kind === "item" ? kind : String(valueAt(flow, kind === "tracking" ? [...path, "value"] : path));
}
function onlyIn(analysis, other) {
  const inOther = new Set(other.declared.map(({ name }) => name));
  const own = analysis.declared.filter(
    ({ name, kind }) => ["assigned", "item", "global", "tracking"].includes(kind) && !inOther.has(name) && !other.variable(name)
  );
  return groupBy(
    own,
    ({ kind, writes }) => kind === "assigned" || kind === "item" ? writes[0]?.step?.step : void 0
  );
}
function variableRenames([before, after], tree) {
  const [gone, arrived] = [onlyIn(before, after), onlyIn(after, before)];
  const renamesIn = (oldStep, step) => {
    const olds = gone.get(oldStep) ?? [];
    const definition = (variable) => definitionOf(olds.includes(variable) ? before : after, variable);
    return pairsBy(olds, arrived.get(step) ?? [], definition, true).map(([old, { name, path }]) => ({
      type: "renamed",
      kind: "variable",
      name: `$${name}`,
      label: `variable $${name}`,
      behaviour: true,
      path: path.slice(after.path.length),
      oldPath: old.path.slice(before.path.length),
      oldName: `$${old.name}`,
      references: [],
      details: []
    }));
  };
  return [...tree.nodes.flatMap(({ step, partner }) => partner ? renamesIn(partner.step, step) : []), ...renamesIn()];
}
var init_renames = __esm({
  "src/diff/renames.ts"() {
    "use strict";
    init_data();
    init_kinds();
    init_moves();
    init_pairing();
  }
});

// elsewhere:src/flow/map-items.ts
var isMapField, mapField;
var init_map_items = __esm({
  "elsewhere:src/flow/map-items.ts"() {
    ({ isMapField, mapField } = require("./reader.js")["src/flow/map-items.ts"]());
  }
});

// elsewhere:src/archive/json.ts
var parseJson, reformatJson, tryParseJson;
var init_json = __esm({
  "elsewhere:src/archive/json.ts"() {
    ({ parseJson, reformatJson, tryParseJson } = require("./reader.js")["src/archive/json.ts"]());
  }
});

// src/diff/schemas/samples.ts
function comparableName(name) {
  return name.replace(/_0x[\da-f]{6}_/g, "").replace(/[^\p{L}\p{N}]/gu, "");
}
function agree(a, b, isExcused) {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => agree(item, b[index], isExcused));
  if (!isMap(a) || !isMap(b)) return a === b;
  const [before, after] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])].every((key) => {
    const [was, is] = [before.get(key), after.get(key)];
    return agree(was, is, isExcused) || kindOf2(was) !== kindOf2(is) && isExcused(key);
  });
}
function kindOf2(value) {
  return Array.isArray(value) ? "array" : value === null ? "null" : Number.isInteger(value) ? "integer" : typeof value;
}
function onlyFollows(before, after, fieldNames) {
  const [was, is] = [tryParseJson(before), tryParseJson(after)];
  return fieldNames.size > 0 && was !== void 0 && agree(was, is, (key) => fieldNames.has(comparableName(key)));
}
function shapeOf(value) {
  if (Array.isArray(value)) return `[${[...new Set(value.map(shapeOf))].join()}]`;
  if (!isMap(value)) return kindOf2(value);
  return `{${Object.entries(value).map(([key, inner]) => JSON.stringify(key) + shapeOf(inner)).join()}}`;
}
function haveSameShape(before, after) {
  const [was, is] = [tryParseJson(before), tryParseJson(after)];
  return was !== void 0 && is !== void 0 && shapeOf(was) === shapeOf(is);
}
var init_samples = __esm({
  "src/diff/schemas/samples.ts"() {
    "use strict";
    init_json();
    init_data();
  }
});

// src/diff/said-once.ts
function without(detail2, isRepeat) {
  if (!detail2.details) return isRepeat(detail2) ? [] : [detail2];
  const details = detail2.details.flatMap((inner) => without(inner, isRepeat));
  return details.length > 0 ? [{ ...detail2, details }] : [];
}
function listsOnly({ before = "", after = "" }, fieldNames) {
  const [was, is] = [before, after].map((list) => new Set(list.split(",").map(comparableName).filter(Boolean)));
  const differing = [...was, ...is].filter((name) => !was.has(name) || !is.has(name));
  return differing.length > 0 && differing.every((name) => fieldNames.has(name));
}
function repeatsObject(setting, object) {
  const [name, { before = "", after = "" }] = [nameOf2(setting), setting];
  if (name === "DescriptorName") return true;
  return /(?:Name|Objects|API|Service)$/.test(name) && object.before.includes(before) && object.after.includes(after);
}
function isNamedAfter({ label, after = "" }, object) {
  const name = columnKey(after).replace(/collection$/, "");
  return ELEMENT_NAME.test(label) && name !== "" && columnKey(object.after).includes(name);
}
function saidOnce(details) {
  const shapes = details.filter(({ key, behaviour }) => SHAPE_KEYS.has(key) && behaviour);
  const fields = shapes.flatMap(leavesOf).flatMap(({ label }) => label.split("/"));
  const [fieldNames, columns] = [new Set(fields.map(comparableName)), new Set(fields.map(columnKey))];
  const object = details.find(({ key, type }) => key === "object" && type === "changed");
  const hasNewSample = details.some(({ key }) => key === "samples");
  const repeatsColumn = ({ type, label }) => {
    const [noun, name = ""] = label.split(" ");
    return noun === "column" && (object !== void 0 || type !== "changed" && columns.has(columnKey(name)));
  };
  const isRepeat = (detail2) => {
    const name = nameOf2(detail2);
    if (WIZARD_STATE.has(name)) return shapes.length > 0 || hasNewSample;
    if (name === SCHEMA_COPY) return shapes.length > 0;
    return name === "QueryParameters" ? listsOnly(detail2, fieldNames) : Boolean(object && repeatsObject(detail2, object));
  };
  return details.flatMap((detail2) => {
    const { key, before = "", after = "" } = detail2;
    if (key === "samples") return onlyFollows(before, after, fieldNames) ? [] : [detail2];
    if (key === "schema" && object) return without(detail2, (inner) => isNamedAfter(inner, object));
    if (key === "files" && TABLE_FILES.has(nameOf2(detail2))) return without(detail2, repeatsColumn);
    return (key === "settings" || key === "files") && isRepeat(detail2) ? [] : [detail2];
  });
}
var WIZARD_STATE, SCHEMA_COPY, TABLE_FILES, SHAPE_KEYS, ELEMENT_NAME, nameOf2, leavesOf, columnKey;
var init_said_once = __esm({
  "src/diff/said-once.ts"() {
    "use strict";
    init_changes();
    init_samples();
    WIZARD_STATE = /* @__PURE__ */ new Set(["nxsdmetadata.properties", "IcsUiPluginMetadata"]);
    SCHEMA_COPY = "ICSUploadSchema";
    TABLE_FILES = /* @__PURE__ */ new Set(["request-or-mappings.xml", "request-properties.xml"]);
    SHAPE_KEYS = /* @__PURE__ */ new Set(["request", "response", "schema", "file-format"]);
    ELEMENT_NAME = /^(?:root element of the|element of part|name of) /;
    nameOf2 = (detail2) => String(lastPathOf(detail2).at(-1));
    leavesOf = (detail2) => detail2.details?.flatMap(leavesOf) ?? [detail2];
    columnKey = (name) => comparableName(name).toLowerCase();
  }
});

// src/diff/step-content.ts
var step_content_exports = {};
__export(step_content_exports, {
  entryItems: () => entryItems,
  stepItems: () => stepItems,
  trackingItems: () => trackingItems
});
function mapItems(items = [], parent = "", list = []) {
  const below = (path) => [parent, path.replace(/^\.\//, "")].filter(Boolean).join("/");
  return items.flatMap((item, index) => {
    const at = [...list, index];
    if (isMapField(item))
      return Object.entries(item).map(([path, value2]) => ({
        label: below(path),
        value: value2,
        at: [...at, path],
        ordered: true,
        follows: "message"
      }));
    const { in: target, fields, with: attributes, ...rest } = item;
    const [[instruction, value] = ["xsl", null], ...others] = Object.entries(rest);
    const label = target ? `${instruction} in ${below(target)}` : instruction;
    const inner = mapItems(fields, target ? below(target) : parent, ["fields"]);
    const options = dataItems(attributes).map((option) => ({ ...option, at: ["with", ...option.at] }));
    const own = [...dataItems(Object.fromEntries(others)), ...options];
    return [{ label, value: value ?? void 0, items: own.concat(inner), at, ordered: true, follows: "message" }];
  });
}
function assignmentItem(assignment, index) {
  const [variable, ...rest] = dataItems(assignment, ["description"]);
  return { label: "variable", ...variable, items: rest, at: [index], ordered: true, follows: "variable" };
}
function statementItem(statement, index) {
  const [action, ...rest] = dataItems(statement);
  return { label: "statement", ...action, items: [...action?.items ?? [], ...rest], at: [index], ordered: true };
}
function trackingItems(fields = []) {
  return fields.map(({ field, value, ...rest }, index) => ({
    label: `tracking ${field}`,
    value,
    items: dataItems(rest, ["description"]),
    at: [index],
    ordered: true
  }));
}
function entryItems(noun, entries) {
  return dataItems(entries).map((item) => ({ ...item, label: `${noun} ${item.label}` }));
}
function outlineItem(label, outline = {}) {
  return {
    label,
    items: Object.entries(outline).map(([path, value]) => ({
      label: path,
      value,
      at: [path],
      ordered: true,
      follows: "message"
    }))
  };
}
function formatItems({ columns = {}, ...shared } = {}, other = {}) {
  const [ours, theirs] = [new Map(Object.entries(columns)), new Map(Object.entries(other.columns ?? {}))];
  const ofColumns = [.../* @__PURE__ */ new Set([...ours.keys(), ...theirs.keys()])].flatMap((column) => {
    const inherited = Object.entries(shared).filter(([option]) => Object.hasOwn(theirs.get(column) ?? {}, option));
    return dataItems({ ...Object.fromEntries(inherited), ...ours.get(column) }).map((item) => ({
      ...item,
      label: `${item.label} of ${column}`,
      at: Object.hasOwn(ours.get(column) ?? {}, item.label) ? ["columns", column, item.label] : item.at
    }));
  });
  return [...dataItems(shared), ...ofColumns];
}
function settingItems(settings, model) {
  return entryItems("setting", settings).map(
    (item) => item.value?.startsWith("digest ") ? openable(item, item.value.slice("digest ".length), model) : item
  );
}
function stepItems(step, model, other) {
  const kind = kindOf(step);
  const nameItems = () => {
    const value = step[kind] ?? void 0;
    if (kind === "when") return [{ label: "condition", value }];
    const label = STEP_KINDS[kind].namedAfter;
    return label && value ? [{ label, value, follows: kind === "catch" ? void 0 : "any name" }] : [];
  };
  const items = keyedItems(step, ["description", "descriptions"], (key) => {
    if (key === kind) return nameItems();
    if (key === "name" && kind === "when" || CHILD_KEYS.some((child) => child === key)) return [];
    if (key === "fields") return mapItems(step.fields);
    if (key === "xslt") return [{ label: key, items: mapItems(step.xslt) }];
    if (key === "set") return step.set?.map(assignmentItem);
    if (key === "statements") return step.statements?.map(statementItem);
    if (key === "tracking") return trackingItems(step.tracking);
    if (key === "request" || key === "response") return [outlineItem(key, step[key])];
    if (key === "file-format") return formatItems(step[key], other?.[key]);
    if (key === "settings") return settingItems(step.settings, model);
    if (key === "undeclared")
      return step.undeclared?.map((name, index) => ({ label: `${name} is read, but not declared`, at: [index] }));
    if (key === "files") return fileItems(step.files, model);
    const noun = ENTRY_NOUNS.get(key);
    return noun ? entryItems(noun, step[key]) : void 0;
  });
  return items.map((item) => {
    const [key, name] = item.at.map(String);
    if (key === "samples" || (key === "settings" || key === "files") && WIZARD_STATE.has(name))
      return { ...item, cosmetic: true };
    if (NAMING_KEYS2.has(key)) return following("any name", item);
    return key === "settings" && GENERATED_SETTING.test(name) ? following("own name", item) : item;
  });
}
var ENTRY_NOUNS, NAMING_KEYS2, GENERATED_SETTING;
var init_step_content = __esm({
  "src/diff/step-content.ts"() {
    "use strict";
    init_map_items();
    init_kinds();
    init_steps();
    init_items();
    init_said_once();
    ENTRY_NOUNS = /* @__PURE__ */ new Map([
      ["parameters", "parameter"],
      ["inputs", "input"],
      ["samples", "sample"],
      ["texts", "text"],
      ["jq", "jq"],
      ["reads", "reads"],
      ["namespaces", "namespace"]
    ]);
    NAMING_KEYS2 = /* @__PURE__ */ new Set(["source", "root", "reads", "namespaces"]);
    GENERATED_SETTING = /^(?:DescriptorName|QueryName|MappingsMetaDataURL|.*AdapterNamespace)$/;
  }
});

// src/diff/schemas/step-schema.ts
function openedSchema(digest, [old, current], names) {
  const [before, after] = [old, current].map(({ step, model }) => model?.schemaOf?.(step, names));
  if (!before || !after) return digest;
  const { fields, others } = compareSchemas(before, after);
  if (fields.length + others.length === 0) return names.length > 0 ? void 0 : { ...digest, note: ONLY_ARRANGED };
  const isOutlined = (role) => (role === "request" || role === "response") && Boolean(old.step[role] ?? current.step[role]);
  const untold = fields.flatMap((message) => {
    if (!isOutlined(message.label)) return [message];
    const details = message.details.filter(({ behaviour: behaviour2 }) => !behaviour2);
    return details.length > 0 ? [{ ...message, behaviour: false, details }] : [];
  });
  const isToldByBranches = "pick" in current.step && names.length === 0 && contractsOf(old.step) !== contractsOf(current.step);
  const found = isToldByBranches ? others.filter(({ type: type2 }) => type2 === "changed") : [...untold, ...others];
  if (found.length === 0) return void 0;
  const { type, label, key, path, oldPath } = digest;
  const behaviour = found.some((detail2) => detail2.behaviour);
  return { type, label, key, behaviour, path, oldPath, details: behind(found, digest) };
}
var ONLY_ARRANGED, contractsOf;
var init_step_schema = __esm({
  "src/diff/schemas/step-schema.ts"() {
    "use strict";
    init_compare_schemas();
    ONLY_ARRANGED = "The same declarations stand in another order or file.";
    contractsOf = ({ branches = [] }) => JSON.stringify(branches.map(({ trigger, request, response, schema }) => [trigger, request, response, schema]));
  }
});

// src/diff/step-changes.ts
var step_changes_exports = {};
__export(step_changes_exports, {
  changesIn: () => changesIn,
  mergeTrees: () => mergeTrees,
  withoutBehaviour: () => withoutBehaviour
});
function withoutBehaviour(found) {
  return { ...found, behaviour: false, details: found.details?.map(withoutBehaviour) };
}
function stepChange(type, node, details) {
  const { kind, name, label } = node;
  const behaviour = type !== "changed" || details.some((detail2) => detail2.behaviour);
  const paths = type === "removed" ? { oldPath: node.path } : { path: node.path, oldPath: node.partner?.path };
  const change = { type, kind, name, label, behaviour, ...paths, place: placeOf(node), details };
  return kind === "note" ? withoutBehaviour(change) : change;
}
function oneSided2(type, node, depth) {
  const items = stepItems(node.step).filter(
    ({ key, value }) => key !== node.kind || !node.label.includes(value?.replace(/^=/, "") ?? "")
  );
  return { ...stepChange(type, node, allDetails(type, items, node.path)), depth, summary: summaryOf(node.step) };
}
function mergeTrees(after, models, variableRenames2 = [], analyses) {
  const moves = findMoves(after);
  const stepRenames = new Map(after.nodes.map((node) => [node, stepRename(node)]));
  const renames = new Map(
    [...stepRenames.values(), ...variableRenames2].flatMap(
      (change) => change?.oldName && change.name && change.kind !== "when" ? [[change.oldName, change]] : []
    )
  );
  const detailsOf = (node, old) => {
    const steps = [old.step, node.step];
    const itemsOf = (_, side) => stepItems(steps[side], models[side], steps[1 - side]);
    const details = compareContent(old.content, node.content, itemsOf, {
      paths: [old.path, node.path],
      renaming: analyses && {
        renames,
        holders: [
          { analysis: analyses[0], step: old.step },
          { analysis: analyses[1], step: node.step }
        ],
        label: node.label
      }
    });
    const rename = stepRenames.get(node) ?? (node.parent?.kind === "pick" ? stepRenames.get(node.parent) : void 0);
    const names = rename?.name && rename.oldName ? [rename.name, rename.oldName] : [];
    const opened = details.flatMap((detail2) => {
      if (detail2.key !== "schema" || detail2.type !== "changed") return [detail2];
      const schema = openedSchema(
        detail2,
        [
          { step: old.step, model: models[0] },
          { step: node.step, model: models[1] }
        ],
        names
      );
      if (!schema) rename?.references.push(`${node.label}: schema`);
      return schema ?? [];
    });
    return opened.length > 0 || rename || node.kind === "pick" ? saidOnce(opened) : details;
  };
  const changesOf = (node, old) => {
    const ownRename = stepRenames.get(node);
    const details = old.shape === node.shape ? [] : detailsOf(node, old);
    const edit = details.length > 0 ? stepChange("changed", node, details) : void 0;
    return [moves.get(node), ownRename, edit].filter((change) => change !== void 0);
  };
  const listsOf = (mergeList) => ({
    steps: mergeList("steps"),
    branches: mergeList("branches"),
    "on-fault": mergeList("on-fault")
  });
  const removed = (old, depth) => ({
    step: old.step,
    changes: [oneSided2("removed", old, depth)],
    ...listsOf((key) => old.lists[key].filter((child) => !child.partner).map((child) => removed(child, depth + 1)))
  });
  const inside = (node, depth) => listsOf((key) => {
    const olds = node.partner?.lists[key] ?? [];
    const gone = new Set(olds.filter((old) => !old.partner));
    const stayedAs = (old) => moves.has(old.partner) ? void 0 : old.partner;
    return interleave(olds, node.lists[key], (old) => gone.has(old), stayedAs).map((child) => {
      if (gone.has(child)) return removed(child, 0);
      const changes = child.partner ? changesOf(child, child.partner) : [oneSided2("added", child, depth)];
      return { step: child.step, changes, ...inside(child, child.partner ? 0 : depth + 1) };
    });
  });
  return { merged: inside(after.root, 0), renames };
}
function changesIn(lists) {
  const found = /* @__PURE__ */ new Set();
  const visit = ({ steps, branches, "on-fault": handlers }) => {
    for (const step of [...steps, ...branches, ...handlers]) {
      for (const change of step.changes) found.add(change);
      visit(step);
    }
  };
  visit(lists);
  return [...found];
}
var init_step_changes = __esm({
  "src/diff/step-changes.ts"() {
    "use strict";
    init_details();
    init_moves();
    init_pairing();
    init_renames();
    init_step_content();
    init_step_labels();
    init_said_once();
    init_step_schema();
  }
});

// src/diff/integration.ts
var integration_exports = {};
__export(integration_exports, {
  compareIntegration: () => compareIntegration,
  headerItems: () => headerItems,
  headerOf: () => headerOf
});
function headerOf(integration) {
  return ownContent(integration);
}
function withDigests(item, model) {
  if (item.value !== void 0) return openable(item, item.value, model);
  return { ...item, items: item.items?.map((inner) => withDigests(inner, model)) };
}
function headerItems(header, model) {
  return keyedItems(header, ["version", "name", "description", "descriptions"], (key) => {
    if (key === "integration") return [{ label: "code", value: header.integration }];
    if (key === "attributes") return dataItems(header.attributes, ["package", "keywords"]);
    if (key === "tracking") return trackingItems(header.tracking);
    if (key === "properties") return entryItems("property", header.properties);
    if (key === "variables") return entryItems("variable", header.variables).map((item) => following("any name", item));
    if (key === "other") return [following("any name", withDigests(dataItem(key, header.other), model))];
    if (key === "runs")
      return header.runs?.map((run, index) => ({
        label: "schedule",
        at: [index],
        items: dataItems(run, ["description", "display-name"])
      }));
    return key === "files" ? fileItems(header.files, model) : void 0;
  });
}
function matchedTrees(sides, models, top) {
  const shapes = /* @__PURE__ */ new Map();
  const build = (side) => buildTree(sides[side] ? top(sides[side]) : {}, shapes, (step) => models[side]?.hintOf(step));
  const trees = [build(0), build(1)];
  matchTrees(...trees);
  return trees;
}
function unusedChanges(sides, models) {
  const [, after] = matchedTrees(sides, models, ({ unused }) => ({ unused }));
  return changesIn(mergeTrees(after, models).merged).map((change) => ({
    ...withoutBehaviour(change),
    place: { inside: ["unused steps", ...change.place.inside] }
  }));
}
function compareIntegration(sides, models) {
  const [old, current] = sides;
  const [, after] = matchedTrees(sides, models, ({ steps, "on-fault": handlers }) => ({
    steps,
    "on-fault": handlers
  }));
  const analyses = old && current && [analysisOf(old, models[0].flow), analysisOf(current, models[1].flow)];
  const variables = analyses ? variableRenames(analyses, after) : [];
  const { merged, renames } = mergeTrees(after, models, variables, analyses);
  const present = current ?? old;
  const label = `integration ${present.integration}`;
  const type = !old ? "added" : !current ? "removed" : "changed";
  const details = type === "changed" ? compareContent(headerOf(old), headerOf(current), (header, side) => headerItems(header, models[side]), {
    paths: [[], []],
    renaming: { renames, holders: [{ analysis: analyses[0] }, { analysis: analyses[1] }], label }
  }) : allDetails(type, headerItems(headerOf(present)), []);
  const behaviour = details.some((detail2) => detail2.behaviour);
  const own = details.length > 0 ? [
    {
      type,
      kind: "integration",
      name: present.integration,
      label,
      behaviour,
      path: current && [],
      oldPath: old && [],
      details
    }
  ] : [];
  return { changes: [own, variables, changesIn(merged), unusedChanges(sides, models)].flat(), merged };
}
var init_integration = __esm({
  "src/diff/integration.ts"() {
    "use strict";
    init_analysis();
    init_steps();
    init_details();
    init_items();
    init_match();
    init_renames();
    init_step_content();
    init_step_changes();
    init_step_tree();
  }
});

// elsewhere:src/secrets/without-digests.ts
var digestRemover, flowToShare, withoutDigests;
var init_without_digests = __esm({
  "elsewhere:src/secrets/without-digests.ts"() {
    ({ digestRemover, flowToShare, withoutDigests } = require("./analysis.js")["src/secrets/without-digests.ts"]());
  }
});

// src/diff/secrets.ts
function secretsOnlyIn(text, other) {
  const shared = new Set(secretsIn(other));
  return new Set(secretsIn(text).filter((marker) => !shared.has(marker)));
}
function maskedLike(text, other) {
  const missing = secretsOnlyIn(other, text);
  const mask = (piece) => missing.has(secretMarker(piece)) ? secretMarker(piece) : piece;
  return missing.size === 0 ? text : PIECES.reduce((masked, pieces) => masked.replace(pieces, mask), text);
}
function explain(detail2, remove) {
  for (const inner of detail2.details ?? []) explain(inner, remove);
  if (detail2.before === void 0 || detail2.after === void 0) return;
  const [before, after] = [maskedLike(detail2.before, detail2.after), maskedLike(detail2.after, detail2.before)];
  if (before !== detail2.before || after !== detail2.after) {
    Object.assign(detail2, { before, after, lines: compareLines(before, after) });
  }
  const isReplaced = secretsOnlyIn(before, after).size > 0 && secretsOnlyIn(after, before).size > 0;
  if (before === after) detail2.note ??= "The value is the same, but only one side uses it as a secret.";
  else if (isReplaced) detail2.note ??= "The secret changed.";
  else if (remove(before) === remove(after)) detail2.note ??= "The content changed.";
}
function withoutSecrets(diff, flows) {
  const remove = digestRemover(flows);
  for (const { details } of [...diff.shared, ...diff.integrations.flatMap(({ changes }) => changes)]) {
    for (const detail2 of details) explain(detail2, remove);
  }
  return withoutDigests(diff, flows);
}
var PIECES;
var init_secrets = __esm({
  "src/diff/secrets.ts"() {
    "use strict";
    init_marker();
    init_without_digests();
    init_lines();
    PIECES = [/^[^]+$/g, /(?<=')[^']+(?=')/g, /(?<=")[^"]+(?=")/g, /[^\s=,]{1,4000}/g, /[^\s=,&?/'"<>:;@]{1,4000}/g];
  }
});

// elsewhere:src/secrets/recognise.ts
var MAY_NAME_SECRET, MENTIONS_SECRET, allWordsOf, isCredentialName, isSecretName, isSecretValue, isSentence, looksRandom, secretKindOf, usualName;
var init_recognise = __esm({
  "elsewhere:src/secrets/recognise.ts"() {
    ({ MAY_NAME_SECRET, MENTIONS_SECRET, allWordsOf, isCredentialName, isSecretName, isSecretValue, isSentence, looksRandom, secretKindOf, usualName } = require("./reader.js")["src/secrets/recognise.ts"]());
  }
});

// src/diff/package-keys.ts
function without2(part, properties) {
  const kept = Object.entries(attachmentsOf(part)).filter(([property]) => !properties.includes(property));
  return { ...part, data: compact({ ...part.data, attachments: Object.fromEntries(kept) }) };
}
function keysOnlyInPackage(sides, models) {
  const kinds = models.map(
    (model) => !model || model.flow.project ? "other" : model.flow.package ? "package" : "single"
  );
  if (!kinds.includes("package") || !kinds.includes("single")) return { sides, remarks: [] };
  const isPackageNew = kinds[1] === "package";
  const [inSingle, inPackage] = isPackageNew ? sides : [sides[1], sides[0]];
  const singles = new Map(inSingle.filter(({ kind }) => kind === "connection").map((part) => [part.name, part]));
  const keys = /* @__PURE__ */ new Map();
  for (const part of inPackage.filter(({ kind, name }) => kind === "connection" && singles.has(name))) {
    const others = new Map(Object.entries(attachmentsOf(singles.get(part.name))));
    const own = Object.entries(attachmentsOf(part)).filter(
      ([property, value]) => (secretsIn(value).length > 0 || KEY_PROPERTY.test(property) || isSecretName(property)) && others.get(property) !== value && !HAS_CONTENT.test(others.get(property) ?? "")
    );
    if (own.length > 0)
      keys.set(
        part.name,
        own.map(([property]) => property)
      );
  }
  if (keys.size === 0) return { sides, remarks: [] };
  const [before, after] = sides.map(
    (parts) => parts.map(
      (part) => part.kind === "connection" && keys.has(part.name) ? without2(part, keys.get(part.name)) : part
    )
  );
  const type = isPackageNew ? "added" : "removed";
  const details = [...keys].map(([code, properties]) => ({
    type,
    label: `${properties.join(", ")} of connection ${code}`,
    behaviour: false
  }));
  const label = "keys and wallets, which a .par carries and an .iar does not";
  return { sides: [before, after], remarks: [{ type, kind: "bundle", label, behaviour: false, details }] };
}
var KEY_PROPERTY, HAS_CONTENT, attachmentsOf;
var init_package_keys = __esm({
  "src/diff/package-keys.ts"() {
    "use strict";
    init_data();
    init_marker();
    init_recognise();
    KEY_PROPERTY = /wallet|store|key/i;
    HAS_CONTENT = /(?:^| )(?:[\da-f]{8}(?: |$)|<secret)/;
    attachmentsOf = (part) => part?.data?.attachments ?? {};
  }
});

// src/diff/lookup-items.ts
function lookupItems(lookup, other = lookup) {
  const [known2, inOther] = [new Set(lookup.columns), new Set(other.columns)];
  const ours = lookup.columns.filter((column) => inOther.has(column));
  const theirs = other.columns.filter((column) => known2.has(column));
  const shared = ours.join("\0") < theirs.join("\0") ? ours : theirs;
  const labelOf2 = (row) => `row ${cell(row, shared[0] ?? lookup.columns[0]) ?? ""}`.trimEnd();
  const rowItem = (row, index) => {
    const columns = shared.concat(Object.keys(row).filter((column) => !known2.has(column)));
    const cells = columns.filter((column) => cell(row, column) !== void 0).map((column) => `${column}=${quoted(row[column])}`);
    return { label: labelOf2(row), value: cells.join(", "), at: [index], ordered: true };
  };
  const columnItem = (column, index) => ({
    label: `column ${column}`,
    items: !inOther.has(column) ? lookup.rows.flatMap((row) => cell(row, column) ? [{ label: labelOf2(row), value: row[column] }] : []) : [],
    at: [index],
    ordered: true
  });
  return keyedItems(lookup, ["description"], (key) => {
    if (key === "columns") return [{ label: key, items: lookup.columns.map(columnItem) }];
    if (key === "other") return otherItems(lookup.other);
    return key === "rows" ? lookup.rows.map(rowItem) : void 0;
  });
}
function quoted(value) {
  return /^\s|\s$|[,"\n]/.test(value) ? JSON.stringify(value) : value;
}
var cell;
var init_lookup_items = __esm({
  "src/diff/lookup-items.ts"() {
    "use strict";
    init_items();
    cell = (row, column) => column !== void 0 && Object.hasOwn(row, column) ? row[column] : void 0;
  }
});

// src/diff/shared-changes.ts
var shared_changes_exports = {};
__export(shared_changes_exports, {
  compareParts: () => compareParts,
  labelOfPart: () => labelOfPart,
  pairParts: () => pairParts,
  partItems: () => partItems,
  partsOf: () => partsOf2
});
function partsOf2(flow) {
  return Object.entries(flow ?? {}).flatMap(([section, data]) => {
    if (section === "format" || section === "integrations" || data === void 0) return [];
    if (WHOLE.includes(section) || !isMap(data)) return [{ section, kind: section, data }];
    const kind = section === "libraries" ? "library" : section.replace(/s$/, "");
    return Object.entries(data).map(([name, entry]) => ({ section, kind, name, data: entry }));
  });
}
function labelOfPart({ kind, name }) {
  return name === void 0 ? kind : `${kind} ${name}`;
}
function splitVersion(name) {
  const version = / \d[\d.]*$/.exec(name.slice(-20))?.[0];
  return version ? [name.slice(0, -version.length), version.slice(1)] : [name];
}
function deployedItems(list, otherList, model) {
  const isNames = (data) => Array.isArray(data) && data.every((name) => typeof name === "string");
  if (!isNames(list) || !list.every((name) => splitVersion(name)[1])) return void 0;
  const onBothSides = new Set(isNames(otherList) ? otherList.map((name) => splitVersion(name)[0]) : []);
  const versions = groupBy(model?.flow.integrations ?? [], ({ integration }) => integration);
  return list.map(splitVersion).map(([code, value], index) => ({
    label: code,
    at: [index],
    value,
    cosmetic: onBothSides.has(code) && versions.get(code)?.length === 1
  }));
}
function partItems({ kind, name, data }, model, other) {
  if (kind === "lookup") return lookupItems(data, other?.data);
  if (kind === "file")
    return fileItems({ [name]: data }, model).map((item) => ({ ...item, label: "content", at: [] }));
  if (!isMap(data)) return [dataItem("content", data)];
  if (WHOLE.includes(kind)) return dataItems(data, [...LABELS, "code"]);
  if (kind === "deployment")
    return keyedItems(data, LABELS, (key) => deployedItems(data[key], valueAt(other?.data, [key]), model));
  const cosmetic = ["connection", "library", "event", "schedule"].includes(kind) ? LABELS : ["keywords"];
  return keyedItems(data, cosmetic, (key) => {
    const value = data[key];
    if (kind === "event" && key === "sample") return [sampleItem(value, valueAt(other?.data, [key]))];
    if (!isMap(value) || kind !== "connection" && kind !== "library") return void 0;
    if (key === "other") return otherItems(value);
    if (key === "properties") return entryItems("property", value);
    if (key === "attachments")
      return [{ label: key, items: dataItems(value).map((item) => attachmentItem(item, model)) }];
    return key === "files" ? fileItems(data.files, model) : void 0;
  });
}
function sampleItem(sample, other) {
  const cosmetic = typeof sample === "string" && typeof other === "string" && haveSameShape(sample, other);
  return { ...dataItem("sample", sample), cosmetic };
}
function attachmentItem(item, model) {
  const [, name, digest] = /^(.*) ([\da-f]{8})$/.exec(item.value ?? "") ?? [];
  if (!digest || !model) return item;
  return { ...item, value: name, items: [openable({ label: "content", value: digest }, digest, model)] };
}
function partChange(old, current, details) {
  const [type, part] = [!old ? "added" : !current ? "removed" : "changed", current ?? old];
  const isThing = type !== "changed" && !WHOLE.includes(part.kind);
  const behaviour = isThing || details.some((detail2) => detail2.behaviour);
  const change = {
    type,
    kind: part.kind,
    name: part.name,
    label: labelOfPart(part),
    behaviour,
    path: current && pathOf2(current),
    oldPath: old && pathOf2(old),
    details
  };
  const isKeywords = (part.kind === "asset" || part.kind === "file") && part.name.startsWith("keywords/");
  return isKeywords ? withoutBehaviour(change) : change;
}
function pairParts(before, after) {
  return pairUp(before, after, [labelOfPart, ({ kind, name }) => name && `${kind} ${splitVersion(name)[0]}`]);
}
function compareParts(allBefore, allAfter, models) {
  const { sides, remarks } = keysOnlyInPackage([allBefore, allAfter], models);
  const [before, after] = sides;
  const partners = pairParts(before, after);
  const paired = new Set(partners.values());
  const whole = (type, part) => allDetails(type, partItems(part), pathOf2(part));
  const present = after.flatMap((part) => {
    const old = partners.get(part);
    if (!old) return [partChange(void 0, part, whole("added", part))];
    const details = compareContent(
      old,
      part,
      (own, side) => [
        ...old.name === part.name ? [] : [{ label: "version", value: splitVersion(own.name)[1], cosmetic: true }],
        ...partItems(own, models[side], side === 0 ? part : old)
      ],
      { paths: [pathOf2(old), pathOf2(part)] }
    );
    return details.length > 0 ? [partChange(old, part, details)] : [];
  });
  return present.concat(
    before.filter((part) => !paired.has(part)).map((part) => partChange(part, void 0, whole("removed", part))),
    remarks
  );
}
var WHOLE, LABELS, pathOf2;
var init_shared_changes = __esm({
  "src/diff/shared-changes.ts"() {
    "use strict";
    init_data();
    init_details();
    init_items();
    init_package_keys();
    init_lookup_items();
    init_pairing();
    init_samples();
    init_step_content();
    init_step_changes();
    WHOLE = ["project", "package"];
    LABELS = ["name", "display-name", "description", "version", "keywords"];
    pathOf2 = ({ section, name }) => name === void 0 ? [section] : [section, name];
  }
});

// src/diff/version-pairs.ts
function pairVersions(before, after, of, first = []) {
  const highestFirst = (items) => items.toSorted((a, b) => compareVersions(of(b).version, of(a).version));
  const keys = [(item) => codeAndVersion(of(item)), (item) => of(item).integration];
  return pairUp(highestFirst(before), highestFirst(after), [...first, ...keys]);
}
function earlierVersions(candidates, of) {
  const lowestFirst = candidates.toSorted((a, b) => compareVersions(of(a).version, of(b).version));
  const byCode = groupBy(lowestFirst, (item) => of(item).integration);
  return ({ integration, version }) => byCode.get(integration)?.findLast((item) => compareVersions(of(item).version, version) <= 0);
}
var codeAndVersion;
var init_version_pairs = __esm({
  "src/diff/version-pairs.ts"() {
    "use strict";
    init_data();
    init_versions();
    init_pairing();
    codeAndVersion = ({ integration, version }) => `${integration}\0${version}`;
  }
});

// src/diff/diff.ts
var diff_exports = {};
__export(diff_exports, {
  diffExports: () => diffExports,
  isBundle: () => isBundle
});
function pairIntegrations(before, after) {
  if (before.length === 1 && after.length === 1) return [{ old: before[0], current: after[0] }];
  const partners = pairVersions(before, after, itself);
  const unpaired = () => {
    const paired = new Set(partners.values());
    return before.filter((old) => !paired.has(old));
  };
  const earlier = earlierVersions(before, itself);
  const newcomers = after.filter((current) => !partners.has(current) && !earlier(current));
  for (const [old, current] of pairsBy(unpaired(), newcomers, ({ steps }) => JSON.stringify(steps), true))
    partners.set(current, old);
  const present = after.map((current) => {
    const kept = partners.has(current) ? void 0 : earlier(current);
    return kept ? { old: kept, current, againstEarlier: true } : { old: partners.get(current), current };
  });
  return present.concat(unpaired().map((old) => ({ old })));
}
function analysesOf({ old, current }, models) {
  return [old, current].flatMap(
    (integration, side) => integration ? analysisOf(integration, models[side].flow) : []
  );
}
function refersTo({ references }, { kind, name = "" }) {
  const isNamed = (code) => name === code || kind !== "lookup" && name.startsWith(`${code} `);
  return references.some(
    (reference) => reference.kind === kind && (reference.name === void 0 ? kind !== "library" : isNamed(reference.name))
  );
}
function changesReaching(pair, shared, models, isAlone) {
  const analyses = shared.length > 0 && pair.old && pair.current ? analysesOf(pair, models) : [];
  return shared.filter(
    (change) => analyses.some(
      (analysis) => refersTo(analysis, change) || isAlone && !(analysis.isComplete && REFERRED_TO.has(change.kind))
    )
  );
}
function diffPair(pair, models, reaching) {
  const { old, current, againstEarlier } = pair;
  const { integration: code, name } = current ?? old;
  const isSame = old?.version === current?.version && JSON.stringify(old) === JSON.stringify(current);
  const { changes, merged } = isSame ? { changes: [], merged: void 0 } : compareIntegration([old, current], models);
  if (!isSame && changes.length === 0) {
    const details = compareContent(old, current, () => [], { paths: [[], []] });
    changes.push({
      type: "changed",
      kind: "integration",
      name: code,
      label: `integration ${code}`,
      behaviour: true,
      path: [],
      oldPath: [],
      details
    });
  }
  const address = old && current && movedAddress(old, current);
  for (const change of address ? changes.filter(({ kind }) => kind === "integration") : []) {
    change.behaviour = true;
    for (const detail2 of change.details) detail2.behaviour ||= detail2.key === "version";
  }
  const all = old && current ? changes.concat(reaching) : [];
  const compared = all.some(({ behaviour }) => behaviour) ? "changed" : isSame ? "identical" : "cosmetic";
  return {
    code,
    name,
    oldVersion: old?.version,
    newVersion: current?.version,
    verdict: !old ? "added" : !current ? "removed" : compared,
    againstEarlier,
    concerns: [...address ? [address] : [], ...concernsOf(all)],
    affectedBy: old && current ? reaching.map(({ label }) => label) : [],
    changes,
    merged
  };
}
function diffWithBundle(models, pairs, type) {
  const [before, after] = [partsOf2(models[0].flow), partsOf2(models[1].flow)];
  const inBoth = new Set([...pairParts(before, after)].flat());
  const own = pairs.filter(({ old, current }) => old && current).flatMap((pair) => analysesOf(pair, models));
  const rest = new Set(
    (type === "added" ? after : before).filter(
      (part) => !inBoth.has(part) && !own.some((analysis) => refersTo(analysis, part))
    )
  );
  const [compared, others] = [true, false].map(
    (wanted) => pairs.filter(({ old, current, againstEarlier }) => Boolean(old && current && !againstEarlier) === wanted)
  );
  const names = [
    ...others.map(
      ({ old, current }) => `integration ${(current ?? old).integration} ${(current ?? old).version ?? ""}`.trimEnd()
    ),
    ...[...rest].map(labelOfPart)
  ];
  const shared = compareParts(
    before.filter((part) => !rest.has(part)),
    after.filter((part) => !rest.has(part)),
    models
  );
  const { integrations } = assemble(compared, shared, models, true);
  const details = allDetails(
    type,
    names.map((label2) => ({ label: label2 })),
    [],
    false
  );
  const label = `the rest of the ${type === "added" ? "new" : "old"} export`;
  return {
    integrations,
    shared: names.length > 0 ? [...shared, { type, kind: "bundle", label, behaviour: others.length > 0, details }] : shared
  };
}
function assemble(pairs, shared, models, isAlone) {
  const behavioural = shared.filter(({ behaviour }) => behaviour);
  return {
    integrations: pairs.map((pair) => diffPair(pair, models, changesReaching(pair, behavioural, models, isAlone))),
    shared
  };
}
function compareExports(before, after) {
  const pairs = pairIntegrations(before?.flow.integrations ?? [], after?.flow.integrations ?? []);
  if (before && after && isBundle(before.flow) !== isBundle(after.flow) && pairs.some(({ old, current }) => old && current)) {
    const isProjectOrPackage = [before, after].some(({ flow }) => flow.project ?? flow.package);
    if (isProjectOrPackage) return diffWithBundle([before, after], pairs, isBundle(after.flow) ? "added" : "removed");
  }
  const shared = compareParts(partsOf2(before?.flow), partsOf2(after?.flow), [before, after]);
  return assemble(pairs, shared, [before, after], ![before, after].some((model) => model && isBundle(model.flow)));
}
function diffExports(before, after) {
  const flows = [before, after].flatMap((model) => model?.flow ?? []);
  return withoutSecrets(compareExports(before, after), flows);
}
var itself, REFERRED_TO, isBundle;
var init_diff = __esm({
  "src/diff/diff.ts"() {
    "use strict";
    init_analysis();
    init_shared_parts();
    init_concerns();
    init_details();
    init_integration();
    init_pairing();
    init_secrets();
    init_shared_changes();
    init_version_pairs();
    itself = (integration) => integration;
    REFERRED_TO = new Set(Object.keys(NAMED_SECTIONS));
    isBundle = (flow) => Boolean(flow.project ?? flow.package) || flow.integrations.length > 1;
  }
});

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./base.js")["src/archive/entries.ts"]());
  }
});

// src/diff/file-names.ts
var file_names_exports = {};
__export(file_names_exports, {
  familyOf: () => familyOf,
  isDeployment: () => isDeployment
});
function isDeployment(path) {
  return /(?:^|\/)deployments\/[^/]+\.car$/i.test(path);
}
function stemOf(path) {
  return baseName(path).toLowerCase().replace(/[^\p{L}\d]v?\d+|\.[ipc]ar$/gu, "");
}
function familyOf(path) {
  return isDeployment(path) ? `${folderOf(path)}/${baseName(path).split("-")[0]}` : stemOf(path);
}
var init_file_names = __esm({
  "src/diff/file-names.ts"() {
    "use strict";
    init_entries();
  }
});

// src/diff/file-pairs.ts
var file_pairs_exports = {};
__export(file_pairs_exports, {
  diffFiles: () => diffFiles
});
function linkFiles(before, after) {
  const links = /* @__PURE__ */ new Map();
  const link2 = (old, current) => {
    const key = `${old.path}\0${current.path}`;
    if (!links.has(key)) links.set(key, { old, current, members: /* @__PURE__ */ new Set() });
    return links.get(key);
  };
  const partners = pairVersions(membersOf(before), membersOf(after), integrationOf, [
    ({ file, integration }) => `${file.path}\0${codeAndVersion(integration)}`,
    ({ file, integration }) => `${file.path}\0${integration.integration}`
  ]);
  for (const [current, old] of partners)
    link2(old.file, current.file).members.add(old.integration).add(current.integration);
  for (const key of [({ path }) => path, projectCode]) {
    const linked = new Set([...links.values()].flatMap(({ old, current }) => [old, current]));
    const free = (files) => files.filter((file) => !linked.has(file));
    for (const [old, current] of pairsBy(free(before), free(after), key)) link2(old, current);
  }
  return [...links.values()];
}
function shareOf(file, link2, links) {
  if (links.length === 1) return file.model;
  const partsAcross = ({ old, current }) => partsOf2((file === old ? current : old).model.flow).map(labelOfPart);
  const isMine = (of) => {
    const [mine, claimed] = [
      new Set(of(link2)),
      new Set(link2 === links[0] ? links.flatMap((each) => [...of(each)]) : [])
    ];
    return (thing) => mine.has(thing) || link2 === links[0] && !claimed.has(thing);
  };
  const { flow } = file.model;
  const isMyPart = isMine(partsAcross);
  const parts = partsOf2(flow).filter((part) => part.name === void 0 ? !link2.isAside : isMyPart(labelOfPart(part)));
  const sections = [...groupBy(parts, ({ section }) => section)].map(([section, own]) => [
    section,
    own[0].name === void 0 ? own[0].data : Object.fromEntries(own.map(({ name, data }) => [name, data]))
  ]);
  const integrations = flow.integrations.filter(isMine(({ members }) => members));
  return { ...file.model, flow: { format: flow.format, integrations, ...Object.fromEntries(sections) } };
}
function baselineFinder(files) {
  const earlier = earlierVersions(membersOf(files.toSorted(byName)), integrationOf);
  return ({ model }) => {
    const votes = groupBy(
      model.flow.integrations.flatMap((integration) => earlier(integration) ?? []),
      ({ file }) => file
    );
    return [...votes].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
  };
}
function previousDeployment(file, others) {
  const series = [file, ...others].filter(
    (each) => folderOf(each.path) === folderOf(file.path) && projectCode(each) === projectCode(file)
  );
  const isNumbered = new Set(series.map(({ path }) => path.replace(/\d+/g, "0"))).size === 1;
  series.sort((a, b) => (isNumbered ? 0 : (a.sequence ?? 0) - (b.sequence ?? 0)) || byName(a, b));
  return series[series.indexOf(file) - 1];
}
function diffNewFile(file, baseline) {
  const { integrations, shared } = diffExports(baseline?.model, file.model);
  const isSuccessor = !baseline || !isBundle(baseline.model.flow) || isBundle(file.model.flow) && projectCode(baseline) === projectCode(file);
  return {
    oldFile: baseline?.path,
    newFile: file.path,
    integrations: integrations.filter(({ verdict }) => isSuccessor || verdict !== "removed").map((each) => ["added", "removed"].includes(each.verdict) ? each : { ...each, againstEarlier: true }),
    shared: shared.filter(({ type }) => isSuccessor || type !== "removed")
  };
}
function diffFiles(before, after, existing = () => []) {
  const [oldPaths, newPaths] = [before, after].map((files) => new Set(files.map(({ path }) => path)));
  const goneProjects = new Set(before.filter(({ path }) => !newPaths.has(path)).map(projectCode));
  const deployments = after.filter(
    (file) => isDeployment(file.path) && !oldPaths.has(file.path) && !goneProjects.has(projectCode(file))
  );
  const links = linkFiles(
    before,
    after.filter((file) => !deployments.includes(file))
  );
  const [linksOfOld, linksOfNew] = [groupBy(links, ({ old }) => old), groupBy(links, ({ current }) => current)];
  for (const link2 of links)
    link2.isAside = link2 !== linksOfOld.get(link2.old)[0] && link2 !== linksOfNew.get(link2.current)[0];
  const earlier = once(existing);
  const earlierVersion = once(() => baselineFinder(earlier()));
  const baselineOf2 = (file) => isDeployment(file.path) ? previousDeployment(file, [...earlier(), ...deployments.filter((other) => other !== file)]) : earlierVersion()(file);
  const linked = (link2) => ({
    oldFile: link2.old.path,
    newFile: link2.current.path,
    ...diffExports(
      shareOf(link2.old, link2, linksOfOld.get(link2.old)),
      shareOf(link2.current, link2, linksOfNew.get(link2.current))
    )
  });
  return [
    after.flatMap((file) => linksOfNew.get(file)?.map(linked) ?? [diffNewFile(file, baselineOf2(file))]),
    before.filter((file) => !linksOfOld.has(file)).map((file) => ({ oldFile: file.path, ...diffExports(file.model, void 0) }))
  ].flat();
}
var collator, byName, integrationOf, membersOf, projectCode;
var init_file_pairs = __esm({
  "src/diff/file-pairs.ts"() {
    "use strict";
    init_entries();
    init_data();
    init_diff();
    init_file_names();
    init_pairing();
    init_shared_changes();
    init_version_pairs();
    collator = once(() => new Intl.Collator("en", { numeric: true }));
    byName = (a, b) => collator().compare(a.path, b.path);
    integrationOf = ({ integration }) => integration;
    membersOf = (files) => files.flatMap((file) => file.model.flow.integrations.map((integration) => ({ file, integration })));
    projectCode = ({ model }) => JSON.stringify(valueAt(model.flow, ["project", "code"]));
  }
});

// src/report/escape.ts
var escape_exports = {};
__export(escape_exports, {
  escapeHtml: () => escapeHtml,
  escapeXml: () => escapeXml,
  markdownBlock: () => markdownBlock,
  markdownCode: () => markdownCode,
  markdownText: () => markdownText,
  withoutRunnerCommands: () => withoutRunnerCommands
});
function escapeHtml(text) {
  const escaped = withoutControlCharacters(text).replace(/[&<>"']/g, (mark) => NAMED_ENTITIES[mark] ?? entity(mark));
  return withoutPipelineCommands(escaped, entity);
}
function escapeXml(text) {
  return escapeHtml(text).replace(/[\t\n]/g, entity);
}
function escapeMarkup(text) {
  return printableLine(text).replace(
    /[&<>|\\`*_[\]~$]/g,
    (character) => "&<>|".includes(character) ? NAMED_ENTITIES[character] ?? entity(character) : `\\${character}`
  );
}
function markdownText(text) {
  return escapeMarkup(text.trimStart()).replace(/@|(?<!&)#|:(?=\S)|www(?=\.)/gi, "$&&#8203;").replace(/^[#+=-]|(?<=^\d{1,9})[.)](?= )/, "\\$&");
}
function markdownCode(text) {
  return /[`|]|^\s|\s$|^$/.test(text) ? `<code>${escapeMarkup(text)}</code>` : `\`${printableLine(text)}\``;
}
function markdownBlock(text, language = "") {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}
${withoutRunnerCommands(printable(text))}
${fence}`;
}
function withoutRunnerCommands(report) {
  const safe = (line) => line.trimStart().startsWith("::") ? line.replace(":", "\\u003a") : line;
  return withoutPipelineCommands(report).split("\n").map(safe).join("\n");
}
var entity, NAMED_ENTITIES;
var init_escape = __esm({
  "src/report/escape.ts"() {
    "use strict";
    init_text();
    entity = (character) => `&#${character.charCodeAt(0)};`;
    NAMED_ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  }
});

// src/report/changes/json.ts
var json_exports = {};
__export(json_exports, {
  changesAsJson: () => changesAsJson,
  withoutDrawing: () => withoutDrawing
});
function withoutDrawing(diff) {
  return { ...diff, integrations: diff.integrations.map((integration) => ({ ...integration, merged: void 0 })) };
}
function changesAsJson({ files, unreadable, impact }) {
  const json = toJson({
    format: DIFF_FORMAT,
    files: files.map(withoutDrawing),
    unreadable,
    impact
  });
  return withoutRunnerCommands(json);
}
var init_json2 = __esm({
  "src/report/changes/json.ts"() {
    "use strict";
    init_text();
    init_changes();
    init_escape();
  }
});

// elsewhere:src/report/changes/html.ts
var html_exports = {};
__export(html_exports, {
  changeSections: () => changeSections,
  changesAsHtml: () => changesAsHtml,
  fileChangesHtml: () => fileChangesHtml
});
var changeSections, changesAsHtml, fileChangesHtml;
var init_html = __esm({
  "elsewhere:src/report/changes/html.ts"() {
    ({ changeSections, changesAsHtml, fileChangesHtml } = require("./pages.js")["src/report/changes/html.ts"]());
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

// elsewhere:src/platform/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/platform/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/platform/load-module.ts"]());
  }
});

// src/report/paint.ts
var paint_exports = {};
__export(paint_exports, {
  paintFor: () => paintFor
});
function paintFor(colour) {
  return colour ? loadModule("picocolors").createColors(true) : PLAIN;
}
var PLAIN;
var init_paint = __esm({
  "src/report/paint.ts"() {
    "use strict";
    init_load_module();
    PLAIN = new Proxy({}, { get: () => String });
  }
});

// elsewhere:src/base/some-of.ts
var someOf;
var init_some_of = __esm({
  "elsewhere:src/base/some-of.ts"() {
    ({ someOf } = require("./base.js")["src/base/some-of.ts"]());
  }
});

// src/report/changes/impact.ts
var impact_exports = {};
__export(impact_exports, {
  IMPACT_HEADING: () => IMPACT_HEADING,
  impactLines: () => impactLines
});
function foremost(reached) {
  const inTurns = [...groupBy(reached, ({ effect }) => effect).values()].flatMap((equals) => {
    const turns = [...groupBy(equals, causeOf).values()].flatMap((own) => own.map((reach, turn) => ({ reach, turn })));
    return turns.sort((a, b) => a.turn - b.turn).map(({ reach }) => reach);
  });
  return new Set(inTurns.slice(0, reached.length > MOST_REACHED + 1 ? MOST_REACHED : void 0));
}
function reachedLines(reached) {
  const shown = foremost(reached);
  const rest = reached.filter((reach) => !shown.has(reach));
  const lines = reached.filter((reach) => shown.has(reach)).map(({ integration, file, reason, effect }) => ({
    integration,
    text: `(${file}) ${reason}.`,
    isAlarm: effect === "broken"
  }));
  if (rest.length === 0) return lines;
  const broken = rest.filter(({ effect }) => effect === "broken").length;
  const count = `${rest.length} more${broken > 0 ? ` (${broken} broken)` : ""}`;
  return [
    ...lines,
    { text: `And ${count}, through ${someOf(rest.map(causeOf))}. "iarlint diff --format json" lists them all.` }
  ];
}
function staleLines(copies) {
  const sorted = sortedBy(copies, ({ copy }) => copy);
  const [shown, rest] = [sorted.slice(0, MOST_STALE), sorted.slice(MOST_STALE)];
  const lines = shown.map((stale) => {
    const { copy, files } = stale;
    const [verb, which] = files.length > 1 ? ["carry", "one"] : ["carries", "it"];
    const what = copy === "old" ? `still ${verb} the old copy` : `${verb} a different copy`;
    return { text: `${someOf(files)} ${what} of ${causeOf(stale)}. Importing ${which} can undo this change.` };
  });
  return rest.length > 0 ? [...lines, { text: `There are also old or different copies of ${someOf(rest.map(causeOf))}.` }] : lines;
}
function impactLines(impact) {
  if (!impact) return [];
  const files = impact.unreadable.map(({ file }) => file);
  const gap = `This may be incomplete: ${plural(files.length, "export")} could not be read (${someOf(files)}).`;
  return [
    ...reachedLines(impact.reached),
    ...staleLines(impact.staleCopies),
    ...files.length > 0 ? [{ text: gap }] : []
  ];
}
var IMPACT_HEADING, MOST_REACHED, MOST_STALE, causeOf;
var init_impact = __esm({
  "src/report/changes/impact.ts"() {
    "use strict";
    init_data();
    init_some_of();
    init_text();
    IMPACT_HEADING = "What else this reaches";
    MOST_REACHED = 8;
    MOST_STALE = 3;
    causeOf = ({ kind, name }) => `${kind} ${name}`;
  }
});

// elsewhere:src/base/look-alikes.ts
var hasMisleadingCharacter, spellMisleading;
var init_look_alikes = __esm({
  "elsewhere:src/base/look-alikes.ts"() {
    ({ hasMisleadingCharacter, spellMisleading } = require("./base.js")["src/base/look-alikes.ts"]());
  }
});

// src/report/changes/html-text.ts
function templateOf(node) {
  if (node.type === "call" && node.name === "concat") return node.arguments.map(templateOf).join("");
  return node.type === "string" ? node.value : `{${printTree(node)}}`;
}
function htmlIn(value) {
  if ((value.match(USUAL_TAG)?.length ?? 0) < 2) return void 0;
  const root = parseExpression(value);
  return root.type === "string" || isCall(root, /^concat$/) ? templateOf(root) : void 0;
}
function pageOf(html) {
  const markup = [];
  let [words, done, isStyle] = ["", 0, false];
  const addText = (text) => {
    if (isStyle)
      markup.push(
        ...text.split("\n").map((line) => line.trim()).filter(Boolean)
      );
    else
      words += text.replace(/[ \t\r\n]+/g, " ").replace(/&(nbsp|amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]);
  };
  for (const { 0: tag, index } of html.matchAll(TAG)) {
    if (tag.startsWith("<secret")) continue;
    addText(html.slice(done, index));
    done = index + tag.length;
    const link2 = LINK.exec(tag)?.[1];
    markup.push(tag.replace(link2 ?? "", link2 ? "\u2026" : ""));
    words += link2 ? ` [${link2}] ` : BLOCK.test(tag) ? "\n" : CELL.test(tag) ? " | " : "";
    isStyle = /^<style\b/i.test(tag);
  }
  addText(html.slice(done));
  const lines = words.split("\n").map((line) => line.split(" ").filter(Boolean).join(" ").replace(/ ?\|$/, ""));
  return {
    words: lines.flatMap((line) => line.length > LONGEST_ROW ? line.split(/ (?=\| )/) : line).filter(Boolean).join("\n"),
    markup
  };
}
function markupChange(before, after) {
  const edits = editsBetween(before.markup, after.markup, MOST_EDITS);
  const [removed = [], added = []] = ["removed", "added"].map(
    (side) => edits.flatMap((edit) => edit[side] ? edit.value : [])
  );
  if (removed.length + added.length === 0) return void 0;
  const example = [removed[0], added[0]].flatMap((piece) => piece ? shorten(piece, 60) : []).join(" \u2192 ");
  const count = Math.max(removed.length, added.length);
  return `markup ${!removed[0] ? "added" : !added[0] ? "removed" : "changed"} in ${plural(count, "place")}${count > 1 ? ", first" : ""}: ${example}`;
}
var TAG, USUAL_TAG, BLOCK, CELL, LINK, ENTITIES, LONGEST_ROW, MOST_EDITS;
var init_html_text = __esm({
  "src/report/changes/html-text.ts"() {
    "use strict";
    init_edits();
    init_text();
    init_values();
    init_print_tree();
    init_tree();
    TAG = /<[/!]?[a-z-][^<>]*>/gi;
    USUAL_TAG = /<\/?(?:html|body|p|div|br|table|tr|td|span|b|a|h\d|li)[\s/>]/gi;
    BLOCK = /^<\/?(?:p|div|br|hr|tr|li|ul|ol|table|h\d|title|body|pre|blockquote)\b/i;
    CELL = /^<\/t[dh]\b/i;
    LINK = /\b(?:href|src) ?= ?["']?([^\s"'>]+)/i;
    ENTITIES = { nbsp: " ", amp: "&", lt: "<", gt: ">", quot: '"' };
    LONGEST_ROW = 200;
    MOST_EDITS = 2e3;
  }
});

// src/report/changes/wording.ts
var wording_exports = {};
__export(wording_exports, {
  EXPORTED_AGAIN: () => EXPORTED_AGAIN,
  NOTHING_CHANGED: () => NOTHING_CHANGED,
  SIGNS: () => SIGNS,
  baselineOf: () => baselineOf,
  filesOf: () => filesOf,
  pathOf: () => pathOf3,
  remarkOf: () => remarkOf,
  sectionsOf: () => sectionsOf,
  subjectOf: () => subjectOf,
  titleOf: () => titleOf,
  toldChanges: () => toldChanges,
  verdictOf: () => verdictOf
});
function fromTo(before, after) {
  return [.../* @__PURE__ */ new Set([before, after])].filter(Boolean).join(" \u2192 ");
}
function filesOf({ oldFile, newFile }) {
  return fromTo(oldFile, newFile);
}
function titleOf({ code, oldVersion, newVersion }) {
  return `${code} ${fromTo(oldVersion, newVersion)}`.trimEnd();
}
function sectionsOf({ integrations }) {
  const listed2 = integrations.filter(({ verdict }) => verdict !== "identical");
  const identical = integrations.length - listed2.length;
  if (identical <= MOST_IDENTICAL) return { listed: integrations };
  return {
    listed: listed2,
    others: `No change in behaviour in ${plural(identical, listed2.length > 0 ? "other integration" : "integration")}.`
  };
}
function toldChanges({ changes, oldVersion, newVersion }) {
  return changes.flatMap((change) => {
    if (change.kind !== "integration") return [change];
    if (change.type !== "changed") return [];
    const details = change.details.filter(
      ({ key, behaviour }) => key !== "version" || behaviour || !oldVersion || !newVersion
    );
    return details.length > 0 ? [{ ...change, details }] : [];
  });
}
function some(names) {
  const rest = names.length - MOST_NAMES;
  return rest > 1 ? `${names.slice(0, MOST_NAMES).join(", ")} and ${rest} more` : names.join(", ");
}
function cosmeticParts(changes) {
  const parts = changes.flatMap((change) => {
    const { kind, details } = change;
    if (kind === "integration") return details.map(({ label }) => label);
    if (lastPathOf(change)[0] === "unused") return "unused steps";
    return kind === "note" ? "notes" : details.map(({ key = "" }) => COSMETIC_WORDS.get(key) ?? "the wizard's own notes");
  });
  return some([...new Set(parts)]);
}
function verdictOf({ verdict, changes, affectedBy }) {
  if (verdict === "identical") return EXPORTED_AGAIN;
  if (verdict === "cosmetic") return `No change in behaviour: only ${cosmeticParts(changes)}.`;
  const behavioural = changes.filter(({ behaviour }) => behaviour);
  const steps = plural(behavioural.filter(({ place }) => place).length, "step");
  if (verdict !== "changed")
    return verdict === "added" ? `New integration of ${steps}.` : `Integration removed, with its ${steps}.`;
  const byType = groupBy(behavioural, ({ type }) => type);
  const counts = CHANGE_TYPES.flatMap((type) => byType.has(type) ? `${byType.get(type).length} ${type}` : []);
  const own = counts.length > 0 ? `Behaviour changes: ${counts.join(", ")}.` : "Its steps behave as before.";
  return affectedBy.length > 0 ? `${own} Affected by ${some(affectedBy)}.` : own;
}
function baselineOf({ againstEarlier, oldVersion }, { oldFile, newFile = "" }) {
  if (againstEarlier && oldFile !== newFile && isDeployment(newFile))
    return "A new deployment, compared with the one before it.";
  return againstEarlier && `Newly added, and compared with the highest earlier version${oldVersion ? `, ${oldVersion}` : ""}.`;
}
function pathOf3({ inside }) {
  return inside.filter((label, index) => label !== "switch" || index === inside.length - 1).join(" \u203A ") || "the main flow";
}
function positionOf({ after }) {
  return after ? `after ${after}` : "at the start";
}
function subjectOf({ type, kind, label, steps, size, oldName, name }) {
  if (type === "renamed") return `${kind} ${oldName ?? "(no name)"} \u2192 ${name ?? "(no name)"}`;
  if (!steps) return label;
  const run = steps.length <= 3 ? steps.join(", ") : `${label} \u2026 ${steps.at(-1)}`;
  return size > Math.min(steps.length, 3) ? `${run} (${size} steps)` : run;
}
function remarkOf({ type, place, from, references, depth }) {
  if (references?.length) return `${plural(references.length, "reference follows", "references follow")}`;
  if (!place) return void 0;
  if (!from) return depth === 0 && type === "added" && place.after ? positionOf(place) : void 0;
  if (type === "wrapped") return `now inside ${place.inside.at(-1)}`;
  if (type === "unwrapped") return `no longer inside ${from.inside.at(-1)}`;
  const was = pathOf3(from) === pathOf3(place) ? positionOf(from) : `in ${pathOf3(from)}`;
  return `now ${positionOf(place)}, was ${was}`;
}
var SIGNS, NOTHING_CHANGED, EXPORTED_AGAIN, MOST_IDENTICAL, MOST_NAMES, COSMETIC_WORDS;
var init_wording = __esm({
  "src/report/changes/wording.ts"() {
    "use strict";
    init_data();
    init_text();
    init_changes();
    init_file_names();
    SIGNS = {
      added: "+",
      removed: "-",
      changed: "~",
      renamed: "*",
      moved: ">",
      wrapped: ">",
      unwrapped: "<"
    };
    NOTHING_CHANGED = "No export changed.";
    EXPORTED_AGAIN = "No change in behaviour: exported again.";
    MOST_IDENTICAL = 3;
    MOST_NAMES = 5;
    COSMETIC_WORDS = new Map(
      Object.entries({
        description: "description",
        descriptions: "description",
        set: "description",
        tracking: "description",
        samples: "sample values"
      })
    );
  }
});

// src/report/changes/rows.ts
var rows_exports = {};
__export(rows_exports, {
  changeRows: () => changeRows,
  plainText: () => plainText,
  signOf: () => signOf,
  visible: () => visible
});
function visible(given) {
  const text = spellMisleading(given);
  return /^\s|\s$|^$/.test(text) ? `"${text}"` : text;
}
function shortened({ type, parts }) {
  if (type === "skipped") return ["\u2026"];
  if (type !== "same" && parts.length === 1) return parts;
  return parts.map((part, index) => {
    const [head, tail] = [index === 0 && type !== "same", index === parts.length - 1].map(
      (isEnd) => isEnd ? 0 : CONTEXT_CHARACTERS
    );
    if (index % 2 === 1 || part.length <= 3 * CONTEXT_CHARACTERS) return part;
    return `${part.slice(0, type === "same" ? 2 * head : head)}\u2026${part.slice(part.length - tail)}`;
  });
}
function valueRows({ type, label, before, after, lines, note, details }, indent) {
  const name = visible(label);
  const row = (text) => ({ indent, type, parts: [text] });
  if (lines) {
    const pair = `${visible(before)} \u2192 ${visible(after)}`;
    if (pair.length <= SHORT_PAIR && !pair.includes("\n")) return [row(`${name}: ${pair}`)];
    const lineRow = (line) => ({
      indent: indent + 1,
      type: line.type === "added" || line.type === "removed" ? line.type : void 0,
      parts: shortened(line)
    });
    return [row(`${name}:`), ...lines.map(lineRow)];
  }
  if (type === "moved") return [row(`${name}${after ? ` ${shorten(visible(after))}` : ""} (${note})`)];
  const value = after ?? before;
  if (value === void 0) return [row(note && details ? `${name} ${shorten(visible(note))}` : name)];
  const side = type === "changed" ? after === void 0 ? "removed" : "added" : type;
  if (!value.includes("\n")) return [{ indent, type: side, parts: [`${name}: ${visible(value)}`] }];
  return [
    row(`${name}:`),
    ...value.split("\n").map((line) => ({ indent: indent + 1, type: side, parts: [line] }))
  ];
}
function pageRows(detail2, indent) {
  const values = [detail2.before, detail2.after];
  const texts = values.map((value) => value === void 0 ? void 0 : htmlIn(value));
  if (detail2.type === "moved" || !texts.some(Boolean) || values.some((value, side) => value !== void 0 && !texts[side]))
    return void 0;
  const [old, page] = texts.map((text) => text === void 0 ? void 0 : pageOf(text));
  const [before, after] = [old?.words, page?.words];
  const markup = old && page ? markupChange(old, page) : `HTML with ${plural((old ?? page).markup.length, "tag")}`;
  if (before === after) {
    return markup ? [{ indent, type: detail2.type, parts: [`${detail2.label}: the same words, ${markup}`] }] : void 0;
  }
  const lines = old && page && compareLines(old.words, page.words);
  const rows = valueRows({ ...detail2, before, after, lines }, indent);
  return markup ? [...rows, { indent: indent + 1, type: detail2.type, parts: [markup] }] : rows;
}
function detailRows(details, indent, isBulk = false) {
  const shown = isBulk && details.length > MOST_ENTRIES + 1 ? details.slice(0, MOST_ENTRIES) : details;
  const rows = shown.flatMap((detail2) => [
    ...pageRows(detail2, indent) ?? valueRows(detail2, indent),
    ...detail2.note && detail2.lines ? [{ indent: indent + 1, parts: [detail2.note] }] : [],
    ...detailRows(detail2.details ?? [], indent + 1, isBulk || BULK_KEYS.has(detail2.key))
  ]);
  const rest = details.length - shown.length;
  return rest > 0 ? [...rows, { indent, parts: [`\u2026 and ${rest} more, which the html and json formats list`] }] : rows;
}
function contentRows({ type, details, place, kind }, indent) {
  if (type === "changed") return detailRows(details, indent, kind === "file");
  if (kind === "bundle") return detailRows(details, indent, true);
  if (type !== "added") return [];
  if (!place) return detailRows(details, indent, true);
  const shapes = details.filter(({ key }) => SHAPE_KEYS2.has(key));
  const outlined = shapes.flatMap(
    ({ label, details: fields }) => fields ? `${label} of ${plural(fields.length, "field")}` : []
  );
  const rows = detailRows(
    details.filter(({ key }) => !SHAPE_KEYS2.has(key)),
    indent
  );
  return outlined.length > 0 ? [...rows, { indent, type, parts: [outlined.join(", ")] }] : rows;
}
function changeRows(changes, isOutline = false) {
  let heading = "";
  let open = [];
  return changes.flatMap((change) => {
    const rows = [];
    const inside = change.place?.inside ?? [];
    let depth = open.lastIndexOf(inside.join("\0")) + 1;
    if (depth === 0 && inside.join("\0") !== heading) {
      heading = inside.join("\0");
      rows.push({ indent: 0, parts: [`in ${pathOf3({ inside })}:`] });
    }
    open = open.slice(0, depth);
    if (change.depth !== void 0) open.push([...inside, change.label].join("\0"));
    depth += heading ? 1 : 0;
    const content = isOutline ? [] : contentRows(change, depth + 2);
    const summary = content.length === 0 && change.summary ? `: ${change.summary}` : "";
    const remark = isOutline ? void 0 : remarkOf(change);
    const text = `${isOutline ? "" : `${change.type} `}${subjectOf(change)}${summary}${remark ? ` (${remark})` : ""}`;
    rows.push({ indent: depth, type: change.type, parts: [text], isHeadline: true });
    return rows.concat(content).map((row) => ({ ...row, parts: row.parts.map(spellMisleading) }));
  });
}
function plainText({ type, parts }) {
  return parts.map((part, index) => index % 2 === 0 ? part : type === "added" ? `{+${part}+}` : `[-${part}-]`).join("");
}
function signOf({ type }) {
  return type ? SIGNS[type] : " ";
}
var SHORT_PAIR, CONTEXT_CHARACTERS, MOST_ENTRIES, BULK_KEYS, SHAPE_KEYS2;
var init_rows = __esm({
  "src/report/changes/rows.ts"() {
    "use strict";
    init_look_alikes();
    init_text();
    init_lines();
    init_html_text();
    init_wording();
    SHORT_PAIR = 70;
    CONTEXT_CHARACTERS = 50;
    MOST_ENTRIES = 40;
    BULK_KEYS = /* @__PURE__ */ new Set(["schema", "files", "columns"]);
    SHAPE_KEYS2 = /* @__PURE__ */ new Set(["request", "response", "schema", "samples", "namespaces", "files", "reads"]);
  }
});

// src/report/changes/text.ts
var text_exports = {};
__export(text_exports, {
  changesAsText: () => changesAsText
});
function changesAsText({ files, unreadable, impact }, { colour = false, stat = false } = {}) {
  const paint = paintFor(colour);
  const lineOf = (row) => {
    const margin = "  ".repeat(row.indent + 1);
    if (!row.type) return margin + paint.dim(printableLine(`${row.indent > 1 ? "  " : ""}${row.parts.join("")}`));
    const words = colour ? row.parts.map((part, index) => index % 2 === 0 ? printableLine(part) : paint.inverse(printableLine(part))).join("") : printableLine(plainText(row));
    const text = paint[COLOURS[row.type]](`${signOf(row)} ${words}`);
    return margin + (row.isHeadline ? paint.bold(text) : text);
  };
  const integrationLines = (integration, file) => {
    const { verdict, concerns } = integration;
    const kept = baselineOf(integration, file);
    const rows = stat ? [] : changeRows(toldChanges(integration), verdict === "added" || verdict === "removed");
    return [
      `${paint.bold(printableLine(titleOf(integration)))}: ${printableLine(verdictOf(integration))}`,
      ...kept ? [`  ${printableLine(kept)}`] : [],
      ...concerns.map(({ text }) => paint.red(`  ! Look twice: ${printableLine(text)}`)),
      ...rows.length > 0 ? [""] : [],
      ...rows.map(lineOf)
    ];
  };
  const fileText = (file) => {
    const { listed: listed2, others } = sectionsOf(file);
    const isWhole = file.oldFile === void 0 || file.newFile === void 0;
    const shared = changeRows(file.shared, stat || isWhole).map(lineOf);
    const sections = [
      ...listed2.map((integration) => integrationLines(integration, file)),
      ...others ? [[others]] : [],
      ...shared.length > 0 ? [[paint.bold("Shared parts:"), ...shared]] : []
    ];
    const body = sections.map((lines) => lines.join("\n")).join(stat ? "\n" : "\n\n") || EXPORTED_AGAIN;
    return `${paint.underline(printableLine(filesOf(file)))}
${body}
`;
  };
  const reached = impactLines(impact).map(({ integration, text, isAlarm }) => {
    const line = printableLine([integration, text].filter(Boolean).join(" "));
    return isAlarm ? paint.red(`  ! ${line}
`) : `  ${line}
`;
  });
  const ending = reached.length > 0 ? [`${paint.bold(`${IMPACT_HEADING}:`)}
${reached.join("")}`] : [];
  return files.length + unreadable.length > 0 ? withoutRunnerCommands([...files.map(fileText), ...ending].join("\n")) : `${NOTHING_CHANGED}
`;
}
var COLOURS;
var init_text2 = __esm({
  "src/report/changes/text.ts"() {
    "use strict";
    init_text();
    init_escape();
    init_paint();
    init_impact();
    init_rows();
    init_wording();
    COLOURS = {
      added: "green",
      removed: "red",
      changed: "yellow",
      renamed: "magenta",
      moved: "cyan",
      wrapped: "cyan",
      unwrapped: "cyan"
    };
  }
});

// src/report/changes/formats.ts
var formats_exports = {};
__export(formats_exports, {
  CHANGE_FORMATS: () => CHANGE_FORMATS,
  changeReport: () => changeReport
});
async function changeReport(comparison, format, { stat = false, colour = false } = {}) {
  if (format === "json") return (await Promise.resolve().then(() => (init_json2(), json_exports))).changesAsJson(comparison);
  if (format === "html") return (await Promise.resolve().then(() => (init_html(), html_exports))).changesAsHtml(comparison);
  if (format === "markdown") return (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).changesAsMarkdown(comparison, { stat });
  return (await Promise.resolve().then(() => (init_text2(), text_exports))).changesAsText(comparison, { stat, colour });
}
var CHANGE_FORMATS;
var init_formats = __esm({
  "src/report/changes/formats.ts"() {
    "use strict";
    CHANGE_FORMATS = ["text", "markdown", "json", "html"];
  }
});

// diff
module.exports = { "src/diff/changes.ts": () => (init_changes(), __toCommonJS(changes_exports)), "src/diff/details.ts": () => (init_details(), __toCommonJS(details_exports)), "src/diff/diff.ts": () => (init_diff(), __toCommonJS(diff_exports)), "src/diff/file-names.ts": () => (init_file_names(), __toCommonJS(file_names_exports)), "src/diff/file-pairs.ts": () => (init_file_pairs(), __toCommonJS(file_pairs_exports)), "src/diff/integration.ts": () => (init_integration(), __toCommonJS(integration_exports)), "src/diff/shared-changes.ts": () => (init_shared_changes(), __toCommonJS(shared_changes_exports)), "src/diff/step-changes.ts": () => (init_step_changes(), __toCommonJS(step_changes_exports)), "src/diff/step-content.ts": () => (init_step_content(), __toCommonJS(step_content_exports)), "src/diff/step-labels.ts": () => (init_step_labels(), __toCommonJS(step_labels_exports)), "src/report/changes/formats.ts": () => (init_formats(), __toCommonJS(formats_exports)), "src/report/changes/impact.ts": () => (init_impact(), __toCommonJS(impact_exports)), "src/report/changes/json.ts": () => (init_json2(), __toCommonJS(json_exports)), "src/report/changes/rows.ts": () => (init_rows(), __toCommonJS(rows_exports)), "src/report/changes/text.ts": () => (init_text2(), __toCommonJS(text_exports)), "src/report/changes/wording.ts": () => (init_wording(), __toCommonJS(wording_exports)), "src/report/escape.ts": () => (init_escape(), __toCommonJS(escape_exports)), "src/report/paint.ts": () => (init_paint(), __toCommonJS(paint_exports)) };
