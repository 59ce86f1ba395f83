import type { XmlElement } from '../../archive/xml/element';
import { parseXml } from '../../archive/xml/parse';
import { ParseError } from '../../base/errors';

/** Stands on every field of a message. */
const USUAL_LABEL = String.raw`<(\w{1,20}:|)annotation>\s*<\1appinfo>\s*<(\w{1,20}:)title>[^<]*</\2title>\s*</\1appinfo>\s*</\1annotation>`;
/** Each pass copies the text, so the first cuts nearly all that must go. */
const SPACE_AND_USUAL_LABEL = new RegExp(String.raw`>(?:\s*${USUAL_LABEL}\s*|\s+)(?=<)`, 'g');
const SPACE_BETWEEN_TAGS = />\s+</g;
const DOCUMENTATION = /<(\w{1,20}:|)documentation>[^<]*<\/\1documentation>/g;
const TITLE = /<(\w{1,20}:|)appinfo><(\w{1,20}:)title>[^<]*<\/\2title><\/\1appinfo>/g;
const EMPTY_ANNOTATION = /<(\w{1,20}:|)annotation><\/\1annotation>/g;

/**
 * Cuts indentation, documentation and the mapper's field labels out of a WSDL or XSD.
 * They are over half of its elements and are no part of its digest, so parsing them would be wasted time.
 */
function withoutLabels(schema: string): string {
  const text = schema.replace(SPACE_AND_USUAL_LABEL, '>');
  if (!text.includes('documentation>') && !text.includes('annotation>')) return text;
  return text.replace(DOCUMENTATION, '').replace(TITLE, '').replace(EMPTY_ANNOTATION, '');
}

export function isSchemaFile(name: string): boolean {
  return /\.(?:wsdl|xsd|wadl)$/i.test(name);
}

export function parseSchema(text: string): XmlElement {
  return parseShortened(withoutLabels(text), text);
}

/** Half of the nodes of project.xml are indentation, and all of its text is read trimmed. */
export function parseProjectXml(text: string): XmlElement {
  return parseShortened(text.includes('<![CDATA[') ? text : text.replace(SPACE_BETWEEN_TAGS, '><'), text);
}

function parseShortened(shortened: string, whole: string): XmlElement {
  try {
    return parseXml(shortened);
  } catch (error) {
    // Only the whole text gives the right line.
    if (error instanceof ParseError) return parseXml(whole);
    throw error;
  }
}
