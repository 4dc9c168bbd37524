import { concatenate } from '../excerpts/concatenate.js';
import type { TextEdit } from '../excerpts/edits.js';
import type { Excerpt } from '../excerpts/excerpt.js';
import { lastStartingBy } from '../excerpts/spans.js';
import type { Argument } from './argument.js';
import { needsNoQuotes } from './quoting.js';
import type { Traced } from './source.js';

/** The arguments with a blank between each two, as `eval` puts them together. */
export function joined(first: Argument, others: readonly Argument[]): Traced {
  const [head, tail] = [member(first), others.flatMap((word) => [blankBefore(word), member(word)])];
  const whole = concatenate(head, tail);
  let length = 0;
  const members = [head, ...tail].map((excerpt) => ({ excerpt, start: length, end: (length += excerpt.text.length) }));

  /** An insertion joins the member before it. A replacement goes into its first member and empties the others. */
  const writeOne = ({ start, end, text }: TextEdit) => {
    const last = Math.max(lastStartingBy(members, end - 1), 0);
    return members.slice(start === end ? last : lastStartingBy(members, start), last + 1).map((part, index) => {
      const [from, to] = [Math.max(start, part.start), Math.min(end, part.end)];
      return part.excerpt.write([{ start: from - part.start, end: to - part.start, text: index === 0 ? text : '' }]);
    });
  };
  const write = (edits: readonly TextEdit[]) => {
    const written = edits.flatMap(writeOne);
    return written.every((each) => each !== undefined) ? written.flat() : undefined;
  };
  return {
    value: [first, ...others].map(({ value }) => value).join(' '),
    excerpt: { text: whole.text, locate: (span) => whole.locate(span), write },
    source: first.source,
  };
}

function arePlainWords(edits: readonly TextEdit[]): boolean {
  return edits.every(({ text }) => !text.includes('  ') && needsNoQuotes(text.replaceAll(' ', '')));
}

/** In a word with no quoting, new plain words become arguments of their own: `watch npm ci`, not `watch npm' ci'`. */
function member({ excerpt, source, start, end }: Argument): Excerpt {
  if (source.text.slice(start, end) !== excerpt.text) return excerpt;
  const write = (edits: readonly TextEdit[]) =>
    arePlainWords(edits)
      ? source.write(edits.map((edit) => ({ ...edit, start: start + edit.start, end: start + edit.end })))
      : excerpt.write(edits);
  return { ...excerpt, write };
}

/** The blank that joins `word` to the one before. The last blank of the gap between them stands for it. */
function blankBefore({ excerpt, source, start }: Argument): Excerpt {
  const blank = { start: source.text[start - 1] === ' ' ? start - 1 : start, end: start };
  const write = (edits: readonly TextEdit[]) => {
    const [edit] = edits;
    if (!edit || edit.start === edit.end) return excerpt.write(edits.map(({ text }) => ({ start: 0, end: 0, text })));
    return arePlainWords(edits) ? source.write([{ ...blank, text: edit.text }]) : undefined;
  };
  return { text: ' ', locate: () => source.locate(blank), write };
}
