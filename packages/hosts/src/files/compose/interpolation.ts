import { escaping, ExcerptBuilder, spanOfMatch, type Excerpt } from '@quahog/excerpts';
import { ShellError, type Span } from '@quahog/lexer';
import { readCompose } from '@quahog/quote';
import { HOLE } from '@quahog/semantic';
import type { Hole, Refusal, Snippet } from '../../snippets/snippet.js';

type Mark = ReturnType<typeof readCompose>['marks'][number];

/** A value as Compose passes it on: `$$` is a dollar, and each `$NAME` or `${…}` is a hole that Compose fills. */
export function interpolated(outer: Excerpt): Excerpt {
  const builder = new ExcerptBuilder(outer);
  let at = 0;
  for (const { type, start, end } of marksIn(outer.text)) {
    builder.copy(at, start).decode(type === 'escape' ? '$' : HOLE, { start, end });
    at = end;
  }
  return builder.copy(at, outer.text.length).build(escaping((added) => added.replaceAll('$', () => '$$')));
}

/** A value with each variable at its default. `HOLE` stands for one that has none. */
export function withDefaults(text: string): string {
  let result = '';
  let at = 0;
  for (const mark of marksIn(text)) {
    const isDefault = mark.type === 'variable' && mark.operator?.endsWith('-');
    result += text.slice(at, mark.start) + (mark.type === 'escape' ? '$' : isDefault ? operandOf(mark, text) : HOLE);
    at = mark.end;
  }
  return result + text.slice(at);
}

/** Adds what the holes of an interpolated snippet are. `writtenAt` gives the text of a range of the file. */
export function withHoleFacts(snippet: Snippet, writtenAt: (place: Span) => string): Snippet {
  const { excerpt } = snippet;
  const holes: Hole[] = [];
  const refusals: Refusal[] = [...(snippet.refusals ?? [])];
  for (const match of excerpt.text.matchAll(new RegExp(HOLE, 'g'))) {
    const span = spanOfMatch(match);
    // A line break in the file may be one that YAML folds.
    const written = writtenAt(excerpt.locate(span)).replace(/\s+/g, ' ');
    const [mark] = marksIn(written);
    if (mark?.type === 'malformed') refusals.push({ ...span, message: mark.message });
    holes.push(mark?.type === 'variable' && !mark.operator ? { ...span, variable: mark.name } : span);
  }
  return { ...snippet, holes, refusals };
}

function operandOf({ operand }: Mark & { type: 'variable' }, text: string): string {
  return operand?.marks.length === 0 ? text.slice(operand.start, operand.end) : HOLE;
}

/** Goes on after a malformed mark, which is taken to reach to the next closing brace. */
function marksIn(text: string): Mark[] {
  const marks: Mark[] = [];
  for (let at = 0; at < text.length; at = marks.at(-1)?.end ?? 0) {
    for (const mark of marksFrom(text, at)) marks.push(mark);
    const last = marks.at(-1);
    if (last?.type !== 'malformed' || last.start < at) break;
    last.end = Math.max(last.end, text.indexOf('}', last.start) + 1 || text.length);
  }
  return marks;
}

/** Defaults that nest too deeply are malformed too, so that they are reported with their place in the file. */
function marksFrom(text: string, start: number): Mark[] {
  try {
    return readCompose(text, start).marks;
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    return [{ type: 'malformed', start, end: text.length, code: error.code, message: error.message }];
  }
}
