import type { Escaped, Node } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { nameWordOf, programNamedBy } from '../queries/commands.js';
import { commandsNamed, leadingOptions, type NamedCommand } from '../queries/named-commands.js';
import { textWithHoles } from '../queries/words.js';

/** What `echo -e` would turn into a line break, a tab or a colour. */
const ESCAPE = /\\(?:[nt]|(?:033|e|x1[bB])\[)/;

/** Text that is code, or a Windows path, and so keeps its backslashes on purpose. */
const KEEPS_ESCAPES = /["'`%]|\\[^ntex0]|[A-Za-z]:\\|printf|sed |PS1|\\\\/;

export const lostBackslash: Rule = {
  summary: 'A backslash that the shell drops, or a `\\n` that `echo` prints as it is.',
  reason:
    'Outside quotes, the shell removes a backslash before a letter, so `a\\b` is `ab`. Use `/` in a path, and quotes ' +
    'elsewhere. The `echo` of Bash turns `\\n` into a line break only with `-e`; `printf` does so in every shell.',
  severity: 'warning',
  category: 'correctness',
  check(tree, report) {
    const words = new Set<Node | undefined>();
    for (const escape of tree.all('Escaped')) {
      const word = tree.parentOf(escape);
      if (words.has(word) || !isDropped(tree, escape)) continue;
      words.add(word);
      report(
        escape,
        `the shell drops this backslash and leaves \`${escape.value}\`; quote the word, or write \`/\` in a path`,
      );
    }
    if (tree.snippet.shell.runner === 'bash')
      for (const call of commandsNamed(tree, ['echo'])) checkEcho(tree, call, report);
  },
  examples: {
    bad: ['cd packages\\web', 'tr -d \\n', 'printf one\\ntwo', "echo 'one\\ntwo' >>hosts", 'echo "\\033[1mDone"'],
    good: [
      'cd packages/web',
      'echo My\\ Files \\*.txt a\\.b',
      '\\ls; command \\grep a; sudo \\rm a',
      "echo -e 'one\\ntwo'; echo $'one\\ntwo'",
      'echo \'puts("a\\n");\' >a.c; echo "C:\\temp"',
      'text=$(echo "a\\nb"); printf "$text"',
      'shopt -s xpg_echo; echo "a\\nb"',
    ],
  },
};

function isDropped(tree: Tree, escape: Escaped): boolean {
  const word = /[A-Za-z\d]/.test(escape.value) ? tree.parentOf(escape) : undefined;
  if (word?.type !== 'Word') return false;
  const owner = tree.parentOf(word);
  // `\ls` gets round an alias.
  const avoidsAlias = word.start === escape.start && /^(?![ntr]$)[A-Za-z][\w-]*$/.test(textWithHoles(word));
  const isFileName = owner?.type === 'Redirect' && !owner.hereDocument;
  return !avoidsAlias && (owner?.type === 'SimpleCommand' || owner?.type === 'Assignment' || isFileName);
}

function checkEcho(tree: Tree, { node, args }: NamedCommand, report: Report): void {
  const word = args.find((each) => ESCAPE.test(textWithHoles(each)));
  if (!word || args.some((each) => KEEPS_ESCAPES.test(textWithHoles(each)))) return;
  // An expansion that comes first may be `-e`.
  if (
    leadingOptions(args).some((option) => /^-[neE]*[eE]/.test(textWithHoles(option))) ||
    (args[0] !== word && textWithHoles(args[0]) === HOLE)
  )
    return;
  if ([...tree.ancestorsOf(node)].some(({ type }) => type === 'CommandSubstitution')) return;
  if (tree.model.stateAt(node).option('xpg_echo').sometimes) return;
  const next = tree.parentOf(node);
  const isReread =
    next?.type === 'Pipeline' &&
    !next.commands.some((each) => each.type === 'SimpleCommand' && programNamedBy(nameWordOf(each)) === 'tee');
  const isStated = tree.host !== 'shell-script' || tree.text.startsWith('#!');
  const isDoubtful = isReread || !isStated || tree.snippet.shell.isGuessed === true;
  report(word, "Bash's `echo` prints the backslash as it is; use `printf`", undefined, { isDoubtful });
}
