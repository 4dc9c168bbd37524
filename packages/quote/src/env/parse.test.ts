// test/peers/dotenv.test.ts compares this reader with dotenv, dotenv-expand and Node.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { soup } from '../../../../test/support/texts.js';
import { parseEnv } from './parse.js';

const badFile = (message, more) =>
  expect.objectContaining({ name: 'ShellError', code: 'bad-env-file', message, ...more });

describe('entries', () => {
  test
    .skipIf(lacks('bash'))
    .for([
      'A=pa#ss',
      'A=#start',
      'A=value # comment',
      'A= # comment',
      'A=',
      'A=b=c==',
      "export A='p$ss #1\\n' # it's quoted",
      'A="say \\"hi\\" \\\\ \\$5 C:\\dir"',
      'A="two\nlines"',
      '# A=1\n\n  A=2\nA=3',
      'B=b\nA=a\nA="$A${B}${C:-c$B}${B:+d}${C+e}\\\\$B"',
    ])('%j is read as Bash does', (text) => {
    expect(parseEnv(text).A).toBe(runShell('bash', `${text}\nprintf %s "$A"`).stdout.toString());
  });

  test.for([
    ['A=pa$$w0rd${B}$(c)\\$', 'pa$$w0rd${B}$(c)\\$'],
    ['A="$B"', '$B'],
    ['A = two words ', 'two words'],
    ['A: b: c', 'b: c'],
    ["A=it's", "it's"],
    ['A=C:\\new\\', 'C:\\new\\'],
    ['A="a\\nb\\\\n"', 'a\nb\\n'],
    ['A="a"#b', 'a'],
    ['A=`\'a"\r\n`', '\'a"\n'],
    ["A=\u00a0'tis", "'tis"],
    ["A='it\\'s\n\\\\' # c", "it's\n\\\\"],
    ["A='C:\\dir\\' # it's", 'C:\\dir\\'],
    ["A='it's'", "it's"],
    ['A="\\\\host\\new\\" # c', '\\\\host\\new\\'],
    ['A="{"b":"#fff"}"', '{"b":"#fff"}'],
    ['A=`a`b', '`a`b'],
    ['\ufeffA=1\r\n', '1'],
    ['# old Mac\rA=1\r', '1'],
    ["A='a\r\nb'\r\n", 'a\nb'],
  ])('%j without expansion', ([text, A]) => expect(parseEnv(text, { expand: false })).toEqual({ A }));

  test('a path that ends in a backslash leaves the next lines alone', () => {
    expect(parseEnv('A="C:\\dir\\"\nB="b"')).toEqual({ A: 'C:\\dir\\', B: 'b' });
  });

  test('a name alone passes on the value in env, if any', () => {
    const text = 'A\nexport B # c\nC=1\nexport C\nD=<${A}$B>';
    expect(parseEnv(text)).toEqual({ C: '1', D: '<$B>' });
    expect(parseEnv(text, { env: { A: 'a', C: 'c' }, override: true })).toEqual({ A: 'a', C: '1', D: '<a$B>' });
  });

  test('bytes are read as a file is', () => {
    expect([parseEnv(new TextEncoder().encode('A=é')), parseEnv(Buffer.from('\ufeffA=é', 'utf16le'))]).toEqual([
      { A: 'é' },
      { A: 'é' },
    ]);
    expect(() => parseEnv(Buffer.from('A=é', 'latin1'))).toThrow(badFile(expect.stringContaining('not UTF-8')));
  });

  test('any name is a key of its own', () => {
    const names = ['__proto__', 'constructor', 'export', '2FA', 'a.b-c[0]', 'clé'];
    expect(Object.entries(parseEnv(names.map((name) => `${name}=1`).join('\n')))).toEqual(
      names.map((name) => [name, '1']),
    );
  });

  test.for([
    ['A=1\nmy secret\n', 'this line is not NAME=value', 2],
    ['https://host', 'this line is not NAME=value', 1],
    ['\nA="open\nB=2', 'the value of A has no closing "', 2],
    ["A='it'\\''s'", "text follows the closing ' of A", 1],
    ['A="{"a":" #b"}"', 'text follows the closing " of A', 1],
    ["A='a\n'b", "text follows the closing ' of A", 2],
  ])('%j is refused', ([text, message, line]) => expect(() => parseEnv(text)).toThrow(badFile(message, { line })));
});

describe('references', () => {
  test('resolve in any order, to the last definition', () => {
    expect(parseEnv('A=$B/${c.d}\nB=1\nB=<$c>\nc=2\nc.d=`$c`')).toEqual({ A: '<2>/2', B: '<2>', c: '2', 'c.d': '2' });
  });

  test('env outranks the file, even when empty, and is not expanded', () => {
    const env = { A: '', C: '$A', D: 'd' };
    expect(parseEnv('A=${A:?}\nB=<$A$C>', { env })).toEqual({ A: '', B: '<$A>' });
  });

  test('a default may hold braces, and other forms are text', () => {
    expect(parseEnv('E=\nA=${U:-{c}}${E-c}\nB=${A/c/d}')).toEqual({ E: '', A: '{c}', B: '${A/c/d}' });
    expect(() => parseEnv('A=${B:-c')).toThrow(expect.objectContaining({ code: 'unterminated-expansion' }));
  });

  test('a value is not read again', () => {
    expect(parseEnv("A=a\nB='$A'\nC=$B\nD=\\$A\nE=$D")).toEqual({ A: 'a', B: '$A', C: '$A', D: '$A', E: '$A' });
  });

  test('unset applies to names in braces', () => {
    const text = 'A=$B${C}${D}';
    expect([parseEnv(text).A, parseEnv(text, { unset: 'keep' }).A]).toEqual(['$B', '$B${C}${D}']);
    expect(() => parseEnv(text, { unset: 'error' })).toThrow(/^C, D are not set/);
    expect(() => parseEnv('\nA=${B:?set it}')).toThrow(expect.objectContaining({ code: 'unset-variable', line: 2 }));
  });

  test('a cycle is an error, but a default that is not used makes none', () => {
    expect(() => parseEnv('X=$A\nA=$B\nB=$A')).toThrow(
      badFile('these variables refer to each other: A -> B -> A', { line: 3 }),
    );
    expect(parseEnv('A=${A:-a}\nB=${A:-$C}\nC=$B')).toEqual({ A: 'a', B: 'a', C: 'a' });
  });

  test("a variable's own name is an ordinary reference", () => {
    expect(parseEnv('A=${A}\nB=$B:b')).toEqual({ A: '', B: ':b' });
    expect(() => parseEnv('A=$A', { unset: 'error' })).toThrow('A is not set');
  });

  test.skipIf(lacks('bash'))('with override, a file gives what it does when Bash runs it', () => {
    const [text, env] = ['A=$A:a\nA=$A:b\nB=file\nC=$A,$B,$D', { A: 'x', B: 'y', D: 'z' }];
    const [A, B, C] = runShell('bash', `${text}\necho -n $A $B $C`, env).stdout.toString().split(' ');
    expect(parseEnv(text, { env, override: true })).toEqual({ A, B, C });
  });

  test('a password survives', () => {
    const password = soup([...'ab1$$$#\\{}()"`=!', '$HOST'], 12);
    const survives = fc.property(password, (value) => {
      expect(parseEnv(`HOST=h\nA='${value}'\nB=\${A}`)).toEqual({ HOST: 'h', A: value, B: value });
      // Without quotes it survives too, unless it spells a reference, an escape or a quote.
      if (!/^["`]|\$\{[ab]|\\\$/.test(value)) expect(parseEnv(`A=${value}`).A).toBe(value);
    });
    fc.assert(survives, { numRuns: 1000 });
    expect(parseEnv('HOST=h\nA=pa$$HOST').A).toBe('pa$$HOST');
  });
});

test('bad arguments are refused', () => {
  for (const args of [[1], ['', { expand: 'no' }], ['', { override: 1 }], ['', { env: null }], ['', { unset: 'x' }]]) {
    expect(() => parseEnv(...args)).toThrow(TypeError);
  }
});
