import { canChain, PRECEDENCE, SIGN_PRECEDENCE } from './operators';
import { printTokens, quoted } from './print';
import type { Expression, PathNode } from './tree';

const [SEQUENCE, SINGLE, PATH, FILTER, PRIMARY] = [
  -1,
  0,
  SIGN_PRECEDENCE + 1,
  SIGN_PRECEDENCE + 2,
  SIGN_PRECEDENCE + 3,
];

function levelOf(node: Expression): number {
  switch (node.type) {
    case 'sequence':
      return node.items.length > 0 ? SEQUENCE : PRIMARY;
    case 'for':
    case 'some':
    case 'every':
    case 'if':
      return SINGLE;
    case 'binary':
    case 'type':
      return PRECEDENCE.get(node.operator.split(' ')[0]!)!;
    case 'unary':
      return SIGN_PRECEDENCE;
    case 'path':
      return PATH;
    default:
      return node.type === 'filter' ? FILTER : PRIMARY;
  }
}

/** A lone `/` would take the word after it for a step, and a type would take a `*` or `+` for its own. */
function endsOpen(node: Expression): boolean {
  if (node.type === 'binary') return endsOpen(node.right);
  return node.type === 'type';
}

function within(node: Expression, least: number): string {
  const isLoneSlash = node.type === 'path' && node.steps.length === 0;
  return levelOf(node) < least || (isLoneSlash && least > SEQUENCE) ? `(${printTree(node)})` : printTree(node);
}

const list = (items: readonly Expression[]): string => items.map((item) => within(item, SINGLE)).join(', ');
const bracketed = (predicates: readonly Expression[]): string =>
  predicates.map((predicate) => `[${printTree(predicate)}]`).join('');

function printPath({ isAbsolute, steps }: PathNode): string {
  let followsGap = !isAbsolute;
  const texts = steps.map((step, index) => {
    const text = within(step, FILTER);
    followsGap = !followsGap && index < steps.length - 1 && text === 'descendant-or-self::node()';
    return followsGap ? '' : text;
  });
  return (isAbsolute ? '/' : '') + texts.join('/');
}

/** A tree on one line, with only the brackets that it needs. Parsing that text gives the same tree. */
export function printTree(node: Expression): string {
  switch (node.type) {
    case 'string':
      return quoted(node.value);
    case 'number':
      return node.text;
    case 'variable':
      return `$${node.name}`;
    case 'context':
      return '.';
    case 'sequence':
      return list(node.items) || '()';
    case 'call':
      return `${node.name}(${list(node.arguments)})`;
    case 'binary': {
      const { operator, left, right } = node;
      const level = levelOf(node);
      const least = '*+'.includes(operator) && endsOpen(left) ? PRIMARY : level + Number(!canChain(operator));
      return `${within(left, least)} ${operator} ${within(right, level + 1)}`;
    }
    case 'unary':
      return node.operator + within(node.operand, SIGN_PRECEDENCE);
    case 'type':
      return `${within(node.operand, levelOf(node) + 1)} ${node.operator} ${node.target}`;
    case 'if':
      return `if (${printTree(node.condition)}) then ${list([node.whenTrue])} else ${list([node.whenFalse])}`;
    case 'for':
    case 'some':
    case 'every': {
      const bindings = node.bindings.map(({ name, over }) => `$${name} in ${list([over])}`).join(', ');
      return `${node.type} ${bindings} ${node.type === 'for' ? 'return' : 'satisfies'} ${list([node.body])}`;
    }
    case 'path':
      return printPath(node);
    case 'step': {
      const { axis, test, predicates } = node;
      const isChild = axis === 'child' && !/^(?:schema-)?attribute\(/.test(test);
      const step = isChild ? test : axis === 'attribute' ? `@${test}` : `${axis}::${test}`;
      return (step === 'parent::node()' ? '..' : step) + bracketed(predicates);
    }
    case 'filter':
      return within(node.base, PRIMARY) + bracketed(node.predicates);
    case 'error':
      return printTokens([...node.tokens]);
  }
}
