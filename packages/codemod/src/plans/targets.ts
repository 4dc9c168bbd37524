import type { TextEdit } from '@quahog/excerpts';
import type { SourceLimits, Span } from '@quahog/lexer';
import { findCalls, type FoundCalls } from '@quahog/semantic';
import { objectionTo, type CommandEditor } from '../files/index.js';
import { notCarriedOut, type CallIntent } from './read-back.js';
import { spoiltByErrors } from './syntax-errors.js';

/** Edits to a source and the commands that must come of them, or why there are none. */
export type Plan = { edits: TextEdit[]; commands: string[][]; notices?: string[] | undefined } | { refusal: string };

/** A range of a source that is to be edited. */
export interface Target extends Span {
  plan(): Plan;
}

export type FindTargets = (parsed: FoundCalls) => Target[];

export const UNWRITABLE = 'the new text cannot be written in this place';

/** Edits the targets of each command once. A source in no file must have no syntax error. */
export function targetEditor(find: FindTargets, { maxDepth, maxLength }: SourceLimits): CommandEditor<CallIntent> {
  const unlimited = { maxDepth, maxLength: Infinity };
  return {
    plan({ command, isAlone }, _, starts) {
      const parsed = findCalls(command.source, {
        ...(starts ? unlimited : { maxDepth, maxLength }),
        tolerant: !isAlone,
      });
      const targets = find(parsed).filter(({ start }) => starts?.has(start) ?? true);
      return planInnermost(targets, parsed, command.mayBeForeign);
    },
    faultsIn(source, before, intents) {
      const reason = objectionTo(source, before, unlimited);
      if (reason) return [{ suspects: intents, reason }];
      const after = findCalls(source, { ...unlimited, tolerant: true });
      return notCarriedOut(intents, after).map((intent) => ({ suspects: [intent], reason: UNWRITABLE }));
    },
  };
}

/** A target that holds another is not planned yet, since it may move or drop what is inside it. */
export function planInnermost(targets: readonly Target[], parsed: FoundCalls, isTemplate = false): CallIntent[] {
  const isSpoilt = spoiltByErrors(parsed, isTemplate);
  return targets.toSorted(outerFirst).map(({ start, end, plan }, index, sorted) => {
    if ((sorted[index + 1]?.start ?? Infinity) < end) return { start, end };
    if (isSpoilt({ start, end })) return { start, end, refusal: 'the text around this command has a syntax error' };
    return { start, end, ...plan() };
  });
}

export function outerFirst(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}
