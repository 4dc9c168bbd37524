import { isName, isQuoting, type Node, type Parameter, type Span, type Word } from '@quahog/lexer';
import { arithmeticUses } from './arithmetic/uses.js';
import { walk } from './walk/walk.js';

/** A place where a variable is read. */
export interface VariableUse extends Span {
  name: string;
  /** Whether the place gives a value for when it is unset: `${name:-x}` or `${name:=x}`, with or without the colon. */
  hasDefault: boolean;
}

const ARITHMETIC_COMPARISON = /^-(?:eq|ne|lt|le|gt|ge)$/;

/** The variables that `node` reads, in source order. `$1`, `$@` and the other special parameters are not variables. */
export function variables(node: Node): VariableUse[] {
  const uses: VariableUse[] = [];
  const inArithmetic = (...words: (Word | undefined)[]) => {
    for (const { variable, reads } of words.flatMap((word) => (word ? arithmeticUses(word) : []))) {
      if (!reads || variable.type === 'Word') continue;
      const { name, start } = variable;
      uses.push({ name, start, end: variable.subscript ? start + name.length : variable.end, hasDefault: false });
    }
  };
  // The key of an associative array looks the same, and only a running shell can tell. A quoted one is taken for a key.
  const inSubscript = ({ subscript }: { subscript?: Word }) => {
    if (!subscript?.parts.some(isQuoting)) inArithmetic(subscript);
  };

  walk(node, {
    Parameter(parameter) {
      const { name, start, end, operator, operands = [] } = parameter;
      if (isName(name) && !listsNames(parameter))
        uses.push({ name, start, end, hasDefault: /[-=]/.test(operator ?? '') });
      if (operator === ':') inArithmetic(...operands);
      inSubscript(parameter);
    },
    Assignment: inSubscript,
    ArrayEntry: inSubscript,
    ArithmeticExpansion: ({ expression }) => inArithmetic(expression),
    ArithmeticCommand: ({ expression }) => inArithmetic(expression),
    ArithmeticFor: ({ init, test, update }) => inArithmetic(init, test, update),
    BinaryTest({ operator, left, right }) {
      if (ARITHMETIC_COMPARISON.test(operator)) inArithmetic(left, right);
    },
  });
  return uses.sort((a, b) => a.start - b.start);
}

/** `${!prefix*}` and `${!prefix@}` read no variable. */
function listsNames({ prefix, operator, operands }: Parameter): boolean {
  return prefix === '!' && (operator === '*' || operator === '@') && !operands?.length;
}
