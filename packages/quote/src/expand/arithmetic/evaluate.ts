import { readArithmetic } from '@quahog/ast';
import {
  arithmeticTokens,
  numberValue,
  tooDeep,
  wordOf,
  type Arithmetic,
  type ArithmeticAssignment,
  type ArithmeticBinary,
  type ArithmeticVariable,
  type Span,
  type Word,
} from '@quahog/lexer';
import { nameOf, type Variable } from '../array.js';
import type { Context } from '../context.js';
import { BINARY, UNARY, wrap } from './operators.js';

/** What evaluating one token costs, where copying one character costs 1. */
const STEPS_PER_TOKEN = 64;

/** The value of an arithmetic expression whose expansions are done. */
export function evaluate(context: Context, text: string, place: Span): bigint {
  return new Evaluation(context, place).text(text);
}

class Evaluation {
  /** How many variables and subscripts are being read, each for the one before it. */
  private depth = 0;

  constructor(
    private readonly context: Context,
    private readonly place: Span,
  ) {}

  text(value: string): bigint {
    const end = value.length;
    return this.word(wordOf([{ type: 'Literal', start: 0, end, value }], 0, end));
  }

  private word(word: Word): bigint {
    const { context, place } = this;
    if (this.depth++ > context.maxDepth) throw context.error('limit', tooDeep(context.maxDepth), place);
    const tokens = arithmeticTokens(word);
    context.spend(word.end - word.start + tokens.length * STEPS_PER_TOKEN, place);
    const root = readArithmetic(tokens, context.maxDepth, (code, message) => context.error(code, message, place));
    const result = root ? this.value(root) : 0n;
    this.depth--;
    return result;
  }

  private value(node: Arithmetic): bigint {
    switch (node.type) {
      case 'ArithmeticNumber':
        return numberValue(node.raw) as bigint;
      case 'ArithmeticUnary':
        return wrap(UNARY[node.operator](this.value(node.argument)));
      case 'ArithmeticBinary':
        return this.binary(node);
      case 'ArithmeticConditional':
        return this.value(this.value(node.test) === 0n ? node.alternate : node.consequent);
      case 'ArithmeticSequence':
        return node.expressions.reduce((_, expression) => this.value(expression), 0n);
      case 'ArithmeticAssignment':
        return this.assign(node);
      case 'ArithmeticUpdate': {
        const target = this.variable(node.argument);
        const old = this.read(target);
        const updated = this.write(target, wrap(old + (node.operator === '++' ? 1n : -1n)));
        return node.prefix ? updated : old;
      }
      default:
        return this.read(this.variable(node));
    }
  }

  /** A long sum is a deep tree, so its left side is taken in a loop. */
  private binary(root: ArithmeticBinary): bigint {
    const steps: ArithmeticBinary[] = [];
    let first: Arithmetic = root;
    for (; first.type === 'ArithmeticBinary'; first = first.left) steps.push(first);
    return steps.reduceRight((left, { operator, right }) => {
      const isDecided = operator === (left === 0n ? '&&' : '||');
      return this.apply(operator, left, isDecided ? 0n : this.value(right));
    }, this.value(first));
  }

  private assign({ left, operator, right }: ArithmeticAssignment): bigint {
    if (operator === '=') {
      // Bash works out the value before the index.
      const value = this.value(right);
      return this.write(this.variable(left), value);
    }
    const target = this.variable(left);
    const binary = operator.slice(0, -1) as ArithmeticBinary['operator'];
    return this.write(target, this.apply(binary, this.read(target), this.value(right)));
  }

  private apply(operator: ArithmeticBinary['operator'], left: bigint, right: bigint): bigint {
    const { context, place } = this;
    if (right === 0n && (operator === '/' || operator === '%')) {
      if (context.unset === 'keep' && context.unsetReads > 0) return 0n;
      throw context.error('bad-arithmetic', 'this divides by zero', place);
    }
    if (right < 0n && operator === '**') throw context.error('bad-arithmetic', 'this exponent is negative', place);
    return wrap(BINARY[operator](left, right));
  }

  /** The text holds no expansion any more, so no operand is a `Word`. */
  private variable(node: ArithmeticAssignment['left']): Variable {
    const { name, subscript } = node as ArithmeticVariable;
    if (!subscript) return { name };
    this.context.expectArrays(this.place);
    if (subscript.start === subscript.end)
      throw this.context.error('bad-arithmetic', `${name}[] has no index`, this.place);
    const index = this.word(subscript);
    // The right side of `a[-1] += …` may move the end of the array.
    const fromStart = this.context.array(name)?.resolve(index) ?? index;
    return { name, index: fromStart < 0n ? index : fromStart };
  }

  /** As in Bash, a variable may hold an expression. It is read as arithmetic only, never as shell. */
  private read(variable: Variable): bigint {
    const text = this.context.variable(variable.name, variable.index);
    if (text === undefined) this.context.noteUnset(nameOf(variable), this.place);
    return this.text(text ?? '');
  }

  private write({ name, index }: Variable, value: bigint): bigint {
    this.context.assign(name, index, String(value), this.place);
    return value;
  }
}
