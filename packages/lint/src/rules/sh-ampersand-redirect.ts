import { insert, replace } from '@quahog/hosts';
import { unsafeFix, type Rule } from '../engine/rule.js';

export const shAmpersandRedirect: Rule = {
  summary: '`&>` in a command that sh runs, where it starts the command in the background.',
  severity: 'error',
  shellcheck: 3020,
  runners: ['sh'],
  check(tree, report) {
    for (const node of tree.all('Redirect')) {
      if (node.operator !== '&>' && node.operator !== '&>>') continue;
      // Without a blank in its place, `sleep 1&>log` would redirect descriptor 1.
      const gap = /\s/.test(tree.text[node.start - 1] ?? ' ') ? '' : ' ';
      const fix = unsafeFix(replace({ start: node.start, end: node.start + 1 }, gap), insert(node.end, ' 2>&1'));
      report(node, `sh reads this \`&\` as "run in the background"; write \`${node.operator.slice(1)}file 2>&1\``, fix);
    }
  },
  examples: {
    bad: [
      ['make &> log', 'make > log 2>&1'],
      ['sleep 1&>log', 'sleep 1 >log 2>&1'],
    ],
    good: ['make > log 2>&1', 'make >&2'],
  },
};
