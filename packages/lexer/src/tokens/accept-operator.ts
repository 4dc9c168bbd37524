import type { Scanner } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import type { OperatorRule } from '../syntax/operators.js';

/** Moves past the longest of `candidates` that comes next. */
export function acceptOperator(s: Scanner, candidates: readonly OperatorRule[]): OperatorRule | undefined {
  const start = s.pos;
  if (s.at(start + 1) === Char.Space && s.at(start) !== s.escape) {
    s.pos++;
    return candidates[candidates.length - 1];
  }
  for (const rule of candidates) {
    if (!s.accept(rule.text)) continue;
    if (rule.notBefore === undefined || s.peek() !== rule.notBefore.charCodeAt(0)) return rule;
    s.pos = start;
  }
  return undefined;
}
