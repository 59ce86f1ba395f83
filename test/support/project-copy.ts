import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { PROJECT } from './sandbox';

const ask = (program, words) =>
  execFileSync(program, words, {
    cwd: PROJECT,
    encoding: 'utf8',
    shell: program === 'npm' && process.platform === 'win32',
  });

/** This project as others would fetch it: its tracked files and the current dist/, committed in a new repository. */
export function projectCopy(box) {
  const folder = join(box.home, 'iarlint-copy');
  for (const file of ask('git', ['ls-files', '-z']).split('\0')) {
    if (file && existsSync(join(PROJECT, file))) cpSync(join(PROJECT, file), join(folder, file));
  }
  cpSync(join(PROJECT, 'dist'), join(folder, 'dist'), { recursive: true });
  box.git('-C', folder, 'init', '--quiet');
  box.git('-C', folder, 'add', '--all', '--force');
  box.git('-C', folder, 'commit', '--quiet', '--message', 'Copy');
  return { folder, revision: box.git('-C', folder, 'rev-parse', 'HEAD').trim() };
}

/** The sandbox has a home of its own, so npm must be told of the user's registry and cache. */
export function npmEnvironment() {
  return {
    npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), '.npmrc'),
    npm_config_cache: ask('npm', ['config', 'get', 'cache']).trim(),
    npm_config_registry: ask('npm', ['config', 'get', 'registry']).trim(),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
}

/** Through git's own sh, which finds npm and iarlint on Windows too. */
export const shell = (box, line, env) => box.run('git', ['-c', `alias.run=!${line}`, 'run'], { env });
