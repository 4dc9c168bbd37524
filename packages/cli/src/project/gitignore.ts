import { dirname, join } from 'node:path';
import { remembered, type Disk } from './disk.js';
import { pathFrom } from './files.js';
import { trackedPathsOf } from './git-index.js';
import { patternsIn, type Patterns } from './path-patterns.js';

const EVERYTHING: Patterns = () => true;

/** What Git ignores in one folder. It never ignores a file that it tracks. */
export class GitIgnore {
  private constructor(
    private readonly disk: Disk,
    /** The nearest first. */
    private readonly lists: readonly Patterns[],
    private readonly trackedIn: (root: string) => ReadonlySet<string>,
  ) {}

  /** For a folder that the user named. If that is ignored itself, what the folders above it say is set aside. */
  static of(folder: string, disk: Disk): GitIgnore {
    const root = disk.repositoryRootOf(folder);
    const listIn = (above: string, name = '.gitignore') => patternsIn(above, disk.textOf(join(above, name)));
    const lists = root
      ? [
          ...disk
            .foldersUpFrom(folder)
            .slice(1)
            .map((above) => listIn(above)),
          listIn(root, '.git/info/exclude'),
        ]
      : [];
    return new GitIgnore(disk, matches(lists, folder, true) ? [] : lists, remembered(trackedPathsOf));
  }

  /** Adds the folder's own .gitignore. Like Git, it does not read one in a folder that is ignored as a whole. */
  withListOf(folder: string): GitIgnore {
    if (this.lists[0] === EVERYTHING) return this;
    const own = patternsIn(folder, this.disk.textOf(join(folder, '.gitignore')));
    return new GitIgnore(this.disk, [own, ...this.lists], this.trackedIn);
  }

  ignoresFile(path: string): boolean {
    return matches(this.lists, path, false) && !this.isTracked(path);
  }

  /** What holds inside a subfolder, or `undefined` if all of it is ignored. */
  inside(folder: string): GitIgnore | undefined {
    if (!matches(this.lists, folder, true)) return this;
    return this.isTracked(folder) ? new GitIgnore(this.disk, [EVERYTHING], this.trackedIn) : undefined;
  }

  private isTracked(path: string): boolean {
    const root = this.disk.repositoryRootOf(dirname(path));
    return root !== undefined && this.trackedIn(root).has(pathFrom(root, path));
  }
}

function matches(lists: readonly Patterns[], path: string, isFolder: boolean): boolean {
  for (const list of lists) {
    const verdict = list(path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}
