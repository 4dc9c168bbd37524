import {
  BASH,
  Kind,
  type ArrayValue,
  type Enclosed,
  type Scanner,
  type Statement,
  type TokenKind,
} from '@quahog/lexer';
import { written } from '../building/index.js';
import { Ends } from '../engine/closers.js';
import { ArrayRules } from './arrays.js';

/**
 * Bash's grammar. Its rules have the names of POSIX's (Shell Command Language, 2.10.2) where that has them. Each file
 * adds some rules to those of the next: arrays, lists, pipelines, commands, compound-commands, loops, branches,
 * conditions, simple-commands, line-breaks.
 *
 * Beside Chevrotain's DSL a rule uses three things: `build` makes the nodes, `at` tells the scanner where the next token
 * stands, and `due` reports a token that is missing and supplies it. A part that Bash demands is an `OPTION` here if a
 * tolerant parse must go on without it.
 *
 * The methods below are the ways in: for a whole text, and for the lists that the scanner asks for from inside a word.
 */
export class BashGrammar extends ArrayRules {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  readStatements(scanner: Scanner, closer: TokenKind): Enclosed<Statement[]> {
    const closers = closer === Kind.End ? Ends.script : [closer];
    return this.nest(scanner, () => this.SUBRULE(this.list, { ARGS: [closers] }));
  }

  readElements(scanner: Scanner): Enclosed<ArrayValue['elements']> {
    return this.nest(scanner, () => this.SUBRULE(this.array));
  }

  /** The scanner calls in while it reads a token, so there is no lookahead to put aside. */
  private nest<Items>(scanner: Scanner, read: () => Items): Enclosed<Items> {
    const { scanner: outer, openLists, end } = this;
    const { dialect } = scanner;
    scanner.dialect = BASH;
    this.scanner = scanner;
    this.openLists = undefined;
    this.end = scanner.pos;
    try {
      return this.enclose(read());
    } finally {
      this.release();
      scanner.dialect = dialect;
      this.scanner = outer;
      this.openLists = openLists;
      this.end = end;
    }
  }

  /** Takes the closing token, or the end of the text, at which a rule has stopped. */
  private enclose<Items>(items: Items): Enclosed<Items> {
    const token = this.peek();
    this.advance(token);
    return { items, close: written(token), closed: token.tokenType !== Kind.End };
  }
}
