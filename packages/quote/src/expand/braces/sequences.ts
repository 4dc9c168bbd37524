/** `{1..9..2}` or `{a..e}`: how many terms it has, and each of them. */
export interface Sequence {
  count: number;
  term: (index: number) => string;
}

const SEQUENCE = /^(?:([-+]?\d{1,400})\.\.([-+]?\d{1,400})|([A-Za-z])\.\.([A-Za-z]))(?:\.\.([-+]?\d{1,400}))?$/;

const magnitude = (value: bigint) => (value < 0n ? -value : value);

/** Reads the text between the braces. */
export function parseSequence(text: string): Sequence | undefined {
  const [matched, firstNumber = '', lastNumber = '', firstLetter, lastLetter, increment = '1'] =
    SEQUENCE.exec(text) ?? [];
  if (matched === undefined) return undefined;
  const first = BigInt(firstLetter?.charCodeAt(0) ?? firstNumber);
  const last = BigInt(lastLetter?.charCodeAt(0) ?? lastNumber);
  if ([first, last, BigInt(increment)].some((value) => value !== BigInt.asIntN(64, value))) return undefined;

  const size = magnitude(BigInt(increment)) || 1n;
  const step = last < first ? -size : size;
  const isPadded = [firstNumber, lastNumber].some((number) => /^-?0\d/.test(number));
  const width = isPadded ? Math.max(firstNumber.length, lastNumber.length) : 0;
  return {
    count: Number(magnitude(last - first) / size) + 1,
    term(index) {
      const value = first + BigInt(index) * step;
      if (firstLetter) return String.fromCharCode(Number(value));
      return value < 0n ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
    },
  };
}
