import { replace } from '@quahog/excerpts';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { adviceOnItems } from '../hints/advice.js';
import { isAlternative, listSignOf } from '../queries/splitting.js';

export const unquotedStar: Rule = {
  summary: 'An unquoted `$*` or `${list[*]}`, which loses the boundaries between the items.',
  reason: `\`$*\` joins the arguments and splits them again, so \`my file\` becomes two. \`"$@"\` passes each one on as it came.

An array is not reported if its items cannot split, or if they hold options that are meant to. The fix is not offered
where the script may pass several words as one item.`,
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2048,
  check(tree, report) {
    for (const node of tree.all('Parameter')) {
      const isStar = listSignOf(node) === '*' && !node.prefix && !isAlternative(node);
      const advice = isStar ? adviceOnItems(tree, node) : undefined;
      if (!advice) continue;
      const list = node.subscript ? `\${${node.name}[*]}` : '$*';
      const quoted = `"${list.replace('*', '@')}"`;
      const word = tree.parentOf(node);
      const isAlone = word?.type === 'Word' && word.parts.length === 1 && !node.operator;
      const fix = advice === 'quote' && isAlone ? unsafeFix(replace(node, quoted)) : undefined;
      report(node, `\`${list}\` splits an item that has a space in it; write \`${quoted}\``, fix);
    }
  },
  examples: {
    bad: [['cp $* backup', 'cp "$@" backup'], ['ls ${files[*]}', 'ls "${files[@]}"'], 'for a in $*; do :; done'],
    good: ['cp "$@" backup', 'echo "$*"', 'all=$*', 'echo ${#files[*]}'],
  },
};
