// The API of shescape 1.
import { escaperFor, locate, shellProgram } from './detect.js';
import { ownOptions, type EscapeOptions, type ShescapeOptions } from './options.js';
import { enclose, escapeBare, escapeInside, type Stringable } from './text.js';

type Convert = (arg: Stringable) => string;

function converter(convert: typeof enclose, { shell, flagProtection }: ShescapeOptions): Convert {
  const program = shellProgram(shell);
  // A shell that is not installed here is known by its name alone.
  const escaper = escaperFor(locate(program) ?? program);
  return (arg) => convert(arg, escaper, Boolean(flagProtection));
}

function escaping(options: EscapeOptions): Convert {
  const own = ownOptions(options);
  return converter(own.interpolation ? escapeBare : escapeInside, own);
}

const quoting = (options: ShescapeOptions) => converter(enclose, ownOptions(options));
const toList = (args: Stringable): Stringable[] => (Array.isArray(args) ? args : [args]);

/** `arg` in the shell's quotes. */
export function quote(arg: Stringable, options: ShescapeOptions = {}): string {
  return quoting(options)(arg);
}

/** Each of `args` in the shell's quotes. A lone value counts as a list of one. */
export function quoteAll(args: readonly Stringable[] | Stringable, options: ShescapeOptions = {}): string[] {
  return toList(args).map(quoting(options));
}

/** `arg` made safe to stand inside the shell's quotes or, with `interpolation`, outside them. */
export function escape(arg: Stringable, options: EscapeOptions = {}): string {
  return escaping(options)(arg);
}

/** `escape` for each of `args`. A lone value counts as a list of one. */
export function escapeAll(args: readonly Stringable[] | Stringable, options: EscapeOptions = {}): string[] {
  return toList(args).map(escaping(options));
}
