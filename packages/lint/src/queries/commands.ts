import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import { commandsBehind, HOLE } from '@quahog/semantic';
import { knownText } from '../engine/tree.js';

/** A set of the words in `text`. It may be asked about a name that is not known. */
export function setOf(text: string): ReadonlySet<string | undefined> {
  return new Set(text.trim().split(/\s+/));
}

/** Programs that leave all patterns to the shell, unlike most tools of the JavaScript world. */
const UTILITIES = setOf(
  'cat chmod chown cp du echo git grep head ln ls mkdir mv printf rm rmdir sed tail tar touch wc zip',
);

/** Rules ask once for each argument, and a name may be as long as the text. */
const programs = new WeakMap<Word, string | undefined>();

/** The name of the program that `word` names, without its folder, if it is known. */
export function programNamedBy(word: Word | undefined): string | undefined {
  if (!word) return undefined;
  const [first] = word.parts;
  const isShort = word.parts.length === 1 && first?.type === 'Literal' && first.value.length < 40;
  // Nearly every name is of this kind, and needs no cache.
  if (isShort && !first.value.includes('/') && !first.value.includes(HOLE)) return first.value;
  if (!programs.has(word)) programs.set(word, knownText(word)?.split('/').at(-1));
  return programs.get(word);
}

/** The program that the command's first word names. */
export function programOf(command: SimpleCommand): string | undefined {
  return programNamedBy(command.words[0]);
}

export function isUtility(command: SimpleCommand): boolean {
  return UTILITIES.has(programOf(command));
}

/** The words of what runs in the end, seen through wrappers such as `sudo`, `env` and `exec`. */
export function innermostWordsOf(command: SimpleCommand): readonly Word[] {
  return commandsBehind(command).at(-1) ?? command.words;
}

/** The word that names what runs in the end. */
export function nameWordOf(command: SimpleCommand): Word | undefined {
  return innermostWordsOf(command)[0];
}

/** A longer command gets an index, to keep the time linear. */
const SHORT_COMMAND = 200;
const holders = new WeakMap<SimpleCommand, Map<Word, readonly Word[]>>();

/** The words of the command that `word` is part of: in `sudo -u $a rm $b`, those of `sudo` for `$a` and `rm` for `$b`. */
export function wordsAround(command: SimpleCommand, word: Word): readonly Word[] {
  if (command.end - command.start <= SHORT_COMMAND)
    return commandsBehind(command).findLast((words) => words.includes(word)) ?? command.words;
  let inner = holders.get(command);
  if (!inner) {
    const started = commandsBehind(command).slice(1);
    inner = new Map(started.flatMap((words) => words.map((each) => [each, words] as const)));
    holders.set(command, inner);
  }
  return inner.get(word) ?? command.words;
}

/** The program that gets `word` as an argument. */
export function programGiven(command: SimpleCommand, word: Word): string | undefined {
  return programNamedBy(wordsAround(command, word)[0]);
}

/** The lists of statements that are children of `owner`. */
export function listsOf(owner: Node): readonly (readonly Node[])[] {
  switch (owner.type) {
    case 'If':
      return [owner.otherwise ?? []];
    case 'IfClause':
    case 'While':
    case 'Until':
      return [owner.condition, owner.body];
    default:
      return 'body' in owner && Array.isArray(owner.body) ? [owner.body] : [];
  }
}
