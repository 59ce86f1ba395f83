import type { LintOutcome } from '../../lint/outcome';
import { githubReport } from './github';
import { gitlabReport } from './gitlab';
import { jsonReport } from './json';
import { junitReport } from './junit';
import { sarifReport } from './sarif';
import { textReport, type TextOptions } from './text';

export const FINDING_FORMATS = ['text', 'json', 'sarif', 'github', 'gitlab', 'junit'] as const;
export type FindingFormat = (typeof FINDING_FORMATS)[number];

const WRITERS: Record<FindingFormat, (outcome: LintOutcome, options?: TextOptions) => string> = {
  text: textReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
  gitlab: gitlabReport,
  junit: junitReport,
};

export function formatFindings(outcome: LintOutcome, format: FindingFormat, options?: TextOptions): string {
  return WRITERS[format](outcome, options);
}
