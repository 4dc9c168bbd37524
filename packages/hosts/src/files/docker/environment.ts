import { staticValue } from '@quahog/ast';
import { addValue, variableFacts, type VariableFacts } from '../../snippets/variables.js';
import type { Instruction } from './instructions.js';
import { wordsOf } from './words.js';

const PLATFORM_ARGUMENT = /^(?:TARGET|BUILD)(?:PLATFORM|OS|ARCH)$/;

/** `$NAME`, `${NAME}`, `${NAME:-default}` and `${NAME:+other}` */
const REFERENCE = /\$(?:(\w+)|\{(\w+)(?::?([-+])([^${}]*))?\})/g;

/** Arguments that are built from each other can double in length with each line. */
const LONGEST_IMAGE = 1000;

/** What the `ENV` and `ARG` instructions of a Dockerfile tell of its variables. */
export function variablesOf(instructions: readonly Instruction[]): VariableFacts {
  const variables = new Map<string, string[]>();
  for (const [name, value] of instructions.flatMap(settingsOf)) addValue(variables, name, value);
  return variableFacts((name) => variables.get(name) ?? [], PLATFORM_ARGUMENT);
}

/** Makes a function that fills in the defaults of the `ARG`s before the first `FROM`, as each `FROM` does. */
export function globalArgumentsOf(instructions: readonly Instruction[]): (text: string) => string {
  const defaults = new Map<string, string>();
  const fillIn = (text: string) =>
    text.replace(REFERENCE, (use, bare?: string, braced?: string, operator?: string, word = '') => {
      const value = defaults.get(bare ?? braced ?? '');
      if (operator === '+') return value ? String(word) : '';
      return operator === '-' && !value ? String(word) : (value ?? use);
    });
  for (const instruction of instructions) {
    if (instruction.keyword === 'FROM') break;
    for (const [name, value] of settingsOf(instruction)) defaults.set(name, fillIn(value).slice(0, LONGEST_IMAGE));
  }
  return fillIn;
}

function settingsOf({ keyword, operands }: Instruction): [name: string, value: string][] {
  if (keyword !== 'ENV' && keyword !== 'ARG') return [];
  const words = wordsOf(operands.text).map((word) => staticValue(word) ?? '');
  const [first = '', ...rest] = words;
  // The old form is `ENV name the value`.
  if (keyword === 'ENV' && !first.includes('=')) return [[first, rest.join(' ')]];
  return words
    .filter((word) => word.includes('='))
    .map((word) => [word.slice(0, word.indexOf('=')), word.slice(word.indexOf('=') + 1)]);
}
