import { lastStartingBy } from '@quahog/excerpts';
import {
  bareText,
  type CommandSubstitution,
  type Parameter,
  type SimpleCommand,
  type Word,
  type WordPart,
} from '@quahog/lexer';
import { DECLARATIONS, declaredName, isNumberTest } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { programNamedBy, programOf, setOf, wordsAround } from './commands.js';
import { isCaptured, mayBeStored } from './output.js';

export type Expansion = Parameter | CommandSubstitution;

/** Where an unquoted expansion is split into words and matched against file names. */
export type SplitPlace =
  /** A whole command name, which often comes with its first arguments: `$CC main.c`. */
  | 'command'
  /** A list, which is there to be split: `for a in $x`, `set -- $x`, `printf '%s\n' $x`. */
  | 'list'
  /** A place for exactly one word: `cd $x`, `[ -f $x ]`, `>$x`. */
  | 'operand'
  /** One side of `-eq` or the like, where anything but a number is an error, with quotes or without. */
  | 'number'
  /** Next to other text in its word: `$x/build`, `--name=$x`. */
  | 'joined'
  /** An argument of an `echo` that only a person reads. */
  | 'shown'
  /** Text that is read again, where splitting squeezes spaces and joins lines: `echo $x | cut`, `eval $x`. */
  | 'reread'
  | 'argument';

const TAKE_SINGLE_OPERANDS = setOf('[ test cd pushd dirname basename readlink realpath');
const PRINTERS = setOf('echo printf');

/** A format that prints each of any number of arguments, as `%s\n` and `%s,` do. */
const LIST_FORMAT = /^%[sq](?:\\[n0]|[ ,\n])$/;

/** Each expansion asks, and an answer may look at a whole word or command, so it is kept. */
const knownPlaces = () => new Map<Word | SimpleCommand, SplitPlace | undefined>();

export function splitPlaceOf(tree: Tree, expansion: Expansion): SplitPlace | undefined {
  let word = tree.parentOf(expansion);
  while (tree.parentOf(word)?.type === 'ExtendedGlob') word = tree.parentOf(tree.parentOf(word));
  if (word?.type !== 'Word') return undefined;
  const places = tree.once(knownPlaces);
  if (!places.has(word)) places.set(word, placeOf(tree, word));
  return places.get(word);
}

function placeOf(tree: Tree, word: Word): SplitPlace | undefined {
  const owner = tree.parentOf(word);
  switch (owner?.type) {
    case 'SimpleCommand':
      return placeInCommand(tree, word, owner);
    case 'Redirect':
      // Only Bash splits the target, and then refuses more than one word.
      return owner.operator.startsWith('<<') || tree.snippet.shell.runner !== 'bash' ? undefined : 'operand';
    case 'For':
    case 'Select':
      return 'list';
    default:
      return undefined;
  }
}

function placeInCommand(tree: Tree, word: Word, command: SimpleCommand): SplitPlace | undefined {
  const isJoined = word.parts.some(isText);
  const [name, first] = wordsAround(command, word);
  if (word === name) return isJoined ? 'joined' : 'command';
  if (command.words[0] && DECLARATIONS.has(bareText(command.words[0])) && declaredName(word) !== undefined)
    return undefined;

  const program = programNamedBy(name);
  if ((program === '[' || program === 'test') && isComparedAsNumber(word, command)) return 'number';
  if (TAKE_SINGLE_OPERANDS.has(program)) return 'operand';
  if ((program === '.' || program === 'source') && word === first) return 'operand';
  if (program === 'set') return 'list';
  if (program === 'eval') return 'reread';
  if (program === 'printf' && !isJoined && isListFormat(first)) return 'list';
  const printed = PRINTERS.has(program) ? placeOfPrinted(tree, command) : undefined;
  return printed ?? (isJoined ? 'joined' : 'argument');
}

function placeOfPrinted(tree: Tree, command: SimpleCommand): SplitPlace {
  const isShown = () => programOf(command) === 'echo' && !mayBeStored(tree, command);
  const places = tree.once(knownPlaces);
  const place = places.get(command) ?? (isCaptured(tree, command) ? 'reread' : isShown() ? 'shown' : 'argument');
  places.set(command, place);
  return place;
}

function isComparedAsNumber(word: Word, { words }: SimpleCommand): boolean {
  const index = lastStartingBy(words, word.start);
  return [words[index - 1], words[index + 1]].some((beside) => isNumberTest(knownText(beside)));
}

function isListFormat(format: Word | undefined): boolean {
  return format !== undefined && format.end - format.start < 10 && LIST_FORMAT.test(knownText(format) ?? '');
}

function isText({ type }: WordPart): boolean {
  return type !== 'Parameter' && type !== 'CommandSubstitution' && type !== 'Continuation';
}

/** `@` for `$@` and `${list[@]}`, `*` for `$*` and `${list[*]}`. A count of the items is neither. */
export function listSignOf({ name, prefix, subscript }: Parameter): '@' | '*' | undefined {
  const sign = subscript ? bareText(subscript) : name;
  return prefix !== '#' && (sign === '@' || sign === '*') ? sign : undefined;
}

/** `${name:+word}` yields only its word, and is the usual way to pass an argument or none. */
export function isAlternative({ operator }: Parameter): boolean {
  return operator === '+' || operator === ':+';
}
