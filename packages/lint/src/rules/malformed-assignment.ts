import { bareText, isName, type ArrayValue, type Assignment, type SimpleCommand, type Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { setOf } from '../queries/commands.js';
import { commandsNamed, functionsOf, type NamedCommand } from '../queries/named-commands.js';
import { statementStartedBy } from '../queries/neighbours.js';
import { usesOf, withoutDoubleQuotes } from '../queries/uses.js';
import { literalOf, textWithHoles } from '../queries/words.js';

const DECLARATIONS = ['export', 'local', 'declare', 'typeset', 'readonly'];

/** Commands for which `=` is an ordinary first argument. */
const TAKES_EQUALS = setOf('echo printf test tr grep cut expr sed yes');

export const malformedAssignment: Rule = {
  summary: 'An assignment that the shell reads as a command, because of a blank or a `$` in the wrong place.',
  reason:
    'An assignment is one word: a name without `$`, then `=`, then the value. With a blank on either side of `=`, or ' +
    'an unquoted one in the value, the shell runs a part of it as a command, and the variable keeps its old value. ' +
    'An array has no commas, and `+=` adds no blank.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const command of tree.all('SimpleCommand')) {
      checkName(tree, command, report);
      checkValue(tree, command, report);
    }
    for (const array of tree.all('ArrayValue')) checkItems(array, report);
    for (const assignment of tree.all('Assignment')) checkAppend(tree, assignment, report);
    for (const call of commandsNamed(tree, DECLARATIONS)) checkDeclaration(tree, call, report);
  },
  examples: {
    bad: [
      'count = 1',
      'count =1',
      '$count=1',
      '${count}+=1',
      'app-name=web',
      'folder= $HOME/images',
      'title= "My app"',
      'options=$options -v',
      'count==1',
      'top=(pwd)',
      'name=whoami | tr a-z A-Z',
      'export NAME = web',
      'updates"off"',
      'systems=("linux", "darwin")',
      'CFLAGS=-g; CFLAGS+="-O2"',
      'export NAME= "My app"',
      'export DAYS "$days"; days=3',
    ],
    good: [
      'count=1',
      'options="$options -v"',
      'IFS= read -r line; PAGER= "$git" log; DEBUG= $0; CI= ./test',
      'PYTHONPATH= "$HOME/tools/run"',
      'echo = 1; sed = file; line======; operator==',
      'export A= B=1 "$name" C',
      'flags=(-Wl,-z a,); CFLAGS=-g; CFLAGS+=" -O2"; LDFLAGS=; LDFLAGS+=-s',
      'command=(pwd); "${command[@]}"',
    ],
  },
};

function checkName(tree: Tree, command: SimpleCommand, report: Report): void {
  const [name, second] = command.words;
  if (!name) return;
  const [first, next] = name.parts;
  const text = bareText(name) ?? '';
  if (first?.type === 'Parameter' && !first.operator && /^\+?=/.test(literalOf(next))) {
    report(name, `this runs a command, and assigns nothing; write \`${first.name}=\` without the \`$\``);
  } else if (/^[A-Za-z_][\w.-]*=/.test(literalOf(first)) && !isName(literalOf(first).split('=')[0] ?? '')) {
    report(name, 'this runs a command, and assigns nothing; a name has only letters, digits and `_`');
  } else if (
    !second &&
    next?.type === 'DoubleQuoted' &&
    /^\w{7,}$/.test(literalOf(first)) &&
    knownText(name) !== undefined
  ) {
    report(name, `this runs a command, and assigns nothing; put \`=\` after \`${literalOf(first)}\``);
  } else if (second && isName(text) && /^(?:\+?=(?!=)|[:?]=$)/.test(literalOf(second.parts[0]))) {
    if (TAKES_EQUALS.has(text) || DECLARATIONS.includes(text) || functionsOf(tree).has(text)) return;
    report(
      { start: name.start, end: second.end },
      `this runs a command \`${text}\`; write \`${text}=value\` without blanks`,
    );
  }
}

function checkValue(tree: Tree, command: SimpleCommand, report: Report): void {
  const { assignments, words } = command;
  const [last, name] = [assignments.at(-1), words[0]];
  if (!last) return;
  const [first] = last.value.parts;
  if (name && /^--?[a-zA-Z]/.test(textWithHoles(name))) {
    const isForMake = tree.host === 'makefile' && !first && last.start === 0;
    const message = isForMake
      ? `the tab makes this line a command of the rule above; remove the tab to set \`${last.name}\` for Make`
      : `the value of \`${last.name}\` ends at the blank, and this runs as a command; quote the whole value`;
    report(name, message);
  } else if (name && !first && words.length === 1 && isValue(tree, last, name)) {
    report(last, `this leaves \`${last.name}\` empty and runs the value as a command; remove the blank after \`=\``);
  } else if (/^=[^=~]/.test(textWithHoles(last.value)) && literalOf(first).startsWith('=')) {
    report(last, 'the second `=` becomes part of the value; write one to assign, or `[ a = b ]` to compare');
  } else if (
    !name &&
    first?.type === 'ArrayValue' &&
    /^\((?:pwd|date|whoami|hostname|mktemp|nproc)\)$|^\((?:dirname|basename) /.test(tree.sourceOf(first))
  ) {
    if (usesOf(tree, last.name).some(({ parameter }) => parameter.subscript)) return;
    report(first, 'this makes an array of the words; write `$(…)` to run the command');
  } else if (!name && statementStartedBy(tree, command) !== command && tree.parentOf(command)?.type === 'Pipeline') {
    report(last, `an assignment prints nothing, and is lost in a pipeline; write \`${last.name}=$(… | …)\``);
  }
}

/** `NAME= command` is a way to run a command without a variable, so the word must look like no command. */
function isValue(tree: Tree, { name }: Assignment, word: Word): boolean {
  const text = textWithHoles(word);
  if (/\s|^\d+$|:\/\//.test(text)) return true;
  const isComputed = text.includes(HOLE) || bareText(word) === undefined;
  const isSubstitution = withoutDoubleQuotes(word.parts)[0]?.type === 'CommandSubstitution' && text === HOLE;
  // What is cleared for one program is a variable of the environment, and those are in capitals.
  const mayBeProgram = /\.\w+$|\/s?bin\//.test(text) || (text.includes('/') && name === name.toUpperCase());
  return (
    isSubstitution ||
    (isComputed && text !== HOLE && !mayBeProgram) ||
    (isComputed && usesOf(tree, name).length > 0 && tree.model.definitionsOf(name).length <= 1)
  );
}

function checkDeclaration(tree: Tree, { name, args }: NamedCommand, report: Report): void {
  const stray = args.find((word) => /^\+?=/.test(literalOf(word.parts[0])));
  if (stray) return report(stray, `\`${name}\` takes this for a name, and fails; write \`name=value\` without blanks`);
  const [first, second] = args;
  const variable = first && /^([A-Za-z_]\w*)=?$/.exec(bareText(first) ?? '')?.[1];
  if (!variable || !second || args.length > 2) return;
  const text = textWithHoles(second);
  const isNoName = /^\d|^[^=]*[ /.:]/.test(text) && !text.includes('=');
  if (!isNoName && !(text === HOLE && second.parts[0]?.type === 'DoubleQuoted')) return;
  report(second, `\`${name}\` takes this for another name; write \`${variable}=\` right before it`, undefined, {
    isDoubtful: !isNoName,
  });
}

function checkItems({ elements }: ArrayValue, report: Report): void {
  const word = elements.find(
    (item) =>
      item.type === 'Word' &&
      item.parts.length === 2 &&
      /Quoted$/.test(item.parts[0]?.type ?? '') &&
      literalOf(item.parts[1]) === ',',
  );
  if (word) report(word, 'this comma becomes part of the item; only blanks separate the items of an array');
}

function checkAppend(tree: Tree, assignment: Assignment, report: Report): void {
  const { name, operator, value } = assignment;
  const command = tree.parentOf(assignment);
  if (operator !== '+=' || command?.type !== 'SimpleCommand' || !/^--?[A-Za-z].*\S$/.test(textWithHoles(value))) return;
  if (!/(?:flags|opts|options|args)$/i.test(name)) return;
  const { texts, known } = tree.model.stateAt(command).variable(name);
  if (!texts.some((text) => /\S$/.test(text))) return;
  const isDoubtful = !known?.some((text) => /\S$/.test(text));
  report(assignment, 'this option is joined to the last one; start the text with a blank', undefined, { isDoubtful });
}
