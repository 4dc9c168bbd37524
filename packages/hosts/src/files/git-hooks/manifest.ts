import type { DataFile } from '@quahog/excerpts';
import type { Snippet } from '../../snippets/snippet.js';
import { readHookMap } from './hook-map.js';
import { readStagedTasks } from './staged-tasks.js';

/** The commands that a package.json holds for lint-staged, simple-git-hooks and Husky 4. */
export function hooksInManifest(data: DataFile): Snippet[] {
  const [root] = data.roots;
  const hooks = [data.get(root, 'simple-git-hooks'), data.get(root, 'husky', 'hooks')];
  const callers = [...hooks, data.get(root, 'scripts')].flatMap((map) => data.entries(map));
  // Up to version 15, this flag gave the tasks to a shell.
  const hasShell = callers.some(([, script]) =>
    ['lint-staged', ' --shell'].every((word) => data.text(script)?.includes(word)),
  );
  return [
    ...readStagedTasks(data, data.get(root, 'lint-staged'), hasShell),
    ...hooks.flatMap((map) => readHookMap(data, map)),
  ];
}
