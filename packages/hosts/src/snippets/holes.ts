import type { Span } from '@quahog/lexer';

/** The ranges from each `open` to the next `close` that is not inside single quotes. */
export function holesBetween(text: string, open: string, close: string): Span[] {
  const holes: Span[] = [];
  let start = text.indexOf(open);
  let isQuoted = false;
  for (let at = start + open.length; start >= 0 && at < text.length; at++) {
    if (text[at] === "'") isQuoted = !isQuoted;
    if (isQuoted || !text.startsWith(close, at)) continue;
    holes.push({ start, end: at + close.length });
    start = text.indexOf(open, at + close.length);
    at = start + open.length - 1;
  }
  return holes;
}
