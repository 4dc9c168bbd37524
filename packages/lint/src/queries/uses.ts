import { addTo, byPosition, lastStartingBy } from '@quahog/excerpts';
import type { Node, Parameter, Span, Word, WordPart } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from './commands.js';
import { perTree } from './per-tree.js';
import { testsOf } from './tests.js';

/** An expansion of a variable, with what stands around it. */
export interface Use {
  parameter: Parameter;
  isQuoted: boolean;
  /** Absent in a here-document. */
  word?: Word;
  /** The command, redirect, assignment or test that holds the word. */
  owner?: Node;
}

export function usesOf(tree: Tree, name: string): Use[] {
  return (tree.once(indexOf).get(name) ?? []).map((parameter) => {
    const parent = tree.parentOf(parameter);
    const isQuoted = parent?.type === 'DoubleQuoted';
    const word = isQuoted ? tree.parentOf(parent) : parent;
    return word?.type === 'Word' ? { parameter, isQuoted, word, owner: tree.parentOf(word) } : { parameter, isQuoted };
  });
}

/** Whether the script allows somewhere for a variable to be empty: with a default, a test or a `case`. */
export function isGuarded(tree: Tree, name: string): boolean {
  return tree.once(guardedNames).has(name);
}

function guardedNames(tree: Tree): ReadonlySet<string> {
  const words = [
    ...testsOf(tree).flatMap(({ operands }) => operands),
    ...tree.all('Case').map(({ subject }) => subject),
  ];
  const tested = words.flatMap(({ parts }) => withoutDoubleQuotes(parts)).filter((part) => part.type === 'Parameter');
  const withDefault = tree.all('Parameter').filter(({ operator = '' }) => /[-=?+]/.test(operator));
  return new Set([...tested, ...withDefault].map(({ name }) => name));
}

export function withoutDoubleQuotes(parts: readonly WordPart[]): WordPart[] {
  return parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]));
}

function indexOf(tree: Tree): Map<string, Parameter[]> {
  const index = new Map<string, Parameter[]>();
  for (const parameter of tree.all('Parameter')) addTo(index, parameter.name, parameter);
  return index;
}

/** The `-f` of `[ -f word ]`, `test -f word` or `[[ -f word ]]`. */
export function unaryTestOf(word: Word, owner: Node | undefined): string | undefined {
  if (owner?.type === 'UnaryTest') return owner.operator;
  const program = owner?.type === 'SimpleCommand' ? programOf(owner) : undefined;
  if (owner?.type !== 'SimpleCommand' || (program !== '[' && program !== 'test')) return undefined;
  const before = knownText(owner.words[lastStartingBy(owner.words, word.start) - 1]);
  return before?.length === 2 && before.startsWith('-') ? before : undefined;
}

const inOrder = perTree((tree) => tree.all('Parameter').toSorted(byPosition));

/** The expansions of variables in a range. */
export function parametersIn(tree: Tree, { start, end }: Span): Parameter[] {
  const all = inOrder(tree);
  return all.slice(lastStartingBy(all, start - 1) + 1, lastStartingBy(all, end - 1) + 1);
}
