import { staticValue } from '@quahog/ast';
import { normalizeLineEnds, spanOfMatch } from '@quahog/excerpts';
import type { Statement } from '@quahog/lexer';
import { parseWithinLimits } from '../snippets/layers.js';

/** A header that hands the file to another language hides from that language behind a quote, a colon or a slash. */
const HIDDEN_EXIT = /(?:["':/]|eval ).{0,80}?\bex(?:ec|it)\b/;

/** `exit`, `exec program`, `a; exit` and `a; exec b "$0"`. An indented `exec` counts only if it passes the arguments on. */
const PLAIN_EXIT = /exit\b|exec[ \t]+[^\s<>\d]|\S.{0,200}; ?ex(?:it\b|ec .{0,200}"\$0")|[ \t]{1,8}exec .{0,200}"\$@"/;

const LAST_LINE = new RegExp(String.raw`^(?:${PLAIN_EXIT.source}|${HIDDEN_EXIT.source}).*\r?\n(?=\s*\S)`, 'gm');

/** `exec python3 "$0" "$@"` */
const RUNS_ITSELF = /\$\{?0\b/;

/** `__ARCHIVE__` or `PAYLOAD:`, by which a script finds its own data. */
const MARKER = /^\s*(?:# ?)?(?:__\w+__|[A-Z_]+:)\r?\n/;

/** `perl -x` and `ruby -x` start to read at their own `#!` line. */
const SKIPS_TO_SHEBANG = /\b(?:perl|ruby) (?:-\w+ ){0,4}-x\b/;
const SECOND_SHEBANG = /^#!.{0,80}\b(?:perl|ruby)\b/m;

/** Each try parses the script, and an `exit` at the start of a line may also stand inside a function or an `if`. */
const MOST_TRIES = 4;

/**
 * Where the data starts that a script carries after its last command, such as an archive or a program in another
 * language. A shell reads one command at a time, so it never sees that. Commands that are only unreachable stay.
 */
export function payloadStartIn(text: string): number | undefined {
  const program = SKIPS_TO_SHEBANG.test(text) ? text.search(SECOND_SHEBANG) : -1;
  if (program > 0 && scriptBefore(program, text)) return program;

  const lines = [...text.matchAll(LAST_LINE)];
  const last = [...new Set([...lines.slice(0, MOST_TRIES), ...lines.slice(-MOST_TRIES)])].find((line) => {
    const { end } = spanOfMatch(line);
    const rest = text.slice(end);
    const isMarked = RUNS_ITSELF.test(line[0]) || MARKER.test(rest);
    if (!isMarked && parseWithinLimits(rest)?.errors.length === 0) return false;
    return endsScript(scriptBefore(end, text)?.findLast(({ type }) => type !== 'Comment'));
  });
  return last && spanOfMatch(last).end;
}

/** The commands before an offset, if they are complete. */
function scriptBefore(end: number, text: string): Statement[] | undefined {
  const script = parseWithinLimits(normalizeLineEnds(text.slice(0, end)).text);
  return script?.errors.length === 0 ? script.body : undefined;
}

function endsScript(statement: Statement | undefined): boolean {
  const [name, operand] = statement?.type === 'SimpleCommand' ? statement.words : [];
  const program = name && staticValue(name);
  if (program === 'eval') return operand !== undefined && staticValue(operand)?.startsWith('exec ') === true;
  return program === 'exit' || (program === 'exec' && operand !== undefined);
}
