import { describe, expect, it } from 'vitest';
import { quahog } from './run.js';

describe('quahog commands', () => {
  it('prints the place, kind, name and wrappers of each program', () => {
    const { stdout } = quahog(['commands'], { input: 'f() { sudo nice rm x; }\nf | $PAGER' });
    expect(stdout.split('\n')).toEqual([
      '1:7\tstatic\tsudo',
      '1:12\tstatic\tnice\tvia sudo',
      '1:17\tstatic\trm\tvia sudo, nice',
      '2:1\tfunction\tf',
      '2:5\tdynamic\t$PAGER',
      '',
    ]);
  });

  it('keeps a name on one row', () => {
    expect(quahog(['commands', "'a\tb\nc'"]).stdout).toBe('1:1\tstatic\ta<TAB>b<LF>c\n');
  });

  it('gives the arguments in JSON', () => {
    expect(JSON.parse(quahog(['commands', '--json', 'ls -l "$d"']).stdout)).toEqual([
      { kind: 'static', name: 'ls', args: ['-l', null], via: [], start: 0, end: 2, line: 1, column: 1 },
    ]);
  });

  it('lists nothing for text that does not parse', () => {
    expect(quahog(['commands', 'ls; if'])).toMatchObject({ status: 1, stdout: '' });
  });
});
