import type { Path } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import { isMapField } from '../flow/map-items';
import type { Assignment, FileFormat, MapItem, Outline, Step, StitchStatement, TrackingField } from '../flow/model';
import { CHILD_KEYS, STEP_KINDS } from '../flow/kinds';
import { kindOf } from '../flow/steps';
import { dataItems, fileItems, following, keyedItems, openable, type Item } from './items';
import { WIZARD_STATE } from './said-once';

const ENTRY_NOUNS = new Map([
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
  return { label: 'statement', ...action, items: [...(action?.items ?? []), ...rest], at: [index], ordered: true };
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

/** An option for the whole file is one line. A column that one side lists has the shared value on the other. */
function formatItems({ columns = {}, ...shared }: FileFormat = {}, other: FileFormat = {}): Item[] {
  const [ours, theirs] = [new Map(Object.entries(columns)), new Map(Object.entries(other.columns ?? {}))];
  const ofColumns = [...new Set([...ours.keys(), ...theirs.keys()])].flatMap((column) => {
    const inherited = Object.entries(shared).filter(([option]) => Object.hasOwn(theirs.get(column) ?? {}, option));
    return dataItems({ ...Object.fromEntries(inherited), ...ours.get(column) }).map((item) => ({
      ...item,
      label: `${item.label} of ${column}`,
      at: Object.hasOwn(ours.get(column) ?? {}, item.label) ? ['columns', column, item.label] : item.at,
    }));
  });
  return [...dataItems(shared), ...ofColumns];
}

function settingItems(settings: Step['settings'], model: ExportModel | undefined): Item[] {
  return entryItems('setting', settings).map((item) =>
    item.value?.startsWith('digest ') ? openable(item, item.value.slice('digest '.length), model) : item,
  );
}

/** A step's own content: not its name, and not the steps inside it. With a model, its digests can be opened. */
export function stepItems(step: Step, model?: ExportModel, other?: Step): Item[] {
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
    if (key === 'file-format') return formatItems(step[key], other?.[key]);
    if (key === 'settings') return settingItems(step.settings, model);
    if (key === 'undeclared')
      return step.undeclared?.map((name, index) => ({ label: `${name} is read, but not declared`, at: [index] }));
    if (key === 'files') return fileItems(step.files, model);
    const noun = ENTRY_NOUNS.get(key);
    return noun ? entryItems(noun, step[key as 'settings']) : undefined;
  });
  return items.map((item) => {
    const [key, name] = item.at!.map(String);
    // What runs is the schema that was made from a sample.
    if (key === 'samples' || ((key === 'settings' || key === 'files') && WIZARD_STATE.has(name!)))
      return { ...item, cosmetic: true };
    if (NAMING_KEYS.has(key!)) return following('any name', item);
    return key === 'settings' && GENERATED_SETTING.test(name!) ? following('own name', item) : item;
  });
}
