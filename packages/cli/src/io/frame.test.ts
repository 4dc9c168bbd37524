import { describe, expect, it } from 'vitest';
import { colorsFor } from './colors.js';
import { framesOf } from './frame.js';

function around(source, target, options) {
  const start = source.indexOf(target);
  return framesOf(source)({ start, end: start + target.length }, options).split('\n');
}

describe('frame', () => {
  it.each([
    ['a range', 'a\nls "b" c\nd', '"b"', ' 2 | ls "b" c', '   |    ^^^'],
    ['a range over several lines', 'x "a\nb"', '"a\nb"', ' 1 | x "a', '   |   ^^'],
    ['a tab', '\tls x', 'x', ' 1 |     ls x', '   |        ^'],
    ['wide characters', '日本 😀 語', '語', ' 1 | 日本 😀 語', '   |         ^^'],
    ['a combining accent', 'e\u0301 x', 'x', ' 1 | e\u0301 x', '   |   ^'],
    ['controls', '\x1b[2J\u202e x', 'x', ' 1 | <ESC>[2J<U+202E> x', '   |                  ^'],
    ['a stray byte', 'caf\udce9', '\udce9', ' 1 | caf<0xE9>', '   |    ^^^^^^'],
    ['a CRLF line', 'a b\r\nc', 'b', ' 1 | a b', '   |   ^'],
    ['a carriage return at fault', 'fi\r\n', '\r', ' 1 | fi<CR>', '   |   ^^^^'],
    ['a line end', 'a |\n)', '\n', ' 1 | a |', '   |    ^'],
    ['a two-digit line', `${'\n'.repeat(9)}x`, 'x', ' 10 | x', '    | ^'],
  ])('shows %s', (_, source, target, ...lines) => {
    expect(around(source, target)).toEqual(lines);
  });

  it('points past the last character at the end of the text', () => {
    expect(framesOf('a &&')({ start: 4, end: 4 })).toBe(' 1 | a &&\n   |     ^');
  });

  it('cuts a long line on both sides of the place', () => {
    const source = `${'a'.repeat(1e6)}XY${'b'.repeat(1e6)}`;
    expect(around(source, 'XY', { width: 20 })).toEqual([' 1 | ...aaaaaXYbbbbbbb...', '   |         ^^']);
  });

  it('cuts between characters, by their width', () => {
    expect(around(`${'😀'.repeat(500)}X`, 'X', { width: 10 })).toEqual([' 1 | ...😀😀😀X', '   |          ^']);
  });
});

describe('colorsFor', () => {
  it.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [false, { FORCE_COLOR: '1' }, true],
    [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
    [true, { FORCE_COLOR: '0' }, false],
  ])('with a terminal: %s and %o', (isTTY, env, colored) => {
    expect(colorsFor({ isTTY }, env).red('x')).toBe(colored ? '\x1b[31mx\x1b[39m' : 'x');
  });
});
