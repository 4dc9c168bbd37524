import { bashismRule } from './bashism.js';

export const shDoubleBrackets = bashismRule({
  summary: '`[[ … ]]` in a command that sh runs.',
  reason: 'sh looks for a program named `[[` and finds none, so the test is always false. Use `[` or `case`.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 3010,
  find(tree, found) {
    for (const at of tree.all('TestCommand')) {
      found({ at, message: 'sh has no `[[`; use `[` or `case`, or run this with Bash', isInBusyBox: true });
    }
  },
  examples: {
    bad: ['[[ -f .env ]] && echo found'],
    good: ['[ -f .env ] && echo found', 'grep "[[:alpha:]]" a', 'if [ -n "$BASH_VERSION" ]; then [[ -f a ]]; fi'],
  },
});
