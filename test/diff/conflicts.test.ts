import { describe, expect, test } from 'vitest';
import { car, iar, invoke, log, map, scope, trigger, zip } from '../../fixtures/builder/index.mjs';
import { weighSides } from '../../src/diff/conflicts/weigh';
import { readExport } from '../../src/oic/read';

let seed = 0;
const [one, two, three] = ['One', 'Two', 'Three'].map((name) => log(name, `'${name}'`));
const ROWS = [
  { shop: 'EU', erp: 'E1' },
  { shop: 'US', erp: 'U1' },
];

function design({ fields, steps = [one, scope('Guard', [two])], rows = ROWS, ...options } = {}) {
  return {
    code: 'ORDERS',
    steps: [
      trigger('Receive', { connection: 'SHOP', path: '/orders', request: { id: 'A1' } }),
      ...steps,
      map('Create', { A: "'a'", B: "'b'", ...fields }),
      invoke('Create', { connection: 'ERP', path: '/salesOrders', request: { A: '', B: '', C: '', Password: '' } }),
    ],
    lookups: { Plants: rows },
    ...options,
  };
}
const model = (options) => readExport(zip(iar({ ...design(options), seed: ++seed })));
const weigh = (ours, theirs, base = model()) =>
  weighSides(base, { ours: model(ours), theirs: model(theirs) }, 'theirs');
const meetings = ({ overlaps }) =>
  overlaps.map(({ relation, label, field = [] }) => [relation, label, ...field.slice(-1)].join(': '));
const changed = ({ integrations, shared }) =>
  [...integrations.flatMap(({ changes }) => changes), ...shared].map(({ label, type, details }) =>
    [label, ...(type === 'changed' ? details.map((detail) => detail.label) : [])].join(': '),
  );

test.each([
  ['one field', { fields: { A: "'x'" } }, { fields: { A: "'y'" } }, ['collides: map Create: request-wrapper/A']],
  ['one new field', { fields: { C: "'x'" } }, { fields: { C: "'y'" } }, ['collides: map Create: request-wrapper/C']],
  ['two fields', { fields: { A: "'x'" } }, { fields: { B: "'y'" } }, ['apart: map Create']],
  ['two steps', { fields: { A: "'x'" } }, { steps: [log('One', "'y'"), scope('Guard', [two])] }, []],
  [
    'a step that one side has pushed down',
    { steps: [three, log('One', "'x'"), scope('Guard', [two])] },
    { steps: [log('One', "'y'"), scope('Guard', [two])] },
    ['collides: log One: message'],
  ],
  [
    'a removed step',
    { steps: [one] },
    { steps: [one, scope('Guard', [log('Two', "'y'")])] },
    ['collides: log Two: message'],
  ],
  [
    'a step that is new in a removed one',
    { steps: [one, scope('Guard', [two, three])] },
    { steps: [one] },
    ['collides: log Three'],
  ],
  [
    'one name',
    { steps: [one, scope('Ours', [two])] },
    { steps: [one, scope('Theirs', [two])] },
    ['collides: scope Ours'],
  ],
  [
    'one row, which one side has pushed down',
    { rows: [{ shop: 'AU', erp: 'A1' }, ROWS[0], { shop: 'US', erp: 'x' }] },
    { rows: [ROWS[0], { shop: 'US', erp: 'y' }] },
    ['collides: lookup Plants: row US'],
  ],
  [
    'two new rows',
    { rows: [...ROWS, { shop: 'AU', erp: 'x' }] },
    { rows: [...ROWS, { shop: 'NZ', erp: 'y' }] },
    ['apart: lookup Plants'],
  ],
  [
    'one connection',
    { connections: { ERP: { security: 'OAUTH_CLIENT_CREDENTIALS' } } },
    { connections: { ERP: { security: 'API_KEY_AUTH' } } },
    ['collides: connection ERP: security'],
  ],
])('where the sides meet over %s', (_, ours, theirs, expected) => {
  const weighed = weigh(ours, theirs);
  expect([meetings(weighed), weighed.advice.action]).toEqual([expected, 'redo']);
});

describe('the advice', () => {
  const [x, xy] = [{ fields: { A: "'x'" } }, { fields: { A: "'x'", B: "'y'" } }];

  test.each([
    ['a re-export', x, {}, 'no-behaviour'],
    ['a description', x, { description: 'New words' }, 'no-behaviour'],
    ['a field that it has too', xy, x, 'held'],
    [
      'a step that it has too',
      { ...x, steps: [three, one, scope('Guard', [two])] },
      { steps: [three, one, scope('Guard', [two])] },
      'held',
    ],
    ['the same edit, with fewer words', { ...x, description: 'New words' }, x, 'alike'],
  ])('keeps a side against %s, whichever side that is', (_, more, less, because) => {
    expect(weigh(more, less).advice).toMatchObject({ action: 'keep', side: 'ours', because });
    expect(weigh(less, more).advice).toMatchObject({ action: 'keep', side: 'theirs', because });
  });

  test('is not held up by two version numbers', () => {
    const { advice, overlaps } = weigh({ ...x, version: '01.00.0001' }, { version: '01.00.0002' });
    expect([advice.side, overlaps]).toMatchObject([
      'ours',
      [{ relation: 'collides', behaviour: false, field: ['version'] }],
    ]);
  });

  test('says what keeping a side leaves out', () => {
    expect(changed(weigh(x, { description: 'New words' }).advice.dropped)).toEqual(['integration ORDERS: description']);
  });

  test('starts from the side with more, and lists only what that lacks', () => {
    const { advice } = weigh(
      { fields: { ...xy.fields, C: "'z'" }, steps: [one] },
      { fields: { A: "'x'", B: "'other'" } },
    );
    expect([advice.side, changed(advice.redo)]).toEqual(['ours', ['map Create: request-wrapper/B']]);
  });

  test.each([
    [
      'a step in another place',
      { steps: [three, one, scope('Guard', [two])] },
      { steps: [one, three, scope('Guard', [two])] },
    ],
    [
      'a row in another place',
      { rows: [{ shop: 'AU', erp: 'x' }, ...ROWS] },
      { rows: [...ROWS, { shop: 'AU', erp: 'x' }] },
    ],
    ['another secret', { fields: { Password: "'Xk3-first-9fQz'" } }, { fields: { Password: "'Lm7-second-2aVw'" } }],
  ])('never takes %s for the same change', (_, ours, theirs) => {
    const { advice, ...shown } = weigh({ ...ours, fields: { A: "'x'", ...ours.fields } }, theirs);
    expect([advice.action, changed(advice.redo).length]).toEqual(['redo', 1]);
    expect(JSON.stringify([advice, shown.overlaps])).not.toMatch(/second|<secret:/);
  });

  test('without a base keeps the side that only has more', () => {
    const adviceFor = (ours, theirs) =>
      weighSides(undefined, { ours: model(ours), theirs: model(theirs) }, 'theirs').advice;
    expect(adviceFor({}, {})).toMatchObject({ action: 'keep', because: 'alike' });
    expect(adviceFor({}, { fields: { C: "'z'" } })).toMatchObject({ action: 'keep', side: 'theirs', because: 'held' });
    expect(changed(adviceFor({}, x).redo)).toEqual(['map Create: request-wrapper/A']);
  });

  test('follows a deletion only where the other side changed no behaviour', () => {
    const adviceFor = (ours) => weighSides(model(), { ours: model(ours), theirs: undefined }, 'ours').advice;
    expect([adviceFor({}), adviceFor(x)]).toMatchObject([{ action: 'keep', side: 'theirs' }, { action: 'choose' }]);
  });

  test('in a project tells integrations apart, and counts a new version as work', () => {
    const project = (...integrations) => readExport(zip(car({ integrations: integrations.map(design), seed: ++seed })));
    const [other, base] = [{ code: 'RETURNS' }, project({}, { code: 'RETURNS' })];
    const weighed = (ours, theirs) => weighSides(base, { ours: project(...ours), theirs: project(...theirs) }, 'ours');
    expect(meetings(weighed([x, other], [{}, { ...other, fields: { A: "'y'" } }]))).toEqual([]);
    expect(meetings(weighed([{}], [{}, { ...other, ...x }]))).toEqual(['collides: map Create: request-wrapper/A']);
    expect(weighed([xy, other], [{}, { version: '01.00.0001' }, other]).advice).toMatchObject({
      action: 'redo',
      redo: { integrations: [{ newVersion: '01.00.0001' }] },
    });
  });
});
