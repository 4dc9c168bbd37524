import type { Span } from '@quahog/lexer';
import type { Context } from './context.js';

/** Where a piece of expanded text came from, which decides what may still happen to it. */
export const enum Origin {
  /** Neither split nor matched as a pattern. */
  Quoted,
  /** Bare text of the word: a pattern, but never split. */
  Written,
  /** An unquoted value: split into fields, which are patterns. */
  Value,
  /** Stands between the items of a list. Its text joins them where there are no fields. */
  Break,
}

export interface Piece {
  text: string;
  origin: Origin;
}

/** The expanded text of one word, before it is split. */
export class Pieces {
  readonly list: Piece[] = [];
  /** How many times `"$@"` or `"${a[@]}"` has stood for no item at all. */
  emptyLists = 0;
  /** How many times it has stood for some, if only for an empty one. */
  filledLists = 0;
  private length = 0;

  constructor(private readonly context: Context) {}

  add(text: string, origin: Origin, place: Span): void {
    this.context.checkLength((this.length += text.length), place);
    this.context.spend(text.length + 1, place);
    this.list.push({ text, origin });
  }

  get text(): string {
    return this.list.map(({ text }) => text).join('');
  }
}

/** The pieces as a glob, with a backslash before each quoted character that would be syntax. */
export function asPattern(pieces: readonly Piece[]): string {
  const escaped = ({ text, origin }: Piece) =>
    origin === Origin.Quoted ? text.replace(/[\\*?[\](){}|!@+^-]/g, '\\$&') : text;
  return pieces.map(escaped).join('');
}
