import { describe, expect, test } from 'vitest';
import { assign, car, each, iar, log, onlyIf, par, scope } from '../../fixtures/builder/index.mjs';
import { BUILT_IN_RULES } from '../../rules';
import { renderFlow } from '../../src/flow/yaml';
import { lintExports } from '../../src/lint/engine';
import { defineRule } from '../../src/lint/rule';
import { RECOMMENDED, flow, lintWith, receive, REQUEST, send, sourceOf } from '../support/lint';

const URL = "'https://erp-test.acme.com/orders'";
const endpoint = BUILT_IN_RULES.filter(({ id }) => id === 'hardcoded-endpoint');
const fingerprints = async (input) => (await lintWith(endpoint, input)).map(({ fingerprint }) => fingerprint);

describe('a fingerprint', () => {
  const faulty = send({ A: URL });

  test.each([
    ['a re-export', () => flow(faulty, { seed: 77 })],
    ['a version bump', () => flow(faulty, { version: '02.00.0005' })],
    ['a step before it', () => flow([log('First', '1'), ...faulty])],
    ['a scope around it', () => flow([scope('Try', faulty)])],
    ['a field before it', () => flow(send({ B: '1', A: URL }))],
    ['a move into a package', () => par({ integrations: [{ steps: [receive, ...faulty] }] })],
  ])('survives %s', async (_, make) => {
    const before = await fingerprints(flow(faulty));
    expect(before).toHaveLength(1);
    expect(await fingerprints(make())).toEqual(before);
  });

  test('differs for another URL, field, step or integration, and for a second equal fault', async () => {
    const all = await fingerprints([
      flow([assign('Init', { a: URL }), assign('Init', { a: URL })]),
      flow(faulty),
      flow(send({ A: "'https://erp-prod.acme.com/orders'", B: URL })),
      flow(send({ A: URL }, 'Other')),
      flow(faulty, { code: 'OTHER' }),
    ]);
    expect(new Set(all).size).toBe(7);
  });

  test('is shared by two versions in one project', async () => {
    const integrations = ['01.00.0000', '01.00.0001'].map((version) => ({ version, steps: [receive, ...faulty] }));
    const [first, ...rest] = await fingerprints(car({ integrations }));
    expect(rest).toEqual([first]);
  });
});

test('names the field inside instructions, and the line inside a long expression', async () => {
  const long = `concat(${`${REQUEST}/id, `.repeat(8)}${URL})`;
  const entries = flow(send({ lines: each(`${REQUEST}/lines`, { Link: onlyIf('sku', long) }) }));
  const [finding] = await lintWith(endpoint, entries);
  expect(finding.field).toBe('request-wrapper/lines/Link');
  expect(renderFlow(sourceOf(entries).read().flow).text.split('\n')[finding.line - 1].trim()).toBe(URL);
});

test('cuts a long quoted line around the offending text', async () => {
  const [{ excerpt }] = await lintWith(
    endpoint,
    flow(send({ A: `'${'x'.repeat(500)}=https://erp.acme.com ${'y'.repeat(500)}'` })),
  );
  expect(excerpt).toMatch(/^….{1,60}https:\/\/erp.acme.com y{1,160}…$/);
});

test.each(['step', 'summarise', 'across'])('reports a rule that throws in %s, and runs the others', async (visitor) => {
  const fail = () => {
    throw new Error('out of order');
  };
  const broken = defineRule({ id: 'broken', level: 'info', description: '', summarise: () => 1, [visitor]: fail });
  expect(await lintWith([broken, ...endpoint], flow(send({ A: URL })))).toMatchObject([
    { rule: 'broken', severity: 'error', ruleFailed: true, message: expect.stringContaining('out of order') },
    { rule: 'hardcoded-endpoint' },
  ]);
});

test('reports an async rule, whose findings would be lost', async () => {
  const late = defineRule({
    id: 'late',
    level: 'warn',
    description: '',
    step: () => Promise.reject(new Error('late')),
  });
  expect(await lintWith([late], iar())).toMatchObject([
    { ruleFailed: true, message: expect.stringContaining('async') },
  ]);
});

test('gives each integration of a project its own level and options', async () => {
  const integrations = ['ALLOWED', 'LOUD', 'OFF', 'SOFT'].map((code) => ({
    code,
    steps: [receive, ...send({ A: URL })],
  }));
  const layer = (code, level, options = {}) => ({
    integrations: [code],
    settings: new Map([['hardcoded-endpoint', { level, options }]]),
  });
  const layers = [layer('ALLOWED', 'error', { allow: ['*'] }), layer('OFF', 'off'), layer('S*', 'info')];
  expect(await lintWith(endpoint, car({ integrations }), layers)).toMatchObject([
    { integration: 'LOUD', severity: 'error' },
    { integration: 'SOFT', severity: 'info' },
  ]);
});

test('goes on after an export that cannot be read', async () => {
  const result = await lintExports([sourceOf({ 'a.txt': 'a' }, 'bad.iar'), sourceOf(iar(), 'good.iar')], RECOMMENDED);
  expect(result).toMatchObject({ files: ['good.iar'], unreadable: [{ file: 'bad.iar' }] });
});
