import { insert, lastStartingBy, SpanSet } from '@quahog/excerpts';
import type { Node } from '@quahog/lexer';
import { harmAfter, movesOf } from '../analysis/failed-cd.js';
import { isKnownFolder } from '../analysis/folders.js';
import { isOptionOn } from '../analysis/shell-options.js';
import type { Fix } from '../diagnostic.js';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed, leadingOptions } from '../queries/named-commands.js';
import { neighbourOf, positionOf } from '../queries/neighbours.js';
import { perTree } from '../queries/per-tree.js';

export const uncheckedCd: Rule = {
  summary: 'A `cd` whose failure goes unnoticed, so that the next commands run in the wrong folder.',
  reason: `A failed \`cd\` prints a message, and the script goes on where it was. The less likely that is, the more harm the
next commands must do for a finding:

- A folder from outside, as in \`cd "$1"\` or \`cd "$dir"\`, is reported before any program.
- A relative path, or one that the script works out, is reported before a command such as \`make\` or \`git\`.
- A fixed absolute path, or a folder beside the script, is reported before \`rm\`.
- A folder that the script has made, or a base folder such as \`$APP_HOME\`, is reported before \`rm *\`,
  \`git reset --hard\` or the like.
- A folder that is sure to exist is not reported: \`..\`, \`$HOME\`, the script's own, or one that it has tested.

Nothing is reported where \`set -e\` or the host stops on errors. Another file may have run \`set -e\`, so in a script
that sources one only \`rm *\` and the like count. The same holds in a file that only defines functions, unless the
folder is an argument.`,
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2164,
  check(tree, report) {
    for (const { node, name, args } of commandsNamed(tree, ['cd', 'pushd'])) {
      const statement = chainEndedBy(tree, node);
      const next = neighbourOf(tree, statement, 1);
      if (!next || isOptionOn(tree, 'errexit', node)) continue;
      const { statusReads, trapsErrors } = factsOf(tree);
      const folder = args.slice(leadingOptions(args).length).find((word) => knownText(word) !== '--');
      if (!folder || trapsErrors || isKnownFolder(tree, folder) || statusReads.overlaps(headOf(next))) continue;
      // What comes after the next `cd` is that one's to answer for.
      const moves = movesOf(tree);
      const nextMove = moves[lastStartingBy(moves, node.start) + 1]?.start ?? Infinity;
      const rest = { start: next.start, end: Math.min(nextMove, positionOf(tree, statement)?.list.at(-1)?.end ?? 0) };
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
      'cd "$DIR"\n./deploy',
      'f() { cd src; make; }; f',
      'cd build\ncmake ..',
      'mkdir -p "$out"\ncd "$out"\nrm -r ./*',
      'cd "$out" 2>/dev/null\nrm -r ./*',
      'git clone "$url" app && cd app\nmake',
    ],
    good: [
      'cd build || exit\nrm -rf ./*',
      'set -e\ncd build\nmake',
      'cd build && make',
      'cd build',
      'cp a "$APP_HOME"\ncd "$APP_HOME"\nmake',
      'cd "$dir"\necho "in $PWD"',
      'top=../..\ncd "$top"\nrm a',
      'top=$(dirname "$0")\n[ "$top" ] || top=.\ncd "$top"\nrm a',
      'cd "$(dirname "$0")"\ncd docs\nmake',
      'cd "$(dirname "$0")/docs"\nmake',
      'cd docs\nls\ncd "$HOME"\nmake',
      'for d in */; do cd "$d"; make; done',
      'f() { cd src; make; }',
      'cd "$SRC/app"\nmake',
      'cd build\n./run\nrm /tmp/a "$b"',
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
  statusReads: new SpanSet(tree.all('Parameter').filter(({ name }) => name === '?')),
  trapsErrors: commandsNamed(tree, ['trap']).some(({ args }) => args.some((word) => knownText(word) === 'ERR')),
}));

function mayBeSourced({ snippet, text }: Tree): boolean {
  return snippet.origin?.host === 'shell-script' && !text.startsWith('#!');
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
