import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { ConfigFile, type Scope } from '../config';
import { findRepository, openRepository, withoutLinks, type Repository } from '../repository';
import { Git } from '../run';
import { globalAttributesPath, localAttributesPath } from './attributes';
import { loadRecord, saveRecord, type UndoRecord } from './undo-record';

/** Where iarlint is set up: in one repository, or for the user. */
export class Site {
  /** For a global set-up, the repository that the user happens to stand in, if any. */
  readonly repository: Repository | undefined;
  readonly config: ConfigFile;
  readonly record: UndoRecord;
  readonly attributesPath: string;
  /** Linked work trees share it, as they share the config. */
  private readonly gitFolder: string | undefined;

  constructor(
    cwd: string,
    readonly scope: Scope,
  ) {
    this.repository = scope === 'local' ? openRepository(cwd) : findRepository(cwd);
    const git = this.repository ?? new Git(cwd);
    const own = scope === 'local' ? this.repository : undefined;
    this.config = new ConfigFile(git, scope);
    this.record = loadRecord(this.config);
    this.attributesPath = own ? localAttributesPath(own) : globalAttributesPath(git);
    this.gitFolder = own?.commonFolder();
  }

  get configName(): string {
    return this.scope === 'local' ? "this repository's git config" : 'your global git config';
  }

  keyOf(location: string): string {
    return this.gitFolder ? relative(this.gitFolder, location).replaceAll('\\', '/') : location;
  }

  locationOf(key: string): string {
    return resolve(this.gitFolder ?? '', key);
  }

  shown(location: string): string {
    return (this.scope === 'local' && this.repository!.pathOf(location)) || location;
  }

  /** Whether other repositories may run this hook too, as under one `core.hooksPath` for all. */
  isSharedHook(location: string): boolean {
    if (!this.gitFolder || basename(location) === '.gitattributes') return false;
    const repository = this.repository!;
    const folder = withoutLinks(dirname(location));
    const isIn = (top: string): boolean => (folder + sep).startsWith(withoutLinks(top) + sep);
    const forAll = ['--global', '--system'].map(
      (scope) => repository.ask(['config', scope, '--includes', '--type=path', '--get', 'core.hooksPath']) ?? '',
    );
    return forAll.some((path) => isAbsolute(path) && isIn(path)) || !(isIn(this.gitFolder) || isIn(repository.root));
  }

  /** Saves the record even where the work fails halfway, so that uninstall knows of the part that was done. */
  change(work: () => void): void {
    const before = JSON.stringify(this.record);
    try {
      work();
    } finally {
      if (JSON.stringify(this.record) !== before) saveRecord(this.config, this.record);
    }
  }
}
