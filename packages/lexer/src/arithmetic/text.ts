import type { Literal, Span, Word, WordPart } from '../nodes/index.js';

/** Stands for an expansion. */
export const HOLE = '\0';

interface Piece {
  /** Where the piece starts in the text. */
  at: number;
  part: WordPart;
}

/** A word as arithmetic sees it: without its quotes, and with a hole for each expansion. */
export class ArithmeticText {
  value = '';
  private readonly pieces: Piece[] = [];
  /** Tokens are cut from left to right, so no piece before this one is needed again. */
  private first = 0;

  constructor({ parts }: Word) {
    this.add(parts);
  }

  private add(parts: readonly WordPart[]): void {
    for (const part of parts) {
      if (part.type === 'DoubleQuoted') this.add(part.parts);
      else if (part.type !== 'Continuation') this.addPiece(unquoted(part));
    }
  }

  private addPiece(part: WordPart): void {
    const text = part.type === 'Literal' ? part.value : HOLE;
    if (text !== '') this.pieces.push({ at: this.value.length, part });
    this.value += text;
  }

  /** The text from `from` to `to`, with its place in the source. */
  cut(from: number, to: number): Word {
    const { pieces } = this;
    while ((pieces[this.first + 1]?.at ?? Infinity) <= from) this.first++;
    const parts: WordPart[] = [];
    for (let index = this.first; (pieces[index]?.at ?? Infinity) < to; index++) {
      const { at, part } = pieces[index] as Piece;
      parts.push(part.type === 'Literal' ? slice(part, Math.max(from - at, 0), to - at) : part);
    }
    const start = parts[0]?.start ?? pieces[this.first]?.part.start ?? 0;
    return { type: 'Word', start, end: parts.at(-1)?.end ?? start, parts };
  }
}

/** Where an escape makes the spelling longer than the value, the offsets inside it are only near. */
function unquoted(part: WordPart): WordPart {
  const literal = (value: string, range: Span): Literal => ({ type: 'Literal', ...range, value });
  const { type, start, end } = part;
  if (type === 'Escaped') return literal(part.value, { start, end });
  if (type === 'SingleQuoted') return literal(part.value, { start: start + 1, end: end - 1 });
  return type === 'AnsiCQuoted' ? literal(part.value, { start: start + 2, end: end - 1 }) : part;
}

function slice({ value, start, end }: Literal, from: number, to: number): Literal {
  return {
    type: 'Literal',
    start: Math.min(start + from, end),
    end: to < value.length ? Math.min(start + to, end) : end,
    value: value.slice(from, to),
  };
}
