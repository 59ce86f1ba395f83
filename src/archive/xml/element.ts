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
  for (const name of path) {
    const isCalled = (child: XmlElement): boolean => child.name === name;
    found =
      found.length === 1
        ? found[0]!.children.filter(isCalled)
        : found.flatMap((parent) => parent.children.filter(isCalled));
  }
  return found;
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

/** The elements below this one, in document order: all, or those of one name. */
export function descendants({ children }: XmlElement, name?: string, found: XmlElement[] = []): XmlElement[] {
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!;
    if (name === undefined || child.name === name) found.push(child);
    if (child.children.length > 0) descendants(child, name, found);
  }
  return found;
}

/** The element's own text, exactly. */
export function exactText(element: XmlElement | undefined): string {
  if (!element || element.content.length === element.children.length) return '';
  const { content } = element;
  return content.length === 1 ? (content[0] as string) : content.filter((node) => typeof node === 'string').join('');
}

/** The trimmed text of a child, unless that is empty. */
export function childText(element: XmlElement | undefined, name: string): string | undefined {
  return exactText(childOf(element, name)).trim() || undefined;
}
