const LIGHT = `color-scheme: light; --page: #fff; --canvas: #f6f8fa; --card: #fff; --text: #1f2328; --muted: #59636e;
  --line: #8c959f; --rule: #d1d9e0; --green: #116329; --green-bg: #dafbe1; --red: #b3202b; --red-bg: #ffebe9;
  --amber: #7d4e00; --amber-bg: #fff8c5; --blue: #0550ae; --blue-bg: #ddf4ff; --violet: #6639ba; --violet-bg: #fbefff;
  --ins: #aceebb; --del: #ffcecb;`;
const DARK = `color-scheme: dark; --page: #0d1117; --canvas: #151b23; --card: #212830; --text: #f0f6fc; --muted: #a5aeb8;
  --line: #6e7781; --rule: #3d444d; --green: #56d364; --green-bg: #12301d; --red: #ff8e8a; --red-bg: #3c181b;
  --amber: #e3b341; --amber-bg: #372a0d; --blue: #79c0ff; --blue-bg: #112a47; --violet: #d2a8ff; --violet-bg: #2b1f47;
  --ins: #1d572d; --del: #792e2e;`;

export const STYLE = `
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
