import type { QuoteStyle } from '../target.js';
import { isBare, KEYWORDS, staysBare } from './hazards.js';

/** Needs quoting in some places of a word or of a line. */
const PLACED = 1;
/** Never bare, and always safe inside single quotes. */
const SPECIAL = 2;
/** Left to the general path. */
const UNUSUAL = 4;

function classify(char: string): number {
  if ("\0\n'".includes(char)) return UNUSUAL;
  if ('#%:=~'.includes(char)) return PLACED;
  return isBare(char) ? 0 : SPECIAL;
}

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => classify(String.fromCharCode(code)));

/** Spells the common word, one line of ASCII with no single quote, from one pass over a table. */
export function shortcut(text: string, mayBeCommand: boolean, style: QuoteStyle): string | undefined {
  // Callers pass strings in many of V8's inner forms (sliced, concatenated, interned). Looking up `length` and
  // `charCodeAt` on such a mix halves the speed; the template and the direct call spare both look-ups.
  const { length } = `${text}`;
  let seen = length === 0 ? SPECIAL : 0;
  for (let at = 0; at < length; at++) {
    const code = String.prototype.charCodeAt.call(text, at);
    if (code > 127) return undefined;
    seen |= ASCII_CLASSES[code] ?? UNUSUAL;
  }
  const bare = seen === 0 ? !(mayBeCommand && KEYWORDS.has(text)) : seen === PLACED && staysBare(text, mayBeCommand);
  if (bare) return text;
  return seen & UNUSUAL || style === 'shortest' ? undefined : "'" + text + "'";
}
