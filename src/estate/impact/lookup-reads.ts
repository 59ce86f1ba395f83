import { groupBy, valueAt } from '../../base/data';
import type { Lookup } from '../../flow/model';
import { literal } from '../../flow/values';
import type { Usage } from '../summary';

/** For each key, what a call would find in a column. Rows with one key keep their order, since the first one wins. */
function answersOf({ columns = [], rows = [] }: Lookup, keyColumn: string, column: string): Map<unknown, string> {
  if (!columns.includes(keyColumn) || !columns.includes(column)) return new Map();
  const byKey = groupBy(rows, (row) => valueAt(row, [keyColumn]) ?? '');
  return new Map([...byKey].map(([key, own]) => [key, JSON.stringify(own.map((row) => valueAt(row, [column]) ?? ''))]));
}

function restOf(lookup: Lookup): string {
  return JSON.stringify({ ...lookup, description: undefined, columns: undefined, rows: undefined });
}

/** Tells whether a call can get another answer from the new lookup than from the old one. */
export function changedAnswers(before: Lookup, after: Lookup): (call: Usage) => boolean {
  if (restOf(before) !== restOf(after)) return () => true;
  const columns = [...new Set([before, after].flatMap((lookup) => lookup.columns ?? []))];
  const known = new Map<string, Set<unknown>>();
  const changedKeys = (keyColumn: string, column: string): Set<unknown> => {
    const pair = JSON.stringify([keyColumn, column]);
    if (!known.has(pair)) {
      const [old, now] = [answersOf(before, keyColumn, column), answersOf(after, keyColumn, column)];
      known.set(pair, new Set([...old.keys(), ...now.keys()].filter((key) => old.get(key) !== now.get(key))));
    }
    return known.get(pair)!;
  };
  const candidates = (column: string | undefined): string[] => (column === undefined ? columns : [column]);
  return ({ keyColumn, key, column }) =>
    candidates(keyColumn).some((by) =>
      candidates(column).some((read) =>
        key === undefined ? changedKeys(by, read).size > 0 : changedKeys(by, read).has(literal(key)),
      ),
    );
}
