import { sha256 } from '../platform/hash';

/** A short stand-in for content: it changes whenever the content does. */
export function digest(content: string | Uint8Array, length = 8): string {
  return sha256(content).slice(0, length);
}
