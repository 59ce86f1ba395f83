import type { ComparisonWithImpact } from '../../estate/impact/reach';

export const CHANGE_FORMATS = ['text', 'markdown', 'json', 'html'] as const;
export type ChangeFormat = (typeof CHANGE_FORMATS)[number];

/** Each format loads when it is asked for. `stat` keeps only the verdicts of text and Markdown. */
export async function changeReport(
  comparison: ComparisonWithImpact,
  format: ChangeFormat,
  { stat = false, colour = false } = {},
): Promise<string> {
  if (format === 'json') return (await import('./json')).changesAsJson(comparison);
  if (format === 'html') return (await import('./html')).changesAsHtml(comparison);
  if (format === 'markdown') return (await import('./markdown')).changesAsMarkdown(comparison, { stat });
  return (await import('./text')).changesAsText(comparison, { stat, colour });
}
