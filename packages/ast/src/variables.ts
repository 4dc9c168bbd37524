import { isName, type DoubleQuoted, type Node, type Parameter, type Span, type Word } from '@quahog/lexer';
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
    for (const word of words) if (word) addArithmeticNames(word, uses, true);
  };
  // The key of an associative array looks the same, and only a running shell can tell. A quoted one is taken for a key.
  const inSubscript = ({ subscript }: { subscript?: Word }) => subscript && addArithmeticNames(subscript, uses, false);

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

/** In arithmetic a bare name is read, unless it is only assigned to. Digits of `16#ff` or `0x1f` are no names. */
function addArithmeticNames({ parts }: Word | DoubleQuoted, uses: VariableUse[], readsQuoted: boolean): void {
  parts.forEach((part, index) => {
    if (part.type === 'DoubleQuoted' && readsQuoted) addArithmeticNames(part, uses, true);
    if (part.type !== 'Literal') return;
    for (const { 0: name, index: offset } of part.value.matchAll(/[\w#@]+/g)) {
      const end = offset + name.length;
      const touchesExpansion = (offset === 0 && index > 0) || (end === part.value.length && index < parts.length - 1);
      if (!isName(name) || touchesExpansion || /^\s*=(?!=)/.test(part.value.slice(end))) continue;
      uses.push({ name, start: part.start + offset, end: part.start + end, hasDefault: false });
    }
  });
}
