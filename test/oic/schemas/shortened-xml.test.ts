import { expect, test } from 'vitest';
import { parseXml } from '../../../src/archive/xml/parse';
import { canonicalDigest } from '../../../src/oic/schemas/canonical';
import { parseSchema } from '../../../src/oic/schemas/shortened-xml';

const XSD = 'http://www.w3.org/2001/XMLSchema';
const schemaOf = (content) =>
  `<schema xmlns="${XSD}" xmlns:xsd="${XSD}" xmlns:ext="http://xml.oracle.com/adapters/extension">
    <element name="order">${content}<complexType/></element>
  </schema>`;
const label = (prefix, extra = '') => `
  <${prefix}annotation>
    <${prefix}appinfo> <ext:title>Order</ext:title>${extra} </${prefix}appinfo>
  </${prefix}annotation>
`;

test.each([
  ['a label', label('')],
  ['a label with a prefix', label('xsd:')],
  ['two labels in a row', label('') + label('xsd:')],
  ['documentation', '<annotation> <documentation>An order</documentation> </annotation>'],
])('a schema with %s has the digest of one without, shortened or whole', (_, content) => {
  const bare = canonicalDigest(parseXml(schemaOf('')));
  expect(canonicalDigest(parseSchema(schemaOf(content)))).toBe(bare);
  expect(canonicalDigest(parseXml(schemaOf(content)))).toBe(bare);
});

test('whatever stands beside a label still counts', () => {
  const schema = schemaOf(label('', '<ext:format>date</ext:format>'));
  expect(canonicalDigest(parseSchema(schema))).toBe(canonicalDigest(parseXml(schema)));
  expect(canonicalDigest(parseSchema(schema))).not.toBe(canonicalDigest(parseSchema(schemaOf(''))));
});
