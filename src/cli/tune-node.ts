import { loadModule } from '../base/load-module';

/**
 * Node 20 is tuned for servers. It grows its young heap to 48 MB and optimises whatever has run for a moment, and a
 * command ends before either pays. Later versions name these settings differently, and are left as they are.
 */
export function tuneNodeForOneRun(): void {
  if (!process.versions.node.startsWith('20.')) return;
  const { setFlagsFromString } = loadModule<typeof import('node:v8')>('node:v8');
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--interrupt-budget=3000000');
}
