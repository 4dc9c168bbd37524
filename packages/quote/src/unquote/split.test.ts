import fc from 'fast-check';
import { expect, test } from 'vitest';
import { soup } from '../../../../test/support/texts.js';
import { split, unquote } from './split.js';

test.each([
  [`a "b c" 'd'\\ e "" $'\\t'`, ['a', 'b c', 'd e', '', '\t']],
  ['a#b # c\nd', ['a#b', 'd']],
  ['\ufeffa \\\r\n b\r\n"c\r\n" d\re', ['a', 'b', 'c\r\n', 'd\re']],
  ['if $a "${b:-"c d"}" $(e "f") `g` *.@(h|"i") ~', ['if', '$a', '${b:-"c d"}', '$(e "f")', '`g`', '*.@(h|i)', '~']],
  ['', []],
])('split(%j)', (line, expected) => expect(split(line)).toEqual(expected));

test('the shortcut for plain text gives what the grammar gives', () => {
  const outcome = (...args) => {
    try {
      return split(...args);
    } catch (error) {
      return error.code;
    }
  };
  const line = fc.oneof(soup([...'a1  !%*+,./:=?@[]^{}~-'], 8), fc.string({ unit: 'binary-ascii', maxLength: 4 }));
  // Any options at all switch the shortcut off.
  fc.assert(
    fc.property(line, (text) => void expect(outcome(text)).toEqual(outcome(text, {}))),
    { numRuns: 5000 },
  );
});

test('the escape character can be another, or none', () => {
  expect(split('C:\\a.exe "D:\\b c\\"', { escape: false })).toEqual(['C:\\a.exe', 'D:\\b c\\']);
  expect(split('a` b "`"c\\"', { escape: '`' })).toEqual(['a b', '"c\\']);
});

test.each(['a | b', 'a && b', 'a; b', 'a 2>f', 'a <(b)', '(a)', 'a &'])('%j needs a shell', (line) => {
  expect(() => split(line)).toThrow(expect.objectContaining({ code: 'needs-shell', line: 1 }));
});

test('unquote takes blanks, operators and # for text', () => {
  expect(unquote(` a 'b  c'\\ "$d" | #e\n`)).toBe(' a b  c $d | #e\n');
  expect(() => unquote("it's")).toThrow(expect.objectContaining({ code: 'unterminated-quote', column: 3 }));
});
