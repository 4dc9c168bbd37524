import type { Span } from '@quahog/lexer';
import type { TextEdit } from './edits.js';
import type { Excerpt } from './excerpt.js';
import { lastStartingBy } from './spans.js';

/** Text that is not written as such in the file. It can be pointed at but not edited. */
export function standIn(text: string, place: Span): Excerpt {
  return { text, locate: () => ({ start: place.start, end: place.end }), write: () => undefined };
}

/** Excerpts of one file, end to end and in the file's order. A fix must stay inside one of them. */
export function concatenate(first: Excerpt, others: readonly Excerpt[]): Excerpt {
  let text = first.text;
  const head = { start: 0, excerpt: first };
  const members = [head];
  for (const excerpt of others) {
    members.push({ start: text.length, excerpt });
    text += excerpt.text;
  }
  const memberAt = (offset: number) => members[lastStartingBy(members, offset)] ?? head;

  function locate({ start, end }: Span): Span {
    const [from, to] = [memberAt(start), memberAt(Math.max(start, end - 1))];
    const opening = from.excerpt.locate({
      start: start - from.start,
      end: Math.min(end - from.start, from.excerpt.text.length),
    });
    if (from === to) return opening;
    return { start: opening.start, end: to.excerpt.locate({ start: 0, end: end - to.start }).end };
  }

  function write(edits: readonly TextEdit[]): TextEdit[] | undefined {
    const { start: base, excerpt } = memberAt(edits[0]?.start ?? 0);
    const moved = edits.map((edit) => ({ start: edit.start - base, end: edit.end - base, text: edit.text }));
    return moved.every(({ end }) => end <= excerpt.text.length) ? excerpt.write(moved) : undefined;
  }

  return { text, locate, write };
}
