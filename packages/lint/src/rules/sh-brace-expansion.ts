import type { Node } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { isUtility } from '../queries/commands.js';
import { hasBraceExpansion } from '../queries/patterns.js';
import { bashismRule } from './bashism.js';

export const shBraceExpansion = bashismRule({
  summary: '`{a,b}` or `{1..3}` in a command that sh runs, where the braces stay as they are.',
  reason:
    'sh passes `{a,b}` and `{1..3}` on as they are. In a package script, only loops and standard utilities such as ' +
    '`rm` and `cp` are reported, because tools such as Prettier expand braces themselves.',
  severity: 'warning',
  category: 'correctness',
  shellcheck: 3009,
  find(tree, found) {
    for (const word of tree.all('Word')) {
      if (hasBraceExpansion(word) && needsShellToExpand(tree, tree.parentOf(word))) {
        found({ at: word, message: 'sh does not expand braces; write the words out, or run this with Bash' });
      }
    }
  },
  examples: {
    bad: ['mkdir -p dist/{esm,cjs}', 'for i in {1..3}; do :; done', 'cp a{,.bak}', 'echo {a,"b c"}'],
    good: ['mkdir -p dist/esm dist/cjs', 'find . -exec rm {} +', 'echo "{a,b}" {a} {a\\,b}'],
  },
});

function needsShellToExpand(tree: Tree, owner: Node | undefined): boolean {
  // In `prettier *.{js,ts}` the tool expands the braces that sh leaves, so the script works in either shell.
  if (owner?.type === 'SimpleCommand') return tree.snippet.origin?.host !== 'package-json' || isUtility(owner);
  return owner?.type === 'For' || owner?.type === 'Select' || owner?.type === 'ArrayValue';
}
