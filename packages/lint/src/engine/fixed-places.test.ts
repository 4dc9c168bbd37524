import { expect, test } from 'vitest';
import { fix, fixFile, lint } from '../index.js';

const patternsOf = (...pairs) =>
  Object.fromEntries(pairs.map(([match, text], index) => [`r${index}`, { match, fix: text, message: 'no' }]));

test.each([
  ['curl a; curl b', [['curl {{...}}', 'curl -f {{...}}']], 'curl -f a; curl -f b'],
  ['a; a', [['a', 'sudo a']], 'sudo a; sudo a'],
  ['a', [['a', 'a && a']], 'a && a'],
  [
    'a',
    [
      ['a', 'b'],
      ['b', 'c'],
    ],
    'c',
  ],
  [
    'a',
    [
      ['a', 'b'],
      ['b', 'a'],
    ],
    'a',
  ],
])('a fix that still matches is applied once: %s by %j', (source, pairs, output) => {
  const rules = { 'unquoted-substitution': 'off' };
  expect(fix(source, { patterns: patternsOf(...pairs), rules, unsafe: true }).output).toBe(output);
});

test('that holds where each fix writes a whole YAML scalar again', () => {
  const options = { patterns: patternsOf(['a {{...}}', `a 'b: c' {{...}}`]), unsafe: true };
  expect(fixFile('j:\n  script: a 1; a 2\n', '.gitlab-ci.yml', options).output).toBe(
    `j:\n  script: 'a ''b: c'' 1; a ''b: c'' 2'\n`,
  );
});

test('a pattern may have exceptions', () => {
  const patterns = { a: { match: 'a {{...}}', unless: ['a {{...}} -f {{...}}'], message: 'no' } };
  expect(lint('a b -f; a c', { patterns })).toMatchObject([{ rule: 'a', start: 8 }]);
});

test('edits nothing in a Markdown fence that is never closed', () => {
  const fixed = (text) => fixFile(text, 'a.md', { host: 'markdown' }).output;
  const open = '```sh\necho "`date`"\n';
  expect([fixed(open), fixed(`${open}\`\`\`\n`)]).toEqual([open, '```sh\necho "$(date)"\n```\n']);
});
