import { cac } from 'cac';
import { messageOf, UserError } from '../base/errors';
import type { Command, Options } from './command';

// cac turns `007` into a number, drops a lone `-`, and lets a flag swallow the path after it.
// A mark that no argument can hold keeps such words as they were typed.
const MARK = '\0';

export function parseArguments(name: string, command: Command, words: string[]): [string[], Options] {
  const cli = cac('iarlint');
  const parser = cli.command(`${name} ${command.arguments ?? ''}`);
  for (const [flag, help] of Object.entries(command.options ?? {})) parser.option(flag, help);
  const flags = new Map(Object.keys(command.options ?? {}).map((flag) => [flag.split(' ')[0], flag.includes('<')]));

  const positionals: string[] = [];
  const flagWords: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!;
    if (word === '--') {
      positionals.push(...words.slice(index + 1));
      break;
    }
    if (word === '-' || !word.startsWith('-')) positionals.push(word);
    else if (flags.get(word) && index + 1 < words.length) flagWords.push(word, MARK + words[++index]!);
    else flagWords.push(flags.get(word.split('=')[0]) ? word.replace('=', `=${MARK}`) : word);
  }

  const { options } = cli.parse(['', '', name, ...positionals.map((word) => MARK + word), ...flagWords], {
    run: false,
  });
  try {
    parser.checkUnknownOptions();
    parser.checkOptionValue();
    parser.checkRequiredArgs();
    if (positionals.length > parser.args.length && !parser.args.at(-1)?.variadic) throw new Error('too many arguments');
  } catch (error) {
    throw new UserError(`${messageOf(error)}. Run "iarlint ${name} --help" for usage.`);
  }

  const values: Options = {};
  for (const [key, given] of Object.entries(options) as [string, unknown][]) {
    const value: unknown = Array.isArray(given) ? given.at(-1) : given;
    if (value === true) values[key] = true;
    else if (typeof value === 'string') values[key] = value.replace(MARK, '');
  }
  return [positionals, values];
}
