import { sha256 } from '../../platform/hash';
import { escapeHtml } from '../escape';
import { SCRIPT } from './script';
import { STYLE } from './style';

/** What a document adds to the common frame. All of it is trusted markup or code. */
export interface Extras {
  style?: string;
  script?: string;
  /** Stands in the header, after the title. */
  header?: string;
  /** More directives for the Content-Security-Policy. */
  policy?: string;
  /** More sources for `script-src`. */
  scriptSources?: string;
}

const allowed = (source: string): string => `'sha256-${sha256(source, 'base64')}'`;
const button = (action: string, text: string, extra = ''): string =>
  `<button type="button" data-action="${action}"${extra}>${text}</button>`;
const keyed = (action: string, text: string, name: string, key: string): string =>
  button(action, text, ` title="${name} (${key})" aria-label="${name}" aria-keyshortcuts="${key}"`);

export function sectionsHtml(sections: string[]): string {
  return sections.map((section) => `<section>${section}</section>`).join('\n');
}

/**
 * A page that can load nothing, and run nothing but its own script. The panel and each tool show only where the
 * sections hold something for them.
 */
export function documentHtml(title: string, sections: string[], showsChanges: boolean, extras: Extras = {}): string {
  const [style, script] = [STYLE + (extras.style ?? ''), SCRIPT + (extras.script ?? '')];
  const policy = [
    "default-src 'none'",
    `style-src ${allowed(style)}`,
    ['script-src', allowed(script), extras.scriptSources].filter(Boolean).join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    extras.policy,
  ];
  const tools = [
    showsChanges && keyed('previous', 'Previous <kbd>p</kbd>', 'Previous change', 'p'),
    showsChanges && keyed('next', 'Next <kbd>n</kbd>', 'Next change', 'n'),
    button('unfold', 'Unfold all', ' aria-pressed="false"'),
    keyed('smaller', 'Zoom out', 'Zoom out', '-'),
    keyed('larger', 'Zoom in', 'Zoom in', '+'),
    keyed('fit', 'Fit', 'Fit to the window', '0'),
    button('theme', 'Light or dark'),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.filter(Boolean).join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${style}</style>
</head>
<body>
<header><h1>${escapeHtml(title)}</h1>${extras.header ?? ''}<div class="tools">${tools.filter(Boolean).join('')}</div></header>
<main>
${sectionsHtml(sections)}
</main>
<aside id="panel" tabindex="-1" aria-label="Details">${button('close', 'Close')}<div id="content" aria-live="polite">
<p class="note">Select a step to see what it holds. <kbd>d</kbd> moves to this panel and <kbd>Esc</kbd> back.</p>
<p class="note">Drag the drawing to move it. <kbd>Ctrl</kbd> and the wheel zoom, as do <kbd>+</kbd> and <kbd>-</kbd>.</p>
</div></aside>
<script>${script}</script>
</body>
</html>
`;
}
