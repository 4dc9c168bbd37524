import { findCalls, isKnown, rangeInRoot, type Call, type Package } from '@quahog/semantic';
import type { Invocation, InvocationsOptions } from './types.js';

/** The programs that `source` may start, wrappers and what they wrap alike, in source order. Nothing is run. */
export function invocations(source: string, options: InvocationsOptions = {}): Invocation[] {
  const { calls, uncertainties } = findCalls(source, options, packageOf(options));
  const dynamic = uncertainties.map(({ place, reason, via }): Invocation => {
    return { kind: 'dynamic', reason, ...rangeInRoot(place), via: [...via] };
  });
  return [...calls.flatMap(named), ...dynamic].sort((a, b) => a.start - b.start);
}

export function packageOf({ scripts }: InvocationsOptions): Package {
  if (scripts !== undefined && !Array.isArray(scripts)) throw new TypeError('scripts must be an array of names');
  return { scripts: scripts && new Set(scripts) };
}

function named({ kind, name, args, via }: Call): Invocation[] {
  if (kind === 'dynamic') return [];
  const values = args.map((argument) => (isKnown(argument) ? argument.value : null));
  return [{ kind, name: name.value, args: values, ...rangeInRoot(name), via: [...via] }];
}
