import { faultsOf } from '../engine/faults.js';
import type { Rule } from '../engine/rule.js';

export const syntaxError: Rule = {
  summary: 'Text that the shell refuses, as it reads the command or as it runs it.',
  severity: 'error',
  runners: ['bash', 'sh', 'ash', 'split'],
  checksBrokenText: true,
  check(tree, report) {
    for (const fault of faultsOf(tree)) report(fault, fault.message);
  },
  examples: {
    bad: ['echo "hello', 'if true; then echo a', 'a && && b', 'echo "${a b}"', 'echo "`if`"'],
    good: ['echo "hello"', 'if true; then echo a; fi', '', '# only a comment'],
  },
};
