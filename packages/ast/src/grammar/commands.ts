import {
  At,
  Kind,
  type Command,
  type Coproc,
  type FunctionDefinition,
  type SimpleCommand,
  type Word,
} from '@quahog/lexer';
import * as build from '../building/index.js';
import { CompoundCommandRules } from './compound-commands.js';

/** The choice among commands, with function definitions and `coproc`. */
export abstract class CommandRules extends CompoundCommandRules {
  /** command: simple_or_function | compound_command | function_clause | coproc_clause */
  protected readonly command = this.RULE('command', (): Command =>
    this.OR([
      { ALT: () => this.SUBRULE(this.simpleOrFunction) },
      { ALT: () => this.SUBRULE(this.compoundCommand) },
      { ALT: () => this.SUBRULE(this.functionClause) },
      { ALT: () => this.SUBRULE(this.coprocClause) },
    ]),
  );

  /** simple_or_function: simple_command function_definition?, if the command is one word */
  private readonly simpleOrFunction = this.RULE('simpleOrFunction', (): Command => {
    const command = this.SUBRULE(this.simpleCommand);
    const definition = this.OPTION({
      GATE: () => isOneWord(command),
      DEF: () => this.SUBRULE(this.functionDefinition, { ARGS: [command] }),
    });
    return definition ?? command;
  });

  /** function_definition: '()' function_body, after the name */
  private readonly functionDefinition = this.RULE('functionDefinition', (head: SimpleCommand): Command => {
    const name = this.ACTION(() => head.words[0] as Word);
    const parentheses = this.CONSUME(Kind.EmptyParens);
    const body = this.SUBRULE(this.functionBody, { ARGS: [name] });
    return this.ACTION(() => build.functionDefinition(head, parentheses, body));
  });

  /** function_clause: 'function' WORD '()'? function_body */
  private readonly functionClause = this.RULE('functionClause', (): FunctionDefinition => {
    const keyword = this.CONSUME(Kind.Function);
    this.at(At.word);
    const name = this.CONSUME(this.dueWord(keyword, 'a name'));
    this.at(At.command);
    const parentheses = this.OPTION(() => this.CONSUME(Kind.EmptyParens));
    const body = this.SUBRULE(this.functionBody, { ARGS: [name.payload] });
    return this.ACTION(() => build.functionClause(keyword, name, parentheses, body));
  });

  /** function_body: linebreak compound_command */
  private readonly functionBody = this.RULE('functionBody', (name: Word): Command => {
    this.at(At.command);
    this.SUBRULE(this.linebreak);
    const body = this.OPTION(() => this.SUBRULE(this.compoundCommand));
    return this.ACTION(() => body ?? this.missingBody(name));
  });

  /** coproc_clause: 'coproc' (WORD? compound_command | simple_command) */
  private readonly coprocClause = this.RULE('coprocClause', (): Coproc => {
    const keyword = this.CONSUME(Kind.Coproc);
    this.at(At.coproc);
    const name = this.OPTION({ GATE: () => this.isCoprocName(), DEF: () => this.CONSUME(Kind.Word) });
    const command = this.OPTION1(() =>
      this.OR([{ ALT: () => this.SUBRULE(this.compoundCommand) }, { ALT: () => this.SUBRULE(this.simpleCommand) }]),
    );
    return this.ACTION(() => build.coproc(keyword, name, command ?? this.missingCommand(keyword)));
  });
}

function isOneWord({ assignments, words, redirects }: SimpleCommand): boolean {
  return words.length === 1 && assignments.length + redirects.length === 0;
}
