import { isName } from '@quahog/lexer';
import { isFileTest } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programGiven, setOf } from '../queries/commands.js';
import { perTree } from '../queries/per-tree.js';
import { splitPlaceOf } from '../queries/splitting.js';
import { unaryTestOf, usesOf, type Use } from '../queries/uses.js';
import { traitsOfName } from './names.js';
import { exchange, hasAny, hasOnly, Trait, unionOf, UNSPLITTABLE, type Traits } from './traits.js';

const TAKE_PATHS = setOf('cd pushd cat chmod chown cp dirname basename ln mkdir mv rm rmdir touch');

const knownUsages = perTree(() => new Map<string, Traits>());

/** What the places where a script uses a variable say of its value: `List`, `LikelySingle` or `Empty`. */
export function traitsOfUsage(tree: Tree, name: string): Traits {
  const usages = knownUsages(tree);
  if (!usages.has(name))
    usages.set(
      name,
      unionOf(usesOf(tree, name), (use) => traitsOfUse(tree, use)),
    );
  return usages.get(name) ?? 0;
}

/** Settles what the values leave open, by the variable's name and by how the script uses it. */
export function guessFromName(tree: Tree, name: string, traits: Traits): Traits {
  // `$1` is another value in each function.
  if (!isName(name) || (hasOnly(traits, UNSPLITTABLE | Trait.Option) && traits !== Trait.Empty)) return traits;
  const hints = traitsOfName(name) | traitsOfUsage(tree, name);
  if (hasAny(hints, Trait.Option)) return Trait.List;
  // `docs="$HOME/docs"` is one folder, in spite of its name.
  if (hasAny(hints, Trait.List)) return exchange(traits, ~(Trait.Plain | Trait.Single), Trait.List);
  if (hasAny(hints, Trait.Unclear)) return exchange(traits, Trait.Unknown | Trait.LikelySingle, Trait.Unclear);
  const withEmpty = hasAny(traits, Trait.Unknown | Trait.LikelySingle) ? traits | (hints & Trait.Empty) : traits;
  if (!hasAny(hints, Trait.LikelySingle)) return withEmpty;
  // A letter is too weak a name to outweigh the spaces in a value.
  const spaced = name.length > 1 ? exchange(withEmpty, Trait.Words | Trait.Unclear, Trait.Single) : withEmpty;
  return exchange(spaced, Trait.Unknown, Trait.LikelySingle);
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
