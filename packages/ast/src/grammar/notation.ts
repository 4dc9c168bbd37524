import { Kind, readArguments, type Node, type Token, type TokenKind, type Word } from '@quahog/lexer';
import type { ParserMethod } from 'chevrotain';
import { TokenStream } from './token-stream.js';

const FIRST_INDEX = 10;
const LAST_INDEX = 255;

/**
 * The forms in which the rules are written, beside Chevrotain's own.
 *
 * Chevrotain first runs every rule with dummy results, to record the grammar. Each form here is then recorded as the
 * Chevrotain call that it names. In a real parse, one that a single token decides needs no look-up in Chevrotain's
 * tables, which would cost more than reading a word.
 */
export abstract class Notation extends TokenStream {
  private lastIndex = FIRST_INDEX;

  /** Chevrotain wants each call in a rule numbered, and the number matters only while it records. */
  private index(): number {
    if (!this.RECORDING_PHASE) return 0;
    return (this.lastIndex = this.lastIndex < LAST_INDEX ? this.lastIndex + 1 : FIRST_INDEX);
  }

  /** Lets a rule go straight to its commonest branch. It is false while recording, so every choice is recorded. */
  protected sees(kind: TokenKind, other = kind): boolean {
    if (this.RECORDING_PHASE) return false;
    const { tokenType } = this.peek();
    return tokenType === kind || tokenType === other;
  }

  /** Lets a rule pass over an optional part. It too is false while recording. */
  protected lacks(kind: TokenKind, other = kind): boolean {
    return !this.RECORDING_PHASE && !this.sees(kind, other);
  }

  /** `CONSUME` */
  protected take<Payload>(kind: TokenKind<Payload>): Token<Payload> {
    const token = this.peek();
    // While recording this returns our own token, not Chevrotain's dummy. The offsets of that are floats, and one float
    // in a node makes V8 box the offsets of all nodes.
    if (token.tokenType === kind && !this.RECORDING_PHASE) this.consumeToken();
    else this.consume(this.index(), kind);
    return token as Token<Payload>;
  }

  /** `OR` of two `CONSUME`s */
  protected takeEither(kind: TokenKind, other: TokenKind): Token {
    if (this.RECORDING_PHASE) this.recordEither(kind, other);
    return this.RECORDING_PHASE ? this.peek() : this.take(this.sees(kind) ? kind : other);
  }

  private recordEither(...kinds: TokenKind[]): void {
    this.or(
      this.index(),
      kinds.map((kind) => ({ ALT: () => this.take(kind) })),
    );
  }

  /** `SUBRULE` */
  protected call<Args extends unknown[], Result>(rule: ParserMethod<Args, Result>, ...args: Args): Result {
    return this.subrule(this.index(), rule, args.length > 0 ? { ARGS: args } : undefined);
  }

  /** `OPTION`, for a part that starts with a `kind` */
  protected ifAt<Result>(kind: TokenKind, read: () => Result): Result | undefined {
    return this.ifAtEither(kind, kind, read);
  }

  protected ifAtEither<Result>(kind: TokenKind, other: TokenKind, read: () => Result): Result | undefined {
    if (this.RECORDING_PHASE) this.option(this.index(), read);
    return this.sees(kind, other) ? read() : undefined;
  }

  /** `MANY`, for a part that starts with a `kind` */
  protected whileAt(kind: TokenKind, read: () => void): void {
    this.whileAtEither(kind, kind, read);
  }

  protected whileAtEither(kind: TokenKind, other: TokenKind, read: () => void): void {
    if (this.RECORDING_PHASE) this.many(this.index(), read);
    while (this.sees(kind, other)) read();
  }

  /** `MANY` words. Most of any text is read here, and most of that with no token made. */
  protected takeWords(words: Node[]): void {
    if (this.RECORDING_PHASE) return this.many(this.index(), () => this.take(Kind.Word));
    for (;;) {
      if (this.next === undefined && readArguments(this.scanner, words)) {
        this.end = this.scanner.pos;
        this.consumed++;
      }
      const { tokenType, payload, before } = this.peek();
      if (tokenType !== Kind.Word) return;
      (payload as Word).before = before;
      words[words.length] = payload as Word;
      this.consumeToken();
    }
  }
}
