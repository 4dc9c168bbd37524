import { describe, expect, it } from 'vitest';
import { lacks } from '../support/programs.js';
import { bash, latin1, quahog } from './run.js';

const failure = (text) => ({ status: 1, stdout: '', stderr: expect.stringContaining(text) });

describe('quahog split', () => {
  it.each([
    [[], 'a\nb c\n\n$D\n'],
    [['-0'], 'a\0b c\0\0$D\0'],
    [['--json'], '["a","b c","","$D"]\n'],
  ])('prints words with %j', (flags, output) => {
    expect(quahog(['split', ...flags, `a 'b c' "" $D # e`]).stdout).toBe(output);
  });

  it('refuses a word that would be read back as two', () => {
    expect(quahog(['split', 'a "b\nc"'])).toMatchObject(failure('word 2 holds a line break'));
    expect(quahog(['split', '-0'], { input: 'abc\0d' })).toMatchObject(failure('word 1 holds a NUL'));
  });

  it('keeps the backslashes and the code page of a Windows file', () => {
    const { bytes } = quahog(['split', '--no-escape'], { input: latin1('C:\\caf\xe9 /b\r\n') });
    expect(bytes).toEqual(latin1('C:\\caf\xe9\n/b\n'));
  });
});

describe('quahog expand', () => {
  it.skipIf(lacks('bash'))('gives the words that Bash gives', () => {
    const line = 'x{1,2} $A "$A" ${B:-3000} $((6*7)) ~/a "$@" $2';
    const env = { A: 'a:b c', HOME: '/home/me' };
    const { stdout } = quahog(['expand', '-0', '--ifs', ':', '--arg', 'p q', '--arg', '-r:s', line], { env });
    expect(stdout).toBe(bash(`IFS=:; set -- 'p q' -r:s; printf '%s\\0' ${line}`, { env }).stdout);
  });

  it('runs nothing', () => {
    expect(quahog(['expand', 'a $(echo b)'])).toMatchObject(failure('needs a shell [needs-shell]'));
  });

  it('ranks the environment over later files over earlier ones', () => {
    const options = { env: { A: 'env' }, files: { one: 'A=1\nB=1\nC=1', two: 'A=2\nB=2' } };
    const args = ['expand', '--env-file', 'one', '-e', 'two', '$A,$B,$C'];
    expect(quahog(args, options).stdout).toBe('env,2,1\n');
    expect(quahog([...args, '-i'], options).stdout).toBe('2,2,1\n');
  });

  it('places a fault in an env file without showing the line', () => {
    const { status, stderr } = quahog(['expand', '-e', 'vars', 'a'], { files: { vars: 'A=1\nKEY="hunter2' } });
    expect([status, stderr]).toEqual([1, 'quahog: vars:2:5: the value of KEY has no closing " [bad-env-file]\n']);
  });
});
