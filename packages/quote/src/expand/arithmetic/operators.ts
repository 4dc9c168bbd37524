import type { ArithmeticBinary, ArithmeticUnary } from '@quahog/lexer';

/** Bash computes in 64 bits and wraps around without a word. */
export const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);

const truth = (holds: boolean): bigint => (holds ? 1n : 0n);

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = wrap(base * base)) {
    if (exponent & 1n) result = wrap(result * base);
  }
  return result;
}

export const UNARY: Record<ArithmeticUnary['operator'], (value: bigint) => bigint> = {
  '+': (a) => a,
  '-': (a) => -a,
  '!': (a) => truth(a === 0n),
  '~': (a) => ~a,
};

export const BINARY: Record<ArithmeticBinary['operator'], (left: bigint, right: bigint) => bigint> = {
  '||': (a, b) => truth(a !== 0n || b !== 0n),
  '&&': (a, b) => truth(a !== 0n && b !== 0n),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => truth(a === b),
  '!=': (a, b) => truth(a !== b),
  '<': (a, b) => truth(a < b),
  '<=': (a, b) => truth(a <= b),
  '>': (a, b) => truth(a > b),
  '>=': (a, b) => truth(a >= b),
  '<<': (a, b) => a << (b & 63n),
  '>>': (a, b) => a >> (b & 63n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': power,
};
