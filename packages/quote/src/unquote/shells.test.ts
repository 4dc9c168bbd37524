// test/quoting/wine.test.ts compares these readers with a C runtime and a cmd.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { soup } from '../../../../test/support/texts.js';
import { expand, join, parseCommand, split } from '../index.js';

const windows = { shell: 'windows' };
const cmd = { shell: 'cmd' };
const error = (code, more) => expect.objectContaining({ name: 'ShellError', code, ...more });

describe('the C runtime', () => {
  // The first six are the table in Microsoft's "Parsing C command-line arguments".
  test.for([
    ['"a b c" d e', ['a b c', 'd', 'e']],
    [String.raw`"ab\"c" "\\" d`, ['ab"c', '\\', 'd']],
    [String.raw`a\\\b d"e f"g h`, ['a\\\\\\b', 'de fg', 'h']],
    [String.raw`a\\\"b c d`, ['a\\"b', 'c', 'd']],
    [String.raw`a\\\\"b c" d e`, ['a\\\\b c', 'd', 'e']],
    ['a"b"" c d', ['ab" c d']],
    [`'a b' #c $d & | ^ %e% ""\t"`, ["'a", "b'", '#c', '$d', '&', '|', '^', '%e%', '', '']],
  ])('%s', ([text, args]) => expect(split(`app ${text}`, windows)).toEqual(['app', ...args]));

  test("the program's name has no escapes", () => {
    expect(split(String.raw` "C:\a b\"c""d e`, windows)).toEqual(['C:\\a b\\cd', 'e']);
    expect(split(' \t', windows)).toEqual([]);
  });
});

describe('cmd', () => {
  test.for([
    ['a ^& ^^ b^c "^ & d" e^', ['a', '&', '^', 'bc', '^ & d', 'e']],
    ['a ^"b ^| c^"', ['a', 'b | c']],
    ['\r\n@a b^\r\nc ^\n  d\r\n\r\n', ['a', 'bc', 'd']],
    ['a ^"b^\r\n\r\nc^"', ['a', 'b\nc']],
    ['a (b) @c "d\n', ['a', '(b)', '@c', 'd']],
  ])('%j', ([line, args]) => expect(split(line, cmd)).toEqual(args));

  test.for([
    ['a && b', 2],
    ['a|b', 1],
    [' a 2>b', 4],
    ['a <b', 2],
    ['(a)', 0],
    ['a\nb', 1],
    ['a "b\nc"', 4],
    ['a "b\\"&"', 6],
    ['a ^"&^"', 4],
  ])('%j needs a shell', ([line, start]) => expect(() => split(line, cmd)).toThrow(error('needs-shell', { start })));

  test('a keyword is no program', () => {
    expect(() => parseCommand('@IF exist a b', {}, cmd)).toThrow(error('needs-shell', { start: 1, end: 3 }));
    expect(parseCommand('iffy', {}, cmd).file).toBe('iffy');
  });
});

describe.for([windows, cmd])('%j', (options) => {
  const env = { Dir: 'C:\\a b\\', ODD: '" & %Dir% ^', EMPTY: '', a: 'x' };

  test('a value is one piece of an argument', () => {
    expect(parseCommand('%DIR%app "%dir%" -%ODD%- %EMPTY%', env, options)).toEqual({
      file: 'C:\\a b\\app',
      args: ['C:\\a b\\', `-${env.ODD}-`, ''],
      env: {},
    });
  });

  test('an unset name stays, and its quotes still count', () => {
    expect(expand('app %NONE% 5% "b c" %A%', env, options)).toEqual(['app', '%NONE%', '5%', 'b c', 'x']);
    expect(() => expand('app %NONE%', env, { ...options, unset: 'error' })).toThrow(error('unset-variable'));
    expect(parseCommand('app %a%', undefined, options).args).toEqual(['%a%']);
  });

  test('it combines with the braces syntax', () => {
    expect(expand('C:\\${a}\\app %a% ${Dir}', env, { ...options, syntax: 'braces' })).toEqual([
      'C:\\x\\app',
      '%a%',
      env.Dir,
    ]);
    expect(() => expand('app', env, { ...options, syntax: 'shell' })).toThrow(TypeError);
  });

  test('an empty line names no program', () => {
    expect(() => parseCommand(' ', env, options)).toThrow(error('empty-command'));
  });

  test('split inverts join, and so does parseCommand with an env', () => {
    const pieces = [...'a  \t\\\\""\'^&|<>()!@=,;#é\ue000\ue001', ...(options === windows ? '\n\r' : '')];
    const program = soup(
      pieces.filter((piece) => piece !== '"'),
      5,
    );
    const inverts = fc.property(program, fc.array(soup([...pieces, '%', '%a%'], 8)), (file, args) => {
      const line = join([file, ...args], options);
      expect(split(line, options)).toEqual([file, ...args]);
      // Only cmd's quoting protects a percent sign.
      if (file) expect(parseCommand(line, options === cmd ? env : {}, options)).toEqual({ file, args, env: {} });
    });
    fc.assert(inverts, { numRuns: 2000 });
  });
});

test('an unknown shell is refused', () => {
  expect(() => split('a', { shell: 'powershell' })).toThrow(TypeError);
  expect(split("'a b'", { shell: 'posix' })).toEqual(['a b']);
});
