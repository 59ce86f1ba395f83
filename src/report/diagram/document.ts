import { createHash } from 'node:crypto';
import { escapeHtml } from '../escape';
import { SCRIPT } from './script';
import { STYLE } from './style';

const allowed = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
const button = (action: string, text: string, extra = ''): string =>
  `<button type="button" data-action="${action}"${extra}>${text}</button>`;

/** A page that can load nothing, and run nothing but its own script. */
export function documentHtml(title: string, sections: string[], showsChanges: boolean): string {
  const policy = `default-src 'none'; style-src ${allowed(STYLE)}; script-src ${allowed(SCRIPT)}; base-uri 'none'; form-action 'none'`;
  const tools = [
    button('previous', 'Previous change <kbd>p</kbd>'),
    button('next', 'Next change <kbd>n</kbd>'),
    button('unfold', 'Unfold all', ' aria-pressed="false"'),
  ];
  const help = showsChanges
    ? 'Select a step to see it before and after. <kbd>n</kbd> and <kbd>p</kbd> go through the changes.'
    : 'Select a step to see what it holds.';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${escapeHtml(title)}</h1>${showsChanges ? tools.join('') : ''}${button('smaller', 'Zoom out')}${button('larger', 'Zoom in')}${button('theme', 'Light or dark')}</header>
<main>
${sections.map((section) => `<section>${section}</section>`).join('\n')}
</main>
<aside id="panel" tabindex="-1" aria-label="Details">${button('close', 'Close')}<div id="content" aria-live="polite">
<p class="note">${help} <kbd>d</kbd> moves to this panel and <kbd>Esc</kbd> back.</p>
</div></aside>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
