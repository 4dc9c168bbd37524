import { hostReferencesIn } from '@quahog/hosts';
import { isName, type Node, type Word } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programNamedBy, setOf, wordsAround } from '../queries/commands.js';
import { isCaptured, mayBeStored } from '../queries/output.js';
import { withoutDoubleQuotes } from '../queries/uses.js';
import { isSetAt } from '../queries/variables.js';

/** Programs that take their arguments as they stand, and hand none of them to a shell. */
const EXPAND_NOTHING = setOf('cat cd chmod chown cp curl ln ls mkdir mv rm tar touch unzip wget');

/** The same for a subcommand. */
const SUBCOMMANDS = setOf(
  'git:commit git:tag git:clone git:checkout git:push docker:login docker:push docker:pull docker:tag',
);

const EXPANDS_LATER =
  /^(?:eval|trap|alias|compgen|complete|envsubst|printf|[ef]?grep|rg|[gm]?awk|perl|xargs|find|ssh|su|docker|kubectl|(?:ba|da|z)?sh)$/;

export const singleQuotedVariable: Rule = {
  summary: "A variable in single quotes, as in `git tag 'v$version'`, where the shell does not expand it.",
  reason:
    'Write double quotes. It is reported only for a variable that the script or its file sets, and where nothing ' +
    'else will expand it. Text for `sh -c`, `trap`, `awk` or a file is left alone.',
  severity: 'error',
  category: 'correctness',

  check(tree, report) {
    for (const quotes of tree.all('SingleQuoted')) {
      const word = quotes.value.includes('$') ? tree.parentOf(quotes) : undefined;
      const owner = tree.parentOf(word);
      if (word?.type !== 'Word' || !owner) continue;
      for (const { name, start, end } of hostReferencesIn(quotes.value)) {
        const before = quotes.value.slice(Math.max(0, start - 80), start);
        const certainty = /[\\$]$/.test(before) ? undefined : certaintyOf(tree, word, owner, before, quotes.value[end]);
        if (!certainty || !isMeant(tree, quotes, name) || readsIn(word, name)) continue;
        const at = { start: quotes.start + 1 + start, end: quotes.start + 1 + end };
        report(at, `single quotes keep \`$${name}\` from being expanded; write double quotes`, undefined, {
          isDoubtful: certainty === 'likely',
        });
        break;
      }
    }
  },
  examples: {
    bad: [
      "version=1.4\ngit tag 'v$version'",
      "host=db\nsed -i 's/^host=.*/host=$host/' app.conf",
      'version=1.4\njq \'.version = "$version"\' package.json',
      "version=1.4\necho 'release ${version}'",
    ],
    good: [
      'version=1.4\ngit tag "v$version"',
      "file=a\ntrap 'rm \"$file\"' EXIT\nawk '{ print $2 }' b",
      "host=db\nsed 's/$host/db/' a\njq --arg host \"$host\" '.host = $host' b",
      "dir=a\necho 'PATH=$dir:$PATH' >> .profile\necho 'Add $HOME/bin to your path'",
      "curl -d '$filter=a' example.test",
      "owner=a\ncurl -d 'query($owner: String!) { user(login: $owner) { id } }' example.test",
    ],
  },
};

function isMeant(tree: Tree, quotes: Node, name: string): boolean {
  return isName(name) && !/^(?:HOME|PATH|PWD|IFS)$/.test(name) && isSetAt(tree, quotes, name);
}

/** In `'$name is '"$name"` the author knows both kinds of quotes. */
function readsIn({ parts }: Word, name: string): boolean {
  return withoutDoubleQuotes(parts).some((part) => part.type === 'Parameter' && part.name === name);
}

/** Whether nothing else will expand the variable. `before` and `after` are the text around it. */
function certaintyOf(tree: Tree, word: Word, owner: Node, before: string, after = ''): 'sure' | 'likely' | undefined {
  if (owner.type === 'BinaryTest' || owner.type === 'UnaryTest')
    return knownText(owner.type === 'BinaryTest' ? owner.left : word) === undefined ? undefined : 'sure';
  if (owner.type !== 'SimpleCommand') return undefined;
  const [name, first] = wordsAround(owner, word);
  const program = programNamedBy(name);
  // A test may well ask whether a value is still a placeholder.
  if (program === '[' || program === 'test')
    return word === first || knownText(first)?.startsWith('-') ? 'sure' : undefined;
  // GraphQL has variables of its own.
  if (program === 'curl' && /\b(?:query|mutation)\b[^]{0,80}\(\s*\$/.test(tree.sourceOf(word))) return undefined;
  if (EXPAND_NOTHING.has(program) || SUBCOMMANDS.has(`${program}:${knownText(first)}`)) return 'sure';
  if (program === 'jq') return before.endsWith('"') && after === '"' ? 'sure' : undefined;
  // The replacement may be for a script or a template, but a pattern is surely meant as text.
  if (program === 'sed') return /^s(.)(?:(?!\1).)*\1/.test(before) ? 'likely' : undefined;
  if (program === 'echo') return isCaptured(tree, owner) || mayBeStored(tree, owner) ? undefined : 'likely';
  const isAlone = before === '' && after === '' && word.parts.length === 1;
  return isAlone &&
    !wordsAround(owner, word).some((each) => knownText(each) === '-c') &&
    !EXPANDS_LATER.test(program ?? 'eval')
    ? 'likely'
    : undefined;
}
