import { compact, isMap, sortedBy } from '../base/data';
import { InputError } from '../base/errors';
import { parseYaml, readText } from './config/data-file';
import type { Finding } from './finding';

export const IGNORE_FILE = '.iarlint-ignore.yaml';
const VERSION = 1;
const HEADER = `# Findings that the team has accepted. "iarlint lint --update-ignore" rewrites this file.
# Add "reason:" to an entry to say why; reasons are kept, comments are not.
`;

/** An accepted finding. Only the fingerprint is matched; the rest is for people, and for telling when it is stale. */
export interface IgnoreEntry {
  file?: string;
  rule?: string;
  integration?: string;
  step?: string;
  message?: string;
  fingerprint: string;
  reason?: string;
}

const TEXT = { type: 'string' };
const KEYS = ['file', 'rule', 'integration', 'step', 'message', 'fingerprint', 'reason'];
const SCHEMA = {
  type: 'object',
  additionalProperties: false,
  properties: {
    version: TEXT,
    findings: {
      type: 'array',
      items: {
        type: 'object',
        required: ['fingerprint'],
        additionalProperties: false,
        properties: Object.fromEntries(KEYS.map((key) => [key, TEXT])),
      },
    },
  },
};

export async function readIgnoreFile(path: string): Promise<IgnoreEntry[]> {
  const data = (await parseYaml(readText(path, IGNORE_FILE), IGNORE_FILE, 'failsafe')) || {};
  if (isMap(data) && data.version !== undefined && data.version !== String(VERSION)) {
    throw new InputError(`is not in version ${VERSION} of the format. Upgrade iarlint.`, IGNORE_FILE);
  }
  if (isMap(data) && !data.findings) delete data.findings;
  (await import('./config/check')).checkAgainst(SCHEMA, data, IGNORE_FILE);
  return (data as { findings?: IgnoreEntry[] }).findings ?? [];
}

export async function printIgnoreFile(entries: IgnoreEntry[]): Promise<string> {
  const { toYaml } = await import('../flow/yaml');
  const order = ({ file, rule, integration, step, fingerprint }: IgnoreEntry): string =>
    [file, rule, integration, step, fingerprint].join('\0');
  const findings = sortedBy(entries, order).map((entry) => ({ ...entry }));
  return HEADER + toYaml({ version: VERSION, findings });
}

/** The entries that accept these findings, with the reasons of the old ones, and the old ones that `keep` picks. */
export function updatedEntries(
  old: IgnoreEntry[],
  findings: Finding[],
  keep: (entry: IgnoreEntry) => boolean,
): IgnoreEntry[] {
  const keyOf = ({ file, fingerprint }: IgnoreEntry): string => `${fingerprint} ${file}`;
  const explained = old.filter(({ reason }) => reason);
  const reasons = new Map(
    explained.flatMap((entry) => [entry.fingerprint, keyOf(entry)].map((key) => [key, entry.reason])),
  );
  const entries = new Map(old.filter(keep).map((entry) => [keyOf(entry), entry]));
  for (const finding of findings) {
    const { file, rule, integration, step, message, fingerprint } = finding;
    const reason = reasons.get(keyOf(finding)) ?? reasons.get(fingerprint);
    const place = { integration: integration || undefined, step: step || undefined };
    entries.set(keyOf(finding), compact({ file, rule, ...place, message, fingerprint, reason }));
  }
  return [...entries.values()];
}
