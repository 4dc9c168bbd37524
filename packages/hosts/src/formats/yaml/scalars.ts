import type { Span } from '@quahog/lexer';
import type { Scalar } from 'yaml';
import { align, type Spelling } from '../../excerpts/align.js';
import { applyEdits, replace, type TextEdit } from '../../excerpts/edits.js';
import { escaping, type Excerpt } from '../../excerpts/excerpt.js';

/** A line break with the blanks and empty lines around it. */
const BREAK = /(?:(?<![ \t])[ \t]+)?\r?\n[ \t\r\n]*/.source;

/** Outside a block, one line break folds into a space, and more lose one. */
function foldedLength(blanks: string): number {
  return Math.max(1, blanks.split('\n').length - 2);
}

const SINGLE_QUOTED: Spelling = {
  escapes: new RegExp(`''|${BREAK}`, 'g'),
  lengthOf: foldedLength,
  encode: escaping((text) => text.replaceAll("'", "''")),
};

const DOUBLE_QUOTED: Spelling = {
  escapes: new RegExp(String.raw`\\(?:\r?\n[ \t]*|x.{2}|u.{4}|U.{8}|.)|${BREAK}`, 'gs'),
  lengthOf(escape) {
    if (/^\\\r?\n/.test(escape)) return 0;
    if (escape.startsWith('\\U')) return parseInt(escape.slice(2), 16) > 0xffff ? 2 : 1;
    return foldedLength(escape);
  },
  encode: escaping((text) => text.replace(/["\\]/g, '\\$&')),
};

/** A block changes nothing but the blanks at its line breaks, so those of the value pair off with those written. */
const BLOCK: Spelling = {
  escapes: new RegExp(BREAK, 'g'),
  lengthOf(_, value, at) {
    let end = at;
    while (/[ \t\r\n]/.test(value.charAt(end))) end++;
    return end - at;
  },
  encode: (edits) => edits,
};

/** The value of a scalar of any style. `inFlow` tells that it stands inside `[…]` or `{…}`. */
export function scalarExcerpt(file: Excerpt, { type, range, value }: Scalar<string>, inFlow: boolean): Excerpt {
  const [start = 0, end = 0] = range ?? [];
  const inside = { start: start + 1, end: end - 1 };
  if (type === 'QUOTE_SINGLE') return align(file, inside, value, SINGLE_QUOTED);
  if (type === 'QUOTE_DOUBLE') return align(file, inside, value, DOUBLE_QUOTED);
  if (type === 'PLAIN') return align(file, { start, end }, value, plain(file.text, { start, end }, inFlow));
  const headerEnd = file.text.indexOf('\n', start);
  return align(file, { start: headerEnd < 0 ? end : Math.min(headerEnd, end), end }, value, BLOCK);
}

/** A plain scalar has no escapes. When an edit brings in what YAML would take for syntax, the scalar gets quotes. */
function plain(text: string, scalar: Span, inFlow: boolean): Spelling {
  const isSyntax = (edit: TextEdit) => {
    const around = text.charAt(edit.start - 1) + edit.text + text.charAt(edit.end);
    const opens = edit.start === scalar.start && !/^[\w$./]/.test(edit.text);
    return opens || /:\s|\s#/.test(around) || (inFlow && /[,[\]{}]/.test(edit.text));
  };
  const quoted = (edits: TextEdit[]) => [replace(scalar, `'${applyEdits(text, edits, scalar).replaceAll("'", "''")}'`)];
  return {
    escapes: new RegExp(BREAK, 'g'),
    lengthOf: foldedLength,
    encode: (edits) => (edits.some(isSyntax) ? quoted(edits) : edits),
  };
}
