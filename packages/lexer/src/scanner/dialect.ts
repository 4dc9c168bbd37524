import type { WordPart } from '../nodes/index.js';
import type { OperatorTable } from '../syntax/operators.js';
import type { ParameterRegions, Region, Role } from '../syntax/regions.js';
import type { Scanner } from './scanner.js';

/**
 * Reads what the character here starts, if that is more than a quote or an escape. The character is text after all if
 * nothing is returned. `before` holds the parts of the word so far.
 */
export type SpecialReader = (
  s: Scanner,
  region: Region,
  role: Role,
  before: WordPart[] | undefined,
) => WordPart | WordPart[] | undefined;

/** All that differs between the languages that the one scanner reads. */
export interface Dialect {
  /** Whether a text is only words, operators and comments, in which a line end means no more than a blank. */
  readonly flat: boolean;
  /** The characters between tokens, or `false` where the whole text is one word. */
  readonly blanks: string | false;
  /** Whether a carriage return before a line feed belongs to the line end. */
  readonly crlf: boolean;
  readonly skipsByteOrderMark: boolean;
  readonly operators: OperatorTable;
  /** Where `#` starts a comment. `after-space` goes by the character before it, even an escaped one, but not a tab. */
  readonly commentStart: 'never' | 'token' | 'after-space';
  readonly commentEnd: 'line' | 'input';
  /** What an escape character with nothing after it is. */
  readonly trailingEscape: 'text' | 'nothing' | 'error';
  readonly unmatchedQuote: 'error' | 'blank';
  /** What `$` starts. `template` is `$NAME` and `${NAME…}`; `lookup` takes all between the braces for a name. */
  readonly expansions: 'bash' | 'template' | 'lookup';
  /** How `$'\xc3\xa9'` turns bytes into characters. */
  readonly byteEscapes: 'utf-8' | 'latin-1';
  readonly word: Region;
  readonly doubleQuoted: Region;
  readonly parameters: ParameterRegions;
  /** It is named here, not in the scanner, so that a program loads only the readers of its own dialect. */
  readonly readSpecial: SpecialReader;
}
