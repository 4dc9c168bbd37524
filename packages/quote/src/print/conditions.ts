import { At, type BinaryTest, type Condition, type LogicalTest, type Position, type Word } from '@quahog/lexer';
import { printOperator } from './lists.js';
import { AFTER_BANG, AFTER_WORD, NEVER } from './merging.js';
import type { Printer } from './printer.js';
import { printWord } from './words.js';

/** Writes a condition without the gap before it. `isFenced` tells that `&&` or `)` comes next. */
export function printCondition(p: Printer, node: Condition, isFenced = false): void {
  switch (node.type) {
    case 'Word':
      return printWord(p, node, { position: At.testStart });
    case 'UnaryTest':
      p.write(p.spell(node.layout?.operator, node.operator), AFTER_WORD);
      return printValue(p, node.operand, At.testOperand);
    case 'BinaryTest':
      return printComparison(p, node, isFenced);
    case 'LogicalTest':
      return printLogical(p, node, isFenced);
    case 'NotTest':
      p.write(p.spell(node.layout?.open, '!'), AFTER_BANG);
      p.gap(node.operand.before ?? ' ');
      return p.nested(node, () => printTerm(p, node.operand, node.operand.type === 'LogicalTest', isFenced));
    case 'GroupTest':
      p.write('(');
      p.gap(node.condition.before ?? ' ');
      p.nested(node, () => printCondition(p, node.condition, true));
      return p.token(node.layout?.close, ')', ' ', NEVER);
  }
}

function printValue(p: Printer, word: Word, position: Position): void {
  p.inlineGap(word.before);
  // Any quoting on the right of `=~` turns that part of the expression into plain text.
  printWord(p, word, { position, respell: position !== At.regex });
}

function printComparison(p: Printer, { left, operator, right, layout }: BinaryTest, isFenced: boolean): void {
  printWord(p, left, { position: At.testStart });
  p.token(layout?.operator, operator, ' ', operator === '<' || operator === '>' ? NEVER : AFTER_WORD);
  // Only before such a token can an empty expression go without quotes.
  if (operator === '=~' && right.parts.length === 0 && (isFenced || p.settings.broken))
    return p.inlineGap(right.before);
  printValue(p, right, operator === '=~' ? At.regex : At.testOperand);
}

function printLogical(p: Printer, { operator, operands }: LogicalTest, isFenced: boolean): void {
  if (operands.length === 0) p.write("''");
  operands.forEach((operand, index) => {
    if (index > 0) {
      printOperator(p, operands[index - 1]?.after, operator);
      p.gap(operand.before ?? ' ');
    }
    const needsGroup = operand.type === 'LogicalTest' && operand.operator === '||' && operator === '&&';
    printTerm(p, operand, needsGroup, index < operands.length - 1 ? operator === '&&' : isFenced);
  });
}

function printTerm(p: Printer, condition: Condition, needsGroup: boolean, isFenced: boolean): void {
  const group = (): Condition => ({ type: 'GroupTest', start: 0, end: 0, condition: { ...condition, before: ' ' } });
  printCondition(p, needsGroup ? group() : condition, isFenced);
}
