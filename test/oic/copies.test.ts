import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { par } from '../../fixtures/builder/index.mjs';
import { diffExports } from '../../src/diff/diff';
import { validateFlow } from '../../src/flow/validate';
import { changedLines, modelOf, textOf } from '../support/reading';

const rows = (value = 'B') => [
  { name: 'first', value: 'A' },
  { name: 'second', value },
  { name: 'third', value: 'C' },
];
/** A package with an integration, called I0, I1…, for each copy of the lookup. */
const packageOf = (...copies) =>
  par({ integrations: copies.map((Settings, index) => ({ code: `I${index}`, lookups: { Settings } })) });

test('equal copies show once', () => {
  expect(modelOf(packageOf(rows(), rows())).flow.lookups).toEqual({
    Settings: { columns: ['name', 'value'], rows: rows() },
  });
});

test('a copy that differs from the most common one is told by its lines, and by who holds it', () => {
  const [agreed, disputed] = [packageOf(rows(), rows(), rows()), packageOf(rows('A2'), rows(), rows())];
  expect(changedLines(agreed, disputed)).toEqual([
    '+copy in I0: |-',
    '+line 4 -   - {name: second, value: B}',
    '+line 4 +   - {name: second, value: A2}',
  ]);
  const { flow } = modelOf(disputed);
  expect(validateFlow(flow)).toEqual([]);
  expect(parse(textOf(disputed))).toEqual(flow);
  expect(diffExports(modelOf(agreed), modelOf(disputed)).shared).toMatchObject([{ name: 'Settings', behaviour: true }]);
});

test('no two disagreements read alike', () => {
  const extra = { name: 'extra', value: 'D' };
  const strays = [rows('X'), rows().reverse(), rows().slice(1), [extra, ...rows()], [...rows(), extra]];
  const packages = strays.flatMap((stray) => [packageOf(stray, rows(), rows()), packageOf(rows(), stray, rows())]);
  expect(new Set(packages.map((entries) => textOf(entries))).size).toBe(packages.length);
});

test('a secret in either copy stays masked', () => {
  const text = textOf(packageOf(...['Tr0ub4dor', 'Xyzzy'].map((value) => [{ name: 'ERP_PASSWORD', value }])));
  expect(text).not.toMatch(/Tr0ub4dor|Xyzzy/);
  expect(text).toMatch(/line 3 \+ .*<secret:/);
});

test('the way that a script ends is no disagreement', () => {
  const integrations = ['', '\n', ' \n\n'].map((end, index) => ({
    code: `I${index}`,
    libraries: { Tools: `function one() {\n  return 1;\n}${end}` },
  }));
  const text = textOf(par({ integrations }));
  expect(text).toContain('return 1;');
  expect(text).not.toContain('copy in');
});
