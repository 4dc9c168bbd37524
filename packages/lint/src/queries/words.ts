import { removeQuotes, type DoubleQuoted, type HereDocument, type Span, type Word, type WordPart } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { writtenAt } from './layout.js';

/** The text of a word without its quoting, with a `HOLE` for each expansion. */
export function textWithHoles(word: Pick<Word, 'parts'> | undefined): string {
  return word ? removeQuotes(word.parts, () => HOLE) : '';
}

/** The parts of each word, quoted string and here-document: the lists in which parts stand side by side. */
export function partLists(tree: Tree): readonly (Word | DoubleQuoted | HereDocument)[] {
  return tree.once(listsWithNeighbours);
}

function listsWithNeighbours(tree: Tree) {
  return [...tree.all('Word'), ...tree.all('DoubleQuoted'), ...tree.all('HereDocument')].filter(
    ({ parts }) => parts.length > 1,
  );
}

export function literalOf(part: WordPart | undefined): string {
  return part?.type === 'Literal' ? part.value : '';
}

const LONGEST_QUOTATION = 40;

/** A range in backquotes, for a message, as its file spells it. */
export function quoted(tree: Tree, span: Span): string {
  const [line = ''] = writtenAt(tree, span).split(/\r?\n/, 1);
  return `\`${line.length > LONGEST_QUOTATION ? `${line.slice(0, LONGEST_QUOTATION)}…` : line}\``;
}
