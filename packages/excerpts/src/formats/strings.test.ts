import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { differences } from '../text/differences.js';
import { applyEdits } from '../text/edits.js';
import { stringsIn } from './strings.js';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 100);

function rewritten(text, format, change) {
  const edits = stringsIn(text, format).flatMap(({ excerpt }) => {
    const value = change(excerpt.text);
    return value === excerpt.text ? [] : excerpt.write(differences(excerpt.text, value));
  });
  return applyEdits(text, edits);
}

const PIECES = [
  ...['a', 'old', ' ', ' ', '\t', '\n', '\n', ': ', ' #', '- ', '---', '1', '.5', 'no', 'null', 'é😀', '\r\n'],
  ...'"\'\\:#,[]{}&*!|>%@`?~=\r\0\x07\x7f\x85\u2028\ufeff\ud800',
];
const junk = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));

/** Puts junk in the place of a range of a text. */
const change = fc.array(fc.tuple(fc.nat(30), fc.constantFrom(0, 0, 1, 2, 5, 99), junk), { minLength: 1, maxLength: 2 });
const changed = (text, splices) =>
  splices.reduce((result, [at, length, added]) => {
    const characters = [...result];
    return characters.toSpliced(at % (characters.length + 1), length, added).join('');
  }, text);

test('lists the string values with their paths', () => {
  const listed = (text, format) => stringsIn(text, format).map(({ path, excerpt }) => [path, excerpt.text]);
  expect(listed('\ufeff{ "a": ["b", 1, { "c": "\\n" }], /* d */ "e": null, }', 'json')).toEqual([
    [['a', 0], 'b'],
    [['a', 2, 'c'], '\n'],
  ]);
  expect(listed('a: &x [b, 1, "2", true]\nc: *x\nd:\n---\n- !Sub e\n', 'yaml')).toEqual([
    [['a', 0], 'b'],
    [['a', 2], '2'],
    [[0], 'e'],
  ]);
});

test('any text can be written into a JSON string', () => {
  const text = '{ "a": "old \\u00e9 \\"old\\"\\n\\ud83d\\ude00", "b": 1 }';
  fc.assert(
    fc.property(change, (splices) => {
      const output = rewritten(text, 'json', (value) => changed(value, splices));
      expect(JSON.parse(output)).toEqual({ a: changed(JSON.parse(text).a, splices), b: 1 });
    }),
    { numRuns },
  );
});

describe('any text can be written into a YAML scalar', () => {
  test.each([
    'a: old one # note\nz: 1\n',
    'a: old one\nz: 1\n',
    'a: old one\n    # note\nz: 1\n',
    'y:\n  - a: old\n      two lines\n\n      more\n    z: 1\n',
    "a: 'old ''one''\n  two' # note\nz: 1\n",
    'a: "old \\x41 \\\n  \\ two\n\n  three" # note\nz: 1\n',
    'a: [1, old one, 2] # note\n',
    '{ a: old, z: 1 } # note\n',
    'a: | # note\n  old\n    two\n\n  three\n\n # note\nz: 1\n',
    'a:\n- |-\n old\n two\n- 1\n',
    'a:\n  b: |+\n    old\n\n  z: 1\n',
    'a:\n  - b: |2 # note\n        old\n      two\n    z: 1\n',
    'a: >- # note\n  old\n  two\n\n  three\n    four\nz: 1\n',
    'a: >\n\n  old\n  two\n\nz: 1\n',
    'z: 1\na: |\n  old',
    'z: 1\na: old',
    'old one\n',
  ])('%j', (layout) => {
    fc.assert(
      fc.property(change, fc.constantFrom('\n', '\r\n'), (splices, lineEnd) => {
        const text = layout.replaceAll('\n', lineEnd);
        const output = rewritten(text, 'yaml', (value) => changed(value, splices));
        for (const version of ['1.1', '1.2']) {
          const expected = parse(text, (_, value) => (typeof value === 'string' ? changed(value, splices) : value), {
            version,
          });
          expect(parse(output, { version })).toEqual(expected);
        }
        expect(output.match(/# note/g)?.length).toBe(text.match(/# note/g)?.length);
        if (lineEnd === '\r\n') expect(output).not.toMatch(/(?<!\r)\n/);
      }),
      { numRuns },
    );
  });
});

test.each([
  ['a: $V # b\n', 'c d', 'a: c d # b\n'],
  ['a: $V\n', '8080', "a: '8080'\n"],
  ['a: $V\n', 'no', "a: 'no'\n"],
  ['a: $V\n', '', "a: ''\n"],
  ['a: b\n  $V\n', "c: d'", "a: 'b\n  c: d'''\n"],
  ['a: $V\nb: c\n', 'd\ne', 'a: |-\n  d\n  e\nb: c\n'],
  ['a: $V # b\n', 'c\nd', 'a: "c\\nd" # b\n'],
  ['a: $V\n', 'b\tc', "a: 'b\tc'\n"],
  ['a: [$V]\n', 'b?', "a: ['b?']\n"],
  ["a: '$V'\n", '\x1b', 'a: "\\u001b"\n'],
  ['a: |\n  b\n  \n  $V\n', 'c\nd', 'a: |\n  b\n  \n  c\n  d\n'],
  ['a: |\n  $V\n', ' b', 'a: |2\n   b\n'],
  ['a: |\n  $V\n', '\tb', 'a: |2\n  \tb\n'],
  ['a: >\n  b\n  $V\n', 'c\nd', 'a: >\n  b\n  c\n\n  d\n'],
  ['a: | # b\n  $V\nc: d\n', '\0', 'a: "\\u0000\\n" # b\nc: d\n'],
])('%j with %j changes style only if it must', (text, value, output) => {
  expect(rewritten(text, 'yaml', (old) => old.replace('$V', () => value))).toBe(output);
});

test('text after the last line break of a block stays in the block', () => {
  expect(rewritten('a: |\n  b\nc: 1\n', 'yaml', (value) => `${value}d`)).toBe('a: |-\n  b\n  d\nc: 1\n');
});

test.each([
  ['a:\n  b: [\n  "c",\nd\n]\n  e: f\n', ['c', 'd', 'f']],
  ['a:\n  b: { c: d,\n e: f }\n', ['d', 'f']],
  ['a:\n  - "b\n  c"\n  - \'d\ne\'\n', ['b c', 'd e']],
  ['a: "b"#c\n', ['b']],
])('%j is read as Go and Ruby read it', (text, values) => {
  expect(stringsIn(text, 'yaml').map(({ excerpt }) => excerpt.text)).toEqual(values);
});
