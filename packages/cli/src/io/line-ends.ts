// To Bash only a line feed ends a line. A carriage return is part of a word, which surprises those who cannot see it.
import type { Hints, Source } from '../failure.js';
import { warn } from './output.js';

/** `fi` and a carriage return is no keyword, so the syntax error that follows seems to have no cause. */
export function lineEndHints({ text }: Source): Hints {
  if (!text.includes('\r\n')) return {};
  return { 'unexpected-token': 'The lines end in CRLF, and Bash takes the CR for part of a word. Save them with LF.' };
}

/** Such a file is one line, and after a `#!` it is one comment, with no error at all. */
export function warnOfBareReturns({ name, text }: Source): void {
  if (text.includes('\r') && !text.includes('\n')) {
    warn(`the lines of ${name} end in a carriage return alone, so a shell reads them as one line`);
  }
}
