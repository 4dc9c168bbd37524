// Yarn's shell, lint-staged and lefthook are too large to be dependencies. QUAHOG_HOST_TOOLS names a folder in which
// npm has installed them, and QUAHOG_BUN a Bun.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterAll } from 'vitest';
import { lacks } from './programs.js';

export const toolPath = (path) => join(process.env.QUAHOG_HOST_TOOLS ?? '/nonexistent', 'node_modules', path);
export const lacksTool = (name) => lacks(name, existsSync(toolPath(name)));
export const lacksBun = () => lacks('Bun', Boolean(process.env.QUAHOG_BUN));

/** A folder in which the program `p` prints its arguments, with a function for each thing that runs commands there. */
export function standInFolder() {
  const cwd = mkdtempSync(join(tmpdir(), 'quahog-test-'));
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));
  mkdirSync(join(cwd, 'bin'));
  writeFileSync(join(cwd, 'bin/p'), '#!/bin/sh\nfor a; do printf "<%s>" "$a"; done; echo\n', { mode: 0o755 });
  const env = { PATH: `${cwd}/bin:${process.env.PATH}`, HOME: cwd, A: 'x y', E: '' };
  const write = (name, text) => writeFileSync(join(cwd, name), text);
  const run = (program, args, input = '') => {
    const { stdout, status, error } = spawnSync(program, args, { cwd, env, input, encoding: 'utf8' });
    if (error) throw error;
    return { stdout, status };
  };

  async function yarn(script) {
    const { execute } = createRequire(import.meta.url)(toolPath('@yarnpkg/shell'));
    let printed = '';
    const stdout = new PassThrough().on('data', (data) => (printed += data));
    const options = { cwd, env, stdin: null, stdout, stderr: new PassThrough().resume() };
    // It throws on what it cannot parse.
    const status = await execute(script, [], options).catch(() => 'refused');
    return { stdout: printed, status };
  }

  function bun(script) {
    write('package.json', JSON.stringify({ scripts: { a: script } }));
    return run(process.env.QUAHOG_BUN, ['run', '--silent', '--shell=bun', 'a']);
  }
  return { cwd, write, run, yarn, bun };
}
