import { existsSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/sandbox';
import { clean, storeEntries, unpacked } from '../support/small-exports';

function synced(files, options) {
  const box = sandbox(options);
  for (const [file, content] of Object.entries(files)) box.write(file, content);
  const sync = (...words) => box.iarlint(['sync', ...words]);
  return { ...box, sync, first: sync() };
}

describe.each([true, false])('in a repository: %s', (repository) => {
  test('writes exactly what flow prints, and only on a change', () => {
    const box = synced({ 'a.iar': clean(), ...unpacked('sub/open', storeEntries('FG02')) }, { repository });
    expect(box.first).toEqual({ status: 0, stdout: 'Wrote a.iar.flow.yaml\nWrote sub/open.flow.yaml\n', stderr: '' });
    expect(box.read('a.iar.flow.yaml')).toBe(box.iarlint(['flow', 'a.iar']).stdout);
    expect(box.read('sub/open.flow.yaml')).toBe(box.iarlint(['flow', 'sub/open']).stdout);
    utimesSync(box.path('a.iar.flow.yaml'), 1000, 1000);
    box.write('a.iar', clean('FG01', { seed: 9 }));
    expect(box.sync().stdout).toBe('2 sidecars up to date.\n');
    expect(statSync(box.path('a.iar.flow.yaml')).mtimeMs).toBe(1_000_000);
  });

  test('removes the sidecar of a deleted export, within the paths given', () => {
    const box = synced({ 'a.iar': clean(), 'b.iar': clean(), 'x/c.iar': clean(), 'x/d.iar': clean() }, { repository });
    for (const file of ['a.iar', 'b.iar', 'x/c.iar', 'x/d.iar']) rmSync(box.path(file));
    expect(box.sync('a.iar', 'x')).toMatchObject({ status: 0, stderr: '' });
    expect(readdirSync(box.path('x'))).toEqual([]);
    expect(box.sync().stdout).toBe('Removed b.iar.flow.yaml\n');
  });
});

test('--check changes nothing, names each fault, and ignores line ends', () => {
  const box = synced({ 'stale.iar': clean(), 'gone.iar': clean(), 'crlf.iar': clean() });
  box.write('crlf.iar.flow.yaml', box.read('crlf.iar.flow.yaml').replaceAll('\n', '\r\n'));
  expect(box.sync('--check').status).toBe(0);
  box.write('stale.iar', clean('FG02'));
  box.write('new.iar', clean());
  rmSync(box.path('gone.iar'));
  const before = readdirSync(box.root);
  const { status, stdout } = box.sync('--check');
  expect(stdout).toMatch(
    /^gone\.iar\.flow\.yaml .*gone\.\nnew\.iar\.flow\.yaml is missing\.\nstale.* out of date\.\nRun/,
  );
  expect([status, readdirSync(box.root)]).toEqual([1, before]);
  expect(box.read('stale.iar.flow.yaml')).toContain('FG01');
});

test.each([[[]], [['--staged']]])('never overwrites or deletes a file that it did not write: %s', (flags) => {
  const box = synced({ 'a.iar': clean(), 'notes/b.iar': clean() });
  const mine = {
    'a.iar.flow.yaml': 'mine',
    'gone.iar.flow.yaml': 'mine',
    'notes.flow.yaml': box.read('a.iar.flow.yaml'),
  };
  box.commit(mine);
  expect(box.sync(...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.iar.flow.yaml was not written'),
  });
  for (const [file, text] of Object.entries(mine)) expect(box.read(file)).toBe(text);
  expect(box.git('status', '--porcelain')).toBe('');
});

test.skipIf(process.platform === 'win32')('never writes through a link', () => {
  const box = synced({ 'a.iar': clean() });
  const text = box.read('a.iar.flow.yaml');
  box.write('b.iar', clean('FG02'));
  box.git('add', 'b.iar');
  symlinkSync('a.iar.flow.yaml', box.path('b.iar.flow.yaml'));
  expect([box.sync().status, box.sync('--staged').status, box.read('a.iar.flow.yaml')]).toEqual([2, 2, text]);
});

test('removes the sidecar of a folder that git remembers as an export', () => {
  const box = synced({ ...unpacked('one', storeEntries('FG01')), ...unpacked('two', storeEntries('FG02')) });
  box.commit();
  rmSync(box.path('one'), { recursive: true });
  box.commit();
  box.commit({ 'later.md': '' });
  rmSync(box.path('two'), { recursive: true });
  expect(box.sync().stdout).toBe('Removed one.flow.yaml\nRemoved two.flow.yaml\n');
});

test('keeps the sidecar of an export that cannot be read, and goes on', () => {
  const box = synced({ 'a.iar': clean(), 'b.iar': clean() });
  box.write('a.iar', '');
  box.write('b.iar', clean('FG02'));
  expect(box.sync()).toMatchObject({ status: 2, stderr: expect.stringContaining('a.iar: is empty') });
  expect(box.read('a.iar.flow.yaml') + box.read('b.iar.flow.yaml')).toMatch(/FG01[^]*FG02/);
  expect(box.sync('typo.iar')).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
});

test('--staged renders the index and stages the result', () => {
  const box = synced({ 'é a.iar': clean(), 'gone.iar': clean() });
  box.commit({ 'old.iar': clean() });
  box.git('rm', '--quiet', 'gone.iar');
  box.write('é a.iar', clean('FG02'));
  box.git('add', 'é a.iar');
  box.write('é a.iar', clean('FG03'));
  box.write('unstaged.iar', clean());
  expect(box.sync('--staged', '--check').status).toBe(1);
  expect(box.sync('--staged', '--changed').stdout).toBe('Removed gone.iar.flow.yaml\nWrote é a.iar.flow.yaml\n');
  expect(box.git('show', ':é a.iar.flow.yaml')).toContain('FG02');
  expect(box.git('diff', '--name-only', '-z')).toBe('é a.iar\0');
  expect(existsSync(box.path('gone.iar.flow.yaml'))).toBe(false);
  expect(box.sync('--staged').stdout).toBe('Wrote old.iar.flow.yaml\n');
  expect(box.sync('--staged', '--check').status).toBe(0);
});
