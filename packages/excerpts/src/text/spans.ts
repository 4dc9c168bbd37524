import type { Span } from '@quahog/lexer';

/** The index of the last item that starts at or before `offset`, or -1. The items are in order. */
export function lastStartingBy(items: readonly { start: number }[], offset: number): number {
  let low = -1;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

export function byPosition(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

/** The offsets that any of some ranges covers. */
export class SpanSet {
  private readonly spans: Span[] = [];

  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans.toSorted(byPosition)) {
      const last = this.spans.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else this.spans.push({ start, end });
    }
  }

  has(offset: number): boolean {
    return this.overlaps({ start: offset, end: offset + 1 });
  }

  overlaps({ start, end }: Span): boolean {
    return (this.spans[lastStartingBy(this.spans, end - 1)]?.end ?? -1) > start;
  }
}

export function spanOfMatch(match: RegExpExecArray, base = 0): Span {
  return { start: base + match.index, end: base + match.index + match[0].length };
}

/** Each line of `text`, with `end` before its LF or CRLF and `next` after it. */
export function* linesOf(text: string): Generator<Span & { text: string; next: number }, undefined> {
  for (let start = 0; start < text.length;) {
    const feed = text.indexOf('\n', start);
    const next = feed < 0 ? text.length : feed + 1;
    let end = feed < 0 ? text.length : feed;
    if (end > start && text[end - 1] === '\r') end--;
    yield { start, end, next, text: text.slice(start, end) };
    start = next;
  }
}

/** The line end that is in use at an offset: that of its line, or of the line before where it has none. */
export function lineEndAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}
