import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { parseAnyXml } from '../../src/archive/xml/full-parser';
import { parsePlainXml } from '../../src/archive/xml/plain';
import { treeOf } from '../support/xml';
import { damage, damaged, property, textFrom } from './support';

const FILES = Object.values(EXPORTS)
  .flatMap((build) => [...build()])
  .filter(([name]) => /\.(?:xml|xsl|xsd|wsdl|jca|dvm)$/.test(name))
  .map(([, text]) => text);

/** Where the library refuses the text, it throws and so fails the test. */
function expectAgreement(text) {
  const xml = text.replaceAll('\r', '\n');
  const plain = parsePlainXml(xml);
  if (plain) expect(treeOf(plain)).toEqual(treeOf(parseAnyXml(xml)));
  return plain;
}

test('the XML of the fixtures is plain', () => {
  for (const text of FILES) expect(expectAgreement(text)).toBeDefined();
});

test.each([
  '<a>x<!-- c -->y<![CDATA[<&]]>z]</a>',
  '<a b="1 > 0" c=\'"\' d="&amp;lt;&#10;&#x41;\n"><a b="1 > 1"/></a>',
  '<p:a xmlns:p="u" p:b="1" __proto__="2"><p:a xmlns:p="v" p:b="1"/><p:a p:b="1"></p:a></p:a>',
  '<?xml version="1.0"?>\n<!DOCTYPE properties SYSTEM "http://example.com/p.dtd"><properties/>\n',
])('%j is plain, and both parsers read it alike', (xml) => expect(expectAgreement(xml)).toBeDefined());

test.each([
  ...['', '<a>', '<a></b>', '<a/><a/>', '<a/>x', '<a>]]></a>', '<a>&x;</a>', '<a>&#0;</a>', '<a>&#38;lt;</a>'],
  ...['<a b="1" b="2"/>', '<a xmlns="u" xmlns="v"/>', '<a b="1"c="2"/>', '<a b=1/>', '<a><!-- -- --></a>', '<é/>'],
])('%j is left to the library', (xml) => expect(parsePlainXml(xml)).toBeUndefined());

property('the parsers agree on a damaged file', 1000, [fc.constantFrom(...FILES), damage], (text, splices) => {
  expectAgreement(damaged(text, splices).toString());
});

const PIECES = [
  ...[
    '<a>',
    '</a>',
    '<a/>',
    '<p:b>',
    '</p:b>',
    '<a',
    ' b="',
    " p:c='",
    ' xmlns:p="u"',
    ' xmlns="v"',
    '"/>',
    "'/>",
    '">',
  ],
  ...[
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?p?>',
    '&amp;',
    '&lt;',
    '&#38;',
    '&#9;',
    '&#x3c;',
    'amp;',
    ...'&#;]>-x \t\n',
  ],
];
property('the parsers agree on made-up markup', 3000, [textFrom(PIECES, 8), fc.boolean()], (text, inValue) => {
  expectAgreement(inValue ? `<a b="${text}"/>` : `<a>${text}</a>`);
});
