import { CHILD_KEYS } from '../flow/kinds';
import type { Change, Place } from './changes';
import { keptInOrder } from './pairing';
import { survivors, type Node, type Tree } from './step-tree';

type MoveType = 'moved' | 'wrapped' | 'unwrapped';

/** A step that is still in its own list outweighs any number that changed lists, and a block outweighs a step. */
const STAYED_WEIGHT = 1e6;
const SIZE_WEIGHT = 0.01;

export function placeOf(node: Node): Place {
  const inside: string[] = [];
  for (let at = node; at.parent; at = at.parent) {
    if (at.parent.parent) inside.unshift(at.parent.label);
    else if (at.list === 'on-fault') inside.unshift('global fault handler');
  }
  return { inside, after: node.previous?.label };
}

function moveTypes(after: Tree): Map<Node, MoveType> {
  const types = new Map<Node, MoveType>();
  for (const parent of [after.root, ...after.nodes]) {
    if (!parent.partner) continue;
    for (const key of CHILD_KEYS) {
      const positions = new Map(survivors(parent.partner.lists[key]).map((old, index) => [old.partner, index]));
      const nodes = survivors(parent.lists[key]);
      const isDirect = (node: Node): boolean => node.parent === parent;
      const wasDirect = (node: Node): boolean => node.partner!.parent === parent.partner;
      const inOrder = keptInOrder(
        nodes.filter((node) => positions.has(node)),
        (node) => positions.get(node)!,
        (node) => (isDirect(node) && wasDirect(node) ? STAYED_WEIGHT : 1) * (1 + SIZE_WEIGHT * node.size),
      );
      for (const node of nodes) {
        if (!inOrder.has(node) || (!isDirect(node) && !wasDirect(node))) types.set(node, 'moved');
        else if (!isDirect(node)) types.set(node, 'wrapped');
        else if (!wasDirect(node)) types.set(node, 'unwrapped');
      }
    }
  }
  return types;
}

/** The nearest earlier sibling that is in both trees. */
function previousSurvivor(node: Node): Node | undefined {
  let at = node.previous;
  while (at && !at.partner) at = at.previous;
  return at;
}

/** The change of each step that stands somewhere else. Siblings that went together share one. */
export function findMoves(after: Tree): Map<Node, Change> {
  const types = moveTypes(after);
  const moves = new Map<Node, Change>();
  for (const node of after.nodes) {
    const type = types.get(node);
    if (!type) continue;
    const previous = previousSurvivor(node);
    const continues = previous && types.get(previous) === type && previousSurvivor(node.partner!) === previous.partner;
    const { kind, name, label } = node;
    const change: Change = continues
      ? moves.get(previous)!
      : {
          type,
          kind,
          name,
          label,
          behaviour: false,
          path: node.path,
          oldPath: node.partner!.path,
          place: placeOf(node),
          from: placeOf(node.partner!),
          steps: [],
          size: 0,
          details: [],
        };
    change.steps!.push(label);
    change.size! += node.size;
    change.behaviour ||= kind !== 'note';
    moves.set(node, change);
  }
  return moves;
}
