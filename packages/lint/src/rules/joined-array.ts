import { SpanSet } from '@quahog/excerpts';
import type { Parameter, SimpleCommand, Word } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programNamedBy, programOf, setOf } from '../queries/commands.js';
import { functionsOf } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { listSignOf } from '../queries/splitting.js';

/** Commands that join their arguments with blanks anyway, and tests, which are written for one item at most. */
const JOINS = setOf(': echo eval ssh logger watch export local declare typeset readonly [ test');

/** A function from another file that, by its name, prints a message. */
const PRINTS = /log|echo|print(?!f)|say|die|fail|fatal|abort|err|warn|info|debug|notice|msg|message/i;

export const joinedArray: Rule = {
  summary: 'Text joined to `"$@"` or `"${list[@]}"` in one word, which still gives one argument for each item.',
  reason:
    '`"run $@"` is not one string. The text sticks to the first item, and the other items become further arguments, ' +
    'which `sh -c` or `printf` drops. Write `$*` for one string, or pass `"$@"` as a word of its own. Commands that ' +
    'join their arguments anyway, such as `echo` and `ssh`, are not reported, nor is a function that reads more than `$1`.',
  severity: 'warning',
  category: ['suspicious', 'correctness'],
  shellcheck: 2145,
  check(tree, report) {
    const words = new Set<Word>();
    for (const list of tree.all('Parameter')) {
      const quotes = givesItems(tree, list) ? tree.parentOf(list) : undefined;
      const word = quotes?.type === 'DoubleQuoted' ? tree.parentOf(quotes) : undefined;
      const command = tree.parentOf(word);
      if (word?.type !== 'Word' || command?.type !== 'SimpleCommand' || words.has(word)) continue;
      words.add(word);
      if (word.end - word.start === list.end - list.start + '""'.length || joinsArguments(tree, command)) continue;
      const message = 'each item after the first becomes an argument of its own; write `*` for `@`, or split the word';
      report(list, message, undefined, { category: isScriptOfShell(command, word) ? 'correctness' : 'suspicious' });
    }
  },
  examples: {
    bad: ['git commit -m "fix: $@"', 'cc "-I${folders[@]}" a.c', 'note() { echo "$1"; }; note "got $@"'],
    good: [
      'git commit -m "fix: $*"',
      'run "$@" "${list[@]}" "${#list[@]} items" "last: ${@: -1}"',
      'echo "running $@"',
      'note() { echo "$*"; }; note "got $@"',
    ],
  },
};

/** In `sh -c "rm ${files[@]}"`, the other items become `$0` and `$1`, which that script never reads. */
function isScriptOfShell({ words }: SimpleCommand, word: Word): boolean {
  const [shell, option] = words.slice(0, words.indexOf(word)).slice(-2);
  const hasText = word.parts.some((part) => part.type === 'DoubleQuoted' && part.parts[0]?.type === 'Literal');
  return hasText && /^(?:ba|d?a)?sh$/.test(programNamedBy(shell) ?? '') && knownText(option) === '-c';
}

function givesItems(tree: Tree, list: Parameter): boolean {
  if (listSignOf(list) !== '@' || list.operator?.endsWith('+')) return false;
  // `${@: -1}` and `${@:2:1}` are one item.
  const last = list.operator === ':' ? list.operands?.at(-1) : undefined;
  return !last || tree.sourceOf(last).trim() !== (list.operands?.length === 1 ? '-1' : '1');
}

const readsOfLaterArguments = perTree(
  (tree) => new SpanSet(tree.all('Parameter').filter(({ name }) => /^[@*2]$/.test(name))),
);

function joinsArguments(tree: Tree, command: SimpleCommand): boolean {
  const program = programOf(command);
  const definition = functionsOf(tree).get(program);
  if (definition) return readsOfLaterArguments(tree).overlaps(definition.body);
  return program === undefined || JOINS.has(program) || PRINTS.test(program);
}
