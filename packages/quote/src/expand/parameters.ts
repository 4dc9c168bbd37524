import { isName, isParameterName, type Parameter } from '@quahog/lexer';
import { isOffsetAndLength, refuseNamespace } from './colons.js';
import type { Context } from './context.js';
import { transform, type Value } from './operators.js';
import { expandParts, expandWhole, originOfValue } from './parts.js';
import { Origin, type Pieces } from './pieces.js';
import { expandTildes } from './tildes.js';

const STEPS_PER_ITEM = 32;

const SHELL_STATE: Readonly<Record<string, string>> = {
  '0': "the shell's name",
  $: "the shell's process ID",
  '!': 'the last background process',
  '?': 'the last exit status',
  '-': "the shell's options",
};

export function expandParameter(context: Context, node: Parameter, bare: Origin, out: Pieces): void {
  if (node.subscript) {
    throw context.error(
      'unsupported',
      `\`${context.textOf(node)}\` reads an array, and an environment holds none`,
      node,
    );
  }
  const { prefix, operator, operands = [] } = node;
  if (prefix === '!' && (operator === '*' || operator === '@') && operands.length === 0) {
    return addValue(context, namesStartingWith(context, node), operator, node, bare, out);
  }

  const name = prefix === '!' ? indirectName(context, node) : node.name;
  const value = name === undefined ? undefined : valueOf(context, name, node);
  context.spend(sizeOf(value), node);
  if (name !== undefined && operator && /[-=+?]/.test(operator))
    return expandConditional(context, node, name, value, bare, out);

  if (value === undefined) {
    refuseNamespace(context, node);
    context.noteUnset(name ?? node.name, node);
  }
  let result: Value | undefined;
  if (value === undefined) result = context.unset === 'keep' ? undefined : prefix === '#' ? '0' : '';
  else if (prefix === '#') result = String((typeof value === 'string' ? [...value] : value).length);
  else result = operator ? transform(context, node, value) : value;
  if (result === '' && operator === ':' && !isOffsetAndLength(context, node)) context.vanished.push(node);

  if (result === undefined) out.add(context.textOf(node), Origin.Quoted, node);
  else addValue(context, result, name, node, bare, out);
}

/** What it costs to go over a value, where copying one character costs 1. */
function sizeOf(value: Value = ''): number {
  return typeof value === 'string'
    ? value.length * 2
    : value.reduce((sum, item) => sum + item.length + STEPS_PER_ITEM, 0);
}

function valueOf(context: Context, name: string, node: Parameter): Value | undefined {
  if (name === '@' || name === '*') return context.args;
  if (name === '#') return String(context.args.length);
  if (isName(name)) return context.variable(name);
  if (Number(name) > 0) return context.args[Number(name) - 1];
  throw context.error(
    'needs-shell',
    `\`$${name}\` is ${SHELL_STATE[name] ?? SHELL_STATE[0]}, which needs a shell`,
    node,
  );
}

/** The name that `${!name}` leads to. Where the first name is unset Bash fails, and so does this unless told to keep it. */
function indirectName(context: Context, node: Parameter): string | undefined {
  const value = valueOf(context, node.name, node);
  if (value === undefined) {
    if (context.unset !== 'empty') return undefined;
    throw context.error('unset-variable', `${node.name} is not set, so it names no variable`, node);
  }
  const name = typeof value === 'string' ? value : value.join(' ');
  if (isParameterName(name)) return name;
  const code = /^\w+\[[^]*\]$/.test(name) ? 'unsupported' : 'bad-substitution';
  throw context.error(
    code,
    `the value of ${node.name} is ${code === 'unsupported' ? 'an array element' : 'not a name'}`,
    node,
  );
}

function namesStartingWith(context: Context, node: Parameter): string[] {
  const { env, assigned } = context;
  if (typeof env === 'function') {
    throw context.error('unsupported', `\`${context.textOf(node)}\` lists names, which a lookup function cannot`, node);
  }
  const names = new Set([...Object.keys(env), ...assigned.keys()]);
  context.spend(names.size * STEPS_PER_ITEM, node);
  return [...names]
    .filter((name) => name.startsWith(node.name) && isName(name) && context.variable(name) !== undefined)
    .sort();
}

/** `:-`, `:=`, `:+`, `:?`, and the same without the colon, which take an empty value for set. */
function expandConditional(
  context: Context,
  node: Parameter,
  name: string,
  value: Value | undefined,
  bare: Origin,
  out: Pieces,
): void {
  const { operator = '', operands: [operand] = [] } = node;
  const isQuoted = bare === Origin.Quoted;
  const written = operand?.parts ?? [];
  const parts = isQuoted ? written : expandTildes(context, written, 'operand');
  const isSet = typeof value === 'object' ? value.length > 0 : value !== undefined;
  const text = typeof value === 'object' ? value.join(name === '*' && isQuoted ? separator(context) : ' ') : value;
  const isMissing = !isSet || (operator.startsWith(':') && text === '');

  const action = operator.at(-1);
  if (action === '+' ? !isMissing : action === '-' && isMissing) {
    const { emptyLists } = out;
    expandParts(context, parts, isQuoted ? bare : Origin.Value, out);
    out.emptyLists = emptyLists;
    return;
  }
  if (action === '+' && isSet) return;
  if (action === '+' || !isMissing) return addValue(context, value ?? '', name, node, bare, out);

  const given = expandWhole(context, parts, Origin.Quoted).text;
  if (action === '?') throw context.missing(name, isSet, given, node);
  if (!isName(name)) throw context.error('bad-substitution', `\`$${name}\` cannot be assigned to`, node);
  context.assigned.set(name, given);
  addValue(context, given, name, node, bare, out);
}

function separator({ ifs }: Context): string {
  const [first = ''] = ifs;
  return first;
}

function addValue(
  context: Context,
  value: Value,
  name: string | undefined,
  node: Parameter,
  bare: Origin,
  out: Pieces,
): void {
  const origin = originOfValue(context, bare);
  if (typeof value === 'string') return out.add(value, origin, node);
  if (origin === Origin.Quoted && name === '*') return out.add(value.join(separator(context)), origin, node);

  if (value.length === 0) out.emptyLists++;
  value.forEach((item, index) => {
    if (index > 0) {
      // Unquoted, the arguments are joined by the first separator and then split like any value.
      if (origin === Origin.Value && context.ifs !== '') out.add(separator(context), origin, node);
      else out.add(name === '*' ? '' : ' ', Origin.Break, node);
    }
    out.add(item, origin, node);
  });
}
