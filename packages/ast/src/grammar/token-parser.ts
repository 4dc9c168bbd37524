import {
  addCommentToGap,
  At,
  BASH,
  Char,
  DEFAULT_MAX_DEPTH,
  extendGap,
  Kind,
  nextToken,
  readArguments,
  Scanner,
  type Comment,
  type Enclosed,
  type Gap,
  type NestedRules,
  type ArrayValue,
  type Node,
  type Spaced,
  type Statement,
  type Token,
  type TokenKind,
  type Word,
} from '@quahog/lexer';
import { EmbeddedActionsParser, type IOrAlt } from 'chevrotain';
import { OneTokenLookahead } from './lookahead.js';

/**
 * Feeds Chevrotain from the scanner, one token at a time and only when it asks, so that a rule can say where the next
 * token stands before it is read.
 *
 * Chevrotain runs every rule once with dummy results to record the grammar. The helpers here are safe to call then.
 */
export abstract class TokenParser extends EmbeddedActionsParser implements NestedRules {
  private readonly idle = new Scanner('', BASH, this, Char.NoEscape, DEFAULT_MAX_DEPTH);
  protected scanner = this.idle;
  protected next: Token | undefined = undefined;
  /** The token after `next`, where a rule has had to put one in front of it. */
  protected held: Token | undefined = undefined;
  /** Where the last consumed token ended. */
  protected end = 0;
  private consumed = 0;

  constructor(validate: boolean) {
    super(
      Object.values(Kind),
      validate ? { maxLookahead: 1 } : { lookaheadStrategy: new OneTokenLookahead(), skipValidations: true },
    );
  }

  abstract readStatements(scanner: Scanner, parenthesized: boolean): Enclosed<Statement[]>;
  abstract readElements(scanner: Scanner): Enclosed<ArrayValue['elements']>;

  /** Forgets the text that was being read. */
  protected release(): void {
    this.scanner = this.idle;
    this.next = this.held = undefined;
    this.consumed = this.end = 0;
  }

  peek(): Token {
    return (this.next ??= nextToken(this.scanner));
  }

  protected override LA_FAST(): Token {
    return this.peek();
  }

  protected consumeToken(): void {
    const { end, tokenType } = this.peek();
    if (tokenType !== Kind.Newline) this.end = end;
    this.next = this.held;
    this.held = undefined;
    this.consumed++;
  }

  protected getLexerPosition(): number {
    return this.consumed;
  }

  // Chevrotain would pad its token array and look for leftover input around every entry rule, nested ones too.
  protected onBeforeParse(): void {}
  protected onAfterParse(): void {}

  /** `CONSUME` with the payload's type. `index` tells apart two uses of a kind in one rule. */
  protected take<Payload>(kind: TokenKind<Payload>, index = 0): Token<Payload> {
    const token = this.consume(index, kind);
    // The offsets of Chevrotain's dummy token are floats. One of them in a node makes V8 box the offsets of all nodes.
    return (this.RECORDING_PHASE ? this.peek() : token) as Token<Payload>;
  }

  /** Consumes a token that carries a node, and returns the node with its gap. */
  protected takeNode<Payload extends Spaced>(kind: TokenKind<Payload>, index = 0): Payload {
    return this.nodeOf(this.take(kind, index));
  }

  protected nodeOf<Payload extends Spaced>({ payload, before }: Token<Payload>): Payload {
    if (this.RECORDING_PHASE) return {} as Payload;
    payload.before = before;
    return payload;
  }

  /** word*, as `MANY` would read it but with none of its cost for each turn. Most of any text is read here. */
  protected takeWords(words: Node[], index: number): void {
    if (this.RECORDING_PHASE) return this.many(index, () => this.take(Kind.Word, index));
    for (;;) {
      if (this.next === undefined && readArguments(this.scanner, words)) {
        this.end = this.scanner.pos;
        this.consumed++;
      }
      const token = this.peek();
      if (token.tokenType !== Kind.Word) return;
      words[words.length] = this.nodeOf(token as Token<Word>);
      this.consumeToken();
    }
  }

  // With `sees` a rule goes straight to its commonest branch, and with `lacks` past an optional part. Both are false
  // while the grammar is recorded, so Chevrotain learns of every choice.

  protected sees(kind: TokenKind, other = kind): boolean {
    if (this.RECORDING_PHASE) return false;
    const { tokenType } = this.peek();
    return tokenType === kind || tokenType === other;
  }

  /** Consumes the token that `sees` has just seen. */
  protected takeSeen<Payload>(): Token<Payload> {
    const token = this.peek();
    this.consumeToken();
    return token as Token<Payload>;
  }

  protected lacks(kind: TokenKind, other = kind): boolean {
    return !this.RECORDING_PHASE && !this.sees(kind, other);
  }

  /** Alternatives that each consume one kind of token. */
  protected anyOf(...kinds: TokenKind[]): IOrAlt<Token>[] {
    return kinds.map((kind) => ({ ALT: () => this.take(kind) }));
  }

  /** The text of a token as it was written. */
  protected textOf({ image, startOffset, end }: Token): string {
    if (this.RECORDING_PHASE) return '';
    return end - startOffset === image.length ? image : this.scanner.source.slice(startOffset, end);
  }

  /** A token with the gap before it, as a layout keeps it. */
  protected written(token: Token): Gap {
    return this.RECORDING_PHASE ? '' : extendGap(token.before, this.textOf(token));
  }

  /** Takes the gap from the first child of a node that is being made: the outermost node owns it. */
  protected takeGap(first: Spaced | Token): Gap {
    if (this.RECORDING_PHASE) return '';
    const { before = '' } = first;
    first.before = '';
    return before;
  }

  /** Notes the operator that follows a node. */
  protected follow(node: Spaced | undefined, operator: Token): void {
    if (node && !this.RECORDING_PHASE) node.after = this.written(operator);
  }

  /** Consumes a line end, which becomes part of the next token's gap. */
  protected passNewline(): undefined {
    this.scanner.carried = this.written(this.sees(Kind.Newline) ? this.takeSeen() : this.take(Kind.Newline));
  }

  private readonly lineBreakItem = [
    { ALT: () => this.passNewline() },
    {
      ALT: () => {
        const { before, payload }: Token<Comment> = this.take(Kind.Comment);
        this.ACTION(() => (this.scanner.carried = addCommentToGap(before, payload)));
      },
    },
  ];

  /** linebreak: (newline | comment)*, in a place that has no list to hold the comments */
  protected readonly linebreak = this.RULE('linebreak', () => {
    this.MANY(() => this.OR(this.lineBreakItem));
  });

  /** Reads line ends up to a token in the given position. */
  protected skipLines(position = At.command, index = 0): void {
    this.scanner.position = position;
    if (!this.lacks(Kind.Newline, Kind.Comment)) this.subrule(index, this.linebreak);
  }
}
