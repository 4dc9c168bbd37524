import type { Binding } from './bindings.js';
import type { Token } from './replacement.js';
import { hasHole, writtenWords } from '../plans/values.js';

/** The tokens of a replacement that can stay where they are written, each with the binding that they stay as. */
export function commonParts(bindings: readonly Binding[], tokens: readonly Token[]): Map<Token, Binding> {
  const worths = bindings.map(worthOf);
  /** The heaviest common subsequence of the bindings so far and each start of the tokens. */
  let best: Run[] = Array.from({ length: tokens.length + 1 }, () => ({ worth: 0, pairs: [] }));
  bindings.forEach((binding, row) => {
    const next = best.slice(0, 1);
    tokens.forEach((token, column) => {
      const [diagonal = EMPTY, above = EMPTY, left = EMPTY] = [best[column], best[column + 1], next[column]];
      const worth = diagonal.worth + (isSame(binding, token) ? (worths[row] ?? 0) : 0);
      const without = left.worth > above.worth ? left : above;
      next.push(worth > without.worth ? { worth, pairs: [...diagonal.pairs, [token, binding]] } : without);
    });
    best = next;
  });
  return new Map(best.at(-1)?.pairs);
}

interface Run {
  worth: number;
  pairs: [Token, Binding][];
}

const EMPTY: Run = { worth: 0, pairs: [] };

/** A word that the replacement spells in another way is meant to change, as in `rm $a` to `rm "$a"`. */
function isSame({ item }: Binding, { text, capture, argument }: Token): boolean {
  if (!argument) return false;
  return item.kind === 'placeholder' ? item.name === capture?.name : item.text === text;
}

/** A word with a hole may not be writable anywhere else, so it stays before any other. */
function worthOf({ words }: Binding): number {
  const written = writtenWords(words);
  return written.some(hasHole) ? 1_000_000 : written.length;
}
