import { NO_CODE } from '../engine/rule.js';
import { SHELL_MARKER } from '../hints/shell-guards.js';
import { bashismRule } from './bashism.js';

const message = 'sh has no arrays; use `set --` and `"$@"`, or run this with Bash';

export const shArray = bashismRule({
  summary: 'An array in a command that sh runs.',
  reason:
    'To sh, `list=(a b)` is a syntax error and `${list[0]}` is a bad substitution. Both end the script. ' +
    'The only list that sh has is `"$@"`, which `set --` fills.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3030, 3054],
  find(tree, found) {
    for (const at of tree.all('ArrayValue')) found({ at, message, isSyntax: true });
    for (const at of tree.all('Assignment')) if (at.subscript) found({ at, message, shellcheck: NO_CODE });
    for (const at of tree.all('Parameter')) {
      if (!at.subscript) continue;
      const advice = at.name === 'BASH_SOURCE' ? 'sh has no `BASH_SOURCE`; use `$0`, or run this with Bash' : message;
      found({ at, message: advice, shellcheck: 3054, isDoubtful: SHELL_MARKER.test(at.name) });
    }
  },
  examples: {
    bad: ['files=(a b)\ncp "${files[@]}" backup', 'dirname "${BASH_SOURCE[0]}"', 'list[1]=a'],
    good: ['set -- a b\ncp "$@" backup', 'echo "$a[0]"', '[ -n "$BASH_VERSION" ] && echo "${BASH_SOURCE[0]}"'],
  },
});
