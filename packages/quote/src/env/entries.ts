// The dotenv package and Node cut `PASSWORD=a#b` at the `#`, and skip the lines that they cannot read.
// This reader keeps every value whole, and refuses what it does not understand.
import { errorAt, type ShellError, type Span } from '@quahog/lexer';

export type Quote = '' | "'" | '"' | '`';

/** What is syntax inside a value. values.ts has the rules of each. */
export type ValueSyntax = 'bare' | 'literal' | 'escapedQuotes' | 'doubleQuoted';

/** The range is inside the quotes. */
interface Value extends Span {
  quote: Quote;
  syntax: ValueSyntax;
}

/** One `NAME=value`, with the range of its value. */
export interface Entry extends Value {
  name: string;
  /** From the name, or its `export`, up to the line end after the value. */
  statement: Span;
  /** False for a name that stands alone. It passes on the environment's value, as in Compose. */
  hasValue: boolean;
}

const WHITESPACE = /\s*/y;
const SPACES = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NAME = /[\p{L}\p{N}_.[\]-]+/u;
/** dotenv and Compose also take `NAME: value`. */
const NAME_AND_SIGN = new RegExp(
  String.raw`(?:export[ \t]+)?(${NAME.source})(?:([ \t]*=|:(?=[ \t]))|(?=[ \t]+#|[ \t]*(?:[\r\n]|$)))`,
  'uy',
);
/** As in a shell, `#` starts a comment only after a space or a tab. */
const COMMENT = /[ \t]#/;
const AFTER_QUOTE = /[^\S\r\n]*(?:[#\r\n]|$)/y;
/** A quote that only a comment follows on its line. */
const LAST_QUOTE = /["'](?=\s*$|\s+#)/g;
/** A shell writes `it's` as `'it'\''s'` or `'it'"'"'s'`, which no reader of env files undoes. */
const SHELL_APOSTROPHE = /'[\\"]'/;

export function isEntryName(text: string): boolean {
  return NAME.exec(text)?.[0] === text;
}

/** The entries of an env file, in order. No message quotes the file, because any of it may be a password. */
export function readEntries(text: string, keepsBackquotes = false): Entry[] {
  const entries: Entry[] = [];
  for (let at = skip(WHITESPACE, text, 0); at < text.length; at = skip(WHITESPACE, text, at)) {
    const entry = text[at] === '#' ? undefined : readEntry(text, at, keepsBackquotes);
    if (entry) entries.push(entry);
    at = entry?.statement.end ?? skip(REST_OF_LINE, text, at);
  }
  return entries;
}

function readEntry(text: string, lineStart: number, keepsBackquotes: boolean): Entry {
  NAME_AND_SIGN.lastIndex = lineStart;
  const [, name, sign] = NAME_AND_SIGN.exec(text) ?? [];
  if (name === undefined) throw badFile('this line is not NAME=value', text, lineStart);

  const from = NAME_AND_SIGN.lastIndex;
  const { quote, syntax, start, end }: Value = sign
    ? readValue(name, text, from, keepsBackquotes)
    : { quote: '', syntax: 'bare', start: from, end: from };
  const statement = { start: lineStart, end: skip(REST_OF_LINE, text, end) };
  return { name, statement, hasValue: sign !== undefined, quote, syntax, start, end };
}

function readValue(name: string, text: string, afterSign: number, keepsBackquotes: boolean): Value {
  const opening = skip(SPACES, text, afterSign);
  const quote = text[opening];
  const start = opening + 1;
  const closedAt = (end: number, syntax: ValueSyntax): Value | undefined => {
    AFTER_QUOTE.lastIndex = end + 1;
    return end >= 0 && AFTER_QUOTE.test(text) ? { quote: quote as Quote, syntax, start, end } : undefined;
  };

  if (quote !== "'" && quote !== '"') {
    // To Compose a backquote is text, so one that does not quote the whole value is no error.
    const backquoted = quote === '`' && !keepsBackquotes ? closedAt(text.indexOf(quote, start), 'bare') : undefined;
    return backquoted ?? bareValue(text, afterSign);
  }

  // The shell's reading comes first. Then Compose's `'it\'s'`, and dotenv's `"C:\dir\"` and `"{"b":1}"`.
  const end = quote === '"' ? unescapedQuote(text, quote, start) : text.indexOf(quote, start);
  const value =
    quote === '"'
      ? (closedAt(end, 'doubleQuoted') ?? closedAt(lastQuoteOfLine(text, quote, start), 'bare'))
      : (closedAt(end, 'literal') ??
        closedAt(unescapedQuote(text, quote, start), 'escapedQuotes') ??
        closedAt(lastQuoteOfLine(text, quote, start), 'literal'));
  if (value) return value;
  throw end < 0
    ? badFile(`the value of ${name} has no closing ${quote}`, text, opening)
    : badFile(`text follows the closing ${quote} of ${name}`, text, end + 1);
}

function bareValue(text: string, afterSign: number): Value {
  const rest = restOfLine(text, afterSign);
  const comment = rest.search(COMMENT);
  const untrimmed = comment < 0 ? rest : rest.slice(0, comment);
  const start = afterSign + untrimmed.length - untrimmed.trimStart().length;
  return { quote: '', syntax: 'bare', start, end: start + untrimmed.trim().length };
}

function unescapedQuote(text: string, quote: Quote, from: number): number {
  for (let at = from; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === quote) return at;
  return -1;
}

/** The offset of the only quote that can end this line's value, or -1. A guess between two could cut the value. */
function lastQuoteOfLine(text: string, quote: Quote, from: number): number {
  const rest = restOfLine(text, from);
  const [only, other] = [...rest.matchAll(LAST_QUOTE)].filter(([found]) => found === quote);
  return only && !other && !(quote === "'" && SHELL_APOSTROPHE.test(rest)) ? from + only.index : -1;
}

function restOfLine(text: string, from: number): string {
  return text.slice(from, skip(REST_OF_LINE, text, from));
}

/** The offset after what `pattern` matches at `from`, which may be nothing. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

function badFile(message: string, text: string, start: number): ShellError {
  return errorAt('bad-env-file', message, text, start, start);
}
