import { callsIn, type Call } from '../xpath/query';
import type { ValueSite } from './value-sites';

/** The calls of `lookupValue(lookup, key column, key, result column, default)` in a value. */
export function lookupCallsIn(site: ValueSite): Call[] {
  if (!site.value.includes('lookupValue')) return [];
  return callsIn(site.tokens()).filter(({ name }) => name.replace(/^\w+:/, '') === 'lookupValue');
}
