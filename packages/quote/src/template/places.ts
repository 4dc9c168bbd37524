import { parse, walk } from '@quahog/ast';
import type { Node } from '@quahog/lexer';
import { holesIn, type Template } from './template.js';

/** Where a hole stands. */
export interface HolePlace {
  offset: number;
  /** The node that holds the hole and all that encloses it, innermost first. */
  path: readonly Node[];
  /** What the hole follows, line continuations aside: a character of plain text, or else another part of the word. */
  previous?: string | Node;
}

/** The place of each hole, in source order. */
export function findPlaces({ source, values }: Template): HolePlace[] {
  const parents = new Map<Node, Node | undefined>();
  const lastChildren = new Map<Node | undefined, Node>();
  const places = new Map<number, HolePlace>();

  walk(parse(source), (node, parent) => {
    if (node.type === 'Continuation') return;
    const sibling = lastChildren.get(parent);
    parents.set(node, parent);
    lastChildren.set(parent, node);
    if (!('value' in node && typeof node.value === 'string') && node.type !== 'Comment') return;

    const path: Node[] = [];
    for (let outer: Node | undefined = node; outer; outer = parents.get(outer)) path.push(outer);
    for (const offset of holesIn(source.slice(node.start, node.end), node.start)) {
      const part = offset > node.start ? node : sibling;
      const previous = part?.type === 'Literal' ? source[Math.min(part.end, offset) - 1] : part;
      places.set(offset, { offset, path, previous });
    }
  });

  return Array.from(values.keys(), (offset) => places.get(offset) ?? { offset, path: [] });
}
