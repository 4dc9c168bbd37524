import type { Word } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { ASCII, Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import { readBlanks, readComment, startsComment } from '../words/blanks.js';
import { literal, wordOf } from '../words/parts.js';
import { acceptOperator } from './accept-operator.js';
import { findPlainEnd, readArgument, readArguments } from './plain-words.js';
import { createToken, nodeToken, symbolToken, type Token } from './token.js';

/** Reads one token of a flat dialect: a run of words, an operator or a comment. */
export function nextFlatToken(s: Scanner): Token {
  const before = readBlanks(s);
  const start = s.pos;
  const code = s.at(start);

  if (code === Char.None) return symbolToken(s, Kind.End, '', start, before);
  if (code !== s.escape) {
    if (code === Char.Hash && startsComment(s, start)) return nodeToken(Kind.Comment, readComment(s), before);
    const operators = code < ASCII ? s.dialect.operators[code] : undefined;
    const operator = operators && acceptOperator(s, operators);
    if (operator) return symbolToken(s, Kind.Operator, operator.text, start, before);
  }
  const first = readFirstWord(s);
  const words = s.at(s.pos) === Char.Space ? readArguments(s, [first]) : [first];
  return createToken(Kind.Words, '', '', start, s.pos, before, words);
}

function readFirstWord(s: Scanner): Word {
  const start = s.pos;
  const end = findPlainEnd(s, start);
  if (end === start) return readArgument(s);
  s.pos = end;
  return wordOf([literal(s, start, end)], start, end);
}
