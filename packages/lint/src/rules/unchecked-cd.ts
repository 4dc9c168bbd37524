import { insert } from '@quahog/excerpts';
import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import { HOLE, type Definition } from '@quahog/semantic';
import type { Fix } from '../diagnostic.js';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { knownText, Tree } from '../engine/tree.js';
import { Harm, harmOf } from '../hints/folder-changes.js';
import { isExistingFolder, madeFolders, spellingsOf, wasNamed } from '../hints/paths.js';
import { commandsNamed, hidesErrors, leadingOptions } from '../queries/named-commands.js';
import { statusReadAfter } from '../queries/neighbours.js';

/** A path from the root, from the script's own folder, or from one that the environment or the host names. */
const FIXED_PLACE = new RegExp(String.raw`^(?:[/~${HOLE}]|\$[A-Z_]{2}|\$\((?:pwd|dirname)\))`);

export const uncheckedCd: Rule = {
  summary: 'A `cd` whose failure goes unnoticed, so that the next commands run in the wrong folder.',
  reason: `A failed \`cd\` lets the next commands run in the wrong folder. The surer the folder is to exist, the more harm
those commands must do for a finding. Nothing is reported where a failure stops the script.`,
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2164,
  check(own, report) {
    if (commandsNamed(own, ['cd', 'pushd']).length === 0) return;
    const tree = withFollowingItems(own);
    const moves = commandsNamed(tree, ['cd', 'pushd']).filter(
      ({ node }) => node.start < own.text.length && isUnchecked(tree, node),
    );
    if (moves.length === 0 || trapsErrors(tree)) return;
    const harms = harmsAfterMoves(tree);
    for (const { node, name, args } of moves) {
      const folder = args.slice(leadingOptions(args).length).find((word) => knownText(word) !== '--');
      if (!folder || isExistingFolder(tree, folder) || (harms.get(node) ?? Harm.None) < leastHarm(tree, node, folder))
        continue;
      const fix = chainEndedBy(tree, node) === node ? leaveOnFailure(tree, node) : undefined;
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
      'cd "$dir"\n./deploy',

      'enter() { cd "$1"; }\nenter build\nrm -r ./*',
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
      'set -e\nrelax() { set +e; }\ncd build\nrm -r ./*',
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
      'cd build\nls\nrm /tmp/a "$b"',
      '. ./common.sh\ncd src\nrm a.o',
      'cd /etc/app\nmake',
      'cd "$(dirname "$0")"\nmake',
      'mkdir -p out/lib\ncd out\nmake\ncd ..\nls',
      'if [ -d app ]; then cd app; make; fi',
      'cd app\nif [ $? -ne 0 ]; then exit 1; fi',
    ],
  },
};

/** Travis goes on to the next items after a failure, in the same shell. */
function withFollowingItems(tree: Tree): Tree {
  const { following = [] } = tree.snippet.origin ?? {};
  if (following.length === 0) return tree;
  const joined = new Tree([tree.text, ...following].join('\n'), tree.snippet, { limits: { maxLength: Infinity } });
  return joined.script.errors.length === 0 ? joined : tree;
}

function isUnchecked(tree: Tree, command: SimpleCommand): boolean {
  const state = tree.stateAt(command);
  return !state.isTested && !state.stopsOnFailure.sometimes && !statusReadAfter(tree, chainEndedBy(tree, command));
}

function trapsErrors(tree: Tree): boolean {
  return commandsNamed(tree, ['trap']).some(({ args }) => args.some((word) => knownText(word) === 'ERR'));
}

/** For each `cd`, the most harm that a command does in the folder that it leads to. */
function harmsAfterMoves(tree: Tree): Map<Node | undefined, number> {
  const harms = new Map<Node | undefined, number>();
  for (const command of tree.all('SimpleCommand')) {
    const harm = harmOf(command);
    for (const { node, kind } of harm === Harm.None ? [] : movesBefore(tree, command)) {
      if (kind !== 'lost') harms.set(node, Math.max(harms.get(node) ?? harm, harm));
    }
  }
  return harms;
}

/** Where the way into a function is not known, any `cd` of the script is a guess. */
function movesBefore(tree: Tree, command: SimpleCommand): readonly Definition[] {
  return tree
    .stateAt(command)
    .definitionsOf('PWD')
    .filter(({ node }) => node && tree.orderOf(node) < tree.orderOf(command));
}

function leastHarm(tree: Tree, command: SimpleCommand, folder: Word): number {
  const paths = spellingsOf(tree, folder.parts);
  if (paths.some((path) => /^\$\d/.test(path))) return Harm.Changes;
  // Another file may have run `set -e`.
  const mayStop = tree.stateAt(command).stopsOnFailure.isUnknown;
  if (mayStop || hidesErrors(command) || wasNamed(madeFolders, tree, folder)) return Harm.Sweeps;
  const followsExisting = movesBefore(tree, command).some(
    ({ node }) => node?.type === 'SimpleCommand' && node.words[1] && isExistingFolder(tree, node.words[1]),
  );
  return followsExisting || paths.every((path) => FIXED_PLACE.test(path)) ? Harm.Removes : Harm.Changes;
}

function mayBeSourced({ snippet, text }: Tree): boolean {
  return snippet.origin?.host === 'shell-script' && !text.startsWith('#!');
}

/** In `a && cd b`, nothing tests the `cd` either. */
function chainEndedBy(tree: Tree, command: Node): Node {
  const parent = tree.parentOf(command);
  return parent?.type === 'AndOr' && parent.commands.at(-1) === command ? parent : command;
}

function leaveOnFailure(tree: Tree, command: Node): Fix | undefined {
  const scope = [...tree.ancestorsOf(command)].find(({ type }) => /Function|Subshell|Substitution/.test(type));
  if (scope?.type === 'FunctionDefinition') return unsafeFix(insert(command.end, ' || return'));
  // In a sourced file, `exit` would end the shell of whoever sources it.
  return !scope && mayBeSourced(tree) ? undefined : unsafeFix(insert(command.end, ' || exit'));
}
