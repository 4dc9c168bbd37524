import { DEFAULT_MAX_LENGTH, type Span } from '@quahog/lexer';
import { EXIT_BAD_USAGE, Failure, type Source } from '../../failure.js';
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

/** The YAML library keeps some 300 bytes for each token. At this rate the default limit fits a heap of 512 MB. */
const CHARACTERS_PER_YAML_TOKEN = 8;

/** With no format the whole file is one part. With one, each string value is. */
export async function readerFor(
  format: Format | undefined,
  maxLength = DEFAULT_MAX_LENGTH,
): Promise<(source: Source) => TemplateFile> {
  if (!format) return ({ text }) => ({ parts: [{ text, locate: (span) => span }], write: (texts) => texts.join('') });

  const { applyEdits, differences, exceedsYamlTokens, stringsIn } = await import('@quahog/excerpts');
  return (source) => {
    const { text } = source;
    const mostTokens = Math.floor(Math.max(maxLength, DEFAULT_MAX_LENGTH) / CHARACTERS_PER_YAML_TOKEN);
    if (format === 'yaml' && exceedsYamlTokens(text, mostTokens)) {
      const message = `${source.name} has more than ${mostTokens} YAML tokens (raising maxLength allows more)`;
      throw new Failure(message, { code: 'limit', exitCode: EXIT_BAD_USAGE });
    }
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
