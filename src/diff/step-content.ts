import type { Path } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import { isMapField } from '../flow/map-items';
import type { Assignment, MapItem, Outline, Step, StitchStatement, TrackingField } from '../flow/model';
import { CHILD_KEYS, STEP_KINDS } from '../flow/kinds';
import { kindOf } from '../flow/steps';
import { dataItems, fileItems, following, keyedItems, type Item } from './items';

const ENTRY_NOUNS = new Map([
  ['settings', 'setting'],
  ['parameters', 'parameter'],
  ['inputs', 'input'],
  ['samples', 'sample'],
  ['texts', 'text'],
  ['jq', 'jq'],
  ['reads', 'reads'],
  ['namespaces', 'namespace'],
]);
/** Keys whose content is made of the names of steps. */
const NAMING_KEYS = new Set(['source', 'root', 'reads', 'namespaces']);
/** Settings that an adapter makes from the step's name. */
const GENERATED_SETTING = /^(?:DescriptorName|QueryName|MappingsMetaDataURL|.*AdapterNamespace)$/;

function mapItems(items: MapItem[] = [], parent = '', list: Path = []): Item[] {
  const below = (path: string): string => [parent, path.replace(/^\.\//, '')].filter(Boolean).join('/');
  return items.flatMap((item, index): Item[] => {
    const at = [...list, index];
    if (isMapField(item))
      return Object.entries(item).map(([path, value]) => ({
        label: below(path),
        value,
        at: [...at, path],
        ordered: true,
        follows: 'message',
      }));
    const { in: target, fields, with: attributes, ...rest } = item;
    const [[instruction, value] = ['xsl', null], ...others] = Object.entries(rest);
    const label = target ? `${instruction} in ${below(target)}` : instruction;
    const inner = mapItems(fields, target ? below(target) : parent, ['fields']);
    const options = dataItems(attributes).map((option) => ({ ...option, at: ['with', ...option.at!] }));
    const own = [...dataItems(Object.fromEntries(others)), ...options];
    return [{ label, value: value ?? undefined, items: own.concat(inner), at, ordered: true, follows: 'message' }];
  });
}

function assignmentItem(assignment: Assignment, index: number): Item {
  const [variable, ...rest] = dataItems(assignment, ['description']);
  return { label: 'variable', ...variable, items: rest, at: [index], ordered: true, follows: 'variable' };
}

function statementItem(statement: StitchStatement, index: number): Item {
  const [action, ...rest] = dataItems(statement);
  return { label: 'statement', ...action, items: rest, at: [index], ordered: true };
}

export function trackingItems(fields: TrackingField[] = []): Item[] {
  return fields.map(({ field, value, ...rest }, index) => ({
    label: `tracking ${field}`,
    value,
    items: dataItems(rest, ['description']),
    at: [index],
    ordered: true,
  }));
}

/** One item per entry of a set, as in `setting HttpVerb`. */
export function entryItems(noun: string, entries: object | undefined): Item[] {
  return dataItems(entries).map((item) => ({ ...item, label: `${noun} ${item.label}` }));
}

function outlineItem(label: string, outline: Outline = {}): Item {
  return {
    label,
    items: Object.entries(outline).map(([path, value]) => ({
      label: path,
      value,
      at: [path],
      ordered: true,
      follows: 'message',
    })),
  };
}

/** The messages that the step does not outline itself. */
function hiddenShapes(step: Step, model: ExportModel | undefined): Item[] {
  const shapes = model?.shapesOf(step);
  return (['request', 'response'] as const).filter((key) => !step[key]).map((key) => outlineItem(key, shapes?.[key]));
}

/** A step's own content: not its name, and not the steps inside it. With a model, its digests can be opened. */
export function stepItems(step: Step, model?: ExportModel): Item[] {
  const kind = kindOf(step);
  const nameItems = (): Item[] => {
    const value = step[kind] ?? undefined;
    if (kind === 'when') return [{ label: 'condition', value }];
    const label = STEP_KINDS[kind].namedAfter;
    return label && value ? [{ label, value, follows: kind === 'catch' ? undefined : 'any name' }] : [];
  };
  const items = keyedItems(step, ['description', 'descriptions'], (key) => {
    if (key === kind) return nameItems();
    if ((key === 'name' && kind === 'when') || CHILD_KEYS.some((child) => child === key)) return [];
    if (key === 'fields') return mapItems(step.fields);
    if (key === 'xslt') return [{ label: key, items: mapItems(step.xslt) }];
    if (key === 'set') return step.set?.map(assignmentItem);
    if (key === 'statements') return step.statements?.map(statementItem);
    if (key === 'tracking') return trackingItems(step.tracking);
    if (key === 'request' || key === 'response') return [outlineItem(key, step[key])];
    if (key === 'schema') return [{ label: key, value: step.schema, open: () => hiddenShapes(step, model) }];
    if (key === 'files') return fileItems(step.files, (digest) => model?.contentOf(digest));
    const noun = ENTRY_NOUNS.get(key);
    return noun ? entryItems(noun, step[key as 'settings']) : undefined;
  });
  return items.map((item) => {
    const [key, name] = item.at!.map(String);
    if (NAMING_KEYS.has(key!)) return following('any name', item);
    return key === 'settings' && GENERATED_SETTING.test(name!) ? following('own name', item) : item;
  });
}
