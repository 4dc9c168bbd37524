import type { Span } from '@quahog/lexer';
import { ExcerptBuilder, slice, type Excerpt } from '../../excerpts/excerpt.js';
import { linesOf } from '../../excerpts/spans.js';
import { brokenFile } from '../../formats/broken-file.js';
import { wordsOf } from './words.js';

export interface Instruction {
  /** In capitals. `ONBUILD` is passed over. */
  keyword: string;
  /** The offset of its first line in the file. */
  start: number;
  /** What follows the keyword and its flags, joined into one line. */
  operands: Excerpt;
  hereDocuments: HereDocument[];
}

export interface HereDocument {
  body: Span;
  /** With the line that ends it. */
  whole: Span;
  stripsTabs: boolean;
}

type Lines = ReturnType<typeof linesOf>;

const isSkipped = (line: string) => /^\s*(?:#|$)/.test(line);

/** Cuts a Dockerfile into instructions, by the rules of the Dockerfile reference. */
export function* instructionsOf(file: Excerpt): Generator<Instruction> {
  const escape = escapeOf(file.text);
  const lines = linesOf(file.text);
  for (let line = lines.next().value; line; line = lines.next().value) {
    if (isSkipped(line.text)) continue;
    const { start } = line;
    const builder = new ExcerptBuilder(file, start);
    // Comments and empty lines may stand between continued lines, and blanks after the escape character.
    for (; line; line = lines.next().value) {
      if (isSkipped(line.text)) continue;
      const trimmed = line.text.trimEnd();
      const continues = trimmed.endsWith(escape) && !trimmed.endsWith(escape + escape);
      builder.copy(line.start, line.start + trimmed.length - (continues ? 1 : 0));
      if (!continues) break;
    }

    const joined = builder.build();
    const [head = '', word = ''] = /^\s*(?:ONBUILD\s+)?(\S*)\s*(?:--\S+\s*)*/i.exec(joined.text) ?? [];
    const keyword = word.toUpperCase();
    const operands = slice(joined, head.length);
    const hereDocuments = /^(?:RUN|COPY|ADD)$/.test(keyword) ? readHereDocuments(file, operands, lines) : [];
    yield { keyword, start: file.locate({ start, end: start }).start, operands, hereDocuments };
  }
}

/** Parser directives stand at the very top, before any comment or empty line. */
function escapeOf(text: string): string {
  for (const line of linesOf(text)) {
    const [, name, value = ''] = /^\s*#\s*(syntax|escape|check)\s*=(.*)/i.exec(line.text) ?? [];
    if (name === undefined) break;
    if (name.toLowerCase() === 'escape' && value.trim() === '`') return '`';
  }
  return '\\';
}

function readHereDocuments(file: Excerpt, operands: Excerpt, lines: Lines): HereDocument[] {
  if (!operands.text.includes('<<')) return [];
  const words = wordsOf(operands.text);
  let isArithmetic = false;
  return words.flatMap((word, index) => {
    const sourceOf = ({ start, end }: Span = { start: 0, end: 0 }) => operands.text.slice(start, end);
    // In `$((a << b))` the word is a shift.
    const brackets = sourceOf(word).match(/\(\(|\)\)/g);
    if (brackets) isArithmetic = brackets.at(-1) === '((';
    if (isArithmetic) return [];

    const [, dash, attached] = /^\d*<<(-?)([^<]*)$/.exec(sourceOf(word)) ?? [];
    const name = (attached === '' ? sourceOf(words[index + 1]) : attached)?.replace(/["'\\]/g, '');
    if (!name || /[()]/.test(name)) return [];

    let start: number | undefined;
    for (let line = lines.next().value; line; line = lines.next().value) {
      start ??= line.start;
      if ((dash ? line.text.replace(/^\t+/, '') : line.text) !== name) continue;
      return { body: { start, end: line.start }, whole: { start, end: line.next }, stripsTabs: dash === '-' };
    }
    const base = file.locate({ start: 0, end: 0 }).start;
    const { start: from, end: to } = operands.locate(word);
    throw brokenFile(file, { start: from - base, end: to - base }, 'no line ends this here-document');
  });
}
