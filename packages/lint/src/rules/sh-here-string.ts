import { bashismRule } from './bashism.js';

export const shHereString = bashismRule({
  summary: '`<<<` in a command that sh runs.',
  reason: 'To sh, `<<<` is a syntax error. Pipe the text from `printf`, or use a here-document.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 3011,
  find(tree, found) {
    const message = 'sh has no `<<<`; pipe the text from `printf`, or run this with Bash';
    for (const at of tree.all('Redirect')) if (at.operator === '<<<') found({ at, message, isSyntax: true });
  },
  examples: { bad: ['wc -w <<< "$text"'], good: ['printf \'%s\\n\' "$text" | wc -w', 'cat <<END\na\nEND'] },
});
