import { groupBy } from '../base/data';
import { shorten } from '../base/text';
import type { BySide, Operation } from '../diff/conflicts/model';
import { listFiles, type StagedVersion } from './listing';
import { mergeHeads, stateFile } from './merging';
import type { Repository } from './repository';
import { findRevision } from './revisions';

/** What git was doing when it left files unmerged. */
export interface Stopped {
  operation: Operation;
  names: BySide<string>;
  /** Absent where git has kept no note of it. */
  commits: { base?: string; ours?: string; theirs?: string };
  /** The words of the git command that ends it. */
  finish?: string[];
}

const MOST_STASHES = 20;

export function stoppedOperation(repository: Repository, unmerged: StagedVersion[]): Stopped {
  const ours = findRevision(repository, 'HEAD');
  const commit = (name: string): string | undefined => findRevision(repository, name);
  const branch = repository.ask(['symbolic-ref', '--quiet', '--short', 'HEAD']) ?? 'HEAD';
  const stopped = (operation: Operation, theirs: string, commits: Stopped['commits'], finish?: string[]): Stopped => ({
    operation,
    names: { ours: branch, theirs },
    commits: { ours, ...commits },
    finish,
  });
  const merged = (theirs: string): Stopped['commits'] => ({
    theirs,
    base: repository.ask(['merge-base', 'HEAD', theirs]),
  });
  const picked = (theirs: string | undefined): Stopped['commits'] => ({ theirs, base: theirs && commit(`${theirs}^`) });

  const heads = mergeHeads(repository);
  const rebase = ['rebase-merge', 'rebase-apply'].find((folder) => stateFile(repository, `${folder}/onto`));
  if (rebase) {
    const replayed = commit('REBASE_HEAD');
    const own = stateFile(repository, `${rebase}/head-name`)?.match(/^refs\/heads\/(.+)/)?.[1];
    const theirs = own ?? (replayed ? describe(repository, replayed) : 'your commit');
    return {
      ...stopped('rebase', theirs, heads[0] ? merged(heads[0]) : picked(replayed), ['rebase', '--continue']),
      names: { ours: nameOf(repository, stateFile(repository, `${rebase}/onto`)!, theirs), theirs },
    };
  }
  if (heads[0]) return stopped('merge', nameOf(repository, heads.at(-1)!, branch), merged(heads.at(-1)!), ['commit']);

  const [cherry, reverted] = [commit('CHERRY_PICK_HEAD'), commit('REVERT_HEAD')];
  if (cherry)
    return stopped('cherry-pick', nameOf(repository, cherry, branch), picked(cherry), ['cherry-pick', '--continue']);
  if (reverted) {
    const commits = { base: reverted, theirs: commit(`${reverted}^`) };
    return stopped('revert', `the revert of ${describe(repository, reverted)}`, commits, ['revert', '--continue']);
  }
  if (stateFile(repository, 'rebase-apply/applying') !== undefined)
    return stopped('am', 'the patch', {}, ['am', '--continue']);

  const holdsTheirs = (candidate: string): boolean => isSourceOfTheirs(repository, candidate, unmerged);
  const squashed = /^commit ([\da-f]+)$/m.exec(stateFile(repository, 'SQUASH_MSG') ?? '')?.[1];
  if (squashed && holdsTheirs(squashed))
    return stopped('merge', nameOf(repository, squashed, branch), merged(squashed), ['commit']);
  // Git keeps no note of a stash that it could not apply, but it keeps the stash.
  const stashes = repository.ask(['rev-list', '--walk-reflogs', `--max-count=${MOST_STASHES}`, 'refs/stash', '--']);
  const position = (stashes ? stashes.split('\n') : []).findIndex(holdsTheirs);
  const stash = `stash@{${position}}`;
  if (position >= 0) return stopped('stash', stash, picked(commit(stash)), ['stash', 'drop', stash]);
  return stopped('unknown', 'the incoming change', {});
}

/** Whether a commit holds what the index has as "theirs", and lacks what that side deleted. */
function isSourceOfTheirs(repository: Repository, commit: string, unmerged: StagedVersion[]): boolean {
  const ids = new Map(listFiles(repository, { kind: 'revision', revision: commit }).map(({ path, id }) => [path, id]));
  const present = new Set(ids.values());
  return [...groupBy(unmerged, ({ path }) => path)].every(([path, versions]) => {
    const theirs = versions.find(({ stage }) => stage === 3);
    return theirs ? present.has(theirs.id) : !ids.has(path);
  });
}

function describe(repository: Repository, commit: string): string {
  return shorten(repository.ask(['log', '-1', '--no-show-signature', '--format=%h %s', commit, '--']) ?? commit, 50);
}

/** A branch or tag that stands at a commit: the one that git's own message names, or else the first that is not `taken`. */
function nameOf(repository: Repository, commit: string, taken: string): string {
  const listed = repository.ask([
    'for-each-ref',
    `--points-at=${commit}`,
    '--format=%(refname:short)',
    'refs/heads',
    'refs/remotes',
    'refs/tags',
  ]);
  const names = (listed ? listed.split('\n') : []).filter((name) => name !== taken && !name.endsWith('/HEAD'));
  const message = stateFile(repository, 'MERGE_MSG') ?? '';
  return names.find((name) => message.includes(`'${name}'`)) ?? names[0] ?? describe(repository, commit);
}
