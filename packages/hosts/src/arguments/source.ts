import type { Span } from '@quahog/lexer';

/** Stands for text that is known only at run time. No real argument can hold it. */
export const HOLE = '\0';

/** The quoting that is in force at some place in a source. */
export type Quoting = 'bare' | 'single' | 'double' | 'ansi-c' | 'here-document' | 'verbatim';

/** A stretch of a value, and the range of the source it came from. Where the lengths agree, so does each character. */
export interface Piece extends Span {
  offset: number;
  length: number;
  quoting: Quoting;
  source: Source;
}

/** A value that remembers where each of its characters was written. */
export interface Traced {
  value: string;
  pieces: Piece[];
}

/** Text that is read as commands: the caller's, which has no pieces, or a string inside it such as that of `sh -c`. */
export interface Source extends Traced {
  /** For each character, how many pairs of backquotes stand around it. Absent if there are none. */
  backquotes?: Uint8Array;
}

export interface Located extends Span {
  source: Source;
}

export function sourceOf({ value, pieces }: Traced): Source {
  return { value, pieces };
}

export function noteBackquotes(source: Source, { start, end }: Span): void {
  const levels = (source.backquotes ??= new Uint8Array(source.value.length));
  levels.fill((levels[start] ?? 0) + 1, start + 1, end);
}

/** Adds `text`, which was written at `place`, to the end of `traced`. */
export function append(traced: Traced, text: string, { source, start, end }: Located, quoting: Quoting): void {
  if (text === '') return;
  traced.pieces.push({ offset: traced.value.length, length: text.length, source, start, end, quoting });
  traced.value += text;
}

/** The index of the piece that holds the character at `offset`; that of the last piece for an offset beyond it. */
export function pieceIndex(pieces: readonly Piece[], offset: number): number {
  let [low, high] = [0, pieces.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((pieces[middle]?.offset ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Where the part of `piece` that lies between the two offsets of its value was written. */
export function rangeOfPiece({ offset, length, start, end, source }: Piece, from: number, to: number): Located {
  const [skipped, taken] = [Math.max(from - offset, 0), Math.min(to - offset, length)];
  if (skipped >= length) return { source, start: end, end };
  if (taken <= 0) return { source, start, end: start };
  return end - start === length ? { source, start: start + skipped, end: start + taken } : { source, start, end };
}

/** The range of the caller's text in which `place` was written. */
export function rangeInRoot(place: Located): Span {
  const start = offsetInRoot(place.source, place.start, 'start');
  return {
    start,
    end: place.end > place.start ? Math.max(start, offsetInRoot(place.source, place.end, 'end')) : start,
  };
}

function offsetInRoot({ pieces }: Source, offset: number, side: keyof Span): number {
  const character = side === 'start' ? offset : offset - 1;
  const piece = pieces[pieceIndex(pieces, character)];
  return piece ? offsetInRoot(piece.source, rangeOfPiece(piece, character, character + 1)[side], side) : offset;
}
