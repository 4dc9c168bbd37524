import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lintFile } from '../dist/lint.js';
import { scripts } from './inputs.js';

const CLI = fileURLToPath(new URL('../dist/cli.cjs', import.meta.url));
const ROUNDS = 5;

function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

const bestOf = (work) => Math.min(...Array.from({ length: ROUNDS }, () => secondsOf(work)));

/** Both linters exit with 1 when they find something. */
function run(program, args, cwd) {
  const { status, error, stderr } = spawnSync(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if (error || (status !== 0 && status !== 1)) throw error ?? new Error(`${program} failed: ${stderr}`);
}

/**
 * Each linter gets all the scripts at once, with its default rules. ShellCheck runs once, since it takes half a minute
 * and needs no warming up. The command also pays for starting Node and for compiling, which `lintFile` has behind it.
 */
export function lintRows() {
  if (spawnSync('shellcheck', ['--version']).error) {
    console.warn('ShellCheck is not installed, so lint is not measured.');
    return [];
  }
  const cwd = mkdtempSync(join(tmpdir(), 'quahog-bench-'));
  try {
    const names = scripts.map((_, index) => `${index}.bash`);
    names.forEach((name, index) => writeFileSync(join(cwd, name), scripts[index]));
    const theirs = secondsOf(() => run('shellcheck', ['--norc', '--format=json1', ...names], cwd));
    return Object.entries({
      'lintFile, warm': () => names.forEach((name, index) => lintFile(scripts[index], name)),
      'quahog lint, new process': () => run(process.execPath, [CLI, 'lint', '--format', 'json', ...names], cwd),
    }).map(([work, lintAll]) => {
      const ours = bestOf(lintAll);
      return {
        work,
        scripts: scripts.length,
        kB: Math.round(scripts.reduce((sum, script) => sum + script.length, 0) / 1000),
        'ours, s': Number(ours.toFixed(2)),
        'ShellCheck, s': Number(theirs.toFixed(2)),
        ratio: Number((theirs / ours).toFixed(1)),
      };
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
