import type { Word } from '../nodes/index.js';
import type { Delimiter } from '../scanner/pending.js';
import type { Scanner } from '../scanner/scanner.js';
import { fixedText, isQuoting } from './values.js';

/** The delimiter that a word makes, given its text as `written`. */
export function delimiterOf({ parts }: Word, written: string, stripsTabs: boolean): Delimiter {
  const quoted = parts.some(isQuoting);
  const value = fixedText(parts);
  if (value !== undefined) return { text: value, quoted, stripsTabs };

  // Nothing in it is expanded. If it is quoted at all, it loses every quote, even those inside a `${…}`.
  const joined = written.replaceAll('\\\n', '');
  return { text: quoted ? withoutAnyQuotes(joined) : joined, quoted, stripsTabs };
}

function withoutAnyQuotes(text: string): string {
  return text.replace(
    /\\([^])|'([^']*)'?|"((?:\\[^]|[^"\\])*)"?/g,
    (_, escaped?: string, single?: string, double = '') =>
      escaped ?? single ?? (double as string).replace(/\\([$`"\\])/g, '$1'),
  );
}

type Lines = Pick<Scanner, 'source' | 'pos' | 'end' | 'escape' | 'inParentheses'>;

/** Where the delimiter's line starts and ends. Bash accepts the end of the input in its place. */
export function findDelimiter(lines: Lines, { text: delimiter, quoted, stripsTabs }: Delimiter): [number, number] {
  const { source, end } = lines;
  const endOfLine = (from: number) => {
    const found = source.indexOf('\n', from);
    return found < 0 || found > end ? end : found;
  };

  for (let lineStart = lines.pos; lineStart < end;) {
    let textStart = lineStart;
    let lineEnd = endOfLine(lineStart);
    let line = '';
    // Unless the delimiter is quoted, continued lines are joined before they are compared.
    while (!quoted && lineEnd < end && endsWithEscape(lines, textStart, lineEnd)) {
      line += source.slice(textStart, lineEnd - 1);
      textStart = lineEnd + 1;
      lineEnd = endOfLine(textStart);
    }
    line += source.slice(textStart, lineEnd);

    const text = stripsTabs && line !== delimiter ? line.replace(/^\t+/, '') : line;
    if (text === delimiter) return [lineStart, Math.min(lineEnd + 1, end)];
    // Bash lets `END)` close both the here-document and the substitution around it.
    if (lines.inParentheses && textStart === lineStart && delimiter !== '' && text.startsWith(delimiter)) {
      if (text.includes(')', delimiter.length)) return [lineStart, lineEnd - text.length + delimiter.length];
    }
    lineStart = lineEnd + 1;
  }
  return [end, end];
}

function endsWithEscape({ source, escape }: Lines, start: number, end: number): boolean {
  let offset = end;
  while (offset > start && source.charCodeAt(offset - 1) === escape) offset--;
  return (end - offset) % 2 === 1;
}
