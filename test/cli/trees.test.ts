import { print } from 'quahog';
import { describe, expect, it } from 'vitest';
import { quahog, SAVED_FORMS } from './run.js';

describe('quahog parse', () => {
  it('prints a node on each line, under its parent', () => {
    expect(quahog(['parse', 'ls "$a" 2>b']).stdout.split('\n')).toEqual([
      'Script 1:1',
      '  body: SimpleCommand 1:1',
      '    words: Word 1:1 "ls"',
      '    words: Word 1:4',
      '      parts: DoubleQuoted 1:4',
      '        parts: Parameter 1:5 name="a"',
      '    redirects: Redirect 1:9 operator=">" descriptor=2',
      '      target: Word 1:11 "b"',
      '',
    ]);
  });

  it('prints JSON that holds the whole source', () => {
    const input = 'if a; then # why\n  cat <<E\n$b\nE\nfi\n';
    expect(print(JSON.parse(quahog(['parse', '--json'], { input }).stdout), { quoting: 'preserve' })).toBe(input);
  });

  it('prints a tree and every fault when tolerant, and still fails', () => {
    const { status, stdout, stderr } = quahog(['parse', '--tolerant', '--json', 'if a; then "b']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).errors.map(({ code }) => code)).toEqual(['unexpected-token', 'unterminated-quote']);
    expect(stderr.match(/<argument>:\d+:\d+/g)).toEqual(['<argument>:1:1', '<argument>:1:12']);
  });

  it('reads another dialect', () => {
    expect(quahog(['parse', '--dialect', 'shell-quote', 'a#b']).stdout).toContain('Comment 1:2 text="b"');
  });
});

describe('quahog minimize', () => {
  it('ends the line of an argument', () => {
    expect(quahog(['minimize', `"ls" '-l' "$a"`]).stdout).toBe('ls -l "$a"\n');
  });

  it.each(['', 'ls', 'ls \r\n'])('adds nothing to the file %j', (input) => {
    expect(quahog(['minimize', '-'], { input })).toMatchObject({ status: 0, stdout: input });
  });

  it.each(SAVED_FORMS)('keeps %s', (_, save) => {
    const { bytes } = quahog(['minimize'], { input: save(`echo "a" 'é b' # ü\n`) });
    expect(bytes).toEqual(save(`echo a 'é b' # ü\n`));
  });
});
