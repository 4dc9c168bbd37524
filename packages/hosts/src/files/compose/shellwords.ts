import { ExcerptBuilder, type Excerpt } from '@quahog/excerpts';
import type { Refusal } from '../../snippets/snippet.js';

export interface CommandLine {
  excerpt: Excerpt;
  refusals: Refusal[];
}

const BARE_PARENTHESIS =
  'Compose refuses a parenthesis outside quotes; quote the argument, or write the command as a list';

/**
 * Compose splits a string with go-shellwords. This gives the string in the spelling that has the same words by the
 * POSIX rules. The library has no comments, and a backslash in double quotes escapes any character.
 */
export function inPosixSpelling(line: Excerpt): CommandLine {
  const { text } = line;
  const builder = new ExcerptBuilder(line);
  const refusals: Refusal[] = [];
  /** What closes the quotes, backquotes or `$(` that are open. */
  let closer = '';
  let isCutOff = false;
  let copied = 0;
  const respell = (start: number, end: number, spelling: string) => {
    builder.copy(copied, start).decode(spelling, { start, end });
    copied = end;
  };

  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\\' && closer !== "'") {
      if (closer === '"' && /[^$`"\\\n]/.test(text.charAt(at + 1))) respell(at, at + 2, text.charAt(at + 1));
      at++;
    } else if (character === closer) closer = '';
    else if (closer) continue;
    else if (/["'`]/.test(character)) closer = character;
    else if (character === '(' && text[at - 1] === '$') closer = ')';
    else if (character === '#' && !/\S/.test(text.charAt(at - 1))) respell(at, at + 1, '\\#');
    // The library stops at an operator, and does not look at the rest.
    else if (/[;&|<>]/.test(character)) isCutOff = true;
    else if (/[()]/.test(character) && !isCutOff && refusals.length === 0) {
      const start = builder.length + at - copied;
      refusals.push({ start, end: start + 1, message: BARE_PARENTHESIS });
    }
  }
  return { excerpt: copied === 0 ? line : builder.copy(copied, text.length).build(), refusals };
}
