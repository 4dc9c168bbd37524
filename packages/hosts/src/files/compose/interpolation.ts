import type { Span } from '@quahog/lexer';
import { escaping, ExcerptBuilder, type Excerpt } from '../../excerpts/excerpt.js';
import { spanOfMatch } from '../../excerpts/spans.js';
import { HOLE, type Hole, type Refusal, type Snippet } from '../../snippets/snippet.js';

const REFERENCE = /^\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::?([-+?])([^]*))?\})$/;

const INVALID =
  'Compose cannot fill this in, and refuses the file; write `$$` for a dollar that is meant for the shell';

/** A value as Compose passes it on: `$$` is a dollar, and each `$NAME` or `${…}` is a hole that Compose fills. */
export function interpolated(outer: Excerpt): Excerpt {
  const builder = new ExcerptBuilder(outer);
  let at = 0;
  for (const use of usesIn(outer.text)) {
    builder.copy(at, use.start).decode(outer.text.startsWith('$$', use.start) ? '$' : HOLE, use);
    at = use.end;
  }
  return builder.copy(at, outer.text.length).build(escaping((added) => added.replaceAll('$', () => '$$')));
}

/** A value with each variable at its default. `HOLE` stands for one that has none. */
export function withDefaults(text: string): string {
  let result = '';
  let at = 0;
  for (const { start, end } of usesIn(text)) {
    const written = text.slice(start, end);
    const [, , , operator, word = ''] = REFERENCE.exec(written) ?? [];
    result += text.slice(at, start) + (written === '$$' ? '$' : operator === '-' ? knownPartOf(word) : HOLE);
    at = end;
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
    const written = writtenAt(excerpt.locate(span));
    const [reference, bare, braced, operator, word = ''] = REFERENCE.exec(written) ?? [];
    const variable = operator ? undefined : (bare ?? braced);
    const values = operator === '+' ? ['', knownPartOf(word)] : operator === '-' ? [HOLE, knownPartOf(word)] : [HOLE];
    holes.push({ ...span, values, ...(variable && { variable }) });
    if (!reference && written.startsWith('${')) refusals.push({ ...span, message: INVALID });
  }
  return { ...snippet, holes, refusals };
}

function knownPartOf(word: string): string {
  return word.includes('$') ? HOLE : word;
}

function* usesIn(text: string): Generator<Span> {
  const use = /\$(?:\$|\{|[A-Za-z_]\w*)/g;
  for (let match = use.exec(text); match; match = use.exec(text)) {
    if (match[0] === '${') use.lastIndex = closingBrace(text, use.lastIndex);
    yield { start: match.index, end: use.lastIndex };
  }
}

/** Defaults nest, as in `${A:-${B}}`. */
function closingBrace(text: string, from: number): number {
  let at = from;
  for (let depth = 1; depth > 0 && at < text.length; at++) {
    if (text[at] === '{') depth++;
    if (text[at] === '}') depth--;
  }
  return at;
}
