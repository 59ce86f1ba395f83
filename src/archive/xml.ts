import { parseXml as parse, XmlError, type XmlElement as ParsedElement } from '@rgrove/parse-xml';
import { ParseError } from '../base/errors';
import { MAX_DEPTH, maxNodes, tooDeep, tooManyNodes } from './limits';

/** Prefix to namespace. The default namespace is under ''. */
export type Prefixes = Readonly<Record<string, string | undefined>>;

export interface XmlElement {
  /** The local name. */
  readonly name: string;
  readonly namespace: string;
  /** By local name, or `{namespace}name` where there is a prefix. Declarations of prefixes are not among them. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Elements and text, in order. */
  readonly content: readonly (XmlElement | string)[];
  readonly children: readonly XmlElement[];
  readonly prefixes: Prefixes;
}

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const TOP_PREFIXES: Prefixes = Object.assign(Object.create(null) as Prefixes, { xml: XML_NAMESPACE });

/** Parses decoded text. The parser ignores DTDs, so nothing is ever fetched or expanded. */
export function parseXml(text: string): XmlElement {
  checkElementCount(text);
  // The parser would do this too, but in quadratic time.
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  try {
    return convert(parse(withoutDeclaration(lines)).root!, TOP_PREFIXES, 1);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep('XML');
    if (!(error instanceof XmlError)) throw error;
    // The parser's own message quotes the text.
    throw new ParseError(`is not well-formed XML (line ${error.line}, column ${error.column})`);
  }
}

function checkElementCount(xml: string): void {
  let left = maxNodes();
  if (xml.length <= left) return;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    if (xml[at + 1] !== '/' && --left < 0) throw tooManyNodes('XML elements');
  }
}

/** The offset of the XML declaration, which editors push down with comments and blank lines; else -1. */
export function declarationOffset(text: string): number {
  let at = 0;
  for (;;) {
    while (at < text.length && text.charCodeAt(at) <= 0x20) at++;
    if (!text.startsWith('<!--', at)) return /^<\?xml\s/.test(text.slice(at, at + 6)) ? at : -1;
    const end = text.indexOf('-->', at);
    if (end < 0) return -1;
    at = end + 3;
  }
}

function withoutDeclaration(text: string): string {
  const start = declarationOffset(text);
  const end = start > 0 ? text.indexOf('?>', start) : -1;
  return end < 0 ? text : text.slice(0, start) + text.slice(end + 2);
}

function convert(parsed: ParsedElement, inherited: Prefixes, depth: number): XmlElement {
  if (depth > MAX_DEPTH) throw tooDeep('XML');
  let prefixes = inherited;
  let attributes: Record<string, string> = parsed.attributes;
  const names = Object.keys(attributes);
  if (names.some((name) => name === 'xmlns' || name.includes(':'))) {
    const isDeclaration = (name: string): boolean => name === 'xmlns' || name.startsWith('xmlns:');
    for (const name of names.filter(isDeclaration)) {
      if (prefixes === inherited) prefixes = Object.create(inherited) as Prefixes;
      (prefixes as Record<string, string>)[name.slice(6)] = parsed.attributes[name]!;
    }
    attributes = Object.create(null) as Record<string, string>;
    for (const name of names) {
      if (isDeclaration(name)) continue;
      const key = name.includes(':') ? `{${namespaceOf(name, prefixes)}}${localName(name)}` : name;
      attributes[key] = parsed.attributes[name]!;
    }
  }

  const content: (XmlElement | string)[] = [];
  const children: XmlElement[] = [];
  for (const node of parsed.children) {
    if ('text' in node && node.type === 'text') content.push(node.text);
    else if (node.type === 'element') {
      const element = convert(node as ParsedElement, prefixes, depth + 1);
      content.push(element);
      children.push(element);
    }
  }
  const namespace = namespaceOf(parsed.name, prefixes);
  return { name: localName(parsed.name), namespace, attributes, content, children, prefixes };
}

/** Of `prefix:name`, or of an attribute's `{namespace}name`. */
export function localName(name: string): string {
  return name.slice(name.lastIndexOf(name.startsWith('{') ? '}' : ':') + 1);
}

/** An undeclared prefix stands for itself, so that it stays apart from others. */
export function namespaceOf(qualifiedName: string, prefixes: Prefixes): string {
  const prefix = qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf(':')));
  return prefixes[prefix] ?? prefix;
}

/** Follows a path of local names, and gives every element at its end. */
export function select(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  let found = element ? [element] : [];
  for (const name of path) found = found.flatMap((parent) => parent.children.filter((child) => child.name === name));
  return found;
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

export function descendants(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of element.children) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** The element's own text, exactly. */
export function exactText(element: XmlElement | undefined): string {
  return element?.content.filter((node) => typeof node === 'string').join('') ?? '';
}

/** The trimmed text of a child, unless that is empty. */
export function childText(element: XmlElement | undefined, name: string): string | undefined {
  return exactText(childOf(element, name)).trim() || undefined;
}
