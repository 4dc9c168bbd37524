// A name may be given a meaning where no tree shows it: in a comment on usage, in a string, or in another file.
import type { Repository } from '../engine/repository.js';
import type { Tree } from '../engine/tree.js';

/** The kinds of file that may set a variable or define a function for a script. */
const MAY_SET =
  /(?:^|\/)[^./]+$|\.(?:sh|bash|zsh|bats|env|inc|in|mk|am|conf|cfg|ya?ml|toml|hcl)$|(?:^|[/.])(?:env|Dockerfile)[^/]*$|rc$|package\.json$/;

/** In a larger repository the search gives up, and the name may be anywhere. */
const MOST_FILES = 3000;

let last: { file: string; counts: Map<string, number> } | undefined;

/** How often each name stands in the file of a snippet. The snippets of one file are checked one after the other. */
export function namesInFile({ file }: Tree): ReadonlyMap<string, number> {
  if (last?.file !== file) {
    const counts = new Map<string, number>();
    for (const name of file.match(/[A-Za-z_]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
    last = { file, counts };
  }
  return last.counts;
}

const filesThatMaySet = (repository: Omit<Repository, 'path'>) =>
  repository.files().filter((path) => MAY_SET.test(path));

/** Whether another file of the repository has this name in it, other than to read it. Without a repository, nothing tells. */
export function isNamedElsewhere({ repository }: Tree, name: string): boolean | undefined {
  const paths = repository?.once(filesThatMaySet);
  if (!repository || !paths) return undefined;
  const setting = new RegExp(String.raw`(?<![\w$]|\$\{)${name.replace(/\W/g, '\\$&')}(?!\w)`);
  const hasName = (text = '') => text.includes(name) && setting.test(text);
  return paths.length > MOST_FILES || paths.some((path) => path !== repository.path && hasName(repository.read(path)));
}
