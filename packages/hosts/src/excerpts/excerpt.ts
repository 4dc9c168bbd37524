import type { Span } from '@quahog/lexer';
import type { TextEdit } from './edits.js';
import { lastStartingBy } from './spans.js';

/** Text taken out of a file, through any number of layers of escapes, that knows its way back. */
export interface Excerpt {
  readonly text: string;
  /** Where a range of `text` is written in the file. */
  locate(span: Span): Span;
  /** The edits to the file that have the effect of these edits to `text`, if there are any. */
  write(edits: readonly TextEdit[]): TextEdit[] | undefined;
}

export function wholeText(text: string): Excerpt {
  return { text, locate: ({ start, end }) => ({ start, end }), write: (edits) => [...edits] };
}

/** Turns edits whose text is still plain into edits that the outer layer can hold, or gives up. */
export type Encode = (edits: TextEdit[]) => TextEdit[] | undefined;

export function escaping(escape: (text: string) => string): Encode {
  return (edits) => edits.map((edit) => ({ ...edit, text: escape(edit.text) }));
}

/** A run of an excerpt, and the range of the outer text that it comes from. */
interface Piece {
  start: number;
  outer: Span;
  isVerbatim: boolean;
}

/** Puts an excerpt together from left to right. What is neither copied nor decoded is left out. */
export class ExcerptBuilder {
  private text = '';
  private readonly pieces: Piece[] = [];

  /** `origin` is the place of an excerpt that stays empty. */
  constructor(
    private readonly outer: Excerpt,
    private readonly origin = 0,
  ) {}

  get length(): number {
    return this.text.length;
  }

  copy(start: number, end: number): this {
    return this.add(this.outer.text.slice(start, end), { start, end }, true);
  }

  /** Adds the text that an escape, or a folded line break, stands for. */
  decode(text: string, span: Span): this {
    return this.add(text, span, text === this.outer.text.slice(span.start, span.end));
  }

  private add(text: string, outer: Span, isVerbatim: boolean): this {
    if (text !== '') this.pieces.push({ start: this.text.length, outer, isVerbatim });
    this.text += text;
    return this;
  }

  build(encode: Encode = (edits) => edits): Excerpt {
    const write = (edits: readonly TextEdit[]) => {
      const moved = edits.flatMap((edit, index) => this.move(edit, index === 0 && edits.length > 1));
      // A line break carries the outer layer's own syntax: indentation, a continuation, perhaps a comment.
      if (moved.some(({ start, end }) => this.outer.text.slice(start, end).includes('\n'))) return undefined;
      const encoded = encode(moved);
      return encoded && this.outer.write(encoded);
    };
    return { text: this.text, locate: (span) => this.outer.locate(this.outerSpan(span)), write };
  }

  /** An edit steps over what was left out. An insertion that `opens` a pair goes after such a gap, not before it. */
  private move({ start, end, text }: TextEdit, opens: boolean): TextEdit[] {
    const cuts = this.pieces.slice(lastStartingBy(this.pieces, start) + 1, lastStartingBy(this.pieces, end - 1) + 1);
    const starts = [start, ...cuts.map((piece) => piece.start)];
    return starts.map((from, index) => ({
      ...this.outerSpan({ start: from, end: starts[index + 1] ?? end }, opens),
      text: index === cuts.length ? text : '',
    }));
  }

  private outerSpan({ start, end }: Span, leansRight = false): Span {
    if (start < end) return { start: this.characterAt(start).start, end: this.characterAt(end - 1).end };
    const at =
      start === 0 || (leansRight && start < this.text.length)
        ? this.characterAt(start).start
        : this.characterAt(start - 1).end;
    return { start: at, end: at };
  }

  private characterAt(offset: number): Span {
    const piece = this.pieces[lastStartingBy(this.pieces, offset)];
    if (!piece) return { start: this.origin, end: this.origin };
    if (!piece.isVerbatim) return piece.outer;
    const start = Math.min(piece.outer.start + offset - piece.start, piece.outer.end);
    return { start, end: Math.min(start + 1, piece.outer.end) };
  }
}

export function slice(outer: Excerpt, start: number, end = outer.text.length): Excerpt {
  return new ExcerptBuilder(outer, start).copy(start, end).build();
}

/** `outer` without the matches of a global pattern. */
export function without(outer: Excerpt, pattern: RegExp): Excerpt {
  const builder = new ExcerptBuilder(outer);
  let at = 0;
  for (const match of outer.text.matchAll(pattern)) {
    builder.copy(at, match.index);
    at = match.index + match[0].length;
  }
  return at === 0 ? outer : builder.copy(at, outer.text.length).build();
}
