import { BASH_OPERATORS, FLAT_OPERATORS, NO_OPERATORS, type OperatorTable } from './operators.js';
import {
  BASH_PARAMETERS,
  DOLLAR,
  DOUBLE_QUOTED,
  ends,
  EXPANSIONS,
  QUOTES,
  region,
  Role,
  TEMPLATE_PARAMETERS,
  TEMPLATE_TEXT,
  WORD,
  WORD_ROLES,
  type ParameterRegions,
  type Region,
} from './regions.js';

/** All that differs between the languages that the one scanner reads. */
export interface Dialect {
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
}

/** Bash's rules with some changed. Every dialect is made here, so that all have one shape and the scanner stays fast. */
function dialect(changes: Partial<Dialect>): Dialect {
  return {
    blanks: changes.blanks ?? ' \t',
    crlf: changes.crlf ?? false,
    skipsByteOrderMark: changes.skipsByteOrderMark ?? true,
    operators: changes.operators ?? BASH_OPERATORS,
    commentStart: changes.commentStart ?? 'token',
    commentEnd: changes.commentEnd ?? 'line',
    trailingEscape: changes.trailingEscape ?? 'text',
    unmatchedQuote: changes.unmatchedQuote ?? 'error',
    expansions: changes.expansions ?? 'bash',
    byteEscapes: changes.byteEscapes ?? 'utf-8',
    word: changes.word ?? WORD,
    doubleQuoted: changes.doubleQuoted ?? DOUBLE_QUOTED,
    parameters: changes.parameters ?? BASH_PARAMETERS,
  };
}

export const BASH = dialect({});

/** The arguments of one command, which may run over several lines. */
export const ARGUMENTS = dialect({
  blanks: ' \t\n',
  crlf: true,
  operators: FLAT_OPERATORS,
  word: region([...WORD_ROLES, ...ends('<>'), ['\r', Role.Return]]),
});

const ONE_WORD = { blanks: false, operators: NO_OPERATORS, commentStart: 'never', skipsByteOrderMark: false } as const;

/** One word, in which blanks and operators are text. */
export const QUOTED_TEXT = dialect({ ...ONE_WORD, word: region([...QUOTES, ...EXPANSIONS]) });

/** Text with variables in it and no other syntax. */
export const TEMPLATE = dialect({
  ...ONE_WORD,
  expansions: 'template',
  word: TEMPLATE_TEXT,
  parameters: TEMPLATE_PARAMETERS,
});

/** The shell-quote package. */
export const SHELL_QUOTE = dialect({
  // All that JavaScript calls white space.
  blanks:
    ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a' +
    '\u2028\u2029\u202f\u205f\u3000\ufeff',
  operators: FLAT_OPERATORS,
  commentEnd: 'input',
  trailingEscape: 'nothing',
  unmatchedQuote: 'blank',
  expansions: 'lookup',
  byteEscapes: 'latin-1',
  // A `#` ends the word wherever it stands, and so starts a comment.
  word: region([...QUOTES, ...DOLLAR, ...ends('# \t\n|&;()<>')], { continuations: false }),
  doubleQuoted: region([...DOLLAR, ...ends('"')], { escapable: '$"\\', quoted: true, continuations: false }),
});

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
});

/** `g_shell_unquote` */
export const GLIB_TEXT = dialect({ ...GLIB, ...ONE_WORD, trailingEscape: 'nothing', word: region(QUOTES) });

export const NAMED_DIALECTS = { bash: BASH, 'shell-quote': SHELL_QUOTE, glib: GLIB };
