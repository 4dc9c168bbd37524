import { lastStartingBy, SpanSet, type Excerpt } from '@quahog/excerpts';
import type { Comment, Node, Span } from '@quahog/lexer';
import { rulesListed, type IsDisabled } from './directives.js';
import type { ActiveRule } from './settings.js';
import type { Tree } from './tree.js';

/** What the comments of a script switch off. `locate` leads from the tree's offsets to those that are asked about. */
export function disabledInShell(tree: Tree, locate: Excerpt['locate'], active: readonly ActiveRule[]): IsDisabled {
  if (!tree.text.includes('disable=')) return () => false;
  const ranges = new Map<string, Span[]>();
  const firstCommand = tree.script.body.find(({ type }) => type !== 'Comment');
  let extents: Span[] | undefined;

  for (const comment of tree.all('Comment')) {
    const rules = rulesListed(comment.text, 'disable', active);
    if (rules.length === 0) continue;
    // As in ShellCheck, a directive before the first command is for the whole script.
    const isAtTop = comment.start < (firstCommand?.start ?? 0);
    const range = isAtTop ? tree.script : reachOfComment(tree.text, comment, (extents ??= extentsOf(tree)));
    if (!range) continue;
    for (const rule of rules) {
      if (!ranges.has(rule)) ranges.set(rule, []);
      ranges.get(rule)?.push(locate(range));
    }
  }
  const sets = new Map([...ranges].map(([rule, spans]) => [rule, new SpanSet(spans)]));
  return (rule, offset) => sets.get(rule)?.has(offset) ?? false;
}

/** A comment after a command is for its line. One on a line of its own is for the next command, however long. */
function reachOfComment(text: string, comment: Comment, extents: readonly Span[]): Span | undefined {
  const lineStart = text.lastIndexOf('\n', comment.start) + 1;
  if (text.slice(lineStart, comment.start).trim() !== '') return { start: lineStart, end: comment.end + 1 };
  return extents[lastStartingBy(extents, comment.start) + 1];
}

/** For each offset where a node starts, the range of the largest such node, its here-documents included. */
function extentsOf(tree: Tree): Span[] {
  const ends = new Map<number, number>();
  const extend = ({ start }: Node, end: number) => ends.set(start, Math.max(ends.get(start) ?? 0, end));
  for (const node of tree.nodes()) if (node.type !== 'Comment') extend(node, node.end);
  for (const body of tree.all('HereDocument')) for (const owner of tree.ancestorsOf(body)) extend(owner, body.end);
  return Array.from(ends, ([start, end]) => ({ start, end })).sort((a, b) => a.start - b.start);
}
