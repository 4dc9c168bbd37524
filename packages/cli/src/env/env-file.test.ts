import { describe, expect, it } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { parseEnvFile } from './env-file.js';

const read = (text) => Object.fromEntries(parseEnvFile({ name: '.env', text }));

describe('parseEnvFile', () => {
  it
    .skipIf(lacks('bash'))
    .each([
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
    ])('reads %j as Bash does', (text) => {
    expect(read(text)).toEqual({ A: runShell('bash', `${text}\nprintf %s "$A"`).stdout.toString() });
  });

  it.each([
    ['A=pa$$w0rd${B}$(c)', 'pa$$w0rd${B}$(c)'],
    ['A="$B"', '$B'],
    ['A = two words ', 'two words'],
    ["A=it's", "it's"],
    ['A=C:\\new\\', 'C:\\new\\'],
    ['A="a\\nb\\\\n"', 'a\nb\\n'],
    ['A=1\r\n', '1'],
    ['# old Mac\rA=1\r', '1'],
    ['A="a\r\nb"\r\n', 'a\nb'],
  ])('reads %j as data', (text, value) => {
    expect(read(text)).toEqual({ A: value });
  });

  it.each([
    ['A=1\nB\n', 'this line is not NAME=value'],
    ['A: 1', 'this line is not NAME=value'],
    ['A="open\nB=2', 'the value of A has no closing "'],
    ["A='a'b", "text follows the closing ' of A"],
    ['A="a"#b', 'text follows the closing " of A'],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
