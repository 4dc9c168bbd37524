import {
  Kind,
  type BinaryTest,
  type Condition,
  type GroupTest,
  type LogicalTest,
  type NotTest,
  type TestCommand,
  type Token,
  type UnaryTest,
  type Word,
} from '@quahog/lexer';
import { follow, nodeOf, takeGap, written } from './layout.js';

export function testCommand(open: Token, condition: Condition, close: Token): TestCommand {
  const { startOffset: start, before } = open;
  const layout = { open: open.image, close: written(close) };
  return { type: 'TestCommand', start, end: close.end, before, after: '', condition, redirects: [], layout };
}

export function logicalTest(left: Condition, token: Token, right: Condition): LogicalTest {
  const operator = token.tokenType === Kind.And ? '&&' : '||';
  const node: LogicalTest =
    left.type === 'LogicalTest' && left.operator === operator
      ? left
      : { type: 'LogicalTest', start: left.start, end: 0, before: takeGap(left), operator, operands: [left] };
  follow(node.operands.at(-1), token);
  node.operands.push(right);
  node.end = right.end;
  return node;
}

export function binaryTest(first: Token<Word>, token: Token, second: Token<Word>): BinaryTest {
  const { startOffset: start, before, payload: left } = first;
  const right = nodeOf(second);
  const layout = { operator: written(token) };
  return { type: 'BinaryTest', start, end: second.end, before, left, operator: token.symbol, right, layout };
}

export function unaryTest(token: Token, word: Token<Word>): UnaryTest {
  const { startOffset: start, before, symbol: operator } = token;
  const layout = { operator: token.image };
  return { type: 'UnaryTest', start, end: word.end, before, operator, operand: nodeOf(word), layout };
}

export function notTest(bang: Token, operand: Condition): NotTest {
  const { startOffset: start, before } = bang;
  return { type: 'NotTest', start, end: operand.end, before, operand, layout: { open: bang.image } };
}

export function groupTest(open: Token, condition: Condition, close: Token): GroupTest {
  const { startOffset: start, before } = open;
  return { type: 'GroupTest', start, end: close.end, before, condition, layout: { close: written(close) } };
}
