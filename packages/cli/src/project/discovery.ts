import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import { encode } from '../io/encoding.js';
import { progress } from '../io/progress.js';
import type { Config } from './config.js';
import { foldersUpFrom, optionalText } from './files.js';
import type { ProjectFlags } from './flags.js';
import { readFolder, type FolderEntry } from './folder.js';
import { hostOfFile } from './kinds.js';
import { patternsIn, type Patterns } from './path-patterns.js';
import { headOf } from './samples.js';

export interface Target {
  path: string;
  /** Whether the user named it. Otherwise it was found in a folder. */
  isNamed: boolean;
  failure?: Failure;
}

const NEVER_SEARCHED = new Set(['.git', 'node_modules']);

/** The files to read, each once. A file that is named is taken even if Git ignores it. */
export function findTargets(paths: readonly string[], config: Config, flags: ProjectFlags): Target[] {
  const holdsCommands = (path: string) => {
    progress.show(`Searching ${path}`);
    return Boolean(config.settingsFor(path).keys ?? hostOfFile(path, () => headOf(path), flags.markdown === true));
  };
  const targets = new Map<string, Target>();
  for (const path of paths) {
    const isFolder = path !== '-' && existsSync(encode(path)) && statSync(encode(path)).isDirectory();
    if (path !== '-' && config.ignores(path, isFolder)) continue;
    const found = isFolder ? search(path, ignoresAbove(path), config, holdsCommands) : [{ path, isNamed: true }];
    for (const target of found) {
      if (target.isNamed || !targets.has(resolve(target.path))) targets.set(resolve(target.path), target);
    }
  }
  return [...targets.values()];
}

/** What the repository says from above a folder, the nearest first. Naming an ignored folder sets that aside. */
function ignoresAbove(folder: string): Patterns[] {
  const folders = foldersUpFrom(folder);
  const root = folders.at(-1) ?? folder;
  if (!existsSync(join(root, '.git'))) return [];
  const ignores = [
    ...folders.slice(1).map(gitignoreIn),
    patternsIn(root, optionalText(join(root, '.git/info/exclude'))),
  ];
  return isIgnored(ignores, folder, true) ? [] : ignores;
}

function gitignoreIn(folder: string): Patterns {
  return patternsIn(folder, optionalText(join(folder, '.gitignore')));
}

function isIgnored(ignores: readonly Patterns[], path: string, isFolder: boolean): boolean {
  return ignores.map((patterns) => patterns(path, isFolder)).find((verdict) => verdict !== undefined) ?? false;
}

/** Symbolic links are skipped: they lead out of the tree, round in a circle, or to a file that is found anyway. */
function* search(
  folder: string,
  inherited: readonly Patterns[],
  config: Config,
  holdsCommands: (path: string) => boolean,
): Generator<Target> {
  let entries: FolderEntry[];
  try {
    entries = readFolder(folder);
  } catch (error) {
    const failure = new Failure(`cannot read ${folder}: ${reasonOf(error)}`, { code: 'unreadable' });
    return yield { path: folder, isNamed: false, failure };
  }
  const hasOwn = entries.some(({ name }) => name === '.gitignore');
  const ignores = hasOwn ? [gitignoreIn(folder), ...inherited] : inherited;
  for (const entry of entries) {
    const { name } = entry;
    const [path, isFolder] = [join(folder, name), entry.isDirectory()];
    if (NEVER_SEARCHED.has(name) || isIgnored(ignores, path, isFolder) || config.ignores(path, isFolder)) continue;
    if (isFolder) yield* search(path, ignores, config, holdsCommands);
    else if (entry.isFile() && holdsCommands(path)) yield { path, isNamed: false };
  }
}
