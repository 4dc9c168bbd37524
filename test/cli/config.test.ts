import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { soup } from '../support/texts.js';
import { latin1, quahog } from './run.js';

const interpolate = (args, options) => quahog(['interpolate', ...args], options);

describe('quahog interpolate --format', () => {
  // prettier-ignore
  const PIECES = [...'a1  \n\n\r\t"\'\\#:-{}[],&*!|>%@`$é😀\x1b\x85\u2028', ': ', ' #', '---', 'true', 'null', '$V0'];
  const values = ['', ...fc.sample(soup(PIECES, 6), 200)];
  const env = Object.fromEntries(values.map((value, index) => [`V${index}`, value]));
  const references = Object.keys(env).map((name) => `$${name}`);

  it('keeps any value whole in JSON', () => {
    const { stdout } = interpolate(['--format', 'json'], { env, input: JSON.stringify({ $V1: references }) });
    expect(JSON.parse(stdout)).toEqual({ $V1: values });
  });

  it.each([
    ['- @ # $V1', '@'],
    ['- a @\n  b', 'a @ b'],
    ["- '@'", '@'],
    ['- "@"', '@'],
    ['- |-\n  @', '@'],
    ['- |\n  a\n  @\n  b', 'a\n@\nb\n'],
    ['- >-\n  @', '@'],
    ['- >+\n  a\n  @\n', 'a @\n\n'],
  ])('keeps any value whole in the YAML scalar %j', (form, meaning) => {
    const input = references.map((reference) => `${form.replace('@', () => reference)}\n`).join('');
    const { stdout } = interpolate(['--format', 'yaml'], { env, input });
    expect(parse(stdout)).toEqual(values.map((value) => meaning.replace('@', () => value)));
  });

  it('changes no other byte', () => {
    const input = '# $A\r\n$A:   [$A, "\\x41", 1.0]  # $A\r\n---\r\nb: &c ${A}\r\n';
    expect(interpolate(['--format', 'yaml'], { env: { A: 'a' }, input }).stdout).toBe(
      '# $A\r\n$A:   [a, "\\x41", 1.0]  # $A\r\n---\r\nb: &c a\r\n',
    );
  });

  it('refuses a value that is not UTF-8', () => {
    const result = interpolate(['--format', 'json', '-e', 'vars'], { files: { vars: latin1('A=é') }, input: '["$A"]' });
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('[encoding]') });
  });

  it('places an error in the file, and lists the names of values only', () => {
    const input = '{ "$schema": "\\n$B",\n  "c": "$C" }';
    expect(interpolate(['--format', 'json', '--unset', 'error'], { input })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('1:17: B is not set; C is not set'),
    });
    expect(interpolate(['--format', 'json', '-v'], { input }).stdout).toBe('B\nC\n');
    expect(interpolate(['--format', 'json'], { input: '{ "a": $A }' }).stderr).toContain('[bad-file]');
  });
});

describe('quahog interpolate --syntax', () => {
  const files = { vars: 'db.host=h\nMixed=m' };

  it.each([
    [['--syntax', 'braces'], '$A ${db.host} ${env:A}', '$A h a'],
    [['--syntax', 'braces', '${db.host}'], '${db.host} ${A}', 'h ${A}'],
    [['--syntax', 'braces', '-v'], '${db.host:-${env:A}}', 'db.host\nA\n'],
    [['--syntax', 'compose'], '$$A ${B:-{"c":$A}}', '$A {"c":a}'],
    [['--syntax', 'windows'], '%a% %MIXED% %B%', 'a m %B%'],
  ])('%j', (args, input, stdout) => {
    expect(interpolate(['-e', 'vars', ...args], { env: { A: 'a' }, files, input })).toMatchObject({
      stdout,
      stderr: '',
    });
  });
});

describe('warnings', () => {
  it.each(['shell', 'braces'])('${PORT:8080} comes out empty in the %s syntax', (syntax) => {
    expect(interpolate(['--syntax', syntax], { env: { PORT: '80' }, input: '\n<${PORT:8080}>' })).toMatchObject({
      status: 0,
      stdout: '\n<>',
      stderr: expect.stringContaining('warning: <stdin>:2:2: ${PORT:8080} came out empty'),
    });
  });

  it('a real substring gets none', () => {
    expect(interpolate([], { env: { A: 'abc' }, input: '${A:1}${B:0:7}' })).toMatchObject({ stdout: 'bc', stderr: '' });
  });

  it.each([
    [latin1('A=é'), 'ü$A', true],
    ['A=é', latin1('ü$A'), true],
    [latin1('A=é'), latin1('ü$A'), false],
    ['A=a', latin1('ü$A'), false],
  ])('an env file and a template in two encodings (%#)', (vars, input, warns) => {
    const { status, stderr } = interpolate(['-e', 'vars'], { files: { vars }, input });
    expect([status, stderr.includes('mixes two encodings')]).toEqual([0, warns]);
  });
});

describe('--expand-env', () => {
  const files = { a: "URL=$HOST/$PASS\nPASS='p$HOST'", b: 'HOST=h', cycle: '\nA=$B#secret\nB=$A' };

  it('resolves references across files, and only on request', () => {
    const args = ['-e', 'a', '-e', 'b'];
    expect(interpolate([...args, '--expand-env'], { files, input: '$URL' }).stdout).toBe('h/p$HOST');
    expect(interpolate(args, { files, input: '$URL' }).stdout).toBe('$HOST/$PASS');
  });

  it('names the file of an error, and does not show its line', () => {
    const { stderr } = interpolate(['-e', 'cycle', '-e', 'b', '--expand-env'], { files });
    expect([/cycle:3:3: .*\[bad-env-file\]/.test(stderr), stderr.includes('secret')]).toEqual([true, false]);
  });
});

describe('--shell', () => {
  it('split reads a Windows line, without the line end of its input', () => {
    const input = 'C:\\O\'Neil\\ed.exe "the \\"Q3\\" run" #f00\r\n';
    const { stdout } = quahog(['split', '--json', '--shell', 'windows'], { input });
    expect(JSON.parse(stdout)).toEqual(["C:\\O'Neil\\ed.exe", 'the "Q3" run', '#f00']);
  });

  it('expand fills in %NAME%', () => {
    const { stdout } = quahog(['expand', '--json', '--shell', 'cmd', 'app %dir% ^& %NONE%'], { env: { Dir: 'a b' } });
    expect(JSON.parse(stdout)).toEqual(['app', 'a b', '&', '%NONE%']);
  });
});
