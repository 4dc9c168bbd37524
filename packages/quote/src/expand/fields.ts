import type { Word } from '@quahog/lexer';
import { expandBraces } from './braces/braces.js';
import type { Context } from './context.js';
import { expandWhole } from './parts.js';
import { asPattern, Origin, type Piece } from './pieces.js';
import { expandTildes } from './tildes.js';

/** Expands words into fields, in Bash's order: braces, tildes, values, splitting, globs. */
export function expandWords(context: Context, words: readonly Word[]): string[] {
  const fields: string[] = [];
  let length = 0;
  for (const word of words) {
    for (const parts of expandBraces(context, word, fields.length)) {
      // A word that braces have changed no longer counts as looking like an assignment.
      const place = parts === word.parts ? 'word' : 'operand';
      const { list } = expandWhole(context, expandTildes(context, parts, place), Origin.Written);
      for (const field of splitFields(list, context.ifs)) {
        for (const text of matchPaths(context, field)) {
          context.checkFields(fields.push(text), word);
          context.checkLength((length += text.length), word);
        }
      }
    }
  }
  return fields;
}

/** White space in IFS separates fields however much of it there is. Any other character of IFS ends one each time. */
function* splitFields(pieces: readonly Piece[], ifs: string): Generator<Piece[]> {
  let field: Piece[] = [];
  let endedByBlank = false;
  for (const piece of cutAtSeparators(pieces, ifs)) {
    if (piece.origin !== Origin.Break) {
      if (piece.text !== '' || piece.origin === Origin.Quoted) field.push(piece);
      continue;
    }
    const isBlank = /^[ \t\n]?$/.test(piece.text);
    if (field.length > 0 || !(isBlank || endedByBlank)) yield field;
    endedByBlank = isBlank && (endedByBlank || field.length > 0);
    field = [];
  }
  if (field.length > 0) yield field;
}

function* cutAtSeparators(pieces: readonly Piece[], ifs: string): Generator<Piece> {
  for (const { text, origin } of pieces) {
    let [start, offset] = [0, 0];
    for (const character of origin === Origin.Value ? text : '') {
      if (ifs.includes(character)) {
        yield { text: text.slice(start, offset), origin };
        yield { text: character, origin: Origin.Break };
        start = offset + character.length;
      }
      offset += character.length;
    }
    yield { text: text.slice(start), origin };
  }
}

function matchPaths(context: Context, field: Piece[]): readonly string[] {
  const { glob } = context.options;
  const text = field.map((piece) => piece.text).join('');
  if (!glob) return [text];
  const pattern = asPattern(field);
  const active = pattern.replace(/\\[^]/g, '_');
  const bracket = active.indexOf('[');
  if (!/[*?]|[+@!]\(/.test(active) && (bracket < 0 || !active.includes(']', bracket))) return [text];

  context.checkUnset();
  const paths = glob(pattern) ?? [];
  if (!Array.isArray(paths)) throw new TypeError('glob must return an array of strings');
  return paths.length > 0 ? paths : [text];
}
