import { plural } from '../base/text';
import { errorsFirst, placeOf, type Finding } from '../lint/finding';
import { changesAsMarkdown } from '../report/changes/markdown';
import { markdownCode, markdownText } from '../report/escape';
import { summaryOf, whereOf } from '../report/findings/wording';
import type { Review } from './review';

export interface SummaryOptions {
  /** The most bytes that the text may take. */
  limit: number;
  /** The repository's web address. */
  site: string | undefined;
  /** How many findings GitHub had no room to annotate. */
  unannotated: number;
  /** A closing line, in Markdown. */
  footer?: string;
}

const TABLE_HEAD = '| Level | Rule | Where | Finding |\n| --- | --- | --- | --- |\n';
const bytesOf = (text: string): number => Buffer.byteLength(text);

/** The findings, then the changes. Each is cut at whole lines or blocks, and neither can crowd out the other. */
export function reviewAsMarkdown(review: Review, { limit, site, unannotated, footer }: SummaryOptions): string {
  const { outcome, range, staleSidecars, notes } = review;
  const scope = review.onlyNew ? ' Only new findings are counted.' : '';
  const overflow =
    unannotated > 0 ? ` GitHub had no room to annotate ${plural(unannotated, 'finding')}, so see the list here.` : '';
  const files = site && `${site}/blob/${range.head}`;
  const troubles = [
    ...outcome.unreadable.map(({ file, reason }) => `**Not checked:** ${markdownCode(file)} ${markdownText(reason)}`),
    ...staleSidecars.map(({ file, reason }) => `**Sidecar:** ${markdownCode(file)} ${markdownText(reason)}`),
    ...notes.map(markdownText),
  ];
  const rows = errorsFirst(outcome.findings).map((finding) => rowOf(finding, files));
  const head = [
    `## iarlint\n\n**${summaryOf(outcome)}**${scope}${overflow}\n`,
    troubles.length > 0 &&
      fitted(
        troubles.map((line) => `- ${line}\n`),
        limit / 8,
      ),
    rows.length > 0 && TABLE_HEAD + fitted(rows, limit / 2),
    range.base !== undefined && `## Changes from ${range.base.slice(0, 7)} to ${range.head.slice(0, 7)}\n`,
  ]
    .filter(Boolean)
    .join('\n');
  const tail = footer ? `\n${footer}\n` : '';
  if (range.base === undefined) return head + tail;
  return `${head}\n${changesAsMarkdown(review.comparison(), { limit: limit - bytesOf(head + tail) - 1 })}${tail}`;
}

function rowOf(finding: Finding, files: string | undefined): string {
  const { path, line } = placeOf(finding);
  const label = markdownCode(finding.sidecar ? `${path}:${line}` : path);
  const address = path.replace(/[^\w./-]/gu, (character) =>
    Buffer.from(character).toString('hex').replace(/../g, '%$&'),
  );
  const file = files ? `[${label}](${files}/${address}${finding.sidecar ? `#L${line}` : ''})` : label;
  const where = [whereOf(finding) && markdownText(whereOf(finding)), file].filter(Boolean).join('<br>');
  const text = markdownText(`${finding.message} ${finding.remedy}`);
  return `| ${finding.severity} | ${markdownCode(finding.rule)} | ${where} | ${text} |\n`;
}

function fitted(lines: string[], limit: number): string {
  let room = limit;
  const kept = lines.filter((line) => (room -= bytesOf(line)) >= 0);
  const left = lines.length - kept.length;
  return kept.join('') + (left > 0 ? `\n_${left} more did not fit. The job's log lists them all._\n` : '');
}
