import type { Token } from './tokens';

/** Where a node stands in its text. Brackets around it are no part of it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface StringNode extends Span {
  readonly type: 'string';
  readonly value: string;
}

interface NumberNode extends Span {
  readonly type: 'number';
  readonly value: number;
  /** As it was written, since a long id has more digits than a number holds. */
  readonly text: string;
}

export interface VariableNode extends Span {
  readonly type: 'variable';
  /** Without its `$`. */
  readonly name: string;
}

/** `.` */
interface ContextNode extends Span {
  readonly type: 'context';
}

/** `()`, or items with commas between them. */
interface SequenceNode extends Span {
  readonly type: 'sequence';
  readonly items: readonly Expression[];
}

export interface CallNode extends Span {
  readonly type: 'call';
  /** With its prefix, as in `dvm:lookupValue`. */
  readonly name: string;
  readonly arguments: readonly Expression[];
}

export interface BinaryNode extends Span {
  readonly type: 'binary';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

interface UnaryNode extends Span {
  readonly type: 'unary';
  readonly operator: '+' | '-';
  readonly operand: Expression;
}

interface TypeNode extends Span {
  readonly type: 'type';
  readonly operator: 'instance of' | 'treat as' | 'castable as' | 'cast as';
  readonly operand: Expression;
  /** As in `xsd:string?`. */
  readonly target: string;
}

interface IfNode extends Span {
  readonly type: 'if';
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** Each binding holds in the bindings after it, and in the body. */
export interface BindingNode extends Span {
  readonly type: 'for' | 'some' | 'every';
  readonly bindings: readonly { readonly name: string; readonly over: Expression }[];
  readonly body: Expression;
}

/** `//` is the step `descendant-or-self::node()`, and `..` is `parent::node()`. */
export interface PathNode extends Span {
  readonly type: 'path';
  readonly isAbsolute: boolean;
  readonly steps: readonly Expression[];
}

/** It stands only in a path. */
export interface StepNode extends Span {
  readonly type: 'step';
  readonly axis: string;
  /** A name, a wildcard, or a kind such as `text()`. */
  readonly test: string;
  readonly predicates: readonly Expression[];
}

/** Predicates on anything but a step, as in `$lines[1]`. */
interface FilterNode extends Span {
  readonly type: 'filter';
  readonly base: Expression;
  readonly predicates: readonly Expression[];
}

/** Text that is not XPath 2.0. It is only ever the root. */
export interface ErrorNode extends Span {
  readonly type: 'error';
  /** Where parsing could not go on. */
  readonly position: number;
  /** It never quotes the text, which may hold a secret. */
  readonly message: string;
  readonly tokens: readonly (Token & Span)[];
}

export type Expression =
  | StringNode
  | NumberNode
  | VariableNode
  | ContextNode
  | SequenceNode
  | CallNode
  | BinaryNode
  | UnaryNode
  | TypeNode
  | IfNode
  | BindingNode
  | PathNode
  | StepNode
  | FilterNode
  | ErrorNode;

/** The nodes directly below one, in the order that they are written. */
export function partsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'sequence':
      return node.items;
    case 'call':
      return node.arguments;
    case 'binary':
      return [node.left, node.right];
    case 'unary':
    case 'type':
      return [node.operand];
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'for':
    case 'some':
    case 'every':
      return [...node.bindings.map(({ over }) => over), node.body];
    case 'path':
      return node.steps;
    case 'step':
      return node.predicates;
    case 'filter':
      return [node.base, ...node.predicates];
    default:
      return [];
  }
}

/** A node, and the way up from it to the root. */
export interface Occurrence<Node extends Expression = Expression> {
  readonly node: Node;
  readonly parent?: Occurrence;
}

/** Every node of a tree, outer ones first. */
export function nodesIn(root: Expression): Occurrence[] {
  const found: Occurrence[] = [];
  const visit = (node: Expression, parent?: Occurrence): void => {
    const occurrence = { node, parent };
    found.push(occurrence);
    for (const part of partsOf(node)) visit(part, occurrence);
  };
  visit(root);
  return found;
}

/** The nodes around one, innermost first. */
export function ancestorsOf({ parent }: Occurrence): Expression[] {
  const ancestors: Expression[] = [];
  for (let at = parent; at; at = at.parent) ancestors.push(at.node);
  return ancestors;
}

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Whether a node calls a function whose name, less its prefix, fits the pattern. */
export function isCall(node: Expression | undefined, name: RegExp): boolean {
  return node?.type === 'call' && name.test(withoutPrefix(node.name));
}
