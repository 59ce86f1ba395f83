import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valueAt } from '../../src/base/data';
import { generator } from './generated';
import { diffFlows, diffOf, headlines, integrationOf } from './support';

const allDetails = (details = []) => details.flatMap((detail) => [detail, ...allDetails(detail.details)]);

describe('a rename explains only what refers to the renamed step', () => {
  const flow = (name, adapter, value, field = 'id') => [
    { trigger: 'In', adapter: 'rest' },
    { map: name, fields: [{ [field]: '1' }] },
    { invoke: name, adapter, endpoint: 'POST /x' },
    { 'for-each': 'Each', over: `=$${name}/rows`, as: '$row', steps: [{ log: 'L', message: value }] },
  ];
  const told = (adapter, before, after, fields = []) =>
    headlines(diffOf(flow('Refund', adapter, before, fields[0]), flow('Credit', adapter, after, fields[1])));

  test.each([
    ['its variable', 'rest', '=$Refund/a', '=$Credit/a'],
    ['its request', 'rest', '=$Refund_REQUEST/a', '=$Credit_REQUEST/a'],
    [
      'the elements that a database adapter names',
      'database',
      '=$Refund/RefundOutputCollection/RefundOutput/a',
      '=$Credit/CreditOutputCollection/CreditOutput/a',
    ],
    ['elements that kept their old name', 'database', '=$Refund/RefundOutput/a', '=$Credit/RefundOutput/a'],
  ])('%s follows', (_, ...given) => expect(told(...given)).toEqual(['renamed invoke Credit']));

  test.each([
    ["a field of the trigger's", 'database', '=/execute/RefundRequest', '=/execute/CreditRequest'],
    [
      'a field of its own data',
      'rest',
      '=$Refund/executeResponse/RefundResponse',
      '=$Credit/executeResponse/CreditResponse',
    ],
    ['a field deep in its own message', 'database', '=$Refund/a/b/RefundOutput', '=$Credit/a/b/CreditOutput'],
    [
      'a variable that the expression binds',
      'rest',
      '=for $Refund in /a return $Refund',
      '=for $Refund in /a return $Credit',
    ],
  ])('%s does not', (_, ...given) => expect(told(...given)).toEqual(['renamed invoke Credit', 'changed log L']));

  test("a map's target field in a message that people described does not", () => {
    expect(told('rest', 'x', 'x', ['RefundRequest/id', 'CreditRequest/id'])).toEqual([
      'changed map Credit',
      'renamed invoke Credit',
    ]);
  });
});

test("a trigger's replies and their maps follow its rename", () => {
  const flow = (name) => [
    { trigger: name, adapter: 'rest', endpoint: 'GET /status' },
    { switch: null, branches: [{ when: '=/bad', steps: [{ map: name, fault: 'Error' }, { 'fault-return': name }] }] },
    { map: name, fields: [{ id: `=$${name}/execute/id` }] },
    { reply: name },
  ];
  expect(headlines(diffOf(flow('Get'), flow('Fetch')))).toEqual(['renamed trigger Fetch']);
});

test('the report of an edit and a rename holds the report of the edit', () => {
  // Edits that look like the rename itself are the ones that it could hide.
  const EDITS = [
    (name) => `=/execute/${name}Request`,
    (name) => `=concat('${name}', /id)`,
    (name) => `=$Other/${name}Output`,
    (name) => `=${name}Collection/${name}`,
    (name) => name,
  ];
  const check = (seed, pick, lookAlike) => {
    const { flow, edited } = generator(seed);
    const start = flow();
    const names = [...new Set(JSON.stringify(start).match(/(?:Log|Set|Call|Scope|Loop)\d+x/g))];
    const [oldName = 'None', newName] = [names[pick % names.length], 'Renamed'];
    const renamed = (steps) => JSON.parse(JSON.stringify(steps).replaceAll(oldName, newName));
    const probe = (name) => ({ log: 'Probe', message: EDITS[lookAlike](name) });
    const before = [{ trigger: 'In' }, ...start, probe(oldName)];
    const middle = edited(start, ['edit']);

    const edits = (steps) =>
      diffOf(before, [{ trigger: 'In' }, ...steps, probe(newName)])
        .changes.flatMap(({ details }) => allDetails(details))
        // A step that is renamed and rewritten reads as removed and added, which shows both values too.
        .flatMap(({ path, oldPath }) => [path && `new ${path}`, oldPath && `old ${oldPath}`].filter(Boolean));
    const alone = edits(middle);
    expect(alone.length).toBeGreaterThan(0);
    expect(edits(renamed(middle))).toEqual(expect.arrayContaining(alone));
  };
  fc.assert(fc.property(fc.noShrink(fc.nat()), fc.nat(), fc.nat(EDITS.length - 1), check), {
    seed: 20_261_223,
    numRuns: 300,
  });
});

test('a change and its details lead to what changed, in both flows', () => {
  const map = (...fields) => ({ map: 'M', fields: [{ if: '=/a', fields }] });
  const before = {
    integrations: [integrationOf([map({ b: 'old' })])],
    lookups: { L: { columns: ['k'], rows: [{ k: 'x' }] } },
  };
  const after = {
    integrations: [integrationOf([{ log: 'First' }, map({ a: 'added' }, { b: 'new' })])],
    lookups: { L: { columns: ['k'], rows: [{ k: 'x' }, { k: 'y' }] } },
  };
  const { integrations, shared } = diffFlows(before, after);
  const [, change] = integrations[0].changes;
  expect(change).toMatchObject({ path: ['steps', 1], oldPath: ['steps', 0] });
  const values = ({ path, oldPath }) => [
    oldPath && valueAt(before.integrations[0], oldPath),
    valueAt(after.integrations[0], path),
  ];
  expect(change.details[0].details.map(values)).toEqual([
    [undefined, 'added'],
    ['old', 'new'],
  ]);
  expect(valueAt(after, shared[0].details[0].path)).toEqual({ k: 'y' });
});

describe('what an integration is affected by', () => {
  const affected = (message, extra = {}) => {
    const flow = (cell) => ({
      integrations: [integrationOf([{ log: 'L', message }], extra)],
      lookups: { Status: { columns: ['k'], rows: [{ k: cell }] } },
    });
    return diffFlows(flow('a'), flow('b')).integrations[0].affectedBy;
  };
  const read = (name) => `=dvm:lookupValue(${name}, 'k', 'a', 'k', '')`;

  test('a lookup that it reads, or may choose', () => {
    expect([affected(read("'Status'")), affected(read('/table'))]).toEqual([['lookup Status'], ['lookup Status']]);
  });

  test('not one that a field, a text or an unused step names', () => {
    expect(
      affected("=concat(/order/Status, 'Status')", { unused: [{ log: 'Old', message: read("'Status'") }] }),
    ).toEqual([]);
  });
});

test.each([
  ['rest', '02.00.0000', 'changed', 1],
  ['soap', '02.00.0000', 'changed', 1],
  ['rest', '01.01.0000', 'cosmetic', 0],
  ['ftp', '02.00.0000', 'cosmetic', 0],
])('a %s trigger in version %s is %s, with %i thing to look at twice', (adapter, version, verdict, count) => {
  const steps = [{ trigger: 'In', adapter }];
  const diff = diffOf({ steps }, { steps, version });
  expect([diff.verdict, diff.concerns.filter(({ text }) => text.includes('/2.0/')).length]).toEqual([verdict, count]);
});
