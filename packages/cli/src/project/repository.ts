import type { Repository, RepositoryContents as Contents } from '@quahog/lint';
import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { encode } from '../io/encoding.js';
import { realPathOf, remembered, type Disk } from './disk.js';
import { pathFrom, pathWithin } from './files.js';
import { readFolder, type FolderEntry } from './folder.js';
import { GitIgnore } from './gitignore.js';

const MOST_BYTES = 1_000_000;
const NEVER_LISTED = new Set(['.git', 'node_modules']);

const contentsOn = new WeakMap<Disk, (root: string) => Contents>();

/** What rules may see around a file. Nothing is read before a rule asks. Without Git, nothing tells where it ends. */
export function repositoryAround(path: string, disk: Disk): Repository | undefined {
  const root = path === '-' ? undefined : disk.repositoryRootOf(dirname(path));
  if (root === undefined) return undefined;
  const contentsAt = contentsOn.get(disk) ?? remembered((top) => contentsOf(top, disk));
  contentsOn.set(disk, contentsAt);
  return { ...contentsAt(root), path: pathFrom(root, path) };
}

function contentsOf(root: string, disk: Disk): Contents {
  /** Each folder is reached through the entries of the one above it, so no path and no link leads outside. */
  const entriesIn = remembered((folder): ReadonlyMap<string, FolderEntry> => {
    const entries =
      folder === '' || entryAt(folder)?.isDirectory() ? attempt(() => readFolder(join(root, folder))) : [];
    return new Map(entries?.map((entry) => [entry.name, entry]));
  });
  const entryAt = (path: string) => entriesIn(folderOf(path)).get(path.slice(path.lastIndexOf('/') + 1));

  /** Nothing for a folder that is left out as a whole. */
  const ignoredIn = remembered((folder): GitIgnore | undefined => {
    const [path, entries] = [join(root, folder), entriesIn(folder)];
    if (folder && (entries.size === 0 || entries.has('.git') || NEVER_LISTED.has(posix.basename(folder))))
      return undefined;
    const inherited = folder ? ignoredIn(folderOf(folder))?.inside(path) : GitIgnore.of(root, disk);
    return entries.has('.gitignore') ? inherited?.withListOf(path) : inherited;
  });

  const filesUnder = remembered((folder): readonly string[] => {
    const git = ignoredIn(folder);
    if (!git) return [];
    return [...entriesIn(folder).values()].flatMap((entry) => {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isDirectory()) return filesUnder(path);
      return entry.isFile() && entry.name !== '.git' && !git.ignoresFile(join(root, path)) ? path : [];
    });
  });

  function has(path: string): boolean {
    let reached = '';
    for (const name of path.split('/').filter(Boolean)) {
      const entry = entriesIn(reached).get(name);
      if (!entry) return false;
      if (!entry.isDirectory() && !entry.isFile()) return true;
      reached = posix.join(reached, name);
    }
    return true;
  }

  const read = remembered((given): string | undefined => {
    const path = join(root, given);
    if (pathWithin(root, path) === undefined || !disk.has(path)) return undefined;
    return attempt(() => {
      const real = pathWithin(realPathOf(root), realPathOf(path));
      // Git's own files may hold a token.
      if (real === undefined || /(?:^|\/)\.git(?:\/|$)/i.test(real)) return undefined;
      const stats = statSync(encode(path), { bigint: true });
      return stats.isFile() && stats.size <= MOST_BYTES ? disk.textOf(path) : undefined;
    });
  });

  const resultOf = remembered((analyse: (contents: Contents) => unknown) => analyse(contents));
  const contents: Contents = {
    files: (folder = '') => filesUnder(folder),
    has,
    read,
    once: <Result>(analyse: (contents: Contents) => Result) => resultOf(analyse) as Result,
  };
  return contents;
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** What cannot be read is not known. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
