import { groupBy } from '../../base/data';
import { printableLine } from '../../base/text';
import type { Finding } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';
import { paintFor } from '../paint';
import { summaryOf, whereOf } from './wording';

const INDENT = ' '.repeat(9);

/** Findings for a terminal, grouped by export. Unreadable files are only counted: the caller prints their causes. */
export function textReport(outcome: LintOutcome, colour = false): string {
  const { bold, cyan, dim, red, underline, yellow } = paintFor(colour);
  const paint = { error: red, warn: yellow, info: cyan };

  const block = (finding: Finding): string => {
    const { severity, rule, message, remedy, excerpt, sidecar, line } = finding;
    const where = printableLine(whereOf(finding));
    const lines = [
      `  ${paint[severity](severity.padEnd(5))}  ${bold(printableLine(message))}  ${dim(printableLine(rule))}`,
      where && `${INDENT}in ${where}`,
      excerpt && `${INDENT}${dim(`${printableLine(sidecar ?? 'flow.yaml')}:${line} |`)} ${printableLine(excerpt)}`,
      remedy && `${INDENT}${printableLine(remedy)}`,
    ];
    return lines.filter(Boolean).join('\n');
  };

  const groups = [...groupBy(outcome.findings, ({ file }) => file)].map(
    ([file, findings]) => `${underline(printableLine(file))}\n${findings.map(block).join('\n\n')}\n\n`,
  );
  return `${groups.join('')}${summaryOf(outcome)}\n`;
}
