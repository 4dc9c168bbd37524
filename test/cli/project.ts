import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inScratchFolder } from '../support/programs.js';
import { CLI } from './run.js';

/** Calls `use` with a function that runs `quahog lint`, or another `command`, in a repository of `files`, and with its folder. */
export function inProject(files, use) {
  return inScratchFolder((root) => {
    mkdirSync(join(root, '.git'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
    const lint = (args = [], { command = 'lint', cwd = '.', env = {}, input } = {}) =>
      spawnSync(process.execPath, [CLI, command, ...args], { cwd: join(root, cwd), env, input, encoding: 'utf8' });
    return use(lint, root);
  });
}

export const lintIn = (files, args, options) => inProject(files, (lint) => lint(args, options));
export const filesOf = ({ stdout }) => JSON.parse(stdout).files;
export const pathsOf = (result) => filesOf(result).map(({ path }) => path);
export const rulesOf = (result) =>
  filesOf(result).flatMap(({ path, diagnostics }) => diagnostics.map(({ rule }) => `${path} ${rule}`));
export const JSON_FORMAT = ['--format', 'json'];
export const scripts = (command) => JSON.stringify({ scripts: { a: command } });
