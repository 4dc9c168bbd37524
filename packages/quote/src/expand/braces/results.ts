import type { WordPart } from '@quahog/lexer';

/** The words that braces make. Their number and size are known before any is made, so a limit costs nothing. */
export interface Results {
  count: number;
  /** The length of all of them together. */
  length: number;
  /** Adds the parts of one of them to `out`. */
  write(index: number, out: WordPart[]): void;
}

/** Every way to take one result from each factor, the last changing fastest. */
export function product(factors: Results[]): Results {
  const count = factors.reduce((total, factor) => total * factor.count, 1);
  return {
    count,
    length: factors.reduce((total, factor) => total + factor.length * (count / factor.count), 0),
    write(index, out) {
      let stride = count;
      for (const factor of factors) {
        stride /= factor.count;
        factor.write(Math.floor(index / stride) % factor.count, out);
      }
    },
  };
}

export function union(choices: Results[]): Results {
  // Results are asked for in order, so the search goes on from the last choice made.
  let [current, passed] = [0, 0];
  return {
    count: choices.reduce((total, { count }) => total + count, 0),
    length: choices.reduce((total, { length }) => total + length, 0),
    write(index, out) {
      if (index < passed) [current, passed] = [0, 0];
      for (let choice = choices[current]; choice; choice = choices[++current]) {
        if (index < passed + choice.count) return choice.write(index - passed, out);
        passed += choice.count;
      }
    },
  };
}
