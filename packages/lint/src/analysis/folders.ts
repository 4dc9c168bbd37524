import { removeQuotes, type Node, type Word, type WordPart } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';
import { commandsNamed } from '../queries/named-commands.js';
import { isPattern } from '../queries/patterns.js';
import { perTree } from '../queries/per-tree.js';
import { testsOf } from '../queries/tests.js';
import { flatten, FOLDER_VARIABLES, MOST_STEPS, soleValueOf } from './path-origins.js';
import { settingsByName } from './variable-facts.js';

/** `.`, `..`, `-`, `~`, `/`, and the folders that every Unix has. */
const ALWAYS_THERE = /^(?:-|(?:~|\/(?:tmp|etc|usr|var|opt|root|home)?|\.\.?)(?:\/\.\.?)*\/?)$/;

/** What may follow a folder that exists: `/..` any number of times. */
const UPWARDS = /^(?:\/\.\.?)*\/?$/;

/** Programs that print a folder that exists. */
const PRINTS_FOLDER = setOf('pwd dirname mktemp');

const MOST_SETTINGS = 3;
const MOST_LEVELS = 16;

/** Whether the text shows that a word names a folder that exists by the time that the script gets to it. */
export function isKnownFolder(tree: Tree, word: Word): boolean {
  return isAmong(testedFolders(tree), tree, word) || givesFolder(tree, word.parts, MOST_STEPS);
}

/** Whether a `mkdir` comes first, which may have failed too. */
export function isMadeFolder(tree: Tree, word: Word): boolean {
  return isAmong(madeFolders(tree), tree, word);
}

const madeFolders = perTree((tree) =>
  firstMentions(
    tree,
    commandsNamed(tree, ['mkdir']).flatMap(({ args }) => args),
  ),
);

const testedFolders = perTree((tree) =>
  firstMentions(
    tree,
    testsOf(tree).flatMap(({ operator, operands }) => (operator === '-d' ? operands : [])),
  ),
);

/** For each of these folders and those above them, the offset where the script first names it. */
function firstMentions(tree: Tree, folders: readonly Word[]): ReadonlyMap<string, number> {
  const latestFirst = folders.toSorted((a, b) => b.start - a.start);
  return new Map(
    latestFirst.flatMap((word) => {
      const names = spellingOf(tree, word).split('/', MOST_LEVELS);
      return names.map((_, index) => [names.slice(0, index + 1).join('/'), word.start] as const);
    }),
  );
}

function isAmong(mentions: ReadonlyMap<string, number>, tree: Tree, word: Word): boolean {
  return (mentions.get(spellingOf(tree, word)) ?? Infinity) < word.start;
}

/** A path without its quotes and braces, so that two ways to write it compare as equal. */
export function spellingOf(tree: Tree, word: Word): string {
  return tree
    .sourceOf(word)
    .replace(/["'{}]/g, '')
    .replace(/^\.\/|\/$/g, '');
}

function givesFolder(tree: Tree, parts: readonly WordPart[], steps: number): boolean {
  const [first, ...rest] = flatten(parts);
  if (first && ALWAYS_THERE.test(removeQuotes(parts, () => '$'))) return true;
  if (!rest.every((part) => part.type === 'Literal' && UPWARDS.test(part.value))) return false;
  if (first?.type === 'CommandSubstitution') {
    const last = first.body.at(-1);
    const command = last?.type === 'AndOr' ? last.commands.at(-1) : last;
    if (command?.type !== 'SimpleCommand') return false;
    return PRINTS_FOLDER.has(programOf(command)) || knownText(command.words[2]) === '--show-toplevel';
  }
  if (first?.type !== 'Parameter') return false;
  // `${0%/*}` is the script's own folder.
  if (FOLDER_VARIABLES.has(first.name) || (first.operator === '%' && /^(?:0|BASH_SOURCE)$/.test(first.name)))
    return true;
  const settings = settingsByName(tree).get(first.name) ?? [];
  if (settings.length === 0 || settings.length > MOST_SETTINGS) return false;
  return settings.every((setting) => {
    // A loop over `*/` or over what `ls` lists.
    if (setting.by.type === 'Word' && listsFiles(tree.parentOf(setting.by))) return true;
    const value = soleValueOf(setting);
    return value !== undefined && steps > 0 && givesFolder(tree, value, steps - 1);
  });
}

function listsFiles(loop: Node | undefined): boolean {
  const first = loop?.type === 'For' ? loop.words?.[0] : undefined;
  return first !== undefined && (first.parts[0]?.type === 'CommandSubstitution' || isPattern(first));
}
