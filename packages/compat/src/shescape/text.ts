import type { Escaper } from './escaper.js';

/** Anything with a `toString` that returns a string. */
export type Stringable = { toString(): string };

export function toText(value: Stringable): string {
  const text: unknown = typeof value?.toString === 'function' ? value.toString() : undefined;
  if (typeof text === 'string') return text;
  throw new TypeError('Shescape requires strings or values that can be converted into a string using .toString()');
}

/** Removes NUL and what can rewrite a terminal's screen, as shescape does; then any `flagPrefix`. */
export function clean(value: Stringable, oneLine: boolean, flagPrefix: RegExp | undefined): string {
  const visible = toText(value).replace(/[\0\b\x1b\x9b]/g, '');
  const text = oneLine ? visible.replaceAll('\r', '').replaceAll('\n', ' ') : visible.replace(/\r(?!\n)/g, '');
  return flagPrefix ? text.replace(flagPrefix, '') : text;
}

export function escapeInside(value: Stringable, escaper: Escaper, flagProtection: boolean): string {
  return escaper.inside(clean(value, escaper.oneLine ?? false, flagProtection ? escaper.flagPrefix : undefined));
}

export function escapeBare(value: Stringable, escaper: Escaper, flagProtection: boolean): string {
  const text = clean(value, true, flagProtection ? escaper.flagPrefix : undefined);
  return text && escaper.bare(text);
}

export function enclose(value: Stringable, escaper: Escaper, flagProtection: boolean): string {
  return escaper.quoteMark + escapeInside(value, escaper, flagProtection) + escaper.quoteMark;
}
