import { staticValue } from '@quahog/ast';
import type { Statement } from '@quahog/lexer';
import { parseWithinLimits } from '../snippets/layers.js';

const LAST_LINE = /^(?:exit\b|exec[ \t]+[^\s<>\d]).*\r?\n(?=\s*\S)/gm;

/** `__ARCHIVE__` or `PAYLOAD:`, by which a script finds its own data. */
const MARKER = /^\s*(?:# ?)?(?:__\w+__|[A-Z_]+:)\r?\n/;

/** Each try parses the script, and an `exit` at the start of a line may also stand inside a function or an `if`. */
const MOST_TRIES = 4;

/**
 * Where the data starts that a script carries after its last command, as an installer does with an archive. A shell
 * reads one command at a time, so it never sees that. Commands that are only unreachable stay part of the script.
 */
export function payloadStartIn(text: string): number | undefined {
  const ends = Array.from(text.matchAll(LAST_LINE), (match) => match.index + match[0].length);
  return [...new Set([...ends.slice(0, MOST_TRIES), ...ends.slice(-MOST_TRIES)])].find((end) => {
    const rest = text.slice(end);
    if (!MARKER.test(rest) && parseWithinLimits(rest)?.errors.length === 0) return false;
    const script = parseWithinLimits(text.slice(0, end).replaceAll('\r\n', '\n'));
    return script?.errors.length === 0 && endsScript(script.body.findLast(({ type }) => type !== 'Comment'));
  });
}

function endsScript(statement: Statement | undefined): boolean {
  const [name, operand] = statement?.type === 'SimpleCommand' ? statement.words : [];
  const program = name && staticValue(name);
  return program === 'exit' || (program === 'exec' && operand !== undefined);
}
