import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { zip } from '../../fixtures/builder/index.mjs';
import { npmEnvironment, projectCopy, shell } from '../support/project-copy';
import { hasProgram, sandbox } from '../support/sandbox';
import { BAD_URL, clean, faulty, storeEntries, unpacked } from '../support/small-exports';

const ROUTES = {
  'a packed file'(box, folder, env) {
    expect(shell(box, 'cd "$COPY" && npm pack --silent', { ...env, COPY: folder }).status).toBe(0);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': (_, folder) => `git+${pathToFileURL(folder)}`,
};

test.each(Object.keys(ROUTES))('installed globally from %s, it works outside the checkout', (route) => {
  const box = sandbox();
  const prefix = join(box.home, 'global tools');
  const env = { ...npmEnvironment(), npm_config_prefix: prefix, npm_config_allow_git: 'root' };
  const SOURCE = ROUTES[route](box, projectCopy(box).folder, env);
  const installing = shell(box, 'npm install -g "$SOURCE"', { ...env, SOURCE });
  expect(installing.status, installing.stderr).toBe(0);

  const BIN = join(prefix, process.platform === 'win32' ? '' : 'bin');
  const iarlint = (words) => shell(box, `"$BIN/iarlint" ${words}`, { BIN });
  expect(iarlint('install --hook').status).toBe(0);
  expect(box.git('config', 'diff.iar.textconv')).toContain('global tools');
  box.commit({ 'a.iar': clean() });
  box.write('a.iar', faulty());
  expect(box.git('diff')).toMatch(/^-.*Store: FG01\n\+.*Store: https/m);
  expect(iarlint('doctor').status).toBe(0);
  expect(iarlint('lint')).toMatchObject({ status: 1, stdout: expect.stringContaining('hardcoded-endpoint') });
  expect(box.run('git', ['commit', '-am', 'Bad']).status).toBe(1);
  expect(iarlint('uses ERP')).toMatchObject({ status: 0, stdout: expect.stringContaining('a.iar') });
  expect(iarlint('docs --output ../handbook').status).toBe(0);
  expect(box.read('../handbook/index.html')).toContain('ORDERS');

  box.git('stash', '--quiet');
  box.write('a.iar', zip(storeEntries('FG02')));
  box.git('commit', '-qam', 'Another store');
  expect(box.run('git', ['stash', 'pop']).status).toBe(1);
  expect(iarlint('conflicts').stdout).toMatch(/FG02[^]+https/);
  box.git('reset', '--hard', '--quiet');
  box.write('a.iar', faulty());
  iarlint('uninstall');
  expect(box.git('diff', 'a.iar')).toContain('Binary files');
});

test('the pre-commit framework installs both hooks from this repository', ({ skip }) => {
  skip(!hasProgram('pre-commit'), 'pre-commit is not installed');
  const box = sandbox();
  const { folder, revision } = projectCopy(box);
  const hooks = ['iarlint-sync', 'iarlint'].map((id) => ({ id, language_version: 'system' }));
  box.commit({ '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo: folder, rev: revision, hooks }] }) });
  const env = npmEnvironment();
  const installing = box.run('pre-commit', ['install', '--install-hooks'], { env });
  expect(installing.status, installing.stdout).toBe(0);

  const commit = (files) => {
    for (const [file, content] of Object.entries(files)) box.write(file, content);
    box.git('add', '--all');
    return box.run('git', ['commit', '-qm', 'Try'], { env });
  };
  const blocked = { status: 1, stderr: expect.stringContaining('hardcoded-endpoint') };
  expect(commit({ 'é 1.IAR': faulty() })).toMatchObject(blocked);
  expect(commit({ 'é 1.IAR': clean() }).status).toBe(0);
  expect(box.git('show', 'HEAD:é 1.IAR.flow.yaml')).toContain('Store: FG01');
  box.git('rm', '-q', 'é 1.IAR');
  expect(commit({}).status).toBe(0);
  expect(box.git('ls-tree', '--name-only', 'HEAD')).toBe('.pre-commit-config.yaml\n');
  expect(commit(unpacked('open', storeEntries(BAD_URL)))).toMatchObject(blocked);
});
