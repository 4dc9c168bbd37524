import type { FoundCalls } from '@quahog/semantic';
import type { Found } from './matches.js';
import type { Pattern } from './pattern.js';
import { Planner, UNWRITABLE, type Refusal } from './plan.js';
import { readBack, type Outcome } from './read-back.js';
import type { Replacement } from './replacement.js';
import { spoiltByErrors } from './syntax-errors.js';

const HAS_SYNTAX_ERROR = 'the text around this command has a syntax error';

export interface Round extends Outcome {
  refusals: Refusal[];
  /** The matches that hold others. They wait, since they may move or drop what is inside them. */
  waiting: Found[];
}

/** Replaces the innermost of `matches`, which are in the order of `matchesIn`. */
export function replaceInnermost(
  before: FoundCalls,
  matches: Found[],
  pattern: Pattern,
  replacement: Replacement,
  isTemplate = false,
): Round {
  const isSpoilt = spoiltByErrors(before, isTemplate);
  const holdsNext = (found: Found, index: number) => (matches[index + 1]?.start ?? Infinity) < found.end;
  const planner = new Planner(before, pattern, replacement);
  const plan = (found: Found) => (isSpoilt(found) ? { found, reason: HAS_SYNTAX_ERROR } : planner.plan(found));
  const planned = matches.filter((found, index) => !holdsNext(found, index)).map(plan);
  const outcome = readBack(
    before,
    planned.filter((plan) => 'edits' in plan),
  );
  const sound = new Set<unknown>(outcome.sound);
  const refusals = planned.filter((plan) => !sound.has(plan)).map((plan) => ({ reason: UNWRITABLE, ...plan }));
  return { ...outcome, refusals, waiting: matches.filter(holdsNext) };
}
