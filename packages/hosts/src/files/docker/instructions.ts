import { joinContinued, linesOf, slice, type ContinuedLine, type Excerpt } from '@quahog/excerpts';
import { readHereDocuments, type HereDocument } from './here-documents.js';

export interface Instruction {
  /** In capitals, without any `ONBUILD`. */
  keyword: string;
  /** Whether it follows `ONBUILD`, and so runs in a later build that starts from this image. */
  isTrigger: boolean;
  /** Such as `--mount=type=cache`, as they are written. */
  flags: string[];
  /** The offset of its first line in the file. */
  start: number;
  /** What follows the keyword and its flags, joined into one line. */
  operands: Excerpt;
  hereDocuments: HereDocument[];
}

const isSkipped = (line: string) => /^\s*(?:#|$)/.test(line);

/** Cuts a Dockerfile into instructions, as BuildKit's parser does. */
export function* instructionsOf(file: Excerpt): Generator<Instruction> {
  const escape = escapeOf(file.text);
  const lines = linesOf(file.text);
  for (let line = lines.next().value; line; line = lines.next().value) {
    if (isSkipped(line.text)) continue;
    const { start } = line;
    const continued: ContinuedLine[] = [];
    // Comments and empty lines may stand between continued lines, and blanks after the escape character.
    for (; line; line = lines.next().value) {
      if (isSkipped(line.text)) continue;
      const trimmed = line.text.trimEnd();
      const continues = trimmed.endsWith(escape) && !trimmed.endsWith(escape + escape);
      const end = line.start + trimmed.length - (continues ? 1 : 0);
      continued.push({ start: line.start, end, lineEnd: line.end, next: line.next });
      if (!continues) break;
    }

    const joined = joinContinued(file, continued);
    const [head = '', onBuild, word = ''] = /^\s*(ONBUILD\s+)?(\S*)\s*/i.exec(joined.text) ?? [];
    const keyword = word.toUpperCase();
    const flags = flagsAt(joined.text, head.length, escape);
    const operands = slice(joined, head.length + flags.join('').length);
    yield {
      keyword,
      isTrigger: onBuild !== undefined,
      flags: flags.map((flag) => flag.trimEnd()),
      start: file.locate({ start, end: start }).start,
      operands,
      hereDocuments: /^(?:RUN|COPY|ADD)$/.test(keyword) ? readHereDocuments(operands, lines) : [],
    };
  }
}

/** The flags from `start` on, each with the blanks after it. One may hold blanks in quotes, and `--` is the last. */
function flagsAt(text: string, start: number, escape: string): string[] {
  const flags: string[] = [];
  let at = start;
  while (text.startsWith('--', at) && flags.at(-1)?.trimEnd() !== '--') {
    const from = at;
    for (let quote = ''; at < text.length && (quote || !/\s/.test(text.charAt(at))); at++) {
      const character = text.charAt(at);
      if (character === escape) at++;
      else if (character === quote) quote = '';
      else if (!quote && (character === '"' || character === "'")) quote = character;
    }
    while (/\s/.test(text.charAt(at))) at++;
    flags.push(text.slice(from, at));
  }
  return flags;
}

/** Parser directives stand at the very top, before any comment or empty line. */
export function escapeOf(text: string): string {
  for (const line of linesOf(text)) {
    const [, name, value = ''] = /^\s*#\s*(syntax|escape|check)\s*=(.*)/i.exec(line.text) ?? [];
    if (name === undefined) break;
    if (name.toLowerCase() === 'escape' && value.trim() === '`') return '`';
  }
  return '\\';
}
