import stringWidth from 'string-width';
import { NO_COLORS, type Colors } from './colors.js';
import { visible } from './visible.js';

export interface FrameOptions {
  /** From `colorsFor`. Default: none. */
  colors?: Colors;
  /** The colour of the carets. Default: red. */
  tint?: 'red' | 'yellow' | 'cyan';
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
 * Two lines, with no line end after them: the line of `source` on which the range starts, and carets under the range.
 *
 *     3 | echo "abc
 *       |      ^^^^
 */
export function frame(source: string, range: { start: number; end: number }, options: FrameOptions = {}): string {
  const { colors = NO_COLORS, tint = 'red', width = DEFAULT_WIDTH } = options;
  const line = lineAround(source, range.start);
  const start = Math.min(range.start, line.end);
  const end = Math.min(Math.max(range.end, start), line.end);
  // The CR of a CRLF is shown only where it is what the carets point at.
  const shownEnd = source.startsWith('\r\n', line.end - 1) && end < line.end ? line.end - 1 : line.end;
  const [head, inside, tail] = [source.slice(line.start, start), source.slice(start, end), source.slice(end, shownEnd)];

  const roomAhead = stringWidth(fit(inside + tail, Math.floor(width * 0.6), 'start'));
  const before = fit(head, width - roomAhead, 'end');
  const indent = stringWidth(before);
  const rest = fit(inside + tail, width - indent, 'start');
  const carets = Math.max(1, stringWidth(fit(inside, width - indent, 'start')));

  const number = String(line.number);
  return (
    `${colors.dim(` ${number} |`)} ${before}${rest}\n` +
    `${colors.dim(` ${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${colors[tint]('^'.repeat(carets))}`
  );
}

function lineAround(source: string, offset: number): { number: number; start: number; end: number } {
  let number = 1;
  let start = 0;
  let end = source.indexOf('\n');
  for (; end >= 0 && end < offset; end = source.indexOf('\n', start)) {
    number++;
    start = end + 1;
  }
  return { number, start, end: end < 0 ? source.length : end };
}

/** `text` as it is shown, cut between characters to `width` columns. `keep` names the side that stays. */
function fit(text: string, width: number, keep: 'start' | 'end'): string {
  const reach = (width + 1) * UNITS_PER_COLUMN;
  const near = keep === 'start' ? text.slice(0, reach) : text.slice(-reach);
  const whole = shown(near);
  if (near.length === text.length && stringWidth(whole) <= width) return whole;

  segmenter ??= new Intl.Segmenter();
  const cells = Array.from(segmenter.segment(near), ({ segment }) => shown(segment));
  let kept = '';
  let room = width - ELLIPSIS.length;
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
