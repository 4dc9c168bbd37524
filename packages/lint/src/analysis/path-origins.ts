import { isName, type Word, type WordPart } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { setOf } from '../queries/commands.js';
import { countUses } from '../queries/uses.js';
import type { Setting } from './assignments.js';
import { settingsByName } from './variable-facts.js';

/** Where a path comes from, which tells how likely it is to be missing. */
export type Origin =
  /** `$1`, or a path that starts with it. */
  | 'argument'
  /** An answer of the user, or a variable that the script neither sets nor relies on elsewhere. */
  | 'input'
  /** A variable of the environment that the script relies on in several places, such as `$APP_HOME`. */
  | 'base'
  /** Fixed text from the root, the home folder, or a folder that the environment or the host file names. */
  | 'absolute'
  /** Fixed text from the folder of the script. */
  | 'own'
  | 'relative'
  | 'computed';

/** Variables that always name a folder that exists. */
export const FOLDER_VARIABLES = setOf('HOME PWD OLDPWD TMPDIR GITHUB_WORKSPACE CI_PROJECT_DIR');

/** Variables may be set from one another without end. */
export const MOST_STEPS = 4;

const LONGEST_VALUE = 256;
const NAMES_SCRIPT = /\$\{?(?:0|BASH_SOURCE)|--show-toplevel/;

export function originOf(tree: Tree, word: Word): Origin {
  return originOfParts(tree, word.parts, MOST_STEPS);
}

function originOfParts(tree: Tree, parts: readonly WordPart[], steps: number): Origin {
  const [first, ...rest] = flatten(parts);
  if (!first || steps === 0) return 'computed';
  const start = originOfStart(tree, first, steps);
  if (start === 'argument' || rest.length === 0) return start;
  if (!rest.every((part) => 'value' in part)) return start === 'input' && !isInCapitals(first) ? start : 'computed';
  return start === 'base' || (start === 'input' && isInCapitals(first)) ? 'absolute' : start;
}

function originOfStart(tree: Tree, part: WordPart, steps: number): Origin {
  if ('value' in part) return /^[/~]/.test(part.value) || part.value.startsWith(HOLE) ? 'absolute' : 'relative';
  if (NAMES_SCRIPT.test(tree.sourceOf(part))) return 'own';
  if (part.type !== 'Parameter') return 'computed';
  if (!isName(part.name)) return 'argument';
  if (FOLDER_VARIABLES.has(part.name)) return 'absolute';
  const [only, another] = settingsByName(tree).get(part.name) ?? [];
  if (!only && tree.snippet.start?.valuesOf?.(part.name)?.length) return 'absolute';
  if (!only) return isInCapitals(part) && countUses(tree, part.name) > 1 ? 'base' : 'input';
  if (only.to === 'unknown') return 'input';
  const value = another ? undefined : soleValueOf(only);
  return value ? originOfParts(tree, value, steps - 1) : 'computed';
}

/** By custom, such a variable comes from the environment. */
function isInCapitals(part: WordPart): boolean {
  return part.type === 'Parameter' && part.name === part.name.toUpperCase();
}

/** The parts of a word without its double quotes. It is empty for a long value, which each `cd` may ask about. */
export function flatten(parts: readonly WordPart[]): WordPart[] {
  if ((parts.at(-1)?.end ?? 0) - (parts[0]?.start ?? 0) > LONGEST_VALUE) return [];
  const flat = parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]));
  return flat.filter((part) => part.type !== 'Literal' || part.value !== '');
}

export function soleValueOf({ to }: Setting): readonly WordPart[] | undefined {
  return typeof to !== 'string' && to.length === 1 ? to[0] : undefined;
}
