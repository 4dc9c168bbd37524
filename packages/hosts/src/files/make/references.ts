import type { Span } from '@quahog/lexer';

/** References are followed only so deep. */
export const MOST_LEVELS = 16;

/**
 * Where the reference that starts at a `$` ends: `$@`, `$(NAME)`, `${NAME}` or a function call. Make counts only the
 * kind of bracket that opened it, and knows no quotes.
 */
export function referenceEnd(text: string, start: number, limit = text.length): number {
  const open = text[start + 1];
  if (open !== '(' && open !== '{') return Math.min(start + 2, limit);
  const close = open === '(' ? ')' : '}';
  let at = start + 2;
  for (let depth = 1; depth > 0 && at < limit; at++) {
    if (text[at] === open) depth++;
    if (text[at] === close) depth--;
  }
  return at;
}

/** The outermost references in a text, `$$` included. */
export function* referencesIn(text: string): Generator<Span & { text: string }> {
  for (let start = text.indexOf('$'); start >= 0;) {
    const end = referenceEnd(text, start);
    yield { start, end, text: text.slice(start, end) };
    start = text.indexOf('$', end);
  }
}

export function replaceReferences(text: string, replacement: (reference: string) => string): string {
  let [result, at] = ['', 0];
  for (const reference of referencesIn(text)) {
    result += text.slice(at, reference.start) + replacement(reference.text);
    at = reference.end;
  }
  return result + text.slice(at);
}

/** Each reference as a run of dollar signs of the same length. */
export function maskReferences(text: string): string {
  return replaceReferences(text, ({ length }) => '$'.repeat(length));
}

/** The variable that a reference names, unless it calls a function, substitutes, or computes the name. */
export function nameIn(reference: string): string | undefined {
  return reference.length === 2 ? reference[1] : /^\$[({]([^\s$:,(){}]+)[)}]$/.exec(reference)?.[1];
}
