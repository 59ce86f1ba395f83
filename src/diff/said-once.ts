// One edit in a wizard rewrites a schema, a sample, settings and the wizard's own files. This keeps the line that says it.
import { lastPathOf, type Detail } from './changes';
import { comparableName, onlyFollows } from './schemas/samples';

/** What the wizard of a staged or FTP file remembers of its pages. It does not run. */
export const WIZARD_STATE = new Set(['nxsdmetadata.properties', 'IcsUiPluginMetadata']);
const SCHEMA_COPY = 'ICSUploadSchema';
/** Those of a database endpoint, which list its columns once more. */
const TABLE_FILES = new Set(['request-or-mappings.xml', 'request-properties.xml']);
const SHAPE_KEYS = new Set(['request', 'response', 'schema', 'file-format']);
/** The places in a schema that hold the name of a message's outermost elements. */
const ELEMENT_NAME = /^(?:root element of the|element of part|name of) /;

const nameOf = (detail: Detail): string => String(lastPathOf(detail).at(-1));
const leavesOf = (detail: Detail): Detail[] => detail.details?.flatMap(leavesOf) ?? [detail];
/** A column `ORDER_ID` is the field `orderId`. */
const columnKey = (name: string): string => comparableName(name).toLowerCase();

/** A detail less some of those in it. A group goes with the last of them. */
function without(detail: Detail, isRepeat: (leaf: Detail) => boolean): Detail[] {
  if (!detail.details) return isRepeat(detail) ? [] : [detail];
  const details = detail.details.flatMap((inner) => without(inner, isRepeat));
  return details.length > 0 ? [{ ...detail, details }] : [];
}

/** Whether two lists of names differ only in those of fields that are told. */
function listsOnly({ before = '', after = '' }: Detail, fieldNames: ReadonlySet<string>): boolean {
  const [was, is] = [before, after].map((list) => new Set(list.split(',').map(comparableName).filter(Boolean)));
  const differing = [...was!, ...is!].filter((name) => !was!.has(name) || !is!.has(name));
  return differing.length > 0 && differing.every((name) => fieldNames.has(name));
}

function repeatsObject(setting: Detail, object: Detail): boolean {
  const [name, { before = '', after = '' }] = [nameOf(setting), setting];
  if (name === 'DescriptorName') return true;
  return /(?:Name|Objects|API|Service)$/.test(name) && object.before!.includes(before) && object.after!.includes(after);
}

/** `OrdersCollection` and `Orders` for the table `APP.ORDERS`. */
function isNamedAfter({ label, after = '' }: Detail, object: Detail): boolean {
  const name = columnKey(after).replace(/collection$/, '');
  return ELEMENT_NAME.test(label) && name !== '' && columnKey(object.after!).includes(name);
}

/** The details of one changed step, less those that only repeat another. */
export function saidOnce(details: Detail[]): Detail[] {
  const shapes = details.filter(({ key, behaviour }) => SHAPE_KEYS.has(key!) && behaviour);
  const fields = shapes.flatMap(leavesOf).flatMap(({ label }) => label.split('/'));
  const [fieldNames, columns] = [new Set(fields.map(comparableName)), new Set(fields.map(columnKey))];
  const object = details.find(({ key, type }) => key === 'object' && type === 'changed');
  const hasNewSample = details.some(({ key }) => key === 'samples');

  const repeatsColumn = ({ type, label }: Detail): boolean => {
    const [noun, name = ''] = label.split(' ');
    return noun === 'column' && (object !== undefined || (type !== 'changed' && columns.has(columnKey(name))));
  };
  const isRepeat = (detail: Detail): boolean => {
    const name = nameOf(detail);
    if (WIZARD_STATE.has(name)) return shapes.length > 0 || hasNewSample;
    if (name === SCHEMA_COPY) return shapes.length > 0;
    return name === 'QueryParameters'
      ? listsOnly(detail, fieldNames)
      : Boolean(object && repeatsObject(detail, object));
  };

  return details.flatMap((detail) => {
    const { key, before = '', after = '' } = detail;
    if (key === 'samples') return onlyFollows(before, after, fieldNames) ? [] : [detail];
    if (key === 'schema' && object) return without(detail, (inner) => isNamedAfter(inner, object));
    if (key === 'files' && TABLE_FILES.has(nameOf(detail))) return without(detail, repeatsColumn);
    return (key === 'settings' || key === 'files') && isRepeat(detail) ? [] : [detail];
  });
}
