// V8's code cache, for a Node that has no compile cache. V8 runs whatever a cache holds, so it is kept beside the
// bundle, where only those can write who could change the bundle too. If nobody can, there is no cache.
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/** A cache holds the functions that have run so far. A run this long has met more, and can spare the time to add them. */
const LONG_RUN_SECONDS = 0.5;

/** After this many writes a cache gains too little to pay for another. Its first byte counts them. */
const MOST_WRITES = 6;

/** Runs a CommonJS file that exports nothing. */
export function runWithCodeCache(filename: string): void {
  const path = `${filename}.${process.version}-${process.arch}.cache`;
  const source = readFileSync(filename);
  const cache = readCache(path, source);
  const cachedData = cache?.subarray(1);
  const script = new Script(`(function (require, __filename) {${source.toString()}\n})`, { filename, cachedData });
  const writes = script.cachedDataRejected ? 0 : (cache?.[0] ?? 0);
  process.once('exit', () => {
    const isDue = writes === 0 || (writes < MOST_WRITES && process.uptime() > LONG_RUN_SECONDS);
    if (isDue) writeCache(path, source, script, writes + 1);
  });
  script.runInThisContext()(createRequire(filename), filename);
}

/** V8 compares only the length of the source. So the cache ends in a copy of it, which also shows that it is whole. */
function readCache(path: string, source: Buffer): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    return bytes.subarray(-source.length).equals(source) ? bytes.subarray(0, -source.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, source: Buffer, script: Script, writes: number): void {
  const temporary = `${path}.${Math.random().toString(36).slice(2)}.cache`;
  try {
    accessSync(dirname(path), constants.W_OK);
    const data = Buffer.concat([Buffer.of(writes), script.createCachedData(), source]);
    try {
      writeFileSync(temporary, data, { flag: 'wx', mode: 0o644, flush: true });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // The next run only starts more slowly.
  }
}
