import type { CommandSubstitution, Node, Parameter, WordPart } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { setOf } from '../queries/commands.js';
import { functionsOf } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { usesOf } from '../queries/uses.js';
import { literalOf, partLists, textWithHoles } from '../queries/words.js';

const SHELL_ARRAYS = setOf('BASH_SOURCE BASH_REMATCH BASH_VERSINFO PIPESTATUS FUNCNAME COMP_WORDS');

/** Make has these, and no system has a program of the same name. */
const MAKE_FUNCTIONS = setOf('shell abspath wildcard notdir patsubst subst addprefix addsuffix firstword lastword');

export const malformedExpansion: Rule = {
  summary: 'An expansion with a brace, a bracket or a `$` in the wrong place, such as `${name}}` or `$$(date)`.',
  reason:
    'The shell accepts these, and gives another value than was meant. A stray brace stays in the text. `$list[1]` is ' +
    'the first item and then `[1]`, and `$10` is `$1` and then `0`. `$$` is the number of the process. `$(NAME)` runs ' +
    'a command, although it reads a variable in Make.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const holder of partLists(tree)) {
      holder.parts.forEach((part, index) => {
        if (part.type !== 'Parameter') return;
        const [before, after] = [literalOf(holder.parts[index - 1]), literalOf(holder.parts[index + 1])];
        checkFollowing(tree, part, after, report);
        if (holder.type !== 'HereDocument') checkBraces(tree, part, before, after, report);
      });
    }
    for (const parameter of tree.all('Parameter')) checkOperator(tree, parameter, report);
    for (const substitution of tree.all('CommandSubstitution')) checkCommand(tree, substitution, report);
  },
  examples: {
    bad: [
      '[ "${STATIC}}" = true ]',
      'curl "$url}"',
      'retries={$RETRIES:-100}',
      'cp a "{$folder}/b"',
      'echo "{$!name}"',
      'list=(a b); echo "$list[1]"',
      'echo "$10"',
      'echo "host is $$(uname -n)"',
      'echo "$${HOME}"',
      'port=${PORT=:-80}',
      'folder=${FOLDER:/tmp}',
      'mode=${MODE:fast}',
      'echo "$(GITHUB_SHA)"',
      'top=$(abspath .)',
    ],
    good: [
      '[ "${STATIC}" = true ]',
      'echo "{\\"count\\": ${n}}" "{\\"a\\": $n}" {$a,$b}',
      'json="{"; json="$json}"',
      'grep "$prefix[0-9]" "${list[1]}"',
      'echo "lock.$$" "$$ ($(uname))"',
      'from=2; echo "${a:from}" "${a:1:2}" "${a: -1}" "${a:~0}"',
      'GET_TIME() { date; }; echo "$(GET_TIME)"',
    ],
  },
};

function checkFollowing(tree: Tree, parameter: Parameter, after: string, report: Report): void {
  const { name, braced } = parameter;
  if (braced) return;
  if (name === '$' && /^(?:\([a-z_]|\{[A-Za-z_]\w*[}:])/.test(after)) {
    report(parameter, '`$$` is the number of the process, and what follows stays text; write one `$`');
  } else if (/^[1-9]$/.test(name) && /^\d(?!\w)/.test(after)) {
    const meant = name + after.charAt(0);
    report(parameter, `this is \`$${name}\` and then a digit; write \`\${${meant}}\``, undefined, {
      isDoubtful: name !== '1',
    });
  } else if (/^\[(?:(?:\w+|[@*])\]|$)/.test(after) && isArray(tree, name)) {
    report(parameter, `without braces, the brackets are only text; write \`\${${name}[…]}\``);
  }
}

const arraysOf = perTree((tree) => {
  const assigned = tree
    .all('Assignment')
    .filter(({ subscript, value }) => subscript ?? value.parts[0]?.type === 'ArrayValue');
  return new Set([...assigned, ...tree.all('Parameter').filter(({ subscript }) => subscript)].map(({ name }) => name));
});

function isArray(tree: Tree, name: string): boolean {
  return SHELL_ARRAYS.has(name) || arraysOf(tree).has(name);
}

/** A script that builds JSON piece by piece closes in one word what it has opened in another. */
const leavesBraceOpen = perTree((tree) =>
  [...tree.all('Literal'), ...tree.all('SingleQuoted'), ...tree.all('Escaped')].some((part) => {
    const word = part.value.includes('{') ? wordHolding(tree, part) : undefined;
    if (word?.type !== 'Word' || word.end - word.start > LONGEST_WORD) return false;
    const text = textWithHoles(word);
    return text.split('{').length > text.split('}').length;
  }),
);

function checkBraces(tree: Tree, parameter: Parameter, before: string, after: string, report: Report): void {
  const { name, braced, start, end } = parameter;
  if (before.endsWith('{') && !braced) {
    // `\${$name}` is for `eval`, and `"{$fields}"` is JSON.
    const isPath =
      after.startsWith('}') &&
      (after.startsWith('}/') ||
        before.endsWith('/{') ||
        tree.parentOf(wordHolding(tree, parameter))?.type === 'Redirect');
    const isSure = isPath || /^:[-=+?]/.test(after) || (name === '!' && /^\w+\}/.test(after));
    if (isSure && !/[$%]/.test(tree.text.charAt(start - 2)))
      report({ start: start - 1, end }, 'these braces stay in the text; put the `$` before the `{`');
  } else if (after.startsWith('}')) {
    const word = wordHolding(tree, parameter);
    if (word?.type !== 'Word' || word.end - word.start > LONGEST_WORD || textWithHoles(word).includes('{')) return;
    // More braces are no slip of the finger, but the end of some nested text.
    if (after.startsWith('}}') || leavesBraceOpen(tree)) return;
    report({ start, end: end + 1 }, `this \`}\` closes nothing, and stays in the text; write \`\${${name}}\``);
  }
}

/** Each expansion would read the whole of a longer one. */
const LONGEST_WORD = 500;

function wordHolding(tree: Tree, part: WordPart): Node | undefined {
  const holder = tree.parentOf(part);
  return holder?.type === 'DoubleQuoted' ? tree.parentOf(holder) : holder;
}

function checkOperator(tree: Tree, parameter: Parameter, report: Report): void {
  const { name, operator, operands = [] } = parameter;
  if (operator !== '=' && operator !== ':') return;
  const text = textWithHoles(operands[0]);
  const advice = `write \`\${${name}:-…}\` for a default`;
  if (operator === '=' && text.startsWith(':-')) report(parameter, `here \`:-\` is part of the value; ${advice}`);
  if (operator !== ':' || operands.length > 1) return;
  const isWord = /^[a-z]{2,}$/.test(text) && tree.model.definitionsOf(text).length === 0;
  if (isWord || /^(?:[/.]|~\/)|^\d+\.\d/.test(text))
    report(parameter, `\`:\` alone takes a part of the value; ${advice}`);
}

function checkCommand(tree: Tree, substitution: CommandSubstitution, report: Report): void {
  const [command, other] = substitution.body;
  // In a `define`, Make may read the text once more.
  if (command?.type !== 'SimpleCommand' || other || substitution.backquoted || tree.host === 'makefile') return;
  const name = knownText(command.words[0]) ?? '';
  if (functionsOf(tree).has(name)) return;
  if (MAKE_FUNCTIONS.has(name) && command.words.length > 1 && tree.model.unknowns.length === 0) {
    report(substitution, `\`${name}\` is a function of Make, and the shell has no such command`);
  } else if (
    command.words.length === 1 &&
    /^[A-Z][A-Z\d_]+$/.test(name) &&
    tree.host !== 'azure-pipelines' &&
    tree.host !== 'yaml'
  ) {
    const isVariable = usesOf(tree, name).length > 0 || tree.model.definitionsOf(name).length > 0;
    // On macOS, `$(PWD)` finds the program `pwd`.
    const isDoubtful = !isVariable && (tree.model.unknowns.length > 0 || !name.includes('_'));
    report(substitution, `this runs a command \`${name}\`; write \`\${${name}}\` for the variable`, undefined, {
      isDoubtful,
    });
  }
}
