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

// elsewhere:src/report/changes/html.ts
var changeSections, changesAsHtml, fileChangesHtml;
var init_html = __esm({
  "elsewhere:src/report/changes/html.ts"() {
    ({ changeSections, changesAsHtml, fileChangesHtml } = require("./pages.js")["src/report/changes/html.ts"]());
  }
});

// elsewhere:src/report/diagram/change-list.ts
var Anchors, withChangeList;
var init_change_list = __esm({
  "elsewhere:src/report/diagram/change-list.ts"() {
    ({ Anchors, withChangeList } = require("./pages.js")["src/report/diagram/change-list.ts"]());
  }
});

// elsewhere:src/report/diagram/document.ts
var documentHtml, sectionsHtml;
var init_document = __esm({
  "elsewhere:src/report/diagram/document.ts"() {
    ({ documentHtml, sectionsHtml } = require("./pages.js")["src/report/diagram/document.ts"]());
  }
});

// elsewhere:src/report/escape.ts
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// elsewhere:src/base/some-of.ts
var someOf;
var init_some_of = __esm({
  "elsewhere:src/base/some-of.ts"() {
    ({ someOf } = require("./base.js")["src/base/some-of.ts"]());
  }
});

// src/diff/conflicts/model.ts
function bySide(make) {
  return { ours: make("ours"), theirs: make("theirs") };
}
var CONFLICTS_FORMAT, ROLES, otherThan;
var init_model = __esm({
  "src/diff/conflicts/model.ts"() {
    "use strict";
    CONFLICTS_FORMAT = 1;
    ROLES = ["ours", "theirs"];
    otherThan = (role) => role === "ours" ? "theirs" : "ours";
  }
});

// elsewhere:src/report/changes/wording.ts
var EXPORTED_AGAIN, NOTHING_CHANGED, SIGNS, baselineOf, filesOf, pathOf, remarkOf, sectionsOf, subjectOf, titleOf, toldChanges, verdictOf;
var init_wording = __esm({
  "elsewhere:src/report/changes/wording.ts"() {
    ({ EXPORTED_AGAIN, NOTHING_CHANGED, SIGNS, baselineOf, filesOf, pathOf, remarkOf, sectionsOf, subjectOf, titleOf, toldChanges, verdictOf } = require("./diff.js")["src/report/changes/wording.ts"]());
  }
});

// src/report/conflicts/outline.ts
function openingOf(operation, { ours, theirs }) {
  if (operation === "merge") return `Merging ${theirs} into ${ours}.`;
  if (operation === "cherry-pick") return `Cherry-picking ${theirs} onto ${ours}.`;
  if (operation !== "rebase") return `Applying ${theirs} to ${ours}.`;
  return `Rebasing ${theirs} onto ${ours}. In a rebase git swaps its words: "ours" is ${ours}, and your own commit is "theirs".`;
}
function sideBlocks(conflict, role, names) {
  const { state, file, changes } = conflict[role];
  const did = { changed: "changed it", added: "added it", deleted: "deleted it", renamed: `renamed it to ${file}` }[state];
  const failure = conflict.unreadable.find(({ side }) => side === role);
  return [
    heading(`${names[role]} (${role}) ${did}`),
    ...failure ? [paragraph(`Not compared: it ${failure.reason}`)] : [],
    ...changes ? [{ type: "changes", file: changes, stat: state === "added" }] : []
  ];
}
function touchText({ type, value, fields }) {
  if (fields) return `${type === "changed" ? "" : `${type}, and `}changed ${someOf(fields)}`;
  if (value === void 0) return type;
  const shown = shorten(value.replace(/\s+/g, " "), LONGEST_VALUE) || '""';
  return type === "added" ? `added as ${shown}` : type === "moved" ? type : `${type} to ${shown}`;
}
function overlapBlocks({ overlaps, ours, theirs, baseFile }, names) {
  if (!ours.changes || !theirs.changes || baseFile === void 0) return [];
  const same = overlaps.filter(({ relation }) => relation === "same").length;
  const isCounted = same > MOST_SAME;
  const items = overlaps.filter(({ relation }) => !isCounted || relation !== "same").map((overlap) => {
    const { relation, integration, kind, label, place, field = [] } = overlap;
    const where = [integration, place?.inside.length && pathOf(place), kind !== "integration" && label, ...field];
    const sides = relation === "same" ? [] : ROLES.map((role) => `${names[role]}: ${touchText(overlap[role])}`);
    const lead = LEADS[relation] + (overlap.behaviour ? "" : ", but not in behaviour");
    return { tone: overlap.behaviour ? relation : "apart", lead, where: where.filter(Boolean).join(" \u203A "), sides };
  });
  if (isCounted) items.push({ tone: "same", lead: LEADS.same, where: plural(same, "change"), sides: [] });
  return [
    heading("Where they meet"),
    items.length > 0 ? { type: "overlaps", items } : paragraph("Nowhere: they touch no step, field, row or connection in common.")
  ];
}
function adviceBlocks(conflict, names) {
  const { advice } = conflict;
  const settle = (role) => commands([...conflict[role].take, ...conflict[role].stage]);
  const keep = (role) => conflict[role].file ? `keep ${names[role]}` : "delete it";
  if (advice.action === "choose") {
    const deleter = ROLES.find((role) => !conflict[role].file) ?? "ours";
    const why = advice.because === "deleted" ? `${names[otherThan(deleter)]} has changes to an export that ${names[deleter]} does not want. Agree on whether it is still needed.` : "A side cannot be read, so its changes are unknown. Mend that and run this again, or choose a side.";
    return [paragraph(why), ...ROLES.flatMap((role) => [paragraph(`To ${keep(role)}:`), ...settle(role)])];
  }
  const [side, other] = [advice.side, otherThan(advice.side)];
  const changes = (diff) => ({
    type: "changes",
    file: { oldFile: conflict[other].file, newFile: conflict[other].file, ...diff }
  });
  if (advice.action === "keep") {
    const why = {
      alike: conflict[side].file ? "The two behave the same" : "Both sides deleted it",
      "no-behaviour": `${names[other]} changed no behaviour`,
      held: `${names[side]} already holds every change that ${names[other]} made in behaviour`
    }[advice.because];
    const dropped = advice.dropped ? [paragraph(`That leaves out this, from ${names[other]}:`), changes(advice.dropped)] : [];
    return [paragraph(`${why}, so ${keep(side)}:`), ...settle(side), ...dropped];
  }
  const { take, stage, target } = conflict[side];
  const collides = conflict.overlaps.some(({ relation, behaviour }) => relation === "collides" && behaviour);
  const task = conflict.between ? `${names[other]} differs from it as follows. Make in the designer those changes that you want:` : `Make these changes of ${names[other]} again in the designer${collides ? ", and decide where the two collide" : ""}:`;
  const source = conflict.isFolder ? `the export that ${target} was unpacked from` : target;
  return [
    paragraph("Each side has changes that the other lacks, and an export cannot be merged."),
    paragraph(
      `1. Import ${source} of ${names[side]} into OIC.${take.length > 0 ? " This puts that side on the disk:" : ""}`
    ),
    ...commands(take),
    paragraph(`2. ${task}`),
    changes(advice.redo),
    paragraph(`3. Export it, ${conflict.isFolder ? "unpack it in place of" : "save it as"} ${target}, and stage it:`),
    ...commands(stage)
  ];
}
function conflictBlocks(conflict, names) {
  const { file, between, unreadable } = conflict;
  const baseFailure = unreadable.find(({ side }) => side === "base");
  return [
    { type: "title", text: file },
    ...baseFailure ? [paragraph(`The sides could not be compared with their base: it ${baseFailure.reason}`)] : [],
    ...ROLES.flatMap((role) => sideBlocks(conflict, role, names)),
    ...between ? [heading(`From ${names.ours} to ${names.theirs}`), { type: "changes", file: between }] : [],
    ...overlapBlocks(conflict, names),
    heading("What to do"),
    ...adviceBlocks(conflict, names)
  ];
}
function outlineOf({ operation, names, conflicts, otherFiles, finish }) {
  const others = otherFiles.length > 0 ? `Also unmerged: ${someOf(otherFiles)}. ` : "";
  const ending = finish.length > 0 ? [paragraph(`${others}Once every file is settled:`), ...commands(finish)] : others ? [paragraph(others.trimEnd())] : [];
  if (conflicts.length === 0) return [paragraph("No export is unmerged."), ...ending];
  return [
    paragraph(`${openingOf(operation, names)} ${plural(conflicts.length, "export is", "exports are")} unmerged.`),
    ...conflicts.flatMap((conflict) => conflictBlocks(conflict, names)),
    ...ending.length > 0 ? [{ type: "title", text: "To finish" }, ...ending] : []
  ];
}
var LEADS, LONGEST_VALUE, MOST_SAME, paragraph, heading, commands;
var init_outline = __esm({
  "src/report/conflicts/outline.ts"() {
    "use strict";
    init_some_of();
    init_text();
    init_model();
    init_wording();
    LEADS = {
      collides: "Collides",
      apart: "Different parts of",
      same: "Same change on both sides"
    };
    LONGEST_VALUE = 100;
    MOST_SAME = 3;
    paragraph = (text2) => ({ type: "paragraph", text: text2 });
    heading = (text2) => ({ type: "heading", text: text2 });
    commands = (lines) => lines.length > 0 ? [{ type: "commands", lines }] : [];
  }
});

// src/report/conflicts/html.ts
var html_exports = {};
__export(html_exports, {
  conflictsAsHtml: () => conflictsAsHtml
});
function blockHtml(block, id, anchors) {
  switch (block.type) {
    case "title":
      return `<h2 class="conflict" id="${id}">${escapeHtml(block.text)}</h2>`;
    case "heading":
      return `<h2 class="stage" id="${id}">${escapeHtml(block.text)}</h2>`;
    case "paragraph":
      return `<p>${escapeHtml(block.text)}</p>`;
    case "commands":
      return `<pre class="commands">${escapeHtml(block.lines.map(printableLine).join("\n"))}</pre>`;
    case "overlaps": {
      const items = block.items.map(
        ({ tone, lead, where, sides }) => `<li class="${TONES[tone]}"><b>${lead}:</b> ${[where, ...sides].map(escapeHtml).join("<br>")}</li>`
      );
      return `<ul class="overlaps">${items.join("")}</ul>`;
    }
    case "changes":
      return `<div class="side">${fileChangesHtml(block.file, anchors)}</div>`;
  }
}
function conflictsAsHtml(conflicts) {
  const anchors = new Anchors();
  const blocks = outlineOf(conflicts);
  const sections = blocks.map((block, index) => blockHtml(block, `block-${index}`, anchors));
  const links = blocks.flatMap(
    (block, index) => block.type === "title" || block.type === "heading" ? `<li class="${block.type}"><a href="#block-${index}">${escapeHtml(block.text)}</a></li>` : []
  );
  if (links.length > 0) sections.splice(1, 0, `<ul class="overview contents">${links.join("")}</ul>`);
  return documentHtml("Conflicts", sections, true, { style: STYLE });
}
var STYLE, TONES;
var init_html2 = __esm({
  "src/report/conflicts/html.ts"() {
    "use strict";
    init_text();
    init_html();
    init_change_list();
    init_document();
    init_escape();
    init_outline();
    STYLE = `
.conflict { padding-top: 12px; border-top: 2px solid var(--line); font-size: 22px; }
.stage { padding: 4px 10px; border-left: 4px solid var(--blue); background: var(--blue-bg); font-size: 16px; }
.contents > .heading { margin-left: 20px; }
.side h2 { margin-top: 8px; font-size: 15px; }
.commands { padding: 8px 12px; border-radius: 6px; background: var(--canvas); }
.overlaps > li { margin-top: 6px; padding: 6px 12px; border-left: 4px solid var(--tone); background: var(--wash); overflow-wrap: anywhere; }
`;
    TONES = { collides: "removed", apart: "changed", same: "added" };
  }
});

// elsewhere:src/report/changes/json.ts
var changesAsJson, withoutDrawing;
var init_json = __esm({
  "elsewhere:src/report/changes/json.ts"() {
    ({ changesAsJson, withoutDrawing } = require("./diff.js")["src/report/changes/json.ts"]());
  }
});

// src/report/conflicts/json.ts
var json_exports = {};
__export(json_exports, {
  conflictsAsJson: () => conflictsAsJson
});
function conflictsAsJson(report) {
  const conflicts = report.conflicts.map((conflict) => ({
    ...conflict,
    ...bySide((role) => ({ ...conflict[role], changes: plain(conflict[role].changes) })),
    between: plain(conflict.between)
  }));
  return withoutRunnerCommands(toJson({ format: CONFLICTS_FORMAT, ...report, conflicts }));
}
var plain;
var init_json2 = __esm({
  "src/report/conflicts/json.ts"() {
    "use strict";
    init_text();
    init_model();
    init_json();
    init_escape();
    plain = (diff) => diff && withoutDrawing(diff);
  }
});

// elsewhere:src/report/changes/markdown.ts
var changesAsMarkdown;
var init_markdown = __esm({
  "elsewhere:src/report/changes/markdown.ts"() {
    ({ changesAsMarkdown } = require("./pages.js")["src/report/changes/markdown.ts"]());
  }
});

// src/report/conflicts/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  conflictsAsMarkdown: () => conflictsAsMarkdown
});
function blockText(block) {
  switch (block.type) {
    case "title":
      return `# ${markdownText(block.text)}`;
    case "heading":
      return `## ${markdownText(block.text)}`;
    case "paragraph":
      return markdownText(block.text);
    case "commands":
      return markdownBlock(block.lines.map(printableLine).join("\n"), "sh");
    case "overlaps":
      return block.items.flatMap(({ lead, where, sides }) => [
        `- **${lead}:** ${markdownCode(where)}`,
        ...sides.map((side) => `  - ${markdownText(side)}`)
      ]).join("\n");
    case "changes":
      return changesAsMarkdown({ files: [block.file], unreadable: [] }, { stat: block.stat }).trimEnd();
  }
}
function conflictsAsMarkdown(conflicts) {
  return `${outlineOf(conflicts).map(blockText).join("\n\n")}
`;
}
var init_markdown2 = __esm({
  "src/report/conflicts/markdown.ts"() {
    "use strict";
    init_text();
    init_markdown();
    init_escape();
    init_outline();
  }
});

// elsewhere:src/report/changes/text.ts
var changesAsText;
var init_text2 = __esm({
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

// src/report/conflicts/text.ts
var text_exports = {};
__export(text_exports, {
  conflictsAsText: () => conflictsAsText
});
function conflictsAsText(conflicts, colour = false) {
  const paint = paintFor(colour);
  const linesOf = (block) => {
    switch (block.type) {
      case "title":
        return [paint.bold(`== ${printableLine(block.text)} ==`)];
      case "heading":
        return [paint.bold(`-- ${printableLine(block.text)}`)];
      case "paragraph":
        return [printableLine(block.text)];
      case "commands":
        return block.lines.map((line) => `    ${paint.cyan(printableLine(line))}`);
      case "overlaps":
        return block.items.flatMap(({ tone, lead, where, sides }) => [
          `  ${paint[MARKS[tone][1]](`${MARKS[tone][0]} ${lead}: ${printableLine(where)}`)}`,
          ...sides.map((side) => `      ${printableLine(side)}`)
        ]);
      case "changes": {
        const report = changesAsText({ files: [block.file], unreadable: [] }, { colour, stat: block.stat });
        return report.trimEnd().split("\n").map((line) => line && `  ${line}`);
      }
    }
  };
  return withoutRunnerCommands(
    `${outlineOf(conflicts).map((block) => linesOf(block).join("\n")).join("\n\n")}
`
  );
}
var MARKS;
var init_text3 = __esm({
  "src/report/conflicts/text.ts"() {
    "use strict";
    init_text();
    init_text2();
    init_escape();
    init_paint();
    init_outline();
    MARKS = { collides: ["!", "red"], apart: ["~", "yellow"], same: ["=", "green"] };
  }
});

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./base.js")["src/archive/entries.ts"]());
  }
});

// elsewhere:src/archive/roots.ts
var PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf;
var init_roots = __esm({
  "elsewhere:src/archive/roots.ts"() {
    ({ PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf } = require("./base.js")["src/archive/roots.ts"]());
  }
});

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/diff/diff.ts
var diffExports, isBundle;
var init_diff = __esm({
  "elsewhere:src/diff/diff.ts"() {
    ({ diffExports, isBundle } = require("./diff.js")["src/diff/diff.ts"]());
  }
});

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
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

// src/diff/conflicts/edits.ts
function leavesOf(parent, above) {
  return (parent.details ?? []).flatMap((detail) => {
    const hasOwnPath = detail.oldPath && text(detail.oldPath) !== text(parent.oldPath);
    const key = hasOwnPath ? text(detail.oldPath) : text(detail.key, detail.label);
    const leaf = { trail: [...above.trail, key], details: [...above.details, detail] };
    if (detail.type === "moved") return { ...leaf, trail: [...leaf.trail, "place"] };
    if (detail.type !== "changed" || !detail.details?.length) return leaf;
    const hasOwnValue = detail.before !== void 0 || detail.after !== void 0;
    return [...hasOwnValue ? [{ ...leaf, trail: [...leaf.trail, "value"] }] : [], ...leavesOf(detail, leaf)];
  });
}
function anchorsIn(lists, anchors = /* @__PURE__ */ new Map()) {
  for (const key of CHILD_KEYS) {
    let position = 0;
    for (const merged of lists?.[key] ?? []) {
      for (const change of merged.changes) if (!anchors.has(change)) anchors.set(change, position);
      if (!merged.changes.some(({ type }) => type === "added")) position++;
      anchorsIn(merged, anchors);
    }
  }
  return anchors;
}
function editsOfChange(change, root, anchor) {
  const { type, kind, label, place, path, oldPath, behaviour } = change;
  const unit = oldPath ? text(oldPath, kind === "variable") : text(label, place?.inside);
  const edit = (trail, outcome) => [
    { trail: [unit, ...trail], outcome, behaviour, effort: 1, change, details: [] }
  ];
  if (type === "removed") return edit([], type);
  if (type === "renamed") return edit(["name"], text(change.name));
  if (type === "added") {
    const content = path && valueAt(root, path);
    return edit([], text(anchor, place ? ownContent(content ?? {}) : content, change.details.map(saying)));
  }
  if (type !== "changed") return edit(["place"], text(place?.inside, anchor, change.steps));
  return leavesOf(change, { trail: [unit], details: [] }).map((leaf) => {
    const detail = leaf.details.at(-1);
    const value = detail.type !== "moved" && detail.path && valueAt(root, detail.path);
    return { ...leaf, outcome: text(value, saying(detail)), behaviour: detail.behaviour, effort: 1, change };
  });
}
function editsOfIntegration(integration, base, flow) {
  const { code, oldVersion, newVersion, verdict, againstEarlier, changes } = integration;
  const current = flow.integrations.find((each) => each.integration === code && each.version === newVersion);
  const isNew = verdict === "added" || againstEarlier;
  const owner = isNew ? text(code, newVersion) : base?.integrations.length === 1 ? "only" : text(code, oldVersion);
  const whole = { owner, trail: [], behaviour: true, effort: 1, integration, details: [] };
  if (verdict === "removed") return [{ ...whole, outcome: verdict }];
  if (verdict === "added") return [{ ...whole, outcome: text(current), effort: changes.length }];
  const anchors = anchorsIn(integration.merged);
  const edits = changes.flatMap((change) => editsOfChange(change, current, anchors.get(change)));
  return [
    ...againstEarlier ? [{ ...whole, trail: ["new version"], outcome: text(oldVersion) }] : [],
    ...edits.map((edit) => ({ ...edit, owner, integration }))
  ];
}
function editsOf({ integrations, shared }, base, flow) {
  return [
    ...integrations.flatMap((integration) => editsOfIntegration(integration, base, flow)),
    ...shared.flatMap((change) => editsOfChange(change, flow).map((edit) => ({ ...edit, owner: "" })))
  ];
}
function typeOf({ details, change, integration }) {
  return details.at(-1)?.type ?? change?.type ?? (integration.verdict === "removed" ? "removed" : "added");
}
function notMadeBy(edits, others) {
  const made = groupBy(others, (edit) => keyOf(edit) + edit.outcome);
  return edits.filter((edit) => !made.get(keyOf(edit) + edit.outcome)?.pop());
}
function narrowed({ integrations, shared }, edits) {
  const wanted = new Set(
    edits.flatMap(({ integration, change, details }) => [integration, change, ...details])
  );
  const narrow = (found) => found.filter((each) => wanted.has(each)).map((each) => ({ ...each, details: each.type === "changed" ? narrow(each.details ?? []) : each.details }));
  return {
    integrations: integrations.filter((integration) => wanted.has(integration)).map((integration) => {
      const isWhole = integration.verdict === "added" || integration.verdict === "removed";
      const changes = isWhole ? integration.changes : narrow(integration.changes);
      const left = changes.some(({ behaviour }) => behaviour) ? "changed" : changes.length > 0 ? "cosmetic" : "identical";
      const verdict = isWhole ? integration.verdict : left;
      return { ...integration, verdict, changes, concerns: [], affectedBy: [], merged: void 0 };
    }),
    shared: narrow(shared)
  };
}
var text, saying, keyOf;
var init_edits = __esm({
  "src/diff/conflicts/edits.ts"() {
    "use strict";
    init_data();
    init_kinds();
    init_steps();
    text = (...values) => JSON.stringify(values);
    saying = ({ type, label, after, note, details }) => [
      type,
      label,
      after,
      note,
      details?.map(saying)
    ];
    keyOf = ({ owner, trail }, length = trail.length) => text(owner, trail.slice(0, length));
  }
});

// src/diff/conflicts/overlaps.ts
function touchOf(edit) {
  const type = typeOf(edit);
  return compact({ type, value: type === "renamed" ? edit.change.name : edit.details.at(-1)?.after });
}
function overlapOf(relation, edits) {
  const named = edits.theirs.trail.length > edits.ours.trail.length ? edits.theirs : edits.ours;
  const { change, integration } = named;
  const { kind, label, place } = change ?? { kind: "integration", label: `integration ${integration.code}` };
  const field = relation === "apart" ? [] : fieldOf(named);
  const sides = bySide((role) => touchOf(edits[role]));
  const behaviour = edits.ours.behaviour || edits.theirs.behaviour;
  return compact({ relation, behaviour, integration: integration?.code, kind, label, place, field, ...sides });
}
function finderIn(others) {
  const byKey = groupBy(others, (other) => keyOf(other));
  const around = ({ owner }, labels) => JSON.stringify([owner, labels]);
  const removed = groupBy(
    others.filter(({ change }) => change?.type === "removed" && change.place),
    (other) => around(other, [...other.change.place.inside, other.change.label])
  );
  return (edit) => {
    const { change, trail } = edit;
    const hasArrived = change?.place && (change.from || change.depth === 0) && change.type !== "removed";
    return [
      ...[...trail.keys(), trail.length].flatMap((length) => byKey.get(keyOf(edit, length)) ?? []),
      ...hasArrived && removed.get(around(edit, change.place.inside)) || []
    ];
  };
}
function overlapsOf(edits, ownEdits) {
  const [inOurs, inTheirs] = [finderIn(ownEdits.ours), finderIn(ownEdits.theirs)];
  const pairs = [
    ...ownEdits.ours.flatMap(
      (ours) => inTheirs(ours).slice(0, 1).map((theirs) => ({ ours, theirs }))
    ),
    ...ownEdits.theirs.flatMap(
      (theirs) => inOurs(theirs).filter((ours) => keyOf(ours) !== keyOf(theirs)).slice(0, 1).map((ours) => ({ ours, theirs }))
    )
  ];
  const unshared = new Set(ownEdits.ours);
  const same = edits.ours.filter((edit) => !unshared.has(edit) && edit.behaviour && !edit.change?.depth);
  return [
    ...pairs.map((pair) => overlapOf("collides", pair)),
    ...apart(ownEdits, new Set(pairs.flatMap(({ ours, theirs }) => [keyOf(ours, 1), keyOf(theirs, 1)]))),
    ...same.map((edit) => overlapOf("same", { ours: edit, theirs: edit }))
  ].sort((a, b) => Number(b.behaviour) - Number(a.behaviour));
}
function apart(ownEdits, colliding) {
  const units = bySide(
    (role) => groupBy(
      ownEdits[role].filter(({ behaviour, change }) => behaviour && change && change.kind !== "integration"),
      (edit) => keyOf(edit, 1)
    )
  );
  return [...units.ours].flatMap(([unit, ours]) => {
    const theirs = units.theirs.get(unit);
    if (!theirs || colliding.has(unit)) return [];
    const touchOfAll = (edits) => {
      const fields = new Set(edits.flatMap((edit) => fieldOf(edit).at(-1) ?? []));
      return compact({ type: edits[0].change.type, fields: [...fields] });
    };
    return {
      ...overlapOf("apart", { ours: ours[0], theirs: theirs[0] }),
      ours: touchOfAll(ours),
      theirs: touchOfAll(theirs)
    };
  });
}
var fieldOf;
var init_overlaps = __esm({
  "src/diff/conflicts/overlaps.ts"() {
    "use strict";
    init_data();
    init_edits();
    init_model();
    fieldOf = ({ details }) => details.map(({ label }) => label);
  }
});

// src/diff/conflicts/weigh.ts
function weighSides(base, sides, preferred) {
  const { ours, theirs } = sides;
  const changes = bySide((role) => sides[role] && diffExports(base, sides[role]));
  const edits = bySide((role) => sides[role] ? editsOf(changes[role], base?.flow, sides[role].flow) : []);
  if (!ours || !theirs) {
    const side = ours ? "theirs" : "ours";
    const advice2 = behavioural(edits[otherThan(side)]).length > 0 ? { action: "choose", because: "deleted" } : { action: "keep", side, because: ours ?? theirs ? "no-behaviour" : "alike" };
    return { changes, overlaps: [], advice: advice2 };
  }
  const between = diffExports(ours, theirs);
  const differences = editsOf(between, ours.flow, theirs.flow);
  if (!base) return { changes, between, overlaps: [], advice: withoutBase(between, differences) };
  const own = bySide((role) => notMadeBy(edits[role], edits[otherThan(role)]));
  const advice = withBase(changes, edits, own, behavioural(differences).length, preferred);
  return { changes, overlaps: overlapsOf(edits, own), advice };
}
function withBase(changes, edits, own, differences, preferred) {
  const [side] = [preferred, otherThan(preferred)].sort(
    (a, b) => effortOf(behavioural(own[b])) - effortOf(behavioural(own[a])) || own[b].length - own[a].length
  );
  const other = otherThan(side);
  const lost = narrowed(
    changes[other],
    differences === 0 ? own[other].filter(({ behaviour }) => !behaviour) : own[other]
  );
  const dropped = lost.integrations.length + lost.shared.length > 0 ? lost : void 0;
  if (differences === 0) return { action: "keep", side, because: "alike", dropped };
  if (behavioural(edits[other]).length === 0) return { action: "keep", side, because: "no-behaviour", dropped };
  if (behavioural(own[other]).length > 0) return { action: "redo", side, redo: lost };
  return differences <= behavioural(own[side]).length ? { action: "keep", side, because: "held", dropped } : { action: "redo", side, redo: narrowed(changes[other], edits[other]) };
}
function withoutBase(between, differences) {
  const types = new Set(behavioural(differences).map(typeOf));
  if (types.size === 0) return { action: "keep", side: "ours", because: "alike" };
  const side = ROLES.find((role) => types.size === 1 && types.has(role === "ours" ? "removed" : "added"));
  return side ? { action: "keep", side, because: "held" } : { action: "redo", side: "ours", redo: narrowed(between, differences) };
}
var behavioural, effortOf;
var init_weigh = __esm({
  "src/diff/conflicts/weigh.ts"() {
    "use strict";
    init_diff();
    init_edits();
    init_model();
    init_overlaps();
    behavioural = (edits) => edits.filter(({ behaviour }) => behaviour);
    effortOf = (edits) => edits.reduce((sum, { effort }) => sum + effort, 0);
  }
});

// src/git/command-line.ts
function quoted(word) {
  if (/^[\w./=-]+$/.test(word)) return word;
  return /["$`\\!%\u201c-\u201e]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
function commandLine(repository, words, paths = []) {
  const here = repository.pathOf(".") ?? "";
  const specs = paths.map((path) => import_node_path.posix.relative(`/${here}`, `/${path}`) || ".").map((path) => /[*?[\\]|^:/.test(path) ? `:(literal)${path}` : path);
  return ["git", ...words, ...specs.length > 0 ? ["--", ...specs] : []].map(quoted).join(" ");
}
var import_node_path;
var init_command_line = __esm({
  "src/git/command-line.ts"() {
    "use strict";
    import_node_path = require("node:path");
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

// elsewhere:src/git/revisions.ts
var findRevision, headSide, isShallow, mergeBase, resolveRevision;
var init_revisions = __esm({
  "elsewhere:src/git/revisions.ts"() {
    ({ findRevision, headSide, isShallow, mergeBase, resolveRevision } = require("./git.js")["src/git/revisions.ts"]());
  }
});

// src/git/operation.ts
function stoppedOperation(repository, unmerged) {
  const ours = findRevision(repository, "HEAD");
  const commit = (name) => findRevision(repository, name);
  const branch = repository.ask(["symbolic-ref", "--quiet", "--short", "HEAD"]) ?? "HEAD";
  const stopped = (operation, theirs, commits, finish) => ({
    operation,
    names: { ours: branch, theirs },
    commits: { ours, ...commits },
    finish
  });
  const merged = (theirs) => ({
    theirs,
    base: repository.ask(["merge-base", "HEAD", theirs])
  });
  const picked = (theirs) => ({ theirs, base: theirs && commit(`${theirs}^`) });
  const heads = mergeHeads(repository);
  const rebase = ["rebase-merge", "rebase-apply"].find((folder) => stateFile(repository, `${folder}/onto`));
  if (rebase) {
    const replayed = commit("REBASE_HEAD");
    const own = stateFile(repository, `${rebase}/head-name`)?.match(/^refs\/heads\/(.+)/)?.[1];
    const theirs = own ?? (replayed ? describe(repository, replayed) : "your commit");
    return {
      ...stopped("rebase", theirs, heads[0] ? merged(heads[0]) : picked(replayed), ["rebase", "--continue"]),
      names: { ours: nameOf2(repository, stateFile(repository, `${rebase}/onto`), theirs), theirs }
    };
  }
  if (heads[0]) return stopped("merge", nameOf2(repository, heads.at(-1), branch), merged(heads.at(-1)), ["commit"]);
  const [cherry, reverted] = [commit("CHERRY_PICK_HEAD"), commit("REVERT_HEAD")];
  if (cherry)
    return stopped("cherry-pick", nameOf2(repository, cherry, branch), picked(cherry), ["cherry-pick", "--continue"]);
  if (reverted) {
    const commits = { base: reverted, theirs: commit(`${reverted}^`) };
    return stopped("revert", `the revert of ${describe(repository, reverted)}`, commits, ["revert", "--continue"]);
  }
  if (stateFile(repository, "rebase-apply/applying") !== void 0)
    return stopped("am", "the patch", {}, ["am", "--continue"]);
  const holdsTheirs = (candidate) => isSourceOfTheirs(repository, candidate, unmerged);
  const squashed = /^commit ([\da-f]+)$/m.exec(stateFile(repository, "SQUASH_MSG") ?? "")?.[1];
  if (squashed && holdsTheirs(squashed))
    return stopped("merge", nameOf2(repository, squashed, branch), merged(squashed), ["commit"]);
  const stashes = repository.ask(["rev-list", "--walk-reflogs", `--max-count=${MOST_STASHES}`, "refs/stash", "--"]);
  const position = (stashes ? stashes.split("\n") : []).findIndex(holdsTheirs);
  const stash = `stash@{${position}}`;
  if (position >= 0) return stopped("stash", stash, picked(commit(stash)), ["stash", "drop", stash]);
  return stopped("unknown", "the incoming change", {});
}
function isSourceOfTheirs(repository, commit, unmerged) {
  const ids = new Map(listFiles(repository, { kind: "revision", revision: commit }).map(({ path, id }) => [path, id]));
  const present = new Set(ids.values());
  return [...groupBy(unmerged, ({ path }) => path)].every(([path, versions]) => {
    const theirs = versions.find(({ stage }) => stage === 3);
    return theirs ? present.has(theirs.id) : !ids.has(path);
  });
}
function describe(repository, commit) {
  return shorten(repository.ask(["log", "-1", "--no-show-signature", "--format=%h %s", commit, "--"]) ?? commit, 50);
}
function nameOf2(repository, commit, taken) {
  const listed = repository.ask([
    "for-each-ref",
    `--points-at=${commit}`,
    "--format=%(refname:short)",
    "refs/heads",
    "refs/remotes",
    "refs/tags"
  ]);
  const names = (listed ? listed.split("\n") : []).filter((name) => name !== taken && !name.endsWith("/HEAD"));
  const message = stateFile(repository, "MERGE_MSG") ?? "";
  return names.find((name) => message.includes(`'${name}'`)) ?? names[0] ?? describe(repository, commit);
}
var MOST_STASHES;
var init_operation = __esm({
  "src/git/operation.ts"() {
    "use strict";
    init_data();
    init_text();
    init_listing();
    init_merging();
    init_revisions();
    MOST_STASHES = 20;
  }
});

// elsewhere:src/git/repository.ts
var RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks;
var init_repository = __esm({
  "elsewhere:src/git/repository.ts"() {
    ({ RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks } = require("./git.js")["src/git/repository.ts"]());
  }
});

// elsewhere:src/workspace/selection.ts
var Selection, isGlob, selectionIn, withForwardSlashes;
var init_selection = __esm({
  "elsewhere:src/workspace/selection.ts"() {
    ({ Selection, isGlob, selectionIn, withForwardSlashes } = require("./git.js")["src/workspace/selection.ts"]());
  }
});

// elsewhere:src/workspace/sidecars/naming.ts
var currentSidecar, exportOf, sidecarLocation, sidecarOf, sidecarText;
var init_naming = __esm({
  "elsewhere:src/workspace/sidecars/naming.ts"() {
    ({ currentSidecar, exportOf, sidecarLocation, sidecarOf, sidecarText } = require("./git.js")["src/workspace/sidecars/naming.ts"]());
  }
});

// elsewhere:src/diff/file-names.ts
var familyOf, isDeployment;
var init_file_names = __esm({
  "elsewhere:src/diff/file-names.ts"() {
    ({ familyOf, isDeployment } = require("./diff.js")["src/diff/file-names.ts"]());
  }
});

// src/workspace/conflicts/settle.ts
function pathsOf({ path, files }) {
  return path ? [path] : [...new Set(files.map((file) => file.path.split("/")[0]))];
}
function trueNameOf({ path, name }) {
  return familyOf(path) === familyOf(name) ? inFolder(folderOf(path), baseName(name)) : path;
}
function commandsFor(repository, { commits }, versions, role) {
  const git = (words, paths) => paths.length > 0 ? [commandLine(repository, words, paths)] : [];
  const [kept, other] = [versions[role], versions[otherThan(role)]];
  const own = kept ? pathsOf(kept) : [];
  const all = [...versions.paths.filter(Boolean), ...other ? pathsOf(other) : []];
  const isFolder = [kept, other, versions.base].some((version) => version?.isFolder);
  const remove = (paths) => git(["rm", isFolder ? "-rfq" : "-fq"], [...new Set(paths)]);
  const removal = remove(all.filter((path) => !own.includes(path)));
  const target = kept && (kept.path || ".");
  const renaming = kept && trueNameOf(kept) !== kept.path ? git(["mv"], [kept.path, trueNameOf(kept)]) : [];
  const stage = [...git(["add"], own), ...removal, ...renaming];
  if (!kept?.isUnmerged) return { take: [], stage, target };
  const commit = commits[role]?.slice(0, SHORT_ID);
  const take = kept.isFolder && commit ? [...git(["rm", "-rfq", "--ignore-unmatch"], own), ...git(["checkout", commit], own)] : git(["checkout", `--${role}`], own);
  return { take, stage, target };
}
var SHORT_ID;
var init_settle = __esm({
  "src/workspace/conflicts/settle.ts"() {
    "use strict";
    init_entries();
    init_model();
    init_file_names();
    init_command_line();
    SHORT_ID = 12;
  }
});

// elsewhere:src/diff/file-pairs.ts
var diffFiles;
var init_file_pairs = __esm({
  "elsewhere:src/diff/file-pairs.ts"() {
    ({ diffFiles } = require("./diff.js")["src/diff/file-pairs.ts"]());
  }
});

// elsewhere:src/git/parameter-files.ts
var isParameterFileAt, parameterFilesAmong;
var init_parameter_files = __esm({
  "elsewhere:src/git/parameter-files.ts"() {
    ({ isParameterFileAt, parameterFilesAmong } = require("./git.js")["src/git/parameter-files.ts"]());
  }
});

// elsewhere:src/workspace/export-ref.ts
var UNMERGED, diskRef, listedRefs, refusingUnmerged, unreadableRef, withReasons;
var init_export_ref = __esm({
  "elsewhere:src/workspace/export-ref.ts"() {
    ({ UNMERGED, diskRef, listedRefs, refusingUnmerged, unreadableRef, withReasons } = require("./git.js")["src/workspace/export-ref.ts"]());
  }
});

// elsewhere:src/workspace/listed-exports.ts
var asExport, entryName, takeInventory;
var init_listed_exports = __esm({
  "elsewhere:src/workspace/listed-exports.ts"() {
    ({ asExport, entryName, takeInventory } = require("./git.js")["src/workspace/listed-exports.ts"]());
  }
});

// src/workspace/conflicts/versions.ts
function readable(versions) {
  return versions.flatMap(({ path, read }) => {
    const model = read();
    return model instanceof InputError ? [] : { path, model };
  });
}
var STAGES, VersionFinder;
var init_versions = __esm({
  "src/workspace/conflicts/versions.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_model();
    init_file_names();
    init_file_pairs();
    init_listing();
    init_parameter_files();
    init_export_ref();
    init_listed_exports();
    STAGES = { base: 1, ours: 2, theirs: 3 };
    VersionFinder = class {
      constructor(repository, { commits }, unmerged) {
        this.repository = repository;
        this.stages = groupBy(unmerged, ({ path }) => path);
        const exportsOf = (origin) => once(() => {
          const revision = commits[origin];
          const files = revision ? listFiles(repository, { kind: "revision", revision }) : listStage(repository, STAGES[origin]);
          return new Map(takeInventory(files).exports.map((found) => [found.path, found]));
        });
        this.exports = { base: exportsOf("base"), ...bySide(exportsOf) };
      }
      repository;
      stages;
      exports;
      all() {
        const texts = parameterFilesAmong(this.repository, [...this.stages.values()].flat());
        const found = takeInventory(listFiles(this.repository, { kind: "index" })).exports.filter(({ files }) => files.some(({ unmerged }) => unmerged)).filter(({ path }) => !this.stages.get(path)?.every((version) => texts.has(version))).map((listed) => {
          const at = (origin) => this.versionOf(listed, origin);
          return { paths: [listed.path], base: at("base"), ...bySide(at) };
        });
        const absorbed = /* @__PURE__ */ new Set();
        for (const versions of found.filter(({ base }) => base)) {
          for (const role of ROLES.filter((each) => !versions[each])) {
            const successor = versions[role] = this.successorOf(versions.base, role);
            const entry = found.find((other) => !other.base && other[role] && other.paths[0] === successor?.path);
            if (!entry) continue;
            absorbed.add(entry);
            versions[role] = entry[role];
            if (!versions.paths.includes(successor.path)) versions.paths.push(successor.path);
          }
        }
        return found.filter((versions) => !absorbed.has(versions)).map((versions) => ({ ...versions, base: versions.base ?? this.predecessorOf(versions) }));
      }
      /** A folder comes from its commit, because in the index its other files hold both sides' changes. */
      versionOf({ path, isFolder }, origin) {
        const there = this.exports[origin]();
        if (isFolder) return there.has(path) ? this.version(there.get(path), true) : void 0;
        const file = this.stages.get(path).find(({ stage }) => stage === STAGES[origin]);
        if (!file) return void 0;
        const name = there.has(path) ? path : [...there.values()].find(({ files }) => files[0]?.id === file.id)?.path;
        return this.version(asExport(file), true, name);
      }
      version(listed, isUnmerged, name = listed.path) {
        const read = once(() => {
          try {
            const [ref] = listedRefs(this.repository, [listed]);
            return ref ? ref.read() : new InputError("is a text parameter file, not an OIC export.");
          } catch (error) {
            if (error instanceof InputError) return error;
            throw error;
          }
        });
        return { ...listed, name, isUnmerged, read };
      }
      /** The export that a side added in place of the one that it deleted. */
      successorOf(base, role) {
        const added = [...this.exports[role]().values()].filter(({ path }) => !this.exports.base().has(path)).map((listed) => this.version(listed, false));
        const successor = diffFiles(readable([base]), readable(added)).find(
          ({ oldFile, newFile }) => oldFile === base.path && newFile
        );
        return added.find(({ path }) => path === successor?.newFile);
      }
      /** Where both sides added the same new version, the earlier one that they started from. */
      predecessorOf({ ours, theirs }) {
        if (!ours || !theirs) return void 0;
        const candidates = [...this.exports.base().values()].filter(({ path }) => familyOf(path) === familyOf(ours.path) || !this.exports.ours().has(path)).map((listed) => this.version(listed, false));
        const [first, second] = [ours, theirs].map(
          (side) => diffFiles([], readable([side]), () => readable(candidates))[0]?.oldFile
        );
        return first === second ? candidates.find(({ path }) => path === first) : void 0;
      }
    };
  }
});

// src/workspace/conflicts/find.ts
var find_exports = {};
__export(find_exports, {
  findConflicts: () => findConflicts
});
function findConflicts(paths, cwd) {
  const repository = openRepository(cwd);
  const unmerged = listUnmerged(repository);
  const stopped = stoppedOperation(repository, unmerged);
  const all = unmerged.length > 0 ? new VersionFinder(repository, stopped, unmerged).all() : [];
  const chosen = new Set(paths.length > 0 ? paths.flatMap((path) => namedBy(repository, path, all)) : all);
  const shown = all.filter((versions) => chosen.has(versions));
  const isShown = (file) => shown.some(({ paths: own }) => own.some((path) => file === path || isInside(file, path)));
  const isSidecar = ({ path }) => path.endsWith(SIDECAR_SUFFIX);
  const hasSidecars = listFiles(repository, { kind: "index" }).some(isSidecar);
  const finish = [
    ...hasSidecars ? ["iarlint sync --staged --changed"] : [],
    ...stopped.finish ? [commandLine(repository, stopped.finish)] : []
  ];
  return {
    operation: unmerged.length > 0 ? stopped.operation : "unknown",
    names: stopped.names,
    conflicts: shown.map((versions) => conflictOf(repository, stopped, versions)),
    otherFiles: [
      ...new Set(unmerged.filter((file) => !isSidecar(file) && !isShown(file.path)).map(({ path }) => path))
    ],
    finish: unmerged.length > 0 ? finish : []
  };
}
function namedBy(repository, given, all) {
  const selection = selectionIn(repository, [exportOf(given) ?? given]);
  const found = all.filter(({ base, ours, theirs }) => {
    const exports2 = [base, ours, theirs].flatMap(
      (version) => version ? [version, { ...version, path: version.name }] : []
    );
    return selection.choose({ exports: exports2, others: [] }).length > 0;
  });
  if (found.length > 0 || (0, import_node_fs.existsSync)((0, import_node_path2.resolve)(repository.cwd, given))) return found;
  throw new UserError(`${given} matches no unmerged export. Check it with "git status".`);
}
function modelOf(version) {
  const model = version?.read();
  return model instanceof InputError ? void 0 : model;
}
function conflictOf(repository, stopped, versions) {
  const nameOf3 = (version) => version && (version.name || ".");
  const unreadable = ["base", ...ROLES].flatMap((side) => {
    const model = versions[side]?.read();
    return model instanceof InputError ? { side, reason: model.reason } : [];
  });
  const [base, models] = [modelOf(versions.base), bySide((role) => modelOf(versions[role]))];
  const preferred = stopped.operation === "merge" ? "theirs" : "ours";
  const weighed = unreadable.some(({ side }) => side !== "base") ? {
    changes: bySide((role) => models[role] && diffExports(base, models[role])),
    overlaps: [],
    advice: { action: "choose", because: "unreadable" }
  } : weighSides(base, models, preferred);
  const baseFile = nameOf3(versions.base);
  const sideOf = (role) => {
    const file = nameOf3(versions[role]);
    const changes = versions.base && !base ? void 0 : weighed.changes[role];
    return {
      state: !file ? "deleted" : !baseFile ? "added" : file === baseFile ? "changed" : "renamed",
      file,
      changes: changes && { oldFile: baseFile, newFile: file, ...changes },
      ...commandsFor(repository, stopped, versions, role)
    };
  };
  const between = weighed.between && {
    oldFile: nameOf3(versions.ours),
    newFile: nameOf3(versions.theirs),
    ...weighed.between
  };
  return {
    file: versions.paths[0] || ".",
    baseFile,
    isFolder: ROLES.some((role) => versions[role]?.isFolder),
    unreadable,
    ...bySide(sideOf),
    between,
    overlaps: weighed.overlaps,
    advice: weighed.advice
  };
}
var import_node_fs, import_node_path2;
var init_find = __esm({
  "src/workspace/conflicts/find.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    init_entries();
    init_roots();
    init_errors();
    init_model();
    init_weigh();
    init_diff();
    init_command_line();
    init_listing();
    init_operation();
    init_repository();
    init_selection();
    init_naming();
    init_settle();
    init_versions();
  }
});

// conflicts
module.exports = { "src/report/conflicts/html.ts": () => (init_html2(), __toCommonJS(html_exports)), "src/report/conflicts/json.ts": () => (init_json2(), __toCommonJS(json_exports)), "src/report/conflicts/markdown.ts": () => (init_markdown2(), __toCommonJS(markdown_exports)), "src/report/conflicts/text.ts": () => (init_text3(), __toCommonJS(text_exports)), "src/workspace/conflicts/find.ts": () => (init_find(), __toCommonJS(find_exports)) };
