// Placeholders that are a part of a word: cutting a word's value apart, and putting a word together.
import { spanOfMatch } from '@quahog/excerpts';
import type { Span, Word, WordPart } from '@quahog/lexer';
import { UNKNOWN, type Argument } from '@quahog/semantic';
import { comparablePart, comparableValue, spellingOf } from '../plans/values.js';

/** A character of a word's value, or an expansion. Its range takes in the quote that it is the first or last in. */
interface Piece extends Span {
  value: string;
  isBare: boolean;
  /** The quote that is open just before its range, and just after it. */
  before: string;
  after: string;
}

/** A run of a word. Its `text` lacks the quote that was opened `before` it, and the one that is still open `after` it. */
export interface Chunk {
  text: string;
  before: string;
  after: string;
  /** As `comparableValue` gives it, without the sign for `isExpanded`. */
  value: string;
  isExpanded: boolean;
}

/** What a word of a pattern or a replacement is made of. The `key` of a text is what a word must hold to match it. */
export type Segment = { name: string } | (Chunk & { key: string });

/** A part of a word, which can stand as a word of its own. */
export interface WordPartArgument extends Argument {
  chunk: Chunk;
}

export const PLACEHOLDERS = /\{\{([A-Za-z_][\w-]*)\}\}/g;

/** A value that a host fills in is two characters, and cannot be cut. */
const CHARACTERS = /\ue000[\ue001-\uf8ff]|[^]/gu;

function piecesOf(parts: readonly WordPart[], quote = ''): Piece[] {
  return parts.flatMap((part): Piece[] => {
    const { start, end } = part;
    const charactersOf = (value: string, from: number, open: string) =>
      Array.from(value.matchAll(CHARACTERS), (match) => {
        return { ...spanOfMatch(match, from), value: match[0], isBare: open === '', before: open, after: open };
      });
    let inner: Piece[] = [];
    // Inside backquotes the source may hold escapes that the value has lost. Such a part stays whole.
    if (part.type === 'Literal' && part.value.length === end - start) return charactersOf(part.value, start, quote);
    if (part.type === 'SingleQuoted' && part.value.length === end - start - 2)
      inner = charactersOf(part.value, start + 1, "'");
    if (part.type === 'DoubleQuoted') inner = piecesOf(part.parts, '"');
    const [first, last] = [inner[0], inner.at(-1)];
    if (!first || !last)
      return [{ start, end, value: comparablePart(part), isBare: false, before: quote, after: quote }];
    Object.assign(first, { start, before: '' });
    Object.assign(last, { end, after: '' });
    return inner;
  });
}

function chunkOf(text: string, pieces: readonly Piece[], patternCharacters: RegExp): Chunk {
  const [first, last] = [pieces[0], pieces.at(-1)];
  return {
    text: text.slice(first?.start, last?.end),
    before: first?.before ?? '',
    after: last?.after ?? '',
    value: pieces.map(({ value }) => value).join(''),
    isExpanded: patternCharacters.test(pieces.map(({ value, isBare }) => (isBare ? value : '_')).join('')),
  };
}

/** A glob differs from the same character in quotes. */
function keyOf({ value, isBare }: Piece): string {
  return isBare && (value === '*' || value === '?') ? UNKNOWN + value : value;
}

/** The segments of a word of the template `text`, if it has a placeholder outside quotes. */
export function segmentsOf(text: string, { parts, end }: Word): Segment[] | undefined {
  const placeholders = parts.flatMap((part) =>
    part.type === 'Literal'
      ? Array.from(part.value.matchAll(PLACEHOLDERS), (match) => ({
          ...spanOfMatch(match, part.start),
          name: match[1] ?? '',
        }))
      : [],
  );
  if (placeholders.length === 0) return undefined;
  const pieces = piecesOf(parts);
  const between = (from: number, to: number): Segment[] => {
    const own = pieces.filter(({ start }) => start >= from && start < to);
    return own.length > 0 ? [{ ...chunkOf(text, own, from ? /[*?]/ : /^~|[*?]/), key: own.map(keyOf).join('') }] : [];
  };
  return [
    ...placeholders.flatMap(({ start, name }, index) => [
      ...between(placeholders[index - 1]?.end ?? 0, start),
      { name },
    ]),
    ...between(placeholders.at(-1)?.end ?? 0, end),
  ];
}

/** The part of `argument` for each placeholder, if it has the text around them. Each is as short as it can be, but not empty. */
export function cut(argument: Argument, segments: readonly Segment[]): [name: string, WordPartArgument][] | undefined {
  const pieces = piecesOf(argument.word?.parts ?? []);
  const endOf = (key: string, from: number) => {
    let [index, read] = [from, ''];
    for (let piece; read !== key && key.startsWith(read) && (piece = pieces[index]); index++) read += keyOf(piece);
    return read === key ? index : undefined;
  };

  const parts: [string, WordPartArgument][] = [];
  let at = 0;
  for (const [index, segment] of segments.entries()) {
    const next = segments[index + 1];
    let end: number | undefined = pieces.length;
    if ('key' in segment) end = endOf(segment.key, at);
    else if (next && 'key' in next) {
      const isLast = index + 2 === segments.length;
      const fitsAt = (from: number) => (isLast ? endOf(next.key, from) === pieces.length : endOf(next.key, from));
      for (end = at + 1; end < pieces.length && !fitsAt(end);) end++;
    }
    if (end === undefined || end > pieces.length) return undefined;
    if ('name' in segment) {
      if (end === at) return undefined;
      parts.push([segment.name, partOf(argument, pieces.slice(at, end), at === 0)]);
    }
    at = end;
  }
  return at === pieces.length ? parts : undefined;
}

/** What follows the first `=` of an argument. It may be empty. */
export function valueOfAssignment(argument: Argument): WordPartArgument {
  const pieces = piecesOf(argument.word?.parts ?? []);
  return partOf(argument, pieces.slice(pieces.findIndex(({ value }) => value === '=') + 1), false);
}

function partOf(argument: Argument, pieces: readonly Piece[], isFirst: boolean): WordPartArgument {
  const [start, end] = [pieces[0]?.start ?? argument.end, pieces.at(-1)?.end ?? argument.end];
  const own = chunkOf(argument.source.text, pieces, isFirst ? /^~|[*?[{]/ : /[*?[{]/);
  const isExpanded = own.isExpanded && argument.isExpanded === true;
  const chunk = { ...own, text: argument.source.text.slice(start, end), isExpanded };
  return { ...argument, start, end, word: undefined, value: chunk.value + (isExpanded ? UNKNOWN : ''), chunk };
}

export function asChunk(word: Argument | WordPartArgument): Chunk {
  if ('chunk' in word) return word.chunk;
  const isExpanded = word.word !== undefined && word.isExpanded === true;
  const value = comparableValue(word);
  return { text: spellingOf(word), before: '', after: '', value: isExpanded ? value.slice(0, -1) : value, isExpanded };
}

/** Text that means the same in any quotes and in none. */
const PLAIN = /^[\w=:@.,/+-]+$/;

/** The word that these make. Plain text joins the quotes that were cut open beside it, so `"a"="b"` is `"a=b"`. */
export function joinChunks(chunks: readonly Chunk[]): { text: string; value: string } {
  let [text, open] = ['', ''];
  chunks.forEach((chunk, index) => {
    const adopted = !chunk.before && PLAIN.test(chunk.text) ? open || chunks[index + 1]?.before : undefined;
    const before = adopted ?? chunk.before;
    if (before !== open) text += open + before;
    // Or the name would go on.
    else if (open !== "'" && /^\w/.test(chunk.text)) text = text.replace(/(?<!\\)\$([A-Za-z_]\w*)$/, '${$1}');
    text += chunk.text;
    open = adopted ?? chunk.after;
  });
  const value = chunks.map((chunk) => chunk.value).join('');
  return { text: text + open, value: chunks.some(({ isExpanded }) => isExpanded) ? value + UNKNOWN : value };
}
