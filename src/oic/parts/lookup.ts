import { childOf, childText, exactText, select, type XmlElement } from '../../archive/xml/element';
import { compact, record, type DataMap } from '../../base/data';
import type { Lookup } from '../../flow/model';
import { literal } from '../../flow/values';
import { genericXml, unfamiliar } from '../generic-form';
import { withoutAudit } from '../noise/stamps';

/** Rows keep their order, because the first match wins. */
export function readLookup(root: XmlElement, fallbackName: string): [string, Lookup] {
  const columnElements = select(root, 'columns', 'column');
  const columns = columnElements.map(({ attributes }) => attributes.name ?? '');
  const isPlain = (cell: XmlElement): boolean =>
    cell.name === 'cell' && cell.children.length === 0 && Object.keys(cell.attributes).length === 0;
  const rows = select(root, 'rows', 'row').map((row) =>
    record([
      ...row.children.map(
        (cell, index) =>
          [
            columns[index] ?? `column ${index + 1}`,
            literal(isPlain(cell) ? exactText(cell) : JSON.stringify(genericXml(cell))),
          ] as const,
      ),
      ...Object.entries(row.attributes).map(([name, value]) => [`@${name}`, literal(value!)] as const),
    ]),
  );
  const other: DataMap = {
    ...unfamiliar(root, { attributes: ['name'], children: ['description', 'columns', 'rows'] }),
    ...compact({
      columns: unfamiliar(childOf(root, 'columns'), { children: ['column'] }),
      rows: unfamiliar(childOf(root, 'rows'), { children: ['row'] }),
    }),
    ...compact(
      record(
        columnElements.map((column) => [
          `column ${column.attributes.name}`,
          unfamiliar(column, { attributes: ['name'] }),
        ]),
      ),
    ),
  };
  return [
    root.attributes.name ?? fallbackName,
    {
      ...compact({ description: childText(root, 'description') }),
      columns,
      rows,
      ...compact({ other: withoutAudit(other) }),
    },
  ];
}
