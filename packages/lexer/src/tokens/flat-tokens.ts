import type { Gap, Word } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { ASCII, Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import { readBlanks, readComment, startsComment } from '../words/blanks.js';
import { isUnmatchedQuote, readLooseWord } from '../words/loose-words.js';
import { literal, readWord } from '../words/parts.js';
import { acceptOperator } from './accept-operator.js';
import { findPlainEnd } from './plain-words.js';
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
  const words = readWords(s, before);
  return createToken(Kind.FlatWords, '', '', start, s.pos, before, words);
}

/** Reads a word, and each one after it that is a single space away. */
function readWords(s: Scanner, before: Gap): (Word | string)[] {
  const words = [readFlatWord(s, before)];
  while (s.at(s.pos) === Char.Space && startsWord(s, s.pos + 1)) {
    s.pos++;
    words.push(readFlatWord(s, ' '));
  }
  return words;
}

/** Whether a word is sure to start here. */
function startsWord(s: Scanner, start: number): boolean {
  const code = s.at(start);
  if (code <= Char.Space || code >= ASCII || code === s.escape || code === Char.Hash) return false;
  if (s.dialect.operators[code] !== undefined) return false;
  return s.dialect.unmatchedQuote === 'error' || !isUnmatchedQuote(s, start);
}

function readFlatWord(s: Scanner, before: Gap): Word | string {
  const { dialect, pos: start } = s;
  const end = findPlainEnd(s, start);
  if (end > start) {
    s.pos = end;
    return s.plainWordsAsText ? s.since(start) : { type: 'Word', start, end, before, parts: [literal(s, start, end)] };
  }
  const word = dialect.unmatchedQuote === 'blank' ? readLooseWord(s) : readWord(s, dialect.word);
  word.before = before;
  return word;
}
