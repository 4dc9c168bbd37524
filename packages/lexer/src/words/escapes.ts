import type { Continuation, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { Char, isOneOf } from '../syntax/characters.js';
import type { Region } from '../syntax/regions.js';
import { startsComment } from './blanks.js';
import { rawLiteral } from './parts.js';

/** Whether the character `escape` takes the meaning from `code` in a region. */
export function isEscapable({ escapable }: Region, code: number, escape: number): boolean {
  if (escapable === undefined) return true;
  if (code === escape && escapable.includes('\\')) return true;
  return code !== Char.Backslash && isOneOf(escapable, code);
}

/** Reads the escape character and what it escapes, unless it is plain text here. */
export function readEscape(s: Scanner, region: Region): WordPart | undefined {
  const start = s.pos;
  const afterContinuations = region.continuations ? s.skipContinuations(start) : start;
  if (afterContinuations > start) return readContinuation(s, afterContinuations);

  const code = s.at(start + 1);
  if (code === Char.None) return region.escapable === undefined ? readTrailingEscape(s) : undefined;
  if (!isEscapable(region, code, s.escape)) return undefined;
  if (s.isVariable && !escapesVariable(s, s.isVariable)) return undefined;

  const isPair = code >= 0xd800 && (s.source.codePointAt(start + 1) ?? 0) > 0xffff;
  s.pos = start + (isPair ? 3 : 2);
  return { type: 'Escaped', start, end: s.pos, value: s.since(start + 1) };
}

const VARIABLE = /\$(?:\{[#!]?)?(\w*)/y;

/** Where a template is filled only in part, the `\$` of other names belongs to whoever reads it next. */
function escapesVariable(s: Scanner, isVariable: (name: string) => boolean): boolean {
  VARIABLE.lastIndex = s.pos + 1;
  const name = VARIABLE.exec(s.source)?.[1];
  return name === undefined || s.escape === Char.Dollar || isVariable(name);
}

function readContinuation(s: Scanner, end: number): Continuation {
  const start = s.pos;
  s.pos = end;
  return { type: 'Continuation', start, end, text: s.since(start) };
}

function readTrailingEscape(s: Scanner): WordPart {
  const start = s.pos;
  const { trailingEscape } = s.dialect;
  if (trailingEscape === 'nothing') return readContinuation(s, start + 1);
  if (trailingEscape === 'error') {
    s.fail('unterminated-quote', 'the text ends with an escape character', start, start + 1);
  }
  return rawLiteral(s, start, ++s.pos);
}

/** GLib drops a comment that starts inside a word along with its line end, and the word goes on. */
export function readEmbeddedComment(s: Scanner): Continuation | undefined {
  return startsComment(s, s.pos) ? readContinuation(s, Math.min(s.find('\n', s.pos) + 1, s.end)) : undefined;
}
