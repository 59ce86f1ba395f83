/** Anything that JSON can hold. */
export type Data = string | number | boolean | null | Data[] | DataMap;
export type DataMap = { [key: string]: Data };

/** The keys and indexes that lead from the top of a document to one value. */
export type Path = readonly (string | number)[];

export function isMap(value: unknown): value is DataMap {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Orders by code unit, so that the locale never changes the output. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedBy<T>(items: Iterable<T>, key: (item: T) => string): T[] {
  return [...items].sort((a, b) => compareText(key(a), key(b)));
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

/** Makes a map from names that an export chose. A repeated name becomes `name (2)`, so that no value is lost. */
export function record<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  const unique = new Map<string, T>();
  const repeats = new Map<string, number>();
  for (const [name, value] of entries) {
    let key = name;
    while (unique.has(key)) {
      repeats.set(name, (repeats.get(name) ?? 1) + 1);
      key = `${name} (${repeats.get(name)})`;
    }
    unique.set(key, value);
  }
  return Object.fromEntries(unique);
}

/** A set in its canonical form: sorted by name, and with exact repeats dropped. */
export function sortedRecord<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  const byName = groupBy(entries, ([name]) => name);
  return record(
    sortedBy(byName, ([name]) => name).flatMap(([, sameName]) => {
      if (sameName.length === 1) return sameName;
      const distinct = new Map(sameName.map((entry) => [JSON.stringify(entry[1]), entry]));
      return sortedBy(distinct, ([text]) => text).map(([, entry]) => entry);
    }),
  );
}

/** Drops the keys that say nothing: undefined, an empty list or an empty map. */
export function compact<T extends object>(value: T): T {
  const isEmpty = (item: unknown): boolean =>
    item === undefined || (typeof item === 'object' && item !== null && Object.keys(item).length === 0);
  return Object.fromEntries(Object.entries(value).filter(([, item]) => !isEmpty(item))) as T;
}

export function valueAt(document: unknown, path: Path): unknown {
  let value = document;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
