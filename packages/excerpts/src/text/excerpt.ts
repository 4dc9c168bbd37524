import type { Span } from '@quahog/lexer';
import { insert, joinTouching, replace, type TextEdit } from './edits.js';
import { lastStartingBy, lineEndAt, spanOfMatch } from './spans.js';

/** Text taken out of a file, through any number of layers of escapes, that knows its way back. */
export interface Excerpt {
  readonly text: string;
  /** Where a range of `text` is written in the file. */
  locate(span: Span): Span;
  /** The edits to the file that have the effect of these edits to `text`, if there are any. Both are in order. */
  write(edits: readonly TextEdit[]): TextEdit[] | undefined;
  /** Set where the text is an item of a JSON or YAML list. */
  readonly item?: ListItem | undefined;
}

export type Side = 'before' | 'after';

/** Gives the edits to the file that change a list around one of its items. */
export interface ListItem {
  add(side: Side, values: readonly string[]): TextEdit[] | undefined;
  /** The separator on that side goes with the item, so some other item must stay there. */
  remove(side: Side): TextEdit[] | undefined;
}

export function wholeText(text: string): Excerpt {
  return { text, locate: ({ start, end }) => ({ start, end }), write: (edits) => [...edits] };
}

/** Turns edits whose text is still plain into edits that the outer layer can hold, or gives up. */
export type Encode = (edits: TextEdit[]) => TextEdit[] | undefined;

export function escaping(escape: (text: string) => string): Encode {
  return (edits) => edits.map((edit) => ({ ...edit, text: escape(edit.text) }));
}

/** Gives up where any new text matches `pattern`. */
export function refusing(pattern: RegExp, encode: Encode = (edits) => edits): Encode {
  return (edits) => (edits.some(({ text }) => pattern.test(text)) ? undefined : encode(edits));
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
      if (edits.some(({ start, end }) => this.splitsEscape(start) || this.splitsEscape(end))) return undefined;
      const opens = edits.length > 1 && /\S/.test(this.text.charAt(edits[0]?.start ?? 0));
      const encoded = encode(edits.flatMap((edit, index) => this.move(edit, opens && index === 0)));
      return encoded && this.outer.write(encoded);
    };
    const item = this.outer.item && encodedItem(this.outer.item, encode);
    return { text: this.text, locate: (span) => this.outer.locate(this.outerSpan(span)), write, item };
  }

  private splitsEscape(offset: number): boolean {
    const piece = this.pieces[lastStartingBy(this.pieces, offset)];
    return piece !== undefined && !piece.isVerbatim && piece.start < offset && offset < this.text.length;
  }

  /** An edit steps over what was left out. An insertion that `opens` a pair goes after such a gap, not before it. */
  private move({ start, end, text }: TextEdit, opens: boolean): TextEdit[] {
    const cuts = this.pieces.slice(lastStartingBy(this.pieces, start) + 1, lastStartingBy(this.pieces, end - 1) + 1);
    const starts = [start, ...cuts.map((piece) => piece.start)];
    return joinTouching(
      starts.map((from, index) => ({
        ...this.outerSpan({ start: from, end: starts[index + 1] ?? end }, opens),
        text: index === 0 ? text : '',
      })),
    );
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

function encodedItem({ add, remove }: ListItem, encode: Encode): ListItem {
  return {
    add(side, values) {
      const encoded = encode(values.map((value) => insert(0, value)))?.map(({ text }) => text);
      return encoded && add(side, encoded);
    },
    remove,
  };
}

export function slice(outer: Excerpt, start: number, end = outer.text.length): Excerpt {
  return new ExcerptBuilder(outer, start).copy(start, end).build();
}

/** The text of a file, without its byte-order mark. */
export function fileExcerpt(text: string): Excerpt {
  return text.startsWith('\ufeff') ? slice(wholeText(text), 1) : wholeText(text);
}

/** `outer` without the matches of a global pattern. */
export function without(outer: Excerpt, pattern: RegExp): Excerpt {
  return outer.text.search(pattern) < 0 ? outer : decoded(outer, pattern, () => '');
}

/** `outer` with each match of a global pattern replaced by what it stands for. */
export function decoded(
  outer: Excerpt,
  pattern: RegExp,
  meaningOf: (match: string) => string,
  encode?: Encode,
): Excerpt {
  const meanings = Array.from(outer.text.matchAll(pattern), (match) =>
    replace(spanOfMatch(match), meaningOf(match[0])),
  );
  return respelled(outer, meanings, encode);
}

/** `outer` with other text for some of its ranges, which are in order. */
export function respelled(outer: Excerpt, spellings: readonly TextEdit[], encode?: Encode): Excerpt {
  const builder = new ExcerptBuilder(outer);
  let at = 0;
  for (const { start, end, text } of spellings) {
    builder.copy(at, start).decode(text, { start, end });
    at = end;
  }
  return builder.copy(at, outer.text.length).build(encode);
}

/** `outer` with LF for each CRLF. To a shell the CR is part of a word, so `fi` would end nothing. */
export function normalizeLineEnds(outer: Excerpt | string): Excerpt {
  return without(typeof outer === 'string' ? wholeText(outer) : outer, /\r(?=\n)/g);
}

/** The same for an edit that may add or remove lines. A new line ends as the one in which it is written. */
export function editedAsLineFeeds(outer: Excerpt): Excerpt {
  if (!outer.text.includes('\r\n')) return outer;
  const restore: Encode = (edits) =>
    edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, () => lineEndAt(outer.text, edit.start)) }));
  return decoded(outer, /\r\n/g, () => '\n', restore);
}

/** `inner`, which leads to the text of `outer`, led on to the file. */
export function within(outer: Excerpt, inner: Excerpt): Excerpt {
  return {
    text: inner.text,
    locate: (span) => outer.locate(inner.locate(span)),
    write(edits) {
      const inOuter = inner.write(edits);
      return inOuter && outer.write(inOuter);
    },
  };
}
