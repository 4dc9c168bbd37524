import { expectString } from '@quahog/lexer/basics';
import { settingsFrom } from './options.js';
import { spell } from './quote.js';

/**
 * Quotes `args` as POSIX words, then puts one in place of each `%s` or passes them to the function. `%%` is a percent
 * sign. The format is trusted, and each word must land outside any quotes of its own.
 */
export function formatCommand(format: string | ((...words: string[]) => string), ...args: string[]): string {
  const single = settingsFrom({ style: 'single' });
  const words = args.map((arg) => spell(arg, true, single));
  if (typeof format === 'function') return format(...words);
  expectString(format, 'format');

  let places = 0;
  const command = format.replace(/%[%s]/g, (found) => (found === '%%' ? '%' : (words[places++] ?? '')));
  if (places !== words.length) throw new TypeError(`format takes ${places} arguments, not ${words.length}`);
  return command;
}
