// The dotenv package and Node cut `PASSWORD=a#b` at the `#`, and skip the lines that they cannot read.
// This reader keeps every value whole, and refuses what it does not understand.
import { errorAt, type ShellError, type Span } from '@quahog/lexer';

export type Quote = '' | "'" | '"' | '`';

/** One `NAME=value`. The range is that of the value, inside its quotes. */
export interface Entry extends Span {
  name: string;
  quote: Quote;
}

const WHITESPACE = /\s*/y;
const SPACES = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** dotenv and Compose also take `NAME: value`. */
const NAME_AND_SIGN = /(?:export[ \t]+)?([\p{L}\p{N}_.[\]-]+)(?:[ \t]*=|:(?=[ \t]))/uy;
/** As in a shell, `#` starts a comment only after a space or a tab. */
const COMMENT = /[ \t]#/;
const AFTER_QUOTE = /[^\S\r\n]*(?:[#\r\n]|$)/y;

/** The entries of an env file, in order. No message quotes the file, because any of it may be a password. */
export function readEntries(text: string, keepsBackquotes = false): Entry[] {
  const entries: Entry[] = [];
  for (let at = skip(WHITESPACE, text, 0); at < text.length; at = skip(WHITESPACE, text, at)) {
    if (text[at] !== '#') {
      const entry = readEntry(text, at, keepsBackquotes);
      entries.push(entry);
      at = entry.end;
    }
    at = skip(REST_OF_LINE, text, at);
  }
  return entries;
}

function readEntry(text: string, lineStart: number, keepsBackquotes: boolean): Entry {
  NAME_AND_SIGN.lastIndex = lineStart;
  const name = NAME_AND_SIGN.exec(text)?.[1];
  if (name === undefined) throw badFile('this line is not NAME=value', text, lineStart);

  const afterSign = NAME_AND_SIGN.lastIndex;
  const opening = skip(SPACES, text, afterSign);
  const quote = text[opening];
  if (quote === "'" || quote === '"' || (quote === '`' && !keepsBackquotes)) {
    const end = closingQuote(text, quote, opening + 1);
    AFTER_QUOTE.lastIndex = end + 1;
    if (end >= 0 && AFTER_QUOTE.test(text)) return { name, quote, start: opening + 1, end };
    // To Compose a backquote is text, so one that does not quote the whole value is no error.
    if (quote !== '`') {
      throw end < 0
        ? badFile(`the value of ${name} has no closing ${quote}`, text, opening)
        : badFile(`text follows the closing ${quote} of ${name}`, text, end + 1);
    }
  }
  return bareEntry(name, text, afterSign);
}

function bareEntry(name: string, text: string, afterSign: number): Entry {
  const rest = text.slice(afterSign, skip(REST_OF_LINE, text, afterSign));
  const comment = rest.search(COMMENT);
  const untrimmed = comment < 0 ? rest : rest.slice(0, comment);
  const start = afterSign + untrimmed.length - untrimmed.trimStart().length;
  return { name, quote: '', start, end: start + untrimmed.trim().length };
}

function closingQuote(text: string, quote: Quote, from: number): number {
  if (quote !== '"') return text.indexOf(quote, from);
  for (let at = from; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '"') return at;
  return -1;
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
