// Reading a flat text. It is an entry of its own so that the drop-ins load without Bash's grammar.
import {
  asLimitError,
  openScanner,
  type Dialect,
  type NestedRules,
  type ReadOptions,
  type Scanner,
  type Sequence,
} from '@quahog/lexer';
import { SequenceGrammar } from '../grammar/sequence.js';

let shared: SequenceGrammar | undefined;

/** The one parser is built on first use. No flat text holds another, so it is never entered twice. */
export function readSequence(scanner: Scanner): ReturnType<SequenceGrammar['read']> {
  try {
    return (shared ??= new SequenceGrammar()).read(scanner);
  } catch (error) {
    throw asLimitError(error);
  }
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
