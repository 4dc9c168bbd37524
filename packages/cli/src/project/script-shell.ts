import { shellNamed, type LintShell } from '@quahog/hosts';
import { dirname, join } from 'node:path';
import { foldersUpFrom, optionalText } from './files.js';

const SETTINGS = [
  ['.npmrc', /^[ \t]*script-shell[ \t]*=(.*)/m],
  ['pnpm-workspace.yaml', /^scriptShell:([^#\r\n]*)/m],
] as const;

/** The shell that a project tells npm or pnpm to run a package's scripts with. `other` cannot be linted. */
export function scriptShellOf(manifest: string): LintShell | 'other' | undefined {
  for (const folder of foldersUpFrom(dirname(manifest))) {
    for (const [name, setting] of SETTINGS) {
      const program = setting
        .exec(optionalText(join(folder, name)))?.[1]
        ?.replace(/["']/g, '')
        .trim();
      if (program) return shellNamed(program) ?? 'other';
    }
  }
  return undefined;
}
