import { afterEach, describe, expect, it, vi } from 'vitest';
import { exactArguments, exactVariable } from './system-text.js';

const listOf =
  (...entries) =>
  () =>
    entries.map((entry) => Buffer.from(entry, 'latin1'));

afterEach(() => vi.unstubAllEnvs());

describe.skipIf(process.platform === 'win32')('text that Node has damaged', () => {
  it('is restored from the end of the command line', () => {
    const list = listOf('node', '--no-warnings', 'cli.js', 'caf\xe9', '', '\xef\xbf\xbd');
    expect(exactArguments(['caf\ufffd', '', '\ufffd'], list)).toEqual(['caf\udce9', '', '\ufffd']);
  });

  it.each([
    ['has no list', listOf()],
    ['has another list', listOf('a new title')],
  ])('is refused where the system %s', (_, list) => {
    vi.stubEnv('WORD', 'caf\ufffd');
    expect(() => exactArguments(['caf\ufffd'], list)).toThrow(/argument "caf\ufffd" seems not to be UTF-8/);
    expect(() => exactVariable('WORD', list)).toThrow(/value of WORD seems not to be UTF-8/);
  });
});

it('finds no variable in Object.prototype', () => {
  expect(exactVariable('toString')).toBeUndefined();
});
