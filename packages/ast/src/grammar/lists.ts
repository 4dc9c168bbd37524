import { At, Kind, type AndOr, type Statement, type Token, type TokenKind } from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { PipelineRules } from './pipelines.js';

const isCommand = ({ type }: Statement) => type !== 'Comment';

/** Lists and and-or lists. */
export abstract class ListRules extends PipelineRules {
  protected readonly list = this.RULE('list', (closers: readonly TokenKind[] = []) => this.statements(closers));

  /** list: (and_or (';' | '&')? | newline | comment)* */
  protected statements(closers: readonly TokenKind[]): Statement[] {
    this.closers.push(closers);
    this.startStatement();
    // Most lists are one statement.
    const body = this.sees(Kind.Word) ? [this.terminated(this.andOr())] : [];
    let previous = body[0];
    while (this.sees(Kind.Newline, Kind.Word)) previous = this.addItem(body, previous);
    if (!this.seesEnd(closers)) this.moreStatements(body, previous);
    this.closers.pop();
    return body;
  }

  private seesEnd(closers: readonly TokenKind[]): boolean {
    return this.sees(Kind.End) || closers.includes(this.peek().tokenType);
  }

  private moreStatements(body: Statement[], previous: Statement | undefined): void {
    do {
      this.MANY(() => (previous = this.addItem(body, previous)));
      previous = this.takeStray();
      if (previous) body.push(previous);
      this.startStatement();
    } while (previous);
  }

  /** Reads a statement or a comment into `body` and returns it, or passes a line end. */
  private addItem(body: Statement[], previous: Statement | undefined): Statement | undefined {
    let item: Statement | undefined;
    if (this.lacks(Kind.Newline, Kind.Comment)) {
      if (previous?.after === '') body.push(this.unexpected());
      item = this.terminated(this.andOr());
    } else {
      item = this.sees(Kind.Newline) ? this.passNewline() : this.OR(this.listItem);
      this.startStatement();
    }
    if (item) body[body.length] = item;
    return item;
  }

  /** After a fault the statement's first word may have been read already, and then its arguments come next. */
  private startStatement(): void {
    this.scanner.position = this.next?.tokenType === Kind.Word ? At.word : At.command;
  }

  /** A list that must hold a command, as the one after `opener` does. */
  protected body(opener: Token, closers: readonly TokenKind[], index = 0): Statement[] {
    const body = this.subrule(index, this.list, { ARGS: [closers] });
    if (this.RECORDING_PHASE || body.some(isCommand)) return body;
    // With no closer either, that is the better thing to report.
    const isClosed = closers.includes(this.peek().tokenType);
    return [...body, isClosed ? this.missingAfter(opener, 'a command') : this.placeholder(opener, 'a command')];
  }

  private readonly listItem: IOrAlt<Statement | undefined>[] = [
    { ALT: () => this.terminated(this.andOr()) },
    { ALT: () => this.passNewline() },
    { ALT: () => this.takeNode(Kind.Comment) },
  ];

  private readonly terminators = this.anyOf(Kind.Semicolon, Kind.Ampersand);
  private readonly takeTerminator = () => this.OR1(this.terminators);

  private terminated(command: Statement): Statement {
    let terminator: Token | undefined;
    if (this.sees(Kind.Semicolon)) terminator = this.takeSeen();
    else if (!this.lacks(Kind.Ampersand)) terminator = this.OPTION(this.takeTerminator);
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
