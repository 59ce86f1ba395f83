import { loadModule } from '../platform/load-module';

export interface Edit {
  value: string[];
  removed: boolean;
  added: boolean;
}

function shareAny(before: string[], after: string[]): boolean {
  const known = new Set(before);
  return after.some((text) => known.has(text));
}

function libraryEdits(before: string[], after: string[], maxEditLength: number): Edit[] | undefined {
  const { diffArrays } = loadModule<typeof import('diff')>('diff/lib/diff/array.js');
  return diffArrays(before, after, { maxEditLength });
}

/**
 * What is kept, removed and added to turn one list into the other. The search takes time by the square of the edits,
 * so beyond `mostEdits` the whole list counts as replaced.
 */
export function editsBetween(before: string[], after: string[], mostEdits: number): Edit[] {
  const found = shareAny(before, after) ? libraryEdits(before, after, mostEdits) : undefined;
  const replacement = [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return found ?? replacement.filter(({ value }) => value.length > 0);
}
