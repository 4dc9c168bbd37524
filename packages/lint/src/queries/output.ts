import type { Node, SimpleCommand } from '@quahog/lexer';
import { writesOutput } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';

/** Whether a pipe or a substitution takes the output of `command`. */
export function isCaptured(tree: Tree, command: Node): boolean {
  let inner = command;
  for (const outer of tree.ancestorsOf(command)) {
    if (outer.type === 'CommandSubstitution' || outer.type === 'ProcessSubstitution') return true;
    if (outer.type === 'Pipeline' && outer.commands.at(-1) !== inner) return true;
    inner = outer;
  }
  return false;
}

/** Whether the output of `command` may go to a file, or to the caller of a function that it is in. */
export function mayBeStored(tree: Tree, command: SimpleCommand): boolean {
  const isRedirected = (outer: Node) => 'redirects' in outer && outer.redirects.length > 0;
  return (
    command.redirects.some(writesOutput) ||
    [...tree.ancestorsOf(command)].some((outer) => outer.type === 'FunctionDefinition' || isRedirected(outer))
  );
}
