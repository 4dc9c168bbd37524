import type { Rule } from '../engine/rule.js';

export const shProcessSubstitution: Rule = {
  summary: '`<(…)` or `>(…)` in a command that sh runs.',
  severity: 'error',
  shellcheck: 3001,
  runners: ['sh'],
  check(tree, report) {
    for (const node of tree.all('ProcessSubstitution')) {
      report(node, `sh has no \`${node.operator}(…)\`; use a pipe or a temporary file, or run this with Bash`);
    }
  },
  examples: { bad: ['diff <(sort a) b', 'tee >(wc -l)'], good: ['sort a | diff - b', "echo '<(a)'"] },
};
