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

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./base.js")["src/base/digest.ts"]());
  }
});

// src/report/handbook/page-names.ts
function pageName(kind, name, ...identity) {
  const slug = (name.toLowerCase().match(/[a-z\d]+/g) ?? []).join("-").slice(0, LONGEST_SLUG);
  return `${[kind, slug, digest(JSON.stringify([kind, name, ...identity]), 12)].filter(Boolean).join("-")}.html`;
}
function signatureOf(name) {
  return `<!-- ${name}: written by "iarlint docs", which replaces or removes it. -->`;
}
function stepId(path) {
  let id = "";
  for (let at = 2; LISTS.has(String(path[at])) && typeof path[at + 1] === "number"; at += 2) {
    id += `${LISTS.get(String(path[at]))}${path[at + 1]}`;
  }
  return id ? `step-${id}` : void 0;
}
var INDEX, LONGEST_SLUG, LISTS;
var init_page_names = __esm({
  "src/report/handbook/page-names.ts"() {
    "use strict";
    init_digest();
    INDEX = "index.html";
    LONGEST_SLUG = 48;
    LISTS = /* @__PURE__ */ new Map([
      ["steps", "s"],
      ["branches", "b"],
      ["on-fault", "f"],
      ["unused", "u"]
    ]);
  }
});

// elsewhere:src/disk/inspect.ts
var headOfFile, kindOfTarget, kindOnDisk;
var init_inspect = __esm({
  "elsewhere:src/disk/inspect.ts"() {
    ({ headOfFile, kindOfTarget, kindOnDisk } = require("./git.js")["src/disk/inspect.ts"]());
  }
});

// elsewhere:src/disk/write-file.ts
var whenReleased, writeFileAtomically;
var init_write_file = __esm({
  "elsewhere:src/disk/write-file.ts"() {
    ({ whenReleased, writeFileAtomically } = require("./main.js")["src/disk/write-file.ts"]());
  }
});

// src/disk/handbook-folder.ts
var import_node_fs, import_node_path, HEAD_BYTES, HandbookFolder;
var init_handbook_folder = __esm({
  "src/disk/handbook-folder.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_errors();
    init_page_names();
    init_inspect();
    init_write_file();
    HEAD_BYTES = 512;
    HandbookFolder = class {
      /** Refuses, before anything is written, where a page would take the place of someone else's file. */
      constructor(folder, names) {
        this.folder = folder;
        this.names = names;
        if (naming(folder, () => (0, import_node_fs.statSync)(folder, { throwIfNoEntry: false }))?.isDirectory() === false) {
          throw new InputError("is a file, and the handbook needs a folder. Choose another name.", folder);
        }
        for (const name of names) {
          if (this.ownerOf(name) !== "other") continue;
          const reason = 'was not written by "iarlint docs", so nothing was changed. Move it, or choose another folder.';
          throw new InputError(reason, (0, import_node_path.join)(folder, name));
        }
      }
      folder;
      names;
      /** A page that has not changed is left alone, so that tools which copy by date have little to do. */
      write({ name, html }) {
        const path = (0, import_node_path.join)(this.folder, name);
        naming(this.folder, () => (0, import_node_fs.mkdirSync)(this.folder, { recursive: true }));
        if (this.ownerOf(name) === "none" || naming(path, () => (0, import_node_fs.readFileSync)(path, "utf8")) !== html)
          writeFileAtomically(path, html);
      }
      /** Removes the pages of what is gone, and gives their number. */
      removeStale() {
        const wanted = new Set(this.names);
        const stale = naming(this.folder, () => (0, import_node_fs.readdirSync)(this.folder)).filter(
          (name) => name.endsWith(".html") && !wanted.has(name) && this.ownerOf(name) === "iarlint"
        );
        for (const path of stale.map((name) => (0, import_node_path.join)(this.folder, name)))
          naming(path, () => whenReleased(path, () => (0, import_node_fs.rmSync)(path)));
        return stale.length;
      }
      /** A link is never ours, whatever it leads to. */
      ownerOf(name) {
        const path = (0, import_node_path.join)(this.folder, name);
        return naming(path, () => {
          const status = (0, import_node_fs.lstatSync)(path, { throwIfNoEntry: false });
          if (!status?.isFile()) return status ? "other" : "none";
          return headOfFile(path, HEAD_BYTES).includes(signatureOf(name)) ? "iarlint" : "other";
        });
      }
    };
  }
});

// elsewhere:src/git/repository.ts
var RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks;
var init_repository = __esm({
  "elsewhere:src/git/repository.ts"() {
    ({ RefusedRepositoryError, Repository, findRepository, openRepository, openTrustedRepository, withoutLinks } = require("./git.js")["src/git/repository.ts"]());
  }
});

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/estate/estate.ts
var Estate, KINDS, indexExports, isBuiltIn, isProvided;
var init_estate = __esm({
  "elsewhere:src/estate/estate.ts"() {
    ({ Estate, KINDS, indexExports, isBuiltIn, isProvided } = require("./estate.js")["src/estate/estate.ts"]());
  }
});

// elsewhere:src/report/uses/wording.ts
var HEADINGS, gapsOf, inProject, mannerOf, stepOf, titleOf;
var init_wording = __esm({
  "elsewhere:src/report/uses/wording.ts"() {
    ({ HEADINGS, gapsOf, inProject, mannerOf, stepOf, titleOf } = require("./estate.js")["src/report/uses/wording.ts"]());
  }
});

// elsewhere:src/report/escape.ts
var escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands;
var init_escape = __esm({
  "elsewhere:src/report/escape.ts"() {
    ({ escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText, withoutRunnerCommands } = require("./diff.js")["src/report/escape.ts"]());
  }
});

// src/report/handbook/markup.ts
function htmlOf(content) {
  if (Array.isArray(content)) return content.map(htmlOf).join("");
  return typeof content === "string" ? escapeHtml(content) : content ? content.html : "";
}
function element(tag, attributes, ...content) {
  const written = Object.entries(attributes).map(
    ([name, value]) => value === void 0 ? "" : ` ${name}="${escapeHtml(String(value))}"`
  );
  return { html: `<${tag}${written.join("")}>${htmlOf(content)}</${tag}>` };
}
function joined(items, separator = ", ") {
  return items.filter(Boolean).map((item, index) => index > 0 ? [separator, item] : item);
}
function table(columns, given, { name = "", keepsEmpty = false } = {}) {
  if (given.length === 0) return void 0;
  const rows = given.map((row) => Array.isArray(row) ? { cells: row } : row);
  const kept = [...columns.keys()].filter(
    (index) => keepsEmpty || rows.some(({ cells }) => htmlOf(cells[index]) !== "")
  );
  const head = element(
    "thead",
    {},
    element(
      "tr",
      {},
      kept.map((index) => element("th", { scope: "col" }, columns[index]))
    )
  );
  const body = rows.map(({ cells, attributes = {} }) => [
    element(
      "tr",
      attributes,
      kept.map((index) => element("td", {}, cells[index]))
    ),
    "\n"
  ]);
  return element("div", { class: `table ${name}`.trimEnd() }, element("table", {}, head, element("tbody", {}, body)));
}
function facts(entries) {
  const given = entries.filter(([, value]) => htmlOf(value) !== "");
  return given.length > 0 && element(
    "dl",
    {},
    given.map(([name, value]) => [element("dt", {}, name), element("dd", {}, value)])
  );
}
var code, note, link, lines;
var init_markup = __esm({
  "src/report/handbook/markup.ts"() {
    "use strict";
    init_escape();
    code = (text) => text && element("code", {}, text);
    note = (...content) => element("p", { class: "note" }, content);
    link = (href, content) => href ? element("a", { href }, content) : content;
    lines = (items) => joined(items, { html: "<br>" });
  }
});

// src/report/handbook/book.ts
function stepsHtml(usages, page = "") {
  const byStep = groupBy(usages, ({ path }) => stepId(path));
  return lines(
    [...byStep].map(([id, own]) => {
      const manners = [...new Set(own.map((usage) => mannerOf(usage, usage.version)))].filter(Boolean);
      const step = link(id && `${page}#${id}`, stepOf(own[0]));
      return joined([step, manners.length > 0 && element("span", { class: "note" }, manners.join(", "))], " ");
    })
  );
}
var Book;
var init_book = __esm({
  "src/report/handbook/book.ts"() {
    "use strict";
    init_data();
    init_estate();
    init_wording();
    init_markup();
    init_page_names();
    Book = class {
      constructor(estate) {
        this.estate = estate;
        this.members = estate.things.flatMap(({ members }) => members.filter((member) => estate.current.has(member)));
        const withoutIntegration = estate.exports.filter(({ summary }) => summary.integrations.length === 0);
        this.files = new Set([...this.members, ...withoutIntegration].map(({ file }) => file));
        this.parts = estate.things.flatMap((thing) => {
          if (thing.kind === "integration" || isBuiltIn(thing)) return [];
          const current = thing.copies.filter(({ file }) => this.files.has(file));
          const isUsed = this.usesOf(thing).length > 0;
          const copies = current.length > 0 || !isUsed ? current : thing.copies;
          const [commonest] = [...groupBy(copies, ({ content }) => content).values()].sort((a, b) => b.length - a.length);
          return isUsed || copies.length > 0 ? { thing, copies, shown: commonest?.[0] } : [];
        });
        this.withPage = new Set(this.parts.map(({ thing }) => thing));
      }
      estate;
      /** The current integrations, by code and then by version. */
      members;
      parts;
      /** The exports that hold a current integration, or none at all. */
      files;
      withPage;
      /** The newest version's page keeps its name when a newer one comes. */
      pageOfMember(member) {
        const isNewest = this.estate.versionsOf(member).at(-1) === member;
        return pageName("integration", member.code, member.project, isNewest ? void 0 : member.version ?? "");
      }
      pageOfPart(thing) {
        return this.withPage.has(thing) ? pageName(thing.kind, thing.name, thing.project) : void 0;
      }
      /** The page of what a use refers to. */
      pageOfTarget(usage) {
        const [target, callee] = [this.estate.targetOf(usage), this.estate.calleeOf(usage)];
        return callee ? this.pageOfMember(callee) : target && this.pageOfPart(target);
      }
      usesOf({ uses }) {
        return uses.filter(({ user }) => this.estate.current.has(user));
      }
      /** Who uses a thing, with a link to each step, and who may. */
      usersHtml(uses, thing, none) {
        const rowsOf2 = (own) => [...groupBy(own, ({ user }) => user)].map(([user, its]) => [
          [
            link(this.pageOfMember(user), titleOf(user.code, user.version)),
            user.project !== thing.project && inProject(user.project)
          ],
          user.name,
          stepsHtml(
            its.map(({ usage }) => usage),
            this.pageOfMember(user)
          )
        ]);
        const columns = ["Integration", "Name", "Steps"];
        const possible = table(columns, rowsOf2(this.usesOf({ uses: this.estate.mayUse(thing) })));
        return [
          table(columns, rowsOf2(uses)) ?? note(none),
          possible && [element("h3", {}, "May use it, by a name that is known only at run time"), possible]
        ];
      }
    };
  }
});

// elsewhere:src/secrets/without-digests.ts
var digestRemover, flowToShare, withoutDigests;
var init_without_digests = __esm({
  "elsewhere:src/secrets/without-digests.ts"() {
    ({ digestRemover, flowToShare, withoutDigests } = require("./analysis.js")["src/secrets/without-digests.ts"]());
  }
});

// elsewhere:src/estate/parts.ts
var contentOf, exactContentOf, partIn, sharedPartsOf;
var init_parts = __esm({
  "elsewhere:src/estate/parts.ts"() {
    ({ contentOf, exactContentOf, partIn, sharedPartsOf } = require("./estate.js")["src/estate/parts.ts"]());
  }
});

// elsewhere:src/secrets/marker.ts
var MARKER, secretMarker, secretsIn;
var init_marker = __esm({
  "elsewhere:src/secrets/marker.ts"() {
    ({ MARKER, secretMarker, secretsIn } = require("./reader.js")["src/secrets/marker.ts"]());
  }
});

// src/report/handbook/copies.ts
function maskedLike(lookup, others) {
  const telling = others.flatMap(({ rows = [] }) => rows).filter((row) => Object.values(row).some(isMasked));
  if (telling.length === 0) return lookup;
  const markers = new Set(telling.flatMap((row) => Object.values(row).flatMap(secretsIn)));
  const masked = (row) => {
    const twins = telling.filter(
      (other) => Object.entries(row).every(
        ([column, cell]) => isMasked(cell) || isMasked(valueAt(other, [column])) || cell === valueAt(other, [column])
      )
    );
    const isSecret = (column, cell) => !isMasked(cell) && (markers.has(secretMarker(cell)) || twins.some((twin) => isMasked(valueAt(twin, [column]))));
    return record(
      Object.entries(row).map(([column, cell]) => [column, isSecret(column, cell) ? secretMarker(cell) : cell])
    );
  };
  return { ...lookup, rows: lookup.rows?.map(masked) };
}
function shownPartOf({ thing, shown }, flow, open) {
  const own = partIn(flow, shown);
  const isAlike = ({ content }) => content === shown.content;
  if (own.kind !== "lookup") return { part: withoutDigests(own, [flow]), isSame: isAlike };
  const forms = groupBy(
    thing.copies.filter((copy) => !isAlike(copy)),
    ({ content }) => content
  );
  const others = [...forms].map(([content, [copy]]) => ({ content, part: detached(partIn(open(copy.file), copy)) }));
  const equal = new Set(
    others.filter(({ part }) => exactContentOf(part) === exactContentOf(own)).map(({ content }) => content)
  );
  const data = maskedLike(
    own.data,
    others.map(({ part }) => part.data)
  );
  return { part: withoutDigests({ ...own, data }, [flow]), isSame: (copy) => isAlike(copy) || equal.has(copy.content) };
}
var isMasked;
var init_copies = __esm({
  "src/report/handbook/copies.ts"() {
    "use strict";
    init_data();
    init_parts();
    init_marker();
    init_without_digests();
    isMasked = (cell) => typeof cell === "string" && secretsIn(cell).length > 0;
  }
});

// elsewhere:src/analysis/control-flow.ts
var ControlFlow, endsItsPath, triggersOf;
var init_control_flow = __esm({
  "elsewhere:src/analysis/control-flow.ts"() {
    ({ ControlFlow, endsItsPath, triggersOf } = require("./analysis.js")["src/analysis/control-flow.ts"]());
  }
});

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// elsewhere:src/estate/uses.ts
var countUsers, whoUses;
var init_uses = __esm({
  "elsewhere:src/estate/uses.ts"() {
    ({ countUsers, whoUses } = require("./estate.js")["src/estate/uses.ts"]());
  }
});

// src/report/handbook/layers.ts
function components(edges) {
  const neighbours = groupBy(
    edges.flatMap(
      ([from, to]) => [
        [from, to],
        [to, from]
      ]
    ),
    ([node]) => node
  );
  const firstOf = /* @__PURE__ */ new Map();
  for (const first of neighbours.keys()) {
    if (firstOf.has(first)) continue;
    const reached = /* @__PURE__ */ new Set([first]);
    for (const node of reached) {
      firstOf.set(node, first);
      for (const [, next] of neighbours.get(node)) reached.add(next);
    }
  }
  return [...groupBy(edges, ([from]) => firstOf.get(from)).values()];
}
function inCallOrder(edges) {
  const outgoing = groupBy(edges, ([from]) => from);
  const called = new Set(edges.map(([, to]) => to));
  const [seen, finished] = [/* @__PURE__ */ new Set(), []];
  const visit = (node) => {
    if (seen.has(node)) return;
    seen.add(node);
    for (const [, to] of outgoing.get(node)?.toReversed() ?? []) visit(to);
    finished.push(node);
  };
  const starts = [...outgoing.keys()];
  [...starts.filter((node) => !called.has(node)).reverse(), ...starts].forEach(visit);
  return finished.reverse();
}
function layOut(edges) {
  const order = inCallOrder(edges);
  const rank = new Map(order.map((node, index) => [node, index]));
  const forward = edges.map(([from, to]) => rank.get(from) <= rank.get(to) ? [from, to] : [to, from]);
  const incoming = groupBy(
    forward.filter(([from, to]) => from !== to),
    ([, to]) => to
  );
  const slots = /* @__PURE__ */ new Map();
  for (const node of order) {
    const column = Math.max(0, ...(incoming.get(node) ?? []).map(([from]) => slots.get(from).column + 1));
    slots.set(node, { node, column, row: 0 });
  }
  const routes = forward.map(([from, to], index) => {
    const [start, end] = [slots.get(from), slots.get(to)];
    const passes = Array.from({ length: Math.max(0, end.column - start.column - 1) }, (_, step) => ({
      column: start.column + step + 1,
      row: 0
    }));
    return { slots: from === to ? [start] : [start, ...passes, end], isBack: edges[index][0] !== from };
  });
  const links = routes.flatMap(
    (route) => route.slots.slice(1).map((slot, index) => ({ slot, before: route.slots[index] }))
  );
  const linksTo = groupBy(links, ({ slot }) => slot);
  const wantedRow = (slot) => {
    const rows = (linksTo.get(slot) ?? []).map(({ before }) => before.row);
    return rows.length > 0 ? rows.reduce((sum, row) => sum + row) / rows.length : 0;
  };
  const byColumn = groupBy(/* @__PURE__ */ new Set([...slots.values(), ...links.map(({ slot }) => slot)]), ({ column }) => column);
  const columns = Array.from({ length: byColumn.size }, (_, column) => {
    let free = 0;
    const sorted = byColumn.get(column).sort((a, b) => wantedRow(a) - wantedRow(b));
    for (const slot of sorted) free = (slot.row = Math.max(free, wantedRow(slot))) + 1;
    return sorted;
  });
  return { columns, routes };
}
var init_layers = __esm({
  "src/report/handbook/layers.ts"() {
    "use strict";
    init_data();
  }
});

// src/report/handbook/call-map.ts
function edgesOf(book) {
  const { estate } = book;
  const boxes = /* @__PURE__ */ new Map();
  const boxOf = (key, box) => boxes.get(key) ?? boxes.set(key, box).get(key);
  const memberBox = (member) => {
    const isAlone = estate.versionsOf(member).every((other) => other === member || !estate.current.has(other));
    return boxOf(member, {
      label: titleOf(member.code, isAlone ? void 0 : member.version),
      page: book.pageOfMember(member)
    });
  };
  const edges = book.members.flatMap((member) => {
    const own = member.uses.flatMap((usage) => {
      const [target, callee] = [estate.targetOf(usage), estate.calleeOf(usage)];
      if (!target || isBuiltIn(target) || target.kind !== "integration" && target.kind !== "event") return [];
      const box = callee ? memberBox(callee) : boxOf(target, { label: target.name, page: book.pageOfPart(target), isEvent: target.kind === "event" });
      return [usage.role === "subscribe" ? [box, memberBox(member)] : [memberBox(member), box]];
    });
    return own.filter(([from, to], index) => own.findIndex((edge) => edge[0] === from && edge[1] === to) === index);
  });
  return [...groupBy(edges, ([, to]) => to)].flatMap(([to, own]) => {
    if (own.length <= MOST_ARROWS) return own;
    return [
      [{ label: `${own.length} integrations`, page: to.page && `${to.page}#${to.isEvent ? "users" : "callers"}` }, to]
    ];
  });
}
function drawn({ columns, routes }) {
  const textOf = (box) => shorten(box.label, LONGEST_LABEL);
  const widths = columns.map(
    (slots2) => Math.ceil(slots2.reduce((most, { node }) => Math.max(most, node ? textOf(node).length : 0), 0) * CHARACTER) + PADDING
  );
  const lefts = widths.map((_, column) => widths.slice(0, column).reduce((sum, width2) => sum + width2 + GAP, 1));
  const left = ({ column }) => lefts[column];
  const right = (slot) => left(slot) + widths[slot.column];
  const middle = ({ row }) => Math.round(MARGIN + row * ROW + HEIGHT / 2);
  const head = (x, y, direction) => element("polygon", { points: `${x},${y} ${x - direction * HEAD},${y - 4} ${x - direction * HEAD},${y + 4}` });
  const arrows = routes.map(({ slots: slots2, isBack }) => {
    const [first, last] = [slots2[0], slots2.at(-1)];
    if (slots2.length === 1) {
      const [x, y2] = [right(first), middle(first)];
      return [element("path", { d: `M${x},${y2 - 8} c28,-12 28,22 0,16` }), head(x, y2 + 8, -1)];
    }
    const y = (slot) => middle(slot) + (isBack ? 8 : 0);
    const curves = slots2.slice(1).map((slot, index) => {
      const bend = left(slot) - GAP / 2;
      return `C${bend},${y(slots2[index])} ${bend},${y(slot)} ${left(slot) - HEAD},${y(slot)} H${slot.node ? left(slot) : right(slot)}`;
    });
    return [
      element("path", { d: `M${right(first)},${y(first)} ${curves.join(" ")}` }),
      isBack ? head(right(first), y(first), -1) : head(left(last), y(last), 1)
    ];
  });
  const slots = columns.flat();
  const boxes = slots.map((slot) => {
    const { node, column } = slot;
    return node && element(
      node.page ? "a" : "g",
      node.page ? { href: node.page } : { class: "absent" },
      element("title", {}, node.label),
      element("rect", {
        x: left(slot),
        y: middle(slot) - HEIGHT / 2,
        width: widths[column],
        height: HEIGHT,
        rx: node.isEvent ? HEIGHT / 2 : 5
      }),
      element("text", { x: left(slot) + widths[column] / 2, y: middle(slot) + 4 }, textOf(node))
    );
  });
  const [width, height] = [
    right(slots.at(-1)) + 2 * MARGIN,
    slots.reduce((most, slot) => Math.max(most, middle(slot)), 0) + HEIGHT
  ];
  return element("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "data-words": "" }, arrows, boxes);
}
function callMapHtml(book) {
  const groups = components(edgesOf(book)).sort((a, b) => b.length - a.length);
  return groups.length > 0 && [
    note("An arrow is a call. A round box is an event, and a dashed one is in no export."),
    element("div", { class: "map" }, groups.map(layOut).map(drawn))
  ];
}
var MOST_ARROWS, LONGEST_LABEL, CHARACTER, PADDING, HEIGHT, ROW, GAP, MARGIN, HEAD;
var init_call_map = __esm({
  "src/report/handbook/call-map.ts"() {
    "use strict";
    init_data();
    init_text();
    init_estate();
    init_wording();
    init_layers();
    init_markup();
    MOST_ARROWS = 12;
    LONGEST_LABEL = 44;
    [CHARACTER, PADDING, HEIGHT, ROW, GAP, MARGIN, HEAD] = [7.3, 20, 26, 36, 56, 12, 7];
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

// elsewhere:src/flow/map-items.ts
var isMapField, mapField;
var init_map_items = __esm({
  "elsewhere:src/flow/map-items.ts"() {
    ({ isMapField, mapField } = require("./reader.js")["src/flow/map-items.ts"]());
  }
});

// elsewhere:src/flow/values.ts
var fromTokens, isExpression, literal, parseExpression, rewritten, tokensOf;
var init_values = __esm({
  "elsewhere:src/flow/values.ts"() {
    ({ fromTokens, isExpression, literal, parseExpression, rewritten, tokensOf } = require("./reader.js")["src/flow/values.ts"]());
  }
});

// elsewhere:src/diff/step-labels.ts
var briefCondition, shortLabelOf, summaryOf;
var init_step_labels = __esm({
  "elsewhere:src/diff/step-labels.ts"() {
    ({ briefCondition, shortLabelOf, summaryOf } = require("./diff.js")["src/diff/step-labels.ts"]());
  }
});

// src/report/handbook/mappings.ts
function valueHtml(value) {
  return value === void 0 ? void 0 : code(isExpression(value) ? value.slice(1) : `"${value}"`);
}
function instructionOf(item) {
  if (item.variable !== void 0) return [`variable $${item.variable}`, void 0];
  if (item.xsl !== void 0) return [`xsl:${item.xsl}`, void 0];
  const [word = "", value] = Object.entries(item)[0] ?? [];
  return [word.replace("-", " "), valueHtml(value ?? void 0)];
}
function rowsOf(items, parent, depth) {
  const below = (path) => [parent, path?.replace(/^\.(?:\/|$)/, "")].filter(Boolean).join("/");
  const attributes = { "data-depth": depth > 0 ? String(Math.min(depth, DEEPEST_INDENT)) : void 0 };
  return items.flatMap((item) => {
    if (isMapField(item))
      return Object.entries(item).map(([field, value]) => ({
        cells: [code(below(field)), valueHtml(value)],
        attributes
      }));
    if (item["copy-of"] !== void 0)
      return [
        {
          cells: [code(below(item.in)) || "the whole message", ["a copy of ", valueHtml(item["copy-of"])]],
          attributes
        }
      ];
    const [word, subject] = instructionOf(item);
    const settings = Object.entries(item.with ?? {}).map(([name, value]) => [`${name} `, valueHtml(value)]);
    const isBare = !item.fields && item.variable === void 0;
    const inner = item.variable === void 0 ? below(item.in) : `$${item.variable}`;
    return [
      {
        cells: [
          [element("i", {}, word), isBare && inner && [" in ", code(inner)]],
          lines([subject, ...settings, valueHtml(item.value)])
        ],
        attributes: { ...attributes, class: "instruction" }
      },
      ...rowsOf(item.fields ?? [], inner, depth + 1)
    ];
  });
}
function mappingsHtml(steps) {
  return steps.flatMap((site) => {
    if (site.kind !== "map") return [];
    const { step, path, parents } = site;
    const rows = rowsOf([...step.fields ?? [], ...step.xslt ?? []], "", 0);
    return [
      element(
        "h3",
        {},
        link(`#${stepId(path)}`, `Map to ${step.map ?? "an unnamed target"}`),
        step.fault && ` (fault ${step.fault})`
      ),
      parents.length > 0 && note(`In ${parents.map(shortLabelOf).join(" \u203A ")}`),
      step.description && note(step.description),
      table(["Target", "Source"], rows, { name: "mapping", keepsEmpty: true }) ?? note("It fills no field.")
    ];
  });
}
var DEEPEST_INDENT;
var init_mappings = __esm({
  "src/report/handbook/mappings.ts"() {
    "use strict";
    init_map_items();
    init_values();
    init_step_labels();
    init_markup();
    init_page_names();
    DEEPEST_INDENT = 6;
  }
});

// src/report/handbook/schedule.ts
function plain(data) {
  if (Array.isArray(data)) return data.map(plain).join(" and ");
  if (!isMap(data)) return String(data ?? "");
  return Object.entries(data).map(([key, value]) => `${key} ${plain(value)}`).join(", ");
}
function recurrenceOf({ frequency, interval = "1", count, start, ...rest }) {
  const unit = UNITS.get(plain(frequency));
  const every = unit && (plain(interval) === "1" ? `Every ${unit}` : `Every ${plain(interval)} ${unit}s`);
  const parts = [
    every ?? plain(frequency === void 0 ? {} : { frequency, interval }),
    plain(rest),
    count !== void 0 && count !== "0" && `${plain(count)} times`,
    start !== void 0 && `from ${plain(start).replace(/(?<=\d:\d\d):[\d.]+(?: .*)?$/, "")}`
  ];
  return parts.filter(Boolean).join(", ");
}
function dateOf({ year, month, day, time, ...rest }) {
  const twoDigits = (part) => plain(part).padStart(2, "0");
  const date = [year, month, day].map((part) => part === void 0 ? "*" : twoDigits(part)).join("-");
  const at = time === void 0 ? "" : ` at ${plain(time).split(":").map(twoDigits).join(":")}`;
  return [`On ${date}${at}`, plain(rest)].filter(Boolean).join(", ");
}
function scheduleText({ recurrence, "include-date": dates, "time-zone": zone, ...rest }) {
  const told = (data, tell) => [data ?? []].flat().map((part) => isMap(part) ? tell(part) : plain(part));
  const text = [...told(recurrence, recurrenceOf), ...told(dates, dateOf), plain(rest)].filter(Boolean).join("; ");
  return zone === void 0 ? text : `${text} (${plain(zone)})`.trimStart();
}
var UNITS;
var init_schedule = __esm({
  "src/report/handbook/schedule.ts"() {
    "use strict";
    init_data();
    UNITS = new Map(
      Object.entries({
        SECONDLY: "second",
        MINUTELY: "minute",
        HOURLY: "hour",
        DAILY: "day",
        WEEKLY: "week",
        MONTHLY: "month",
        YEARLY: "year"
      })
    );
  }
});

// src/report/handbook/contract.ts
function messageHtml(title, outline) {
  const rows = Object.entries(outline ?? {}).map(([field, type]) => [code(field), type]);
  const fields = table([`${title} field`, "Type"], rows, { name: "fields" });
  if (rows.length <= MOST_OPEN_FIELDS) return fields;
  return element(
    "details",
    { class: "long" },
    element("summary", {}, `${title}: ${plural(rows.length, "field")}`),
    fields
  );
}
function trackingHtml(tracking = []) {
  const rows = tracking.map(({ field, value, primary, description }) => [
    [field, primary && " (primary)"],
    valueHtml(value),
    description
  ]);
  return table(["Business identifier", "Value", "Description"], rows);
}
function defaultsHtml(title, values = {}, descriptions = {}) {
  const described = new Map(Object.entries(descriptions));
  const rows = Object.entries(values).map(([name, value]) => [code(name), valueHtml(value), described.get(name)]);
  return table([title, "Default", "Description"], rows);
}
function triggerText(trigger) {
  const event = trigger.settings?.EventTypeName ?? trigger.settings?.events;
  if (kindOf(trigger) === "schedule") return "Schedule";
  if (event) return `Event ${event}`;
  return trigger.endpoint ?? ([trigger.adapter, trigger.operation].filter(Boolean).join(" ") || STEP_KINDS[kindOf(trigger)].word);
}
function contractHtml(integration, triggers) {
  const operations = triggers.map(({ step, shapes, connection }) => [
    element("h3", {}, [STEP_KINDS[kindOf(step)].word, nameOf(step)].filter(Boolean).join(" ")),
    facts([
      ["Description", step.description],
      ["Address", code(step.endpoint ?? step.operation)],
      ["Event", step.settings?.EventTypeName ?? step.settings?.events],
      ["Connection", connection],
      ["Adapter", step.adapter],
      ["Exchange", step.exchange ?? (step.adapter && "request and response")],
      [
        "Runs",
        kindOf(step) === "schedule" && (integration.runs ? lines(integration.runs.map(scheduleText)) : "The export holds no schedule.")
      ]
    ]),
    defaultsHtml("Schedule parameter", step.parameters, step.descriptions),
    messageHtml("Request", step.request ?? shapes?.request),
    messageHtml("Response", step.response ?? shapes?.response),
    trackingHtml(step.tracking)
  ]);
  return [
    operations,
    trackingHtml(integration.tracking),
    defaultsHtml("Property", integration.properties, integration.descriptions)
  ];
}
var MOST_OPEN_FIELDS;
var init_contract = __esm({
  "src/report/handbook/contract.ts"() {
    "use strict";
    init_text();
    init_kinds();
    init_steps();
    init_mappings();
    init_markup();
    init_schedule();
    MOST_OPEN_FIELDS = 40;
  }
});

// elsewhere:src/report/diagram/document.ts
var documentHtml, sectionsHtml;
var init_document = __esm({
  "elsewhere:src/report/diagram/document.ts"() {
    ({ documentHtml, sectionsHtml } = require("./pages.js")["src/report/diagram/document.ts"]());
  }
});

// elsewhere:src/report/findings/html.ts
var FINDINGS_STYLE, findingListHtml, findingSections, severityHtml;
var init_html = __esm({
  "elsewhere:src/report/findings/html.ts"() {
    ({ FINDINGS_STYLE, findingListHtml, findingSections, severityHtml } = require("./lint.js")["src/report/findings/html.ts"]());
  }
});

// elsewhere:src/report/uses/tables.ts
var TABLE_STYLE, usesAsMarkdown, usesSections;
var init_tables = __esm({
  "elsewhere:src/report/uses/tables.ts"() {
    ({ TABLE_STYLE, usesAsMarkdown, usesSections } = require("./estate.js")["src/report/uses/tables.ts"]());
  }
});

// src/report/handbook/frame.ts
function pageOf(name, title, all) {
  const sections = all.filter(({ content }) => htmlOf(content) !== "");
  const links = sections.map(({ id, heading }) => id && link(`#${id}`, heading));
  const header = element("nav", { "aria-label": "Contents" }, name !== INDEX && link(INDEX, "\u2039 Handbook"), links).html;
  const bodies = sections.map(
    ({ id, heading, content }) => htmlOf([heading && element("h2", { id }, heading), content])
  );
  const html = documentHtml(title, bodies, false, { style: STYLE, script: SCRIPT, header });
  return { name, html: html.replace("\n", `
${signatureOf(name)}
`) };
}
var INDENTS, STYLE, SCRIPT;
var init_frame = __esm({
  "src/report/handbook/frame.ts"() {
    "use strict";
    init_document();
    init_html();
    init_tables();
    init_markup();
    init_page_names();
    INDENTS = [1, 2, 3, 4, 5, 6].map(
      (depth) => `[data-depth='${depth}'] > :first-child { padding-left: ${depth * 18}px; }`
    );
    STYLE = `${TABLE_STYLE}${FINDINGS_STYLE}
header nav { display: flex; flex-wrap: wrap; gap: 2px 14px; }
main > section + section { margin-top: 26px; }
main h3:not(.canvas *) { margin: 18px 0 4px; color: var(--text); font-size: 14px; text-align: left; scroll-margin-top: 12px; }
aside { width: max(18rem, 24vw); }
.lead { max-width: 60rem; font-size: 15px; white-space: pre-line; }
code { font: 12px/17px ui-monospace, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 3px 18px; margin: 8px 0; }
dt, th { color: var(--muted); font-size: 13px; }
dd { margin: 0; overflow-wrap: anywhere; }
.table { overflow-x: auto; }
.table summary, main > section > details > summary { cursor: pointer; }
:is(.mapping, .fields) table { table-layout: fixed; }
:is(.mapping, .fields) th:first-child { width: 42%; }
.listing table { min-width: 48rem; table-layout: fixed; }
.listing th:first-child { width: 27%; }
.listing th:nth-child(3) { width: 16%; }
.listing th:nth-child(5) { width: 13%; }
td > p { margin: 0; }
.cells td { white-space: pre-wrap; }
.instruction { background: var(--canvas); }
${INDENTS.join("\n")}
.source { margin: 8px 0; padding: 10px; border-radius: 8px; background: var(--canvas); }
#search { width: min(32rem, 100%); padding: 7px 12px; border: 1px solid var(--line); border-radius: 8px;
  background: var(--card); color: inherit; font: inherit; }
.map { display: flex; flex-wrap: wrap; gap: 8px 40px; align-items: flex-start; margin-top: 10px; padding: 14px; overflow-x: auto;
  border: 1px solid var(--rule); border-radius: 8px; background: var(--canvas); }
.map svg { flex: none; }
.map rect { fill: var(--card); stroke: var(--line); }
.map a:hover rect { stroke: var(--blue); stroke-width: 2; }
.map .absent rect { fill: none; stroke-dasharray: 4 3; }
.map text { fill: var(--text); font: 12px ui-monospace, Consolas, monospace; text-anchor: middle; }
.map a text { fill: var(--blue); }
.map path { fill: none; stroke: var(--line); stroke-width: 1.5; }
.map polygon { fill: var(--line); }
[hidden] { display: none !important; }
@media print {
  header nav, #search { display: none; }
  .table, .map { overflow: visible; }
  .map svg { max-width: 100%; height: auto; }
  .listing table { min-width: 0; }
  td { overflow-wrap: anywhere; }
  tr { break-inside: avoid; }
  h3 { break-after: avoid; }
  a { color: inherit; text-decoration: none; }
}
`;
    SCRIPT = `{
const search = document.getElementById('search');
const rows = [...document.querySelectorAll('[data-words]')].map((row) => {
  const texts = [...row.children].map((cell) => cell.textContent);
  return [row, [...texts, row.dataset.words].join(' ').toLowerCase()];
});
function filter() {
  const words = search.value.toLowerCase().split(/\\s+/).filter(Boolean);
  for (const [row, text] of rows) row.hidden = !words.every((word) => text.includes(word));
  for (const section of document.querySelectorAll('section:has([data-words])')) {
    section.hidden = !section.querySelector('[data-words]:not([hidden])');
  }
  const found = rows.filter(([row]) => !row.hidden && row.matches('tr')).length;
  document.getElementById('found').textContent = words.length > 0 ? (found || 'Nothing') + ' found' : '';
}
search?.addEventListener('input', filter);
if (search) addEventListener('pageshow', filter);
let folded = [];
addEventListener('beforeprint', () => {
  folded = [...document.querySelectorAll('main details.long:not([open])')];
  for (const each of folded) each.open = true;
});
addEventListener('afterprint', () => folded.forEach((each) => (each.open = false)));
}`;
  }
});

// src/report/handbook/index-page.ts
function listingOf(integration) {
  const { description, runs = [] } = integration;
  return detached({
    description,
    triggers: triggersOf(integration).map(triggerText),
    schedules: runs.map(scheduleText)
  });
}
function systemsHtml(book, { uses }) {
  const targets = new Set(uses.flatMap((usage) => usage.kind === "connection" && book.estate.targetOf(usage) || []));
  const own = [...targets].filter((thing) => !isBuiltIn(thing));
  return joined(own.map((thing) => link(book.pageOfPart(thing), thing.name)));
}
function integrationRow(book, member, { description, triggers, schedules }) {
  const shown = triggers.length > MOST_TRIGGERS ? triggers.slice(0, MOST_TRIGGERS - 1) : triggers;
  const words = [description, member.file, ...triggers, ...member.uses.flatMap(({ name }) => name ?? [])];
  return {
    cells: [
      [link(book.pageOfMember(member), member.code), " ", element("span", { class: "note" }, member.version)],
      [member.name ?? member.code, member.project && note(`in project ${member.project}`)],
      lines([...shown.map(code), shown.length < triggers.length && `and ${triggers.length - shown.length} more`]),
      systemsHtml(book, member),
      lines(schedules)
    ],
    attributes: { "data-words": [...new Set(words)].join(" ") }
  };
}
function partRow(book, { thing, shown }) {
  const { adapter, rows, columns, functions } = shown ?? {};
  const about = adapter ?? (rows === void 0 ? functions?.join(", ") : `${plural(rows, "row")}: ${columns?.join(", ") ?? ""}`);
  const users = countUsers(book.usesOf(thing));
  return {
    cells: [
      link(book.pageOfPart(thing), thing.name),
      thing.project,
      shown ? about : "In no export",
      users > 0 ? plural(users, "integration") : "None"
    ],
    attributes: { "data-words": thing.kind }
  };
}
function indexPage(book, listings, title) {
  const { members, parts, estate } = book;
  const gaps = estate.unreadable.map(
    ({ file, reason }) => element("p", { class: "concerns" }, `This handbook may be incomplete. ${file}: ${reason}`)
  );
  const search = {
    html: '<input id="search" type="search" aria-label="Search" placeholder="Search by code, name, address, system or lookup">'
  };
  const rows = members.map((member) => integrationRow(book, member, listings.get(member)));
  return pageOf(INDEX, title, [
    { content: [gaps, element("p", {}, search, " ", element("span", { id: "found", class: "note", role: "status" }))] },
    {
      id: "integrations",
      heading: HEADINGS.integration,
      content: table(["Code", "Name", "Trigger", "Systems", "Schedule"], rows, { name: "listing" })
    },
    { id: "calls", heading: "Who calls whom", content: callMapHtml(book) },
    ...[...groupBy(parts, ({ thing }) => thing.kind)].map(([kind, own]) => ({
      id: kind,
      heading: HEADINGS[kind],
      content: table(
        ["Name", "Project", kind === "connection" ? "Adapter" : "Holds", "Used by"],
        own.map((entry) => partRow(book, entry))
      )
    }))
  ]);
}
var MOST_TRIGGERS;
var init_index_page = __esm({
  "src/report/handbook/index-page.ts"() {
    "use strict";
    init_control_flow();
    init_data();
    init_text();
    init_uses();
    init_estate();
    init_wording();
    init_call_map();
    init_contract();
    init_frame();
    init_markup();
    init_page_names();
    init_schedule();
    MOST_TRIGGERS = 4;
  }
});

// elsewhere:src/analysis/analysis.ts
var analysisOf, referencesOf;
var init_analysis = __esm({
  "elsewhere:src/analysis/analysis.ts"() {
    ({ analysisOf, referencesOf } = require("./analysis.js")["src/analysis/analysis.ts"]());
  }
});

// elsewhere:src/flow/versions.ts
var compareVersions, majorVersionOf;
var init_versions = __esm({
  "elsewhere:src/flow/versions.ts"() {
    ({ compareVersions, majorVersionOf } = require("./reader.js")["src/flow/versions.ts"]());
  }
});

// elsewhere:src/report/diagram/flow-page.ts
var drawFlow, drawingHtml, flowSections;
var init_flow_page = __esm({
  "elsewhere:src/report/diagram/flow-page.ts"() {
    ({ drawFlow, drawingHtml, flowSections } = require("./pages.js")["src/report/diagram/flow-page.ts"]());
  }
});

// elsewhere:src/report/findings/step-anchors.ts
var StepAnchors;
var init_step_anchors = __esm({
  "elsewhere:src/report/findings/step-anchors.ts"() {
    ({ StepAnchors } = require("./lint.js")["src/report/findings/step-anchors.ts"]());
  }
});

// src/report/handbook/faults.ts
function actionHtml(step, path) {
  const summary = [summaryOf(step), step.to && `to ${step.to.replace(/^=/, "")}`].filter(Boolean).join(", ");
  const inner = CHILD_KEYS.flatMap((key) => step[key] ?? []).map(shortLabelOf).join(", ");
  return [linkTo({ step, path }), " ", element("span", { class: "note" }, summary || inner)];
}
function faultsHtml(integration, sites) {
  const byStep = new Map(sites.map((site) => [site.step, site]));
  const handlers = sites.filter(({ kind }) => kind === "catch").map(({ step, path, parents }) => {
    const owner = parents.at(-1);
    const actions = (step.steps ?? []).map((inner, index) => actionHtml(inner, [...path, "steps", index]));
    return [
      owner ? linkTo(byStep.get(owner)) : "The whole integration",
      linkTo({ step, path }),
      actions.length > 0 ? lines(actions) : "Nothing"
    ];
  });
  const raised = sites.filter(({ step }) => isKind(step, "throw", "fault-return")).map((site) => [
    linkTo(site),
    valueHtml(site.step.code) ?? site.step.fault,
    valueHtml(site.step.reason),
    valueHtml(site.step.unless)
  ]);
  return [
    table(["Guards", "Handler", "Does"], handlers),
    !integration["on-fault"] && note("There is no global fault handler of its own, so a fault that no scope handles fails the run."),
    table(["Raises a fault", "Code", "Reason", "Unless"], raised)
  ];
}
var linkTo;
var init_faults = __esm({
  "src/report/handbook/faults.ts"() {
    "use strict";
    init_step_labels();
    init_kinds();
    init_steps();
    init_mappings();
    init_markup();
    init_page_names();
    linkTo = ({ step, path }) => link(`#${stepId(path)}`, shortLabelOf(step));
  }
});

// src/report/handbook/integration-page.ts
function aboutHtml(book, member, { name, description, attributes }) {
  const others = book.estate.versionsOf(member).filter((other) => other !== member);
  const shown = others.filter(
    (other, index) => book.estate.current.has(other) || index >= others.length - MOST_OTHER_VERSIONS
  );
  const versionHtml = (other) => [
    link(book.estate.current.has(other) ? book.pageOfMember(other) : void 0, other.version ?? "no version"),
    ` in ${other.file}`
  ];
  const textAt = (key) => [valueAt(attributes, [key]) ?? []].flat().join(", ");
  return [
    name && element("h2", {}, name),
    description && element("p", { class: "lead" }, description),
    member.isPartial && element("p", { class: "concerns" }, "A part of it could not be read, so this page may be incomplete."),
    facts([
      ["Project", member.project],
      ["Package", textAt("package")],
      ["Keywords", textAt("keywords")],
      ["Export", code(member.file)],
      [
        "Other exports",
        lines([
          ...shown.toReversed().map(versionHtml),
          others.length > shown.length && `and ${others.length - shown.length} more`
        ])
      ]
    ])
  ];
}
function usesHtml(book, { uses }) {
  const { estate } = book;
  const own = uses.filter(
    (usage) => !(usage.kind === "connection" && estate.targetOf(usage) && isBuiltIn(estate.targetOf(usage)))
  );
  const keyOf = (usage) => `${KINDS.indexOf(usage.kind)} ${estate.targetOf(usage)?.name ?? ""}\0${book.pageOfTarget(usage)}`;
  const rows = [...groupBy(sortedBy(own, keyOf), keyOf).values()].map((usages) => {
    const [usage, target] = [usages[0], estate.targetOf(usages[0])];
    const page = book.pageOfTarget(usage);
    const remark = target && !page && (isBuiltIn(target) ? " (supplied by Oracle)" : " (in no export)");
    return [usage.kind, [link(page, target?.name ?? "Known only at run time"), remark], stepsHtml(usages)];
  });
  return table(["Kind", "Name", "Steps"], rows) ?? note("It uses nothing that is shared.");
}
function callersHtml(book, member) {
  const thing = book.estate.find("integration", member.code, member.project);
  const isNewest = thing.members.at(-1) === member;
  const calls = book.usesOf(thing).filter(({ usage }) => {
    const callee = book.estate.calleeOf(usage);
    return callee === member || isNewest && (!callee || majorVersionOf(callee.version) === majorVersionOf(member.version));
  });
  return book.usersHtml(calls, thing, "No integration in these exports calls it.");
}
function findingsHtml(findings, { code: own, version }, idOf) {
  const list = (some) => {
    const brief = some.map((finding) => ({ ...finding, excerpt: "" }));
    return {
      html: findingListHtml(
        brief,
        (finding, _, html) => element(idOf(finding) ? "a" : "span", { href: idOf(finding) && `#${idOf(finding)}` }, { html }).html
      )
    };
  };
  const folded = (title, some) => some.length > 0 && element("details", { class: "long" }, element("summary", {}, `${title} (${some.length})`), list(some));
  const its = findings.filter((finding) => finding.integration === own && finding.version === (version ?? ""));
  const serious = its.filter(({ severity }) => severity !== "info");
  return [
    serious.length > 0 ? list(serious) : note("Lint has no error or warning for it."),
    folded(
      "Info",
      its.filter(({ severity }) => severity === "info")
    ),
    folded(
      "In the shared parts of its export",
      findings.filter(({ integration }) => integration === "")
    )
  ];
}
function integrationPage(book, member, model, index, findings) {
  const flow = flowToShare(model.flow);
  const integration = flow.integrations[index];
  const { steps, triggers } = analysisOf(integration, flow);
  const paths = new Map(sitesOf(integration, ["integrations", index]).map(({ step, path }) => [step, path]));
  const idOf = (step) => stepId(paths.get(step));
  const anchors = anchorsOf(model);
  const ids = new Map([...paths.keys()].map((step) => [anchors.ofStep(step), idOf(step)]));
  const operations = triggers.map((step) => {
    const usage = member.uses.find(({ kind, path }) => kind === "connection" && stepId(path) === idOf(step));
    const shapes = model.shapesOf(valueAt(model.flow, paths.get(step)));
    const page = usage && book.pageOfTarget(usage);
    return { step, shapes: withoutDigests(shapes, [model.flow]), connection: page && link(page, usage.name) };
  });
  const found = findings ? findingsHtml(findings, member, (finding) => ids.get(anchors.ofFinding(finding))) : note("The config keeps lint from this export.");
  return pageOf(book.pageOfMember(member), titleOf(member.code, member.version), [
    { content: aboutHtml(book, member, integration) },
    { id: "contract", heading: "Contract", content: contractHtml(integration, operations) },
    { id: "flow", heading: "Flow", content: { html: drawingHtml(integration, (step) => ({ id: idOf(step) })) } },
    { id: "uses", heading: "Uses", content: usesHtml(book, member) },
    { id: "callers", heading: "Called by", content: callersHtml(book, member) },
    { id: "faults", heading: "Fault handling", content: faultsHtml(integration, steps) },
    { id: "findings", heading: "Findings", content: found },
    { id: "mappings", heading: "Mappings", content: mappingsHtml(steps) }
  ]);
}
var MOST_OTHER_VERSIONS, anchorsOf;
var init_integration_page = __esm({
  "src/report/handbook/integration-page.ts"() {
    "use strict";
    init_analysis();
    init_data();
    init_estate();
    init_steps();
    init_versions();
    init_without_digests();
    init_flow_page();
    init_html();
    init_step_anchors();
    init_wording();
    init_book();
    init_contract();
    init_faults();
    init_frame();
    init_mappings();
    init_markup();
    init_page_names();
    MOST_OTHER_VERSIONS = 3;
    anchorsOf = perObject(({ flow }) => new StepAnchors(flow));
  }
});

// elsewhere:src/base/some-of.ts
var someOf;
var init_some_of = __esm({
  "elsewhere:src/base/some-of.ts"() {
    ({ someOf } = require("./base.js")["src/base/some-of.ts"]());
  }
});

// elsewhere:src/diff/details.ts
var allDetails, compareContent;
var init_details = __esm({
  "elsewhere:src/diff/details.ts"() {
    ({ allDetails, compareContent } = require("./diff.js")["src/diff/details.ts"]());
  }
});

// elsewhere:src/diff/shared-changes.ts
var compareParts, labelOfPart, pairParts, partItems, partsOf;
var init_shared_changes = __esm({
  "elsewhere:src/diff/shared-changes.ts"() {
    ({ compareParts, labelOfPart, pairParts, partItems, partsOf } = require("./diff.js")["src/diff/shared-changes.ts"]());
  }
});

// elsewhere:src/flow/shared-parts.ts
var NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf;
var init_shared_parts = __esm({
  "elsewhere:src/flow/shared-parts.ts"() {
    ({ NAMED_SECTIONS, PART_SECTIONS, isBuiltInConnection, teamPartsOf } = require("./reader.js")["src/flow/shared-parts.ts"]());
  }
});

// elsewhere:src/report/diagram/panel.ts
var badge, changeHtml, detailsHtml;
var init_panel = __esm({
  "elsewhere:src/report/diagram/panel.ts"() {
    ({ badge, changeHtml, detailsHtml } = require("./pages.js")["src/report/diagram/panel.ts"]());
  }
});

// src/report/handbook/part-page.ts
function cellText(value) {
  const tree = parseExpression(value);
  return tree.type === "string" ? tree.value : value;
}
function contentSection(part) {
  const restHtml = (...shown) => {
    const items = partItems({ ...part, section: NAMED_SECTIONS[part.kind] }).filter(
      ({ key }) => !["name", "description", ...shown].includes(key)
    );
    return { html: detailsHtml(allDetails("added", items), true) };
  };
  if (part.kind === "lookup") {
    const { columns = [], rows = [] } = part.data;
    const all = [.../* @__PURE__ */ new Set([...columns, ...rows.flatMap(Object.keys)])];
    const cells = rows.map((row) => all.map((column) => cellText(String(valueAt(row, [column]) ?? ""))));
    const shown = table(all, cells, { name: "cells", keepsEmpty: true }) ?? facts([["Columns", all.join(", ")]]);
    return { id: "rows", heading: plural(rows.length, "row"), content: [shown, restHtml("columns", "rows")] };
  }
  if (part.kind === "connection") {
    const { adapter, role, security, agent, properties = {} } = part.data;
    const content2 = [
      facts([
        ["Adapter", adapter],
        ["Role", role],
        ["Security", security],
        ["Agent group", agent]
      ]),
      table(
        ["Property", "Value"],
        Object.entries(properties).map(([name, value]) => [name, code(cellText(value))])
      ),
      restHtml("adapter", "role", "security", "agent", "properties")
    ];
    return { id: "settings", heading: "Settings", content: content2 };
  }
  if (part.kind !== "library") return { id: "definition", heading: "Definition", content: restHtml() };
  const { functions = {}, source = {} } = part.data;
  const content = [
    table(
      ["Function", "May be used in"],
      Object.entries(functions).map(([signature, where]) => [code(signature), where])
    ),
    Object.entries(source).map(([file, text]) => [element("h3", {}, file), element("pre", { class: "source" }, text)]),
    restHtml("functions", "source")
  ];
  return { id: "functions", heading: "Functions", content };
}
function aboutHtml2({ thing, shown, copies }, told) {
  const textAt = (key) => {
    const value = valueAt(told?.part.data, [key]);
    return typeof value === "string" ? value : void 0;
  };
  const forms = groupBy(copies, (copy) => told?.isSame(copy));
  const [same, others] = [true, false].map((isSame) => (forms.get(isSame) ?? []).map(({ file }) => file));
  const warning = !shown ? "No export holds it, so only its users are known." : others.length > 0 && [
    "The exports disagree. This page shows the most common copy, and these carry another:",
    ...others
  ];
  return [
    textAt("name") && element("h2", {}, textAt("name")),
    textAt("description") && element("p", { class: "lead" }, textAt("description")),
    warning && element("p", { class: "concerns" }, lines([warning].flat())),
    facts([
      ["Project", thing.project],
      ["Version", shown?.version],
      ["Carried by", someOf(same)]
    ])
  ];
}
function partPage(book, entry, shown) {
  const { thing } = entry;
  const kind = thing.kind[0].toUpperCase() + thing.kind.slice(1).replace("-", " ");
  return pageOf(book.pageOfPart(thing), `${kind} ${thing.name}`, [
    { content: aboutHtml2(entry, shown) },
    {
      id: "users",
      heading: "Used by",
      content: book.usersHtml(book.usesOf(thing), thing, "No integration in these exports uses it.")
    },
    ...shown ? [contentSection(shown.part)] : []
  ]);
}
var init_part_page = __esm({
  "src/report/handbook/part-page.ts"() {
    "use strict";
    init_data();
    init_some_of();
    init_text();
    init_details();
    init_shared_changes();
    init_shared_parts();
    init_values();
    init_panel();
    init_frame();
    init_markup();
  }
});

// src/report/handbook/pages.ts
function pageNamesOf(book) {
  return [
    INDEX,
    ...book.members.map((member) => book.pageOfMember(member)),
    ...book.parts.map(({ thing }) => book.pageOfPart(thing))
  ];
}
function* pagesOf(book, { title, open, lint, onProgress }) {
  const members = groupBy(book.estate.members, ({ file }) => file);
  const parts = groupBy(book.parts, ({ shown }) => shown?.file);
  const [findings, checked] = [groupBy(lint.findings, ({ file }) => file), new Set(lint.files)];
  const listings = /* @__PURE__ */ new Map();
  const files = [.../* @__PURE__ */ new Set([...book.files, ...parts.keys()])].filter((file) => file !== void 0);
  for (const [done, file] of files.entries()) {
    onProgress?.(done, files.length);
    const model = open(file);
    for (const [index, member] of (members.get(file) ?? []).entries()) {
      if (!book.estate.current.has(member)) continue;
      listings.set(member, listingOf(flowToShare(model.flow).integrations[index]));
      yield integrationPage(book, member, model, index, checked.has(file) ? findings.get(file) ?? [] : void 0);
    }
    for (const entry of parts.get(file) ?? [])
      yield partPage(
        book,
        entry,
        shownPartOf(entry, model.flow, (other) => open(other).flow)
      );
  }
  for (const entry of parts.get(void 0) ?? []) yield partPage(book, entry);
  yield indexPage(book, listings, title);
}
var init_pages = __esm({
  "src/report/handbook/pages.ts"() {
    "use strict";
    init_data();
    init_without_digests();
    init_copies();
    init_index_page();
    init_integration_page();
    init_page_names();
    init_part_page();
  }
});

// elsewhere:src/workspace/estate.ts
var estateExports, findUses, indexOf;
var init_estate2 = __esm({
  "elsewhere:src/workspace/estate.ts"() {
    ({ estateExports, findUses, indexOf } = require("./estate.js")["src/workspace/estate.ts"]());
  }
});

// elsewhere:src/workspace/lint-run.ts
var runLint;
var init_lint_run = __esm({
  "elsewhere:src/workspace/lint-run.ts"() {
    ({ runLint } = require("./git.js")["src/workspace/lint-run.ts"]());
  }
});

// src/workspace/handbook.ts
var handbook_exports = {};
__export(handbook_exports, {
  writeHandbook: () => writeHandbook
});
async function writeHandbook(request) {
  const { cwd, configPath, title = "Integration handbook", onProgress } = request;
  const refs = estateExports(request);
  const estate = indexOf(refs, (done, total) => onProgress?.("index", done, total));
  const { unreadable } = estate;
  if (estate.exports.length === 0)
    throw new UserError(`no export could be read. ${unreadable[0].file}: ${unreadable[0].reason}`);
  const book = new Book(estate);
  const names = pageNamesOf(book);
  const folder = new HandbookFolder((0, import_node_path2.resolve)(cwd, request.folder), names);
  const lint = await runLint({
    refs: refs.filter(({ path }) => book.files.has(path)),
    cwd,
    repository: findRepository(cwd),
    configPath,
    allowCode: true,
    onProgress: (done, total) => onProgress?.("lint", done, total)
  });
  const byPath = new Map(refs.map((ref) => [ref.path, ref]));
  const pages = pagesOf(book, {
    title,
    lint,
    open: (file) => byPath.get(file).read(),
    onProgress: (done, total) => onProgress?.("pages", done, total)
  });
  for (const page of pages) folder.write(page);
  return {
    integrations: book.members.length,
    pages: names.length,
    removed: folder.removeStale(),
    unreadable: [...unreadable, ...lint.unreadable]
  };
}
var import_node_path2;
var init_handbook = __esm({
  "src/workspace/handbook.ts"() {
    "use strict";
    import_node_path2 = require("node:path");
    init_errors();
    init_handbook_folder();
    init_repository();
    init_book();
    init_pages();
    init_estate2();
    init_lint_run();
  }
});

// handbook
module.exports = { "src/workspace/handbook.ts": () => (init_handbook(), __toCommonJS(handbook_exports)) };
