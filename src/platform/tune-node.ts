// Node 20 is tuned for servers. It grows its young heap to 48 MB and optimises whatever has run for a moment, and a
// command ends before either pays. It also compiles each pattern twice, first for an interpreter.
// Later versions name these settings differently, and are left as they are.
import { loadModule } from './load-module';

const SHORT_RUN = ['--semi-space-growth-factor=1', '--interrupt-budget=3000000', '--no-regexp-tier-up'];
const LONG_RUN = ['--semi-space-growth-factor=2', '--interrupt-budget=1000000'];
const LONG_RUN_BYTES = 12 * 1024 * 1024;
/** Left alone, the heap grows to four times what is in use, which over a whole repository is hundreds of MB. */
const MANY_EXPORTS = [...LONG_RUN, '--heap-growing-percent=75'];
const MANY_EXPORTS_BYTES = 256 * 1024 * 1024;

let isAllowed = false;
let bytesRead = 0;
let settings: string[] | undefined;

/** Only the command calls this. The library leaves its host's process alone. */
export function allowTuning(): void {
  isAllowed = process.versions.node.startsWith('20.');
}

/**
 * Suits Node to the amount that has been unpacked, which grows by `bytes`. It waits for the first export, because
 * Node's own modules load more slowly once a setting has changed.
 */
export function tuneNode(bytes = 0): void {
  bytesRead += bytes;
  const wanted = bytesRead > MANY_EXPORTS_BYTES ? MANY_EXPORTS : bytesRead > LONG_RUN_BYTES ? LONG_RUN : SHORT_RUN;
  if (!isAllowed || wanted === settings) return;
  settings = wanted;
  for (const flag of wanted) loadModule<typeof import('node:v8')>('node:v8').setFlagsFromString(flag);
}
