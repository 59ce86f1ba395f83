import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { naming, UserError } from '../base/errors';
import { kindOnDisk } from '../disk/inspect';
import { Git } from './run';

/** There is a repository, but git will not open it, as when another user owns it. */
export class RefusedRepositoryError extends UserError {}

export class Repository extends Git {
  /**
   * @param root The top of the work tree.
   * @param cwd Where the user stands. Paths that they type are relative to it.
   */
  constructor(
    readonly root: string,
    readonly cwd: string,
    env?: NodeJS.ProcessEnv,
  ) {
    super(root, env);
  }

  /** Where git keeps one of its own files, such as `hooks`, whatever the config and the kind of work tree. */
  gitPath(name: string): string {
    return resolve(this.root, this.run(['rev-parse', '--git-path', name]).toString().replace(/\n$/, ''));
  }

  /** The git folder that linked work trees share. */
  commonFolder(): string {
    return resolve(this.root, this.run(['rev-parse', '--git-common-dir']).toString().replace(/\n$/, ''));
  }

  /** A path from the root with forward slashes ('' for the root itself), or undefined if it lies outside. */
  pathOf(given: string): string | undefined {
    const location = resolve(this.cwd, given);
    const inside = (path: string): string | undefined => {
      const below = relative(this.root, path);
      return isAbsolute(below) || below.split(sep)[0] === '..' ? undefined : below.split(sep).join('/');
    };
    const real = withoutLinks(location);
    // A link that is named is meant itself. Otherwise the disk's own spelling wins, since it may ignore case.
    const named = kindOnDisk(location) === 'link' ? join(withoutLinks(dirname(location)), basename(location)) : real;
    return inside(named) ?? inside(location) ?? inside(real);
  }
}

/** Resolves links and Windows' short names in as much of the path as exists. */
export function withoutLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(withoutLinks(dirname(path)), basename(path));
  }
}

export function openRepository(cwd: string): Repository {
  const here = naming(cwd, () => realpathSync.native(cwd));
  const { ok, output, complaint } = new Git(here).attempt(['rev-parse', '--show-toplevel'], { env: { LC_ALL: 'C' } });
  if (!ok) {
    if (!/not a git repository|must be run in a work tree/.test(complaint))
      throw new RefusedRepositoryError(`git cannot open the repository at ${cwd}: ${complaint}`);
    throw new UserError(
      `${cwd} is not inside a git work tree. Change to the folder of your repository, or run "git init".`,
    );
  }
  const root = withoutLinks(resolve(output.toString().replace(/\n$/, '')));
  // These two are relative to where the user stands, and git will be run from the root.
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  return new Repository(root, here, {
    ...(GIT_DIR && { GIT_DIR: resolve(here, GIT_DIR) }),
    ...(GIT_WORK_TREE && { GIT_WORK_TREE: root }),
  });
}

/**
 * Opens the repository at `cwd` whoever owns it, if its top lies in a trusted folder. Git checks the owner only of a
 * repository that it has to search for, so this one is named to it. That changes no config and reaches no other program.
 */
export function openTrustedRepository(cwd: string, trusted: string | undefined): Repository {
  try {
    return openRepository(cwd);
  } catch (error) {
    if (!(error instanceof RefusedRepositoryError) || !trusted) throw error;
    const [here, top] = [withoutLinks(cwd), withoutLinks(trusted)];
    for (let root = here; root === top || root.startsWith(top + sep); root = dirname(root)) {
      if (!kindOnDisk(join(root, '.git'))) continue;
      const repository = new Repository(root, here, { GIT_DIR: join(root, '.git'), GIT_WORK_TREE: root });
      if (repository.attempt(['rev-parse', '--git-dir']).ok) return repository;
      break;
    }
    throw error;
  }
}

export function findRepository(cwd: string): Repository | undefined {
  try {
    return openRepository(cwd);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
