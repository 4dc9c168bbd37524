import {
  isName,
  removeQuotes,
  type CommandSubstitution,
  type Parameter,
  type Word,
  type WordPart,
} from '@quahog/lexer';
import { concatenated, fewTexts, HOLE, isFileTest, writesOutput, type Definition, type Texts } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { argumentsFor } from '../queries/named-commands.js';
import { isPattern } from '../queries/patterns.js';
import { perTree } from '../queries/per-tree.js';
import { testsOf } from '../queries/tests.js';
import { withoutDoubleQuotes } from '../queries/uses.js';

/** Variables may be set from one another without end. */
const LONGEST_CHAIN = 4;

/** Variables and programs that give a folder that exists. `$(ls)` is also the variable of a loop over a pattern. */
const GIVES_FOLDER = String.raw`\$(?:HOME|PWD|OLDPWD|TMPDIR|GITHUB_WORKSPACE|CI_PROJECT_DIR|\((?:pwd|dirname|mktemp|ls)\))`;
const EXISTING_FOLDER = new RegExp(
  String.raw`^(?:-|~|\.\.?|/(?:tmp|etc|usr|var|opt|root|home)?|${GIVES_FOLDER})(?:/\.\.?)*/?$`,
);

const knownSpellings = perTree(() => new Map<Definition, Texts>());

/**
 * Where a path comes from: its text, with each variable replaced by what was assigned to it. What is left of the
 * expansions is spelled `$name` or `$(program)`.
 */
export function spellingsOf(tree: Tree, parts: readonly WordPart[], steps = LONGEST_CHAIN): Texts {
  return concatenated(withoutDoubleQuotes(parts).map((part) => spell(tree, part, steps)));
}

function spell(tree: Tree, part: WordPart, steps: number): Texts {
  if (part.type === 'CommandSubstitution') return [`$(${lastProgramOf(part)})`];
  if (part.type !== 'Parameter') return [removeQuotes([part], () => HOLE)];
  const { name, operator } = part;
  if (operator === '%' && /^(?:0|BASH_SOURCE)$/.test(name)) return ['$(dirname)'];
  if (operator || steps === 0 || !isName(name)) return [`$${name}`];
  const definitions = tree.stateAt(part).definitionsOf(name);
  const written = definitions.filter(({ node, kind }) => node && kind !== 'lost');
  if (written.length === 0) return [`$${name}`];
  return fewTexts(written.flatMap((definition) => spellDefinition(tree, definition, name, steps - 1)));
}

function spellDefinition(tree: Tree, definition: Definition, name: string, steps: number): Texts {
  const { parts, words = [] } = definition;
  const listsFiles = words.some((word) => isPattern(word) || word.parts[0]?.type === 'CommandSubstitution');
  const known = knownSpellings(tree);
  if (!known.has(definition))
    known.set(definition, parts ? spellingsOf(tree, parts, steps) : [listsFiles ? '$(ls)' : `$${name}`]);
  return known.get(definition) ?? [];
}

function lastProgramOf({ body }: CommandSubstitution): string {
  const last = body.at(-1);
  const command = last?.type === 'AndOr' ? last.commands.at(-1) : last;
  if (command?.type !== 'SimpleCommand') return '';
  return knownText(command.words[2]) === '--show-toplevel' ? 'pwd' : (programOf(command) ?? '');
}

/** Whether a word names a folder that every system has, or one that the script has tested for. */
export function isExistingFolder(tree: Tree, word: Word): boolean {
  return wasNamed(testedPaths, tree, word) || spellingsOf(tree, word.parts).every((path) => EXISTING_FOLDER.test(path));
}

type Mentions = (tree: Tree) => ReadonlyMap<string, number>;

/** For each of some paths and the folders above them, when the script first names it. */
function mentions(wordsIn: (tree: Tree) => Word[]): Mentions {
  return perTree((tree) => {
    const orders = new Map<string, number>();
    for (const word of wordsIn(tree)) {
      const names = comparable(word.parts).split('/', MOST_LEVELS);
      for (const path of names.map((_, index) => names.slice(0, index + 1).join('/'))) {
        orders.set(path, Math.min(orders.get(path) ?? Infinity, tree.orderOf(word)));
      }
    }
    return orders;
  });
}

const MOST_LEVELS = 16;

function comparable(parts: readonly WordPart[]): string {
  return removeQuotes(parts, (part) => (part.type === 'Parameter' ? `$${part.name}` : '$')).replace(/^\.\/|\/$/g, '');
}

const operandsOf = (tree: Tree, programs: string[]) => programs.flatMap((name) => argumentsFor(tree, name).flat());

export const testedPaths = mentions((tree) =>
  testsOf(tree).flatMap(({ operator, operands }) => (isFileTest(operator) ? operands : [])),
);
export const madeFolders = mentions((tree) => operandsOf(tree, ['mkdir']));
export const handedOverPaths = mentions((tree) => operandsOf(tree, ['chown', 'chmod']));
export const writtenFiles = mentions((tree) =>
  tree
    .all('Redirect')
    .filter(writesOutput)
    .map(({ target }) => target),
);

/** Whether `tree` names a path before `order`, which by default is when it comes to this word or expansion. */
export function wasNamed(kind: Mentions, tree: Tree, path: Word | Parameter, order = tree.orderOf(path)): boolean {
  return (kind(tree).get(comparable(path.type === 'Word' ? path.parts : [path])) ?? Infinity) < order;
}
