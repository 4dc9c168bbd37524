import { HOLE } from '@quahog/hosts';
import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import { programOf } from '../analysis/commands.js';
import type { Rule } from '../engine/rule.js';
import { valueOf, type Tree } from '../engine/tree.js';

/** Programs that do not read the files they are given, or only once their input has ended. */
const READS_NO_ARGUMENT: ReadonlySet<string | undefined> = new Set(
  'echo printf sponge touch rm ls basename dirname chmod stat test ['.split(' '),
);

/** Programs whose first argument names a task, and no file: `git log >log`. */
const HAS_SUBCOMMANDS: ReadonlySet<string | undefined> = new Set(
  'git docker kubectl make npm pnpm yarn cargo go'.split(' '),
);

export const overwrittenInput: Rule = {
  summary: 'A file that one pipeline both reads and writes, so that it is emptied or grows while it is read.',
  severity: 'warning',
  shellcheck: 2094,
  check(tree, report) {
    const writes = tree
      .all('Redirect')
      .filter(({ operator }) => operator === '>' || operator === '>>' || operator === '>|');
    if (writes.length === 0) return;
    const reads = readsIn(tree);
    for (const write of writes) {
      const name = fileNameOf(tree, write.target);
      const scopes = name === undefined ? undefined : reads.get(name);
      if (!scopes) continue;
      const [own, ...outer] = pipelinesAround(tree, write);
      // In `{ a f; b >f; }` the two take turns. Only a pipeline that itself holds one of them runs both at once.
      if ((own && scopes.has(own)) || outer.some((scope) => scopes.get(scope) === 'redirect')) {
        report(write.target, 'this file is written while the same pipeline reads it; write to another and rename that');
      }
    }
  },
  examples: {
    bad: ['sort names > names', 'cat "$a" | uniq > "$a"', 'sort <a >a', 'while read -r a; do b >>list; done <list'],
    good: ['sort names > sorted && mv sorted names', 'echo a > a', 'cat /dev/null > /dev/null', '{ cat a; b >a; }'],
  },
};

/** The same file written the same way. Devices can be read and written at once. */
function fileNameOf(tree: Tree, word: Word): string | undefined {
  const source = tree.sourceOf(word);
  const isUnknown = source.includes(HOLE) || /\$\(|`|[<>]\(/.test(source);
  return isUnknown || /^["']?\/dev\//.test(source) ? undefined : source;
}

/** For each file name, the pipelines in which it is read, and whether by a redirect of the pipeline's own. */
function readsIn(tree: Tree): Map<string, Map<Node, 'redirect' | 'inside'>> {
  const reads = new Map<string, Map<Node, 'redirect' | 'inside'>>();
  const add = (word: Word, isRedirect: boolean) => {
    const name = fileNameOf(tree, word);
    if (name === undefined) return;
    const scopes = reads.get(name) ?? new Map<Node, 'redirect' | 'inside'>();
    pipelinesAround(tree, word).forEach((scope, index) => {
      if (isRedirect && index === 0) scopes.set(scope, 'redirect');
      else if (!scopes.has(scope)) scopes.set(scope, 'inside');
    });
    reads.set(name, scopes);
  };
  for (const { operator, target } of tree.all('Redirect')) if (operator === '<') add(target, true);
  for (const command of tree.all('SimpleCommand')) for (const word of possibleInputs(command)) add(word, false);
  return reads;
}

function possibleInputs(command: SimpleCommand): Word[] {
  const program = programOf(command);
  if (READS_NO_ARGUMENT.has(program)) return [];
  const subcommands = !HAS_SUBCOMMANDS.has(program)
    ? 0
    : valueOf(command.words[1]) === 'run' && program !== 'go'
      ? 2
      : 1;
  return command.words.slice(1 + subcommands);
}

/** From the inside out. A command alone counts as a pipeline. A substitution has ended before any redirect opens. */
function pipelinesAround(tree: Tree, node: Node): Node[] {
  const pipelines: Node[] = [];
  for (const outer of tree.ancestorsOf(node)) {
    if (outer.type === 'CommandSubstitution' || outer.type === 'FunctionDefinition') break;
    const parent = tree.parentOf(outer);
    if ('redirects' in outer) pipelines.push(parent?.type === 'Pipeline' ? parent : outer);
  }
  return pipelines;
}
