import type { Comment, Gap, Node, Spaced } from '@quahog/lexer';

export type Item = Node & Pick<Spaced, 'before' | 'after'>;

/** A copy of `node` to stand at the place of `anchor`, with no gaps yet. One node may so be used in many places. */
export function placed<Placed extends Item>(node: Placed, anchor: Item, parent: Node): Placed {
  // Ranges decide where a command's redirects stand among its words.
  const range = parent.type === 'SimpleCommand' && { start: anchor.start, end: anchor.end };
  return { ...node, ...range, before: undefined, after: undefined };
}

/** A copy of `node` with the layout of the node it replaces. */
export function inheriting<Placed extends Item>(node: Placed, old: Item, parent: Node): Placed {
  const layout = node.type === old.type && 'layout' in old && !('layout' in node) && { layout: old.layout };
  return { ...placed(node, old, parent), ...layout, before: old.before, after: old.after };
}

export function commentsIn(gap: Gap | undefined): Comment[] {
  return typeof gap === 'object' ? gap.filter((piece) => typeof piece !== 'string') : [];
}

/** The gap that is left when the lines between two gaps are deleted. Blank lines on both sides are not added up. */
export function withoutLine(above: string, below: string): string {
  const kept = above.slice(0, above.lastIndexOf('\n') + 1);
  const hasBlankLine = kept === '' || kept.indexOf('\n') < kept.length - 1;
  return kept + below.slice((hasBlankLine ? below.lastIndexOf('\n') : below.indexOf('\n')) + 1);
}
