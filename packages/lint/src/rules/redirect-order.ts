import { replace } from '@quahog/hosts';
import type { Node, Redirect } from '@quahog/lexer';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { valueOf, type Tree } from '../engine/tree.js';

export const redirectOrder: Rule = {
  summary: '`2>&1` before `>file`, which leaves the errors out of the file.',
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
      report(errors, 'errors still go where the output went before; put `2>&1` after the other redirect', fix);
    }
  },
  examples: {
    bad: [['make 2>&1 >log', 'make >log 2>&1'], ['a 2>&1>b', 'a >b 2>&1'], 'a | b 2>&1 >>log', '{ a; } 2>&1 1>log'],
    good: ['make >log 2>&1', 'make 2>&1 >/dev/null | grep error', 'errors=$(make 2>&1 >/dev/null)'],
  },
};

function joinsErrors({ descriptor, operator, target }: Redirect): boolean {
  return descriptor === 2 && operator === '>&' && valueOf(target) === '1';
}

function writesOutput({ descriptor = 1, descriptorVariable, operator }: Redirect): boolean {
  return descriptor === 1 && !descriptorVariable && (operator === '>' || operator === '>>');
}

/** This order is the way to pipe or capture the errors alone. */
function isCaptured(tree: Tree, command: Node): boolean {
  let inner = command;
  for (const outer of tree.ancestorsOf(command)) {
    if (outer.type === 'CommandSubstitution' || outer.type === 'ProcessSubstitution') return true;
    if (outer.type === 'Pipeline' && outer.commands.at(-1) !== inner) return true;
    inner = outer;
  }
  return false;
}
