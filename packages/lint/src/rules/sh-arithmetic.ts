import { removeQuotes } from '@quahog/lexer';
import { bashismRule, headOf } from './bashism.js';

/** What BusyBox has in `$((…))` and dash lacks. `1--1` and `a++b` are sums in every shell. */
const OPERATORS = [
  {
    pattern: /(?<=\w)(?:\+\+|--)(?!\s*[\w($])|(?<![\w)]\s?)(?:\+\+|--)(?=[A-Za-z_])/,
    shellcheck: 3018,
    advice: 'write `+= 1` or `-= 1`',
  },
  { pattern: /\*\*/, shellcheck: 3019, advice: 'multiply, or shift with `<<`' },
  { pattern: /(?<=\d)#/, shellcheck: 3052, advice: 'convert the number first' },
];

export const shArithmetic = bashismRule({
  summary: '`((…))`, `for ((…))` or an arithmetic operator of Bash in a command that sh runs.',
  reason:
    'sh reads `((n > 1))` as two subshells, so it runs a program named `n` and writes a file named `1`. ' +
    '`for ((…))` is a syntax error, and `$[…]` is plain text. Inside `$((…))`, dash has no `++`, `--`, `**` or `10#`.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3006, 3005, 3007, 3018, 3019, 3052],
  find(tree, found) {
    for (const at of tree.all('ArithmeticCommand')) {
      found({ at, message: 'sh has no `((…))`; use `[` to compare and `$((…))` to calculate' });
    }
    for (const loop of tree.all('ArithmeticFor')) {
      const message = 'sh has no `for ((…))`; use `while` with a counter, or run this with Bash';
      found({ at: headOf(loop, 'for'), message, shellcheck: 3005, isSyntax: true });
    }
    for (const at of tree.all('ArithmeticExpansion')) {
      if (at.bracketed) found({ at, message: 'sh has no `$[…]`; write `$((…))`', shellcheck: 3007 });
      const expression = removeQuotes(at.expression.parts, () => '0');
      for (const { pattern, shellcheck, advice } of OPERATORS) {
        const operator = pattern.exec(expression)?.[0];
        if (operator)
          found({ at, message: `sh has no \`${operator}\` in arithmetic; ${advice}`, shellcheck, isInBusyBox: true });
      }
    }
  },
  examples: {
    bad: [
      'if ((n > 1)); then echo many; fi',
      'for ((i = 0; i < 3; i++)); do :; done',
      'echo $((i++))',
      'echo $((--i))',
      'echo $((2 ** 8))',
      'echo $((10#$month))',
      'echo $[1 + 2]',
    ],
    good: ['if [ "$n" -gt 1 ]; then echo many; fi', 'echo $((i += 1)) $((1--1)) $((a - -b)) $((${#a} * 2))'],
  },
});
