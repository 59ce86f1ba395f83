import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../support/sandbox';
import { clean } from '../support/small-exports';

function installed(...flags) {
  const box = sandbox();
  box.commit({ 'sub/a.iar': clean() });
  box.iarlint(['install', ...flags]);
  return box;
}

test('converts through git, and leaves nothing in the repository', () => {
  const box = installed('--driver', '--hook');
  box.git('config', 'diff.iar.cachetextconv', 'true');
  const files = () => readdirSync(box.root, { recursive: true }).sort();
  const before = files();
  const { status, stdout } = box.iarlint(['doctor'], { cwd: 'sub' });
  expect(stdout).toMatch(/converted a sample[^]*converted sub\/a\.iar[^]*ran the diff driver[^]*hook runs iarlint/);
  expect(stdout).toMatch(/^note +diff\.iar\.cachetextconv is on/m);
  expect([status, files()]).toEqual([0, before]);
});

const append = (box, line) => box.write('.gitattributes', `${box.read('.gitattributes')}${line}\n`);

test.each([
  ['a fresh clone', (box) => box.git('config', '--unset', 'diff.iar.textconv'), /is not set.*\n.*"iarlint install"/],
  ['a program that moved', (box) => box.git('config', 'diff.iar.textconv', '/gone/node x'), /could not convert.*gone/],
  ['another program', (box) => box.git('config', 'diff.iar.textconv', 'echo'), /printed something else/],
  ['a broken driver', (box) => box.git('config', 'diff.iar.command', 'false'), /driver.*\n.*install --driver/],
  ['a later binary line', (box) => append(box, '*.iar binary'), /does not apply to \*\.iar.*\n.*"iarlint install"/],
  ['attributes in a folder', (box) => box.write('sub/.gitattributes', '* binary'), /sub\/a\.iar\.\n.*their folders/],
  ['line-end conversion', (box) => append(box, '* text eol=lf'), /damages a zip.*\n.*-text/],
  ['the same in a folder', (box) => box.write('sub/.gitattributes', '* text'), /inside sub\/a\.iar, which damages/],
  ['an LFS pointer', (box) => box.write('b.iar', 'version https://git-lfs.github.com/spec/v1\n'), /git lfs pull/],
  ['a hook that is gone', (box) => rmSync(box.path('.git/hooks/pre-commit')), /no longer runs iarlint/],
  ['a hook that cannot start', (box) => box.git('config', 'iarlint.hook', '/gone/node'), /cannot start/],
])('names the fix for %s', (_, spoil, advice) => {
  const box = installed('--hook');
  spoil(box);
  expect(box.iarlint(['doctor'])).toMatchObject({ status: 1, stdout: expect.stringMatching(advice) });
});

test('checks the global set-up outside a repository', () => {
  const box = sandbox({ repository: false });
  expect(box.iarlint(['doctor'])).toMatchObject({ status: 1, stdout: expect.stringContaining('install --global') });
  box.iarlint(['install', '--global']);
  expect(box.iarlint(['doctor'])).toMatchObject({ status: 0, stdout: expect.stringContaining('converted a sample') });
});

test.skipIf(process.platform === 'win32')('says where to get git', () => {
  const box = sandbox();
  expect(box.iarlint(['doctor'], { env: { PATH: box.home } }).stdout).toMatch(/git was not found.*\n.*git-scm/);
});
