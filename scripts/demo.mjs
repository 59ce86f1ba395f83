// Commits two versions of a made-up export to a scratch repository, and shows what git and iarlint say about them.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import colours from 'picocolors';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'iarlint-demo-'));
const repository = join(scratch, 'integrations');
const settings = join(scratch, 'gitconfig');
writeFileSync(settings, '[user]\nname = Demo\nemail = demo@example.com\n[core]\npager =\n');
// The user's own git settings are neither read nor changed.
const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'));
const env = { ...Object.fromEntries(inherited), GIT_CONFIG_GLOBAL: settings, GIT_CONFIG_NOSYSTEM: '1' };

function run(command, { cwd = repository, expected = 0 } = {}) {
  const [name, ...words] = command.split(' ');
  const [program, ...start] = name === 'iarlint' ? [process.execPath, inProject('dist/cli.js')] : [name];
  const { status, error } = spawnSync(program, [...start, ...words], { cwd, env, stdio: 'inherit' });
  if (error) throw new Error(`cannot run ${name}. Install it, and put it on the PATH.`);
  if (status !== expected) throw new Error(`"${command}" exited with ${status}, not ${expected}.`);
}

function show(comment, command, options) {
  console.log(`\n${colours.dim(`# ${comment}`)}\n${colours.bold(`$ ${command}`)}`);
  run(command, options);
}

function commit(version) {
  copyFileSync(inProject(`fixtures/exports/order-sync-${version}.iar`), join(repository, 'order-sync.iar'));
  run('git add order-sync.iar');
  run(`git commit --quiet --message ${version}`);
}

try {
  run('git init --quiet integrations', { cwd: scratch });
  commit('v1');
  commit('v2');
  show('Two versions of an export are committed. Git alone says nothing of use.', 'git diff HEAD~1 HEAD');
  show('Set the repository up, once.', 'iarlint install');
  show('Now it reads like source code. -w hides the indentation that a new scope adds.', 'git diff -w HEAD~1 HEAD');
  show('The same change, step by step.', 'iarlint diff HEAD~1..HEAD');
  show('The new version has faults, so lint exits with 1.', 'iarlint lint', { expected: 1 });
} catch (error) {
  console.error(`The demo failed: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
