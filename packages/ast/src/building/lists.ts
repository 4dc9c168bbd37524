import { Kind, type Statement, type Token } from '@quahog/lexer';
import { follow, takeGap } from './layout.js';

export function term(command: Statement, separator: Token | undefined): Statement {
  if (!separator) return command;
  follow(command, separator);
  if (separator.tokenType !== Kind.Ampersand) return command;
  return { type: 'Background', start: command.start, end: separator.end, before: takeGap(command), command };
}

/** Adds a stray token to a list, and the items that were read after it. */
export function resume<Item>(list: Item[], stray: Token, rest: Item[]): void {
  list.push(stray.payload as Item);
  for (const item of rest) list.push(item);
}
