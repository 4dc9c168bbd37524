import { bareText, type SimpleCommand, type Word } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { isNamedElsewhere, namesInFile } from '../queries/mentions.js';
import { functionsOf } from '../queries/named-commands.js';
import { sourcedBy } from '../queries/sourced-files.js';
import { nearestName } from '../queries/spelling.js';

/** That keeps the search for near names linear. */
const MOST_NAMES = 40;

export const undefinedFunction: Rule = {
  summary: 'A call of a function that is misspelt, or that is defined only further down.',
  reason:
    'The shell looks for a program of that name, and finds none. A name counts as misspelt if it has a `_`, stands ' +
    'nowhere else, and is close to that of a function.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const functions = functionsOf(tree);
    const unknown: [Word, string][] = [];
    for (const command of tree.all('SimpleCommand')) {
      const [word] = command.words;
      const name = word && bareText(word);
      if (!word || !name?.includes('_') || !/^[\w:-]+$/.test(name)) continue;
      if (!functions.has(name)) unknown.push([word, name]);
      else if (isCalledTooEarly(tree, command, name))
        report(word, `\`${name}\` is not defined yet; move its definition above this call`);
    }
    if (functions.size + tree.model.unknowns.length === 0) return;
    const once = unknown.filter(([, name]) => (namesInFile(tree).get(name) ?? 0) <= 1);
    for (const [word, name] of once.length > MOST_NAMES ? [] : once) checkSpelling(tree, word, name, report);
  },
  examples: {
    bad: [
      'clean_cache() { rm -r cache; }\nclear_cache',
      'is_tmp_usable() { :; }\nis_tmp_writable',
      'print_usage\nprint_usage() { echo usage; }',
    ],
    good: [
      'clean_cache() { rm -r cache; }\nclean_cache',
      'main() { print_usage; }\nprint_usage() { echo usage; }\nmain',
      'pg_backup() { pg_dump a; }',
      'run_tests() { run_test a; run_test b; }',
    ],
  },
};

function isCalledTooEarly(tree: Tree, command: SimpleCommand, name: string): boolean {
  const isInFunction = [...tree.ancestorsOf(command)].some(({ type }) => type === 'FunctionDefinition');
  if (isInFunction || command.start > (functionsOf(tree).get(name)?.start ?? 0)) return false;
  const { sometimes, isUnknown } = tree.stateAt(command).function(name);
  return !sometimes && !isUnknown && tree.stateAt(command).isReached;
}

function checkSpelling(tree: Tree, word: Word, name: string, report: Report): void {
  const { models, isComplete } = sourcedBy(tree);
  const defined = [tree.model, ...models].flatMap(({ functionNames }) => functionNames);
  if (defined.includes(name)) return;
  // An unread file may well define a function of the same family.
  const meant =
    nearestName(name, defined) ?? (isComplete ? defined.find((other) => differsInOneWord(name, other)) : undefined);
  const isElsewhere = meant === undefined || isNamedElsewhere(tree, name);
  if (isElsewhere) return;
  // A file with no shebang gets functions from whoever sources it.
  const isDoubtful =
    !isComplete || (isElsewhere === undefined && tree.host === 'shell-script' && !tree.text.startsWith('#!'));
  report(word, `there is no function \`${name}\`; did you mean \`${meant}\`?`, undefined, { isDoubtful });
}

/** `load_user_file` for `load_config_file`, or `Exit_Error` for `Error_Exit`. */
function differsInOneWord(name: string, other: string): boolean {
  const [words = [], others = []] = [name, other].map((each) => each.split(/[_-]+/).filter(Boolean));
  const strangers = words.filter((word) => !others.includes(word)).length;
  return Math.abs(words.length - others.length) <= 1 - strangers && words.length > 1 + strangers && others.length > 1;
}
