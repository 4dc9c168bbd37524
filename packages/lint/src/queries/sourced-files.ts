import { modelOf } from '@quahog/hosts';
import { removeQuotes, type Node } from '@quahog/lexer';
import { isListed, type Model } from '@quahog/semantic';
import type { Repository } from '../engine/repository.js';
import { knownText } from '../engine/tree.js';
import { resolvePath } from './repository-paths.js';
import { perTree } from './per-tree.js';

const MOST_FILES = 32;

/** The code that shares a script's shell. */
export interface Sourced {
  /** Those of the files that it sources, at any depth. */
  models: Model[];
  /** Whether that is all: no `eval` or computed name is in any of them, and every sourced file was found. */
  isComplete: boolean;
}

const modelsByPath = () => new Map<string, Model>();

export const sourcedBy = perTree(({ model, repository }): Sourced => {
  const found = new Map([[repository?.path ?? '', model]]);
  let isComplete = true;
  // The loop goes on through the files that it adds.
  for (const [from, { unknowns }] of found) {
    for (const node of unknowns) {
      const path = repository && found.size <= MOST_FILES ? pathSourcedBy(node, from, repository) : undefined;
      const text = path === undefined ? undefined : repository?.read(path);
      if (!repository || path === undefined || text === undefined) isComplete = false;
      else {
        const models = repository.once(modelsByPath);
        if (!models.has(path)) models.set(path, modelOf(text));
        if (!found.has(path)) found.set(path, models.get(path) as Model);
      }
    }
  }
  const models = [...found.values()].slice(1);
  return { models, isComplete: isComplete && models.every(({ script }) => script.errors.length === 0) };
});

/** The folder is mostly computed, as in `"$(dirname "$0")/lib.sh"`. So the rest is looked for from the script's folder up. */
function pathSourcedBy(node: Node, from: string, repository: Repository): string | undefined {
  const [name, file] = node.type === 'SimpleCommand' ? node.words : [];
  if (!file || !isListed('. source', knownText(name) ?? '')) return undefined;
  const [, tail] = /^(?:\0+\/)?([\w.][\w./-]*)$/.exec(removeQuotes(file.parts, () => '\0')) ?? [];
  if (tail === undefined) return undefined;
  const folders = from.split('/').slice(0, -1);
  const candidates = [...folders, ''].map((_, up) =>
    resolvePath(folders.slice(0, folders.length - up).join('/'), tail),
  );
  return candidates.find((path) => path !== undefined && repository.has(path));
}
