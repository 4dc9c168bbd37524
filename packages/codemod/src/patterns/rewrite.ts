import { expectString, ShellError, type SourceLimits } from '@quahog/lexer';
import type { FoundCalls } from '@quahog/semantic';
import { editTargets } from '../codemods/calls.js';
import { carryOut, commandReader, type CommandsInOptions, type Rewritten } from '../files/index.js';
import { targetEditor, type Plan, type Target } from '../plans/targets.js';
import { capturedCommandsIn } from './captured.js';
import { Deleter } from './deletion.js';
import { matchesOfRule, type Found } from './matches.js';
import { Planner } from './plan.js';
import { decide } from './replacer.js';
import { compileRule, compileRules, type CompiledRule, type RewriteRule } from './rule.js';

/** `source` with each match of `pattern` replaced. Throws `unquotable` at a match that cannot take the replacement. */
export function rewrite(source: string, pattern: string, replacement: string, options?: SourceLimits): string;
/** The same for a list of rules, in one pass. The first rule that matches a command wins. */
export function rewrite(source: string, rules: readonly RewriteRule[], options?: SourceLimits): string;
export function rewrite(
  source: string,
  given: string | readonly RewriteRule[],
  third?: string | SourceLimits,
  options?: SourceLimits,
): string {
  if (Array.isArray(given)) {
    if (typeof third === 'string') throw new TypeError('a list of rules takes no replacement');
    const rules = compileRules(given);
    return editTargets(source, third ?? {}, (parsed) => targetsOf(parsed, rules));
  }
  expectString(given, 'the pattern');
  expectString(third, 'the replacement');
  const rule = compileRule({ match: given, replace: third });
  return editTargets(source, options ?? {}, (parsed) => targetsOf(parsed, [rule]));
}

/** Rewrites the matches in a file that can be, and lists the others. */
export function rewriteFile(
  text: string,
  path: string,
  rules: readonly CompiledRule[],
  options: CommandsInOptions = {},
): Rewritten {
  const editor = targetEditor((parsed) => targetsOf(parsed, rules), options);
  return carryOut(text, commandReader(text, path, options), editor);
}

export function targetsOf(parsed: FoundCalls, rules: readonly CompiledRule[]): Target[] {
  const planner = new Planner(parsed);
  const deleter = new Deleter(parsed);
  /** The names of the calls that an earlier rule has taken, and the words that it has spelled out. */
  const taken = new Set<unknown>();
  let captured: ReadonlySet<unknown> | undefined;
  const isCaptured = ({ site }: Found) => (captured ??= capturedCommandsIn(parsed)).has(site.node);

  function plannerFor(found: Found, rule: CompiledRule): (() => Plan) | undefined {
    const { action } = rule;
    if (action === 'delete') return deleter.add(found);
    try {
      const decision =
        typeof action === 'function'
          ? decide(found, action, rule.pattern, { source: parsed.root.text, isCaptured: isCaptured(found) })
          : action && { found, replacement: action };
      return decision && (() => planner.plan(decision, rule));
    } catch (error) {
      if (error instanceof ShellError) return () => ({ refusal: error.message });
      throw error;
    }
  }

  return rules.flatMap((rule) => {
    const targets = matchesOfRule(parsed, rule, ({ name }) => !taken.has(name.excerpt)).flatMap((found) => {
      const plan = plannerFor(found, rule);
      return plan ? { start: found.start, end: found.end, stages: found.stages, plan } : [];
    });
    for (const { call, bindings } of targets.flatMap(({ stages }) => stages)) {
      const spelled = bindings.flatMap(({ item, words }) => (item.kind === 'placeholder' ? [] : words));
      // A wrapper may pass on a copy of an argument, which has the same excerpt.
      for (const { excerpt } of [call.name, ...spelled]) taken.add(excerpt);
    }
    return targets;
  });
}
