import { appended, Kind, type Statement, type Token } from '@quahog/lexer';
import * as build from '../building/index.js';
import { type Closers } from '../engine/closers.js';
import { PipelineRules } from './pipelines.js';

/** Commands one after another. `closers` are the tokens that may end a list. */
export abstract class ListRules extends PipelineRules {
  /** list: list_items (STRAY list_items)* */
  protected readonly list = this.RULE('list', (closers: Closers): Statement[] => {
    this.ACTION(() => this.openList(closers));
    const body = this.SUBRULE(this.listItems);
    this.MANY(() => {
      const stray = this.CONSUME(Kind.Stray);
      const rest = this.SUBRULE1(this.listItems);
      this.ACTION(() => build.resume(body, stray, rest));
    });
    this.ACTION(() => this.closeList());
    return body;
  });

  /** list_items: (term | newline | comment)* */
  private readonly listItems = this.RULE('listItems', (): Statement[] => {
    let body: Statement[] = [];
    let previous: Statement | undefined;
    this.atStatement();
    this.MANY(() => {
      this.ACTION(() => this.requireSeparator(body, previous));
      const item = this.OR([
        { ALT: () => this.SUBRULE(this.term) },
        { ALT: () => this.SUBRULE(this.newline) },
        { ALT: () => this.SUBRULE(this.comment) },
      ]);
      if (item) body = appended(body, item);
      previous = item;
      this.atStatement();
    });
    this.ACTION(() => this.markStrayInList());
    return body;
  });

  /** compound_list: list, with a command in it */
  protected readonly compoundList = this.RULE('compoundList', (opener: Token, closers: Closers): Statement[] => {
    const body = this.SUBRULE(this.list, { ARGS: [closers] });
    return this.ACTION(() => this.withCommand(body, opener, closers));
  });

  /** term: and_or separator_op? */
  private readonly term = this.RULE('term', (): Statement => {
    const command = this.SUBRULE(this.andOr);
    const separator = this.OPTION(() => this.SUBRULE(this.separatorOp));
    return this.ACTION(() => build.term(command, separator));
  });

  /** separator_op: ';' | '&' */
  private readonly separatorOp = this.RULE('separatorOp', (): Token =>
    this.OR([{ ALT: () => this.CONSUME(Kind.Semicolon) }, { ALT: () => this.CONSUME(Kind.Ampersand) }]),
  );
}
