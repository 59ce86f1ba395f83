import {
  assign,
  catchAll,
  forEach,
  iar,
  invoke,
  log,
  map,
  notify,
  schedule,
  scope,
  stitch,
  stop,
  throwFault,
  wait,
  whileLoop,
  xslt,
} from '../../fixtures/builder/index.mjs';
import { flow, REQUEST, send, testRule } from '../support/lint';

const lookups = { Stores: [{ shop: 'EU', erp: 'FG01' }] };
const looking = (list) => () => flow(send({ A: `dvm:lookupValue(${list}, '')` }), { lookups });

testRule('broken-lookup', {
  reports: [
    [
      'a wrong result column',
      looking("'Stores', 'shop', 'EU', 'Erp'"),
      { severity: 'error', field: 'request-wrapper/A' },
    ],
    [
      'a wrong key column, under an old path',
      looking("'tenant/resources/dvms/Stores', 'store', 'EU', 'erp'"),
      'no column "store"',
    ],
    ['a key with no row, as a warning', looking("'Stores', 'shop', 'US', 'erp'"), { severity: 'warn' }],
  ],
  accepts: [
    ['a key with a row', looking("'Stores', 'shop', 'EU', 'erp'")],
    ['computed keys and columns', looking(`'Stores', 'shop', ${REQUEST}/id, ${REQUEST}/id`)],
    ['a lookup that the export does not carry', looking("'constructor', 'a', 'b', 'c'")],
  ],
});

const WITH_LOCALS = `<xsl:template match="/"><xsl:variable name="one" select="1"/><out><xsl:value-of select="$one"/></out></xsl:template>
<xsl:template name="twice"><xsl:param name="number"/><xsl:value-of select="$number * 2"/></xsl:template>`;

testRule('undefined-variable', {
  reports: [
    ['a variable that nothing sets', () => flow([log('Log', "concat('a', $total)")]), 'Nothing defines $total'],
    [
      'a variable of a step that is not in the flow, as a warning',
      () => flow([log('Log', '$Old/a')], { unused: [invoke('Old', { response: { a: 1 } })] }),
      { severity: 'warn' },
    ],
    ['it once for a whole map', () => flow(send({ A: '$gone/a', B: '$gone/b' })), { field: 'request-wrapper/A' }],
  ],
  accepts: [
    [
      'assigned and global variables',
      () => flow([assign('Init', { total: '0' }), log('Log', 'concat($total, $shared)')], { variables: ['shared'] }),
    ],
    [
      'the request and response of an invoke',
      () => flow([...send({ A: '1' }, 'Call', { response: { a: 1 } }), log('Log', 'concat($Call/a, $Call_REQUEST/a)')]),
    ],
    [
      'what OIC defines',
      () =>
        flow(
          [
            scope('Try', [log('A', 'concat($self/metadata, $tracking_var_2, $selfProperties/properties/p)')], {
              handlers: [catchAll([log('B', '$TryFaultObject/fault')])],
            }),
          ],
          { properties: { p: '1' } },
        ),
    ],
    ['a loop variable', () => flow([forEach('Each', `${REQUEST}/lines`, [log('Log', '$item/sku')])])],
    ['XSLT variables and parameters', () => flow([xslt('Send', WITH_LOCALS), invoke('Send', { request: { a: '' } })])],
    ['a variable that the expression binds', () => flow([log('Log', 'for $n in (1, 2) return $n')])],
    ['a dollar in a literal', () => flow([log('Log', "'costs $total'")])],
  ],
});

const looping = (condition, steps, options) => () =>
  flow([assign('Init', { count: '0', other: '0' }), whileLoop('Poll', condition, steps)], options);
const pause = wait('Pause', '5');

testRule('endless-loop', {
  reports: [
    [
      'a counter that never counts',
      looping('$count < 3', [assign('Next', { other: '$other + 1' })]),
      { step: 'while Poll', field: 'condition' },
    ],
    ['a condition that is always true', looping('1 = 1', [pause]), 'its condition'],
  ],
  accepts: [
    [
      'a counter in a nested step',
      looping('$count < 3', [
        scope('Try', [pause], { handlers: [catchAll([assign('Next', { count: '$count + 1' })])] }),
      ]),
    ],
    [
      'a global variable that a stitch writes',
      looping("$state/done = 'no'", [stitch('Set', [{ assign: '$state/done', from: "'yes'" }])], {
        variables: ['state'],
      }),
    ],
    [
      'the response of an invoke in the body',
      looping("$Ask/status = 'RUNNING'", send({ A: '1' }, 'Ask', { response: { status: '' } })),
    ],
    ['a body that can throw', looping('$count < 3', [throwFault('Enough', { code: "'X'" })])],
    ['a condition that reads the clock', looping('fn:current-dateTime() < $count', [pause])],
    ['a loop that is switched off', looping('1 = 2', [pause])],
  ],
});

testRule('unused-variable', {
  reports: [
    [
      'a variable, once',
      () => flow([assign('Init', { total: '0' }), assign('Again', { total: '1' })]),
      { step: 'assign Init', field: '$total' },
    ],
    [
      'a global variable that is only written',
      () => flow([stitch('Set', [{ assign: '$state', from: '1' }])], { variables: ['state'] }),
      'global variable state',
    ],
    ['a property', () => flow([], { properties: { folder: "'in'" } }), 'integration property folder'],
    [
      'a schedule parameter',
      () => iar({ steps: [schedule({ parameters: { since: "''" } }), stop()] }),
      'schedule parameter since',
    ],
    [
      'a variable whose name starts another',
      () => flow([assign('Init', { total: '0', total2: '0' }), log('Log', '$total2')]),
      { field: '$total' },
    ],
  ],
  accepts: [
    [
      'a variable in an e-mail',
      () =>
        flow([assign('Init', { total: '0' }), notify('Tell', { to: "'a'", body: '{T}', parameters: { T: '$total' } })]),
    ],
    ['a variable in a subtraction', () => flow([assign('Init', { total: '0' }), log('Log', '$total - 1')])],
    [
      'a property that is read',
      () => flow([log('Log', '$selfProperties/properties/folder')], { properties: { folder: "'in'" } }),
    ],
    ['a tracking variable', () => flow([assign('Track', { tracking_var_2: "'x'" })])],
  ],
});

testRule('empty-map', {
  reports: [
    [
      'an empty map',
      () => flow([map('Send', {}), invoke('Send', { request: { a: '' } })]),
      { severity: 'info', step: 'map Send' },
    ],
  ],
  accepts: [
    ['a request without fields', () => flow([map('Send', {}), invoke('Send', { method: 'GET', path: '/all' })])],
    ['a map with one field', () => flow(send({ A: '1' }))],
  ],
});

testRule('padded-field-name', {
  reports: [
    ['a padded name, once', () => flow(send({ _0x737063_Code_0x737063_: '1' })), '" Code "'],
    ['a padded name in a sample', () => flow([invoke('Call', { request: { 'Code ': 'a' } })]), '"Code "'],
    ['a padded name that an expression reads', () => flow([log('Log', `${REQUEST}/_0x737063_Code`)]), '" Code"'],
  ],
  accepts: [['a space inside a name, and in a value', () => flow(send({ Item_0x737063_Code: "' padded '" }))]],
});
