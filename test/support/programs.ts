import { spawnSync } from 'node:child_process';
import { accessSync, constants, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** The path of a program on PATH, or `undefined`. */
export function findProgram(name) {
  const candidates = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return candidates.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** For `skipIf`: says so when something a test needs is absent, or fails under QUAHOG_REQUIRE_TOOLS. */
export function lacks(name, present = findProgram(name) !== undefined) {
  if (present) return false;
  if (process.env.QUAHOG_REQUIRE_TOOLS) throw new Error(`${name} is required but is not installed`);
  process.stderr.write(`Skipped: the tests that need ${name}, which is not installed\n`);
  return true;
}

/** Calls `use` with an empty folder that is removed afterwards. */
export function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'quahog-test-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Runs a script that a test made, in an empty folder and with no PATH, so that only builtins can start.
 * `command` is a shell with its flags, such as `bash --posix`. The output is in Buffers.
 */
export function runShell(command, script, env = {}) {
  const [name, ...flags] = command.split(' ');
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, '.script'), script);
    const result = spawnSync(findProgram(name), [...flags, '.script'], {
      cwd: folder,
      env: { PATH: '/nonexistent', HOME: folder, LC_ALL: 'C.UTF-8', ...env },
      input: '',
      timeout: 100_000,
      maxBuffer: 2 ** 28,
    });
    if (result.error) throw result.error;
    return result;
  });
}
