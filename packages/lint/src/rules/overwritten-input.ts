import type { Redirect } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { fileNameOf, pipelinesAround, readsIn, type Reads } from '../queries/file-reads.js';

export const overwrittenInput: Rule = {
  summary: 'A file that one pipeline both reads and writes, so that it is emptied or grows while it is read.',
  reason:
    'A redirect empties its file before the pipeline starts to read it. That includes a `$(cat file)` in another ' +
    'command of the pipeline, but not one in the command with the redirect, which runs first. Programs that do not ' +
    'read their arguments, such as `echo`, `ls` and `rm`, are not reported, nor is a subcommand, as in `git log >log`.',
  severity: 'warning',
  category: 'correctness',
  shellcheck: 2094,
  check(tree, report) {
    const writes = tree
      .all('Redirect')
      .filter(({ operator }) => operator === '>' || operator === '>>' || operator === '>|');
    const written = new Set(writes.flatMap(({ target }) => fileNameOf(tree, target) ?? []));
    if (written.size === 0) return;
    const reads = readsIn(tree, written);
    for (const write of writes) {
      const found = reads.get(tree.sourceOf(write.target));
      if (!found || !clashes(tree, write, found)) continue;
      const message = 'this file is written while the same pipeline reads it; write to another and rename that';
      report(write.target, message, undefined, { isDoubtful: !isCertain(tree, write, found) });
    }
  },
  examples: {
    bad: [
      'sort names > names',
      'cat "$a" | uniq > "$a"',
      'sort <a >a',
      'convert data > data',
      'while read -r a; do b >>list; done <list',
      'echo "$(cat notes)" | sort > notes',
      '{ date; echo "$(<log)"; } > log',
    ],
    good: [
      'sort names > sorted && mv sorted names',
      'echo a > a',
      'list | tee out | wc -l >> out',
      '$TOOL --all remotes > remotes; tool info app > info',
      'kubectl get csr "$name" > "$name"',
      'cat /dev/null > /dev/null',
      '{ cat a; b >a; }',
      'echo "$(sort a)" > a',
      'echo "$(wc -l a)" | sort >> a',
      '{ echo "$(name a)"; } > a',
    ],
  },
};

/** Another descriptor is often opened only as a lock, and nothing is written to it. */
function isCertain(tree: Tree, write: Redirect, { scopes, certain, substituting }: Reads): boolean {
  if ((write.descriptor ?? 1) !== 1 || write.descriptorVariable) return false;
  return pipelinesAround(tree, write).some((scope, index) =>
    index === 0 ? certain.has(scope) || substituting.has(scope) : scopes.get(scope) === 'redirect',
  );
}

function clashes(tree: Tree, write: Redirect, { scopes, substituting }: Reads): boolean {
  const [own, ...outer] = pipelinesAround(tree, write);
  // In `{ a f; b >f; }` the two take turns. Only a pipeline that itself holds one of them runs both at once.
  if ((own && scopes.has(own)) || outer.some((scope) => scopes.get(scope) === 'redirect')) return true;
  const command = tree.parentOf(write);
  if (!command || write.operator === '>>') return false;
  // A simple command expands its own words before it opens its redirects. A compound one opens them first.
  if (substituting.has(command)) return command.type !== 'SimpleCommand';
  return own !== undefined && substituting.has(own);
}
