import { replace } from '@quahog/hosts';
import { isAlternative, listSignOf, splitPlaceOf } from '../analysis/splitting.js';
import { unsafeFix, type Rule } from '../engine/rule.js';

export const unquotedStar: Rule = {
  summary: 'An unquoted `$*` or `${list[*]}`, which loses the boundaries between the items.',
  severity: 'warning',
  shellcheck: 2048,
  check(tree, report) {
    for (const node of tree.all('Parameter')) {
      if (listSignOf(node) !== '*' || node.prefix || isAlternative(node) || !splitPlaceOf(tree, node)) continue;
      const source = tree.sourceOf(node);
      const isAlone = tree.parentOf(node)?.start === node.start && !node.operator;
      const fix = isAlone ? unsafeFix(replace(node, `"${source.replace('*', '@')}"`)) : undefined;
      report(node, 'an item with a blank in it falls apart here; write `@` for `*`, in double quotes', fix);
    }
  },
  examples: {
    bad: [['cp $* backup', 'cp "$@" backup'], ['ls ${files[*]}', 'ls "${files[@]}"'], 'for a in $*; do :; done'],
    good: ['cp "$@" backup', 'echo "$*"', 'all=$*', 'echo ${#files[*]}'],
  },
};
