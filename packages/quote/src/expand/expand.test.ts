import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { expand, interpolate, parseCommand } from '../index.js';

const refusal = (code, more) => expect.objectContaining({ name: 'ShellError', code, ...more });

describe('expand', () => {
  test('a value is never read as syntax', () => {
    expect(expand('$A', { A: `$(b) "c" {d,e} ~ $A;` })).toEqual(['$(b)', '"c"', '{d,e}', '~', '$A;']);
  });

  test("Bash 5.3's `${ list; }` goes to substitute, and `${| list; }` needs a shell", () => {
    const options = { substitute: (command) => command };
    expect(expand('"${ a $(b); }"', {}, options)).toEqual([' a $(b); ']);
    expect(() => expand('${| a; }', {}, options)).toThrow(refusal('needs-shell'));
  });

  test('the env is not written to, and Object.prototype is not read', () => {
    expect(expand('${A:=1} $((B = A + 1)) $B "$constructor$__proto__"', Object.freeze({}))).toEqual([
      '1',
      '2',
      '2',
      '',
    ]);
    expect(expand('$A $toString', Object.create({ A: 'inherited', toString: 'own' }))).toEqual(['inherited', 'own']);
  });

  test.each([
    ['${a[]}', 'bad-substitution'],
    ['$((a[]))', 'bad-arithmetic'],
    ['$((a[] = 1))', 'bad-arithmetic'],
    ['${a[@]:=b}', 'bad-substitution'],
    ['$((a[-1] = 1))', 'bad-substitution'],
    ['${a[C]}', 'bad-arithmetic'],
    ['${A@P}', 'unsupported'],
    ['$(a)', 'needs-shell'],
    ['`a`', 'needs-shell'],
    ['$$', 'needs-shell'],
    ['$?', 'needs-shell'],
    ['$0', 'needs-shell'],
    ['${a b}', 'bad-substitution'],
    ['${1:=a}', 'bad-substitution'],
    ['$((1/0))', 'bad-arithmetic'],
    ['$((1 +))', 'bad-arithmetic'],
    ['$((09))', 'bad-arithmetic'],
    ['$((C))', 'bad-arithmetic'],
    ['${U:?}', 'unset-variable'],
    ['${!U}', 'unset-variable'],
    ['$((L))', 'limit'],
  ])('%s throws %s', (line, code) => {
    expect(() => expand(line, { A: '1', C: '$(a)', L: 'L' })).toThrow(refusal(code, { line: 1 }));
  });

  test('unset names can be kept, or all reported', () => {
    expect(expand('$A ${B#x} ${C:-c} $((D + 1))', {}, { unset: 'keep' })).toEqual(['$A', '${B#x}', 'c', '$((D + 1))']);
    expect(() => expand('a $A ${C:-c} $((1 / B)) $A', {}, { unset: 'error' })).toThrow(
      refusal('unset-variable', { message: 'A, B are not set', column: 3 }),
    );
  });

  test('glob sees patterns only, with quoted text escaped', () => {
    const patterns = [];
    const glob = (pattern) => (patterns.push(pattern), pattern === '*.c' ? ['a b.c', 'd.c'] : []);
    expect(expand(`*.c "*" '?'* [ $G`, { G: '[ab]' }, { glob })).toEqual(['a b.c', 'd.c', '*', '?*', '[', '[ab]']);
    expect(patterns).toEqual(['*.c', '\\?*', '[ab]']);
  });

  test('substitute gets the command, and may call the library again', () => {
    const substitute = (text) => `${expand(text, { A: 'x' }).join(' ')}\n\n`;
    expect(expand('$(a "$A") "`b \\$A`" ${U:+$(never)}', {}, { substitute })).toEqual(['a', 'x', 'b x']);
  });

  test('a list is not written to, may come from a function, and may have gaps', () => {
    const list = Object.freeze(['a', null, 3]);
    expect(expand('${!L[@]} ${L[1]:=b} "${L[*]}"', () => list)).toEqual(['0', '2', 'b', 'a b 3']);
    expect(() => expand('$L', { L: [[]] })).toThrow('the value of L[0] must be a string');
  });

  test('a missing list or element is unset, and an empty list is not', () => {
    const [line, env] = ['${U[@]} ${L[1]} ${L[I]} ${L[@]}', { L: [] }];
    expect(expand(line, env, { unset: 'keep' })).toEqual(['${U[@]}', '${L[1]}', '${L[I]}']);
    expect(() => expand(line, env, { unset: 'error' })).toThrow(/^U, L\[1\], I,/);
  });

  test('a syntax that has no arrays refuses a list', () => {
    expect(() => expand('${L}', { L: ['a', 'b'] }, { syntax: 'braces' })).toThrow(TypeError);
    expect(() => interpolate('${L[0]}', {})).toThrow(refusal('unsupported'));
  });

  test('names can be listed from an object', () => {
    expect(expand('${!A*}', { AB: '', B: '', AA: '' })).toEqual(['AA', 'AB']);
  });
});

describe('interpolate', () => {
  const env = { A: 'a/b', E: '', V: '$A & \\$ *' };
  test.each([
    [`"$A" '\${A}' $1 $(b $A) $ $$ \${} \${{ c }} \\n\\\n`, `"a/b" 'a/b' $1 $(b a/b) $ $$ \${} \${{ c }} \\n\\\n`],
    ['\\$A \\\\$A', '$A \\$A'],
    [`\${U:-it's \${E:-"x"}} }`, `it's "x" }`],
    ['${A//\\//-} ${A#*/} ${#A} ${A^^} ${A:1:1}', 'a-b b 3 A/B /'],
    ['$V ${A/a/$V} ${V%$V}', '$A & \\$ * $A & \\$ */b '],
    ['\ufeff$A\r\n', '\ufeffa/b\r\n'],
  ])('%j', (template, expected) => expect(interpolate(template, env)).toBe(expected));

  test('other escapes', () => {
    expect(interpolate('$$A $$$A \\$A ${U:-$$}', env, { escape: '$' })).toBe('$A $a/b \\a/b $');
    expect(interpolate('\\$A', env, { escape: false })).toBe('\\a/b');
  });

  test.each(['\\', '$', '^', false])('a backslash escapes in a pattern when the escape is %j', (escape) => {
    expect(interpolate('${P//\\//-} ${P//\\\\/\\/} ${P/\\}/.} ${P#*\\/}', { P: 'a/b\\c}' }, { escape })).toBe(
      'a-b\\c} a/b/c} a/b\\c. b\\c}',
    );
  });

  test('with only, other names and their escapes are text', () => {
    expect(interpolate('$A $V ${V.x} \\$V \\$A ${V:-$A', env, { only: ['A'] })).toBe('a/b $V ${V.x} \\$V $A ${V:-a/b');
  });

  test('a malformed expansion is an error with its place', () => {
    expect(() => interpolate('a\n ${A.b}', env)).toThrow(refusal('bad-substitution', { line: 2, column: 2 }));
    expect(() => interpolate('${A', env)).toThrow(refusal('unterminated-expansion'));
  });
});

describe('parseCommand', () => {
  test('arguments do not see the assignments, and later assignments do', () => {
    expect(parseCommand('A=$S B=$A:~ P+=:x a $A C=1', { S: '1 2', A: 'old', P: 'p', HOME: '/h' })).toEqual({
      file: 'a',
      args: ['old', 'C=1'],
      env: { A: '1 2', B: '1 2:/h', P: 'p:x' },
    });
  });

  test('with no env, nothing is expanded', () => {
    expect(parseCommand('A="$B" "C=1" ~ {a,b}')).toEqual({ file: 'C=1', args: ['~', '{a,b}'], env: { A: '$B' } });
  });

  test.each(['', 'A=1', '$U', '# a'])('%j names no program', (line) => {
    expect(() => parseCommand(line, {})).toThrow(refusal('empty-command'));
  });

  test.each(['! a', '[[ -f a ]]', 'if a', 'A[1]=b c'])('%j needs a shell', (line) => {
    expect(() => parseCommand(line)).toThrow(refusal('needs-shell'));
  });

  test.each([
    ['C:\\My  Apps (x86)\\pad.exe -n "a b"', 'C:\\My  Apps (x86)\\pad.exe', ['-n', 'a b']],
    [' %APPS% (x86)\\pad a', 'C:\\My  Apps (x86)\\pad.exe', ['a']],
    ['D:\\a b\\c.exe', 'D:\\a.exe', ['b\\c.exe']],
    ['"C:\\My"  Apps (x86)\\pad.exe', 'C:\\My', ['Apps', '(x86)\\pad.exe']],
    ['E:\\no such.exe', 'E:\\no', ['such.exe']],
  ])('exists finds the program of %s', (line, file, args) => {
    const paths = ['C:\\My  Apps', 'C:\\My  Apps (x86)\\pad.exe', 'D:\\a.exe', 'D:\\a b\\c.exe'];
    const options = { shell: 'windows', exists: (path) => paths.includes(path) };
    expect(parseCommand(line, { APPS: 'C:\\My  Apps' }, options)).toEqual({ file, args, env: {} });
  });

  test('its result starts a real process', () => {
    const line = `MODE="a b" "$NODE" -p 'JSON.stringify([process.env.MODE, ...process.argv.slice(1)])' \${PORT:-3000} "$TEXT"`;
    const { file, args, env } = parseCommand(line, { NODE: process.execPath, TEXT: `it's; $(x)` });
    expect(JSON.parse(execFileSync(file, args, { env: { ...process.env, ...env } }))).toEqual([
      'a b',
      '3000',
      `it's; $(x)`,
    ]);
  });
});
