import { parseWithinLimits } from './layers.js';

/** For telling whether a text is a fragment: one that does not parse alone, but may once its host has completed it. */
export function hasSyntaxError(text: string): boolean {
  return (parseWithinLimits(text)?.errors.length ?? 0) > 0;
}
