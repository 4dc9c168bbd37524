import { isName } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { isGuarded } from '../queries/uses.js';

export const arrayAsString: Rule = {
  summary: 'An array that is read as `$list`, which gives only its first item.',
  reason: 'Write `"${list[@]}"` for all the items, or `${list[0]}` if the first one is meant.',
  severity: 'warning',
  category: ['suspicious', 'correctness'],
  shellcheck: 2128,
  runners: ['bash'],
  check(tree, report) {
    if (tree.all('ArrayValue').length === 0) return;
    for (const use of tree.all('Parameter')) {
      const { name, subscript, prefix, operator } = use;
      if (subscript || prefix || operator || !isName(name) || isGuarded(tree, name)) continue;
      const definitions = tree.stateAt(use).definitionsOf(name);
      const written = definitions.filter(({ node, kind }) => node && kind !== 'unset');
      const arrays = written.flatMap(({ parts = [] }) => parts.filter((part) => part.type === 'ArrayValue'));
      if (arrays.length === 0 || arrays.length < written.length) continue;
      // `first=($(list))` is a known way to take one word.
      const hasSeveral = written.some(({ before }) => before) || arrays.some(({ elements }) => elements.length > 1);
      const category = definitions.length === written.length ? 'correctness' : 'suspicious';
      if (hasSeveral)
        report(use, `\`$${name}\` is only the first item of the array; write \`\${${name}[@]}\``, undefined, {
          category,
        });
    }
  },
  examples: {
    bad: ['flags=(-a -b)\nls $flags'],
    good: [
      'flags=(-a -b)\nls "${flags[@]}" "${flags[0]}"',
      'files=(a b)\nfiles=c\nls "$files"',
      'first=($(list))\necho "$first"',
    ],
  },
};
