import { staticValue } from '@quahog/ast';
import type { Condition, Node, Word } from '@quahog/lexer';

/** One question of a `[`, `test` or `[[`: a word alone, `-n word` or `left = right`. */
export interface Test {
  /** The command for `[` and `test`, and the condition for `[[`. */
  node: Node;
  operator?: string | undefined;
  /** The operator as written. `[[` has none. */
  operatorWord?: Word | undefined;
  operands: readonly Word[];
}

const BINARY = /^(?:[=!]?=|=~|[<>]|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))$/;
const UNARY = /^-[a-zA-Z]$/;

export function isNumberTest(operator = ''): boolean {
  return /^-(?:eq|ne|[lg][te])$/.test(operator);
}

export function isFileTest(operator = ''): boolean {
  return /^-[bcdefhLprsSwx]$/.test(operator);
}

/** The tests in the arguments of `[` or `test`, up to the first word that fits none. Only the expanded words would tell more. */
export function testsIn(node: Node, name: string, args: readonly Word[]): Test[] {
  const values = args.map((word) => staticValue(word) ?? '');
  if (name === '[' && values.pop() !== ']') return [];
  const tests: Test[] = [];
  for (let at = 0; at < values.length; at++) {
    const isComparison = (index: number) => index + 2 < values.length && BINARY.test(values[index + 1] ?? '');
    while (!isComparison(at) && (values[at] === '!' || values[at] === '(')) at++;
    const length = isComparison(at) ? 3 : at + 1 < values.length && UNARY.test(values[at] ?? '') ? 2 : 1;
    const own = args.slice(at, Math.min(at + length, values.length));
    const operatorWord = own[length - 2];
    const operator = operatorWord && values[at + length - 2];
    at += length;
    while (values[at] === ')') at++;
    if (own.length === 0 || (at < values.length && values[at] !== '-a' && values[at] !== '-o')) break;
    tests.push({ node, operator, operatorWord, operands: own.filter((word) => word !== operatorWord) });
  }
  return tests;
}

/** The test that a part of `[[ ]]` is, unless it only joins or negates others. */
export function testOf(node: Condition): Test | undefined {
  if (node.type === 'Word') return { node, operands: [node] };
  if (node.type === 'UnaryTest') return { node, operator: node.operator, operands: [node.operand] };
  return node.type === 'BinaryTest' ? { node, operator: node.operator, operands: [node.left, node.right] } : undefined;
}
