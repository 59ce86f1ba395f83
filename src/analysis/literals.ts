import { perObject } from '../base/data';
import type { Value } from '../flow/model';
import { isExpression, parseExpression } from '../flow/values';
import { isComparison } from '../xpath/operators';
import { callsIn } from '../xpath/query';
import type { Token } from '../xpath/tokens';
import {
  isCall,
  nodesIn,
  withoutPrefix,
  type ErrorNode,
  type Expression,
  type Occurrence,
  type Span,
} from '../xpath/tree';
import type { ValueSite } from './value-sites';

/** A string or a number in a value, and what stands around it. */
export interface Literal extends Span {
  type: 'string' | 'number';
  text: string;
  /** The string just before it in a list of arguments, as in a concat. */
  lead: string;
  /** The field or variable that it is compared with. */
  comparedWith?: string;
  /** The function, less its prefix, of which it is a whole argument, and which argument, from 0. */
  argumentOf?: { name: string; index: number };
  /** It is compared with a namespace, or builds a name. */
  isNamespace?: boolean;
}

const NAMESPACE_FUNCTION = /^namespace-uri|QName$/;
const TEXT_TEST = /^(?:starts-with|ends-with|contains|matches|compare|index-of|substring-(?:before|after))$/;

/** The field or variable that a path ends in. */
export function nameRead(node: Expression | undefined): string | undefined {
  if (node?.type === 'path') return nameRead(node.steps.at(-1));
  return node?.type === 'variable' ? node.name : node?.type === 'step' ? node.test : undefined;
}

const holdsNamespace = perObject((node: Expression) => ({
  holds: nodesIn(node).some((inner) => isCall(inner.node, NAMESPACE_FUNCTION)),
}));

/** Whether a string builds a name, or is compared with a namespace, alone or as one of a list. */
function standsForNamespace({ node, parent }: Occurrence, previous: Expression | undefined): boolean {
  if (!parent) return false;
  const around = parent.node;
  if (isCall(around, NAMESPACE_FUNCTION) || isCall(previous, NAMESPACE_FUNCTION)) return true;
  if (around.type === 'binary') {
    return isComparison(around.operator) && holdsNamespace(around.left === node ? around.right : around.left).holds;
  }
  if (isCall(around, TEXT_TEST)) return holdsNamespace(around).holds;
  return (around.type === 'sequence' || around.type === 'call') && standsForNamespace(parent, undefined);
}

function literalAt({ node, parent }: Occurrence): Literal[] {
  if (node.type !== 'string' && node.type !== 'number') return [];
  const around = parent?.node;
  const siblings = around?.type === 'call' ? around.arguments : around?.type === 'sequence' ? around.items : [];
  const index = indexIn(siblings, node);
  const previous = siblings[index - 1];
  const isCompared = around?.type === 'binary' && isComparison(around.operator);
  const other = isCompared ? (around.left === node ? around.right : around.left) : undefined;
  return [
    {
      type: node.type,
      text: node.type === 'string' ? node.value : node.text,
      start: node.start,
      end: node.end,
      lead: previous?.type === 'string' ? previous.value : '',
      comparedWith: isCompared && /^(?:!?=|eq|ne)$/.test(around.operator) ? nameRead(other) : undefined,
      argumentOf: around?.type === 'call' ? { name: withoutPrefix(around.name), index } : undefined,
      isNamespace: node.type === 'string' && node.value.includes(':') && standsForNamespace({ node, parent }, previous),
    },
  ];
}

/** By bisection, since a concat may have thousands of arguments. */
export function indexIn(nodes: readonly Expression[], { start }: Expression): number {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle]!.start < start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A broken expression may hold a secret too, so its tokens say as much as they can. */
function literalsAmong({ tokens }: ErrorNode): Literal[] {
  const argumentOf = new Map<Token, Literal['argumentOf']>();
  for (const { name, arguments: given } of callsIn(tokens)) {
    given.forEach((own, index) => own.length === 1 && argumentOf.set(own[0]!, { name: withoutPrefix(name), index }));
  }
  return tokens.flatMap((token, index) => {
    const { type, text, start, end } = token;
    if (type !== 'string' && type !== 'number') return [];
    const [before, link = { text: '' }] = [tokens[index - 2], tokens[index - 1]];
    const isCompared = (before?.type === 'name' || before?.type === 'variable') && /^(?:!?=|eq|ne)$/.test(link.text);
    const lead = before?.type === 'string' && link.text === ',' ? before.text : '';
    const isNamespace = tokens
      .slice(Math.max(0, index - 5), index)
      .some((near) => near.type === 'function' && NAMESPACE_FUNCTION.test(near.text));
    return [
      {
        type,
        text,
        start,
        end,
        lead,
        comparedWith: isCompared ? before.text : undefined,
        argumentOf: argumentOf.get(token),
        isNamespace,
      },
    ];
  });
}

/** Every string and number of a value, in order. A literal value is one string. */
export function literalsOf(value: Value): Literal[] {
  if (isExpression(value) && !/['"\d]/.test(value)) return [];
  const root = parseExpression(value);
  return root.type === 'error' ? literalsAmong(root) : nodesIn(root).flatMap(literalAt);
}

/**
 * The literals that a developer typed.
 * Left out: namespaces, settings that a wizard writes, and schedule parameters, which are set in each environment.
 */
export function typedLiterals({ owner, section, value }: ValueSite): Literal[] {
  if (owner?.kind === 'schedule' || (section === 'settings' && !isExpression(value))) return [];
  return literalsOf(value).filter(({ isNamespace, text }) => !isNamespace || !text.includes('//'));
}
