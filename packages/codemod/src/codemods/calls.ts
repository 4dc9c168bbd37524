import { errorAt, expectString } from '@quahog/lexer';
import { join } from '@quahog/quote';
import { findCalls, rangeInRoot, type Argument, type Call, type FoundCalls } from '@quahog/semantic';
import { gapStart, isRedirectAt } from './gaps.js';
import { LOSES_OPTIONS, mayLoseOptions } from './own-arguments.js';
import { applyInRoot, type SourceEdit } from './text-edits.js';

/** A program, or a program with the arguments it must start with: `'git'` or `['git', 'push']`. */
export type Words = string | readonly string[];

export function wordsOf(words: Words, what: string): readonly string[] {
  const list: readonly unknown[] = Array.isArray(words) ? words : [words];
  if (list.length === 0) throw new TypeError(`${what} must not be an empty array`);
  return list.map((word) => {
    expectString(word, what);
    return word;
  });
}

/** The words as they are written after a command's name. */
export function argumentsText(words: readonly string[]): string {
  return join(['_', ...words]).slice(2);
}

export function startsWith({ name, args }: Call, [program, ...leading]: readonly string[]): boolean {
  return name.value === program && !name.implied && leading.every((word, index) => args[index]?.value === word);
}

export function callsOf({ calls }: FoundCalls, command: readonly string[]): Call[] {
  return calls.filter((call) => startsWith(call, command));
}

/** New words for some calls, and how to tell that a call has them. */
export interface Writing {
  calls: readonly Call[];
  words: readonly string[];
  isDone: (call: Call) => boolean;
}

/**
 * Makes the edits and reads the result back, because some places cannot hold every text: a line may end a
 * here-document, `;` ends the command of `find`, `env -S` has quoting of its own, and `npm exec` takes options.
 */
export function write(
  { root, limits }: FoundCalls,
  edits: readonly SourceEdit[],
  { calls, words, isDone }: Writing,
): string {
  const output = applyInRoot(root, edits);
  const [first] = calls;
  const hasOption = words.some((word) => word.startsWith('-'));
  const unfit = hasOption ? calls.find(mayLoseOptions) : undefined;
  if (unfit) throw refusal(LOSES_OPTIONS, unfit, root.text);
  const mayBeTaken = hasOption && calls.some(({ via }) => via.length > 0);
  if (!first || (!mayBeTaken && words.every((word) => /^[\w./:@=-]+$/.test(word)))) return output;
  const written = findCalls(output, { ...limits, tolerant: true, maxLength: Infinity });
  if (written.scripts[0]?.tree.errors.length === 0 && written.calls.filter(isDone).length >= calls.length)
    return output;

  throw refusal(`${join(words)} cannot be written in every place where this command runs`, first, root.text);
}

function refusal(message: string, { name }: Call, text: string): Error {
  const { start, end } = rangeInRoot(name);
  return errorAt('unquotable', message, text, start, end);
}

/** A word goes with the gap before it, unless that gap must keep a redirect from the word before. */
export function removalOf({ source, start, end }: Argument): SourceEdit {
  return { source, start: isRedirectAt(source.text, end) ? start : gapStart(source.text, start), end, text: '' };
}
