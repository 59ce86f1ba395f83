export type Severity = 'error' | 'warn' | 'info';
export type Level = Severity | 'off';

/** From the most to the least severe. */
export const SEVERITIES: readonly Severity[] = ['error', 'warn', 'info'];

/** The one shape behind every output format. */
export interface Finding {
  rule: string;
  severity: Severity;
  /** The export. */
  file: string;
  /** The integration's code. Empty for a part of a project or package that belongs to no single integration. */
  integration: string;
  version: string;
  /** The steps that lead to the finding, as in `scope Send > map CreateOrder`, or a part such as `connection ERP`. */
  step: string;
  /** The target field, variable or setting within the step, or empty. */
  field: string;
  message: string;
  remedy: string;
  /** The line of flow.yaml, from 1. */
  line: number;
  /** That line's text. Empty for a finding about the whole export. */
  excerpt: string;
  /** The file that holds the export's flow.yaml, where it is current. */
  sidecar?: string;
  /** The same for the same fault in a later export, whatever its version or file name. */
  fingerprint: string;
  /** Set where the finding says that the rule itself threw. */
  ruleFailed?: true;
}

export interface UnreadableFile {
  file: string;
  /** The cause and the next step. */
  reason: string;
}

/** Where a forge should show a finding: on its line of the sidecar, or else on the export. */
export function placeOf(finding: Finding): { path: string; line: number } {
  return finding.sidecar ? { path: finding.sidecar, line: finding.line } : { path: finding.file, line: 1 };
}

export function errorsFirst(findings: Finding[]): Finding[] {
  return SEVERITIES.flatMap((level) => findings.filter(({ severity }) => severity === level));
}

export function countBySeverity(findings: Finding[]): Record<Severity, number> {
  const counts = { error: 0, warn: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}
