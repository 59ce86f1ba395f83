import { exactText, namespaceOf, type XmlElement } from '../../archive/xml/element';
import { words } from './words';

/** The REST adapter offers the same run-time properties in every message. */
export const ADAPTER_PROPERTIES = /\/cloud\/adapter\/(?:connectivity|security)properties\//;
/** Those of which nearly each release offers more. */
const CONNECTIVITY = '/cloud/adapter/connectivityproperties/';

/** In `appinfo`: what the mapper displays. The designer writes these now in its own namespace, now in the schema's. */
export const DESIGNER_LABELS = words(`title description custom mandatory updatable maxlength`);

/** Elements that say nothing once what they hold is left out. */
export const MERE_WRAPPERS = words(`annotation appinfo RuntimeIntegrationModel sourceWSDLMetadata`);

export function isConnectivityNamespace(namespace: string | undefined): boolean {
  return namespace?.includes(CONNECTIVITY) ?? false;
}

/** Of an element of a WSDL or XSD whose root is `root`. */
export function isSchemaNoise(element: XmlElement, parent: XmlElement, root: XmlElement): boolean {
  const { attributes } = element;
  switch (element.name) {
    // For people, and in no message.
    case 'documentation':
      return true;
    case 'title':
    case 'description':
      return parent.name === 'appinfo';
    // A property that a map sets shows in that map, also when the adapter no longer offers it.
    case 'schema':
      return isConnectivityNamespace(attributes.targetNamespace);
    case 'import':
      return isConnectivityNamespace(attributes.namespace);
    case 'element':
      return attributes.ref !== undefined && isConnectivityNamespace(namespaceOf(attributes.ref, element.prefixes));
    // The designer adds and drops a block that states just these two defaults.
    case 'targetWSDLNS':
      return parent.name === 'sourceWSDLMetadata' && exactText(element).trim() === root.attributes.targetNamespace;
    case 'soapVersion':
      return parent.name === 'sourceWSDLMetadata' && exactText(element).trim() === 'SOAP11';
    default:
      return false;
  }
}

/** `getorder_8_outbound_9`: the numbers are those of the step's generated ids. */
export function withoutPartnerLinkNumbers(name: string): string {
  return name.replace(/_\d+(?=_|$)/g, '');
}

const [SPACE, PREFIX, TEXT] = ['[ \\t\\n]*', '((?:[A-Za-z]\\w{0,20}:)?)', '[^<&\\]]*'];

/** Indentation, which is half of the nodes of project.xml. */
export const INDENTATION = new RegExp(SPACE, 'y');

/** Indentation, and the usual annotation of a field. They are most of a schema, so the parser passes over them. */
export const INDENTATION_AND_LABEL = new RegExp(
  [
    `(?:<${PREFIX}annotation>`,
    `(?:<\\1documentation>${TEXT}</\\1documentation>${SPACE})?(?:<\\1appinfo>`,
    `<${PREFIX}title>${TEXT}</\\2title>`,
    `</\\1appinfo>${SPACE})?</\\1annotation>${SPACE})?`,
  ].reduce((pattern, part) => pattern + SPACE + part, ''),
  'y',
);

/** The namespaces that an adapter makes from a step's name. */
export const STEP_NAMESPACE =
  /https?:\/\/(?:xmlns\.oracle\.com\/cloud\/(?:adapter|generic)|xml\.oracle\.com\/types|TargetNamespace\.com)\/[\w:./#-]*/g;

/** For the wizard's copy of a schema. The schema itself keeps its namespaces. */
export function withoutStepNamespaces(text: string): string {
  return text.replace(STEP_NAMESPACE, '(generated)');
}
