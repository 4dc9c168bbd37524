import type { SimpleCommand } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { joinedCommandIn } from '../queries/joined-commands.js';
import { isFoldedBlock, lineAt, startsLine, writtenAt } from '../queries/layout.js';
import { neighbourOf, statementStartedBy } from '../queries/neighbours.js';

const job = (style: string, ...lines: string[]) =>
  `test:\n  script:\n    - ${style}\n${lines.map((line) => `      ${line}\n`).join('')}`;

const USE_LITERAL_BLOCK = 'start the block with `|` to keep its lines';

export const foldedLines: Rule = {
  summary: 'A command whose lines YAML joins, or keeps apart, in a way that its author did not mean.',
  reason:
    'In a plain value or a `>` block, YAML turns each line break into a blank. A backslash at the end of a line then ' +
    'escapes that blank, a comment swallows the lines below it, and two commands become one. In a `>` block, a line ' +
    'that is indented further keeps its line break, and starts a new command. A `|` block keeps every line as written.',
  severity: 'error',
  category: 'correctness',
  runners: ['bash', 'sh', 'ash', 'split'],
  checksBrokenText: true,
  check(tree, report) {
    const { host } = tree;
    if (host === 'shell-script' || !writtenAt(tree, tree.script).includes('\n')) return;
    findSwallowed(tree, report);
    if (tree.script.errors.length > 0) return;
    const isFolded = isFoldedBlock(tree);
    for (const command of tree.all('SimpleCommand')) {
      if (host !== 'dockerfile') findJoined(tree, command, report);
      if (isFolded) findSplit(tree, command, report);
    }
  },
  examples: {
    file: '.gitlab-ci.yml',
    bad: [
      job('>', 'pytest tests \\', '--verbose'),
      job('pytest tests \\', '--verbose'),
      job('>', 'pytest', '# every test', 'tests'),
      job('>', 'npm ci', 'npm test'),
      job('echo starting', 'export MODE=fast'),
      job('>', 'apt-get install', '  curl'),
    ],
    good: [
      job('|', 'pytest tests \\', '--verbose'),
      job('>', 'pytest tests', '--verbose'),
      job('>', 'pytest tests \\', '  --verbose'),
      job('>', 'npm install -g', 'npm'),
      job('>', 'if true; then', '  make', 'fi'),
      job('>', 'ls my\\ file', '# the end'),
    ],
  },
};

/** A backslash or a comment that reaches over a folded line break. */
function findSwallowed(tree: Tree, report: Report): void {
  for (const escape of tree.all('Escaped')) {
    if (escape.value !== ' ' || !/^\\+[ \t\r]*\n/.test(writtenAt(tree, escape))) continue;
    // Before an operator the blank is one more argument, which some programs ignore.
    const isDoubtful = /[\s&|;>]|^$/.test(tree.text.charAt(escape.end));
    const message = `YAML joins these lines, so the backslash escapes a blank; remove it, or ${USE_LITERAL_BLOCK}`;
    report({ start: escape.start, end: escape.start + 1 }, message, undefined, { isDoubtful });
  }
  for (const comment of tree.all('Comment')) {
    if (tree.snippet.origin?.host === 'dockerfile' || !/\n[ \t]*[^\s#]/.test(writtenAt(tree, comment))) continue;
    report(
      { start: comment.start, end: comment.start + 1 },
      `YAML joins the next line to this comment; ${USE_LITERAL_BLOCK}`,
    );
  }
}

/** A line that starts with a well-known command or, less surely, with the program's name again. */
function findJoined(tree: Tree, command: SimpleCommand, report: Report): void {
  const message = `YAML joins this line to the command above; ${USE_LITERAL_BLOCK}`;
  const joined = joinedCommandIn(tree, command);
  if (joined?.gap === 'line break') return report(joined.word, message);
  const { words } = command;
  const program = knownText(words[0]);
  const gapBefore = (index: number) => ({ start: words[index - 1]?.end ?? 0, end: words[index]?.start ?? 0 });
  const breaksBefore = (index: number) => writtenAt(tree, gapBefore(index)).includes('\n');
  const again = words.find((word, index) => {
    if (index < 2 || index === words.length - 1 || program === undefined || knownText(word) !== program) return false;
    const isFolded = tree.sourceOf(gapBefore(index)) === ' ' && /^\s*$/.test(writtenAt(tree, gapBefore(index)));
    return isFolded && breaksBefore(index) && !breaksBefore(index + 1);
  });
  if (again) report(again, message, undefined, { isDoubtful: true });
}

/** A line that is indented as if it went on with the command above. One that starts with `-` has another rule. */
function findSplit(tree: Tree, command: SimpleCommand, report: Report): void {
  const previous = neighbourOf(tree, statementStartedBy(tree, command), -1);
  if (!previous || !startsLine(tree, previous) || !startsLine(tree, command) || tree.text[command.start] === '-')
    return;
  const isIndented = (lineAt(tree, command.start)?.indent ?? 0) > (lineAt(tree, previous.start)?.indent ?? 0);
  if (!isIndented || tree.text.slice(previous.end, command.start).trim() !== '') return;
  const message = 'YAML keeps the line break before a line that is indented further, so this starts a new command';
  report(command.words[0] ?? command, message, undefined, { isDoubtful: true });
}
