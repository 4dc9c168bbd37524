import { wholeText } from '@quahog/excerpts';
import { describe, expect, test } from 'vitest';
import { fix, fixFile, lint, lintFile } from '../index.js';
import { checkDocument } from './document.js';
import { fixDocument } from './fixer.js';
import { safeFix } from './rule.js';

const rule = (traits, details) => ({
  severity: 'error',
  category: 'correctness',
  check: (_, report) => report({ start: 0, end: 1 }, 'found', safeFix({ start: 0, end: 1, text: 'b' }), details),
  ...traits,
});
const settingsFor = (one, isChosen = false) => ({
  rules: [{ name: 'a', rule: one, severity: 'error', isChosen, categories: ['correctness', 'suspicious'] }],
  limits: {},
});
const readerOf = (facts) => (text) => [{ excerpt: wholeText(text), shell: { runner: 'sh', ...facts } }];
const verdicts = (facts, ...given) =>
  checkDocument('a', readerOf(facts), settingsFor(...given)).map(({ severity, fix }) => [severity, fix !== undefined]);

describe('uncertainty', () => {
  test('an error that rests on a guessed shell is a warning, unless the user chose its severity', () => {
    const guess = { isGuessed: true };
    expect(verdicts(guess, rule({ dependsOnShell: true }))).toEqual([['warning', true]]);
    expect(verdicts(guess, rule({ dependsOnShell: true }), true)).toEqual([['error', true]]);
    expect(verdicts(guess, rule())).toEqual([['error', true]]);
    expect(verdicts({}, rule({ dependsOnShell: true }))).toEqual([['error', true]]);
    expect(verdicts({}, rule({}, { isDoubtful: true }))).toEqual([['warning', true]]);
  });

  test('text that may be foreign gets only the rules for any shell, and no fix', () => {
    const [foreign, anyShell] = [{ mayBeForeign: true }, rule({ holdsForAnyShell: true })];
    expect(verdicts(foreign, rule())).toEqual([]);
    expect(verdicts(foreign, anyShell)).toEqual([['error', false]]);
    expect(fixDocument('a', readerOf(foreign), settingsFor(anyShell), true).output).toBe('a');
    expect(fixDocument('a', readerOf({}), settingsFor(anyShell), true).output).toBe('b');
  });
});

describe('nested strings', () => {
  const only = (found) => found.filter(({ rule }) => rule === 'unquoted-variable');
  const marked = (text, path) => only(lintFile(text, path)).map(({ start, end }) => text.slice(start, end));

  test.each([
    ['a.sh', `bash -c 'rm -r $dir' "$a"`, `bash -c 'rm -r "$dir"' "$a"`],
    ['a.sh', `sudo sh -c "sh -c 'rm -r \\$dir'"`, `sudo sh -c "sh -c 'rm -r \\"\\$dir\\"'"`],
    ['Dockerfile', `RUN sh -c 'rm -r $dir'`, `RUN sh -c 'rm -r "$dir"'`],
    ['Dockerfile', 'CMD ["sh", "-c", "rm -r $dir"]', 'CMD ["sh", "-c", "rm -r \\"$dir\\""]'],
    [
      'compose.yml',
      `services:\n  a:\n    command: sh -c 'rm -r $$dir'`,
      `services:\n  a:\n    command: sh -c 'rm -r "$$dir"'`,
    ],
    [
      'package.json',
      `{"scripts":{"a":"concurrently b 'rm -r $dir'"}}`,
      `{"scripts":{"a":"concurrently b 'rm -r \\"$dir\\"'"}}`,
    ],
    ['Procfile', `web: nodemon --exec 'rm -r $dir'`, `web: nodemon --exec 'rm -r "$dir"'`],
  ])('are reported once and fixed in %s: %s', (path, text, output) => {
    expect(marked(text, path)).toHaveLength(1);
    expect(fixFile(text, path, { unsafe: true }).output).toBe(output);
  });

  test('an expansion of the outer shell is not reported again', () => {
    expect(marked('sh -c "rm "$a" $b"', 'a.sh')).toEqual(['$a']);
  });

  test('a comment on the outer command covers them', () => {
    const source = "a\n# quahog disable=backquotes\nsh -c 'a=`b`'\nsh -c 'c=`d`'";
    expect(fix(source).output).toBe(source.replace('`d`', '$(d)'));
  });

  test('a syntax error is only a warning where the outer shell fills in a part', () => {
    const severities = (source) => lint(source).map(({ severity }) => severity);
    expect(severities('bash -c "while a; do b done"')).toEqual(['error']);
    expect(severities('bash -c "while a; do $body done"')).toEqual(['warning']);
  });
});
