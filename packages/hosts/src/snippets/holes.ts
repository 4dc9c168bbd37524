import { spanOfMatch } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';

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

const LONGEST_NAME = 64;

export function maskHoles(text: string, holes: readonly Span[] = []): string {
  let masked = '';
  for (const { start, end } of holes) {
    // In `${{ name }}=(a b)` the hole can only be a name, and the line parses only if it reads as one.
    const isArrayName = /^\w*\+?=\(/.test(text.slice(end, end + LONGEST_NAME));
    masked += text.slice(masked.length, start) + (isArrayName ? '_' : HOLE).repeat(end - start);
  }
  return masked + text.slice(masked.length);
}

/** The holes of a text in which they are masked already. */
export function maskedHolesIn(text: string): Span[] {
  return Array.from(text.matchAll(new RegExp(`${HOLE}+`, 'g')), (match) => spanOfMatch(match));
}
