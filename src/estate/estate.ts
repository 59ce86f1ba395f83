import type { ReferenceKind } from '../analysis/references';
import { compareText, groupBy } from '../base/data';
import { reasonOf } from '../base/errors';
import { isDeployment } from '../diff/file-names';
import { isBuiltInConnection, NAMED_SECTIONS } from '../flow/shared-parts';
import { compareVersions, majorVersionOf } from '../flow/versions';
import type { UnreadableFile } from '../lint/finding';
import { isSuppliedByOracle } from './calls';
import type { ExportSummary, IntegrationSummary, PartSummary, Usage } from './summary';

export interface SummarisedExport {
  file: string;
  summary: ExportSummary;
}

/** An integration, as one export holds it. */
export interface Member extends IntegrationSummary {
  file: string;
  project?: string;
}

/** A part, as one export carries it. */
export interface Copy extends PartSummary {
  file: string;
}

export interface Use {
  user: Member;
  usage: Usage;
}

/** Something that is referred to by name. A project's things are its own, whatever they are called. */
export interface Thing {
  kind: ReferenceKind;
  name: string;
  project?: string;
  /** Of an integration: its versions, the newest last. */
  members: Member[];
  /** Of a part. */
  copies: Copy[];
  uses: Use[];
}

export const KINDS = ['integration', ...Object.keys(NAMED_SECTIONS)] as readonly ReferenceKind[];

/** What a project can borrow from outside itself. */
const LENT = new Set<ReferenceKind>(['integration', 'connection', 'event']);

const keyOf = (...parts: (string | undefined)[]): string => JSON.stringify(parts);
const padded = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(12, '0'));

/** Of equal versions, a deployment comes before its project, and `v9` before `v10`. */
function oldestFirst(a: Member, b: Member): number {
  return (
    compareVersions(a.version, b.version) ||
    Number(isDeployment(b.file)) - Number(isDeployment(a.file)) ||
    compareText(padded(a.file), padded(b.file))
  );
}

export function isProvided({ members, copies }: Thing): boolean {
  return members.length + copies.length > 0;
}

/** Whether every instance of OIC has it, so that no team names, exports or changes it. */
export function isBuiltIn(thing: Thing): boolean {
  if (thing.kind === 'connection') return isBuiltInConnection(thing.name);
  return thing.kind === 'integration' && isSuppliedByOracle(thing.name) && !isProvided(thing);
}

/** Who uses what, among a set of exports. */
export class Estate {
  readonly members: Member[] = [];
  /** By kind, then by name. */
  readonly things: Thing[];
  /** References whose name is computed at run time. */
  readonly openUses: Use[] = [];
  /** The newest version of each integration, and any that one of these calls by its version. */
  readonly current = new Set<Member>();

  private readonly byName = new Map<string, Thing[]>();
  private readonly targets = new Map<Usage, Thing>();

  constructor(
    readonly exports: readonly SummarisedExport[],
    readonly unreadable: readonly UnreadableFile[] = [],
  ) {
    for (const { file, summary } of exports.toSorted((a, b) => compareText(a.file, b.file))) {
      const { project } = summary;
      for (const part of summary.parts) this.ensure(part.kind, part.name, project).copies.push({ ...part, file });
      for (const integration of summary.integrations) {
        const member = { ...integration, uses: integration.uses.map((usage) => ({ ...usage })), file, project };
        this.members.push(member);
        this.ensure('integration', member.code, project).members.push(member);
      }
    }
    const provided = [...this.byName.values()].flat();
    for (const { members } of provided) members.sort(oldestFirst);
    this.link(provided.filter(({ kind }) => kind === 'library'));
    this.things = [...this.byName.values()]
      .flat()
      .sort(
        (a, b) =>
          KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
          compareText(a.name, b.name) ||
          compareText(a.project ?? '', b.project ?? ''),
      );

    for (const { members } of this.things) if (members.length > 0) this.current.add(members.at(-1)!);
    for (const { uses } of this.current) {
      for (const callee of uses.flatMap((usage) => this.calleeOf(usage) ?? [])) this.current.add(callee);
    }
  }

  /** The things of one name, in any project or in none. */
  named(kind: ReferenceKind, name: string): Thing[] {
    return this.byName.get(keyOf(kind, name)) ?? [];
  }

  find(kind: ReferenceKind, name: string, project: string | undefined): Thing | undefined {
    return this.named(kind, name).find((thing) => thing.project === project);
  }

  /** Every version and copy of an integration, the newest last. */
  versionsOf({ code, project }: Member): Member[] {
    return this.find('integration', code, project)!.members;
  }

  /** What one of a member's uses refers to. Undefined where that is computed at run time. */
  targetOf(usage: Usage): Thing | undefined {
    return this.targets.get(usage);
  }

  /** The version that a call names, or else the newest of the same major version. */
  calleeOf(usage: Usage): Member | undefined {
    const members = this.targetOf(usage)?.members ?? [];
    if (usage.version === undefined) return members.at(-1);
    return (
      members.findLast(({ version }) => compareVersions(version, usage.version) === 0) ??
      members.findLast(
        ({ version }) => version === undefined || majorVersionOf(version) === majorVersionOf(usage.version),
      )
    );
  }

  /** The references that could turn out to be this thing at run time. */
  mayUse({ kind, project, copies }: Pick<Thing, 'kind' | 'project' | 'copies'>): Use[] {
    const fits = ({ usage, user }: Use): boolean => {
      if (usage.kind !== kind || user.project !== project) return false;
      const wanted = [usage.keyColumn, usage.column].filter((column) => column !== undefined);
      if (kind === 'library') return copies.length === 0;
      return (
        copies.length === 0 ||
        copies.some(
          ({ columns = [], adapter }) =>
            wanted.every((column) => columns.includes(column)) && (!usage.adapter || usage.adapter === adapter),
        )
      );
    };
    return this.openUses.filter(fits);
  }

  private ensure(kind: ReferenceKind, name: string, project: string | undefined): Thing {
    const known = this.find(kind, name, project);
    if (known) return known;
    const thing: Thing = { kind, name, project, members: [], copies: [], uses: [] };
    this.byName.set(keyOf(kind, name), [...this.named(kind, name), thing]);
    return thing;
  }

  private link(libraries: Thing[]): void {
    const offers = libraries.flatMap((library) =>
      library.copies.flatMap(({ functions = [] }) => functions.map((name) => ({ name, library }))),
    );
    const byFunction = groupBy(offers, ({ name, library }) => keyOf(name, library.project));
    for (const user of this.members) {
      for (const usage of user.uses) {
        const target =
          usage.name === undefined
            ? usage.function && byFunction.get(keyOf(usage.function, user.project))?.[0]!.library
            : this.resolve(usage, usage.name, user.project);
        (target ? target.uses : this.openUses).push({ user, usage });
        if (target) this.targets.set(usage, target);
      }
    }
  }

  /** The user's own project comes first, then what belongs to no project, and then what another one lends. */
  private resolve({ kind, withinProject, outsideProject }: Usage, name: string, project: string | undefined): Thing {
    const home = outsideProject ? undefined : project;
    const candidates = LENT.has(kind) ? this.named(kind, name).filter(isProvided) : [];
    const canBorrow = kind === 'integration' ? !withinProject && !outsideProject : project !== undefined;
    return (
      candidates.find((thing) => thing.project === home) ??
      candidates.find((thing) => thing.project === undefined) ??
      (canBorrow ? candidates[0] : undefined) ??
      this.ensure(kind, name, home)
    );
  }
}

/** An export to index. */
export interface EstateSource {
  path: string;
  summary(): ExportSummary;
}

/** Indexes exports, one at a time. One that cannot be read is noted, and does not stop the rest. */
export function indexExports(sources: EstateSource[], onProgress?: (done: number, total: number) => void): Estate {
  const unreadable: UnreadableFile[] = [];
  const exports = sources.flatMap((source, done) => {
    onProgress?.(done, sources.length);
    try {
      return { file: source.path, summary: source.summary() };
    } catch (error) {
      unreadable.push({ file: source.path, reason: reasonOf(error) });
      return [];
    }
  });
  return new Estate(exports, unreadable);
}
