import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import { encode } from '../io/encoding.js';
import { progress } from '../io/progress.js';
import { pathFrom } from './files.js';
import type { FolderEntry } from './folder.js';
import { GitIgnore } from './gitignore.js';
import { hostOfFile } from './kinds.js';
import type { Project } from './project.js';
import { headOf } from './samples.js';
import { isInVendorOrFixtureFolder } from './vendored.js';

export interface Target {
  path: string;
  /** Whether the user named it. Otherwise it was found in a folder. */
  isNamed: boolean;
  /** Whether it is another project's code or a test's input, and the user named neither it nor such a folder. */
  isVendoredOrFixture: boolean;
  failure?: Failure;
}

export type Found = Pick<Target, 'path' | 'failure'>;

const NEVER_SEARCHED = new Set(['.git', 'node_modules']);

/** Most of a repository's files end like this, and opening each to look for a shebang took longer than linting. */
const NEVER_A_SCRIPT =
  /\.(?:[cm]?[jt]sx?|vue|svelte|[ch](?:pp|xx)?|cc|cs|go|java|kt|rs|swift|py|rb|php|json|toml|html?|s?css|mdx?|rst|xml|snap|map|svg|png|jpe?g|gif|webp|woff2?)$/;

/** The files that hold commands, each once. A file that is named is taken even if Git ignores it. */
export function findTargets(paths: readonly string[], project: Project): Target[] {
  const targets = new Map<string, Target>();
  for (const target of paths.flatMap((path) => targetsAt(path, project))) {
    const key = resolve(target.path);
    const earlier = targets.get(key);
    if (!earlier || target.isNamed || (earlier.isVendoredOrFixture && !earlier.isNamed)) targets.set(key, target);
  }
  return [...targets.values()];
}

function targetsAt(given: string, project: Project): Target[] {
  const { flags } = project;
  if (given === '-') {
    // This reads the config of that file, so that all are known before any file is visited.
    project.configOf(flags.stdinFilename ?? given);
    return [{ path: given, isNamed: true, isVendoredOrFixture: false }];
  }
  const isFolder = existsSync(encode(given)) && statSync(encode(given)).isDirectory();
  // No config above a repository speaks for it.
  const isRepository = isFolder && project.disk.isRepository(resolve(given));
  if (isRepository ? project.main.ignores(given, true) : project.ignores(given, isFolder)) return [];
  if (!isFolder) {
    // A hook passes every file, so with --ignore-unknown it is no request to name one.
    const isVendoredOrFixture = flags.ignoreUnknown === true && isInVendorOrFixtureFolder(pathFrom('', given));
    return [{ path: given, isNamed: true, isVendoredOrFixture }];
  }
  const readHead = (path: string) => (NEVER_A_SCRIPT.test(path) ? '' : headOf(path));
  const holdsCommands = (path: string) =>
    Boolean(
      project.configOf(path).settingsFor(path).keys ?? hostOfFile(path, () => readHead(path), flags.markdown === true),
    );
  return filesUnder(given, project, holdsCommands).map((found) => ({
    ...found,
    isNamed: false,
    isVendoredOrFixture: isInVendorOrFixtureFolder(pathFrom(given, found.path)),
  }));
}

/**
 * The wanted files that neither Git nor a config ignores, and the folders that cannot be read, in order of name.
 * Symbolic links are skipped: they lead out of the tree, round in a circle, or to a file that is found anyway.
 */
export function filesUnder(top: string, project: Project, isWanted: (path: string) => boolean): Found[] {
  const found: Found[] = [];
  const search = (folder: string, inherited: GitIgnore | undefined): void => {
    if (!inherited) return;
    progress.show(`Searching ${folder}`);
    const entries = entriesOf(folder, project);
    if (entries instanceof Failure) return void found.push({ path: folder, failure: entries });
    const git = entries.some(({ name }) => name === '.gitignore') ? inherited.withListOf(folder) : inherited;
    for (const entry of entries) {
      const { name } = entry;
      const [path, isFolder] = [join(folder, name), entry.isDirectory()];
      if (NEVER_SEARCHED.has(name) || project.ignores(path, isFolder)) continue;
      if (isFolder) search(path, git.inside(path));
      else if (entry.isFile() && isWanted(path) && !git.ignoresFile(path)) found.push({ path });
    }
  };
  search(top, GitIgnore.of(top, project.disk));
  return found;
}

function entriesOf(folder: string, { disk }: Project): FolderEntry[] | Failure {
  try {
    return disk.list(folder);
  } catch (error) {
    return new Failure(`cannot read ${folder}: ${reasonOf(error)}`, { code: 'unreadable' });
  }
}
