import { extendGap } from '../gaps.js';
import { readHereDocuments } from '../here-documents.js';
import type { Gap } from '../nodes/index.js';
import type { Scanner } from '../scanner.js';
import { ASCII, Char } from '../syntax/characters.js';
import { readBlanks, readComment, startsComment } from './blanks.js';
import { createToken, Kind, type Token } from './kinds.js';
import { readOperator } from './operator-tokens.js';
import { At } from './positions.js';
import { readWordToken } from './word-tokens.js';

/** Reads one token. The grammar asks for each in turn, because it decides where the next one stands. */
export function nextToken(s: Scanner): Token {
  const before = readGap(s);
  const start = s.pos;
  const code = s.at(start);

  if (code === Char.None) {
    if (s.pending && !s.inParentheses) readHereDocuments(s);
    return createToken(Kind.End, '', start, start, before, undefined);
  }
  if (code !== s.escape) {
    if (code === Char.Newline && s.position !== At.flat) return readNewline(s, before);
    if (code === Char.Hash && startsComment(s, start)) {
      const comment = readComment(s);
      return createToken(Kind.Comment, '', start, s.pos, before, comment);
    }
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
  let end = start + 1;
  if (s.pending) {
    s.pos = end;
    readHereDocuments(s);
  } else {
    for (let code = s.at(end); code === Char.Space || code === Char.Tab || code === Char.Newline;) code = s.at(++end);
    s.pos = end;
  }
  return createToken(Kind.Newline, '\n', start, end, before, undefined);
}
