import { createToken, invalid, Kind, nodeToken, rawLiteral, wordOf, type Token, type TokenKind } from '@quahog/lexer';
import type { Condition, Invalid, Statement, Word } from '@quahog/lexer';
import type { Closers } from './closers.js';
import { describe, keywordHint, strayMessage } from './messages.js';
import { TokenStream } from './token-stream.js';

type Culprit = Pick<Token, 'startOffset' | 'end'>;

interface OpenList {
  closers: Closers;
  outer: OpenList | undefined;
}

const STATEMENT_ENDS: Closers = [Kind.Semicolon, Kind.Newline, Kind.Comment, Kind.End];

const isCommand = ({ type }: Statement) => type !== 'Comment';

/**
 * Reports faults. In a strict parse the first report throws. In a tolerant one, what is missing is taken as read and
 * what is stray becomes an `Invalid` node, so every token still lands in the tree and nothing is read twice.
 */
export abstract class RecoveringParser extends TokenStream {
  /** The innermost list being read. */
  protected openLists: OpenList | undefined = undefined;
  /** The token at which the last fault was found, so that what merely follows from it goes unreported. */
  private faultAt: Token | undefined = undefined;

  protected override release(): void {
    super.release();
    this.faultAt = undefined;
  }

  private report(message: string, culprit: Culprit): void {
    this.faultAt = this.peek();
    this.scanner.fail('unexpected-token', message, culprit.startOffset, culprit.end);
  }

  private describe(token: Token): string {
    return describe(token, this.scanner.source);
  }

  /** Makes sure that the next token is a keyword or bracket that `opener` calls for. */
  protected due(kind: TokenKind<undefined>, opener: Token): TokenKind<undefined> {
    this.ACTION(() => this.isNext(kind) || this.supplyKeyword(kind, opener));
    return kind;
  }

  /** Makes sure that a word follows `token`. */
  protected dueWord(token: Token, what: string): TokenKind<Word> {
    this.ACTION(() => this.isNext(Kind.Word) || this.supplyWord(token, what));
    return Kind.Word;
  }

  private supplyKeyword(kind: TokenKind<undefined>, opener: Token): void {
    const hint = keywordHint(kind.LABEL, this.scanner.source.slice(opener.end, this.peek().startOffset));
    this.report(`this ${this.describe(opener)} has no \`${kind.LABEL}\`${hint}`, opener);
    this.insert(createToken(kind, '', '', this.end, this.end, '', undefined));
  }

  private supplyWord(token: Token, what: string): void {
    const word = wordOf([this.missing(this.needs(token, what), token)], this.end, this.end);
    this.insert(nodeToken(Kind.Word, word, ''));
  }

  private needs(token: Token, what: string): string {
    return `${this.describe(token)} needs ${what} after it`;
  }

  /** An empty node in place of one that should come next. With no `culprit` it goes unreported. */
  private missing(message: string, culprit: Culprit | undefined): Invalid {
    if (culprit && this.faultAt !== this.peek()) this.report(message, culprit);
    return invalid({ code: 'unexpected-token', message }, [], this.end, this.end);
  }

  protected missingCommand(after: Token): Invalid {
    return this.missing(this.needs(after, 'a command'), after);
  }

  /** `!` and `time` may stand alone, but only at the end of a statement. */
  protected missingUnlessAtEnd(keyword: Token): Invalid | undefined {
    const { tokenType: next } = this.peek();
    const isAtEnd = STATEMENT_ENDS.includes(next) || (next === Kind.CloseParen && this.scanner.inParentheses);
    return isAtEnd ? undefined : this.missingCommand(keyword);
  }

  protected missingBody({ start, end }: Word): Invalid {
    return this.missing('this function has no body, such as `{ …; }`', { startOffset: start, end });
  }

  protected missingCondition(after: Token): Condition {
    const fault = this.missing(this.needs(after, 'a condition'), after);
    return wordOf([fault], fault.start, fault.end);
  }

  protected refuseWordInTest(): void {
    const next = this.peek();
    if (next.tokenType === Kind.Word) this.missing(`${this.describe(next)} is not an operator that fits here`, next);
  }

  /** A list must hold a command. With no closer either, that is the better thing to report. */
  protected withCommand(body: Statement[], opener: Token, closers: Closers): Statement[] {
    if (body.some(isCommand)) return body;
    const isClosed = closers.includes(this.peek().tokenType);
    return [...body, this.missing(this.needs(opener, 'a command'), isClosed ? opener : undefined)];
  }

  /** A statement may not follow one that has no separator. */
  protected requireSeparator(body: Statement[], previous: Statement | undefined): void {
    if (previous === undefined) return;
    const { tokenType: next } = this.peek();
    if (next !== Kind.Newline && next !== Kind.Comment && previous.after === '') body.push(this.unexpected());
  }

  /** Reports that the next token is missing a separator, or has no place here at all. */
  private unexpected(): Invalid {
    const token = this.peek();
    const isInCaseItem = this.openLists?.closers.includes(Kind.CaseTerminator) ?? false;
    return this.missing(strayMessage(token, this.scanner.source, isInCaseItem), token);
  }

  protected openList(closers: Closers): void {
    this.openLists = { closers, outer: this.openLists };
  }

  protected closeList(): void {
    this.openLists = this.openLists?.outer;
  }

  /** Turns the next token into a `Stray`, unless it closes this list or one around it. */
  protected markStrayInList(): void {
    const { tokenType: kind, startOffset: start, end, before } = this.peek();
    if (kind === Kind.End) return;
    for (let list = this.openLists; list; list = list.outer) if (list.closers.includes(kind)) return;
    const node = { ...this.unexpected(), start, end, before, parts: [rawLiteral(this.scanner, start, end)] };
    this.next = nodeToken(Kind.Stray, node, before);
  }

  protected markStrayInArray(): void {
    const token = this.peek();
    const { tokenType: kind, startOffset: start, end, before } = token;
    if (kind === Kind.End || kind === Kind.CloseParen) return;
    const message = `${this.describe(token)} cannot stand in an array; quote it if it is meant as text`;
    const part = invalid(this.missing(message, token), [rawLiteral(this.scanner, start, end)], start, end);
    this.next = nodeToken(Kind.Stray, { ...wordOf([part], start, end), before }, before);
  }
}
