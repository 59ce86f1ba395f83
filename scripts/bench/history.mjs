import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { iarlint, run } from './measure.mjs';

const git = (...words) => ({ program: 'git', words, exits: [0] });
const AUTHOR = ['-c', 'user.name=Benchmark', '-c', 'user.email=benchmark@example.com', '-c', 'commit.gpgsign=false'];

/** A repository with a commit for each version of one export. */
function repositoryOf(versions, parent) {
  const folder = mkdtempSync(join(parent, 'history-'));
  for (const command of [git('init'), git('config', 'iarlint.cache', 'true'), iarlint('install')]) run(command, folder);
  for (const bytes of versions) {
    writeFileSync(join(folder, 'export.car'), bytes);
    run(git('add', '--all'), folder);
    run(git(...AUTHOR, 'commit', '--no-verify', '--message', 'Export'), folder);
  }
  return folder;
}

/** `git log -p` over the versions, with the cache empty and with it full. */
export function historyCases(title, parent, versions) {
  const logOf = (folder) => ({ ...git('-C', folder, 'log', '-p'), expected: '+integrations:' });
  return {
    [`git log -p, ${title}, first time`]() {
      const folder = repositoryOf(versions(), parent);
      const before = () => rmSync(join(folder, '.git/iarlint-cache'), { recursive: true, force: true });
      return { command: { ...logOf(folder), before } };
    },
    [`git log -p, ${title}, again`]() {
      const command = logOf(repositoryOf(versions(), parent));
      run(command, parent);
      return { command };
    },
  };
}
