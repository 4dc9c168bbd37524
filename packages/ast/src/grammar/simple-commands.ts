import { afterRedirect, At, expectHereDocument, Kind, type Redirect, type SimpleCommand } from '@quahog/lexer';
import * as build from '../building/index.js';
import { LineBreakRules } from './line-breaks.js';

/** `A=1 name argument >file` */
export abstract class SimpleCommandRules extends LineBreakRules {
  /**
   * simple_command: (WORDS | WORD | ASSIGNMENT_WORD | io_redirect)+
   *
   * This is POSIX's cmd_prefix, cmd_word and cmd_suffix in one: the scanner makes no assignment after the first word.
   */
  protected readonly simpleCommand = this.RULE('simpleCommand', (): SimpleCommand => {
    const command = this.ACTION(() => build.simpleCommand(this.LA(1)));
    this.AT_LEAST_ONE(() => {
      const element = this.OR([
        { ALT: () => this.CONSUME(Kind.Words) },
        { ALT: () => this.CONSUME(Kind.Word) },
        { ALT: () => this.CONSUME(Kind.Assignment) },
        { ALT: () => this.SUBRULE(this.ioRedirect) },
      ]);
      this.ACTION(() => build.extendCommand(command, element));
    });
    return command;
  });

  /** io_redirect: IO_NUMBER? (io_file | io_here). A REDIRECT is the number and the operator, and its WORD follows. */
  protected readonly ioRedirect = this.RULE('ioRedirect', (): Redirect => {
    const resume = afterRedirect(this.scanner.position);
    const operator = this.CONSUME(Kind.Redirect);
    this.at(operator.symbol === '<&' || operator.symbol === '>&' ? At.duplicate : At.word);
    const target = this.CONSUME(this.dueWord(operator, targetOf(operator.symbol)));
    this.at(resume);
    const redirect = this.ACTION(() => build.redirect(operator, target));
    this.ACTION(() => expectHereDocument(this.scanner, redirect));
    return redirect;
  });
}

function targetOf(operator: string): string {
  return operator === '<<' || operator === '<<-' ? 'a delimiter' : operator === '<<<' ? 'a word' : 'a file';
}
