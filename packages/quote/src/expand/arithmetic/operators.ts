/** Bash computes in 64 bits and wraps around without a word. */
export const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);

export const truth = (holds: boolean): bigint => (holds ? 1n : 0n);

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (; exponent > 0n; exponent >>= 1n, base = wrap(base * base)) {
    if (exponent & 1n) result = wrap(result * base);
  }
  return result;
}

type Apply = (left: bigint, right: bigint) => bigint;

/** From the loosest to the tightest. */
const LEVELS: Record<string, Apply>[] = [
  { '||': (a, b) => truth(a !== 0n || b !== 0n) },
  { '&&': (a, b) => truth(a !== 0n && b !== 0n) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => truth(a === b), '!=': (a, b) => truth(a !== b) },
  {
    '<': (a, b) => truth(a < b),
    '<=': (a, b) => truth(a <= b),
    '>': (a, b) => truth(a > b),
    '>=': (a, b) => truth(a >= b),
  },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
  { '**': power },
];

export function binaryOperator(text: string): { level: number; apply: Apply } | undefined {
  for (const [level, operators] of LEVELS.entries()) {
    const apply = Object.hasOwn(operators, text) ? operators[text] : undefined;
    if (apply) return { level, apply };
  }
  return undefined;
}

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_';

/** The value of `10`, `012`, `0xA` or `16#a`; `undefined` for a digit that its base lacks. */
export function numberValue(text: string): bigint | undefined {
  const [, stated, prefix, digits = ''] = /^(?:([1-9]\d*)#(?=.)|(0[xX]?))?(.*)$/.exec(text) ?? [];
  const base = stated ? Number(stated) : prefix ? (prefix === '0' ? 8 : 16) : 10;
  if (base < 2 || base > DIGITS.length) return undefined;
  let value = 0n;
  for (const character of base <= 36 ? digits.toLowerCase() : digits) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0 || digit >= base) return undefined;
    value = wrap(value * BigInt(base) + BigInt(digit));
  }
  return value;
}
