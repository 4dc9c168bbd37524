import type { Node } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { isGuarded } from '../queries/uses.js';
import { bashismRule } from './bashism.js';

/** Each variable that only Bash sets, with what to write in its place. */
const ADVICE = new Map([
  ['BASH_SOURCE', 'use `$0`'],
  ['BASH_REMATCH', 'use `sed` or `expr`'],
  ['BASHPID', 'use `$$`'],
  ['EUID', 'use `id -u`'],
  ['UID', 'use `id -u`'],
  ['OSTYPE', 'use `uname -s`'],
  ['HOSTTYPE', 'use `uname -m`'],
  ['MACHTYPE', 'use `uname -m`'],
  ['PIPESTATUS', 'use a temporary file'],
  ['SECONDS', 'use `date +%s`'],
  ['RANDOM', 'use `mktemp` or `awk`'],
  ['FUNCNAME', 'write the name'],
]);

const IN_BUSYBOX = new Set(['RANDOM', 'FUNCNAME']);

export const shBashVariable = bashismRule({
  summary: '`$EUID`, `$RANDOM`, `$OSTYPE` or another variable that only Bash sets, in a command that sh runs.',
  reason:
    'In sh the variable is empty, so a test for root or for macOS goes the wrong way. A variable that the script or ' +
    'its file sets is not reported, nor is one with a default, as in `${EUID:-$(id -u)}`. `$UID` is reported only ' +
    'in a test, because people often pass it in.',
  severity: 'warning',
  category: 'correctness',
  shellcheck: 3028,
  needsKnownShell: true,
  find(tree, found) {
    for (const at of tree.all('Parameter')) {
      const { name, subscript, operator = '' } = at;
      if (!ADVICE.has(name) || subscript || /[-=+?]/.test(operator)) continue;
      if (tree.model.definitionsOf(name).length > 0 || tree.snippet.start?.valuesOf?.(name).length) continue;
      if (name === 'UID' && !isGuarded(tree, name)) continue;
      found({
        at,
        message: `sh does not set \`${name}\`; ${ADVICE.get(name)}`,
        isInBusyBox: IN_BUSYBOX.has(name),
        isDoubtful: isInJoinedTest(tree, at),
      });
    }
  },
  examples: {
    bad: ['[ "$EUID" -eq 0 ] || exit', 'case $OSTYPE in darwin*) ;; esac', '[ "$UID" -ne 0 ]'],
    good: [
      '[ "$(id -u)" -eq 0 ] || exit',
      'echo "${EUID:-0}"',
      'OSTYPE=$(uname); echo "$OSTYPE"',
      'useradd -u "$UID" a',
    ],
  },
});

/** In `[ "$USER" = root -o "$UID" = 0 ]`, the other operand may give the answer without it. */
function isInJoinedTest(tree: Tree, node: Node): boolean {
  const command = [...tree.ancestorsOf(node)].find((outer) => outer.type === 'SimpleCommand');
  const [name, ...args] = command?.words.map((word) => knownText(word)) ?? [];
  return (name === '[' || name === 'test') && args.some((text) => text === '-a' || text === '-o');
}
