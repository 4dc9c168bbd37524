import { refusing, respelled, type Excerpt, type TextEdit } from '@quahog/excerpts';

/** A word that starts with a quote ends with that quote. In any other, quotes hold blanks together but are kept. */
const WORD = /"[^"]*"|'[^']*'|[^\s"'](?:[^\s"']|"[^"]*"|'[^']*')*/g;

/**
 * lint-staged splits a task with string-argv, which has no escapes and no comments. This gives the task in the spelling
 * that has the same words by the POSIX rules.
 */
export function inPosixSpelling(line: Excerpt): Excerpt {
  const { text } = line;
  const spellings: TextEdit[] = [];
  const respell = (start: number, spelling: string) => spellings.push({ start, end: start + 1, text: spelling });

  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    const isQuoted = /^["']/.test(word);
    const special = isQuoted ? (word.startsWith('"') ? /\\/g : undefined) : /[\s"'\\]|^#/g;
    for (const { 0: character, index } of special ? word.matchAll(special) : [])
      respell(start + index, character === '\n' ? "'\n'" : `\\${character}`);
    const end = start + word.length;
    if (isQuoted && /\S/.test(text.charAt(end))) respell(end - 1, `${word.charAt(0)} `);
  }
  return respelled(line, spellings, refusing(/\\["'\\]/));
}
