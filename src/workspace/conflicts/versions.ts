import { groupBy, once } from '../../base/data';
import { InputError } from '../../base/errors';
import { bySide, ROLES, type BySide, type Role } from '../../diff/conflicts/model';
import { familyOf } from '../../diff/file-names';
import { diffFiles, type ExportFile } from '../../diff/file-pairs';
import type { ExportModel } from '../../flow/export-model';
import { listFiles, listStage, type ListedFile, type Stage, type StagedVersion } from '../../git/listing';
import type { Stopped } from '../../git/operation';
import { parameterFilesAmong } from '../../git/parameter-files';
import type { Repository } from '../../git/repository';
import { listedRefs } from '../export-ref';
import { asExport, takeInventory, type ListedExport } from '../listed-exports';

type Listed = ListedExport<ListedFile>;
type Origin = Role | 'base';

/** An export as the base or one side has it. */
export interface Version extends Listed {
  /** Its name there. `path` is where git has put it, which differs after a rename. */
  name: string;
  /** Whether the index holds it as a stage of a conflict. If not, git has merged it as a file of its own. */
  isUnmerged: boolean;
  read(): ExportModel | InputError;
}

/** The versions of one export, under however many names. */
export interface Versions extends BySide<Version | undefined> {
  base: Version | undefined;
  /** The unmerged exports that it settles. */
  paths: string[];
}

const STAGES: Record<Origin, Stage> = { base: 1, ours: 2, theirs: 3 };

/** Finds the versions of each unmerged export. Git misses most renames of a zip, so they are found by content. */
export class VersionFinder {
  private readonly stages: Map<string, StagedVersion[]>;
  private readonly exports: Record<Origin, () => Map<string, Listed>>;

  constructor(
    private readonly repository: Repository,
    { commits }: Stopped,
    unmerged: StagedVersion[],
  ) {
    this.stages = groupBy(unmerged, ({ path }) => path);
    const exportsOf = (origin: Origin): (() => Map<string, Listed>) =>
      once(() => {
        const revision = commits[origin];
        const files = revision
          ? listFiles(repository, { kind: 'revision', revision })
          : listStage(repository, STAGES[origin]);
        return new Map(takeInventory(files).exports.map((found) => [found.path, found]));
      });
    this.exports = { base: exportsOf('base'), ...bySide(exportsOf) };
  }

  all(): Versions[] {
    const texts = parameterFilesAmong(this.repository, [...this.stages.values()].flat());
    const found = takeInventory(listFiles(this.repository, { kind: 'index' }))
      .exports.filter(({ files }) => files.some(({ unmerged }) => unmerged))
      .filter(({ path }) => !this.stages.get(path)?.every((version) => texts.has(version)))
      .map((listed): Versions => {
        const at = (origin: Origin): Version | undefined => this.versionOf(listed, origin);
        return { paths: [listed.path], base: at('base'), ...bySide(at) };
      });

    // A rename on both sides leaves three entries, of which only the first has the base.
    const absorbed = new Set<Versions>();
    for (const versions of found.filter(({ base }) => base)) {
      for (const role of ROLES.filter((each) => !versions[each])) {
        const successor = (versions[role] = this.successorOf(versions.base!, role));
        const entry = found.find((other) => !other.base && other[role] && other.paths[0] === successor?.path);
        if (!entry) continue;
        absorbed.add(entry);
        versions[role] = entry[role];
        if (!versions.paths.includes(successor!.path)) versions.paths.push(successor!.path);
      }
    }
    return found
      .filter((versions) => !absorbed.has(versions))
      .map((versions) => ({ ...versions, base: versions.base ?? this.predecessorOf(versions) }));
  }

  /** A folder comes from its commit, because in the index its other files hold both sides' changes. */
  private versionOf({ path, isFolder }: Listed, origin: Origin): Version | undefined {
    const there = this.exports[origin]();
    if (isFolder) return there.has(path) ? this.version(there.get(path)!, true) : undefined;
    const file = this.stages.get(path)!.find(({ stage }) => stage === STAGES[origin]);
    if (!file) return undefined;
    const name = there.has(path) ? path : [...there.values()].find(({ files }) => files[0]?.id === file.id)?.path;
    return this.version(asExport(file), true, name);
  }

  private version(listed: Listed, isUnmerged: boolean, name = listed.path): Version {
    const read = once((): ExportModel | InputError => {
      try {
        const [ref] = listedRefs(this.repository, [listed]);
        return ref ? ref.read() : new InputError('is a text parameter file, not an OIC export.');
      } catch (error) {
        if (error instanceof InputError) return error;
        throw error;
      }
    });
    return { ...listed, name, isUnmerged, read };
  }

  /** The export that a side added in place of the one that it deleted. */
  private successorOf(base: Version, role: Role): Version | undefined {
    const added = [...this.exports[role]().values()]
      .filter(({ path }) => !this.exports.base().has(path))
      .map((listed) => this.version(listed, false));
    const successor = diffFiles(readable([base]), readable(added)).find(
      ({ oldFile, newFile }) => oldFile === base.path && newFile,
    );
    return added.find(({ path }) => path === successor?.newFile);
  }

  /** Where both sides added the same new version, the earlier one that they started from. */
  private predecessorOf({ ours, theirs }: Versions): Version | undefined {
    if (!ours || !theirs) return undefined;
    const candidates = [...this.exports.base().values()]
      .filter(({ path }) => familyOf(path) === familyOf(ours.path) || !this.exports.ours().has(path))
      .map((listed) => this.version(listed, false));
    const [first, second] = [ours, theirs].map(
      (side) => diffFiles([], readable([side]), () => readable(candidates))[0]?.oldFile,
    );
    return first === second ? candidates.find(({ path }) => path === first) : undefined;
  }
}

function readable(versions: Version[]): ExportFile[] {
  return versions.flatMap(({ path, read }) => {
    const model = read();
    return model instanceof InputError ? [] : { path, model };
  });
}
