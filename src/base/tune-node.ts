import { loadModule } from './load-module';

const LONG_RUN_BYTES = 12 * 1024 * 1024;
let bytesUntilLongRun = Infinity;

function setFlag(flag: string): void {
  loadModule<typeof import('node:v8')>('node:v8').setFlagsFromString(flag);
}

/**
 * Node 20 is tuned for servers. It grows its young heap to 48 MB and optimises whatever has run for a moment, and a
 * command ends before either pays. Later versions name these settings differently, and are left as they are.
 * Only the command calls this, never the library.
 */
export function tuneNodeForShortRun(): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlag('--semi-space-growth-factor=1');
  setFlag('--interrupt-budget=3000000');
  bytesUntilLongRun = LONG_RUN_BYTES;
}

/** Relaxes the tuning once the input shows that the run will be long. */
export function noteInputSize(bytes: number): void {
  if ((bytesUntilLongRun -= bytes) > 0) return;
  setFlag('--semi-space-growth-factor=2');
  setFlag('--interrupt-budget=1000000');
  bytesUntilLongRun = Infinity;
}
