import { describe, expect, test } from 'vitest';
import { printTokens } from '../../src/xpath/print';
import { callsIn, variablesIn } from '../../src/xpath/query';
import { tokenize } from '../../src/xpath/tokens';

const print = (text) => printTokens(tokenize(text));

describe('printing', () => {
  test.each([
    ['concat( "a" ,$b/c )', "concat('a', $b/c)"],
    ['a[ 1 ]/ @id>=2', 'a[1]/@id >= 2'],
    ['1-  -2', '1 - -2'],
    ['a-b - c', 'a-b - c'],
    ['* * *', '* * *'],
    ['div div div', 'div div div'],
    ['if($a)then(1)else 2', 'if ($a) then (1) else 2'],
    ['for $x in a return $x', 'for $x in a return $x'],
    ['child :: a // b', 'child::a//b'],
    ['"it\'s"', '"it\'s"'],
    ["'say ''a'' and \"b\"'", "'say ''a'' and \"b\"'"],
    ["' two  spaces '", "' two  spaces '"],
    ['1.0 + 1.', '1.0 + 1.'],
    ["concat('never closed", "concat( 'never closed"],
  ])('%s', (text, expected) => expect(print(text)).toBe(expected));

  test('a long call breaks at its arguments, and leaves short ones whole', () => {
    const long = `'${'x'.repeat(100)}'`;
    expect(print(`concat(${long},upper-case($a),$b)`)).toBe(`concat(\n  ${long},\n  upper-case($a),\n  $b\n)`);
  });

  test('a long condition breaks before and and or', () => {
    const path = `$${'a'.repeat(60)}`;
    expect(print(`${path}=1 and ${path}=2`)).toBe(`${path} = 1\nand ${path} = 2`);
  });
});

describe('queries', () => {
  test('calls come with their own arguments', () => {
    const calls = callsIn(tokenize("dvm:lookupValue('L', concat('a', b[c(1, 2)]), 3)"));
    expect(calls.map((call) => [call.name, call.arguments.map(printTokens)])).toEqual([
      ['dvm:lookupValue', ["'L'", "concat('a', b[c(1, 2)])", '3']],
      ['concat', ["'a'", 'b[c(1, 2)]']],
      ['c', ['1', '2']],
    ]);
  });

  test('a variable in a string, or bound by for, is not read', () => {
    expect(variablesIn(tokenize("for $line in $order/lines return concat($line, '$price', $tax)"))).toEqual([
      'order',
      'tax',
    ]);
  });
});
