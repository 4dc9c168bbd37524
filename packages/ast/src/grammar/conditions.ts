import {
  At,
  Kind,
  type Condition,
  type GroupTest,
  type NotTest,
  type TestCommand,
  type Token,
  type TokenKind,
  type UnaryTest,
} from '@quahog/lexer';
import type { IOrAlt, ParserMethod } from 'chevrotain';
import { SimpleCommandRules } from './simple-commands.js';

/** Each rule takes the token before it, to blame if the condition is missing. */
type ConditionRule = ParserMethod<[after: Token], Condition>;

/** `[[ … ]]` */
export abstract class ConditionRules extends SimpleCommandRules {
  /** test_command: '[[' test_or ']]' */
  protected readonly testCommand = this.RULE('testCommand', (): TestCommand => {
    const open = this.take(Kind.OpenTest);
    const condition = this.call(this.testOr, open);
    const next = this.peek();
    if (this.sees(Kind.Word)) this.missing(`${this.describe(next)} is not an operator that fits here`, next);
    const layout = { open: this.textOf(open), close: this.written(this.expect(Kind.CloseTest, open)) };
    const { startOffset: start, before } = open;
    return { type: 'TestCommand', start, end: this.end, before, after: '', condition, redirects: [], layout };
  });

  /** test_or: test_and ('||' test_and)* */
  private readonly testOr: ConditionRule = this.RULE('testOr', (after: Token) =>
    this.chain(after, Kind.Or, this.testAnd),
  );

  /** test_and: test_term ('&&' test_term)* */
  private readonly testAnd = (after: Token): Condition => this.chain(after, Kind.And, this.term);

  private readonly term = (after: Token): Condition => this.call(this.testTerm, after);

  private chain(after: Token, kind: TokenKind, readOperand: (after: Token) => Condition): Condition {
    const first = readOperand(after);
    if (this.lacks(kind)) return first;
    const operands = [first];
    this.whileAt(kind, () => {
      const token = this.take(kind);
      this.follow(operands.at(-1), token);
      operands.push(readOperand(token));
    });
    const end = operands.at(-1)?.end ?? first.end;
    return {
      type: 'LogicalTest',
      start: first.start,
      end,
      before: this.takeGap(first),
      operator: kind === Kind.And ? '&&' : '||',
      operands,
    };
  }

  private readonly termForms: IOrAlt<Condition>[] = [
    { ALT: () => this.comparison() },
    { ALT: () => this.unaryTest() },
    { ALT: () => this.notTest() },
    { ALT: () => this.groupTest() },
  ];

  /** test_term: linebreak (comparison | unary | not | group) linebreak */
  private readonly testTerm: ConditionRule = this.RULE('testTerm', (after: Token) => {
    this.skipLines(At.testStart);
    const term = this.sees(Kind.Word)
      ? this.comparison()
      : (this.OPTION(() => this.OR(this.termForms)) ?? this.missingCondition(after));
    this.skipLines(At.testOperand);
    return term;
  });

  private missingCondition(after: Token): Condition {
    const fault = this.missingAfter(after, 'a condition');
    return { type: 'Word', start: fault.start, end: fault.end, before: '', parts: [fault] };
  }

  /** comparison: word (binary_operator word)? */
  private comparison(): Condition {
    const left = this.takeNode(Kind.Word);
    this.scanner.position = At.testOperator;
    const comparison = this.ifAt(Kind.BinaryTest, (): Condition => {
      const token = this.take(Kind.BinaryTest);
      const operator = token.image;
      this.scanner.position = operator === '=~' ? At.regex : At.testOperand;
      const right = this.expectWord(token, 'a value');
      const layout = { operator: this.written(token) };
      return {
        type: 'BinaryTest',
        start: left.start,
        end: this.end,
        before: this.takeGap(left),
        left,
        operator,
        right,
        layout,
      };
    });
    return comparison ?? left;
  }

  /** unary: unary_operator word */
  private unaryTest(): UnaryTest {
    const token = this.take(Kind.UnaryTest);
    this.scanner.position = At.testOperand;
    const operand = this.expectWord(token, 'a value');
    const { startOffset: start, before, image: operator } = token;
    return {
      type: 'UnaryTest',
      start,
      end: this.end,
      before,
      operator,
      operand,
      layout: { operator: this.textOf(token) },
    };
  }

  /** not: '!' test_term */
  private notTest(): NotTest {
    const bang = this.take(Kind.Bang);
    const { startOffset: start, before } = bang;
    this.scanner.enter(start);
    const operand = this.call(this.testTerm, bang);
    this.scanner.leave();
    return { type: 'NotTest', start, end: operand.end, before, operand, layout: { open: this.textOf(bang) } };
  }

  /** group: '(' test_or ')' */
  private groupTest(): GroupTest {
    const open = this.take(Kind.OpenParen);
    const { startOffset: start, before } = open;
    this.scanner.enter(start);
    const condition = this.call(this.testOr, open);
    this.scanner.leave();
    const layout = { close: this.written(this.expect(Kind.CloseParen, open)) };
    return { type: 'GroupTest', start, end: this.end, before, condition, layout };
  }
}
