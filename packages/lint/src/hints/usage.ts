import { isFileTest } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programGiven, setOf } from '../queries/commands.js';
import { splitPlaceOf } from '../queries/splitting.js';
import { unaryTestOf, usesOf, type Use } from '../queries/uses.js';
import { Trait, unionOf, type Traits } from './traits.js';

const TAKE_PATHS = setOf('cd pushd cat chmod chown cp dirname basename ln mkdir mv rm rmdir touch');

/** What the places where a script uses a variable say of its value: `List`, `LikelySingle` or `Empty`. */
export function traitsOfUsage(tree: Tree, name: string): Traits {
  return unionOf(usesOf(tree, name), (use) => traitsOfUse(tree, use));
}

function traitsOfUse(tree: Tree, { parameter, isQuoted, word, owner }: Use): Traits {
  if (!word || parameter.prefix || parameter.subscript) return 0;
  if (parameter.operator) return parameter.operator.endsWith('+') ? Trait.Empty : 0;
  if (tree.text[parameter.end] === '/') return Trait.LikelySingle;

  const test = unaryTestOf(word, owner);
  if (test === '-n' || test === '-z') return Trait.Empty;
  if (isFileTest(test) || (owner?.type === 'Redirect' && owner.operator !== '<<<')) return Trait.LikelySingle;
  if (isQuoted) {
    return owner?.type === 'SimpleCommand' && TAKE_PATHS.has(programGiven(owner, word)) ? Trait.LikelySingle : 0;
  }
  const place = splitPlaceOf(tree, parameter);
  if (place === 'number') return Trait.LikelySingle;
  const isSplit = owner?.type === 'ArrayValue' || place === 'list';
  return isSplit && word.parts.length === 1 ? Trait.List : 0;
}
