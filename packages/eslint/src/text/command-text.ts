import { concatenate, lastStartingBy, reachOf, standIn, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Draft } from '../javascript/drafts.js';
import { isRawTemplate, spanOf, termsOf, type JsNode, type JsNodeOf } from '../javascript/syntax.js';
import { stringExcerpt, templateExcerpt } from './spelling.js';

/** A command that JavaScript puts together from text and values. */
export interface CommandText {
  excerpt: Excerpt;
  holes: (Span & { value: JsNode })[];
}

interface Piece {
  start: number;
  excerpt: Excerpt;
}

/** Reads strings, templates and concatenations of them. Whatever else stands among them is a hole. */
export function commandTextOf(file: string, { parts }: Draft): CommandText | undefined {
  const pieces: Piece[] = [];
  const holes: CommandText['holes'] = [];
  let length = 0;

  function add(excerpt: Excerpt): void {
    pieces.push({ start: length, excerpt });
    length += excerpt.text.length;
  }

  function addHole(value: JsNode): void {
    holes.push({ start: length, end: length + 1, value });
    add(standIn(HOLE, spanOf(value)));
  }

  function addTemplate({ quasis, expressions }: JsNodeOf<'TemplateLiteral'>, isRaw: boolean): void {
    quasis.forEach((quasi, index) => {
      add(templateExcerpt(file, quasi, isRaw));
      const value = expressions[index];
      if (value) addHole(value);
    });
  }

  function addTerm(term: JsNode): void {
    if (term.type === 'Literal' && typeof term.value === 'string') add(stringExcerpt(file, term, term.value));
    else if (term.type === 'TemplateLiteral') addTemplate(term, false);
    else if (isRawTemplate(term)) addTemplate(term.quasi, true);
    else addHole(term);
  }

  let end = 0;
  for (const part of parts) {
    if (typeof part === 'string') {
      add(standIn(part, { start: end, end }));
    } else {
      termsOf(part).forEach(addTerm);
      end = spanOf(part).end;
    }
  }
  const [first, ...others] = pieces.map(({ excerpt }) => excerpt);
  if (!first || pieces.length === holes.length) return undefined;
  return { excerpt: { ...concatenate(first, others), write: (edits) => writeInOnePiece(pieces, edits) }, holes };
}

/** A fix that reached from one string into the next could put quotes around a value that brings its own. */
function writeInOnePiece(pieces: readonly Piece[], edits: readonly TextEdit[]): TextEdit[] | undefined {
  const reach = reachOf(edits);
  const piece = pieces[lastStartingBy(pieces, reach.start)];
  if (!piece || reach.end > piece.start + piece.excerpt.text.length) return undefined;
  const moved = edits.map(({ start, end, text }) => ({ start: start - piece.start, end: end - piece.start, text }));
  return piece.excerpt.write(moved);
}
