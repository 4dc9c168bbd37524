import type { Arithmetic, ArithmeticBinary } from '@quahog/lexer';

/** A node, with a range that takes in the parentheses around it. */
export interface Operand {
  node: Arithmetic;
  start: number;
  end: number;
}

type Operator = ArithmeticBinary['operator'];

/** From the loosest to the tightest, as in C. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'].map((level) =>
  level.split(' '),
);

const levelOf = (operator: string) => LEVELS.findIndex((level) => level.includes(operator));

export const operand = (node: Arithmetic): Operand => ({ node, start: node.start, end: node.end });

export function binary(left: Operand, operator: string, right: Operand): Operand {
  const range = { start: left.start, end: right.end };
  return operand({
    type: 'ArithmeticBinary',
    ...range,
    operator: operator as Operator,
    left: left.node,
    right: right.node,
  });
}

/** Groups `a + b * c - d` by precedence, and from the left. `operators[i]` follows `operands[i]`. */
export function byPrecedence(operands: readonly Operand[], operators: readonly string[]): Operand {
  let next = 0;
  const group = (loosest: number): Operand => {
    let left = operands[next] as Operand;
    for (let operator = operators[next]; operator && levelOf(operator) >= loosest; operator = operators[next]) {
      next++;
      left = binary(left, operator, group(levelOf(operator) + 1));
    }
    return left;
  };
  return group(0);
}
