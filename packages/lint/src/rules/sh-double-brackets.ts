import type { Rule } from '../engine/rule.js';

export const shDoubleBrackets: Rule = {
  summary: '`[[ … ]]` in a command that sh runs.',
  severity: 'error',
  shellcheck: 3010,
  runners: ['sh'],
  check(tree, report) {
    for (const node of tree.all('TestCommand'))
      report(node, 'sh has no `[[`; use `[` or `case`, or run this with Bash');
  },
  examples: { bad: ['[[ -f .env ]] && echo found'], good: ['[ -f .env ] && echo found', 'grep "[[:alpha:]]" a'] },
};
