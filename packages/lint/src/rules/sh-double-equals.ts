import { replace } from '@quahog/excerpts';
import { safeFix } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';
import { commandsNamed } from '../queries/named-commands.js';
import { bashismRule } from './bashism.js';

/** After one of these, `==` is an operand. */
const TAKES_OPERAND = /^(?:[=!]?=|!|\(|-[a-zA-Z])$/;

export const shDoubleEquals = bashismRule({
  summary: '`==` in a `[ … ]` that sh runs.',
  reason: 'In sh, `[` and `test` compare text with `=` only. With `==` they print an error, and the test is false.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 3014,
  find(tree, found) {
    for (const { name, args } of commandsNamed(tree, ['[', 'test'])) {
      const operands = name === '[' ? args.slice(0, -1) : args;
      operands.forEach((at, index) => {
        if (index === 0 || index === operands.length - 1 || knownText(at) !== '==') return;
        if (operands.length > 3 && TAKES_OPERAND.test(knownText(operands[index - 1]) ?? '')) return;
        const message = 'in sh the operator that compares text is `=`';
        found({ at, message, fix: safeFix(replace(at, '=')), isInBusyBox: true });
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
});
