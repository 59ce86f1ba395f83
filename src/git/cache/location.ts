import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Git } from '../run';

/** In git's config. `false` turns the cache off. */
export const CACHE_SETTING = 'iarlint.cache';

/** Every repository has this key, in the config file of the folder that its work trees share. */
const LANDMARK = 'core.repositoryformatversion';

export const cacheFolderIn = (gitFolder: string): string => join(gitFolder, 'iarlint-cache');

/**
 * Where the cache belongs. Undefined outside a repository, and where it is off or its setting is neither true nor false.
 * One question tells all that, because on Windows it takes about as long to start git as to convert a small export.
 */
export function findCacheFolder(git: Git): string | undefined {
  const question = ['config', '-z', '--show-scope', '--show-origin', '--type=bool', '--get-regexp'];
  const answer = git.ask([...question, `^(${CACHE_SETTING}|${LANDMARK})$`]) ?? '';
  const fields = answer.split('\0');
  const isOff = fields.findLast((field) => field.startsWith(`${CACHE_SETTING}\n`))?.endsWith('false');
  // A record is three fields: the scope, the origin, and the key with its value.
  const start = fields.findIndex((field, index) => field === 'local' && fields[index + 2]?.startsWith(LANDMARK));
  if (isOff || start < 0) return undefined;

  const config = resolve(git.folder, fields[start + 1]!.replace(/^file:/, ''));
  // That path counts from the top of the work tree, which is where git runs its programs.
  const gitFolder = existsSync(config) ? dirname(config) : git.ask(['rev-parse', '--git-common-dir']);
  return gitFolder && cacheFolderIn(resolve(git.folder, gitFolder));
}
