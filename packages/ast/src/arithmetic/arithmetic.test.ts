import { expect, test } from 'vitest';
import { arithmeticUses, parse, parseArithmetic } from '../index.js';

/** The tree with a pair of parentheses around each operation, and each leaf as its range spells it. */
function shape(source, node = parseArithmetic(source)) {
  const { operator, left, right, argument, prefix, test, consequent, alternate, expressions } = node;
  const of = (child) => shape(source, child);
  if (left) return `(${of(left)} ${operator} ${of(right)})`;
  if (argument) return prefix === false ? `(${of(argument)}${operator})` : `(${operator}${of(argument)})`;
  if (test) return `(${of(test)} ? ${of(consequent)} : ${of(alternate)})`;
  return expressions ? `(${expressions.map(of).join(', ')})` : source.slice(node.start, node.end);
}

test.each([
  ['1 + 2 * n - 3', '((1 + (2 * n)) - 3)'],
  ['a || b && c | d ^ e & f == g < h << i + j', '(a || (b && (c | (d ^ (e & (f == (g < (h << (i + j)))))))))'],
  ['-2 ** 3 ** 2', '((-2) ** (3 ** 2))'],
  ['a = b += c ? d, e : f ? 1 : 2, 3', '((a = (b += (c ? (d, e) : (f ? 1 : 2)))), 3)'],
  ['1--2', '(1 - (-2))'],
  ['a+++ ++b', '((a++) + (++b))'],
  ['m[a[1] b]-- * 16#ff', '((m[a[1] b]--) * 16#ff)'],
  ['10#$m + "${n:-1}" * $(a + b)', '(10#$m + (${n:-1} * $(a + b)))'],
  ['$a--1, $a--, x$i[0] = 1', '(($a - (-1)), ($a--), (x$i[0] = 1))'],
  ['lo\\\nng + 1', '(lo\\\nng + 1)'],
])('%j', (source, expected) => {
  expect(shape(source)).toBe(expected);
});

test('a range takes in the parentheses of its operands, and not its own', () => {
  expect(parseArithmetic(' (1 + 0x10) * -(b) ')).toMatchObject({
    start: 1,
    end: 18,
    left: { start: 2, end: 10, right: { type: 'ArithmeticNumber', value: 16, raw: '0x10' } },
    right: { start: 14, end: 18 },
  });
});

test('a word is read without its quotes, at its place in the script', () => {
  const source = `let 'a <<= 2'\\*"b[i + 1]"`;
  const node = parseArithmetic(parse(source).body[0].words[1]);
  expect(shape(source, node)).toBe('(a <<= (2 * b[i + 1]))');
  expect(shape(source, parseArithmetic(node.right.right.subscript))).toBe('(i + 1)');
});

test('blank arithmetic has no tree', () => expect(parseArithmetic(' \n')).toBeUndefined());

test.each([
  ['1 +', 'bad-arithmetic', 3],
  ['(a) = 1', 'bad-arithmetic', 4],
  ['a ? b : c = 1', 'bad-arithmetic', 10],
  ['++a++', 'bad-arithmetic', 3],
  ['1 + 09', 'bad-arithmetic', 4],
  ['1 )', 'bad-arithmetic', 2],
  ['a\0', 'bad-arithmetic', 0],
  ['a $op b', 'unsupported', 2],
  ['('.repeat(200), 'limit', 101],
])('%j is refused', (source, code, start) => {
  expect(() => parseArithmetic(source)).toThrow(expect.objectContaining({ code, start, line: 1 }));
});

const usesOf = (text, isAssociative) =>
  arithmeticUses(parse(`((${text}))`).body[0].expression, isAssociative).map(
    ({ variable, reads, assigns, isConditional }) =>
      `${variable.name ?? '$'}:${reads ? 'r' : ''}${assigns ? 'w' : ''}${isConditional ? '?' : ''}`,
  );

test('uses come in the order of evaluation', () => {
  expect(usesOf('a = b + c++, d[i] += 1, e && (f = $g), $h = 1')).toEqual(
    'b:r c:rw a:w i:r d:rw e:r f:w? $:w'.split(' '),
  );
  expect(usesOf('m[key] + n[i]', (name) => name === 'm')).toEqual(['m:r', 'i:r', 'n:r']);
  expect(usesOf('n = a $op b')).toEqual(['n:w?', 'a:r?', 'b:r?']);
  expect(usesOf('a+'.repeat(30_000) + '1')).toHaveLength(30_000);
});
