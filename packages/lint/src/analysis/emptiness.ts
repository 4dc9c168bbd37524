import type { CommandSubstitution, Parameter, WordPart } from '@quahog/lexer';
import { isFileTest } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';
import { perTree } from '../queries/per-tree.js';
import { testsOf } from '../queries/tests.js';
import type { Setting } from './assignments.js';
import { isOptionOn } from './shell-options.js';
import { checksByName, settingsByName } from './variable-facts.js';

const ALWAYS_SET = new Set(['HOME', 'PWD', '0', '$', 'GITHUB_WORKSPACE', 'RUNNER_TEMP', 'CI_PROJECT_DIR']);

const ALWAYS_PRINTS = setOf('pwd dirname basename date uname whoami');

/** For each variable, whether some place in the script may set it to nothing. */
const verdictsOf = perTree(() => new Map<string, boolean>());

/** For each variable, where the script first looks for a file under it, as `[ -f "$out/stamp" ]` does. */
const firstFileTests = perTree((tree) => {
  const paths = testsOf(tree).flatMap(({ operator, operands }) => (isFileTest(operator) ? operands : []));
  const latestFirst = paths.sort((a, b) => b.start - a.start);
  return new Map(latestFirst.map((path) => [/^"?\$\{?(\w+)/.exec(tree.sourceOf(path))?.[1], path.start]));
});

/** Variables may be set from one another in a long chain. */
const MOST_STEPS = 16;

/** Whether an expansion may give nothing without the script noticing. */
export function mayBeEmpty(tree: Tree, use: Parameter, steps = MOST_STEPS): boolean {
  const { name, prefix, operator, operands: [operand] = [] } = use;
  if (prefix === '#' || operator === ':?' || ALWAYS_SET.has(name) || steps === 0) return false;
  if (operator === ':-' || operator === ':=') return mayGiveNothing(tree, operand?.parts ?? [], steps);
  if ((checksByName(tree).get(name)?.[0]?.start ?? Infinity) < use.start) return false;
  if ((firstFileTests(tree).get(name) ?? Infinity) < use.start) return false;

  const settings = settingsByName(tree).get(name);
  if (!settings) {
    const values = tree.snippet.start?.valuesOf?.(name) ?? [];
    if (values.length > 0) return values.includes('');
    return !isOptionOn(tree, 'nounset', use);
  }
  const verdicts = verdictsOf(tree);
  if (!verdicts.has(name)) {
    // A variable may be set from itself.
    verdicts.set(name, false);
    verdicts.set(
      name,
      settings.some((setting) => maySetNothing(tree, setting, steps)),
    );
  }
  return verdicts.get(name) === true;
}

function maySetNothing(tree: Tree, { to, by, appends }: Setting, steps: number): boolean {
  // The variable of a loop gets no empty value from a pattern or from a split list.
  if (appends || by.type === 'Word' || by.type === 'Parameter') return false;
  return typeof to === 'string' ? to === 'unknown' : to.some((parts) => mayGiveNothing(tree, parts, steps));
}

function mayGiveNothing(tree: Tree, parts: readonly WordPart[], steps: number): boolean {
  return parts.every((part) => {
    if (part.type === 'DoubleQuoted') return mayGiveNothing(tree, part.parts, steps);
    if (part.type === 'Parameter') return mayBeEmpty(tree, part, steps - 1);
    if (part.type === 'CommandSubstitution') return !isOptionOn(tree, 'errexit', part) && !alwaysPrints(part);
    return part.type === 'Continuation' || ('value' in part && part.value === '');
  });
}

function alwaysPrints({ body }: CommandSubstitution): boolean {
  const last = body.at(-1);
  return last?.type === 'SimpleCommand' && ALWAYS_PRINTS.has(programOf(last));
}
