import { faultsOf } from '../engine/faults.js';
import type { Rule } from '../engine/rule.js';

export const syntaxError: Rule = {
  summary: 'Text that the shell refuses, or that its host file does not pass on.',
  reason: `The shell stops at a syntax error, such as a quote that is never closed. Some text fails only when it runs, such as
\`\${a b}\`, and is reported too. So is text that the host refuses, such as \`\${A%x}\` in a Compose file.

Most rules skip a command that has a syntax error.`,
  severity: 'error',
  runners: ['bash', 'sh', 'ash', 'split', 'exec', 'unknown'],
  holdsForAnyShell: true,
  checksBrokenText: true,
  checkText({ refusals = [] }, report) {
    for (const refusal of refusals) report(refusal, refusal.message);
  },
  check(tree, report) {
    // Another shell or a template engine may well accept it.
    if (tree.snippet.mayBeForeign) return;
    for (const fault of faultsOf(tree)) report(fault, fault.message);
  },
  examples: {
    bad: ['echo "hello', 'if true; then echo a', 'a && && b', 'echo "${a b}"', 'echo "`if`"'],
    good: ['echo "hello"', 'if true; then echo a; fi', '', '# only a comment'],
  },
};
