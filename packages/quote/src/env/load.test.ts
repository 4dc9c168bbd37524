import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { inScratchFolder } from '../../../../test/support/programs.js';
import { loadEnv } from './load.js';

/** Loads one file for each content, named 0, 1 and so on. */
function load(contents, options) {
  return inScratchFolder((folder) => {
    const paths = contents.map((_, index) => join(folder, String(index)));
    contents.forEach((content, index) => content !== undefined && writeFileSync(paths[index], content));
    return loadEnv(paths, options);
  });
}

afterEach(() => vi.unstubAllEnvs());

test('a later file outranks an earlier one, also in its references', () => {
  expect(load(['Q_HOST=a\nQ_URL=//$Q_HOST\nQ_LIST=x', undefined, 'Q_HOST=b\nQ_LIST=$Q_LIST,y'])).toEqual({
    Q_HOST: 'b',
    Q_URL: '//b',
    Q_LIST: 'x,y',
  });
});

test('process.env outranks the files, and is written only on request', () => {
  vi.stubEnv('Q_A', 'outer');
  vi.stubEnv('Q_B', undefined);
  const files = ['Q_A=file\nQ_B=$Q_A'];
  expect([load(files), load(files, { env: {} }).Q_B]).toEqual([{ Q_A: 'outer', Q_B: 'outer' }, 'file']);
  expect(process.env.Q_B).toBeUndefined();
  load(files, { assign: true });
  expect(process.env.Q_B).toBe('outer');
  load(['Q_A=$Q_A:more'], { assign: true, override: true });
  expect(process.env.Q_A).toBe('outer:more');
});

test('a path may be a URL, and a folder is skipped', () => {
  inScratchFolder((folder) => {
    mkdirSync(join(folder, '.env'));
    writeFileSync(join(folder, 'a'), 'Q_A=1');
    expect([loadEnv(join(folder, '.env')), loadEnv(pathToFileURL(join(folder, 'a')))]).toEqual([{}, { Q_A: '1' }]);
  });
  expect(() => loadEnv([0])).toThrow(TypeError);
});

test('UTF-16 is read, and a legacy code page is refused in a value', () => {
  const utf16 = () => Buffer.from('\ufeffQ_A=é\r\n', 'utf16le');
  for (const bytes of [utf16(), utf16().swap16(), '\ufeffQ_A=é']) expect(load([bytes])).toEqual({ Q_A: 'é' });
  expect(load([Buffer.from('# é\nQ_A=1', 'latin1')])).toEqual({ Q_A: '1' });
  expect(() => load([Buffer.from('\nQ_A=é', 'latin1')])).toThrow(/0:2: the value of Q_A is not UTF-8/);
});

test.for([
  [['Q_A=1', '\nnot a line'], /1:2: this line/],
  [['Q_A=$Q_B', '\n\nQ_B=${Q_C:?}'], /1:3: Q_C is not set/],
])('an error names its file: %j', ([contents, message]) => expect(() => load(contents)).toThrow(message));
