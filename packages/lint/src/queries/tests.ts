import { testOf, testsIn, type Test } from '@quahog/semantic';
import { commandsNamed } from './named-commands.js';
import { perTree } from './per-tree.js';

/** Every test of a `[`, `test` or `[[`. */
export const testsOf = perTree((tree): readonly Test[] => {
  const conditions = [
    ...[...tree.all('TestCommand'), ...tree.all('GroupTest')].map(({ condition }) => condition),
    ...tree.all('LogicalTest').flatMap(({ operands }) => operands),
    ...tree.all('NotTest').map(({ operand }) => operand),
  ];
  return [
    ...commandsNamed(tree, ['[', 'test']).flatMap(({ node, name, args }) => testsIn(node, name, args)),
    ...conditions.flatMap((condition) => testOf(condition) ?? []),
  ];
});
