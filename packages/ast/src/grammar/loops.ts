import {
  At,
  Kind,
  type ArithmeticFor,
  type For,
  type Select,
  type Token,
  type Until,
  type While,
  type Word,
} from '@quahog/lexer';
import * as build from '../building/index.js';
import { Ends } from '../engine/closers.js';
import { BranchRules } from './branches.js';

/** `while`, `until`, `for` and `select`. */
export abstract class LoopRules extends BranchRules {
  /** while_clause: 'while' compound_list do_group */
  protected readonly whileClause = this.RULE('whileClause', (): While | Until => {
    const open = this.CONSUME(Kind.While);
    const condition = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.loopCondition] });
    const block = this.SUBRULE(this.doGroup, { ARGS: [open] });
    return this.ACTION(() => build.conditionLoop(open, condition, block));
  });

  /** until_clause: 'until' compound_list do_group */
  protected readonly untilClause = this.RULE('untilClause', (): While | Until => {
    const open = this.CONSUME(Kind.Until);
    const condition = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.loopCondition] });
    const block = this.SUBRULE(this.doGroup, { ARGS: [open] });
    return this.ACTION(() => build.conditionLoop(open, condition, block));
  });

  /** for_clause: 'for' (arithmetic_loop | word_loop) */
  protected readonly forClause = this.RULE('forClause', (): For | Select | ArithmeticFor => {
    const open = this.CONSUME(Kind.For);
    this.at(At.forName);
    this.ACTION(() => this.isNext(Kind.ForHeader) || this.dueWord(open, 'a name or `((…))`'));
    return this.OR([
      { ALT: () => this.SUBRULE(this.arithmeticLoop, { ARGS: [open] }) },
      { ALT: () => this.SUBRULE(this.wordLoop, { ARGS: [open] }) },
    ]);
  });

  /** select_clause: 'select' word_loop */
  protected readonly selectClause = this.RULE('selectClause', (): For | Select => {
    const open = this.CONSUME(Kind.Select);
    this.at(At.word);
    return this.SUBRULE(this.wordLoop, { ARGS: [open] });
  });

  /** word_loop: WORD (';' | linebreak wordlist)? for_body */
  private readonly wordLoop = this.RULE('wordLoop', (open: Token): For | Select => {
    const name = this.CONSUME(this.dueWord(open, 'a name'));
    this.at(At.command);
    const separator = this.OPTION(() => this.CONSUME(Kind.Semicolon));
    this.at(At.command);
    this.SUBRULE(this.linebreak);
    const list = this.OPTION1({ GATE: () => !separator, DEF: () => this.SUBRULE(this.wordlist) });
    const block = this.SUBRULE(this.forBody, { ARGS: [open] });
    return this.ACTION(() => build.wordLoop(open, name, separator, list, block));
  });

  /** wordlist: 'in' WORD* ';'? */
  private readonly wordlist = this.RULE('wordlist', (): build.InList => {
    const keyword = this.CONSUME(Kind.In);
    const words: Token<Word>[] = [];
    this.at(At.word);
    this.MANY(() => words.push(this.CONSUME(Kind.Word)));
    return { keyword, words, separator: this.OPTION(() => this.CONSUME(Kind.Semicolon)) };
  });

  /** arithmetic_loop: '((' init ';' test ';' update '))' ';'? for_body */
  private readonly arithmeticLoop = this.RULE('arithmeticLoop', (open: Token): ArithmeticFor => {
    const header = this.CONSUME(Kind.ForHeader);
    this.at(At.command);
    const separator = this.OPTION(() => this.CONSUME(Kind.Semicolon));
    const block = this.SUBRULE(this.forBody, { ARGS: [open] });
    return this.ACTION(() => build.arithmeticFor(open, header, separator, block));
  });

  /** for_body: linebreak (do_group | brace_body) */
  private readonly forBody = this.RULE('forBody', (loop: Token): build.Block => {
    this.at(At.command);
    this.SUBRULE(this.linebreak);
    this.ACTION(() => this.isNext(Kind.OpenBrace) || this.due(Kind.Do, loop));
    return this.OR([
      { ALT: () => this.SUBRULE(this.doGroup, { ARGS: [loop] }) },
      { ALT: () => this.SUBRULE(this.braceBody, { ARGS: [loop] }) },
    ]);
  });

  /** do_group: 'do' compound_list 'done' */
  private readonly doGroup = this.RULE('doGroup', (loop: Token): build.Block => {
    const open = this.CONSUME(this.due(Kind.Do, loop));
    const body = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.loopBody] });
    return { open, body, close: this.CONSUME(this.due(Kind.Done, loop)) };
  });

  /** brace_body: '{' compound_list '}' */
  private readonly braceBody = this.RULE('braceBody', (loop: Token): build.Block => {
    const open = this.CONSUME(Kind.OpenBrace);
    const body = this.SUBRULE(this.compoundList, { ARGS: [open, Ends.group] });
    return { open, body, close: this.CONSUME(this.due(Kind.CloseBrace, loop)) };
  });
}
