import { isName, type CommandSubstitution, type Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { NO_CODE } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { bashismRule, headOf, type Bashism } from './bashism.js';

type Found = (bashism: Bashism) => void;

export const shSyntax = bashismRule({
  summary: 'Other syntax of Bash, such as `|&` or `$(<file)`, in a command that sh runs.',
  reason:
    'To sh, `|&`, `;&`, `select`, `@(a|b)` and a function named `a-b` are syntax errors. It takes `coproc`, `{fd}>` ' +
    'and a descriptor above 9 for plain words. `$(<file)` gives nothing, and `${ command; }` is a bad substitution.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3029, 2127, 3008, 3002, 3033, 3032, 3022, 3023, 3034],
  find(tree, found) {
    findRefused(tree, found);
    findMisread(tree, found);
  },
  examples: {
    bad: [
      'make |& tee log',
      'case $a in a) b ;& c) d ;; esac',
      'select a in b c; do :; done',
      'rm !(*.c)',
      'build-all() { make; }',
      'coproc cat',
      'exec {lock}>file',
      'exec 200>file',
      'version=$(<VERSION)',
      'rev=$((git describe || echo none) | head -n 1)',
    ],
    good: ['make 2>&1 | tee log', 'build_all() { make; }', 'exec 9>file', 'version=$(cat <VERSION)'],
  },
});

function findRefused(tree: Tree, found: Found): void {
  const refused = (at: Span, message: string, shellcheck: number) => found({ at, message, shellcheck, isSyntax: true });
  for (const { commands, operators } of tree.all('Pipeline')) {
    commands.forEach((command, index) => {
      if (operators[index] !== '|&') return;
      const start = tree.text.indexOf('|', command.end);
      refused({ start, end: start + 2 }, 'sh has no `|&`; write `2>&1 |`', 3029);
    });
  }
  for (const { terminator = ';;', end } of tree.all('CaseItem')) {
    if (terminator === ';;') continue;
    refused({ start: end - terminator.length, end }, `sh has no \`${terminator}\`; repeat the commands`, 2127);
  }
  for (const loop of tree.all('Select')) refused(headOf(loop, 'select'), 'sh has no `select`; use `read`', 3008);
  for (const glob of tree.all('ExtendedGlob')) {
    // sh reads `!(command)` as `! (command)`.
    const command = tree.parentOf(tree.parentOf(glob));
    if (glob.operator === '!' && command?.type === 'SimpleCommand' && command.start === glob.start) continue;
    refused(glob, `sh has no \`${glob.operator}(…)\` patterns; use \`case\` or \`find\``, 3002);
  }
  for (const { name, start } of tree.all('FunctionDefinition')) {
    // BusyBox takes any name after the keyword `function`, which has a rule of its own.
    if (name.start > start || isName(tree.sourceOf(name).replaceAll(HOLE, '_'))) continue;
    refused(name, 'in sh the name of a function has only letters, digits and `_`', 3033);
  }
}

function findMisread(tree: Tree, found: Found): void {
  for (const node of tree.all('Coproc')) {
    found({ at: headOf(node, 'coproc'), message: 'sh has no `coproc`; use `mkfifo`', shellcheck: 3032 });
  }
  for (const at of tree.all('Redirect')) {
    const message = 'in sh a descriptor is one digit; choose one from 3 to 9';
    if (at.descriptorVariable) found({ at, message, shellcheck: 3022 });
    if ((at.descriptor ?? 0) > 9) found({ at, message, shellcheck: 3023, isInBusyBox: true });
  }
  for (const at of tree.all('CommandSubstitution')) {
    if (at.braces) found({ at, message: 'sh has no `${ …; }`; write `$(…)`', shellcheck: NO_CODE });
    else if (tree.text.startsWith('$((', at.start))
      found({ at, message: 'sh reads `$((` as arithmetic; write `$( (`', shellcheck: NO_CODE, isSyntax: true });
    else if (onlyReads(at)) found({ at, message: 'in sh `$(<file)` is empty; write `$(cat file)`', shellcheck: 3034 });
  }
}

function onlyReads({ body: [command, ...others] }: CommandSubstitution): boolean {
  const isBare = command?.type === 'SimpleCommand' && command.words.length + command.assignments.length === 0;
  return isBare && others.length === 0 && command.redirects[0]?.operator === '<';
}
