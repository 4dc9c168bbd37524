import { parse, walk } from '@quahog/ast';
import { commandsIn } from '@quahog/codemod';
import { applyEdits, linesOf, type Line, type TextEdit } from '@quahog/excerpts';
import { ShellError, type Span } from '@quahog/lexer';
import type { Diagnostic as Finding } from '@quahog/lint';
import type { Review } from './review.js';

const CONTINUED = /(?:\\|\||&&)$/;
const ENDS_IN_DIRECTIVE = /#\s*quahog disable=\S+$/;

/**
 * A comment that disables a rule at one finding. Many places take none, such as JSON, a string or a folded YAML scalar.
 * So each likely place is tried: the commands must stay the same, and the findings on other lines too.
 */
export function disablingEdit(text: string, review: Review, finding: Finding): TextEdit | undefined {
  const lines = [...linesOf(text)];
  const own = lines.findLastIndex(({ start }) => start <= finding.start);
  const first = lines.findLastIndex((_, index) => index <= own && !CONTINUED.test(lines[index - 1]?.text ?? ''));
  const last = lines.find((line, index) => index >= own && !CONTINUED.test(line.text));
  const reach = { start: lines[first]?.start ?? 0, end: last?.end ?? text.length };
  const ofRule = (findings: readonly Finding[]) => findings.filter(({ rule }) => rule === finding.rule);
  const others = ofRule(review.allFindings).filter(({ start }) => start < reach.start || start > reach.end);

  return candidatesFor(text, lines.slice(0, own + 1), first, review, finding.rule).find((edit) => {
    const edited = applyEdits(text, [edit]);
    const moved = ({ start }: Span) => (start < edit.start ? start : start + edit.text.length);
    const after = hasSameCommands(text, edited, review) && review.retry(edited);
    if (!after) return false;
    const left = new Set(ofRule(after.diagnostics).map(({ start }) => start));
    return !left.has(moved(finding)) && others.every((other) => left.has(moved(other)));
  });
}

/** `lines` end with that of the finding, whose command starts at the index `first`. */
function candidatesFor(text: string, lines: Line[], first: number, { options: { host } }: Review, rule: string) {
  const [own, start] = [lines.at(-1), lines[first]];
  if (!own || !start) return [];
  const comment = `# quahog disable=${rule}`;
  const insert = (offset: number, inserted: string): TextEdit => ({ start: offset, end: offset, text: inserted });
  const after = insert(own.start + own.text.length, ENDS_IN_DIRECTIVE.test(own.text) ? `,${rule}` : ` ${comment}`);

  // Make takes an indented comment for a line of the recipe.
  const indentOf = (line: Line) => (host === 'makefile' ? '' : line.text.slice(0, line.text.search(/\S|$/)));
  const above = (line: Line) => insert(line.start, indentOf(line) + comment + (/\r?\n/.exec(text)?.[0] ?? '\n'));
  // Make prints a comment that ends a line, and Docker stores it in the image.
  if (host === 'makefile' || host === 'dockerfile') return [above(start), after];
  // Above a script's first command, a comment is for the whole script.
  const isFirstCommand = lines.slice(0, first).every((line) => /^\s*(?:#|$)/.test(line.text));
  if (host === 'shell-script') return isFirstCommand ? [after] : [after, above(start)];
  const key = lines.findLast((line) => line.text.trim() !== '' && indentOf(line).length < indentOf(start).length);
  return [after, above(start), ...(key ? [above(key)] : [])];
}

function hasSameCommands(before: string, after: string, { path, options }: Review): boolean {
  const sourcesOf = (text: string) => commandsIn(text, path, options).map(({ source }) => source);
  try {
    const [old, edited] = [sourcesOf(before), sourcesOf(after)];
    const isKept = (source: string, index: number) =>
      source === old[index] || shapeOf(source, options) === shapeOf(old[index] ?? '', options);
    return old.length === edited.length && edited.every(isKept);
  } catch (error) {
    if (error instanceof ShellError) return false;
    throw error;
  }
}

/** All that a script says, without its comments and blanks. */
function shapeOf(source: string, { maxLength, maxDepth }: Review['options']): string {
  const parts: string[] = [];
  walk(parse(source, { tolerant: true, maxLength, maxDepth }), (node) => {
    if (node.type === 'Word' || node.type === 'HereDocument') parts.push(source.slice(node.start, node.end));
    else if (node.type !== 'Comment') parts.push(node.type);
  });
  return parts.join('\0');
}
