import { printTokens } from '../xpath/print';
import { tokenize, type Token } from '../xpath/tokens';
import type { Value } from './model';

export function isExpression(value: Value): boolean {
  return value.startsWith('=');
}

/** Literal text as a value. Text that starts with `=` is quoted, so that it cannot pass for an expression. */
export function literal(text: string): Value {
  return isExpression(text) ? `=${printTokens([{ type: 'string', text }])}` : text;
}

export function fromTokens(tokens: Token[]): Value {
  const [first] = tokens;
  if (!first) return '';
  return tokens.length === 1 && first.type === 'string' ? literal(first.text) : `=${printTokens(tokens)}`;
}

/** A literal is one string token. */
export function tokensOf(value: Value): Token[] {
  return isExpression(value) ? tokenize(value.slice(1)) : [{ type: 'string', text: value }];
}
