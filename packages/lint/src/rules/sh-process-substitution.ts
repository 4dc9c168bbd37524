import { bashismRule } from './bashism.js';

export const shProcessSubstitution = bashismRule({
  summary: '`<(…)` or `>(…)` in a command that sh runs.',
  reason: 'To sh, a process substitution is a syntax error. Use a pipe or a temporary file.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 3001,
  find(tree, found) {
    for (const at of tree.all('ProcessSubstitution')) {
      const message = `sh has no \`${at.operator}(…)\`; use a pipe or a temporary file, or run this with Bash`;
      found({ at, message, isSyntax: true, isInBusyBox: true });
    }
  },
  examples: { bad: ['diff <(sort a) b', 'tee >(wc -l)'], good: ['sort a | diff - b', "echo '<(a)'"] },
});
