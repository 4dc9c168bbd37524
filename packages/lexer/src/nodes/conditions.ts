import type { Layout, Spaced } from './common.js';
import type { Word } from './words.js';

/** An expression inside `[[ ]]`. A word alone asks whether it is not empty. */
export type Condition = Word | UnaryTest | BinaryTest | LogicalTest | NotTest | GroupTest;

/** `-f operand` */
export interface UnaryTest extends Spaced {
  type: 'UnaryTest';
  operator: string;
  operand: Word;
  layout?: Layout<'operator'>;
}

/** `left == right` */
export interface BinaryTest extends Spaced {
  type: 'BinaryTest';
  left: Word;
  operator: string;
  right: Word;
  layout?: Layout<'operator'>;
}

/** `a && b && c`. Here `&&` binds tighter than `||`. */
export interface LogicalTest extends Spaced {
  type: 'LogicalTest';
  operator: '&&' | '||';
  operands: Condition[];
}

/** `! operand` */
export interface NotTest extends Spaced {
  type: 'NotTest';
  operand: Condition;
  layout?: Layout<'open'>;
}

/** `( condition )` */
export interface GroupTest extends Spaced {
  type: 'GroupTest';
  condition: Condition;
  layout?: Layout<'open' | 'close'>;
}
