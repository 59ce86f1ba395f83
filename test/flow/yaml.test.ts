import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { invoke, map, notify, sql } from '../../fixtures/builder/index.mjs';
import { renderFlow, toYaml } from '../../src/flow/yaml';
import { exportWith, modelOf } from '../support/reading';

describe.each(['1.1', '1.2'])('YAML %s reads back', (version) => {
  const texts = [
    'NO',
    'on',
    '01.00',
    '1e3',
    'null',
    '~',
    '007',
    ' a',
    'a ',
    '=',
    '<<',
    '2026-01-02',
    '12:30',
    '0x1F',
    '',
    'a: b',
    'a #b',
  ];
  const blocks = [
    'a\nb',
    'a\n  ',
    ' a\n ',
    ' \na',
    'a\n\n',
    ' a\nb',
    '\n\ta',
    'a\n  ',
    '\n',
    'a\rb\nc',
    'a\u001b[31m\n b',
    '---\n...',
  ];
  test.each([...texts, ...blocks, 'k'.repeat(2000)])('%j', (text) => {
    const data = { value: text, list: [text, { [text]: text }], rows: [{ [text]: text }], sql: text };
    expect(parse(toYaml(data), { version })).toEqual(data);
  });
});

test('a terminal escape or a direction override is written as an escape sequence', () => {
  expect(toYaml({ name: 'a\u001b[2J\u202e' })).toBe('name: "a\\u001b[2J\\u202e"\n');
});

test('long SQL on one line gets a line per clause, and reads back unchanged', () => {
  const statement = `select ${'a'.repeat(90)}  from orders where id = #id and state = 'OPEN'`;
  const { flow } = modelOf(exportWith([sql('Find', statement)]));
  const { text } = renderFlow(flow);
  expect(text).toMatch(/^ +where id = #id$/m);
  expect(parse(text).integrations[0].steps[1].sql).toBe(statement);
});

describe('the line map', () => {
  const steps = [
    map('Send', { a: '1', b: '2' }),
    invoke('Send', { request: { a: 1, b: 2 } }),
    notify('Tell', { to: '$to', body: 'one\ntwo\nthree' }),
  ];
  const { text, lineOf } = renderFlow(modelOf(exportWith(steps, { lookups: { L: [{ k: 'a' }, { k: 'b' }] } })).flow);
  const lineAt = (path, needle) => text.split('\n')[lineOf(path, needle) - 1].trim();

  test.each([
    [['integrations', 0, 'steps', 2], undefined, '- invoke: Send'],
    [['integrations', 0, 'steps', 1, 'fields', 1], undefined, '- request-wrapper/b: =2'],
    [['integrations', 0, 'steps', 3, 'body'], 'three', 'three'],
    [['integrations', 0, 'steps', 3, 'body'], 'absent', 'body: |-'],
    [['integrations', 0, 'steps', 3, 'no such key'], undefined, '- notify: Tell'],
    [['lookups', 'L', 'rows', 1, 'k'], undefined, '- {k: b}'],
  ])('%j', (path, needle, line) => expect(lineAt(path, needle)).toBe(line));
});
