import { buf } from 'crc-32';
import { Inflate, inflateSync } from 'fflate';
import type * as OnNode from './bytes';

/** This much unpacks to 16 MB at most. */
const PIECE = 16 * 1024;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const plain = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);

export function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! > 0x7f) return false;
  return true;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictUtf8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export const crc32 = (bytes: Uint8Array): number => buf(bytes) >>> 0;

export const inflate: typeof OnNode.inflate = (packed, size) => {
  const out = new Uint8Array(size + 1);
  let length = 0;
  // fflate runs on to the end of what it is given, even when there is no room left, so it gets a piece at a time.
  if (packed.length <= PIECE) length = inflateSync(plain(packed), { out }).length;
  else {
    const stream = new Inflate((piece) => {
      out.set(piece, length);
      length += piece.length;
    });
    for (let at = 0; at < packed.length; at += PIECE) {
      stream.push(plain(packed).subarray(at, at + PIECE), at + PIECE >= packed.length);
    }
  }
  return Buffer.from(out.buffer, 0, length);
};
