import type { ChildKey } from '../flow/kinds';
import type { Analysis } from '../analysis/analysis';
import type { ExportModel } from '../flow/export-model';
import type { Change, Detail, MergedStep, StepLists } from './changes';
import { allDetails, compareContent } from './details';
import { findMoves, placeOf } from './moves';
import { interleave } from './pairing';
import { stepRename } from './renames';
import type { Renames } from './ripple';
import { stepItems } from './step-content';
import { summaryOf } from './step-labels';
import type { Node, Tree } from './tree';

/** The old export and the new one. */
export type Models = [ExportModel | undefined, ExportModel | undefined];

export function withoutBehaviour<T extends { behaviour: boolean; details?: Detail[] }>(found: T): T {
  return { ...found, behaviour: false, details: found.details?.map(withoutBehaviour) };
}

function stepChange(type: Change['type'], node: Node, details: Detail[]): Change {
  const { kind, name, label } = node;
  const behaviour = type !== 'changed' || details.some((detail) => detail.behaviour);
  const paths = type === 'removed' ? { oldPath: node.path } : { path: node.path, oldPath: node.partner?.path };
  const change = { type, kind, name, label, behaviour, ...paths, place: placeOf(node), details };
  return kind === 'note' ? withoutBehaviour(change) : change;
}

function oneSided(type: 'added' | 'removed', node: Node, depth: number): Change {
  // The label already gives a borrowed name.
  const items = stepItems(node.step).filter(
    ({ key, value }) => key !== node.kind || !node.label.includes(value?.replace(/^=/, '') ?? ''),
  );
  return { ...stepChange(type, node, allDetails(type, items, node.path)), depth, summary: summaryOf(node.step) };
}

/** Two matched trees as one, with each step's changes on it. */
export function mergeTrees(
  after: Tree,
  models: Models,
  variableRenames: Change[] = [],
  analyses?: [Analysis, Analysis],
): { merged: StepLists; renames: Renames } {
  const moves = findMoves(after);
  const stepRenames = new Map(after.nodes.map((node) => [node, stepRename(node)]));
  const renames: Renames = new Map(
    [...stepRenames.values(), ...variableRenames].flatMap((change) =>
      change?.oldName && change.name && change.kind !== 'when' ? [[change.oldName, change]] : [],
    ),
  );

  const changesOf = (node: Node, old: Node): Change[] => {
    const ownRename = stepRenames.get(node);
    const details =
      old.shape === node.shape
        ? []
        : compareContent(old.content, node.content, (_, side) => stepItems([old, node][side]!.step, models[side]), {
            paths: [old.path, node.path],
            renaming: analyses && {
              renames,
              holders: [
                { analysis: analyses[0], step: old.step },
                { analysis: analyses[1], step: node.step },
              ],
              label: node.label,
              ownRename,
            },
          });
    const edit = details.length > 0 ? stepChange('changed', node, details) : undefined;
    return [moves.get(node), ownRename, edit].filter((change) => change !== undefined);
  };

  const listsOf = (mergeList: (key: ChildKey) => MergedStep[]): StepLists => ({
    steps: mergeList('steps'),
    branches: mergeList('branches'),
    'on-fault': mergeList('on-fault'),
  });

  const removed = (old: Node, depth: number): MergedStep => ({
    step: old.step,
    changes: [oneSided('removed', old, depth)],
    ...listsOf((key) => old.lists[key].filter((child) => !child.partner).map((child) => removed(child, depth + 1))),
  });

  const inside = (node: Node, depth: number): StepLists =>
    listsOf((key) => {
      const olds = node.partner?.lists[key] ?? [];
      const gone = new Set(olds.filter((old) => !old.partner));
      const stayedAs = (old: Node): Node | undefined => (moves.has(old.partner!) ? undefined : old.partner);
      return interleave(olds, node.lists[key], (old) => gone.has(old), stayedAs).map((child) => {
        if (gone.has(child)) return removed(child, 0);
        const changes = child.partner ? changesOf(child, child.partner) : [oneSided('added', child, depth)];
        return { step: child.step, changes, ...inside(child, child.partner ? 0 : depth + 1) };
      });
    });

  return { merged: inside(after.root, 0), renames };
}

/** Every change on the steps, once, in the order that they run. */
export function changesIn(lists: StepLists): Change[] {
  const found = new Set<Change>();
  const visit = ({ steps, branches, 'on-fault': handlers }: StepLists): void => {
    for (const step of [...steps, ...branches, ...handlers]) {
      for (const change of step.changes) found.add(change);
      visit(step);
    }
  };
  visit(lists);
  return [...found];
}
