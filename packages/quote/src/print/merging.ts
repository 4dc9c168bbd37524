import { extendsOperator } from '@quahog/lexer';

/** Tells whether `next`, written straight after a token, would change how that token is read. */
export type Merges = (next: string) => boolean;

export const NEVER: Merges = () => false;

export const AFTER_WORD: Merges = (next) => /^(?:[^ \t\n|&;()<>]|[<>]\()/.test(next);

/** `2` and then `>` is a descriptor. */
export const AFTER_DESCRIPTOR: Merges = (next) => /^[<>]/.test(next) || AFTER_WORD(next);

/** `!` and then `(` is a pattern. */
export const AFTER_BANG: Merges = (next) => next.startsWith('(') || AFTER_WORD(next);

/** Nothing merges with `(`, but a command that starts with one more needs to know that it is there. */
export const AFTER_OPEN_PAREN: Merges = () => false;

/** Without a blank after it, `${` starts a parameter. */
export const AFTER_OPEN_BRACE: Merges = (next) => !/^[ \t\n]/.test(next);

/** `((a)` and then `)` is arithmetic. */
export const AFTER_INNER_PAREN: Merges = (next) => next.startsWith(')');

export function afterOperator(operator: string): Merges {
  return (next) => extendsOperator(operator, next.charAt(0));
}
