import { localName, XML_NAMESPACE, type XmlElement } from '../archive/xml';
import { compact, sortedRecord } from '../base/data';
import { mapField } from '../flow/map-items';
import type { MapInstruction, MapItem, StepContent, Value } from '../flow/model';
import { literal } from '../flow/values';
import { documentOf, type Expressions, type Position } from './expressions';

const XSL = 'http://www.w3.org/1999/XSL/Transform';
const MAPPER = 'http://www.oracle.com/xsl/mapper/schemas';
const XML_ID = `{${XML_NAMESPACE}}id`;
const XML_SPACE = `{${XML_NAMESPACE}}space`;
const BOOKKEEPING = new Set([
  XML_ID,
  'exclude-result-prefixes',
  '{http://www.oracle.com/XSL/Transform/java}ignorexmlids',
]);
const EXPRESSION_ATTRIBUTES = /^(?:select|test|match|use|count|from|value|as|type|group-[\w-]+)$/;
/** Instructions with a short form, and the one attribute that the short form has room for. */
const SHORT_FORMS = new Map([
  ['for-each', 'select'],
  ['copy-of', 'select'],
  ['if', 'test'],
  ['when', 'test'],
  ['choose', ''],
  ['otherwise', ''],
]);

/** Where output goes, and what `.` stands for. */
interface Focus {
  path: string;
  target: Position;
  context: Position;
  keepsSpace: boolean;
}

type Node = XmlElement | string;

/** A stylesheet as target fields and their values. `target` is the position above the target's root element. */
export function readStylesheet(
  stylesheet: XmlElement,
  expressions: Expressions,
  target: Position,
  expectedRoot?: string,
): Pick<StepContent, 'root' | 'fields' | 'xslt'> {
  const reader = new TemplateReader(expressions);
  const focus: Focus = { path: '', target, context: expressions.top, keepsSpace: false };
  if (stylesheet.namespace !== XSL) return { fields: reader.items([stylesheet], focus) };

  const isMain = (element: XmlElement): boolean =>
    element.name === 'template' && element.attributes.match?.trim() === '/' && ownAttributes(element).length === 1;
  const isBareParameter = (element: XmlElement): boolean =>
    element.name === 'param' && ownAttributes(element).length === 1 && significant(element, false).length === 0;
  const main = stylesheet.children.findLast(isMain);
  const rest = stylesheet.children.filter(
    (child) => child !== main && !(child.namespace === MAPPER && child.name === 'schema') && !isBareParameter(child),
  );
  const options = ownAttributes(stylesheet).filter(([name, value]) => name !== 'version' || value !== '2.0');
  const xslt = [
    ...(options.length > 0
      ? [{ xsl: 'stylesheet', with: sortedRecord(options.map(([name, value]) => [localName(name), value])) }]
      : []),
    ...reader.items(rest, focus),
  ];

  // Every path would start with the root element, so that is left out where there is just one.
  const nodes = main ? significant(main, false) : [];
  const root = nodes.at(-1);
  const leading = nodes.slice(0, -1);
  const isVariable = (node: Node): boolean =>
    typeof node !== 'string' && node.namespace === XSL && node.name === 'variable';
  if (root === undefined || typeof root === 'string' || root.namespace === XSL || !leading.every(isVariable)) {
    return { root: nodes.length > 0 ? '(in the fields)' : undefined, fields: reader.items(nodes, focus), xslt };
  }
  const variables = reader.items(leading, focus);
  const { position } = expressions.descend(target, root.name, root.namespace, false);
  const fields = [...variables, ...reader.contentOf(root, { ...focus, target: position })];
  return { root: root.name === expectedRoot ? undefined : root.name, fields, xslt };
}

function ownAttributes(element: XmlElement): [string, string][] {
  return (Object.entries(element.attributes) as [string, string][]).filter(([name]) => !BOOKKEEPING.has(name));
}

/** XSLT drops text that is only white space. */
function significant(element: XmlElement, keepsSpace: boolean): Node[] {
  return element.content.filter((node) => typeof node !== 'string' || keepsSpace || /[^ \t\r\n]/.test(node));
}

const join = (path: string, name: string): string => (path ? `${path}/${name}` : name);

class TemplateReader {
  constructor(private readonly expressions: Expressions) {}

  items(nodes: Node[], focus: Focus): MapItem[] {
    const seen = new Map<string, number>();
    return nodes.flatMap((node): MapItem[] => {
      const text = this.textOf(node, focus);
      if (text !== undefined || typeof node === 'string') return [mapField(join(focus.path, 'text()'), text ?? '')];
      if (node.namespace === XSL) return this.instruction(node, focus);
      const { name, position } = this.expressions.descend(focus.target, node.name, node.namespace, false);
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return this.contentOf(node, {
        ...focus,
        target: position,
        path: join(focus.path, count > 1 ? `${name}[${count}]` : name),
      });
    });
  }

  /** What a literal element holds: its attributes, then one value or its items. */
  contentOf(element: XmlElement, outer: Focus): MapItem[] {
    const space = element.attributes[XML_SPACE];
    const focus = space ? { ...outer, keepsSpace: space === 'preserve' } : outer;
    const attributes = sortedRecord(ownAttributes(element));
    const attributeFields = Object.entries(attributes).map(([key, template]) => {
      const namespace = key.startsWith('{') ? key.slice(1, key.lastIndexOf('}')) : '';
      const { name } = this.expressions.descend(focus.target, localName(key), namespace, true);
      const value =
        name === 'xsi:type' ? this.typeName(template, element, focus) : this.valueTemplate(template, element, focus);
      return mapField(join(focus.path, `@${name}`), value);
    });
    return [
      ...attributeFields,
      ...this.valueOrItems(significant(element, focus.keepsSpace), focus, attributeFields.length === 0),
    ];
  }

  private valueOrItems(nodes: Node[], focus: Focus, showEmpty: boolean): MapItem[] {
    if (nodes.length === 0) return showEmpty && focus.path ? [mapField(focus.path, '')] : [];
    const text = nodes.length === 1 && focus.path ? this.textOf(nodes[0]!, focus) : undefined;
    return text === undefined ? this.items(nodes, focus) : [mapField(focus.path, text)];
  }

  /** The value of a node that only writes text. */
  private textOf(node: Node, focus: Focus): Value | undefined {
    if (typeof node === 'string') return literal(node);
    if (node.namespace !== XSL || node.children.length > 0) return undefined;
    const { length } = ownAttributes(node);
    if (node.name === 'text' && length === 0) return literal(node.content.join(''));
    const isPlainValue = node.name === 'value-of' && length === 1 && node.attributes.select !== undefined;
    return isPlainValue && significant(node, false).length === 0 ? this.read(node, 'select', focus).value : undefined;
  }

  private read(element: XmlElement, attribute: string, focus: Focus): { value: Value; position: Position } {
    return this.expressions.read(element.attributes[attribute]!, element.prefixes, focus.context);
  }

  private instruction(element: XmlElement, focus: Focus): MapItem[] {
    const { name, attributes } = element;
    const names = ownAttributes(element)
      .map(([key]) => key)
      .sort()
      .join();
    const nodes = significant(element, focus.keepsSpace || name === 'text');
    const place = { in: focus.path || undefined };
    const fieldsIn = (context: Position, target = focus.target): MapItem[] =>
      this.items(nodes, { ...focus, path: '', context, target });

    if (name === 'attribute' && names === 'name' && !attributes.name!.includes('{')) {
      const prefix = attributes.name!.split(':').slice(0, -1).join();
      const step = this.expressions.descend(
        focus.target,
        localName(attributes.name!),
        prefix && (element.prefixes[prefix] ?? ''),
        true,
      );
      const inAttribute = { ...focus, path: join(focus.path, `@${step.name}`) };
      const isTypeName = step.name === 'xsi:type' && nodes.length === 1 && typeof nodes[0] === 'string';
      if (isTypeName) return [mapField(inAttribute.path, this.typeName(nodes[0] as string, element, focus))];
      return this.valueOrItems(nodes, inAttribute, true);
    }
    if (name === 'variable' && (names === 'name' || names === 'name,select')) {
      const selected = attributes.select === undefined ? undefined : this.read(element, 'select', focus);
      const own = documentOf(`$${attributes.name}`, () => undefined);
      const fields = fieldsIn(focus.context, own);
      this.expressions.locals.set(attributes.name!, selected?.position ?? own);
      return [compact({ variable: attributes.name, ...place, value: selected?.value, fields })];
    }
    if (SHORT_FORMS.get(name) === names) {
      const selected = names ? this.read(element, names, focus) : undefined;
      const fields = fieldsIn(name === 'for-each' ? selected!.position : focus.context);
      return [compact<MapInstruction>({ [name]: selected?.value ?? null, ...place, fields })];
    }

    let context = focus.context;
    const options = Object.entries(sortedRecord(ownAttributes(element))).sort(
      ([a], [b]) => Number(b === 'select') - Number(a === 'select'),
    );
    const values = options.map(([key, text]): [string, Value] => {
      if (!EXPRESSION_ATTRIBUTES.test(key))
        return [localName(key), this.valueTemplate(text, element, focus, key === 'name')];
      const { value, position } = this.read(element, key, { ...focus, context });
      if (key === 'select' && name.startsWith('for-each')) context = position;
      return [key, value];
    });
    return [compact({ xsl: name, ...place, with: sortedRecord(values), fields: fieldsIn(context) })];
  }

  /** A prefixed name that stands as text, as in `xsi:type`. */
  private typeName(text: string, element: XmlElement, focus: Focus): Value {
    const namespace = /^[\w.-]+:[\w.-]+$/.test(text) ? element.prefixes[text.split(':')[0]!] : undefined;
    if (namespace === undefined) return this.valueTemplate(text, element, focus);
    return this.expressions.descend(focus.target, localName(text), namespace, false).name;
  }

  /** An attribute value, in which `{…}` is an expression. */
  private valueTemplate(text: string, element: XmlElement, focus: Focus, mayBeName = false): Value {
    if (mayBeName && text.includes(':') && !text.includes('{')) return this.typeName(text, element, focus);
    if (!/[{}]/.test(text)) return literal(text);
    const parts = Array.from(text.matchAll(/\{\{|\}\}|\{[^{}]*\}|[^{}]+|[{}]/g), ([part]) => {
      if (part.length > 1 && part.startsWith('{') && part.endsWith('}')) return part.slice(1, -1);
      return `'${(part === '{{' || part === '}}' ? part[0]! : part).replaceAll("'", "''")}'`;
    });
    return this.expressions.read(
      parts.length === 1 ? parts[0]! : `concat(${parts.join(', ')})`,
      element.prefixes,
      focus.context,
    ).value;
  }
}
