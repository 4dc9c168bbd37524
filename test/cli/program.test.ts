import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json';
import { lacks } from '../support/programs.js';
import { bash, latin1, quahog } from './run.js';

describe('usage', () => {
  it('lists every subcommand in its help', () => {
    const { status, stdout } = quahog(['--help']);
    expect(status).toBe(0);
    for (const name of ['parse', 'minimize', 'split', 'quote', 'expand', 'interpolate', 'commands']) {
      expect(stdout).toContain(`\n  ${name} `);
    }
  });

  it.each(['--version', 'quote --version'])('answers %s', (args) => {
    expect(quahog(args.split(' '))).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });

  it.each([
    [[], 'Usage:'],
    [['spilt'], 'Did you mean split?'],
    [['split', 'ls', 'a'], 'too many arguments'],
    [['split', '--json', '-0', 'a'], 'cannot be used with'],
    [['parse', '--escape', 'ab', 'a'], 'one character'],
    [['parse', '--max-depth', '1k', 'a'], 'whole number'],
    [['quote', '--shell', '\x1b[2J', 'a'], "'<ESC>[2J' is invalid"],
  ])('exits 2 for %j', (args, message) => {
    expect(quahog(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('errors', () => {
  it('give the place, the code and the line, and nothing else', () => {
    const { status, stdout, stderr } = quahog(['minimize'], { input: 'ls\necho "a\n' });
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^quahog: <stdin>:2:6: .* \[unterminated-quote\]\n 2 \| echo "a\n {3}\| {6}\^+\n$/);
  });

  it('are coloured on request', () => {
    expect(quahog(['parse', ')'], { env: { FORCE_COLOR: '1' } }).stderr).toContain('\x1b[31m^');
  });

  it('name Windows line ends as a likely cause', () => {
    const result = quahog(['parse'], { input: 'if a; then\r\n  b\r\nfi\r\n' });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('CRLF') });
  });

  it.each([
    ['# a\rls\r', /^quahog: warning: .*carriage return alone/],
    ['caf\xe9', /^quahog: warning: .*0xE9/],
    ["'\\udce9'", /^$/],
  ])('are warnings where %j may be misread', (text, warning) => {
    const result = quahog(['split', '--json'], { input: latin1(text) });
    expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
  });

  it('refuse UTF-32', () => {
    const input = Buffer.from('fffe000061000000', 'hex');
    expect(quahog(['split'], { input })).toMatchObject({ status: 1, stderr: expect.stringContaining('UTF-32') });
  });
});

describe('limits', () => {
  it.each([
    ['--max-depth', ['minimize'], `${'( '.repeat(120)}a${' )'.repeat(120)}`],
    ['--max-length', ['interpolate'], 'a'.repeat(4 * 2 ** 20 + 1)],
    ['--max-fields', ['expand'], '{0..100000}'],
  ])('name %s, which raises them', (flag, args, input) => {
    expect(quahog(args, { input })).toMatchObject({ status: 1, stderr: expect.stringContaining(`the ${flag} limit`) });
    expect(quahog([...args, flag, '5000000'], { input })).toMatchObject({ status: 0, stderr: '' });
  });

  // These hold the library's wording to what the command rewrites.
  it.each([
    [['lint', '-', '--max-depth', '1', '-f', 'json'], '( ( ( a ) ) )', '(the --max-depth limit)'],
    [['expand'], `\${A#${'?'.repeat(2e6)}}`, '(raising --max-output allows more)'],
    [['expand'], '$(a)', 'needs a shell [needs-shell]'],
  ])('speak of flags and not of options in %j', (args, input, message) => {
    const { stdout, stderr } = quahog(args, { input, env: { A: 'a' } });
    expect(stdout + stderr).toContain(message);
  });

  it('can be lowered', () => {
    const { stderr } = quahog(['interpolate', '--max-output', '3'], { input: '$A$A', env: { A: 'ab' } });
    expect(stderr).toContain('the --max-output limit');
  });
});

describe.skipIf(lacks('bash'))('streams', () => {
  it('gives a slow reader all of a large output', () => {
    const expected = bash(`printf '%s\\n' {1..90000}`).stdout;
    expect(bash(`quahog expand '{1..90000}' | { sleep 0.5; cat; }`).stdout === expected).toBe(true);
  });

  it('is quiet when the reader leaves', () => {
    const result = bash(`set -o pipefail; quahog expand '{1..90000}' | head -n 1`);
    expect(result).toMatchObject({ status: 0, stdout: '1\n', stderr: '' });
  });

  it.skipIf(!existsSync('/dev/full'))('fails when the disk is full', () => {
    expect(bash('quahog quote a >/dev/full')).toMatchObject({ status: 1, stderr: expect.stringContaining('no space') });
  });

  it.each([
    ['yes | quahog parse', /^quahog: <stdin> is longer than .*\[limit\]\n/],
    ['quahog parse <.', /^quahog: cannot read <stdin>: .*directory/],
  ])('refuses the input of %s', (script, message) => {
    expect(bash(script)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});
