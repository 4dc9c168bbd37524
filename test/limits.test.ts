import { command, commands, expand, interpolate, parse, print, split, walk } from 'quahog';
import { expect, test } from 'vitest';

const limit = expect.objectContaining({ name: 'ShellError', code: 'limit' });
const nest = (open, close, depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;

const NESTS = [
  ['$(', ')'],
  ['"$(', ')"'],
  ['( ', ' )'],
  ['{ ', '; }'],
  ['${a:-', '}'],
  ['$((', '))'],
  ['$[', ']'],
  ['<(', ')'],
  ['@(', ')'],
  ['! ', ''],
  ['time ', ''],
  ['if ', '; then a; fi'],
  ['case a in a) ', ';; esac'],
  ['f() { ', '; }'],
  ['while ', '; do a; done'],
];

test.each(NESTS)('%j nests 100 deep and no deeper', (open, close) => {
  const source = nest(open, close, 100);
  const tree = parse(source);
  expect(print(tree, { quoting: 'preserve' })).toBe(source);
  expect(() => walk(tree, () => {})).not.toThrow();
  expect(() => parse(nest(open, close, 101))).toThrow(limit);
  expect(() => parse(open.repeat(50_000), { tolerant: true })).toThrow(limit);
});

test('a raised depth stays with the tree, and the call stack is a limit too', () => {
  const source = nest('( ', ' )', 150);
  const tree = parse(source, { maxDepth: 150 });
  expect([print(tree), commands(tree).length]).toEqual([source, 1]);
  expect(() => print(tree, { maxDepth: 100 })).toThrow(limit);
  expect(() => walk(tree.body[0], () => {})).toThrow(limit);
  expect(() => parse(nest('$(', ')', 50_000), { maxDepth: Infinity })).toThrow(limit);
  expect(print(parse('a'))).toBe('a');
});

test('a tree that holds itself is refused', () => {
  const cycle = { type: 'Background', start: 0, end: 0, command: command(['a']) };
  cycle.command = cycle;
  expect(() => walk(cycle, () => {})).toThrow(limit);
  expect(() => print(cycle)).toThrow(limit);
});

test.each(['a;', 'a|', 'a&&', 'a ', '"a"$b', 'a\n# b\n', 'a <<E\nb\nE\n'])('a long run of %j is flat', (unit) => {
  const source = `${unit.repeat(30_000)}a`;
  expect(print(parse(source), { quoting: 'preserve' })).toBe(source);
});

test('so is a long chain of elif', () => {
  expect(commands(parse(`if a; then a; ${'elif a; then a; '.repeat(5000)}fi`))).toHaveLength(10_002);
});

test('the length of the source is limited', () => {
  const long = 'a'.repeat(4 * 1024 * 1024 + 1);
  for (const read of [parse, split, (text) => interpolate(text, {})]) expect(() => read(long)).toThrow(limit);
  expect(split(long, { maxLength: Infinity })).toEqual([long]);
});

test('so is what an expansion makes', () => {
  const doubling = Array.from({ length: 40 }, (_, index) => `\${V${index + 1}:=$V${index}$V${index}}`).join('');
  for (const line of [
    '{1..100001}',
    '{a,b}'.repeat(40),
    `${'a'.repeat(200)}{1..99999}`,
    `"${doubling}"`,
    '${L//?/$L}',
    nest('{a,', '}', 101),
  ]) {
    expect(() => expand(line, { V0: 'a', L: 'a'.repeat(5000) })).toThrow(limit);
  }
  expect(expand('{1..100001}', {}, { maxFields: 100_001 })).toHaveLength(100_001);
  expect(() => interpolate('$A$A', { A: 'abc' }, { maxOutput: 5 })).toThrow(limit);
});

test('retries of `((` are limited, through backquotes too', () => {
  let source = 'a';
  for (let round = 0; round < 10; round++)
    source = `${'$(('.repeat(5)}\`${source.replace(/[\\`]/g, '\\$&')}\`${') )'.repeat(5)}`;
  expect(() => parse(source)).toThrow(limit);
});

test('so is work that makes little output', () => {
  expect(() => expand('${#A}'.repeat(10_000), { A: 'a'.repeat(50_000) })).toThrow(limit);
});

test('what would backtrack for ever elsewhere is answered', () => {
  const text = 'a'.repeat(300);
  expect(expand('${A##*a*a*a*a*a*a*a*a*b} ${A/+(+(+(a)))b} ${A%%!(!(*a*a))b}', { A: text })).toEqual([
    text,
    text,
    text,
  ]);
  expect(commands(parse(nest('$(( ', ') ; b )', 40)))).toHaveLength(81);
  expect(expand('{a'.repeat(50_000), {})).toHaveLength(1);
});
