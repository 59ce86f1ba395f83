import { expect, test } from 'vitest';
import { iar, invoke, map, stop, trigger, zip } from '../../fixtures/builder/index.mjs';
import { BUILT_IN_RULES } from '../../rules';
import { configOf } from '../../src/lint/config/config';
import { lintExports } from '../../src/lint/engine';
import { testRule as checkCases } from '../../src/lint/rule-tester';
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
 * The library's rule tester, on exports in Oracle's layout. Each case is `[name, make input, expected?, options?]` under
 * `reports`, and `[name, make input, options?]` under `accepts`. An input may also be the text of a small flow.
 */
export function testRule(id, { reports, accepts }) {
  const rule = BUILT_IN_RULES.find((candidate) => candidate.id === id);
  if (reports.length === 0 || accepts.length === 0) throw new Error(`${id} needs both faults and near misses`);
  const caseOf = (name, make, options, findings) => {
    if (typeof make === 'string') return { name, flow: make, options, findings };
    const input = make();
    const [flow, ...others] = [input.after ?? input].flat().map((entries) => sourceOf(entries).read);
    return { name, flow, others, before: input.before && sourceOf(input.before).read, options, findings };
  };
  const cases = {
    reports: reports.map(([name, make, expected, options]) => caseOf(name, make, options, expected)),
    accepts: accepts.map(([name, make, options]) => caseOf(name, make, options)),
  };
  void checkCases(rule, cases, test);
}
