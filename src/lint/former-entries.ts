import { groupBy } from '../base/data';
import { maskText } from '../secrets/recognise';
import { digestRemover } from '../secrets/without-digests';
import type { Finding } from './finding';
import { privateFingerprintOf } from './fingerprints';
import type { IgnoreEntry } from './ignore-file';

// An ignore file may hold fingerprints that were made from the value of a secret, and messages that quote one.

function withoutSecrets(entry: IgnoreEntry): IgnoreEntry {
  const remove = digestRemover([]);
  const texts = (['step', 'message'] as const).flatMap((key) =>
    entry[key] === undefined ? [] : [[key, remove(maskText(entry[key], () => '<secret>'))]],
  );
  return { ...entry, ...(Object.fromEntries(texts) as object) };
}

/** The entries, each with the fingerprint that its finding has today. */
export function currentEntries(entries: IgnoreEntry[], findings: Finding[]): IgnoreEntry[] {
  const present = new Set(findings.map(({ fingerprint }) => fingerprint));
  if (entries.every(({ fingerprint }) => present.has(fingerprint))) return entries.map(withoutSecrets);
  const byFormer = groupBy(findings, privateFingerprintOf);
  return entries.map(withoutSecrets).flatMap((entry) => {
    const matches = present.has(entry.fingerprint) ? undefined : byFormer.get(entry.fingerprint);
    const fingerprints = new Set(matches?.map(({ fingerprint }) => fingerprint) ?? [entry.fingerprint]);
    return [...fingerprints].map((fingerprint) => ({ ...entry, fingerprint }));
  });
}

/** An entry that matches nothing, for a report. Where its fingerprint may come from a secret, that is left empty. */
export function staleEntry(entry: IgnoreEntry): IgnoreEntry {
  const { rule, step, message } = entry;
  const isOfSecret = rule === 'hardcoded-secret' || `${step} ${message}`.includes('<secret>');
  return isOfSecret ? { ...entry, fingerprint: '' } : entry;
}
