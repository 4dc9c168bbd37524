import { isName, type Node, type SourceLimits, type Word } from '@quahog/lexer';
import { expectEnv, quote, readEnv, word, type Env } from '@quahog/quote';
import { isKeptByShell, type FoundCalls, type Model } from '@quahog/semantic';
import type { Plan } from '../../transform/plan.js';
import { editTree } from '../../transform/transform.js';
import { editCalls } from '../line-ends.js';
import { applyInRoot } from '../text-edits.js';
import { contextOf, hasBraces } from './contexts.js';
import { modelsOf, referencesOf, type Named } from './references.js';
import { inlinedWords, type Values } from './spelling.js';
import { expansionOf, type Lookup } from './values.js';

/** The shell sets these as it starts, whatever its environment holds. */
const SET_AT_START = /^(?:BASHOPTS|BASH_\w+|IFS)$/;

/** Writes the values of `env` in place of their variables, wherever the result is sure to mean the same to Bash. */
export function inlineVariables(source: string, env: Env, options: SourceLimits = {}): string {
  expectEnv(env);
  return editCalls(source, options, (found) => inlineIn(found, env));
}

function inlineIn(found: FoundCalls, env: Env): string {
  const models = modelsOf(found);
  const all = referencesOf(models, found);
  const changing = changingNames(models, all, env);
  const lookup: Lookup = (name) => {
    // `OLDPWD` changes only with `PWD`.
    const isSetByShell = SET_AT_START.test(name) || (name === 'OLDPWD' ? changing.has('PWD') : isKeptByShell(name));
    const value = isName(name) && !changing.has(name) && !isSetByShell ? readEnv(env, name) : undefined;
    // `quote` refuses what no shell text can carry.
    if (value?.includes('\0')) quote(value);
    return value;
  };

  const numbers = (models[0]?.references ?? []).flatMap((reference) => {
    const text = reference.role === 'number' ? lookup(reference.name) : undefined;
    return text !== undefined && /^\d+$/.test(text) ? [{ ...reference, text }] : [];
  });
  const values: Values = {
    textOf: (parameter, isQuoted) => expansionOf(parameter, lookup, isQuoted),
    splitsAtBlanks: !changing.has('IFS'),
  };
  const hasKeyedArrays = models.some((model) => model.references.some(({ name }) => model.isDeclaredWith(name, 'A')));
  return inlineParameters(applyInRoot(found.root, numbers), values, hasKeyedArrays, found.limits);
}

/** The variables to which the source itself may give another value. */
function changingNames(models: readonly Model[], all: readonly Named[], env: Env): Set<string> {
  const isWritten = ({ name, role }: Named) => role === 'write' || (role === 'default' && !readEnv(env, name));
  const names = new Set(all.filter(isWritten).map(({ name }) => name));
  if (models.some((model) => model.definitionsOf('PWD').length > 0)) names.add('PWD');
  return names;
}

function inlineParameters(source: string, values: Values, hasKeyedArrays: boolean, limits: SourceLimits): string {
  const braced = new Set<Node>();
  const vanished = new Map<Node, number>();
  const visit = (node: Node, ancestors: readonly Node[], plan: Plan) => {
    if (node.type !== 'Word' && node.type !== 'HereDocument') return node.type !== 'Invalid';
    // Bash looks for braces without parsing backquotes, so a new quote in there could hide the braces from it.
    const outer = ancestors.findLastIndex((each) => each.type === 'CommandSubstitution' && each.backquoted);
    if (ancestors.slice(0, outer + 1).some((each) => braced.has(each))) return false;
    if (node.type === 'Word' && hasBraces(node)) braced.add(node);
    const place = contextOf(node, ancestors, hasKeyedArrays);
    if (place === 'name') return false;
    const words = inlinedWords(node.parts, place, outer < 0 ? values : forBackquotes(values));
    // The node keeps every part for now, so that the walk goes on into the substitutions among them.
    node.parts = words.flat();
    if (words.length === 0 && isLastOfCommand(ancestors.at(-1), vanished)) words.push(word(':').parts);
    else if (words.length === 1) return true;
    plan.replace(
      ancestors,
      node,
      words.map((parts): Word => ({ type: 'Word', start: 0, end: 0, parts })),
    );
    return true;
  };
  return editTree(source, visit, { ...limits, maxLength: Infinity });
}

/** Counts a word that expands to nothing. A command of only such words still succeeds, as `:` does. */
function isLastOfCommand(parent: Node | undefined, vanished: Map<Node, number>): boolean {
  if (parent?.type !== 'SimpleCommand') return false;
  const count = (vanished.get(parent) ?? 0) + 1;
  vanished.set(parent, count);
  return count === parent.words.length + parent.assignments.length + parent.redirects.length;
}

/** Bash's search for braces also takes a quoted `$(` inside backquotes for the start of a substitution. */
function forBackquotes(values: Values): Values {
  const guarded: Values['textOf'] = (parameter, isQuoted) => {
    const value = values.textOf(parameter, isQuoted);
    return value !== undefined && /[$<>]\(|\$\{/.test(value) ? undefined : value;
  };
  return { ...values, textOf: guarded };
}
