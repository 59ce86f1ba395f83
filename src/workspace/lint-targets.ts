import { existsSync } from 'node:fs';
import { UserError } from '../base/errors';
import { findRepository, openRepository } from '../git/repository';
import { findRevision, headSide, mergeBase, resolveRevision } from '../git/revisions';
import { changedExports, findExports, type Side } from './exports';
import type { LintRequest } from './lint-run';

type Targets = Pick<LintRequest, 'refs' | 'cwd' | 'repository' | 'side' | 'base' | 'onlyNew' | 'whole'>;

/** What `lint` looks at: the exports on disk, those that are staged, or those that changed since a revision. */
export function lintTargets(
  paths: string[],
  cwd: string,
  { staged, since }: { staged?: boolean; since?: string },
): Targets {
  if (!staged && since === undefined) {
    return { cwd, repository: findRepository(cwd), refs: findExports(paths, cwd), whole: paths.length === 0 };
  }
  if (paths.includes('-')) throw new UserError('standard input has no history. Leave out --staged and --since.');
  const repository = openRepository(cwd);
  const side: Side = { kind: staged ? 'index' : 'worktree' };
  let base = headSide(repository);
  if (since !== undefined) {
    // What happened on the other branch after this one left it is not this branch's doing.
    const revision = findRevision(repository, 'HEAD')
      ? mergeBase(repository, since, 'HEAD')
      : resolveRevision(repository, since);
    base = { kind: 'revision', revision };
  }
  const changed = changedExports(repository, base, side, paths).after;
  // A mistyped path must not pass for one with nothing new.
  const mistyped =
    staged || paths.length === 0
      ? []
      : findExports(paths, cwd).filter(({ location }) => !location || !existsSync(location));
  return { cwd, repository, side, base, onlyNew: since !== undefined, refs: [...changed, ...mistyped] };
}
