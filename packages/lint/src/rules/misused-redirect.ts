import { insert } from '@quahog/excerpts';
import {
  bareText,
  type AndOr,
  type CommandSubstitution,
  type Node,
  type Pipeline,
  type Redirect,
  type SimpleCommand,
} from '@quahog/lexer';
import { writesOutput } from '@quahog/semantic';
import { unsafeFix, type Report, type Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';
import { functionsOf } from '../queries/named-commands.js';
import { statusReadAfter } from '../queries/neighbours.js';
import { isCaptured } from '../queries/output.js';
import { usesOf } from '../queries/uses.js';
import { textWithHoles } from '../queries/words.js';

/** Commands that never read their standard input. `cp`, `mv` and `rm` do, to ask, so `yes |` has a use. */
const READS_NO_INPUT = setOf(
  'echo printf cd exit return kill ls mkdir chmod chown touch basename dirname export sleep rm',
);

const FILTERS = setOf('grep egrep sed awk xargs tee sort uniq wc');

export const misusedRedirect: Rule = {
  summary: 'A redirect or a pipe that sends text to the wrong place, such as `2>1` or `$(command >/dev/null)`.',
  reason:
    'Without `&`, a number is the name of a file. Output that is redirected reaches neither a pipe nor `$(…)`, and ' +
    '`grep -q` has none. `echo`, `rm` and their kin ignore what is piped to them.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const redirect of tree.all('Redirect')) checkSpelling(tree, redirect, report);
    for (const pipeline of tree.all('Pipeline')) checkPipes(tree, pipeline, report);
    for (const substitution of tree.all('CommandSubstitution')) checkCapture(tree, substitution, report);
    for (const command of tree.all('SimpleCommand')) checkArrows(tree, command, report);
  },
  examples: {
    bad: [
      ['make >/dev/null 2>1', 'make >/dev/null 2>&1'],
      'make >/dev/null 2&>1',
      'echo failed >2',
      'make >/dev/null 2>$1',
      'ls "$folder "2>/dev/null',
      'ls > grep a',
      'make | /dev/null',
      'service web restart /dev/null 2>&1',
      'version=$(node -v &>/dev/null); echo "$version"',
      '[ -n "$(ps | grep -q web)" ]',
      'make >log | tee copy',
      'make | echo failed',
      'find . -name "*.o" | rm',
    ],
    good: [
      'make >/dev/null 2>&1',
      'errors=$(make 2>&1 >/dev/null); answer=$(dialog 3>&1 1>&2 2>&3)',
      'top=$(cd a >/dev/null && pwd); found=$(grep -q a b && echo yes)',
      'if $(grep -q a b); then make 2>&1 >log | tee errors; fi',
      'curl -o /dev/null 2>&1; ln -s /dev/null log; echo a 2>"$1"',
      'yes | rm -r a; ls | xargs echo; ls | echo "$(cat)"',
    ],
  },
};

function checkSpelling(tree: Tree, redirect: Redirect, report: Report): void {
  const { operator, descriptor, target, start } = redirect;
  if (!/^&?>>?$/.test(operator)) return;
  const text = bareText(target);
  const owner = tree.parentOf(redirect);
  const isTight = tree.text[target.start - 1] === '>';
  if ((text === '1' || text === '2') && (isTight || descriptor === 2)) {
    const fix = operator === '>' && isTight ? unsafeFix(insert(target.start, '&')) : undefined;
    report(redirect, `this writes a file named \`${text}\`; write \`${text === '1' ? '2>&1' : '>&2'}\``, fix);
  } else if (
    descriptor === 2 &&
    tree.sourceOf(redirect) === '2>$1' &&
    owner &&
    'redirects' in owner &&
    owner.redirects.length > 1
  ) {
    report(redirect, 'this writes the file that the first argument names; write `2>&1`');
  } else if (FILTERS.has(text) && owner?.type === 'SimpleCommand' && (owner.words.at(-1)?.start ?? 0) > start) {
    report(redirect, `this writes a file named \`${text}\`; write \`|\` to run the program`);
  } else if (/^["']2$/.test(tree.text.slice(start - 2, start)) && text === '/dev/null') {
    report({ start: start - 1, end: redirect.end }, 'this `2` is part of the word before it; put a blank before `2>`');
  }
}

function checkArrows(tree: Tree, { words, redirects }: SimpleCommand, report: Report): void {
  const last = words.at(-1);
  if (!last || bareText(last) !== '/dev/null') return;
  if (words.length === 1) return report(last, 'this runs `/dev/null` as a command; write `>/dev/null`');
  const [only, other] = redirects;
  if (!only || other || tree.sourceOf(only) !== '2>&1' || textWithHoles(words.at(-2)).startsWith('-')) return;
  if (!isCaptured(tree, only)) report(last, 'this is an argument; put `>` before it', undefined, { isDoubtful: true });
}

/** Whether a command's output goes elsewhere, with nothing in its place. */
function isDiverted(command: Node): boolean {
  if (command.type !== 'SimpleCommand') return false;
  const first = command.redirects.find((redirect) => writesOutput(redirect) || /^(?:>&|&>)/.test(redirect.operator));
  if (!first || command.redirects.some(({ target }) => /^\/(?:dev\/(?:stdout|fd)|proc)/.test(textWithHoles(target))))
    return false;
  const isToErrors = (first.descriptor ?? 1) === 1 && bareText(first.target) === '2';
  return (first.operator !== '>&' || isToErrors) && first.target.parts[0]?.type !== 'ProcessSubstitution';
}

function checkPipes(tree: Tree, { commands }: Pipeline, report: Report): void {
  commands.forEach((command, index) => {
    const previous = commands[index - 1];
    if (!previous || command.type !== 'SimpleCommand') return;
    const program = programOf(command);
    const mayRead = /\$\(|`/.test(tree.sourceOf(command)) || functionsOf(tree).has(program);
    const isAnswered =
      program === 'rm' && command.words.some((word, at) => at > 0 && !textWithHoles(word).startsWith('-'));
    if (READS_NO_INPUT.has(program) && !mayRead && !isAnswered) {
      report(
        command.words[0] ?? command,
        `\`${program}\` ignores what is piped to it; did you mean \`||\`, or \`| xargs ${program}\`?`,
      );
    } else if (isDiverted(previous) && program !== 'true' && program !== ':') {
      report(previous, 'a redirect takes the output of this, so the pipe gets nothing; remove one of them');
    }
  });
}

function checkCapture(tree: Tree, substitution: CommandSubstitution, report: Report): void {
  const [only, other] = substitution.body;
  if (!only || other) return;
  // What follows `||` is a fallback.
  const main =
    only.type === 'AndOr'
      ? only.commands[only.operators.includes('||') ? only.operators.indexOf('||') : only.operators.length]
      : only;
  const last = main?.type === 'Pipeline' ? main.commands.at(-1) : main;
  if (last?.type !== 'SimpleCommand') return;
  const isQuiet =
    programOf(last) === 'grep' &&
    !last.redirects.some(({ operator }) => operator === '>&') &&
    last.words.some((word) => /^-[a-zA-Z]*q[a-zA-Z]*$/.test(bareText(word) ?? ''));
  const isSilent = isQuiet || isDiverted(last);
  if (!isSilent || !isValueUsed(tree, substitution) || (only.type === 'AndOr' && !fallsBackToEmpty(only))) return;
  const cause = isQuiet ? '`grep -q` prints nothing' : 'the output is redirected';
  report(last, `${cause}, so this substitution is always empty; keep the output, or test the status`);
}

/** Whether a chain prints nothing but what its main command does. */
function fallsBackToEmpty({ commands }: AndOr): boolean {
  const isSilent = (command: Node) =>
    command.type === 'TestCommand' ||
    isDiverted(command) ||
    (command.type === 'SimpleCommand' && /^(?:\[ .*|true|:|echo ?)$/.test(command.words.map(textWithHoles).join(' ')));
  return commands.every(isSilent);
}

/** `if $(command)` and `unused=$(command)` want only the status. */
function isValueUsed(tree: Tree, substitution: CommandSubstitution): boolean {
  const holder = tree.parentOf(substitution);
  const word = holder?.type === 'DoubleQuoted' ? tree.parentOf(holder) : holder;
  const owner = tree.parentOf(word);
  if (owner?.type === 'Assignment') {
    const command = tree.parentOf(owner) ?? owner;
    const isForStatus =
      (command.type === 'SimpleCommand' && tree.model.stateAt(command).isTested) ||
      statusReadAfter(tree, command) !== undefined;
    return !isForStatus && usesOf(tree, owner.name).some(({ parameter }) => parameter.start > owner.end);
  }
  return owner?.type === 'SimpleCommand'
    ? /^(?:\[|test)$/.test(programOf(owner) ?? '')
    : owner?.type.endsWith('Test') === true || owner?.type === 'TestCommand';
}
