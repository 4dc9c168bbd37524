import type { Node, Word, WordPart } from '@quahog/lexer';
import { valueOf, type Tree } from '../engine/tree.js';
import { programOf, setOf } from './commands.js';
import { commandsNamed } from './named-commands.js';
import { isPattern } from './patterns.js';
import { perTree } from './per-tree.js';
import { questionsOf } from './test-expressions.js';
import { settingsByName } from './variable-facts.js';

/** `.`, `..`, `-`, `~`, `/`, and the folders that every Unix has. */
const ALWAYS_THERE = /^(?:-|(?:~|\/(?:tmp|etc|usr|var|opt|root|home)?|\.\.?)(?:\/\.\.?)*\/?)$/;

/** What may follow a folder that exists: `/..` any number of times. */
const UPWARDS = /^(?:\/\.\.?)*\/?$/;

const FOLDER_VARIABLES = new Set(['HOME', 'PWD', 'OLDPWD', 'TMPDIR', 'GITHUB_WORKSPACE', 'CI_PROJECT_DIR']);

/** Programs that print a folder that exists. */
const PRINTS_FOLDER = setOf('pwd dirname mktemp');

/** Variables may be set from one another without end. */
const MOST_STEPS = 4;

const MOST_LEVELS = 16;
const LONGEST_VALUE = 256;

/** Whether the text shows that a word names a folder that exists by the time that the script gets to it. */
export function isKnownFolder(tree: Tree, word: Word): boolean {
  const seen = seenFolders(tree).get(spellingOf(tree, word)) ?? Infinity;
  return seen < word.start || ALWAYS_THERE.test(valueOf(word) ?? '') || givesFolder(tree, word.parts, MOST_STEPS);
}

/** Whether a word is one variable in capitals that the script does not set: a base folder that its environment provides. */
export function isGivenFolder(tree: Tree, word: Word): boolean {
  const name = /^\$([A-Z_][A-Z\d_]*)$/.exec(spellingOf(tree, word))?.[1];
  return name !== undefined && !settingsByName(tree).has(name);
}

/** For each folder that the script makes or tests for, the offset where it first does. */
const seenFolders = perTree((tree) => {
  const made = commandsNamed(tree, ['mkdir']).flatMap(({ args }) => args);
  const tested = questionsOf(tree).flatMap(({ operator, operands }) => (operator === '-d' ? operands : []));
  const latestFirst = [...made, ...tested].sort((a, b) => b.start - a.start);
  return new Map(
    latestFirst.flatMap((word) => {
      // The folders above it exist too.
      const names = spellingOf(tree, word).split('/', MOST_LEVELS);
      return names.map((_, index) => [names.slice(0, index + 1).join('/'), word.start] as const);
    }),
  );
});

function spellingOf(tree: Tree, word: Word): string {
  return tree
    .sourceOf(word)
    .replace(/["'{}]/g, '')
    .replace(/^\.\/|\/$/g, '');
}

function givesFolder(tree: Tree, parts: readonly WordPart[], steps: number): boolean {
  // Each `cd` may ask about the same long value.
  if ((parts.at(-1)?.end ?? 0) - (parts[0]?.start ?? 0) > LONGEST_VALUE) return false;
  const flat = parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]));
  const [first, ...rest] = flat.filter((part) => part.type !== 'Literal' || part.value !== '');
  if (!rest.every((part) => part.type === 'Literal' && UPWARDS.test(part.value))) return false;
  if (first?.type === 'CommandSubstitution') {
    const last = first.body.at(-1);
    const command = last?.type === 'AndOr' ? last.commands.at(-1) : last;
    if (command?.type !== 'SimpleCommand') return false;
    return PRINTS_FOLDER.has(programOf(command)) || valueOf(command.words[2]) === '--show-toplevel';
  }
  if (first?.type !== 'Parameter') return false;
  // `${0%/*}` is the script's own folder.
  if (FOLDER_VARIABLES.has(first.name) || (first.operator === '%' && /^(?:0|BASH_SOURCE)$/.test(first.name)))
    return true;
  const [only, another] = settingsByName(tree).get(first.name) ?? [];
  // A loop over `*/` or over what `ls` lists.
  if (only?.by.type === 'Word' && listsFiles(tree.parentOf(only.by))) return true;
  const value = only && !another && typeof only.to !== 'string' && only.to.length === 1 ? only.to[0] : undefined;
  return value !== undefined && steps > 0 && givesFolder(tree, value, steps - 1);
}

function listsFiles(loop: Node | undefined): boolean {
  const first = loop?.type === 'For' ? loop.words?.[0] : undefined;
  return first !== undefined && (first.parts[0]?.type === 'CommandSubstitution' || isPattern(first));
}
