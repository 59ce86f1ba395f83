import type { Command } from './command';

export const COMMAND_NAMES = [
  'install',
  'uninstall',
  'doctor',
  'flow',
  'diff',
  'lint',
  'rules',
  'sync',
  'textconv',
  'git-diff',
  'hook',
];

/** Commands load on demand, so that each pays only for the libraries that it uses. */
export async function loadCommand(name: string): Promise<Command> {
  return ((await import(`./commands/${name}.ts`)) as { command: Command }).command;
}
