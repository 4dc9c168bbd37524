import type { Node, Parameter } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { listsOf } from './commands.js';
import { perTree } from './per-tree.js';
import { parametersIn } from './uses.js';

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

/** The `$?` that gets the status of a statement: one in the first command after it. */
export function statusReadAfter(tree: Tree, statement: Node): Parameter | undefined {
  let next = neighbourOf(tree, statement, 1);
  if (next?.type === 'If') next = next.clauses[0]?.condition[0];
  if (next?.type === 'AndOr') next = next.commands[0];
  if (next?.type === 'Case') next = next.subject;
  if (!next || !/^(?:Word|SimpleCommand|TestCommand|ArithmeticCommand)$/.test(next.type)) return undefined;
  return parametersIn(tree, next).find(({ name }) => name === '?');
}
