import { digest } from '../base/digest';
import type { Finding } from './finding';

/** Makes the fingerprints of one export's findings, in their order. */
export function fingerprinter(): (identity: unknown[], version: string | undefined, ruleFailed?: true) => string {
  const repeats = new Map<string, number>();
  return (parts, version, ruleFailed) => {
    const identity = JSON.stringify(parts);
    // Equal findings are numbered within one version, so that a project's second version repeats the first's numbers.
    const counter = `${version} ${identity}`;
    const repeat = repeats.get(counter) ?? 0;
    repeats.set(counter, repeat + 1);
    return digest(`${identity}${repeat}${ruleFailed ?? ''}`, 16);
  };
}

/** What depends on the values of secrets. */
export interface PrivateIdentity {
  /** Tells a new secret from an old one in the same place. */
  fingerprint: string;
  /** The rule and the path. */
  place: string;
  evidence?: string;
  isAmongSecrets: boolean;
}

/** Kept apart from the findings, so that no report can print it. */
export const PRIVATE_IDENTITIES = new WeakMap<Finding, PrivateIdentity>();

export function privateFingerprintOf(finding: Finding): string {
  return PRIVATE_IDENTITIES.get(finding)?.fingerprint ?? finding.fingerprint;
}
