// Made-up exports of any size. In each, `edited` changes a few values, as a new version would.
import * as b from '../../fixtures/builder/index.mjs';

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const record = (count, value) => Object.fromEntries(range(count, (index) => [`field${index}`, value(index)]));
const ORDER = '/execute/request-wrapper';
const receive = b.trigger('Receive', { request: record(10, () => '') });
const STEPS_PER_BLOCK = 10;

function block(index, literal) {
  const send = `Send${index}`;
  const answer = `$${send}/executeResponse/response-wrapper/status`;
  const steps = [
    b.assign(`Prepare${index}`, { [`key${index}`]: `concat(${ORDER}/field1, '-${index}')` }),
    b.map(send, { ...record(10, (field) => `${ORDER}/field${field}`), key: `$key${index}`, source: `'${literal}'` }),
    b.invoke(send, {
      path: `/items/${index}`,
      request: { ...record(10, () => ''), key: '', source: '' },
      response: { status: '' },
    }),
    b.switchOn([
      b.when(`${answer} = 'OK'`, [b.log(`Sent${index}`, `$key${index}`)]),
      b.otherwise([b.wait(`Pause${index}`, '0'), b.throwFault(`Refused${index}`, { code: answer })]),
    ]),
  ];
  return b.scope(`Block${index}`, steps, { handlers: [b.catchAll([b.rethrow()])] });
}

export function design(steps, edited, code = 'GENERATED') {
  const blocks = range(steps / STEPS_PER_BLOCK, (index) => block(index, edited && index % 10 === 0 ? 'APP' : 'WEB'));
  return { code, steps: [receive, ...blocks, b.stop()], seed: Number(edited) };
}

export const withSteps = (steps, edited = false, code) => b.iar(design(steps, edited, code));

export const withIntegrations = (count, edited) =>
  b.car({ integrations: range(count, (index) => design(30, edited && index % 10 === 0, `GENERATED_${index}`)) });

export function withRows(count, edited) {
  const row = (index) => ({
    code: `C${index}`,
    name: `Item ${index}`,
    unit: edited && index % 100 === 0 ? 'BOX' : 'EA',
  });
  return b.iar({ lookups: { Items: range(count, row) }, seed: Number(edited) });
}

export function withSchemaMegabytes(megabytes, edited) {
  const groupsPerMegabyte = 237;
  const group = (index) => record(50, (field) => (edited && index % 100 === 0 && field === 0 ? 1 : ''));
  const response = record(Math.round(megabytes * groupsPerMegabyte), group);
  return b.iar({ steps: [receive, b.invoke('Query', { adapter: 'soap', response }), b.stop()], seed: Number(edited) });
}
