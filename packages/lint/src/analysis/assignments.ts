import { bareText, type Node, type NodeOf, type SimpleCommand, type Word, type WordPart } from '@quahog/lexer';
import { DECLARATIONS, declaredName } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';

/** A place where a script sets a variable. */
export interface Setting {
  name: string;
  /** The command, loop or expansion that does it. */
  by: Node;
  /** The offset from which on the variable has the value. */
  start: number;
  /** `number` from arithmetic, `integer` for good from `declare -i`, or else each value it may take. */
  to: 'number' | 'integer' | 'unknown' | readonly (readonly WordPart[])[];
  appends?: boolean;
}

/** Builtins that set the variables they name to something that the script does not show. */
const READERS = new Set(['read', 'mapfile', 'readarray', 'getopts']);

const ARITHMETIC_TARGET = /(?<![\w$])([A-Za-z_]\w*)\s*(?:[-+*/%&|^]?=(?!=)|\+\+|--)|(?:\+\+|--)([A-Za-z_]\w*)/g;

const SETTERS = [
  'SimpleCommand',
  'For',
  'Select',
  'ArithmeticCommand',
  'ArithmeticExpansion',
  'ArithmeticFor',
  'Parameter',
] as const;

export function settingsIn(tree: Tree): Setting[] {
  return SETTERS.flatMap((type) => tree.all(type).flatMap(settingsBy)).sort((a, b) => a.start - b.start);
}

function settingsBy(by: NodeOf<(typeof SETTERS)[number]>): Setting[] {
  switch (by.type) {
    case 'SimpleCommand':
      return settingsByCommand(by);
    case 'For':
    case 'Select': {
      const to = by.words?.map(({ parts }) => parts) ?? 'unknown';
      return [{ name: bareText(by.name) ?? '', by: by.name, start: (by.words?.at(-1) ?? by.name).end, to }];
    }
    case 'ArithmeticCommand':
    case 'ArithmeticExpansion':
      return settingsByArithmetic(by.expression, by);
    case 'ArithmeticFor':
      return settingsByArithmetic(by.init, by.init);
    case 'Parameter':
      return by.operator?.endsWith('=') ? [{ name: by.name, by, start: by.end, to: 'unknown' }] : [];
  }
}

function settingsByCommand(by: SimpleCommand): Setting[] {
  const [first] = by.words;
  // An assignment before a command lasts only for that command.
  if (!first) {
    return by.assignments.map(({ name, value, operator, end }) => ({
      name,
      by,
      start: end,
      to: [value.parts],
      appends: operator === '+=',
    }));
  }
  const program = bareText(first) ?? '';
  const args = by.words.slice(1);
  if (program === 'let') return args.flatMap((word) => settingsByArithmetic(word, by));
  if (program === 'unset') return args.map((word) => ({ name: knownText(word) ?? '', by, start: by.end, to: [] }));
  if (DECLARATIONS.has(program)) {
    const isInteger = args.some((word) => /^-[a-hj-zA-Z]*i/.test(knownText(word) ?? ''));
    return args.flatMap((word) => settingByDeclaration(word, by, isInteger) ?? []);
  }
  const targets = READERS.has(program)
    ? args
    : program === 'printf' && knownText(args[0]) === '-v'
      ? args.slice(1, 2)
      : [];
  return targets.map((word) => ({ name: knownText(word) ?? '', by, start: by.end, to: 'unknown' }));
}

function settingByDeclaration(word: Word, by: Node, isInteger: boolean): Setting | undefined {
  const name = declaredName(word);
  if (isInteger) return { name: name ?? knownText(word) ?? '', by, start: word.end, to: 'integer' };
  const [head, ...tail] = word.parts;
  if (name === undefined || head?.type !== 'Literal') return undefined;
  const value = head.value.slice(head.value.indexOf('=') + 1);
  return { name, by, start: word.end, to: [[{ ...head, value }, ...tail]], appends: head.value[name.length] === '+' };
}

function settingsByArithmetic(expression: Word, by: Node): Setting[] {
  const parts = expression.parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]));
  const text = parts
    .map((part) => (part.type === 'Literal' || part.type === 'SingleQuoted' ? part.value : '$'))
    .join('');
  return Array.from(text.matchAll(ARITHMETIC_TARGET), ([, before, after]) => ({
    name: before ?? after ?? '',
    by,
    start: expression.end,
    to: 'number',
  }));
}
