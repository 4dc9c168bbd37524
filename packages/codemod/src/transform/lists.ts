import { fitted, lineStartOf } from '@quahog/ast';
import type { Node } from '@quahog/lexer';
import { inheriting, placed, type Item } from './layout.js';
import type { Change, Changes } from './types.js';

/** Lists change in place, because a replacement may be a copy of their owner that shares them. */
export function refill<Element>(list: Element[], items: readonly Element[]): void {
  list.length = 0;
  for (const item of items) list.push(item);
}

/** The nodes that take the place of `item`. The first has the gap before it, and the last the operator after it. */
export function successors(item: Item, change: Change, parent: Node, field: string): Item[] {
  const { before, after } = item;
  const place = (nodes: readonly Node[]) => fitted(nodes, parent, field).map((node) => placed(node, item, parent));
  const replacement = fitted(change.replacement ?? [item], parent, field).map((node) => {
    return node === item ? item : placed(inheriting(node, item, parent), item, parent);
  });
  const nodes: Item[] = [...place(change.before), ...replacement, ...place(change.after)];
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return [];
  // The item may live on inside its replacement, where its gaps would be written a second time.
  item.before = item.after = undefined;
  first.before = before;
  last.after = after;
  return nodes;
}

/** Words, redirects, parts of words and the like: the printer supplies what stands between them. */
export function editList(parent: Node, field: string, list: Item[], changes: Changes): void {
  const items: Item[] = [];
  let vacated: Item | undefined;
  for (const item of list) {
    // The first word of a continued line leaves the line to the next.
    if (vacated && isContinued(vacated) && !isContinued(item)) item.before = vacated.before;
    const change = changes.get(item);
    const nodes = change ? successors(item, change, parent, field) : [item];
    vacated = nodes.length === 0 ? item : undefined;
    for (const node of nodes) items.push(node);
  }
  refill(list, items);
  if (parent.type === 'If' && list.length === 0 && parent.otherwise) {
    throw new TypeError('an If with an else cannot do without its clauses');
  }
}

function isContinued({ before }: Item): boolean {
  return typeof before === 'string' && before.includes('\n') && lineStartOf(before) === undefined;
}
