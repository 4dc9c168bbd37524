import { indentationAt, indentationOf, reindented, walk } from '@quahog/ast';
import type { Node, Script } from '@quahog/lexer';
import type { Item } from './layout.js';

/** Gives the lines of new and moved nodes the indentation of their place. */
export class Indenter {
  /** Inside a new node, these have their indentation already. */
  private readonly written = new Set<Node>();

  constructor(
    private readonly source: string,
    root: Script,
  ) {
    if (/^[ \t]/m.test(source)) walk(root, (node) => this.written.add(node));
  }

  forPlaceOf(visited: Node, nodes: readonly Node[]): Node[] {
    if (this.written.size === 0) return [...nodes];
    const to = indentationAt(this.source, visited.start);
    return nodes.map((node) => {
      if (node === visited) return node;
      const from = this.indentationOf(node);
      if (from === undefined || from === to) return node;
      return reindented(node, from, to, this.written.has(node) ? undefined : (inner) => this.written.has(inner));
    });
  }

  /** Unknown for a copy of a node that stood in the middle of a line. */
  private indentationOf(node: Item): string | undefined {
    if (this.written.has(node)) return indentationAt(this.source, node.start);
    if (node.type === 'Script') return (node.body[0] && indentationOf(node.body[0])) ?? '';
    return indentationOf(node) ?? (node.before ? undefined : '');
  }
}
