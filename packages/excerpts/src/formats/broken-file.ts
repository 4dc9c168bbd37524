import { lineLocator, ShellError, type ErrorCode, type Span } from '@quahog/lexer';
import type { Excerpt } from '../text/excerpt.js';

/** The error for a file whose own syntax is broken, so that its commands cannot be found. */
export function brokenFile(file: Excerpt, span: Span, message: string, code: ErrorCode = 'bad-file'): ShellError {
  const [start, end] = [Math.min(span.start, file.text.length), Math.min(span.end, file.text.length)];
  return new ShellError(code, message, {
    ...file.locate({ start, end }),
    ...lineLocator(file.text)(start),
  });
}

/** Read as it stands, a file with the line ends of classic Mac OS would seem to hold no commands. */
export function expectLineFeeds(file: Excerpt): void {
  const start = file.text.trimEnd().indexOf('\r');
  if (start < 0 || file.text.includes('\n')) return;
  throw brokenFile(
    file,
    { start, end: start + 1 },
    'the lines end in carriage returns alone; save the file with LF or CRLF',
  );
}
