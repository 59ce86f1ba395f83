import { documentHtml } from '../diagram/document';
import { FINDINGS_STYLE } from '../findings/html';
import { TABLE_STYLE } from '../uses/tables';
import { element, htmlOf, link, type Content } from './markup';
import { INDEX, signatureOf } from './page-names';

export interface Page {
  /** A file's name, with no folder. */
  name: string;
  html: string;
}

export interface Section {
  /** With a heading, the section is listed in the page's header. */
  id?: string;
  heading?: string;
  content: Content;
}

const INDENTS = [1, 2, 3, 4, 5, 6].map(
  (depth) => `[data-depth='${depth}'] > :first-child { padding-left: ${depth * 18}px; }`,
);

const STYLE = `${TABLE_STYLE}${FINDINGS_STYLE}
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
${INDENTS.join('\n')}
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

/** The search hides rows that are already there. Paper cannot be unfolded, so everything is, before printing. */
const SCRIPT = `{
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

/** A page that stands alone: it loads no other file. Sections with no content are left out. */
export function pageOf(name: string, title: string, all: Section[]): Page {
  const sections = all.filter(({ content }) => htmlOf(content) !== '');
  const links = sections.map(({ id, heading }) => id && link(`#${id}`, heading));
  const header = element('nav', { 'aria-label': 'Contents' }, name !== INDEX && link(INDEX, '‹ Handbook'), links).html;
  const bodies = sections.map(({ id, heading, content }) =>
    htmlOf([heading && element('h2', { id }, heading), content]),
  );
  const html = documentHtml(title, bodies, false, { style: STYLE, script: SCRIPT, header });
  return { name, html: html.replace('\n', `\n${signatureOf(name)}\n`) };
}
