import { isName, type Node, type SourceLimits, type Word } from '@quahog/lexer';
import { expectEnv, quote, readEnv, word, type Env } from '@quahog/quote';
import type { FoundCalls } from '@quahog/semantic';
import type { Plan } from '../../transform/plan.js';
import { editTree } from '../../transform/transform.js';
import { editCalls } from '../line-ends.js';
import { applyInRoot } from '../text-edits.js';
import { associativeArrays } from './builtins.js';
import { contextOf, hasBraces } from './contexts.js';
import { mentions } from './mentions.js';
import type { Mention } from './names.js';
import { inlinedWords, type Values } from './spelling.js';
import { expansionOf, type Lookup } from './values.js';

/** Variables that the shell sets by itself, whatever its environment holds. */
const SET_BY_SHELL =
  /^(?:_|BASH(?:PID|OPTS|_\w+)|EPOCH(?:REALTIME|SECONDS)|FUNCNAME|IFS|LINENO|MAPFILE|OPTARG|OPTIND|PIPESTATUS|PPID|S?RANDOM|REPLY|SECONDS)$/;

/** Writes the values of `env` in place of their variables, wherever the result is sure to mean the same to Bash. */
export function inlineVariables(source: string, env: Env, options: SourceLimits = {}): string {
  expectEnv(env);
  return editCalls(source, options, (found) => inlineIn(found, env));
}

function inlineIn(found: FoundCalls, env: Env): string {
  const all = mentions(found);
  const changing = changingNames(found, all, env);
  const lookup: Lookup = (name) => {
    const value = isName(name) && !changing.has(name) && !SET_BY_SHELL.test(name) ? readEnv(env, name) : undefined;
    // `quote` refuses what no shell text can carry.
    if (value?.includes('\0')) quote(value);
    return value;
  };

  const numbers = all.flatMap((mention) => {
    const isOwn = mention.role === 'number' && mention.source.outer === found.root;
    const text = isOwn ? lookup(mention.name) : undefined;
    return text !== undefined && /^\d+$/.test(text) ? [{ ...mention, text }] : [];
  });
  const values: Values = {
    valueOf: (parameter, isQuoted) => expansionOf(parameter, lookup, isQuoted),
    splitsAtBlanks: !changing.has('IFS'),
  };
  return inlineParameters(applyInRoot(found.root, numbers), values, found);
}

/** The variables to which the source itself may give another value. */
function changingNames({ calls }: FoundCalls, all: readonly Mention[], env: Env): Set<string> {
  const isWritten = ({ name, role }: Mention) => role === 'write' || (role === 'default' && !readEnv(env, name));
  const names = new Set(all.filter(isWritten).map(({ name }) => name));
  if (calls.some(({ name }) => /^(?:cd|pushd|popd)$/.test(name.value))) names.add('PWD').add('OLDPWD');
  return names;
}

function inlineParameters(source: string, values: Values, { calls, limits }: FoundCalls): string {
  const hasKeyedArrays = associativeArrays(calls).size > 0;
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
  const guarded: Values['valueOf'] = (parameter, isQuoted) => {
    const value = values.valueOf(parameter, isQuoted);
    return value !== undefined && /[$<>]\(|\$\{/.test(value) ? undefined : value;
  };
  return { ...values, valueOf: guarded };
}
