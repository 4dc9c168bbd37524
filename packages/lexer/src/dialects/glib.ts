import { NO_OPERATORS } from '../syntax/operators.js';
import { ends, QUOTES, region, Role } from '../syntax/regions.js';
import { readEmbeddedComment } from '../words/escapes.js';
import { dialect, ONE_WORD } from './dialect.js';

/** `g_shell_parse_argv` */
export const GLIB = dialect({
  blanks: ' \t\n',
  skipsByteOrderMark: false,
  operators: NO_OPERATORS,
  commentStart: 'after-space',
  trailingEscape: 'error',
  word: region([...QUOTES, ...ends(' \t\n'), ['#', Role.Hash]]),
  // Inside double quotes an escaped line feed is kept.
  doubleQuoted: region(ends('"'), { escapable: '$`"\\\n', quoted: true, continuations: false }),
  readSpecial: readEmbeddedComment,
});

/** `g_shell_unquote` */
export const GLIB_TEXT = dialect({ ...GLIB, ...ONE_WORD, trailingEscape: 'nothing', word: region(QUOTES) });
