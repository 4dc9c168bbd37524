import { errorAt, ShellError } from '../basics/index.js';
import type { Span } from '../nodes/index.js';

export const DEFAULT_MAX_LENGTH = 4 * 1024 * 1024;
export const DEFAULT_MAX_DEPTH = 100;

export interface DepthLimit {
  /** The deepest nesting to accept. Default: 100. */
  maxDepth?: number | undefined;
}

export interface SourceLimits extends DepthLimit {
  /** The longest source to accept, in UTF-16 code units. Default: 4 Mi. */
  maxLength?: number | undefined;
}

/** The value of a limit option. `NaN` would switch a limit off unseen, so it is refused. */
export function limitOption(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value !== 'number' || !(value >= 0)) throw new TypeError(`${name} must be a number, zero or more`);
  return value;
}

export function checkLength(source: string, maxLength: number | undefined): void {
  const most = limitOption('maxLength', maxLength, DEFAULT_MAX_LENGTH);
  if (source.length > most) {
    const message = `the source is longer than ${most} characters (the maxLength limit)`;
    throw errorAt('limit', message, source.slice(0, most), most, source.length);
  }
}

export function tooDeep(maxDepth: number): string {
  return `this is nested more than ${maxDepth} levels deep (the maxDepth limit)`;
}

/** For a node of a tree, which has offsets but no source to count lines in. */
export function nodeTooDeep({ start, end }: Span, maxDepth: number): ShellError {
  return Object.assign(new ShellError('limit', tooDeep(maxDepth)), { start, end });
}

/** With `maxDepth` raised far enough the call stack ends first, and that is a limit too. */
export function asLimitError(error: unknown): unknown {
  const overflowed = error instanceof Error && /maximum call stack|too much recursion/i.test(error.message);
  return overflowed && !(error instanceof ShellError)
    ? new ShellError('limit', 'this is nested too deeply for the call stack')
    : error;
}
