import { plural } from '../../base/text';
import { countBySeverity, type Finding } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';

/** The id under which formats with no place of their own for it report an export that cannot be read. */
export const UNREADABLE = 'unreadable-export';

/** The integration, the steps and the field, as in `ORDER_SYNC > map CreateOrder > Status`. */
export function whereOf({ integration, step, field }: Finding): string {
  return [integration, step, field].filter(Boolean).join(' > ');
}

/** A finding in one piece of text: where, what, and the remedy. */
export function describe(finding: Finding): string {
  const where = whereOf(finding);
  return `${where && `${where}: `}${finding.message} ${finding.remedy}`.trimEnd();
}

export function summaryOf({ findings, files, unreadable, ignored }: LintOutcome): string {
  const { error, warn, info } = countBySeverity(findings);
  const counts = [error && plural(error, 'error'), warn && plural(warn, 'warning'), info && `${info} info`];
  const sentences = [
    files.length === 0 && findings.length === 0
      ? 'No export was checked.'
      : `${counts.filter(Boolean).join(', ') || 'No findings'} in ${plural(files.length, 'export')}.`,
    ignored > 0 && `The ignore file accepts ${plural(ignored, 'finding')}.`,
    unreadable.length > 0 && `${plural(unreadable.length, 'file')} could not be read.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
