// Reading a flat text. It is an entry of its own so that the drop-ins load without Bash's grammar.
import {
  asLimitError,
  openScanner,
  type Dialect,
  type Gap,
  type NestedRules,
  type ReadOptions,
  type Scanner,
  type Sequence,
} from '@quahog/lexer';
import type { FlatItem } from '../building/sequences.js';
import { SequenceGrammar } from '../grammar/sequence.js';

export type { FlatItem };

let shared: SequenceGrammar | undefined;

/** The one parser is built on first use. No flat text holds another, so it is never entered twice. */
function read(scanner: Scanner): { items: FlatItem[]; close: Gap } {
  try {
    return (shared ??= new SequenceGrammar()).read(scanner);
  } catch (error) {
    throw asLimitError(error);
  }
}

/** The words, operators and comments of the scanner's text, and the gap after them. */
export function readSequence(scanner: Scanner): { items: Sequence['items']; close: Gap } {
  return read(scanner) as { items: Sequence['items']; close: Gap };
}

/** The same items for a caller that wants only values: a word with no syntax in it comes as its text. */
export function readValues(scanner: Scanner): FlatItem[] {
  scanner.plainWordsAsText = true;
  return read(scanner).items;
}

function noSubstitutions(): never {
  throw new TypeError("this dialect needs Bash's grammar");
}

/** For a dialect that has no `$(…)`. */
export const NO_RULES: NestedRules = { readStatements: noSubstitutions, readElements: noSubstitutions };

interface FlatSettings {
  /** Bash's grammar, for a dialect that has `$(…)`. */
  rules?: NestedRules;
  /** Picks the names that a template expands. */
  isVariable?: Scanner['isVariable'];
}

/** The words, operators and comments of a text. */
export function parseFlat(
  source: string,
  dialect: Dialect,
  options: ReadOptions,
  settings?: FlatSettings,
): Sequence['items'] {
  const scanner = openScanner(source, dialect, options, settings?.rules ?? NO_RULES);
  scanner.isVariable = settings?.isVariable;
  return readSequence(scanner).items;
}
