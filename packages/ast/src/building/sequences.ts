import type { Operator, Sequence, Token } from '@quahog/lexer';
import { takeGap } from './layout.js';

export function operatorOf({ startOffset: start, end, before, symbol: text }: Token): Operator {
  return { type: 'Operator', start, end, before, text };
}

/** The body of a flat script: one `Sequence`, or nothing. */
export function sequenceBody(items: Sequence['items']): Sequence[] {
  const [first, last] = [items[0], items.at(-1)];
  return first && last ? [{ type: 'Sequence', start: first.start, end: last.end, before: takeGap(first), items }] : [];
}
