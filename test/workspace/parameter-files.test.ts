import { expect, test } from 'vitest';
import { isParameterText } from '../../src/archive/not-zip';
import { openRepository } from '../../src/git/repository';
import { exportsAt, findExports } from '../../src/workspace/exports';
import { enter } from '../support/in-process';
import { sandbox } from '../support/sandbox';
import { clean } from '../support/small-exports';

const PARAMETERS = 'directory=DUMPS\nschemas=HR\n';

test.each([
  ['settings', PARAMETERS, true],
  ['only comments', '# To be filled in\n', true],
  ['a first word that starts like a zip', 'PK_ONLY = y\r\n', true],
  ['UTF-16', Buffer.from(`\uFEFF${PARAMETERS}`, 'utf16le'), true],
  ['Latin-1', Buffer.from('query="name = \'Jos\xe9\'"\n', 'latin1'), true],
  ['a merge conflict', '<<<<<<< HEAD\nschemas=HR\n=======\n', true],
  ['nothing', '', false],
  ["a server's refusal", 'Unauthorized\n', false],
  ['a sign-in page', '<html>\n<a\nhref="x">', false],
  ['an export in base64', Buffer.from(clean()).toString('base64'), false],
  ['an export without its end', clean().subarray(0, 300), false],
  ['an export without its start', clean().subarray(300), false],
])('a .par that holds %s is told right', (_, content, expected) => {
  expect(isParameterText(Buffer.from(content))).toBe(expected);
});

test('it is no export on disk, in the index or in a commit, and a damaged one still is', () => {
  const box = enter(sandbox());
  box.commit({ 'db/nightly.PAR': PARAMETERS, 'cut.par': clean().subarray(0, 300), 'text.iar': PARAMETERS });
  const paths = (refs) => refs.map(({ path }) => path);
  expect(paths(findExports([], box.root))).toEqual(['cut.par', 'text.iar']);
  expect(findExports([box.path('db/nightly.PAR'), 'db', 'db/*.par'], box.root)).toEqual([]);
  const repository = openRepository(box.root);
  for (const side of [{ kind: 'index' }, { kind: 'revision', revision: 'HEAD' }])
    expect(paths(exportsAt(repository, side))).toEqual(['cut.par', 'text.iar']);
});

test('it keeps its line diff, with and without the driver, and stops no command', () => {
  const box = sandbox();
  box.iarlint(['install', '--hook', '--driver']);
  box.commit({ 'nightly.par': PARAMETERS });
  box.write('nightly.par', PARAMETERS.replace('HR', 'SALES'));
  const hunk = '--- a/nightly.par\n+++ b/nightly.par\n@@ -1,2 +1,2 @@\n directory=DUMPS\n-schemas=HR\n+schemas=SALES\n';
  expect(box.git('diff')).toBe(hunk);
  expect(box.git('diff', '--no-ext-diff')).toContain(hunk);
  box.git('add', '--all');
  for (const words of [
    ['lint', '--staged', box.path('nightly.par')],
    ['diff', 'HEAD', '--exit-code'],
    ['sync', 'nightly.par'],
  ])
    expect(box.iarlint(words)).toMatchObject({ status: 0, stderr: '' });
});
