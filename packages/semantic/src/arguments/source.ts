import type { Excerpt, TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';

/** Masks what a host fills in while the text is parsed. It is no name, digit or syntax, so it reads as part of a word. */
export const HOLE = '\ue000';

/** Stands for text that is known only at run time. No real argument can hold it. */
export const UNKNOWN = '\0';

/** Text that is read as commands: the caller's, or a string inside it such as that of `sh -c`. */
export interface Source extends Excerpt {
  /** The source that this one is a string in. */
  outer?: Source;
  /** For each character, how many pairs of backquotes stand around it. Absent if there are none. */
  backquotes?: Uint8Array;
}

/** A value that was written in `source`. The excerpt is as long as the value, and quotes what it writes. */
export interface Traced {
  value: string;
  excerpt: Excerpt;
  source: Source;
}

export interface Located extends Span {
  source: Source;
}

export function sourceOf({ value, excerpt, source }: Traced): Source {
  return { text: value, locate: (span) => excerpt.locate(span), write: (edits) => excerpt.write(edits), outer: source };
}

export function noteBackquotes(source: Source, { start, end }: Span): void {
  const levels = (source.backquotes ??= new Uint8Array(source.text.length));
  levels.fill((levels[start] ?? 0) + 1, start + 1, end);
}

/** Shell text as it must be written at `offset`: each level of backquotes removes a level of escapes. */
export function escapedAt({ backquotes }: Source, offset: number, text: string): string {
  let escaped = text;
  for (let level = backquotes?.[offset] ?? 0; level > 0; level--) escaped = escaped.replace(/[\\`]/g, '\\$&');
  return escaped;
}

/** `source.write` for new shell text, which may land inside backquotes. */
export function writeShellText(source: Source, edits: readonly TextEdit[]): TextEdit[] | undefined {
  return source.write(edits.map(({ start, end, text }) => ({ start, end, text: escapedAt(source, start, text) })));
}

/** The range of the caller's text in which `place` was written. */
export function rangeInRoot({ source, start, end }: Located): Span {
  return source.locate({ start, end });
}
