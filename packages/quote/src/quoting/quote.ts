import { expectString, ShellError } from '@quahog/lexer/basics';
import { bytesToText, isBytes, textToBytes } from './bytes.js';
import { carried } from './carried.js';
import { settingsFrom, type QuoteOptions, type Settings } from './options.js';

/** One word that the shell reads back as `arg`, in any position: `if` and `A=1` are quoted too. */
export function quote(arg: string, options?: QuoteOptions): string;
/** The same for bytes in no particular encoding, such as a file name. */
export function quote(arg: Uint8Array, options?: QuoteOptions): Uint8Array;
export function quote(arg: string | Uint8Array, options?: QuoteOptions): string | Uint8Array;
export function quote(arg: string | Uint8Array, options?: QuoteOptions): string | Uint8Array {
  const settings = settingsFrom(options);
  if (!isBytes(arg)) return spell(arg, true, settings);
  if (settings.target.textOnly && arg.some((byte) => byte > 127)) {
    throw new ShellError('unquotable', 'Windows takes text, not bytes: decode them first');
  }
  return textToBytes(spell(bytesToText(arg), true, settings));
}

/** A command line that runs `args[0]` with the rest as its arguments. */
export function join(args: readonly string[], options?: QuoteOptions): string {
  if (!Array.isArray(args)) throw new TypeError('args must be an array');
  const settings = settingsFrom(options);
  if (settings.target.line) {
    const [program, ...rest] = Array.from(args, (arg) => checked(arg, settings));
    return program === undefined ? '' : settings.target.line(program, rest);
  }
  if (args.length === 0) return '';
  let line = spell(args[0], true, settings);
  for (let at = 1; at < args.length; at++) line = line + ' ' + spell(args[at], false, settings);
  return line;
}

/**
 * A minimal POSIX word for a place that is not a command's name, so `if` and `A=1` stay bare.
 * Like `quote`, it throws `unquotable` for NUL and for a lone surrogate.
 */
export function quoteArgument(text: string): string {
  return spell(text, false, settingsFrom());
}

export function spell(arg: unknown, mayBeCommand: boolean, settings: Settings): string {
  const { target, style } = settings;
  const quick = typeof arg === 'string' ? target.shortcut?.(arg, mayBeCommand, style) : undefined;
  return quick ?? target.word(checked(arg, settings), mayBeCommand, style);
}

function checked(arg: unknown, { target, bestEffort }: Settings): string {
  expectString(arg, 'An argument');
  return carried(arg, target, bestEffort);
}
