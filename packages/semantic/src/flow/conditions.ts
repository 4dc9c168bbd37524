import { staticValue } from '@quahog/ast';
import { isName, type Condition, type Node, type SimpleCommand, type Word } from '@quahog/lexer';
import { argumentOf, countOf } from '../arguments/argument.js';
import { asChecked } from '../state/definition.js';
import type { State } from '../state/state.js';
import { calculate, expandParts } from './expansions.js';
import { either, POSITIONS, runChain, type Outcome, type Pass } from './pass.js';
import { referToNamed } from './references.js';
import { isFileTest, isNumberTest, testOf, testsIn, type Test } from './tests.js';

/** `[` and `test`. The status tells of a variable only where there is one test, or where all must go the same way. */
export function runTest(pass: Pass, name: string, args: readonly Word[], node: SimpleCommand): Outcome {
  const tests = testsIn(node, name, args);
  const values = args.map((word) => staticValue(word));
  args.forEach((word, index) => referToTested(pass, values[index - 1], word, node));
  const count = (text: string) => values.filter((value) => value === text).length;
  const [nots, ands, ors] = [count('!'), count('-a'), count('-o')];
  const isUnclear = nots > 0 || (ands > 0 && ors > 0) || args.some((word) => countOf(word) !== 'one');
  if (tests.length !== ands + ors + 1 || (tests.length > 1 && isUnclear)) return either(pass.state);
  const { succeeded, failed } = tests.reduce((outcome, test) => {
    const next = outcomeOf(test, ands > 0 ? outcome.succeeded : outcome.failed);
    return ands > 0 ? { ...next, failed: pass.state } : ors > 0 ? { ...next, succeeded: pass.state } : next;
  }, either(pass.state));
  return nots % 2 === 0 ? { succeeded, failed } : { succeeded: failed, failed: succeeded };
}

/** `[[ … ]]` */
export function runCondition(pass: Pass, node: Condition): Outcome {
  pass.depth++;
  const outcome = outcomeOfCondition(pass, node);
  pass.depth--;
  return outcome;
}

function outcomeOfCondition(pass: Pass, node: Condition): Outcome {
  if (node.type === 'GroupTest') return runCondition(pass, node.condition);
  if (node.type === 'NotTest') {
    const { succeeded, failed } = runCondition(pass, node.operand);
    return { succeeded: failed, failed: succeeded };
  }
  if (node.type === 'LogicalTest') {
    const { operator, operands } = node;
    const operators = operands.slice(1).map(() => operator);
    return runChain(pass, operators, (index) => runCondition(pass, operands[index] as Condition));
  }
  const test = testOf(node);
  if (!test) return either(pass.state);
  for (const word of test.operands) {
    if (isNumberTest(test.operator)) calculate(pass, word, node);
    else expandParts(pass, word.parts);
  }
  referToTested(pass, test.operator, test.operands[0], node);
  return outcomeOf(test, pass.state);
}

function referToTested(pass: Pass, operator: string | undefined, word: Word | undefined, node: Node): void {
  if (word && (operator === '-v' || operator === '-R')) referToNamed(pass, argumentOf(pass.source, word), 'read', node);
}

/** What a test shows is whether a variable is empty. */
function outcomeOf({ node, operator = '-n', operands: [left, right] }: Test, state: State): Outcome {
  if (!left) return either(state);
  const ifTrue = () => ({ succeeded: knownFilled(state, left), failed: state });
  const ifFalse = () => ({ succeeded: state, failed: knownFilled(state, left) });
  if (operator === '-z') return ifFalse();
  // Without its operand, `[ -n ]` is true.
  const mayVanish = node.type === 'SimpleCommand' && countOf(left) !== 'one';
  if (operator === '-n' || isFileTest(operator)) return mayVanish ? either(state) : ifTrue();
  const text = right && /^[=!]?=$/.test(operator) && !mayVanish ? staticValue(right) : undefined;
  if (text === undefined || !/^(?:$|[\w/.-])/.test(text)) return either(state);
  return (text === '') === (operator === '!=') ? ifTrue() : ifFalse();
}

/** The state once it is known that a word is not empty. That tells something if the word is only a variable. */
export function knownFilled(state: State, { parts }: Word): State {
  const [only, other] = parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : part));
  if (other || only?.type !== 'Parameter' || only.prefix || only.subscript) return state;
  const isBare = !only.operator || (only.operator.endsWith('-') && !only.operands?.[0]?.parts.length);
  return isBare ? filledIn(state, only.name) : state;
}

export function filledIn(state: State, name: string): State {
  return isName(name) || POSITIONS.includes(name) ? state.set(name, state.get(name).map(asChecked)) : state;
}
