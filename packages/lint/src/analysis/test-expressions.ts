import type { Node, Word } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed } from './named-commands.js';
import { perTree } from './per-tree.js';

/** One question of a `[`, `test` or `[[`: a word alone, `-n word` or `left = right`. */
export interface Test {
  /** The command for `[` and `test`, and the condition for `[[`. */
  node: Node;
  operator?: string;
  /** The operator as written. `[[` has none. */
  operatorWord?: Word | undefined;
  operands: readonly Word[];
}

const BINARY = /^(?:[=!]?=|=~|[<>]|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))$/;
const UNARY = /^-[a-zA-Z]$/;

export const testsOf = perTree((tree): readonly Test[] => [...inSingleBrackets(tree), ...inDoubleBrackets(tree)]);

function inSingleBrackets(tree: Tree): Test[] {
  return commandsNamed(tree, ['[', 'test']).flatMap(({ node, name, args }) => {
    if (name === 'test') return testsIn(node, args);
    return knownText(args.at(-1)) === ']' ? testsIn(node, args.slice(0, -1)) : [];
  });
}

/** Reads up to the first word that fits no question, since only the expanded words would tell more. */
function testsIn(node: Node, words: readonly Word[]): Test[] {
  const values = words.map((word) => knownText(word) ?? '');
  const questions: Test[] = [];
  for (let at = 0; at < words.length; at++) {
    const isComparison = (index: number) => index + 2 < words.length && BINARY.test(values[index + 1] ?? '');
    while (!isComparison(at) && (values[at] === '!' || values[at] === '(')) at++;
    const length = isComparison(at) ? 3 : at + 1 < words.length && UNARY.test(values[at] ?? '') ? 2 : 1;
    const own = words.slice(at, at + length);
    const operatorWord = own[length - 2];
    const operator = knownText(operatorWord);
    at += length;
    while (values[at] === ')') at++;
    if (own.length === 0 || (at < words.length && values[at] !== '-a' && values[at] !== '-o')) break;
    questions.push({ node, operator, operatorWord, operands: own.filter((word) => word !== operatorWord) });
  }
  return questions;
}

function inDoubleBrackets(tree: Tree): Test[] {
  const conditions = [
    ...[...tree.all('TestCommand'), ...tree.all('GroupTest')].map(({ condition }) => condition),
    ...tree.all('LogicalTest').flatMap(({ operands }) => operands),
    ...tree.all('NotTest').map(({ operand }) => operand),
  ];
  return conditions.flatMap((node): Test[] => {
    if (node.type === 'Word') return [{ node, operands: [node] }];
    if (node.type === 'UnaryTest') return [{ node, operator: node.operator, operands: [node.operand] }];
    return node.type === 'BinaryTest' ? [{ node, operator: node.operator, operands: [node.left, node.right] }] : [];
  });
}
