// The parts of XPath that name a type or a kind of node. The tree holds them as text, with even spacing.
import type { Cursor } from './cursor';
import { quoted } from './print';

const KINDS = new Set(
  'node text comment processing-instruction element attribute schema-element schema-attribute document-node'.split(' '),
);

export function startsKindTest(cursor: Cursor): boolean {
  return cursor.spelling(1) === '(' && KINDS.has(cursor.spelling());
}

function kindArguments(cursor: Cursor, kind: string): string {
  if (kind.startsWith('schema-')) return cursor.takeName();
  if (cursor.spelling() === ')') return '';
  if (kind === 'document-node' && /^(?:schema-)?element$/.test(cursor.spelling())) return parseKindTest(cursor);
  if (kind === 'processing-instruction')
    return cursor.peek()?.type === 'string' ? quoted(cursor.take().text) : cursor.takeName();
  if (kind !== 'element' && kind !== 'attribute') return '';
  const name = cursor.accept('*') ? '*' : cursor.takeName();
  if (!cursor.accept(',')) return name;
  return `${name}, ${cursor.takeName()}${kind === 'element' && cursor.accept('?') ? '?' : ''}`;
}

export function parseKindTest(cursor: Cursor): string {
  const kind = cursor.take().text;
  cursor.expect('(');
  const inner = kindArguments(cursor, kind);
  cursor.expect(')');
  return `${kind}(${inner})`;
}

/** What follows `cast as` and `castable as`. */
export function parseSingleType(cursor: Cursor): string {
  return cursor.takeName() + (cursor.accept('?') ? '?' : '');
}

/** What follows `instance of` and `treat as`. */
export function parseSequenceType(cursor: Cursor): string {
  let type = startsKindTest(cursor) ? parseKindTest(cursor) : cursor.takeName();
  if ((type === 'item' || type === 'empty-sequence') && cursor.accept('(')) {
    cursor.expect(')');
    type += '()';
  }
  const canRepeat = type !== 'empty-sequence()' && ['?', '*', '+'].includes(cursor.spelling());
  return canRepeat ? type + cursor.take().text : type;
}
