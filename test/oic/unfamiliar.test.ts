import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as b from '../../fixtures/builder/index.mjs';
import { changedLines, exportWith, firstStep, modelOf, textOf } from '../support/reading';

const build = (seed) =>
  exportWith(
    [
      b.assign('Init', { n: '1' }),
      b.stitch('Keep', [{ assign: '$g', from: '$n' }]),
      b.map('Send', { id: '$n' }),
      b.invoke('Send', { request: { id: 1 } }),
    ],
    { seed, variables: ['g'], lookups: { L: [{ k: 'v' }] }, globalHandler: [b.log('Failed', "'x'")] },
  );
const beside = (entries, pattern, name) => posix.join(posix.dirname(b.entryName(entries, pattern)), name);
const after = (tag, text) => (xml) =>
  xml.replace(new RegExp(`<(?:\\w+:)?${tag}(?: [^>]*[^/])?>`), (start) => start + text);
const attributeOn = (tag) => (xml) => xml.replace(new RegExp(`<(?:\\w+:)?${tag}(?=[ >/])`), '$& future="Novel"');

describe('nothing unfamiliar is dropped', () => {
  const inProject = ['icsproject', 'icsflow', 'application', 'adapter', 'inbound', 'processor'];
  test.each([
    ...inProject.map((tag) => [`an element in ${tag}`, 'project.xml', after(tag, '<future>Novel</future>')]),
    ...[...inProject, 'orchestration', 'globalTry', 'invoke', 'label', 'assignment', 'stop'].map((tag) => [
      `an attribute on ${tag}`,
      'project.xml',
      attributeOn(tag),
    ]),
    ['an empty element', 'project.xml', after('processor', '<Novel/>')],
    ['an element in adapter settings', 'Send_REQUEST.jca', after('adapter-config', '<future>Novel</future>')],
    ['an attribute in adapter settings', 'Send_REQUEST.jca', attributeOn('interaction-spec')],
    ['a line of an expression file', 'expr.properties', (text) => `${text}\nFuture : Novel`],
    ['a stitch operation', 'stitch.json', (text) => text.replace('"Assign"', '"Novel"')],
    ['an attribute of the integration', 'ics_project_attributes', (text) => `${text}\nfuture=Novel`],
    ['an element of a connection', 'appinstances/SHOP', after('ApplicationInstance', '<future>Novel</future>')],
    ['an attribute of a lookup column', '.dvm', attributeOn('column')],
  ])('%s', (_, file, change) => {
    const entries = build();
    b.edit(entries, file, change);
    expect(textOf(entries)).toContain('Novel');
  });

  test('a step, with its settings and the steps inside it', () => {
    const step = b.unknown('teleport', 'Beam', {
      attributes: { mode: 'fast' },
      properties: { to: 'Mars' },
      steps: [b.stop()],
    });
    expect(firstStep(modelOf(exportWith([step])), 'unknown')).toEqual({
      unknown: 'teleport',
      name: 'Beam',
      settings: { to: 'Mars' },
      other: { '@mode': 'fast' },
      steps: [{ stop: null }],
    });
  });

  test.each([
    ['beside a map', (entries) => beside(entries, /\.xsl$/, 'future.bin')],
    ['in the integration', (entries) => beside(entries, 'project.xml', 'future.bin')],
    ['in the archive', () => 'icspackage/future/future.bin'],
  ])('a file %s', (_, place) => {
    const withFile = (content, seed) => {
      const entries = build(seed);
      return entries.set(place(entries), content);
    };
    expect(changedLines(withFile('one\n'), withFile('two\n'))).toEqual([
      expect.stringContaining('future.bin'),
      expect.stringContaining('future.bin'),
    ]);
    expect(textOf(withFile('\ufeffone\r\n', 7))).toBe(textOf(withFile('one\n')));
  });
});

describe('notices', () => {
  const noticesOf = (entries) =>
    modelOf(entries)
      .notices()
      .map(({ kind, text, step }) => [kind, text, step && Object.values(step)[0]]);

  test('a sound export has none', () => expect(noticesOf(build())).toEqual([]));

  test('a file that cannot be parsed is named under its step, and the rest renders', () => {
    const entries = build();
    entries.set(b.entryName(entries, /\.xsl$/), '<a password="hunter2"');
    const model = modelOf(entries);
    expect(firstStep(model, 'map').files).toEqual({ 'req.xsl': expect.stringMatching(/^\w{8}, unreadable$/) });
    expect(firstStep(model, 'invoke').invoke).toBe('Send');
    expect(noticesOf(entries)).toEqual([['malformed', 'req.xsl is not well-formed XML (line 1, column 22)', 'Send']]);
  });

  test('a missing file, but not one that OIC itself omits', () => {
    const entries = build();
    for (const pattern of [/\.xsl$/, 'ICSFault.xsd']) entries.delete(b.entryName(entries, pattern));
    expect(noticesOf(entries)).toEqual([['missing', 'req.xsl is declared, but is not in the export', 'Send']]);
  });

  test("the designer's error count", () => {
    const entries = exportWith([b.map('Send', { id: '1' }, { errors: 1 }), b.invoke('Send', { request: { id: 1 } })]);
    expect(noticesOf(entries)).toEqual([['designer-error', 'The designer counts errors in this step', 'Send']]);
  });

  test('signs of a hand-made zip, which leave the text alone', () => {
    const wrapped = new Map([...build()].map(([name, content]) => [`folder/${name}`, content])).set('.DS_Store', 'x');
    expect(noticesOf(wrapped)).toEqual([
      ['repacked', expect.stringContaining('.DS_Store and a wrapper folder'), undefined],
    ]);
    expect(textOf(wrapped)).toBe(textOf(build()));
  });
});

describe('signs of a hand-made zip', () => {
  const withFolder = (entries) => entries.set('icspackage/', '');
  const textsOf = (entries) =>
    modelOf(entries)
      .notices()
      .map(({ text }) => text);

  test('entries for folders are one, also inside a package', () => {
    const sign = ['The archive holds entries for folders, so it was zipped again by hand'];
    expect(textsOf(withFolder(exportWith([])))).toEqual(sign);
    expect(textsOf(b.par({ integrations: [] }).set('a.iar', b.zip(withFolder(exportWith([])))))).toEqual(sign);
  });

  test('they are not named beside another sign, nor in a download that wraps the export', () => {
    expect(textsOf(withFolder(exportWith([])).set('.DS_Store', 'x'))).toEqual([expect.not.stringContaining('folders')]);
    expect(textsOf({ 'out/': '', 'out/a.iar': b.zip(exportWith([])) })).toEqual([]);
  });
});

test('a damaged library is a notice, whatever it is called', () => {
  const entries = exportWith([], { libraries: { ratelimit: 'function f() {}' } });
  const jar = b.entryName(entries, '.jar');
  entries.get(jar)[45] ^= 0xff;
  expect(modelOf(entries).notices()).toMatchObject([{ kind: 'malformed', text: 'ratelimit.jar is a damaged zip' }]);
});
