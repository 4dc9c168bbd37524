import { insert, SpanSet } from '@quahog/hosts';
import type { Node } from '@quahog/lexer';
import { isKnownFolder } from '../analysis/folders.js';
import { commandsNamed, hidesErrors, leadingOptions } from '../analysis/named-commands.js';
import { neighbourOf, placeOf } from '../analysis/neighbours.js';
import { perTree } from '../analysis/per-tree.js';
import { isOptionOn } from '../analysis/shell-options.js';
import type { Fix } from '../diagnostic.js';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { valueOf, type Tree } from '../engine/tree.js';

export const uncheckedCd: Rule = {
  summary: 'A `cd` whose failure goes unnoticed, so that the next commands run in the wrong folder.',
  reason:
    'A failed `cd` prints a message, and the script goes on where it was. It is not reported where `set -e` or the ' +
    'host stops on errors, or where no command follows. Nor is a folder that is sure to exist: `..`, `$HOME`, the ' +
    "script's own, or one that the script has made or tested. In a function, and in a file that is sourced or sources " +
    'another, the error handling may be elsewhere. There the rule reports only a `cd` that `rm`, `mv`, `chmod` or ' +
    '`chown` follows.',
  severity: 'warning',
  shellcheck: 2164,
  check(tree, report) {
    for (const { node, name, args } of commandsNamed(tree, ['cd', 'pushd'])) {
      const statement = chainEndedBy(tree, node);
      const next = neighbourOf(tree, statement, 1);
      if (!next || hidesErrors(node) || isOptionOn(tree, 'errexit', node)) continue;
      const { statusReads, changes, trapsErrors, mayInheritOptions } = factsOf(tree);
      const folder = args.slice(leadingOptions(args).length).find((word) => valueOf(word) !== '--');
      if (!folder || trapsErrors || isKnownFolder(tree, folder) || statusReads.overlaps(headOf(next))) continue;
      const rest = { start: next.start, end: placeOf(tree, statement)?.list.at(-1)?.end ?? next.end };
      if ((mayInheritOptions || isInFunction(tree, node)) && !changes.overlaps(rest)) continue;
      const fix = statement === node ? leaveOnFailure(tree, node) : undefined;
      report(node, `if this \`${name}\` fails, the next commands run in the wrong folder; add \`|| exit\``, fix);
    }
  },
  examples: {
    bad: [
      ['cd build\nrm -rf ./*', 'cd build || exit\nrm -rf ./*'],
      ['f() { cd "$1"; rm a; }', 'f() { cd "$1" || return; rm a; }'],
      'git clone "$url" app && cd app\nmake',
    ],
    good: [
      'cd build || exit\nrm -rf ./*',
      'set -e\ncd build\nmake',
      'cd build && make',
      'cd build',
      'f() { cd src; make; }',
      '. ./common.sh\ncd src\nmake',
      'cd "$(dirname "$0")"\nmake',
      'mkdir -p out\ncd out\nmake\ncd ..\nls',
      'if [ -d app ]; then cd app; make; fi',
      'cd app\nif [ $? -ne 0 ]; then exit 1; fi',
    ],
  },
};

const factsOf = perTree((tree) => ({
  statusReads: new SpanSet(tree.all('Parameter').filter(({ name }) => name === '?')),
  changes: new SpanSet(commandsNamed(tree, ['rm', 'mv', 'chmod', 'chown']).map(({ node }) => node)),
  trapsErrors: commandsNamed(tree, ['trap']).some(({ args }) => args.some((word) => valueOf(word) === 'ERR')),
  mayInheritOptions: mayBeSourced(tree) || commandsNamed(tree, ['.', 'source']).length > 0,
}));

function isInFunction(tree: Tree, node: Node): boolean {
  return [...tree.ancestorsOf(node)].some(({ type }) => type === 'FunctionDefinition');
}

function mayBeSourced({ snippet, text }: Tree): boolean {
  return snippet.host === 'shell-script' && !text.startsWith('#!');
}

/** In `a && cd b`, nothing tests the `cd` either. */
function chainEndedBy(tree: Tree, command: Node): Node {
  const parent = tree.parentOf(command);
  return parent?.type === 'AndOr' && parent.commands.at(-1) === command ? parent : command;
}

/** The part of a statement that runs first, and so still sees the status of the one before. */
function headOf(statement: Node): Node {
  return statement.type === 'If' ? (statement.clauses[0]?.condition[0] ?? statement) : statement;
}

function leaveOnFailure(tree: Tree, command: Node): Fix | undefined {
  const scope = [...tree.ancestorsOf(command)].find(({ type }) => /Function|Subshell|Substitution/.test(type));
  if (scope?.type === 'FunctionDefinition') return unsafeFix(insert(command.end, ' || return'));
  // In a sourced file, `exit` would end the shell of whoever sources it.
  return !scope && mayBeSourced(tree) ? undefined : unsafeFix(insert(command.end, ' || exit'));
}
