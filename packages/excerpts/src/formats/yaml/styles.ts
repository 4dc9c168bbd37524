import type { Span } from '@quahog/lexer';
import { Schema, type Scalar } from 'yaml';
import type { Spelling } from '../../text/align.js';
import { escaping, refusing } from '../../text/excerpt.js';
import { lineEndAt } from '../../text/spans.js';

/** What surrounds a node. */
export interface Surroundings {
  /** Whether it stands inside `[…]` or `{…}`. */
  inFlow: boolean;
  /** The column of the keys or dashes of the block collection that holds it; -1 where there is none. */
  indent: number;
}

/** A scalar as it is written in the text of its file, with quotes or header but without anchor or tag. */
export interface Written extends Span, Surroundings {
  text: string;
  style: Scalar.Type;
}

/** What only an escape can hold. The line separators among them are line breaks to a parser of YAML 1.1. */
export const UNPRINTABLE = /[\0-\b\v-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;

export const escapeSingle = (text: string) => text.replaceAll("'", "''");

export function escapeDouble(text: string): string {
  const hex = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).slice(1, -1).replace(new RegExp(UNPRINTABLE, 'gu'), hex);
}

export function isBlock(style: Scalar.Type): boolean {
  return style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED';
}

const typePatterns = new Map<string, RegExp[]>();

/** Whether a plain scalar with this text is a number, a boolean, a date or null in that schema. */
export function hasOtherType(text: string, schema: 'core' | 'yaml-1.1'): boolean {
  const patterns = typePatterns.get(schema) ?? new Schema({ schema }).tags.flatMap(({ test }) => test ?? []);
  typePatterns.set(schema, patterns);
  return patterns.some((pattern) => pattern.test(text));
}

/** The first line of a block scalar, such as `|2- # why`, and how far its text is indented. */
export function blockLayout({ text, start, end, indent }: Written) {
  const [header = '', indicators = '', comment = ''] = /^[|>]([-+\d]*)(.*)/.exec(text.slice(start, end)) ?? [];
  const body = text.slice(start + header.length, end);
  const stated = /\d/.exec(indicators)?.[0];
  const seen = /\n( *)[^ \r\n]/.exec(body)?.[1]?.length;
  const margin = stated ? Math.max(indent, 0) + Number(stated) : (seen ?? indent + 2);
  const lead = /^(?:\r?\n( *))?/.exec(body) ?? [''];
  const bodyStart = start + header.length + lead[0].length - Math.max((lead[1]?.length ?? 0) - margin, 0);
  return { indicators, comment, margin, bodyStart };
}

/** A line break with the blanks and empty lines around it. */
const BREAK = /(?:(?<![ \t])[ \t]+)?\r?\n[ \t\r\n]*/.source;

/** Outside a block, one line break folds into a space, and more lose one. */
function foldedLength(blanks: string): number {
  return Math.max(1, blanks.split('\n').length - 2);
}

const PLAIN: Spelling = { escapes: new RegExp(BREAK, 'g'), lengthOf: foldedLength, encode: refusing(/\n/) };

const SINGLE_QUOTED: Spelling = {
  escapes: new RegExp(`''|${BREAK}`, 'g'),
  lengthOf: foldedLength,
  encode: refusing(/\n/, escaping(escapeSingle)),
};

const DOUBLE_QUOTED: Spelling = {
  escapes: new RegExp(String.raw`\\(?:\r?\n[ \t]*|x.{2}|u.{4}|U.{8}|.)|${BREAK}`, 'gs'),
  lengthOf(escape) {
    if (/^\\\r?\n/.test(escape)) return 0;
    if (escape.startsWith('\\U')) return parseInt(escape.slice(2), 16) > 0xffff ? 2 : 1;
    return foldedLength(escape);
  },
  encode: escaping(escapeDouble),
};

/** The range that holds the value of a scalar, and how the value is spelled there. */
export function spellingOf(scalar: Written): [Span, Spelling] {
  const { text, start, end, style } = scalar;
  if (style === 'PLAIN') return [{ start, end }, PLAIN];
  if (!isBlock(style))
    return [{ start: start + 1, end: end - 1 }, style === 'QUOTE_SINGLE' ? SINGLE_QUOTED : DOUBLE_QUOTED];

  const { margin, bodyStart } = blockLayout(scalar);
  const breaks = (count: number) => lineEndAt(text, start).repeat(count) + ' '.repeat(margin);
  const spelling: Spelling =
    style === 'BLOCK_LITERAL'
      ? {
          escapes: new RegExp(String.raw`\r?\n {0,${margin}}|(?<!\n)$`, 'g'),
          lengthOf: () => 1,
          encode: escaping((added) => added.replace(/\n+/g, ({ length }) => breaks(length))),
        }
      : {
          escapes: new RegExp(`${BREAK}|^[ \\t\\r\\n]+|(?<!\\n)$`, 'g'),
          lengthOf: blanksAt,
          encode: escaping((added) => added.replace(/\n+/g, ({ length }) => breaks(length + 1))),
        };
  return [{ start: bodyStart, end }, spelling];
}

/** Folding changes nothing but the blanks at line breaks, so those of the value pair off with those written. */
function blanksAt(_: string, value: string, at: number): number {
  let end = at;
  while (/[ \t\r\n]/.test(value.charAt(end))) end++;
  return end - at;
}
