import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const env = { ...process.env };
// Loading extra certificates would slow each start of Node, and so blur every difference.
delete env.NODE_EXTRA_CA_CERTS;

// On Linux maxRSS starts from the parent's peak, so the kernel's own mark is the better figure there.
const MEMORY_PROBE = `
const fs = require('node:fs');
process.on('exit', () => {
  const mark = process.platform === 'linux' && /VmHWM:\\s+(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
  fs.writeSync(3, mark ? mark[1] : String(process.resourceUsage().maxRSS));
});`;

/** A run of iarlint. Exit code 1 is a result; 2 would mean that the work was not done. */
export const iarlint = (...words) => ({ program: process.execPath, words: [CLI, ...words], exits: [0, 1] });

/** Times one run. `before` is not timed, and the output must hold what is `expected`. */
export function run({ program, words, exits, expected, before }, folder) {
  before?.();
  const start = performance.now();
  const result = spawnSync(program, words, {
    cwd: folder,
    env,
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const milliseconds = performance.now() - start;
  if (result.error) throw result.error;
  if (
    !exits.includes(result.status) ||
    (expected && !result.stdout.includes(expected) && !result.stderr.includes(expected))
  ) {
    throw new Error(`${words.slice(0, 6).join(' ')} did not do its work (exit ${result.status}): ${result.stderr}`);
  }
  return { milliseconds, reported: result.output[3] };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median wall time of each command. They take turns, so that a busy moment slows them all alike. */
export function medianTimes(commands, runs, folder) {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => run(command, folder).milliseconds));
  return commands.map((_, index) => median(rounds.map((round) => round[index])));
}

/** Peak memory in MB, from a run of its own. Coming first, that run also warms the caches. */
export function peakMemory(command, folder) {
  const probe = join(folder, 'memory-probe.cjs');
  writeFileSync(probe, MEMORY_PROBE);
  return Number(run({ ...command, words: ['--require', probe, ...command.words] }, folder).reported) / 1024;
}

export const inMilliseconds = (value) => `${Math.round(value)} ms`;
export const inMegabytes = (value) => `${Math.round(value)} MB`;
export const times = (value) => `${value.toFixed(1)}×`;
