import { findCalls, isKnown, rangeInRoot, type Call } from '@quahog/semantic';
import type { Invocation, InvocationsOptions } from './types.js';

/** The programs that `source` may start, wrappers and what they wrap alike, in source order. Nothing is run. */
export function invocations(source: string, options: InvocationsOptions = {}): Invocation[] {
  const { calls, uncertainties } = findCalls(source, options);
  const dynamic = uncertainties.map(({ place, reason, via }): Invocation => {
    return { kind: 'dynamic', reason, ...rangeInRoot(place), via: [...via] };
  });
  return [...calls.flatMap(named), ...dynamic].sort((a, b) => a.start - b.start);
}

function named({ kind, name, args, via }: Call): Invocation[] {
  if (kind === 'dynamic') return [];
  const values = args.map((argument) => (isKnown(argument) ? argument.value : null));
  return [{ kind, name: name.value, args: values, ...rangeInRoot(name), via: [...via] }];
}
