import { once } from '../base/data';
import { InputError } from '../base/errors';
import type { Comparison, FileDiff } from '../diff/changes';
import { diffExports } from '../diff/diff';
import { familyOf, isDeployment } from '../diff/file-names';
import { diffFiles, type ExportFile } from '../diff/file-pairs';
import type { ExportModel } from '../flow/export-model';
import { lastTouches } from '../git/history';
import type { Repository } from '../git/repository';
import { refusingUnmerged } from './export-ref';
import { changedExports, exportsAt, type ExportRef, type Side } from './exports';

type Unreadable = Comparison['unreadable'];

export interface Compared extends Comparison {
  /** Those of `unreadable` that are about the old side. */
  unreadableBefore: Unreadable;
  /** False where all that could not be read is damage in history, which no one can mend any more. */
  hasFailed: boolean;
  /** Of two sets: the exports that were read, by their paths. */
  models?: Record<'before' | 'after', ReadonlyMap<string | undefined, ExportModel>>;
  /** Of two states of a repository: every export of the new one. */
  everyExport?(): ExportRef[];
}

interface Failure {
  path: string;
  error: InputError;
}

interface SetOptions {
  /** Every export of the old side. By default, the old set. */
  existing?(): ExportRef[];
  sequenceOf?(path: string): number;
  /** The old set is committed or staged, and so is not the user's present input. */
  isHistory?: boolean;
}

/** Two exports, whatever they hold. One of them may be absent. */
export function comparePair(before: ExportRef | undefined, after: ExportRef | undefined): Compared {
  return {
    files: [{ oldFile: before?.path, newFile: after?.path, ...diffExports(before?.read(), after?.read()) }],
    unreadable: [],
    unreadableBefore: [],
    hasFailed: false,
  };
}

/** Two sets of exports. One that cannot be read is reported, and does not stop the others. */
export function compareSets(before: ExportRef[], after: ExportRef[], options: SetOptions = {}): Compared {
  const readAll = (refs: ExportRef[], failures: Failure[]): ExportFile[] =>
    refs.flatMap((ref) => {
      const { path } = ref;
      try {
        const sequence = isDeployment(path) ? options.sequenceOf?.(path) : undefined;
        return { path, model: refusingUnmerged(ref).read(), sequence };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push({ path, error });
        return [];
      }
    });
  const [oldFailures, newFailures, otherFailures]: [Failure[], Failure[], Failure[]] = [[], [], []];
  const [olds, news] = [readAll(before, oldFailures), readAll(after, newFailures)];
  // A file that is unreadable on one side has neither lost its integrations nor gained them.
  const broken = new Set([...oldFailures, ...newFailures].map(({ path }) => path));
  const isWhole = ({ path }: ExportFile): boolean => !broken.has(path);
  let baselines: ExportFile[] = [];
  const found = diffFiles(
    olds.filter(isWhole),
    news.filter(isWhole),
    () => (baselines = options.existing ? readAll(options.existing(), otherFailures) : olds),
  );
  const byPath = (files: ExportFile[]): Map<string, ExportModel> =>
    new Map(files.map(({ path, model }) => [path, model]));
  const compared = new Set(found.map(({ oldFile }) => oldFile));
  // A new deployment may be compared with another new one.
  const earlier = [...news, ...baselines, ...olds].filter(({ path }) => compared.has(path));

  // Nor is a file new if its earlier version, under another name, is the unreadable one.
  const present = new Set(after.map(({ path }) => path));
  const candidates = [...oldFailures, ...otherFailures].filter(({ path }) => !present.has(path));
  const lostPartnerOf = ({ oldFile, newFile }: FileDiff): Failure | undefined =>
    oldFile === undefined ? candidates.find(({ path }) => familyOf(path) === familyOf(newFile!)) : undefined;
  const uncompared = found.flatMap((file) => {
    const partner = lostPartnerOf(file);
    return partner ? { file: file.newFile!, partner } : [];
  });
  const told = new Set(uncompared.map(({ partner }) => partner));
  const oldSides = [
    ...oldFailures.filter((failure) => !told.has(failure)).map((partner) => ({ file: partner.path, partner })),
    ...uncompared,
  ];

  const isUnmerged = ({ error }: Failure): boolean => error.code === 'unmerged';
  const current = new Map([...oldFailures.filter(isUnmerged), ...newFailures].map(({ path, error }) => [path, error]));
  const unreadableBefore = oldSides
    .filter(({ partner }) => !isUnmerged(partner))
    .map(({ file, partner: { path, error } }) => ({
      file,
      reason: `could not be compared, because on the old side ${path === file ? 'it' : path} ${error.reason}`,
    }));
  const isPastMending = ({ error }: Failure): boolean => Boolean(options.isHistory) && error.code === undefined;
  return {
    files: found.filter((file) => !lostPartnerOf(file)),
    unreadable: [...unreadableBefore, ...[...current].map(([file, { reason }]) => ({ file, reason }))],
    unreadableBefore,
    hasFailed: current.size > 0 || !oldSides.every(({ partner }) => isPastMending(partner)),
    models: { before: byPath(earlier), after: byPath(news) },
  };
}

/**
 * What changed in the exports of a repository between two of its states.
 * @param adapt Applied to each export before it is read.
 */
export function compareSides(
  repository: Repository,
  from: Side,
  to: Side,
  paths?: string[],
  adapt = (ref: ExportRef): ExportRef => ref,
): Compared {
  const { before, after } = changedExports(repository, from, to, paths);
  const tip = to.kind === 'revision' ? to.revision : 'HEAD';
  const added = once(() => lastTouches(repository, tip, ':(icase)*deployments/*.car', true));
  const oldPaths = once(() => new Set(exportsAt(repository, from).map(({ path }) => path)));
  const compared = compareSets(before.map(adapt), after.map(adapt), {
    existing: () => exportsAt(repository, from).map(adapt),
    // A shallow clone knows no order, except that a new file comes last.
    sequenceOf: (path) => (oldPaths().has(path) ? 0 : added().size + 1) - (added().get(path)?.age ?? -1),
    isHistory: true,
  });
  return { ...compared, everyExport: () => exportsAt(repository, to).map(adapt) };
}
