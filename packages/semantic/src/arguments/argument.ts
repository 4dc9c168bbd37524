import { standIn, wholeText, type Excerpt } from '@quahog/excerpts';
import type { Span, Word, WordPart } from '@quahog/lexer';
import { HOLE, rangeInRoot, UNKNOWN, type Located, type Source, type Traced } from './source.js';
import { trace } from './trace.js';

/** A word as its program would receive it, with holes for what cannot be known. */
export interface Argument extends Traced, Located {
  /** What it becomes: one argument, any number that each fit `value` (a glob or braces), or any arguments at all. */
  count: 'one' | 'matches' | 'any';
  /** The value if no glob in it matches, and no braces or tilde are expanded. */
  unmatched?: string;
  /** Whether the shell expands a glob, braces or a tilde in it. */
  isExpanded?: boolean;
  /** Set where a wrapper supplies the argument, so that no edit can reach it. */
  implied?: true;
  /** The word of the source's tree, where the argument is one whole word. */
  word?: Word | undefined;
}

export function argumentOf(source: Source, word: Word): Argument {
  const { parts, start, end } = word;
  const traced = trace(source, parts);
  const bare = parts.map(bareShape).join('');
  const pattern = patternRange(bare);
  let { value } = traced;
  if (pattern) value = withHole(value, ...pattern);
  if (bare.startsWith('~')) value = withHole(value, 0, 1);
  const count = countOf(word);
  const isExpanded = isExpandedToMatches(word) || bare.startsWith('~');
  return { value, unmatched: traced.value, excerpt: traced.excerpt, source, start, end, count, isExpanded, word };
}

/** How many arguments a word becomes. */
export function countOf(word: Word): Argument['count'] {
  return word.parts.some(splits) ? 'any' : isExpandedToMatches(word) ? 'matches' : 'one';
}

function isExpandedToMatches({ parts }: Word): boolean {
  return parts.some(({ type }) => type === 'ExtendedGlob') || patternRange(parts.map(bareShape).join('')) !== undefined;
}

/** Text as long as the part's value, in which only unquoted characters show. */
function bareShape(part: WordPart): string {
  if (part.type === 'Literal') return part.value;
  if (part.type === 'Continuation') return '';
  if (part.type === 'DoubleQuoted') return '_'.repeat(part.parts.map(bareShape).join('').length);
  return '_'.repeat('value' in part ? part.value.length : 1);
}

/** From the first character of a glob or of braces to the last. A lone `[` and `{}` are neither. */
function patternRange(bare: string): [start: number, end: number] | undefined {
  if (!/[*?[{]/.test(bare)) return undefined;
  const between = (open: string, close: string) => [bare.indexOf(open), bare.lastIndexOf(close) + 1] as const;
  const [brackets, braces] = [between('[', ']'), between('{', '}')];
  const ranges = [between('*', '*'), between('?', '?')];
  if (brackets[1] - brackets[0] > 2) ranges.push(brackets);
  if (/,|\.\./.test(bare.slice(...braces))) ranges.push(braces);
  const found = ranges.filter(([start, end]) => start >= 0 && end > start);
  if (found.length === 0) return undefined;
  return [Math.min(...found.map(([start]) => start)), Math.max(...found.map(([, end]) => end))];
}

function withHole(value: string, start: number, end: number): string {
  return value.slice(0, start) + UNKNOWN.repeat(end - start) + value.slice(end);
}

function splits(part: WordPart): boolean {
  if (part.type === 'DoubleQuoted') return isList(part);
  return part.type === 'Parameter' || part.type === 'CommandSubstitution' || part.type === 'Invalid';
}

/** `"$@"` and `"${list[@]}"` make many words even in quotes, and `"${!name}"` may refer to either. */
function isList(part: WordPart): boolean {
  if (part.type === 'DoubleQuoted') return part.parts.some(isList);
  if (part.type !== 'Parameter' || part.prefix === '#') return false;
  const [key] = part.subscript?.parts ?? [];
  if (part.name === '@' || part.prefix === '!' || (key?.type === 'Literal' && key.value === '@')) return true;
  return part.operands?.some(({ parts }) => parts.some(isList)) ?? false;
}

export function isKnown({ value }: Traced): boolean {
  return !value.includes(UNKNOWN);
}

/** Whether the argument could turn out to be `text`, going by what is known of its two ends. */
export function mayBe(argument: Argument, text: string): boolean {
  const { value, count } = argument;
  if (isKnown(argument)) return value === text;
  const [head, tail] = [value.slice(0, value.indexOf(UNKNOWN)), value.slice(value.lastIndexOf(UNKNOWN) + 1)];
  return count === 'any' || (text.startsWith(head) && text.endsWith(tail));
}

/** The argument without its first characters, as the value of `--option=value` is. */
export function tailOf(argument: Argument, skipped: number): Argument {
  const { value, unmatched, excerpt: whole } = argument;
  const shifted = <Range extends Span>(span: Range) => ({
    ...span,
    start: span.start + skipped,
    end: span.end + skipped,
  });
  const excerpt: Excerpt = {
    text: whole.text.slice(skipped),
    locate: (span) => whole.locate(shifted(span)),
    write: (edits) => whole.write(edits.map(shifted)),
  };
  return { ...argument, value: value.slice(skipped), unmatched: unmatched?.slice(skipped), excerpt, word: undefined };
}

/** The argument with holes where a wrapper fills in text of its own, as `find` does for `{}`. */
export function withPlaceholder(argument: Argument, placeholder: string): Argument {
  return { ...argument, value: argument.value.replaceAll(placeholder, UNKNOWN.repeat(placeholder.length)) };
}

/** An argument that the wrapper named at `place` supplies. */
export function impliedArgument(place: Located, value: string, count: Argument['count']): Argument {
  const { source, start, end } = place;
  return { value, excerpt: standIn(value, rangeInRoot(place)), source, start, end, count, implied: true };
}

/** An argument that no shell has read, such as an item of a Dockerfile's `CMD ["npm", "start"]`. */
export function plainArgument(text: string): Argument {
  const source = wholeText(text);
  return { value: text.replaceAll(HOLE, UNKNOWN), excerpt: source, source, start: 0, end: text.length, count: 'one' };
}
