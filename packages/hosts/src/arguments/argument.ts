import type { Word, WordPart } from '@quahog/lexer';
import { append, HOLE, type Located, type Source, type Traced } from './source.js';
import { trace } from './trace.js';

/** A word as its program would receive it, with holes for what cannot be known. */
export interface Argument extends Traced, Located {
  /** What it becomes: one argument, any number that each fit `value` (a glob or braces), or any arguments at all. */
  count: 'one' | 'matches' | 'any';
  /** The value if no glob in it matches, and no braces or tilde are expanded. */
  unmatched?: string;
  /** Set where a wrapper supplies the argument, so that no edit can reach it. */
  implied?: true;
}

export function argumentOf(source: Source, { parts, start, end }: Word): Argument {
  const traced = trace(source, parts);
  const bare = parts.map(bareShape).join('');
  const pattern = patternRange(bare);
  let { value } = traced;
  if (pattern) value = withHole(value, ...pattern);
  if (bare.startsWith('~')) value = withHole(value, 0, 1);
  const isPattern = pattern !== undefined || parts.some(({ type }) => type === 'ExtendedGlob');
  const count = parts.some(splits) ? 'any' : isPattern ? 'matches' : 'one';
  return { value, unmatched: traced.value, pieces: traced.pieces, source, start, end, count };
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
  return value.slice(0, start) + HOLE.repeat(end - start) + value.slice(end);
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
  return !value.includes(HOLE);
}

/** Whether the argument could turn out to be `text`, going by what is known of its two ends. */
export function mayBe(argument: Argument, text: string): boolean {
  const { value, count } = argument;
  if (isKnown(argument)) return value === text;
  const [head, tail] = [value.slice(0, value.indexOf(HOLE)), value.slice(value.lastIndexOf(HOLE) + 1)];
  return count === 'any' || (text.startsWith(head) && text.endsWith(tail));
}

/** The argument without its first characters, as the value of `--option=value` is. */
export function tailOf(argument: Argument, skipped: number): Argument {
  const pieces = argument.pieces.map((piece) => ({ ...piece, offset: piece.offset - skipped }));
  return { ...argument, value: argument.value.slice(skipped), unmatched: argument.unmatched?.slice(skipped), pieces };
}

/** The argument with holes where a wrapper fills in text of its own, as `find` does for `{}`. */
export function withPlaceholder(argument: Argument, placeholder: string): Argument {
  return { ...argument, value: argument.value.replaceAll(placeholder, HOLE.repeat(placeholder.length)) };
}

/** An argument that the wrapper named at `place` supplies. */
export function impliedArgument({ source, start, end }: Located, value: string, count: Argument['count']): Argument {
  const argument: Argument = { value: '', pieces: [], source, start, end, count, implied: true };
  append(argument, value, argument, 'bare');
  return argument;
}

/** The arguments with a blank between each two, as `eval` puts them together. */
export function joined(args: readonly Argument[]): Traced {
  const traced: Traced = { value: '', pieces: [] };
  args.forEach(({ value, pieces, source, start }, index) => {
    const blank = { source, start: source.value[start - 1] === ' ' ? start - 1 : start, end: start };
    if (index > 0) append(traced, ' ', blank, 'bare');
    for (const piece of pieces) traced.pieces.push({ ...piece, offset: piece.offset + traced.value.length });
    traced.value += value;
  });
  return traced;
}
