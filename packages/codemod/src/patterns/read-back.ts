import { applyEdits, byPosition, lastStartingBy, type TextEdit } from '@quahog/excerpts';
import { ShellError } from '@quahog/lexer';
import { findCalls, rangeInRoot, type FoundCalls } from '@quahog/semantic';
import type { Plan } from './plan.js';
import { errorsOf } from './syntax-errors.js';
import { comparableValue } from './values.js';

/** The plans that hold, and the calls of the text that they make together. */
export interface Outcome {
  sound: Plan[];
  after: FoundCalls;
  /** Where an offset of the old text is in the new one. */
  moved: (offset: number) => number;
}

/** One wrong edit can spoil the text after it, so the others are tried again without it, but not for ever. */
const MOST_TRIES = 4;

/**
 * Makes the edits and reads the result, because some places cannot hold every text: a line may end a here-document,
 * `;` ends the command of `find`, and `xargs` adds its arguments at the end.
 */
export function readBack(before: FoundCalls, plans: readonly Plan[], tries = MOST_TRIES): Outcome {
  const edits = plans.flatMap((plan) => plan.edits).sort(byPosition);
  const moved = mover(edits);
  if (edits.length === 0) return { sound: [...plans], after: before, moved };

  const after = callsWithinLimits(applyEdits(before.root.text, edits), before);
  const sound = after ? plans.filter(isCarriedOut(after, moved)) : [];
  if (after && sound.length === plans.length && errorsOf(after).length === errorsOf(before).length)
    return { sound, after, moved };
  return readBack(before, sound.length < plans.length && tries > 1 ? sound : [], tries - 1);
}

function callsWithinLimits(text: string, { limits }: FoundCalls): FoundCalls | undefined {
  try {
    return findCalls(text, { ...limits, maxLength: Infinity, tolerant: true });
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

function isCarriedOut({ calls }: FoundCalls, moved: Outcome['moved']): (plan: Plan) => boolean {
  const placed = calls.map((call) => ({ start: rangeInRoot(call.name).start, call })).sort((a, b) => a.start - b.start);
  return ({ found, commands, edits }) => {
    const end = moved(Math.max(found.end, edits.at(-1)?.end ?? 0) + 1) - 1;
    const inside = placed.slice(lastStartingBy(placed, moved(found.start) - 1) + 1, lastStartingBy(placed, end) + 1);
    return commands.every((values) =>
      inside.some(({ call: { name, args } }) => {
        return (
          args.length + 1 === values.length && [name, ...args].every((word, at) => comparableValue(word) === values[at])
        );
      }),
    );
  };
}

/** Counts the edits that start before an offset. */
function mover(edits: readonly TextEdit[]): (offset: number) => number {
  let shift = 0;
  const shifts = edits.map(({ start, end, text }) => ({ start, shift: (shift += text.length - (end - start)) }));
  return (offset) => offset + (shifts[lastStartingBy(shifts, offset - 1)]?.shift ?? 0);
}
