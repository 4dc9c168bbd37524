import { packageManagerIn, shellNamed, type PackageManager, type ScriptShell } from '@quahog/hosts';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersUpFrom, optionalText } from './files.js';

/** The files that mark the root of a project, each with the package manager that it belongs to. */
const ROOT_FILES: readonly (readonly [string, PackageManager])[] = [
  ['.yarnrc.yml', 'yarn'],
  ['pnpm-lock.yaml', 'pnpm'],
  ['pnpm-workspace.yaml', 'pnpm'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['yarn.lock', 'yarn-classic'],
];

/** What a project runs the scripts of a package.json with, where it says. A workspace takes that from its root. */
export function scriptShellOf(manifest: string): ScriptShell | undefined {
  const folders: string[] = [];
  let manager: PackageManager | undefined;
  for (const folder of foldersUpFrom(dirname(manifest))) {
    folders.push(folder);
    const owner = ROOT_FILES.find(([name]) => existsSync(join(folder, name)))?.[1];
    manager ??= packageManagerIn(optionalText(join(folder, 'package.json'))) ?? owner;
    if (owner) break;
  }
  /** The nearest folder's, from the first of the files that has one. */
  const setting = (...readers: ((folder: string) => string | undefined)[]) =>
    folders.flatMap((folder) => readers.map((read) => read(folder))).find(Boolean);

  if (manager === 'yarn') return 'yarn';
  const bunShell = setting(bunfigShell);
  if (manager === 'bun' || (!manager && bunShell)) {
    return bunShell === 'bun' ? 'bun-shell' : bunShell === 'system' ? 'bash' : 'bun';
  }
  const mayBePnpm = manager === undefined || manager === 'pnpm';
  if (mayBePnpm && setting(inWorkspace('shellEmulator'), inNpmrc('shell-emulator')) === 'true') return 'yarn';
  const program = setting(inWorkspace('scriptShell'), yarnrcShell, inNpmrc('script-shell'));
  return program === undefined ? undefined : (shellNamed(program) ?? 'other');
}

/** The last value of a key, where `line` matches the key and its separator. Quotes and a comment are taken off. */
function lastValueIn(text: string, line: string): string | undefined {
  const values = text.matchAll(new RegExp(String.raw`^${line}[ \t]*(?:"(.*?)"|'(.*?)'|([^;#\r\n]*))`, 'gm'));
  const [, doubleQuoted, singleQuoted, plain] = [...values].at(-1) ?? [];
  return doubleQuoted ?? singleQuoted ?? plain?.trim();
}

const inNpmrc = (key: string) => (folder: string) =>
  lastValueIn(optionalText(join(folder, '.npmrc')), String.raw`[ \t]*${key}[ \t]*=`);

const inWorkspace = (key: string) => (folder: string) =>
  lastValueIn(optionalText(join(folder, 'pnpm-workspace.yaml')), `["']?${key}["']?:`);

function yarnrcShell(folder: string): string | undefined {
  return lastValueIn(optionalText(join(folder, '.yarnrc')), '"?script-shell"? ');
}

/** `shell` in the table `[run]`. */
function bunfigShell(folder: string): string | undefined {
  const [top = '', ...tables] = `\n${optionalText(join(folder, 'bunfig.toml'))}`.split(/\n[ \t]*\[/);
  const run = tables.find((table) => table.startsWith('run]')) ?? '';
  return lastValueIn(run, String.raw`[ \t]*shell[ \t]*=`) ?? lastValueIn(top, String.raw`[ \t]*run\.shell[ \t]*=`);
}
