import { describe, expect, test } from 'vitest';
import { edit, entryName, invoke, map } from '../../../fixtures/builder/index.mjs';
import { changedLines, exportWith, firstStep, modelOf, textOf } from '../../support/reading';

const SEND = invoke('Send', { request: { number: '', lines: [{ item: '' }] } });

function withStylesheet(body, topLevel = '') {
  const entries = exportWith([map('Send', { number: "''" }), SEND]);
  entries.set(
    entryName(entries, /\.xsl$/),
    `<x:stylesheet version="2.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">${topLevel}
      <x:template match="/"><execute>${body}</execute></x:template></x:stylesheet>`,
  );
  return entries;
}
const mapOf = (...parts) => firstStep(modelOf(withStylesheet(...parts)), 'map');
const VALUE = '<x:value-of select="$v"/>';

test.each([
  [`<a><b>${VALUE}</b><c/></a>`, [{ 'a/b': '=$v' }, { 'a/c': '' }]],
  [`<a>to ${VALUE}<x:text> </x:text></a>`, [{ 'a/text()': 'to ' }, { 'a/text()': '=$v' }, { 'a/text()': ' ' }]],
  [`<a>1</a><a>2</a>`, [{ a: '1' }, { 'a[2]': '2' }]],
  [`<a id="n-{$v}"><x:attribute name="k">1</x:attribute></a>`, [{ 'a/@id': "=concat('n-', $v)" }, { 'a/@k': '1' }]],
  [
    `<a xmlns:ns7="urn:t"><x:attribute name="type" namespace="http://www.w3.org/2001/XMLSchema-instance"><x:text disable-output-escaping="no">ns7:Rush</x:text></x:attribute></a>`,
    [{ 'a/@xsi:type': 'Rush' }],
  ],
  [`<if>1</if><note>2</note>`, [{ './if': '1' }, { './note': '2' }]],
  [`<a><x:for-each select="$v"><b>1</b></x:for-each></a>`, [{ 'for-each': '=$v', in: 'a', fields: [{ b: '1' }] }]],
  [`<x:variable name="n" select="1+1"/>`, [{ variable: 'n', value: '=1 + 1' }]],
  [`<x:value-of select="$v" separator=","/>`, [{ xsl: 'value-of', with: { select: '=$v', separator: ',' } }]],
  [
    `<x:for-each-group select="$v" group-by="k"><x:sort select="k"/></x:for-each-group>`,
    [
      {
        xsl: 'for-each-group',
        with: { 'group-by': '=k', select: '=$v' },
        fields: [{ xsl: 'sort', with: { select: '=k' } }],
      },
    ],
  ],
])('%s', (body, fields) => expect(mapOf(body).fields).toEqual(fields));

test("a stylesheet's other templates and defaults are shown", () => {
  const { xslt } = mapOf(
    '',
    '<x:param name="unused"/><x:param name="p" select="1"/><x:template name="t">hi</x:template>',
  );
  expect(xslt).toEqual([
    { xsl: 'param', with: { name: 'p', select: '=1' } },
    { xsl: 'template', with: { name: 't' }, fields: [{ 'text()': 'hi' }] },
  ]);
});

test.each([
  [`<a><x:if test="$v"><b/></x:if></a>`, `<x:if test="$v"><a><b/></a></x:if>`],
  [`<a><b/><c/></a>`, `<a><b/></a><a><c/></a>`],
  [`<a>x${VALUE}</a>`, `<a>${VALUE}x</a>`],
  [`<a>$v</a>`, `<a>${VALUE}</a>`],
  [`<a>=$v</a>`, `<a>${VALUE}</a>`],
  [`<a>x</a>`, `<a>x </a>`],
  [`<a xmlns="urn:1"/>`, `<a xmlns="urn:2"/>`],
  [`<a xmlns="urn:1"/><a/>`, `<a/><a xmlns="urn:1"/>`],
  [`<x:value-of xmlns:p="urn:1" select="p:f()"/>`, `<x:value-of xmlns:p="urn:2" select="p:f()"/>`],
])('%s differs from %s', (one, other) => expect(textOf(withStylesheet(one))).not.toBe(textOf(withStylesheet(other))));

describe('namespaces', () => {
  const mapping = (fields) => exportWith([map('Send', fields), SEND]);

  test('a new field that the schemas explain is one line', () => {
    const before = { number: "'1'" };
    expect(
      changedLines(mapping(before), mapping({ ...before, lines: { item: '/execute/request-wrapper/id' } })),
    ).toEqual(['+- request-wrapper/lines/item: =/execute/request-wrapper/id']);
  });

  test('a source field in another namespace than its schema gives is listed', () => {
    const entries = mapping({ number: '/execute/request-wrapper/id' });
    edit(entries, /\.xsl$/, (text) =>
      text.replace(/select="([^"]+)\/\w+:id"/, 'xmlns:other="urn:other" select="$1/other:id"'),
    );
    expect(firstStep(modelOf(entries), 'map').namespaces).toEqual({ 'urn:other': 'request-wrapper/id' });
  });
});
