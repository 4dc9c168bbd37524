import { replace } from '@quahog/hosts';
import { programOf } from '../analysis/commands.js';
import { safeFix, type Rule } from '../engine/rule.js';
import { valueOf } from '../engine/tree.js';

/** After one of these, `==` is an operand. */
const TAKES_OPERAND = /^(?:[=!]?=|!|\(|-[a-zA-Z])$/;

export const shDoubleEquals: Rule = {
  summary: '`==` in a `[ … ]` that sh runs.',
  severity: 'error',
  shellcheck: 3014,
  runners: ['sh'],
  check(tree, report) {
    for (const command of tree.all('SimpleCommand')) {
      const program = programOf(command);
      if (program !== '[' && program !== 'test') continue;
      const operands = command.words.slice(1, program === '[' ? -1 : undefined);
      operands.forEach((word, index) => {
        if (index === 0 || index === operands.length - 1 || valueOf(word) !== '==') return;
        if (operands.length > 3 && TAKES_OPERAND.test(valueOf(operands[index - 1]) ?? '')) return;
        report(word, 'in sh the operator that compares text is `=`', safeFix(replace(word, '=')));
      });
    }
  },
  examples: {
    bad: [
      ['[ "$CI" == true ]', '[ "$CI" = true ]'],
      ['[ a = b -o c == d ]', '[ a = b -o c = d ]'],
    ],
    good: ['[ "$CI" = true ]', '[ "$a" = == ]', 'echo a == b'],
  },
};
