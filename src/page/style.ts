import { FINDINGS_STYLE } from '../report/findings/html';
import { TABLE_STYLE } from '../report/uses/tables';

/** What the page adds to the style of the reports. */
export const PAGE_STYLE = `${FINDINGS_STYLE}${TABLE_STYLE}
[hidden], #bar:empty, #problems:empty { display: none !important; }
button[data-page], button[data-save], button[data-view], .pick { padding: 3px 10px; border: 1px solid var(--rule);
  border-radius: 6px; background: var(--canvas); cursor: pointer; }
.pick { position: relative; }
.pick > input { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer; }
.pick:has(:focus-visible) { outline: 3px solid var(--blue); outline-offset: 2px; }
[data-page='forget'], #progress, #bar > * { max-width: 19rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
#bar, #problems { order: 1; flex: 0 0 100%; min-width: 0; }
#bar { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; }
#bar > [aria-current] { border-color: var(--blue); background: var(--blue-bg); color: var(--blue); font-weight: 600; }
#bar > b { margin-right: 6px; }
#bar > .gap { flex: 1; max-width: none; }
#problems { max-height: 30vh; overflow: auto; }
#problems > p { margin: 2px 0; }
#status { position: fixed; z-index: 1; bottom: 12px; left: 20px; display: flex; gap: 8px; align-items: center;
  padding: 6px 12px; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
progress[value='0'] { display: none; }
#status:has([hidden]) { opacity: 0; pointer-events: none; }
.dropping main { outline: 3px dashed var(--blue); outline-offset: -10px; background: var(--blue-bg); }
@media screen { .canvas, .list { max-height: calc(100vh - 200px); } }

.welcome { max-width: 46rem; margin: 5vh auto 0; }
.welcome h2 { font-size: 24px; }
.welcome .zone { margin: 20px 0; padding: 36px 20px; border: 2px dashed var(--line); border-radius: 12px; text-align: center; }
.zone > p:first-child { margin-bottom: 16px; font-size: 17px; }
.zone button { margin: 2px; padding: 8px 16px; }
.zone [data-page='pick'] { border-color: var(--blue); background: var(--blue); color: var(--page); font-weight: 600; }
.welcome details { margin-top: 20px; color: var(--muted); }
.welcome summary { cursor: pointer; }

td > a:has(.severity) { text-decoration: none; }
.source { display: flex; gap: 16px; }
.source > pre { flex: none; white-space: pre; }
.source > .numbers { color: var(--muted); text-align: right; user-select: none; }
mark { background: var(--amber-bg); color: inherit; outline: 1px solid var(--amber); scroll-margin: 30vh 50vw; }
@media print { header > :not(h1) { display: none !important; } }
`;
