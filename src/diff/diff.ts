import { analysisOf, type Analysis } from '../analysis/analysis';
import type { ExportModel } from '../flow/export-model';
import type { Flow, Integration } from '../flow/model';
import { NAMED_SECTIONS } from '../flow/shared-parts';
import type { Change, ExportDiff, IntegrationDiff } from './changes';
import { concernsOf, movedAddress } from './concerns';
import { allDetails, compareContent } from './details';
import { compareIntegration } from './integration';
import { pairsBy } from './pairing';
import { withoutSecrets } from './secrets';
import { compareParts, labelOfPart, pairParts, partsOf } from './shared-changes';
import type { Models } from './step-changes';
import { earlierVersions, pairVersions } from './version-pairs';

interface Pair {
  old?: Integration;
  current?: Integration;
  againstEarlier?: true;
}

const itself = (integration: Integration): Integration => integration;

function pairIntegrations(before: Integration[], after: Integration[]): Pair[] {
  // Two exports of one integration each are meant to be compared, as with a clone and its original.
  if (before.length === 1 && after.length === 1) return [{ old: before[0], current: after[0] }];
  const partners = pairVersions(before, after, itself);
  const unpaired = (): Integration[] => {
    const paired = new Set(partners.values());
    return before.filter((old) => !paired.has(old));
  };
  const earlier = earlierVersions(before, itself);
  const newcomers = after.filter((current) => !partners.has(current) && !earlier(current));
  for (const [old, current] of pairsBy(unpaired(), newcomers, ({ steps }) => JSON.stringify(steps), true))
    partners.set(current, old);

  const present = after.map((current): Pair => {
    const kept = partners.has(current) ? undefined : earlier(current);
    return kept ? { old: kept, current, againstEarlier: true } : { old: partners.get(current), current };
  });
  return present.concat(unpaired().map((old) => ({ old })));
}

/** The kinds of shared part whose users the analysis knows. */
const REFERRED_TO = new Set(Object.keys(NAMED_SECTIONS));

function analysesOf({ old, current }: Pair, models: Models): Analysis[] {
  return [old, current].flatMap((integration, side) =>
    integration ? analysisOf(integration, models[side]!.flow) : [],
  );
}

/** Whether an integration names a shared part, or may choose it at run time. Some parts' names end in a version. */
function refersTo({ references }: Analysis, { kind, name = '' }: { kind: string; name?: string }): boolean {
  const isNamed = (code: string): boolean => name === code || (kind !== 'lookup' && name.startsWith(`${code} `));
  return references.some(
    (reference) =>
      reference.kind === kind && (reference.name === undefined ? kind !== 'library' : isNamed(reference.name)),
  );
}

/** The shared changes that reach an integration. Where it is alone in its export, all else is there for its sake. */
function changesReaching(pair: Pair, shared: Change[], models: Models, isAlone: boolean): Change[] {
  const analyses = shared.length > 0 && pair.old && pair.current ? analysesOf(pair, models) : [];
  return shared.filter((change) =>
    analyses.some(
      (analysis) => refersTo(analysis, change) || (isAlone && !(analysis.isComplete && REFERRED_TO.has(change.kind))),
    ),
  );
}

function diffPair(pair: Pair, models: Models, reaching: Change[]): IntegrationDiff {
  const { old, current, againstEarlier } = pair;
  const { integration: code, name } = (current ?? old)!;
  const isSame = old?.version === current?.version && JSON.stringify(old) === JSON.stringify(current);
  const { changes, merged } = isSame
    ? { changes: [] as Change[], merged: undefined }
    : compareIntegration([old, current], models);
  if (!isSame && changes.length === 0) {
    const details = compareContent(old, current, () => [], { paths: [[], []] });
    changes.push({
      type: 'changed',
      kind: 'integration',
      name: code,
      label: `integration ${code}`,
      behaviour: true,
      path: [],
      oldPath: [],
      details,
    });
  }
  const address = old && current && movedAddress(old, current);
  for (const change of address ? changes.filter(({ kind }) => kind === 'integration') : []) {
    change.behaviour = true;
    for (const detail of change.details) detail.behaviour ||= detail.key === 'version';
  }
  const all = old && current ? changes.concat(reaching) : [];
  const compared = all.some(({ behaviour }) => behaviour) ? 'changed' : isSame ? 'identical' : 'cosmetic';
  return {
    code,
    name,
    oldVersion: old?.version,
    newVersion: current?.version,
    verdict: !old ? 'added' : !current ? 'removed' : compared,
    againstEarlier,
    concerns: [...(address ? [address] : []), ...concernsOf(all)],
    affectedBy: old && current ? reaching.map(({ label }) => label) : [],
    changes,
    merged,
  };
}

export const isBundle = (flow: Flow): boolean => Boolean(flow.project ?? flow.package) || flow.integrations.length > 1;

/** An .iar holds one integration of a project or package. All else in the larger export is one change, by name only. */
function diffWithBundle(models: [ExportModel, ExportModel], pairs: Pair[], type: 'added' | 'removed'): ExportDiff {
  const [before, after] = [partsOf(models[0].flow), partsOf(models[1].flow)];
  const inBoth = new Set([...pairParts(before, after)].flat());
  const own = pairs.filter(({ old, current }) => old && current).flatMap((pair) => analysesOf(pair, models));
  const rest = new Set(
    (type === 'added' ? after : before).filter(
      (part) => !inBoth.has(part) && !own.some((analysis) => refersTo(analysis, part)),
    ),
  );
  const [compared, others] = [true, false].map((wanted) =>
    pairs.filter(({ old, current, againstEarlier }) => Boolean(old && current && !againstEarlier) === wanted),
  );
  const names = [
    ...others!.map(({ old, current }) =>
      `integration ${(current ?? old)!.integration} ${(current ?? old)!.version ?? ''}`.trimEnd(),
    ),
    ...[...rest].map(labelOfPart),
  ];
  const shared = compareParts(
    before.filter((part) => !rest.has(part)),
    after.filter((part) => !rest.has(part)),
    models,
  );
  const { integrations } = assemble(compared!, shared, models, true);
  const details = allDetails(
    type,
    names.map((label) => ({ label })),
    [],
    false,
  );
  const label = `the rest of the ${type === 'added' ? 'new' : 'old'} export`;
  return {
    integrations,
    shared:
      names.length > 0 ? [...shared, { type, kind: 'bundle', label, behaviour: others!.length > 0, details }] : shared,
  };
}

function assemble(pairs: Pair[], shared: Change[], models: Models, isAlone: boolean): ExportDiff {
  const behavioural = shared.filter(({ behaviour }) => behaviour);
  return {
    integrations: pairs.map((pair) => diffPair(pair, models, changesReaching(pair, behavioural, models, isAlone))),
    shared,
  };
}

function compareExports(before: ExportModel | undefined, after: ExportModel | undefined): ExportDiff {
  const pairs = pairIntegrations(before?.flow.integrations ?? [], after?.flow.integrations ?? []);
  if (
    before &&
    after &&
    isBundle(before.flow) !== isBundle(after.flow) &&
    pairs.some(({ old, current }) => old && current)
  ) {
    const isProjectOrPackage = [before, after].some(({ flow }) => flow.project ?? flow.package);
    if (isProjectOrPackage) return diffWithBundle([before, after], pairs, isBundle(after.flow) ? 'added' : 'removed');
  }
  const shared = compareParts(partsOf(before?.flow), partsOf(after?.flow), [before, after]);
  return assemble(pairs, shared, [before, after], ![before, after].some((model) => model && isBundle(model.flow)));
}

/** What changed between two exports. Without one of them, everything in the other is added or removed. */
export function diffExports(before: ExportModel | undefined, after: ExportModel | undefined): ExportDiff {
  const flows = [before, after].flatMap((model) => model?.flow ?? []);
  return withoutSecrets(compareExports(before, after), flows);
}
