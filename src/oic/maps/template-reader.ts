import { localName, XML_NAMESPACE, type XmlElement } from '../../archive/xml/element';
import { compact, sortedBy, sortedRecord } from '../../base/data';
import { mapField } from '../../flow/map-items';
import type { MapInstruction, MapItem, Value } from '../../flow/model';
import { isExpression, literal } from '../../flow/values';
import { documentOf, type Expressions, type Position } from '../expressions/expressions';
import { withoutIds } from '../noise/ids';
import { isInstruction, ownAttributes, significant, templateAsExpression, type Node } from './xslt-nodes';

const XML_SPACE = `{${XML_NAMESPACE}}space`;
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
export interface Focus {
  path: string;
  target: Position;
  context: Position;
  keepsSpace: boolean;
}

const join = (path: string, name: string): string => (path ? `${path}/${name}` : name);

/** Turns the content of templates into map items. */
export class TemplateReader {
  constructor(private readonly expressions: Expressions) {}

  items(nodes: Node[], focus: Focus): MapItem[] {
    const seen = new Map<string, number>();
    return nodes.flatMap((node): MapItem[] => {
      const text = this.textOf(node, focus);
      if (text !== undefined || typeof node === 'string') return [mapField(join(focus.path, 'text()'), text ?? '')];
      if (isInstruction(node)) return this.instruction(node, focus);
      const { name, position } = this.expressions.descend(focus.target, node.name, node.namespace, false);
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      const path = join(focus.path, count > 1 ? `${name}[${count}]` : name);
      return this.contentOf(node, { ...focus, target: position, path });
    });
  }

  /** What a literal element holds: its attributes, then one value or its items. */
  contentOf(element: XmlElement, outer: Focus): MapItem[] {
    const space = element.attributes[XML_SPACE];
    const focus = space ? { ...outer, keepsSpace: space === 'preserve' } : outer;
    const attributes = sortedBy(ownAttributes(element), ([key]) => key).map(([key, template]) => {
      const namespace = key.startsWith('{') ? key.slice(1, key.lastIndexOf('}')) : '';
      const path = this.attributePath(localName(key), namespace, focus);
      return this.attribute(element, path, this.valueTemplate(template, element, focus), focus);
    });
    const nodes = significant(element, focus.keepsSpace);
    if (nodes.length === 0 && attributes.length === 0 && focus.path) return [mapField(focus.path, '')];
    const text = nodes.length === 1 && focus.path ? this.textOf(nodes[0]!, focus) : undefined;
    return [...attributes, ...(text === undefined ? this.items(nodes, focus) : [mapField(focus.path, text)])];
  }

  /** An instruction's attributes, and what `.` stands for inside it. */
  options(
    element: XmlElement,
    attributes: [string, string][],
    focus: Focus,
  ): { values: Record<string, Value>; context: Position } {
    let { context } = focus;
    const values = sortedBy(attributes, ([key]) => (key === 'select' ? '' : key)).map(
      ([key, text]): [string, Value] => {
        if (!EXPRESSION_ATTRIBUTES.test(key)) {
          return [
            localName(key),
            this.withoutPrefixes(this.valueTemplate(withoutIds(text), element, focus), element, focus),
          ];
        }
        const { value, position } = this.expressions.read(text, element.prefixes, context);
        if (key === 'select' && element.name.startsWith('for-each')) context = position;
        return [key, value];
      },
    );
    return { values: sortedRecord(values), context };
  }

  private attributePath(local: string, namespace: string, focus: Focus): string {
    return join(focus.path, `@${this.expressions.descend(focus.target, local, namespace, true).name}`);
  }

  private attribute(element: XmlElement, path: string, value: Value, focus: Focus): MapItem {
    return mapField(path, path.endsWith('@xsi:type') ? this.withoutPrefixes(value, element, focus) : value);
  }

  /** The value of a node that only writes text. */
  private textOf(node: Node, focus: Focus): Value | undefined {
    if (typeof node === 'string') return literal(node);
    if (!isInstruction(node) || node.children.length > 0) return undefined;
    const { length } = ownAttributes(node);
    if (node.name === 'text' && length === 0) return literal(node.content.join(''));
    const { select } = node.attributes;
    if (node.name !== 'value-of' || length > 1 || select === undefined || significant(node).length > 0)
      return undefined;
    return this.expressions.read(select, node.prefixes, focus.context).value;
  }

  private instruction(element: XmlElement, focus: Focus): MapItem[] {
    const { name, attributes, prefixes } = element;
    const own = ownAttributes(element);
    const keys = own
      .map(([key]) => key)
      .sort()
      .join();
    const nodes = significant(element, focus.keepsSpace || name === 'text');
    const place = { in: focus.path || undefined };
    const read = (key: string): ReturnType<Expressions['read']> | undefined =>
      attributes[key] === undefined ? undefined : this.expressions.read(attributes[key], prefixes, focus.context);
    const fieldsIn = (context: Position, target = focus.target): MapItem[] =>
      this.items(nodes, { ...focus, path: '', context, target });

    const isNamed = /^name(?:,namespace)?$/.test(keys) && !`${attributes.name}${attributes.namespace}`.includes('{');
    if (name === 'attribute' && isNamed) {
      const prefix = attributes.name!.split(':').slice(0, -1).join();
      const namespace = attributes.namespace ?? (prefix && (prefixes[prefix] ?? prefix));
      const path = this.attributePath(localName(attributes.name!), namespace, focus);
      const text = nodes.length <= 1 ? this.textOf(nodes[0] ?? '', focus) : undefined;
      return text === undefined ? this.items(nodes, { ...focus, path }) : [this.attribute(element, path, text, focus)];
    }
    if (name === 'variable' && /^name(?:,select)?$/.test(keys)) {
      const selected = read('select');
      const tree = documentOf(`$${attributes.name}`, () => undefined);
      const fields = fieldsIn(focus.context, tree);
      this.expressions.locals.set(attributes.name!, selected?.position ?? tree);
      return [compact({ variable: attributes.name, ...place, value: selected?.value, fields })];
    }
    if (SHORT_FORMS.get(name) === keys) {
      const selected = read(keys);
      const fields = fieldsIn(name === 'for-each' ? selected!.position : focus.context);
      return [compact<MapInstruction>({ [name]: selected?.value ?? null, ...place, fields })];
    }
    const { values, context } = this.options(element, own, focus);
    return [compact({ xsl: name, ...place, with: values, fields: fieldsIn(context) })];
  }

  /** Prefixed names that stand as text, as in `xsi:type` or the name of a function. */
  private withoutPrefixes(value: Value, { prefixes }: XmlElement, focus: Focus): Value {
    if (isExpression(value)) return value;
    const names = value.split(' ').map((word) => {
      const namespace = /^[\w.-]+:[\w.-]+$/.test(word) ? prefixes[word.split(':')[0]!] : undefined;
      return namespace === undefined
        ? word
        : this.expressions.descend(focus.target, localName(word), namespace, false).name;
    });
    return names.join(' ');
  }

  private valueTemplate(text: string, element: XmlElement, focus: Focus): Value {
    return /[{}]/.test(text)
      ? this.expressions.read(templateAsExpression(text), element.prefixes, focus.context).value
      : literal(text);
  }
}
