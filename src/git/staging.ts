import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Repository } from './repository';
import { nulTerminated } from './run';

/** Collects changes to the index, whatever is on disk, and makes them in one step. */
export class Staging {
  private readonly added: string[] = [];
  private readonly removed: string[] = [];

  constructor(private readonly repository: Repository) {}

  add(path: string, text: string): void {
    const id = this.repository.run(['hash-object', '-w', '--stdin', `--path=${path}`], { input: text });
    this.added.push(`100644 ${id.toString().trim()}\t${path}`);
  }

  remove(path: string): void {
    this.removed.push(path);
  }

  apply(): void {
    for (const env of indexes()) {
      const update = (words: string[], records: string[]): unknown =>
        records.length > 0 &&
        this.repository.run(['update-index', '-z', ...words], { input: nulTerminated(records), env });
      update(['--force-remove', '--stdin'], this.removed);
      update(['--add', '--index-info'], this.added);
    }
  }
}

/**
 * `git commit <paths>`, which editors use, commits from a throw-away index and keeps the real one in index.lock.
 * A change to the first alone would be committed, and then stand staged in reverse.
 */
function indexes(): NodeJS.ProcessEnv[] {
  const inUse = process.env.GIT_INDEX_FILE ?? '';
  const real = join(dirname(inUse), 'index.lock');
  return /^next-index-\d+\.lock$/.test(basename(inUse)) && existsSync(real) ? [{}, { GIT_INDEX_FILE: real }] : [{}];
}
