import { createHash } from 'node:crypto';

/** A short stand-in for content: it changes whenever the content does. */
export function digest(content: string | Uint8Array, length = 8): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}
