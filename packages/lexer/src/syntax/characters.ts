export const enum Char {
  /** What the scanner sees past the end of its text. */
  None = -1,
  /** The escape character of a scanner that has none. */
  NoEscape = -2,
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  SingleQuote = 39,
  OpenParen = 40,
  Star = 42,
  Dash = 45,
  Slash = 47,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  OpenBracket = 91,
  Backslash = 92,
  Underscore = 95,
  Backquote = 96,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  ByteOrderMark = 0xfeff,
}

export const ASCII = 128;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isNameStart(code: number): boolean {
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || code === Char.Underscore;
}

export function isNameCharacter(code: number): boolean {
  return isNameStart(code) || isDigit(code);
}

export function isOneOf(characters: string, code: number): boolean {
  return code >= 0 && characters.includes(String.fromCharCode(code));
}

/**
 * `text.charCodeAt(offset)`. Sources come in many of V8's inner forms (sliced, joined, interned), and looking the method
 * up on such a mix costs more than calling it.
 */
export function codeAt(text: string, offset: number): number {
  return String.prototype.charCodeAt.call(text, offset);
}

/** `text.slice(start, end)`, for the same reason. */
export function sliceOf(text: string, start: number, end: number): string {
  return String.prototype.slice.call(text, start, end);
}
