import { groupBy } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import { NARROW_MODELS } from '../secrets/narrow-models';
import { maskText } from '../secrets/text';
import { digestRemover } from '../secrets/without-digests';
import type { Config } from './config/config';
import { lintExports, type LintSource } from './engine';
import type { Finding } from './finding';
import { PRIVATE_IDENTITIES, privateFingerprintOf } from './fingerprints';
import type { IgnoreEntry } from './ignore-file';

// An ignore file may hold fingerprints that were made from the value of a secret, and messages that quote one.

function withoutSecrets(entry: IgnoreEntry): IgnoreEntry {
  const remove = digestRemover([]);
  const texts = (['step', 'message'] as const).flatMap((key) =>
    entry[key] === undefined ? [] : [[key, remove(maskText(entry[key], () => '<secret>'))]],
  );
  return { ...entry, ...(Object.fromEntries(texts) as object) };
}

/** Each finding of an export, with the fingerprint that it has where fewer secrets are masked. */
async function narrowFingerprints(
  source: LintSource,
  findings: Finding[],
  config: Config,
): Promise<[string, Finding][]> {
  const read = (): ExportModel => {
    const model = source.read();
    return NARROW_MODELS.get(model)?.() ?? model;
  };
  const former = await lintExports([{ path: source.path, read }], { config, withoutLines: true });
  const identities = former.findings.map((finding) => PRIVATE_IDENTITIES.get(finding)!);
  const unpaired = groupBy(identities, ({ place }) => place);
  const pairs = new Map<Finding, string>();
  // What is left after equal evidence differs only in what is masked, and stands in the same order.
  for (const needsEvidence of [true, false]) {
    for (const finding of findings.filter((each) => !pairs.has(each))) {
      const { place, evidence } = PRIVATE_IDENTITIES.get(finding)!;
      const candidates = unpaired.get(place) ?? [];
      const index = candidates.findIndex((candidate) => !needsEvidence || candidate.evidence === evidence);
      if (index >= 0) pairs.set(finding, candidates.splice(index, 1)[0]!.fingerprint);
    }
  }
  // The signature of an address goes with its key id: who accepted one secret on a line accepted that line.
  const lineOf = (finding: Finding): string => `${PRIVATE_IDENTITIES.get(finding)!.place} ${finding.line}`;
  const byLine = new Map([...pairs].map(([finding, fingerprint]) => [lineOf(finding), fingerprint]));
  return findings.flatMap((finding): [string, Finding][] => {
    const fingerprint = pairs.get(finding) ?? byLine.get(lineOf(finding));
    return fingerprint ? [[fingerprint, finding]] : [];
  });
}

/** The entries, each with the fingerprint that its finding has today. */
export async function currentEntries(
  stored: IgnoreEntry[],
  findings: Finding[],
  sources: LintSource[],
  config: Config,
): Promise<IgnoreEntry[]> {
  const entries = stored.map(withoutSecrets);
  const [present, listed] = [findings, entries].map((list) => new Set(list.map(({ fingerprint }) => fingerprint)));
  if (entries.every(({ fingerprint }) => present!.has(fingerprint))) return entries;

  const former = findings.map((finding): [string, Finding] => [privateFingerprintOf(finding), finding]);
  const isOpen = (finding: Finding): boolean =>
    !listed!.has(finding.fingerprint) && PRIVATE_IDENTITIES.get(finding)!.isAmongSecrets;
  const byFile = groupBy(findings, ({ file }) => file);
  for (const source of sources) {
    const own = byFile.get(source.path);
    if (own?.some(isOpen)) for (const pair of await narrowFingerprints(source, own, config)) former.push(pair);
  }
  const byFormer = groupBy(former, ([fingerprint]) => fingerprint);
  return entries.flatMap((entry) => {
    const matches = present!.has(entry.fingerprint) ? undefined : byFormer.get(entry.fingerprint);
    const fingerprints = new Set(matches?.map(([, { fingerprint }]) => fingerprint) ?? [entry.fingerprint]);
    return [...fingerprints].map((fingerprint) => ({ ...entry, fingerprint }));
  });
}

/** An entry that matches nothing, for a report. Where its fingerprint may come from a secret, that is left empty. */
export function staleEntry(entry: IgnoreEntry): IgnoreEntry {
  const { rule, step, message } = entry;
  const isOfSecret = rule === 'hardcoded-secret' || `${step} ${message}`.includes('<secret>');
  return isOfSecret ? { ...entry, fingerprint: '' } : entry;
}
