import fc from 'fast-check';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { hasUnsafeCharacter } from '../../src/base/text';
import { toYaml } from '../../src/flow/yaml';
import { printTokens } from '../../src/xpath/print';
import { tokenize } from '../../src/xpath/tokens';
import { property, textFrom } from './support';

const XPATH = [
  ...`'"()[],/@.*+-=<>|!:$ \n`,
  ...'// :: .. != <= (: :) 1 2.5 1e3 e a ns1:b $v concat( if then else and or div for in return instance of'.split(' '),
  ...[' ', ' ', `'${'long '.repeat(12)}'`],
];

property('a printed expression has the tokens that it was printed from', 2000, [textFrom(XPATH, 25)], (expression) => {
  const tokens = tokenize(expression);
  expect(tokenize(printTokens(tokens))).toEqual(tokens);
});

const YAML = [
  ...' \n\t\r:#-?,[]{}&*!|>\'"%@`\\=~.+_01e\x85\xa0\u2028\ufeff',
  ...[
    '---',
    '...',
    ': ',
    ' #',
    '\n\n',
    'null',
    'NO',
    'y',
    'true',
    '0x',
    '0o',
    '<<',
    '2026-01-05',
    '.inf',
    'a',
    'word '.repeat(30),
  ],
];
const texts = fc.oneof(textFrom(YAML, 3), textFrom(YAML));
// These keys have a layout of their own, or a meaning to JavaScript.
const keys = fc.oneof(
  texts,
  fc.constantFrom('sql', 'rows', 'columns', 'tracking', '__proto__', 'constructor', 'k'.repeat(1100)),
);
const { map } = fc.letrec((again) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    texts,
    texts,
    fc.constantFrom(null, true, 0, -7, 1.5, 1e21, 1e-7),
    again('list'),
    again('map'),
  ),
  list: fc.array(again('data'), { maxLength: 3 }),
  map: fc.array(fc.tuple(keys, again('data')), { maxLength: 3 }).map(Object.fromEntries),
}));

property('YAML parses back to the data that it was written from', 500, [map], (data) => {
  const text = toYaml(data);
  expect(hasUnsafeCharacter(text)).toBe(false);
  expect(JSON.stringify(parse(text))).toBe(JSON.stringify(data));
});

property('a string stays that string for a YAML 1.1 reader too', 1000, [texts], (text) => {
  expect(parse(toYaml({ [text]: [text] }), { version: '1.1', mapAsMap: true })).toEqual(new Map([[text, [text]]]));
});
