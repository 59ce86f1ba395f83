import type { ChangeType, ExportDiff, FileDiff, Place } from '../changes';

/** The version of the JSON report's layout. */
export const CONFLICTS_FORMAT = 1;

/** In git's sense: in a rebase, "ours" is the branch that is rebased onto. */
export const ROLES = ['ours', 'theirs'] as const;
export type Role = (typeof ROLES)[number];
export type BySide<T> = Record<Role, T>;

export const otherThan = (role: Role): Role => (role === 'ours' ? 'theirs' : 'ours');

export function bySide<T>(make: (role: Role) => T): BySide<T> {
  return { ours: make('ours'), theirs: make('theirs') };
}

/** What one side did to a thing that both touch. */
export interface Touch {
  type: ChangeType;
  /** The value or name that it gave. */
  value?: string;
  /** Where the two are apart: the fields that it changed. */
  fields?: string[];
}

/** A step, field, lookup row, connection or other part that both sides touch. */
export interface Overlap extends BySide<Touch> {
  /** `apart`: they touch the same step or part, but different things in it. */
  relation: 'collides' | 'same' | 'apart';
  /** False where neither edit changes behaviour, as with two new version numbers. */
  behaviour: boolean;
  integration?: string;
  /** Of the step or part, as a change has them. */
  kind: string;
  label: string;
  place?: Place;
  /** The labels that lead to the field or row within it. */
  field?: string[];
}

export type Advice =
  | {
      action: 'keep';
      side: Role;
      /** `alike`: the two behave the same. The others are said of the side that is not kept. */
      because: 'alike' | 'no-behaviour' | 'held';
      /** What goes with the other side. None of it is behaviour. */
      dropped?: ExportDiff;
    }
  | { action: 'redo'; side: Role; redo: ExportDiff }
  | { action: 'choose'; because: 'deleted' | 'unreadable' };

export interface ConflictSide {
  state: 'changed' | 'renamed' | 'added' | 'deleted';
  /** Its name on this side. */
  file?: string;
  /** Since the base. Absent where that side is deleted, or either cannot be read. */
  changes?: FileDiff;
  /** The git commands that settle the conflict for this side: to put it on the disk, and then to stage it. */
  take: string[];
  stage: string[];
  /** Where it then stands. */
  target?: string;
}

/** One export that git could not merge. */
export interface Conflict extends BySide<ConflictSide> {
  file: string;
  baseFile?: string;
  isFolder: boolean;
  unreadable: { side: Role | 'base'; reason: string }[];
  /** Where there is no base: from ours to theirs. */
  between?: FileDiff;
  overlaps: Overlap[];
  advice: Advice;
}

export type Operation = 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'am' | 'stash' | 'unknown';

/** What every report of conflicts is written from. */
export interface Conflicts {
  operation: Operation;
  names: BySide<string>;
  conflicts: Conflict[];
  /** Unmerged files that are neither in these conflicts nor sidecars. */
  otherFiles: string[];
  /** The commands to run once every file is settled. */
  finish: string[];
}
