import { combine, concatenate, lastStartingBy, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { Argument } from './argument.js';
import { spelled } from './quoting.js';
import { UNKNOWN, writeShellText, type Traced } from './source.js';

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
  const write = (edits: readonly TextEdit[]) => combine(edits.flatMap(writeOne));
  return {
    value: [first, ...others].map(({ value }) => value).join(' '),
    excerpt: { text: whole.text, locate: (span) => whole.locate(span), write },
    source: first.source,
  };
}

/** The words that a text starts with, as far as they need no quotes, with one blank after each. */
const PLAIN_WORDS = /^ ?(?:[\w./:@+=-]+(?: |$))*/;

function isPlain(text: string): boolean {
  return PLAIN_WORDS.exec(text)?.[0] === text;
}

/** New words become arguments of their own where they can: `watch npm ci`, not `watch npm' ci'`. */
function member({ excerpt, source, start, end }: Argument): Excerpt {
  const isBare = source.text.slice(start, end) === excerpt.text;
  const writeOne = (edit: TextEdit) => {
    if (edit.text === '' && edit.end - edit.start === excerpt.text.length)
      return source.write([{ start, end, text: '' }]);
    if (!isBare) return excerpt.write([edit]);
    if (edit.text.includes(UNKNOWN)) return undefined;
    const plain = PLAIN_WORDS.exec(edit.text)?.[0] ?? '';
    const text = plain + spelled(edit.text.slice(plain.length), 'bare');
    return writeShellText(source, [{ start: start + edit.start, end: start + edit.end, text }]);
  };
  return { ...excerpt, write: (edits) => combine(edits.map(writeOne)) };
}

/** The blank that joins `word` to the one before. The last blank of the gap between them stands for it. */
function blankBefore({ excerpt, source, start }: Argument): Excerpt {
  const blank = { start: source.text[start - 1] === ' ' ? start - 1 : start, end: start };
  const write = (edits: readonly TextEdit[]) => {
    const [edit] = edits;
    if (!edit || edit.start === edit.end) return excerpt.write(edits.map(({ text }) => ({ start: 0, end: 0, text })));
    return isPlain(edit.text) ? source.write([{ ...blank, text: edit.text }]) : undefined;
  };
  return { text: ' ', locate: () => source.locate(blank), write };
}
