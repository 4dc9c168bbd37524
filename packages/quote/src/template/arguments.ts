import { fixedText, removeQuotes, type SimpleCommand, type Word } from '@quahog/lexer';
import { HOLE, holesIn, type Template } from './template.js';

/** An argument once the values are in. */
export interface Argument {
  word: Word;
  /** The word as the template spells it. */
  written: string;
  /** Unknown if the word has an expansion. */
  text: string | undefined;
}

/** The arguments of a command, its name included. An array gives one for each item. */
export function argumentsOf({ words }: SimpleCommand, { source, values }: Template): Argument[] {
  return words.flatMap((word) => {
    const written = source.slice(word.start, word.end);
    const items = values.get(word.start);
    if (Array.isArray(items)) return items.map((text): Argument => ({ word, written, text }));
    const holes = holesIn(written, word.start);
    let index = 0;
    const text = fixedText(word.parts)?.replaceAll(HOLE, () => String(values.get(holes[index++] as number)));
    return [{ word, written, text }];
  });
}

/** Stands for an expansion of the outer shell. No command holds a NUL. */
export const EXPANSION = '\0';

/** The text of a word without its quotes, with a mark for each value and each expansion. */
export function outlineOf({ parts }: Word): string {
  return removeQuotes(parts, () => EXPANSION);
}
