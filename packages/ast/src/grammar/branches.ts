import { At, Kind, type Case, type CaseItem, type Comment, type If, type IfClause, type Token } from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { ConditionRules } from './conditions.js';

const IF_BODY_ENDS = [Kind.Elif, Kind.Else, Kind.Fi];
const IF_CONDITION_ENDS = [Kind.Then, ...IF_BODY_ENDS];
const ELSE_ENDS = [Kind.Fi];
const CASE_BODY_ENDS = [Kind.CaseTerminator, Kind.Esac];

/** `if` and `case`. */
export abstract class BranchRules extends ConditionRules {
  /** if_command: 'if' if_clause ('elif' if_clause)* ('else' list)? 'fi' */
  protected readonly ifCommand = this.RULE('ifCommand', (): If => {
    const open = this.take(Kind.If);
    const before = this.takeGap(open);
    const layout: If['layout'] = {};
    const clauses = [this.ifClause(open)];
    this.whileAt(Kind.Elif, () => clauses.push(this.ifClause(this.take(Kind.Elif))));
    const otherwise = this.ifAt(Kind.Else, () => {
      const keyword = this.take(Kind.Else);
      layout.else = this.written(keyword);
      return this.body(keyword, ELSE_ENDS);
    });
    layout.close = this.written(this.expect(Kind.Fi, open));
    const node: If = {
      type: 'If',
      start: open.startOffset,
      end: this.end,
      before,
      after: '',
      clauses,
      redirects: [],
      layout,
    };
    if (otherwise) node.otherwise = otherwise;
    return node;
  });

  /** if_clause: list 'then' list */
  private ifClause(open: Token): IfClause {
    const condition = this.body(open, IF_CONDITION_ENDS);
    const then = this.expect(Kind.Then, open);
    const body = this.body(then, IF_BODY_ENDS);
    const end = body.at(-1)?.end ?? this.end;
    const layout = { open: this.textOf(open), then: this.written(then) };
    return { type: 'IfClause', start: open.startOffset, end, before: open.before, condition, body, layout };
  }

  private readonly caseEntry: IOrAlt<CaseItem | Comment | undefined>[] = [
    { ALT: () => this.caseItem() },
    { ALT: () => this.passNewline() },
    { ALT: () => this.takeNode(Kind.Comment) },
  ];

  /** case_command: 'case' word linebreak 'in' (case_item | newline | comment)* 'esac' */
  protected readonly caseCommand = this.RULE('caseCommand', (): Case => {
    const open = this.take(Kind.Case);
    this.scanner.position = At.word;
    const subject = this.expectWord(open, 'a word');
    this.skipLines();
    const keyword = this.written(this.expect(Kind.In, open));

    const items: Case['items'] = [];
    this.scanner.position = At.casePattern;
    this.MANY(() => {
      const item = this.sees(Kind.Newline) ? this.passNewline() : this.OR(this.caseEntry);
      if (item) items.push(item);
      this.scanner.position = At.casePattern;
    });
    const layout = { open: this.textOf(open), in: keyword, close: this.written(this.expect(Kind.Esac, open)) };
    const { startOffset: start, before } = open;
    return { type: 'Case', start, end: this.end, before, after: '', subject, items, redirects: [], layout };
  });

  /** case_item: '('? word ('|' word)* ')' list (';;' | ';&' | ';;&')? */
  private caseItem(): CaseItem {
    const first = this.peek();
    const before = this.takeGap(first);
    this.scanner.position = At.word;
    const open = this.ifAt(Kind.OpenParen, () => this.take(Kind.OpenParen));
    const patterns = [this.expectWord(first, 'a pattern')];
    this.whileAt(Kind.Pipe, () => {
      const bar = this.take(Kind.Pipe);
      this.follow(patterns.at(-1), bar);
      patterns.push(this.expectWord(bar, 'a pattern'));
    });
    const close = this.written(this.expect(Kind.CloseParen, first));
    const { end } = this;
    const body = this.list(CASE_BODY_ENDS);
    const token = this.ifAt(Kind.CaseTerminator, () => this.take(Kind.CaseTerminator));

    const start = first.startOffset;
    const terminator = token?.image as CaseItem['terminator'];
    const layout: CaseItem['layout'] = token ? { close, terminator: this.written(token) } : { close };
    if (open) layout.open = '(';
    return terminator
      ? { type: 'CaseItem', start, end: this.end, before, patterns, body, terminator, layout }
      : { type: 'CaseItem', start, end: body.at(-1)?.end ?? end, before, patterns, body, layout };
  }
}
