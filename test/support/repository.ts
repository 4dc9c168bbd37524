import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Disk } from '../../packages/cli/src/project/disk.js';
import { repositoryAround } from '../../packages/cli/src/project/repository.js';
import { lintProjectFile } from '../../packages/lint/src/index.js';
import { inScratchFolder } from './programs.js';

/** The findings in one of `files`, which are written to a new repository. */
export function lintInRepository(files, path, options = {}) {
  return inScratchFolder((root) => {
    for (const [name, text] of Object.entries({ ...files, '.git/HEAD': '' })) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    const repository = repositoryAround(join(root, path), new Disk());
    return lintProjectFile(files[path], path, { ...options, repository }, false).diagnostics;
  });
}
