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

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/diff/step-changes.ts
var changesIn, mergeTrees, withoutBehaviour;
var init_step_changes = __esm({
  "elsewhere:src/diff/step-changes.ts"() {
    ({ changesIn, mergeTrees, withoutBehaviour } = require("./diff.js")["src/diff/step-changes.ts"]());
  }
});

// elsewhere:src/analysis/control-flow.ts
var ControlFlow, endsItsPath, triggersOf;
var init_control_flow = __esm({
  "elsewhere:src/analysis/control-flow.ts"() {
    ({ ControlFlow, endsItsPath, triggersOf } = require("./analysis.js")["src/analysis/control-flow.ts"]());
  }
});

// elsewhere:src/diff/details.ts
var allDetails, compareContent;
var init_details = __esm({
  "elsewhere:src/diff/details.ts"() {
    ({ allDetails, compareContent } = require("./diff.js")["src/diff/details.ts"]());
  }
});

// elsewhere:src/diff/step-content.ts
var entryItems, stepItems, trackingItems;
var init_step_content = __esm({
  "elsewhere:src/diff/step-content.ts"() {
    ({ entryItems, stepItems, trackingItems } = require("./diff.js")["src/diff/step-content.ts"]());
  }
});

// elsewhere:src/diff/step-labels.ts
var briefCondition, shortLabelOf, summaryOf;
var init_step_labels = __esm({
  "elsewhere:src/diff/step-labels.ts"() {
    ({ briefCondition, shortLabelOf, summaryOf } = require("./diff.js")["src/diff/step-labels.ts"]());
  }
});

// elsewhere:src/flow/kinds.ts
var CHILD_KEYS, COMMON_KEYS, STEP_KINDS, kindsOf;
var init_kinds = __esm({
  "elsewhere:src/flow/kinds.ts"() {
    ({ CHILD_KEYS, COMMON_KEYS, STEP_KINDS, kindsOf } = require("./reader.js")["src/flow/kinds.ts"]());
  }
});

// elsewhere:src/flow/steps.ts
var allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants;
var init_steps = __esm({
  "elsewhere:src/flow/steps.ts"() {
    ({ allSteps, isKind, kindOf, labelOf, nameOf, ownContent, sitesOf, withDescendants } = require("./reader.js")["src/flow/steps.ts"]());
  }
});

// elsewhere:src/report/changes/wording.ts
var EXPORTED_AGAIN, NOTHING_CHANGED, SIGNS, baselineOf, filesOf, pathOf, remarkOf, sectionsOf, subjectOf, titleOf, toldChanges, verdictOf;
var init_wording = __esm({
  "elsewhere:src/report/changes/wording.ts"() {
    ({ EXPORTED_AGAIN, NOTHING_CHANGED, SIGNS, baselineOf, filesOf, pathOf, remarkOf, sectionsOf, subjectOf, titleOf, toldChanges, verdictOf } = require("./diff.js")["src/report/changes/wording.ts"]());
  }
});

// elsewhere:src/report/escape.ts
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// src/report/diagram/folding.ts
function stepsInside({ steps, branches, "on-fault": handlers }) {
  return [...steps, ...branches, ...handlers];
}
function touchedSteps(lists) {
  const touched = /* @__PURE__ */ new Set();
  const visit = (step) => {
    const isTouched = stepsInside(step).map(visit).includes(true) || step.changes.length > 0;
    if (isTouched) touched.add(step);
    return isTouched;
  };
  stepsInside(lists).forEach(visit);
  return touched;
}
function countSteps(steps) {
  return steps.reduce((sum, step) => sum + 1 + countSteps(stepsInside(step)), 0);
}
function foldRuns(steps, isShown, least) {
  const entries = [];
  for (const step of steps) {
    const last = entries.at(-1);
    if (isShown(step)) entries.push(step);
    else if (Array.isArray(last)) last.push(step);
    else entries.push([step]);
  }
  return entries.flatMap((entry) => Array.isArray(entry) && entry.length < least ? entry : [entry]);
}
function shownSteps(steps, touched) {
  const carried = steps.filter((step, index) => {
    const [move, ...others] = step.changes;
    const isInner = [steps[index - 1], steps[index + 1]].every((neighbour) => neighbour?.changes[0] === move);
    return move?.from && isInner && others.length === 0 && !stepsInside(step).some((inner) => touched.has(inner));
  });
  const hidden = new Set(carried);
  return (step) => touched.has(step) && !hidden.has(step);
}
function foldLabel(run) {
  const move = run.find(({ changes }) => changes.length > 0)?.changes[0];
  return plural(countSteps(run), move ? `more ${move.type} step` : "unchanged step");
}
var init_folding = __esm({
  "src/report/diagram/folding.ts"() {
    "use strict";
    init_text();
  }
});

// elsewhere:src/base/look-alikes.ts
var hasMisleadingCharacter, spellMisleading;
var init_look_alikes = __esm({
  "elsewhere:src/base/look-alikes.ts"() {
    ({ hasMisleadingCharacter, spellMisleading } = require("./base.js")["src/base/look-alikes.ts"]());
  }
});

// elsewhere:src/report/changes/rows.ts
var changeRows, plainText, signOf, visible;
var init_rows = __esm({
  "elsewhere:src/report/changes/rows.ts"() {
    ({ changeRows, plainText, signOf, visible } = require("./diff.js")["src/report/changes/rows.ts"]());
  }
});

// src/report/diagram/panel.ts
var panel_exports = {};
__export(panel_exports, {
  badge: () => badge,
  changeHtml: () => changeHtml,
  detailsHtml: () => detailsHtml
});
function badge(type) {
  return `<span class="badge ${type}"><b aria-hidden="true">${escapeHtml(SIGNS[type])}</b> ${type}</span>`;
}
function markedSide(lines, side) {
  const tag = side === "added" ? "ins" : "del";
  const mark = (text) => `<${tag}>${shown(text)}</${tag}>`;
  const lineHtml = ({ type, parts }, isMarked2) => {
    if (type === "skipped") return "<i>\u2026</i>";
    if (type !== "same" && !isMarked2) return mark(parts.join(""));
    return parts.map((part, index) => index % 2 === 0 ? shown(part) : mark(part)).join("");
  };
  const isMarked = (index) => [lines[index], lines[index - 1], lines[index + 1]].some(
    (line) => line && line.parts.length > 1 && (line === lines[index] || line.type !== side)
  );
  return lines.flatMap(
    (line, index) => line.type === (side === "added" ? "removed" : "added") ? [] : lineHtml(line, isMarked(index))
  ).join("\n");
}
function valueHtml(caption, side, html) {
  return `<div class="value ${side}">${caption && `<span>${caption}</span>`}<pre>
${html}</pre></div>`;
}
function detailsHtml(details, isPlain) {
  if (!details?.length) return "";
  const items = details.map(({ type, label, before, after, lines, note, details: inner }) => {
    const side = (caption, kind, value) => {
      if (value === void 0) return "";
      const html = lines && value ? markedSide(lines, kind) : shown(value || '""');
      return isPlain || type === "moved" ? valueHtml("", "plain", html) : valueHtml(caption, kind, html);
    };
    const mark = isPlain || type === "changed" ? "" : ` ${badge(type)}`;
    return `<li><span class="label">${escapeHtml(visible(label))}</span>${mark}${side("Before", "removed", before)}${side("After", "added", after)}${note ? `<p class="note">${escapeHtml(note)}</p>` : ""}${detailsHtml(inner, isPlain)}</li>`;
  });
  return `<ul class="details">${items.join("")}</ul>`;
}
function changeHtml(change) {
  const { type, details, references, from, place } = change;
  const remark = remarkOf(change);
  const route = from && place ? valueHtml("Before", "removed", escapeHtml(pathOf(from))) + valueHtml("After", "added", escapeHtml(pathOf(place))) : "";
  const followers = references?.length ? `<ul class="note">${references.map((where) => `<li>${escapeHtml(where)}</li>`).join("")}</ul>` : "";
  return `<section><h4>${badge(type)} ${escapeHtml(subjectOf(change))}</h4>${remark ? `<p class="note">${escapeHtml(remark)}</p>` : ""}${from && pathOf(from) !== pathOf(place) ? route : ""}${followers}${detailsHtml(details, type !== "changed")}</section>`;
}
var shown;
var init_panel = __esm({
  "src/report/diagram/panel.ts"() {
    "use strict";
    init_look_alikes();
    init_rows();
    init_wording();
    init_escape();
    shown = (text) => escapeHtml(spellMisleading(text));
  }
});

// src/report/diagram/canvas.ts
function card(kind, name, changes, panel, summary, { id, mark = "", panel: lead = "" } = {}) {
  const classes = ["card", ...changes.map(({ type }) => type)].join(" ");
  const badges = changes.length > 0 ? `<span class="badges">${changes.map(({ type }) => badge(type)).join("")}</span>` : "";
  return `<button type="button"${id ? ` id="${escapeHtml(id)}"` : ""} class="${classes}" data-kind="${escapeHtml(kind)}" aria-controls="panel"><span class="kind">${escapeHtml(kind)}</span>${name && `<span class="name">${escapeHtml(name)}</span>`}${summary ? `<span class="summary">${escapeHtml(summary)}</span>` : ""}${badges}${mark}</button><template>${lead}${panel}</template>`;
}
function changeCards(changes, idOf) {
  const cards = changes.map((change) => {
    const kind = change.place ? `unused ${change.kind}` : change.kind;
    const name = subjectOf(change).replace(`${change.kind} `, "");
    return card(kind, name === change.kind ? "" : name, [change], changeHtml(change), change.summary, {
      id: idOf?.([change])
    });
  });
  return cards.length > 0 ? `<div class="cards">${cards.join("")}</div>` : "";
}
function stepCard({ step, changes }, extras) {
  const [kind, label] = [kindOf(step), shortLabelOf(step)];
  const isListed = changes.some(({ depth }) => depth !== void 0);
  const content = isListed ? "" : detailsHtml(allDetails("added", stepItems(step)), true);
  const rest = changes.length > 0 ? content && `<details><summary>The whole step</summary>${content}</details>` : content;
  const heading = changes.length > 0 ? "" : `<h4>${escapeHtml(label)}</h4>`;
  return card(
    kind,
    label.slice(kind.length + 1),
    changes,
    heading + changes.map(changeHtml).join("") + rest,
    summaryOf(step),
    extras
  );
}
function canvasHtml(lists, { extrasOf, above = "", below = "" } = {}) {
  const touched = touchedSteps(lists);
  const fold2 = (steps, content) => `<details class="fold"><summary>${escapeHtml(foldLabel(steps))}</summary>${content}</details>`;
  const sequence = (steps, folds2) => {
    const entries = folds2 ? foldRuns(steps, shownSteps(steps, touched), 3) : steps;
    const items = entries.map(
      (entry) => Array.isArray(entry) ? fold2(entry, sequence(entry, false)) : node(entry, folds2)
    );
    return items.length > 0 ? `<ol class="steps">${items.map((item) => `<li>${item}</li>`).join("")}</ol>` : "";
  };
  const arms = (branches, folds2, className) => {
    const columns = branches.map((branch) => {
      const last = branch.steps.findLast(({ changes }) => changes[0]?.type !== "removed");
      return `<li${last && endsItsPath(last.step) ? ' class="ends"' : ""}>${node(branch, folds2)}</li>`;
    });
    return columns.length > 0 ? `<ul class="${className}">${columns.join("")}</ul>` : "";
  };
  const handlersHtml = (handlers2, folds2) => {
    const quiet = folds2 ? handlers2.filter((handler) => !touched.has(handler)) : [];
    if (quiet.length < 2) return arms(handlers2, folds2, "handlers");
    const changed = handlers2.filter((handler) => touched.has(handler));
    return arms(changed, folds2, "handlers") + fold2(quiet, arms(quiet, false, "handlers"));
  };
  const node = (merged, folds2) => {
    const inner = stepsInside(merged);
    const own = stepCard(merged, extrasOf?.(merged));
    if (inner.length === 0) return own;
    const isClosed = folds2 && !inner.some((step) => touched.has(step));
    const foldsInside = folds2 && !isClosed;
    const body = sequence(merged.steps, foldsInside) + arms(merged.branches, foldsInside, "branches");
    const handlers2 = handlersHtml(merged["on-fault"], foldsInside);
    const content = merged["on-fault"].length === 1 ? `<div class="guarded"><div class="body">${body}</div>${handlers2}</div>` : body + (handlers2 && `<div class="below"><h3>Fault handlers</h3>${handlers2}</div>`);
    const isBox = merged.branches.length === 0 && STEP_KINDS[kindOf(merged.step)].role !== "branch";
    const classes = [isBox ? "box" : "group", ...merged.changes.map(({ type }) => type)].join(" ");
    return `<div class="${classes}">${own}${isClosed ? `<ol class="steps"><li>${fold2(inner, content)}</li></ol>` : content}</div>`;
  };
  const folds = touched.size > 0;
  const main = sequence(lists.steps, folds);
  const handlers = lists["on-fault"].length > 0 ? `<div class="global"><h3>Global fault handler</h3>${arms(lists["on-fault"], folds, "handlers")}</div>` : "";
  return `<div class="canvas">${above}<div class="flow"><div class="main">${main}</div>${handlers}</div>${below}</div>`;
}
function unmarked({ steps = [], branches = [], "on-fault": handlers = [] }) {
  const merged = (step) => ({ step, changes: [], ...unmarked(step) });
  return { steps: steps.map(merged), branches: branches.map(merged), "on-fault": handlers.map(merged) };
}
var init_canvas = __esm({
  "src/report/diagram/canvas.ts"() {
    "use strict";
    init_control_flow();
    init_details();
    init_step_content();
    init_step_labels();
    init_kinds();
    init_steps();
    init_wording();
    init_escape();
    init_folding();
    init_panel();
  }
});

// src/report/diagram/change-list.ts
var change_list_exports = {};
__export(change_list_exports, {
  Anchors: () => Anchors,
  withChangeList: () => withChangeList
});
function entryHtml(change, id) {
  const { type, place, details, summary } = change;
  const about = type === "changed" ? details.map(({ label }) => label).join(", ") : summary;
  const note = [about, place?.inside.length ? `in ${place.inside.at(-1)}` : ""].filter(Boolean).join(" \xB7 ");
  const where = place ? ` title="${escapeHtml(`in ${pathOf(place)}`)}"` : "";
  return `<li><a href="#${id}" class="${type}"${where}><b>${escapeHtml(SIGNS[type])} ${type}</b> ${escapeHtml(subjectOf(change))}${note && `<small>${escapeHtml(note)}</small>`}</a></li>`;
}
function withChangeList(drawing, changes, anchors) {
  const entries = (behaviour) => changes.filter((change) => change.behaviour === behaviour && anchors.of(change)).map((change) => entryHtml(change, anchors.of(change))).join("");
  const [first, rest] = [entries(true), entries(false)];
  if (!first && !rest) return drawing;
  return `<div class="split"><nav class="list" aria-label="Changes">${first && `<ol>${first}</ol>`}${rest && `<h3>No change in behaviour</h3><ol>${rest}</ol>`}</nav>${drawing}</div>`;
}
var Anchors;
var init_change_list = __esm({
  "src/report/diagram/change-list.ts"() {
    "use strict";
    init_wording();
    init_escape();
    Anchors = class {
      ids = /* @__PURE__ */ new Map();
      count = 0;
      /** The id for a card, if it shows a change that no earlier card does. */
      claim = (changes) => {
        const fresh = changes.filter((change) => !this.ids.has(change));
        if (fresh.length === 0) return void 0;
        const id = `change-${++this.count}`;
        for (const change of fresh) this.ids.set(change, id);
        return id;
      };
      of(change) {
        return this.ids.get(change);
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

// src/report/diagram/script.ts
var SCRIPT;
var init_script = __esm({
  "src/report/diagram/script.ts"() {
    "use strict";
    SCRIPT = `{
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const panel = document.getElementById('panel');
const content = document.getElementById('content');
const hint = [...content.childNodes];
// Below this, names cannot be read, so a drawing opens no smaller. "Fit" goes as far as it must.
const LEGIBLE = 0.6;
const PAPER_WIDTH = 680;
let current;
let isFitted = true;
let drag;

const cardOf = (link) => document.getElementById(link.getAttribute('href').slice(1));
const scaleOf = (flow) => Number(flow.style.zoom || 1);

/** Scrolls one box, and leaves those around it alone. */
function centre(box, target, isSideways) {
  const [outer, inner] = [box, target].map((each) => each.getBoundingClientRect());
  box.scrollLeft += inner.left + inner.width / 2 - outer.left - box.clientWidth / 2;
  if (!isSideways) box.scrollTop += inner.top + inner.height / 2 - outer.top - box.clientHeight / 2;
}

function select(card, link) {
  for (const each of all('.card[aria-current], .list [aria-current]')) each.removeAttribute('aria-current');
  current = link ?? all('.list a').find((each) => cardOf(each) === card) ?? card;
  for (const each of [card, current]) each.setAttribute('aria-current', 'true');
  content.replaceChildren(card.nextElementSibling.content.cloneNode(true));
  panel.classList.add('open');
  panel.scrollTop = 0;
  if (current !== card && !link) centre(current.closest('.list'), current);
}

function show(card, link) {
  for (let fold = card.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  select(card, link);
  const canvas = card.closest('.canvas');
  if (canvas) centre(canvas, card);
}

function visit(target, link) {
  if (!target.matches('.card')) return target.scrollIntoView();
  show(target, link);
  target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  (link ?? target).focus();
}

function go(step) {
  const links = all('.list a');
  const isShown = (card) => !card.closest('details:not([open])');
  const stops = links.length > 0 ? links : all('.card:has(.badge)').filter(isShown);
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (step < 0) stops.reverse();
  const from = links.length > 0 && current?.matches('.card') ? undefined : current;
  const stop = stops.find((each) => from && from.compareDocumentPosition(each) & side) ?? stops[0];
  if (stop) links.length > 0 ? visit(cardOf(stop), stop) : visit(stop);
}

function fit(least, flows = all('.flow')) {
  // Every width is read before any is set, so that many drawings are laid out once.
  const sizes = flows.map((flow) => [flow.getBoundingClientRect().width / scaleOf(flow), flow.parentElement.clientWidth]);
  flows.forEach((flow, index) => {
    const [width, room] = sizes[index];
    if (!width) return;
    flow.style.zoom = Math.min(1, Math.max(least, (room - 16) / width));
  });
  for (const flow of flows) {
    const chosen = flow.querySelector('[aria-current]');
    centre(flow.parentElement, chosen ?? flow.querySelector('.card') ?? flow, !chosen);
  }
}

/** The middle of the view, or the point under the pointer, stays where it is. */
function zoom(factor, flows = all('.flow'), pointer) {
  isFitted = false;
  for (const flow of flows) {
    const canvas = flow.parentElement;
    const [view, before] = [canvas, flow].map((each) => each.getBoundingClientRect());
    const { x, y } = pointer ?? { x: view.left + view.width / 2, y: view.top + view.height / 2 };
    flow.style.zoom = Math.min(2, Math.max(0.1, scaleOf(flow) * factor));
    const after = flow.getBoundingClientRect();
    canvas.scrollLeft += after.left + ((x - before.left) * after.width) / before.width - x;
    canvas.scrollTop += after.top + ((y - before.top) * after.height) / before.height - y;
  }
}

const actions = {
  smaller: () => zoom(0.8),
  larger: () => zoom(1.25),
  fit: () => fit(0.1),
  next: () => go(1),
  previous: () => go(-1),
  unfold(button) {
    const open = button.getAttribute('aria-pressed') !== 'true';
    button.setAttribute('aria-pressed', open);
    for (const fold of all('.fold')) fold.open = open;
    if (isFitted) fit(LEGIBLE);
  },
  theme() {
    const { dataset } = document.documentElement;
    const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    dataset.theme = isDark ? 'light' : 'dark';
  },
  close() {
    panel.classList.remove('open');
    current?.focus();
  },
};
const KEYS = { n: actions.next, p: actions.previous, d: () => panel.focus(), Escape: actions.close,
  '+': actions.larger, '=': actions.larger, '-': actions.smaller, 0: actions.fit };

function start() {
  current = undefined;
  isFitted = true;
  content.replaceChildren(...hint);
  for (const button of all('[data-action=unfold]')) button.setAttribute('aria-pressed', false);
  fit(LEGIBLE);
  const first = document.querySelector('.list a');
  if (first) show(cardOf(first), first);
}

function followAddress() {
  const target = document.getElementById(location.hash.slice(1));
  if (target) visit(target);
}

document.addEventListener('click', (event) => {
  const control = event.target.closest('button, a[href^="#"]');
  if (control?.matches('.card')) select(control);
  else if (control?.matches('button')) actions[control.dataset.action]?.(control);
  else if (control && cardOf(control)) {
    event.preventDefault();
    visit(cardOf(control), control.closest('.list') ? control : undefined);
  }
});
document.addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey, target }) => {
  if (!ctrlKey && !metaKey && !altKey && !target.matches('input, select, textarea')) KEYS[key]?.();
});
document.addEventListener('wheel', (event) => {
  const canvas = event.ctrlKey && event.target.closest('.canvas');
  if (!canvas) return;
  event.preventDefault();
  zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 250), all('.flow', canvas), event);
}, { passive: false });
document.addEventListener('mousedown', ({ target, button, offsetX, offsetY }) => {
  const isOnBar = target.matches('.canvas') && (offsetX >= target.clientWidth || offsetY >= target.clientHeight);
  drag = button === 0 && !isOnBar && !target.closest('button, summary') ? target.closest('.canvas') : undefined;
});
document.addEventListener('mousemove', ({ buttons, movementX, movementY }) => {
  if (buttons === 1) drag?.scrollBy(-movementX, -movementY);
});
document.addEventListener('toggle', ({ target }) => {
  if (target.open) fit(LEGIBLE, all('.flow', target));
}, true);
document.addEventListener('drawn', ({ detail }) => {
  start();
  if (detail) visit(document.getElementById(detail));
});
addEventListener('resize', () => isFitted && fit(LEGIBLE));
addEventListener('hashchange', followAddress);
// Paper has no panel, so each change is spelt out below its drawing.
addEventListener('beforeprint', () => {
  for (const split of all('.split')) {
    const sheet = document.createElement('div');
    sheet.className = 'printed';
    // Steps that moved together each show that one change.
    const moves = new Set();
    for (const card of new Set(all('.list a', split).map(cardOf))) {
      for (const change of all('section', card.nextElementSibling.content)) {
        if (!moves.has(change.innerHTML)) sheet.append(change.cloneNode(true));
        if (change.querySelector('h4 > :is(.moved, .wrapped, .unwrapped)')) moves.add(change.innerHTML);
      }
    }
    split.after(sheet);
  }
  for (const flow of all('.flow')) {
    flow.style.setProperty('--paper', Math.min(1, (PAPER_WIDTH * scaleOf(flow)) / flow.getBoundingClientRect().width));
  }
});
addEventListener('afterprint', () => all('.printed').forEach((sheet) => sheet.remove()));
start();
followAddress();
}`;
  }
});

// src/report/diagram/style.ts
var LIGHT, DARK, STYLE;
var init_style = __esm({
  "src/report/diagram/style.ts"() {
    "use strict";
    LIGHT = `color-scheme: light; --page: #fff; --canvas: #f6f8fa; --card: #fff; --text: #1f2328; --muted: #59636e;
  --line: #8c959f; --rule: #d1d9e0; --green: #116329; --green-bg: #dafbe1; --red: #b3202b; --red-bg: #ffebe9;
  --amber: #7d4e00; --amber-bg: #fff8c5; --blue: #0550ae; --blue-bg: #ddf4ff; --violet: #6639ba; --violet-bg: #fbefff;
  --ins: #aceebb; --del: #ffcecb;`;
    DARK = `color-scheme: dark; --page: #0d1117; --canvas: #151b23; --card: #212830; --text: #f0f6fc; --muted: #a5aeb8;
  --line: #6e7781; --rule: #3d444d; --green: #56d364; --green-bg: #12301d; --red: #ff8e8a; --red-bg: #3c181b;
  --amber: #e3b341; --amber-bg: #372a0d; --blue: #79c0ff; --blue-bg: #112a47; --violet: #d2a8ff; --violet-bg: #2b1f47;
  --ins: #1d572d; --del: #792e2e;`;
    STYLE = `
:root { ${LIGHT} }
@media screen { :root[data-theme='dark'] { ${DARK} } }
@media screen and (prefers-color-scheme: dark) { :root:not([data-theme]) { ${DARK} } }
* { box-sizing: border-box; }
body { margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
  background: var(--page); color: var(--text); font: 14px/1.4 system-ui, 'Segoe UI', sans-serif; }
ol, ul { margin: 0; padding: 0; list-style: none; }
button { font: inherit; color: inherit; cursor: pointer; }
:focus-visible { outline: 3px solid var(--blue); outline-offset: 2px; }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 6px; align-items: center; padding: 8px 20px;
  border-bottom: 1px solid var(--rule); }
h1 { margin: 0 8px 0 0; font-size: 15px; }
a { color: var(--blue); }
.tools { display: flex; flex-wrap: wrap; gap: 6px; margin-left: auto; }
body:not(:has(main .card)) > aside,
body:not(:has(.fold)) [data-action='unfold'],
body:not(:has(.card .badge)) :is([data-action='previous'], [data-action='next']),
body:not(:has(.flow)) :is([data-action='smaller'], [data-action='larger'], [data-action='fit']) { display: none; }
[data-action] { padding: 3px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--canvas); }
[aria-pressed='true'] { border-color: var(--text); }
kbd { padding: 0 4px; border: 1px solid var(--rule); border-radius: 4px; font: 12px ui-monospace, monospace; }
main { overflow: auto; padding: 0 20px 20px; }
main > section { margin-top: 12px; }
.overview { max-height: 30vh; overflow: auto; }
.contents { display: flex; flex-wrap: wrap; gap: 2px 16px; }
h2 { margin: 0; font-size: 18px; scroll-margin-top: 12px; }
h2, h4, p, .label, .note { overflow-wrap: anywhere; }
p { margin: 4px 0; }
.verdict { font-weight: 600; }
.note { color: var(--muted); font-size: 13px; }
.concerns { margin: 8px 0; padding: 6px 12px; border-left: 4px solid var(--red); background: var(--red-bg); }

.added { --tone: var(--green); --wash: var(--green-bg); }
.removed { --tone: var(--red); --wash: var(--red-bg); }
.moved, .wrapped, .unwrapped { --tone: var(--blue); --wash: var(--blue-bg); }
.renamed { --tone: var(--violet); --wash: var(--violet-bg); }
.changed { --tone: var(--amber); --wash: var(--amber-bg); }
.badge { padding: 0 6px; border: 1px solid var(--tone); border-radius: 9px; background: var(--wash); color: var(--tone);
  font-size: 11px; font-weight: 600; white-space: nowrap; }

.cards { display: flex; flex-wrap: wrap; gap: 10px; margin: 10px 0; }
.card { display: block; flex: none; min-width: 180px; max-width: 240px; padding: 6px 10px; border: 1px solid var(--line);
  border-radius: 8px; background: var(--card); text-align: center; line-height: 1.3; }
.cards > .card { max-width: 100%; }
.card:has(.badge) { border: 2px solid var(--tone); background: var(--wash);  }
.card.removed { border-style: dashed; }
.card.removed .name { text-decoration: line-through; }
.card:hover { box-shadow: 0 0 0 2px var(--rule); }
.card[aria-current] { box-shadow: 0 0 0 2px var(--canvas), 0 0 0 4px var(--text); }
.card:is([data-kind='trigger'], [data-kind='schedule'], [data-kind='subscribe'], [data-kind='when'],
  [data-kind='otherwise'], [data-kind='branch'], [data-kind='catch']) { border-radius: 22px; }
.card:is([data-kind='stop'], [data-kind='rethrow']) { min-width: 100px; border-radius: 22px; }
.badges { display: flex; flex-wrap: wrap; justify-content: center; gap: 3px; margin-top: 3px; }
.badges > .badge { background: var(--card); }
.kind, .name, .summary { display: block; overflow: hidden; text-overflow: ellipsis; }
.kind { color: var(--muted); font-size: 10px; letter-spacing: 0.06em; text-transform: uppercase; }
.name { font-size: 13px; font-weight: 600; overflow-wrap: anywhere; }
.card[data-kind='when'] .name { max-width: 200px; font-size: 12px; }
.summary { width: 0; min-width: 100%; color: var(--muted); font-size: 11px; white-space: nowrap; }

/* No taller than the window, so that its sideways scroll bar is within reach. */
.canvas { overflow: auto; max-height: calc(100vh - 170px); margin-top: 10px; border: 1px solid var(--rule); border-radius: 8px; background: var(--canvas); }
/* The drawing scrolls beneath these, which stay in the middle. */
.canvas > .cards { position: sticky; left: 0; justify-content: center; margin: 12px; }
.canvas:has(> .flow) { cursor: grab; user-select: none; }
.split { display: grid; grid-template-columns: minmax(13rem, 28%) minmax(0, 1fr); gap: 10px; }
.list { overflow: auto; max-height: calc(100vh - 170px); margin-top: 10px; font-size: 13px; }
.list h3 { margin: 10px 8px 4px; text-align: left; }
.list a { display: block; padding: 3px 8px; border-left: 3px solid transparent; color: inherit; text-decoration: none;
  overflow-wrap: anywhere; outline-offset: -3px; }
.list a:hover { background: var(--canvas); }
.list a[aria-current] { border-color: var(--tone); background: var(--wash); }
.list b { color: var(--tone); font-size: 12px; }
.list small { display: block; overflow: hidden; color: var(--muted); white-space: nowrap; text-overflow: ellipsis; }
.flow { display: flex; flex-direction: column; gap: 32px; align-items: center; width: max-content; margin: auto; padding: 20px; }
.steps, .steps > li, .box, .group, .body, .branches > li, .handlers > li { display: flex; flex-direction: column; align-items: center; }
.steps > li::before { content: ''; width: 10px; height: 20px;
  background: linear-gradient(var(--line) 0 0) center / 2px 100% no-repeat,
    conic-gradient(from -40deg at bottom, var(--line) 80deg, transparent 0) bottom / 10px 6px no-repeat; }
.main > .steps > li:first-child::before { display: none; }
.box { padding: 12px; border: 1px solid var(--line); border-radius: 12px; }
.box:is(.added, .removed, .moved, .wrapped, .unwrapped) { border: 2px solid var(--tone); }
.box.removed { border-style: dashed; }
.guarded { display: flex; gap: 16px; align-items: flex-start; }
.box:has(> .guarded) { display: grid; grid-template: auto 1fr / auto auto; justify-items: center; align-items: start; column-gap: 16px; }
.box > .guarded { display: contents; }
.box > .guarded > .body { grid-area: 2 / 1; }
.box > .guarded > .handlers { grid-area: 1 / 2 / 3; align-self: stretch; }
.handlers { display: flex; gap: 16px; align-items: flex-start; }
.guarded > .handlers { padding-left: 16px; border-left: 1px dashed var(--line); }
.below, .global { align-self: stretch; margin-top: 16px; padding-top: 8px; border-top: 1px dashed var(--line); }
:is(.below, .global, .fold) > .handlers { flex-wrap: wrap; justify-content: center; max-width: 1040px; margin: auto; }
.below > .fold, .fold > .handlers { margin-top: 12px; }
h3 { margin: 0 0 14px; color: var(--muted); font-size: 12px; text-align: center; }

.branches { --wire: linear-gradient(var(--line) 0 0); display: flex; padding: 12px 0 0;
  background: var(--wire) top / 2px 12px no-repeat; }
.branches > li { position: relative; padding: 18px 8px 0; background: var(--wire) top / 2px 18px no-repeat; }
.branches > li::before { content: ''; position: absolute; inset: 0; border: solid var(--line); border-width: 2px 0; pointer-events: none; }
.branches > li:first-child::before { left: calc(50% - 1px); }
.branches > li:last-child::before { right: calc(50% - 1px); }
.branches > li::after { content: ''; flex: 1; min-height: 14px; border-left: 2px solid var(--line); }
.branches > .ends::after { visibility: hidden; }
.branches:not(:has(> li:not(.ends))) > li::before { border-bottom: 0; }

.fold > summary { width: max-content; margin: auto; padding: 3px 12px; border: 1px dashed var(--line); border-radius: 14px;
  color: var(--muted); font-size: 12px; cursor: pointer; }

aside { width: max(20rem, 28vw); overflow: auto; padding: 16px; border-left: 1px solid var(--rule); }
aside [data-action='close'] { display: none; float: right; }
aside section + section, aside details { margin-top: 16px; }
aside summary { color: var(--muted); cursor: pointer; }
h4 { margin: 0 0 8px; font-size: 15px; }
.details > li { margin-top: 10px; }
.details .details { padding-left: 10px; border-left: 2px solid var(--rule); }
.label { font-size: 13px; font-weight: 600; white-space: pre-wrap; }
.value { display: flex; gap: 8px; margin-top: 3px; padding: 4px 8px; border-radius: 6px; background: var(--wash); }
.value.plain { background: var(--canvas); }
.value > span { flex: none; width: 4em; color: var(--tone); font-size: 11px; font-weight: 600; line-height: 17px; }
pre { min-width: 0; margin: 0; font: 12px/17px ui-monospace, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
ins, del { font-weight: 700; text-decoration: none; }
ins { background: var(--ins); }
del { background: var(--del); }

@media screen and (max-width: 800px) {
  body { grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr); }
  .split { display: block; }
  .list { max-height: 30vh; }
  aside { width: auto; max-height: 45vh; border-top: 1px solid var(--rule); }
  aside:not(.open) { display: none; }
  aside [data-action='close'] { display: block; }
}
@media print {
  body, .split { display: block; height: auto; print-color-adjust: exact; }
  .tools, aside { display: none; }
  main, .canvas, .list, .overview { overflow: visible; max-height: none; }
  main { padding: 0; }
  .canvas { border: 0; background: none; }
  .flow { zoom: var(--paper, 1) !important; }
  .card, .value, .list li { break-inside: avoid; }
  h2, h4 { break-after: avoid; }
  .card[aria-current] { box-shadow: none; }
  .printed > section { margin-top: 16px; }
}
`;
  }
});

// src/report/diagram/document.ts
var document_exports = {};
__export(document_exports, {
  documentHtml: () => documentHtml,
  sectionsHtml: () => sectionsHtml
});
function sectionsHtml(sections) {
  return sections.map((section) => `<section>${section}</section>`).join("\n");
}
function documentHtml(title, sections, showsChanges, extras = {}) {
  const [style, script] = [STYLE + (extras.style ?? ""), SCRIPT + (extras.script ?? "")];
  const policy = [
    "default-src 'none'",
    `style-src ${allowed(style)}`,
    ["script-src", allowed(script), extras.scriptSources].filter(Boolean).join(" "),
    "base-uri 'none'",
    "form-action 'none'",
    extras.policy
  ];
  const tools = [
    showsChanges && keyed("previous", "Previous <kbd>p</kbd>", "Previous change", "p"),
    showsChanges && keyed("next", "Next <kbd>n</kbd>", "Next change", "n"),
    button("unfold", "Unfold all", ' aria-pressed="false"'),
    keyed("smaller", "Zoom out", "Zoom out", "-"),
    keyed("larger", "Zoom in", "Zoom in", "+"),
    keyed("fit", "Fit", "Fit to the window", "0"),
    button("theme", "Light or dark")
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.filter(Boolean).join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${style}</style>
</head>
<body>
<header><h1>${escapeHtml(title)}</h1>${extras.header ?? ""}<div class="tools">${tools.filter(Boolean).join("")}</div></header>
<main>
${sectionsHtml(sections)}
</main>
<aside id="panel" tabindex="-1" aria-label="Details">${button("close", "Close")}<div id="content" aria-live="polite">
<p class="note">Select a step to see what it holds. <kbd>d</kbd> moves to this panel and <kbd>Esc</kbd> back.</p>
<p class="note">Drag the drawing to move it. <kbd>Ctrl</kbd> and the wheel zoom, as do <kbd>+</kbd> and <kbd>-</kbd>.</p>
</div></aside>
<script>${script}</script>
</body>
</html>
`;
}
var allowed, button, keyed;
var init_document = __esm({
  "src/report/diagram/document.ts"() {
    "use strict";
    init_hash();
    init_escape();
    init_script();
    init_style();
    allowed = (source) => `'sha256-${sha256(source, "base64")}'`;
    button = (action, text, extra = "") => `<button type="button" data-action="${action}"${extra}>${text}</button>`;
    keyed = (action, text, name, key) => button(action, text, ` title="${name} (${key})" aria-label="${name}" aria-keyshortcuts="${key}"`);
  }
});

// elsewhere:src/report/changes/impact.ts
var IMPACT_HEADING, impactLines;
var init_impact = __esm({
  "elsewhere:src/report/changes/impact.ts"() {
    ({ IMPACT_HEADING, impactLines } = require("./diff.js")["src/report/changes/impact.ts"]());
  }
});

// src/report/changes/html.ts
var html_exports = {};
__export(html_exports, {
  changeSections: () => changeSections,
  changesAsHtml: () => changesAsHtml,
  fileChangesHtml: () => fileChangesHtml
});
function listedCards(changes, anchors) {
  const cards = changeCards(changes, anchors.claim);
  return cards && withChangeList(`<div class="canvas">${cards}</div>`, changes, anchors);
}
function changesHtml(integration, anchors) {
  const { merged, changes, verdict } = integration;
  const drawn = new Set(merged && changesIn(merged));
  const told = verdict === "added" || verdict === "removed" ? changes : toldChanges(integration);
  if (!merged || drawn.size === 0) return listedCards(told, anchors);
  const undrawn = told.filter((change) => !drawn.has(change));
  const drawing = canvasHtml(merged, {
    above: changeCards(
      undrawn.filter(({ place }) => !place),
      anchors.claim
    ),
    below: changeCards(
      undrawn.filter(({ place }) => place),
      anchors.claim
    ),
    extrasOf: (step) => ({ id: anchors.claim(step.changes) })
  });
  return withChangeList(drawing, told, anchors);
}
function integrationSection(integration, file, anchors) {
  const looks = integration.concerns.map(({ text }) => `<li><b>Look twice:</b> ${escapeHtml(text)}</li>`);
  const verdict = verdictOf(integration);
  const body = [
    paragraph("verdict", verdict),
    paragraph("note", filesOf(file)),
    paragraph("note", baselineOf(integration, file)),
    looks.length > 0 ? `<ul class="concerns">${looks.join("")}</ul>` : "",
    changesHtml(integration, anchors)
  ];
  return {
    title: titleOf(integration),
    verdict: verdict + (looks.length > 0 ? " Look twice." : ""),
    body: body.join("")
  };
}
function fileSections(file, anchors) {
  const { listed, others } = sectionsOf(file);
  const sections = listed.map((integration) => integrationSection(integration, file, anchors));
  if (others) sections.push({ body: paragraph("note", `${filesOf(file)}: ${others}`) });
  if (file.shared.length > 0) {
    const body = paragraph("note", filesOf(file)) + listedCards(file.shared, anchors);
    sections.push({ title: "Shared parts", verdict: `${plural(file.shared.length, "change")}.`, body });
  }
  return sections;
}
function impactSections(impact) {
  const lines = impactLines(impact).map(
    ({ integration, text, isAlarm }) => paragraph(isAlarm ? "concerns" : "reach", [integration, text].filter(Boolean).join(" "))
  );
  const count = new Set(impact?.reached.map(({ integration }) => integration)).size;
  return lines.length > 0 ? [{ title: IMPACT_HEADING, verdict: `${plural(count, "integration")}.`, body: lines.join("") }] : [];
}
function fileChangesHtml(file, anchors) {
  return fileSections(file, anchors).map(({ title, body }) => (title ? `<h2>${escapeHtml(title)}</h2>` : "") + body).join("");
}
function changeSections({ files, unreadable, impact }) {
  const anchors = new Anchors();
  const sections = files.flatMap((file) => fileSections(file, anchors)).concat(impactSections(impact));
  const links = sections.flatMap(
    ({ title, verdict = "" }, index) => title ? `<li><a href="#part-${index}">${escapeHtml(title)}</a>: ${escapeHtml(verdict)}</li>` : []
  );
  const all = [
    ...unreadable.map(({ file, reason }) => paragraph("concerns", `Not compared: ${file}: ${reason}`)),
    ...links.length > 1 ? [`<ul class="overview">${links.join("")}</ul>`] : [],
    ...sections.map(
      ({ title, body }, index) => (title ? `<h2 id="part-${index}">${escapeHtml(title)}</h2>` : "") + body
    )
  ];
  return all.length > 0 ? all : [paragraph("verdict", NOTHING_CHANGED)];
}
function changesAsHtml(comparison) {
  return documentHtml("What changed", changeSections(comparison), true);
}
var paragraph;
var init_html = __esm({
  "src/report/changes/html.ts"() {
    "use strict";
    init_text();
    init_step_changes();
    init_canvas();
    init_change_list();
    init_document();
    init_escape();
    init_impact();
    init_wording();
    paragraph = (className, text) => text ? `<p class="${className}">${escapeHtml(text)}</p>` : "";
  }
});

// src/report/diagram/mermaid.ts
var mermaid_exports = {};
__export(mermaid_exports, {
  mermaidOf: () => mermaidOf,
  quoted: () => quoted
});
function quoted(text) {
  const characters = [...printableLine(text)];
  const short = characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}\u2026` : characters.join("");
  return `"${short.replace(/[^\p{L}\p{N} ,]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}
function styleOf({ changes }) {
  const last = changes.at(-1);
  if (!last) return void 0;
  return last.from ? "moved" : last.type === "added" || last.type === "removed" ? last.type : "changed";
}
function draw(lists, touched, deepest) {
  const [lines, edges] = [[], []];
  let boxes = 0;
  const box = (label, from, style, [open, close] = "[]", arrow = "-->") => {
    const id = `n${++boxes}`;
    lines.push(`${id}${open}${quoted(label)}${close}${style ? `:::${style}` : ""}`);
    for (const source of from) edges.push(`${source} ${arrow} ${id}`);
    return [id];
  };
  const sequence = (steps, from, depth) => foldRuns(steps, shownSteps(steps, touched), 2).reduce(
    (tails, entry) => Array.isArray(entry) ? box(foldLabel(entry), tails, "folded", "()") : step(entry, tails, depth),
    from
  );
  const step = (merged, from, depth, arrow) => {
    const marks = merged.changes.map(({ type }) => type).join(", ");
    const label = `${marks && `${marks.toUpperCase()} `}${shortLabelOf(merged.step)}`;
    const inner = stepsInside(merged);
    if (depth >= deepest || !inner.some((child) => touched.has(child))) {
      const hint = inner.some((child) => touched.has(child)) ? "changes inside" : `${countSteps(inner)} inside`;
      const tails2 = box(inner.length > 0 ? `${label}, ${hint}` : label, from, styleOf(merged), "[]", arrow);
      return endsItsPath(merged.step) && marks !== "removed" ? [] : tails2;
    }
    const isBox = merged.steps.length > 0 && STEP_KINDS[kindOf(merged.step)].role !== "branch";
    const frame = `s${boxes}`;
    if (isBox) lines.push(`subgraph ${frame} [" "]`);
    const head = box(label, from, styleOf(merged), merged.branches.length > 0 ? "()" : "[]", arrow);
    const body = sequence(merged.steps, head, depth + 1);
    const tails = merged.branches.length > 0 ? merged.branches.flatMap((branch) => step(branch, body, depth + 1)) : body;
    for (const handler of merged["on-fault"]) if (touched.has(handler)) step(handler, head, depth + 1, "-.->");
    if (isBox) lines.push("end", `style ${frame} fill:none,stroke:#8c959f`);
    return tails;
  };
  if (lists.steps.some((each) => touched.has(each))) sequence(lists.steps, [], 0);
  const handlers = lists["on-fault"].filter((each) => touched.has(each));
  if (handlers.length > 0) sequence(handlers, box("global fault handler", []), 0);
  return { lines: lines.concat(edges), boxes };
}
function mermaidOf(lists) {
  const touched = touchedSteps(lists);
  for (const deepest of touched.size > 0 ? DEPTHS : []) {
    const { lines, boxes } = draw(lists, touched, deepest);
    const styles = Object.entries(STYLES).map(([name, style]) => `classDef ${name} ${style}`);
    if (boxes <= MOST_BOXES) return ["flowchart TD", ...lines, ...styles].join("\n  ");
  }
  return void 0;
}
var MOST_BOXES, DEPTHS, LONGEST_LABEL, STYLES;
var init_mermaid = __esm({
  "src/report/diagram/mermaid.ts"() {
    "use strict";
    init_control_flow();
    init_text();
    init_step_labels();
    init_kinds();
    init_steps();
    init_folding();
    MOST_BOXES = 60;
    DEPTHS = [Infinity, 8, 6, 4, 3, 2, 1, 0];
    LONGEST_LABEL = 60;
    STYLES = {
      added: "fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
      removed: "fill:#ffebe9,stroke:#cf222e,color:#1f2328,stroke-dasharray:5 3",
      changed: "fill:#fff8c5,stroke:#9a6700,color:#1f2328",
      moved: "fill:#ddf4ff,stroke:#0969da,color:#1f2328",
      folded: "fill:none,stroke:#8c959f,stroke-dasharray:2 3"
    };
  }
});

// src/report/changes/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  changesAsMarkdown: () => changesAsMarkdown
});
function whatOf(change) {
  if (change.type !== "changed") {
    const [remark, summary] = [remarkOf(change), change.summary];
    return [summary && markdownCode(summary), remark && markdownText(remark)].filter(Boolean).join(", ");
  }
  const labels = change.details.slice(0, MOST_LABELS).map(({ label }) => markdownCode(label));
  const rest = change.details.length - labels.length;
  return labels.join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function table(changes) {
  const outermost = changes.filter(({ depth }) => !depth);
  const rows = outermost.slice(0, MOST_TABLE_ROWS).map((change) => {
    const where = change.place?.inside.length ? markdownText(pathOf(change.place)) : "";
    return `| ${markdownCode(SIGNS[change.type])}&nbsp;${change.type} | ${markdownCode(subjectOf(change))} | ${where} | ${whatOf(change)} |`;
  });
  const rest = outermost.length - rows.length;
  const more = rest > 0 ? [`| | and ${rest} more | | |`] : [];
  return ["| Change | What | Where | Details |", "| --- | --- | --- | --- |", ...rows, ...more].join("\n");
}
function fold(summary, content) {
  return `<details><summary>${summary}</summary>

${content}

</details>`;
}
function diffLine(row) {
  return `${signOf(row)} ${"  ".repeat(row.indent)}${printableLine(plainText(row))}`;
}
function detailBlocks(rows, title) {
  const count = Math.ceil(rows.length / ROWS_PER_FOLD);
  return Array.from({ length: count }, (_, index) => {
    const lines = rows.slice(index * ROWS_PER_FOLD, (index + 1) * ROWS_PER_FOLD).map(diffLine);
    const summary = count > 1 ? `${title}, part ${index + 1} of ${count}` : title;
    return { rank: "details", text: fold(summary, markdownBlock(lines.join("\n"), "diff")) };
  });
}
function changeBlocks(changes, isOutline, diagram) {
  if (changes.length === 0) return [];
  return [
    ...isOutline ? [] : [{ rank: "table", text: table(changes) }],
    ...diagram ? [{ rank: "diagram", text: markdownBlock(diagram, "mermaid") }] : [],
    ...detailBlocks(changeRows(changes, isOutline), isOutline ? "Outline" : "Details")
  ];
}
function integrationBlocks(integration, file) {
  const { verdict, concerns, merged } = integration;
  const paragraphs = [
    `### ${markdownText(titleOf(integration))}`,
    `**${markdownText(verdictOf(integration))}**`,
    [markdownCode(filesOf(file)), markdownText(baselineOf(integration, file) ?? "")].join(" ").trimEnd(),
    concerns.map(({ text }) => `- **Look twice:** ${markdownText(text)}`).join("\n")
  ];
  const diagram = merged && verdict === "changed" ? mermaidOf(merged) : void 0;
  return [
    { rank: "verdict", text: paragraphs.filter(Boolean).join("\n\n") },
    ...changeBlocks(toldChanges(integration), verdict === "added" || verdict === "removed", diagram)
  ];
}
function fileBlocks(file) {
  const { listed, others } = sectionsOf(file);
  const name = markdownCode(filesOf(file));
  const blocks = listed.flatMap((integration) => integrationBlocks(integration, file));
  if (others) blocks.push({ rank: "verdict", text: `${name}: ${others}` });
  if (file.shared.length > 0)
    blocks.push({
      rank: "verdict",
      text: `### Shared parts

**${plural(file.shared.length, "change")}** in ${name}`
    });
  if (blocks.length === 0) blocks.push({ rank: "verdict", text: `${name}: ${EXPORTED_AGAIN}` });
  return blocks.concat(changeBlocks(file.shared, file.oldFile === void 0 || file.newFile === void 0));
}
function impactBlocks(impact) {
  const items = impactLines(impact).map(
    ({ integration, text, isAlarm }) => ["-", isAlarm && "**Look twice:**", integration && markdownCode(integration), markdownText(text)].filter(Boolean).join(" ")
  );
  return items.length > 0 ? [{ rank: "verdict", text: `### ${IMPACT_HEADING}

${items.join("\n")}` }] : [];
}
function fitted(blocks, limit) {
  const sizeOf = (text) => Buffer.byteLength(text) + 2;
  if (blocks.reduce((sum, { text }) => sum + sizeOf(text), 0) <= limit) return blocks.map(({ text }) => text);
  let room = limit - sizeOf(cutNote(blocks.length));
  if (room < 0) return [];
  const kept = /* @__PURE__ */ new Set();
  for (const rank of RANKS) {
    let hasHeading = true;
    for (const block of blocks) {
      if (block.rank === rank && sizeOf(block.text) <= room && (hasHeading || rank === "verdict")) {
        kept.add(block);
        room -= sizeOf(block.text);
      }
      if (block.rank === "verdict") hasHeading = kept.has(block);
    }
  }
  return [...blocks.filter((block) => kept.has(block)).map(({ text }) => text), cutNote(blocks.length - kept.size)];
}
function changesAsMarkdown({ files, unreadable, impact }, { limit = Infinity, stat = false } = {}) {
  const failures = unreadable.map(({ file, reason }) => ({
    rank: "verdict",
    text: `**Not compared:** ${markdownCode(file)}: ${markdownText(reason)}`
  }));
  const blocks = failures.concat(files.flatMap(fileBlocks), impactBlocks(impact)).filter(({ rank }) => !stat || rank === "verdict");
  const texts = fitted(blocks.length > 0 ? blocks : [{ rank: "verdict", text: NOTHING_CHANGED }], limit);
  return texts.map((text) => `${text}
`).join("\n");
}
var RANKS, MOST_TABLE_ROWS, MOST_LABELS, ROWS_PER_FOLD, cutNote;
var init_markdown = __esm({
  "src/report/changes/markdown.ts"() {
    "use strict";
    init_text();
    init_mermaid();
    init_escape();
    init_impact();
    init_rows();
    init_wording();
    RANKS = ["verdict", "table", "diagram", "details"];
    MOST_TABLE_ROWS = 60;
    MOST_LABELS = 4;
    ROWS_PER_FOLD = 200;
    cutNote = (count) => `_${plural(count, "part")} of this report did not fit. Run \`iarlint diff\` for all of it._`;
  }
});

// elsewhere:src/diff/integration.ts
var compareIntegration, headerItems, headerOf;
var init_integration = __esm({
  "elsewhere:src/diff/integration.ts"() {
    ({ compareIntegration, headerItems, headerOf } = require("./diff.js")["src/diff/integration.ts"]());
  }
});

// elsewhere:src/diff/shared-changes.ts
var compareParts, labelOfPart, pairParts, partItems, partsOf;
var init_shared_changes = __esm({
  "elsewhere:src/diff/shared-changes.ts"() {
    ({ compareParts, labelOfPart, pairParts, partItems, partsOf } = require("./diff.js")["src/diff/shared-changes.ts"]());
  }
});

// elsewhere:src/secrets/without-digests.ts
var digestRemover, flowToShare, withoutDigests;
var init_without_digests = __esm({
  "elsewhere:src/secrets/without-digests.ts"() {
    ({ digestRemover, flowToShare, withoutDigests } = require("./analysis.js")["src/secrets/without-digests.ts"]());
  }
});

// src/report/diagram/flow-page.ts
var flow_page_exports = {};
__export(flow_page_exports, {
  drawFlow: () => drawFlow,
  drawingHtml: () => drawingHtml,
  flowSections: () => flowSections
});
function contentCard(kind, name, items) {
  return card(
    kind,
    name,
    [],
    `<h4>${escapeHtml(`${kind} ${name}`)}</h4>${detailsHtml(allDetails("added", items), true)}`
  );
}
function drawingHtml(integration, extrasOf) {
  const { integration: code, steps, unused } = integration;
  const options = { extrasOf: ({ step }) => extrasOf?.(step) };
  const above = `<div class="cards">${contentCard("integration", code, headerItems(headerOf(integration)))}</div>`;
  const rest = unused ? `<details><summary>Unused steps, which never run</summary>${canvasHtml(unmarked({ steps: unused }), options)}</details>` : "";
  return canvasHtml(unmarked({ steps, "on-fault": integration["on-fault"] }), { ...options, above }) + rest;
}
function flowSections(whole, extrasOf) {
  const flow = flowToShare(whole);
  const { integrations } = flow;
  const links = integrations.map((each, index) => `<li><a href="#part-${index}">${titleOf2(each)}</a></li>`);
  const drawings = integrations.map((each, index) => {
    const about = escapeHtml([each.name, each.description].filter(Boolean).join(": "));
    return `<h2 id="part-${index}">${titleOf2(each)}</h2><p class="note">${about}</p>${drawingHtml(each, extrasOf)}`;
  });
  const parts = partsOf(flow).map((part) => contentCard(part.kind, part.name ?? "", partItems(part)));
  return [
    ...links.length > 1 ? [`<ul class="overview contents">${links.join("")}</ul>`] : [],
    ...drawings,
    ...parts.length > 0 ? [`<h2>Shared parts</h2><div class="cards">${parts.join("")}</div>`] : []
  ];
}
function drawFlow({ flow }) {
  const title = flow.integrations.length === 1 ? `Flow of ${flow.integrations[0].integration}` : "Flows";
  return documentHtml(title, flowSections(flow), false);
}
var titleOf2;
var init_flow_page = __esm({
  "src/report/diagram/flow-page.ts"() {
    "use strict";
    init_details();
    init_integration();
    init_shared_changes();
    init_without_digests();
    init_escape();
    init_canvas();
    init_document();
    init_panel();
    titleOf2 = ({ integration, version = "" }) => escapeHtml(`${integration} ${version}`);
  }
});

// pages
module.exports = { "src/report/changes/html.ts": () => (init_html(), __toCommonJS(html_exports)), "src/report/changes/markdown.ts": () => (init_markdown(), __toCommonJS(markdown_exports)), "src/report/diagram/change-list.ts": () => (init_change_list(), __toCommonJS(change_list_exports)), "src/report/diagram/document.ts": () => (init_document(), __toCommonJS(document_exports)), "src/report/diagram/flow-page.ts": () => (init_flow_page(), __toCommonJS(flow_page_exports)), "src/report/diagram/mermaid.ts": () => (init_mermaid(), __toCommonJS(mermaid_exports)), "src/report/diagram/panel.ts": () => (init_panel(), __toCommonJS(panel_exports)) };
