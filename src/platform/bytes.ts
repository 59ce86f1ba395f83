import { inflateRawSync } from 'node:zlib';

export { isAscii, isUtf8 } from 'node:buffer';
export { crc32 } from 'node:zlib';

/** Inflates what should be `size` bytes. Where there are more, it gives up early, with a RangeError or a longer result. */
export function inflate(packed: Buffer, size: number): Buffer {
  // One chunk holds the whole file, and the first byte too many ends the work.
  return inflateRawSync(packed, { maxOutputLength: Math.max(size, 1), chunkSize: Math.max(size + 1, 64) });
}
