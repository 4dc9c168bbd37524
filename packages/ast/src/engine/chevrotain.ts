import { Kind, type Token, type TokenKind } from '@quahog/lexer';
import { EmbeddedActionsParser } from 'chevrotain';
import { UNFORESEEN_TOKEN } from './written-out.js';

type Consume = <Payload>(kind: TokenKind<Payload>) => Token<Payload>;

/**
 * Stock Chevrotain, reading its tokens one at a time instead of from an array. It runs the rules in the tests of the
 * source. For the package it records and validates them, and the build then puts written-out.ts in its place.
 */
export abstract class Engine extends EmbeddedActionsParser {
  private consumed = 0;

  // Chevrotain's own, with our types.
  declare protected CONSUME: Consume;
  declare protected CONSUME1: Consume;

  constructor(kinds: Record<string, TokenKind> = Kind) {
    super(Object.values(kinds), { maxLookahead: 1 });
  }

  protected abstract peek(): Token;
  protected abstract advance(token: Token): void;

  protected override LA(distance: 1): Token;
  protected override LA(): Token {
    return this.peek();
  }

  protected override LA_FAST(): Token {
    return this.peek();
  }

  protected consumeToken(): void {
    this.advance(this.peek());
    this.consumed++;
  }

  /** The rules report each fault of a text themselves, so one that Chevrotain finds is a bug, and must not pass unseen. */
  protected SAVE_ERROR(error: Error): never {
    throw new Error(UNFORESEEN_TOKEN, { cause: error });
  }

  protected getLexerPosition(): number {
    return this.consumed;
  }
}
