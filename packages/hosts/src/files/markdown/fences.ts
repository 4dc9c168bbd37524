import { linesOf } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';

export type Line = Span & { text: string };

export interface Fence {
  /** The first word after the opening marks, in lower case. */
  language: string;
  /** What a new line must start with: the marks of block quotes, and the indentation. */
  margin: string;
  /** Without their margin. */
  lines: Line[];
}

interface OpenFence extends Fence {
  marks: string;
  /** Matches as much of the margin as a line has, unless the line is outside the block quote. */
  marginPattern: RegExp;
}

/** The marks of block quotes and list items, then three or more backquotes or tildes, then the language. */
const OPENING = /^((?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))){0,20}[ \t]*)(`{3,}(?=[^`]*$)|~{3,})[ \t{.]*([\w-]*)/;

/** The fenced code blocks of a Markdown text, also inside block quotes and list items. */
export function fencesOf(text: string): Fence[] {
  const fences: Fence[] = [];
  let open: OpenFence | undefined;
  for (const line of linesOf(text)) {
    const margin = open?.marginPattern.exec(line.text)?.[0];
    if (open && margin !== undefined) {
      const content = line.text.slice(margin.length);
      if (closes(content, open.marks)) open = undefined;
      else open.lines.push({ start: line.start + margin.length, end: line.end, text: content });
    } else {
      open = fenceOpenedBy(line.text);
      if (open) fences.push(open);
    }
  }
  return fences;
}

function fenceOpenedBy(line: string): OpenFence | undefined {
  const [, lead = '', marks, language = ''] = OPENING.exec(line) ?? [];
  if (marks === undefined) return undefined;
  const margin = lead.replace(/[^>\t]/g, ' ');
  const levels = margin.split('>');
  const marginPattern = new RegExp(`^(?:[ \\t]*>){${levels.length - 1}}[ \\t]{0,${levels.at(-1)?.length}}`);
  return { language: language.toLowerCase(), margin, lines: [], marks, marginPattern };
}

function closes(content: string, marks: string): boolean {
  return /^ {0,3}(`+|~+)[ \t]*$/.exec(content)?.[1]?.startsWith(marks) ?? false;
}
