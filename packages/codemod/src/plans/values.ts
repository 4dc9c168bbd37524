import { wholeText } from '@quahog/excerpts';
import { bareText, removeQuotes, type Span, type Word, type WordPart } from '@quahog/lexer';
import { print } from '@quahog/quote';
import { argumentOf, HOLE, rangeInRoot, UNKNOWN, type Argument, type Call } from '@quahog/semantic';

/** `commandsIn` tags each hole, so that equal values have equal tags. Without a tag they cannot be told apart. */
const UNTAGGED_HOLE = /\ue000(?![\ue001-\uf8ff])/;

const values = new WeakMap<Argument, string>();

/**
 * A text that is equal for two words if they have the same value, however they are quoted. `$x` equals `"${x}"` and
 * differs from `'$x'`. A glob differs from the same characters in quotes.
 */
export function comparableValue(argument: Argument): string {
  const { word, isExpanded } = argument;
  if (!word) return argument.value;
  const plain = bareText(word);
  if (plain !== undefined && !isExpanded) return plain;
  const value = values.get(argument) ?? removeQuotes(word.parts, expansionText) + (isExpanded ? UNKNOWN : '');
  values.set(argument, value);
  return value;
}

/** The same for a word of a pattern or a replacement. */
export function comparableWord(text: string, word: Word): string {
  return comparableValue(argumentOf(wholeText(text), word));
}

export function comparablePart(part: WordPart): string {
  return removeQuotes([part], expansionText);
}

function expansionText(part: WordPart): string {
  const isPlain = part.type === 'Parameter' && !part.prefix && !part.subscript && !part.operator;
  return UNKNOWN + (isPlain ? part.name : print(part, { maxDepth: Infinity })) + UNKNOWN;
}

export function spellingOf({ source, start, end }: Argument): string {
  return source.text.slice(start, end);
}

/** Whether an outer shell or a host fills in a part of the word. */
export function hasHole(argument: Argument): boolean {
  const spelling = spellingOf(argument);
  return spelling.includes(UNKNOWN) || spelling.includes(HOLE);
}

/** Whether two words of the source `root` are sure to have the same value. */
export function areEqual(a: Argument, b: Argument, root: string): boolean {
  if (comparableValue(a) !== comparableValue(b)) return false;
  if (!hasHole(a)) return true;
  const [first, second] = [a, b].map(rangeInRoot).map(({ start, end }) => root.slice(start, end));
  return first === second && !UNTAGGED_HOLE.test(first ?? '');
}

/** Leaves out the arguments that a wrapper adds. The `{}` of `find -exec a {} +` is written, so it stays. */
export function writtenWords(words: readonly Argument[]): Argument[] {
  return words.filter(({ implied, word }) => !implied || word);
}

/** From the name of a call to its last written word, in the root text. */
export function rangeOfCall({ name, args }: Call): Span {
  return { start: rangeInRoot(name).start, end: rangeInRoot(writtenWords(args).at(-1) ?? name).end };
}
