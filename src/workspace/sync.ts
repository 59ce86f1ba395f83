import { hasExportExtension } from '../archive/entries';
import { once } from '../base/data';
import { InputError } from '../base/errors';
import { renderFlow } from '../flow/yaml';
import { kindOnDisk } from '../git/disk';
import { findRepository, openRepository, type Repository } from '../git/repository';
import { findRevision, headSide, type Side } from '../git/revisions';
import { changedExports, exportsAt, findExports, type ExportRef } from './exports';
import { findSidecars } from './find-exports';
import { selectionIn } from './selection';
import { FOREIGN, GitSidecars, onDisk, type Place, type SidecarStore } from './sidecar-store';
import { exportOf, sidecarLocation, sidecarOf } from './sidecars';

export interface SyncRequest {
  cwd: string;
  paths: string[];
  /** Whose exports and sidecars are meant. A revision can only be checked. */
  side: Side;
  /** Only the exports that differ from the last commit. */
  changedOnly?: boolean;
  /** Change nothing. */
  check?: boolean;
  onProgress?(done: number, total: number): void;
}

/** How a sidecar was found. Unless only checking, all but a foreign one have been put right. */
export type SidecarState = 'current' | 'missing' | 'stale' | 'orphaned' | 'foreign';

export interface SyncResult {
  sidecars: { path: string; state: SidecarState }[];
  /** Exports that could not be read, and sidecars that could not be written. */
  failures: InputError[];
}

export const SIDECAR_FAULTS: Record<Exclude<SidecarState, 'current'>, string> = {
  missing: 'is missing.',
  stale: 'is out of date.',
  orphaned: 'belongs to an export that is gone.',
  foreign: FOREIGN,
};

interface Work {
  store: SidecarStore;
  refs: ExportRef[];
  /** Files named like a sidecar whose export is gone. */
  orphans: Place[];
  placeOf(ref: ExportRef): Place;
}

export function syncSidecars(request: SyncRequest): SyncResult {
  const paths = request.paths.map((path) => exportOf(path) ?? path);
  const { store, refs, orphans, placeOf } = (request.side.kind === 'worktree' ? workOnDisk : workInGit)({
    ...request,
    paths,
  });
  const result: SyncResult = { sidecars: [], failures: [] };
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      result.failures.push(error);
    }
  };

  // These go first: where names ignore case, an old sidecar and its successor may be one file.
  for (const place of orphans) {
    attempt(() => {
      if (store.read(place).kind !== 'ours') return;
      if (!request.check) store.remove(place);
      result.sidecars.push({ path: place.path, state: 'orphaned' });
    });
  }
  for (const [index, ref] of refs.entries()) {
    request.onProgress?.(index, refs.length);
    attempt(() => {
      const { text } = renderFlow(ref.read().flow);
      const place = placeOf(ref);
      const stored = store.read(place);
      const found = stored.kind === 'ours' ? (stored.text === text ? 'current' : 'stale') : stored.kind;
      if (!request.check && (found === 'stale' || found === 'absent')) store.write(place, text);
      result.sidecars.push({ path: place.path, state: found === 'absent' ? 'missing' : found });
    });
  }
  store.finish();
  return result;
}

function workOnDisk({ cwd, paths, side, changedOnly }: SyncRequest): Work {
  if (paths.includes('-')) throw new InputError('standard input has no place for a sidecar. Use "iarlint flow -".');
  const repository = changedOnly ? openRepository(cwd) : findRepository(cwd);
  const wasFolderExport = repository && formerFolders(repository, side);
  const orphans = findSidecars(paths, cwd).filter(({ path, location }) =>
    hasExportExtension(exportOf(path)!) && !kindOnDisk(exportOf(location)!)
      ? true
      : repository?.pathOf(location) === path && wasFolderExport?.(path),
  );
  const gone = new Set(orphans.map(({ path }) => exportOf(path)));
  const found = changedOnly
    ? changedExports(repository!, headSide(repository!), side, paths).after
    : findExports(paths, cwd);
  // A path that was given to have its sidecars removed is no mistake. What a sparse checkout lacks has no location.
  const refs = found.filter((ref) => (ref.foundNothing ? gone.size === 0 : ref.location && !gone.has(ref.path)));
  const placeOf = (ref: ExportRef): Place => ({
    path: sidecarOf(ref.path),
    location: sidecarLocation(ref, ref.location!),
  });
  return { store: onDisk, refs, orphans, placeOf };
}

function workInGit({ cwd, paths, side, changedOnly }: SyncRequest): Work {
  const repository = openRepository(cwd);
  const store = new GitSidecars(repository, side);
  const all = exportsAt(repository, side);
  const present = new Set(all.map((ref) => sidecarOf(ref.path)));
  const selection = selectionIn(repository, paths);
  const wasFolderExport = formerFolders(repository, side);
  const orphans = store
    .places()
    .filter(({ path }) => !present.has(path) && selection.covers(exportOf(path)!))
    .filter(({ path }) => hasExportExtension(exportOf(path)!) || wasFolderExport(path));
  const refs = changedOnly
    ? changedExports(repository, headSide(repository), side, paths).after
    : exportsAt(repository, side, paths);
  return { store, refs, orphans, placeOf: (ref) => store.placeOf(sidecarOf(ref.path)) };
}

/**
 * Tells whether a file is the sidecar of a folder that is no longer an export. Its name and header do not show that,
 * since `iarlint flow X > notes.flow.yaml` has both, so git must remember the folder as an export.
 */
function formerFolders(repository: Repository, side: Side): (sidecar: string) => boolean {
  const sidecarsAt = (at: Side): Set<string> => new Set(exportsAt(repository, at).map((ref) => sidecarOf(ref.path)));
  const present = once(() => sidecarsAt(side));
  const recent = once(() => [sidecarsAt({ kind: 'index' }), sidecarsAt(headSide(repository))]);
  return (sidecar) => {
    if (hasExportExtension(exportOf(sidecar)!) || present().has(sidecar)) return false;
    if (recent().some((sidecars) => sidecars.has(sidecar))) return true;
    const tip = findRevision(repository, side.kind === 'revision' ? side.revision : 'HEAD');
    const revision = tip && repository.ask(['rev-list', '-1', tip, '--', `:(literal)${sidecar}`]);
    return !!revision && sidecarsAt({ kind: 'revision', revision }).has(sidecar);
  };
}
