import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assign, invoke, scope, sql, wait, zip } from '../../fixtures/builder/index.mjs';
import { patternRule } from '../../src/lint/pattern-rule';
import { flow, lintWith, send } from '../support/lint';
import { PROJECT, sandbox } from '../support/sandbox';

const sample = () =>
  flow(
    [
      assign('Init', { mode: "'TEST'" }),
      ...send({ Source: "'WEB'" }, 'Create', { connection: 'ERP', description: 'Books it' }),
      invoke('Audit', { settings: { Timeout: '30' } }),
    ],
    {
      lookups: { Stores: [{ shop: 'TODO' }, { shop: 'EU' }] },
    },
  );

test.each([
  [{ select: 'invoke', field: 'description', require: '.' }, ['invoke Audit']],
  [{ select: 'invoke', where: { connection: '^ERP$' }, field: 'name', require: '^Erp' }, ['invoke Create']],
  [{ select: 'invoke', field: 'settings.timeout', forbid: '30' }, ['invoke Audit']],
  [{ select: 'map', field: '*/Source', require: '^=' }, ['map Create']],
  [{ select: 'assign', field: '$mode', forbid: '(?i)test' }, ['assign Init']],
  [{ select: ['step', 'lookup'], forbid: 'TODO|Audit$' }, ['invoke Audit', 'lookup Stores']],
  [{ select: 'invoke', require: 'Books' }, ['invoke Audit']],
  [
    { select: 'connection', where: { role: '^invoke$', code: 'ERP' }, field: 'security', require: 'OAUTH' },
    ['connection ERP'],
  ],
  [{ select: 'integration', field: 'code', require: '^INT_' }, ['']],
  [{ select: 'integration', field: 'version', require: '^01' }, []],
])('%j', async (definition, steps) => {
  const findings = await lintWith([patternRule('mine', definition)], sample());
  expect(findings.map(({ step }) => step)).toEqual(steps);
});

test("the manual's examples work as written", () => {
  const manual = readFileSync(join(PROJECT, 'docs/custom-rules.md'), 'utf8');
  const [inConfig, plugins, module] = [...manual.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  const box = sandbox();
  box.write('.iarlintrc.yaml', inConfig + plugins);
  box.write('lint/short-waits.mjs', module);
  const erp = (name) => invoke(name, { connection: 'ERP' });
  box.write(
    'a.iar',
    zip(flow([sql('Read', 'SELECT * FROM t'), erp('Bare'), scope('Try', [erp('Safe')]), wait('Long', '45')])),
  );

  const { status, stdout } = box.iarlint(['lint', '--format', 'json']);
  expect(JSON.parse(stdout).findings.filter(({ severity }) => severity !== 'info')).toMatchObject([
    { rule: 'no-select-star', severity: 'warn', message: 'The query selects every column.' },
    { rule: 'erp-calls-in-a-scope', severity: 'error', step: 'invoke Bare' },
    { rule: 'short-waits', severity: 'error', excerpt: 'seconds: =45' },
  ]);
  expect(status).toBe(1);
  expect(box.iarlint(['rules', 'short-waits']).stdout).toContain('seconds: 30');
});
