import { expectString } from '@quahog/lexer/basics';
import { carried } from './carried.js';
import { posix } from './shells/posix.js';

/** Text that stays inside a POSIX `#` comment: a `#` follows each newline. */
export function quoteComment(text: string): string {
  expectString(text, 'text');
  return carried(text, posix, false).replaceAll('\n', '\n#');
}
