import { InputError } from '../base/errors';
import type { Comparison } from '../diff/changes';
import { diffExports } from '../diff/diff';
import { diffFiles, type ExportFile } from '../diff/files';
import type { Repository } from '../git/repository';
import { changedExports, exportsAt, type ExportRef, type Side } from './exports';

function readAll(refs: ExportRef[], unreadable: Comparison['unreadable']): ExportFile[] {
  return refs.flatMap((ref) => {
    try {
      return { path: ref.path, model: ref.read() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push({ file: ref.path, reason: error.reason });
      return [];
    }
  });
}

/** Two exports, whatever they hold. One of them may be absent. */
export function comparePair(before: ExportRef | undefined, after: ExportRef | undefined): Comparison {
  return {
    files: [{ oldFile: before?.path, newFile: after?.path, ...diffExports(before?.read(), after?.read()) }],
    unreadable: [],
  };
}

/** Two sets of exports. One that cannot be read is reported, and does not stop the others. */
export function compareSets(before: ExportRef[], after: ExportRef[], existing?: () => ExportRef[]): Comparison {
  const [oldFailures, newFailures]: [Comparison['unreadable'], Comparison['unreadable']] = [[], []];
  const [olds, news] = [readAll(before, oldFailures), readAll(after, newFailures)];
  // A file that has become unreadable has not lost its integrations.
  const broken = new Set(newFailures.map(({ file }) => file));
  const files = diffFiles(
    olds.filter(({ path }) => !broken.has(path)),
    news,
    () => (existing ? readAll(existing(), []) : olds),
  );
  const unreadable = oldFailures.map(({ file, reason }) => ({ file, reason: `on the old side: ${reason}` }));
  return { files, unreadable: unreadable.concat(newFailures) };
}

/** What changed in the exports of a repository between two of its states. */
export function compareSides(repository: Repository, from: Side, to: Side, paths?: string[]): Comparison {
  const { before, after } = changedExports(repository, from, to, paths);
  return compareSets(before, after, () => exportsAt(repository, from));
}
