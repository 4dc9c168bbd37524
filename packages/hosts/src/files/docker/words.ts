import { parse } from '@quahog/ast';
import { escaping, ExcerptBuilder, type Encode, type Excerpt } from '@quahog/excerpts';
import type { Word, WordPart } from '@quahog/lexer';

/** The words of a text that is split by its quotes alone, as Docker's tools do it. None if a quote is left open. */
export function wordsOf(text: string): Word[] {
  const {
    body: [sequence],
    errors,
  } = parse(text, { dialect: 'glib', tolerant: true, maxLength: Infinity });
  if (errors.length > 0 || sequence?.type !== 'Sequence') return [];
  return sequence.items.filter((item) => item.type === 'Word');
}

/** The value of one of those words. */
export function wordExcerpt(outer: Excerpt, word: Word): Excerpt {
  const builder = new ExcerptBuilder(outer, word.start);
  const add = (part: WordPart): void => {
    if (part.type === 'DoubleQuoted') part.parts.forEach(add);
    else if (part.type === 'SingleQuoted') builder.copy(part.start + 1, part.end - 1);
    else if ('value' in part) builder.decode(part.value, part);
  };
  word.parts.forEach(add);
  return builder.build(encoderFor(word));
}

function encoderFor({ parts: [part, other] }: Word): Encode {
  if (!other && part?.type === 'SingleQuoted') return escaping((text) => text.replaceAll("'", "'\\''"));
  if (!other && part?.type === 'DoubleQuoted') return escaping((text) => text.replace(/["\\]/g, '\\$&'));
  return () => undefined;
}
