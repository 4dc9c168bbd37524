import { replace } from '@quahog/excerpts';
import type { Escaped, SimpleCommand } from '@quahog/lexer';
import { NO_CODE, unsafeFix, type Report, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isFoldedBlock, lineAt, startsLine } from '../queries/layout.js';
import { functionsOf } from '../queries/named-commands.js';
import { neighbourOf, statementStartedBy } from '../queries/neighbours.js';

/** After these, as in `cut -d\ ` and `tr , \ `, a blank is the argument. */
const TAKES_BLANK = /(?:=|\s-[dFt]\s?|\btr\s\S+\s)$/;

/** A continued line with a comment or an empty line below it. */
const ENDED_CONTINUATION = /\\\n[ \t]*[#\n]/;

export const brokenContinuation: Rule = {
  summary: 'A command that ends before its next line, because of a blank or a comment after `\\`, or a missing `\\`.',
  reason:
    'A backslash continues a command only as the last character of its line. A blank after it is ' +
    'escaped instead. A comment or an empty line among continued lines also ends the command. The rest then runs as a ' +
    'command of its own, and so does a line of options after a forgotten backslash.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [1101, 2215, 1143],
  checksBrokenText: true,
  check(tree, report) {
    const explained = new Set<number | undefined>();
    for (const escape of tree.all('Escaped')) {
      if (checkEscape(tree, escape, report)) explained.add(lineAt(tree, escape.start, 1)?.start);
    }
    if (tree.script.errors.length > 0 || !tree.text.includes('\n')) return;
    const hasGap = ENDED_CONTINUATION.test(tree.text);
    for (const command of tree.all('SimpleCommand')) {
      const isOption = /^--?[a-zA-Z]/.test(tree.text.slice(command.start, command.start + 3));
      if (!isOption && !hasGap) continue;
      if (!explained.has(lineAt(tree, command.start)?.start)) checkStart(tree, command, isOption, report);
    }
  },
  examples: {
    bad: [
      'tar -c site \\ # the folder\n  -f site.tar',
      ['tar -c site \\ \n  -f site.tar', 'tar -c site \\\n  -f site.tar'],
      'apt-get install \\\n  curl \\\n  # git \\\n  jq',
      'docker run \\\n  --rm\n  --name app image',
    ],
    good: [
      'tar -c site \\\n  -f site.tar',
      'cut -d\\ \nls',
      'ls my\\ \\ file\nls a\\ #b',
      'make \\\n  all \\\n  # check\nmake install',
      'make \\\n\nls',
      'ports=(80 \\  # plain\n  443)',
      '-setup() { :; }\n-setup',
    ],
  },
};

/** Reports a backslash that escapes a blank where it was meant to escape the end of the line. */
function checkEscape(tree: Tree, escape: Escaped, report: Report): boolean {
  const { text } = tree;
  // A line break does not end an array.
  if (tree.parentOf(tree.parentOf(escape))?.type === 'ArrayValue') return false;
  const line = /^[ \t]$/.test(escape.value) ? lineAt(tree, escape.start) : undefined;
  if (!line || TAKES_BLANK.test(text.slice(Math.max(line.start, escape.start - 16), escape.start))) return false;
  const next = lineAt(tree, escape.start, 1);
  const startsWord = /\s/.test(text.charAt(escape.start - 1));
  let end = escape.end;
  while (text[end] === ' ' || text[end] === '\t') end++;

  if (end === line.end && next?.content && (startsWord || next.indent > line.indent)) {
    const fix = unsafeFix(replace({ start: escape.start + 1, end }, ''));
    report({ start: escape.start, end }, 'a blank follows this backslash, so the command ends here; remove it', fix);
    return true;
  }
  if (text[end] !== '#' || !startsWord) return false;
  const message = 'a comment follows this backslash, so the command ends here; move the comment above the command';
  report(escape, message, undefined, { shellcheck: NO_CODE });
  return true;
}

/** Reports a command that was meant as more arguments for the one before it. */
function checkStart(tree: Tree, command: SimpleCommand, isOption: boolean, report: Report): void {
  const previous = neighbourOf(tree, statementStartedBy(tree, command), -1);
  const [name] = command.words;
  if (!previous || !name || !startsLine(tree, command)) return;
  if (isOption && functionsOf(tree).has(knownText(name))) return;
  const gap = tree.text.slice(previous.end, command.start);
  const isIndented = (lineAt(tree, command.start)?.indent ?? 0) > (lineAt(tree, previous.start)?.indent ?? 0);
  const start = `\`${knownText(name) ?? tree.sourceOf(name)}\` starts a new command`;
  if (/^[ \t]*\\\n/.test(gap) && (isOption || isIndented)) {
    const cause = gap.includes('#') ? 'a comment' : 'an empty line';
    const shellcheck = isOption ? 2215 : gap.trimEnd().endsWith('\\') && gap.includes('#') ? 1143 : NO_CODE;
    report(name, `${start}, because ${cause} ends the one above`, undefined, { shellcheck, isDoubtful: !isOption });
  } else if (isOption) {
    const advice = isFoldedBlock(tree)
      ? 'YAML folds only lines with the same indentation'
      : 'the line above needs a `\\`';
    report(name, `${start}; ${advice}`, undefined, { shellcheck: 2215 });
  }
}
