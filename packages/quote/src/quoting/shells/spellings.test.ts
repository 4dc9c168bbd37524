// Fixed spellings for each rule of a shell. test/quoting runs generated words through the shells themselves.
import { describe, expect, test } from 'vitest';
import { join, quote } from '../index.js';

/** Checks words that are bare as arguments and quoted as the name of a program. */
function expectGuarded(shell, words) {
  expect(words.map((word) => join([word, word], { shell }))).toEqual(words.map((word) => `'${word}' ${word}`));
}

function expectBare(shell, words) {
  expect(words.map((word) => join([word, word], { shell }))).toEqual(words.map((word) => `${word} ${word}`));
}

describe('posix', () => {
  test('reserved words, assignments, labels and jobs name no program', () => {
    const keywords = 'case coproc do done elif else end esac fi for foreach function if in namespace nocorrect repeat';
    expectGuarded('posix', `${keywords} select then time until while ab=c a.b+=c ab: %é`.split(' '));
    expectBare('posix', ['-a=b', 'a:b', 'a+:', 'é%']);
    expect(quote('ab ', { style: 'shortest' })).toBe('ab\\ ');
  });

  test.for([
    ['^\n^^', `'^\n'\\^\\^`, 'shortest'],
    ['^^^^', "'^^^^'", 'shortest'],
    ['~', '\\~', 'shortest'],
    ['a b', 'a\\ b', 'shortest'],
    ["' ' '", `"' ' '"`, 'shortest'],
    ["' '$' '", `"' '\\$' '"`, 'shortest'],
    ["' ' '!", `"' ' '"\\!`, 'shortest'],
    ['$$$!!!', "'$$$!!!'", 'shortest'],
    ['\n$$', "'\n$$'", 'shortest'],
    ["a'\n^", `'a'\\''\n'\\^`, 'minimal'],
    ["a'^", `"a'^"`, 'minimal'],
    ['é ', "'é '", 'minimal'],
    ['', "''", 'shortest'],
  ])('%j is %j in the style %s', ([text, expected, style]) => expect(quote(text, { style })).toBe(expected));
});

describe('csh', () => {
  test('control flow, arithmetic, jobs and labels name no program', () => {
    const keywords = 'break breaksw case continue default else end endif endsw foreach goto if repeat switch while';
    expectGuarded('csh', `${keywords} @ %1 label:`.split(' '));
    expectBare('csh', ['elif', 'iffy', 'a@b', 'a:b']);
  });

  test.for([
    ['', "''"],
    ['a#b', "'a#b'"],
    ['voilà', "'voilà'"],
    ['thé', 'thé'],
    ['hi!\n', "'hi\\!\\\n'"],
    ["it's \\a", "'it'\\''s '\\\\'a'"],
  ])('%j is %j', ([text, expected]) => expect(quote(text, { shell: 'csh' })).toBe(expected));
});

describe('fish', () => {
  const fish = { shell: 'fish' };

  test('an assignment names no program', () => {
    expectGuarded('fish', ['a=b', 'abc=d']);
    expectBare('fish', ['--a=b', 'elif', 'iffy', 'a%']);
  });

  test('a keyword is run by command', () => {
    const keywords = 'and begin case else end for function if not or switch time while'.split(' ');
    expect(keywords.map((word) => join([word], fish))).toEqual(keywords.map((word) => `command ${word}`));
  });

  test('quotes, backslashes and %self', () => {
    expect(join(['a', "it's \\", '%self'], fish)).toBe("a 'it\\'s \\\\' '%self'");
  });
});

test('windows follows the table in "Parsing C command-line arguments"', () => {
  const args = ['a b\\', 'a b c', 'ab"c', 'a\\\\\\b', 'a\\"b', 'a\\\\"b', 'a \\\\', 'a\\ b', '', '\t'];
  expect(join(args, { shell: 'windows' })).toBe(
    String.raw`"a b\" "a b c" ab\"c a\\\b a\\\"b a\\\\\"b "a \\\\" "a\ b" "" "${'\t'}"`,
  );
  expect(join(['app'], { shell: 'windows' })).toBe('app');
});

describe('cmd', () => {
  const cmd = { shell: 'cmd' };

  test.for([
    [['é1#$+./:@\\_~-', ''], 'é1#$+./:@\\_~- ""'],
    [['a&b c'], '"a&b c"'],
    [['50%', 'hi!'], '^"50^"^% ^"hi^"^!'],
    [['a"b&cd'], '^"a^"\\^"^"b^"^&^"cd^"'],
    [['"', 'ab&c', ''], '\\^" ^"ab^"^&^"c^" ""'],
    [['"', '"a&b'], '\\^" \\^"^"a^&b^"'],
    [['""', 'a&b'], '\\^"\\^" "a&b"'],
  ])('%j is %s', ([args, expected]) => expect(join(['app', ...args], cmd)).toBe(`app ${expected}`));

  test('a lone word may be a command', () => {
    expect(['else', 'for', 'iffy', 'aif', 'a@b', 'a b'].map((text) => quote(text, cmd))).toEqual([
      '"else"',
      '"for"',
      'iffy',
      'aif',
      'a@b',
      '"a b"',
    ]);
  });
});

test('powershell leaves only names, paths and long options bare', () => {
  const args = ['/a', './a', '--ab-c', '--a', '--a=b', '--1', '1--a', 'a--%', '--%a'];
  expect(join(args, { shell: 'powershell' })).toBe("& /a ./a --ab-c --a '--a=b' '--1' '1--a' 'a--%' '--%a'");
});
