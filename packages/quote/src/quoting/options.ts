import { TARGETS, type QuoteShell } from './shells/index.js';
import { posix } from './shells/posix.js';
import type { QuoteStyle, Target } from './target.js';

export interface QuoteOptions {
  /** Who reads the result. The default, `'posix'`, serves sh, bash, dash, ksh, mksh, zsh and busybox alike. */
  shell?: QuoteShell | undefined;
  /** How a `'posix'` word is spelled where it needs quoting. The default is `'minimal'`. */
  style?: QuoteStyle | undefined;
  /** Drop the characters that the shell cannot carry, instead of throwing `unquotable`. */
  bestEffort?: boolean | undefined;
}

export interface Settings {
  target: Target;
  style: QuoteStyle;
  bestEffort: boolean;
}

const DEFAULTS: Settings = { target: posix, style: 'minimal', bestEffort: false };

export function settingsFrom(options?: QuoteOptions): Settings {
  // A number is the index that `args.map(quote)` passes.
  if (options === undefined || typeof options === 'number') return DEFAULTS;
  expectOptions(options);
  const { shell = 'posix', style = 'minimal', bestEffort = false } = options;
  expectOneOf(shell, Object.keys(TARGETS), 'shell');
  expectOneOf(style, ['minimal', 'single', 'shortest'], 'style');
  expectOneOf(bestEffort, [true, false], 'bestEffort');
  return { target: TARGETS[shell], style, bestEffort };
}

export function expectOneOf(value: unknown, allowed: unknown[], what: string): void {
  if (!allowed.includes(value)) throw new TypeError(`${what} must be one of: ${allowed.join(', ')}`);
}

export function expectOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) throw new TypeError('options must be an object');
}
