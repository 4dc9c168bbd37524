import { shForCopyOf, type Shell } from '@quahog/hosts';
import { dirname, join, resolve } from 'node:path';
import { foldersUpFrom, optionalText, pathWithin } from './files.js';

/** What `/bin/sh` is for a script that the nearest Dockerfile copies into its image, as it does an entry point. */
export function systemShellOf(script: string): Shell | 'unknown' | undefined {
  for (const folder of foldersUpFrom(dirname(script))) {
    const dockerfile = optionalText(join(folder, 'Dockerfile')) || optionalText(join(folder, 'Containerfile'));
    if (dockerfile) return shForCopyOf(pathWithin(folder, resolve(script)) ?? '', dockerfile);
  }
  return undefined;
}
