import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { assign, edit, iar, trigger, zip } from '../../fixtures/builder/index.mjs';
import { rawZip } from '../../fixtures/builder/raw-zip.mjs';
import { iarlint, inMegabytes, inMilliseconds, medianTimes, peakMemory } from './measure.mjs';

const MEGABYTE = 1 << 20;
const [MOST_MILLISECONDS, MOST_MEGABYTES] = [2000, 300];

const zeros = (megabytes, overrides) => rawZip([['zeros', Buffer.alloc(megabytes * MEGABYTE), overrides]]);
const withLookup = (content) => rawZip(edit(iar({ lookups: { Codes: [{ code: 'A' }] } }), '.dvm', () => content));
const nested = (depth) => (depth === 0 ? zip(iar()) : zip({ 'inner.zip': nested(depth - 1) }));
function files(count) {
  const packed = deflateRawSync('x');
  return rawZip(Array.from({ length: count }, (_, index) => [`file${index}`, 'x', { packed }]));
}

/** Each case is the words that must be in the message, and the file: its bytes, or its size. */
const CASES = {
  'a file of 1 GB': ['limit of 200 MB', () => 1024 * MEGABYTE],
  'an entry of 500 MB': ['limit of 200 MB', () => zeros(500)],
  'an entry of 500 MB that claims 99 MB': ['declared size', () => zeros(500, { size: 99 * MEGABYTE })],
  '30 nested archives of 19 MB': ['limit of 200 MB', () => packageOf(30, zeros(19))],
  '200,000 files': ['limit of 100000 files', () => files(200_000)],
  '20 nested archives of 9,900 files': ['limit of 100000 files', () => packageOf(20, files(9900))],
  'archives nested 50 deep': ['limit of 5', () => nested(50)],
  'XML nested 1,000,000 deep': ['limit of 256', () => withLookup('<a>'.repeat(1e6))],
  'XML of 20,000,000 elements': ['elements', () => withLookup(`<dvm>${'<a/>'.repeat(2e7)}</dvm>`)],
  'XML of 99 MB, nested too deep': ['limit of 256', () => withLookup(`<a>${' '.repeat(1021)}`.repeat(99 * 1024))],
  'JSON nested 10,000,000 deep': [
    'limit of 256',
    () => rawZip(iar().set('icspackage/eventtypes/DEEP_1.json', '['.repeat(1e7) + ']'.repeat(1e7))),
  ],
  'an expression nested 1,000,000 deep': [
    'limit of 200 levels',
    () => rawZip(iar({ steps: [trigger('Receive'), assign('Init', { deep: '('.repeat(1e6) })] })),
  ],
};

function packageOf(count, archive) {
  return rawZip(Array.from({ length: count }, (_, index) => [`${index}.iar`, archive]));
}

/** What it costs to refuse an input that is past a limit. */
export const limits = {
  runs: 3,
  columns: ['Input', 'Refused in', 'Peak memory'],
  *rows({ folder, runs, wanted }) {
    for (const title of Object.keys(CASES).filter(wanted)) {
      const [expected, make] = CASES[title];
      const [file, content] = [join(folder, 'input.iar'), make()];
      writeFileSync(file, Buffer.isBuffer(content) ? content : '');
      if (!Buffer.isBuffer(content)) truncateSync(file, content);
      const command = { ...iarlint('flow', file), exits: [2], expected };
      const memory = peakMemory(command, folder);
      const [time] = medianTimes([command], runs, folder);
      yield {
        cells: [title, inMilliseconds(time), inMegabytes(memory)],
        passes: memory < MOST_MEGABYTES,
        isInTime: time < MOST_MILLISECONDS,
      };
    }
  },
};
