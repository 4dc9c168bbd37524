import type { Parameter } from '@quahog/lexer';
import { isPositional } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programGiven, setOf } from '../queries/commands.js';
import { splitPlaceOf, type Expansion, type SplitPlace } from '../queries/splitting.js';
import { isPluralName } from './names.js';
import { spellingsOf } from './paths.js';
import { hasAny, hasOnly, Trait, UNSPLITTABLE, type Traits } from './traits.js';
import { traitsOfUsage } from './usage.js';
import { valuesIn } from './values.js';

/**
 * What to say of an unquoted expansion. `quote`: it is one value, so quotes are the fix. `check`: it may be one value
 * or several, and only the author knows. `files`: it is a list of file names, which quotes would join.
 */
export type Advice = 'quote' | 'check' | 'files';

const { Plain, Empty, Single, LikelySingle, Option, List, Words, Pattern, Files, Unclear, Filtered, Unknown } = Trait;

const MEANT_TO_SPLIT = List | Words | Pattern;
const ONE_VALUE = Plain | Single | LikelySingle;

/** For each place, all that a value may be if quotes are to do no harm there. */
const QUOTABLE: Record<SplitPlace, Traits> = {
  operand: ONE_VALUE | Empty | Option | Unknown | Unclear | Filtered | Words,
  joined: ONE_VALUE | Empty | Option | Unknown,
  shown: ONE_VALUE | Empty | Unknown | Unclear | Filtered,
  argument: ONE_VALUE,
  reread: Plain | Single,
  command: 0,
  list: 0,
  number: 0,
};

/** Programs that fail without a file name, so that `$1` is not one that may be left out. */
const NEED_PATHS = setOf('chmod chown cp ln mkdir mv rm rmdir touch');

const READ_PATHS = setOf('cat head ls tail tar unzip');

/** For `$name` and `$(…)`. There is none where the value cannot split, or is meant to. */
export function adviceOnValue(tree: Tree, expansion: Expansion): Advice | undefined {
  const place = splitPlaceOf(tree, expansion);
  if (!place || place === 'command' || place === 'list' || place === 'number') return undefined;
  // `$(echo $(list))` is the usual way to join lines.
  if (place === 'reread' && expansion.type === 'CommandSubstitution' && isWholeWord(tree, expansion)) return undefined;
  const values = valuesIn(tree);
  const traits = values.of(expansion);
  if (isPlainOrOptional(traits) || values.hasSeparatorAt(expansion)) return undefined;
  if (hasAny(traits, place === 'operand' ? Pattern : MEANT_TO_SPLIT))
    return mayBeOnePath(tree, expansion) ? 'check' : undefined;
  // `--user=$name` at times, and nothing at others.
  if (place !== 'operand' && hasAny(traits, Option) && hasAny(traits, Empty)) return undefined;
  if (hasAny(traits, Files)) return place === 'argument' ? 'files' : 'check';
  const known =
    traits === Unknown &&
    expansion.type === 'Parameter' &&
    isPositional(expansion.name) &&
    isRequiredPath(tree, expansion)
      ? LikelySingle
      : traits;
  return hasOnly(known, QUOTABLE[place]) ? 'quote' : 'check';
}

/** For `$@`, `$*` and the same forms of an array. There is none where no item can split, or where they are meant to. */
export function adviceOnItems(tree: Tree, list: Parameter): Advice | undefined {
  const place = splitPlaceOf(tree, list);
  if (!place) return undefined;
  const values = valuesIn(tree);
  const items = values.ofItemsIn(list);
  // A function may have other callers, so only those of an array are all the items there are.
  if (list.subscript && items !== undefined && hasOnly(items, UNSPLITTABLE | Option)) return undefined;
  if (list.subscript && hasAny(items ?? 0, List | Pattern)) return undefined;
  if (values.hasSeparatorAt(list)) return undefined;
  if (place === 'shown') return 'quote';
  if (place !== 'argument' && place !== 'list' && place !== 'command') return 'check';

  // The arguments of a script, and the items of an array from elsewhere, are taken to be one value each.
  if (items === undefined) return place === 'command' ? 'check' : 'quote';
  return hasOnly(items, ONE_VALUE | Option) ? 'quote' : 'check';
}

/** A value that is plain at times and empty at others is an optional flag, which quotes would make an empty argument. */
function isPlainOrOptional(traits: Traits): boolean {
  return hasOnly(traits, UNSPLITTABLE | Option) && hasAny(traits, Plain);
}

/** In `rm -r $logs` and `$logs/old`, a plural name is too little to show a list. */
function mayBeOnePath(tree: Tree, expansion: Expansion): boolean {
  if (expansion.type !== 'Parameter' || expansion.operator || expansion.subscript) return false;
  const isPath = tree.text[expansion.end] === '/' || isRequiredPath(tree, expansion);
  if (!isPath || !isPluralName(expansion.name) || hasAny(traitsOfUsage(tree, expansion.name), List)) return false;
  // The output of a command with such a name is a list for sure.
  const isOutput = spellingsOf(tree, [expansion]).some((spelling) => spelling.startsWith('$('));
  return !isOutput && hasOnly(valuesIn(tree).ofVariable(expansion), Unknown | LikelySingle | Plain);
}

function isWholeWord(tree: Tree, expansion: Expansion): boolean {
  const word = tree.parentOf(expansion);
  return word?.type === 'Word' && word.parts.length === 1;
}

/** Whether a variable is sure to fall apart here, where one value is needed. */
export function isSureToSplit(tree: Tree, use: Parameter): boolean {
  const texts = tree.model.textsOf([use]);
  if (texts.length === 0 || !texts.every((text) => /\S\s+\S/.test(text))) return false;
  const place = splitPlaceOf(tree, use);
  return place === 'operand'
    ? !texts.some((text) => /(?:^|\s)[-=!]/.test(text))
    : isRequiredPath(tree, use) || isGivenTo(tree, use, READ_PATHS);
}

function isRequiredPath(tree: Tree, expansion: Expansion): boolean {
  return isGivenTo(tree, expansion, NEED_PATHS);
}

function isGivenTo(tree: Tree, expansion: Expansion, programs: typeof NEED_PATHS): boolean {
  const word = tree.parentOf(expansion);
  const command = tree.parentOf(word);
  return word?.type === 'Word' && command?.type === 'SimpleCommand' && programs.has(programGiven(command, word));
}
