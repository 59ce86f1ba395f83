import { describe, expect, test } from 'vitest';
import { iar, invoke, map, stop, trigger, zip } from '../../fixtures/builder/index.mjs';
import { BUILT_IN_RULES } from '../../rules';
import { configOf } from '../../src/lint/config/config';
import { lintExports } from '../../src/lint/engine';
import { readExport } from '../../src/oic/read';

export const RECOMMENDED = { config: configOf(BUILT_IN_RULES, []) };
export const REQUEST = '/execute/request-wrapper';
export const receive = trigger('Receive', { path: '/orders', request: { id: 'A1', lines: [{ sku: 'x' }] } });

/** An asynchronous integration with these steps between its trigger and its end. */
export const flow = (steps, options = {}) => iar({ steps: [receive, ...steps, stop()], ...options });

/** A map with these fields, and the invoke that it fills. */
export const send = (fields, name = 'Send', options = {}) => [
  map(name, fields),
  invoke(name, { path: '/send', request: Object.fromEntries(Object.keys(fields).map((key) => [key, ''])), ...options }),
];

export const sourceOf = (entries, path = 'sample.iar') => ({ path, read: () => readExport(zip(entries)) });

/** Runs some rules alone. `input` is one export's entries, a list of them, or `{before, after}`. */
export async function lintWith(rules, input, layers = []) {
  const sources = [input.after ?? input].flat().map((entries, index) => sourceOf(entries, `${index}.iar`));
  const model = input.before && sourceOf(input.before).read();
  const { findings, unreadable } = await lintExports(sources, {
    config: configOf(rules, layers),
    predecessorOf: () => model && { model, integration: model.flow.integrations[0] },
  });
  expect(unreadable).toEqual([]);
  return findings;
}

/**
 * Each case is `[name, make input, expected?, options?]` under `reports`, and `[name, make input, options?]` under
 * `accepts`. Expected is a part of the one finding, or a list of parts; text stands for a part of the message.
 */
export function testRule(id, { reports, accepts }) {
  const rule = BUILT_IN_RULES.find((candidate) => candidate.id === id);
  const run = (make, options = {}) => {
    const level = rule.level === 'off' ? 'warn' : rule.level;
    return lintWith([rule], make(), [{ settings: new Map([[id, { level, options }]]) }]);
  };
  describe(id, () => {
    if (reports.length === 0 || accepts.length === 0) throw new Error(`${id} needs both faults and near misses`);
    for (const [name, make, expected = {}, options] of reports) {
      test(`reports ${name}`, async () => {
        const parts = [expected]
          .flat()
          .map((part) => (typeof part === 'string' ? { message: expect.stringContaining(part) } : part));
        const findings = await run(make, options);
        expect(findings).toMatchObject(parts);
        expect(findings.filter(({ ruleFailed, remedy }) => ruleFailed || !remedy)).toEqual([]);
      });
    }
    for (const [name, make, options] of accepts) {
      test(`accepts ${name}`, async () => expect(await run(make, options)).toEqual([]));
    }
  });
}
