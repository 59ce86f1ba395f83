import { digest } from '../base/digest';
import { detached, type Path } from '../base/data';
import { identityOf } from '../flow/identity';
import type { Flow } from '../flow/model';
import type { Config } from './config/config';
import type { Finding } from './finding';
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

/** Turns the reports on one export into findings. */
export async function findingsOf(
  reports: Filed[],
  { file, flow, config }: { file: string; flow: Flow; config: Config },
  placement: Placement,
): Promise<Finding[]> {
  const sole = flow.integrations.length === 1 && !flow.project && !flow.package ? flow.integrations[0] : undefined;
  const repeats = new Map<string, number>();
  const found: { finding: Finding; report: Filed }[] = [];

  for (const report of reports) {
    const { rule, path, message, evidence, ruleFailed } = report;
    const { integration = sole, step, field, anchor } = locate(flow, path);
    const { level } = config.settingOf(rule.id, file, integration?.integration);
    if (level === 'off' && !ruleFailed) continue;

    const identity = JSON.stringify([rule.id, integration?.integration ?? identityOf(flow), anchor, field, evidence]);
    // Equal findings are numbered within one version, so that a project's second version repeats the first's numbers.
    const counter = `${integration?.version} ${identity}`;
    const repeat = repeats.get(counter) ?? 0;
    repeats.set(counter, repeat + 1);

    const finding: Finding = {
      rule: rule.id,
      severity: ruleFailed || level === 'off' ? 'error' : level === 'error' && report.atMost ? 'warn' : level,
      file,
      integration: integration?.integration ?? '',
      version: integration?.version ?? '',
      step,
      field,
      message,
      remedy: report.remedy ?? rule.remedy ?? '',
      line: 1,
      excerpt: '',
      fingerprint: digest(`${identity}${repeat}${ruleFailed ?? ''}`, 16),
      ...(ruleFailed && { ruleFailed }),
    };
    found.push({ finding, report });
  }

  if (found.length > 0 && !placement.withoutLines) {
    const { text, lineOf } = (await import('../flow/yaml')).renderFlow(flow);
    const lines = text.split('\n');
    const sidecar = placement.sidecarOf?.(text);
    for (const { finding, report } of found) {
      if (sidecar) finding.sidecar = sidecar;
      if (report.path.length === 0) continue;
      finding.line = lineOf(report.path, report.evidence);
      finding.excerpt = excerptOf(lines[finding.line - 1] ?? '', report.evidence);
    }
  }
  return detached(found.map(({ finding }) => finding));
}
