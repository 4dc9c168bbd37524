import { isListed } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { programOf } from '../queries/commands.js';
import { rangeOf } from '../queries/variables.js';

export const readonlyAssignment: Rule = {
  summary: 'An assignment to a variable that is read-only by then.',
  reason: 'The assignment fails, and the variable keeps its old value. Use another name, or leave out `readonly`.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const reference of tree.model.references) {
      const { name, role, node } = reference;
      if (role !== 'write' || !tree.model.isDeclaredWith(name, 'r')) continue;
      // A function may declare a local of that name.
      if (node.type === 'SimpleCommand' && isListed('local declare typeset', programOf(node) ?? '')) continue;
      const state = tree.stateAt(node);
      if (state.isReached && state.attribute('readonly', name).always)
        report(rangeOf(reference), `\`${name}\` is read-only here, so this fails`);
    }
  },
  examples: {
    bad: ['readonly mode=fast\nmode=slow', 'split() { local -r words=$1; read -ra words <<<"$words"; }'],
    good: [
      'mode=fast\nmode=slow\nreadonly mode',
      'one() { local -r name=a; two; }\ntwo() { local name; name=b; }\none\nname=c',
      'if [ -f a ]; then readonly mode=fast; else readonly mode=slow; fi',
    ],
  },
};
