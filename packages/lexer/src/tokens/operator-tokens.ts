import type { Gap } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import type { OperatorRule } from '../syntax/operators.js';
import { At } from '../syntax/positions.js';
import { readArithmeticCommand, readForHeader } from '../words/arithmetic.js';
import { readBlanks } from '../words/blanks.js';
import { acceptOperator } from './accept-operator.js';
import { createToken, nodeToken, symbolToken, type Token } from './token.js';

/** Reads the longest of `candidates` that comes next, unless its first character starts a word here. */
export function readOperator(s: Scanner, candidates: readonly OperatorRule[], before: Gap): Token | undefined {
  const { position, pos: start } = s;
  // Whatever follows `=~` is its expression. Before `&&` or `)` that is an empty word.
  if (position === At.regex) return undefined;
  if (s.at(start) === Char.OpenParen) return readOpenParen(s, before);

  const rule = acceptOperator(s, candidates);
  if (!rule) return undefined;
  const kind = (position === At.testOperator && position.keywords?.get(rule.text)) || rule.kind;
  return symbolToken(s, kind, rule.text, start, before);
}

function readOpenParen(s: Scanner, before: Gap): Token {
  const { position, pos: start } = s;
  if (position.arithmetic === 'command') {
    const command = readArithmeticCommand(s);
    if (command) return nodeToken(Kind.Arithmetic, command, before);
  } else if (position.arithmetic === 'header') {
    const header = readForHeader(s);
    if (header && 'parts' in header) return nodeToken(Kind.Word, header, before);
    if (header) return createToken(Kind.ForHeader, '', '', start, s.pos, before, header);
  }

  s.pos = start + 1;
  readBlanks(s);
  if (s.accept(')')) return symbolToken(s, Kind.EmptyParens, '()', start, before);
  s.pos = start + 1;
  return symbolToken(s, Kind.OpenParen, '(', start, before);
}
