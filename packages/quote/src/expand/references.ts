// What the head of a `${…}` refers to, and its value before any operator.
import { isName, isParameterName, type Parameter } from '@quahog/lexer';
import { evaluate } from './arithmetic/evaluate.js';
import type { Variable } from './array.js';
import type { Context } from './context.js';
import { expandNumber } from './parts.js';

/** A list is the arguments of `$@`, or the elements of `${a[@]}`. */
export type Value = string | readonly string[];

export interface Reference extends Variable {
  /** The sign of `$@`, `$*`, `a[@]` or `a[*]`. */
  all?: '@' | '*';
}

const SHELL_STATE: Readonly<Record<string, string>> = {
  '0': "the shell's name",
  $: "the shell's process ID",
  '!': 'the last background process',
  '?': 'the last exit status',
  '-': "the shell's options",
};

const isAll = (text: string) => text === '@' || text === '*';

/** The name and subscript as written. `undefined` if the subscript reads a variable that is to be kept as written. */
export function directReference(context: Context, node: Parameter): Reference | undefined {
  const { name, subscript } = node;
  if (!subscript) return isAll(name) ? { name, all: name } : { name };
  context.expectArrays(node);
  const written = context.textOf(subscript);
  if (isAll(written)) return { name, all: written };
  if (written === '') throw context.error('bad-substitution', `\`${context.textOf(node)}\` has no index`, node);
  const index = expandNumber(context, subscript);
  return index === undefined ? undefined : { name, index };
}

/** Where `${!name}` leads, given the value of the name. A subscript in it is read as arithmetic only, never as shell. */
export function indirectReference(context: Context, node: Parameter, value: Value): Reference {
  const text = typeof value === 'string' ? value : value.join(' ');
  if (isParameterName(text)) return isAll(text) ? { name: text, all: text } : { name: text };
  const [, name = '', subscript = ''] = /^(\w+)\[([^]+)\]$/.exec(text) ?? [];
  if (!isName(name)) throw context.error('bad-substitution', `the value of ${node.name} is not a name`, node);
  context.expectArrays(node);
  return isAll(subscript) ? { name, all: subscript } : { name, index: evaluate(context, subscript, node) };
}

export function referencedValue(context: Context, { name, index, all }: Reference, node: Parameter): Value | undefined {
  if (isName(name)) return all ? context.asArray(name)?.values() : context.variable(name, index);
  if (all) return context.args;
  if (name === '#') return String(context.args.length);
  if (Number(name) > 0) return context.args[Number(name) - 1];
  const message = `\`$${name}\` is ${SHELL_STATE[name] ?? SHELL_STATE[0]}, which needs a shell`;
  throw context.error('needs-shell', message, node);
}
