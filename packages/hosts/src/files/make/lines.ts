import { linesOf } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { maskReferences } from './references.js';

export type Line = Span & { text: string };

/** The lines of a Makefile, each with those that an odd number of backslashes joins to it. */
export function* logicalLinesOf(text: string): Generator<Line, undefined> {
  let start: number | undefined;
  for (const line of linesOf(text)) {
    start ??= line.start;
    let backslashes = 0;
    while (line.text.at(-1 - backslashes) === '\\') backslashes++;
    if (backslashes % 2 === 1 && line.next < text.length) continue;
    yield { start, end: line.end, text: text.slice(start, line.end) };
    start = undefined;
  }
}

/**
 * The part of a line before its comment, with references and escapes masked and continuations blanked. What is left is
 * Make's own syntax, at the same offsets.
 */
export function syntaxOf(line: string): string {
  const masked = maskReferences(line)
    .replace(/\\\r?\n/g, ({ length }) => ' '.repeat(length))
    .replace(/\\[\\#:;]/g, '__');
  const comment = masked.indexOf('#');
  return comment < 0 ? masked : masked.slice(0, comment);
}
