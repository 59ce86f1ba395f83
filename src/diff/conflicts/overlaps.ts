import { compact, groupBy } from '../../base/data';
import { keyOf, typeOf, type Edit } from './edits';
import { bySide, type BySide, type Overlap, type Touch } from './model';

const fieldOf = ({ details }: Edit): string[] => details.map(({ label }) => label);

function touchOf(edit: Edit): Touch {
  const type = typeOf(edit);
  return compact({ type, value: type === 'renamed' ? edit.change!.name : edit.details.at(-1)?.after });
}

/** It is named after the narrower of the two edits. */
function overlapOf(relation: Overlap['relation'], edits: BySide<Edit>): Overlap {
  const named = edits.theirs.trail.length > edits.ours.trail.length ? edits.theirs : edits.ours;
  const { change, integration } = named;
  const { kind, label, place } = change ?? { kind: 'integration', label: `integration ${integration!.code}` };
  const field = relation === 'apart' ? [] : fieldOf(named);
  const sides = bySide((role) => touchOf(edits[role]));
  const behaviour = edits.ours.behaviour || edits.theirs.behaviour;
  return compact({ relation, behaviour, integration: integration?.code, kind, label, place, field, ...sides });
}

/** Finds, for an edit, those of the other side that are about the same thing or about something around it. */
function finderIn(others: Edit[]): (edit: Edit) => Edit[] {
  const byKey = groupBy(others, (other) => keyOf(other));
  const around = ({ owner }: Edit, labels: string[]): string => JSON.stringify([owner, labels]);
  const removed = groupBy(
    others.filter(({ change }) => change?.type === 'removed' && change.place),
    (other) => around(other, [...other.change!.place!.inside, other.change!.label]),
  );
  return (edit) => {
    const { change, trail } = edit;
    // A step that has only now come into another has no path in the base to show that.
    const hasArrived = change?.place && (change.from || change.depth === 0) && change.type !== 'removed';
    return [
      ...[...trail.keys(), trail.length].flatMap((length) => byKey.get(keyOf(edit, length)) ?? []),
      ...((hasArrived && removed.get(around(edit, change.place!.inside))) || []),
    ];
  };
}

/**
 * Where the two sides touch the same thing, collisions first and what is no behaviour last.
 * @param ownEdits Those that the other side has not made too.
 */
export function overlapsOf(edits: BySide<Edit[]>, ownEdits: BySide<Edit[]>): Overlap[] {
  const [inOurs, inTheirs] = [finderIn(ownEdits.ours), finderIn(ownEdits.theirs)];
  const pairs = [
    ...ownEdits.ours.flatMap((ours) =>
      inTheirs(ours)
        .slice(0, 1)
        .map((theirs) => ({ ours, theirs })),
    ),
    ...ownEdits.theirs.flatMap((theirs) =>
      inOurs(theirs)
        .filter((ours) => keyOf(ours) !== keyOf(theirs))
        .slice(0, 1)
        .map((ours) => ({ ours, theirs })),
    ),
  ];
  const unshared = new Set(ownEdits.ours);
  const same = edits.ours.filter((edit) => !unshared.has(edit) && edit.behaviour && !edit.change?.depth);
  return [
    ...pairs.map((pair) => overlapOf('collides', pair)),
    ...apart(ownEdits, new Set(pairs.flatMap(({ ours, theirs }) => [keyOf(ours, 1), keyOf(theirs, 1)]))),
    ...same.map((edit) => overlapOf('same', { ours: edit, theirs: edit })),
  ].sort((a, b) => Number(b.behaviour) - Number(a.behaviour));
}

function apart(ownEdits: BySide<Edit[]>, colliding: Set<string>): Overlap[] {
  const units = bySide((role) =>
    groupBy(
      ownEdits[role].filter(({ behaviour, change }) => behaviour && change && change.kind !== 'integration'),
      (edit) => keyOf(edit, 1),
    ),
  );
  return [...units.ours].flatMap(([unit, ours]) => {
    const theirs = units.theirs.get(unit);
    if (!theirs || colliding.has(unit)) return [];
    const touchOfAll = (edits: Edit[]): Touch => {
      const fields = new Set(edits.flatMap((edit) => fieldOf(edit).at(-1) ?? []));
      return compact({ type: edits[0]!.change!.type, fields: [...fields] });
    };
    return {
      ...overlapOf('apart', { ours: ours[0]!, theirs: theirs[0]! }),
      ours: touchOfAll(ours),
      theirs: touchOfAll(theirs),
    };
  });
}
