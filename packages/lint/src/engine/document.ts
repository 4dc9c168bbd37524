import { byPosition, type Reader, type Snippet } from '@quahog/hosts';
import { asLimitError, checkLength, errorAt, ShellError } from '@quahog/lexer';
import type { Diagnostic, Fix } from '../diagnostic.js';
import type { Settings } from '../options.js';
import { checkSnippet, writtenIn } from './check.js';
import { disabledInHost } from './host-comments.js';

/** A diagnostic in the offsets of the file, with the snippet it was found in and its fix in that snippet's offsets. */
export interface Finding {
  diagnostic: Diagnostic;
  snippet: Snippet;
  snippetFix: Fix | undefined;
}

export function checkDocument(text: string, read: Reader, settings: Settings): Diagnostic[] {
  return findingsIn(text, readSnippets(text, read, settings), settings).map(({ diagnostic }) => diagnostic);
}

export function readSnippets(text: string, read: Reader, { shell, limits }: Settings): Snippet[] {
  checkLength(text, limits.maxLength);
  try {
    return read(text, shell);
  } catch (error) {
    throw asLimitError(error);
  }
}

export function findingsIn(text: string, snippets: readonly Snippet[], settings: Settings): Finding[] {
  const isScript = snippets.every(({ host }) => host === undefined || host === 'shell-script');
  const isDisabled = disabledInHost(text, !isScript);
  return snippets
    .flatMap((snippet) => findingsInSnippet(text, snippet, settings))
    .filter(
      ({ diagnostic: { rule, start }, snippet }) =>
        !isDisabled(rule, start) && !isDisabled(rule, snippet.heading ?? start),
    )
    .sort((a, b) => byPosition(a.diagnostic, b.diagnostic));
}

export function findingsInSnippet(text: string, snippet: Snippet, settings: Settings): Finding[] {
  const { excerpt } = snippet;
  try {
    return checkSnippet(snippet, settings).map(({ fix: snippetFix, ...found }) => {
      const fix = writtenIn(excerpt, snippetFix);
      return { diagnostic: { ...found, ...excerpt.locate(found), ...(fix && { fix }) }, snippet, snippetFix };
    });
  } catch (error) {
    if (!(error instanceof ShellError)) throw asLimitError(error);
    const { start, end } = excerpt.locate({ start: error.start ?? 0, end: error.end ?? 0 });
    throw errorAt(error.code, error.message, text, start, end);
  }
}
