import { readdirSync, readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { iar, writeFolder, zip } from '../../fixtures/builder/index.mjs';
import { numbers, rawZip } from '../../fixtures/builder/raw-zip.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { hasProgram, sandbox } from '../support/sandbox';
import { renamed, textOf } from './support';

const APPLE_DOUBLE = Buffer.from('00051607000200004d6163204f532058', 'hex');
const under = (folder, entries) => renamed(entries, (name) => `${folder}/${name}`);
const folders = (entries) => new Set([...entries.keys()].map((name) => name.slice(0, name.lastIndexOf('/') + 1)));
const inEveryFolder = (entries, name, content) => [...folders(entries)].map((folder) => [folder + name, content]);

const asFinder = (entries) =>
  rawZip(
    [
      ...inEveryFolder(entries, '', '').filter(([name]) => name),
      ...entries,
      ...inEveryFolder(entries, '.DS_Store', '\0\0\0\x01Bud1'),
      ...[...entries.keys()].map((name) => [`__MACOSX/${name.replace(/[^/]+$/, '._$&')}`, APPLE_DOUBLE]),
    ],
    { descriptors: true },
  );

const FORMS = {
  'a wrapper folder': (entries) => zip(under('My export (1)', entries)),
  'two wrapper folders, one called project': (entries) => zip(under('project/export', entries)),
  'backslashes, as PowerShell writes': (entries) => zip(renamed(entries, (name) => name.replaceAll('/', '\\'))),
  'names that start with ./': (entries) => zip(under('.', entries)),
  'names that start with /': (entries) => zip(under('', entries)),
  Finder: asFinder,
  'Finder, with a wrapper folder': (entries) => asFinder(under('export', entries)),
  Explorer: (entries) =>
    rawZip([
      ...entries,
      ...inEveryFolder(entries, 'Thumbs.db', '\xd0\xcf'),
      ...inEveryFolder(entries, 'desktop.ini', '[.S]'),
    ]),
  'stored entries': (entries) => zip(entries, { level: 0 }),
  'every entry twice': (entries) => rawZip([...entries, ...entries]),
  'a comment': (entries) => rawZip(entries, { comment: 'Built by the nightly job' }),
  'a comment that looks like the end': (entries) => rawZip(entries, { comment: `PK\x05\x06${'x'.repeat(40)}` }),
  'a line break after the end': (entries) => Buffer.concat([zip(entries), Buffer.from('\r\n')]),
  'a zip around it': (entries) => zip({ 'export.iar': zip(entries) }),
  'a zip around it, by Finder': (entries) => asFinder(new Map([['out/EXPORT.IAR', zip(entries)]])),
  'a build artifact': (entries) =>
    zip({ 'build.log': 'ok', 'tool.jar': zip({ 'a.class': '' }), 'artifact.zip': zip({ download: zip(entries) }) }),
};

// Each is run in the unpacked folder, and given the names at its top.
const PROGRAMS = [
  ['zip', '-qr ../out.zip'],
  ['zip', '-qr -0 ../out.zip'],
  ['zip', '-qr -fz ../out.zip'],
  ['zip', '-qr -fd ../out.zip'],
  ['7z', 'a -tzip -mx=9 ../out.zip'],
  ['jar', 'cfM ../out.zip'],
  ['jar', 'cf ../out.zip'],
];

describe.each(['order-sync-v1.iar', 'fulfilment.car', 'shop.par', 'flat.iar'])('%s reads the same', (file) => {
  const entries = EXPORTS[file]();
  const clean = () => textOf(zip(entries));

  test.each(Object.keys(FORMS))('with %s', (form) => {
    expect(textOf(FORMS[form](entries))).toBe(clean());
  });

  test.for(PROGRAMS)('after %s %s', ([program, words], { skip }) => {
    skip(!hasProgram(program), `${program} is not installed`);
    const { root, run, path } = sandbox({ repository: false });
    writeFolder(root, entries);
    expect(run(program, [...words.split(' '), ...readdirSync(root)]).status).toBe(0);
    expect(textOf(readFileSync(path('../out.zip')))).toBe(clean());
  });
});

describe('a name with accents', () => {
  const entries = iar({ lookups: { Régions: [{ code: 'É' }] }, files: { 'resources/données.txt': 'x' } });
  const inCodePage = (name, byte) => Buffer.from(name.replaceAll('é', byte), 'latin1');
  const withUnicodeField = ([name, content]) => {
    const [local, unicode] = [inCodePage(name, '\xe9'), Buffer.from(name)];
    const extra = Buffer.concat([numbers([2, 0x7075], [2, 5 + unicode.length], [1, 1], [4, crc32(local)]), unicode]);
    return [local, content, { extra }];
  };

  test.each([
    ['in CP437', rawZip(renamed(entries, (name) => inCodePage(name, '\x82')))],
    ['in UTF-8 without the flag', rawZip(entries)],
    ['in a Unicode extra field', rawZip([...entries].map(withUnicodeField))],
    ['decomposed, as macOS stores it', zip(renamed(entries, (name) => name.normalize('NFD')))],
  ])('reads the same %s', (_, bytes) => {
    expect(textOf(bytes)).toContain('données.txt');
    expect(textOf(bytes)).toBe(textOf(zip(entries)));
  });
});
