import { DOLLAR, ends, QUOTES, region } from '../syntax/regions.js';
import { readLookup } from '../words/loose-words.js';
import { dialect } from './dialect.js';

/** The shell-quote package. */
export const SHELL_QUOTE = dialect({
  // All that JavaScript calls white space.
  blanks:
    ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a' +
    '\u2028\u2029\u202f\u205f\u3000\ufeff',
  commentEnd: 'input',
  trailingEscape: 'nothing',
  unmatchedQuote: 'blank',
  expansions: 'lookup',
  byteEscapes: 'latin-1',
  // A `#` ends the word wherever it stands, and so starts a comment.
  word: region([...QUOTES, ...DOLLAR, ...ends('# \t\n|&;()<>')], { continuations: false }),
  doubleQuoted: region([...DOLLAR, ...ends('"')], { escapable: '$"\\', quoted: true, continuations: false }),
  readSpecial: readLookup,
});
