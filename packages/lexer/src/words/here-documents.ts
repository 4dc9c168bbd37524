import type { HereDocument, Redirect, WordPart } from '../nodes/index.js';
import type { Delimiter, PendingHereDocument } from '../scanner/pending.js';
import type { Scanner } from '../scanner/scanner.js';
import { HERE_DOCUMENT } from '../syntax/regions.js';
import { deferFaults } from './deferred.js';
import { delimiterOf, findDelimiter } from './delimiters.js';
import { checkJoinedLines, opaque } from './opaque.js';
import { literal, readParts } from './parts.js';

/** If `redirect` opens a here-document, gives it a body to be filled in when the scanner reaches the end of the line. */
export function expectHereDocument(s: Scanner, redirect: Redirect): void {
  const { target, operator } = redirect;
  const { start, end } = target;
  if ((operator !== '<<' && operator !== '<<-') || end === start) return;
  const node: HereDocument = { type: 'HereDocument', start: end, end, parts: [], layout: { close: '' } };
  redirect.hereDocument = node;
  const written = s.source.slice(start, end);
  const delimiter = delimiterOf(target, written, s.tabsStripped || operator === '<<-');
  if (written.includes('(')) target.parts = target.parts.map(checkDelimiterPart);
  (s.pending ??= []).push({ node, delimiter });
}

function checkDelimiterPart(part: WordPart): WordPart {
  if (part.type === 'DoubleQuoted') return { ...part, parts: part.parts.map(checkDelimiterPart) };
  const isRewritten = part.type === 'ProcessSubstitution' || (part.type === 'CommandSubstitution' && !part.backquoted);
  return isRewritten ? opaque(part, 'Bash rewrites a substitution in a delimiter before it looks for that line') : part;
}

export function readHereDocuments(s: Scanner): void {
  const { pending = [] } = s;
  s.pending = undefined;
  for (const hereDocument of pending) readBody(s, hereDocument);
}

function readBody(s: Scanner, { node, delimiter }: PendingHereDocument): void {
  const start = s.pos;
  const [end, closeEnd] = findDelimiter(s, delimiter);
  node.start = start;
  node.end = end;
  if (end > start) node.parts = delimiter.quoted ? [literal(s, start, end)] : readExpansions(s, end, delimiter);
  if (delimiter.quoted) checkJoinedLines(s, start, end);
  s.pos = closeEnd;
  node.layout = { close: s.since(end) };
}

function readExpansions(s: Scanner, end: number, { stripsTabs }: Delimiter): WordPart[] {
  const { tabsStripped, joinsLines } = s;
  s.tabsStripped = stripsTabs;
  s.joinsLines = true;
  const parts = deferFaults(s, () => s.upTo(end, () => readParts(s, HERE_DOCUMENT)));
  s.tabsStripped = tabsStripped;
  s.joinsLines = joinsLines;
  s.pending = undefined;
  return parts;
}
