import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import { valueOf } from '../engine/tree.js';

/** Builtins that run the command named by their first argument. */
const RUNS_NEXT_WORD = new Set(['command', 'exec', 'builtin']);

/** Programs that leave all patterns to the shell, unlike most tools of the JavaScript world. */
const UTILITIES: ReadonlySet<string | undefined> = new Set(
  'cat chmod chown cp du echo git grep head ln ls mkdir mv printf rm rmdir sed tail tar touch wc zip'.split(' '),
);

/** Rules ask once for each argument, and a name may be as long as the text. */
const programs = new WeakMap<SimpleCommand, string | undefined>();

/** The name of the program without its folder, if it is known. */
export function programOf(command: SimpleCommand): string | undefined {
  if (!programs.has(command)) programs.set(command, valueOf(command.words[0])?.split('/').at(-1));
  return programs.get(command);
}

export function isUtility(command: SimpleCommand): boolean {
  return UTILITIES.has(programOf(command));
}

/** The word that names what runs, seen through `command`, `exec` and `builtin`. */
export function nameWordOf({ words }: SimpleCommand): Word | undefined {
  const [first, second] = words;
  const isWrapped = first?.parts.length === 1 && RUNS_NEXT_WORD.has(valueOf(first) ?? '');
  return isWrapped && second ? second : first;
}

/** The name that an argument of `export` or its kin assigns to. */
export function declaredName({ parts: [first] }: Word): string | undefined {
  return first?.type === 'Literal' ? /^([A-Za-z_]\w*)(?:\+?=|\[)/.exec(first.value)?.[1] : undefined;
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
