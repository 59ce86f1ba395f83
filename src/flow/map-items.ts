import { kindsOf } from './kinds';
import type { MapField, MapItem } from './model';

const INSTRUCTIONS = new Set(['for-each', 'if', 'choose', 'when', 'otherwise', 'copy-of', 'variable', 'xsl']);
const KEYWORDS = new Set<string>([...INSTRUCTIONS, ...kindsOf('trigger', 'action', 'branch')]);

export function isMapField(item: MapItem): item is MapField {
  return !INSTRUCTIONS.has(Object.keys(item)[0] ?? '');
}

/** A field called `if` or `note` must not read as an instruction, or as a step in a hunk header. */
export function mapField(path: string, value: string): MapField {
  return { [KEYWORDS.has(path) ? `./${path}` : path]: value };
}
