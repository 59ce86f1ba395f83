import { someOf } from '../../base/some-of';
import { plural, shorten } from '../../base/text';
import type { ExportDiff, FileDiff } from '../../diff/changes';
import {
  otherThan,
  ROLES,
  type BySide,
  type Conflict,
  type Conflicts,
  type Operation,
  type Overlap,
  type Role,
  type Touch,
} from '../../diff/conflicts/model';
import { pathOf } from '../changes/wording';

/** A piece of the report, which each format for people lays out in its own way. Its text is not yet escaped. */
export type Block =
  | { type: 'title' | 'heading' | 'paragraph'; text: string }
  | { type: 'overlaps'; items: { tone: Overlap['relation']; lead: string; where: string; sides: string[] }[] }
  | { type: 'commands'; lines: string[] }
  | { type: 'changes'; file: FileDiff; stat?: boolean };

type Names = BySide<string>;

const LEADS: Record<Overlap['relation'], string> = {
  collides: 'Collides',
  apart: 'Different parts of',
  same: 'Same change on both sides',
};
const LONGEST_VALUE = 100;
const MOST_SAME = 3;

const paragraph = (text: string): Block => ({ type: 'paragraph', text });
const heading = (text: string): Block => ({ type: 'heading', text });
const commands = (lines: string[]): Block[] => (lines.length > 0 ? [{ type: 'commands', lines }] : []);

function openingOf(operation: Operation, { ours, theirs }: Names): string {
  if (operation === 'merge') return `Merging ${theirs} into ${ours}.`;
  if (operation === 'cherry-pick') return `Cherry-picking ${theirs} onto ${ours}.`;
  if (operation !== 'rebase') return `Applying ${theirs} to ${ours}.`;
  return `Rebasing ${theirs} onto ${ours}. In a rebase git swaps its words: "ours" is ${ours}, and your own commit is "theirs".`;
}

function sideBlocks(conflict: Conflict, role: Role, names: Names): Block[] {
  const { state, file, changes } = conflict[role];
  const did = { changed: 'changed it', added: 'added it', deleted: 'deleted it', renamed: `renamed it to ${file}` }[
    state
  ];
  const failure = conflict.unreadable.find(({ side }) => side === role);
  return [
    heading(`${names[role]} (${role}) ${did}`),
    ...(failure ? [paragraph(`Not compared: it ${failure.reason}`)] : []),
    ...(changes ? [{ type: 'changes', file: changes, stat: state === 'added' } as const] : []),
  ];
}

function touchText({ type, value, fields }: Touch): string {
  if (fields) return `${type === 'changed' ? '' : `${type}, and `}changed ${someOf(fields)}`;
  if (value === undefined) return type;
  const shown = shorten(value.replace(/\s+/g, ' '), LONGEST_VALUE) || '""';
  return type === 'added' ? `added as ${shown}` : type === 'moved' ? type : `${type} to ${shown}`;
}

function overlapBlocks({ overlaps, ours, theirs, baseFile }: Conflict, names: Names): Block[] {
  if (!ours.changes || !theirs.changes || baseFile === undefined) return [];
  // Branches that share much of their work would otherwise bury the collisions.
  const same = overlaps.filter(({ relation }) => relation === 'same').length;
  const isCounted = same > MOST_SAME;
  const items = overlaps
    .filter(({ relation }) => !isCounted || relation !== 'same')
    .map((overlap) => {
      const { relation, integration, kind, label, place, field = [] } = overlap;
      const where = [integration, place?.inside.length && pathOf(place), kind !== 'integration' && label, ...field];
      const sides = relation === 'same' ? [] : ROLES.map((role) => `${names[role]}: ${touchText(overlap[role])}`);
      const lead = LEADS[relation] + (overlap.behaviour ? '' : ', but not in behaviour');
      return { tone: overlap.behaviour ? relation : 'apart', lead, where: where.filter(Boolean).join(' › '), sides };
    });
  if (isCounted) items.push({ tone: 'same', lead: LEADS.same, where: plural(same, 'change'), sides: [] });
  return [
    heading('Where they meet'),
    items.length > 0
      ? { type: 'overlaps', items }
      : paragraph('Nowhere: they touch no step, field, row or connection in common.'),
  ];
}

function adviceBlocks(conflict: Conflict, names: Names): Block[] {
  const { advice } = conflict;
  const settle = (role: Role): Block[] => commands([...conflict[role].take, ...conflict[role].stage]);
  const keep = (role: Role): string => (conflict[role].file ? `keep ${names[role]}` : 'delete it');
  if (advice.action === 'choose') {
    const deleter = ROLES.find((role) => !conflict[role].file) ?? 'ours';
    const why =
      advice.because === 'deleted'
        ? `${names[otherThan(deleter)]} has changes to an export that ${names[deleter]} does not want. Agree on whether it is still needed.`
        : 'A side cannot be read, so its changes are unknown. Mend that and run this again, or choose a side.';
    return [paragraph(why), ...ROLES.flatMap((role) => [paragraph(`To ${keep(role)}:`), ...settle(role)])];
  }

  const [side, other] = [advice.side, otherThan(advice.side)];
  const changes = (diff: ExportDiff): Block => ({
    type: 'changes',
    file: { oldFile: conflict[other].file, newFile: conflict[other].file, ...diff },
  });
  if (advice.action === 'keep') {
    const why = {
      alike: conflict[side].file ? 'The two behave the same' : 'Both sides deleted it',
      'no-behaviour': `${names[other]} changed no behaviour`,
      held: `${names[side]} already holds every change that ${names[other]} made in behaviour`,
    }[advice.because];
    const dropped = advice.dropped
      ? [paragraph(`That leaves out this, from ${names[other]}:`), changes(advice.dropped)]
      : [];
    return [paragraph(`${why}, so ${keep(side)}:`), ...settle(side), ...dropped];
  }

  const { take, stage, target } = conflict[side];
  const collides = conflict.overlaps.some(({ relation, behaviour }) => relation === 'collides' && behaviour);
  const task = conflict.between
    ? `${names[other]} differs from it as follows. Make in the designer those changes that you want:`
    : `Make these changes of ${names[other]} again in the designer${collides ? ', and decide where the two collide' : ''}:`;
  const source = conflict.isFolder ? `the export that ${target} was unpacked from` : target;
  return [
    paragraph('Each side has changes that the other lacks, and an export cannot be merged.'),
    paragraph(
      `1. Import ${source} of ${names[side]} into OIC.${take.length > 0 ? ' This puts that side on the disk:' : ''}`,
    ),
    ...commands(take),
    paragraph(`2. ${task}`),
    changes(advice.redo),
    paragraph(`3. Export it, ${conflict.isFolder ? 'unpack it in place of' : 'save it as'} ${target}, and stage it:`),
    ...commands(stage),
  ];
}

function conflictBlocks(conflict: Conflict, names: Names): Block[] {
  const { file, between, unreadable } = conflict;
  const baseFailure = unreadable.find(({ side }) => side === 'base');
  return [
    { type: 'title', text: file },
    ...(baseFailure ? [paragraph(`The sides could not be compared with their base: it ${baseFailure.reason}`)] : []),
    ...ROLES.flatMap((role) => sideBlocks(conflict, role, names)),
    ...(between ? [heading(`From ${names.ours} to ${names.theirs}`), { type: 'changes', file: between } as const] : []),
    ...overlapBlocks(conflict, names),
    heading('What to do'),
    ...adviceBlocks(conflict, names),
  ];
}

export function outlineOf({ operation, names, conflicts, otherFiles, finish }: Conflicts): Block[] {
  const others = otherFiles.length > 0 ? `Also unmerged: ${someOf(otherFiles)}. ` : '';
  const ending =
    finish.length > 0
      ? [paragraph(`${others}Once every file is settled:`), ...commands(finish)]
      : others
        ? [paragraph(others.trimEnd())]
        : [];
  if (conflicts.length === 0) return [paragraph('No export is unmerged.'), ...ending];
  return [
    paragraph(`${openingOf(operation, names)} ${plural(conflicts.length, 'export is', 'exports are')} unmerged.`),
    ...conflicts.flatMap((conflict) => conflictBlocks(conflict, names)),
    ...(ending.length > 0 ? [{ type: 'title', text: 'To finish' } as const, ...ending] : []),
  ];
}
