import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { EXIT_BAD_USAGE, Failure } from '../failure.js';
import { decode, decodeUtf8, encode } from '../io/encoding.js';
import { pathWithin } from './files.js';
import { readFolder, type FolderEntry } from './folder.js';

/** The files around a command, such as .npmrc or a Dockerfile. Each is looked at once, and then remembered. */
export class Disk {
  private readonly listings = new Map<string, ReadonlySet<string>>();

  /** `onLook` is told of each path that an answer depends on, before it is read. */
  constructor(private readonly onLook?: (path: string) => void) {}

  readonly has = remembered((path): boolean => {
    this.onLook?.(path);
    return this.exists(path);
  });

  /** Empty for a file that cannot be read, as it is to Git and npm, and for a link that leaves the repository. */
  readonly textOf = remembered((path): string => {
    try {
      const isPlain = this.has(path) && isRegularFile(path) && !this.leadsOutside(path);
      return isPlain ? decode(readFileSync(encode(path))).text : '';
    } catch {
      return '';
    }
  });

  /** A folder and those above it, up to the root of its Git repository or else of the file system. */
  readonly foldersUpFrom = remembered((given): readonly string[] => {
    const folder = resolve(given);
    const isTop = dirname(folder) === folder || this.isRepository(folder);
    return isTop ? [folder] : [folder, ...this.foldersUpFrom(dirname(folder))];
  });

  readonly isRepository = remembered((folder) => this.exists(join(folder, '.git')));

  /** The entries of a folder. They also answer most later questions about it, with no call to the system. */
  list(folder: string): FolderEntry[] {
    const entries = readFolder(folder);
    // Some file systems ignore case.
    this.listings.set(resolve(folder), new Set(entries.map(({ name }) => name.toLowerCase())));
    return entries;
  }

  /** The root of the Git repository that `folder` is in, if it is in one. */
  repositoryRootOf(folder: string): string | undefined {
    const top = this.foldersUpFrom(folder).at(-1) ?? folder;
    return this.isRepository(top) ? top : undefined;
  }

  /** The nearest file of this name, from `folder` up to the root of its repository. */
  nearest(name: string, folder: string): string | undefined {
    const holder = this.foldersUpFrom(folder).find((above) => this.has(join(above, name)));
    return holder && join(holder, name);
  }

  /** For settings that were found, not named with `flag`. An error would show a line of whatever file a link leads to. */
  expectInside(path: string, code: string, flag: string): void {
    if (!this.leadsOutside(path)) return;
    const details = { code, exitCode: EXIT_BAD_USAGE, hint: `If you trust it, name it with ${flag}.` };
    throw new Failure(`${path} is a link to a file outside the repository`, details);
  }

  /** Whether a file that exists is a symbolic link to one outside its repository. */
  private leadsOutside(path: string): boolean {
    if (!lstatSync(encode(path)).isSymbolicLink()) return false;
    const root = this.repositoryRootOf(dirname(path));
    return root !== undefined && pathWithin(realPathOf(root), realPathOf(path)) === undefined;
  }

  private exists(path: string): boolean {
    return this.listings.get(dirname(path))?.has(basename(path).toLowerCase()) !== false && existsSync(encode(path));
  }
}

export function remembered<Value, Key = string>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

export function isRegularFile(path: string): boolean {
  try {
    // `bigint` is for the same bug of Node 20 as in `readFile`.
    return statSync(encode(path), { bigint: true }).isFile();
  } catch {
    return false;
  }
}

export function realPathOf(path: string): string {
  return decodeUtf8(realpathSync.native(encode(path), 'buffer'));
}
