import { isComparison } from '../xpath/operators';
import type { BinaryNode, CallNode, Expression, VariableNode } from '../xpath/tree';

export type Atom = string | number | boolean;
/** As in XPath, every value is a sequence. */
export type Constant = readonly Atom[];

/** Text from a variable. Unlike a string literal, it turns into a number beside one. */
class Untyped {
  constructor(readonly text: string) {}
}
type Item = Atom | Untyped;
type Items = readonly Item[];

/** A variable that doubles another, thirty times over, must not fill the memory. */
const LONGEST_TEXT = 100_000;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const plain = (item: Item): Atom => (item instanceof Untyped ? item.text : item);
const toNumber = (text: string): number => (NUMBER.test(text.trim()) ? Number(text) : NaN);

/** The effective boolean value. Undefined where XPath raises an error. */
export function truthOf(constant: Constant | undefined): boolean | undefined {
  return constant && constant.length <= 1 ? Boolean(constant[0]) : undefined;
}

/** The text of at most one item. A very large or small number is written in a way that depends on its type. */
export function textOf(constant: Constant | undefined): string | undefined {
  if (!constant || constant.length > 1) return undefined;
  const [item = ''] = constant;
  const isPlain =
    typeof item !== 'number' || (Math.abs(item) <= Number.MAX_SAFE_INTEGER && !String(item).includes('e'));
  return isPlain ? String(item) : undefined;
}

function numberOf(items: Items | undefined): number | undefined {
  const [item] = items?.length === 1 ? items : [];
  const number = item instanceof Untyped ? toNumber(item.text) : item;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

const COMPARISONS: Record<string, (a: Atom, b: Atom) => boolean> = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};
const GENERAL: Record<string, string> = { '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };

/** Undefined for values of different types, which XPath refuses to compare. */
export function compareAtoms(operator: string, a: Atom | undefined, b: Atom | undefined): boolean | undefined {
  return a !== undefined && typeof a === typeof b ? COMPARISONS[GENERAL[operator] ?? operator]?.(a, b!) : undefined;
}

function compare(operator: string, left: Items, right: Items): Items | undefined {
  const isGeneral = operator in GENERAL;
  if (!isGeneral && (left.length > 1 || right.length > 1)) return undefined;
  if (!isGeneral && (left.length === 0 || right.length === 0)) return [];
  const beside = (item: Item, other: Item): Atom | undefined =>
    isGeneral && typeof other === 'number' ? numberOf([item]) : plain(item);
  const results = left.flatMap((a) => right.map((b) => compareAtoms(operator, beside(a, b), beside(b, a))));
  return results.includes(undefined) ? undefined : [results.includes(true)];
}

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  idiv: (a, b) => Math.trunc(a / b),
  mod: (a, b) => a % b,
};

function calculate(operator: string, left: Items, right: Items): Items | undefined {
  const [a, b] = [numberOf(left), numberOf(right)];
  if (a === undefined || b === undefined) return undefined;
  const result = ARITHMETIC[operator]?.(a, b) ?? NaN;
  if (!Number.isFinite(result) || Math.abs(result) > Number.MAX_SAFE_INTEGER) return undefined;
  // XPath's decimals are exact: 0.1 + 0.2 is 0.3. Adding zero turns -0 into 0.
  return [(Number.isInteger(result) ? result : Number(result.toPrecision(15))) + 0];
}

/** By name and number of arguments. */
const OF_TEXTS = new Map<string, (...texts: string[]) => Atom>([
  ['upper-case 1', (text) => text.toUpperCase()],
  ['lower-case 1', (text) => text.toLowerCase()],
  ['string-length 1', (text) => [...text].length],
  [
    'normalize-space 1',
    (text) =>
      text
        .split(/[ \t\r\n]/)
        .filter(Boolean)
        .join(' '),
  ],
  ['contains 2', (text, part) => text.includes(part)],
  ['starts-with 2', (text, part) => text.startsWith(part)],
  ['ends-with 2', (text, part) => text.endsWith(part)],
  ['substring-before 2', (text, part) => text.slice(0, Math.max(0, text.indexOf(part)))],
  ['substring-after 2', (text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '')],
]);
const OF_SEQUENCE = new Map<string, (items: Constant) => Atom | undefined>([
  ['boolean', truthOf],
  ['not', (items) => (items.length <= 1 ? !items[0] : undefined)],
  ['string', textOf],
  [
    'number',
    (items) => (items.length > 1 ? undefined : typeof items[0] === 'string' ? toNumber(items[0]) : Number(items[0])),
  ],
  ['count', (items) => items.length],
  ['empty', (items) => items.length === 0],
  ['exists', (items) => items.length > 0],
]);

function call({ name }: CallNode, given: Constant[]): Atom | undefined {
  if (name === 'true' || name === 'false') return given.length === 0 ? name === 'true' : undefined;
  if (OF_SEQUENCE.has(name)) return given.length === 1 ? OF_SEQUENCE.get(name)!(given[0]!) : undefined;
  const texts = given.map(textOf);
  if (!texts.every((text) => text !== undefined)) return undefined;
  if (name === 'concat')
    return texts.reduce((sum, { length }) => sum + length, 0) <= LONGEST_TEXT ? texts.join('') : undefined;
  const areTexts = given.every(([item = '']) => typeof item === 'string');
  return areTexts ? OF_TEXTS.get(`${name} ${texts.length}`)?.(...texts) : undefined;
}

/**
 * The value of an expression, where it is the same in every run. Undefined where it is not, or would be an error.
 * @param valueOf The value of a variable, where that is known.
 */
export function fold(
  root: Expression,
  valueOf?: (variable: VariableNode) => Constant | undefined,
): Constant | undefined {
  const constant = (node: Expression): Constant | undefined => items(node)?.map(plain);

  const binary = ({ operator, left, right }: BinaryNode): Items | undefined => {
    if (operator === 'and' || operator === 'or') {
      const [truths, deciding] = [[truthOf(constant(left)), truthOf(constant(right))], operator === 'or'];
      return truths.includes(deciding) ? [deciding] : truths.includes(undefined) ? undefined : [!deciding];
    }
    const a = items(left);
    const b = a && items(right);
    return b && (isComparison(operator) ? compare(operator, a, b) : calculate(operator, a, b));
  };

  const items = (node: Expression): Items | undefined => {
    switch (node.type) {
      case 'string':
        return [node.value];
      case 'number':
        return Math.abs(node.value) <= Number.MAX_SAFE_INTEGER ? [node.value] : undefined;
      case 'variable':
        return valueOf?.(node)?.map((item) => (typeof item === 'string' ? new Untyped(item) : item));
      case 'unary':
        return calculate(node.operator, [0], items(node.operand) ?? []);
      case 'binary':
        return binary(node);
      case 'if': {
        const holds = truthOf(constant(node.condition));
        return holds === undefined ? undefined : items(holds ? node.whenTrue : node.whenFalse);
      }
      case 'sequence': {
        const parts = node.items.map(items);
        return parts.every((part) => part !== undefined) && parts.flat().length <= 1000 ? parts.flat() : undefined;
      }
      case 'call': {
        const given = node.arguments.map(constant);
        const result = given.every((argument) => argument !== undefined) ? call(node, given) : undefined;
        return result === undefined ? undefined : [result];
      }
      default:
        return undefined;
    }
  };
  return constant(root);
}
