import { At, type BinaryTest, type Condition, type LogicalTest, type Position, type Word } from '@quahog/lexer';
import { printOperator } from './lists.js';
import { AFTER_BANG, AFTER_WORD, NEVER } from './merging.js';
import type { Printer } from './printer.js';
import { printWord } from './words.js';

/** Writes a condition without the gap before it. */
export function printCondition(p: Printer, node: Condition): void {
  switch (node.type) {
    case 'Word':
      return printWord(p, node, { position: At.testStart });
    case 'UnaryTest':
      p.write(p.spell(node.layout?.operator, node.operator), AFTER_WORD);
      return printValue(p, node.operand, At.testOperand);
    case 'BinaryTest':
      return printComparison(p, node);
    case 'LogicalTest':
      return printLogical(p, node);
    case 'NotTest':
      p.write(p.spell(node.layout?.open, '!'), AFTER_BANG);
      p.gap(node.operand.before ?? ' ');
      return p.nested(node, () => printTerm(p, node.operand, node.operand.type === 'LogicalTest'));
    case 'GroupTest':
      p.write('(');
      p.gap(node.condition.before ?? ' ');
      p.nested(node, () => printCondition(p, node.condition));
      return p.token(node.layout?.close, ')', ' ', NEVER);
  }
}

function printValue(p: Printer, word: Word, position: Position): void {
  p.inlineGap(word.before);
  // Any quoting on the right of `=~` turns that part of the expression into plain text.
  printWord(p, word, { position, respell: position !== At.regex });
}

function printComparison(p: Printer, { left, operator, right, layout }: BinaryTest): void {
  printWord(p, left, { position: At.testStart });
  p.token(layout?.operator, operator, ' ', operator === '<' || operator === '>' ? NEVER : AFTER_WORD);
  printValue(p, right, operator === '=~' ? At.regex : At.testOperand);
}

function printLogical(p: Printer, { operator, operands }: LogicalTest): void {
  if (operands.length === 0) p.write("''");
  operands.forEach((operand, index) => {
    if (index > 0) {
      printOperator(p, operands[index - 1]?.after, operator);
      p.gap(operand.before ?? ' ');
    }
    printTerm(p, operand, operand.type === 'LogicalTest' && operand.operator === '||' && operator === '&&');
  });
}

function printTerm(p: Printer, condition: Condition, needsGroup: boolean): void {
  const group = (): Condition => ({ type: 'GroupTest', start: 0, end: 0, condition: { ...condition, before: ' ' } });
  printCondition(p, needsGroup ? group() : condition);
}
