// `${a:offset:length}` of a string, of the arguments and of an array. Bash counts differently in each.
import { isName, type Parameter, type ShellError } from '@quahog/lexer';
import type { IndexedArray } from './array.js';
import type { Context } from './context.js';
import { expandNumber } from './parts.js';
import type { Reference, Value } from './references.js';

type Bounds = [offset: bigint, length: bigint | undefined];

/** `undefined` leaves the expansion as written. */
export function slice(context: Context, node: Parameter, { name }: Reference, value: Value): Value | undefined {
  const numbers = (node.operands ?? []).map((operand) => expandNumber(context, operand));
  if (numbers.includes(undefined)) return undefined;
  const bounds: Bounds = [numbers[0] ?? 0n, numbers[1]];
  if (typeof value === 'string') return sliceSequence(context, node, value, bounds) ?? '';
  if (!isName(name)) return sliceSequence(context, node, value, bounds) ?? [];
  const array = context.array(name);
  // To `${text[@]:1}` a string is still a string.
  return array
    ? sliceArray(context, node, array, bounds)
    : (sliceSequence(context, node, value.join(''), bounds) ?? []);
}

/** `undefined` if the offset is out of range. */
function sliceSequence(context: Context, node: Parameter, value: Value, bounds: Bounds): Value | undefined {
  const [offset = 0, length] = bounds.filter((bound) => bound !== undefined).map(Number);
  const isList = typeof value !== 'string';
  // The arguments count from `$0`.
  const items = isList ? ['', ...value] : [...value];
  context.spend(items.length, node);
  const start = offset < 0 ? items.length + offset : offset;
  if (start < 0 || start > items.length) return undefined;
  const end = length === undefined ? items.length : length < 0 ? items.length + length : start + length;
  if (end < start || (isList && length !== undefined && length < 0)) throw badLength(context, node);
  if (isList && start === 0 && end > 0) {
    const message = `\`${context.textOf(node)}\` includes the shell's name, which needs a shell`;
    throw context.error('needs-shell', message, node);
  }
  return isList ? items.slice(start, end) : items.slice(start, end).join('');
}

/** The offset is an index, but the length counts elements, whatever gaps lie between them. */
function sliceArray(context: Context, node: Parameter, array: IndexedArray, [offset, length]: Bounds): string[] {
  const start = array.resolve(offset);
  if (start < 0n || start >= array.end) return [];
  if (length !== undefined && length < 0n) throw badLength(context, node);
  const first = array.indexes().findIndex((index) => index >= start);
  return array.values().slice(first, length === undefined ? undefined : first + Number(length));
}

function badLength(context: Context, node: Parameter): ShellError {
  return context.error('bad-substitution', `the length in \`${context.textOf(node)}\` ends before the offset`, node);
}
