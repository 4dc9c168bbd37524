import { replace } from '@quahog/excerpts';
import type { Node, Redirect } from '@quahog/lexer';
import { writesOutput } from '@quahog/semantic';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isCaptured } from '../queries/output.js';

export const redirectOrder: Rule = {
  summary: '`2>&1` before `>file`, which leaves the errors out of the file.',
  reason: `Redirects take effect from left to right. In \`make 2>&1 >log\`, the errors go where the output went before, and only the
output goes to the log. That order has a use before a pipe, in a substitution and with \`/dev/tty\`, and is not
reported there.

The fix is offered for \`/dev/null\` and for a log. Error messages could spoil any other file. It is not offered for
the last command of a function, whose caller may capture the errors.`,
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2069,
  check(tree, report) {
    for (const errors of tree.all('Redirect')) {
      const owner = tree.parentOf(errors);
      if (!owner || !('redirects' in owner) || owner.redirects.length !== 2) continue;
      const [first, output] = owner.redirects;
      if (first !== errors || !output || !joinsErrors(errors) || !writesOutput(output)) continue;
      // `dialog` draws on the terminal, and gives its answer as an error message.
      if (isCaptured(tree, owner) || knownText(output.target) === '/dev/tty') continue;
      // Without a blank, the `2` would join the word before it.
      const gap = /\s/.test(tree.text.charAt(output.start - 1)) ? '' : ' ';
      const fix = unsafeFix(replace(errors, tree.sourceOf(output)), replace(output, gap + tree.sourceOf(errors)));
      const message = 'errors still go where the output went before; put `2>&1` after the other redirect';
      report(errors, message, mayTakeErrors(tree, output) && !endsFunction(tree, owner) ? fix : undefined);
    }
  },
  examples: {
    bad: [
      ['make 2>&1 >log', 'make >log 2>&1'],
      ['a 2>&1>/dev/null', 'a >/dev/null 2>&1'],
      'a | b 2>&1 >>log',
      '{ a; } 2>&1 1>log',
    ],
    good: [
      'make >log 2>&1',
      'make 2>&1 >/dev/null | grep error',
      'errors=$(make 2>&1 >/dev/null)',
      'dialog --yesno a 9 40 2>&1 >/dev/tty',
    ],
  },
};

function joinsErrors({ descriptor, operator, target }: Redirect): boolean {
  return descriptor === 2 && operator === '>&' && knownText(target) === '1';
}

/** The caller may capture what the function prints, which is then the errors alone. */
function endsFunction(tree: Tree, command: Node): boolean {
  const body = tree.parentOf(command);
  return body?.type === 'Group' && body.body.at(-1) === command && tree.parentOf(body)?.type === 'FunctionDefinition';
}

function mayTakeErrors(tree: Tree, { target }: Redirect): boolean {
  return /\/dev\/null|(?<![a-z])log|log(?![a-z])/i.test(tree.sourceOf(target));
}
