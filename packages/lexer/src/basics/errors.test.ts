import { expect, test } from 'vitest';
import { errorAt, lineLocator, ShellError } from './index.js';

test('lines and columns count from 1, and a line feed belongs to its line', () => {
  const locate = lineLocator('ab\n\nc');
  expect([0, 2, 3, 4, 5].map(locate).map(({ line, column }) => `${line}:${column}`)).toEqual([
    '1:1',
    '1:3',
    '2:1',
    '3:1',
    '3:2',
  ]);
});

test('an error carries its code and its place', () => {
  const error = errorAt('limit', 'too much', 'a\nbcd', 3, 5);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'ShellError',
    code: 'limit',
    message: 'too much',
    start: 3,
    end: 5,
    line: 2,
    column: 2,
  });
  expect(new ShellError('unquotable', 'no place')).not.toHaveProperty('start');
});
