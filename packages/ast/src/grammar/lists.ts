import {
  At,
  Kind,
  type AndOr,
  type Command,
  type Not,
  type Pipeline,
  type Statement,
  type Time,
  type Token,
  type TokenKind,
} from '@quahog/lexer';
import type { IOrAlt, ParserMethod } from 'chevrotain';
import { RecoveringParser } from './recovery.js';

/** Lists, and-or lists and pipelines. */
export abstract class ListRules extends RecoveringParser {
  protected abstract readonly command: ParserMethod<[], Command>;

  /** list: (newline | comment | and_or (';' | '&')?)* */
  protected readonly list = this.RULE('list', (closers: readonly TokenKind[]): Statement[] => {
    const body: Statement[] = [];
    let isSeparated = true;
    this.closers.push(closers);
    for (;;) {
      this.startStatement();
      this.MANY(() => {
        const { tokenType } = this.peek();
        if (!isSeparated && tokenType !== Kind.Newline && tokenType !== Kind.Comment) body.push(this.unexpected());
        const item = this.OR(this.listItem);
        if (item) body.push(item);
        isSeparated = !item || item.type === 'Background' || item.after !== '';
        this.startStatement();
      });
      const stray = this.takeStray();
      if (!stray) break;
      body.push(stray);
      isSeparated = true;
    }
    this.closers.pop();
    return body;
  });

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
    { ALT: () => this.terminated(this.SUBRULE(this.andOr)) },
    { ALT: () => this.passNewline() },
    { ALT: () => this.takeNode(Kind.Comment) },
  ];

  private readonly terminators = this.anyOf(Kind.Semicolon, Kind.Ampersand);
  private readonly takeTerminator = () => this.OR1(this.terminators);

  private terminated(command: Statement): Statement {
    const terminator = this.lacks(Kind.Semicolon, Kind.Ampersand) ? undefined : this.OPTION(this.takeTerminator);
    if (!terminator) return command;
    this.follow(command, terminator);
    if (terminator.tokenType !== Kind.Ampersand) return command;
    return { type: 'Background', start: command.start, end: this.end, before: this.takeGap(command), command };
  }

  private readonly andOrOperators = this.anyOf(Kind.And, Kind.Or);

  /** and_or: pipeline (('&&' | '||') linebreak pipeline)* */
  private readonly andOr = this.RULE('andOr', (): Statement => {
    const first = this.SUBRULE(this.pipeline);
    if (this.lacks(Kind.And, Kind.Or)) return first;
    let node: AndOr | undefined;
    this.MANY(() => {
      const { start } = first;
      node ??= {
        type: 'AndOr',
        start,
        end: 0,
        before: this.takeGap(first),
        after: '',
        commands: [first],
        operators: [],
      };
      const operator = this.OR(this.andOrOperators);
      this.follow(node.commands.at(-1), operator);
      node.operators.push(operator.tokenType === Kind.And ? '&&' : '||');
      this.skipLines();
      node.commands.push(this.OPTION(() => this.SUBRULE1(this.pipeline)) ?? this.missingAfter(operator, 'a command'));
      node.end = this.end;
    });
    return node ?? first;
  });

  private readonly pipelineForms: IOrAlt<Statement>[] = [
    { ALT: () => this.pipeSequence() },
    { ALT: () => this.SUBRULE(this.not) },
    { ALT: () => this.SUBRULE(this.time) },
  ];

  /** pipeline: pipe_sequence | not | time */
  private readonly pipeline = this.RULE('pipeline', (): Statement => this.OR(this.pipelineForms));

  private readonly pipeOperators = this.anyOf(Kind.Pipe, Kind.PipeBoth);

  /** pipe_sequence: command (('|' | '|&') linebreak command)* */
  private pipeSequence(): Statement {
    const first = this.SUBRULE(this.command);
    if (this.lacks(Kind.Pipe, Kind.PipeBoth)) return first;
    let node: Pipeline | undefined;
    this.MANY(() => {
      const { start } = first;
      node ??= {
        type: 'Pipeline',
        start,
        end: 0,
        before: this.takeGap(first),
        after: '',
        commands: [first],
        operators: [],
      };
      const operator = this.OR1(this.pipeOperators);
      this.follow(node.commands.at(-1), operator);
      node.operators.push(operator.tokenType === Kind.Pipe ? '|' : '|&');
      this.skipLines(At.laterCommand);
      node.commands.push(this.OPTION(() => this.SUBRULE1(this.command)) ?? this.missingAfter(operator, 'a command'));
      node.end = this.end;
    });
    return node ?? first;
  }

  /** not: '!' pipeline? */
  private readonly not = this.RULE('not', (): Not => {
    const bang = this.take(Kind.Bang);
    const { startOffset: start, before } = bang;
    this.scanner.position = At.command;
    return this.prefixed({ type: 'Not', start, end: 0, before, after: '', layout: { open: this.textOf(bang) } }, bang);
  });

  /** time: 'time' '-p'? '--'? pipeline? */
  private readonly time = this.RULE('time', (): Time => {
    const time = this.take(Kind.Time);
    const layout: Time['layout'] = { open: this.textOf(time) };
    this.scanner.position = At.timeOption;
    this.OPTION1(() => {
      layout.posix = this.written(this.take(Kind.TimePosix));
      this.scanner.position = At.timeDashes;
    });
    this.OPTION2(() => {
      layout.dashes = this.written(this.take(Kind.TimeDashes));
      this.scanner.position = At.command;
    });
    const { startOffset: start, before } = time;
    return this.prefixed({ type: 'Time', start, end: 0, before, after: '', posix: 'posix' in layout, layout }, time);
  });

  /** Reads the pipeline after `!` or `time`. Either may stand alone, but only at the end of a statement. */
  private prefixed<Prefix extends Not | Time>(node: Prefix, keyword: Token): Prefix {
    this.scanner.enter(node.start);
    const command = this.OPTION(() => this.SUBRULE(this.pipeline));
    this.scanner.leave();
    const { tokenType: next } = this.peek();
    const ends: TokenKind[] = [Kind.Semicolon, Kind.Newline, Kind.Comment, Kind.End];
    if (command) node.command = command;
    else if (!ends.includes(next) && !(next === Kind.CloseParen && this.scanner.inParentheses)) {
      node.command = this.missingAfter(keyword, 'a command');
    }
    node.end = this.end;
    return node;
  }
}
