import type { Span } from '@quahog/lexer';
import type { Source } from '../../failure.js';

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

  const { applyEdits, differences, stringsIn } = await import('@quahog/hosts');
  return ({ text }) => {
    const parts = stringsIn(text, format).map(({ excerpt }) => excerpt);
    const write = (texts: string[]) => {
      const edits = parts.flatMap((part, index) => {
        const filled = texts[index] ?? part.text;
        const written = filled === part.text ? [] : part.write(differences(part.text, filled));
        if (!written) throw new Error(`a value cannot be written as ${format}`);
        return written;
      });
      return applyEdits(text, edits);
    };
    return { parts, write };
  };
}
