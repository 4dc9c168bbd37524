import type { Node } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { listsOf } from './commands.js';
import { perTree } from './per-tree.js';

/** Where a statement stands in its list. Comments are left out. */
export interface ListPosition {
  list: readonly Node[];
  index: number;
}

const placesOf = perTree(() => new Map<Node, ListPosition | undefined>());

/** `undefined` for a node that is in no list, such as a command of a pipeline. */
export function positionOf(tree: Tree, statement: Node): ListPosition | undefined {
  const places = placesOf(tree);
  const owner = tree.parentOf(statement);
  if (owner && !places.has(statement)) {
    for (const nodes of listsOf(owner)) {
      const list = nodes.filter(({ type }) => type !== 'Comment');
      list.forEach((node, index) => places.set(node, { list, index }));
    }
  }
  return places.get(statement);
}

/** The statement that is `steps` after this one in its list, or before it. */
export function neighbourOf(tree: Tree, statement: Node, steps: number): Node | undefined {
  const place = positionOf(tree, statement);
  return place?.list[place.index + steps];
}

/** The statement of a list that starts with this command, as `a` starts `a | b && c`. */
export function statementStartedBy(tree: Tree, command: Node): Node {
  const parent = tree.parentOf(command);
  const isChain = parent?.type === 'Pipeline' || parent?.type === 'AndOr' || parent?.type === 'Background';
  return isChain && parent.start === command.start ? statementStartedBy(tree, parent) : command;
}

/** Whether a condition, `!`, `&&` or `||` takes the status of this command or of one around it, which suspends `-e`. */
export function isStatusTested(tree: Tree, command: Node): boolean {
  let inner = command;
  for (const outer of tree.ancestorsOf(command)) {
    if (outer.type === 'FunctionDefinition') break;
    if (outer.type === 'Not' || (outer.type === 'AndOr' && outer.commands.at(-1) !== inner)) return true;
    const isConditional = outer.type === 'IfClause' || outer.type === 'While' || outer.type === 'Until';
    if (isConditional && inner.start < (outer.condition.at(-1)?.end ?? 0)) return true;
    inner = outer;
  }
  return false;
}
