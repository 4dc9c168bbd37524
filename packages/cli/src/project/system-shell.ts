import { shForCopyOf, type Shell } from '@quahog/hosts';
import { dirname, join, resolve } from 'node:path';
import type { Disk } from './disk.js';
import { pathWithin } from './files.js';

/** What `/bin/sh` is for a script that the nearest Dockerfile copies into its image, as it does an entry point. */
export function systemShellOf(script: string, disk: Disk): Shell | 'unknown' | undefined {
  for (const folder of disk.foldersUpFrom(dirname(script))) {
    const dockerfile = disk.textOf(join(folder, 'Dockerfile')) || disk.textOf(join(folder, 'Containerfile'));
    if (dockerfile) return shForCopyOf(pathWithin(folder, resolve(script)) ?? '', dockerfile);
  }
  return undefined;
}
