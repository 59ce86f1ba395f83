import { assign, invoke, log, notify, stitch } from '../../fixtures/builder/index.mjs';
import { flow, REQUEST, send, testRule } from '../support/lint';

const RESPONSE = '$Login/executeResponse/response-wrapper';
const TOKEN = `${RESPONSE}/access_token`;
const after = (steps, options) => () =>
  flow([invoke('Login', { path: '/token', response: { access_token: '', expires_in: 1 } }), ...steps], options);
const logging = (message) => after([log('L', message)]);
const stitching = (message) =>
  after(
    [
      stitch('S', [
        { assign: '$state/a', from: TOKEN },
        { assign: '$state/b', from: `${RESPONSE}/expires_in` },
      ]),
      log('L', message),
    ],
    { variables: ['state'] },
  );
const fromLookup = (key, column) =>
  after([assign('A', { a: `dvm:lookupValue('L', 'name', '${key}', '${column}', '')` }), log('L', '$a')], {
    lookups: { L: [{ name: key, value: 'Tulip1', note: 'Ask the ERP team' }] },
  });

testRule('secret-in-log', {
  reports: [
    ['a token in a logger', logging(`concat('got ', ${TOKEN})`), 'access_token is written to the activity stream'],
    [
      'a chain of variables, once',
      after([assign('A', { token: TOKEN, header: "concat('Bearer ', $token)" }), log('L', '$header')]),
      { step: 'log L' },
    ],
    ['a part of a global variable', stitching('$state/a')],
    [
      'a password in an e-mail',
      after([notify('N', { to: '$to', body: 'Use {P}', parameters: { P: `${REQUEST}/password` } })]),
      'e-mail',
    ],
    ['a business identifier', after([], { tracking: { key: `${REQUEST}/apiKey` } }), 'business identifier'],
    ['a password from a lookup', fromLookup('ERP_PASSWORD', 'value'), 'ERP_PASSWORD'],
    ['a header', logging('/execute/HTTPHeaders/StandardHTTPHeaders/Authorization')],
  ],
  accepts: [
    ['a token that is sent', after(send({ Authorization: `concat('Bearer ', ${TOKEN})` }))],
    ['its length', logging(`string-length(${TOKEN})`)],
    ['a test for it', logging(`if (${TOKEN} != '') then 'ok' else 'none'`)],
    ['its first characters', logging(`substring(${TOKEN}, 1, 4)`)],
    ['facts about it', logging(`concat(${RESPONSE}/token_type, ${RESPONSE}/expires_in, ' access_token')`)],
    ['the note in its row of a lookup', fromLookup('ERP_PASSWORD', 'note')],
    ['a paging token', logging(`${RESPONSE}/nextPageToken`)],
    ['business data', logging(`concat(${REQUEST}/GatePass, ${REQUEST}/CreditAuthorization, ${REQUEST}/PartyKey)`)],
    ['another part of a global variable', stitching('$state/b')],
    [
      'a variable that is logged before it holds one',
      after([assign('A', { text: "'start'" }), log('L', '$text'), assign('B', { text: TOKEN })]),
    ],
  ],
});
