import type { AnsiCQuoted, DoubleQuoted, Layout, SingleQuoted, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { Char, codeAt } from '../syntax/characters.js';
import { HERE_DOCUMENT, type Region } from '../syntax/regions.js';
import { decodeAnsiC } from './ansi-c.js';
import { deferFaults } from './deferred.js';
import { markRaw, rawLiteral, readParts } from './parts.js';

/** Moves past the closing quote, or reports that the one at `start` has none. */
function closeQuote(s: Scanner, node: { layout?: Layout<'close'> }, start: number, what: string): void {
  if (s.pos < s.end) {
    s.pos++;
    return;
  }
  if (s.dialect.unmatchedQuote === 'error')
    s.fail('unterminated-quote', `this ${what} is never closed`, start, start + 1);
  node.layout = { ...node.layout, close: '' };
}

export function readSingleQuoted(s: Scanner): SingleQuoted {
  const start = s.pos;
  s.pos = s.find("'", start + 1);
  const node: SingleQuoted = { type: 'SingleQuoted', start, end: start, value: s.since(start + 1) };
  closeQuote(s, node, start, 'single quote');
  node.end = s.pos;
  return node;
}

/** Reads on from just after the opening `"` or `$"`, which is at `start`. */
export function readDoubleQuoted(s: Scanner, start: number): DoubleQuoted {
  const inside = s.pos;
  const node: DoubleQuoted = { type: 'DoubleQuoted', start, end: start, parts: readParts(s, s.dialect.doubleQuoted) };
  if (inside > start + 1) node.translated = true;
  if (inside > start + 2) node.layout = { open: s.source.slice(start, inside) };
  closeQuote(s, node, inside - 1, 'double quote');
  node.end = s.pos;
  return node;
}

/** The offset of the next `quote` that no `escape` precedes, or the end. */
export function findUnescaped(s: Scanner, quote: number, escape: number, from: number): number {
  for (let offset = from; offset < s.end; offset++) {
    const code = codeAt(s.source, offset);
    if (code === quote) return offset;
    if (code === escape) offset++;
  }
  return s.end;
}

/** Reads on from just after the opening `$'`, which is at `start`. Its escapes always use the backslash. */
export function readAnsiCQuoted(s: Scanner, start: number): AnsiCQuoted {
  const inside = s.pos;
  s.pos = findUnescaped(s, Char.SingleQuote, Char.Backslash, inside);
  const raw = s.since(inside);
  const node: AnsiCQuoted = { type: 'AnsiCQuoted', start, end: start, value: decodeAnsiC(raw, s.dialect), raw };
  if (inside > start + 2) node.layout = { open: s.source.slice(start, inside) };
  closeQuote(s, node, inside - 1, 'single quote');
  node.end = s.pos;
  return node;
}

/**
 * In `"${a:-'$(b)'}"` and in arithmetic, single quotes hide brackets from the parser but stay in the text, and what
 * they hold is expanded. Nothing is returned where they can pass for real quotes, as in `${map['key']}`.
 */
export function readWeaklyQuoted(s: Scanner, region: Region): WordPart[] | undefined {
  const start = s.pos;
  const close = s.find("'", start + 1);
  if (close === s.end) return undefined;
  if (region.escapable === undefined && !/[$`]/.test(s.source.slice(start, close))) return undefined;

  s.pos++;
  const inside = deferFaults(s, () => s.upTo(close, () => markRaw(readParts(s, HERE_DOCUMENT))));
  s.pos++;
  const [first] = inside;
  // In `"${a:-'${b['key']}'}"`, the expansion that these quotes cut short goes on after them.
  if (first?.type === 'Invalid' && s.find("'", s.pos) !== s.end) Object.assign(first, PAIRED_TWICE);
  return [rawLiteral(s, start, start + 1), ...inside, rawLiteral(s, close, close + 1)];
}

const PAIRED_TWICE = { code: 'unsupported', message: 'Bash pairs these quotes in another way when it expands them' };
