import { staticValue } from '@quahog/ast';
import { isNull, slice, standIn, wholeText, type Excerpt, type YamlFile } from '@quahog/excerpts';
import type { Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { shellStartedBy } from '../../snippets/interpreters.js';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { argumentSnippets, launcherAfter, snippetOf } from '../docker/arguments.js';
import { wordExcerpt, wordsOf } from '../docker/words.js';
import { interpolated } from './interpolation.js';
import { inPosixSpelling } from './shellwords.js';

/** Many services may share one entry point, so only its end is searched for the shell and its options. */
const MOST_OPTIONS = 16;

/** The arguments of an `entrypoint`. */
export function argumentsOf(yaml: YamlFile, node: unknown): string[] {
  const line = isNull(node) ? undefined : yaml.text(node);
  if (line === undefined) return yaml.items(node).map((item) => yaml.text(item) ?? '');
  return wordsOf(inPosixSpelling(wholeText(line)).excerpt.text).map(textOf);
}

/** Unlike a Dockerfile, Compose gives a string to no shell. It only splits it. */
export function readCommand(yaml: YamlFile, node: unknown, entryPoint: readonly string[] = []): Snippet[] {
  const values = claimValues(yaml, node);
  const [value] = values;
  if (!value || yaml.text(node) === undefined) return argumentSnippets(values, entryPoint);

  const { excerpt: line, refusals } = inPosixSpelling(value);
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

/** Here a string does go to the container's shell, as does what follows `CMD-SHELL`. */
export function readHealthCheck(yaml: YamlFile, node: unknown, shell: LintShell | 'unknown'): Snippet[] {
  const values = claimValues(yaml, node);
  if (yaml.text(node) !== undefined) return values.map((value) => snippetOf(value, shell));
  const [kind, ...args] = values;
  if (kind?.text === 'CMD') return argumentSnippets(args);
  return kind?.text === 'CMD-SHELL' ? args.slice(0, 1).map((value) => snippetOf(value, shell)) : [];
}

/** The values of a scalar or a list that has not been read yet. An item that an alias has led to before is a hole. */
function claimValues(yaml: YamlFile, node: unknown): Excerpt[] {
  if (isNull(node) || !yaml.claim(node)) return [];
  return yaml.oneOrMany(node).map((item) => {
    const excerpt = yaml.claim(item, 'value') ? yaml.excerpt(item) : undefined;
    return excerpt ? interpolated(excerpt) : standIn(HOLE, yaml.placeOf(item));
  });
}

function hasOperator({ parts }: Word): boolean {
  return parts.some((part) => part.type === 'Literal' && /[;&|<>]/.test(part.value));
}

function textOf(word: Word): string {
  return staticValue(word) ?? '';
}
