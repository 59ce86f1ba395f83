import { UserError } from '../base/errors';
import type { Repository } from './repository';

/** One state of the repository's files. */
export type Side =
  { kind: 'revision'; revision: string } | { kind: 'index' } | { kind: 'worktree' } | { kind: 'empty' };

const DEEPEN = 'This clone is shallow: run "git fetch --unshallow", or check out with more history.';

/** The id of the commit that a revision names, if there is one. */
export function findRevision(repository: Repository, revision: string): string | undefined {
  // No revision starts like an option, and a leading ^ would be answered with "not this commit".
  if (/^[-^]/.test(revision)) return undefined;
  const parse = (name: string): string | undefined => repository.ask(['rev-parse', '--verify', '--quiet', name]);
  // A search by message takes all that follows as its pattern.
  return parse(revision.startsWith(':/') ? revision : `${revision}^{commit}`);
}

export function resolveRevision(repository: Repository, revision: string): string {
  const id = findRevision(repository, revision);
  if (id !== undefined) return id;
  const advice = isShallow(repository) ? DEEPEN : 'Check the name with "git log --oneline --all".';
  throw new UserError(`"${revision}" is not a commit, branch or tag of this repository. ${advice}`);
}

export function mergeBase(repository: Repository, one: string, other: string): string {
  const base = repository.ask(['merge-base', resolveRevision(repository, one), resolveRevision(repository, other)]);
  if (base !== undefined) return base;
  const advice = isShallow(repository) ? DEEPEN : `Compare them directly, as ${one}..${other}.`;
  throw new UserError(`"${one}" and "${other}" have no commit in common. ${advice}`);
}

/** The last commit, or nothing before the first one. */
export function headSide(repository: Repository): Side {
  const revision = findRevision(repository, 'HEAD');
  return revision === undefined ? { kind: 'empty' } : { kind: 'revision', revision };
}

export function isShallow(repository: Repository): boolean {
  return repository.ask(['rev-parse', '--is-shallow-repository']) === 'true';
}
