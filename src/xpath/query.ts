import { closesGroup, isPunctuation, opensGroup, type Token } from './tokens';

export interface Call {
  name: string;
  arguments: Token[][];
}

/** Every function call, outer ones first. */
export function callsIn(tokens: Token[]): Call[] {
  const calls: Call[] = [];
  const open: { call?: Call; start: number }[] = [];
  tokens.forEach((token, index) => {
    const innermost = open.at(-1);
    if (opensGroup(token)) {
      const callee = tokens[index - 1];
      const call = callee?.type === 'function' ? { name: callee.text, arguments: [] } : undefined;
      if (call) calls.push(call);
      open.push({ call, start: index + 1 });
    } else if (innermost && (closesGroup(token) || isPunctuation(token, ','))) {
      if (index > innermost.start) innermost.call?.arguments.push(tokens.slice(innermost.start, index));
      innermost.start = index + 1;
      if (closesGroup(token)) open.pop();
    }
  });
  return calls;
}

/** The variables, without `$`, that an expression reads and does not bind itself with `for`, `some` or `every`. */
export function variablesIn(tokens: Token[]): string[] {
  const variables = new Set<string>();
  const bound = new Set<string>();
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    if (token.type === 'variable')
      (next?.type === 'operator' && next.text === 'in' ? bound : variables).add(token.text);
  });
  return [...variables].filter((name) => !bound.has(name));
}

/** The text of tokens that are just one string or number. */
export function constantOf(tokens: Token[] | undefined): string | undefined {
  const only = tokens?.length === 1 ? tokens[0] : undefined;
  return only?.type === 'string' || only?.type === 'number' ? only.text : undefined;
}
