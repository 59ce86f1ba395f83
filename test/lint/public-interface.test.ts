// The rules here import nothing, as with a global install. The test itself uses only what the package exports.
import { describe, expect, test } from 'vitest';
import { diffExports, formatChanges, formatFindings, lintExport, modelOf, testRule } from '../../src/index';

const FAULTY = modelOf(`
  integrations:
    - integration: SELF
      properties: { folder: in }
      steps:
        - { trigger: In, endpoint: POST /new, request: { 'lines[]/sku': string } }
        - { assign: Init, set: [{ $n: =0 }, { $who: anna@example.com }] }
        - { while: Poll, condition: =$n < 5, steps: [{ wait: Pause, seconds: =1 }] }
        - { for-each: Each, over: =/lines, as: $line, steps: [{ log: L, message: =/lines/sku }] }
        - { log: Host, message: "=dvm:lookupValue('Sites', 'code', 'EU', 'hots', '')" }
        - { notify: Tell, to: =$who }
        - { invoke: Again, calls: SELF 01.00.0000 }
  connections: { OLD: { properties: { url: 'http://erp.acme-shop.com' } } }
  lookups: { Sites: { columns: [code, host], rows: [{ code: EU, host: a }] } }`);

const REWRITTEN = {
  'unused-variable': {
    integration(_, { analysis, report }) {
      for (const { kind, uses, path } of analysis.variables)
        if (kind === 'property' && uses.length === 0) report({ at: path, message: '' });
    },
  },
  'endless-loop': {
    while({ step }, { analysis, report }) {
      const condition = analysis.valueAt(step, 'condition');
      const writes = analysis.readsOf(condition).flatMap((read) => analysis.variableOf(read).writes);
      if (!writes.some((write) => write.step.parents.includes(step))) report({ at: condition, message: '' });
    },
  },
  'broken-lookup': {
    value(site, { analysis, report }) {
      for (const { lookup, column } of analysis.lookupsIn(site))
        if (!lookup.columns.includes(column)) report({ at: site, message: '' });
    },
  },
  'loop-reads-whole-list': {
    step({ step }, { analysis, report }) {
      for (const { read } of analysis.valuesOf(step).flatMap(analysis.readsPastLoop))
        report({ at: read.site, message: '' });
    },
  },
  'hardcoded-email': {
    value(site, { analysis, report }) {
      if (!analysis.literalsIn(site).some(({ text }) => text.includes('@'))) return;
      for (const { kind, site: at } of analysis.destinationsOf(site))
        if (kind === 'recipient') report({ at, message: '' });
    },
  },
  'insecure-connection': {
    export({ flow, report }) {
      for (const [code, { properties }] of Object.entries(flow.connections))
        if (properties.url.startsWith('http:')) report({ at: ['connections', code, 'properties', 'url'], message: '' });
    },
  },
  'call-cycle': {
    summarise: ({ flow, analysisOf }) =>
      flow.integrations.flatMap((own) => analysisOf(own).references.filter(({ name }) => name === own.integration)),
    across(exports, report) {
      for (const { file, summary } of exports) for (const { path } of summary) report(file, { at: path, message: '' });
    },
  },
};

test.each(Object.entries(REWRITTEN))("a team's own %s finds what the built-in one finds", async (id, visitors) => {
  const places = (findings) =>
    findings.filter(({ rule }) => rule === id).map(({ step, field, line }) => ({ step, field, line }));
  const own = await lintExport(FAULTY, { rules: [{ id, level: 'warn', description: '', ...visitors }] });
  expect(own.map(({ ruleFailed }) => ruleFailed)).toEqual([undefined]);
  expect(places(own)).toEqual(places(await lintExport(FAULTY)));
});

describe('the rule tester', () => {
  const rule = {
    id: 'moved-trigger',
    level: 'off',
    description: '',
    options: { schema: { allow: {} }, defaults: { allow: '' } },
    change(_, before, { analysis, options, report }) {
      const [{ endpoint }] = analysis.triggers;
      if (![before.integration.steps[0].endpoint, options.allow].includes(endpoint))
        report({ at: analysis.triggers[0], message: `Now ${endpoint}.` });
    },
  };
  const moved = {
    name: 'a move',
    flow: '- { trigger: In, endpoint: GET /b }',
    before: [{ trigger: 'In', endpoint: 'GET /a' }],
  };

  test('passes a rule that does what its cases say', async () => {
    const cases = {
      reports: [{ ...moved, findings: { message: 'GET /b', step: /In$/ } }],
      accepts: [{ ...moved, options: { allow: 'GET /b' } }],
    };
    await expect(testRule(rule, cases)).resolves.toBeUndefined();
  });

  test.each([
    ['a finding too many', rule, { accepts: [moved] }, 'but found'],
    ['a finding too few', rule, { reports: [{ ...moved, before: undefined }] }, 'but found []'],
    ['other words', rule, { reports: [{ ...moved, findings: 'GET /c' }] }, 'GET /c'],
    ['a rule that throws', { ...rule, change: () => [].x.y }, { reports: [moved] }, 'The rule failed'],
  ])('fails on %s', (_, tested, cases, words) => expect(testRule(tested, cases)).rejects.toThrow(words));
});

test('lintExport takes levels and options, and refuses wrong ones', async () => {
  const findings = await lintExport(FAULTY, {
    levels: { 'endless-loop': 'info', 'broken-lookup': 'off' },
    options: { 'hardcoded-email': { allow: ['anna@*'] } },
  });
  const chosen = findings.filter(({ rule }) => ['endless-loop', 'broken-lookup', 'hardcoded-email'].includes(rule));
  expect(chosen).toMatchObject([{ rule: 'endless-loop', severity: 'info' }]);
  await expect(lintExport(FAULTY, { levels: { 'endles-loop': 'off' } })).rejects.toThrow('Did you mean "endless-loop"');
  await expect(lintExport(FAULTY, { options: { 'hardcoded-email': { alow: [] } } })).rejects.toThrow('"allow"');
});

test('the formatters write the reports of the command', async () => {
  const diff = diffExports(modelOf('- { log: L, message: before }'), modelOf('- { log: L, message: after }'));
  expect(await formatChanges(diff)).toContain('message: before → after');
  expect(JSON.parse(await formatChanges(diff, 'json', { newFile: 'b.iar' })).files[0].newFile).toBe('b.iar');
  const findings = await lintExport(FAULTY, { file: 'a.iar' });
  expect(JSON.parse(await formatFindings(findings, 'sarif')).runs[0].results).toHaveLength(findings.length);
  await expect(formatFindings(findings, 'pdf')).rejects.toThrow('the format pdf is not known');
});
