import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, join, win32 } from 'node:path';
import type { Escaper } from './escaper.js';
import { csh, fish, posix } from './unix.js';
import { cmd, powershell } from './windows.js';

/** A Unix shell's file may carry a version or a variant: `ksh93`, `zsh-5.9`, `bash-static`. */
const FAMILIES: [RegExp, Escaper][] = [
  [/^(?:sh|ash|bash|busybox|dash|ksh|lksh|mksh|posh|yash|zsh)(?:-?[\d.]+|-static)?(?:\.exe)?$/i, posix],
  [/^(?:bsd-|t)?csh$/, csh],
  [/^fish$/, fish],
  [/^cmd(?:\.exe)?$/i, cmd],
  [/^powershell(?:\.exe)?$/i, powershell],
];

export const onWindows = () => process.platform === 'win32';

/** The program that child_process starts for this value of its `shell` option. */
export function shellProgram(shell: unknown): string {
  if (typeof shell === 'string' && shell !== '') return shell;
  return onWindows() ? process.env.ComSpec || 'cmd.exe' : '/bin/sh';
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that runs as `program`, found on PATH and through symbolic links, or `undefined`. */
export function locate(program: string): string | undefined {
  const isPath = (onWindows() ? /[/\\]/ : /\//).test(program);
  const folders = (process.env.PATH ?? '/usr/bin:/bin').split(delimiter);
  const endings = onWindows() ? ['', '.com', '.exe'] : [''];
  const paths = isPath ? [program] : folders.map((folder) => join(folder, program));
  const found = paths.flatMap((path) => endings.map((ending) => path + ending)).find(isExecutable);
  return found && realpathSync(found);
}

export function escaperFor(path: string): Escaper {
  // The Windows rules split at either kind of slash.
  const name = win32.basename(path);
  const family = FAMILIES.find(([names]) => names.test(name));
  if (!family) throw new Error(`Shescape does not support the shell ${name}`);
  return family[1];
}
