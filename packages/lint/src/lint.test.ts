import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../test/support/programs.js';
import { fix, lint, lintFile } from './index.js';

const marked = (source, options) => lint(source, options).map(({ start, end }) => source.slice(start, end));

describe('lint', () => {
  test('describes a finding', () => {
    const edits = [
      { start: 3, end: 3, text: '"' },
      { start: 5, end: 5, text: '"' },
    ];
    expect(lint('rm $a')).toEqual([
      {
        rule: 'unquoted-variable',
        severity: 'warning',
        category: 'style',
        message: expect.any(String),
        start: 3,
        end: 5,
        shellcheck: 2086,
        fix: { safe: false, edits },
      },
    ]);
  });

  test('orders findings by position, inside backquotes too', () => {
    expect(marked('a=`b \\$c`; d $e')).toEqual(['`b \\$c`', '\\$c', '$e']);
  });

  test('checks for Bash unless told otherwise', () => {
    expect(marked('a <<< b')).toEqual([]);
    expect(marked('a <<< b', { shell: 'sh' })).toEqual(['<<< b']);
  });

  test('sets rules', () => {
    const rules = { 'unquoted-variable': 'off', 'needless-quotes': 'error' };
    expect(lint('a $b "c"', { rules })).toMatchObject([{ rule: 'needless-quotes', severity: 'error' }]);
  });

  test('reports only the syntax error of a broken script', () => {
    expect(lint('rm $a; echo "b').map(({ rule }) => rule)).toEqual(['syntax-error']);
  });

  test('finds in a CRLF script what it finds in an LF one, and the line ends once', () => {
    expect(marked('if a; then\r\n  rm $b \\\r\n $c\r\nfi\r\n')).toEqual(['\r', '$b', '$c']);
  });

  test.each([
    [() => lint(1), /source must be a string/],
    [() => lint('', { shell: 'zsh' }), /sh or bash/],
    [() => lint('', { rules: { toString: 'off' } }), /no rule named "toString"/],
    [() => fix('', { rules: { backquotes: 'warn' } }), /off, warning or error/],
  ])('refuses bad arguments: %#', (call, message) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });

  test('has limits that can be raised', () => {
    const deep = `\n${'( '.repeat(101)}a${' )'.repeat(101)}`;
    expect(() => lint(deep)).toThrow(expect.objectContaining({ code: 'limit', line: 2 }));
    expect(lint(deep, { maxDepth: 101 })).toEqual([]);
    expect(() => lint('abc', { maxLength: 2 })).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

describe('disable comments', () => {
  test.each([
    ['x\n# quahog disable=unquoted-variable\nx $a\nx $b', ['$b']],
    ['x\n# shellcheck disable=SC2086 # why\nif x $a; then\n  x $b\nfi\nx $c', ['$c']],
    ['x\n# shellcheck source=a disable=2006,SC2000-SC2100\nx $a `b` && x $c\nx $d', ['$d']],
    ['x $a # quahog disable=all\nx $b', ['$b']],
    ['#!/bin/bash\n# shellcheck disable=SC2086\nx $A\nx $B $@', ['$@']],
    ['x $a\n# quahog disable-file=unquoted-variable\nx\nx $b', []],
    ['x\n# quahog disable=backquotes\ncat <<E\n`a`\nE\nb=`c`', ['`c`']],
    ['x $a |\n# quahog disable=all\nx $b', ['$a']],
    ['x\n# quahog disable=backquotes\nx $a', ['$a']],
    ['x "# quahog disable=all" $a', ['$a']],
  ])('%j', (source, left) => expect(marked(source)).toEqual(left));

  test('above a rule of a Makefile cover its recipe', () => {
    const text = '# quahog disable=version-redirect\na:\n\tpip install a>=1\nb:\n\tpip install b>=1\n';
    expect(lintFile(text, 'Makefile').map(({ start }) => start)).toEqual([text.indexOf('b>=1')]);
  });

  test('hold back fixes too', () => {
    expect(fix('a=`b` # quahog disable=backquotes\nc=`d`').output).toBe('a=`b` # quahog disable=backquotes\nc=$(d)');
  });
});

describe('fix', () => {
  test('applies a fix that may change the meaning only on request', () => {
    expect(fix('cc $dir `a`').output).toBe('cc $dir $(a)');
    expect(fix('cc $dir `dirname $b`', { unsafe: true })).toEqual({
      output: 'cc "$dir" "$(dirname "$b")"',
      diagnostics: [],
    });
  });

  test('places what is left in the output', () => {
    expect(fix('a=`b`; c $d').diagnostics).toMatchObject([{ start: 10, end: 12 }]);
  });

  test('keeps a byte-order mark and CRLF', () => {
    expect(fix('\ufeffa=`b`\r\nc=`d\r\ne`\r\n').output).toBe('\ufeffa=$(b)\r\nc=$(d\r\ne)\r\n');
  });

  const SCRIPTS = [
    'echo `echo \\`echo \\\\\\`echo a\\\\\\`\\``',
    "a=1; echo `echo \\$a \\\\$a \"\\\\\\\\\" '\\\\' '\\$' \\a`",
    'echo "`echo \\"a   b\\"`" `echo \\"c\\"`',
    'echo `(echo a)` `case a in a) echo b;; esac`',
    'echo `echo a \\\nb`',
    'echo "$`echo a`" `echo b # c` `echo \'d\\\ne\'` `echo f`',
    'while read -r a; do echo "$a"; done <<E\n`echo \\"a\\"` `echo b`\nE',
    'echo "${a:-`echo \\"b\\"`}" "${a:-`echo c`}"',
    'a="b"; echo "$a" \'c\' "-n" "2">&1',
  ];

  describe.each(['bash', 'dash'])('keeps what %s prints', (shell) => {
    test.skipIf(lacks(shell)).each(SCRIPTS)('%j', (source) => {
      const { output } = fix(source, { rules: { 'needless-quotes': 'error' } });
      expect(output).not.toBe(source);
      expect(String(runShell(shell, output).stdout)).toBe(String(runShell(shell, source).stdout));
    });
  });
});
