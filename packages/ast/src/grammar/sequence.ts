import { appended, Kind, nextFlatToken, type Gap, type Scanner, type Token } from '@quahog/lexer';
import { nodeOf } from '../building/layout.js';
import { operatorOf, withFlatWords, type FlatItem } from '../building/sequences.js';
import { Engine } from '../engine/chevrotain.js';

type Items = FlatItem[];

/**
 * The grammar of the flat dialects: those of shell-quote and GLib, a list of arguments, a template. They differ in what
 * the scanner takes for a word, an operator or a comment. Each rule adds to the items that were read before it.
 */
export class SequenceGrammar extends Engine {
  private scanner: Scanner | undefined = undefined;
  private next: Token | undefined = undefined;

  /** sequence: (words | operator | comment)* */
  private readonly sequence = this.RULE('sequence', (): Items => {
    let items: Items = [];
    this.MANY(() => {
      items = this.OR([
        { ALT: () => this.SUBRULE(this.words, { ARGS: [items] }) },
        { ALT: () => this.SUBRULE(this.operator, { ARGS: [items] }) },
        { ALT: () => this.SUBRULE(this.comment, { ARGS: [items] }) },
      ]);
    });
    return items;
  });

  /** words: WORDS */
  private readonly words = this.RULE('words', (items: Items): Items => {
    const token = this.CONSUME(Kind.FlatWords);
    return this.ACTION(() => withFlatWords(items, token));
  });

  /** operator: OPERATOR */
  private readonly operator = this.RULE('operator', (items: Items): Items => {
    const token = this.CONSUME(Kind.Operator);
    return this.ACTION(() => appended(items, operatorOf(token)));
  });

  /** comment: COMMENT */
  private readonly comment = this.RULE('comment', (items: Items): Items => {
    const token = this.CONSUME(Kind.Comment);
    return this.ACTION(() => appended(items, nodeOf(token)));
  });

  constructor() {
    super();
    this.performSelfAnalysis();
  }

  /** All the items of the scanner's text, and the gap after them. */
  read(scanner: Scanner): { items: Items; close: Gap } {
    this.scanner = scanner;
    try {
      return { items: this.SUBRULE(this.sequence), close: this.peek().before };
    } finally {
      this.scanner = this.next = undefined;
    }
  }

  protected peek(): Token {
    return (this.next ??= nextFlatToken(this.scanner as Scanner));
  }

  protected advance(): void {
    this.next = undefined;
  }
}
