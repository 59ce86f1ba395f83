import { groupBy } from '../../base/data';
import { printableLine } from '../../base/text';
import { errorsFirst, type Finding } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';
import { withoutRunnerCommands } from '../escape';
import { paintFor } from '../paint';
import { foldedFindings, overviewOf } from './overview';
import { summaryOf, whereOf } from './wording';

const INDENT = ' '.repeat(9);

/** So many findings fill about one screen. */
const FEW = 10;
const MOST_COPIES = 5;

export interface TextOptions {
  colour?: boolean;
  /** Folds all but a few findings, so that a first run can be read. */
  isBrief?: boolean;
}

function areFew(findings: Finding[]): boolean {
  if (findings.length > FEW) return false;
  const alike = [...groupBy(findings, ({ message }) => message).values()];
  return alike.every((copies) => new Set(copies.map(({ file }) => file)).size <= MOST_COPIES);
}

/** Each finding, by export. Errors come first, and so do the exports that have one. */
function inFull(findings: Finding[], colour: boolean): string {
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

  const groups = [...groupBy(errorsFirst(findings), ({ file }) => file)].map(
    ([file, findings]) => `${underline(printableLine(file))}\n${findings.map(block).join('\n\n')}\n\n`,
  );
  return groups.join('');
}

/** Findings for a terminal. Unreadable files are only counted: the caller prints their causes. */
export function textReport(outcome: LintOutcome, { colour = false, isBrief }: TextOptions = {}): string {
  const { findings } = outcome;
  if (!isBrief || areFew(findings)) {
    return withoutRunnerCommands(`${inFull(findings, colour)}${summaryOf(outcome)}\n`);
  }
  const weighty = findings.filter(({ severity }) => severity !== 'info');
  const body = areFew(weighty) ? inFull(weighty, colour) : foldedFindings(weighty, colour);
  return withoutRunnerCommands(body + overviewOf(outcome, colour));
}
