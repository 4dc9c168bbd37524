import type { Gap, HereDocument, Layout, Node } from '@quahog/lexer';
import { fieldsOf } from './shapes.js';

/** The line end and indentation that a gap ends with, if it holds a line end that is not continued. */
export function lineStartOf(gap: Gap | undefined): string | undefined {
  const text = typeof gap === 'object' ? gap.at(-1) : gap;
  return typeof text === 'string' ? /(?<!\\)\n[ \t]*(?=(?:\\\n[ \t]*)*$)/.exec(text)?.[0] : undefined;
}

/** The indentation of the line that a node started on, if its own gaps show it. */
export function indentationOf(node: Node): string | undefined {
  const { before, layout } = node as { before?: Gap; layout?: Layout<'close'> };
  const closer = typeof layout?.close === 'string' ? layout.close.replace(/\S+$/, '') : undefined;
  return (lineStartOf(before) ?? lineStartOf(closer))?.slice(1);
}

/** The blanks that start the line in which `offset` lies. */
export function indentationAt(source: string, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = offset === 0 ? 0 : source.lastIndexOf('\n', offset - 1) + 1;
  return blanks.exec(source)?.[0] ?? '';
}

/** A here-document that ended with its source needs a whole last line in any other place. */
function closed(node: HereDocument): HereDocument {
  const close = node.layout?.close;
  return typeof close === 'string' && !close.endsWith('\n') ? { ...node, layout: {} } : node;
}

/**
 * A copy of `root` in which each line starts with `to` in place of `from`. Only gaps change, so quoted text and
 * here-documents keep their value. The nodes below it that `stays` picks are left as they are.
 */
export function reindented<Root extends Node>(
  root: Root,
  from: string,
  to: string,
  stays: (node: Node) => boolean = () => false,
): Root {
  const moveLine = (_: string, old: string) => `\n${to}${old.startsWith(from) ? old.slice(from.length) : ''}`;
  // A token may follow the gap, and a line continuation inside that token must stay bare.
  const moveText = (text: string) =>
    text.replace(/^(?:[ \t\n]|\\\n)+/, (gap) => gap.replace(/\n([ \t]*)(?![ \t\n])/g, moveLine));
  const moveGap = (gap: Gap | undefined) =>
    typeof gap === 'string'
      ? moveText(gap)
      : gap?.map((piece) => (typeof piece === 'string' ? moveText(piece) : piece));

  const moveChild = (node: Node) => (stays(node) ? node : node.type === 'HereDocument' ? closed(node) : move(node));
  const move = (node: Node): Node => {
    const copy: Record<string, unknown> = { ...node };
    for (const [name, { holdsNodes }] of Object.entries(fieldsOf(node))) {
      const value = copy[name] as Node | Node[] | undefined;
      if (holdsNodes && value) copy[name] = Array.isArray(value) ? value.map(moveChild) : moveChild(value);
    }
    for (const name of ['before', 'after']) if (copy[name]) copy[name] = moveGap(copy[name] as Gap);
    if ('layout' in node && node.layout) {
      copy.layout = Object.fromEntries(Object.entries(node.layout).map(([slot, gap]) => [slot, moveGap(gap)]));
    }
    return copy as unknown as Node;
  };
  return move(root) as Root;
}
