import { readdirSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { hasExportExtension, inFolder } from '../archive/entries';
import { once } from '../base/data';
import { InputError, naming } from '../base/errors';
import { listFiles } from '../git/listing';
import { findRepository, type Repository } from '../git/repository';
import { diskRef, listedRef, unreadableRef, type ExportRef } from './export-ref';
import { takeInventory } from './listed-exports';
import { isGlob, Selection, withForwardSlashes } from './selection';

/** The exports on disk that paths, folders and globs stand for. None means the whole repository, or else `cwd`. */
export function findExports(pathsOrGlobs: string[], cwd: string): ExportRef[] {
  const finder = new Finder(cwd, findRepository(cwd));
  if (pathsOrGlobs.length === 0) return finder.everything();
  const refs = pathsOrGlobs.flatMap((given) => finder.find(withForwardSlashes(given, cwd)));
  return [...new Map(refs.map((ref) => [ref.location ?? ref.path, ref])).values()];
}

class Finder {
  private readonly inventory = once(() => takeInventory(listFiles(this.repository!, { kind: 'worktree' })));

  constructor(
    private readonly cwd: string,
    private readonly repository: Repository | undefined,
  ) {}

  everything(): ExportRef[] {
    return this.repository ? this.knownToGit(this.repository.root) : this.walk('.', '');
  }

  find(given: string): ExportRef[] {
    if (given === '-') return [diskRef(given, given, false)];
    const kind = kindOf(resolve(this.cwd, given));
    if (kind === 'file' && hasExportExtension(given)) return [this.onDisk(given, false)];
    if (!kind && !isGlob(given)) return [this.onDisk(given, false)];

    const known = this.knownToGit(given);
    if (kind === 'file') return known[0]?.isFolder ? known : [this.onDisk(given, false)];
    if (known.length > 0) return known;
    // Git knows nothing of a folder that it ignores, of a submodule, or of what lies outside.
    try {
      const found = kind === 'folder' ? this.walk(given, '') : this.walk(...splitGlob(given));
      if (found.length > 0) return found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [unreadableRef(error.file ?? given, error.reason)];
    }
    return [unreadableRef(given, `${kind ? 'holds' : 'matches'} no OIC export. Check the path.`)];
  }

  private knownToGit(given: string): ExportRef[] {
    const { repository } = this;
    const path = repository?.pathOf(given);
    if (!repository || path === undefined) return [];
    return new Selection([path]).choose(this.inventory()).map((found) => listedRef(repository, found));
  }

  private walk(folder: string, pattern: string): ExportRef[] {
    const depth = pattern === '' || pattern.includes('**') ? Infinity : pattern.split('/').length;
    // A pattern such as *.iar cannot match below its own level.
    const files = filesBelow(resolve(this.cwd, folder), folder, /\.[a-z]+$/i.test(pattern) ? depth : Infinity);
    return new Selection([pattern])
      .choose(takeInventory(files))
      .map(({ path, isFolder }) => this.onDisk(posix.join(folder, path, '.'), isFolder));
  }

  private onDisk(given: string, isFolder: boolean): ExportRef {
    const path = this.repository?.pathOf(given);
    if (path === undefined) return diskRef(given.replace(/(?<=.)\/$/, ''), resolve(this.cwd, given), isFolder);
    return diskRef(path || '.', join(this.repository!.root, path), isFolder);
  }
}

function kindOf(location: string): 'file' | 'folder' | undefined {
  try {
    return statSync(location).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** The folder that a glob starts in, and the rest of it. */
function splitGlob(glob: string): [folder: string, pattern: string] {
  const start = glob.lastIndexOf('/', glob.search(/[*?[{]/)) + 1;
  return [start === 0 ? '.' : dirname(`${glob.slice(0, start)}x`), glob.slice(start).replace(/\/$/, '')];
}

function filesBelow(top: string, shown: string, depth: number): { path: string; isLink: boolean }[] {
  const files = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of naming(posix.join(shown, folder), () =>
      readdirSync(join(top, folder), { withFileTypes: true }),
    )) {
      const path = inFolder(folder, entry.name);
      if (entry.name === '.git' || entry.name === 'node_modules') continue;
      if (!entry.isDirectory()) files.push({ path, isLink: !entry.isFile() });
      else if (path.split('/').length < depth) folders.push(path);
    }
  }
  return files;
}
