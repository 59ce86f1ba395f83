import type { Path } from '../base/data';
import type { Flow } from '../flow/model';

/** A comment, a quoted string or a long number. Strings end with their line, so a stray quote misleads little. */
const PIECE = /\/\/.*|\/\*|["'`]|\b\d{15}\b/g;

function endOfString(source: string, start: number): number {
  const quote = source[start];
  let end = start + 1;
  while (end < source.length && source[end] !== quote && (quote === '`' || source[end] !== '\n')) {
    end += source[end] === '\\' ? 2 : 1;
  }
  return end;
}

/** The literals of a JavaScript file, each with the name that it is assigned to. Comments are passed over. */
function literalsOf(source: string): { text: string; name: string }[] {
  const literals = [];
  const pieces = new RegExp(PIECE);
  for (let piece; (piece = pieces.exec(source));) {
    const { 0: text, index } = piece;
    if (text === '/*') pieces.lastIndex = source.indexOf('*/', index + 2) + 1 || source.length;
    else if (/^\d/.test(text)) literals.push({ text, name: '' });
    else if (text.length === 1) {
      const end = endOfString(source, index);
      const name = /(\w{1,60})["']? ?[=:] ?$/.exec(source.slice(Math.max(0, index - 64), index))?.[1] ?? '';
      literals.push({ text: source.slice(index + 1, end), name });
      pieces.lastIndex = end + 1;
    }
  }
  return literals;
}

/** The literals in the export's JavaScript libraries. */
export function scriptLiterals(flow: Flow): { text: string; name: string; path: Path }[] {
  return Object.entries(flow.libraries ?? {}).flatMap(([code, { source = {} }]) =>
    Object.entries(source).flatMap(([file, script]) =>
      literalsOf(script).map((literal) => ({ ...literal, path: ['libraries', code, 'source', file] })),
    ),
  );
}
