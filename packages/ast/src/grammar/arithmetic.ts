import {
  ArithmeticKind as Kind,
  tooDeep,
  type Arithmetic,
  type ArithmeticAssignment,
  type ArithmeticUnary,
  type ArithmeticUpdate,
  type ErrorCode,
  type Span,
  type Token,
  type TokenKind,
} from '@quahog/lexer';
import { binary, byPrecedence, operand, type Operand } from '../building/arithmetic.js';
import { Engine } from '../engine/chevrotain.js';

/** Makes the error for a fault. Only the caller knows which text the offsets count in. */
export type Refuse = (code: ErrorCode, message: string, place: Span) => Error;

interface Job {
  tokens: readonly Token[];
  maxDepth: number;
  refuse: Refuse;
}

/** The grammar of `$((…))`, which is C's with `**` added. */
export class ArithmeticGrammar extends Engine {
  private job: Job | undefined = undefined;
  private index = 0;
  private depth = 0;

  /** expression: assignment (',' assignment)* */
  private readonly expression = this.RULE('expression', (): Operand => {
    const first = this.SUBRULE(this.assignment);
    const all = [first];
    this.MANY(() => {
      this.CONSUME(Kind.Comma);
      all.push(this.SUBRULE1(this.assignment));
    });
    if (all.length === 1) return first;
    return this.ACTION(() =>
      operand({ type: 'ArithmeticSequence', ...this.since(first), expressions: all.map(({ node }) => node) }),
    );
  });

  /** assignment: conditional (ASSIGN assignment)? */
  private readonly assignment = this.RULE('assignment', (): Operand => {
    const target = this.SUBRULE(this.conditional);
    const assigned = this.OPTION(() => {
      const token = this.CONSUME(Kind.Assign);
      const left = this.ACTION(() => this.variableFor(token, target));
      const { node: right } = this.nested(() => this.SUBRULE(this.assignment));
      const operator = token.symbol as ArithmeticAssignment['operator'];
      return this.ACTION(() => operand({ type: 'ArithmeticAssignment', ...this.since(target), operator, left, right }));
    });
    return assigned ?? target;
  });

  /** conditional: binary ('?' expression ':' conditional)? */
  private readonly conditional = this.RULE('conditional', (): Operand => {
    const test = this.SUBRULE(this.binary);
    const choice = this.OPTION(() => {
      this.CONSUME(Kind.Question);
      const { node: consequent } = this.nested(() => this.SUBRULE(this.expression));
      this.CONSUME(this.due(Kind.Colon));
      const { node: alternate } = this.nested(() => this.SUBRULE(this.conditional));
      return this.ACTION(() =>
        operand({ type: 'ArithmeticConditional', ...this.since(test), test: test.node, consequent, alternate }),
      );
    });
    return choice ?? test;
  });

  /** binary: power ((BINARY | SIGN) power)* */
  private readonly binary = this.RULE('binary', (): Operand => {
    const operands = [this.SUBRULE(this.power)];
    const operators: string[] = [];
    this.MANY(() => {
      const operator = this.OR([{ ALT: () => this.CONSUME(Kind.Binary) }, { ALT: () => this.CONSUME(Kind.Sign) }]);
      operators.push(operator.symbol);
      operands.push(this.SUBRULE1(this.power));
    });
    return this.ACTION(() => byPrecedence(operands, operators));
  });

  /** power: unary ('**' power)? */
  private readonly power = this.RULE('power', (): Operand => {
    const base = this.OPTION(() => this.SUBRULE(this.unary)) ?? this.unexpected();
    const exponent = this.OPTION1(() => {
      this.CONSUME(Kind.Power);
      return this.nested(() => this.SUBRULE(this.power));
    });
    return this.ACTION(() => (exponent ? binary(base, '**', exponent) : base));
  });

  /** unary: signed | prefix_update | postfix_update */
  private readonly unary = this.RULE('unary', (): Operand =>
    this.OR([
      { ALT: () => this.SUBRULE(this.signed) },
      { ALT: () => this.SUBRULE(this.prefixUpdate) },
      { ALT: () => this.SUBRULE(this.postfixUpdate) },
    ]),
  );

  /** signed: (SIGN | NOT) unary */
  private readonly signed = this.RULE('signed', (): Operand => {
    const token = this.OR([{ ALT: () => this.CONSUME(Kind.Sign) }, { ALT: () => this.CONSUME(Kind.Not) }]);
    const { node: argument, end } = this.OPTION(() => this.nested(() => this.SUBRULE(this.unary))) ?? this.unexpected();
    const operator = token.symbol as ArithmeticUnary['operator'];
    return operand({ type: 'ArithmeticUnary', start: token.startOffset, end, operator, argument });
  });

  /** prefix_update: ('++' | '--') primary */
  private readonly prefixUpdate = this.RULE('prefixUpdate', (): Operand => {
    const token = this.CONSUME(Kind.Prefix);
    const target = this.OPTION(() => this.SUBRULE(this.primary)) ?? this.unexpected();
    return this.ACTION(() => this.update(token, target));
  });

  /** postfix_update: primary ('++' | '--')? */
  private readonly postfixUpdate = this.RULE('postfixUpdate', (): Operand => {
    const target = this.SUBRULE(this.primary);
    const token = this.OPTION(() => this.CONSUME(Kind.Postfix));
    return this.ACTION(() => (token ? this.update(token, target) : target));
  });

  /** primary: NUMBER | VARIABLE | EXPANSION | parenthesized */
  private readonly primary = this.RULE('primary', (): Operand =>
    this.OR([
      { ALT: () => this.leaf(this.CONSUME(Kind.Number)) },
      { ALT: () => this.leaf(this.CONSUME(Kind.Variable)) },
      { ALT: () => this.leaf(this.CONSUME(Kind.Expansion)) },
      { ALT: () => this.SUBRULE(this.parenthesized) },
    ]),
  );

  /** parenthesized: '(' expression ')' */
  private readonly parenthesized = this.RULE('parenthesized', (): Operand => {
    const open = this.CONSUME(Kind.OpenParen);
    const { node } = this.nested(() => this.SUBRULE(this.expression));
    return { node, start: open.startOffset, end: this.CONSUME(this.due(Kind.CloseParen)).end };
  });

  constructor() {
    super(Kind);
    this.performSelfAnalysis();
  }

  read(job: Job): Arithmetic | undefined {
    this.job = job;
    this.index = this.depth = 0;
    try {
      if (this.peek().tokenType === Kind.End) return undefined;
      const { node } = this.SUBRULE(this.expression);
      this.due(Kind.End);
      return node;
    } finally {
      this.job = undefined;
    }
  }

  protected peek(): Token {
    return this.job?.tokens[this.index] as Token;
  }

  protected advance(): void {
    this.index++;
  }

  private leaf({ payload: node, startOffset: start, end }: Token<Arithmetic>): Operand {
    return { node, start, end };
  }

  private since({ start }: Span): Span {
    return { start, end: this.job?.tokens[this.index - 1]?.end ?? start };
  }

  private update(token: Token, target: Operand): Operand {
    const prefix = token.tokenType === Kind.Prefix;
    const range = this.since(prefix ? { start: token.startOffset, end: token.end } : target);
    const operator = token.symbol as ArithmeticUpdate['operator'];
    return operand({ type: 'ArithmeticUpdate', ...range, operator, prefix, argument: this.variableFor(token, target) });
  }

  /** Unlike C, Bash does not assign to `(name)`. */
  private variableFor(operator: Token, { node, start }: Operand): ArithmeticAssignment['left'] {
    if ((node.type === 'ArithmeticVariable' || node.type === 'Word') && node.start === start) return node;
    throw this.fault('bad-arithmetic', `\`${operator.symbol}\` needs a variable to assign to`, operator);
  }

  private nested(read: () => Operand): Operand {
    const maxDepth = this.job?.maxDepth ?? Infinity;
    if (++this.depth > maxDepth) throw this.fault('limit', tooDeep(maxDepth), this.peek());
    const inner = read();
    this.depth--;
    return inner;
  }

  private due(kind: TokenKind<undefined>): TokenKind<undefined> {
    this.ACTION(() => this.peek().tokenType === kind || this.unexpected());
    return kind;
  }

  private unexpected(): never {
    const token = this.peek();
    const { tokenType: kind, symbol } = token;
    if (kind === Kind.End) throw this.fault('bad-arithmetic', 'this arithmetic stops short', token);
    // `$((a $operator b))` is valid once it is expanded.
    if (kind === Kind.Expansion) throw this.fault('unsupported', 'this expansion stands for an operator', token);
    const problem = kind === Kind.Stray && /^\d/.test(symbol) ? 'is not a number' : 'does not fit in this arithmetic';
    throw this.fault('bad-arithmetic', `\`${symbol}\` ${problem}`, token);
  }

  private fault(code: ErrorCode, message: string, { startOffset: start, end }: Token): Error {
    return (this.job as Job).refuse(code, message, { start, end });
  }
}
