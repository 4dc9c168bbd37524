import { staticValue } from '@quahog/ast';
import type { Statement } from '@quahog/lexer';
import { spanOfMatch } from '../excerpts/spans.js';
import { parseWithinLimits } from '../snippets/layers.js';

/** A header that hands the file to another language hides from that language behind a quote, a colon or a slash. */
const LAST_LINE = /^(?:exit\b|exec[ \t]+[^\s<>\d]|(?:["':/]|eval ).{0,80}?\bex(?:ec|it)\b).*\r?\n(?=\s*\S)/gm;

/** `exec python3 "$0" "$@"` */
const RUNS_ITSELF = /\$\{?0\b/;

/** `__ARCHIVE__` or `PAYLOAD:`, by which a script finds its own data. */
const MARKER = /^\s*(?:# ?)?(?:__\w+__|[A-Z_]+:)\r?\n/;

/** Each try parses the script, and an `exit` at the start of a line may also stand inside a function or an `if`. */
const MOST_TRIES = 4;

/**
 * Where the data starts that a script carries after its last command, such as an archive or a program in another
 * language. A shell reads one command at a time, so it never sees that. Commands that are only unreachable stay.
 */
export function payloadStartIn(text: string): number | undefined {
  const lines = [...text.matchAll(LAST_LINE)];
  const last = [...new Set([...lines.slice(0, MOST_TRIES), ...lines.slice(-MOST_TRIES)])].find((line) => {
    const { end } = spanOfMatch(line);
    const rest = text.slice(end);
    const isMarked = RUNS_ITSELF.test(line[0]) || MARKER.test(rest);
    if (!isMarked && parseWithinLimits(rest)?.errors.length === 0) return false;
    const script = parseWithinLimits(text.slice(0, end).replaceAll('\r\n', '\n'));
    return script?.errors.length === 0 && endsScript(script.body.findLast(({ type }) => type !== 'Comment'));
  });
  return last && spanOfMatch(last).end;
}

function endsScript(statement: Statement | undefined): boolean {
  const [name, operand] = statement?.type === 'SimpleCommand' ? statement.words : [];
  const program = name && staticValue(name);
  if (program === 'eval') return operand !== undefined && staticValue(operand)?.startsWith('exec ') === true;
  return program === 'exit' || (program === 'exec' && operand !== undefined);
}
