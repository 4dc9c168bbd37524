import { join } from 'node:path';
import type { Disk } from '../../project/disk.js';

/**
 * The script names of the packages in these folders and above them, or `undefined` if there is no package. They are
 * taken together, since a `cd` or a working directory may lead from one package to another.
 */
export function packageScripts(folders: readonly string[], disk: Disk): string[] | undefined {
  const all = new Set(folders.flatMap((folder) => disk.foldersUpFrom(folder)));
  const names = [...all].map((folder) => scriptsIn(disk.textOf(join(folder, 'package.json'))));
  return names.some(Boolean) ? names.flatMap((each) => each ?? []) : undefined;
}

function scriptsIn(manifest: string): string[] | undefined {
  try {
    return Object.keys((JSON.parse(manifest) as { scripts?: object }).scripts ?? {});
  } catch {
    return undefined;
  }
}
