// A database endpoint that was built with the wizard has two more files: its TopLink mappings, and the table's columns.
import {
  childOf,
  childText,
  descendants,
  exactText,
  localName,
  select,
  type XmlElement,
} from '../../archive/xml/element';
import { groupBy, perObject, record, sortedRecord, type DataMap } from '../../base/data';
import { MAPPING_NOISE } from '../noise/designer';

type Entry = [label: string, value: string];

export const MAPPINGS_FILE = /-or-mappings\.xml$/;

const descriptorsOf = (root: XmlElement): XmlElement[] =>
  select(root, 'class-mapping-descriptors', 'class-mapping-descriptor');

const tableOf = (descriptor: XmlElement): string =>
  select(descriptor, 'tables', 'table')
    .map(({ attributes }) => attributes.name)
    .join(', ');

/** The tables, the one that the endpoint starts from first. `descriptorName` is its class. */
export function tablesOf(root: XmlElement, descriptorName: string | undefined): string[] {
  const isMain = (descriptor: XmlElement): number => Number(childText(descriptor, 'class') === descriptorName);
  return descriptorsOf(root)
    .sort((a, b) => isMain(b) - isMain(a))
    .map(tableOf)
    .filter(Boolean);
}

export function queriesOf(root: XmlElement): string[] {
  return descendants(root, 'sql').map((sql) => exactText(sql).trim());
}

/** A line per column and per option, without the names of the step and of its table, which the step shows. */
export const readMappings = perObject((root: XmlElement): DataMap => {
  const descriptors = descriptorsOf(root);
  const tables = new Map(descriptors.map((descriptor) => [childText(descriptor, 'class'), tableOf(descriptor)]));
  const stepName = childText(root, 'name')?.replace(/-OR$/, '') ?? '';

  const entriesOf = (element: XmlElement, above: string[], table: string): Entry[] => {
    const { name, attributes, children } = element;
    const column = name === 'attribute-mapping' ? childOf(element, 'field')?.attributes.name : undefined;
    const path = column === undefined ? [...above, name] : [`column ${column}`];
    const label = (...more: string[]): string => [...path.slice(-2), ...more].join(' ');
    const text = exactText(element).trim();
    const value = name === 'reference-class' ? (tables.get(text) ?? text) : text;
    const isOwnTable = (key: string): boolean =>
      (key === 'table' || (name === 'table' && key === 'name')) && attributes[key] === table;
    const entries = [
      ...Object.keys(attributes)
        .filter((key) => !isOwnTable(key))
        .map((key): Entry => {
          const given = attributes[key]!;
          const isGenerated = name === 'query' && key === 'name' && given.startsWith(stepName);
          return [label(localName(key)), isGenerated ? given.slice(stepName.length) : given];
        }),
      ...(value && value !== table ? [[label(), value] as Entry] : []),
      ...children.filter((child) => child.name !== 'sql').flatMap((child) => entriesOf(child, path, table)),
    ];
    if (column === undefined) return entries;
    const said = entries.map(([, part]) => part).filter((part) => !['direct-mapping', 'column', column].includes(part));
    return [[label(), said.join(', ')]];
  };
  const contentOf = (parent: XmlElement, table: string): Entry[] =>
    parent.children
      .filter(({ name }) => !MAPPING_NOISE.has(name) && name !== 'class-mapping-descriptors')
      .flatMap((child) => entriesOf(child, [], table));
  const ofTables = descriptors.flatMap((descriptor) => {
    const table = tableOf(descriptor);
    const suffix = descriptors.length > 1 ? ` of ${table}` : '';
    return contentOf(descriptor, table).map(([label, value]): Entry => [label + suffix, value]);
  });
  return record([...ofTables, ...contentOf(root, '')]);
});

/** What the wizard read from the database, in keys such as `ORDERS.STATUS:db_column_size`, as a line per column. */
export const readColumns = perObject((root: XmlElement): DataMap => {
  const facts = root.children.map((entry) => {
    const [subject = '', fact = ''] = (entry.attributes.key ?? entry.name).split(/:db_(?:column_|table_)?/);
    const value = exactText(entry).trim();
    // A numbered key only lists a column, whose place the schema gives.
    if (/^\d+$/.test(fact)) return { subject: `${subject}.${value}`, isColumn: true, said: '' };
    return {
      subject,
      isColumn: entry.attributes.key?.includes(':db_column_'),
      said: `${fact.replace('_', ' ')} ${value}`.trim(),
    };
  });
  const tableIn = (subject: string): string => subject.slice(0, subject.lastIndexOf('.'));
  const tables = new Set(facts.filter(({ isColumn }) => isColumn).map(({ subject }) => tableIn(subject)));
  const byLabel = groupBy(facts, ({ subject, isColumn }) => {
    if (!isColumn) return tables.size === 1 && tables.has(subject) ? 'table' : subject;
    const column = `column ${subject.slice(subject.lastIndexOf('.') + 1)}`;
    return tables.size > 1 ? `${column} of ${tableIn(subject)}` : column;
  });
  return sortedRecord(
    [...byLabel].map(([label, same]) => [
      label,
      same
        .map(({ said }) => said)
        .filter(Boolean)
        .sort()
        .join(', '),
    ]),
  );
});
