import { byPosition, lastStartingBy, mover } from '@quahog/excerpts';
import { rangeInRoot, type Call, type FoundCalls } from '@quahog/semantic';
import type { Intent } from '../files/index.js';
import { comparableValue } from './values.js';

/** An intent, with the values of the words of each command that must come of it. */
export type CallIntent = Intent & { commands?: string[][] };

/**
 * The plans whose commands are not among the calls that were read after their edits. Some places cannot hold every
 * text: a line may end a here-document, `;` ends the command of `find`, and `xargs` adds its arguments at the end.
 */
export function notCarriedOut(plans: readonly CallIntent[], { calls }: FoundCalls): CallIntent[] {
  const moved = mover(plans.flatMap(({ edits }) => edits ?? []).sort(byPosition));
  const placed = calls.map((call) => ({ start: rangeInRoot(call.name).start, call })).sort((a, b) => a.start - b.start);
  return plans.filter(({ start, end, commands = [], edits = [] }) => {
    const last = moved(Math.max(end, edits.at(-1)?.end ?? 0) + 1) - 1;
    const first = moved(Math.min(start, edits[0]?.start ?? start));
    const inside = placed.slice(lastStartingBy(placed, first - 1) + 1, lastStartingBy(placed, last) + 1);
    return !commands.every((values) => inside.some(({ call }) => hasValues(call, values)));
  });
}

function hasValues({ name, args }: Call, values: readonly string[]): boolean {
  return args.length + 1 === values.length && [name, ...args].every((word, at) => comparableValue(word) === values[at]);
}
