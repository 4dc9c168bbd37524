import type { CapturedWord } from '../../patterns/index.js';
import { skip } from '../recipe.js';

export type NewWord = string | CapturedWord;

/** For each spelling of an option, what pnpm calls it. An empty text stands for one that pnpm does not need. */
export type OptionTable = ReadonlyMap<string, string>;

/** From lists of spellings with blanks between. */
export function optionTable(lists: Record<string, string>): OptionTable {
  return new Map(Object.entries(lists).flatMap(([list, pnpm]) => list.split(' ').map((name) => [name, pnpm])));
}

export function isOption({ text }: CapturedWord): boolean {
  return /^["']?-/.test(text);
}

/** An option as it is written, with its value where it takes one. */
export interface Option {
  name: string;
  value?: NewWord | undefined;
}

/** Takes the first word off `words`, and the next too if that is its value. */
export function takeOption(words: CapturedWord[], withValue: readonly string[]): Option {
  const { text = '', value: written = skip(`${text} is known only at run time`) } = words.shift() ?? {};
  const [, name = written, attached] = /^([^=]+)=(.*)$/s.exec(written) ?? [];
  if (!withValue.includes(name)) return { name: written };
  return { name, value: attached ?? words.shift() ?? skip(`${name} has no value`) };
}

export function fixedValueOf(word: NewWord | undefined): string | undefined {
  return typeof word === 'object' ? word.value : word;
}

export function translated(options: readonly Option[], table: OptionTable): NewWord[] {
  return options.flatMap(({ name, value }) => {
    const pnpm = table.get(name) ?? table.get(`${name}=${fixedValueOf(value)}`);
    if (pnpm === undefined) skip(`pnpm has no sure match for ${name} here`);
    if (pnpm === '') return [];
    return value !== undefined && table.has(name) ? [pnpm, value] : [pnpm];
  });
}
