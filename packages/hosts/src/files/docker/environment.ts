import { staticValue } from '@quahog/ast';
import { isPlainValue } from '../variables.js';
import type { Instruction } from './instructions.js';
import { wordsOf } from './words.js';

const PLATFORM_ARGUMENT = /^(?:TARGET|BUILD)(?:PLATFORM|OS|ARCH)$/;

/** Makes a test for the variables to which every `ENV` and `ARG` of a Dockerfile gives a plain value. */
export function plainVariablesOf(instructions: readonly Instruction[]): (name: string) => boolean {
  const known = new Map<string, boolean>();
  const isPlain = (name: string) => known.get(name) ?? PLATFORM_ARGUMENT.test(name);
  for (const instruction of instructions) {
    for (const [name, value] of settingsOf(instruction)) {
      known.set(name, known.get(name) !== false && isPlainValue(value, isPlain));
    }
  }
  return isPlain;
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
