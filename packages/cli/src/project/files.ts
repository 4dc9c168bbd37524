import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { decode } from '../io/encoding.js';

/** A folder and those above it, up to the root of its Git repository or else of the file system. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [resolve(folder)];
  for (let at = resolve(folder); !existsSync(join(at, '.git')) && dirname(at) !== at; at = dirname(at)) {
    folders.push(dirname(at));
  }
  return folders;
}

/** The text of a file of settings. One that cannot be read counts as absent, as it does to Git and npm. */
export function optionalText(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch {
    return '';
  }
}

/** The path from `folder` with forward slashes, if it lies inside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const within = pathFrom(folder, path);
  return /^(?:$|\.\.(?:\/|$)|[A-Za-z]:\/)/.test(within) ? undefined : within;
}

/** The root of the Git repository that `folder` is in, if it is in one. */
export function repositoryRootOf(folder: string): string | undefined {
  const top = foldersUpFrom(folder).at(-1) ?? folder;
  return existsSync(join(top, '.git')) ? top : undefined;
}

/** The nearest file of this name, from `folder` up to the root of its repository. */
export function nearestFile(name: string, folder: string): string | undefined {
  return foldersUpFrom(folder)
    .map((above) => join(above, name))
    .find((path) => existsSync(path));
}

/** The path from `folder`, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}
