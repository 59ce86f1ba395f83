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
  hasChanges: () => hasChanges
});
function hasChanges({ integrations, shared }) {
  return shared.length > 0 || integrations.some(({ verdict }) => verdict !== "identical");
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
var compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/base/edits.ts
var editsBetween;
var init_edits = __esm({
  "elsewhere:src/base/edits.ts"() {
    ({ editsBetween } = require("./main.js")["src/base/edits.ts"]());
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
    WORD = /<secret:[0-9a-f]{8}>|\$?[\p{L}\p{N}_]+|[^]/gu;
    plainLines = (type, texts) => texts.map((text) => ({ type, parts: [text] }));
  }
});

// elsewhere:src/flow/values.ts
var fromTokens, isExpression, literal, tokensOf;
var init_values = __esm({
  "elsewhere:src/flow/values.ts"() {
    ({ fromTokens, isExpression, literal, tokensOf } = require("./reader.js")["src/flow/values.ts"]());
  }
});

// src/diff/ripple.ts
var SUFFIXES, NAME, Ripple;
var init_ripple = __esm({
  "src/diff/ripple.ts"() {
    "use strict";
    init_values();
    SUFFIXES = `_REQUEST _RESPONSE -OR FaultObject Request Response Input Output OutputCollection InputCollection Collection`.split(
      " "
    );
    NAME = /\$?[\p{L}\p{N}_-]+/gu;
    Ripple = class {
      constructor(renames) {
        this.renames = renames;
      }
      renames;
      rewritten = /* @__PURE__ */ new Map();
      /** The item's label and value under the new names, and the first rename that touched them. */
      of(item) {
        if (this.renames.size === 0) return item;
        let result = this.rewritten.get(item);
        if (!result) this.rewritten.set(item, result = this.rewrite(item));
        return result;
      }
      rewrite({ label, value, derived = false }) {
        let cause;
        const renamed = (word) => {
          const found = this.find(word, derived);
          cause ??= found?.rename;
          return found?.text ?? word;
        };
        const rewriteValue = (text) => {
          if (!isExpression(text)) return `'${derived ? text.replace(NAME, renamed) : text}`;
          return JSON.stringify(
            tokensOf(text).map(({ type, text: word }) => [
              type,
              type === "variable" ? renamed(`$${word}`) : type === "name" ? renamed(word) : word
            ])
          );
        };
        return { label: label.replace(NAME, renamed), value: value && rewriteValue(value), cause };
      }
      find(word, derived) {
        const sign = word.startsWith("$") ? "$" : "";
        const variable = sign && this.renames.get(word);
        if (variable) return { text: variable.name, rename: variable };
        for (const suffix of sign || derived ? ["", ...SUFFIXES] : SUFFIXES) {
          const rename = word.endsWith(suffix) && this.renames.get(word.slice(sign.length, word.length - suffix.length));
          if (rename) return { text: `${sign}${rename.name}${suffix}`, rename };
        }
        return void 0;
      }
    };
  }
});

// src/diff/details.ts
var details_exports = {};
__export(details_exports, {
  allDetails: () => allDetails,
  compareContent: () => compareContent
});
function signature(item) {
  const { label, value, items } = item;
  return item.signature ??= `${label.length} ${value?.length} ${label}${value}[${items?.map(signature).join() ?? ""}]`;
}
function detail(type, item, behaviour, rest) {
  return compact({ type, label: item.label, key: item.key, behaviour, ...rest });
}
function oneSided(type, item, behaviour, pool, used) {
  const matters = behaviour && !item.cosmetic;
  const details = item.items?.map((inner) => {
    const same = item.ordered ? pool?.get(signature(inner))?.pop() : void 0;
    if (!same || used.has(same)) return oneSided(type, inner, matters, item.ordered ? pool : void 0, used);
    used.add(same).add(item);
    return detail("moved", inner, matters, {
      note: type === "added" ? "unchanged, now inside" : "unchanged, now outside"
    });
  });
  return detail(type, item, matters, { [type === "added" ? "after" : "before"]: item.value, details });
}
function allDetails(type, items, behaviour = true) {
  return items.map((item) => oneSided(type, item, behaviour));
}
function compareContent(before, after, itemsOf, context) {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const comparer = new Comparer(context);
  const details = comparer.lists(itemsOf(before, 0), itemsOf(after, 1), true);
  if (details.length > 0 || comparer.covered > 0) return details;
  const stored = (content) => [{ label: "as stored", value: JSON.stringify(content, null, 1) }];
  return new Comparer().lists(stored(before), stored(after), true);
}
var OUTSIDE_FIELDS, Comparer;
var init_details = __esm({
  "src/diff/details.ts"() {
    "use strict";
    init_data();
    init_lines();
    init_pairing();
    init_ripple();
    OUTSIDE_FIELDS = "No field differs. The change lies elsewhere, such as in a namespace, a limit, a header or a fault.";
    Comparer = class {
      constructor(context) {
        this.context = context;
        this.ripple = new Ripple(context?.renames ?? /* @__PURE__ */ new Map());
      }
      context;
      ripple;
      /** How many values were put down to a rename. */
      covered = 0;
      lists(allBefore, allAfter, behaviour) {
        const [head, tail] = sharedEnds(allBefore, allAfter, (a, b) => signature(a) === signature(b));
        const [before, after] = [
          allBefore.slice(head, allBefore.length - tail),
          allAfter.slice(head, allAfter.length - tail)
        ];
        const label = (item) => `${item.key}\0${this.ripple.of(item).label}`;
        const partners = pairUp(before, after, [
          (item) => item.key + signature(item),
          (item) => item.value && `${label(item)}\0${this.ripple.of(item).value}`,
          (item) => item.items?.[0] && `${label(item)}\0${item.items.map(signature).join()}`,
          (item) => item.items?.[0] && `${label(item)}\0${label(item.items[0])}`,
          label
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
          const note = neighbour?.ordered ? `now after ${neighbour.label}` : "now first";
          return [
            detail("moved", item, behaviour && !item.cosmetic, { after: item.items && item.value, note }),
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
          for (const item of items) if (!used.has(item)) details.set(item, oneSided(type, item, behaviour, pool, used));
        };
        describe("added", added, removed);
        describe("removed", removed, added);
        const holdsMoved = (found) => found.type === "moved" || Boolean(found.details?.some(holdsMoved));
        for (const [item, found] of details) if (used.has(item) && !holdsMoved(found)) details.delete(item);
        return details;
      }
      pair(old, item, behaviour) {
        if (signature(old) === signature(item)) return [];
        const [was, is] = [this.ripple.of(old), this.ripple.of(item)];
        const isEdited = was.value !== is.value;
        if (old.label !== item.label || !isEdited && old.value !== item.value) this.cover(was.cause ?? is.cause, item);
        const opened = isEdited ? this.opened(old, item, behaviour) : void 0;
        const details = opened ?? this.lists(old.items ?? [], item.items ?? [], behaviour);
        if (opened || !isEdited) {
          const note2 = !opened && item.value || void 0;
          const matters = details.some((inner) => inner.behaviour);
          return details.length > 0 ? [detail("changed", item, matters, { note: note2, details })] : [];
        }
        const [before, after] = [old.value, item.value];
        const lines = before === void 0 || after === void 0 ? void 0 : compareLines(before, after);
        const note = item.key === "schema" ? OUTSIDE_FIELDS : void 0;
        return [detail("changed", item, behaviour, { before, after, lines, note, details })];
      }
      /** What differs behind two digests, unless opening them explains nothing. */
      opened(old, item, behaviour) {
        const [oldContent, content, covered] = [old.open?.(), item.open?.(), this.covered];
        if (!oldContent || !content) return void 0;
        const details = this.lists(oldContent, content, behaviour);
        if (details.length === 0 && item.key === "schema") this.cover(this.context?.ownRename, item);
        return details.length > 0 || this.covered > covered ? details : void 0;
      }
      cover(rename, item) {
        if (!rename) return;
        rename.references.push(`${this.context.label}: ${item.label}`);
        this.covered++;
      }
    };
  }
});

// src/diff/concerns.ts
function connectionConcerns({ type, label, details }) {
  if (type !== "changed") return [{ topic: "connection", text: `${label} is ${type === "added" ? "new" : "removed"}` }];
  const isCredential = (detail2) => SECURITY_PROPERTY.test(`${detail2.before}${detail2.after}`) || Boolean(detail2.details?.some(isCredential));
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
  if (kind !== "catch" && type === "removed" && owner === "global fault handler") {
    concerns.push({ topic: "fault-handler", text: "the global fault handler lost steps" });
  }
  if (kind === "schedule" && (cameOrWent || edits.length > 0) || edits.some(({ key }) => key === "runs")) {
    concerns.push({ topic: "schedule", text: `the schedule ${cameOrWent ? `is ${type}` : "changed"}` });
  }
  return concerns;
}
function concernsOf(changes) {
  const all = changes.filter(({ behaviour }) => behaviour).flatMap(concernsOfChange);
  return [...new Map(all.map((concern) => [concern.text, concern])).values()];
}
var PRIVATE_TO_TRIGGER, TRIGGERS, SECURITY_PROPERTY, transition;
var init_concerns = __esm({
  "src/diff/concerns.ts"() {
    "use strict";
    PRIVATE_TO_TRIGGER = /* @__PURE__ */ new Set(["tracking", "samples", "description", "reads"]);
    TRIGGERS = /* @__PURE__ */ new Set(["trigger", "subscribe", "pick"]);
    SECURITY_PROPERTY = /<secret:/;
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
      items: data.map((entry) => ({ ...dataItem(entryLabel(entry), entry, cosmeticKeys), ordered: true }))
    };
  }
  if (isMap(data)) return { label, items: dataItems(data, cosmeticKeys) };
  return { label, value: data === null ? "" : String(data) };
}
function dataItems(data, cosmeticKeys = []) {
  return entriesOf(data).map(([key, value]) => ({
    ...dataItem(key, value, cosmeticKeys),
    cosmetic: cosmeticKeys.includes(key)
  }));
}
function keyedItems(data, cosmeticKeys, itemsFor) {
  return entriesOf(data).flatMap(
    ([key, value]) => (itemsFor(key) ?? [{ ...dataItem(key, value), cosmetic: cosmeticKeys.includes(key) }]).map((item) => ({
      ...item,
      key
    }))
  );
}
function entriesOf(data) {
  return Object.entries(data ?? {}).filter(([, value]) => value !== void 0);
}
function asDerived(item) {
  return { ...item, derived: true, items: item.items?.map(asDerived) };
}
function fileItems(files, contentOf2) {
  return Object.entries(files ?? {}).map(([name, value]) => ({
    label: `file ${name}`,
    value,
    open() {
      const content = contentOf2?.(value);
      if (content === void 0) return void 0;
      const item = asDerived(dataItem("content", content));
      return item.items ?? [item];
    }
  }));
}
var NAMING_KEYS;
var init_items = __esm({
  "src/diff/items.ts"() {
    "use strict";
    init_data();
    NAMING_KEYS = ["name", "code", "integration", "field", "id", "key"];
  }
});

// elsewhere:src/flow/steps.ts
var CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ CHILD_KEYS, allSteps, compareVersions, kindOf, labelOf, nameOf } = require("./reader.js")["src/flow/steps.ts"]());
  }
});

// elsewhere:src/flow/map-items.ts
var isMapField, mapField;
var init_map_items = __esm({
  "elsewhere:src/flow/map-items.ts"() {
    ({ isMapField, mapField } = require("./reader.js")["src/flow/map-items.ts"]());
  }
});

// src/diff/step-items.ts
var step_items_exports = {};
__export(step_items_exports, {
  BORROWED_NAMES: () => BORROWED_NAMES,
  entryItems: () => entryItems,
  shortLabelOf: () => shortLabelOf,
  stepItems: () => stepItems,
  summaryOf: () => summaryOf,
  trackingItems: () => trackingItems
});
function mapItems(items = [], parent = "") {
  const below = (path) => [parent, path.replace(/^\.\//, "")].filter(Boolean).join("/");
  return items.flatMap((item) => {
    if (isMapField(item))
      return Object.entries(item).map(([path, value2]) => ({ label: below(path), value: value2, ordered: true }));
    const { in: target, fields, with: attributes, ...rest } = item;
    const [[instruction, value] = ["xsl", null], ...others] = Object.entries(rest);
    const label = target ? `${instruction} in ${below(target)}` : instruction;
    const inner = mapItems(fields, target ? below(target) : parent);
    const own = [...dataItems(Object.fromEntries(others)), ...dataItems(attributes)];
    return [{ label, value: value ?? void 0, items: own.concat(inner), ordered: true }];
  });
}
function assignmentItem(assignment) {
  const [variable, ...rest] = dataItems(assignment, ["description"]);
  return { label: "variable", ...variable, items: rest, ordered: true };
}
function statementItem(statement) {
  const [action, ...rest] = dataItems(statement);
  return { label: "statement", ...action, items: rest, ordered: true };
}
function trackingItems(fields = []) {
  return fields.map(({ field, value, ...rest }) => ({
    label: `tracking ${field}`,
    value,
    items: dataItems(rest, ["description"]),
    ordered: true
  }));
}
function entryItems(noun, entries) {
  return dataItems(entries).map((item) => ({ ...item, label: `${noun} ${item.label}` }));
}
function outlineItem(label, outline = {}) {
  return { label, items: Object.entries(outline).map(([path, value]) => ({ label: path, value, ordered: true })) };
}
function hiddenShapes(step, model) {
  const shapes = model?.shapesOf(step);
  return ["request", "response"].filter((key) => !step[key]).map((key) => outlineItem(key, shapes?.[key]));
}
function stepItems(step, model) {
  const kind = kindOf(step);
  const nameItems = () => {
    const value = step[kind] ?? void 0;
    if (kind === "when") return [{ label: "condition", value }];
    const label = BORROWED_NAMES.get(kind);
    return label && value ? [{ label, value, derived: kind !== "catch" }] : [];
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
    if (key === "schema") return [{ label: key, value: step.schema, open: () => hiddenShapes(step, model) }];
    if (key === "files") return fileItems(step.files, (digest) => model?.contentOf(digest));
    const noun = ENTRY_NOUNS.get(key);
    return noun ? entryItems(noun, step[key]) : void 0;
  });
  return items.map(
    (item) => DERIVED_KEYS.has(item.key) || DERIVED_SETTING.test(item.label) ? asDerived(item) : item
  );
}
function shortLabelOf(step) {
  const label = labelOf(step);
  if (step.catch && step.source) return `${label} of ${step.source}`;
  if (step.name !== void 0 || !step.when || !label.endsWith("\u2026")) return label;
  const shortPath = (path) => {
    const parts = path.split("/");
    return parts.length > 3 ? `${parts[0]}/\u2026/${parts.at(-1)}` : path;
  };
  return labelOf({ when: step.when.replace(/[\w/-]+/g, shortPath) });
}
function summaryOf(step) {
  const files = step.folder === void 0 ? void 0 : Object.keys(step.files ?? {}).join(", ");
  const call = [step.connection, step.calls ?? step.endpoint ?? step.operation ?? step.function];
  const variables = step.set?.map((assignment) => Object.keys(assignment)[0]).join(", ");
  const condition = step.name === void 0 ? void 0 : step.when;
  const value = condition ?? step.condition ?? step.over ?? step.message ?? step.subject ?? step.seconds ?? step.reason;
  const text = (call.filter(Boolean).join(" ") || variables || files || value)?.replace(/^=/, "").replace(/\s+/g, " ");
  return text && text.length > 80 ? `${text.slice(0, 79)}\u2026` : text || void 0;
}
var BORROWED_NAMES, ENTRY_NOUNS, DERIVED_KEYS, DERIVED_SETTING;
var init_step_items = __esm({
  "src/diff/step-items.ts"() {
    "use strict";
    init_map_items();
    init_steps();
    init_items();
    BORROWED_NAMES = /* @__PURE__ */ new Map([
      ["map", "target"],
      ["reply", "trigger"],
      ["fault-return", "trigger"],
      ["catch", "fault"]
    ]);
    ENTRY_NOUNS = /* @__PURE__ */ new Map([
      ["settings", "setting"],
      ["parameters", "parameter"],
      ["inputs", "input"],
      ["samples", "sample"],
      ["texts", "text"],
      ["jq", "jq"],
      ["reads", "reads"],
      ["namespaces", "namespace"]
    ]);
    DERIVED_KEYS = /* @__PURE__ */ new Set(["source", "root", "reads", "namespaces"]);
    DERIVED_SETTING = /^setting (?:DescriptorName|QueryName|MappingsMetaDataURL|.*AdapterNamespace)$/;
  }
});

// src/diff/tree.ts
function contentOf(step, kind) {
  const nameKey = kind === "when" ? "name" : BORROWED_NAMES.has(kind) ? void 0 : kind;
  const skipped = [nameKey, ...CHILD_KEYS];
  return Object.fromEntries(Object.entries(step).filter(([key]) => !skipped.includes(key)));
}
function buildTree(top, shapes, hintOf) {
  const nodes = [];
  const build = (step, list, parent) => {
    const [kind, name, order] = [kindOf(step), nameOf(step), nodes.length];
    const lists = { steps: [], branches: [], "on-fault": [] };
    const content = contentOf(step, kind);
    const node = {
      step,
      kind,
      name,
      label: shortLabelOf(step),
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
      lists[key] = (step[key] ?? []).map((child) => build(child, key, node));
      lists[key].forEach(
        (child, index, all) => Object.assign(child, { previous: all[index - 1], next: all[index + 1] })
      );
    }
    const text = JSON.stringify([kind, name, content, CHILD_KEYS.map((key) => lists[key].map(({ shape }) => shape))]);
    if (!shapes.has(text)) shapes.set(text, shapes.size);
    return Object.assign(node, { shape: shapes.get(text), size: nodes.length - order });
  };
  return { root: build({ scope: null, ...top }, "steps"), nodes: nodes.slice(1) };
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
var init_tree = __esm({
  "src/diff/tree.ts"() {
    "use strict";
    init_steps();
    init_step_items();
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
    init_tree();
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
  linkThroughContainers(after);
  linkNeighbours(after);
}
var ALIKE_IN_PLACE, ALIKE_AMONG_SIBLINGS, ALIKE_ANYWHERE, SHARED_STEPS;
var init_match = __esm({
  "src/diff/match.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_pairing();
    init_similarity();
    init_tree();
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
    init_steps();
    init_pairing();
    init_tree();
    STAYED_WEIGHT = 1e6;
    SIZE_WEIGHT = 0.01;
  }
});

// src/diff/renames.ts
function declarations({ as, set = [], tracking = [] }) {
  return [
    ...as ? [[as, "current element"]] : [],
    ...set.flatMap((assignment) => Object.entries(assignment).slice(0, 1)),
    ...tracking.flatMap(({ variable, value }) => variable ? [[variable, value]] : [])
  ];
}
function stepRename(node) {
  const { kind, name, label, partner } = node;
  if (!partner || partner.name === name || BORROWED_NAMES.has(kind)) return void 0;
  const behaviour = kind !== "note";
  return {
    type: "renamed",
    kind,
    name,
    label,
    behaviour,
    place: placeOf(node),
    oldName: partner.name,
    references: [],
    details: []
  };
}
function variableRenames(integrations, before, after) {
  const [oldGlobals = [], globals = []] = integrations.map((integration) => [
    ...Object.entries(integration.variables ?? {}),
    ...declarations(integration)
  ]);
  const namesIn = (own, tree) => new Set([...own, ...tree.nodes.flatMap(({ step }) => declarations(step))].map(([name]) => name));
  const [oldNames, names] = [namesIn(oldGlobals, before), namesIn(globals, after)];
  const renamesAmong = (olds, news) => pairsBy(
    olds.filter(([name]) => !names.has(name)),
    news.filter(([name]) => !oldNames.has(name)),
    ([, definition]) => definition,
    true
  ).map(([[oldName], [name]]) => {
    names.add(oldName);
    oldNames.add(name);
    return {
      type: "renamed",
      kind: "variable",
      name,
      label: `variable ${name}`,
      behaviour: true,
      oldName,
      references: [],
      details: []
    };
  });
  const inSteps = after.nodes.flatMap(
    ({ step, partner }) => partner ? renamesAmong(declarations(partner.step), declarations(step)) : []
  );
  return inSteps.concat(renamesAmong(oldGlobals, globals));
}
var init_renames = __esm({
  "src/diff/renames.ts"() {
    "use strict";
    init_moves();
    init_pairing();
    init_step_items();
  }
});

// src/diff/steps.ts
var steps_exports = {};
__export(steps_exports, {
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
  const change = { type, kind, name, label, behaviour, place: placeOf(node), details };
  return kind === "note" ? withoutBehaviour(change) : change;
}
function oneSided2(type, node, depth) {
  const items = stepItems(node.step).filter(
    ({ key, value }) => key !== node.kind || !node.label.includes(value?.replace(/^=/, "") ?? "")
  );
  return { ...stepChange(type, node, allDetails(type, items)), depth, summary: summaryOf(node.step) };
}
function mergeTrees(after, models, variableRenames2) {
  const moves = findMoves(after);
  const stepRenames = new Map(after.nodes.map((node) => [node, stepRename(node)]));
  const renames = new Map(
    [...stepRenames.values(), ...variableRenames2].flatMap(
      (change) => change?.oldName && change.name && change.kind !== "when" ? [[change.oldName, change]] : []
    )
  );
  const changesOf = (node, old) => {
    const ownRename = stepRenames.get(node);
    const details = old.shape === node.shape ? [] : compareContent(old.content, node.content, (_, side) => stepItems([old, node][side].step, models[side]), {
      renames,
      label: node.label,
      ownRename
    });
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
var init_steps2 = __esm({
  "src/diff/steps.ts"() {
    "use strict";
    init_details();
    init_moves();
    init_pairing();
    init_renames();
    init_step_items();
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
  return Object.fromEntries(Object.entries(integration).filter(([key]) => !STEP_KEYS.includes(key)));
}
function headerItems(header, model) {
  return keyedItems(header, ["version", "name", "description", "descriptions"], (key) => {
    if (key === "integration") return [{ label: "code", value: header.integration }];
    if (key === "attributes") return dataItems(header.attributes, ["package", "keywords"]);
    if (key === "tracking") return trackingItems(header.tracking);
    if (key === "properties") return entryItems("property", header.properties);
    if (key === "variables") return entryItems("variable", header.variables).map(asDerived);
    if (key === "other") return [asDerived(dataItem(key, header.other))];
    if (key === "runs")
      return header.runs?.map((run) => ({ label: "schedule", items: dataItems(run, ["description"]) }));
    return key === "files" ? fileItems(header.files, (digest) => model?.contentOf(digest)) : void 0;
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
  const [, after] = matchedTrees(sides, models, ({ unused }) => ({ steps: unused }));
  return changesIn(mergeTrees(after, models, []).merged).map((change) => ({
    ...withoutBehaviour(change),
    place: { inside: ["unused steps", ...change.place.inside] }
  }));
}
function compareIntegration(sides, models) {
  const [old, current] = sides;
  const [before, after] = matchedTrees(sides, models, ({ steps, "on-fault": handlers }) => ({
    steps,
    "on-fault": handlers
  }));
  const variables = old && current ? variableRenames([old, current], before, after) : [];
  const { merged, renames } = mergeTrees(after, models, variables);
  const present = current ?? old;
  const label = `integration ${present.integration}`;
  const type = !old ? "added" : !current ? "removed" : "changed";
  const details = type === "changed" ? compareContent(headerOf(old), headerOf(current), (header, side) => headerItems(header, models[side]), {
    renames,
    label
  }) : allDetails(type, headerItems(headerOf(present)));
  const behaviour = details.some((detail2) => detail2.behaviour);
  const own = details.length > 0 ? [{ type, kind: "integration", name: present.integration, label, behaviour, details }] : [];
  return { changes: [own, variables, changesIn(merged), unusedChanges(sides, models)].flat(), merged };
}
var STEP_KEYS;
var init_integration = __esm({
  "src/diff/integration.ts"() {
    "use strict";
    init_details();
    init_items();
    init_match();
    init_renames();
    init_step_items();
    init_steps2();
    init_tree();
    STEP_KEYS = ["steps", "on-fault", "unused"];
  }
});

// src/diff/lookups.ts
function lookupItems(lookup, other = lookup) {
  const [known2, inOther] = [new Set(lookup.columns), new Set(other.columns)];
  const ours = lookup.columns.filter((column) => inOther.has(column));
  const theirs = other.columns.filter((column) => known2.has(column));
  const shared = ours.join("\0") < theirs.join("\0") ? ours : theirs;
  const labelOf2 = (row) => `row ${cell(row, shared[0] ?? lookup.columns[0]) ?? ""}`.trimEnd();
  const rowItem = (row) => {
    const columns = shared.concat(Object.keys(row).filter((column) => !known2.has(column)));
    const cells = columns.filter((column) => cell(row, column) !== void 0).map((column) => `${column}=${quoted(row[column])}`);
    return { label: labelOf2(row), value: cells.join(", "), ordered: true };
  };
  const columnItem = (column) => ({
    label: `column ${column}`,
    items: !inOther.has(column) ? lookup.rows.flatMap((row) => cell(row, column) ? [{ label: labelOf2(row), value: row[column] }] : []) : [],
    ordered: true
  });
  return keyedItems(lookup, ["description"], (key) => {
    if (key === "columns") return [{ label: key, items: lookup.columns.map(columnItem) }];
    return key === "rows" ? lookup.rows.map(rowItem) : void 0;
  });
}
function quoted(value) {
  return /^\s|\s$|[,"\n]/.test(value) ? JSON.stringify(value) : value;
}
var cell;
var init_lookups = __esm({
  "src/diff/lookups.ts"() {
    "use strict";
    init_items();
    cell = (row, column) => column !== void 0 && Object.hasOwn(row, column) ? row[column] : void 0;
  }
});

// src/diff/shared.ts
var shared_exports = {};
__export(shared_exports, {
  compareParts: () => compareParts,
  labelOfPart: () => labelOfPart,
  pairParts: () => pairParts,
  partItems: () => partItems,
  partsOf: () => partsOf
});
function partsOf(flow) {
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
  return list.map(splitVersion).map(([code, value]) => ({
    label: code,
    value,
    cosmetic: onBothSides.has(code) && versions.get(code)?.length === 1
  }));
}
function partItems({ kind, name, data }, model, other) {
  const contentOf2 = (digest) => model?.contentOf(digest);
  if (kind === "lookup") return lookupItems(data, other?.data);
  if (kind === "file")
    return fileItems({ [name]: data }, contentOf2).map((item) => ({ ...item, label: "content" }));
  if (!isMap(data)) return [dataItem("content", data)];
  if (WHOLE.includes(kind)) return dataItems(data, [...LABELS, "keywords", "code"]);
  if (kind === "deployment")
    return keyedItems(data, LABELS, (key) => deployedItems(data[key], valueAt(other?.data, [key]), model));
  const cosmetic = ["connection", "library", "event", "schedule"].includes(kind) ? LABELS : [];
  return keyedItems(data, cosmetic, (key) => {
    if (kind === "connection" && key === "properties") return entryItems("property", valueAt(data, [key]));
    return kind === "library" && key === "files" ? fileItems(data.files, contentOf2) : void 0;
  });
}
function partChange(type, part, details) {
  const isThing = type !== "changed" && !WHOLE.includes(part.kind);
  const behaviour = isThing || details.some((detail2) => detail2.behaviour);
  return { type, kind: part.kind, name: part.name, label: labelOfPart(part), behaviour, details };
}
function pairParts(before, after) {
  return pairUp(before, after, [labelOfPart, ({ kind, name }) => name && `${kind} ${splitVersion(name)[0]}`]);
}
function compareParts(before, after, models) {
  const partners = pairParts(before, after);
  const paired = new Set(partners.values());
  const oneSided3 = (type, part) => partChange(type, part, allDetails(type, partItems(part)));
  const present = after.flatMap((part) => {
    const old = partners.get(part);
    if (!old) return [oneSided3("added", part)];
    const details = compareContent(old, part, (own, side) => [
      ...old.name === part.name ? [] : [{ label: "version", value: splitVersion(own.name)[1], cosmetic: true }],
      ...partItems(own, models[side], side === 0 ? part : old)
    ]);
    return details.length > 0 ? [partChange("changed", part, details)] : [];
  });
  return present.concat(before.filter((part) => !paired.has(part)).map((part) => oneSided3("removed", part)));
}
var WHOLE, LABELS;
var init_shared = __esm({
  "src/diff/shared.ts"() {
    "use strict";
    init_data();
    init_details();
    init_items();
    init_lookups();
    init_pairing();
    init_step_items();
    WHOLE = ["project", "package"];
    LABELS = ["name", "description", "version"];
  }
});

// src/diff/versions.ts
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
var init_versions = __esm({
  "src/diff/versions.ts"() {
    "use strict";
    init_data();
    init_steps();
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
function changesReaching({ old, current }, shared, isAlone) {
  if (isAlone || shared.length === 0) return shared;
  const text = JSON.stringify([old, current]);
  const words = new Set(text.match(/[\p{L}\p{N}_-]+/gu));
  const chosenLate = [
    text.includes('"connection":"=') && "connection",
    /lookupValue\((?:\\n *)?[^'"\\ ]/.test(text) && "lookup"
  ];
  return shared.filter(
    ({ kind, name }) => chosenLate.includes(kind) || kind !== "deployment" && words.has(name?.split(" ")[0] ?? "")
  );
}
function diffPair(pair, models, reaching) {
  const { old, current, againstEarlier } = pair;
  const { integration: code, name } = current ?? old;
  const isSame = old?.version === current?.version && JSON.stringify(old) === JSON.stringify(current);
  const { changes, merged } = isSame ? { changes: [], merged: void 0 } : compareIntegration([old, current], models);
  if (!isSame && changes.length === 0) {
    const details = compareContent(old, current, () => []);
    changes.push({
      type: "changed",
      kind: "integration",
      name: code,
      label: `integration ${code}`,
      behaviour: true,
      details
    });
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
    concerns: concernsOf(all),
    affectedBy: old && current ? reaching.map(({ label }) => label) : [],
    changes,
    merged
  };
}
function diffWithBundle(models, pairs, type) {
  const [before, after] = [partsOf(models[0].flow), partsOf(models[1].flow)];
  const inBoth = new Set([...pairParts(before, after)].flat());
  const own = JSON.stringify(pairs.filter(({ old, current }) => old && current));
  const rest = new Set(
    (type === "added" ? after : before).filter((part) => !inBoth.has(part) && !(part.name && own.includes(part.name)))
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
    integrations: pairs.map((pair) => diffPair(pair, models, changesReaching(pair, behavioural, isAlone))),
    shared
  };
}
function diffExports(before, after) {
  const pairs = pairIntegrations(before?.flow.integrations ?? [], after?.flow.integrations ?? []);
  if (before && after && isBundle(before.flow) !== isBundle(after.flow) && pairs.some(({ old, current }) => old && current)) {
    const isProjectOrPackage = [before, after].some(({ flow }) => flow.project ?? flow.package);
    if (isProjectOrPackage) return diffWithBundle([before, after], pairs, isBundle(after.flow) ? "added" : "removed");
  }
  const shared = compareParts(partsOf(before?.flow), partsOf(after?.flow), [before, after]);
  return assemble(pairs, shared, [before, after], ![before, after].some((model) => model && isBundle(model.flow)));
}
var itself, isBundle;
var init_diff = __esm({
  "src/diff/diff.ts"() {
    "use strict";
    init_concerns();
    init_details();
    init_integration();
    init_pairing();
    init_shared();
    init_versions();
    itself = (integration) => integration;
    isBundle = (flow) => Boolean(flow.project ?? flow.package) || flow.integrations.length > 1;
  }
});

// src/diff/files.ts
var files_exports = {};
__export(files_exports, {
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
  const partsAcross = ({ old, current }) => partsOf((file === old ? current : old).model.flow).map(labelOfPart);
  const isMine = (of) => {
    const [mine, claimed] = [
      new Set(of(link2)),
      new Set(link2 === links[0] ? links.flatMap((each) => [...of(each)]) : [])
    ];
    return (thing) => mine.has(thing) || link2 === links[0] && !claimed.has(thing);
  };
  const { flow } = file.model;
  const isMyPart = isMine(partsAcross);
  const parts = partsOf(flow).filter((part) => part.name === void 0 ? !link2.isAside : isMyPart(labelOfPart(part)));
  const sections = [...groupBy(parts, ({ section }) => section)].map(([section, own]) => [
    section,
    own[0].name === void 0 ? own[0].data : Object.fromEntries(own.map(({ name, data }) => [name, data]))
  ]);
  const integrations = flow.integrations.filter(isMine(({ members }) => members));
  return { ...file.model, flow: { format: flow.format, integrations, ...Object.fromEntries(sections) } };
}
function baselineFinder(files) {
  const byName = new Intl.Collator("en", { numeric: true });
  const earlier = earlierVersions(membersOf(files.toSorted((a, b) => byName.compare(a.path, b.path))), integrationOf);
  return ({ model }) => {
    const votes = groupBy(
      model.flow.integrations.flatMap((integration) => earlier(integration) ?? []),
      ({ file }) => file
    );
    return [...votes].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
  };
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
  const links = linkFiles(before, after);
  const [linksOfOld, linksOfNew] = [groupBy(links, ({ old }) => old), groupBy(links, ({ current }) => current)];
  for (const link2 of links)
    link2.isAside = link2 !== linksOfOld.get(link2.old)[0] && link2 !== linksOfNew.get(link2.current)[0];
  const baselineOf2 = after.some((file) => !linksOfNew.has(file)) ? baselineFinder(existing()) : void 0;
  const linked = (link2) => ({
    oldFile: link2.old.path,
    newFile: link2.current.path,
    ...diffExports(
      shareOf(link2.old, link2, linksOfOld.get(link2.old)),
      shareOf(link2.current, link2, linksOfNew.get(link2.current))
    )
  });
  return [
    after.flatMap((file) => linksOfNew.get(file)?.map(linked) ?? [diffNewFile(file, baselineOf2?.(file))]),
    before.filter((file) => !linksOfOld.has(file)).map((file) => ({ oldFile: file.path, ...diffExports(file.model, void 0) }))
  ].flat();
}
var integrationOf, membersOf, projectCode;
var init_files = __esm({
  "src/diff/files.ts"() {
    "use strict";
    init_data();
    init_diff();
    init_pairing();
    init_shared();
    init_versions();
    integrationOf = ({ integration }) => integration;
    membersOf = (files) => files.flatMap((file) => file.model.flow.integrations.map((integration) => ({ file, integration })));
    projectCode = ({ model }) => JSON.stringify(valueAt(model.flow, ["project", "code"]));
  }
});

// elsewhere:src/base/text.ts
var hasUnsafeCharacter, plural, printable, printableLine, toJson;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasUnsafeCharacter, plural, printable, printableLine, toJson } = require("./main.js")["src/base/text.ts"]());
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
  return printable(text).replace(/[&<>"']/g, (character) => NAMED_ENTITIES[character] ?? entity(character));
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
  return report.replaceAll("##[", "#\\u0023[").split("\n").map(safe).join("\n");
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
  changesAsJson: () => changesAsJson
});
function changesAsJson({ files, unreadable }) {
  const json = toJson({
    format: DIFF_FORMAT,
    files: files.map((file) => ({
      ...file,
      integrations: file.integrations.map((integration) => ({ ...integration, merged: void 0 }))
    })),
    unreadable
  });
  return withoutRunnerCommands(json);
}
var init_json = __esm({
  "src/report/changes/json.ts"() {
    "use strict";
    init_text();
    init_changes();
    init_escape();
  }
});

// src/report/changes/wording.ts
var wording_exports = {};
__export(wording_exports, {
  NOTHING_CHANGED: () => NOTHING_CHANGED,
  SIGNS: () => SIGNS,
  baselineOf: () => baselineOf,
  filesOf: () => filesOf,
  pathOf: () => pathOf,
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
  const listed = integrations.filter(({ verdict }) => verdict !== "identical");
  const identical = integrations.length - listed.length;
  if (identical <= MOST_IDENTICAL) return { listed: integrations };
  return {
    listed,
    others: `No change in behaviour in ${plural(identical, listed.length > 0 ? "other integration" : "integration")}.`
  };
}
function toldChanges({ changes, oldVersion, newVersion }) {
  return changes.flatMap((change) => {
    if (change.kind !== "integration") return [change];
    if (change.type !== "changed") return [];
    const details = change.details.filter(({ key }) => key !== "version" || !oldVersion || !newVersion);
    return details.length > 0 ? [{ ...change, details }] : [];
  });
}
function some(names) {
  const rest = names.length - MOST_NAMES;
  return rest > 1 ? `${names.slice(0, MOST_NAMES).join(", ")} and ${rest} more` : names.join(", ");
}
function cosmeticParts(changes) {
  const parts = changes.flatMap(({ kind, place, details }) => {
    if (kind === "integration") return details.map(({ label }) => label);
    return place?.inside[0] === "unused steps" ? "unused steps" : kind === "note" ? "notes" : "description";
  });
  return some([...new Set(parts)]);
}
function verdictOf({ verdict, changes, affectedBy }) {
  if (verdict === "identical") return "No change in behaviour: exported again.";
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
function baselineOf({ againstEarlier, oldVersion }) {
  return againstEarlier && `Newly added, and compared with the highest earlier version${oldVersion ? `, ${oldVersion}` : ""}.`;
}
function pathOf({ inside }) {
  return inside.join(" \u203A ") || "the main flow";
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
  const was = pathOf(from) === pathOf(place) ? positionOf(from) : `in ${pathOf(from)}`;
  return `now ${positionOf(place)}, was ${was}`;
}
var SIGNS, NOTHING_CHANGED, MOST_IDENTICAL, MOST_NAMES;
var init_wording = __esm({
  "src/report/changes/wording.ts"() {
    "use strict";
    init_data();
    init_text();
    init_changes();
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
    MOST_IDENTICAL = 3;
    MOST_NAMES = 5;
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
function visible(text) {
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
  if (type === "moved") return [row(`${name}${after ? ` ${oneLine(after)}` : ""} (${note})`)];
  const value = after ?? before;
  if (value === void 0) return [row(note && details ? `${name} ${oneLine(note)}` : name)];
  const side = type === "changed" ? after === void 0 ? "removed" : "added" : type;
  if (!value.includes("\n")) return [{ indent, type: side, parts: [`${name}: ${visible(value)}`] }];
  return [
    row(`${name}:`),
    ...value.split("\n").map((line) => ({ indent: indent + 1, type: side, parts: [line] }))
  ];
}
function oneLine(value) {
  const line = value.replace(/\s+/g, " ");
  return line.length > 100 ? `${line.slice(0, 99)}\u2026` : line;
}
function detailRows(details, indent, isBulk = false) {
  const shown = isBulk && details.length > MOST_ENTRIES + 1 ? details.slice(0, MOST_ENTRIES) : details;
  const rows = shown.flatMap((detail2) => [
    ...valueRows(detail2, indent),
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
  const shapes = details.filter(({ key }) => SHAPE_KEYS.has(key));
  const outlined = shapes.flatMap(
    ({ label, details: fields }) => fields ? `${label} of ${plural(fields.length, "field")}` : []
  );
  const rows = detailRows(
    details.filter(({ key }) => !SHAPE_KEYS.has(key)),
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
      rows.push({ indent: 0, parts: [`in ${pathOf({ inside })}:`] });
    }
    open = open.slice(0, depth);
    if (change.depth !== void 0) open.push([...inside, change.label].join("\0"));
    depth += heading ? 1 : 0;
    const content = isOutline ? [] : contentRows(change, depth + 2);
    const summary = content.length === 0 && change.summary ? `: ${change.summary}` : "";
    const remark = isOutline ? void 0 : remarkOf(change);
    const text = `${isOutline ? "" : `${change.type} `}${subjectOf(change)}${summary}${remark ? ` (${remark})` : ""}`;
    rows.push({ indent: depth, type: change.type, parts: [text], isHeadline: true });
    return rows.concat(content);
  });
}
function plainText({ type, parts }) {
  return parts.map((part, index) => index % 2 === 0 ? part : type === "added" ? `{+${part}+}` : `[-${part}-]`).join("");
}
function signOf({ type }) {
  return type ? SIGNS[type] : " ";
}
var SHORT_PAIR, CONTEXT_CHARACTERS, MOST_ENTRIES, BULK_KEYS, SHAPE_KEYS;
var init_rows = __esm({
  "src/report/changes/rows.ts"() {
    "use strict";
    init_text();
    init_wording();
    SHORT_PAIR = 70;
    CONTEXT_CHARACTERS = 50;
    MOST_ENTRIES = 40;
    BULK_KEYS = /* @__PURE__ */ new Set(["schema", "files", "columns"]);
    SHAPE_KEYS = /* @__PURE__ */ new Set(["request", "response", "schema", "samples", "namespaces", "files", "reads"]);
  }
});

// elsewhere:src/base/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/base/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/base/load-module.ts"]());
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

// src/report/changes/text.ts
var text_exports = {};
__export(text_exports, {
  changesAsText: () => changesAsText
});
function changesAsText({ files, unreadable }, { colour = false, stat = false } = {}) {
  const paint = paintFor(colour);
  const lineOf = (row) => {
    const margin = "  ".repeat(row.indent + 1);
    if (!row.type) return margin + paint.dim(printableLine(`${row.indent > 1 ? "  " : ""}${row.parts.join("")}`));
    const words = colour ? row.parts.map((part, index) => index % 2 === 0 ? printableLine(part) : paint.inverse(printableLine(part))).join("") : printableLine(plainText(row));
    const text = paint[COLOURS[row.type]](`${signOf(row)} ${words}`);
    return margin + (row.isHeadline ? paint.bold(text) : text);
  };
  const integrationLines = (integration) => {
    const { verdict, concerns } = integration;
    const kept = baselineOf(integration);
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
    const { listed, others } = sectionsOf(file);
    const isWhole = file.oldFile === void 0 || file.newFile === void 0;
    const shared = changeRows(file.shared, stat || isWhole).map(lineOf);
    const sections = [
      ...listed.map(integrationLines),
      ...others ? [[others]] : [],
      ...shared.length > 0 ? [[paint.bold("Shared parts:"), ...shared]] : []
    ];
    const body = sections.map((lines) => lines.join("\n")).join(stat ? "\n" : "\n\n") || "No change in behaviour: exported again.";
    return `${paint.underline(printableLine(filesOf(file)))}
${body}
`;
  };
  return files.length + unreadable.length > 0 ? withoutRunnerCommands(files.map(fileText).join("\n")) : `${NOTHING_CHANGED}
`;
}
var COLOURS;
var init_text2 = __esm({
  "src/report/changes/text.ts"() {
    "use strict";
    init_text();
    init_escape();
    init_paint();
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

// diff
module.exports = { "src/diff/changes.ts": () => (init_changes(), __toCommonJS(changes_exports)), "src/diff/details.ts": () => (init_details(), __toCommonJS(details_exports)), "src/diff/diff.ts": () => (init_diff(), __toCommonJS(diff_exports)), "src/diff/files.ts": () => (init_files(), __toCommonJS(files_exports)), "src/diff/integration.ts": () => (init_integration(), __toCommonJS(integration_exports)), "src/diff/shared.ts": () => (init_shared(), __toCommonJS(shared_exports)), "src/diff/step-items.ts": () => (init_step_items(), __toCommonJS(step_items_exports)), "src/diff/steps.ts": () => (init_steps2(), __toCommonJS(steps_exports)), "src/report/changes/json.ts": () => (init_json(), __toCommonJS(json_exports)), "src/report/changes/rows.ts": () => (init_rows(), __toCommonJS(rows_exports)), "src/report/changes/text.ts": () => (init_text2(), __toCommonJS(text_exports)), "src/report/changes/wording.ts": () => (init_wording(), __toCommonJS(wording_exports)), "src/report/escape.ts": () => (init_escape(), __toCommonJS(escape_exports)), "src/report/paint.ts": () => (init_paint(), __toCommonJS(paint_exports)) };
