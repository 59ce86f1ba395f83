/** From the loosest to the tightest. */
const LEVELS = [
  'or',
  'and',
  '= != < <= > >= eq ne lt le gt ge is << >>',
  'to',
  '+ -',
  '* div idiv mod',
  'union |',
  'intersect except',
  'instance',
  'treat',
  'castable',
  'cast',
];

/** How tightly an operator binds, from 1. One of two words goes by its first. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((operators, index) => operators.split(' ').map((operator) => [operator, index + 1] as const)),
);

export const SIGN_PRECEDENCE = LEVELS.length + 1;

export const TYPE_OPERATORS = {
  instance: 'instance of',
  treat: 'treat as',
  castable: 'castable as',
  cast: 'cast as',
} as const;

export function isComparison(operator: string): boolean {
  return PRECEDENCE.get(operator) === PRECEDENCE.get('=');
}

/** `a + b + c` is a chain. `a = b = c` is an error. */
export function canChain(operator: string): boolean {
  return !isComparison(operator) && operator !== 'to' && !Object.hasOwn(TYPE_OPERATORS, operator);
}
