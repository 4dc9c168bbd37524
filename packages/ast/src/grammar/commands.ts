import {
  At,
  Kind,
  type Command,
  type CompoundCommand,
  type Coproc,
  type FunctionDefinition,
  type Group,
  type SimpleCommand,
  type Subshell,
  type TokenKind,
  type Word,
} from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { LoopRules } from './loops.js';

const GROUP_ENDS = [Kind.CloseBrace];
const SUBSHELL_ENDS = [Kind.CloseParen];

// prettier-ignore
const COMPOUND_STARTS: readonly TokenKind[] = [
  Kind.OpenBrace, Kind.OpenParen, Kind.If, Kind.While, Kind.Until, Kind.For, Kind.Select, Kind.Case, Kind.OpenTest,
  Kind.Arithmetic,
];

/** The choice between commands; groups, functions and coprocesses. */
export abstract class CommandRules extends LoopRules {
  private readonly commandForms: IOrAlt<Command>[] = [
    { ALT: () => this.simpleCommandOrFunction() },
    { ALT: () => this.call(this.compoundCommand) },
    { ALT: () => this.call(this.functionDefinition) },
    { ALT: () => this.call(this.coproc) },
  ];

  /** command: simple_command function_rest | compound_command | function_definition | coproc */
  protected command(): Command {
    if (this.sees(Kind.Word, Kind.Assignment)) return this.simpleCommandOrFunction();
    const isCompound = this.lacks(Kind.Function, Kind.Coproc) && this.lacks(Kind.Redirect);
    return this.call(isCompound ? this.compoundCommand : this.anyCommand);
  }

  private readonly anyCommand = this.RULE('anyCommand', (): Command => this.OR(this.commandForms));

  private simpleCommandOrFunction(): SimpleCommand | FunctionDefinition {
    const command = this.simpleCommand();
    if (this.lacks(Kind.EmptyParens)) return command;
    const isOneWord = command.assignments.length + command.redirects.length === 0 && command.words.length === 1;
    return isOneWord || this.RECORDING_PHASE ? this.functionRest(command) : command;
  }

  /** function_rest: ('()' function_body)?, after a command that is one word */
  private functionRest(command: SimpleCommand): SimpleCommand | FunctionDefinition {
    const definition = this.ifAt(Kind.EmptyParens, (): FunctionDefinition => {
      const { start, before } = command;
      const name = command.words[0] as Word;
      const layout = { parentheses: this.written(this.take(Kind.EmptyParens)) };
      const body = this.call(this.functionBody, name);
      return { type: 'FunctionDefinition', start, end: this.end, before, after: '', name, body, layout };
    });
    return definition ?? command;
  }

  /** function_definition: 'function' word '()'? function_body */
  private readonly functionDefinition = this.RULE('functionDefinition', (): FunctionDefinition => {
    const keyword = this.take(Kind.Function);
    const layout: FunctionDefinition['layout'] = { open: this.textOf(keyword) };
    this.scanner.position = At.word;
    const name = this.expectWord(keyword, 'a name');
    this.scanner.position = At.command;
    this.ifAt(Kind.EmptyParens, () => (layout.parentheses = this.written(this.take(Kind.EmptyParens))));
    const body = this.call(this.functionBody, name);
    const { startOffset: start, before } = keyword;
    return { type: 'FunctionDefinition', start, end: this.end, before, after: '', name, body, layout };
  });

  /** function_body: linebreak compound_command */
  private readonly functionBody = this.RULE('functionBody', (name: Word): Command => {
    this.skipLines();
    return (
      this.OPTION(() => this.call(this.compoundCommand)) ??
      this.missing('this function has no body, such as `{ …; }`', { startOffset: name.start, end: name.end })
    );
  });

  private readonly coprocForms: IOrAlt<Command>[] = [
    { ALT: () => this.call(this.compoundCommand) },
    { ALT: () => this.simpleCommand() },
  ];

  /** coproc: 'coproc' (word? compound_command | simple_command) */
  private readonly coproc = this.RULE('coproc', (): Coproc => {
    const keyword = this.take(Kind.Coproc);
    this.scanner.position = At.coproc;
    const name = this.OPTION({ GATE: () => this.isCoprocName(), DEF: () => this.takeNode(Kind.Word) });
    const command = this.OPTION1(() => this.OR(this.coprocForms)) ?? this.missingAfter(keyword, 'a command');
    const { startOffset: start, before } = keyword;
    const layout = { open: this.textOf(keyword) };
    return { type: 'Coproc', start, end: this.end, before, after: '', ...(name && { name }), command, layout };
  });

  /** The one place in the language that needs a second token of lookahead. */
  private isCoprocName(): boolean {
    if (this.lacks(Kind.Word)) return false;
    const word = this.peek();
    const { position } = this.scanner;
    this.scanner.position = position === At.declaration ? position : At.coprocBody;
    this.next = undefined;
    this.held = this.peek();
    this.next = word;
    this.scanner.position = position;
    return COMPOUND_STARTS.includes(this.held.tokenType);
  }

  private readonly compoundForms: IOrAlt<CompoundCommand>[] = [
    { ALT: () => this.enclosedList('Group', Kind.OpenBrace, GROUP_ENDS) },
    { ALT: () => this.enclosedList('Subshell', Kind.OpenParen, SUBSHELL_ENDS) },
    { ALT: () => this.call(this.ifCommand) },
    { ALT: () => this.call(this.caseCommand) },
    { ALT: () => this.call(this.whileCommand) },
    { ALT: () => this.call(this.forCommand) },
    { ALT: () => this.call(this.selectCommand) },
    { ALT: () => this.call(this.testCommand) },
    { ALT: () => this.takeNode(Kind.Arithmetic) },
  ];

  /** compound_command: (group | subshell | if | case | while | for | select | test | arithmetic) redirect* */
  private readonly compoundCommand = this.RULE('compoundCommand', (): CompoundCommand => {
    this.scanner.enter(this.peek().startOffset);
    const node = this.OR(this.compoundForms);
    this.scanner.leave();
    // A closing word may follow at once, as in `{ { a; } }`.
    this.scanner.position = At.command;
    this.whileAt(Kind.Redirect, () => {
      const redirect = this.call(this.redirect);
      this.ACTION(() => {
        node.redirects.push(redirect);
        node.end = redirect.end;
      });
    });
    return node;
  });

  /** group: '{' list '}'. subshell: '(' list ')' */
  private enclosedList(type: 'Group' | 'Subshell', opener: TokenKind, ends: TokenKind<undefined>[]): Group | Subshell {
    const open = this.take(opener);
    const body = this.body(open, ends);
    const close = this.written(this.expect(type === 'Group' ? Kind.CloseBrace : Kind.CloseParen, open));
    const layout = { open: this.textOf(open), close };
    return {
      type,
      start: open.startOffset,
      end: this.end,
      before: open.before,
      after: '',
      body,
      redirects: [],
      layout,
    };
  }
}
