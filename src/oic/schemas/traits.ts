import { exactText, localName, type XmlElement } from '../../archive/xml/element';
import { DESIGNER_LABELS, isSchemaNoise, MERE_WRAPPERS } from '../noise/schemas';
import { canonicalValue } from './canonical';
import { isFormatAttribute } from './file-format';
import { XSD } from './shapes';

/** By element and attribute, or by either alone. */
const WORDS = new Map(
  Object.entries({
    'length value': 'length',
    'maxLength value': 'max length',
    'minLength value': 'min length',
    'maxInclusive value': 'max value',
    'minInclusive value': 'min value',
    'maxExclusive value': 'upper bound',
    'minExclusive value': 'lower bound',
    'totalDigits value': 'total digits',
    'fractionDigits value': 'decimal places',
    'pattern value': 'pattern',
    'whiteSpace value': 'white space',
    'enumeration value': 'allowed values',
    'restriction base': 'base type',
    'extension base': 'base type',
    'operation soapAction': 'SOAP action',
    'address location': 'service address',
    endpointURL: 'service address',
    serviceName: 'service',
    portName: 'port',
    portTypeName: 'port type',
    soapVersion: 'SOAP version',
    targetWSDLNS: "service's namespace",
    targetNamespace: 'namespace',
    maxlength: 'displayed length',
    minOccurs: 'min occurrences',
    maxOccurs: 'max occurrences',
    default: 'default value',
    fixed: 'fixed value',
    schemaLocation: 'file',
  }),
);
const SOAP_VERSIONS = new Map([
  ['http://schemas.xmlsoap.org/wsdl/soap/', 'SOAP11'],
  ['http://schemas.xmlsoap.org/wsdl/soap12/', 'SOAP12'],
]);
const WSDL = 'http://schemas.xmlsoap.org/wsdl/';
const QUALIFIED = /\{[^{}]*\}/g;
/** Elements that are listed by themselves, though they have no `name`. */
const NAMELESS_PARTS = new Set(['any', 'schema', 'import', 'include', 'header']);

/** All that an element says, down to the declarations inside it. */
export interface Described {
  /** In a user's words. */
  traits: Map<string, string>;
  /** How it is spelled: the namespaces of its references and extensions, and the nesting of its groups. */
  spelling: Map<string, string>;
  /** The declarations inside it, with the elements between. */
  inner: { element: XmlElement; within: string[] }[];
  /** It, and those inside it that belong to no inner declaration. */
  elements: XmlElement[];
}

export interface Surroundings {
  /** The root of the file. */
  document: XmlElement;
  /** Whether the step shows the attributes that describe a file. */
  inFileSchema: boolean;
  /** Puts the step's name aside in a namespace or an address that was made from it. */
  plain(text: string): string;
}

function isDeclaration({ name, namespace, attributes }: XmlElement, parent: XmlElement): boolean {
  if (NAMELESS_PARTS.has(name) && parent.name !== 'appinfo') return true;
  if (namespace === WSDL && (name === 'input' || name === 'output')) return true;
  return (
    attributes.name !== undefined || (attributes.ref !== undefined && (name === 'element' || name === 'attribute'))
  );
}

export function describe(start: XmlElement, { document, inFileSchema, plain }: Surroundings): Described {
  const found: Described = { traits: new Map(), spelling: new Map(), inner: [], elements: [] };
  const add = (to: Map<string, string>, key: string, value: string): void => {
    to.set(key, to.has(key) ? `${to.get(key)}, ${value}` : value);
  };
  const say = (key: string, value: string): void => {
    const short = value.startsWith('{') ? value.replace(QUALIFIED, '') : value;
    add(found.traits, key, plain(short));
    if (short !== value)
      add(found.spelling, `namespace of the ${key}`, plain(value.match(QUALIFIED)!.join(' ').replace(/[{}]/g, '')));
  };

  const visit = (element: XmlElement, within: string[]): void => {
    const { name, namespace, attributes } = element;
    const isOwn = element === start;
    found.elements.push(element);
    for (const key of Object.keys(attributes).sort()) {
      if ((isOwn && key === 'name') || (inFileSchema && isFormatAttribute(element, key))) continue;
      const [short, long] = [localName(key), `${name} ${localName(key)}`];
      say(WORDS.get(long) ?? (isOwn ? (WORDS.get(short) ?? short) : long), canonicalValue(element, key));
    }
    const text = exactText(element).trim();
    if (text) say(WORDS.get(name) ?? (isOwn ? 'text' : name), text);
    const version = name === 'binding' ? SOAP_VERSIONS.get(namespace) : undefined;
    if (version) say('SOAP version', version);
    if (namespace !== XSD && namespace !== WSDL && !DESIGNER_LABELS.has(name)) {
      const isBare =
        !isOwn &&
        !text &&
        !MERE_WRAPPERS.has(name) &&
        element.children.length === 0 &&
        Object.keys(attributes).length === 0;
      if (isBare) say(name, 'present');
      if (!MERE_WRAPPERS.has(name)) add(found.spelling, `namespace of ${name}`, plain(namespace));
    }
    for (const child of element.children) {
      if (isSchemaNoise(child, element, document)) continue;
      if (isDeclaration(child, element)) found.inner.push({ element: child, within });
      else visit(child, [...within, child.name]);
    }
  };
  visit(start, []);
  return found;
}
