import type { Span } from './common.js';
import type { Word } from './words.js';

/**
 * What `parseArithmetic` gives. As in ESTree, parentheses have no node. A `Word` is an operand that holds an expansion,
 * such as `$n` or `10#$month`.
 */
export type Arithmetic =
  | ArithmeticNumber
  | ArithmeticVariable
  | ArithmeticUnary
  | ArithmeticUpdate
  | ArithmeticBinary
  | ArithmeticConditional
  | ArithmeticAssignment
  | ArithmeticSequence
  | Word;

/** `10`, `012`, `0xA` or `16#a` */
export interface ArithmeticNumber extends Span {
  type: 'ArithmeticNumber';
  /** Rounded beyond 2 ** 53. */
  value: number;
  raw: string;
}

/** `name` or `name[subscript]` */
export interface ArithmeticVariable extends Span {
  type: 'ArithmeticVariable';
  name: string;
  /** Arithmetic too, unless the array is associative. */
  subscript?: Word;
}

/** `-argument` */
export interface ArithmeticUnary extends Span {
  type: 'ArithmeticUnary';
  operator: '+' | '-' | '!' | '~';
  argument: Arithmetic;
}

/** `argument++`, or `++argument` when `prefix`. */
export interface ArithmeticUpdate extends Span {
  type: 'ArithmeticUpdate';
  operator: '++' | '--';
  prefix: boolean;
  argument: ArithmeticVariable | Word;
}

type CompoundOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';

/** `left + right` */
export interface ArithmeticBinary extends Span {
  type: 'ArithmeticBinary';
  operator: CompoundOperator | '**' | '&&' | '||' | '==' | '!=' | '<' | '<=' | '>' | '>=';
  left: Arithmetic;
  right: Arithmetic;
}

/** `test ? consequent : alternate` */
export interface ArithmeticConditional extends Span {
  type: 'ArithmeticConditional';
  test: Arithmetic;
  consequent: Arithmetic;
  alternate: Arithmetic;
}

/** `left = right` or `left += right` */
export interface ArithmeticAssignment extends Span {
  type: 'ArithmeticAssignment';
  operator: '=' | `${CompoundOperator}=`;
  left: ArithmeticVariable | Word;
  right: Arithmetic;
}

/** `a, b` */
export interface ArithmeticSequence extends Span {
  type: 'ArithmeticSequence';
  expressions: Arithmetic[];
}
