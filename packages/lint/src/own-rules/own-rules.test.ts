import { commands, staticValue } from '@quahog/ast';
import { describe, expect, test } from 'vitest';
import { fix, fixFile, lint, lintFile } from '../index.js';

const noSudo = {
  check({ script, report }) {
    for (const { words } of commands(script)) {
      const [name, next] = words;
      if (!next || staticValue(name) !== 'sudo') continue;
      report(name, 'no sudo', { safe: false, edits: [{ start: name.start, end: next.start, text: '' }] });
    }
  },
};
const AS_CODE = { customRules: { own: noSudo } };
const AS_PATTERN = { patterns: { own: { match: 'sudo {{a...}}', message: 'no sudo', fix: '{{a...}}' } } };

describe.each([
  ['code', AS_CODE],
  ['a pattern', AS_PATTERN],
])('a rule as %s', (_, options) => {
  const own = (found) => found.filter(({ rule }) => rule === 'own');

  test('is a warning with an unsafe fix', () => {
    expect(lint('a; sudo b', options)).toMatchObject([
      { rule: 'own', severity: 'warning', message: 'no sudo', start: 3 },
    ]);
    expect(fix('a; sudo b', options).output).toBe('a; sudo b');
  });

  test('obeys settings and disable comments', () => {
    expect(lint('sudo b', { ...options, rules: { own: 'error' } })).toMatchObject([{ severity: 'error' }]);
    expect(lint('sudo b', { ...options, rules: { own: 'off' } })).toEqual([]);
    expect(lint('sudo b # quahog disable=own', options)).toEqual([]);
    expect(lintFile('# quahog disable=all\nCMD ["sudo", "b"]', 'Dockerfile', options)).toEqual([]);
  });

  test.each([
    ['a.sh', "sh -c 'a; sudo b'", "sh -c 'a; b'"],
    ['package.json', '{"scripts":{"a":"\\"a\\" && sudo b"}}', '{"scripts":{"a":"\\"a\\" && b"}}'],
    ['Dockerfile', 'CMD ["sudo", "b", "c d"]', 'CMD ["b", "c d"]'],
    ['Dockerfile', 'CMD ["sh", "-c", "a; sudo b"]', 'CMD ["sh", "-c", "a; b"]'],
    ['compose.yml', 'services:\n  a:\n    command: sudo b\n', 'services:\n  a:\n    command: b\n'],
  ])('is placed once and fixed in %s: %s', (path, text, output) => {
    expect(own(lintFile(text, path, options)).map(({ start }) => start)).toEqual([text.indexOf('sudo')]);
    expect(fixFile(text, path, { ...options, unsafe: true }).output).toBe(output);
  });
});

describe('a rule as code', () => {
  const withCheck = (check) => ({ customRules: { own: { check } } });
  const range = { start: 0, end: 1 };

  test('replaces a built-in rule of its name', () => {
    expect(lint('a=`b`; sudo c', { customRules: { backquotes: noSudo } })).toMatchObject([{ message: 'no sudo' }]);
  });

  test('cannot break a command with a fix', () => {
    const check = ({ report }) => report(range, 'a', { safe: true, edits: [{ ...range, text: '"' }] });
    expect(fix('a', withCheck(check)).output).toBe('a');
  });

  const recurse = () => recurse();
  test.each([
    [() => null.a, /Cannot read properties/],
    [recurse, /call stack/],
    [async () => null.a, /must not be async/],
    [({ report }) => report({ start: 0, end: 9 }, 'a'), /from 0 to 1, not 0 and 9/],
    [({ report }) => report({ ...range, message: 'a' }), /a range and then a message/],
    [({ report }) => report(range, 'a', { edits: [range] }), /a list of edits/],
    [({ report }) => report(range, 'a', { edits: Array(2).fill({ ...range, text: '' }) }), /overlap/],
  ])('is named when it fails: %#', (check, message) => {
    expect(() => lint('a', withCheck(check))).toThrow(new RegExp(`^the rule own failed: .*${message.source}`));
  });
});

test.each([
  [{ customRules: [] }, /customRules must be an object/],
  [{ customRules: { own: {} } }, /must have a check function/],
  [{ customRules: { 'a,b': noSudo } }, /cannot name a rule/],
  [{ customRules: { own: { ...noSudo, severity: 'warn' } } }, /off, warning or error/],
  [{ patterns: { own: { match: 'a' } } }, /needs a match and a message/],
  [{ patterns: { own: { match: 'a |', message: 'b' } } }, /the rule own/],
  [{ ...AS_CODE, ...AS_PATTERN }, /two rules are named own/],
])('refuses %j', (options, message) => expect(() => lint('', options)).toThrow(message));
