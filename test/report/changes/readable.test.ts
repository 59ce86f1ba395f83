import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { toYaml } from '../../../src/flow/yaml';
import { changesAsHtml } from '../../../src/report/changes/html';
import { changesAsMarkdown } from '../../../src/report/changes/markdown';
import { changesAsText } from '../../../src/report/changes/text';
import { comparisonOf, diffOf } from '../../diff/support';

const compared = (before, after) => comparisonOf({ integrations: [diffOf(before, after)], shared: [] });
const textOf = (before, after) => changesAsText(compared(before, after));

describe.each([
  ['a no-break space', 'a b', 'a\u00a0b', '\\u00a0'],
  ['a zero-width space', 'ab', 'a\u200bb', '\\u200b'],
  ['a direction mark', 'one\nab', 'one\nab\u200f', '\\u200f'],
  ['a Cyrillic letter in a Latin word', 'PAID', 'P\u0410ID', '\\u0410'],
])('%s', (_, before, after, spelt) => {
  test.each([changesAsText, changesAsMarkdown, changesAsHtml])('is spelt out in a report', (format) => {
    expect(format(compared([{ log: 'L', message: before }], [{ log: 'L', message: after }]))).toContain(spelt);
  });

  test('is spelt out in flow.yaml, which reads back the same', () => {
    expect(toYaml({ message: after })).toContain(spelt);
    expect(parse(toYaml({ message: after }))).toEqual({ message: after });
  });
});

test('a word that is wholly Cyrillic stays as it is', () => {
  expect(toYaml({ message: 'Заказ OK\nоплачен' })).toBe('message: |-\n  Заказ OK\n  оплачен\n');
});

test('a new deployment is said to be compared with the one before it', () => {
  const integrations = [{ ...diffOf([], [{ log: 'L' }]), againstEarlier: true }];
  const file = { oldFile: 'deployments/P-D1.car', newFile: 'deployments/P-D2.car', integrations, shared: [] };
  expect(changesAsText({ files: [file], unreadable: [] })).toContain('compared with the one before it');
});

describe('a branch is named by its condition', () => {
  test('in a map', () => {
    const map = (...names) => [
      {
        map: 'M',
        fields: [{ choose: null, fields: names.map((name) => ({ when: `=${name}`, fields: [{ x: name }] })) }],
      },
    ];
    expect(textOf(map('a', 'b'), map('b', 'a'))).toMatch(/when =(\w) \(now (?:after when (?!\1)\w|first)\)/);
    expect(textOf(map('a', 'b', 'c'), map('b', 'c', 'a'))).toContain('now after when c');
  });

  test('by its end, and without the wrappers', () => {
    const inBranch = (when, message) => [{ switch: null, branches: [{ when, steps: [{ log: 'L', message }] }] }];
    const place = (when) => /in (when .*):/.exec(textOf(inBranch(when, 'a'), inBranch(when, 'b')))[1];
    expect(place("=$Get/executeResponse/response-wrapper/order/status = 'OK'")).toBe("when $Get/order/status = 'OK'");
    expect(place(`=$Get/${'level/'.repeat(20)}status = 'OK'`)).toBe("when $Get/…/status = 'OK'");
    expect(place(`=${'exists($earlier) and '.repeat(9)}$kind = 'LAST'`)).toMatch(
      /^when ….{30,70} and \$kind = 'LAST'$/,
    );
  });
});

describe('an HTML e-mail', () => {
  const mail = ({ word = 'shipped', colour = 'red', link = 'a', space = '' } = {}) => [
    {
      notify: 'N',
      body: `<html><body>${space}<p style="color:${colour}">Order <b>{id}</b> was ${word}.</p><p style="color:${colour}"><a href="https://${link}.example">Track</a></p></body></html>`,
    },
  ];

  test('leads with its words, and gives its markup one line', () => {
    const lines = textOf(mail(), mail({ word: 'delayed', colour: 'blue' }))
      .trimEnd()
      .split('\n');
    expect(lines.filter((line) => line.includes('color')).map((line) => line.trim())).toEqual([
      '~ markup changed in 2 places, first: <p style="color:red"> → <p style="color:blue">',
    ]);
    expect(lines.slice(0, -1).join()).toContain('Order {id} was {+delayed+}.');
  });

  test('shows a changed link, and a change of markup or white space alone', () => {
    expect(textOf(mail(), mail({ link: 'b' }))).toContain('[https://{+b+}.example] Track');
    expect(textOf(mail(), mail({ colour: 'blue' }))).toContain('body: the same words, markup changed');
    expect(textOf(mail(), mail({ space: '  ' }))).toContain('{+  +}');
  });

  test('is also read where a concat builds it', () => {
    const row = (...cells) => [
      { assign: 'Add', set: [{ $html: `=concat($html, '<tr>', ${cells.join(', ')}, '</tr>')` }] },
    ];
    const text = textOf(row("'<td>', $sku, '</td>'"), row("'\n <td>', $sku, '</td>'", "'\n <td>', $qty, '</td>'"));
    expect(text).toContain('+ {$sku}{+ | {$qty}+}');
    expect(text).toContain('markup added in 2 places');
  });

  test('stays whole in the HTML report', () => {
    expect(changesAsHtml(compared(mail(), mail({ word: 'delayed' })))).toContain('color:red');
  });
});
