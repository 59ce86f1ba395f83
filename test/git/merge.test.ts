import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { zip } from '../../fixtures/builder/index.mjs';
import { syncSidecars } from '../../src/workspace/sidecars/sync';
import { diverge, enter } from '../support/in-process';
import { sandbox } from '../support/sandbox';
import { clean, entriesWith, faulty } from '../support/small-exports';

/** Far enough apart for git to merge the two lines of the sidecar. */
const withEnds = (first, last) => zip(entriesWith({ A: `'${first}'`, B: '2', C: '3', D: '4', E: `'${last}'` }));
const sync = (box, options) => syncSidecars({ cwd: box.root, paths: [], side: { kind: 'worktree' }, ...options });
const statesInHead = (box) =>
  sync(box, { side: { kind: 'revision', revision: 'HEAD' }, check: true }).sidecars.map(({ state }) => state);

function hooked(base, ours, theirs, keepsSidecars = true) {
  const box = enter(sandbox());
  box.iarlint(['install', '--hook']);
  return diverge(box, base, ours, theirs, () => keepsSidecars && sync(box));
}

describe('after a conflict', () => {
  const conflicted = () => {
    const box = hooked(
      { 'a.iar': withEnds('x', 'x') },
      { 'a.iar': withEnds('OURS', 'x') },
      { 'a.iar': withEnds('x', 'THEIRS') },
    );
    box.run('git', ['merge', 'topic']);
    return box;
  };

  test.each(['--ours', '--theirs'])('the sidecar that git merged is put right for %s', (side) => {
    const box = conflicted();
    expect(box.read('a.iar.flow.yaml')).toMatch(/OURS[^]*THEIRS/);
    box.git('checkout', side, 'a.iar');
    box.git('add', 'a.iar');
    box.git('commit', '--no-edit');
    expect([statesInHead(box), box.git('status', '--porcelain')]).toEqual([['current'], '']);
  });

  test('sync says that the export is unmerged, and writes nothing for it', () => {
    const box = conflicted();
    const before = box.read('a.iar.flow.yaml');
    for (const options of [{}, { paths: ['a.iar'] }, { check: true }, { side: { kind: 'index' } }])
      expect(sync(box, options)).toMatchObject({ sidecars: [], failures: [{ file: 'a.iar', code: 'unmerged' }] });
    expect(box.read('a.iar.flow.yaml')).toBe(before);
  });

  test('sync --staged settles a sidecar that conflicts too', () => {
    const box = hooked({ 'a.iar': clean() }, { 'a.iar': clean('OURS') }, { 'a.iar': clean('THEIRS') });
    box.run('git', ['merge', 'topic']);
    box.git('add', 'a.iar');
    sync(box, { side: { kind: 'index' } });
    expect(box.git('ls-files', '--unmerged')).toBe('');
    expect(box.read('a.iar.flow.yaml')).not.toContain('<<<<<<<');
  });
});

test('a merge without a conflict pauses for a false sidecar, which is then mended', () => {
  const box = hooked({ 'a.iar': clean() }, {}, { 'a.iar': clean('FG02') }, false);
  sync(box);
  box.commit({}, 'Add sidecars');
  expect(box.run('git', ['merge', '--no-edit', 'topic'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('run "git commit" to finish'),
  });
  box.git('commit', '--no-edit');
  expect([statesInHead(box), box.git('rev-list', '--merges', '--count', 'HEAD')]).toEqual([['current'], '1\n']);
});

test('what a merge brings in unchanged stops nothing, with or without a conflict, but a new fault does', () => {
  const box = hooked({ 'notes.txt': '' }, { 'ours.iar': clean() }, { 'a.iar': faulty(), 'broken.iar': '' }, false);
  sync(box);
  box.commit({}, 'Add sidecars');
  expect(box.run('git', ['merge', '--no-edit', 'topic']).status).toBe(0);
  box.git('reset', '--hard', 'HEAD~1');
  box.git('merge', '--no-commit', 'topic');
  box.write('ours.iar', faulty({ seed: 3 }));
  const { status, stderr } = box.run('git', ['commit', '--all', '--no-edit']);
  expect([status, stderr.match(/^\w+\.iar$/gm)]).toEqual([1, ['ours.iar']]);
  expect(box.run('git', ['commit', '--no-edit']).status).toBe(0);
});

test('a sidecar that PowerShell saved as UTF-16 is recognised and mended', () => {
  const box = enter(sandbox());
  box.write('a.iar', clean());
  sync(box);
  const text = box.read('a.iar.flow.yaml');
  box.commit({ 'a.iar.flow.yaml': Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le') });
  expect(sync(box, { check: true }).sidecars).toEqual([{ path: 'a.iar.flow.yaml', state: 'utf-16' }]);
  sync(box, { side: { kind: 'index' } });
  expect([readFileSync(box.path('a.iar.flow.yaml'), 'utf8'), box.git('show', ':a.iar.flow.yaml')]).toEqual([
    text,
    text,
  ]);
});

test('--check names an upgrade only where the export is as it was when its sidecar was committed', () => {
  const box = enter(sandbox());
  for (const name of ['kept', 'edited', 'dirty']) box.write(`${name}.iar`, clean());
  sync(box);
  box.commit({ 'kept.iar.flow.yaml': box.read('kept.iar.flow.yaml').replace('exchange:', 'as-before:') });
  box.commit({ 'edited.iar': clean('FG02') });
  box.write('dirty.iar', clean('FG02'));
  expect(box.iarlint(['sync', '--check']).stdout.split('\n')).toEqual([
    'dirty.iar.flow.yaml is out of date.',
    'edited.iar.flow.yaml is out of date.',
    expect.stringMatching(/^kept\.iar\.flow\.yaml is out of date, although its export has not changed/),
    expect.stringMatching(/^An upgrade of iarlint may be the cause.*"iarlint sync"/),
    expect.stringContaining('commit the result'),
    '',
  ]);
  box.git('clone', '--quiet', '--depth=1', '--no-local', '.', '../shallow');
  expect(
    sync(box, { cwd: box.path('../shallow'), check: true }).sidecars.some(({ mayBeUpgrade }) => mayBeUpgrade),
  ).toBe(false);
});
