import { select, type XmlElement } from '../../archive/xml/element';
import { parseXml } from '../../archive/xml/parse';
import { INDENTATION_AND_LABEL } from '../noise/schemas';

export function isSchemaFile(name: string): boolean {
  return /\.(?:wsdl|xsd|wadl)$/i.test(name);
}

export function parseSchema(text: string): XmlElement {
  return parseXml(text, INDENTATION_AND_LABEL);
}

/** An XSD is one schema, and a WSDL holds any number. */
export function schemasIn(document: XmlElement): XmlElement[] {
  return document.name === 'schema' ? [document] : select(document, 'types', 'schema');
}

export function isSchemaDocument({ name }: XmlElement): boolean {
  return name === 'definitions' || name === 'schema';
}
