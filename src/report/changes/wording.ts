import { groupBy } from '../../base/data';
import { plural } from '../../base/text';
import {
  CHANGE_TYPES,
  lastPathOf,
  type Change,
  type ChangeType,
  type FileDiff,
  type IntegrationDiff,
  type Place,
} from '../../diff/changes';
import { isDeployment } from '../../diff/file-names';

/** Each kind of change has a sign and a word, so that none depends on colour. */
export const SIGNS: Record<ChangeType, string> = {
  added: '+',
  removed: '-',
  changed: '~',
  renamed: '*',
  moved: '>',
  wrapped: '>',
  unwrapped: '<',
};

export const NOTHING_CHANGED = 'No export changed.';
export const EXPORTED_AGAIN = 'No change in behaviour: exported again.';
/** More identical integrations than this in one file are counted and not listed. */
const MOST_IDENTICAL = 3;
const MOST_NAMES = 5;
const COSMETIC_WORDS = new Map(
  Object.entries({
    description: 'description',
    descriptions: 'description',
    set: 'description',
    tracking: 'description',
    samples: 'sample values',
  }),
);

function fromTo(before: string | undefined, after: string | undefined): string {
  return [...new Set([before, after])].filter(Boolean).join(' → ');
}

export function filesOf({ oldFile, newFile }: FileDiff): string {
  return fromTo(oldFile, newFile);
}

export function titleOf({ code, oldVersion, newVersion }: IntegrationDiff): string {
  return `${code} ${fromTo(oldVersion, newVersion)}`.trimEnd();
}

/** The integrations of a file that get a section, and a sentence for the rest. */
export function sectionsOf({ integrations }: FileDiff): { listed: IntegrationDiff[]; others?: string } {
  const listed = integrations.filter(({ verdict }) => verdict !== 'identical');
  const identical = integrations.length - listed.length;
  if (identical <= MOST_IDENTICAL) return { listed: integrations };
  return {
    listed,
    others: `No change in behaviour in ${plural(identical, listed.length > 0 ? 'other integration' : 'integration')}.`,
  };
}

/** The changes worth a line of their own: the title already gives a new version. */
export function toldChanges({ changes, oldVersion, newVersion }: IntegrationDiff): Change[] {
  return changes.flatMap((change) => {
    if (change.kind !== 'integration') return [change];
    if (change.type !== 'changed') return [];
    const details = change.details.filter(
      ({ key, behaviour }) => key !== 'version' || behaviour || !oldVersion || !newVersion,
    );
    return details.length > 0 ? [{ ...change, details }] : [];
  });
}

function some(names: string[]): string {
  const rest = names.length - MOST_NAMES;
  return rest > 1 ? `${names.slice(0, MOST_NAMES).join(', ')} and ${rest} more` : names.join(', ');
}

/** What differs where behaviour does not. */
function cosmeticParts(changes: Change[]): string {
  const parts = changes.flatMap((change) => {
    const { kind, details } = change;
    if (kind === 'integration') return details.map(({ label }) => label);
    if (lastPathOf(change)[0] === 'unused') return 'unused steps';
    return kind === 'note'
      ? 'notes'
      : details.map(({ key = '' }) => COSMETIC_WORDS.get(key) ?? "the wizard's own notes");
  });
  return some([...new Set(parts)]);
}

export function verdictOf({ verdict, changes, affectedBy }: IntegrationDiff): string {
  if (verdict === 'identical') return EXPORTED_AGAIN;
  if (verdict === 'cosmetic') return `No change in behaviour: only ${cosmeticParts(changes)}.`;
  const behavioural = changes.filter(({ behaviour }) => behaviour);
  const steps = plural(behavioural.filter(({ place }) => place).length, 'step');
  if (verdict !== 'changed')
    return verdict === 'added' ? `New integration of ${steps}.` : `Integration removed, with its ${steps}.`;
  const byType = groupBy(behavioural, ({ type }) => type);
  const counts = CHANGE_TYPES.flatMap((type) => (byType.has(type) ? `${byType.get(type)!.length} ${type}` : []));
  const own = counts.length > 0 ? `Behaviour changes: ${counts.join(', ')}.` : 'Its steps behave as before.';
  return affectedBy.length > 0 ? `${own} Affected by ${some(affectedBy)}.` : own;
}

export function baselineOf(
  { againstEarlier, oldVersion }: IntegrationDiff,
  { oldFile, newFile = '' }: FileDiff,
): string | undefined {
  if (againstEarlier && oldFile !== newFile && isDeployment(newFile))
    return 'A new deployment, compared with the one before it.';
  return (
    againstEarlier &&
    `Newly added, and compared with the highest earlier version${oldVersion ? `, ${oldVersion}` : ''}.`
  );
}

export function pathOf({ inside }: Place): string {
  // A switch without a name adds nothing to the branch that follows it.
  return (
    inside.filter((label, index) => label !== 'switch' || index === inside.length - 1).join(' › ') || 'the main flow'
  );
}

function positionOf({ after }: Place): string {
  return after ? `after ${after}` : 'at the start';
}

/** What the change is about: a step, a run of steps, or a shared part. */
export function subjectOf({ type, kind, label, steps, size, oldName, name }: Change): string {
  if (type === 'renamed') return `${kind} ${oldName ?? '(no name)'} → ${name ?? '(no name)'}`;
  if (!steps) return label;
  const run = steps.length <= 3 ? steps.join(', ') : `${label} … ${steps.at(-1)}`;
  return size! > Math.min(steps.length, 3) ? `${run} (${size} steps)` : run;
}

/** What there is to say beside the subject and the details. */
export function remarkOf({ type, place, from, references, depth }: Change): string | undefined {
  if (references?.length) return `${plural(references.length, 'reference follows', 'references follow')}`;
  if (!place) return undefined;
  if (!from) return depth === 0 && type === 'added' && place.after ? positionOf(place) : undefined;
  if (type === 'wrapped') return `now inside ${place.inside.at(-1)}`;
  if (type === 'unwrapped') return `no longer inside ${from.inside.at(-1)}`;
  const was = pathOf(from) === pathOf(place) ? positionOf(from) : `in ${pathOf(from)}`;
  return `now ${positionOf(place)}, was ${was}`;
}
