import { At, Kind, type AndOr, type Statement, type Token, type TokenKind } from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { PipelineRules } from './pipelines.js';

const isCommand = ({ type }: Statement) => type !== 'Comment';

/** Lists and and-or lists. */
export abstract class ListRules extends PipelineRules {
  /** list: (statement | newline | comment)*. `closers` are the tokens that end it. */
  protected list(closers: readonly TokenKind[]): Statement[] {
    this.closers.push(closers);
    this.startStatement();
    // Most lists are simple commands, and many are just one.
    const body = this.sees(Kind.Word) ? [this.statement()] : [];
    let previous = body[0];
    while (this.sees(Kind.Newline, Kind.Word)) previous = this.addItem(body, previous);
    if (!this.sees(Kind.End) && !closers.includes(this.peek().tokenType)) this.call(this.listItems, body, previous);
    this.closers.pop();
    return body;
  }

  private readonly listItems = this.RULE('listItems', (body: Statement[] = [], previous?: Statement): void => {
    do {
      this.MANY(() => (previous = this.addItem(body, previous)));
      previous = this.takeStray();
      if (previous) body.push(previous);
      this.startStatement();
    } while (previous);
  });

  private readonly listItem: IOrAlt<Statement | undefined>[] = [
    { ALT: () => this.statement() },
    { ALT: () => this.passNewline() },
    { ALT: () => this.takeNode(Kind.Comment) },
  ];

  /** Reads a statement or a comment into `body` and returns it, or passes a line end. */
  private addItem(body: Statement[], previous: Statement | undefined): Statement | undefined {
    let item: Statement | undefined;
    if (this.lacks(Kind.Newline, Kind.Comment)) {
      if (previous?.after === '') body.push(this.unexpected());
      item = this.statement();
    } else {
      item = this.sees(Kind.Newline) ? this.passNewline() : this.OR(this.listItem);
      this.startStatement();
    }
    if (item) body[body.length] = item;
    return item;
  }

  /** After a fault the statement's first token may have been read already, and then no keyword can come next. */
  private startStatement(): void {
    const { next, scanner } = this;
    if (next === undefined) scanner.position = At.command;
    else
      scanner.position =
        next.tokenType === Kind.Word ? At.word : next.tokenType === Kind.Assignment ? At.prefix : At.command;
  }

  /** A list that must hold a command, as the one after `opener` does. */
  protected body(opener: Token, closers: readonly TokenKind[]): Statement[] {
    const body = this.list(closers);
    if (this.RECORDING_PHASE || body.some(isCommand)) return body;
    // With no closer either, that is the better thing to report.
    const isClosed = closers.includes(this.peek().tokenType);
    return [...body, isClosed ? this.missingAfter(opener, 'a command') : this.placeholder(opener, 'a command')];
  }

  /** statement: and_or (';' | '&')? */
  private statement(): Statement {
    const command = this.andOr();
    const terminator = this.ifAtEither(Kind.Semicolon, Kind.Ampersand, this.takeTerminator);
    this.startStatement();
    if (!terminator) return command;
    this.follow(command, terminator);
    if (terminator.tokenType !== Kind.Ampersand) return command;
    return { type: 'Background', start: command.start, end: this.end, before: this.takeGap(command), command };
  }

  private readonly takeTerminator = () => this.takeEither(Kind.Semicolon, Kind.Ampersand);

  /** and_or: pipeline (('&&' | '||') linebreak pipeline)* */
  private andOr(): Statement {
    const first = this.pipeline();
    return this.lacks(Kind.And, Kind.Or) ? first : this.andOrFrom(first);
  }

  private andOrFrom(first: Statement): AndOr {
    const commands = [first];
    const operators: AndOr['operators'] = [];
    this.whileAtEither(Kind.And, Kind.Or, () => {
      const operator = this.takeEither(Kind.And, Kind.Or);
      this.follow(commands[operators.length], operator);
      operators[operators.length] = operator.tokenType === Kind.And ? '&&' : '||';
      this.skipLines();
      commands[commands.length] = this.optionalPipeline() ?? this.missingAfter(operator, 'a command');
    });
    return {
      type: 'AndOr',
      start: first.start,
      end: this.end,
      before: this.takeGap(first),
      after: '',
      commands,
      operators,
    };
  }
}
