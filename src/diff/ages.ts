import type { Flow } from '../flow/model';
import { compareVersions } from '../flow/versions';

function highestVersion({ integrations }: Flow, code?: string): string | undefined {
  const own = integrations.filter(({ integration }) => code === undefined || integration === code);
  return own
    .map(({ version = '' }) => version)
    .sort(compareVersions)
    .at(-1);
}

/** Negative where `a` is the earlier export, going by the integrations that both hold, or by any if they share none. */
export function compareAges(a: Flow, b: Flow): number {
  const codes = new Set(a.integrations.map(({ integration }) => integration));
  const shared = [...codes].filter((code) => highestVersion(b, code) !== undefined);
  const order = (code?: string): number => Math.sign(compareVersions(highestVersion(a, code), highestVersion(b, code)));
  return shared.length > 0 ? shared.reduce((sum, code) => sum + order(code), 0) : order();
}
