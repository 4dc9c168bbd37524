import type { Span } from '@quahog/lexer';
import { lineLocator } from '@quahog/lexer/basics';
import stringWidth from 'string-width';
import { NO_COLORS, type Colors } from './colors.js';
import { visible } from './visible.js';

export interface FrameOptions {
  /** From `colorsFor`. Default: none. */
  colors?: Colors;
  /** The colour of the carets. Default: red. */
  tint?: 'red' | 'yellow';
  /** The most columns of the source line to show. */
  width?: number;
}

const DEFAULT_WIDTH = 100;
const TAB = '    ';
const ELLIPSIS = '...';
/** Enough code units to fill a column, even with a long emoji. It bounds the work on a line of megabytes. */
const UNITS_PER_COLUMN = 16;

let segmenter: Intl.Segmenter | undefined;

/**
 * Draws ranges of `source`. A frame is the line on which the range starts and carets under it, with no line end after.
 *
 *     3 | echo "abc
 *       |      ^^^^
 */
export function framesOf(source: string): (range: Span, options?: FrameOptions) => string {
  const locate = lineLocator(source);
  const lineEnds = Array.from(source.matchAll(/\n/g), ({ index }) => index);
  return (range, options = {}) => {
    const { line: number, column } = locate(range.start);
    const line = { number, start: range.start - column + 1, end: lineEnds[number - 1] ?? source.length };
    return frame(source, line, range, options);
  };
}

function frame(source: string, line: Span & { number: number }, range: Span, options: FrameOptions): string {
  const { colors = NO_COLORS, tint = 'red', width = DEFAULT_WIDTH } = options;
  const start = Math.min(range.start, line.end);
  const end = Math.min(Math.max(range.end, start), line.end);
  // The CR of a CRLF is shown only where it is what the carets point at.
  const shownEnd = source.startsWith('\r\n', line.end - 1) && end < line.end ? line.end - 1 : line.end;
  const [head, inside] = [source.slice(line.start, start), source.slice(start, end)];
  const ahead = source.slice(start, Math.max(end, shownEnd));

  const roomAhead = stringWidth(fit(ahead, Math.floor(width * 0.6), 'start'));
  const before = fit(head, width - roomAhead, 'end');
  const indent = stringWidth(before);
  const rest = fit(ahead, width - indent, 'start');
  const carets = Math.max(1, stringWidth(fit(inside, width - indent, 'start')));

  const number = String(line.number);
  return (
    `${colors.dim(` ${number} |`)} ${before}${rest}\n` +
    `${colors.dim(` ${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${colors[tint]('^'.repeat(carets))}`
  );
}

/** `text` as it is shown, cut between characters to `width` columns. `keep` names the side that stays. */
function fit(text: string, width: number, keep: 'start' | 'end'): string {
  const reach = (width + 1) * UNITS_PER_COLUMN;
  const near = keep === 'start' ? text.slice(0, reach) : text.slice(-reach);
  const whole = shown(near);
  if (near.length === text.length && stringWidth(whole) <= width) return whole;

  // Segmenting is slow, and in printable ASCII each character is one column.
  const count = Math.max(0, width - ELLIPSIS.length);
  if (/^[ -~]*$/.test(near))
    return keep === 'start' ? near.slice(0, count) + ELLIPSIS : ELLIPSIS + near.slice(near.length - count);

  segmenter ??= new Intl.Segmenter();
  const cells = Array.from(segmenter.segment(near), ({ segment }) => shown(segment));
  let kept = '';
  let room = count;
  for (const cell of keep === 'start' ? cells : cells.reverse()) {
    room -= stringWidth(cell);
    if (room < 0) break;
    kept = keep === 'start' ? kept + cell : cell + kept;
  }
  return keep === 'start' ? kept + ELLIPSIS : ELLIPSIS + kept;
}

/** A terminal's tab stops are unknown, so a tab becomes spaces in the line and under it alike. */
function shown(text: string): string {
  return visible(text.replaceAll('\t', TAB));
}
