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
    value = BigInt.asIntN(64, value * BigInt(base) + BigInt(digit));
  }
  return value;
}
