import { survey, wholeText, without, type Survey } from '@quahog/hosts';
import { errorAt, expectString, ShellError, type SourceLimits } from '@quahog/lexer';

/**
 * Surveys a source for a codemod. One whose lines all end in CRLF is edited as LF text and then gets CRLF again: to
 * Bash each CR is part of a word, so `fi` would end nothing and a new argument would land behind the CR.
 */
export function rewrite(
  source: string,
  { maxDepth, maxLength }: SourceLimits,
  change: (found: Survey) => string,
): string {
  expectString(source, 'the source');
  const edit = (text: string) => change(survey(text, { maxDepth, maxLength }));
  if (!source.includes('\r\n') || /(?<!\r)\n/.test(source)) return edit(source);
  const even = without(wholeText(source), /\r(?=\n)/g);
  try {
    return edit(even.text).replaceAll('\n', '\r\n');
  } catch (error) {
    if (!(error instanceof ShellError) || error.start === undefined) throw error;
    const { start, end } = even.locate({ start: error.start, end: error.end ?? error.start });
    throw errorAt(error.code, error.message, source, start, end);
  }
}
