import type { Operator, Sequence, Token } from '@quahog/lexer';
import { takeGap } from './layout.js';

/** A string is a plain word, where the scanner was told to give those as text. */
export type FlatItem = Sequence['items'][number] | string;

/** `items` with a run of words added. The first run becomes the list. */
export function withFlatWords(items: FlatItem[], { payload: words }: Token<FlatItem[]>): FlatItem[] {
  if (items.length === 0) return words;
  for (const word of words) items.push(word);
  return items;
}

export function operatorOf({ startOffset: start, end, before, symbol: text }: Token): Operator {
  return { type: 'Operator', start, end, before, text };
}

/** The body of a flat script: one `Sequence`, or nothing. */
export function sequenceBody(items: Sequence['items']): Sequence[] {
  const [first, last] = [items[0], items.at(-1)];
  return first && last ? [{ type: 'Sequence', start: first.start, end: last.end, before: takeGap(first), items }] : [];
}
