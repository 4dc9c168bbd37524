import {
  ArithmeticKind as Kind,
  arithmeticTokens,
  DEFAULT_MAX_DEPTH,
  ShellError,
  type Arithmetic,
  type ArithmeticVariable,
  type Token,
  type Word,
} from '@quahog/lexer';
import { readArithmetic, refuseInWord } from './parse.js';

/** What arithmetic does with a variable that it names without a `$`. */
export interface ArithmeticUse {
  /** A `Word` is a computed name that is assigned to, as in `$name = 1`. */
  variable: ArithmeticVariable | Word;
  reads: boolean;
  assigns: boolean;
  /** Whether `&&`, `||` or `?:` may pass over it. */
  isConditional: boolean;
}

/**
 * The uses in `word`, in the order in which Bash makes them. It does not look inside expansions, nor inside the
 * subscripts of the arrays that `isAssociative` picks.
 */
export function arithmeticUses(word: Word, isAssociative: (name: string) => boolean = () => false): ArithmeticUse[] {
  const uses: ArithmeticUse[] = [];
  const addWord = (text: Word, isConditional: boolean): void => {
    for (const use of usesIn(arithmeticTokens(text), isConditional)) {
      const { variable } = use;
      if (variable.type !== 'Word' && variable.subscript && !isAssociative(variable.name)) {
        addWord(variable.subscript, use.isConditional);
      }
      uses.push(use);
    }
  };
  addWord(word, false);
  return uses;
}

function usesIn(tokens: readonly Token[], isConditional: boolean): ArithmeticUse[] {
  try {
    const root = readArithmetic(tokens, DEFAULT_MAX_DEPTH, refuseInWord);
    return root ? usesBelow(root, isConditional) : [];
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    return possibleUses(tokens);
  }
}

/** A long sum is a deep tree, so this keeps its own stack. */
function usesBelow(root: Arithmetic, isRootConditional: boolean): ArithmeticUse[] {
  // Each node comes before its operands, and those from the right: the reverse of Bash's order.
  const uses: ArithmeticUse[] = [];
  const pending: [Arithmetic, boolean][] = [[root, isRootConditional]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, isConditional] = next;
    switch (node.type) {
      case 'ArithmeticVariable':
        uses.push({ variable: node, reads: true, assigns: false, isConditional });
        break;
      case 'ArithmeticUpdate':
        uses.push({ variable: node.argument, reads: true, assigns: true, isConditional });
        break;
      case 'ArithmeticAssignment':
        uses.push({ variable: node.left, reads: node.operator !== '=', assigns: true, isConditional });
        pending.push([node.right, isConditional]);
        break;
      case 'ArithmeticUnary':
        pending.push([node.argument, isConditional]);
        break;
      case 'ArithmeticBinary':
        pending.push([node.left, isConditional]);
        pending.push([node.right, isConditional || node.operator === '&&' || node.operator === '||']);
        break;
      case 'ArithmeticConditional':
        pending.push([node.test, isConditional], [node.consequent, true], [node.alternate, true]);
        break;
      case 'ArithmeticSequence':
        for (const expression of node.expressions) pending.push([expression, isConditional]);
    }
  }
  return uses.reverse();
}

/** `n = a $operator b` has no tree until it is expanded, but its names can still be told. */
function possibleUses(tokens: readonly Token[]): ArithmeticUse[] {
  return tokens.flatMap(({ tokenType, payload }, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    const assigns =
      previous?.tokenType === Kind.Prefix || next?.tokenType === Kind.Postfix || next?.tokenType === Kind.Assign;
    if (tokenType !== Kind.Variable && !(tokenType === Kind.Expansion && assigns)) return [];
    const variable = payload as ArithmeticUse['variable'];
    return { variable, reads: next?.symbol !== '=', assigns, isConditional: true };
  });
}
