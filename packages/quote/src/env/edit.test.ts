import dotenv from 'dotenv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { soup } from '../../../../test/support/texts.js';
import { editEnv } from './edit.js';
import { parseEnv } from './parse.js';

test.for([
  ['export A = 1 # c\n', { A: '2' }, 'export A = 2 # c\n'],
  ['A="1"\nB=\'1\'\nC=`1`', { A: '2', B: '2', C: '2' }, 'A="2"\nB=\'2\'\nC=2'],
  ['A=1\nA=2\nexport A\n', { A: '3' }, 'A=1\nA=3\nexport A\n'],
  ['export A # c\nB: # c', { A: '1', B: '2' }, 'export A=1 # c\nB: 2 # c'],
  ['A=1 # c\nB=1\t# c', { A: '', B: '2' }, "A='' # c\nB='2'\t# c"],
  ['\ufeff A="1\n2" # c\r\n# d\nA\nB=1', { A: undefined, C: undefined }, '\ufeff# d\nB=1'],
  ['# A=1\r\nB=1', { A: '2' }, '# A=1\r\nB=1\r\nA=2\r\n'],
])('%j with %j', ([text, changes, expected]) => expect(editEnv(text, changes)).toBe(expected));

// Compose's side of each spelling follows compose-go's dotenv/parser.go.
test.for([
  ['pg://é@h:1/a', 'pg://é@h:1/a'],
  ['k9$Tq2#x', "'k9$Tq2#x'"],
  ["it's $5\r\n", '"it\'s $5\\r\\n"'],
  ['{\n"a": "$b"}', '\'{\n"a": "$b"}\''],
  ['C:\\new\\', 'C:\\new\\'],
  ['it\'s "a"', 'it\'s "a"'],
  ['#\\\\', "'#\\\\'"],
])('%j is written as %s, which dotenv reads too', ([A, spelling]) => {
  const text = editEnv('', { A });
  expect([text, parseEnv(text), dotenv.parse(text)]).toEqual([`A=${spelling}\n`, { A }, { A }]);
});

test('a value that no spelling carries to every reader is escaped', () => {
  expect(editEnv('', { A: "it's $HOME" })).toBe('A="it\'s \\$HOME"\n');
});

test('new values read back, and all other lines stay', () => {
  const value = soup([...'an0 \t\n\r\'"`\\$#{}=é\u2028', '$A', '${B}'], 8);
  const name = fc.constantFrom(...'ABCD');
  const tail = fc.constantFrom(
    '',
    '=',
    '= # c',
    '=1',
    ' = a b ',
    ': 1',
    ': # c',
    '="a\nb"#c',
    "='it\\'s'",
    '=`a`',
    '="{"b":1}"',
  );
  const line = fc.oneof(
    fc
      .tuple(fc.constantFrom('', ' ', 'export '), name, tail)
      .map((parts) => ({ name: parts[1], text: parts.join('') })),
    fc.constantFrom({ text: '' }, { text: '# A="1' }),
  );
  const changes = fc.dictionary(name, fc.option(value, { nil: undefined }));
  const holds = fc.property(fc.array(line), fc.constantFrom('\n', '\r\n'), changes, (lines, end, changed) => {
    const textOf = (list) => list.map(({ text }) => text + end).join('');
    const edited = editEnv(textOf(lines), changed);
    for (const expand of [true, false]) {
      expect(parseEnv(edited, { expand })).toEqual({ ...parseEnv(textOf(lines)), ...changed });
    }
    const removals = Object.fromEntries(Object.keys(changed).map((key) => [key, undefined]));
    expect(editEnv(edited, removals)).toBe(textOf(lines.filter((kept) => !(kept.name in changed))));
  });
  fc.assert(holds, { numRuns: 2000 });
});

test('dotenv reads back every value that is not escaped', () => {
  const holds = fc.property(soup([...'anr \n\r\'"`\\$#{é'], 6), (A) => {
    const text = editEnv('A=\nB=b\n', { A });
    if (!/^A=".*\\["$\\]/.test(text)) expect(dotenv.parse(text)).toEqual({ A, B: 'b' });
  });
  fc.assert(holds, { numRuns: 2000 });
});

test('an edit that would close the quote of an earlier line is refused', () => {
  expect(() => editEnv('A="C:\\dir\\"\nB="b"', { B: '#fff' })).toThrow(
    expect.objectContaining({ code: 'bad-env-file', line: 1 }),
  );
});

test('bad arguments are refused', () => {
  expect(() => editEnv('A="open', {})).toThrow(expect.objectContaining({ code: 'bad-env-file' }));
  expect(() => editEnv('', { 'A=1\nB': '' })).toThrow(expect.objectContaining({ code: 'unquotable' }));
  for (const args of [[1, {}], [''], ['', new Map()], ['', { A: 1 }]])
    expect(() => editEnv(...args)).toThrow(TypeError);
});
