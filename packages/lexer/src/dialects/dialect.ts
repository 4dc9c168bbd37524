import type { Dialect } from '../scanner/dialect.js';
import { FLAT_OPERATORS, NO_OPERATORS } from '../syntax/operators.js';
import { BASH_PARAMETERS, DOUBLE_QUOTED, WORD } from '../syntax/regions.js';

/** A flat dialect with Bash's rules, some of them changed. Every dialect is made here, so that all have one shape and the scanner stays fast. */
export function dialect(changes: Partial<Dialect> & Pick<Dialect, 'readSpecial'>): Dialect {
  return {
    flat: changes.flat ?? true,
    blanks: changes.blanks ?? ' \t',
    crlf: changes.crlf ?? false,
    skipsByteOrderMark: changes.skipsByteOrderMark ?? true,
    operators: changes.operators ?? FLAT_OPERATORS,
    commentStart: changes.commentStart ?? 'token',
    commentEnd: changes.commentEnd ?? 'line',
    trailingEscape: changes.trailingEscape ?? 'text',
    unmatchedQuote: changes.unmatchedQuote ?? 'error',
    expansions: changes.expansions ?? 'bash',
    byteEscapes: changes.byteEscapes ?? 'utf-8',
    word: changes.word ?? WORD,
    doubleQuoted: changes.doubleQuoted ?? DOUBLE_QUOTED,
    parameters: changes.parameters ?? BASH_PARAMETERS,
    readSpecial: changes.readSpecial,
  };
}

/** The changes for a dialect in which the whole text is one word. */
export const ONE_WORD = {
  blanks: false,
  operators: NO_OPERATORS,
  commentStart: 'never',
  skipsByteOrderMark: false,
} as const;
