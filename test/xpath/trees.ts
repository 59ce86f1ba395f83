import fc from 'fast-check';

const some = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const node = (type, parts = {}) => fc.record({ type: fc.constant(type), ...parts });
const words = (text) => fc.constantFrom(...text.split(/\s+/));

// Keywords make good names: only the grammar tells them apart.
const name = words('a b-c d.e p:f and div return in is to for if text Größe');
const test = fc.oneof(name, words('* p:* *:a node() text() comment() element(a) document-node()'));
const axis = fc.oneof(fc.constant('child'), words('attribute parent self descendant-or-self following-sibling'));
const operator = words(
  'or and = != < <= > >= eq ne lt le gt ge is << >> to + - * div idiv mod union | intersect except',
);

/** Any tree of XPath 2.0, without positions. */
export const { expression: anyTree } = fc.letrec((tie) => {
  const part = tie('expression');
  const step = node('step', { axis, test, predicates: fc.array(part, { maxLength: 1 }) });
  const path = fc.oneof(
    node('path', { isAbsolute: fc.constant(true), steps: some(fc.oneof(step, step, part)) }),
    node('path', { isAbsolute: fc.constant(false), steps: some(fc.oneof(step, step, part), 2) }),
    node('path', { isAbsolute: fc.constant(false), steps: fc.tuple(step) }),
  );
  const leaf = fc.oneof(
    node('string', { value: fc.string({ unit: fc.constantFrom(...'a\'" $(:)'), maxLength: 4 }) }),
    words('0 12 1.5 .5 2. 1e3').map((text) => ({ type: 'number', value: Number(text), text })),
    node('variable', { name }),
    node('context'),
    node('sequence', { items: fc.constant([]) }),
  );
  const binary = node('binary', { operator, left: part, right: part });
  const bindings = some(fc.record({ name, over: part }), 1);
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'max' },
      leaf,
      path,
      binary,
      binary,
      node('sequence', { items: some(part, 2) }),
      node('call', { name: words('concat p:f not div'), arguments: some(part) }),
      node('unary', { operator: words('+ -'), operand: part }),
      node('type', {
        operator: fc.constantFrom('cast as', 'castable as'),
        operand: part,
        target: words('xs:int xs:date?'),
      }),
      node('type', {
        operator: fc.constantFrom('instance of', 'treat as'),
        operand: part,
        target: words('xs:int xs:int* item()+ element()? empty-sequence()'),
      }),
      node('if', { condition: part, whenTrue: part, whenFalse: part }),
      fc.record({ type: words('for some every'), bindings, body: part }),
      node('filter', { base: part, predicates: some(part, 1) }),
    ),
  };
});

export const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));
