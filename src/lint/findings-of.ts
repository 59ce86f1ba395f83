import { detached, type Path } from '../base/data';
import { identityOf } from '../flow/identity';
import type { Flow } from '../flow/model';
import { digestRemover } from '../secrets/without-digests';
import type { Config, RuleSetting } from './config/config';
import type { Finding, Severity } from './finding';
import { fingerprinter, PRIVATE_IDENTITIES } from './fingerprints';
import { locate } from './locate';
import type { Report, Rule } from './rule';

/** A rule's report, with its place as a path. */
export interface Filed extends Omit<Report, 'at'> {
  rule: Rule;
  path: Path;
  ruleFailed?: true;
}

export interface Placement {
  /** Skips flow.yaml, for findings of which only the fingerprints matter. */
  withoutLines?: boolean;
  /** The path of the export's sidecar, if it holds this text. */
  sidecarOf?(text: string): string | undefined;
}

const EXCERPT_LENGTH = 160;

function excerptOf(line: string, evidence = ''): string {
  const text = line.trim();
  if (text.length <= EXCERPT_LENGTH) return text;
  const start = Math.max(0, text.indexOf(evidence) - EXCERPT_LENGTH / 4);
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function severityOf({ ruleFailed, minor, atMost }: Filed, { level, isChosen }: RuleSetting): Severity {
  if (ruleFailed || level === 'off') return 'error';
  if (minor && !isChosen) return 'info';
  return level === 'error' && atMost ? 'warn' : level;
}

/** Turns the reports on one export into findings, which hold no digest. */
export async function findingsOf(
  reports: Filed[],
  { file, flow, config }: { file: string; flow: Flow; config: Config },
  placement: Placement,
): Promise<Finding[]> {
  const sole = flow.integrations.length === 1 && !flow.project && !flow.package ? flow.integrations[0] : undefined;
  const remove = digestRemover([flow]);
  const [publicFingerprint, privateFingerprint] = [fingerprinter(), fingerprinter()];
  const found: { finding: Finding; report: Filed; exact: string }[] = [];

  for (const report of reports) {
    const { rule, path, message, evidence, subject, ruleFailed } = report;
    const { integration = sole, step, field, anchor } = locate(flow, path);
    const setting = config.settingOf(rule.id, file, integration?.integration);
    if (setting.level === 'off' && !ruleFailed) continue;

    const identity = [rule.id, integration?.integration ?? identityOf(flow), anchor, field, evidence];
    const publicIdentity = (subject ? [...identity, subject] : identity).map((part) => part && remove(part));
    const finding: Finding = {
      rule: rule.id,
      severity: severityOf(report, setting),
      file,
      integration: integration?.integration ?? '',
      version: integration?.version ?? '',
      step: remove(step),
      field: remove(field),
      message: remove(message),
      remedy: remove(report.remedy ?? rule.remedy ?? ''),
      line: 1,
      excerpt: '',
      fingerprint: publicFingerprint(publicIdentity, integration?.version, ruleFailed),
      ...(ruleFailed && { ruleFailed }),
    };
    found.push({ finding, report, exact: privateFingerprint(identity, integration?.version, ruleFailed) });
  }

  let isAmongSecrets = false;
  if (found.length > 0 && !placement.withoutLines) {
    const { text, lineOf } = (await import('../flow/yaml')).renderFlow(flow);
    isAmongSecrets = text.includes('<secret:');
    const lines = text.split('\n');
    const sidecar = placement.sidecarOf?.(text);
    for (const { finding, report } of found) {
      if (sidecar) finding.sidecar = sidecar;
      if (report.path.length === 0) continue;
      finding.line = lineOf(report.path, report.evidence);
      finding.excerpt = excerptOf(remove(lines[finding.line - 1] ?? ''), remove(report.evidence ?? ''));
    }
  }
  const findings = detached(found.map(({ finding }) => finding));
  found.forEach(({ report: { rule, path, evidence }, exact }, index) => {
    const identity = { fingerprint: exact, place: JSON.stringify([rule.id, path]), evidence, isAmongSecrets };
    PRIVATE_IDENTITIES.set(findings[index]!, detached(identity));
  });
  return findings;
}
