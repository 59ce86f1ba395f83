import { groupBy, isMap, valueAt, type Path } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import type { Flow, Library, Lookup } from '../flow/model';
import type { Change } from './changes';
import { allDetails, compareContent } from './details';
import { dataItem, dataItems, fileItems, keyedItems, openable, otherItems, type Item } from './items';
import { keysOnlyInPackage } from './package-keys';
import { lookupItems } from './lookup-items';
import { pairUp } from './pairing';
import { haveSameShape } from './schemas/samples';
import { entryItems } from './step-content';
import { withoutBehaviour, type Models } from './step-changes';

/** One thing in an export that is not an integration. */
export interface Part {
  /** The key of flow.yaml that it stands under. */
  section: string;
  kind: string;
  name?: string;
  data: unknown;
}

/** The sections that describe the export as a whole, and do not list named things. */
const WHOLE = ['project', 'package'];
const LABELS = ['name', 'display-name', 'description', 'version', 'keywords'];

export function partsOf(flow: Flow | undefined): Part[] {
  return (Object.entries(flow ?? {}) as [string, unknown][]).flatMap(([section, data]): Part[] => {
    if (section === 'format' || section === 'integrations' || data === undefined) return [];
    if (WHOLE.includes(section) || !isMap(data)) return [{ section, kind: section, data }];
    const kind = section === 'libraries' ? 'library' : section.replace(/s$/, '');
    return Object.entries(data).map(([name, entry]) => ({ section, kind, name, data: entry }));
  });
}

export function labelOfPart({ kind, name }: Part): string {
  return name === undefined ? kind : `${kind} ${name}`;
}

/** Takes the version off a name such as `ORDERS 01.00.0003`. */
function splitVersion(name: string): [code: string, version?: string] {
  const version = / \d[\d.]*$/.exec(name.slice(-20))?.[0];
  return version ? [name.slice(0, -version.length), version.slice(1)] : [name];
}

/** A deployment that lists the only version there is merely follows that version. */
function deployedItems(list: unknown, otherList: unknown, model: ExportModel | undefined): Item[] | undefined {
  const isNames = (data: unknown): data is string[] =>
    Array.isArray(data) && data.every((name) => typeof name === 'string');
  if (!isNames(list) || !list.every((name) => splitVersion(name)[1])) return undefined;
  const onBothSides = new Set(isNames(otherList) ? otherList.map((name) => splitVersion(name)[0]) : []);
  const versions = groupBy(model?.flow.integrations ?? [], ({ integration }) => integration);
  return list.map(splitVersion).map(([code, value], index) => ({
    label: code,
    at: [index],
    value,
    cosmetic: onBothSides.has(code) && versions.get(code)?.length === 1,
  }));
}

export function partItems({ kind, name, data }: Part, model?: ExportModel, other?: Part): Item[] {
  if (kind === 'lookup') return lookupItems(data as Lookup, other?.data as Lookup | undefined);
  if (kind === 'file')
    return fileItems({ [name!]: data as string }, model).map((item) => ({ ...item, label: 'content', at: [] }));
  if (!isMap(data)) return [dataItem('content', data)];
  if (WHOLE.includes(kind)) return dataItems(data, [...LABELS, 'code']);
  if (kind === 'deployment')
    return keyedItems(data, LABELS, (key) => deployedItems(data[key], valueAt(other?.data, [key]), model));
  // An agent reads the descriptions of its tools and patterns, so there they are behaviour.
  const cosmetic = ['connection', 'library', 'event', 'schedule'].includes(kind) ? LABELS : ['keywords'];
  return keyedItems(data, cosmetic, (key) => {
    const value = data[key];
    if (kind === 'event' && key === 'sample') return [sampleItem(value, valueAt(other?.data, [key]))];
    if (!isMap(value) || (kind !== 'connection' && kind !== 'library')) return undefined;
    if (key === 'other') return otherItems(value);
    if (key === 'properties') return entryItems('property', value);
    if (key === 'attachments')
      return [{ label: key, items: dataItems(value).map((item) => attachmentItem(item, model)) }];
    return key === 'files' ? fileItems((data as Library).files, model) : undefined;
  });
}

/** An event has no schema but the one that follows from its sample, so only the sample's values do not run. */
function sampleItem(sample: unknown, other: unknown): Item {
  const cosmetic = typeof sample === 'string' && typeof other === 'string' && haveSameShape(sample, other);
  return { ...dataItem('sample', sample), cosmetic };
}

/** Its value is a file's name and a digest. Another name is shown as it stands, beside what differs inside. */
function attachmentItem(item: Item, model: ExportModel | undefined): Item {
  const [, name, digest] = /^(.*) ([\da-f]{8})$/.exec(item.value ?? '') ?? [];
  if (!digest || !model) return item;
  return { ...item, value: name, items: [openable({ label: 'content', value: digest }, digest, model)] };
}

const pathOf = ({ section, name }: Part): Path => (name === undefined ? [section] : [section, name]);

function partChange(old: Part | undefined, current: Part | undefined, details: Change['details']): Change {
  const [type, part] = [!old ? 'added' : !current ? 'removed' : 'changed', (current ?? old)!] as const;
  const isThing = type !== 'changed' && !WHOLE.includes(part.kind);
  const behaviour = isThing || details.some((detail) => detail.behaviour);
  const change = {
    type,
    kind: part.kind,
    name: part.name,
    label: labelOfPart(part),
    behaviour,
    path: current && pathOf(current),
    oldPath: old && pathOf(old),
    details,
  };
  const isKeywords = (part.kind === 'asset' || part.kind === 'file') && part.name!.startsWith('keywords/');
  return isKeywords ? withoutBehaviour(change) : change;
}

/** The old partner of each new part. Some names hold a version, which does not make the part another one. */
export function pairParts(before: Part[], after: Part[]): Map<Part, Part> {
  return pairUp(before, after, [labelOfPart, ({ kind, name }) => name && `${kind} ${splitVersion(name)[0]}`]);
}

export function compareParts(allBefore: Part[], allAfter: Part[], models: Models): Change[] {
  const { sides, remarks } = keysOnlyInPackage([allBefore, allAfter], models);
  const [before, after] = sides;
  const partners = pairParts(before, after);
  const paired = new Set(partners.values());
  const whole = (type: 'added' | 'removed', part: Part): Change['details'] =>
    allDetails(type, partItems(part), pathOf(part));
  const present = after.flatMap((part) => {
    const old = partners.get(part);
    if (!old) return [partChange(undefined, part, whole('added', part))];
    const details = compareContent(
      old,
      part,
      (own, side) => [
        ...(old.name === part.name ? [] : [{ label: 'version', value: splitVersion(own.name!)[1], cosmetic: true }]),
        ...partItems(own, models[side], side === 0 ? part : old),
      ],
      { paths: [pathOf(old), pathOf(part)] },
    );
    return details.length > 0 ? [partChange(old, part, details)] : [];
  });
  return present.concat(
    before.filter((part) => !paired.has(part)).map((part) => partChange(part, undefined, whole('removed', part))),
    remarks,
  );
}
