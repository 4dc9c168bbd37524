import type { Rule } from '../engine/rule.js';

export const shHereString: Rule = {
  summary: '`<<<` in a command that sh runs.',
  severity: 'error',
  shellcheck: 3011,
  runners: ['sh', 'ash'],
  check(tree, report) {
    for (const node of tree.all('Redirect')) {
      if (node.operator === '<<<') report(node, 'sh has no `<<<`; pipe the text from `printf`, or run this with Bash');
    }
  },
  examples: { bad: ['wc -w <<< "$text"'], good: ['printf \'%s\\n\' "$text" | wc -w', 'cat <<END\na\nEND'] },
};
