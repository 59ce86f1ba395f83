import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { iar, zip } from '../../fixtures/builder/index.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { CLI, sandbox } from '../support/sandbox';
import { textOf } from './support';

const good = zip(EXPORTS['order-sync-v2.iar']());
const cutOff = good.subarray(0, 5000);
const long = zip(iar({ lookups: { Long: Array.from({ length: 20_000 }, (_, index) => ({ code: `code ${index}` })) } }));

test.each(['ORDER.IAR', 'order.zip', 'download', '-'])(
  'an export is recognised by its content when called %s',
  (name) => {
    const { iarlint, write } = sandbox({ repository: false });
    if (name !== '-') write(name, good);
    expect(iarlint(['flow', name], { input: name === '-' ? good : '' })).toEqual({
      status: 0,
      stdout: textOf(good),
      stderr: '',
    });
  },
);

test('standard input has the same size limit', () => {
  const { iarlint } = sandbox({ repository: false });
  const { status, stderr } = iarlint(['flow', '-'], { input: Buffer.alloc(2 << 20), env: { IARLINT_MAX_MB: '1' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('limit of 1 MB')]);
});

test.each(['flow bad.iar', 'diff good.iar bad.iar', 'lint bad.iar', 'sync bad.iar'])(
  '%s exits 2 and names the file',
  (command) => {
    const { iarlint, commit } = sandbox();
    commit({ 'good.iar': good, 'bad.iar': cutOff });
    const { status, stdout, stderr } = iarlint(command.split(' '));
    expect(status).toBe(2);
    expect(stdout + stderr).toMatch(/bad\.iar.*cut-off download/s);
    expect(stderr).not.toMatch(/^\s+at |internal error/m);
  },
);

test('the other files are still processed', () => {
  const { iarlint, commit, read } = sandbox();
  commit({ 'a.iar': cutOff, 'b.iar': good });
  expect(iarlint(['lint'])).toMatchObject({ status: 2, stdout: expect.stringContaining('hardcoded-endpoint') });
  expect(iarlint(['sync']).status).toBe(2);
  expect(read('b.iar.flow.yaml')).toBe(textOf(good));
});

test.each(['textconv -- bad.iar', 'git-diff bad.iar good.iar 1 100644 bad.iar 2 100644'])(
  '%s prints the cause and exits 0',
  (command) => {
    const { iarlint, commit } = sandbox();
    commit({ 'good.iar': good, 'bad.iar': cutOff });
    expect(iarlint(command.split(' '))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('cut-off download'),
    });
  },
);

test('a closed pipe ends the command quietly', async () => {
  const { root, env, write } = sandbox({ repository: false });
  write('long.iar', long);
  const child = spawn(process.execPath, [CLI, 'flow', 'long.iar'], { cwd: root, env });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect([status, errors]).toEqual([0, '']);
});

test('a failed write leaves the old file whole', ({ skip }) => {
  skip(process.platform === 'win32', 'Windows has no ulimit');
  const { iarlint, commit, write, read, run, root } = sandbox();
  commit({ 'a.iar': good });
  iarlint(['sync']);
  write('a.iar', long);
  const { status, stderr } = run('sh', [
    '-c',
    'trap "" XFSZ; ulimit -f 64; exec "$0" "$1" sync',
    process.execPath,
    CLI,
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('a.iar.flow.yaml')]);
  expect(read('a.iar.flow.yaml')).toBe(textOf(good));
  expect(readdirSync(root).sort()).toEqual(['.git', 'a.iar', 'a.iar.flow.yaml']);
});
