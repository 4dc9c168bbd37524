import { At, Kind, type ArithmeticCommand, type CompoundCommand, type Group, type Subshell } from '@quahog/lexer';
import * as build from '../building/index.js';
import { Ends } from '../engine/closers.js';
import { LoopRules } from './loops.js';

/** The commands that a keyword or a bracket opens. */
export abstract class CompoundCommandRules extends LoopRules {
  /**
   * compound_command: (brace_group | subshell | if_clause | case_clause | while_clause | until_clause | for_clause
   *   | select_clause | test_command | arithmetic_command) redirect_list?
   */
  protected readonly compoundCommand = this.RULE('compoundCommand', (): CompoundCommand => {
    this.enter(this.LA(1));
    const command = this.OR([
      { ALT: () => this.SUBRULE(this.braceGroup) },
      { ALT: () => this.SUBRULE(this.subshell) },
      { ALT: () => this.SUBRULE(this.ifClause) },
      { ALT: () => this.SUBRULE(this.caseClause) },
      { ALT: () => this.SUBRULE(this.whileClause) },
      { ALT: () => this.SUBRULE(this.untilClause) },
      { ALT: () => this.SUBRULE(this.forClause) },
      { ALT: () => this.SUBRULE(this.selectClause) },
      { ALT: () => this.SUBRULE(this.testCommand) },
      { ALT: () => this.SUBRULE(this.arithmeticCommand) },
    ]);
    this.leave();
    // A closing word may follow at once, as in `{ { a; } }`.
    this.at(At.command);
    this.OPTION(() => this.SUBRULE(this.redirectList, { ARGS: [command] }));
    return command;
  });

  /** redirect_list: io_redirect+ */
  private readonly redirectList = this.RULE('redirectList', (command: CompoundCommand): void => {
    this.AT_LEAST_ONE(() => {
      const redirect = this.SUBRULE(this.ioRedirect);
      this.ACTION(() => build.addRedirect(command, redirect));
    });
  });

  /** brace_group: '{' compound_list '}' */
  private readonly braceGroup = this.RULE('braceGroup', (): Group | Subshell => {
    const open = this.CONSUME(Kind.OpenBrace);
    const body = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.group] });
    const close = this.CONSUME(this.due(Kind.CloseBrace, open));
    return this.ACTION(() => build.group('Group', open, body, close));
  });

  /** subshell: '(' compound_list ')' */
  private readonly subshell = this.RULE('subshell', (): Group | Subshell => {
    const open = this.CONSUME(Kind.OpenParen);
    const body = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.subshell] });
    const close = this.CONSUME(this.due(Kind.CloseParen, open));
    return this.ACTION(() => build.group('Subshell', open, body, close));
  });

  /** arithmetic_command: '((' expression '))', which the scanner reads whole */
  private readonly arithmeticCommand = this.RULE('arithmeticCommand', (): ArithmeticCommand => {
    const token = this.CONSUME(Kind.Arithmetic);
    return this.ACTION(() => build.nodeOf(token));
  });
}
