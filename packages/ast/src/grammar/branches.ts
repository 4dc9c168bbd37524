import {
  At,
  Kind,
  type Case,
  type CaseItem,
  type If,
  type IfClause,
  type Statement,
  type Token,
  type Word,
} from '@quahog/lexer';
import type { ParserMethod } from 'chevrotain';
import * as build from '../building/index.js';
import { Ends, type Closers } from '../engine/closers.js';
import { ConditionRules } from './conditions.js';

/** `if` and `case`. */
export abstract class BranchRules extends ConditionRules {
  // Commands hold lists, and lists hold commands. These two are in lists.ts.
  protected abstract readonly list: ParserMethod<[closers: Closers], Statement[]>;
  protected abstract readonly compoundList: ParserMethod<[opener: Token, closers: Closers], Statement[]>;

  /** if_clause: 'if' branch ('elif' branch)* else_part? 'fi' */
  protected readonly ifClause = this.RULE('ifClause', (): If => {
    const open = this.CONSUME(Kind.If);
    const branches = [this.SUBRULE(this.branch, { ARGS: [open] })];
    this.MANY(() => {
      const elif = this.CONSUME(Kind.Elif);
      branches.push(this.SUBRULE1(this.branch, { ARGS: [elif] }));
    });
    const otherwise = this.OPTION(() => this.SUBRULE(this.elsePart));
    const close = this.CONSUME(this.due(Kind.Fi, open));
    return this.ACTION(() => build.ifCommand(branches, otherwise, close));
  });

  /** branch: compound_list 'then' compound_list */
  private readonly branch = this.RULE('branch', (open: Token): IfClause => {
    const condition = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.ifCondition] });
    const then = this.CONSUME(this.due(Kind.Then, open));
    const body = this.SUBRULE1(this.compoundList, { ARGS: [then, Ends.ifBody] });
    return this.ACTION(() => build.branch(open, condition, then, body));
  });

  /** else_part: 'else' compound_list */
  private readonly elsePart = this.RULE('elsePart', (): build.ElsePart => {
    const open = this.CONSUME(Kind.Else);
    return { open, body: this.SUBRULE(this.compoundList, { ARGS: [open, Ends.else] }) };
  });

  /** case_clause: 'case' WORD linebreak 'in' case_list 'esac' */
  protected readonly caseClause = this.RULE('caseClause', (): Case => {
    const open = this.CONSUME(Kind.Case);
    this.at(At.word);
    const subject = this.CONSUME(this.dueWord(open, 'a word'));
    this.at(At.command);
    this.SUBRULE(this.linebreak);
    const keyword = this.CONSUME(this.due(Kind.In, open));
    const items = this.SUBRULE(this.caseList);
    const close = this.CONSUME(this.due(Kind.Esac, open));
    return this.ACTION(() => build.caseCommand(open, subject, keyword, items, close));
  });

  /** case_list: (case_item | newline | comment)* */
  private readonly caseList = this.RULE('caseList', (): Case['items'] => {
    const items: Case['items'] = [];
    this.at(At.casePattern);
    this.MANY(() => {
      const item = this.OR([
        { ALT: () => this.SUBRULE(this.caseItem) },
        { ALT: () => this.SUBRULE(this.newline) },
        { ALT: () => this.SUBRULE(this.comment) },
      ]);
      if (item) items.push(item);
      this.at(At.casePattern);
    });
    return items;
  });

  /** case_item: '('? pattern ')' list (';;' | ';&' | ';;&')? */
  private readonly caseItem = this.RULE('caseItem', (): CaseItem => {
    const first = this.LA(1);
    this.at(At.word);
    this.OPTION(() => this.CONSUME(Kind.OpenParen));
    const patterns = this.SUBRULE(this.pattern, { ARGS: [first] });
    const close = this.CONSUME(this.due(Kind.CloseParen, first));
    const body = this.SUBRULE(this.list, { ARGS: [Ends.caseBody] });
    const terminator = this.OPTION1(() => this.CONSUME(Kind.CaseTerminator));
    return this.ACTION(() => build.caseItem(first, patterns, close, body, terminator));
  });

  /** pattern: WORD ('|' WORD)* */
  private readonly pattern = this.RULE('pattern', (opener: Token): Word[] => {
    const first = this.CONSUME(this.dueWord(opener, 'a pattern'));
    const patterns = this.ACTION(() => [build.nodeOf(first)]);
    this.MANY(() => {
      const bar = this.CONSUME(Kind.Pipe);
      const word = this.CONSUME1(this.dueWord(bar, 'a pattern'));
      this.ACTION(() => build.addPattern(patterns, bar, word));
    });
    return patterns;
  });
}
