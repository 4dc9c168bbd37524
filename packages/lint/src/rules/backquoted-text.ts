import type { Rule } from '../engine/rule.js';
import { marksCode } from '../queries/prose.js';

export const backquotedText: Rule = {
  summary: 'Backquotes that mark code in a message, where the shell runs it.',
  reason:
    'In double quotes and in a here-document, the shell runs what stands in backquotes, and puts the output in its ' +
    "place. Put a backslash before each backquote, or use single quotes or `<<'END'`.",
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const node of tree.all('CommandSubstitution')) {
      if (marksCode(tree, node))
        report(node, 'the shell runs this, and does not print it; put a backslash before each backquote');
    }
  },
  examples: {
    bad: [
      'echo "The cache is stale. Run `make refresh` and try again."',
      'cat <<END\n`--quiet` hides this text.\nEND',
      'echo "This changes `package.json` too"',
      'echo "```" >>summary.md; echo "```"',
    ],
    good: [
      'echo "The cache is stale. Run \\`make refresh\\` and try again."',
      "cat <<'END'\n`--quiet` hides this text.\nEND",
      'echo "Using `git config user.name` as the author"',
      'echo "Running `lsb_release -ds`"',
      'echo "Built on `date`, using `node --version`. Run `basename "$0"` -h for help."',
    ],
  },
};
