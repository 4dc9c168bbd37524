import { isName, type Parameter } from '@quahog/lexer';
import { nameOf } from './array.js';
import { isOffsetAndLength, refuseNamespace } from './colons.js';
import type { Context } from './context.js';
import { transform } from './operators.js';
import { expandParts, expandWhole, originOfValue } from './parts.js';
import { Origin, type Pieces } from './pieces.js';
import { directReference, indirectReference, referencedValue, type Reference, type Value } from './references.js';
import { slice } from './slices.js';
import { expandTildes } from './tildes.js';

const STEPS_PER_ITEM = 32;

export function expandParameter(context: Context, node: Parameter, bare: Origin, out: Pieces): void {
  const { prefix, operator, operands = [] } = node;
  if (prefix === '!' && (operator === '*' || operator === '@') && operands.length === 0) {
    return addValue(context, namesStartingWith(context, node), operator, node, bare, out);
  }

  const direct = directReference(context, node);
  const listsIndexes = prefix === '!' && node.subscript && direct?.all && !operator;
  const reference = direct && prefix === '!' && !listsIndexes ? follow(context, node, direct) : direct;
  if (!reference) return out.add(context.textOf(node), Origin.Quoted, node);
  const value = listsIndexes
    ? context.asArray(node.name)?.indexes().map(String)
    : referencedValue(context, reference, node);
  context.spend(sizeOf(value), node);
  if (operator && /[-=+?]/.test(operator)) return expandConditional(context, node, reference, value, bare, out);

  const result =
    value === undefined ? unsetResult(context, node, reference) : resultOf(context, node, reference, value);
  if (result === '' && operator === ':' && !isOffsetAndLength(context, node)) context.vanished.push(node);
  if (result === undefined) out.add(context.textOf(node), Origin.Quoted, node);
  else addValue(context, result, reference.all, node, bare, out);
}

/** `undefined` leaves the expansion as written. */
function resultOf(context: Context, node: Parameter, reference: Reference, value: Value): Value | undefined {
  if (node.prefix === '#') return String((typeof value === 'string' ? [...value] : value).length);
  if (node.operator === ':') return slice(context, node, reference, value);
  return node.operator ? transform(context, node, value) : value;
}

function unsetResult(context: Context, node: Parameter, reference: Reference): Value | undefined {
  refuseNamespace(context, node);
  // Elsewhere Bash only warns of such an index.
  if (node.prefix === '#') context.checkIndex(context.asArray(reference.name), reference.index, node);
  context.noteUnset(nameOf(reference), node);
  if (context.unset === 'keep') return undefined;
  return node.prefix === '#' ? '0' : reference.all ? [] : '';
}

/** What it costs to go over a value, where copying one character costs 1. */
function sizeOf(value: Value = ''): number {
  return typeof value === 'string'
    ? value.length * 2
    : value.reduce((sum, item) => sum + item.length + STEPS_PER_ITEM, 0);
}

/** Where `${!name}` leads. If the name is unset Bash fails, and so does this unless told to keep it. */
function follow(context: Context, node: Parameter, direct: Reference): Reference | undefined {
  const value = referencedValue(context, direct, node);
  if (value !== undefined) return indirectReference(context, node, value);
  if (context.unset === 'empty') {
    throw context.error('unset-variable', `${nameOf(direct)} is not set, so it names no variable`, node);
  }
  context.noteUnset(nameOf(direct), node);
  return undefined;
}

function namesStartingWith(context: Context, node: Parameter): string[] {
  const { env, assigned } = context;
  if (typeof env === 'function') {
    throw context.error('unsupported', `\`${context.textOf(node)}\` lists names, which a lookup function cannot`, node);
  }
  const names = new Set([...Object.keys(env), ...assigned.keys()]);
  context.spend(names.size * STEPS_PER_ITEM, node);
  return [...names]
    .filter((name) => name.startsWith(node.name) && isName(name) && context.asArray(name) !== undefined)
    .sort();
}

/** `:-`, `:=`, `:+`, `:?`, and the same without the colon, which take an empty value for set. */
function expandConditional(
  context: Context,
  node: Parameter,
  reference: Reference,
  value: Value | undefined,
  bare: Origin,
  out: Pieces,
): void {
  const { operator = '', operands: [operand] = [] } = node;
  const { name, index, all } = reference;
  const isQuoted = bare === Origin.Quoted;
  const written = operand?.parts ?? [];
  const parts = isQuoted ? written : expandTildes(context, written, 'operand');
  const isSet = typeof value === 'object' ? value.length > 0 : value !== undefined;
  const text = typeof value === 'object' ? value.join(all === '*' && isQuoted ? separator(context) : ' ') : value;
  const isMissing = !isSet || (operator.startsWith(':') && text === '');

  const action = operator.at(-1);
  if (action === '+' ? !isMissing : action === '-' && isMissing) {
    const { emptyLists } = out;
    expandParts(context, parts, isQuoted ? bare : Origin.Value, out);
    out.emptyLists = emptyLists;
    return;
  }
  if (action === '+' && isSet) return;
  if (action === '+' || !isMissing) return addValue(context, value ?? (all ? [] : ''), all, node, bare, out);

  const given = expandWhole(context, parts, Origin.Quoted).text;
  if (action === '?') throw context.missing(nameOf(reference), isSet, given, node);
  if (!isName(name) || all) {
    throw context.error('bad-substitution', `\`${context.textOf(node)}\` cannot assign to this parameter`, node);
  }
  context.assign(name, index, given, node);
  addValue(context, given, all, node, bare, out);
}

function separator({ ifs }: Context): string {
  const [first = ''] = ifs;
  return first;
}

function addValue(
  context: Context,
  value: Value,
  all: Reference['all'],
  node: Parameter,
  bare: Origin,
  out: Pieces,
): void {
  const origin = originOfValue(context, bare);
  if (typeof value === 'string') return out.add(value, origin, node);
  if (value.length > 0) out.filledLists++;
  if (origin === Origin.Quoted && all === '*') return out.add(value.join(separator(context)), origin, node);

  if (value.length === 0) out.emptyLists++;
  value.forEach((item, index) => {
    if (index > 0) {
      // Unquoted, the items are joined by the first separator and then split like any value.
      if (origin === Origin.Value && context.ifs !== '') out.add(separator(context), origin, node);
      else out.add(all === '*' ? '' : ' ', Origin.Break, node);
    }
    out.add(item, origin, node);
  });
}
