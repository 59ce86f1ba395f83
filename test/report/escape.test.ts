import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { escapeHtml, escapeXml, markdownBlock, markdownCode, markdownText } from '../../src/report/escape';

test('HTML escaping leaves no markup and no terminal escape', () => {
  expect(escapeHtml(`<a b="c" d='e'>&\x1b`)).toBe('&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;\\u001b');
});

test('XML escaping parses back to the same text, in an attribute and in an element', () => {
  const text = `]]> <a> "b" 'c' & \n\t`;
  const { root } = parseXml(`<a b="${escapeXml(text)}">${escapeXml(text)}</a>`);
  expect([root.attributes.b, root.text]).toEqual([text, text]);
});

test.each([
  ['a|b', 'a&#124;b'],
  ['<b>*x*</b>', '&lt;b&gt;\\*x\\*&lt;/b&gt;'],
  ['@team #1', '@&#8203;team #&#8203;1'],
  ['[a](https://example.com)', '\\[a\\](https:&#8203;//example.com)'],
  ['- one\ntwo', '\\- one\\\\ntwo'],
  ['1. first', '1\\. first'],
  ['01.00.0003: fine', '01.00.0003: fine'],
])('Markdown text %j', (text, escaped) => expect(markdownText(text)).toBe(escaped));

test.each([
  ['@a <b>', '`@a <b>`'],
  ['a`b', '<code>a\\`b</code>'],
  ['a|<b>', '<code>a&#124;&lt;b&gt;</code>'],
])('Markdown code %j', (text, escaped) => expect(markdownCode(text)).toBe(escaped));

test('a block cannot be closed from inside', () => {
  expect(markdownBlock('````\nx', 'diff')).toBe('`````diff\n````\nx\n`````');
});
