import { someOf } from '../../base/some-of';
import type { ExportModel } from '../../flow/export-model';
import { projectCodeOf } from '../../flow/identity';
import type { Integration } from '../../flow/model';
import { compareVersions, majorVersionOf } from '../../flow/versions';
import { isProvided, type Estate, type Use } from '../estate';
import type { Usage } from '../summary';
import { compareContracts, type OperationChange } from './contracts';
import type { ChangedExport, Reach } from './reach';
import { byUser, currentNear, reachOf } from './users';

/** An integration whose contract changed, or that went. */
interface CalleeChange {
  code: string;
  project?: string;
  file: string;
  oldVersion?: string;
  newVersion?: string;
  /** Absent where it went. */
  operations?: OperationChange[];
}

type Effect = Pick<Reach, 'effect' | 'reason' | 'goneFields'>;

/** Two exports of one integration each are compared even where their codes differ. */
function integrationIn(model: ExportModel | undefined, code: string, version?: string): Integration | undefined {
  const all = model?.flow.integrations ?? [];
  return all.find((it) => it.integration === code && it.version === version) ?? (all.length === 1 ? all[0] : undefined);
}

export function calleeChangesIn({ diff, before, after }: ChangedExport): CalleeChange[] {
  return diff.integrations.flatMap(({ code, oldVersion, newVersion, verdict, concerns, againstEarlier }) => {
    const old = verdict === 'added' ? undefined : integrationIn(before, code, oldVersion);
    if (!old) return [];
    const current = verdict === 'removed' ? undefined : integrationIn(after, code, newVersion);
    const file = (diff.newFile ?? diff.oldFile)!;
    if (current?.integration !== old.integration || majorVersionOf(oldVersion) !== majorVersionOf(newVersion))
      return againstEarlier ? [] : { code: old.integration, project: projectCodeOf(before!.flow), file, oldVersion };
    if (!concerns.some(({ topic }) => topic === 'contract')) return [];
    const operations = compareContracts({ integration: old, model: before! }, { integration: current, model: after! });
    return { code, project: projectCodeOf(after!.flow), file, oldVersion, newVersion, operations };
  });
}

const isVersion = (usage: Usage, version: string | undefined): boolean => compareVersions(usage.version, version) === 0;
const withoutWrapper = (field: string): string => field.replace(/^(?:request|response)-wrapper\//, '');

function callersOfGone({ code, project, oldVersion }: CalleeChange, estate: Estate): Use[] {
  return estate.named('integration', code).flatMap((thing) =>
    thing.uses.filter(({ usage }) => {
      // With the integration gone, a call from another project no longer leads to its project.
      const wasItsCallee =
        thing.project === project || (!isProvided(thing) && !usage.withinProject && !usage.outsideProject);
      const callee = estate.calleeOf(usage);
      if (
        !wasItsCallee ||
        (usage.version !== undefined && majorVersionOf(usage.version) !== majorVersionOf(oldVersion))
      )
        return false;
      return !callee || (isVersion(usage, oldVersion) && !isVersion(usage, callee.version));
    }),
  );
}

function effectOfGone({ code, oldVersion = '' }: CalleeChange, [usage]: Usage[], estate: Estate): Effect {
  const remaining = (estate.calleeOf(usage!) ?? estate.targetOf(usage!)!.members.at(-1))?.version;
  if (remaining === undefined) return { effect: 'broken', reason: `calls ${code}, which is now in no export` };
  return {
    effect: estate.calleeOf(usage!) ? 'affected' : 'broken',
    reason: `calls ${code} ${usage!.version ?? oldVersion}, which is gone; ${remaining} is there`,
  };
}

/** The operations that a call may go to. One whose address fits none could go to any. */
function operationsCalled({ operations = [] }: CalleeChange, { call }: Usage): OperationChange[] {
  const addressed = operations.filter(({ address }) => address === call?.address);
  return (addressed.length > 0 ? addressed : operations).filter(({ state }) => state !== 'same');
}

function callersOfChanged(change: CalleeChange, estate: Estate): Use[] {
  const { code, project, oldVersion, newVersion } = change;
  const thing = estate.find('integration', code, project);
  const newest = thing?.members.findLast(({ version }) => majorVersionOf(version) === majorVersionOf(newVersion));
  // Activating the newest version replaces the others of its major version.
  const leadsHere = (usage: Usage): boolean =>
    newest?.version === newVersion
      ? usage.version === undefined || majorVersionOf(usage.version) === majorVersionOf(newVersion)
      : isVersion(usage, oldVersion) || isVersion(usage, newVersion);
  return (thing?.uses ?? []).filter(({ usage }) => leadsHere(usage) && operationsCalled(change, usage).length > 0);
}

function effectOfChanged(change: CalleeChange, usages: Usage[]): Effect {
  const calls = usages.flatMap((usage) =>
    operationsCalled(change, usage).map((operation) => ({ ...usage.call, operation })),
  );
  const gone = calls.filter(({ address, operation }) => operation.state === 'gone' && operation.address === address);
  const fills = calls.flatMap(({ fills = [], operation }) =>
    fills.filter((field) => operation.lost.request.includes(field)),
  );
  const reads = calls.flatMap(({ reads = [], operation }) =>
    reads.filter((field) => operation.lost.response.includes(field)),
  );
  const stills = [
    gone.length > 0 && `calls ${someOf(gone.map(({ operation }) => operation.address))}`,
    fills.length > 0 && `fills ${someOf(fills.map(withoutWrapper))}`,
    reads.length > 0 && `reads ${someOf(reads.map(withoutWrapper))}`,
  ].filter(Boolean);
  const reason = `calls ${change.code}, whose contract changed`;
  if (stills.length === 0) return { effect: 'affected', reason };
  const goneFields = [...new Set([...fills, ...reads])];
  const count = goneFields.length + new Set(gone.map(({ address }) => address)).size;
  return {
    effect: 'broken',
    reason: `${reason}, and still ${stills.join(' and ')}, which ${count > 1 ? 'are' : 'is'} gone`,
    goneFields,
  };
}

export function callersReached(change: CalleeChange, estate: Estate): Reach[] {
  const { code, project, file, operations } = change;
  const current = currentNear(estate, file);
  const callers = (uses: Use[]): ReturnType<typeof byUser> => byUser(uses.filter(({ user }) => current.has(user)));
  const cause = { kind: 'integration', name: code, changedFile: file } as const;
  const certain = callers(operations ? callersOfChanged(change, estate) : callersOfGone(change, estate)).map(
    ([user, usages]) =>
      reachOf(user, usages, {
        ...cause,
        ...(operations ? effectOfChanged(change, usages) : effectOfGone(change, usages, estate)),
      }),
  );
  const thing = estate.find('integration', code, project);
  const isNotable = operations ? operations.some(({ state }) => state !== 'same') : !thing || !isProvided(thing);
  const named = new Set([code, ...certain.map(({ integration }) => integration)]);
  const reason = `picks what it calls at run time, and may call ${code}, ${operations ? 'whose contract changed' : 'which is now in no export'}`;
  const possible = callers(isNotable ? estate.mayUse({ kind: 'integration', project, copies: [] }) : [])
    .filter(([user]) => !named.has(user.code))
    .map(([user, usages]) => reachOf(user, usages, { ...cause, effect: 'possible', reason }));
  // The export's own integrations stand in the diff already, but nothing there would say that one of them breaks.
  return [...certain, ...possible].filter((reach) => reach.file !== file || reach.effect === 'broken');
}
