import { At, Kind, type Not, type Statement, type Time } from '@quahog/lexer';
import * as build from '../building/index.js';
import { CommandRules } from './commands.js';

/** Commands joined by `&&`, `||` and `|`. */
export abstract class PipelineRules extends CommandRules {
  /** and_or: pipeline (('&&' | '||') linebreak pipeline)* */
  protected readonly andOr = this.RULE('andOr', (): Statement => {
    let left = this.SUBRULE(this.pipeline);
    this.MANY(() => {
      const operator = this.OR([{ ALT: () => this.CONSUME(Kind.And) }, { ALT: () => this.CONSUME(Kind.Or) }]);
      this.at(At.statement);
      this.SUBRULE(this.linebreak);
      const right = this.OPTION(() => this.SUBRULE1(this.pipeline));
      left = this.ACTION(() => build.andOr(left, operator, right ?? this.missingCommand(operator)));
    });
    return left;
  });

  /** pipeline: pipe_sequence | bang_pipeline | time_pipeline */
  private readonly pipeline = this.RULE('pipeline', (): Statement =>
    this.OR([
      { ALT: () => this.SUBRULE(this.pipeSequence) },
      { ALT: () => this.SUBRULE(this.bangPipeline) },
      { ALT: () => this.SUBRULE(this.timePipeline) },
    ]),
  );

  /** bang_pipeline: '!' pipeline? */
  private readonly bangPipeline = this.RULE('bangPipeline', (): Not => {
    const bang = this.CONSUME(Kind.Bang);
    this.at(At.command);
    this.enter(bang);
    const command = this.OPTION(() => this.SUBRULE(this.pipeline));
    this.leave();
    return this.ACTION(() => build.not(bang, command ?? this.missingUnlessAtEnd(bang)));
  });

  /** time_pipeline: 'time' '-p'? '--'? pipeline? */
  private readonly timePipeline = this.RULE('timePipeline', (): Time => {
    const time = this.CONSUME(Kind.Time);
    this.at(At.timeOption);
    const posix = this.OPTION(() => this.CONSUME(Kind.TimePosix));
    if (posix) this.at(At.timeDashes);
    const dashes = this.OPTION1(() => this.CONSUME(Kind.TimeDashes));
    if (dashes) this.at(At.command);
    this.enter(time);
    const command = this.OPTION2(() => this.SUBRULE(this.pipeline));
    this.leave();
    return this.ACTION(() => build.time(time, posix, dashes, command ?? this.missingUnlessAtEnd(time)));
  });

  /** pipe_sequence: command (('|' | '|&') linebreak command)* */
  private readonly pipeSequence = this.RULE('pipeSequence', (): Statement => {
    let left: Statement = this.SUBRULE(this.command);
    this.MANY(() => {
      const operator = this.OR([{ ALT: () => this.CONSUME(Kind.Pipe) }, { ALT: () => this.CONSUME(Kind.PipeBoth) }]);
      this.at(At.laterCommand);
      this.SUBRULE(this.linebreak);
      const right = this.OPTION(() => this.SUBRULE1(this.command));
      left = this.ACTION(() => build.pipeline(left, operator, right ?? this.missingCommand(operator)));
    });
    return left;
  });
}
