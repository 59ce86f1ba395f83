import type { Data } from '../base/data';
import { ParseError } from '../base/errors';
import { MAX_DEPTH, tooDeep } from './limits';

/** The tokens of text that is known to be JSON. Numbers keep every digit, which JSON.parse would not. */
function* tokensOf(json: string): Generator<string> {
  const token = /[{}[\]:,"]|[^\s{}[\]:,"]+/g;
  for (let match = token.exec(json); match; match = token.exec(json)) {
    if (match[0] === '"') {
      let end = token.lastIndex;
      while (json[end] !== '"') end += json[end] === '\\' ? 2 : 1;
      token.lastIndex = end + 1;
    }
    yield json.slice(match.index, token.lastIndex);
  }
}

function checkDepth(value: Data, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_DEPTH) throw tooDeep('JSON');
  for (const item of Object.values(value)) checkDepth(item, depth + 1);
}

export function tryParseJson(text: string): Data | undefined {
  let value: Data;
  try {
    value = JSON.parse(text) as Data;
  } catch {
    return undefined;
  }
  checkDepth(value, 1);
  return value;
}

/** A number that a double cannot hold is read as a string, so that a change in its last digit shows. */
export function parseJson(text: string): Data {
  const value = tryParseJson(text);
  if (value === undefined) throw new ParseError('is not valid JSON');
  if (!/\d{16}|\de\+?\d{3}/i.test(text)) return value;
  const isInexact = (token: string): boolean => /^-?\d/.test(token) && String(Number(token)) !== token;
  return JSON.parse(Array.from(tokensOf(text), (token) => (isInexact(token) ? `"${token}"` : token)).join('')) as Data;
}

/** JSON with a value per line, however it was spaced; undefined for other text. */
export function reformatJson(text: string): string | undefined {
  if (tryParseJson(text) === undefined) return undefined;
  let result = '';
  let depth = 0;
  let previous = '';
  for (const token of tokensOf(text)) {
    const afterOpening = previous === '{' || previous === '[';
    const closes = token === '}' || token === ']';
    if (afterOpening) depth++;
    if (closes) depth--;
    if (previous === ',' || afterOpening !== closes) result += `\n${'  '.repeat(depth)}`;
    result += token === ':' ? ': ' : token;
    previous = token;
  }
  return result;
}
