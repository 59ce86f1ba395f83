import { printableLine } from '../base/text';
import { print } from './io';

/** For messages that quote file names or config, which may hold anything. */
export function printLine(line: string): void {
  print(`${printableLine(line)}\n`);
}
