import type { CommandSubstitution } from '@quahog/lexer';
import { quoteExpansion } from '../analysis/quoting-fix.js';
import { splitPlaceOf } from '../analysis/splitting.js';
import type { Rule } from '../engine/rule.js';
import { valueOf } from '../engine/tree.js';

/** Programs that print numbers, which are meant to become separate arguments. */
const NUMBER_LISTS: ReadonlySet<string | undefined> = new Set(['seq', 'pgrep']);

export const unquotedSubstitution: Rule = {
  summary: 'An unquoted `$(…)`, whose output is split at blanks and matched against file names.',
  severity: 'warning',
  shellcheck: 2046,
  check(tree, report) {
    for (const node of tree.all('CommandSubstitution')) {
      if (splitPlaceOf(tree, node) !== 'argument' || isMeantToSplit(node)) continue;
      const message = 'the output is split at blanks and matched against file names; put it in double quotes';
      report(node, message, quoteExpansion(tree, node));
    }
  },
  examples: {
    bad: [['cd $(dirname "$0")', 'cd "$(dirname "$0")"'], ['cat >$(mktemp)', 'cat >"$(mktemp)"'], '$(npm bin)/tsc'],
    good: ['cd "$(dirname "$0")"', 'here=$(pwd)', 'for a in $(cat list); do :; done', 'echo $(seq 3)', '$(which a) b'],
  },
};

function isMeantToSplit({ body }: CommandSubstitution): boolean {
  const [only, other] = body.filter(({ type }) => type !== 'Comment');
  return !only || (!other && only.type === 'SimpleCommand' && NUMBER_LISTS.has(valueOf(only.words[0])));
}
