import { byPosition, type Excerpt } from '@quahog/excerpts';
import type { Reader, Snippet } from '@quahog/hosts';
import { asLimitError, checkLength, errorAt, ShellError } from '@quahog/lexer';
import type { Diagnostic } from '../diagnostic.js';
import { RuleError } from '../rule-error.js';
import type { Finding } from './check.js';
import { disabledInHost } from './host-comments.js';
import { checkWithNested } from './nested.js';
import type { Settings } from './settings.js';
import type { Tree } from './tree.js';
import { diagnosticsOf } from './whole-file.js';

export function checkDocument(text: string, read: Reader, settings: Settings): Diagnostic[] {
  return diagnosticsOf(text, read.host, findingsIn(text, readSnippets(text, read, settings), settings), settings);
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
  const checked = new Map<Excerpt, Tree>();
  const forFile = { ...settings, checked };
  const findings = snippets.flatMap((snippet) => findingsInSnippet(text, snippet, forFile));
  const trees = snippets.flatMap(({ excerpt }) => checked.get(excerpt) ?? []);
  const isDisabled = disabledInHost(text, trees, settings.rules);
  return findings
    .filter(
      ({ diagnostic: { rule, start }, snippet }) =>
        !isDisabled(rule, start) && !isDisabled(rule, snippet.origin?.heading ?? start),
    )
    .sort((a, b) => byPosition(a.diagnostic, b.diagnostic));
}

export function findingsInSnippet(text: string, snippet: Snippet, settings: Settings): Finding[] {
  try {
    return checkWithNested(text, snippet, settings);
  } catch (error) {
    if (error instanceof RuleError) throw error;
    if (!(error instanceof ShellError)) throw asLimitError(error);
    const { start, end } = snippet.excerpt.locate({ start: error.start ?? 0, end: error.end ?? 0 });
    throw errorAt(error.code, error.message, text, start, end);
  }
}
