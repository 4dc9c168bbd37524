import { replace } from '@quahog/hosts';
import type { Redirect } from '@quahog/lexer';
import { isCaptured, writesOutput } from '../analysis/output.js';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { valueOf, type Tree } from '../engine/tree.js';

export const redirectOrder: Rule = {
  summary: '`2>&1` before `>file`, which leaves the errors out of the file.',
  reason: `Redirects take effect from left to right. In \`make 2>&1 >log\`, the errors go where the output went before, and only the
output goes to the log. Before a pipe and in a substitution that order has a use, and is not reported.

The fix is offered for \`/dev/null\` and for a log. Error messages could spoil any other file.`,
  severity: 'warning',
  shellcheck: 2069,
  check(tree, report) {
    for (const errors of tree.all('Redirect')) {
      const owner = tree.parentOf(errors);
      if (!owner || !('redirects' in owner) || owner.redirects.length !== 2) continue;
      const [first, output] = owner.redirects;
      if (first !== errors || !output || !joinsErrors(errors) || !writesOutput(output)) continue;
      if (isCaptured(tree, owner)) continue;
      // Without a blank, the `2` would join the word before it.
      const gap = /\s/.test(tree.text.charAt(output.start - 1)) ? '' : ' ';
      const fix = unsafeFix(replace(errors, tree.sourceOf(output)), replace(output, gap + tree.sourceOf(errors)));
      const message = 'errors still go where the output went before; put `2>&1` after the other redirect';
      report(errors, message, mayTakeErrors(tree, output) ? fix : undefined);
    }
  },
  examples: {
    bad: [
      ['make 2>&1 >log', 'make >log 2>&1'],
      ['a 2>&1>/dev/null', 'a >/dev/null 2>&1'],
      'a | b 2>&1 >>log',
      '{ a; } 2>&1 1>log',
    ],
    good: ['make >log 2>&1', 'make 2>&1 >/dev/null | grep error', 'errors=$(make 2>&1 >/dev/null)'],
  },
};

function joinsErrors({ descriptor, operator, target }: Redirect): boolean {
  return descriptor === 2 && operator === '>&' && valueOf(target) === '1';
}

function mayTakeErrors(tree: Tree, { target }: Redirect): boolean {
  return /\/dev\/null|(?<![a-z])log|log(?![a-z])/i.test(tree.sourceOf(target));
}
