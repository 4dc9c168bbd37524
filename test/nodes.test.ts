import { readFileSync } from 'node:fs';
import { commands, parse, print, walk } from 'quahog';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

function typesIn(tree) {
  const types = new Set();
  walk(tree, ({ type }) => void types.add(type));
  return types;
}

const declared = ['common', 'compounds', 'conditions', 'statements', 'words']
  .flatMap((name) => [...read(`../packages/lexer/src/nodes/${name}.ts`).matchAll(/^ {2}type: '(\w+)';$/gm)])
  .map((match) => match[1])
  .sort();
const documented = [...read('../docs/nodes.md').matchAll(/^\| `(\w+)` +\| `(.+?)` +\|/gm)].map((match) =>
  match.slice(1),
);
const FLAT = ['Operator', 'Sequence'];

test('the reference has every node', () => expect(documented.map(([type]) => type).sort()).toEqual(declared));

test.each(documented)('the example of %s holds one', (type, example) => {
  const source = example.replaceAll('\\|', '|').replaceAll('⏎', '\n');
  expect(typesIn(parse(source, { dialect: FLAT.includes(type) ? 'shell-quote' : 'bash' }))).toContain(type);
});

// The JSON is what format 1 looked like when it was released. Never write it anew.
test('a tree saved in format 1 opens whole', () => {
  const [source, saved] = [read('fixtures/every-node.sh'), JSON.parse(read('fixtures/every-node.v1.json'))];
  expect([...typesIn(saved), ...FLAT].sort()).toEqual(declared);
  expect(print(saved, { quoting: 'preserve' })).toBe(source);
  expect(print(saved)).toBe(print(parse(source)));
  expect(commands(saved)).toHaveLength(commands(parse(source)).length);
});

test('a tree from a later format is refused', () => {
  expect(() => print({ ...parse('a'), version: 2 })).toThrow(expect.objectContaining({ code: 'unknown-version' }));
});
