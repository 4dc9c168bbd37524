import { expectString, type SourceLimits } from '@quahog/lexer';
import type { FoundCalls } from '@quahog/semantic';
import { editTargets } from '../codemods/calls.js';
import { carryOut, commandReader, type CommandsInOptions, type Rewritten } from '../files/index.js';
import { targetEditor, type Target } from '../plans/targets.js';
import { matchesIn } from './matches.js';
import { compilePattern, type Pattern } from './pattern.js';
import { Planner } from './plan.js';

/** `source` with each match of `pattern` replaced. Throws `unquotable` at a match that cannot take the replacement. */
export function rewrite(source: string, pattern: string, replacement: string, options: SourceLimits = {}): string {
  expectString(replacement, 'the replacement');
  const compiled = compilePattern(pattern, replacement);
  return editTargets(source, options, (parsed) => targetsOf(parsed, compiled));
}

/** Replaces the matches in a file that can take the replacement, and lists the others. */
export function rewriteFile(text: string, path: string, pattern: Pattern, options: CommandsInOptions = {}): Rewritten {
  const editor = targetEditor((parsed) => targetsOf(parsed, pattern), options);
  return carryOut(text, commandReader(text, path, options), editor);
}

export function targetsOf(parsed: FoundCalls, pattern: Pattern): Target[] {
  if (!pattern.replacement) return [];
  const planner = new Planner(parsed, pattern, pattern.replacement);
  return matchesIn(parsed, pattern).map((found) => ({ ...found, plan: () => planner.plan(found) }));
}
