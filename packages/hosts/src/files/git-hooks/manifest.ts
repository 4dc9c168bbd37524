import type { DataFile } from '../../formats/data-file.js';
import type { Snippet } from '../../snippets/snippet.js';
import { readHookMap } from './hook-map.js';
import { readStagedTasks } from './staged-tasks.js';

/** The commands that a package.json holds for lint-staged, simple-git-hooks and Husky 4. */
export function hooksInManifest(data: DataFile): Snippet[] {
  const [root] = data.roots;
  return [
    ...readStagedTasks(data, data.get(root, 'lint-staged')),
    ...readHookMap(data, data.get(root, 'simple-git-hooks')),
    ...readHookMap(data, data.get(root, 'husky', 'hooks')),
  ];
}
