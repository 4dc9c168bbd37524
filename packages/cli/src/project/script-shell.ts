import { packageManagerIn, shellNamed, type PackageManager, type ScriptShell } from '@quahog/hosts';
import { dirname, join } from 'node:path';
import type { Disk } from './disk.js';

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

/** The name of a file, and how to take one value from its text. */
type Setting = readonly [file: string, read: (text: string) => string | undefined];

/** What a project runs the scripts of a package.json with, where it says. A workspace takes that from its root. */
export function scriptShellOf(manifest: string, disk: Disk): ScriptShell | undefined {
  const folders: string[] = [];
  let manager: PackageManager | undefined;
  for (const folder of disk.foldersUpFrom(dirname(manifest))) {
    folders.push(folder);
    const owner = ROOT_FILES.find(([name]) => disk.has(join(folder, name)))?.[1];
    manager ??= packageManagerIn(disk.textOf(join(folder, 'package.json'))) ?? owner;
    if (owner) break;
  }
  /** The nearest folder's, from the first of the files that has one. */
  const setting = (...readers: Setting[]) =>
    folders.flatMap((folder) => readers.map(([file, read]) => read(disk.textOf(join(folder, file))))).find(Boolean);

  if (manager === 'yarn') return 'yarn';
  const bunShell = setting(['bunfig.toml', bunfigShell]);
  if (manager === 'bun' || (!manager && bunShell)) {
    return bunShell === 'bun' ? 'bun-shell' : bunShell === 'system' ? 'bash' : 'bun';
  }
  const mayBePnpm = manager === undefined || manager === 'pnpm';
  if (mayBePnpm && setting(inWorkspace('shellEmulator'), inNpmrc('shell-emulator')) === 'true') return 'yarn';
  const program = setting(inWorkspace('scriptShell'), YARNRC_SHELL, inNpmrc('script-shell'));
  return program === undefined ? undefined : (shellNamed(program) ?? 'other');
}

/** The last value of a key, where `line` matches the key and its separator. Quotes and a comment are taken off. */
function lastValueIn(text: string, line: string): string | undefined {
  if (text === '') return undefined;
  const values = text.matchAll(new RegExp(String.raw`^${line}[ \t]*(?:"(.*?)"|'(.*?)'|([^;#\r\n]*))`, 'gm'));
  const [, doubleQuoted, singleQuoted, plain] = [...values].at(-1) ?? [];
  return doubleQuoted ?? singleQuoted ?? plain?.trim();
}

const inNpmrc = (key: string): Setting => ['.npmrc', (text) => lastValueIn(text, String.raw`[ \t]*${key}[ \t]*=`)];

const inWorkspace = (key: string): Setting => ['pnpm-workspace.yaml', (text) => lastValueIn(text, `["']?${key}["']?:`)];

const YARNRC_SHELL: Setting = ['.yarnrc', (text) => lastValueIn(text, '"?script-shell"? ')];

/** `shell` in the table `[run]`. */
function bunfigShell(text: string): string | undefined {
  const [top = '', ...tables] = `\n${text}`.split(/\n[ \t]*\[/);
  const run = tables.find((table) => table.startsWith('run]')) ?? '';
  return lastValueIn(run, String.raw`[ \t]*shell[ \t]*=`) ?? lastValueIn(top, String.raw`[ \t]*run\.shell[ \t]*=`);
}
