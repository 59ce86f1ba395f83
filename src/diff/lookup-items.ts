import type { Lookup, LookupRow } from '../flow/model';
import { keyedItems, otherItems, type Item } from './items';

const cell = (row: LookupRow, column: string | undefined): string | undefined =>
  column !== undefined && Object.hasOwn(row, column) ? row[column] : undefined;

/** A row is one value, which goes by its first cell. A column that the other side lacks is told once, not in every row. */
export function lookupItems(lookup: Lookup, other: Lookup = lookup): Item[] {
  const [known, inOther] = [new Set(lookup.columns), new Set(other.columns)];
  const ours = lookup.columns.filter((column) => inOther.has(column));
  const theirs = other.columns.filter((column) => known.has(column));
  // Both sides list the cells in one order, so that moving a column does not change every row.
  const shared = ours.join('\0') < theirs.join('\0') ? ours : theirs;
  const labelOf = (row: LookupRow): string => `row ${cell(row, shared[0] ?? lookup.columns[0]) ?? ''}`.trimEnd();

  const rowItem = (row: LookupRow, index: number): Item => {
    const columns = shared.concat(Object.keys(row).filter((column) => !known.has(column)));
    const cells = columns
      .filter((column) => cell(row, column) !== undefined)
      .map((column) => `${column}=${quoted(row[column]!)}`);
    return { label: labelOf(row), value: cells.join(', '), at: [index], ordered: true };
  };
  const columnItem = (column: string, index: number): Item => ({
    label: `column ${column}`,
    items: !inOther.has(column)
      ? lookup.rows.flatMap((row) => (cell(row, column) ? [{ label: labelOf(row), value: row[column] }] : []))
      : [],
    at: [index],
    ordered: true,
  });
  return keyedItems(lookup, ['description'], (key) => {
    if (key === 'columns') return [{ label: key, items: lookup.columns.map(columnItem) }];
    if (key === 'other') return otherItems(lookup.other);
    return key === 'rows' ? lookup.rows.map(rowItem) : undefined;
  });
}

function quoted(value: string): string {
  return /^\s|\s$|[,"\n]/.test(value) ? JSON.stringify(value) : value;
}
