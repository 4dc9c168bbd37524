import { brokenFile, type Excerpt, type linesOf } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { wordsOf } from './words.js';

export interface HereDocument {
  body: Span;
  /** With the line that ends it. */
  whole: Span;
  stripsTabs: boolean;
}

type Lines = ReturnType<typeof linesOf>;

/** Takes from `lines` the here-documents that an instruction opens. */
export function readHereDocuments(operands: Excerpt, lines: Lines): HereDocument[] {
  if (!operands.text.includes('<<')) return [];
  const words = wordsOf(operands.text);
  let isArithmetic = false;
  return words.flatMap((word, index) => {
    const sourceOf = ({ start, end }: Span = { start: 0, end: 0 }) => operands.text.slice(start, end);
    // In `$((a << b))` the word is a shift.
    const brackets = sourceOf(word).match(/\(\(|\)\)/g);
    if (brackets) isArithmetic = brackets.at(-1) === '((';
    if (isArithmetic) return [];

    const [, dash, attached] = /^\d*<<(-?)([^<]*)$/.exec(sourceOf(word)) ?? [];
    const name = (attached === '' ? sourceOf(words[index + 1]) : attached)?.replace(/["'\\]/g, '');
    if (!name || /[()]/.test(name)) return [];

    let start: number | undefined;
    for (let line = lines.next().value; line; line = lines.next().value) {
      start ??= line.start;
      if ((dash ? line.text.replace(/^\t+/, '') : line.text) !== name) continue;
      return { body: { start, end: line.start }, whole: { start, end: line.next }, stripsTabs: dash === '-' };
    }
    throw brokenFile(operands, word, 'no line ends this here-document');
  });
}
