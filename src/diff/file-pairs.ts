import { folderOf } from '../archive/entries';
import { groupBy, once, valueAt } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import type { Flow, Integration } from '../flow/model';
import type { FileDiff } from './changes';
import { diffExports, isBundle } from './diff';
import { isDeployment } from './file-names';
import { pairsBy } from './pairing';
import { labelOfPart, partsOf } from './shared-changes';
import { codeAndVersion, earlierVersions, pairVersions } from './version-pairs';

export interface ExportFile {
  path: string;
  model: ExportModel;
  /** Of a deployment: higher for one that was committed later. */
  sequence?: number;
}

interface Member {
  file: ExportFile;
  integration: Integration;
}

/** Two files that have something to compare, and the integrations that they have in common. */
interface Link {
  old: ExportFile;
  current: ExportFile;
  members: Set<Integration>;
  /** Both files have a closer partner, which their project or package is compared with. */
  isAside?: boolean;
}

const collator = once(() => new Intl.Collator('en', { numeric: true }));
const byName = (a: ExportFile, b: ExportFile): number => collator().compare(a.path, b.path);

const integrationOf = ({ integration }: Member): Integration => integration;
const membersOf = (files: ExportFile[]): Member[] =>
  files.flatMap((file) => file.model.flow.integrations.map((integration) => ({ file, integration })));

const projectCode = ({ model }: ExportFile): string | undefined =>
  JSON.stringify(valueAt(model.flow, ['project', 'code']));

function linkFiles(before: ExportFile[], after: ExportFile[]): Link[] {
  const links = new Map<string, Link>();
  const link = (old: ExportFile, current: ExportFile): Link => {
    const key = `${old.path}\0${current.path}`;
    if (!links.has(key)) links.set(key, { old, current, members: new Set() });
    return links.get(key)!;
  };
  const partners = pairVersions(membersOf(before), membersOf(after), integrationOf, [
    ({ file, integration }) => `${file.path}\0${codeAndVersion(integration)}`,
    ({ file, integration }) => `${file.path}\0${integration.integration}`,
  ]);
  for (const [current, old] of partners)
    link(old.file, current.file).members.add(old.integration).add(current.integration);

  for (const key of [({ path }: ExportFile) => path, projectCode]) {
    const linked = new Set([...links.values()].flatMap(({ old, current }) => [old, current]));
    const free = (files: ExportFile[]): ExportFile[] => files.filter((file) => !linked.has(file));
    for (const [old, current] of pairsBy(free(before), free(after), key)) link(old, current);
  }
  return [...links.values()];
}

/** A file that is split over several links gives each its own share, and the first one all that is left over. */
function shareOf(file: ExportFile, link: Link, links: Link[]): ExportModel {
  if (links.length === 1) return file.model;
  const partsAcross = ({ old, current }: Link): string[] =>
    partsOf((file === old ? current : old).model.flow).map(labelOfPart);
  const isMine = <T>(of: (link: Link) => Iterable<T>): ((thing: T) => boolean) => {
    const [mine, claimed] = [
      new Set(of(link)),
      new Set(link === links[0] ? links.flatMap((each) => [...of(each)]) : []),
    ];
    return (thing) => mine.has(thing) || (link === links[0] && !claimed.has(thing));
  };
  const { flow } = file.model;
  const isMyPart = isMine(partsAcross);
  const parts = partsOf(flow).filter((part) => (part.name === undefined ? !link.isAside : isMyPart(labelOfPart(part))));
  const sections = [...groupBy(parts, ({ section }) => section)].map(([section, own]) => [
    section,
    own[0]!.name === undefined ? own[0]!.data : Object.fromEntries(own.map(({ name, data }) => [name, data])),
  ]);
  const integrations = flow.integrations.filter(isMine(({ members }) => members));
  return { ...file.model, flow: { format: flow.format, integrations, ...Object.fromEntries(sections) } as Flow };
}

/** The file that holds the highest earlier version of most of a new file's integrations. */
function baselineFinder(files: ExportFile[]): (file: ExportFile) => ExportFile | undefined {
  const earlier = earlierVersions(membersOf(files.toSorted(byName)), integrationOf);
  return ({ model }) => {
    const votes = groupBy(
      model.flow.integrations.flatMap((integration) => earlier(integration) ?? []),
      ({ file }) => file,
    );
    return [...votes].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
  };
}

/** The deployment of the same project before this one in its folder: by number, or where names have none, by commit. */
function previousDeployment(file: ExportFile, others: ExportFile[]): ExportFile | undefined {
  const series = [file, ...others].filter(
    (each) => folderOf(each.path) === folderOf(file.path) && projectCode(each) === projectCode(file),
  );
  const isNumbered = new Set(series.map(({ path }) => path.replace(/\d+/g, '0'))).size === 1;
  series.sort((a, b) => (isNumbered ? 0 : (a.sequence ?? 0) - (b.sequence ?? 0)) || byName(a, b));
  return series[series.indexOf(file) - 1];
}

function diffNewFile(file: ExportFile, baseline: ExportFile | undefined): FileDiff {
  const { integrations, shared } = diffExports(baseline?.model, file.model);
  // What else another project or package holds is still there, and so is not removed.
  const isSuccessor =
    !baseline ||
    !isBundle(baseline.model.flow) ||
    (isBundle(file.model.flow) && projectCode(baseline) === projectCode(file));
  return {
    oldFile: baseline?.path,
    newFile: file.path,
    integrations: integrations
      .filter(({ verdict }) => isSuccessor || verdict !== 'removed')
      .map((each) => (['added', 'removed'].includes(each.verdict) ? each : { ...each, againstEarlier: true })),
    shared: shared.filter(({ type }) => isSuccessor || type !== 'removed'),
  };
}

/**
 * Compares two sets of files, pairing integrations by code whatever their files are called.
 * @param existing Every export of the old side. It is asked for only where a new file replaces none.
 */
export function diffFiles(
  before: ExportFile[],
  after: ExportFile[],
  existing: () => ExportFile[] = () => [],
): FileDiff[] {
  const [oldPaths, newPaths] = [before, after].map((files) => new Set(files.map(({ path }) => path)));
  const goneProjects = new Set(before.filter(({ path }) => !newPaths!.has(path)).map(projectCode));
  // A new deployment shares its integrations with the project that it was cut from, but does not succeed it.
  const deployments = after.filter(
    (file) => isDeployment(file.path) && !oldPaths!.has(file.path) && !goneProjects.has(projectCode(file)),
  );
  const links = linkFiles(
    before,
    after.filter((file) => !deployments.includes(file)),
  );
  const [linksOfOld, linksOfNew] = [groupBy(links, ({ old }) => old), groupBy(links, ({ current }) => current)];
  for (const link of links)
    link.isAside = link !== linksOfOld.get(link.old)![0] && link !== linksOfNew.get(link.current)![0];
  const earlier = once(existing);
  const earlierVersion = once(() => baselineFinder(earlier()));
  const baselineOf = (file: ExportFile): ExportFile | undefined =>
    isDeployment(file.path)
      ? previousDeployment(file, [...earlier(), ...deployments.filter((other) => other !== file)])
      : earlierVersion()(file);
  const linked = (link: Link): FileDiff => ({
    oldFile: link.old.path,
    newFile: link.current.path,
    ...diffExports(
      shareOf(link.old, link, linksOfOld.get(link.old)!),
      shareOf(link.current, link, linksOfNew.get(link.current)!),
    ),
  });
  return [
    after.flatMap((file) => linksOfNew.get(file)?.map(linked) ?? [diffNewFile(file, baselineOf(file))]),
    before
      .filter((file) => !linksOfOld.has(file))
      .map((file) => ({ oldFile: file.path, ...diffExports(file.model, undefined) })),
  ].flat();
}
