import { findDelimiter, type Delimiter } from './delimiters.js';
import type { HereDocument, Redirect, WordPart } from './nodes/index.js';
import type { Scanner } from './scanner.js';
import { HERE_DOCUMENT } from './syntax/regions.js';
import { deferFaults } from './words/deferred.js';
import { literal, readParts } from './words/parts.js';
import { isQuoting, removeQuotes } from './words/values.js';

export interface PendingHereDocument {
  node: HereDocument;
  delimiter: Delimiter;
}

/** Gives `redirect` a body, to be filled in when the scanner reaches the end of the line. */
export function expectHereDocument(s: Scanner, redirect: Redirect): void {
  const { parts, end } = redirect.target;
  const node: HereDocument = { type: 'HereDocument', start: end, end, parts: [], layout: { close: '' } };
  redirect.hereDocument = node;
  const delimiter = {
    text: removeQuotes(parts, (part) => s.source.slice(part.start, part.end)),
    quoted: parts.some(isQuoting),
    stripsTabs: s.tabsStripped || redirect.operator === '<<-',
  };
  (s.pending ??= []).push({ node, delimiter });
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
  s.pos = closeEnd;
  node.layout = { close: s.since(end) };
}

function readExpansions(s: Scanner, end: number, { stripsTabs }: Delimiter): WordPart[] {
  const { tabsStripped } = s;
  s.tabsStripped = stripsTabs;
  const parts = deferFaults(s, () => s.upTo(end, () => readParts(s, HERE_DOCUMENT)));
  s.tabsStripped = tabsStripped;
  s.pending = undefined;
  return parts;
}
