// What is syntax inside the value of an entry, for each way of quoting it.
import { closingBrace, spanOf, unclosed, type Syntax } from '../placeholders/template.js';
import type { ValueSyntax } from './entries.js';

const CRLF = /\r\n/;
const ESCAPED_DOLLAR = /\\\$/;
const ESCAPED_QUOTE = /\\'/;
const DOUBLE_QUOTED_ESCAPE = /\\[nr"\\$`]/;
/** `$$` stays as it is and starts no reference, as in `pa$$word`. So does any `${` of another form. */
const REFERENCE = /\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_][\w.]*)(\}|:?[-+?]))/;

/** Most values have none of the characters that can start a mark. */
export function isPlain(value: string): boolean {
  return !/[$\\\r]/.test(value);
}

const MEANINGS: Readonly<Record<string, string>> = { '\r\n': '\n', '\\n': '\n', '\\r': '\r', $$: '$$' };

const read: Syntax['read'] = (match, reader) => {
  const { 0: found, 1: bare, 2: braced, 3: next = '', input } = match;
  const { start, end } = spanOf(match);
  // An unset `$name` is more likely part of a password than a reference.
  if (bare) return { type: 'variable', start, end, name: bare, isOptional: true };
  if (!braced) return { type: 'escape', start, end, text: MEANINGS[found] ?? found.slice(1) };
  if (next === '}') return { type: 'variable', start, end, name: braced };
  const close = closingBrace(input, end);
  return close < 0 ? unclosed(start) : reader.conditional(start, braced, next, end, close);
};

function syntaxOf(...patterns: RegExp[]): Syntax {
  return { start: new RegExp(patterns.map(({ source }) => source).join('|'), 'g'), read };
}

const LITERAL = syntaxOf(CRLF);
const ESCAPED_QUOTES = syntaxOf(CRLF, ESCAPED_QUOTE);

export const WITH_REFERENCES: Record<ValueSyntax, Syntax> = {
  bare: syntaxOf(CRLF, ESCAPED_DOLLAR, REFERENCE),
  literal: LITERAL,
  escapedQuotes: ESCAPED_QUOTES,
  doubleQuoted: syntaxOf(CRLF, DOUBLE_QUOTED_ESCAPE, REFERENCE),
};

export const WITHOUT_REFERENCES: Record<ValueSyntax, Syntax> = {
  bare: LITERAL,
  literal: LITERAL,
  escapedQuotes: ESCAPED_QUOTES,
  doubleQuoted: syntaxOf(CRLF, DOUBLE_QUOTED_ESCAPE),
};
