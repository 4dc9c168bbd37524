import type { Span } from '@quahog/lexer';
import { Failure, type Source } from '../../failure.js';
import { STRAY_BYTE } from '../../io/encoding.js';

export type Format = 'json' | 'yaml';

/** A text with variables in it, somewhere in a file. */
export interface Part {
  text: string;
  /** The place in the file of a range of `text`. */
  locate(span: Span): Span;
}

/** A file as the parts that are to be filled in. */
export interface TemplateFile {
  parts: Part[];
  /** The file with a new text for each part. */
  write(texts: string[]): string;
}

/** With no format the whole file is one part. With one, each string value is. */
export async function readerFor(format: Format | undefined): Promise<(source: Source) => TemplateFile> {
  if (!format) return ({ text }) => ({ parts: [{ text, locate: (span) => span }], write: (texts) => texts.join('') });

  const { applyEdits, differences, stringsIn } = await import('@quahog/excerpts');
  return (source) => {
    const { text } = source;
    const parts = stringsIn(text, format).map(({ excerpt }) => excerpt);
    const write = (texts: string[]) => {
      const edits = parts.flatMap((part, index) => {
        const filled = texts[index] ?? part.text;
        if (filled === part.text) return [];
        // Such a byte would be written as an escape for half a character.
        const written = STRAY_BYTE.test(filled) ? undefined : part.write(differences(part.text, filled));
        if (written) return written;
        const message = 'this string or a value in it is not UTF-8; save the template and the env files as UTF-8';
        const place = { source, ...part.locate({ start: 0, end: part.text.length }) };
        throw new Failure(message, { code: 'encoding', place });
      });
      return applyEdits(text, edits);
    };
    return { parts, write };
  };
}
