import { ExcerptBuilder, lastStartingBy, wholeText, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { CLOSING_QUOTE, OPENING_QUOTE, spelled, type Quoting } from './quoting.js';
import { HOLE, UNKNOWN, writeShellText, type Source, type Traced } from './source.js';

/** Puts a value together from left to right, and remembers the place and the quoting of each run. */
export class Tracer {
  private readonly builder: ExcerptBuilder;
  private readonly runs: { start: number; quoting: Quoting }[] = [];

  /** `origin` is the place of a value that stays empty. */
  constructor(
    readonly source: Source,
    origin: number,
  ) {
    this.builder = new ExcerptBuilder(wholeText(source.text), origin);
  }

  append(text: string, written: Span, quoting: Quoting): void {
    if (text === '') return;
    this.runs.push({ start: this.builder.length, quoting });
    this.builder.decode(text, written);
  }

  build(): Traced {
    const { source } = this;
    const inSource = this.builder.build();
    const { text } = inSource;
    const write = (edits: readonly TextEdit[]) => {
      // What an outer shell fills in can stay or go, but it cannot be written anywhere else.
      if (edits.some((edit) => edit.text.includes(UNKNOWN))) return undefined;
      const quoted = edits.map((edit) => this.quoted(edit, inSource));
      return writeShellText(source, quoted);
    };
    const excerpt: Excerpt = { text, locate: (span) => source.locate(inSource.locate(span)), write };
    return { value: text.replaceAll(HOLE, UNKNOWN), excerpt, source };
  }

  /** The new text takes the quoting of its start, and then gives way to the quoting that is in force at its end. */
  private quoted(edit: TextEdit, inSource: Excerpt): TextEdit {
    if (edit.start === edit.end) return this.inserted(edit, inSource);
    const { start, end } = inSource.locate(edit);
    const [first, last] = [this.quotingAt(edit.start), this.quotingAt(edit.end - 1)];
    const text = spelled(edit.text, first);
    if (first === last) return { start, end, text };

    const reopening = OPENING_QUOTE[first];
    if (last === 'bare' && reopening && this.source.text.startsWith(reopening, end)) {
      return { start, end: end + reopening.length, text };
    }
    return { start, end, text: text + (CLOSING_QUOTE[first] ?? '') + (OPENING_QUOTE[last] ?? '') };
  }

  /** An insertion joins the character before it, or else the one after, which may stand in quotes. */
  private inserted({ start: at, text }: TextEdit, inSource: Excerpt): TextEdit {
    const joinsNext = at < inSource.text.length && (at === 0 || this.quotingAt(at - 1) === 'bare');
    const neighbour = joinsNext ? at : at - 1;
    const start = inSource.locate({ start: at, end: joinsNext ? at + 1 : at }).start;
    return { start, end: start, text: spelled(text, this.quotingAt(neighbour)) };
  }

  private quotingAt(offset: number): Quoting {
    return this.runs[lastStartingBy(this.runs, offset)]?.quoting ?? 'bare';
  }
}
