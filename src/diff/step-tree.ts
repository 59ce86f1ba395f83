import type { Path } from '../base/data';
import { CHILD_KEYS, STEP_KINDS, type ChildKey } from '../flow/kinds';
import type { Integration, Step, StepKind } from '../flow/model';
import { kindOf, nameOf } from '../flow/steps';
import { shortLabelOf } from './step-labels';

/** A step, a branch or a handler, with what matching needs to know of it. */
export interface Node {
  step: Step;
  kind: StepKind;
  name?: string;
  label: string;
  /** From the integration. */
  path: Path;
  /** The step without the steps in it, and without its name where that is its own to choose. */
  content: object;
  /** Equal for identical subtrees, in either tree. */
  shape: number;
  /** Itself and all that it holds. */
  size: number;
  /** Its position in the whole tree. */
  order: number;
  parent?: Node;
  list: ChildKey;
  previous?: Node;
  next?: Node;
  lists: Record<ChildKey, Node[]>;
  hint?: string;
  /** The same step in the other tree. */
  partner?: Node;
}

export interface Tree {
  root: Node;
  /** Every node but the root, parents first. */
  nodes: Node[];
}

function contentOf(step: Step, kind: StepKind): object {
  const nameKey = kind === 'when' ? 'name' : STEP_KINDS[kind].namedAfter ? undefined : kind;
  const skipped = [nameKey, ...CHILD_KEYS];
  return Object.fromEntries(Object.entries(step).filter(([key]) => !skipped.includes(key)));
}

/** @param shapes Shared by the trees that are to be matched. */
export function buildTree(
  top: Partial<Pick<Integration, 'steps' | 'on-fault' | 'unused'>>,
  shapes: Map<string, number>,
  hintOf: (step: Step) => string | undefined,
): Tree {
  const nodes: Node[] = [];
  const build = (step: Step, list: ChildKey, path: Path, parent?: Node): Node => {
    const [kind, name, order] = [kindOf(step), nameOf(step), nodes.length];
    const lists: Node['lists'] = { steps: [], branches: [], 'on-fault': [] };
    const content = contentOf(step, kind);
    const node: Node = {
      step,
      kind,
      name,
      label: shortLabelOf(step),
      path,
      content,
      shape: 0,
      size: 0,
      order,
      parent,
      list,
      lists,
    };
    node.hint = parent && hintOf(step);
    nodes.push(node);
    for (const key of CHILD_KEYS) {
      lists[key] = (step[key] ?? []).map((child, index) =>
        build(child, key, [...path, parent || !top.unused ? key : 'unused', index], node),
      );
      lists[key].forEach((child, index, all) =>
        Object.assign(child, { previous: all[index - 1], next: all[index + 1] }),
      );
    }
    const text = JSON.stringify([kind, name, content, CHILD_KEYS.map((key) => lists[key].map(({ shape }) => shape))]);
    if (!shapes.has(text)) shapes.set(text, shapes.size);
    return Object.assign(node, { shape: shapes.get(text), size: nodes.length - order });
  };
  return {
    root: build({ scope: null, steps: top.steps ?? top.unused, 'on-fault': top['on-fault'] }, 'steps', []),
    nodes: nodes.slice(1),
  };
}

export function childrenOf(node: Node): Node[] {
  return CHILD_KEYS.flatMap((key) => node.lists[key]);
}

export function isBranch(node: Node): boolean {
  return node.list === 'branches' || node.kind === 'catch';
}

export function unmatched(nodes: Node[]): Node[] {
  return nodes.filter((node) => !node.partner);
}

export function link(old: Node, node: Node): void {
  if (old.partner || node.partner) return;
  old.partner = node;
  node.partner = old;
  if (old.shape !== node.shape) return;
  const oldChildren = childrenOf(old);
  childrenOf(node).forEach((child, index) => link(oldChildren[index]!, child));
}

/** The matched steps of a list, looking through the containers that only this side has. */
export function survivors(list: Node[]): Node[] {
  return list.flatMap((node) => (node.partner ? [node] : survivors(childrenOf(node))));
}
