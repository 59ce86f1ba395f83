import { escapeHtml } from '../../report/escape';
import type { SaveFormat, View } from '../messages';

const leadsTo = (view: View): string => `data-view="${escapeHtml(JSON.stringify(view))}"`;

export function link(view: View, html: string): string {
  return `<a href="#" ${leadsTo(view)}>${html}</a>`;
}

export function tab(view: View, text: string, isCurrent = false): string {
  const label = escapeHtml(text);
  return `<button type="button" ${leadsTo(view)} title="${label}"${isCurrent ? ' aria-current="page"' : ''}>${label}</button>`;
}

export function action(name: string, text: string, attributes = ''): string {
  return `<button type="button" data-page="${name}"${attributes}>${text}</button>`;
}

const SAVE_LABELS: Record<SaveFormat, string> = {
  yaml: 'Save flow.yaml',
  html: 'Save HTML',
  markdown: 'Save Markdown',
};

export function barHtml(controls: (string | false)[], formats: SaveFormat[]): string {
  const saves = formats.map((format) => `<button type="button" data-save="${format}">${SAVE_LABELS[format]}</button>`);
  return [...controls, '<span class="gap"></span>', ...saves, action('restart', 'Start again')]
    .filter(Boolean)
    .join('');
}
