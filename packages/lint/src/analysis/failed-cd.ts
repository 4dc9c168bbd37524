import { byPosition, lastStartingBy, SpanSet } from '@quahog/excerpts';
import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { callsOf, commandsNamed, functionsOf, hidesErrors, sourcesFiles } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { folderChangesIn } from './folder-changes.js';
import { isMadeFolder } from './folders.js';
import { originOf } from './path-origins.js';

/** The commands that go to another folder, in source order. */
export const movesOf = perTree((tree): readonly SimpleCommand[] =>
  commandsNamed(tree, ['cd', 'pushd', 'popd'])
    .map(({ node }) => node)
    .sort(byPosition),
);

const changesOf = perTree(folderChangesIn);

const functionFactsOf = perTree((tree) => {
  const functions = new SpanSet(tree.all('FunctionDefinition'));
  const calls = [...functionsOf(tree).keys()].flatMap((name) => callsOf(tree, name));
  return { functions, startsFunction: calls.some(({ node }) => !functions.overlaps(node)) };
});

/** The commands that make a `cd` worth a finding. The less likely it is to fail unnoticed, the worse they must be. */
export function harmAfter(tree: Tree, command: SimpleCommand, folder: Word): SpanSet {
  const { sweeps, losses, changes, work } = changesOf(tree);
  const origin = originOf(tree, folder);
  const mayInheritOptions = sourcesFiles(tree) || (origin !== 'argument' && isCalledFromOutside(tree, command));
  if (mayInheritOptions || origin === 'base' || hidesErrors(command) || isMadeFolder(tree, folder)) return sweeps;
  if (origin === 'argument' || origin === 'input') return work;
  const isBesideScript = origin === 'own' || (origin === 'relative' && startsInOwnFolder(tree, command));
  return isBesideScript || origin === 'absolute' ? losses : changes;
}

/** A file that starts none of its own functions is there to be sourced. */
function isCalledFromOutside(tree: Tree, command: Node): boolean {
  const { functions, startsFunction } = functionFactsOf(tree);
  return !startsFunction && functions.overlaps(command);
}

/** Whether the `cd` before this one went to the folder of the script. */
function startsInOwnFolder(tree: Tree, command: Node): boolean {
  const moves = movesOf(tree);
  const folder = moves[lastStartingBy(moves, command.start) - 1]?.words[1];
  return folder !== undefined && originOf(tree, folder) === 'own';
}
