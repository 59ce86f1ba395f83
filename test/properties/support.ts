import fc from 'fast-check';
import { test } from 'vitest';

const SECONDS = Number(process.env.IARLINT_FUZZ_SECONDS ?? 0);
const FIXED_SEED = 20260105;
const BATCH = 200;

/**
 * Declares a property test. It makes `runs` runs from a fixed seed, so that CI is quick and never flaky.
 * IARLINT_FUZZ_SECONDS runs each property for that long, from fresh seeds. IARLINT_SEED repeats a seed that failed.
 */
export function property(title, runs, arbitraries, check) {
  const run = (seed, numRuns) => fc.assert(fc.property(...arbitraries, check), { seed, numRuns });
  test(title, { timeout: (SECONDS + 180) * 1000 }, () => {
    if (process.env.IARLINT_SEED) return run(Number(process.env.IARLINT_SEED), Math.max(runs, BATCH));
    if (!SECONDS) return run(FIXED_SEED, runs);
    let made = 0;
    for (const end = Date.now() + SECONDS * 1000; Date.now() < end; made += Math.max(runs, BATCH)) {
      run(Math.floor(Math.random() * 2 ** 31), Math.max(runs, BATCH));
    }
    console.log(`${title}: ${made} runs`);
  });
}

/** Text made of the given pieces, among arbitrary characters. */
export const textFrom = (pieces, maxLength = 12) =>
  fc.string({
    unit: fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 6 }, fc.string({ unit: 'binary', maxLength: 1 })),
    maxLength,
    size: 'max',
  });

const SPLINTERS = [
  ...'<>&"\'{}[]():,/\\$=%#\n\r\0\xff',
  ...['</', '<!--', ']]>', '&#0;', '\\u', 'null', '__proto__', 'constructor', '\xff\xff\xff\xff', '../', '[]', '{}'],
];
// Scattered, because fast-check favours small numbers.
const place = fc.nat().map((value) => Math.imul(value, 2654435761) >>> 8);

/** A few splices, each of which takes bytes out and puts others in. */
export const damage = fc.array(
  fc.record({
    at: place,
    removed: fc.oneof(fc.nat(2), fc.nat(60), fc.constant('as many'), fc.constant('the rest')),
    added: fc.oneof(
      fc.constantFrom('', ...SPLINTERS),
      fc.uint8Array({ maxLength: 4 }),
      fc.record({ from: place, length: fc.nat(200) }),
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

export function damaged(content, splices) {
  return splices.reduce((bytes, { at, removed, added }) => {
    const within = (offset) => offset % (bytes.length + 1);
    const piece =
      added.from === undefined
        ? Buffer.from(added, 'latin1')
        : bytes.subarray(within(added.from)).subarray(0, added.length);
    const length = { 'as many': piece.length, 'the rest': bytes.length }[removed] ?? removed;
    return Buffer.concat([bytes.subarray(0, within(at)), piece, bytes.subarray(within(at) + length)]);
  }, Buffer.from(content));
}
