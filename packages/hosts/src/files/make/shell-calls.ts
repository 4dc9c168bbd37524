import type { Span } from '@quahog/lexer';
import { MOST_LEVELS, referencesIn } from './references.js';

const SHELL_CALL = /^\$(?:\(shell\s[^]*\)|\{shell\s[^]*\})$/;
const BEFORE_COMMAND = /^\$.shell(?:\s|\\\r?\n)*/;

/** The command of each `$(shell …)` in a range of a Makefile, also inside other references. */
export function shellCallsIn(text: string, { start, end }: Span, level = 0): Span[] {
  const range = text.slice(start, end);
  if (level > MOST_LEVELS || !range.includes('shell')) return [];
  return [...referencesIn(range)].flatMap((reference) => {
    const inside = { start: start + reference.start + 2, end: start + reference.end - 1 };
    const inner = shellCallsIn(text, inside, level + 1);
    // Only a `define` can hold a line break with no backslash, and what the shell gets for it depends on the version.
    if (!SHELL_CALL.test(reference.text) || /(?<!\\\r?)\n/.test(reference.text)) return inner;
    const skipped = BEFORE_COMMAND.exec(reference.text)?.[0].length ?? 0;
    return [{ start: start + reference.start + skipped, end: inside.end }, ...inner];
  });
}
