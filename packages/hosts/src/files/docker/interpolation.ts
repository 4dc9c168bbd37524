import { HOLE } from '../../snippets/snippet.js';
import { escaping, ExcerptBuilder, type Excerpt } from '../../excerpts/excerpt.js';

/** A value as Compose passes it on: `$$` is a dollar, and each `$NAME` or `${…}` is a hole that Compose fills. */
export function interpolated(outer: Excerpt): Excerpt {
  const { text } = outer;
  const builder = new ExcerptBuilder(outer);
  const use = /\$(?:\$|\{|[A-Za-z_]\w*)/g;
  let at = 0;
  for (let match = use.exec(text); match; match = use.exec(text)) {
    const end = match[0] === '${' ? closingBrace(text, use.lastIndex) : use.lastIndex;
    builder.copy(at, match.index).decode(match[0] === '$$' ? '$' : HOLE, { start: match.index, end });
    at = use.lastIndex = end;
  }
  return builder.copy(at, text.length).build(escaping((added) => added.replaceAll('$', () => '$$')));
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
