import fc from 'fast-check';
import * as b from '../../fixtures/builder/index.mjs';
import { textFrom } from './support';

/** Stands wherever a person can type, so that a test can put one value in one place. */
const SLOT = '§';
const LITERAL = `'${SLOT}'`;
const FIELD = '/execute/request-wrapper/id';

const { expression } = fc.letrec((again) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(LITERAL, FIELD, '$total', '42', `${FIELD}[. = ${LITERAL}]`),
    fc.array(again('expression'), { minLength: 2, maxLength: 4 }).map((parts) => `concat(${parts.join(', ')})`),
    fc
      .tuple(again('expression'), fc.constantFrom('=', '+', 'and', '<'), again('expression'))
      .map((parts) => `(${parts.join(' ')})`),
    again('expression').map((key) => `dvm:lookupValue('Codes', 'from', ${key}, 'to', ${LITERAL})`),
  ),
}));

const { fields } = fc.letrec((again) => ({
  fields: fc.dictionary(fc.constantFrom('id', 'name', 'line', 'total'), again('value'), {
    minKeys: 1,
    noNullPrototype: true,
  }),
  value: fc.oneof(
    { maxDepth: 2 },
    expression,
    fc.constant(b.text(`x${SLOT}`)),
    again('fields'),
    again('fields').map((inner) => b.each(FIELD, inner)),
    fc.tuple(expression, again('value')).map(([test, value]) => b.onlyIf(test, value)),
    fc
      .tuple(expression, again('value'), again('value'))
      .map(([test, value, other]) => b.choose([[test, value]], other)),
  ),
}));

// Names are given afterwards, so that each is unique.
const from = (make, ...parts) => fc.tuple(...parts).map((values) => [make(...values)].flat());
const { steps } = fc.letrec((again) => ({
  steps: fc.array(again('step'), { minLength: 1, maxLength: 3 }).map((groups) => groups.flat()),
  step: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 10,
      arbitrary: fc.oneof(
        from((value) => b.assign('', { total: value }), expression),
        from((value) => b.log('', value), expression),
        from((value) => b.wait('', value), expression),
        from((value) => b.stitch('', [{ assign: '$total', from: value }]), expression),
        from((code) => b.throwFault('', { code, reason: LITERAL }), expression),
        from((to) => b.notify('', { to, subject: LITERAL, body: `a${SLOT}b {p}`, parameters: { p: to } }), expression),
        from((file) => b.stageFile('', { file, directory: LITERAL, sample: { id: '' } }), expression),
        from((value) => b.callout('', { library: 'Tools', function: 'pad', arguments: { value } }), expression),
        from(
          (values) => [b.map('', values), b.invoke('', { path: `/a${SLOT}b`, request: { id: `a${SLOT}b` } })],
          fields,
        ),
        from(() => b.sql('', `SELECT ${LITERAL} FROM dual`, { settings: { Unfamiliar: `a${SLOT}b` } })),
        from(() => b.unknown('teleport', '', { properties: { to: `a${SLOT}b` }, files: { 'notes.txt': `a${SLOT}b` } })),
      ),
    },
    from(
      (test, inner, other) => b.switchOn([b.when(test, inner), b.otherwise(other)]),
      expression,
      again('steps'),
      again('steps'),
    ),
    from((inner) => b.forEach('', FIELD, inner), again('steps')),
    from((test, inner) => b.whileLoop('', test, inner), expression, again('steps')),
    from((inner, other) => b.parallel('', [b.branch('', inner), b.branch('', other)]), again('steps'), again('steps')),
    from((inner, other) => b.scope('', inner, { handlers: [b.catchAll(other)] }), again('steps'), again('steps')),
  ),
}));

function named(design) {
  let count = 0;
  // A map comes straight before its target, so it takes the name that is given next.
  return JSON.parse(JSON.stringify(design), (key, value) => {
    if (value === '' && key === 'target') return `Step${count + 1}`;
    return value === '' && key === 'name' ? `Step${++count}` : value;
  });
}

/** The options of `iar` for a flow of any shape, with slots still to be filled. */
export const designs = fc.tuple(steps, fc.option(steps, { nil: undefined })).map(([inner, globalHandler]) =>
  named({
    variables: ['total', 'spare'],
    steps: [b.trigger('Receive', { request: { id: 'A1' } }), ...inner, b.stop()],
    globalHandler,
    properties: { region: LITERAL },
    connections: { EXTRA: { properties: { tenant: `a${SLOT}b` } } },
    lookups: { Codes: [{ from: SLOT, to: SLOT }] },
    libraries: { Tools: `function pad(value) {\n  return ${LITERAL} + value;\n}\n` },
  }),
);

/** What may stand in a slot: anything that XML can hold, less the quotes that would end a literal. */
export const typed = textFrom([...' \t=#:-{}<&"\\éA0', 'null', 'ns1:', '  '], 5).map((text) =>
  text.replace(/['§\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => (character === '\t' ? character : '')),
);

/** Fills every slot with `value`, but for one that gets `exception.value`. */
export function filled(design, value, exception) {
  const json = JSON.stringify(design);
  const chosen = exception && exception.slot % (json.split(SLOT).length - 1);
  let slot = 0;
  return JSON.parse(
    json.replaceAll(SLOT, () => JSON.stringify(slot++ === chosen ? exception.value : value).slice(1, -1)),
  );
}

/** Every list of steps in a design. */
export function stepLists(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [value.steps, value.globalHandler].filter(Boolean).concat(Object.values(value).flatMap(stepLists));
}
