import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inScratchFolder } from '../support/programs.js';

export const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

/** Runs a program in an empty folder that holds `files`, with only PATH and `env` in its environment. */
export function run(program, args, { input = '', env = {}, files = {} } = {}) {
  return inScratchFolder((cwd) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
    const result = spawnSync(program, args, {
      cwd,
      input,
      env: { PATH: process.env.PATH, ...env },
      maxBuffer: 2 ** 28,
    });
    // A program that refuses its input need not read it all.
    if (result.error && result.error.code !== 'EPIPE') throw result.error;
    const { status, stdout, stderr } = result;
    return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
  });
}

export function quahog(args, options) {
  return run(process.execPath, [CLI, ...args], options);
}

/** Runs a Bash script in which `"$NODE" "$CLI"` and the function `quahog` start the built command. */
export function bash(script, { env, ...options } = {}) {
  const prelude = 'quahog() { "$NODE" "$CLI" "$@"; }\n';
  return run('bash', ['--norc', '-c', prelude + script], { ...options, env: { NODE: process.execPath, CLI, ...env } });
}

export const latin1 = (text) => Buffer.from(text, 'latin1');

/** The ways in which editors save a text. */
export const SAVED_FORMS = [
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Latin-1', latin1],
];
