import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import schema from '../../schemas/flow.schema.json';
import { COMMON_KEYS, kindsOf, STEP_KINDS } from '../../src/flow/kinds';
import { validateFlow } from '../../src/flow/validate';
import { readExport } from '../../src/oic/read';

// In dist/ the schema is compiled ahead of time, so both forms are checked.
const compiled = createRequire(import.meta.url)('../../dist/index.js');

const flowOf = (...steps) => ({ format: 1, integrations: [{ integration: 'A', steps }] });
const START = { trigger: 'T' };

test('the schema is valid JSON Schema, and describes every kind of step', () => {
  expect(new Ajv().validateSchema(schema)).toBe(true);
  expect(Object.keys(schema.definitions.step.dependencies).sort()).toEqual(
    kindsOf('trigger', 'action', 'branch').sort(),
  );
  for (const key of Object.values(schema.definitions.keys.properties)) expect(key.description ?? key.$ref).toBeTruthy();
});

test('the schema gives each kind the keys that the table of kinds gives it', () => {
  expect(schema.definitions.commonKey.enum.toSorted()).toEqual(COMMON_KEYS.toSorted());
  for (const [kind, { propertyNames }] of Object.entries(schema.definitions.step.dependencies)) {
    const { keys = [], children = [] } = STEP_KINDS[kind];
    expect(propertyNames.anyOf[0].enum.toSorted()).toEqual([kind, ...keys, ...children].sort());
  }
});

test.each(['fulfilment.car', 'shop.par', 'wired.iar', 'flat.iar', 'order-sync-v2.iar'])('%s is valid', (name) => {
  for (const schemas of [false, true]) {
    const { flow } = readExport(readFileSync(`fixtures/exports/${name}`), { schemas });
    expect(validateFlow(flow)).toEqual([]);
    expect(compiled.validateFlow(flow)).toEqual([]);
  }
});

test.each([
  [[], 'The integration does not start with a trigger'],
  [[{ log: 'L' }], 'The integration does not start with a trigger'],
  [[START, START], 'trigger T cannot stand after the first step'],
  [[START, { scope: 'S', steps: [{ unknown: 'teleport' }] }], 'The step type teleport is not known'],
  [[START, { switch: null }], 'switch has no branches'],
  [[START, { switch: null, branches: [] }], 'switch has no branches'],
  [[START, { switch: null, branches: [{ log: 'L' }] }], 'log L cannot stand here'],
  [[START, { catch: 'all' }], 'A fault handler stands outside a scope'],
  [[START, { log: 'L', sql: 'select 1' }], 'log L cannot have sql'],
  [[START, { log: 'L', message: 1 }], 'message must be string'],
])('%j is rejected', (steps, message) => {
  const errors = validateFlow(flowOf(...steps));
  expect(errors.map((error) => error.message)).toEqual([message]);
  expect(compiled.validateFlow(flowOf(...steps))).toEqual(errors);
});
