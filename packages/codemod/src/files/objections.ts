import { parse, walk } from '@quahog/ast';
import { applyEdits, byPosition, normalizeLineEnds, replace } from '@quahog/excerpts';
import { isForWindows, restrictionOn } from '@quahog/hosts';
import type { NodeType, Script, SourceLimits, Span } from '@quahog/lexer';
import { MARKS } from './holes.js';
import type { FileCommand } from './types.js';
import type { WrittenCommand } from './written-command.js';

interface Parsed {
  text: string;
  tree: Script;
}

/** Why a command must not be given this source, even if the file could hold it. */
export function objectionTo(
  source: string,
  { command, snippet, isList, isAlone }: WrittenCommand,
  limits: SourceLimits,
): string | undefined {
  if (source.trim() === '' && !isAlone) return 'the command would be empty';
  const parsed = (written: string): Parsed => {
    const { text } = normalizeLineEnds(written);
    return { text, tree: parse(text, { ...limits, tolerant: true }) };
  };
  const [before, after] = [parsed(command.source), parsed(source)];
  const [error] = after.tree.errors;
  if (error && after.tree.errors.length > before.tree.errors.length) {
    return `the command would have a syntax error: ${error.message}`;
  }
  if (command.shell === 'split' && shellSyntaxIn(after) > shellSyntaxIn(before)) {
    return 'no shell runs this command, and the edit needs one';
  }
  if (mayNotBeShell(before, command) && foreignPartOf(before, command) !== foreignPartOf(after, command)) {
    return 'this may be for another shell or a template engine, and the edit changes more than plain words';
  }
  if (!isList && unquotesHole(before, after)) return 'a value that is filled in later would lose its quotes';
  return restrictionOn(snippet, before.text, [replace({ start: 0, end: before.text.length }, after.text)]);
}

/** Whether a command has been read back from the edited file with the source that was meant for it. */
export function hasBecome(source: string, before: WrittenCommand, after: WrittenCommand): boolean {
  return before.isList === after.isList && after.meaningOf(after.command.source) === before.meaningOf(source);
}

const NEEDS_NO_SHELL = new Set<NodeType>(['Script', 'Word', 'Literal', 'Escaped', 'SingleQuoted', 'DoubleQuoted']);

/** How many nodes only a shell gives a meaning to. The command itself is one, so that a second one counts. */
function shellSyntaxIn({ tree }: Parsed): number {
  let count = 0;
  walk(tree, ({ type }) => void (count += NEEDS_NO_SHELL.has(type) ? 0 : 1));
  return count;
}

/** A word that sh and PowerShell read alike. */
const PORTABLE_WORD = /^(?:[\w\p{L}./:=@%+,*^~\ue000-\uf8ff-]|'[^']*'|"[^"`\\$]*")*$/u;

const TEMPLATE_TAGS = /\{\{[^{}]*\}\}|[{<]%[^%]*%[}>]/g;

/** The line continuations of PowerShell and cmd. */
const WINDOWS_CONTINUATIONS = /[`^]\n/g;

/** A script file that parses and has no tags is a shell's, even if a word such as `%NAME%` looks like cmd. */
function mayNotBeShell({ text, tree }: Parsed, { mayBeForeign, host }: FileCommand): boolean {
  if (!mayBeForeign) return false;
  return host !== 'shell-script' || tree.errors.length > 0 || text.search(TEMPLATE_TAGS) >= 0 || !isForWindows(text);
}

/** What is left of a text without its portable words. Read as sh, it may mean something else, so it must stay. */
function foreignPartOf({ text, tree }: Parsed, { host }: FileCommand): string {
  // To PowerShell a backquote is an escape. A shell script may be a template, but PowerShell never reads it.
  const mayEscape = host !== 'shell-script';
  const words: Span[] = [];
  walk(tree, (node) => {
    if (node.type === 'CommandSubstitution' && node.backquoted && mayEscape) return false;
    if (node.type !== 'Word' || !PORTABLE_WORD.test(text.slice(node.start, node.end))) return undefined;
    words.push(node);
    return false;
  });
  const rest = applyEdits(
    text,
    words.sort(byPosition).map((word) => replace(word, '')),
  );
  const foreign = [TEMPLATE_TAGS, WINDOWS_CONTINUATIONS].flatMap((syntax) => text.match(syntax) ?? []);
  return [rest.replace(/[ \t]+/g, ''), ...foreign].join('\n');
}

/** A mark looks as if it needed no quotes, but the value that it stands for may. */
function unquotesHole(before: Parsed, after: Parsed): boolean {
  const wereBare = bareMarksIn(before);
  return [...bareMarksIn(after)].some((mark) => !wereBare.has(mark));
}

function bareMarksIn({ tree }: Parsed): Set<string> {
  const marks = new Set<string>();
  walk(tree, {
    Literal({ value }, parent) {
      if (parent?.type === 'Word') for (const mark of value.match(MARKS) ?? []) marks.add(mark);
    },
  });
  return marks;
}
