import { expect, test } from 'vitest';
import { lintFile } from '../index.js';

test.each([
  ['a && b', ['&&']],
  ['a&&b', ['&&']],
  ['a | b', ['|']],
  ['a; b', [';']],
  ['a 2>/dev/null', ['2>']],
  ['a --match=b|c --url=d?e&f >=1', []],
  ['find . -exec a {} ;', []],
  ['a "&&" b', []],
])('a host that passes operators on is reported only for a clear one: %s', (command, operators) => {
  const text = JSON.stringify({ command });
  const found = lintFile(text, 'tool.json', { keys: { command: 'split' } });
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(operators);
});
