import { describe, expect, test } from 'vitest';
import * as b from '../../../fixtures/builder/index.mjs';
import { changedLines, exportWith, modelOf, textOf } from '../../support/reading';
import { reported } from '../../support/reported';

const sample = (options = {}, rest = {}) =>
  exportWith(
    [b.map('Send', { id: '/execute/request-wrapper/id' }), b.invoke('Send', { request: { id: '' }, ...options })],
    {
      tracking: { id: '/execute/request-wrapper/id' },
      ...rest,
    },
  );
const edited = (pattern, from, to, entries = sample()) => b.edit(entries, pattern, (text) => text.replace(from, to));
const inWsdl = (xml) => edited('Send_REQUEST.wsdl', '</wsdl:definitions>', `${xml}$&`);
const withFile = (name, content, entries = sample()) => entries.set(name, content);
const withSettings = (settings, adapter) => sample({ settings, adapter });

const runtimeModel = (more = '', version = 'SOAP11') =>
  inWsdl(`<c:RuntimeIntegrationModel xmlns:c="urn:c"><c:sourceWSDLMetadata>${more}
    <c:targetWSDLNS>http://xmlns.oracle.com/cloud/adapter/REST/Send_REQUEST</c:targetWSDLNS>
    <c:soapVersion>${version}</c:soapVersion></c:sourceWSDLMetadata></c:RuntimeIntegrationModel>`);
const partnerLink = (name) => inWsdl(`<p:partnerLinkType xmlns:p="urn:p" name="${name}"/>`);
const labelled = (prefix) =>
  edited(
    'Send_REQUEST.wsdl',
    '<xsd:complexType>',
    `$&<xsd:annotation><xsd:appinfo xmlns:ext="urn:ext"><${prefix}:custom>false</${prefix}:custom></xsd:appinfo></xsd:annotation>`,
  );

const CONNECTIVITY = 'http://xmlns.oracle.com/cloud/adapter/connectivityproperties/REST/Send_REQUEST/RESTOUTREQ';
function offering(...properties) {
  const fields = properties.map((name) => `<xsd:element name="${name}" type="xsd:string"/>`).join('');
  const schema = `<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" targetNamespace="${CONNECTIVITY}" elementFormDefault="qualified">
    <xsd:element name="ConnectivityProperties"><xsd:complexType><xsd:sequence>${fields}</xsd:sequence></xsd:complexType></xsd:element></xsd:schema>`;
  return b.edit(sample(), 'Send_REQUEST.wsdl', (text) =>
    text
      .replace('<wsdl:types>', `$&${schema}`)
      .replace(
        /<xsd:element ref="\w+:request-wrapper"[^>]*>/,
        `$&<xsd:element xmlns:c="${CONNECTIVITY}" ref="c:ConnectivityProperties"/>`,
      ),
  );
}
const scheduled = () => b.iar({ code: 'NIGHTLY', steps: [b.schedule(), b.stop()] });
const twoScheduled = () =>
  b.car({
    integrations: ['LOAD', 'UPLOAD'].map((code, index) => ({
      code,
      steps: [b.schedule({ interval: index + 1 }), b.stop()],
    })),
  });

test.each([
  ['the number in a partner link', partnerLink('send_8_inbound_9'), partnerLink('send_120_inbound_121')],
  ['a run-time model of defaults', sample(), runtimeModel()],
  ['a .wadl beside its WSDL', sample(), sample({ files: { 'Send_REQUEST.wadl': '<application/>' } })],
  ['isValid on tracking slots', sample(), edited('project.xml', /<(\w+:)?primary>/g, '<$1isValid>true</$1isValid>$&')],
  [
    "a schedule's name in another language",
    scheduled(),
    edited('schedule/', /Schedule(?=[ _])/g, 'Planification', scheduled()),
  ],
  ['the same among several', twoScheduled(), edited('schedules/', /Schedule(?=[ _])/g, 'スケジュール', twoScheduled())],
  ['a connectivity property that no map sets', offering('Method'), offering('Method', 'Precision')],
  ['connectivity properties as a whole', sample(), offering('Method')],
  ['a label in another namespace', labelled('ext'), labelled('xsd')],
  ['recordings', sample(), withFile('icspackage/recordings/7/7.json', '{}')],
  ["a connection's placeholder", withSettings({ Host: '%%TEST_Host' }), withSettings({ Host: '%%PROD_Host' })],
])('flow.yaml leaves out %s', (_, before, after) => expect(textOf(after)).toBe(textOf(before)));

describe('an edit shows', () => {
  const subscribing = () =>
    b.iar({
      code: 'A',
      steps: [b.subscribe('On', { event: 'SOLD', request: {} }), b.stop()],
      events: { SOLD: { id: 1 } },
    });
  const path = (name) =>
    `//*[namespace-uri()='http://xmlns.oracle.com/cloud/adapter/REST/Send/types' and local-name()='${name}']`;
  const json = (value) => sample({ files: { 'options.json': JSON.stringify({ sort: { createdDate: value } }) } });
  const properties = (value) => sample({ files: { 'options.properties': `status=${value}` } });
  const reading = () =>
    exportWith([
      b.assign('Init', { code: "'A'" }),
      b.map('Send', { id: '$code' }),
      b.invoke('Send', { request: { id: '' } }),
    ]);

  test.each([
    [
      'to the revision that a step takes',
      subscribing(),
      edited('project.xml', 'revision="1"', 'revision="9"', subscribing()),
      'eventRevision: 9',
    ],
    [
      "to an event's revision",
      subscribing(),
      edited('eventtypes', '"revision":"1"', '"revision":"9"', subscribing()),
      'revision: 9',
    ],
    [
      'to a value that only starts like a placeholder',
      withSettings({ Name: '%%a_1.csv' }),
      withSettings({ Name: '%%b_1.csv' }),
      '%%b_1.csv',
    ],
    [
      'to the path of an attachment',
      withSettings({ attachmentXpathInfo: path('A') }),
      withSettings({ attachmentXpathInfo: path('B') }),
      '//A -> //B',
    ],
    [
      'that removes a parameter which the map reads',
      reading(),
      edited(/\.xsl$/, /<xsl:param name="code"[^>]*>/, '', reading()),
      '$code is read, but not declared',
    ],
    [
      'to an address in the run-time model',
      runtimeModel(),
      runtimeModel('<c:endpointURL>https://a.example.com</c:endpointURL>'),
      'a.example.com',
    ],
    ['to the SOAP version there', runtimeModel(), runtimeModel('', 'SOAP12'), 'SOAP12'],
    [
      'to instanceId outside the REST adapter',
      withSettings({ instanceId: 'a' }, 'compute'),
      withSettings({ instanceId: 'b' }, 'compute'),
      'a -> b',
    ],
    [
      'to a WSDL that is fetched',
      withSettings({ endpointWSDLURL: 'https://a/x' }),
      withSettings({ endpointWSDLURL: 'https://b/x' }),
      'https://b/x',
    ],
    ["to a key of someone's that is named like an audit field", json('up'), json('down'), 'up -> down'],
    ["to a key of someone's that is named like a stamp", properties('on'), properties('off'), 'on -> off'],
    [
      "to a file named like the designer's, outside a step",
      withFile('icspackage/a.ser', '1'),
      withFile('icspackage/a.ser', '2'),
      'content',
    ],
    [
      'to a text file of a step',
      sample({ files: { 'a.sql': 'select 1' } }),
      sample({ files: { 'a.sql': 'select 2' } }),
      'select 2',
    ],
  ])('%s', (_, before, after, text) => {
    expect(reported(before, after)).toMatchObject({ behaviour: true, lines: [expect.stringContaining(text)] });
  });

  test('that takes away a connectivity property which a map sets', () => {
    const setting = (entries) =>
      edited(
        /\.xsl$/,
        /<\/\w+:execute>/,
        `<c:ConnectivityProperties xmlns:c="${CONNECTIVITY}"><c:Precision>4</c:Precision></c:ConnectivityProperties>$&`,
        entries,
      );
    expect(changedLines(setting(offering('Method', 'Precision')), setting(offering('Method'))).join()).toMatch(
      /not offered.*Precision/,
    );
  });
});

const withEvent = (event) => sample({}, { events: { SOLD: event } });
const receiving = (id) => b.iar({ code: 'A', steps: [b.trigger('In', { request: { id } }), b.stop()] });

test.each([
  [
    "a connection's keywords",
    sample(),
    edited('appinstances/SHOP', '<instanceCode>', '<keywords>sales</keywords>$&'),
    'sales',
  ],
  ['keywords as an asset', sample(), withFile('icspackage/keywords/lookups.properties', 'status=sales'), 'sales'],
  ["a sample's value", receiving('A1'), receiving('B2'), 'B2'],
  ["an event's sample value", withEvent({ id: 'A1' }), withEvent({ id: 'B2' }), 'B2'],
  [
    'the name that someone gave a schedule',
    scheduled(),
    edited('schedule/', />Schedule [^<]*/, '>After closing', scheduled()),
    'After closing',
  ],
])('%s stays, as cosmetic', (_, before, after, text) => {
  expect(reported(before, after)).toMatchObject({
    behaviour: false,
    alarms: [],
    lines: [expect.stringContaining(text)],
  });
});

test("another field in an event's sample is behaviour", () => {
  expect(reported(withEvent({ id: 'A1' }), withEvent({ id: 'A1', total: 1 })).behaviour).toBe(true);
});

describe('a wallet', () => {
  const design = (wallet) => ({
    code: 'A',
    steps: [b.trigger('In'), b.invoke('Send', { connection: 'DB' }), b.stop()],
    connections: { DB: { attachments: wallet ? { Wallet: wallet.repeat(40) } : {} } },
  });
  const packaged = (wallet) => b.par({ integrations: [design(wallet)] });

  test('that only the package carries is said once, and is no alarm', () => {
    for (const sides of [
      [b.iar(design()), packaged('a')],
      [packaged('a'), b.iar(design())],
    ]) {
      const found = reported(...sides);
      expect(found).toMatchObject({ behaviour: false, alarms: [] });
      expect(found.lines.filter((line) => line.includes('Wallet of connection DB'))).toHaveLength(1);
    }
  });

  test.each([
    ['two packages', packaged(), packaged('a')],
    ['two single exports', b.iar(design()), b.iar(design('a'))],
    ['an export and a package with another one', b.iar(design('b')), packaged('a')],
  ])('is an alarm between %s', (_, before, after) => {
    expect(reported(before, after).alarms).toContain('connection DB changed a credential');
  });
});

test('a fault in documentation is noticed, though documentation is noise', () => {
  const notices = modelOf(inWsdl('<wsdl:documentation>R & D</wsdl:documentation>')).notices();
  expect(notices).toMatchObject([{ kind: 'malformed', text: expect.stringContaining('request.wsdl') }]);
});
