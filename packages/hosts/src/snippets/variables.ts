import { HOLE } from '@quahog/semantic';
import type { Snippet } from './snippet.js';

/** A file can give a variable any number of values, or define one by the next, so both are cut off here. */
export const MOST_VALUES = 64;
const MOST_LEVELS = 16;

/** Whether `text` is one field that matches no file names, so that quotes around it change nothing. */
function isPlainText(text: string): boolean {
  return text !== '' && !/[\s*?[]/.test(text) && !text.includes(HOLE);
}

/** Whether a value that a host file gives to a variable is plain, given which of the variables it uses are. */
function isPlainValue(value: string, isPlainVariable: (name: string) => boolean): boolean {
  const known = value.replace(/\$(?:(\w+)|\{(\w+)\})/g, (use, bare?: string, braced?: string) =>
    isPlainVariable(bare ?? braced ?? '') ? '_' : use,
  );
  return isPlainText(known) && !/[$`]/.test(known);
}

/** Each value once. `HOLE` stands for those beyond the limit. */
export function distinct(values: readonly string[]): string[] {
  const all = [...new Set(values)];
  return all.length > MOST_VALUES ? [...all.slice(0, MOST_VALUES - 1), HOLE] : all;
}

export type VariableFacts = Required<Pick<Snippet, 'valuesOf' | 'isPlainVariable'>>;

/** What a snippet tells of variables. `predefined` matches those that the platform sets to plain text. */
export function variableFacts(lookUp: (name: string) => readonly string[], predefined?: RegExp): VariableFacts {
  const values = new Map<string, readonly string[]>();
  const verdicts = new Map<string, boolean>();

  function valuesOf(name: string): readonly string[] {
    // `ENV A=$A` only passes on the value that it has.
    const found = values.get(name) ?? distinct(lookUp(name).filter((v) => v !== `$${name}` && v !== `\${${name}}`));
    values.set(name, found);
    return found;
  }

  function isPlain(name: string, level: number): boolean {
    const given = valuesOf(name);
    if (given.length === 0) return predefined?.test(name) ?? false;
    if (!verdicts.has(name) && level < MOST_LEVELS) {
      // Set first, because a value may use the variable itself.
      verdicts.set(name, false);
      verdicts.set(
        name,
        given.every((value) => isPlainValue(value, (used) => isPlain(used, level + 1))),
      );
    }
    return verdicts.get(name) === true;
  }

  return { valuesOf, isPlainVariable: (name) => isPlain(name, 0) };
}

/** Adds a value to those of a variable. */
export function addValue(variables: Map<string, string[]>, name: string, value: string): void {
  const values = variables.get(name);
  if (!values) variables.set(name, [value]);
  else if (values.length <= MOST_VALUES && !values.includes(value)) values.push(value);
}
