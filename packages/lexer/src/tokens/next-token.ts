import type { Gap } from '../nodes/index.js';
import { extendGap } from '../scanner/gaps.js';
import type { Scanner } from '../scanner/scanner.js';
import { ASCII, Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import { readBlanks, readComment } from '../words/blanks.js';
import { readHereDocuments } from '../words/here-documents.js';
import { readOperator } from './operator-tokens.js';
import { createToken, nodeToken, symbolToken, type Token } from './token.js';
import { readWordToken } from './word-tokens.js';

/** Reads one token of Bash. The grammar asks for each in turn, because it decides where the next one stands. */
export function nextToken(s: Scanner): Token {
  const before = readGap(s);
  const start = s.pos;
  const code = s.at(start);

  if (code === Char.None) {
    if (s.pending && !s.inParentheses) readHereDocuments(s);
    return symbolToken(s, Kind.End, '', s.pos, before);
  }
  if (code !== s.escape) {
    if (code === Char.Newline) return readNewline(s, before);
    if (code === Char.Hash) return nodeToken(Kind.Comment, readComment(s), before);
    const operators = code < ASCII ? s.dialect.operators[code] : undefined;
    const operator = operators && readOperator(s, operators, before);
    if (operator) return operator;
  }
  return readWordToken(s, before);
}

function readGap(s: Scanner): Gap {
  const blanks = readBlanks(s);
  const { carried } = s;
  if (carried === undefined) return blanks;
  s.carried = undefined;
  return extendGap(carried, blanks);
}

/** The token takes in the empty lines and the indentation after it, unless here-documents start there. */
function readNewline(s: Scanner, before: Gap): Token {
  const start = s.pos;
  let end = ++s.pos;
  if (s.pending) {
    readHereDocuments(s);
    return createToken(Kind.Newline, '\n', '\n', start, end, before, undefined);
  }
  for (let code = s.at(end); code === Char.Space || code === Char.Tab || code === Char.Newline;) code = s.at(++end);
  s.pos = end;
  return symbolToken(s, Kind.Newline, '\n', start, before);
}
