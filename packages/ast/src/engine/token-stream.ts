import {
  addCommentToGap,
  At,
  BASH,
  Char,
  DEFAULT_MAX_DEPTH,
  Kind,
  nextToken,
  Scanner,
  type ArrayValue,
  type Comment,
  type Enclosed,
  type NestedRules,
  type Position,
  type Statement,
  type Token,
  type TokenKind,
} from '@quahog/lexer';
import { written } from '../building/index.js';
import { Engine } from './chevrotain.js';

// prettier-ignore
const COMPOUND_STARTS: readonly TokenKind[] = [
  Kind.OpenBrace, Kind.OpenParen, Kind.If, Kind.While, Kind.Until, Kind.For, Kind.Select, Kind.Case, Kind.OpenTest,
  Kind.Arithmetic,
];

/**
 * Feeds Chevrotain from the scanner, one token at a time and only when it asks, so that a rule can say where the next
 * token stands before it is read.
 */
export abstract class TokenStream extends Engine implements NestedRules {
  protected scanner = new Scanner('', BASH, this, Char.NoEscape, DEFAULT_MAX_DEPTH);
  protected next: Token | undefined = undefined;
  /** The token after `next`, where a rule has had to put one in front of it. */
  private held: Token | undefined = undefined;
  /** Where the last consumed token ended. */
  protected end = 0;

  abstract readStatements(scanner: Scanner, closer: TokenKind): Enclosed<Statement[]>;
  abstract readElements(scanner: Scanner): Enclosed<ArrayValue['elements']>;

  /** Forgets the tokens of the text that was being read. */
  protected release(): void {
    this.next = this.held = undefined;
  }

  protected peek(): Token {
    return (this.next ??= nextToken(this.scanner));
  }

  protected isNext(kind: TokenKind): boolean {
    return this.peek().tokenType === kind;
  }

  /** Makes a line end or a comment part of the next token's gap. */
  protected carry(token: Token): void {
    const isComment = token.tokenType === Kind.Comment;
    this.scanner.carried = isComment ? addCommentToGap(token.before, token.payload as Comment) : written(token);
  }

  /** Says where the next token stands. */
  protected at(position: Position): void {
    this.scanner.position = position;
  }

  /** After a fault the statement's first token may have been read already, and then no keyword can come next. */
  protected atStatement(): void {
    const kind = this.next?.tokenType;
    this.at(kind === Kind.Word ? At.argument : kind === Kind.Assignment ? At.prefix : At.statement);
  }

  /** Goes one level deeper, towards the `maxDepth` limit. */
  protected enter(opener: Token): void {
    this.scanner.enter(opener.startOffset);
  }

  protected leave(): void {
    this.scanner.leave();
  }

  /** Puts a token in front of the next. */
  protected insert(token: Token): void {
    this.held = this.peek();
    this.next = token;
  }

  /** The one place in the language that needs a second token of lookahead. */
  protected isCoprocName(): boolean {
    const word = this.peek();
    if (word.tokenType !== Kind.Word) return false;
    const { position } = this.scanner;
    this.at(position === At.declaration ? position : At.coprocBody);
    this.next = undefined;
    const { tokenType: second } = this.peek();
    this.insert(word);
    this.at(position);
    return COMPOUND_STARTS.includes(second);
  }

  protected advance({ end, tokenType }: Token): void {
    if (tokenType !== Kind.Newline) this.end = end;
    this.next = this.held;
    this.held = undefined;
  }
}
