import { groupBy, perObject, valueAt } from '../base/data';
import type { Lookup } from '../flow/model';
import { parseExpression } from '../flow/values';
import { callsIn } from '../xpath/query';
import { isCall, nodesIn, withoutPrefix } from '../xpath/tree';
import type { Analysis } from './analysis';
import { fold, textOf } from './fold';
import type { AnalysedValue } from './value-sites';

/** A call of `lookupValue(lookup, key column, key, column, default)`. What is computed at run time is absent. */
export interface LookupCall {
  name?: string;
  keyColumn?: string;
  key?: string;
  column?: string;
  /** Whether all of those that are given stand in the call itself, and not in a variable. */
  isLiteral: boolean;
  /** Where the export carries it. */
  lookup?: Lookup;
  /** The rows that have the key, where the lookup, its key column and the key are known. */
  rows?: Lookup['rows'];
}

const rowsByKey = perObject((lookup: Lookup) => {
  const indexes = new Map<string, Map<string | undefined, Lookup['rows']>>();
  return (column: string, key: string): Lookup['rows'] | undefined => {
    const cellOf = (row: object): string | undefined =>
      textOf(fold(parseExpression(String(valueAt(row, [column]) ?? ''))));
    if (!indexes.has(column)) indexes.set(column, groupBy(lookup.rows, cellOf));
    return indexes.get(column)!.get(key);
  };
});

type Argument = { text?: string; written?: string };

function argumentsIn(analysis: Analysis, site: AnalysedValue): Argument[][] {
  const root = site.tree();
  if (root.type === 'error') {
    const calls = callsIn(root.tokens).filter(({ name }) => withoutPrefix(name) === 'lookupValue');
    const texts = calls.map((call) =>
      call.arguments.map(([only, more]) => (only?.type === 'string' && !more ? only.text : undefined)),
    );
    return texts.map((given) => given.map((text) => ({ text, written: text })));
  }
  return nodesIn(root).flatMap(({ node }) => {
    if (node.type !== 'call' || !isCall(node, /^lookupValue$/)) return [];
    const given = node.arguments.slice(0, 4).map((argument): Argument => {
      const written =
        argument.type === 'string' ? argument.value : argument.type === 'number' ? argument.text : undefined;
      return { text: textOf(analysis.constantOf(site, argument)) ?? written, written };
    });
    return [given];
  });
}

export function lookupsIn(analysis: Analysis, site: AnalysedValue): LookupCall[] {
  if (!site.value.includes('lookupValue')) return [];
  return argumentsIn(analysis, site).map((given) => {
    const [path, keyColumn, key, column] = given.map(({ text }) => text);
    // Older expressions give the name as a path.
    const name = path?.slice(path.lastIndexOf('/') + 1).replace(/\.dvm$/, '');
    const lookup = name === undefined ? undefined : (valueAt(analysis.flow.lookups, [name]) as Lookup | undefined);
    const isLiteral = given.slice(0, 4).every(({ text, written }) => text === undefined || written !== undefined);
    const call: LookupCall = { name, keyColumn, key, column, isLiteral, lookup };
    if (!lookup?.columns?.includes(keyColumn!) || key === undefined) return call;
    const rowsWith = (text = key): Lookup['rows'] | undefined => rowsByKey(lookup)(keyColumn!, text);
    return { ...call, rows: rowsWith() ?? rowsWith(given[2]!.written) ?? [] };
  });
}
