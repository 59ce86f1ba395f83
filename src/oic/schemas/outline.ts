import { childOf, namespaceOf, type XmlElement } from '../../archive/xml/element';
import { record } from '../../base/data';
import type { Outline } from '../../flow/model';
import { ADAPTER_PROPERTIES } from '../noise/schemas';
import { describesFile, isFormatAttribute, NXSD } from './file-format';
import { XSD, type Shape } from './shapes';

const MAX_LEVELS = 100;

export interface Outlined {
  outline: Outline;
  /** Declarations of which the outline shows everything, so that a digest need not cover them too. */
  shown: XmlElement[];
}

/** A line per field. A type is spelled out once, which keeps recursive and much-reused types short. */
export function outlineOf(root: Shape | undefined, withAdapterProperties: boolean): Outlined {
  const lines: [string, string][] = [];
  const shown: XmlElement[] = [];
  const spelledOut = new Map<XmlElement | undefined, string>([[root?.structure, 'the message']]);

  const visit = (parent: Shape, prefix: string, level: number): void => {
    const ownSequence = new Set(childOf(parent.structure, 'sequence')?.children);
    for (const field of parent.fields()) {
      if (!withAdapterProperties && ADAPTER_PROPERTIES.test(field.namespace)) continue;
      const path = `${prefix}${field.name}${field.repeats ? '[]' : ''}`;
      const describe = (type: string): number => lines.push([path, field.optional ? `${type}, optional` : type]);
      const hasFields = field.fields().length > 0;
      if (hasFields && spelledOut.has(field.structure)) describe(`like ${spelledOut.get(field.structure)}`);
      else if (!hasFields || level === MAX_LEVELS) describe(field.type ?? 'object');
      else {
        if (field.type) describe(field.type);
        spelledOut.set(field.structure, path);
        visit(field, `${path}/`, level + 1);
      }
      if (ownSequence.has(field.particle) && isPlain(field)) shown.push(field.particle);
    }
  };
  if (root) visit(root, '', 0);
  return { outline: record(lines), shown };
}

/** Whether the declaration says nothing but name, built-in type and count, in the way that its kind of schema does. */
function isPlain({ particle, schema, structure }: Shape): boolean {
  const { name, type, minOccurs = '1', maxOccurs = '1', nillable = 'false', ...rest } = particle.attributes;
  const isJson = schema.attributes[`${NXSD}version`] === 'JSON';
  return (
    name !== undefined &&
    Object.keys(rest).every((key) => describesFile(schema) && isFormatAttribute(particle, key)) &&
    nillable === String(isJson) &&
    (maxOccurs === '1' || maxOccurs === 'unbounded') &&
    (type === undefined
      ? structure !== undefined && minOccurs === '1'
      : namespaceOf(type, particle.prefixes) === XSD && (minOccurs === '0' || minOccurs === '1'))
  );
}
