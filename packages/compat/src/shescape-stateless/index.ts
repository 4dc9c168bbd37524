// The entry `quahog/shescape/stateless`. These have the defaults of the class, not those of shescape 1's functions.
import { Shescape } from '../shescape/class.js';
import type { ShescapeOptions } from '../shescape/options.js';
import type { Stringable } from '../shescape/text.js';

/** `arg` made safe to stand outside quotes, or with `shell: false` to be passed straight to a program. */
export function escape(arg: Stringable, options?: ShescapeOptions): string {
  return new Shescape(options).escape(arg);
}

export function escapeAll(args: readonly Stringable[], options?: ShescapeOptions): string[] {
  return new Shescape(options).escapeAll(args);
}

/** `arg` in the shell's quotes. */
export function quote(arg: Stringable, options?: ShescapeOptions): string {
  return new Shescape(options).quote(arg);
}

export function quoteAll(args: readonly Stringable[], options?: ShescapeOptions): string[] {
  return new Shescape(options).quoteAll(args);
}
