import type { ChildKey } from '../flow/kinds';
import type { Analysis } from '../analysis/analysis';
import type { ExportModel } from '../flow/export-model';
import type { Change, Detail, MergedStep, StepLists } from './changes';
import { allDetails, compareContent } from './details';
import type { Item } from './items';
import { findMoves, placeOf } from './moves';
import { interleave } from './pairing';
import { stepRename } from './renames';
import type { Renames } from './ripple';
import { stepItems } from './step-content';
import { summaryOf } from './step-labels';
import { saidOnce } from './said-once';
import { openedSchema } from './schemas/step-schema';
import type { Node, Tree } from './step-tree';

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

  const detailsOf = (node: Node, old: Node): Detail[] => {
    const steps = [old.step, node.step] as const;
    const itemsOf = (_: unknown, side: 0 | 1): Item[] => stepItems(steps[side], models[side], steps[1 - side]);
    const details = compareContent(old.content, node.content, itemsOf, {
      paths: [old.path, node.path],
      renaming: analyses && {
        renames,
        holders: [
          { analysis: analyses[0], step: old.step },
          { analysis: analyses[1], step: node.step },
        ],
        label: node.label,
      },
    });
    // The operations of a pick have its name in their schemas.
    const rename = stepRenames.get(node) ?? (node.parent?.kind === 'pick' ? stepRenames.get(node.parent) : undefined);
    const names = rename?.name && rename.oldName ? [rename.name, rename.oldName] : [];
    const opened = details.flatMap((detail) => {
      if (detail.key !== 'schema' || detail.type !== 'changed') return [detail];
      const schema = openedSchema(
        detail,
        [
          { step: old.step, model: models[0] },
          { step: node.step, model: models[1] },
        ],
        names,
      );
      if (!schema) rename?.references!.push(`${node.label}: schema`);
      return schema ?? [];
    });
    // A digest is left out only for a line that tells the same.
    return opened.length > 0 || rename || node.kind === 'pick' ? saidOnce(opened) : details;
  };

  const changesOf = (node: Node, old: Node): Change[] => {
    const ownRename = stepRenames.get(node);
    const details = old.shape === node.shape ? [] : detailsOf(node, old);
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
