import { groupBy } from '../base/data';
import type { Integration } from '../flow/model';
import { compareVersions } from '../flow/versions';
import { pairUp, type Key } from './pairing';

export const codeAndVersion = ({ integration, version }: Integration): string => `${integration}\0${version}`;

/** Pairs equal versions first, and then what is left of each code from the highest version down. */
export function pairVersions<T>(
  before: T[],
  after: T[],
  of: (item: T) => Integration,
  first: Key<T>[] = [],
): Map<T, T> {
  const highestFirst = (items: T[]): T[] => items.toSorted((a, b) => compareVersions(of(b).version, of(a).version));
  const keys: Key<T>[] = [(item) => codeAndVersion(of(item)), (item) => of(item).integration];
  return pairUp(highestFirst(before), highestFirst(after), [...first, ...keys]);
}

/** Finds the highest version of an integration that is not above its own. Of equal ones, it takes the last. */
export function earlierVersions<T>(
  candidates: T[],
  of: (item: T) => Integration,
): (wanted: Integration) => T | undefined {
  const lowestFirst = candidates.toSorted((a, b) => compareVersions(of(a).version, of(b).version));
  const byCode = groupBy(lowestFirst, (item) => of(item).integration);
  return ({ integration, version }) =>
    byCode.get(integration)?.findLast((item) => compareVersions(of(item).version, version) <= 0);
}
