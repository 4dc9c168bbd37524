import type { Node, Word, WordPart } from '@quahog/lexer';
import type { State } from './state.js';

/** One way in which a variable, an option or another part of the shell's state got to be as it is. */
export interface Definition {
  kind:
    /** As the script found it. */
    | 'start'
    /** After `eval`, an unread file or a computed name. */
    | 'unknown'
    /** `name=parts`. */
    | 'text'
    /** One of the fields that `words` become, in a loop. For the positional parameters, all of them. */
    | 'fields'
    /** Text that the script does not show, as from `read`. */
    | 'input'
    | 'number'
    | 'unset'
    /** `node` set it in a subshell of a pipeline, so that value is gone. This adds no value of its own. */
    | 'lost'
    /** For an option, an attribute or a function. */
    | 'on'
    | 'off'
    /** Bash turns errexit off in a substitution, unless it is told to keep it. */
    | 'substitution'
    /** As it was when this function, loop or subshell was entered. The model replaces it before any rule sees it. */
    | 'entry'
    /** After a call of a function that cannot be told. The model replaces this too. */
    | 'called';
  /** The assignment, command, loop or expansion that did it. */
  node?: Node;
  parts?: readonly WordPart[];
  words?: readonly Word[];
  /** Set where the result depends on the state just before, as that of `+=` does. */
  before?: State;
  /** Set where only an element of an array is assigned. */
  isElement?: boolean;
  /** Set where it ends with its function or its command. */
  isTemporary?: boolean;
  /** Set where a test has shown since that the value is not empty. */
  isChecked?: boolean;
}

export const START: Definition = { kind: 'start' };
export const UNKNOWN_CHANGE: Definition = { kind: 'unknown' };
export const ENTRY: Definition = { kind: 'entry' };
export const CALLED: Definition = { kind: 'called' };

/** Beyond this many, the rest count as unknown. That keeps a join quick. */
const MOST_DEFINITIONS = 48;

export function union(...lists: (readonly Definition[])[]): readonly Definition[] {
  const all = new Set<Definition>();
  for (const list of lists) for (const definition of list) all.add(definition);
  for (const definition of all) {
    const twin = checkedTwins.get(definition);
    if (twin) all.delete(twin);
  }
  return all.size > MOST_DEFINITIONS ? [UNKNOWN_CHANGE, ...[...all].slice(0, MOST_DEFINITIONS - 1)] : [...all];
}

const checkedTwins = new WeakMap<Definition, Definition>();

export function asChecked(definition: Definition): Definition {
  if (definition.isChecked) return definition;
  const twin = checkedTwins.get(definition) ?? { ...definition, isChecked: true };
  checkedTwins.set(definition, twin);
  return twin;
}

/** Puts what held at the entry in the place of its marker. */
export function withEntry(definitions: readonly Definition[], atEntry: () => readonly Definition[]) {
  if (!definitions.some(({ kind }) => kind === 'entry')) return definitions;
  const outer = atEntry();
  if (definitions.length === 1 && definitions[0] === ENTRY) return outer;
  return union(
    ...definitions.map((each) => (each.kind !== 'entry' ? [each] : each.isChecked ? outer.map(asChecked) : outer)),
  );
}
