import type { Span } from '@quahog/lexer';
import { lineLocator } from '@quahog/lexer/basics';
import { NO_COLORS, type Colors } from './colors.js';
import { fit } from './columns.js';

export interface FrameOptions {
  /** From `colorsFor`. Default: none. */
  colors?: Colors;
  /** The colour of the carets. Default: red. */
  tint?: 'red' | 'yellow';
  /** The most columns of the source line to show. */
  width?: number;
}

const DEFAULT_WIDTH = 100;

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

  const roomAhead = fit(ahead, Math.floor(width * 0.6), 'start').width;
  const { text: before, width: indent } = fit(head, width - roomAhead, 'end');
  const rest = fit(ahead, width - indent, 'start').text;
  const carets = Math.max(1, fit(inside, width - indent, 'start').width);

  const number = String(line.number);
  return (
    `${colors.dim(` ${number} |`)} ${before}${rest}\n` +
    `${colors.dim(` ${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${colors[tint]('^'.repeat(carets))}`
  );
}
