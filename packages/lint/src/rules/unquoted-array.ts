import type { Rule } from '../engine/rule.js';
import { adviceOnItems } from '../hints/advice.js';
import { quoteExpansion } from '../queries/quoting-fix.js';
import { isAlternative, listSignOf } from '../queries/splitting.js';

export const unquotedArray: Rule = {
  summary: 'An unquoted `$@` or `${list[@]}`, whose items are split again.',
  reason: `Without quotes, \`$@\` turns the one argument \`my file\` into two. \`"$@"\` passes each argument on as it came.

An array is not reported if its items cannot split, or if they hold options that are meant to, as \`("-o out")\` does.
The fix is not offered where the script may pass several words as one item.`,
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2068,
  check(tree, report) {
    for (const node of tree.all('Parameter')) {
      const advice = listSignOf(node) === '@' && !isAlternative(node) ? adviceOnItems(tree, node) : undefined;
      if (!advice) continue;
      const list = node.subscript ? `\${${node.name}[@]}` : '$@';
      const message = `each item of \`${list}\` is split again at its spaces; put it in double quotes`;
      report(node, message, advice === 'quote' ? quoteExpansion(tree, node) : undefined);
    }
  },
  examples: {
    bad: [['exec node app.js $@', 'exec node app.js "$@"'], 'ls ${files[@]}', 'for a in $@; do :; done'],
    good: ['exec node app.js "$@"', 'ls ${1+"$@"}', 'ls ${files[@]+"${files[@]}"}', 'echo ${#files[@]}'],
  },
};
