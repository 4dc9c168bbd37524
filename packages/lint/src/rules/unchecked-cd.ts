import { byPosition, insert, lastStartingBy, SpanSet } from '@quahog/hosts';
import type { Node, Word } from '@quahog/lexer';
import { folderChangesIn } from '../analysis/folder-changes.js';
import { isGivenFolder, isKnownFolder } from '../analysis/folders.js';
import { commandsNamed, hidesErrors, leadingOptions, sourcesFiles } from '../analysis/named-commands.js';
import { neighbourOf, placeOf } from '../analysis/neighbours.js';
import { perTree } from '../analysis/per-tree.js';
import { isOptionOn } from '../analysis/shell-options.js';
import type { Fix } from '../diagnostic.js';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { valueOf, type Tree } from '../engine/tree.js';

export const uncheckedCd: Rule = {
  summary: 'A `cd` whose failure goes unnoticed, so that the next commands run in the wrong folder.',
  reason:
    'A failed `cd` prints a message, and the script goes on where it was. It is reported where a later command would ' +
    'change that folder, as `rm`, `git` and `make` do. It is not reported where `set -e` or the host stops on errors. ' +
    "Nor is a folder that is sure to exist: `..`, `$HOME`, the script's own, or one that the script has made or " +
    'tested. In a function, and for a path that starts with `/`, only `rm`, `mv`, `chmod` and `chown` count. A file that is ' +
    'sourced or sources another may run under `set -e`, so there only a sweep such as `rm *` or `git reset --hard` counts, as it does everywhere. ' +
    'The same holds for a folder that the environment names, as in `cd "$APP_HOME"`.',
  severity: 'warning',
  shellcheck: 2164,
  check(tree, report) {
    for (const { node, name, args } of commandsNamed(tree, ['cd', 'pushd'])) {
      const statement = chainEndedBy(tree, node);
      const next = neighbourOf(tree, statement, 1);
      if (!next || hidesErrors(node) || isOptionOn(tree, 'errexit', node)) continue;
      const { statusReads, trapsErrors, moves } = factsOf(tree);
      const folder = args.slice(leadingOptions(args).length).find((word) => valueOf(word) !== '--');
      if (!folder || trapsErrors || isKnownFolder(tree, folder) || statusReads.overlaps(headOf(next))) continue;
      // What comes after the next `cd` is that one's to answer for.
      const nextMove = moves[lastStartingBy(moves, node.start) + 1]?.start ?? Infinity;
      const rest = { start: next.start, end: Math.min(nextMove, placeOf(tree, statement)?.list.at(-1)?.end ?? 0) };
      if (rest.end <= rest.start || !harmAfter(tree, node, folder).overlaps(rest)) continue;
      const fix = statement === node ? leaveOnFailure(tree, node) : undefined;
      report(node, `if this \`${name}\` fails, the next commands run in the wrong folder; add \`|| exit\``, fix);
    }
  },
  examples: {
    bad: [
      ['cd build\nrm -rf ./*', 'cd build || exit\nrm -rf ./*'],
      ['f() { cd "$1"; rm a; }', 'f() { cd "$1" || return; rm a; }'],
      '. ./common.sh\ncd "$out"\nrm *.o',
      'cd /srv/app\nrm -r build',
      'cd /srv/app\ngit reset --hard',
      'cd "$dir"\nrm -r cache',
      'git clone "$url" app && cd app\nmake',
    ],
    good: [
      'cd build || exit\nrm -rf ./*',
      'set -e\ncd build\nmake',
      'cd build && make',
      'cd build',
      'cd "$APP_HOME"\nmake',
      'cd docs\nls\ncd "$HOME"\nmake',
      'for d in */; do cd "$d"; make; done',
      'cd build\n./run\nrm /tmp/a "$b"',
      'f() { cd src; make; }',
      '. ./common.sh\ncd src\nrm a.o',
      'cd /etc/app\nmake',
      'cd "$(dirname "$0")"\nmake',
      'mkdir -p out/lib\ncd out\nmake\ncd ..\nls',
      'if [ -d app ]; then cd app; make; fi',
      'cd app\nif [ $? -ne 0 ]; then exit 1; fi',
    ],
  },
};

const factsOf = perTree((tree) => ({
  ...folderChangesIn(tree),
  moves: commandsNamed(tree, ['cd', 'pushd', 'popd'])
    .map(({ node }) => node)
    .sort(byPosition),
  statusReads: new SpanSet(tree.all('Parameter').filter(({ name }) => name === '?')),
  trapsErrors: commandsNamed(tree, ['trap']).some(({ args }) => args.some((word) => valueOf(word) === 'ERR')),
}));

/** The commands that make a `cd` worth a finding. The less likely it is to fail unnoticed, the worse they must be. */
function harmAfter(tree: Tree, command: Node, folder: Word): SpanSet {
  const { sweeps, losses, changes } = factsOf(tree);
  if (mayBeSourced(tree) || sourcesFiles(tree) || isGivenFolder(tree, folder)) return sweeps;
  const isInFunction = [...tree.ancestorsOf(command)].some(({ type }) => type === 'FunctionDefinition');
  return isInFunction || /^["']?\//.test(tree.sourceOf(folder)) ? losses : changes;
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
