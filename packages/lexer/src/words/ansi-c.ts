import type { Dialect } from '../scanner/dialect.js';

const NAMED: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  E: '\x1b',
  e: '\x1b',

  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const ESCAPE =
  /((?:\\(?:[0-7]{1,3}|x[\dA-Fa-f]{1,2}))+)|\\(?:u([\dA-Fa-f]{1,4})|U([\dA-Fa-f]{1,8})|c(\\\\|[^])|([abeEfnrtv\\'"?]))/g;

const BRACED_BYTE = /\\\\|\\x\{([\dA-Fa-f]*)\}?/g;
const unbrace = (whole: string, digits?: string) => (digits === undefined ? whole : `\\x${`00${digits}`.slice(-2)}`);

/** The value of the text between `$'` and `'`. An unknown escape stays as written, and a NUL ends the value. */
export function decodeAnsiC(raw: string, { byteEscapes }: Pick<Dialect, 'byteEscapes'>): string {
  // Bash also takes `\x{41}`, and keeps its last two digits.
  const unbraced = byteEscapes === 'utf-8' ? raw.replace(BRACED_BYTE, unbrace) : raw;
  const decoded = unbraced.replace(
    ESCAPE,
    (whole, bytes?: string, short?: string, long?: string, control?: string, named?: string) => {
      if (bytes !== undefined) return decodeBytes(bytes, byteEscapes);
      if (control !== undefined) return control === '?' ? '\x7f' : String.fromCharCode(control.charCodeAt(0) & 31);
      if (named !== undefined) return NAMED[named] ?? named;
      const codePoint = parseInt(short ?? long ?? '', 16);
      return codePoint > 0x10ffff ? whole : String.fromCodePoint(codePoint);
    },
  );
  const nul = decoded.indexOf('\0');
  return nul < 0 ? decoded : decoded.slice(0, nul);
}

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}/g;

/** A string cannot hold a byte that is not part of a UTF-8 character, so that becomes the character of its number. */
function decodeBytes(escapes: string, encoding: Dialect['byteEscapes']): string {
  const bytes = escapes.replace(/\\(x?)([^\\]+)/g, (_, hex: string, digits: string) =>
    String.fromCharCode(parseInt(digits, hex ? 16 : 8) & 0xff),
  );
  if (encoding === 'latin-1') return bytes;
  return bytes.replace(UTF8_SEQUENCE, (sequence) =>
    decodeURIComponent(sequence.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
  );
}

/** The text to put between `$'` and `'` for a value. */
export function encodeAnsiC(value: string): string {
  return value.replace(/[\0-\x1f\x7f'\\]/g, (character) => {
    const name = Object.keys(NAMED).find((key) => NAMED[key] === character);
    if (character === "'" || character === '\\') return `\\${character}`;
    return `\\${name ?? character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });
}
