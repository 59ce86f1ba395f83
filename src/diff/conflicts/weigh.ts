import type { ExportModel } from '../../flow/export-model';
import type { ExportDiff } from '../changes';
import { diffExports } from '../diff';
import { editsOf, narrowed, notMadeBy, typeOf, type Edit } from './edits';
import { bySide, otherThan, ROLES, type Advice, type BySide, type Overlap, type Role } from './model';
import { overlapsOf } from './overlaps';

export interface Weighed {
  /** Each side since the base. */
  changes: BySide<ExportDiff | undefined>;
  /** Where there is no base: from ours to theirs. */
  between?: ExportDiff;
  overlaps: Overlap[];
  advice: Advice;
}

const behavioural = (edits: Edit[]): Edit[] => edits.filter(({ behaviour }) => behaviour);
const effortOf = (edits: Edit[]): number => edits.reduce((sum, { effort }) => sum + effort, 0);

/**
 * Compares the two sides of a conflict, and says how to settle it. A side that is absent was deleted.
 * @param preferred The side to start from where neither saves work.
 */
export function weighSides(
  base: ExportModel | undefined,
  sides: BySide<ExportModel | undefined>,
  preferred: Role,
): Weighed {
  const { ours, theirs } = sides;
  const changes = bySide((role) => sides[role] && diffExports(base, sides[role]));
  const edits = bySide((role) => (sides[role] ? editsOf(changes[role]!, base?.flow, sides[role].flow) : []));
  if (!ours || !theirs) {
    const side = ours ? 'theirs' : 'ours';
    const advice: Advice =
      behavioural(edits[otherThan(side)]).length > 0
        ? { action: 'choose', because: 'deleted' }
        : { action: 'keep', side, because: (ours ?? theirs) ? 'no-behaviour' : 'alike' };
    return { changes, overlaps: [], advice };
  }

  const between = diffExports(ours, theirs);
  const differences = editsOf(between, ours.flow, theirs.flow);
  if (!base) return { changes, between, overlaps: [], advice: withoutBase(between, differences) };
  const own = bySide((role) => notMadeBy(edits[role], edits[otherThan(role)]));
  const advice = withBase(changes as BySide<ExportDiff>, edits, own, behavioural(differences).length, preferred);
  return { changes, overlaps: overlapsOf(edits, own), advice };
}

function withBase(
  changes: BySide<ExportDiff>,
  edits: BySide<Edit[]>,
  own: BySide<Edit[]>,
  differences: number,
  preferred: Role,
): Advice {
  // The side that leaves the least to make again comes first.
  const [side] = [preferred, otherThan(preferred)].sort(
    (a, b) => effortOf(behavioural(own[b])) - effortOf(behavioural(own[a])) || own[b].length - own[a].length,
  ) as [Role, Role];
  const other = otherThan(side);
  const lost = narrowed(
    changes[other],
    differences === 0 ? own[other].filter(({ behaviour }) => !behaviour) : own[other],
  );
  const dropped = lost.integrations.length + lost.shared.length > 0 ? lost : undefined;
  if (differences === 0) return { action: 'keep', side, because: 'alike', dropped };
  if (behavioural(edits[other]).length === 0) return { action: 'keep', side, because: 'no-behaviour', dropped };
  if (behavioural(own[other]).length > 0) return { action: 'redo', side, redo: lost };
  // A second proof, since work would be lost: the two must differ in no more than this side's own edits.
  return differences <= behavioural(own[side]).length
    ? { action: 'keep', side, because: 'held', dropped }
    : { action: 'redo', side, redo: narrowed(changes[other], edits[other]) };
}

/** Everything was added on both sides, so a side holds the other if it only has more. */
function withoutBase(between: ExportDiff, differences: Edit[]): Advice {
  const types = new Set(behavioural(differences).map(typeOf));
  if (types.size === 0) return { action: 'keep', side: 'ours', because: 'alike' };
  const side = ROLES.find((role) => types.size === 1 && types.has(role === 'ours' ? 'removed' : 'added'));
  return side
    ? { action: 'keep', side, because: 'held' }
    : { action: 'redo', side: 'ours', redo: narrowed(between, differences) };
}
