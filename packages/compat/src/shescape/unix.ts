import { backslashed, quote } from '@quahog/quote/quoting';
import type { Escaper } from './escaper.js';

export const UNIX_FLAG = /^-+/;

export const posix: Escaper = {
  quoteMark: "'",
  flagPrefix: UNIX_FLAG,
  inside: (text) => text.replaceAll("'", "'\\''"),
  bare: backslashed,
};

/** bsd-csh runs out of memory on a byte 0xA0 outside quotes, and UTF-8 has that byte in `à`. */
const holdsByteA0 = (character: string) => Buffer.from(character).includes(0xa0);

function bareForCsh(text: string): string {
  // In a script `#` starts a comment in the middle of a word too.
  const escapeRun = (run: string) => run.split('#').map(backslashed).join('\\#');
  return text.replace(/\p{ASCII}+|\P{ASCII}/gu, (piece) => (holdsByteA0(piece) ? `'${piece}'` : escapeRun(piece)));
}

export const csh: Escaper = {
  quoteMark: "'",
  oneLine: true,
  flagPrefix: UNIX_FLAG,
  inside: (text) => posix.inside(text).replaceAll('!', '\\!'),
  bare: bareForCsh,
};

/** Without `bestEffort` a lone surrogate is refused, which shescape lets through. */
const fishWord = (text: string) => quote(text, { shell: 'fish', bestEffort: true });

export const fish: Escaper = {
  quoteMark: "'",
  flagPrefix: UNIX_FLAG,
  // A blank at each end makes `quote` open and close its quotes there.
  inside: (text) => fishWord(` ${text} `).slice(2, -2),
  bare: fishWord,
};
