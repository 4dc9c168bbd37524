import { commands, parse, staticValue } from '@quahog/ast';
import { expect, test } from 'vitest';
import { commandsBehind, lookThrough, mayRunScript } from './index.js';

test('lookThrough reads a list of arguments', () => {
  expect(lookThrough(['/sbin/tini', '--', 'bash', '-ec', undefined, 'name'])).toEqual({
    programs: [
      { index: 0, name: 'tini' },
      { index: 2, name: 'bash' },
    ],
    scripts: [{ index: 4, shell: 'bash' }],
  });
});

test('the commands behind a node', () => {
  const [wrapped, script] = commands(parse('sudo -u a env b c; nice sh -c d'));
  expect(commandsBehind(wrapped).map(([name]) => staticValue(name))).toEqual(['sudo', 'env', 'b']);
  expect([wrapped, script].map(mayRunScript)).toEqual([false, true]);
});
