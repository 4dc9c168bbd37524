import { fixedText, type Parameter, type WordPart } from '@quahog/lexer';
import { isPositional, mayBeEmptyText } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';
import { perTree } from '../queries/per-tree.js';
import { withoutDoubleQuotes } from '../queries/uses.js';
import { testedPaths, wasNamed } from './paths.js';

const ALWAYS_SET = setOf('HOME GITHUB_WORKSPACE RUNNER_TEMP CI_PROJECT_DIR');
const ALWAYS_PRINTS = setOf('pwd dirname basename date uname whoami');

/** Variables may be set from one another in a long chain. */
const LONGEST_CHAIN = 16;

const knownVerdicts = perTree(() => new Map<readonly WordPart[], boolean>());

/**
 * Whether an expansion is likely to give nothing at times, without the script noticing. The model says that it may; this
 * leaves out what a failure would stop, and what well-known programs and variables give.
 */
export function isLikelyEmpty(tree: Tree, use: Parameter, steps = LONGEST_CHAIN): boolean {
  const { name, operator, operands: [operand] = [] } = use;
  if (steps === 0 || ALWAYS_SET.has(name) || !tree.model.textsOf([use]).some(mayBeEmptyText)) return false;
  if (operator === ':-' || operator === ':=') return givesNothing(tree, operand?.parts ?? [], steps);
  const state = tree.stateAt(use);
  const definitions = state.definitionsOf(name);
  if (definitions.some(({ kind }) => kind === 'unknown') || wasNamed(testedPaths, tree, use)) return false;
  return definitions.some((definition) => {
    const { kind, parts, words, isChecked } = definition;
    const { texts, mayBeUnset } = tree.model.valueGivenBy(definition, name);
    if (isChecked || kind === 'input') return !isChecked && definition.node?.type !== 'For';
    if (kind === 'start' && !mayBeUnset) return texts.includes('');
    const given = kind === 'fields' && isPositional(name) ? words?.[Number(name) - 1]?.parts : parts;
    if (!given) return mayBeUnset && !state.option('nounset').sometimes;
    const verdicts = knownVerdicts(tree);
    // Set first, because a variable may be set from itself.
    if (!verdicts.has(given)) verdicts.set(given, false).set(given, givesNothing(tree, given, steps));
    return verdicts.get(given);
  });
}

function givesNothing(tree: Tree, parts: readonly WordPart[], steps: number): boolean {
  return withoutDoubleQuotes(parts).every((part) => {
    if (part.type === 'Parameter') return isLikelyEmpty(tree, part, steps - 1);
    if (part.type !== 'CommandSubstitution') return fixedText([part]) === '';
    const last = part.body.at(-1);
    const alwaysPrints = last?.type === 'SimpleCommand' && ALWAYS_PRINTS.has(programOf(last));
    return !alwaysPrints && !tree.stateAt(part).stopsOnFailure.sometimes;
  });
}
