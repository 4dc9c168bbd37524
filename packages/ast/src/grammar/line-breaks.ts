import { Kind, type Comment } from '@quahog/lexer';
import * as build from '../building/index.js';
import { RecoveringParser } from '../engine/recovery.js';

/** Line ends and comments. */
export abstract class LineBreakRules extends RecoveringParser {
  /** linebreak: (NEWLINE | COMMENT)*, in a place that has no list to hold the comments */
  protected readonly linebreak = this.RULE('linebreak', (): void => {
    this.MANY(() => {
      const token = this.OR([{ ALT: () => this.CONSUME(Kind.Newline) }, { ALT: () => this.CONSUME(Kind.Comment) }]);
      this.ACTION(() => this.carry(token));
    });
  });

  /** newline: NEWLINE, which becomes part of the next token's gap */
  protected readonly newline = this.RULE('newline', (): undefined => {
    const token = this.CONSUME(Kind.Newline);
    this.ACTION(() => this.carry(token));
  });

  /** comment: COMMENT */
  protected readonly comment = this.RULE('comment', (): Comment => {
    const token = this.CONSUME(Kind.Comment);
    return this.ACTION(() => build.nodeOf(token));
  });
}
