import { toJson } from '../../base/text';
import { countBySeverity } from '../../lint/finding';
import type { LintOutcome } from '../../lint/outcome';

export function jsonReport({ findings, unreadable, staleIgnores, files, ignored }: LintOutcome): string {
  const summary = { exports: files.length, ...countBySeverity(findings), ignored };
  return toJson({ format: 1, findings, unreadable, staleIgnores, summary });
}
