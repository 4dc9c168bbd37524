import type { Span } from '@quahog/lexer';
import { standIn } from './concatenate.js';
import { ExcerptBuilder, type Encode, type Excerpt } from './excerpt.js';
import { spanOfMatch } from './spans.js';

/** How one kind of string is written. */
export interface Spelling {
  /** A global pattern for what does not stand for itself. */
  escapes: RegExp;
  /** How many code units of `value`, from `at` on, one match stands for. */
  lengthOf(escape: string, value: string, at: number): number;
  encode: Encode;
}

/**
 * Lines up the `value` that a host's own parser decoded with the range where it is written. The parser stays the
 * authority: should the two not line up, findings point at the whole range and have no fix.
 */
export function align(outer: Excerpt, written: Span, value: string, spelling: Spelling): Excerpt {
  const builder = new ExcerptBuilder(outer, written.start);
  let at = written.start;
  for (const match of outer.text.slice(written.start, written.end).matchAll(spelling.escapes)) {
    const span = spanOfMatch(match, written.start);
    const { length } = builder.copy(at, span.start);
    builder.decode(value.slice(length, length + spelling.lengthOf(match[0], value, length)), span);
    at = span.end;
  }
  const excerpt = builder.copy(at, written.end).build(spelling.encode);
  return excerpt.text === value ? excerpt : standIn(value, outer.locate(written));
}
