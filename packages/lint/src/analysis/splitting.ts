import { DECLARATIONS } from '@quahog/hosts';
import { bareText, type CommandSubstitution, type Node, type Parameter, type Word } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { declaredName, nameWordOf } from './commands.js';

/**
 * Where an unquoted expansion is cut into fields and matched against file names. In a `command`, which is a whole
 * command name, and in a `loop`, which is the list of a `for`, that is usually what the author wants.
 */
export type SplitPlace = 'argument' | 'command' | 'loop';

export function splitPlaceOf(tree: Tree, expansion: Parameter | CommandSubstitution): SplitPlace | undefined {
  let word = tree.parentOf(expansion);
  let owner = tree.parentOf(word);
  while (owner?.type === 'ExtendedGlob') {
    word = tree.parentOf(owner);
    owner = tree.parentOf(word);
  }
  return word?.type === 'Word' && owner ? placeIn(tree, word, owner) : undefined;
}

function placeIn(tree: Tree, word: Word, owner: Node): SplitPlace | undefined {
  switch (owner.type) {
    case 'SimpleCommand': {
      if (word.parts.length === 1 && word === nameWordOf(owner)) return 'command';
      // Older releases of dash split even the assignments that follow `export` and `local`.
      const [name] = owner.words;
      const isAssignment = name && DECLARATIONS.has(bareText(name)) && declaredName(word) !== undefined;
      return isAssignment && tree.snippet.runner === 'bash' ? undefined : 'argument';
    }
    case 'Redirect':
      return owner.operator === '<<' || owner.operator === '<<-' ? undefined : 'argument';
    case 'For':
    case 'Select':
      return 'loop';
    default:
      return undefined;
  }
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
