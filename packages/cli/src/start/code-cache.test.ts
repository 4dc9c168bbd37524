import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

test('a cache is used again, but never for other code or when it is damaged', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'quahog-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const entryPoints = [fileURLToPath(new URL('code-cache.ts', import.meta.url))];
  buildSync({ entryPoints, format: 'cjs', outfile: join(cwd, 'loader.cjs') });
  const start = `require('./loader.cjs').runWithCodeCache(${JSON.stringify(join(cwd, 'a.cjs'))})`;
  const run = () => execFileSync(process.execPath, ['-e', start], { cwd, encoding: 'utf8' }).trim();
  const caches = () => readdirSync(cwd).filter((name) => name.endsWith('.cache'));

  writeFileSync(join(cwd, 'a.cjs'), 'console.log("one")');
  expect(run()).toBe('one');
  const cache = join(cwd, caches()[0]);
  const { ino } = statSync(cache);
  expect([run(), statSync(cache).ino]).toEqual(['one', ino]);

  // V8 by itself would run the old code, since the length is the same.
  writeFileSync(join(cwd, 'a.cjs'), 'console.log("two")');
  expect(run()).toBe('two');

  for (const damage of [(bytes) => bytes.subarray(0, 100), (bytes) => bytes.subarray(100), (bytes) => bytes.fill(0)]) {
    writeFileSync(cache, damage(readFileSync(cache)));
    expect(run()).toBe('two');
  }
  expect(caches()).toHaveLength(1);
});
