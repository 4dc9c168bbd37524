import { HOLE } from '../arguments/source.js';
import { PLAIN_WORD, SOME_TEXT } from '../state/start.js';

/** What a variable or a word may be. `HOLE`, `SOME_TEXT` and `PLAIN_WORD` stand for the parts that are not known. */
export type Texts = readonly string[];

const MOST_TEXTS = 16;
const LONGEST_TEXT = 1000;

const UNKNOWN_PARTS = new RegExp(`[${HOLE}${SOME_TEXT}${PLAIN_WORD}]`, 'g');
const MAY_SPLIT = new RegExp(`[\\s${HOLE}${SOME_TEXT}]`);

export function isKnownText(text: string): boolean {
  return text.search(UNKNOWN_PARTS) < 0;
}

export function mayBeEmptyText(text: string): boolean {
  return text.replaceAll(HOLE, '') === '';
}

export function mayHoldBlanks(text: string): boolean {
  return MAY_SPLIT.test(text);
}

/** Each text once. Too many, or too long a one, give way to what they have in common. */
export function fewTexts(texts: Texts): Texts {
  const distinct = [...new Set(texts.map((text) => (text.length > LONGEST_TEXT ? outlineOf(text) : text)))];
  return distinct.length > MOST_TEXTS ? [...new Set(distinct.map(outlineOf))] : distinct;
}

function outlineOf(text: string): string {
  if (mayBeEmptyText(text)) return text && HOLE;
  return mayHoldBlanks(text) || /[*?[]/.test(text) ? SOME_TEXT : PLAIN_WORD;
}

/** Each way to put one text of each list after another. */
export function concatenated(lists: readonly Texts[]): Texts {
  return lists.reduce((heads, tails) => fewTexts(heads.flatMap((head) => tails.map((tail) => head + tail))), ['']);
}

/** The texts, once it is known that the value is not empty. */
export function filledTexts(texts: Texts): Texts {
  return texts.flatMap((text) => (text === '' ? [] : mayBeEmptyText(text) ? SOME_TEXT : text));
}
