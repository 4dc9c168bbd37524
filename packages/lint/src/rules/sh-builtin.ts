import { declaredName } from '@quahog/semantic';
import { commandsNamed, hidesErrors } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { bashismRule } from './bashism.js';

/** Each builtin, with what to write in its place. */
const ADVICE = new Map([
  ['pushd', 'use `cd` in a subshell'],
  ['popd', 'use `cd` in a subshell'],
  ['dirs', 'use `pwd`'],
  ['declare', 'use a plain assignment'],
  ['typeset', 'use a plain assignment'],
  ['let', 'use `$((…))`'],
  ['mapfile', 'use `read` in a loop'],
  ['readarray', 'use `read` in a loop'],
  ['builtin', 'use `command`'],
  ['disown', 'use `nohup`'],
  ['shopt', 'remove it'],
  ['caller', 'remove it'],
  ['compgen', 'use a loop'],
]);

/** With its errors hidden, such a command asks for something that the script can do without. */
const OPTIONAL = new Set(['shopt', 'disown', 'declare', 'typeset']);

const aliasesOf = perTree(
  (tree) => new Set(commandsNamed(tree, ['alias']).flatMap(({ args }) => args.map(declaredName))),
);

export const shBuiltin = bashismRule({
  summary: '`pushd`, `declare`, `shopt`, `let` or another builtin of Bash in a command that sh runs.',
  reason:
    'sh looks for a program of that name and finds none. Without `set -e` the script goes on, in the wrong folder or ' +
    'without the variable. A function or alias of the same name is not reported, nor is `shopt … 2>/dev/null`.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3044, 3039],
  find(tree, found) {
    for (const { node, name, nameWord } of commandsNamed(tree, ADVICE.keys())) {
      if ((OPTIONAL.has(name) && hidesErrors(node)) || aliasesOf(tree).has(name)) continue;
      const message = `sh has no \`${name}\`; ${ADVICE.get(name)}, or run this with Bash`;
      // The job is running by then, and a script's end does not stop it.
      const isDoubtful = name === 'disown';
      found({ at: nameWord, message, isDoubtful, ...(name === 'let' && { shellcheck: 3039, isInBusyBox: true }) });
    }
  },
  examples: {
    bad: ['pushd build && make && popd', 'declare -i n=1', 'shopt -s nullglob', 'let n=n+1'],
    good: [
      '(cd build && make)',
      'pushd() { cd "$1"; }; pushd a',
      'alias declare=local\nf() { declare a; }',
      'shopt -s nullglob 2>/dev/null || true',
      'command -v shopt >/dev/null && shopt -s nullglob',
    ],
  },
});
