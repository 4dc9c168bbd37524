import type { Survey } from '@quahog/hosts';
import type { Found } from './matches.js';
import type { Pattern } from './pattern.js';
import { Planner, UNWRITABLE, type Refusal } from './plan.js';
import { hasErrors, readBack, type Outcome } from './read-back.js';
import type { Replacement } from './replacement.js';

export interface Round extends Outcome {
  refusals: Refusal[];
  /** The matches that hold others. They wait, since they may move or drop what is inside them. */
  waiting: Found[];
}

/** Replaces the innermost of `matches`, which are in the order of `matchesIn`. */
export function replaceInnermost(before: Survey, matches: Found[], pattern: Pattern, replacement: Replacement): Round {
  if (hasErrors(before)) {
    const refusals = matches.map((found) => ({ found, reason: 'the text around this command has a syntax error' }));
    return { ...readBack(before, []), refusals, waiting: [] };
  }
  const holdsNext = (found: Found, index: number) => (matches[index + 1]?.start ?? Infinity) < found.end;
  const planner = new Planner(before, pattern, replacement);
  const planned = matches.filter((found, index) => !holdsNext(found, index)).map((found) => planner.plan(found));
  const outcome = readBack(
    before,
    planned.filter((plan) => 'edits' in plan),
  );
  const sound = new Set<unknown>(outcome.sound);
  const refusals = planned.filter((plan) => !sound.has(plan)).map((plan) => ({ reason: UNWRITABLE, ...plan }));
  return { ...outcome, refusals, waiting: matches.filter(holdsNext) };
}
