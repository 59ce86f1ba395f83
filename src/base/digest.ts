import { hash } from 'node:crypto';

/** A short stand-in for content: it changes whenever the content does. */
export function digest(content: string | Uint8Array, length = 8): string {
  return hash('sha256', content).slice(0, length);
}
