import type { Colors } from 'picocolors/types';
import { loadModule } from '../platform/load-module';

const PLAIN = new Proxy({}, { get: () => String }) as Colors;

/** Loading the library sets up the output stream, which is slow, so plain text does without it. */
export function paintFor(colour: boolean): Colors {
  return colour ? loadModule<typeof import('picocolors')>('picocolors').createColors(true) : PLAIN;
}
