import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The path of a Windows node.exe. On other systems it runs through `wine`, which reads WINEPREFIX. */
export const WINDOWS_NODE = process.env.IARLINT_WINDOWS_NODE;

const isNative = process.platform === 'win32';

/** Wine shows the whole disk as drive Z. */
export const windowsPath = (path) => (isNative ? path : `Z:${path.replaceAll('/', '\\')}`);

/** Under Wine a program cannot use a Unix pipe or file as its output, so a Windows Node starts it and takes that. */
const LAUNCHER = `const fs = require('node:fs');
const { program, words } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
const options = { encoding: 'utf8', maxBuffer: 1 << 28 };
const { status, stdout, stderr } = require('node:child_process').spawnSync(program, words, options);
fs.writeFileSync(process.argv[2], JSON.stringify({ status, stdout, stderr }));`;

/** Runs a Windows program in a sandbox. */
export function runOnWindows(box, words, program = WINDOWS_NODE) {
  const [launcher, exchange] = ['launcher.cjs', 'exchange.json'].map((name) => join(box.home, name));
  writeFileSync(launcher, LAUNCHER);
  writeFileSync(exchange, JSON.stringify({ program: windowsPath(resolve(program)), words }));
  const [first, ...rest] = [...(isNative ? [] : ['wine']), WINDOWS_NODE, ...[launcher, exchange].map(windowsPath)];
  execFileSync(first, rest, {
    cwd: box.root,
    env: { ...process.env, WINEDEBUG: '-all', NO_COLOR: '1' },
    stdio: 'ignore',
  });
  return JSON.parse(readFileSync(exchange, 'utf8'));
}
