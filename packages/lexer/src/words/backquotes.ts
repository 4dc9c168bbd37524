import { errorAt, ShellError } from '../basics/index.js';
import type { CommandSubstitution, Statement, WordPart } from '../nodes/index.js';
import { Scanner, type Enclosed } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import { At } from '../syntax/positions.js';
import { DOUBLE_QUOTED, type Region } from '../syntax/regions.js';
import { deferFaults } from './deferred.js';
import { findUnescaped } from './quotes.js';
import { readNested } from './substitutions.js';

export interface Unescaped {
  text: string;
  /** For each offset in `text`, its end included, the offset in the text as written. */
  origins: number[];
}

/** Whether the escape character is removed before `character` inside backquotes that stand in `region`. */
export function backquotesUnescape(character: string, escape: string, region: Region): boolean {
  if (character === '"') return region === DOUBLE_QUOTED;
  return character === '$' || character === '`' || character === escape;
}

/** Removes the level of escapes that backquotes take away before their text is parsed. */
export function unescapeBackquoted(raw: string, escape: string, region: Region): Unescaped {
  let text = '';
  const origins: number[] = [];
  for (let offset = 0; offset < raw.length; offset++) {
    const next = raw[offset] === escape ? raw.charAt(offset + 1) : '';
    if (next === '\n') {
      offset++;
      continue;
    }
    origins.push(offset);
    if (next !== '' && backquotesUnescape(next, escape, region)) offset++;
    text += raw.charAt(offset);
  }
  origins.push(raw.length);
  return { text, origins };
}

export function readBackquoted(s: Scanner, region: Region): WordPart[] {
  const start = s.pos;
  const close = findUnescaped(s, Char.Backquote, s.escape, start + 1);
  const isClosed = close < s.end;
  if (!isClosed) s.fail('unterminated-quote', 'this backquote is never closed', start, start + 1);

  return deferFaults(s, () => {
    const raw = s.source.slice(start + 1, close);
    const escape = s.escape === Char.NoEscape ? '' : String.fromCharCode(s.escape);
    const hasEscapes = escape !== '' && raw.includes(escape);
    s.pos = start + 1;
    const { items, close: gap } = hasEscapes
      ? readUnescaped(s, unescapeBackquoted(raw, escape, region))
      : s.upTo(close, () => readToEnd(s, start));
    const end = (s.pos = isClosed ? close + 1 : close);
    const layout = isClosed ? { end: gap } : { end: gap, close: '' };
    const node: CommandSubstitution = {
      type: 'CommandSubstitution',
      start,
      end,
      body: items,
      backquoted: true,
      layout,
    };
    if (hasEscapes) node.raw = raw;
    return [node];
  });
}

function readToEnd(s: Scanner, start: number): Enclosed<Statement[]> {
  return readNested(s, start, At.command, () => {
    s.inParentheses = false;
    return s.rules.readStatements(s, Kind.End);
  });
}

/** Parses the unescaped text with a scanner of its own, then points every offset back into the source. */
function readUnescaped(outer: Scanner, { text, origins }: Unescaped): Enclosed<Statement[]> {
  const base = outer.pos;
  const inner = new Scanner(text, outer.dialect, outer.rules, outer.escape, outer.maxDepth);
  inner.depth = outer.depth;
  inner.retryBudget = outer.budgetForRetries();
  inner.faults = outer.faults;
  inner.tabsStripped = outer.tabsStripped;
  const originOf = (offset = 0) => base + (origins[offset] ?? 0);
  try {
    const enclosed = readToEnd(inner, 0);
    moveOffsets(enclosed, originOf);
    return enclosed;
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    throw errorAt(error.code, error.message, outer.source, originOf(error.start), originOf(error.end));
  }
}

function moveOffsets(value: unknown, originOf: (offset: number) => number): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) return value.forEach((item) => moveOffsets(item, originOf));
  const fields = value as Record<string, unknown>;
  for (const key of Object.keys(fields)) {
    const field = fields[key];
    if (typeof field === 'number' && (key === 'start' || key === 'end')) fields[key] = originOf(field);
    else moveOffsets(field, originOf);
  }
}
