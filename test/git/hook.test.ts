import { chmodSync, existsSync, lstatSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/sandbox';
import { BAD_URL, clean, faulty, storeEntries, unpacked } from '../support/small-exports';

const HOOK = '.git/hooks/pre-commit';
const onWindows = process.platform === 'win32';
const BLOCKED = { status: 1, stderr: expect.stringContaining('hardcoded-endpoint') };

function hooked(prepare = (box) => box) {
  const box = sandbox({ name: 'my work' });
  const script = (file, text, mode = 0o755) => {
    box.write(file, text);
    chmodSync(box.path(file), mode);
  };
  prepare({ ...box, script });
  const installed = box.iarlint(['install', '--hook']);
  const stage = (files) => {
    for (const [file, content] of Object.entries(files)) box.write(file, content);
    box.git('add', '--', ...Object.keys(files));
  };
  return { ...box, installed, stage, tryCommit: (...words) => box.run('git', ['commit', '-qm', 'Try', ...words]) };
}

describe('a commit', () => {
  test('is judged by the index, not the disk, from the first commit on', () => {
    const box = hooked();
    const file = 'dé jà/orders v1.iar';
    box.stage({ [file]: faulty() });
    box.write(file, clean());
    expect(box.tryCommit()).toMatchObject(BLOCKED);
    expect(box.tryCommit().stderr).toContain(file);
    box.stage({ [file]: clean() });
    box.write(file, faulty());
    expect(box.tryCommit().status).toBe(0);
    expect(box.tryCommit('-a')).toMatchObject(BLOCKED);
    expect(box.tryCommit(file)).toMatchObject(BLOCKED);
    expect(box.git('ls-files')).not.toContain('flow.yaml');
  });

  test('of a rename is checked, and of a deletion or of other files is silent', () => {
    const box = hooked((box) => box.commit({ 'a.iar': faulty(), ...unpacked('open', storeEntries(BAD_URL)) }));
    box.stage({ 'notes.md': 'x' });
    expect(box.tryCommit()).toEqual({ status: 0, stdout: '', stderr: '' });
    box.git('mv', 'a.iar', 'b.iar');
    expect(box.tryCommit()).toMatchObject(BLOCKED);
    box.git('rm', '-qrf', 'b.iar', 'open');
    expect(box.tryCommit()).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('of one file of an unpacked export is checked, in a linked work tree too', () => {
    const box = hooked((box) => box.commit(unpacked('open', storeEntries('FG01'))));
    box.git('worktree', 'add', '--quiet', '../linked');
    const map = box.git('grep', '-l', 'FG01').trim();
    box.write(`../linked/${map}`, box.read(map).replace('FG01', BAD_URL));
    expect(box.run('git', ['commit', '-am', 'Try'], { cwd: '../linked/open' })).toMatchObject(BLOCKED);
  });

  test('of a broken export is blocked', () => {
    const box = hooked();
    box.stage({ 'a.iar': '<html>' });
    expect(box.tryCommit()).toMatchObject({ status: 1, stderr: expect.stringMatching(/a\.iar.*sign-in page/) });
  });

  test('says what to do once iarlint has moved', () => {
    const box = hooked();
    box.git('config', 'iarlint.hook', '/gone/node');
    expect(box.tryCommit('--allow-empty')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('install --hook'),
    });
  });
});

describe('sidecars', () => {
  const withSidecar = () =>
    hooked((box) => {
      box.write('a.iar', clean());
      box.iarlint(['sync']);
      box.commit();
    });

  test.each([[['-a']], [['--only', 'a.iar']]])('are refreshed by commit %s, which leaves nothing staged', (words) => {
    const box = withSidecar();
    box.write('a.iar', clean('FG02'));
    expect(box.tryCommit(...words).status).toBe(0);
    expect(box.git('show', 'HEAD:a.iar.flow.yaml')).toContain('FG02');
    expect(box.git('status', '--porcelain', '-uno')).toBe('');
  });

  test('follow a new version under a new name, and carry the line of a finding', () => {
    const box = withSidecar();
    box.git('rm', '-q', 'a.iar', 'a.iar.flow.yaml');
    box.stage({ 'b.iar': clean('FG02') });
    box.tryCommit();
    box.git('mv', 'b.iar', 'c.iar');
    box.tryCommit();
    expect(box.git('ls-tree', '--name-only', 'HEAD')).toBe('c.iar\nc.iar.flow.yaml\n');
    box.stage({ 'c.iar': faulty() });
    expect(box.tryCommit().stderr).toMatch(/c\.iar\.flow\.yaml:\d+/);
  });

  test('stay away once the team has deleted them', () => {
    const box = withSidecar();
    box.git('rm', '-q', 'a.iar.flow.yaml');
    box.stage({ 'a.iar': clean('FG02') });
    box.tryCommit();
    expect(box.git('ls-tree', '--name-only', 'HEAD')).toBe('a.iar\n');
  });
});

describe('an existing hook', () => {
  test.each([
    ['a shell hook that exits', '#!/bin/sh\necho "ran $(basename "$0")" >&2\nexit 3'],
    ['a Node hook', "#!/usr/bin/env node\nconsole.error('ran pre-commit');\nprocess.exit(3);\n"],
  ])('keeps working and is put back: %s', (_, text) => {
    const box = hooked((box) => box.script(HOOK, text));
    expect(box.iarlint(['install', '--hook']).stdout).toBe('Already set up.\n');
    box.stage({ 'a.iar': faulty() });
    expect(box.tryCommit()).toMatchObject(BLOCKED);
    box.stage({ 'a.iar': clean() });
    expect(box.tryCommit()).toMatchObject({ status: 1, stderr: expect.stringContaining('ran pre-commit\n') });
    box.iarlint(['uninstall']);
    expect(box.read(HOOK)).toBe(text);
    expect(readdirSync(box.path('.git/hooks')).filter((name) => !name.endsWith('.sample'))).toEqual(['pre-commit']);
  });

  test.skipIf(onWindows)('that is switched off stays off', () => {
    const box = hooked((box) => box.script(HOOK, '#!/bin/sh\nexit 1\n', 0o644));
    expect(box.tryCommit('--allow-empty').status).toBe(0);
    box.iarlint(['uninstall']);
    expect(lstatSync(box.path(HOOK)).mode & 0o777).toBe(0o644);
  });

  test.skipIf(onWindows)('that is a link is not written through', () => {
    const text = '#!/bin/sh\necho linked >&2\n';
    const box = hooked((box) => {
      box.script('check.sh', text);
      symlinkSync('../../check.sh', box.path(HOOK));
    });
    expect([box.read('check.sh'), box.tryCommit('--allow-empty').stderr]).toEqual([text, 'linked\n']);
    box.iarlint(['uninstall']);
    expect(lstatSync(box.path(HOOK)).isSymbolicLink()).toBe(true);
  });

  test('that cannot be moved stops the install before any change', () => {
    const box = hooked((box) => box.script(HOOK, '#!/usr/bin/env ruby\nrun(File.basename($0))\n'));
    expect(box.installed).toMatchObject({ status: 2, stderr: expect.stringContaining('"iarlint hook"') });
    expect(existsSync(box.path('.gitattributes'))).toBe(false);
  });
});

describe('core.hooksPath', () => {
  test('gets a hook that holds no path of this machine, and does nothing in a clone that has not asked', () => {
    const box = hooked((box) => box.git('config', 'core.hooksPath', 'team/hooks'));
    expect(box.read('team/hooks/pre-commit')).not.toContain('cli.js');
    box.stage({ 'a.iar': faulty() });
    expect(box.tryCommit()).toMatchObject(BLOCKED);
    box.git('config', '--unset', 'iarlint.hook');
    expect(box.tryCommit().status).toBe(0);
    box.iarlint(['uninstall']);
    expect(existsSync(box.path('team'))).toBe(false);
  });

  test.each(['../hooks', 'hooks'])(
    'for all repositories, at %s, still serves one after another uninstalls',
    (folder) => {
      const box = hooked((box) => box.git('config', '--global', 'core.hooksPath', box.path(folder)));
      box.git('init', '--quiet', '../other');
      box.iarlint(['install', '--hook'], { cwd: '../other' });
      expect(box.iarlint(['uninstall']).stdout).toContain('other repositories may use that hook');
      for (const cwd of ['.', '../other']) {
        box.write(`${cwd}/a.iar`, faulty());
        box.git('-C', cwd, 'add', 'a.iar');
      }
      expect(box.tryCommit().status).toBe(0);
      expect(box.run('git', ['commit', '-m', 'Try'], { cwd: '../other' })).toMatchObject(BLOCKED);
    },
  );

  test('that is no folder is refused', () => {
    const box = hooked((box) => {
      rmSync(box.path('.git/hooks'), { recursive: true, force: true });
      box.write('.git/hooks', '');
    });
    expect(box.installed).toMatchObject({ status: 2, stderr: expect.stringContaining('core.hooksPath') });
  });
});
