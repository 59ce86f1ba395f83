import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as b from '../../../fixtures/builder/index.mjs';
import { kindsOf } from '../../../src/flow/kinds';
import { allSteps, labelOf } from '../../../src/flow/steps';
import { readExport } from '../../../src/oic/read';
import { changedLines, exportWith, firstStep, modelOf } from '../../support/reading';

const fixture = (name, options) => readExport(readFileSync(`fixtures/exports/${name}`), options);
const stepsOf = (entries) => modelOf(entries).flow.integrations[0].steps.slice(1, -1);

test('the project fixture shows every kind of step that the builder can make', () => {
  const kinds = new Set(allSteps(fixture('fulfilment.car').flow).map((site) => site.kind));
  expect(kindsOf('trigger', 'action', 'branch').filter((kind) => !kinds.has(kind))).toEqual(['memory']);
});

test.each([
  [b.assign('A', { total: '0', state: '"OPEN"' }), { assign: 'A', set: [{ $total: '=0' }, { $state: 'OPEN' }] }],
  [b.log('L', "'=sum'"), { log: 'L', message: "='=sum'" }],
  [b.wait('W', { hours: 1, minutes: 2 }), { wait: 'W', seconds: '=3720' }],
  [b.note('N', 'Ask first'), { note: 'N', description: 'Ask first' }],
  [b.throwFault('T', { code: "'E1'", reason: '$why' }), { throw: 'T', code: 'E1', reason: '=$why' }],
  [b.whileLoop('W', '$n<3', [b.stop()]), { while: 'W', condition: '=$n < 3', steps: [{ stop: null }] }],
  [
    b.notify('N', { to: '$to', subject: "'Hi'", body: 'Order {id}', parameters: { id: '$id' } }),
    expect.objectContaining({ notify: 'N', to: '=$to', subject: 'Hi', body: 'Order {id}', parameters: { id: '=$id' } }),
  ],
  [
    b.switchOn([b.when('$a=1', [b.stop()], 'One'), b.otherwise([])]),
    { switch: null, branches: [{ when: '=$a = 1', name: 'One', steps: [{ stop: null }] }, { otherwise: null }] },
  ],
  [
    b.scope('S', [b.stop()], { handlers: [b.catchAll([b.rethrow()])] }),
    { scope: 'S', steps: [{ stop: null }], 'on-fault': [{ catch: 'all', steps: [{ rethrow: null }] }] },
  ],
])('$kind', (step, expected) => expect(stepsOf(exportWith([step]))).toEqual([expected]));

test('the default global handler is the same as none, and any other is shown', () => {
  expect(changedLines(exportWith([]), exportWith([], { globalHandler: [b.rethrow()] }))).toEqual([]);
  expect(changedLines(exportWith([]), exportWith([], { globalHandler: [] }))).toEqual(['+on-fault:', '+- catch: all']);
});

test('wires give the order of an old flow', () => {
  const [integration] = fixture('wired.iar').flow.integrations;
  expect(integration.style).toBe('wired');
  expect(integration.steps.map((step) => Object.keys(step)[0])).toEqual(['trigger', 'map', 'invoke', 'map', 'reply']);
});

test('the flat layout takes a declaration for each word of its orchestration', () => {
  const steps = [
    b.trigger('In', { connection: 'SHOP', method: 'POST', path: '/a' }),
    b.map('Out', { id: '/a/b' }),
    b.invoke('Out', { connection: 'ERP' }),
    b.reply(),
  ];
  const [integration] = modelOf(b.flat({ steps })).flow.integrations;
  expect(integration).toMatchObject({
    style: 'flat',
    steps: [
      { trigger: 'SHOP', endpoint: 'POST /a' },
      { fields: [{ id: '=/a/b' }] },
      { invoke: 'ERP' },
      { reply: 'SHOP' },
    ],
  });
});

test('a declaration that no step uses is apart from the steps', () => {
  const [integration] = modelOf(exportWith([], { unused: [b.log('Old', "'x'")] })).flow.integrations;
  expect(integration.unused).toEqual([{ log: 'Old', message: 'x' }]);
  expect(integration.steps.map(labelOf)).toEqual(['trigger Receive', 'stop']);
});

describe('endpoints', () => {
  const calling = (options) =>
    exportWith([b.invoke('Send', { connection: 'ERP', path: '/a', request: { id: 1 }, ...options })]);

  test("a trigger's message is outlined, and an invoke's is a digest that --schemas opens", () => {
    expect(Object.keys(firstStep(modelOf(calling()), 'trigger').request)).toEqual([
      'request-wrapper/id',
      'request-wrapper/lines[]/sku',
    ]);
    expect(firstStep(modelOf(calling()), 'invoke')).not.toHaveProperty('request');
    expect(firstStep(modelOf(calling(), { schemas: true }), 'invoke').request).toHaveProperty('request-wrapper/id');
  });

  test('a change in a schema that no outline shows changes the digest', () => {
    const edited = calling();
    b.edit(edited, 'Send_REQUEST.wsdl', (text) => text.replace('name="id"', 'name="id" default="7"'));
    expect(changedLines(calling(), edited)).toEqual([
      expect.stringMatching(/^-schema/),
      expect.stringMatching(/^\+schema/),
    ]);
  });

  test('a setting at its usual value is left out, and shown at any other', () => {
    const withFlag = (isRequestRawBytes) => calling({ settings: { isRequestRawBytes } });
    expect(changedLines(calling(), withFlag('false'))).toEqual([]);
    expect(changedLines(calling(), withFlag('true'))).toContain("+isRequestRawBytes: 'true'");
  });

  test('a sample keeps every digit, whatever its spacing', () => {
    const sample = (RequestSample) => calling({ request: undefined, settings: { RequestSample } });
    expect(changedLines(sample('{"id":30000000000000001}'), sample('{ "id" : 30000000000000001 }'))).toEqual([]);
    expect(changedLines(sample('{"id":30000000000000001}'), sample('{"id":30000000000000002}'))).toHaveLength(2);
  });

  test('the operations of a pick each get their own settings', () => {
    const pick = firstStep(fixture('fulfilment.car'), 'pick');
    expect(pick.branches.map((branch) => branch.endpoint)).toEqual(['POST /shipments', 'GET /shipments/{id}']);
  });

  test('a connection that is picked at run time is an expression', () => {
    const entries = calling();
    b.edit(entries, 'project.xml', (text) =>
      text.replace(/<(\w+:)?code>ERP<\/(?:\w+:)?code>/, '$&<$1codeExpression>$$target</$1codeExpression>'),
    );
    expect(firstStep(modelOf(entries), 'invoke')).toMatchObject({
      connection: '=$target',
      settings: { defaultConnection: 'ERP' },
    });
  });
});
