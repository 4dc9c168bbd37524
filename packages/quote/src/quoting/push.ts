import { expectString } from '@quahog/lexer/basics';
import { join, quoteArgument } from './quote.js';

/** `line` with `args` appended as POSIX words. `line` is trusted shell text, and `''` is the empty list. */
export function push(line: string, ...args: string[]): string {
  expectString(line, 'line');
  return line === '' ? join(args) : [line, ...args.map(quoteArgument)].join(' ');
}
