import { ExcerptBuilder, type Excerpt } from '@quahog/excerpts';
import type { Refusal } from '../../snippets/snippet.js';

export interface CommandLine {
  excerpt: Excerpt;
  refusals: Refusal[];
}

const BARE_PARENTHESIS =
  'Compose refuses a parenthesis outside quotes; quote the argument, or write the command as a list';
const CONTINUATION = 'Compose passes the line break after this backslash on in an argument; remove the backslash';

/**
 * Compose splits a string with go-shellwords. This gives the string in the spelling that has the same words by the
 * POSIX rules. The library has no comments and no continued lines. A line break is a blank, and a backslash in double quotes
 * escapes any character.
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
  const refuse = (at: number, message: string) => {
    const start = builder.length + at - copied;
    if (!isCutOff && refusals.length === 0) refusals.push({ start, end: start + 1, message });
  };
  const lastWordEnd = text.trimEnd().length;

  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\\' && closer !== "'") {
      const next = text.charAt(at + 1);
      if (closer === '"' && /[^$`"\\]/.test(next)) respell(at, at + 2, next);
      if (!closer && next === '\n') {
        refuse(at, CONTINUATION);
        respell(at, at + 2, "'\n'");
      }
      at++;
    } else if (character === closer) closer = '';
    else if (closer) continue;
    else if (/["'`]/.test(character)) closer = character;
    else if (character === '(' && text[at - 1] === '$') closer = ')';
    else if (character === '#' && !/\S/.test(text.charAt(at - 1))) respell(at, at + 1, '\\#');
    // The library stops at an operator, and does not look at the rest.
    else if (/[;&|<>]/.test(character)) isCutOff = true;
    else if (/[()]/.test(character)) refuse(at, BARE_PARENTHESIS);
    else if (character === '\n' && at < lastWordEnd) respell(at, at + 1, ' ');
  }
  return { excerpt: copied === 0 ? line : builder.copy(copied, text.length).build(), refusals };
}
