import { describe, expect, it } from 'vitest';
import { lacks } from '../support/programs.js';
import { bash, latin1, quahog, run, SAVED_FORMS } from './run.js';

const env = { A: 'one $B "x"', B: 'two\n' };
const interpolate = (args, options) => quahog(['interpolate', ...args], { env, ...options });

describe.skipIf(lacks('envsubst'))('quahog interpolate agrees with envsubst', () => {
  const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const text = latin1("$A ${B}x $AB '$A' \\$A $$A \\\n$1 $(a) `b` ${{ c }} ${1} $\xe9 $A\xe9\r\n$B\r$");
  const input = Buffer.concat([everyByte, text]);

  it.each([[[]], [['$A']], [['\\$A,$$B']], [['${B} ${A:-x}']], [['']], [['-v', '$B ${A} $B ${C:-x}']]])(
    'given %j',
    (args) => {
      const { status, bytes } = run('envsubst', args, { input, env });
      expect(interpolate(args, { input })).toMatchObject({ status, bytes });
    },
  );

  it.skipIf(process.platform !== 'linux' || lacks('bash'))('on a value that is not UTF-8', () => {
    const through = (program) => bash(`export A=$'p\\344ss'; echo '<$A>' | ${program}`).bytes;
    expect(through('quahog interpolate')).toEqual(through('envsubst'));
  });
});

describe('quahog interpolate', () => {
  it.each(SAVED_FORMS)('keeps %s', (_, save) => {
    expect(interpolate([], { input: save('é=${C:-ü}\r\n') }).bytes).toEqual(save('é=ü\r\n'));
  });

  it('reads a file, after a format too', () => {
    const files = { template: '$B$C' };
    expect(interpolate(['template'], { files }).stdout).toBe('two\n');
    expect(interpolate(['$B', 'template'], { files }).stdout).toBe('two\n$C');
  });

  it.each([
    [['$id.txt'], 2, 'both a file and a shell-format'],
    [['a', 'b'], 2, 'give one file'],
    [['absent'], 1, 'cannot read absent: no such file'],
  ])('refuses %j', (args, status, message) => {
    const result = interpolate(args, { files: { '$id.txt': '' } });
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });

  it('lists the variables of a template once each', () => {
    expect(interpolate(['--variables'], { input: '$B ${C:-$D} $B' }).stdout).toBe('B\nC\nD\n');
  });

  it('lists all unset names and writes nothing', () => {
    const result = interpolate(['--unset', 'error'], { input: '$A $X ${Y:-y}\n$Z' });
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('1:4: X, Z are not set') });
  });

  it('keeps a password whole, from an env file saved by Windows', () => {
    const files = { vars: Buffer.from('\ufeffPASSWORD=pa$$w#rd$A\r\n', 'utf16le') };
    expect(interpolate(['--env-file', 'vars'], { input: '<$PASSWORD>', files }).stdout).toBe('<pa$$w#rd$A>');
  });

  it('takes an escape character on request', () => {
    expect(interpolate(['--escape', '$'], { input: '$$B $B' }).stdout).toBe('$B two\n');
  });

  it("says how to leave another program's placeholders alone", () => {
    const result = interpolate([], { input: '${user.name}' });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('name the variables to replace') });
  });

  it('refuses to put a stray byte into UTF-16', () => {
    const options = { input: Buffer.from('\ufeff$P', 'utf16le'), files: { vars: latin1('P=\xe9') } };
    expect(interpolate(['-e', 'vars'], options).stderr).toContain('cannot be written as UTF-16');
  });
});

it('keeps the backquotes of a value in an env file', () => {
  const options = { input: '$A|$B|$C', files: { vars: 'A=`date`\nB=`one\nC=two`' } };
  expect(interpolate(['-i', '-e', 'vars'], options).stdout).toBe('`date`|`one|two`');
});

it('refuses YAML that would take too much memory, and names the flag to raise', () => {
  const result = interpolate(['--format', 'yaml'], { input: `[${'a,'.repeat(200_000)}]` });
  expect(result).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/524288 YAML tokens.*--max-length/),
  });
});
