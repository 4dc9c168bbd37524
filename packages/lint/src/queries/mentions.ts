// A name may be given a meaning where no tree shows it: in a comment on usage, in a string, or in another file.
import { addTo } from '@quahog/excerpts';
import type { Repository } from '../engine/repository.js';
import type { Tree } from '../engine/tree.js';

/** The kinds of file that may set a variable or define a function for a script. */
const MAY_SET =
  /(?:^|\/)[^./]+$|\.(?:sh|bash|zsh|bats|env|inc|in|mk|am|conf|cfg|ya?ml|toml|hcl)$|(?:^|[/.])(?:env|Dockerfile)[^/]*$|rc$|package\.json$/;

/** In a larger repository the search gives up, and the name may be anywhere. */
const MOST_FILES = 3000;

/** A name is compared with only so many others, which keeps the time linear. */
const MOST_ALIKE = 100;

interface Names {
  file: string;
  counts: Map<string, number>;
  /** By their first two letters, and by their last two. */
  byEnds?: Map<string, string[]>;
}

/** The snippets of one file are checked one after the other. */
let last: Names | undefined;

function namesOf({ file }: Tree): Names {
  if (last?.file === file) return last;
  const counts = new Map<string, number>();
  for (const name of file.match(/[A-Za-z_]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  return (last = { file, counts });
}

/** How often each name stands in the file of a snippet. */
export function namesInFile(tree: Tree): ReadonlyMap<string, number> {
  return namesOf(tree).counts;
}

/** The names in the file that start or end as this one does. A slip seldom changes both ends. */
export function namesLike(tree: Tree, name: string): string[] {
  const names = namesOf(tree);
  const endsOf = (each: string) => [`${each.slice(0, 2)}*`.toLowerCase(), `*${each.slice(-2)}`.toLowerCase()];
  if (!names.byEnds) {
    names.byEnds = new Map();
    for (const each of names.counts.keys()) for (const end of endsOf(each)) addTo(names.byEnds, end, each);
  }
  return endsOf(name).flatMap((end) => names.byEnds?.get(end)?.slice(0, MOST_ALIKE) ?? []);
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
