import {
  At,
  Kind,
  type Command,
  type Not,
  type Pipeline,
  type Statement,
  type Time,
  type Token,
  type TokenKind,
} from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { RecoveringParser } from './recovery.js';

/** Pipelines, and the `!` and `time` before them. */
export abstract class PipelineRules extends RecoveringParser {
  protected abstract command(): Command;

  /** pipeline: pipe_sequence | not | time */
  protected pipeline(): Statement {
    return this.lacks(Kind.Bang, Kind.Time) ? this.pipeSequence() : this.call(this.anyPipeline);
  }

  private readonly pipelineForms: IOrAlt<Statement>[] = [
    { ALT: () => this.pipeSequence() },
    { ALT: () => this.call(this.not) },
    { ALT: () => this.call(this.time) },
  ];

  private readonly anyPipeline = this.RULE('anyPipeline', (): Statement => this.OR(this.pipelineForms));

  protected optionalPipeline(): Statement | undefined {
    return this.sees(Kind.Word) ? this.pipeSequence() : this.call(this.anyOptionalPipeline);
  }

  private readonly anyOptionalPipeline = this.RULE('anyOptionalPipeline', () => this.OPTION(() => this.pipeline()));

  /** pipe_sequence: command (('|' | '|&') linebreak command)* */
  private pipeSequence(): Statement {
    const first = this.command();
    return this.lacks(Kind.Pipe, Kind.PipeBoth) ? first : this.pipelineFrom(first);
  }

  private pipelineFrom(first: Statement): Pipeline {
    const commands = [first];
    const operators: Pipeline['operators'] = [];
    this.whileAtEither(Kind.Pipe, Kind.PipeBoth, () => {
      const operator = this.takeEither(Kind.Pipe, Kind.PipeBoth);
      this.follow(commands[operators.length], operator);
      operators[operators.length] = operator.tokenType === Kind.Pipe ? '|' : '|&';
      this.skipLines(At.laterCommand);
      const command = this.sees(Kind.Word) ? this.command() : this.call(this.optionalCommand);
      commands[commands.length] = command ?? this.missingAfter(operator, 'a command');
    });
    return {
      type: 'Pipeline',
      start: first.start,
      end: this.end,
      before: this.takeGap(first),
      after: '',
      commands,
      operators,
    };
  }

  private readonly optionalCommand = this.RULE('optionalCommand', () => this.OPTION(() => this.command()));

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
    this.ifAt(Kind.TimePosix, () => {
      layout.posix = this.written(this.take(Kind.TimePosix));
      this.scanner.position = At.timeDashes;
    });
    this.ifAt(Kind.TimeDashes, () => {
      layout.dashes = this.written(this.take(Kind.TimeDashes));
      this.scanner.position = At.command;
    });
    const { startOffset: start, before } = time;
    return this.prefixed({ type: 'Time', start, end: 0, before, after: '', posix: 'posix' in layout, layout }, time);
  });

  /** Reads the pipeline after `!` or `time`. Either may stand alone, but only at the end of a statement. */
  private prefixed<Prefix extends Not | Time>(node: Prefix, keyword: Token): Prefix {
    this.scanner.enter(node.start);
    const command = this.optionalPipeline();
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
