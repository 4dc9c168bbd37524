import { addTo, lastStartingBy } from '@quahog/excerpts';
import type { Node, Parameter, Word } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from './commands.js';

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

export function countUses(tree: Tree, name: string): number {
  return tree.once(indexOf).get(name)?.length ?? 0;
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
