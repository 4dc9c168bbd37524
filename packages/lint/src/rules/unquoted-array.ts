import { quoteExpansion } from '../analysis/quoting-fix.js';
import { isAlternative, listSignOf, splitPlaceOf } from '../analysis/splitting.js';
import type { Rule } from '../engine/rule.js';

export const unquotedArray: Rule = {
  summary: 'An unquoted `$@` or `${list[@]}`, whose items are split once more.',
  severity: 'warning',
  shellcheck: 2068,
  check(tree, report) {
    for (const node of tree.all('Parameter')) {
      if (listSignOf(node) !== '@' || isAlternative(node) || !splitPlaceOf(tree, node)) continue;
      report(node, 'each item is split again at its blanks; put this in double quotes', quoteExpansion(tree, node));
    }
  },
  examples: {
    bad: [['exec node app.js $@', 'exec node app.js "$@"'], 'ls ${files[@]}', 'for a in $@; do :; done'],
    good: ['exec node app.js "$@"', 'ls ${1+"$@"}', 'ls ${files[@]+"${files[@]}"}', 'echo ${#files[@]}'],
  },
};
