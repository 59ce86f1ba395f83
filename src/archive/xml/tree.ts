import { MAX_DEPTH, tooDeep } from '../limits';
import { localName, namespaceOf, XML_NAMESPACE, type Prefixes, type XmlElement } from './element';

type Attributes = Record<string, string>;
type XmlNode = XmlElement | string;

/** What a start tag says, wherever it stands. */
export interface StartTag {
  qualifiedName: string;
  name: string;
  prefix: string;
  /** By the name as it is written. */
  attributes: Attributes;
  declarations?: [prefix: string, namespace: string][];
  hasPrefixedAttributes: boolean;
}

const NOTHING: readonly never[] = [];
// Objects that inherit from this have no built-in keys, yet are not the slow kind that Object.create(null) makes.
const NO_KEYS = Object.create(null) as object;
const TOP_PREFIXES: Prefixes = Object.assign(Object.create(null) as Prefixes, { xml: XML_NAMESPACE });

export function startTag(qualifiedName: string): StartTag {
  const colon = qualifiedName.lastIndexOf(':');
  return {
    qualifiedName,
    name: qualifiedName.slice(colon + 1),
    prefix: qualifiedName.slice(0, Math.max(0, colon)),
    attributes: Object.create(NO_KEYS) as Attributes,
    declarations: undefined,
    hasPrefixedAttributes: false,
  };
}

export function addAttribute(tag: StartTag, name: string, value: string): void {
  if (name === 'xmlns' || name.startsWith('xmlns:')) (tag.declarations ??= []).push([name.slice(6), value]);
  else {
    tag.attributes[name] = value;
    tag.hasPrefixedAttributes ||= name.includes(':');
  }
}

/** Builds elements from tags and text in document order, and resolves their prefixes. */
export class TreeBuilder {
  /** The content of all open elements, outermost first. In the end it is the root alone. */
  readonly nodes: XmlNode[] = [];
  readonly open: { tag: StartTag; prefixes: Prefixes; contentStart: number; hasText: boolean }[] = [];

  start(tag: StartTag): void {
    const depth = this.open.length;
    if (depth === MAX_DEPTH) throw tooDeep('XML');
    let prefixes = depth > 0 ? this.open[depth - 1]!.prefixes : TOP_PREFIXES;
    if (tag.declarations) {
      prefixes = Object.create(prefixes) as Prefixes;
      for (const pair of tag.declarations) (prefixes as Attributes)[pair[0]] = pair[1];
    }
    this.open.push({ tag, prefixes, contentStart: this.nodes.length, hasText: false });
  }

  text(text: string): void {
    const parent = this.open[this.open.length - 1]!;
    const last = this.nodes.length - 1;
    if (parent.hasText && typeof this.nodes[last] === 'string') this.nodes[last] += text;
    else this.nodes.push(text);
    parent.hasText = true;
  }

  end(): void {
    const { tag, prefixes, contentStart, hasText } = this.open.pop()!;
    const content = contentStart < this.nodes.length ? this.nodes.splice(contentStart) : NOTHING;
    this.nodes.push({
      name: tag.name,
      namespace: prefixes[tag.prefix] ?? tag.prefix,
      attributes: tag.hasPrefixedAttributes ? withNamespaces(tag.attributes, prefixes) : tag.attributes,
      content,
      children: !hasText ? (content as XmlElement[]) : content.length === 1 ? NOTHING : content.filter(isElement),
      prefixes,
    });
  }
}

function isElement(node: XmlNode): node is XmlElement {
  return typeof node !== 'string';
}

function withNamespaces(written: Attributes, prefixes: Prefixes): Attributes {
  const attributes = Object.create(NO_KEYS) as Attributes;
  for (const name in written) {
    attributes[name.includes(':') ? `{${namespaceOf(name, prefixes)}}${localName(name)}` : name] = written[name]!;
  }
  return attributes;
}
