import type { Node } from 'jsonc-parser';
import { align, type Spelling } from '../excerpts/align.js';
import { escaping, type Excerpt } from '../excerpts/excerpt.js';

const JSON_STRING: Spelling = {
  escapes: /\\(?:u.{4}|.)/g,
  lengthOf: () => 1,
  encode: escaping((text) => JSON.stringify(text).slice(1, -1)),
};

/** The value of a string node in the JSON that `outer` holds. */
export function jsonString(outer: Excerpt, { offset, length, value }: Node): Excerpt {
  return align(outer, { start: offset + 1, end: offset + length - 1 }, String(value), JSON_STRING);
}
