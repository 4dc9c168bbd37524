import type { ExtendedGlob, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import { GLOB_PATTERN } from '../syntax/regions.js';
import { markRaw, rawLiteral, readWord } from './parts.js';

export function readExtendedGlob(s: Scanner): ExtendedGlob | undefined {
  const start = s.pos;
  if (s.peek(start + 1) !== Char.OpenParen) return undefined;
  const operator = s.take() as ExtendedGlob['operator'];
  s.take();
  return readPatterns(s, start, operator);
}

function readPatterns(s: Scanner, start: number, operator: ExtendedGlob['operator']): ExtendedGlob {
  const open = s.since(start);
  s.enter(start);
  const patterns = [readWord(s, GLOB_PATTERN)];
  while (s.accept('|')) patterns.push(readWord(s, GLOB_PATTERN));
  s.leave();

  const close = s.accept(')') ? ')' : '';
  if (!close)
    s.fail('unterminated-expansion', `this \`${operator}(\` has no closing \`)\``, start, start + open.length);
  return { type: 'ExtendedGlob', start, end: s.pos, operator, patterns, layout: { open, close } };
}

/** Bash's parser takes the `@(` of `$@(a|b)` for a pattern, so the parentheses are text of the same word. */
export function readGroupAfterParameter(s: Scanner, parts: WordPart[] | undefined): WordPart[] | undefined {
  const last = parts?.at(-1);
  if (last?.type !== 'Parameter' || last.braced || !/^[?*@!]$/.test(last.name)) return undefined;

  const { patterns } = readPatterns(s, s.pos++, last.name as ExtendedGlob['operator']);
  const group = patterns.flatMap(({ start, parts }) => [rawLiteral(s, start - 1, start), ...markRaw(parts)]);
  return [...group, rawLiteral(s, patterns.at(-1)?.end ?? s.pos, s.pos)];
}
