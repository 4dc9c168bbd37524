import type { Span } from '@quahog/lexer';
import { lastStartingBy, linesOf } from '../text/spans.js';
import markdownParser from './markdown-parser.cjs';

export type Line = Span & { text: string };

export interface Fence {
  /** The first word after the opening marks, in lower case. */
  language: string;
  /** What a new line must start with: the marks of block quotes, and the indentation. */
  margin: string;
  /** Without their margin. */
  lines: Line[];
  isClosed: boolean;
}

export interface MarkdownCode {
  fences: Fence[];
  /** The text between the backquotes of each piece of inline code. */
  spans: Span[];
}

type SyntaxNode = ReturnType<ReturnType<typeof markdownParser>['parse']>['topNode'];

/** How many levels of indented code are searched for fences. */
const MOST_LEVELS = 3;

/** The code of a Markdown text, as CommonMark reads it. */
export function codeInMarkdown(text: string, level = 0): MarkdownCode {
  const { fences, spans }: MarkdownCode = { fences: [], spans: [] };
  const lines = [...linesOf(text)];
  const enter = ({ name, node }: { name: string; node: SyntaxNode }) => {
    if (name === 'FencedCode') fences.push(fenceOf(node, text, lines));
    else if (name === 'InlineCode') spans.push({ start: node.firstChild?.to ?? 0, end: node.lastChild?.from ?? 0 });
    else if (name === 'CodeBlock' && level < MOST_LEVELS) {
      for (const fence of indentedFences(contentOf(node, text, lines), text, level)) fences.push(fence);
    }
  };
  markdownParser().parse(text).iterate({ enter });
  return { fences, spans };
}

function fenceOf(node: SyntaxNode, text: string, all: readonly Line[]): Fence {
  const info = node.getChild('CodeInfo');
  const language = /^[{.\s]*([\w-]*)/.exec(info ? text.slice(info.from, info.to) : '')?.[1]?.toLowerCase() ?? '';
  const margin = marginBefore(node.from, text);
  const isClosed = node.getChildren('CodeMark').length > 1;
  const lines = contentOf(node, text, all, margin.length).slice(1, isClosed ? -1 : undefined);
  // A fence that is never closed takes the rest of the page, which its author meant as prose.
  const blank = isClosed || node.parent?.name !== 'Document' ? -1 : lines.findIndex((line) => line.text.trim() === '');
  return { language, margin, lines: blank < 0 ? lines : lines.slice(0, blank), isClosed };
}

function marginBefore(offset: number, text: string): string {
  return text.slice(offset && text.lastIndexOf('\n', offset - 1) + 1, offset).replace(/[^>\t]/g, ' ');
}

/** Each line of a block, without the marks of what holds it, and without any blanks before the column `indent`. */
function contentOf(node: SyntaxNode, text: string, all: readonly Line[], indent = 0): Line[] {
  const pieces = node.getChildren('CodeText').map(({ from, to }) => ({ start: from, end: to }));
  return all.slice(lastStartingBy(all, node.from), lastStartingBy(all, node.to - 1) + 1).map((line) => {
    const piece = pieces[lastStartingBy(pieces, line.end - 1)];
    let start = piece && piece.end > line.start ? Math.max(piece.start, line.start) : line.end;
    while (start < line.start + indent && text[start] === ' ') start++;
    return { start, end: line.end, text: text.slice(start, line.end) };
  });
}

/** MkDocs indents the fences of its notes and tabs. To CommonMark those are indented code. */
function indentedFences(outer: readonly Line[], text: string, level: number): Fence[] {
  const joined = outer.map((line) => line.text).join('\n');
  if (!/```|~~~/.test(joined)) return [];
  const inner = [...linesOf(joined)];
  const inText = ({ start, text: content }: Line): Line => {
    const { end = 0 } = outer[lastStartingBy(inner, start)] ?? {};
    return { start: end - content.length, end, text: content };
  };
  const margin = marginBefore(outer[0]?.start ?? 0, text);
  return codeInMarkdown(joined, level + 1)
    .fences.filter(({ isClosed }) => isClosed)
    .map((fence) => ({ ...fence, margin: margin + fence.margin, lines: fence.lines.map(inText) }));
}
