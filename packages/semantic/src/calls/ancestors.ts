import { walk } from '@quahog/ast';
import type { Node } from '@quahog/lexer';

/** `walk`, with the nodes above each one, outermost first. The list is reused, so it holds only during the call. */
export function walkWithAncestors(root: Node, visit: (node: Node, ancestors: readonly Node[]) => unknown): void {
  const ancestors: Node[] = [];
  walk(root, (node, parent) => {
    while (ancestors.length > 0 && ancestors.at(-1) !== parent) ancestors.pop();
    if (visit(node, ancestors) === false) return false;
    ancestors.push(node);
    return undefined;
  });
}
