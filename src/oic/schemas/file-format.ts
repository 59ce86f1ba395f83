import { localName, type XmlElement } from '../../archive/xml/element';
import { compact, groupBy, record, sortedBy, sortedRecord } from '../../base/data';
import type { FileFormat } from '../../flow/model';
import { schemasIn } from './schema-files';

/** Oracle's native format: attributes on a schema that say how its fields are written in a file. */
export const NXSD = '{http://xmlns.oracle.com/pcbpel/nxsd}';

const WORDS = new Map([
  ['terminatedBy', 'delimiter'],
  ['quotedBy', 'quote'],
  ['length', 'width'],
  ['paddedBy', 'padding'],
  ['padStyle', 'pad-side'],
  ['surroundedBy', 'surrounded-by'],
  ['startsWith', 'starts-with'],
  ['dateFormat', 'date-format'],
  ['hasHeader', 'header'],
  ['headerLines', 'header-lines'],
  ['headerLinesTerminatedBy', 'header-line-end'],
]);
/** What most columns share is said once, and only a column that differs is listed. */
const SHARED = ['delimiter', 'line-end', 'quote', 'padding', 'pad-side'];
const DELIMITERS = ['delimiter', 'line-end'];

interface Column {
  name: string;
  options: Map<string, string>;
}

export function describesFile(schema: XmlElement): boolean {
  return schema.attributes[`${NXSD}version`] === 'NXSD';
}

/** Of a schema that describes a file: whether `readFileFormat` shows this attribute. */
export function isFormatAttribute({ name }: XmlElement, key: string): boolean {
  return (name === 'element' || name === 'schema') && key.startsWith(NXSD);
}

function optionsOf({ attributes }: XmlElement): Map<string, string> {
  const own = Object.entries(attributes).filter(([key]) => key.startsWith(NXSD));
  return new Map(own.map(([key, value]) => [WORDS.get(localName(key)) ?? localName(key), value!]));
}

function columnOf(element: XmlElement, holder: string, isLast: boolean): Column {
  const options = optionsOf(element);
  const delimiter = options.get('delimiter');
  const implied = delimiter !== undefined ? 'terminated' : options.has('width') ? 'fixedLength' : undefined;
  if (options.get('style') === implied) options.delete('style');
  else if (!options.has('style')) options.set('style', 'none');
  if (isLast && delimiter !== undefined) options.set('line-end', delimiter).delete('delimiter');
  const name = element.attributes.name ?? localName(element.attributes.ref ?? '');
  return { name: holder ? `${holder}/${name}` : name, options };
}

function columnsIn(parent: XmlElement, holder = ''): Column[] {
  const fields = parent.children.filter(({ name }) => name === 'element');
  return parent.children.flatMap((child) => {
    const isColumn = child.name === 'element' && optionsOf(child).size > 0;
    const own = isColumn ? [columnOf(child, holder, parent.name === 'sequence' && child === fields.at(-1))] : [];
    return [...own, ...columnsIn(child, child.attributes.name ?? holder)];
  });
}

/** Takes the value that most columns have out of them, and gives it. */
function takeShared(columns: Column[], option: string): string | undefined {
  // A column has a delimiter or a line end, or neither where it has a width. So to lack one says nothing.
  const concerned = DELIMITERS.includes(option) ? columns.filter(({ options }) => options.has(option)) : columns;
  const groups = groupBy(concerned, ({ options }) => options.get(option));
  const [value] = sortedBy(groups, ([text]) => text ?? '').sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (value === undefined) return undefined;
  for (const { options } of concerned) {
    if (options.get(option) === value) options.delete(option);
    else if (!options.has(option)) options.set(option, 'none');
  }
  return value;
}

/** How the file that a step reads or writes is laid out, from the step's WSDL and XSD files. */
export function readFileFormat(documents: XmlElement[]): FileFormat | undefined {
  const schemas = documents.flatMap(schemasIn).filter(describesFile);
  if (schemas.length === 0) return undefined;
  const columns = schemas.flatMap((schema) => columnsIn(schema));
  const shared = SHARED.map((option) => [option, takeShared(columns, option)] as const);
  const ofFile = schemas
    .flatMap((schema) => [...optionsOf(schema)])
    .filter(([key, value]) => key !== 'version' && `${key}=${value}` !== 'stream=chars');
  const special = columns.filter(({ options }) => options.size > 0);
  return compact({
    ...Object.fromEntries(shared),
    ...sortedRecord(ofFile),
    columns: inOrder(special.map(({ name, options }) => [name, sortedRecord(options)])),
  });
}

/** Columns keep their order, and a second copy of a schema adds nothing. */
function inOrder(columns: [string, Record<string, string>][]): Record<string, Record<string, string>> {
  return record(new Map(columns.map((column) => [JSON.stringify(column), column])).values());
}
