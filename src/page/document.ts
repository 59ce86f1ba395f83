// The page's markup. The build runs this once.
import { VERSION } from '../base/version';
import { documentHtml } from '../report/diagram/document';
import { escapeHtml } from '../report/escape';
import { PAGE_STYLE } from './style';
import { action } from './worker/controls';

const HEADER = `
<label class="pick">Open files<input id="files" type="file" multiple></label>
${action('folder', 'Open a folder')}
${action('forget', '', ' hidden')}
<nav id="bar" aria-label="Views"></nav>
<div id="problems" role="alert"></div>
<div id="status"><progress hidden aria-labelledby="progress"></progress><span id="progress" role="status"></span></div>`;

const welcome = (notices: string): string => `<div class="welcome">
<h2>Read, check and compare Oracle Integration exports</h2>
<p>Nothing leaves this machine: the page's Content-Security-Policy forbids every connection.</p>
<noscript><p class="concerns">This page needs JavaScript. If this is a preview, save the file and open it in a browser.</p></noscript>
<div class="zone">
<p>Drop <b>.iar</b>, <b>.par</b> or <b>.car</b> files here</p>
${action('pick', 'Choose files')} ${action('demo', 'Try the demo')}
</div>
<table>
<tr><th scope="row">One export</th><td>Its flow, drawn and as text, and what lint finds in it</td></tr>
<tr><th scope="row">Two exports</th><td>What changed, step by step</td></tr>
<tr><th scope="row">Many, or a folder</th><td>A list, and who uses which connection, lookup or integration</td></tr>
<tr><th scope="row">A JSON or YAML config</th><td>Your team's levels and rules for the findings</td></tr>
</table>
<details><summary>iarlint ${VERSION}, and the licences of what it holds</summary><pre>${escapeHtml(notices)}</pre></details>
</div>`;

export function pageHtml(script: string, notices: string): string {
  return documentHtml('iarlint', [welcome(notices)], true, {
    style: PAGE_STYLE,
    script,
    header: HEADER,
    policy: "connect-src 'none'; worker-src blob:",
    // ajv turns iarlint's own schemas into functions, to check a config.
    scriptSources: "'unsafe-eval'",
  });
}
