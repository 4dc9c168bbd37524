import { normalizeLineEnds, wholeText, type Excerpt } from '@quahog/excerpts';
import { errorAt, expectString, ShellError, type SourceLimits } from '@quahog/lexer';
import { findCalls, type FoundCalls } from '@quahog/semantic';

/** Finds the calls of a source for a codemod, and gives the result the source's line ends. */
export function editCalls(source: string, limits: SourceLimits, change: (found: FoundCalls) => string): string {
  const { maxDepth, maxLength } = limits;
  return withLineFeeds(source, ({ text }, restore) => restore(change(findCalls(text, { maxDepth, maxLength }))));
}

/**
 * A source whose lines all end in CRLF is edited as LF text, and `restore` brings CRLF back. To Bash each CR is part
 * of a word, so `fi` would end nothing and a new argument would land behind the CR.
 */
export function withLineFeeds<Result>(
  source: string,
  work: (even: Excerpt, restore: (text: string) => string) => Result,
): Result {
  expectString(source, 'the source');
  if (!source.includes('\r\n') || /(?<!\r)\n/.test(source)) return work(wholeText(source), (text) => text);
  const even = normalizeLineEnds(source);
  try {
    return work(even, (text) => text.replaceAll('\n', '\r\n'));
  } catch (error) {
    if (!(error instanceof ShellError) || error.start === undefined) throw error;
    const { start, end } = even.locate({ start: error.start, end: error.end ?? error.start });
    throw errorAt(error.code, error.message, source, start, end);
  }
}
