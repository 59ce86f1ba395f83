import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { zip } from '../../fixtures/builder/index.mjs';
import { CORPUS, corpusFile } from '../support/corpus';
import { hasProgram, sandbox } from '../support/sandbox';
import { BAD_URL, clean, entriesWith, faulty } from '../support/small-exports';

const changedLines = (diff) => diff.split('\n').filter((line) => /^[+-](?![+-]{2} )/.test(line));

function installed(...flags) {
  const box = sandbox();
  box.iarlint(['install', ...flags]);
  box.commit({}, 'Set up');
  return box;
}

test('diff, show, log -p, log -S, blame and grep read exports', () => {
  const box = installed();
  const file = '-orders é.IAR';
  box.commit({ [file]: clean('FG01') }, 'First');
  box.write(file, clean('FG01', { seed: 7 }));
  expect([box.git('status', '--porcelain'), box.git('diff')]).toEqual([expect.stringContaining(' M '), '']);

  box.write(file, clean('FG02', { seed: 8 }));
  const change = [expect.stringMatching(/^-.*Store: FG01$/), expect.stringMatching(/^\+.*Store: FG02$/)];
  expect(changedLines(box.git('diff'))).toEqual(change);
  box.commit({}, 'Second');
  expect(changedLines(box.git('show'))).toEqual(change);
  expect(box.git('log', '-p')).toMatch(/\+.*Store: FG02[^]*\+.*Store: FG01/);
  expect(box.git('log', '-SFG02', '--format=%s')).toBe('Second\n');
  expect(box.git('grep', '--textconv', '-h', 'FG02')).toMatch(/Store: FG02/);
  const blamed = box.git('blame', '-s', '--', file).split('\n');
  const head = box.git('rev-parse', 'HEAD').slice(0, 7);
  expect(blamed.filter((line) => line.startsWith(head))).toEqual([expect.stringContaining('FG02')]);
});

test('a hunk header names the step', () => {
  const box = installed();
  const withLast = (value) => zip(entriesWith({ A: '1', B: '2', C: '3', D: '4', E: value }));
  box.commit({ 'a.iar': withLast('5') });
  box.write('a.iar', withLast('6'));
  expect(box.git('diff')).toMatch(/^@@ .* @@ .*map: Create$/m);
});

test('log -p goes on past a broken export, and its change still shows', () => {
  const box = installed();
  for (const content of [clean(), 'not a zip', 'nor this']) box.commit({ 'a.iar': content });
  expect(box.git('log', '-p')).toMatch(/is not a zip[^]*Store: FG01/);
  expect(changedLines(box.git('show'))).toHaveLength(2);
});

test('--driver takes over git diff, and leaves log -p to textconv', () => {
  const box = installed('--driver');
  box.commit({ 'a.iar': clean('FG01') });
  box.write('a.iar', clean('FG02'));
  const diff = box.git('diff');
  expect(diff).toMatch(/Store[^]*FG02/);
  expect(diff).not.toContain('@@');
  expect(box.git('log', '-p', '-1')).toContain('@@');
});

test('a Git LFS repository diffs and lints', ({ skip }) => {
  skip(!hasProgram('git-lfs'), 'git-lfs is not installed');
  const box = sandbox();
  box.git('lfs', 'install', '--local');
  box.git('lfs', 'track', '*.iar');
  box.iarlint(['install', '--hook']);
  box.commit({ 'a.iar': clean('FG01') });
  box.commit({ 'a.iar': clean('FG02') });
  expect(box.git('cat-file', 'blob', 'HEAD:a.iar')).toMatch(/^version https:\/\/git-lfs/);
  expect(changedLines(box.git('show'))).toHaveLength(2);
  expect(box.iarlint(['diff', 'HEAD~1..HEAD']).stdout).toMatch(/FG01[^]*FG02/);
  expect(box.iarlint(['doctor']).status).toBe(0);

  box.write('a.iar', faulty());
  box.git('add', 'a.iar');
  box.write('a.iar', clean());
  expect(box.iarlint(['lint', '--staged'])).toMatchObject({ status: 1, stdout: expect.stringContaining(BAD_URL) });
  expect(box.run('git', ['commit', '-m', 'Bad']).status).toBe(1);
});

test.skipIf(!CORPUS)('a real change of version is a few lines', () => {
  const box = installed();
  box.commit({ 'a.iar': readFileSync(corpusFile('sales-order-v34')) });
  box.write('a.iar', readFileSync(corpusFile('sales-order-v35')));
  const { length } = changedLines(box.git('diff'));
  expect(length).toBeGreaterThan(0);
  expect(length).toBeLessThanOrEqual(8);
});
