import type { Gap } from '../nodes/index.js';
import type { Scanner } from '../scanner.js';
import { Char } from '../syntax/characters.js';
import type { OperatorRule } from '../syntax/operators.js';
import { readArithmeticCommand, readForHeader } from '../words/arithmetic.js';
import { readBlanks } from './blanks.js';
import { createToken, Kind, type Token } from './kinds.js';
import { At } from './positions.js';

/** Reads the longest of `candidates` that comes next, unless its first character starts a word here. */
export function readOperator(s: Scanner, candidates: readonly OperatorRule[], before: Gap): Token | undefined {
  const { position, pos: start } = s;
  if (s.at(start) === Char.OpenParen && position !== At.flat) return readOpenParen(s, before);
  if (position === At.regex && s.source[start] === '|') return undefined;

  const rule = acceptOperator(s, candidates);
  if (!rule) return undefined;
  const kind = (position === At.testOperator && position.keywords?.get(rule.text)) || rule.kind;
  return createToken(kind, rule.text, start, s.pos, before, undefined);
}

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

function readOpenParen(s: Scanner, before: Gap): Token | undefined {
  const { position, pos: start } = s;
  if (position === At.regex) return undefined;

  if (position.arithmetic === 'command') {
    const command = readArithmeticCommand(s);
    if (command) return createToken(Kind.Arithmetic, '', start, s.pos, before, command);
  } else if (position.arithmetic === 'header') {
    const header = readForHeader(s);
    if (header && 'parts' in header) return createToken(Kind.Word, '', start, s.pos, before, header);
    if (header) return createToken(Kind.ForHeader, '', start, s.pos, before, header);
  }

  s.pos = start + 1;
  readBlanks(s);
  if (s.accept(')')) return createToken(Kind.EmptyParens, '()', start, s.pos, before, undefined);
  s.pos = start + 1;
  return createToken(Kind.OpenParen, '(', start, s.pos, before, undefined);
}
