import type { Comment } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { ASCII, Char, isOneOf } from '../syntax/characters.js';
import { isUnmatchedQuote } from './loose-words.js';
import { checkJoinedLines } from './opaque.js';

export function isBlank(s: Scanner, code: number): boolean {
  return (code <= Char.Space || code >= ASCII) && code !== Char.None && isOneOf(s.dialect.blanks || '', code);
}

/** Moves past everything that only separates tokens, and returns it. */
export function readBlanks(s: Scanner): string {
  const start = s.pos;
  const code = s.at(start);
  if (code === Char.None || startsToken(s, code) || (code === Char.Newline && !s.dialect.flat)) return '';
  if (code === Char.Space && startsToken(s, s.at(start + 1)) && s.dialect.blanks !== false) {
    s.pos++;
    return ' ';
  }
  skipBlanks(s);
  return s.since(start);
}

/** Whether a character is sure to be no part of a gap. */
function startsToken(s: Scanner, code: number): boolean {
  if (code <= Char.Space || code >= ASCII || code === s.escape) return false;
  return code > Char.SingleQuote || s.dialect.unmatchedQuote === 'error';
}

function skipBlanks(s: Scanner): void {
  const { dialect } = s;
  if (dialect.blanks === false) return;
  let { pos } = s;
  for (;;) {
    const code = s.at(pos);
    if (code === Char.Space || code === Char.Tab || isBlank(s, code)) {
      pos++;
    } else if (code === s.escape) {
      const next = s.skipContinuations(pos);
      if (next === pos) break;
      pos = next;
    } else if (code === Char.Return && dialect.crlf && s.at(pos + 1) === Char.Newline) {
      pos++;
    } else if (dialect.unmatchedQuote === 'blank' && isUnmatchedQuote(s, pos)) {
      pos++;
    } else {
      break;
    }
  }
  s.pos = pos;
}

/** Whether the `#` at `offset` starts a comment, given that a token could start there. */
export function startsComment(s: Scanner, offset: number): boolean {
  const { commentStart } = s.dialect;
  if (commentStart !== 'after-space') return commentStart === 'token';
  return offset === 0 || isOneOf(' \n', s.at(offset - 1));
}

export function readComment(s: Scanner): Comment {
  const start = s.pos;
  s.pos = s.dialect.commentEnd === 'line' ? s.find('\n', start) : s.end;
  checkJoinedLines(s, s.pos - 1, s.pos + 1);
  return { type: 'Comment', start, end: s.pos, before: '', text: s.since(start + 1) };
}
