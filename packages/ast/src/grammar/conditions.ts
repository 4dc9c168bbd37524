import {
  At,
  Kind,
  type BinaryTest,
  type Condition,
  type GroupTest,
  type NotTest,
  type TestCommand,
  type Token,
  type UnaryTest,
  type Word,
} from '@quahog/lexer';
import * as build from '../building/index.js';
import { SimpleCommandRules } from './simple-commands.js';

/** Bash's `[[ … ]]`. `after` is the token to blame where a condition is missing. */
export abstract class ConditionRules extends SimpleCommandRules {
  /** test_command: '[[' test_or ']]' */
  protected readonly testCommand = this.RULE('testCommand', (): TestCommand => {
    const open = this.CONSUME(Kind.OpenTest);
    const condition = this.SUBRULE(this.testOr, { ARGS: [open] });
    this.ACTION(() => this.refuseWordInTest());
    const close = this.CONSUME(this.due(Kind.CloseTest, open));
    return this.ACTION(() => build.testCommand(open, condition, close));
  });

  /** test_or: test_and ('||' test_and)* */
  private readonly testOr = this.RULE('testOr', (after: Token): Condition => {
    let left = this.SUBRULE(this.testAnd, { ARGS: [after] });
    this.MANY(() => {
      const operator = this.CONSUME(Kind.Or);
      const right = this.SUBRULE1(this.testAnd, { ARGS: [operator] });
      left = this.ACTION(() => build.logicalTest(left, operator, right));
    });
    return left;
  });

  /** test_and: test_term ('&&' test_term)* */
  private readonly testAnd = this.RULE('testAnd', (after: Token): Condition => {
    let left = this.SUBRULE(this.testTerm, { ARGS: [after] });
    this.MANY(() => {
      const operator = this.CONSUME(Kind.And);
      const right = this.SUBRULE1(this.testTerm, { ARGS: [operator] });
      left = this.ACTION(() => build.logicalTest(left, operator, right));
    });
    return left;
  });

  /** test_term: linebreak (binary_test | unary_test | not_test | group_test) linebreak */
  private readonly testTerm = this.RULE('testTerm', (after: Token): Condition => {
    this.at(At.testStart);
    this.SUBRULE(this.linebreak);
    const found = this.OPTION(() =>
      this.OR([
        { ALT: () => this.SUBRULE(this.binaryTest) },
        { ALT: () => this.SUBRULE(this.unaryTest) },
        { ALT: () => this.SUBRULE(this.notTest) },
        { ALT: () => this.SUBRULE(this.groupTest) },
      ]),
    );
    const term = this.ACTION(() => found ?? this.missingCondition(after));
    this.at(At.testOperand);
    this.SUBRULE1(this.linebreak);
    return term;
  });

  /** binary_test: WORD comparison? */
  private readonly binaryTest = this.RULE('binaryTest', (): Condition => {
    const left = this.CONSUME(Kind.Word);
    this.at(At.testOperator);
    const comparison = this.OPTION(() => this.SUBRULE(this.comparison, { ARGS: [left] }));
    return this.ACTION(() => comparison ?? build.nodeOf(left));
  });

  /** comparison: BINARY_OPERATOR WORD */
  private readonly comparison = this.RULE('comparison', (left: Token<Word>): BinaryTest => {
    const operator = this.CONSUME(Kind.BinaryTest);
    this.at(operator.symbol === '=~' ? At.regex : At.testOperand);
    const right = this.CONSUME(this.dueWord(operator, 'a value'));
    return this.ACTION(() => build.binaryTest(left, operator, right));
  });

  /** unary_test: UNARY_OPERATOR WORD */
  private readonly unaryTest = this.RULE('unaryTest', (): UnaryTest => {
    const operator = this.CONSUME(Kind.UnaryTest);
    this.at(At.testOperand);
    const operand = this.CONSUME(this.dueWord(operator, 'a value'));
    return this.ACTION(() => build.unaryTest(operator, operand));
  });

  /** not_test: '!' test_term */
  private readonly notTest = this.RULE('notTest', (): NotTest => {
    const bang = this.CONSUME(Kind.Bang);
    this.enter(bang);
    const operand = this.SUBRULE(this.testTerm, { ARGS: [bang] });
    this.leave();
    return this.ACTION(() => build.notTest(bang, operand));
  });

  /** group_test: '(' test_or ')' */
  private readonly groupTest = this.RULE('groupTest', (): GroupTest => {
    const open = this.CONSUME(Kind.OpenParen);
    this.enter(open);
    const condition = this.SUBRULE(this.testOr, { ARGS: [open] });
    this.leave();
    const close = this.CONSUME(this.due(Kind.CloseParen, open));
    return this.ACTION(() => build.groupTest(open, condition, close));
  });
}
