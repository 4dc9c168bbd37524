import { HOLE } from '@quahog/semantic';
import type { WorkflowExpression } from '../../snippets/workflow-expression.js';

/** The texts that a context path such as `matrix.os` may have. */
export type Context = (path: string) => readonly string[];

/** `false` is kept apart from the string `'false'`, which counts as true. */
export type Value = string | false;

const BOOLEAN: Value[] = ['true', false];

const CONSTANTS = new Map<string, Value>([
  ['true', 'true'],
  ['false', false],
  ['null', ''],
]);

/** All of them ignore letter case. */
const TESTS = new Map<string, (a: string, b: string) => boolean>([
  ['==', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
  ['contains', (a, b) => a.includes(b)],
  ['startswith', (a, b) => a.startsWith(b)],
  ['endswith', (a, b) => a.endsWith(b)],
]);

/** Every value that an expression may have. `HOLE` stands for what the file does not tell. */
export function evaluate(expression: WorkflowExpression, context: Context): Value[] {
  const each = (operands: readonly WorkflowExpression[]) => operands.map((operand) => evaluate(operand, context));
  switch (expression.type) {
    case 'string':
      return [expression.value];
    case 'name':
      return [CONSTANTS.get(expression.name) ?? (/^-?\d/.test(expression.name) ? expression.name : HOLE)];
    case 'members': {
      const { owner, names } = expression;
      const texts = owner.type === 'name' ? context([owner.name, ...names].join('.')) : [HOLE];
      return texts.map((text) => (text === 'false' ? false : text));
    }
    case '||':
      return each(expression.operands).reduce(either);
    case '&&':
      return each(expression.operands).reduce(both);
    case 'boolean':
      return tested(expression.operator, each(expression.operands));
    case 'call':
      return resultOf(expression.name, each(expression.args));
    case 'invalid':
      return [HOLE];
  }
}

/** `a || b` is `a` where that is not empty or false. */
function either(left: Value[], right: Value[]): Value[] {
  return [...left.filter(Boolean), ...(left.some(mayBeEmpty) ? right : [])];
}

/** `a && b` is `a` only where that is empty or false. */
function both(left: Value[], right: Value[]): Value[] {
  const empty = left.filter(mayBeEmpty).map((value) => (value === false ? false : ''));
  return [...empty, ...(left.some(Boolean) ? right : [])];
}

function resultOf(name: string, args: Value[][]): Value[] {
  if (name === 'format') return (args[0] ?? [HOLE]).map((pattern) => String(pattern).replace(/\{\d+\}/g, HOLE));
  return TESTS.has(name) ? tested(name, args) : [HOLE];
}

/** Only a comparison with one constant is worked out. One with `false` or an empty string converts its operands. */
function tested(name: string, [left = [], constants = []]: Value[][]): Value[] {
  const [right, ...others] = constants;
  if (name === '!') return BOOLEAN.filter((result) => left.some(result ? mayBeEmpty : Boolean));
  const test = TESTS.get(name);
  if (!test || !right || others.length > 0 || [...left, right].some(isUnknown)) return BOOLEAN;
  const results = left.map((value) => test(String(value).toLowerCase(), right.toLowerCase()));
  return BOOLEAN.filter((result) => results.includes(Boolean(result)));
}

/** A `$` is there for a variable of the runner, which may be empty. */
function isUnknown(value: Value): boolean {
  return value !== false && (value.includes(HOLE) || value.includes('$'));
}

function mayBeEmpty(value: Value): boolean {
  return !value || value === HOLE || value.startsWith('$');
}
