import { XML_NAMESPACE, type Prefixes, type XmlElement } from '../../archive/xml/element';
import { perObject } from '../../base/data';
import { digest } from '../../base/digest';
import { withoutIds } from '../generic-form';
import { XSD } from './shapes';

const XML_ID = `{${XML_NAMESPACE}}id`;
const DESIGNER_LABELS = 'http://xml.oracle.com/adapters/extension';
/** Parents whose children are declarations, in no order that matters. */
const UNORDERED = new Set(['definitions', 'types', 'schema', 'all', 'properties', 'portType', 'binding']);
/** Attributes whose value is a name in the default namespace when it has no prefix. */
const REFERENCES = new Set(['type', 'ref', 'base', 'element', 'itemType', 'substitutionGroup', 'message', 'binding']);
const PREFIX = /(?<![\w.-])([\w.-]+):(?=[\w*])/g;
const EMPTY_TYPE = '<complexType><sequence></></>';

const wholeDigest = perObject((root: XmlElement) => digest(canonical(root), 32));

/** A digest of what XML says, whatever its prefixes, layout, comments and documentation. */
export function canonicalDigest(root: XmlElement, omitted?: ReadonlySet<XmlElement>): string {
  return omitted?.size ? digest(canonical(root, omitted), 32) : wholeDigest(root);
}

function canonical(element: XmlElement, omitted?: ReadonlySet<XmlElement>): string {
  const { name, namespace } = element;
  if (name === 'documentation' || (name === 'title' && namespace === DESIGNER_LABELS)) return '';

  const content = element.content.length > 0 ? canonicalContent(element, omitted) : '';
  if (content === '' && (name === 'annotation' || name === 'appinfo')) return '';
  if (omitted?.has(element) && (content === '' || content === EMPTY_TYPE)) return '';

  return `${namespace === XSD ? '<' : `<{${namespace}}`}${name}${canonicalAttributes(element)}>${content}</>`;
}

function canonicalAttributes({ attributes, prefixes }: XmlElement): string {
  let written = '';
  const keys = Object.keys(attributes);
  if (keys.length > 1) keys.sort();
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (key === XML_ID) continue;
    const value = attributes[key]!;
    const isBareReference = REFERENCES.has(key) && !value.includes(':');
    written += ` ${key}\0${isBareReference ? `{${prefixes[''] ?? ''}}${value}` : resolved(value, prefixes)}\0`;
  }
  return written;
}

function canonicalContent(element: XmlElement, omitted?: ReadonlySet<XmlElement>): string {
  const parts = element.content.map((node) =>
    typeof node === 'string' ? canonicalText(node, element) : canonical(node, omitted),
  );
  return parts.length === 1 ? parts[0]! : (UNORDERED.has(element.name) ? parts.sort() : parts).join('');
}

function canonicalText(text: string, parent: XmlElement): string {
  const trimmed = text.trim();
  return trimmed && `\0${resolved(trimmed, parent.prefixes)}\0`;
}

function resolved(text: string, prefixes: Prefixes): string {
  const scrubbed = withoutIds(text);
  const colon = scrubbed.indexOf(':');
  if (colon < 0) return scrubbed;
  // Nearly every value with a colon is one prefixed name.
  const namespace = scrubbed.includes(':', colon + 1) ? undefined : prefixes[scrubbed.slice(0, colon)];
  return colon > 0 && namespace !== undefined
    ? `{${namespace}}${scrubbed.slice(colon + 1)}`
    : withNamespaces(scrubbed, prefixes);
}

function withNamespaces(text: string, prefixes: Prefixes): string {
  return text.replace(PREFIX, (match, prefix: string) =>
    prefixes[prefix] === undefined ? match : `{${prefixes[prefix]}}`,
  );
}
