import { holdsStatements, lineStartOf } from '@quahog/ast';
import type { Node } from '@quahog/lexer';
import { command } from '@quahog/quote';
import { withoutLine, type Item } from './layout.js';
import { refill, successors } from './lists.js';
import type { Change, Changes } from './types.js';

/** The owners of the statement lists that may be empty. */
const MAY_BE_EMPTY = new Set<Node['type']>(['Script', 'CaseItem', 'CommandSubstitution', 'ProcessSubstitution']);

/** The braces of `${ list; }` need a command, as those of a group do. */
function mayBeEmpty(owner: Node): boolean {
  return MAY_BE_EMPTY.has(owner.type) && !(owner.type === 'CommandSubstitution' && owner.braces);
}

/** Edits a list whose items may have lines of their own and comments among them: statements, mostly. */
export function editLines(parent: Node, field: string, list: Item[], original: Changes, isMultiline: boolean): void {
  const changes = withInsertionsBehindComments(list, original);
  if (holdsStatements(parent, field) && !mayBeEmpty(parent)) keepOneCommand(list, changes);

  const items: Item[] = [];
  /** The line end and indentation that began the current line, if an item began it. */
  let line = parent.type === 'Script' && isMultiline ? '\n' : undefined;
  list.forEach((item, index) => {
    const next = list[index + 1];
    const opensScript = parent.type === 'Script' && items.length === 0;
    line = lineStartOf(item.before) ?? line;
    const startsLine = opensScript || lineStartOf(item.before) !== undefined;
    const change = changes.get(item);
    const isAlone = startsLine && (!next || next.type === 'Comment' || lineStartOf(next.before) !== undefined);
    const nodes = change ? successors(item, change, parent, field) : [item];

    if (nodes.length === 0) closeUp(items.at(-1), item, next, startsLine);
    nodes.forEach((node, position) => {
      const previous = nodes[position - 1];
      if (previous) node.before = gapBetween(previous, node, line, isAlone || (startsLine && item.type === 'Comment'));
      items.push(node);
    });
  });
  refill(list, items);
  if (parent.type === 'Script' && items.length === 0 && parent.layout) parent.layout.end = '';
}

function gapBetween(previous: Item, node: Item, line: string | undefined, hasOwnLines: boolean): string {
  if (previous.type === 'Comment') return line ?? '\n';
  return hasOwnLines && line && node.type !== 'Comment' ? line : ' ';
}

/** A comment at the end of a line stays with its statement, so what is inserted after that statement follows both. */
function withInsertionsBehindComments(list: readonly Item[], original: Changes): Map<Node, Change> {
  const changes = new Map<Node, Change>();
  list.forEach((item, index) => {
    const change = original.get(item);
    const previous = list[index - 1];
    const moved = previous && changes.get(previous);
    if (moved?.after.length && item.type === 'Comment' && lineStartOf(item.before) === undefined) {
      changes.set(previous as Item, { ...moved, after: [] });
      changes.set(item, { before: [], ...change, after: [...(change?.after ?? []), ...moved.after] });
    } else if (change) {
      changes.set(item, change);
    }
  });
  return changes;
}

/** Where the language wants a command and none would be left, `:` takes the place of the last. */
function keepOneCommand(list: readonly Item[], changes: Map<Node, Change>): void {
  const isCommand = (node: Node): boolean =>
    node.type === 'Script' ? node.body.some(isCommand) : node.type !== 'Comment';
  const leavesCommand = (item: Item) => {
    const { before = [], replacement = [item], after = [] } = changes.get(item) ?? {};
    return [before, replacement, after].some((nodes) => nodes.some(isCommand));
  };
  const last = list.findLast(isCommand);
  const change = last && changes.get(last);
  if (!last || !change || list.some(leavesCommand)) return;
  changes.set(last, { ...change, replacement: [...(change.replacement ?? []), command([':'])] });
}

/** Gives the neighbours of a removed item the gaps they would have had without it. */
function closeUp(previous: Item | undefined, removed: Item, next: Item | undefined, startsLine: boolean): void {
  const { before = '', after } = removed;
  const nextStartsLine = lineStartOf(next?.before) !== undefined;
  if (startsLine && next) {
    const isWholeLine = nextStartsLine && typeof before === 'string' && typeof next.before === 'string';
    next.before = isWholeLine ? withoutLine(before, next.before as string) : before;
  } else if (!previous && next && !nextStartsLine && next.type !== 'Comment') {
    next.before = before;
  } else if (previous && !startsLine && removed.type !== 'Comment' && previous.type !== 'Background') {
    // The `;` before the removed statement now ends the line, or stands before whatever its own did.
    const isFollowed = next && !nextStartsLine && next.type !== 'Comment';
    if (!isFollowed && !after) previous.after = '';
  }
}
