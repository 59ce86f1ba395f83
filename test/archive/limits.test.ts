import { deflateRawSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { assign, edit, iar, scope, trigger, writeFolder, zip } from '../../fixtures/builder/index.mjs';
import { numbers, rawZip } from '../../fixtures/builder/raw-zip.mjs';
import { sandbox } from '../support/sandbox';
import { refusalOf, textOf } from './support';

const MEGABYTE = 1 << 20;
const padded = (bytes) => iar({ files: { 'resources/padding.bin': Buffer.alloc(bytes) } });
const withLookup = (content) => zip(edit(iar({ lookups: { Codes: [{ code: 'A' }] } }), '.dvm', () => content));
const wrapped = (times) => (times === 0 ? zip(iar()) : zip({ 'inner.zip': wrapped(times - 1) }));

afterEach(() => vi.unstubAllEnvs());

test('the size limit is 200 MB', () => {
  expect(refusalOf(rawZip([['a', '', { size: 200 * MEGABYTE + 1 }]]))).toMatch(/limit of 200 MB.*IARLINT_MAX_MB/);
});

test('IARLINT_MAX_MB moves the size limit, for a zip, a file and a folder', () => {
  const { path, write } = sandbox({ repository: false });
  const entries = padded(2 * MEGABYTE);
  write('stored.iar', zip(entries, { level: 0 }));
  writeFolder(path('unpacked'), entries);
  for (const source of [zip(entries), path('stored.iar'), path('unpacked')]) {
    vi.stubEnv('IARLINT_MAX_MB', '1');
    expect(refusalOf(source)).toContain('limit of 1 MB');
    vi.stubEnv('IARLINT_MAX_MB', '5');
    expect(textOf(source)).toContain('padding.bin');
  }
});

test('IARLINT_MAX_MB must be a number', () => {
  vi.stubEnv('IARLINT_MAX_MB', 'lots');
  expect(() => textOf(zip(iar()))).toThrow('IARLINT_MAX_MB must be a number of megabytes');
});

test('nested archives share one size limit', () => {
  vi.stubEnv('IARLINT_MAX_MB', '1');
  const part = zip(padded(0.4 * MEGABYTE));
  expect(refusalOf(zip({ 'a.iar': part, 'b.iar': part, 'c.iar': part }))).toContain('limit of 1 MB');
  const library = zip({ 'a.js': Buffer.alloc(2 * MEGABYTE) });
  const entries = iar({ libraries: { Big: '' } }).set('icspackage/apilibrary/Big/Big.jar', library);
  expect(refusalOf(zip(entries))).toContain('limit of 1 MB');
});

test('a header that understates a size does not get round the limit', () => {
  const packed = deflateRawSync(Buffer.alloc(20 * MEGABYTE));
  expect(refusalOf(rawZip([['a', '', { packed, size: 10 }]]))).toContain('larger than its declared size');
});

test('entries that share their bytes are refused', () => {
  const bytes = zip({ a: Buffer.alloc(1000) }, { level: 0 });
  const [start, end] = [bytes.indexOf('PK\x01\x02'), bytes.indexOf('PK\x05\x06')];
  const listed = bytes.subarray(start, end);
  const record = numbers([4, 0x06054b50], [4, 0], [2, 2], [2, 2], [4, 2 * listed.length], [4, start], [2, 0]);
  expect(refusalOf(Buffer.concat([bytes.subarray(0, end), listed, record]))).toContain('is a damaged zip');
});

test('files are counted, even where the count in the zip has overflowed', () => {
  const empty = { method: 0, packed: Buffer.alloc(0) };
  const entries = Array.from({ length: 100_001 }, (_, index) => [`${index}`, '', empty]);
  expect(refusalOf(rawZip(entries))).toContain('limit of 100000 files');
});

test('names have a length limit', () => {
  expect(refusalOf(zip({ [`${'a/'.repeat(600)}b`]: '' }))).toContain('limit of 1024 bytes');
});

test('archives nest five deep', () => {
  expect(textOf(wrapped(4))).toBe(textOf(wrapped(0)));
  expect(refusalOf(wrapped(5))).toContain('limit of 5');
});

test.each([257, 100_000])('XML that is %i levels deep is refused', (depth) => {
  expect(refusalOf(withLookup('<a>'.repeat(depth) + '</a>'.repeat(depth)))).toContain(
    'XML nested deeper than the limit of 256',
  );
});

test('scopes may nest almost as deep as XML may', () => {
  const nested = (depth) =>
    depth === 0 ? assign('Innermost', { a: '1' }) : scope(`Scope${depth}`, [nested(depth - 1)]);
  expect(textOf(zip(iar({ steps: [trigger('Receive'), nested(250)] })))).toContain('Innermost');
});

test('the elements of one XML file are counted', () => {
  vi.stubEnv('IARLINT_MAX_MB', '1');
  expect(refusalOf(withLookup(`<dvm>${'<a/>'.repeat(10_000)}</dvm>`))).toMatch(
    /limit of 10000 XML elements.*IARLINT_MAX_MB/,
  );
});

test('the values of one JSON file are counted', () => {
  vi.stubEnv('IARLINT_MAX_MB', '1');
  const holding = (value) => zip(iar().set('icspackage/eventtypes/WIDE_1.json', JSON.stringify({ name: value })));
  expect(refusalOf(holding(Array(10_001).fill(0)))).toContain('limit of 10000 JSON values');
  expect(textOf(holding('"[,'.repeat(10_001)))).toContain('WIDE');
});

test('one file may take half of the size limit', () => {
  vi.stubEnv('IARLINT_MAX_MB', '2');
  expect(refusalOf(zip(padded(MEGABYTE + 1)))).toMatch(/limit of 1 MB for one file.*IARLINT_MAX_MB/);
});

test('deep JSON is refused', () => {
  const entries = iar().set('icspackage/eventtypes/DEEP_1.json', '['.repeat(100_000) + ']'.repeat(100_000));
  expect(refusalOf(zip(entries))).toContain('JSON nested deeper than the limit of 256');
});

test('a deep expression is refused', () => {
  const nested = (depth) =>
    zip(iar({ steps: [trigger('Receive'), assign('Init', { a: `${'('.repeat(depth)}1${')'.repeat(depth)}` })] }));
  expect(textOf(nested(200))).toContain('Init');
  expect(refusalOf(nested(201))).toContain('limit of 200 levels');
});
