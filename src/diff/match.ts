import { groupBy } from '../base/data';
import { CHILD_KEYS, STEP_KINDS } from '../flow/kinds';
import { pairsBy, type Key } from './pairing';
import { linkSimilar } from './similarity';
import { childrenOf, isBranch, link, survivors, unmatched, type Node, type Tree } from './step-tree';

// How alike two steps of different names must be to count as one: the further apart, the more alike.
const ALIKE_IN_PLACE = 0.45;
const ALIKE_AMONG_SIBLINGS = 0.65;
const ALIKE_ANYWHERE = 0.8;
/** The share of the smaller container's steps that two containers must have in common. */
const SHARED_STEPS = 0.5;

function linkBy(before: Node[], after: Node[], key: Key<Node>, unique = false): void {
  for (const [old, node] of pairsBy(before, after, key, unique)) link(old, node);
}

/** A `stop` or a `reply` says nothing of which one it is: only its surroundings do. */
function isDistinctive(node: Node): boolean {
  const isBare = node.size === 1 && Object.keys(node.content).every((key) => key === node.kind);
  return !isBranch(node) && (!isBare || (node.name !== undefined && !(node.kind in node.content)));
}

/** A switch without a name is known by its conditions. */
function identity(node: Node): string | undefined {
  if (isBranch(node)) return undefined;
  if (node.name !== undefined) return node.label;
  return node.lists.branches.map(({ step }) => step.when ?? '').join('\0') || undefined;
}

/** A map belongs with the step that it feeds, whatever that is now called. */
function linkMaps(after: Tree): void {
  const feeds = (map: Node | undefined): map is Node => map?.kind === 'map' && map.name === map.next?.name;
  for (const node of after.nodes) {
    const old = node.partner;
    if (!old) continue;
    if (feeds(node.previous) && feeds(old.previous)) link(old.previous, node.previous);
  }
}

/** Links each container to the one that held most of its steps. */
function linkByContents(nodes: Node[], areBranches: boolean): void {
  const holder = (step: Node): Node | undefined =>
    !areBranches && step.parent && isBranch(step.parent) ? step.parent.parent : step.parent;
  for (const node of unmatched(nodes).reverse()) {
    if (isBranch(node) !== areBranches) continue;
    const votes = new Map<Node, number>();
    const steps = childrenOf(node).flatMap((child) => (isBranch(child) ? childrenOf(child) : [child]));
    for (const { partner, size } of steps) {
      const old = partner && holder(partner);
      if (!old || old.partner || old.kind !== node.kind || (areBranches && old.parent !== node.parent?.partner))
        continue;
      votes.set(old, (votes.get(old) ?? 0) + Math.min(size, partner.size));
    }
    const [old, shared = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
    const stepsIn = (container: Node): number => container.size - 1 - childrenOf(container).filter(isBranch).length;
    if (old && shared >= SHARED_STEPS * Math.min(stepsIn(old), stepsIn(node))) link(old, node);
  }
}

/** For each unmatched node of two lists, the nearest step before it, or after it, that both lists still lead to. */
function anchors(before: Node[], after: Node[], backwards: boolean): (node: Node) => number | undefined {
  const found = new Map<Node, number>();
  const inOrder = (nodes: Node[]): Node[] => (backwards ? nodes.toReversed() : nodes);
  for (const [list, other] of [
    [before, after],
    [after, before],
  ] as const) {
    const inOther = new Set(survivors(other));
    let anchor = -1;
    for (const node of inOrder(list)) {
      if (!node.partner) found.set(node, anchor);
      const last = inOrder(survivors([node])).findLast(({ partner }) => inOther.has(partner!));
      if (last) anchor = (list === after ? last : last.partner!).order;
    }
  }
  return (node) => found.get(node);
}

function linkSiblings(before: Node[], after: Node[], renames: boolean): void {
  const pass = (key: (node: Node) => string | number, unique = false): void =>
    linkBy(unmatched(before), unmatched(after), key, unique);
  if (unmatched(before).length === 0 || unmatched(after).length === 0) return;
  const nearbyFirst = (key: (node: Node) => string | number): void => {
    // Where both sides have as many of a sort, the first is the first.
    const [olds, news] = [groupBy(unmatched(before), key), groupBy(unmatched(after), key)];
    for (const [shared, nodes] of news)
      if (olds.get(shared)?.length === nodes.length) linkBy(olds.get(shared)!, nodes, key);
    for (const backwards of [true, false]) {
      const anchor = anchors(before, after, backwards);
      pass((node) => `${anchor(node)} ${key(node)}`, true);
    }
    const anchor = anchors(before, after, false);
    pass((node) => `${anchor(node)} ${key(node)}`);
    pass(key);
  };
  nearbyFirst((node) => node.shape);
  pass((node) => node.step.when ?? node.label, true);
  linkByContents(after, true);
  linkSimilar(unmatched(before), unmatched(after), (node) => node.label, ALIKE_AMONG_SIBLINGS);
  nearbyFirst((node) => node.label);
  if (!renames) return;

  const renamable = (nodes: Node[]): Node[] => unmatched(nodes).filter(({ kind }) => kind !== 'map');
  const anchor = anchors(before, after, false);
  linkSimilar(renamable(before), renamable(after), (node) => `${anchor(node)} ${node.kind}`, ALIKE_IN_PLACE, 1);
  linkSimilar(renamable(before), renamable(after), (node) => node.kind, ALIKE_AMONG_SIBLINGS);
}

function linkTopDown(after: Tree, renames: boolean): void {
  for (const node of [after.root, ...after.nodes]) {
    for (const key of CHILD_KEYS) if (node.partner) linkSiblings(node.partner.lists[key], node.lists[key], renames);
  }
  linkMaps(after);
}

/** A reply and its map are named after their trigger, so they follow where that was renamed. */
function linkNamesakes(after: Tree): void {
  const renamed = after.nodes.filter(
    ({ kind, name, partner }) => STEP_KINDS[kind].hasMessage && partner && partner.name !== name,
  );
  if (renamed.length === 0) return;
  const newNames = new Map(renamed.map(({ name, partner }) => [partner!.name, name]));
  const borrowers = (nodes: Node[]): Node[] =>
    unmatched(nodes).filter(({ kind }) => STEP_KINDS[kind].namedAfter && kind !== 'catch');
  for (const { partner, lists } of [after.root, ...after.nodes]) {
    const olds = new Set(borrowers(partner?.lists.steps ?? []));
    linkBy(
      [...olds],
      borrowers(lists.steps),
      (node) => `${node.kind} ${olds.has(node) ? newNames.get(node.name) : node.name}`,
    );
  }
}

/** Steps that moved in a block take their nondescript neighbours along. */
function linkNeighbours(after: Tree): void {
  for (const side of ['next', 'previous'] as const) {
    for (const node of side === 'next' ? after.nodes : after.nodes.toReversed()) {
      const [old, neighbour] = [node.partner?.[side], node[side]];
      if (old && neighbour && old.label === neighbour.label && !isBranch(neighbour)) link(old, neighbour);
    }
  }
}

/** A nondescript step that a new container now surrounds, or that a removed one did. */
function linkThroughContainers(after: Tree): void {
  const within = (nodes: Node[]): Node[] =>
    unmatched(nodes).flatMap((node) => {
      const children = unmatched(childrenOf(node));
      return children
        .filter((child) => !isBranch(child))
        .concat(within(children.filter(({ kind }) => kind !== 'catch')));
    });
  for (const node of [after.root, ...after.nodes]) {
    if (!node.partner) continue;
    const [olds, news] = [node.partner.lists.steps, node.lists.steps];
    linkBy(unmatched(olds), within(news), ({ shape }) => shape);
    linkBy(within(olds), unmatched(news), ({ shape }) => shape);
  }
}

/** Gives each step that is in both trees its `partner`: the surest evidence first. */
export function matchTrees(before: Tree, after: Tree): void {
  const loose = (tree: Tree): Node[] => unmatched(tree.nodes).filter(isDistinctive);
  link(before.root, after.root);
  linkBy(before.nodes, after.nodes, (node) => (isDistinctive(node) ? node.shape : undefined), true);
  linkBy(before.nodes, after.nodes, identity, true);
  linkMaps(after);
  linkByContents(after.nodes, false);
  linkTopDown(after, false);
  if (unmatched(before.nodes).length === 0 || unmatched(after.nodes).length === 0) return;

  linkNeighbours(after);
  linkBy(loose(before), loose(after), (node) => node.shape);
  linkBy(loose(before), loose(after), (node) => (node.kind === 'map' ? undefined : identity(node)), true);
  linkByContents(after.nodes, false);
  linkTopDown(after, true);

  const content = (node: Node): string | undefined =>
    Object.keys(node.content).length > 0 ? node.kind + JSON.stringify(node.content) : undefined;
  linkBy(loose(before), loose(after), content, true);
  linkSimilar(loose(before), loose(after), (node) => (node.kind === 'map' ? node.label : node.kind), ALIKE_ANYWHERE);
  linkByContents(after.nodes, false);
  linkTopDown(after, true);
  linkNamesakes(after);
  linkThroughContainers(after);
  linkNeighbours(after);
}
