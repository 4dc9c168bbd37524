import { errorAt, type ErrorCode } from '../basics/index.js';
import type { ArrayValue, Gap, Span, Statement } from '../nodes/index.js';
import { Char, codeAt, sliceOf } from '../syntax/characters.js';
import type { TokenKind } from '../syntax/kinds.js';
import { FLAT, type Position } from '../syntax/position.js';
import type { Dialect } from './dialect.js';
import { tooDeep } from './limits.js';
import type { PendingHereDocument } from './pending.js';

export interface Fault extends Span {
  code: ErrorCode;
  message: string;
}

export interface Enclosed<Items> {
  items: Items;
  /** The gap after the last item, and the closing token if there is one. */
  close: Gap;
  closed: boolean;
}

/** The grammar, as the scanner calls it for the lists inside words: only a parser can tell where `$(` ends. */
export interface NestedRules {
  /** Reads Bash through the first unmatched `closer`, or else to the end of the scanner's text. */
  readStatements(scanner: Scanner, closer: TokenKind): Enclosed<Statement[]>;
  readElements(scanner: Scanner): Enclosed<ArrayValue['elements']>;
}

const RETRY_ALLOWANCE = 10_000;

/** A place in a text and all that is known there. The `read…` functions move it forward. */
export class Scanner {
  readonly source: string;
  readonly rules: NestedRules;
  readonly escape: number;
  readonly maxDepth: number;
  dialect: Dialect;
  pos = 0;
  /** Where the text ends for now: backquotes and here-documents are read in place, up to their own end. */
  end: number;
  position: Position = FLAT;
  depth = 0;
  /** Line ends that the grammar has passed, to become part of the next token's gap. */
  carried: Gap | undefined = undefined;
  pending: PendingHereDocument[] | undefined = undefined;
  /** Whether a `)` on a delimiter's line may close a substitution. */
  inParentheses = false;
  /** Whether this is in a `${ …; }`, whose `}` needs no blank after it. */
  inBraces = false;
  /** Whether an enclosing `<<-` strips the tabs before every line. */
  tabsStripped = false;
  /** Whether this is in the body of a here-document that is expanded. */
  joinsLines = false;
  /** Where faults are collected. With no list, the first one is thrown. */
  faults: Fault[] | undefined = undefined;
  /** Where `((` has turned out to be two parentheses. Remembering it keeps nested retries from multiplying. */
  notArithmetic: Set<number> | undefined = undefined;
  /** How much more text such retries may read, shared with the scanners of backquotes. */
  retryBudget: { left: number } | undefined = undefined;
  /** In a flat dialect, whether a word with no syntax in it is given as its text. That saves making its nodes. */
  plainWordsAsText = false;
  /** In a template, which names are variables. */
  isVariable: ((name: string) => boolean) | undefined = undefined;

  constructor(source: string, dialect: Dialect, rules: NestedRules, escape: number, maxDepth: number) {
    this.source = source;
    this.dialect = dialect;
    this.rules = rules;
    this.escape = escape;
    this.maxDepth = maxDepth;
    this.end = source.length;
  }

  at(offset: number): number {
    return offset < this.end ? codeAt(this.source, offset) : Char.None;
  }

  /** The offset of the next `character`, or the end. */
  find(character: string, from: number): number {
    const found = String.prototype.indexOf.call(this.source, character, from);
    return found < 0 || found > this.end ? this.end : found;
  }

  /** The first offset from `offset` on that is not in a line continuation. */
  skipContinuations(offset: number): number {
    while (offset < this.end && codeAt(this.source, offset) === this.escape && this.dialect.word.continuations) {
      const lineFeed = this.dialect.crlf && this.at(offset + 1) === Char.Return ? offset + 2 : offset + 1;
      if (this.at(lineFeed) !== Char.Newline) break;
      offset = lineFeed + 1;
    }
    return offset;
  }

  /** The next character that counts, from `offset` on. */
  peek(offset = this.pos): number {
    return this.at(this.skipContinuations(offset));
  }

  /** Moves past the next character that counts, and returns it. */
  take(): string {
    this.pos = this.skipContinuations(this.pos) + 1;
    return this.source.charAt(this.pos - 1);
  }

  /** Moves past `text` if it comes next. Bash allows a line continuation between any two of its characters. */
  accept(text: string): boolean {
    let offset = this.pos;
    for (let index = 0; index < text.length; index++) {
      offset = this.skipContinuations(offset);
      if (this.at(offset++) !== codeAt(text, index)) return false;
    }
    this.pos = offset;
    return true;
  }

  /** The text from `start` up to here. */
  since(start: number): string {
    return sliceOf(this.source, start, this.pos);
  }

  fail(code: ErrorCode, message: string, start: number, end: number): void {
    if (!this.faults) throw errorAt(code, message, this.source, start, end);
    this.faults.push({ code, message, start, end });
  }

  /** Goes one level deeper, for a construct that opens at `start`. */
  enter(start: number): void {
    if (++this.depth > this.maxDepth) throw errorAt('limit', tooDeep(this.maxDepth), this.source, start, this.pos);
  }

  leave(): void {
    this.depth--;
  }

  budgetForRetries(): { left: number } {
    return (this.retryBudget ??= {
      left: ((this.source.length + RETRY_ALLOWANCE) * Math.max(this.maxDepth, 100)) / 10,
    });
  }

  /** Calls `read` as if the text ended at `end`. */
  upTo<Result>(end: number, read: () => Result): Result {
    const outerEnd = this.end;
    this.end = end;
    const result = read();
    this.end = outerEnd;
    return result;
  }
}
