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
    const layout: If['layout'] = {};
    const start = open.startOffset;
    const node: If = {
      type: 'If',
      start,
      end: 0,
      before: this.takeGap(open),
      after: '',
      clauses: [],
      redirects: [],
      layout,
    };
    node.clauses.push(this.SUBRULE(this.ifClause, { ARGS: [open] }));
    if (!this.lacks(Kind.Elif))
      this.MANY(() => node.clauses.push(this.SUBRULE1(this.ifClause, { ARGS: [this.take(Kind.Elif)] })));
    if (!this.lacks(Kind.Else))
      this.OPTION(() => {
        const keyword = this.take(Kind.Else);
        layout.else = this.written(keyword);
        node.otherwise = this.body(keyword, ELSE_ENDS);
      });
    layout.close = this.written(this.expect(Kind.Fi, open));
    node.end = this.end;
    return node;
  });

  /** if_clause: list 'then' list */
  private readonly ifClause = this.RULE('ifClause', (open: Token = this.peek()): IfClause => {
    const condition = this.body(open, IF_CONDITION_ENDS);
    const then = this.expect(Kind.Then, open);
    const body = this.body(then, IF_BODY_ENDS, 1);
    const end = this.RECORDING_PHASE ? 0 : (body.at(-1)?.end ?? this.end);
    const layout = { open: this.textOf(open), then: this.written(then) };
    return { type: 'IfClause', start: open.startOffset, end, before: open.before, condition, body, layout };
  });

  private readonly caseEntry: IOrAlt<CaseItem | Comment | undefined>[] = [
    { ALT: () => this.SUBRULE(this.caseItem) },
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

  private readonly firstPattern = [
    { ALT: () => this.takeNode(Kind.Word) },
    { ALT: () => this.expectWord(this.take(Kind.OpenParen), 'a pattern', 1) },
  ];

  /** case_item: '('? word ('|' word)* ')' list (';;' | ';&' | ';;&')? */
  private readonly caseItem = this.RULE('caseItem', (): CaseItem => {
    const first = this.peek();
    const before = this.takeGap(first);
    const layout: CaseItem['layout'] = first.tokenType === Kind.OpenParen ? { open: '(' } : {};
    this.scanner.position = At.word;
    const patterns = [this.OR(this.firstPattern)];
    if (!this.lacks(Kind.Pipe))
      this.MANY(() => {
        const bar = this.take(Kind.Pipe);
        this.follow(patterns.at(-1), bar);
        patterns.push(this.expectWord(bar, 'a pattern', 2));
      });
    layout.close = this.written(this.expect(Kind.CloseParen, first));

    const node: CaseItem = {
      type: 'CaseItem',
      start: first.startOffset,
      end: this.end,
      before,
      patterns,
      body: [],
      layout,
    };
    node.body = this.SUBRULE(this.list, { ARGS: [CASE_BODY_ENDS] });
    if (!this.RECORDING_PHASE) node.end = node.body.at(-1)?.end ?? node.end;
    this.OPTION(() => {
      const terminator = this.take(Kind.CaseTerminator);
      node.terminator = terminator.image as CaseItem['terminator'];
      layout.terminator = this.written(terminator);
      node.end = this.end;
    });
    return node;
  });
}
