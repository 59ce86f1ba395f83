import { expect, test } from 'vitest';
import { teamChange, teamExports } from '../../fixtures/source/team.mjs';
import { findUses } from '../../src/workspace/estate';
import { enter } from '../support/in-process';
import { sandbox } from '../support/sandbox';

const inFolder = (files) => Object.fromEntries(files.map(([name, bytes]) => [`oic/${name}`, bytes]));

function team() {
  const box = sandbox();
  box.commit(inFolder(teamExports()));
  return box;
}

test('uses looks at the whole repository, a folder or a revision, and exits 2 where it cannot answer in full', () => {
  const box = enter(team());
  box.git('rm', '--quiet', 'oic/stock-sync.iar');
  box.write('notes/readme.txt', 'Nothing here');
  const json = box.iarlint(['uses', 'warehouses', '--format', 'json', '--at', 'HEAD'], { cwd: 'notes' });
  expect(json).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(json.stdout).uses.map(({ file }) => file)).toEqual([
    'oic/order-sync.iar',
    'oic/return-sync.iar',
    'oic/stock-sync.iar',
  ]);
  expect(findUses('Warehouses', { cwd: box.path('notes') }).uses).toHaveLength(2);
  expect(findUses('Warehouses', { cwd: box.root, paths: ['oic/o*'] }).uses).toHaveLength(1);
  expect(() => findUses('Warehouses', { cwd: box.root, paths: ['notes'] })).toThrow('no OIC export in notes');
  expect(() => findUses('Warehouses', { cwd: box.root, revision: 'nowhere' })).toThrow('nowhere');

  expect(box.iarlint(['uses', 'Warehoses'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Nearest: Warehouses'),
  });
  box.write('broken.iar', 'no zip');
  expect(box.iarlint(['uses'])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/2 users +Warehouses[^]*incomplete\n {2}broken\.iar/),
  });
});

test('a diff in a repository ends with what it reaches, also beyond its paths; one of two files does not', () => {
  const box = team();
  box.commit({ ...inFolder(teamChange()), 'broken.iar': 'no zip' });
  const diff = (...words) => box.iarlint(['diff', ...words]);
  expect(diff('HEAD~1..HEAD', 'oic/write-audit.iar')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/reaches:\n {2}! REFUND_CUSTOMER .*still fills text[^]*incomplete.*broken\.iar/),
  });
  expect(JSON.parse(diff('--no-impact', 'HEAD~1', '--format', 'json').stdout)).not.toHaveProperty('impact');
  const pair = diff('HEAD~1:oic/order-sync.iar', 'oic/order-sync.iar').stdout;
  expect([pair.includes('VENLO'), pair.includes('RETURN_SYNC')]).toEqual([true, false]);
});

test('docs needs a folder, and says what it wrote', () => {
  const box = team();
  expect(box.iarlint(['docs'])).toMatchObject({ status: 2, stderr: expect.stringContaining('--output') });
  box.git('rm', '--quiet', 'oic/stock-sync.iar');
  expect(box.iarlint(['docs', '--output', 'site', '--at', 'HEAD', '--title', 'Shop'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('about 5 integrations'),
    stderr: '',
  });
  expect(box.read('site/index.html')).toContain('<h1>Shop</h1>');
});
