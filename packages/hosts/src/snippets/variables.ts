import { applyEdits, replace, spanOfMatch } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { HOLE, mayHoldBlanks, PLAIN_WORD } from '@quahog/semantic';

/** A file can give a variable any number of values, or define one by the next, so both are cut off here. */
export const MOST_VALUES = 64;
const MOST_LEVELS = 16;

/** `$NAME`, `${NAME}`, or `${NAME:-word}` with any operator. */
const REFERENCE = /\$(?:(\w+)|\{(\w+)(?:(:?[^\w${}])([^${}]*))?\})/g;

/** A variable that a host's own text refers to. */
export interface HostReference extends Span {
  name: string;
  operator: string | undefined;
  word: string;
}

export function hostReferencesIn(text: string): HostReference[] {
  return Array.from(text.matchAll(REFERENCE), (match) => {
    const [, bare, braced = '', operator, word = ''] = match;
    return { ...spanOfMatch(match), name: bare ?? braced, operator, word };
  });
}

/** `text` with a value for each reference. One for which `valueFor` has none stays. */
export function fillReferences(text: string, valueFor: (reference: HostReference) => string | undefined): string {
  const edits = hostReferencesIn(text).flatMap((reference) => {
    const value = valueFor(reference);
    return value === undefined ? [] : replace(reference, value);
  });
  return applyEdits(text, edits);
}

function isPlainText(text: string): boolean {
  return text !== '' && !mayHoldBlanks(text) && !/[*?[]/.test(text);
}

/** Each value once. `HOLE` stands for those beyond the limit. */
export function distinct(values: readonly string[]): string[] {
  const all = [...new Set(values)];
  return all.length > MOST_VALUES ? [...all.slice(0, MOST_VALUES - 1), HOLE] : all;
}

export type ValuesOf = (name: string) => readonly string[];

/**
 * The values of a snippet's variables, from those that its file writes. `predefined` matches the variables that the
 * platform sets to plain text.
 */
export function environmentOf(writtenFor: ValuesOf, predefined?: RegExp): ValuesOf {
  const known = new Map<string, readonly string[]>();

  function valuesOf(name: string, level: number): readonly string[] {
    if (!known.has(name) && level < MOST_LEVELS) {
      // Set first, because a value may use the variable itself.
      known.set(name, [HOLE]);
      const isPlain = ({ name: used, operator }: HostReference) => {
        const values = operator ? [] : valuesOf(used, level + 1);
        return values.length > 0 && values.every(isPlainText);
      };
      // Not every host expands a reference, so all that is sure is whether it gives one word.
      const values = writtenFor(name).map((value) =>
        fillReferences(value, (used) => (isPlain(used) ? PLAIN_WORD : HOLE)).replace(/\$\([^()]*\)|`[^`]*`/g, HOLE),
      );
      known.set(name, values.length === 0 && predefined?.test(name) ? [PLAIN_WORD] : distinct(values));
    }
    return known.get(name) ?? [HOLE];
  }
  return (name) => valuesOf(name, 0);
}

/** Adds a value to those of a variable. */
export function addValue(variables: Map<string, string[]>, name: string, value: string): void {
  const values = variables.get(name);
  if (!values) variables.set(name, [value]);
  else if (values.length <= MOST_VALUES && !values.includes(value)) values.push(value);
}
