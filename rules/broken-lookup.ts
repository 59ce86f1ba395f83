import { valueAt } from '../src/base/data';
import type { Lookup } from '../src/flow/model';
import { tokensOf } from '../src/flow/values';
import { lookupCallsIn } from '../src/lint/lookup-calls';
import { defineRule } from '../src/lint/rule';
import { shorten } from '../src/lint/texts';
import { constantOf } from '../src/xpath/query';

const keysByLookup = new WeakMap<Lookup, Map<string, Set<string | undefined>>>();

function keysOf(lookup: Lookup, column: string): Set<string | undefined> {
  const columns = keysByLookup.get(lookup) ?? new Map<string, Set<string | undefined>>();
  keysByLookup.set(lookup, columns);
  const cellOf = (row: object): string | undefined => constantOf(tokensOf(String(valueAt(row, [column]) ?? '')));
  if (!columns.has(column)) columns.set(column, new Set(lookup.rows.map(cellOf)));
  return columns.get(column)!;
}

export default defineRule({
  id: 'broken-lookup',
  level: 'error',
  description: 'lookupValue names a column or a key that the lookup lacks.',
  remedy: 'Correct the name in the expression, or add the column to the lookup.',
  value(site, { flow, report }) {
    for (const call of lookupCallsIn(site)) {
      const [path = '', keyColumn, key, resultColumn] = call.arguments.map(constantOf);
      const name = path.slice(path.lastIndexOf('/') + 1).replace(/\.dvm$/, '');
      // A lookup that the export does not carry may well exist where it is imported.
      const lookup = valueAt(flow.lookups, [name]) as Lookup | undefined;
      if (!lookup?.columns?.length) continue;

      const absent = [keyColumn, resultColumn].filter(
        (column) => column !== undefined && !lookup.columns.includes(column),
      );
      for (const column of new Set(absent)) {
        const message = `The lookup ${name} has no column "${column}". It has: ${shorten(lookup.columns.join(', '))}.`;
        report({ at: site, message, evidence: column });
      }
      if (absent.length > 0 || keyColumn === undefined || key === undefined) continue;
      const keys = keysOf(lookup, keyColumn);
      if (keys.has(key) || (call.arguments[2]![0]!.type === 'number' && keys.has(String(Number(key))))) continue;
      const message = `The lookup ${name} has no row whose ${keyColumn} is "${shorten(key)}", so the default is always used.`;
      report({
        at: site,
        message,
        evidence: key,
        atMost: 'warn',
        remedy: 'Add the row to the lookup, or correct the key.',
      });
    }
  },
});
