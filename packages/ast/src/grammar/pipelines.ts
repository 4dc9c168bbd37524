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
    return this.lacks(Kind.Bang, Kind.Time) ? this.pipeSequence() : this.SUBRULE(this.anyPipeline);
  }

  private readonly pipelineForms: IOrAlt<Statement>[] = [
    { ALT: () => this.pipeSequence() },
    { ALT: () => this.SUBRULE(this.not) },
    { ALT: () => this.SUBRULE(this.time) },
  ];

  private readonly anyPipeline = this.RULE('anyPipeline', (): Statement => this.OR(this.pipelineForms));

  /** pipe_sequence: command pipes */
  private pipeSequence(): Statement {
    const first = this.command();
    if (this.lacks(Kind.Pipe, Kind.PipeBoth)) return first;
    const { start } = first;
    const node: Pipeline = {
      type: 'Pipeline',
      start,
      end: 0,
      before: this.takeGap(first),
      after: '',
      commands: [first],
      operators: [],
    };
    this.SUBRULE(this.pipes, { ARGS: [node] });
    node.end = this.end;
    return node;
  }

  private readonly pipeOperators = this.anyOf(Kind.Pipe, Kind.PipeBoth);

  /** pipes: (('|' | '|&') linebreak command)* */
  private readonly pipes = this.RULE('pipes', (node: Pipeline): void => {
    while (this.sees(Kind.Pipe)) this.piped(node, this.takeSeen());
    if (!this.lacks(Kind.PipeBoth)) this.MANY(() => this.piped(node, this.OR(this.pipeOperators)));
  });

  private piped(node: Pipeline, operator: Token): void {
    this.skipLines(At.laterCommand);
    const command = this.sees(Kind.Word) ? this.command() : this.OPTION(() => this.command());
    if (this.RECORDING_PHASE) return;
    const { commands, operators } = node;
    this.follow(commands[operators.length], operator);
    operators[operators.length] = operator.tokenType === Kind.Pipe ? '|' : '|&';
    commands[commands.length] = command ?? this.missingAfter(operator, 'a command');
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
    const command = this.OPTION(() => this.pipeline());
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
