import type { XmlElement } from '../../archive/xml/element';
import { XSLT_ATTRIBUTE_NOISE } from '../noise/designer';

const XSL = 'http://www.w3.org/1999/XSL/Transform';

export type Node = XmlElement | string;

export function isInstruction(node: Node | undefined, name?: string): boolean {
  return typeof node === 'object' && node.namespace === XSL && (name === undefined || node.name === name);
}

/** The attributes that say something. */
export function ownAttributes(element: XmlElement): [string, string][] {
  return (Object.entries(element.attributes) as [string, string][]).filter(
    ([name, value]) => !XSLT_ATTRIBUTE_NOISE.has(name) && !(name === 'disable-output-escaping' && value === 'no'),
  );
}

/** XSLT drops text that is only white space. */
export function significant(element: XmlElement, keepsSpace = false): Node[] {
  return element.content.filter((node) => typeof node !== 'string' || keepsSpace || /[^ \t\r\n]/.test(node));
}

/** An attribute value in which `{…}` is an expression, as one expression. */
export function templateAsExpression(template: string): string {
  const parts = Array.from(template.matchAll(/\{\{|\}\}|\{[^{}]*\}|[^{}]+|[{}]/g), ([part]) => {
    if (part.length > 1 && part.startsWith('{') && part.endsWith('}')) return part.slice(1, -1);
    return `'${(part === '{{' || part === '}}' ? part[0]! : part).replaceAll("'", "''")}'`;
  });
  return parts.length === 1 ? parts[0]! : `concat(${parts.join(', ')})`;
}
