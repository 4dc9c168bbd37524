import { lastStartingBy, linesOf } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { perTree } from './per-tree.js';

export interface Line extends Span {
  /** The number of blanks that it starts with. */
  indent: number;
  /** Without those blanks. */
  content: string;
}

const linesIn = perTree((tree): Line[] =>
  Array.from(linesOf(tree.text), ({ start, end, text }) => {
    const content = text.trimStart();
    return { start, end, content, indent: text.length - content.length };
  }),
);

/** The line of the snippet that holds `offset`, or the one that is `steps` below it. */
export function lineAt(tree: Tree, offset: number, steps = 0): Line | undefined {
  const lines = linesIn(tree);
  return lines[lastStartingBy(lines, offset) + steps];
}

export function startsLine(tree: Tree, { start }: Span): boolean {
  const line = lineAt(tree, start);
  return line !== undefined && line.start + line.indent === start;
}

/** How a range of the snippet is written in its file, with the host's own escapes and line breaks. */
export function writtenAt(tree: Tree, span: Span): string {
  const { start, end } = tree.locate(span);
  return tree.file.slice(start, end);
}

/** The header of a YAML block that folds its lines, such as `>-`, up to the block's first character. */
const FOLDED_HEADER = /[:-][ \t]+>[-+\d]{0,2}[ \t\r]*\n\s*$/;

/** Whether the snippet is the whole of such a block. */
export function isFoldedBlock(tree: Tree): boolean {
  const { start } = tree.locate({ start: 0, end: 0 });
  return FOLDED_HEADER.test(tree.file.slice(Math.max(0, start - 120), start));
}
