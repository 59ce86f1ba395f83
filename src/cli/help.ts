import type { Command } from './command';
import { COMMANDS } from './registry';

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options ?? {});
  const sections = [
    command.summary,
    `Usage: ${['iarlint', name, command.arguments, options.length > 0 && '[options]'].filter(Boolean).join(' ')}`,
    options.length > 0 && `Options:\n${table(options)}`,
    `Examples:\n${command.examples.map((example) => `  iarlint ${example}`).join('\n')}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export async function overview(): Promise<string> {
  const rows = await Promise.all(
    [...COMMANDS].map(async ([name, load]): Promise<[string, string]> => [name, (await load()).command.summary]),
  );
  return `Readable git diffs and lint for Oracle Integration exports (.iar, .par, .car).

Usage: iarlint <command> [options]

Commands:
${table(rows)}

Examples:
${table([
  ['iarlint install', 'make "git diff" read the exports in this repository'],
  ['iarlint lint', 'check every export'],
  ['iarlint diff HEAD~1..HEAD', 'what the last commit changed, step by step'],
  ['iarlint <command> --help', 'the options of one command'],
])}

Exit codes: 0 clean; 1 errors found, stale sidecars, or differences under --exit-code; 2 bad usage, config or input.
`;
}
