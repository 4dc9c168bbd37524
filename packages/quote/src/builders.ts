import { expectString, type SimpleCommand, type Word, type WordPart } from '@quahog/lexer';
import { quoteArgument } from './quoting/index.js';

/** Built nodes have an empty range. */
const NOWHERE = { start: 0, end: 0 };

/** A word whose value is `text`, with nothing in it that a shell would expand. */
export function word(text: string): Word {
  expectString(text, 'the text of a word');
  return { type: 'Word', ...NOWHERE, parts: partsOf(text) };
}

/** The parts that parsing the minimal spelling would give. */
function partsOf(value: string): WordPart[] {
  const spelling = quoteArgument(value);
  const literal: WordPart = { type: 'Literal', ...NOWHERE, value };
  if (spelling === value) return [literal];
  if (spelling.startsWith('"')) return [{ type: 'DoubleQuoted', ...NOWHERE, parts: [literal] }];
  const runs = value.match(/'|[^']+/g) ?? [''];
  return runs.map((run) => ({ type: run === "'" ? 'Escaped' : 'SingleQuoted', ...NOWHERE, value: run }));
}

/** A simple command. A string becomes a `word`. */
export function command(args: readonly (string | Word)[]): SimpleCommand {
  if (!Array.isArray(args)) throw new TypeError('the arguments must be an array');
  const words = args.map((arg: string | Word) =>
    typeof arg === 'object' && arg?.type === 'Word' ? arg : word(arg as string),
  );
  return { type: 'SimpleCommand', ...NOWHERE, assignments: [], words, redirects: [] };
}
