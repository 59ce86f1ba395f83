import { detached, groupBy, type Path } from '../../base/data';
import { someOf } from '../../base/some-of';
import type { ExportModel } from '../../flow/export-model';
import { projectCodeOf } from '../../flow/identity';
import type { Integration } from '../../flow/model';
import { isBuiltInConnection, NAMED_SECTIONS } from '../../flow/shared-parts';
import { compareVersions, majorVersionOf } from '../../flow/versions';
import { isProvided, type Copy, type Estate, type Member, type Thing, type Use } from '../estate';
import { contentOf, exactContentOf, partIn, sharedPartsOf, type SharedPart } from '../parts';
import type { Usage } from '../summary';
import { changedAnswers } from './lookup-reads';
import type { ChangedExport, Reach, StaleCopy } from './reach';
import { byUser, currentNear, reachOf } from './users';

export type OpenExport = (file: string) => ExportModel;

interface Version {
  part: SharedPart;
  content: string;
}

/** A shared part that came, went or changed in one export. */
interface PartChange {
  kind: SharedPart['kind'];
  name: string;
  project?: string;
  file: string;
  old?: Version;
  current?: Version;
  /** The integrations of that export, and the exports in which the same part changed. Their diffs tell of it. */
  own: Integration[];
  told: ReadonlySet<string>;
}

/** Every export of a new integration brings these along. Only a copy that differs from the others is a change. */
const MAY_REPLACE = new Set(['lookup', 'library', 'event']);

function versionAt(model: ExportModel | undefined, path: Path | undefined): Version | undefined {
  const part =
    model &&
    path &&
    sharedPartsOf(model.flow).find(({ kind, key }) => NAMED_SECTIONS[kind] === path[0] && key === path[1]);
  return part && { part, content: contentOf(part, model.flow) };
}

function changesIn({ diff, before, after }: ChangedExport): Omit<PartChange, 'told'>[] {
  return diff.shared.flatMap(({ behaviour, path, oldPath }) => {
    const [old, current] = behaviour ? [versionAt(before, oldPath), versionAt(after, path)] : [];
    const part = (current ?? old)?.part;
    if (!part || (part.kind === 'connection' && isBuiltInConnection(part.name))) return [];
    const project = projectCodeOf((after ?? before)!.flow);
    // An export that no longer carries a part does not delete it. Only a project owns its parts.
    if (old ? !current && project === undefined : !MAY_REPLACE.has(part.kind)) return [];
    const { kind, name } = part;
    return {
      kind,
      name,
      project,
      file: (diff.newFile ?? diff.oldFile)!,
      old,
      current,
      own: after?.flow.integrations ?? [],
    };
  });
}

export function partChangesIn(changed: ChangedExport[]): PartChange[] {
  const byPart = groupBy(changed.flatMap(changesIn), ({ kind, name, project }) =>
    JSON.stringify([kind, name, project]),
  );
  return [...byPart.values()].flatMap((changes) => {
    const edits = changes.filter(({ old, current }) => old && current);
    const counted = edits.length > 0 ? edits : changes;
    const told = new Set(counted.map(({ file }) => file));
    const alike = groupBy(counted, ({ old, current }) =>
      [old, current].map((side) => side && exactContentOf(side.part)).join('\0'),
    );
    return [...alike.values()].map((same) => ({ ...same[0]!, own: same.flatMap(({ own }) => own), told }));
  });
}

const VERBS: Partial<Record<SharedPart['kind'], (usages: Usage[]) => string>> = {
  lookup(usages) {
    const cells = usages.map(({ column = 'any column', key }) =>
      key === undefined ? column : `${column} of '${key}'`,
    );
    return `reads ${someOf(cells)} from`;
  },
  library: (usages) => `calls ${someOf(usages.map((usage) => usage.function ?? 'a function'))} of`,
  event: (usages) => someOf(usages.map(({ role }) => (role === 'publish' ? 'publishes' : 'subscribes to'))),
};

/** Works out what one change to a part reaches. */
class PartReach {
  private readonly others: Set<Member>;
  private readonly exactContents = new Map<string, string>();
  private readonly filters = new Map<string, (usage: Usage) => boolean>();

  constructor(
    private readonly change: PartChange,
    private readonly thing: Thing,
    private readonly estate: Estate,
    private readonly open: OpenExport,
  ) {
    const own = groupBy(change.own, ({ integration }) => integration);
    const isReplaced = ({ code, version, project }: Member): boolean =>
      project === change.project &&
      (own.get(code) ?? []).some(
        (it) => majorVersionOf(it.version) === majorVersionOf(version) && compareVersions(it.version, version) >= 0,
      );
    this.others = new Set([...currentNear(estate, change.file)].filter((member) => !isReplaced(member)));
  }

  reached(): Reach[] {
    const { kind, name, file: changedFile, old, current } = this.change;
    if (!current && isProvided(this.thing)) return [];
    const outcome = !current
      ? 'which is now in no export'
      : old
        ? 'which changed'
        : `of which ${changedFile} brings another copy`;
    const told = (uses: Use[], effect: Reach['effect']): Reach[] =>
      byUser(uses.filter((use) => this.reaches(use))).map(([user, usages]) => {
        const verb = effect === 'possible' ? 'may use' : (VERBS[kind]?.(usages) ?? 'uses');
        return reachOf(user, usages, {
          kind,
          name,
          changedFile,
          effect,
          reason: `${verb} ${kind} ${name}, ${outcome}`,
        });
      });
    const certain = told(this.thing.uses, current ? 'affected' : 'broken');
    const named = new Set(certain.map(({ integration }) => integration));
    const possible = current ? told(this.estate.mayUse(this.thing), 'possible') : [];
    return [...certain, ...possible.filter(({ integration }) => !named.has(integration))];
  }

  staleCopies(): StaleCopy[] {
    const { kind, name, file, old, current } = this.change;
    if (!current) return [];
    const live = new Set([...this.others].map((member) => member.file));
    for (const each of this.estate.exports) if (each.summary.integrations.length === 0) live.add(each.file);
    const keys = [old?.part.key, current.part.key];
    const copies = this.thing.copies.filter(
      (copy) => copy.file !== file && live.has(copy.file) && keys.includes(copy.key),
    );
    return [...groupBy(copies, (each) => this.ageOf(each))].flatMap(([copy, own]) =>
      copy ? { kind, name, copy, files: own.map((each) => each.file) } : [],
    );
  }

  private reaches({ user, usage }: Use): boolean {
    const { kind, old, current, told } = this.change;
    if (!this.others.has(user) || told.has(user.file)) return false;
    const versions = [old, current].flatMap((side) => side?.part.version ?? []);
    if (kind === 'library' && usage.version && versions.length > 0 && !versions.includes(usage.version)) return false;
    if (!current) return true;
    if (old) return this.filterFor('old', () => old.part)(usage);
    const copy = this.thing.copies.find(({ file, key }) => file === user.file && key === current.part.key);
    return (
      copy !== undefined &&
      this.ageOf(copy) !== undefined &&
      this.filterFor(copy.content, () => this.partOf(copy))(usage)
    );
  }

  /** Which uses notice that an earlier form of the part gives way to the new one. */
  private filterFor(id: string, earlier: () => SharedPart): (usage: Usage) => boolean {
    const { part } = this.change.current!;
    if (part.kind !== 'lookup') return () => true;
    if (!this.filters.has(id)) this.filters.set(id, changedAnswers(earlier().data as typeof part.data, part.data));
    return this.filters.get(id)!;
  }

  /** Undefined for a copy that equals the new one. */
  private ageOf(copy: Copy): StaleCopy['copy'] | undefined {
    const [old, current] = [this.change.old, this.change.current!];
    // A summary cannot tell secrets apart, nor see that two exports mask one lookup differently.
    const isSecretOnly = old?.content === current.content && exactContentOf(old.part) !== exactContentOf(current.part);
    const isKnown =
      copy.content === current.content ? !isSecretOnly : copy.content === old?.content || copy.kind !== 'lookup';
    if (isKnown) return copy.content === current.content ? undefined : copy.content === old?.content ? 'old' : 'other';
    const form = isSecretOnly ? copy.file : copy.content;
    if (!this.exactContents.has(form)) this.exactContents.set(form, exactContentOf(this.partOf(copy)));
    const theirs = this.exactContents.get(form);
    if (theirs === exactContentOf(current.part)) return undefined;
    return old && theirs === exactContentOf(old.part) ? 'old' : 'other';
  }

  private partOf(copy: Copy): SharedPart {
    return detached(partIn(this.open(copy.file).flow, copy));
  }
}

export function partReach(
  change: PartChange,
  estate: Estate,
  open: OpenExport,
): { reached: Reach[]; staleCopies: StaleCopy[] } {
  const thing = estate.find(change.kind, change.name, change.project);
  const reach = thing && new PartReach(change, thing, estate, open);
  return { reached: reach?.reached() ?? [], staleCopies: reach?.staleCopies() ?? [] };
}
