import { At, Kind, type AndOr, type Statement, type Token, type TokenKind } from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { PipelineRules } from './pipelines.js';

/** Lists and and-or lists. */
export abstract class ListRules extends PipelineRules {
  protected readonly list = this.RULE('list', (closers: readonly TokenKind[] = []) => this.statements(closers));

  /** list: (and_or (';' | '&')? | newline | comment)* */
  protected statements(closers: readonly TokenKind[]): Statement[] {
    this.closers.push(closers);
    this.startStatement();
    // Most lists are one statement.
    const body = this.sees(Kind.Word) ? [this.terminated(this.andOr())] : [];
    if (!this.sees(Kind.End, closers[0])) this.moreStatements(body);
    this.closers.pop();
    return body;
  }

  private moreStatements(body: Statement[]): void {
    let previous = body[0];
    const readItem = () => {
      const isOpen = previous !== undefined && previous.after === '';
      if (isOpen && this.lacks(Kind.Newline, Kind.Comment)) body.push(this.unexpected());
      previous = this.nextItem();
      if (previous) body[body.length] = previous;
    };
    do {
      while (this.sees(Kind.Word, Kind.Newline)) readItem();
      this.MANY(readItem);
      previous = this.takeStray();
      if (previous) body.push(previous);
      this.startStatement();
    } while (previous);
  }

  private nextItem(): Statement | undefined {
    if (this.sees(Kind.Word, Kind.Assignment)) return this.terminated(this.andOr());
    const item = this.sees(Kind.Newline) ? this.passNewline() : this.OR(this.listItem);
    this.startStatement();
    return item;
  }

  /** After a fault the statement's first word may have been read already, and then its arguments come next. */
  private startStatement(): void {
    this.scanner.position = this.next?.tokenType === Kind.Word ? At.word : At.command;
  }

  /** A list that must hold a command, as the one after `opener` does. */
  protected body(opener: Token, closers: readonly TokenKind[], index = 0): Statement[] {
    const body = this.subrule(index, this.list, { ARGS: [closers] });
    this.ACTION(() => {
      // With no closer either, that is the better thing to report.
      const isClosed = closers.includes(this.peek().tokenType);
      if (body.some(({ type }) => type !== 'Comment')) return;
      body.push(isClosed ? this.missingAfter(opener, 'a command') : this.placeholder(opener, 'a command'));
    });
    return body;
  }

  private readonly listItem: IOrAlt<Statement | undefined>[] = [
    { ALT: () => this.terminated(this.andOr()) },
    { ALT: () => this.passNewline() },
    { ALT: () => this.takeNode(Kind.Comment) },
  ];

  private readonly terminators = this.anyOf(Kind.Semicolon, Kind.Ampersand);
  private readonly takeTerminator = () => this.OR1(this.terminators);

  private terminated(command: Statement): Statement {
    const terminator = this.lacks(Kind.Semicolon, Kind.Ampersand) ? undefined : this.OPTION(this.takeTerminator);
    this.startStatement();
    if (!terminator) return command;
    this.follow(command, terminator);
    if (terminator.tokenType !== Kind.Ampersand) return command;
    return { type: 'Background', start: command.start, end: this.end, before: this.takeGap(command), command };
  }

  /** and_or: pipeline and_or_rest */
  private andOr(): Statement {
    const first = this.pipeline();
    if (this.lacks(Kind.And, Kind.Or)) return first;
    const { start } = first;
    const node: AndOr = {
      type: 'AndOr',
      start,
      end: 0,
      before: this.takeGap(first),
      after: '',
      commands: [first],
      operators: [],
    };
    this.SUBRULE(this.andOrRest, { ARGS: [node] });
    node.end = this.end;
    return node;
  }

  private readonly andOrOperators = this.anyOf(Kind.And, Kind.Or);

  /** and_or_rest: (('&&' | '||') linebreak pipeline)* */
  private readonly andOrRest = this.RULE('andOrRest', (node: AndOr): void => {
    this.MANY(() => {
      const operator = this.OR(this.andOrOperators);
      this.skipLines();
      const pipeline = this.OPTION(() => this.pipeline());
      if (this.RECORDING_PHASE) return;
      this.follow(node.commands.at(-1), operator);
      node.operators.push(operator.tokenType === Kind.And ? '&&' : '||');
      node.commands.push(pipeline ?? this.missingAfter(operator, 'a command'));
    });
  });
}
