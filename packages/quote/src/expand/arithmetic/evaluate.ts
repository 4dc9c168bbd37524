import { isName, tooDeep, type ShellError, type Span } from '@quahog/lexer';
import type { Context } from '../context.js';
import { binaryOperator, numberValue, truth, wrap } from './operators.js';

/** `++` and `--` are one token only beside a name: `1--2` is a subtraction. */
const TOKEN =
  /\d[\w#@]*|[A-Za-z_]\w*|(?:\+\+|--)(?:(?=\s*[A-Za-z_])|(?<=(?<![\w#@])[A-Za-z_]\w*\s*..))|<<=|>>=|\*\*|<<|>>|&&|\|\||[-+*/%&|^<>=!]=|[^ \t\n\r]/g;
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;

/** What evaluating one token costs, where copying one character costs 1. */
const STEPS_PER_TOKEN = 64;

/** The value of an arithmetic expression whose expansions are done. */
export function evaluate(context: Context, text: string, place: Span): bigint {
  return new Evaluation(context, text, place, 0).whole();
}

class Evaluation {
  private readonly tokens: string[];
  private index = 0;
  /** False in the branch that `&&`, `||` or `?:` passes over, which is read but has no effect. */
  private isLive = true;

  constructor(
    private readonly context: Context,
    text: string,
    private readonly place: Span,
    private depth: number,
  ) {
    this.tokens = text.match(TOKEN) ?? [];
    context.spend(text.length + (this.tokens.length + 1) * STEPS_PER_TOKEN, place);
  }

  whole(): bigint {
    const value = this.tokens.length === 0 ? 0n : this.sequence();
    if (this.index < this.tokens.length) throw this.unexpected();
    return value;
  }

  private fail(message: string): ShellError {
    return this.context.error('bad-arithmetic', message, this.place);
  }

  private unexpected(): ShellError {
    const token = this.tokens[this.index];
    if (token === '[')
      return this.context.error('unsupported', 'this reads an array, and an environment holds none', this.place);
    return this.fail(
      token === undefined ? 'this arithmetic stops short' : `\`${token}\` does not fit in this arithmetic`,
    );
  }

  private accept(token: string): boolean {
    const isNext = this.tokens[this.index] === token;
    if (isNext) this.index++;
    return isNext;
  }

  private nested(read: () => bigint, isLive = true): bigint {
    const { maxDepth } = this.context;
    if (++this.depth > maxDepth) throw this.context.error('limit', tooDeep(maxDepth), this.place);
    const wasLive = this.isLive;
    this.isLive &&= isLive;
    const value = read();
    this.isLive = wasLive;
    this.depth--;
    return value;
  }

  private sequence(): bigint {
    let value = this.assignment();
    while (this.accept(',')) value = this.assignment();
    return value;
  }

  private assignment(): bigint {
    const [name = '', operator = ''] = this.tokens.slice(this.index, this.index + 2);
    if (!ASSIGNMENT.test(operator) || !isName(name)) return this.conditional();
    this.index += 2;
    const old = operator === '=' ? 0n : this.read(name);
    const value = this.nested(() => this.assignment());
    return this.write(name, operator === '=' ? value : this.apply(operator.slice(0, -1), old, value));
  }

  private conditional(): bigint {
    const condition = this.binary(0);
    if (!this.accept('?')) return condition;
    const whenTrue = this.nested(() => this.sequence(), condition !== 0n);
    if (!this.accept(':')) throw this.unexpected();
    const whenFalse = this.nested(() => this.conditional(), condition === 0n);
    return condition === 0n ? whenFalse : whenTrue;
  }

  private binary(loosest: number): bigint {
    let left = this.unary();
    for (;;) {
      const operator = this.tokens[this.index] ?? '';
      const level = binaryOperator(operator)?.level ?? -1;
      if (level < loosest) return left;
      this.index++;
      const isDecided = operator === (left === 0n ? '&&' : '||');
      const right = this.nested(() => this.binary(operator === '**' ? level : level + 1), !isDecided);
      left = this.apply(operator, left, right);
    }
  }

  private apply(operator: string, left: bigint, right: bigint): bigint {
    if (!this.isLive) return 0n;
    if (right === 0n && (operator === '/' || operator === '%')) {
      if (this.context.unset === 'keep' && this.context.unsetReads > 0) return 0n;
      throw this.fail('this divides by zero');
    }
    if (right < 0n && operator === '**') throw this.fail('this exponent is negative');
    return wrap(binaryOperator(operator)?.apply(left, right) ?? 0n);
  }

  private unary(): bigint {
    const operand = () => this.nested(() => this.unary());
    if (this.accept('-')) return wrap(-operand());
    if (this.accept('+')) return operand();
    if (this.accept('!')) return truth(operand() === 0n);
    if (this.accept('~')) return ~operand();
    if (!this.accept('(')) return this.operand();
    const value = this.nested(() => this.sequence());
    if (!this.accept(')')) throw this.unexpected();
    return value;
  }

  private step(): bigint {
    return this.accept('++') ? 1n : this.accept('--') ? -1n : 0n;
  }

  private operand(): bigint {
    const before = this.step();
    const token = this.tokens[this.index] ?? '';
    if (!/^\w/.test(token)) throw this.unexpected();
    this.index++;
    if (!isName(token)) {
      const number = numberValue(token);
      if (number === undefined) throw this.fail(`\`${token}\` is not a number`);
      return number;
    }

    const value = this.read(token);
    if (before !== 0n) return this.write(token, wrap(value + before));
    const after = this.step();
    if (after !== 0n) this.write(token, wrap(value + after));
    return value;
  }

  /** As in Bash, a variable may hold an expression. It is read as arithmetic only, never as shell. */
  private read(name: string): bigint {
    if (!this.isLive) return 0n;
    const text = this.context.variable(name);
    if (text === undefined) this.context.noteUnset(name, this.place);
    return this.nested(() => new Evaluation(this.context, text ?? '', this.place, this.depth).whole());
  }

  private write(name: string, value: bigint): bigint {
    if (this.isLive) this.context.assigned.set(name, String(value));
    return value;
  }
}
