import { XML_NAMESPACE, type Prefixes, type XmlElement } from '../../archive/xml/element';
import { perObject } from '../../base/data';
import { digest } from '../../base/digest';
import { withoutIds } from '../noise/ids';
import { DESIGNER_LABELS, isSchemaNoise, MERE_WRAPPERS, withoutPartnerLinkNumbers } from '../noise/schemas';
import { describesFile, isFormatAttribute } from './file-format';
import { isSchemaDocument } from './schema-files';
import { XSD } from './shapes';

const XML_ID = `{${XML_NAMESPACE}}id`;
/** Parents whose children are declarations, in no order that matters. */
const UNORDERED = new Set(['definitions', 'types', 'schema', 'all', 'properties', 'portType', 'binding']);
/** Attributes whose value is a name in the default namespace when it has no prefix. */
const REFERENCES = new Set(['type', 'ref', 'base', 'element', 'itemType', 'substitutionGroup', 'message', 'binding']);
/** In a schema, these hold a field's name or value, which may look like a generated id and is none. */
const DATA_ATTRIBUTES = new Set(['name', 'value', 'default', 'fixed']);
const PREFIX = /(?<![\w.-])([\w.-]+):(?=[\w*])/g;
const EMPTY_TYPE = '<complexType><sequence></></>';
const NONE: ReadonlySet<XmlElement> = new Set();

interface Scope {
  /** The root of a WSDL or XSD. Other XML has no noise that is known. */
  document?: XmlElement;
  /** Declarations that the step's outline shows. With these given, the step also shows the format of its file. */
  outlined?: ReadonlySet<XmlElement>;
  inFileSchema?: boolean;
}

function digestOf(root: XmlElement, outlined?: ReadonlySet<XmlElement>): string {
  const document = isSchemaDocument(root) ? root : undefined;
  return digest(canonical(root, root, { document, outlined, inFileSchema: false }), 32);
}

/** A digest of what XML says, whatever its prefixes, layout and comments, and a schema's noise. */
export const canonicalDigest = perObject((root: XmlElement) => digestOf(root));

const digestBesideFormat = perObject((root: XmlElement) => digestOf(root, NONE));

/** The same for a schema file of a step, less what its outline and its file's format show. */
export function remainderDigest(root: XmlElement, outlined: ReadonlySet<XmlElement>): string {
  return outlined.size > 0 ? digestOf(root, outlined) : digestBesideFormat(root);
}

function canonical(element: XmlElement, parent: XmlElement, outer: Scope): string {
  const { name, namespace } = element;
  if (outer.document && isSchemaNoise(element, parent, outer.document)) return '';
  const scope = name === 'schema' && outer.outlined ? { ...outer, inFileSchema: describesFile(element) } : outer;

  const content = element.content.length > 0 ? canonicalContent(element, scope) : '';
  if (content === '' && scope.document && MERE_WRAPPERS.has(name)) return '';
  if (scope.outlined?.has(element) && (content === '' || content === EMPTY_TYPE)) return '';

  const isBare = namespace === XSD || (parent.name === 'appinfo' && DESIGNER_LABELS.has(name));
  return `${isBare ? '<' : `<{${namespace}}`}${name}${canonicalAttributes(element, scope)}>${content}</>`;
}

function canonicalAttributes(element: XmlElement, { inFileSchema }: Scope): string {
  let written = '';
  const keys = Object.keys(element.attributes);
  if (keys.length > 1) keys.sort();
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if (key === XML_ID || (inFileSchema && isFormatAttribute(element, key))) continue;
    written += ` ${key}\0${canonicalValue(element, key)}\0`;
  }
  return written;
}

/** An attribute's value, with `{namespace}` for each prefix and without generated numbers. */
export function canonicalValue({ name, namespace, attributes, prefixes }: XmlElement, key: string): string {
  const value = attributes[key]!;
  if (namespace === XSD && DATA_ATTRIBUTES.has(key)) return value;
  if (name === 'partnerLinkType' && key === 'name') return withoutPartnerLinkNumbers(value);
  return REFERENCES.has(key) && !value.includes(':') ? `{${prefixes[''] ?? ''}}${value}` : resolved(value, prefixes);
}

function canonicalContent(element: XmlElement, scope: Scope): string {
  const parts = element.content.map((node) =>
    typeof node === 'string' ? canonicalText(node, element) : canonical(node, element, scope),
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
