// Words in a dialect where an unmatched quote is a blank. There a word's extent is settled first, by its quotes
// alone, and its parts are read within that extent.
import type { Word, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { ASCII, Char, codeAt, isNameStart, isOneOf } from '../syntax/characters.js';
import type { Region } from '../syntax/regions.js';
import { isBlank } from './blanks.js';
import { invalid } from './deferred.js';
import { readNameCharacters } from './parameters.js';
import { rawLiteral, readWord } from './parts.js';
import { findUnescaped, readAnsiCQuoted } from './quotes.js';

/** The offset of the quote that closes the one at `offset`, or the end. */
function findClosingQuote(s: Scanner, offset: number): number {
  if (s.at(offset) === Char.SingleQuote) return s.find("'", offset + 1);
  return findUnescaped(s, Char.DoubleQuote, s.escape, offset + 1);
}

/** The same for a `$'` at `offset`. */
function findAnsiCEnd(s: Scanner, offset: number): number {
  return s.at(offset + 1) === Char.SingleQuote ? findUnescaped(s, Char.SingleQuote, Char.Backslash, offset + 2) : s.end;
}

export function isUnmatchedQuote(s: Scanner, offset: number): boolean {
  const code = s.at(offset);
  return (code === Char.SingleQuote || code === Char.DoubleQuote) && findClosingQuote(s, offset) === s.end;
}

function findWordEnd(s: Scanner): number {
  const { source, end, escape } = s;
  const { operators } = s.dialect;
  let offset = s.pos;
  for (; offset < end; offset++) {
    const code = codeAt(source, offset);
    if (code === escape) {
      const next = s.at(offset + 1);
      if (next === escape || isOneOf('\'"$|&;()<> \t', next)) offset++;
    } else if (code === Char.SingleQuote || code === Char.DoubleQuote) {
      const close = findClosingQuote(s, offset);
      if (close === end) break;
      offset = close;
    } else if (code === Char.Dollar) {
      const close = findAnsiCEnd(s, offset);
      if (close < end) offset = close;
      else if (s.at(offset + 1) === Char.Dollar) offset++;
    } else if (code === Char.Space || (code < ASCII && operators[code]) || isBlank(s, code)) {
      break;
    }
  }
  return offset;
}

export function readLooseWord(s: Scanner): Word {
  const { end } = s;
  s.end = findWordEnd(s);
  const word = readWord(s, s.dialect.word);
  s.end = end;
  return word;
}

/** Reads a `$` and the name to look up, which may be empty. */
export function readLookup(s: Scanner, region: Region): WordPart {
  const start = s.pos;
  if (!region.quoted && findAnsiCEnd(s, start) < s.end) {
    s.pos += 2;
    return readAnsiCQuoted(s, start);
  }
  const next = s.at(++s.pos);
  if (next === Char.OpenBrace) return readBracedLookup(s, start);
  const name = !isNameStart(next) && isOneOf('*@#?$!-', next) ? s.take() : readNameCharacters(s);
  return { type: 'Parameter', start, end: s.pos, name, braced: false };
}

function readBracedLookup(s: Scanner, start: number): WordPart {
  let depth = 0;
  do {
    const code = s.at(s.pos++);
    if (code === Char.CloseBrace) depth--;
    else if (code === Char.OpenBrace && s.at(s.pos - 2) === Char.Dollar) depth++;
  } while (depth > 0 && s.pos < s.end);

  const name = s.source.slice(start + 2, depth === 0 ? s.pos - 1 : s.pos);
  if (depth === 0 && name !== '') return { type: 'Parameter', start, end: s.pos, name, braced: true };
  const fault = { code: 'bad-substitution', message: `Bad substitution: ${depth === 0 ? '${}' : name}` } as const;
  s.fail(fault.code, fault.message, start, s.pos);
  return invalid(fault, [rawLiteral(s, start, s.pos)], start, s.pos);
}
