import { symlinkSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { entryName, iar, writeFolder, zip } from '../../fixtures/builder/index.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { normaliseName } from '../../src/archive/entries';
import { readFolder } from '../../src/archive/folder';
import { findExportFolders } from '../../src/archive/roots';
import { sandbox } from '../support/sandbox';
import { refusalOf, renamed, textOf } from './support';

const checkedOutOnWindows = (entries) =>
  [...entries].map(([name, content]) => [
    name,
    typeof content === 'string' ? content.replaceAll('\n', '\r\n') : content,
  ]);

describe.each([
  ['order-sync-v1.iar', 'icspackage/project/ORDER_SYNC_01.00.0000'],
  ['fulfilment.car', 'project/integrations/SHIPMENTS_API_01.00.0000'],
  ['fulfilment.car', 'project/ai_agents/agents/HELP_DESK_01.00.0000'],
  ['flat.iar', 'icspackage/project/EXCHANGE_RATE'],
  ['shop.par', ''],
])('%s, unpacked with CRLF', (file, deepest) => {
  test(`reads the same at every level from its parent down to ${deepest || 'itself'}`, () => {
    const { path, write } = sandbox();
    const entries = EXPORTS[file]();
    write('README.md', 'Not part of the export');
    writeFolder(path('my export'), checkedOutOnWindows(entries));
    let level = '.';
    for (const part of ['', 'my export', ...deepest.split('/')]) {
      level += `/${part}`;
      expect(textOf(path(level)), level).toBe(textOf(zip(entries)));
    }
  });
});

test('a package whose integrations are unpacked too reads the same', () => {
  const { path } = sandbox({ repository: false });
  const entries = EXPORTS['shop.par']();
  for (const [name, content] of entries) {
    if (name.endsWith('.iar')) writeFolder(path(name.slice(0, -4)), Object.entries(unzipSync(content)));
    else writeFolder(path('.'), [[name, content]]);
  }
  expect(textOf(path('.'))).toBe(textOf(zip(entries)));
});

test('a folder with several exports asks for one of them', () => {
  const { path } = sandbox({ repository: false });
  writeFolder(path('a'), iar());
  writeFolder(path('b'), EXPORTS['shop.par']());
  expect(refusalOf(path('.'))).toMatch(/holds 2 exports\. Name one of them, such as a\/icspackage/);
});

test('a folder without an export is refused', () => {
  const { path, write } = sandbox({ repository: false });
  write('notes.txt', 'x');
  expect(refusalOf(path('.'))).toContain('is not an OIC export');
});

test('links are not followed', ({ skip }) => {
  skip(process.platform === 'win32', 'making a link needs special rights on Windows');
  const { path, write } = sandbox({ repository: false });
  const entries = iar({ lookups: { Codes: [{ code: 'A' }] } });
  write('outside/Other.dvm', entries.get(entryName(entries, '.dvm')).replace('>A<', '>from outside<'));
  writeFolder(path('export'), entries);
  symlinkSync(path('outside/Other.dvm'), path('export/icspackage/dvms/Other.dvm'));
  symlinkSync(path('outside'), path('export/icspackage/dvms/more'));
  symlinkSync('.', path('export/icspackage/loop'));
  const read = readFolder(path('export'));
  expect(read.size).toBe(entries.size + 3);
  expect(Buffer.concat([...read.values()]).toString()).not.toContain('from outside');
  expect(textOf(path('export'))).toContain('Other.dvm');
});

test('a reference in project.xml never reaches the disk', () => {
  const { path, write } = sandbox({ repository: false });
  const entries = EXPORTS['order-sync-v1.iar']();
  const [project, map] = [entryName(entries, 'project.xml'), entryName(entries, /\.xsl$/)];
  write('outside.xsl', entries.get(map).replace('FG01', 'from outside'));
  entries.set(
    project,
    entries.get(project).replace(`../${map.slice(map.indexOf('resources/'))}`, '../../../../../outside.xsl'),
  );
  writeFolder(path('export'), entries);
  expect(textOf(path('export'))).not.toContain('from outside');
});

test.each([
  ['../../up.txt', 'up.txt'],
  ['/top.txt', 'top.txt'],
  ['a\\..\\..\\b', 'b'],
  ['a/./b//c', 'a/b/c'],
])('the entry name %s stays inside, as %s', (name, inside) => {
  expect(normaliseName(name)).toBe(inside);
});

test('unpacked exports are found in a listing', () => {
  const listed = (folder, file) => [...renamed(EXPORTS[file](), (name) => `${folder}/${name}`).keys()];
  const files = [
    ...listed('a', 'order-sync-v1.iar'),
    ...listed('b/c', 'fulfilment.car'),
    ...listed('d', 'flat.iar'),
    ...['d/README.md', 'java/project/project.xml', 'tool/project.yaml'],
  ];
  expect(findExportFolders(files)).toEqual(['a', 'b/c', 'd/icspackage']);
});
