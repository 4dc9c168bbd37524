import type { Span } from '@quahog/lexer';
import { byPosition, lastStartingBy } from './spans.js';

/** Replaces a range of a text. An empty range is an insertion. */
export interface TextEdit extends Span {
  text: string;
}

export function insert(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function surround({ start, end }: Span, quote: string): TextEdit[] {
  return [insert(start, quote), insert(end, quote)];
}

/** The range from the first edit to the last. */
export function reachOf(edits: readonly TextEdit[]): Span {
  return { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
}

/** `text`, or only the part of it in `within`, after edits that are in order. */
export function applyEdits(text: string, edits: readonly TextEdit[], within?: Span): string {
  let output = '';
  let at = within?.start ?? 0;
  for (const edit of edits) {
    output += text.slice(at, edit.start) + edit.text;
    at = Math.max(at, edit.end);
  }
  return output + text.slice(at, within?.end);
}

/** Makes a function that tells where an offset is after edits that are in order. One in replaced text goes to its end. */
export function mover(edits: readonly TextEdit[]): (offset: number) => number {
  let shift = 0;
  const shifts = edits.map(({ start, end, text }) => ({ start, end, shift: (shift += text.length - (end - start)) }));
  return (offset) => {
    const { end = 0, shift = 0 } = shifts[lastStartingBy(shifts, offset - 1)] ?? {};
    return Math.max(offset, end) + shift;
  };
}

/** Makes one edit of each run of edits with nothing between them. */
export function joinTouching(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const { start, end, text } of edits) {
    const last = joined.at(-1);
    if (last?.end === start) Object.assign(last, { end, text: last.text + text });
    else joined.push({ start, end, text });
  }
  return joined;
}

/** The edits of several writes as one list in order, unless a write has failed or two of them overlap. */
export function combine(writes: readonly (readonly TextEdit[] | undefined)[]): TextEdit[] | undefined {
  if (writes.includes(undefined)) return undefined;
  const edits = writes.flatMap((write) => write ?? []).sort(byPosition);
  return edits.every(({ start }, index) => start >= (edits[index - 1]?.end ?? 0)) ? edits : undefined;
}
