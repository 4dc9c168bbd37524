import { sh } from '../../packages/quote/src/template/sh.js';

/** Calls the `sh` tag on a text in which each `%` is a hole. The last value serves for all further holes. */
export function fill(text, ...values) {
  const texts = text.split('%');
  return sh(texts, ...texts.slice(1).map((_, index) => values[Math.min(index, values.length - 1)]));
}
