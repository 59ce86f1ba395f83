import { chmodSync, readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { car, writeFolder, zip } from '../../fixtures/builder/index.mjs';
import { hasProgram, sandbox } from '../support/sandbox';
import { DAMAGED, entries, good, PROJECT_XML, withProjectXml } from './damaged';
import { refusalOf, textOf } from './support';

test.each(DAMAGED)('%s is refused with its cause', (_, content, cause) => {
  expect(refusalOf(Buffer.from(content))).toMatch(cause);
});

test.for([
  ['zip', '-qr -P password ../out.zip .'],
  ['7z', 'a -tzip -mem=AES256 -ppassword ../out.zip .'],
])('a zip that %s encrypted is refused', ([program, words], { skip }) => {
  skip(!hasProgram(program), `${program} is not installed`);
  const { root, run, path } = sandbox({ repository: false });
  writeFolder(root, entries);
  run(program, words.split(' '));
  expect(refusalOf(readFileSync(path('../out.zip')))).toContain('is an encrypted zip');
});

test('a project without integrations is valid', () => {
  expect(textOf(zip(car({ code: 'NOTHING_YET' })))).toContain('NOTHING_YET');
  expect(textOf(zip(car({ lookups: { Codes: [{ code: 'A1' }] } })))).toContain('A1');
  expect(textOf(zip({ 'project/project.yaml': 'code: BARE\n' }))).toContain('BARE');
});

describe('paths', () => {
  test('a missing one is named', () => {
    const missing = sandbox({ repository: false }).path('missing.iar');
    expect(refusalOf(missing)).toBe(`${missing}: no such file or folder. Check the path.`);
  });

  test('an unreadable one is named', ({ skip }) => {
    skip(!process.getuid?.(), 'file modes do not stop root, or Windows');
    const { path, write } = sandbox({ repository: false });
    write('locked.iar', good);
    chmodSync(path('locked.iar'), 0);
    expect(refusalOf(path('locked.iar'))).toMatch(/locked\.iar: permission denied/);
  });
});

test('damage is found in a file whose sound copy, with the same CRC and sizes, was read before', () => {
  const packed = deflateRawSync(entries.get(PROJECT_XML));
  expect(textOf(withProjectXml({ packed }))).toBe(textOf(good));
  const damaged = Buffer.alloc(packed.length, 0xff);
  expect(refusalOf(withProjectXml({ packed: damaged }))).toMatch(/project\.xml cannot be unpacked/);
});
