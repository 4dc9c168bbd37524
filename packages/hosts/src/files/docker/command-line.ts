import { staticValue } from '@quahog/ast';
import { slice, type Excerpt } from '@quahog/excerpts';
import type { Word } from '@quahog/lexer';
import { shellStartedBy } from '../../snippets/interpreters.js';
import type { Refusal, Snippet } from '../../snippets/snippet.js';
import { launcherAfter, snippetOf } from './arguments.js';
import { wordExcerpt, wordsOf } from './words.js';

/** Many commands may share one entry point, so only its end is searched for the shell and its options. */
const MOST_OPTIONS = 16;

/**
 * The commands in a line that is only split, by the POSIX rules for quotes: the line itself or, where it starts
 * `sh -c`, the script and what stands around it.
 */
export function lineSnippets(
  line: Excerpt,
  entryPoint: readonly string[] = [],
  refusals: readonly Refusal[] = [],
): Snippet[] {
  const words = wordsOf(line.text);
  const args = words.map(textOf);
  const { script, mayExpand } = launcherAfter(entryPoint, args);
  const word = script && words[script.index];
  if (!word || refusals.length > 0 || hasOperator(word)) return [{ ...snippetOf(line, 'split', mayExpand), refusals }];

  const starter = [...entryPoint.slice(-MOST_OPTIONS), ...args.slice(0, script.index)];
  return [
    snippetOf(slice(line, 0, word.start), 'split', mayExpand),
    { ...snippetOf(wordExcerpt(line, word), script.shell), start: { options: shellStartedBy(starter)?.options } },
    snippetOf(slice(line, word.end), 'split', mayExpand),
  ].map((snippet) => ({ ...snippet, origin: { partOf: line } }));
}

export function argumentsIn(line: string): string[] {
  return wordsOf(line).map(textOf);
}

function hasOperator({ parts }: Word): boolean {
  return parts.some((part) => part.type === 'Literal' && /[;&|<>]/.test(part.value));
}

function textOf(word: Word): string {
  return staticValue(word) ?? '';
}
