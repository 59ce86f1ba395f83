import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { car, log, trigger, zip } from '../../fixtures/builder/index.mjs';
import { openRepository } from '../../src/git/repository';
import { mergeBase, resolveRevision } from '../../src/git/revisions';
import { readExportAt } from '../../src/oic/read';
import { changedExports, exportsAt, findExports } from '../../src/workspace/exports';
import { hasProgram, sandbox } from '../support/sandbox';
import { clean, storeEntries, unpacked } from '../support/small-exports';

const [HEAD, INDEX, WORKTREE] = [{ kind: 'revision', revision: 'HEAD' }, { kind: 'index' }, { kind: 'worktree' }];
const pathsOf = (refs) => refs.map((ref) => ref.path);
const storeOf = (ref) => /FG\d\d/.exec(JSON.stringify(ref.read().flow))[0];

/** These tests run git from this process, which must then see the sandbox's home and no outer repository. */
function isolated(options) {
  const box = sandbox(options);
  for (const name of Object.keys(process.env)) if (!(name in box.env)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(box.env)) vi.stubEnv(name, value);
  return box;
}
afterEach(() => vi.unstubAllEnvs());

describe.each([true, false])('findExports, in a repository: %s', (repository) => {
  function filled() {
    const box = isolated({ repository });
    const files = { 'a.iar': clean(), 'x/B.CAR': clean(), 'x/y/c (1).par': clean(), 'x/[d].iar': clean() };
    const others = { 'x/e.zip': clean(), 'x/notes.md': '', 'x/._B.CAR': '', 'docs/readme.md': '' };
    for (const [file, content] of Object.entries({
      ...files,
      ...others,
      ...unpacked('x/open', storeEntries('FG03')),
    })) {
      box.write(file, content);
    }
    return box;
  }

  test('finds files in any case, and unpacked folders', () => {
    const refs = findExports([], filled().root);
    expect(pathsOf(refs)).toEqual(['a.iar', 'x/B.CAR', 'x/[d].iar', 'x/open', 'x/y/c (1).par']);
    expect(refs.map(storeOf)).toEqual(['FG01', 'FG01', 'FG01', 'FG03', 'FG01']);
  });

  test('expands folders and globs itself', () => {
    const { root } = filled();
    const find = (...paths) => pathsOf(findExports(paths, root));
    expect(find('*.iar')).toEqual(['a.iar']);
    expect(find('x\\**\\*.{car,par}')).toEqual(['x/B.CAR', 'x/y/c (1).par']);
    expect(find('.\\x\\y\\', 'x/y/c (1).par')).toEqual(['x/y/c (1).par']);
    expect(find('x/y/* (1).par')).toEqual(['x/y/c (1).par']);
    expect(find('x/[d].iar')).toEqual(['x/[d].iar']);
    expect(find('x/op*', 'x/open/')).toEqual(['x/open']);
    expect(find('x/*.zip')).toEqual(['x/e.zip']);
    expect(findExports(['x/e.zip', 'x/open/icspackage/project'], root).map(storeOf)).toEqual(['FG01', 'FG03']);
  });

  test('gives a path that leads nowhere as a ref that cannot be read', () => {
    const refs = findExports(['gone.iar', 'docs', 'no/*.iar', 'a.iar'], filled().root);
    expect(() => refs[0].read()).toThrow('gone.iar: no such file');
    expect(() => refs[1].read()).toThrow('docs: holds no OIC export');
    expect(() => refs[2].read()).toThrow('no/*.iar: matches no OIC export');
    expect(storeOf(refs[3])).toBe('FG01');
  });
});

describe('in a repository', () => {
  test('ignored and deleted exports are left out, unless they are named', () => {
    const box = isolated();
    box.commit({ '.gitignore': 'build/\n', 'build/a.iar': clean(), 'sub/b.iar': clean(), 'c.iar': '', 'gone.iar': '' });
    rmSync(box.path('gone.iar'));
    box.write('../outside.iar', clean());
    expect(pathsOf(findExports([], box.path('sub')))).toEqual(['c.iar', 'sub/b.iar']);
    const named = ['../build', box.path('sub/b.iar'), '../../outside.iar'];
    expect(pathsOf(findExports(named, box.path('sub')))).toEqual(['build/a.iar', 'sub/b.iar', '../../outside.iar']);
  });

  test('each side has its own content, for files and folders', () => {
    const box = isolated();
    const files = (store) => ({ '-é a.iar': clean(store), ...unpacked('open', storeEntries(store)) });
    box.commit({ ...files('FG01'), 'same.iar': clean() });
    const repository = openRepository(box.path('open'));
    expect(changedExports(repository, HEAD, WORKTREE)).toEqual({ before: [], after: [] });
    for (const [file, content] of Object.entries(files('FG02'))) box.write(file, content);
    box.git('add', '--all');
    for (const [file, content] of Object.entries({ ...files('FG03'), 'new.iar': clean('FG04') }))
      box.write(file, content);
    box.git('add', '--intent-to-add', 'new.iar');

    const stores = ({ before, after }) => [before.map(storeOf), after.map(storeOf)].join(' to ');
    expect(stores(changedExports(repository, HEAD, INDEX))).toBe('FG01,FG01 to FG02,FG02');
    expect(stores(changedExports(repository, INDEX, WORKTREE))).toBe('FG02,FG02 to FG03,FG04,FG03');
    expect(stores(changedExports(repository, { kind: 'empty' }, HEAD, ['icspackage/project']))).toBe(' to FG01');
    expect(pathsOf(exportsAt(repository, HEAD, ['..\\s*.iar']))).toEqual(['same.iar']);
    expect(() => exportsAt(repository, HEAD, ['../..'])).toThrow('outside the repository');
  });

  test.each(['', 'deep/er'])('a project unpacked into "%s" reads from a commit as its archive does', (folder) => {
    const box = isolated();
    const entries = car({ integrations: [{ code: 'ONE', steps: [trigger('In'), log('Say', "'hello'")] }] });
    box.commit(unpacked(folder, entries));
    box.write('../a.car', zip(entries));
    const flows = exportsAt(openRepository(box.root), HEAD).map((ref) => ref.read().flow);
    expect(flows).toEqual([readExportAt(box.path('../a.car')).flow]);
  });

  test('many blobs read in a row each get their own content, and a bad one stops no other', () => {
    const box = isolated();
    const stores = Array.from({ length: 70 }, (_, index) => `FG${index + 10}`);
    box.commit({ ...Object.fromEntries(stores.map((store) => [`${store}.iar`, clean(store)])), 'FG20x.iar': 'lost' });
    const lost = box.git('rev-parse', 'HEAD:FG20x.iar').trim();
    rmSync(box.path(`.git/objects/${lost.slice(0, 2)}/${lost.slice(2)}`), { force: true });
    const refs = exportsAt(openRepository(box.root), HEAD);
    expect(refs.slice(0, 11).map(storeOf)).toEqual(stores.slice(0, 11));
    expect(() => refs[11].read()).toThrow('FG20x.iar: git cannot read it');
    expect(refs.slice(12).map(storeOf)).toEqual(stores.slice(11));
  });

  test('a sparse checkout deletes nothing', () => {
    const box = isolated();
    box.commit({ 'in/a.iar': clean(), 'out/b.iar': clean('FG02') });
    box.git('sparse-checkout', 'set', 'in');
    expect(existsSync(box.path('out'))).toBe(false);
    expect(changedExports(openRepository(box.root), HEAD, WORKTREE).before).toEqual([]);
    expect(findExports([], box.root).map(storeOf)).toEqual(['FG01', 'FG02']);
    expect(box.iarlint(['sync']).stdout).toBe('Wrote in/a.iar.flow.yaml\n');
  });

  test.skipIf(process.platform === 'win32')('a link is no export of its own', () => {
    const box = isolated();
    symlinkSync('a.iar', box.path('latest.iar'));
    box.commit({ 'a.iar': clean() });
    expect(pathsOf(exportsAt(openRepository(box.root), HEAD))).toEqual(['a.iar']);
    expect(findExports(['latest.iar'], box.root).map(storeOf)).toEqual(['FG01']);
  });

  test('a blob over the size limit is refused', () => {
    const box = isolated();
    box.commit({ 'big.iar': Buffer.alloc(3 << 20) });
    vi.stubEnv('IARLINT_MAX_MB', '1');
    expect(() => exportsAt(openRepository(box.root), HEAD)[0].read()).toThrow(/^big\.iar: .*IARLINT_MAX_MB/);
  });

  test('files of an unpacked export come through Git LFS, or say that they cannot', ({ skip }) => {
    skip(!hasProgram('git-lfs'), 'git-lfs is not installed');
    const box = isolated();
    box.git('lfs', 'install', '--local');
    box.git('lfs', 'track', '*.xsl');
    box.commit(unpacked('open', storeEntries('FG05')));
    const [ref] = exportsAt(openRepository(box.root), HEAD);
    expect(storeOf(ref)).toBe('FG05');
    rmSync(box.path('.git/lfs/objects'), { recursive: true });
    expect(() => ref.read()).toThrow(/^open: .*git lfs fetch/);
  });

  test('a revision is never an option, and an unknown one is named', () => {
    const box = isolated();
    const repository = openRepository(box.root);
    expect(exportsAt(repository, HEAD)).toEqual([]);
    box.commit({}, 'First');
    box.git('checkout', '--quiet', '--orphan', 'other');
    box.commit({}, 'Apart');
    for (const name of ['--all', '--output=x', '^HEAD', 'nope']) {
      expect(() => resolveRevision(repository, name)).toThrow(`"${name}" is not a commit`);
    }
    expect(resolveRevision(repository, ':/First')).toBe(mergeBase(repository, 'main', 'main'));
    expect(() => mergeBase(repository, 'main', 'other')).toThrow('no commit in common');
  });
});
