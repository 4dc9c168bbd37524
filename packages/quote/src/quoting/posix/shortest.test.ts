import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quote } from '../index.js';

/** Every way to write each character, after POSIX's rules for quoting: `[open quote, text]`. */
// prettier-ignore
const WAYS = {
  'q':  [['', 'q'],    ["'", 'q'],  ['"', 'q']],
  ' ':  [['', '\\ '],  ["'", ' '],  ['"', ' ']],
  '$':  [['', '\\$'],  ["'", '$'],  ['"', '\\$']],
  '!':  [['', '\\!'],  ["'", '!']],
  "'":  [['', "\\'"],               ['"', "'"]],
  '\n': [              ["'", '\n'], ['"', '\n']],
};

function everySpelling(text, open = '') {
  if (text === '') return [open];
  return WAYS[text[0]].flatMap(([mode, written]) =>
    everySpelling(text.slice(1), mode).map((rest) => (mode === open ? '' : open + mode) + written + rest),
  );
}

const textsOf = (length) =>
  length ? textsOf(length - 1).flatMap((text) => Object.keys(WAYS).map((char) => text + char)) : [''];

function isAmongTheShortest(text) {
  const spellings = everySpelling(text);
  const word = quote(text, { style: 'shortest' });
  return spellings.includes(word) && spellings.every(({ length }) => length >= word.length);
}

test('brute force finds nothing shorter, for every text of up to five characters', () => {
  expect([1, 2, 3, 4, 5].flatMap(textsOf).filter((text) => !isAmongTheShortest(text))).toEqual([]);
});

test('nor for a sample of longer ones', () => {
  const text = fc.string({ unit: fc.constantFrom(...Object.keys(WAYS)), minLength: 6, maxLength: 9 });
  fc.assert(fc.property(text, isAmongTheShortest));
});

test('one backslash disarms a first word', () => {
  expect(['if', 'A=1', 'A+=1', 'é:'].map((text) => quote(text, { style: 'shortest' }))).toEqual([
    '\\if',
    'A\\=1',
    'A+\\=1',
    'é\\:',
  ]);
});

test('no quote splits a surrogate pair, and no invisible character is bare', () => {
  const text = fc.string({ unit: fc.constantFrom(..."😀\u{e0001}\t'$! q"), minLength: 1 });
  const holds = fc.property(text, (value) => {
    const word = quote(value, { style: 'shortest' });
    expect(word).not.toMatch(/\p{Cs}/u);
    expect(word.replace(/\\[ -~]|'[^']*'|"(?:\\.|[^"])*"/g, '')).not.toMatch(/\p{C}/u);
  });
  fc.assert(holds, { numRuns: 3000 });
});
