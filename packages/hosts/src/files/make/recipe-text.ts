import {
  escaping,
  ExcerptBuilder,
  lineEndAt,
  refusing,
  slice,
  without,
  type Encode,
  type Excerpt,
} from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { referenceEnd } from './references.js';
import type { ShellCall } from './types.js';
import type { Variables } from './variables.js';

export interface Layout {
  /** What starts each line of a recipe. The lines of a `define` have nothing. */
  prefix: string | undefined;
  isOneShell: boolean;
}

export interface RecipeText {
  excerpt: Excerpt;
  /** Each hole, with the reference that it stands for. */
  references: (Span & { text: string })[];
}

/** What one shell gets for these lines: a single one, or a whole recipe under `.ONESHELL`. */
export function recipeText(file: Excerpt, lines: readonly Span[], layout: Layout, variables: Variables): RecipeText {
  const { prefix, isOneShell } = layout;
  const commands = lines.map((line) => ({ start: commandStart(file.text, line, variables), end: line.end }));
  const lineEnd = () => lineEndAt(file.text, commands[0]?.start ?? 0) + (prefix ?? '\t');
  const escape = escaping((added) => doubleDollars(added).replaceAll('\n', lineEnd));
  // A line of its own would get a shell of its own.
  return expanded(file, commands, prefix, isOneShell ? escape : refusing(/(?<!\\)\n/, escape));
}

/** What the shell gets from `$(shell …)` or `!=`. Whether a `#` in a call starts a comment depends on the version. */
export function callText(file: Excerpt, call: ShellCall): RecipeText {
  const encode = refusing(/[#\n]/, escaping(doubleDollars));
  if (!call.isAssignment) return expanded(file, [call], undefined, encode);
  const value = without(slice(file, call.start, call.end), /\\(?=#)/g);
  return expanded(value, [{ start: 0, end: value.text.length }], undefined, encode);
}

function doubleDollars(text: string): string {
  return text.replaceAll('$', () => '$$');
}

function expanded(file: Excerpt, commands: readonly Span[], prefix: string | undefined, encode: Encode): RecipeText {
  const { text } = file;
  const builder = new ExcerptBuilder(file, commands[0]?.start);
  const references: RecipeText['references'] = [];

  for (const [index, { start, end }] of commands.entries()) {
    if (index > 0) builder.decode('\n', { start: lineBreakBefore(text, start), end: start });
    let copied = start;
    for (let at = start; at < end; at++) {
      const special = specialAt(text, { start: at, end }, copied, prefix);
      if (!special) continue;
      builder.copy(copied, special.start);
      const { length } = builder;
      if (special.meaning === HOLE)
        references.push({ start: length, end: length + 1, text: text.slice(at, special.end) });
      builder.decode(special.meaning, special);
      copied = special.end;
      at = copied - 1;
    }
    builder.copy(copied, end);
  }
  return { excerpt: builder.build(encode), references };
}

/** A reference, a `$$` or the line break of a continuation, if one starts here, and what the shell gets for it. */
function specialAt(text: string, { start, end }: Span, copied: number, prefix: string | undefined) {
  if (text[start] === '$' && start + 1 < end) {
    return { start, end: referenceEnd(text, start, end), meaning: text[start + 1] === '$' ? '$' : HOLE };
  }
  if (text[start] !== '\n' && !text.startsWith('\r\n', start)) return undefined;
  let next = text.indexOf('\n', start) + 1;
  if (prefix !== undefined) return { start, end: text[next] === prefix ? next + 1 : next, meaning: '\n' };

  // In a variable, a continuation and the blanks around it become one space.
  let first = start - 1;
  while (first > copied && isBlank(text[first - 1])) first--;
  while (next < end && isBlank(text[next])) next++;
  return { start: Math.max(first, copied), end: next, meaning: ' ' };
}

/** Make takes blanks, `@`, `-` and `+` off the start of a line, also where a variable supplies them. */
export function commandStart(text: string, { start, end }: Span, variables: Variables): number {
  let at = start;
  while (at < end) {
    const next = text[at] === '$' ? referenceEnd(text, at, end) : at + 1;
    if (!/[ \t@+-]/.test(text.charAt(at)) && !(text[at] === '$' && variables.isPrefix(text.slice(at, next)))) break;
    at = next;
  }
  return at;
}

function lineBreakBefore(text: string, offset: number): number {
  const feed = text.lastIndexOf('\n', offset - 1);
  return text[feed - 1] === '\r' ? feed - 1 : feed;
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}
