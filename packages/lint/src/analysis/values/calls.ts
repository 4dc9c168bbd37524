import { bareText, type Node, type SimpleCommand } from '@quahog/lexer';
import type { Tree } from '../../engine/tree.js';
import { programOf } from '../commands.js';
import { unionOf, type Traits } from './traits.js';
import { valuesIn } from './values.js';

const indexes = new WeakMap<Tree, Map<string | undefined, Traits>>();

/**
 * The traits of all the arguments that the script passes to the function around `node`. They are 0 if it never calls
 * the function, and `undefined` outside a function.
 */
export function traitsOfArguments(tree: Tree, node: Node): Traits | undefined {
  const definition = [...tree.ancestorsOf(node)].find((outer) => outer.type === 'FunctionDefinition');
  if (!definition) return undefined;
  const index = indexes.get(tree) ?? indexOf(tree);
  indexes.set(tree, index);
  return index.get(bareText(definition.name)) ?? 0;
}

function indexOf(tree: Tree): Map<string | undefined, Traits> {
  const index = new Map(tree.all('FunctionDefinition').map(({ name }) => [bareText(name), 0]));
  const passedBy = ({ words }: SimpleCommand) => unionOf(words.slice(1), (word) => valuesIn(tree).ofItems(word));
  for (const command of tree.all('SimpleCommand')) {
    const name = programOf(command);
    const traits = index.get(name);
    if (name !== undefined && traits !== undefined) index.set(name, traits | passedBy(command));
  }
  return index;
}
