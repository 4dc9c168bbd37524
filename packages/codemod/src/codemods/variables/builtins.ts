import {
  DECLARATIONS,
  isListed,
  readOptions,
  tailOf,
  type Argument,
  type Call,
  type OptionSyntax,
} from '@quahog/semantic';
import { inArithmetic, inReference, type Mention } from './names.js';

/** A builtin that sets the variables it is given by name. */
interface Setter extends OptionSyntax {
  /** The option whose value is a name. */
  option?: string;
  /** The range of operands that are names. */
  operands?: [start: number, end?: number];
}

const MAPFILE: Setter = { flags: '-t', values: '-d -n -O -s -u -C -c', operands: [0, 1] };

const SETTERS = new Map<string, Setter>([
  ['read', { flags: '-e -E -r -s', values: '-a -d -i -n -N -p -t -u', option: '-a', operands: [0] }],
  ['mapfile', MAPFILE],
  ['readarray', MAPFILE],
  ['getopts', { operands: [1, 2] }],
  ['printf', { values: '-v', option: '-v' }],
  ['wait', { flags: '-f -n', values: '-p', option: '-p' }],
  ['unset', { flags: '-n -v', inert: '-f', operands: [0] }],
]);

export function mentionsInCall(call: Call, keyed: ReadonlySet<string>): Mention[] {
  const { args } = call;
  const name = call.kind === 'static' ? call.name.value : '';
  if (DECLARATIONS.has(name)) return inDeclaration(call, keyed);
  if (name === 'let') return args.flatMap((word) => inArithmetic(unmasked(word), keyed));
  if (name === 'test' || name === '[') {
    return args.flatMap((word, index) =>
      args[index - 1]?.value === '-v' ? inReference(unmasked(word), 'read', keyed) : [],
    );
  }

  const setter = SETTERS.get(name);
  if (!setter) return [];
  const { options, rest = [] } = readOptions(args, setter);
  const values = options.flatMap(({ name: option, value }) => (option === setter.option && value ? [value] : []));
  const operands = setter.operands ? rest.slice(...setter.operands) : [];
  return [...values, ...operands].flatMap((word) => inReference(unmasked(word), 'write', keyed));
}

function inDeclaration(call: Call, keyed: ReadonlySet<string>): Mention[] {
  const { letters, operands } = declared(call);
  if (/[fF]/.test(letters)) return [];
  // With no value, `export` and `readonly` keep the one the variable has, while `local` starts afresh.
  const keepsValue = isListed('export readonly', call.name.value);
  return operands.flatMap((word) => {
    const equals = word.value.indexOf('=');
    const own = inReference(word, equals < 0 && (keepsValue || letters.includes('p')) ? 'read' : 'write', keyed);
    if (equals < 0 || keepsValue) return own;
    if (letters.includes('n')) return [...own, ...inReference(tailOf(word, equals + 1), 'write', keyed)];
    return letters.includes('i') ? [...own, ...inArithmetic(tailOf(word, equals + 1), keyed)] : own;
  });
}

function declared({ args }: Call): { letters: string; operands: Argument[] } {
  const isOption = ({ value }: Argument) => /^[-+]/.test(value);
  const letters = args.flatMap(({ value }) => (value.startsWith('-') ? value : [])).join('');
  return { letters, operands: args.filter((word) => !isOption(word)).map(unmasked) };
}

/** The arrays that are declared with `-A`, whose subscripts are text and not arithmetic. */
export function associativeArrays(calls: readonly Call[]): Set<string> {
  const declarations = calls.filter(({ name }) => DECLARATIONS.has(name.value)).map(declared);
  const words = declarations.flatMap(({ letters, operands }) => (letters.includes('A') ? operands : []));
  return new Set(words.map(({ value }) => value.replace(/\W.*/s, '')));
}

/** `list[i]` and `n*=2` look like globs, but these builtins are meant to get them as they are written. */
function unmasked(word: Argument): Argument {
  return { ...word, value: word.unmatched ?? word.value };
}
