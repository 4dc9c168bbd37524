import { countOf, HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';
import { commandsNamed, type NamedCommand } from '../queries/named-commands.js';
import { neighbourOf } from '../queries/neighbours.js';
import { quoted, textWithHoles } from '../queries/words.js';

const LOOPS = setOf('For While Until Select ArithmeticFor');
const LONG_OPTIONS = setOf('pipefail errexit nounset xtrace');

export const misusedBuiltin: Rule = {
  summary: 'A builtin where it cannot work, or with an argument that it cannot take.',
  reason:
    '`local` works only in a function, and `break` and `continue` only in a loop of the same shell. `exit` and ' +
    '`return` take a number. `set -e pipefail` sets `$1`, since the option needs `-o`. Nothing runs after `exec`, ' +
    'and no `trap` catches `KILL`.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const call of commandsNamed(tree, ['local', 'break', 'continue'])) checkPlace(tree, call, report);
    for (const call of commandsNamed(tree, ['exit', 'return'])) checkStatus(tree, call, report);
    for (const call of commandsNamed(tree, ['set'])) checkSet(call, report);
    for (const call of commandsNamed(tree, ['exec'])) checkExec(tree, call, report);
    for (const { args } of commandsNamed(tree, ['trap'])) {
      const [, only, other] = args;
      if (only && !other && /^(?:(?:SIG)?(?:KILL|STOP)|9)$/.test(knownText(only) ?? ''))
        report(only, 'no process can catch this signal; trap `TERM` or `EXIT`');
    }
  },
  examples: {
    bad: [
      '#!/bin/bash\nlocal name=web',
      '#!/bin/bash\n[ -f a ] || continue',
      'for a in b; do (make || break); done',
      'exit "no such file"',
      'has() { return grep -q a b; }',
      'ok() { return true; }',
      'set -eu pipefail',
      'exec migrate\nserve',
      'trap cleanup KILL',
    ],
    good: [
      'start() { local name=web; }',
      'for a in b; do [ -f a ] || continue; done; skip() { continue; }',
      'exit "$status"; exit 1; exit -1',
      'set -euo pipefail; set -- pipefail',
      'exec >log\nexec serve\nexit 1',
      'trap cleanup INT TERM KILL',
    ],
  },
};

function checkPlace(tree: Tree, { node, name, nameWord }: NamedCommand, report: Report): void {
  const around = [...tree.ancestorsOf(node)];
  // A file with no shebang may be sourced from a function or a loop.
  const mayBeSourced = tree.host === 'shell-script' && !tree.text.startsWith('#!');
  if (name === 'local') {
    if (mayBeSourced || around.some(({ type }) => type === 'FunctionDefinition')) return;
    return report(nameWord, '`local` fails outside a function, and assigns nothing; remove the word', undefined, {
      isDoubtful: tree.once(isLibrary),
    });
  }
  const limit = around.findIndex(({ type }) => LOOPS.has(type) || type === 'FunctionDefinition');
  if (limit < 0 && !mayBeSourced) {
    report(nameWord, `no loop is around this \`${name}\`, so the script goes on; write \`exit\``, undefined, {
      isDoubtful: tree.once(isLibrary),
    });
  } else if (LOOPS.has(around[limit]?.type) && around.slice(0, limit).some(({ type }) => type === 'Subshell')) {
    report(nameWord, `\`${name}\` does not reach the loop from a subshell; write \`{ …; }\` for \`( … )\``);
  }
}

/** A script that never sets an option or exits may be sourced in spite of its shebang. */
function isLibrary(tree: Tree): boolean {
  const isOutsideFunctions = ({ node }: NamedCommand) =>
    ![...tree.ancestorsOf(node)].some(({ type }) => type === 'FunctionDefinition');
  const setsOption = ({ args: [first] }: NamedCommand) => /^[-+]\w/.test(textWithHoles(first));
  const signs = [...commandsNamed(tree, ['set']).filter(setsOption), ...commandsNamed(tree, ['exit'])];
  return tree.host === 'shell-script' && !signs.some(isOutsideFunctions);
}

function checkStatus(tree: Tree, { name, args: [status] }: NamedCommand, report: Report): void {
  const text = textWithHoles(status);
  if (!status || !/[A-Za-z]/.test(text) || /^-|[@%{]/.test(text)) return;
  const advice = /^[A-Z][A-Z_]+$/.test(text)
    ? `did you mean \`$${text}\`?`
    : 'print text with `echo`, and run a command before it';
  report(status, `\`${name}\` takes a number, and fails on ${quoted(tree, status)}; ${advice}`);
}

function checkSet({ args }: NamedCommand, report: Report): void {
  const index = args.findIndex((word) => LONG_OPTIONS.has(knownText(word)));
  const word = args[index];
  const before = args.slice(0, index).map(textWithHoles);
  if (!word || before.some((text) => /^--$|^[-+].*o/.test(text) || text.includes(HOLE))) return;
  report(word, 'without `-o`, this only becomes `$1`, and the option stays off; put `-o` before it');
}

function checkExec(tree: Tree, { node, args: [program] }: NamedCommand, report: Report): void {
  const next = neighbourOf(tree, node, 1);
  // `exec "$@"` goes on where there are no arguments, and what prints or exits is there in case `exec` fails.
  if (!program || countOf(program) !== 'one' || next?.type !== 'SimpleCommand' || next.words.length === 0) return;
  if (
    /^(?:exit|return|echo|printf|exec|die|fail|error|:)$/.test(programOf(next) ?? 'exit') ||
    tree.model.stateAt(node).option('execfail').sometimes
  )
    return;
  report(next, 'this never runs, because the `exec` above replaces the shell; remove one of them', undefined, {
    isDoubtful: true,
  });
}
