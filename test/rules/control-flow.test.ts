import {
  branch,
  catchAll,
  faultReturn,
  forEach,
  iar,
  log,
  map,
  notify,
  operation,
  otherwise,
  parallel,
  pick,
  reply,
  rethrow,
  schedule,
  scope,
  stageFile,
  stop,
  switchOn,
  throwFault,
  trigger,
  wait,
  when,
  whileLoop,
} from '../../fixtures/builder/index.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { flow, REQUEST, send, testRule } from '../support/lint';

const ask = { path: '/ask', request: { id: '' }, response: { ok: true } };
const synchronous = (steps) => () =>
  iar({ steps: [trigger('Ask', ask), ...steps, map('Ask', { ok: 'true()' }), reply()] });
const scheduled = (steps) => () => iar({ steps: [schedule(), ...steps, stop()] });
const [isA, isB] = [`${REQUEST}/id = 'A'`, `${REQUEST}/id = 'B'`];
const [note, fail] = [log('Log', "'x'"), throwFault('Fail', { code: "'X'" })];

testRule('wait-too-long', {
  reports: [
    [
      'waits that add up to five minutes',
      synchronous([wait('One', '200'), scope('Try', [wait('Two', '100')])]),
      { step: 'scope Try > wait Two' },
    ],
    [
      'a wait after the longer branch',
      synchronous([switchOn([when(isA, [wait('One', '200')]), otherwise([])]), wait('Two', '2 * 60')]),
      '320 seconds',
    ],
    ['six hours in the older form', scheduled([wait('Long', { hours: 6, minutes: 0, seconds: 0 })]), '6 hours'],
    [
      'one operation of several',
      () =>
        iar({
          steps: [
            pick('Api', [
              operation('slow', ask, [wait('One', '300'), reply()]),
              operation('quick', { ...ask, path: '/q' }, [wait('Two', '200'), reply()]),
            ]),
          ],
        }),
      '300 seconds',
    ],
  ],
  accepts: [
    [
      'waits in different branches',
      synchronous([switchOn([when(isA, [wait('One', '200')]), otherwise([wait('Two', '200')])])]),
    ],
    [
      'waits in parallel',
      synchronous([parallel('Both', [branch('A', [wait('One', '200')]), branch('B', [wait('Two', '200')])])]),
    ],
    [
      'a wait on a path that ends',
      synchronous([switchOn([when(isA, [wait('One', '200'), faultReturn()])]), wait('Two', '200')]),
    ],
    ['a computed wait', synchronous([wait('One', `${REQUEST}/id * 600`)])],
    ['ten minutes in a scheduled flow', scheduled([wait('One', '600')])],
    ['an asynchronous flow', () => flow([wait('One', '600')])],
  ],
});

testRule('unreachable-step', {
  reports: [
    [
      'the first step after a throw',
      () => flow([scope('Try', [fail, note, wait('Pause', '1')])]),
      { step: 'scope Try > log Log' },
    ],
    [
      'a repeated condition',
      () => flow([switchOn([when(isA, [note], 'First'), when(isB, [], 'Second'), when(isA, [], 'Third')])]),
      { step: 'switch > when Third' },
    ],
  ],
  accepts: [
    ["the designer's own end after a throw", () => flow([fail])],
    ['the reply that closes a flow', synchronous([fail])],
    ['a step after a branch that stops', () => flow([switchOn([when(isA, [stop()])]), note])],
  ],
});

const handling = (steps) => () => flow([scope('Try', send({ A: '1' }), { handlers: [catchAll(steps)] })]);

testRule('swallowed-fault', {
  reports: [
    ['an empty handler', handling([]), { step: 'scope Try > catch all' }],
    ['a handler that only logs', handling([note]), 'only logs'],
    [
      'a global handler that logs and stops',
      () => flow([], { globalHandler: [note, stop()] }),
      { step: 'global fault handler > catch all' },
    ],
  ],
  accepts: [
    ['a handler that logs and re-throws', handling([note, rethrow()])],
    ['a handler that tells someone', handling([notify('Tell', { to: "'a'" })])],
    ['the default global handler', () => flow([], { globalHandler: [rethrow()] })],
  ],
});

testRule('no-fault-handler', {
  reports: [
    [
      'an invoke under the default handler',
      () => flow(send({ A: '1' }), { globalHandler: [rethrow()] }),
      '1 invoke and',
    ],
  ],
  accepts: [
    ['a scope with a handler', handling([note, rethrow()])],
    ['a flow without invokes', () => flow([note])],
    ['the wired style', () => EXPORTS['wired.iar']()],
  ],
});

const eachLine = (steps) => () => flow([forEach('Lines', `${REQUEST}/lines`, steps)]);

testRule('invoke-in-loop', {
  reports: [['a call for each item', eachLine([scope('Try', send({ A: '1' }))]), 'for-each Lines']],
  accepts: [
    ['a call that polls', () => flow([whileLoop('Poll', isA, send({ A: '1' }))])],
    ['a call for each fault', eachLine([scope('Try', [note], { handlers: [catchAll(send({ A: '1' }))] })])],
  ],
});

testRule('switch-without-otherwise', {
  reports: [['a switch with conditions only', () => flow([switchOn([when(isA, [note])])]), { step: 'switch' }]],
  accepts: [['an empty Otherwise', () => flow([switchOn([when(isA, [note]), otherwise([])])])]],
});

const staging = (count, operation) => () =>
  flow(
    Array.from({ length: count }, (_, index) =>
      stageFile(`File${index}`, { operation, file: "'a'", directory: "'/'", sample: { a: '' } }),
    ),
  );

testRule('too-many-stage-writes', {
  reports: [
    ['25 writes', staging(25, 'Write'), '25 stage-file writes'],
    ['fewer under a lower limit', staging(2, 'Write'), 'under 2', { limit: 2 }],
  ],
  accepts: [
    ['24 writes', staging(24, 'Write')],
    ['25 reads', staging(25, 'Read')],
  ],
});

testRule('missing-tracking', {
  reports: [['a flow without identifiers', () => flow([], { tracking: {} }), { integration: 'SAMPLE', step: '' }]],
  accepts: [
    ['a primary identifier', () => flow([])],
    [
      'identifiers for each operation',
      () =>
        iar({
          steps: [pick('Api', [operation('one', ask, [reply()]), operation('two', { ...ask, path: '/b' }, [reply()])])],
        }),
    ],
    ['an agent', () => flow([], { tracking: {}, style: 'agent' })],
    ['the flat layout, which has no place for one', () => EXPORTS['flat.iar']()],
  ],
});
