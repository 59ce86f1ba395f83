import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { assign, edit, iar, invoke, map, note, trigger, zip } from '../../fixtures/builder/index.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { parseProperties } from '../../src/archive/properties';
import { readExport } from '../../src/oic/read';
import { textOf } from './support';

const XML = /\.(?:xml|xsl|xsd|wsdl|jca|dvm)$/;
const BOM = '\ufeff';

/** An export that holds this value in each kind of file. */
const holding = (value) =>
  iar({
    name: value,
    steps: [
      trigger('Receive', { request: { note: value } }),
      note('Note', value),
      assign('Init', { label: `'${value}'` }),
      map('Send', { label: `'${value}'` }),
      invoke('Send', { path: `/${value}`, request: { label: '' } }),
    ],
    lookups: { Labels: [{ label: value }] },
  });

const resaved = (entries, pattern, save) =>
  new Map(
    [...entries].map(([name, text]) => [name, typeof text === 'string' && pattern.test(name) ? save(text) : text]),
  );
const declaring = (encoding, text) => text.replace(/encoding="[^"]+"/, `encoding="${encoding}"`);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const lenientNotices = (entries) =>
  readExport(zip(entries))
    .notices()
    .filter(({ kind }) => kind === 'lenient');

const FORMS = [
  ['a byte-order mark', /./, (text) => BOM + text],
  ['CRLF', /./, (text) => text.replaceAll('\n', '\r\n')],
  ['UTF-16, as PowerShell saves it', /./, (text) => utf16(BOM + text.replaceAll('\n', '\r\n'))],
  ['big-endian UTF-16', /./, (text) => utf16(BOM + text).swap16()],
  ['declared UTF-16 without a mark', XML, (text) => utf16(declaring('UTF-16', text))],
  ['lone carriage returns', XML, (text) => text.replaceAll('\n', '\r')],
  ['a comment before the declaration', XML, (text) => `<!-- Copyright -->\n${text}`],
  ['a blank line before the declaration', XML, (text) => `\r\n  ${text}`],
  ['no declaration', XML, (text) => text.replace(/<\?xml.*?\?>/, '')],
  ['CDATA', XML, (text) => text.replace(/>([^<>&\n]+)<\//g, '><![CDATA[$1]]></')],
  [
    'character references',
    XML,
    (text) => text.replace(/[^\0-~]/gu, (letter) => `&#x${letter.codePointAt(0).toString(16)};`),
  ],
  ['a DOCTYPE', /\.dvm$/, (text) => text.replace('<dvm', '<!DOCTYPE dvm SYSTEM "absent.dtd">\n<dvm')],
];

describe.each([
  ['Japanese, Arabic and emoji', holding('注文 طلب 📦 é')],
  ['every kind of step', EXPORTS['fulfilment.car']()],
  ['the flat layout', EXPORTS['flat.iar']()],
])('an export with %s', (_, entries) => {
  test.each(FORMS)('reads the same with %s', (_, pattern, save) => {
    expect(textOf(zip(resaved(entries, pattern, save)))).toBe(textOf(zip(entries)));
  });
});

test('names and values keep their own script', () => {
  const steps = [
    trigger('受信'),
    assign('تعيين', { 合計: "'📦'" }),
    map('送信', { 品目: '$合計' }),
    invoke('送信', { request: { 品目: '' } }),
  ];
  const text = textOf(zip(iar({ name: '注文 📦', steps })));
  for (const part of ['name: 注文 📦', '受信', 'تعيين', '合計: 📦', '品目: =$合計']) expect(text).toContain(part);
});

test.each([
  ['windows-1252', '€ “é”', '\x80 \x93\xe9\x94'],
  ['ISO-8859-1', 'Größe', 'Gr\xf6\xdfe'],
  ['windows-1256', 'طلب', '\xd8\xe1\xc8'],
  ['Shift_JIS', '注文', '\x92\x8d\x95\xb6'],
])('XML is read in its declared code page, %s', (encoding, value, bytes) => {
  const entries = resaved(holding(value), XML, (text) =>
    Buffer.from(declaring(encoding, text).replaceAll(value, bytes), 'latin1'),
  );
  expect(textOf(zip(entries))).toBe(textOf(zip(holding(value))));
  expect(lenientNotices(entries)).toEqual([]);
});

test('Latin-1 under a UTF-8 declaration reads the same, with a warning', () => {
  const entries = resaved(holding('Größe'), /\.dvm$/, (text) => Buffer.from(text, 'latin1'));
  expect(textOf(zip(entries))).toBe(textOf(zip(holding('Größe'))));
  expect(lenientNotices(entries).map(({ text }) => text)).toEqual([
    expect.stringMatching(/Labels\.dvm.*not valid UTF-8/),
  ]);
});

test('an entity that a DTD defines is never expanded', () => {
  const entries = edit(holding('plain'), '.dvm', (text) =>
    text.replace('<dvm', '<!DOCTYPE dvm [<!ENTITY e "expanded">]><dvm').replace('plain', '&e;'),
  );
  expect(textOf(zip(entries))).not.toContain('expanded');
  expect(readExport(zip(entries)).notices()).toContainEqual(expect.objectContaining({ kind: 'malformed' }));
});

test('properties are read with their escapes', () => {
  const text = '# comment\nname=\\u6ce8\\u6587 \\ud83d\\udce6\na\\ key : x\\=\\:y\nlong=one\\\n   two\nempty\n';
  expect(Object.fromEntries(parseProperties(text))).toEqual({
    name: '注文 📦',
    'a key': 'x=:y',
    long: 'onetwo',
    empty: '',
  });
});

test.each([
  'NO',
  'on',
  '01.00',
  '1e3',
  '0x1F',
  '1_000',
  '12:30',
  '2026-01-05',
  'null',
  '~',
  '007',
  ' lead',
  'trail ',
  '.inf',
  '<<',
])('the value %j comes back as the same string', (value) => {
  const text = textOf(zip(holding(value)));
  const { flow } = readExport(zip(holding(value)));
  for (const version of ['1.1', '1.2']) expect(parse(text, { version })).toEqual(flow);
  expect(JSON.stringify(flow.lookups)).toContain(JSON.stringify(value));
});
