import { groupBy } from '../base/data';

/** What two things must share to be paired. Without one, a thing is passed over. */
export type Key<T> = (item: T) => string | number | undefined;

/** Pairs things with equal keys in the order that they come, or with `unique` only where there is no choice. */
export function pairsBy<T>(before: T[], after: T[], key: Key<T>, unique = false): [T, T][] {
  if (before.length === 0 || after.length === 0) return [];
  const olds = groupBy(before, key);
  return [...groupBy(after, key)].flatMap(([shared, news]) => {
    const candidates = (shared !== undefined && olds.get(shared)) || [];
    if (unique && (candidates.length > 1 || news.length > 1)) return [];
    return news.slice(0, candidates.length).map((item, index): [T, T] => [candidates[index]!, item]);
  });
}

/** Tries each key in turn on what is still unpaired. Gives the old partner of each new thing. */
export function pairUp<T>(before: T[], after: T[], keys: Key<T>[]): Map<T, T> {
  const partners = new Map<T, T>();
  for (const key of keys) {
    const taken = new Set<T>();
    for (const [old, item] of pairsBy(before, after, key)) {
      partners.set(item, old);
      taken.add(old);
    }
    before = before.filter((item) => !taken.has(item));
    after = after.filter((item) => !partners.has(item));
  }
  return partners;
}

/** How many items two lists share at their start, and then at their end. */
export function sharedEnds<T>(before: T[], after: T[], same: (a: T, b: T) => boolean): [number, number] {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && same(before[head]!, after[head]!)) head++;
  while (head + tail < shortest && same(before.at(-1 - tail)!, after.at(-1 - tail)!)) tail++;
  return [head, tail];
}

/** The things that kept their order: the heaviest subsequence whose old positions increase. */
export function keptInOrder<T>(items: T[], oldPosition: (item: T) => number, weight: (item: T) => number): Set<T> {
  interface Chain {
    item: T;
    total: number;
    previous?: Chain;
  }
  const size = items.reduce((most, item) => Math.max(most, oldPosition(item) + 1), 0);
  // A Fenwick tree of the best chain that ends before each position.
  const best = new Array<Chain | undefined>(size + 1);
  const bestBefore = (position: number): Chain | undefined => {
    let found: Chain | undefined;
    for (let at = position; at > 0; at -= at & -at) if ((best[at]?.total ?? 0) > (found?.total ?? 0)) found = best[at];
    return found;
  };
  for (const item of items) {
    const previous = bestBefore(oldPosition(item));
    const chain = { item, previous, total: (previous?.total ?? 0) + weight(item) };
    for (let at = oldPosition(item) + 1; at <= size; at += at & -at) {
      if (chain.total > (best[at]?.total ?? 0)) best[at] = chain;
    }
  }
  const kept = new Set<T>();
  for (let chain = bestBefore(size); chain; chain = chain.previous) kept.add(chain.item);
  return kept;
}

/** The new list, with each old thing that is gone put back after the nearest earlier one that stayed. */
export function interleave<T>(
  before: T[],
  after: T[],
  isGone: (old: T) => boolean,
  stayedAs: (old: T) => T | undefined,
): T[] {
  let anchor: T | undefined;
  const gone = groupBy(before, (old) => (isGone(old) ? anchor : ((anchor = stayedAs(old) ?? anchor), null)));
  return [gone.get(undefined) ?? [], after.flatMap((item) => [item, ...(gone.get(item) ?? [])])].flat();
}
