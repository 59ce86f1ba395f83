import { convertForGit } from '../../workspace/textconv';
import type { Command } from '../command';
import { print } from '../io';

export const command: Command = {
  arguments: '-- <file>',
  summary: 'For git: print a file as flow.yaml, or why it cannot be read. Always exits 0',
  examples: ['textconv -- ORDER_SYNC_01.00.0003.iar'],
  rawArguments: true,
  async run([path = '']): Promise<0> {
    print(await convertForGit(path));
    return 0;
  },
};
