import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyScript } from '../../../../test/support/texts.js';
import { commands, parse, staticValue, variables, walk } from '../index.js';

test('visits parents before children, with the parent', () => {
  const seen = [];
  walk(parse('a "$b"'), (node, parent) => void seen.push(`${parent?.type}>${node.type}`));
  expect(seen).toEqual([
    'undefined>Script',
    'Script>SimpleCommand',
    'SimpleCommand>Word',
    'Word>Literal',
    'SimpleCommand>Word',
    'Word>DoubleQuoted',
    'DoubleQuoted>Parameter',
  ]);
});

test('reaches each node of the JSON exactly once', () => {
  fc.assert(
    fc.property(anyScript, (source) => {
      const tree = parse(source, { tolerant: true });
      const [stored, visited] = [new Set(), []];
      JSON.stringify(tree, (_, value) => (value?.type && stored.add(value), value));
      walk(tree, (node) => void visited.push(node));
      expect([visited.length, visited.every((node) => stored.has(node))]).toEqual([stored.size, true]);
    }),
    { numRuns: 300 },
  );
});

test('false skips the children', () => {
  const seen = [];
  walk(parse('a $(b); c'), { CommandSubstitution: () => false, Literal: ({ value }) => void seen.push(value) });
  expect(seen).toEqual(['a', 'c']);
});

test.each(['Simplecommand', 'simpleCommand', 'enter', 'If:Exit', 'Iff:exit'])('the key %s is refused', (key) => {
  expect(() => walk(parse('a'), { [key]() {} })).toThrow(new TypeError(`${key} is not a type of node`));
});

test('a visitor may have members of its own, and return anything', () => {
  const visitor = {
    names: [],
    word(node) {
      return this.names.push(staticValue(node));
    },
    Word(node) {
      return this.word(node);
    },
  };
  walk(parse('a $(b)'), visitor);
  expect(visitor.names).toEqual(['a', undefined, 'b']);
});

test('the ancestors come outermost first, in a list that can be kept', () => {
  const kept = [];
  walk(parse('f() { "$a"; }'), { Parameter: (_node, _parent, ancestors) => kept.push(ancestors) });
  expect(kept[0].map(({ type }) => type).join(' ')).toBe(
    'Script FunctionDefinition Group SimpleCommand Word DoubleQuoted',
  );
});

test('an exit comes after the children, even if they are skipped', () => {
  const seen = [];
  const note = (text) => (_node, _parent, ancestors) => seen.push(text + ancestors.length);
  const visitor = { Group: note('in'), Subshell: () => false, 'Literal:exit': note('text') };
  walk(parse('{ a; (b); }'), { ...visitor, 'Group:exit': note('out'), 'Subshell:exit': note('skipped') });
  expect(seen).toEqual(['in1', 'text4', 'skipped2', 'out1']);
});

test('a node written by hand is walked, or refused by its field', () => {
  expect(commands({ type: 'Group', body: [{ type: 'SimpleCommand' }] })).toHaveLength(1);
  expect(() => walk({ type: 'Redirect', operator: '>' }, () => {})).toThrow('Redirect.target must be');
});

test('names in arithmetic are read inside quotes and subscripts too', () => {
  const names = variables(parse('a=([b]=1 ["key"]=2); (( "c" + 1 )); [[ "d" -eq $e ]]')).map(({ name }) => name);
  expect(names).toEqual(['b', 'c', 'd', 'e']);
});

test('a visitor may remove the node it is given, or insert before it', () => {
  const tree = parse('a b c d');
  const seen = [];
  walk(tree, {
    Word(word, { words }) {
      seen.push(staticValue(word));
      if (seen.at(-1) === 'b') words.splice(words.indexOf(word), 1);
      if (seen.at(-1) === 'c') words.unshift(words[0]);
    },
  });
  expect(seen).toEqual(['a', 'b', 'c', 'd']);
});

test('commands come in the order of their names', () => {
  const found = commands(parse('A=$(a) b $(c) <<E | d\n$(e)\nE\n'));
  expect(found.map(({ words }) => staticValue(words[0]))).toEqual(['a', 'b', 'c', 'd', 'e']);
});

test('staticValue removes quoting, and gives up on expansions', () => {
  const [{ words }] = commands(parse(`a'b'"c"\\d$'\\x65' *.@(a|"b") $a "\`b\`" $((1)) <(a)`));
  expect(words.map(staticValue)).toEqual(['abcde', '*.@(a|b)', undefined, undefined, undefined, undefined]);
});

test('variables gives each read, with its place and whether it has a default', () => {
  const source = `X=1 a $A "\${B:-$C}" '$no' $1 \${D:+x} $((E + 0x1f + 16#f, F = 1)) \${!G*} <<Z\n\${H=1}\nZ\n`;
  expect(
    variables(parse(source)).map(({ name, start, end, hasDefault }) => [name, source.slice(start, end), hasDefault]),
  ).toEqual([
    ['A', '$A', false],
    ['B', '${B:-$C}', true],
    ['C', '$C', false],
    ['D', '${D:+x}', false],
    ['E', 'E', false],
    ['H', '${H=1}', true],
  ]);
});
