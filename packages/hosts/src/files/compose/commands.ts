import { isNull, standIn, wholeText, type Excerpt, type YamlFile } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { argumentSnippets, snippetOf } from '../docker/arguments.js';
import { argumentsIn, lineSnippets } from '../docker/command-line.js';
import { interpolated } from './interpolation.js';
import { inPosixSpelling } from './shellwords.js';

/** The arguments of an `entrypoint`. */
export function argumentsOf(yaml: YamlFile, node: unknown): string[] {
  const line = isNull(node) ? undefined : yaml.text(node);
  if (line === undefined) return yaml.items(node).map((item) => yaml.text(item) ?? '');
  return argumentsIn(inPosixSpelling(wholeText(line)).excerpt.text);
}

/** Unlike a Dockerfile, Compose gives a string to no shell. It only splits it. */
export function readCommand(yaml: YamlFile, node: unknown, entryPoint: readonly string[] = []): Snippet[] {
  const values = claimValues(yaml, node);
  const [value] = values;
  if (!value || yaml.text(node) === undefined) return argumentSnippets(values, entryPoint);

  const { excerpt: line, refusals } = inPosixSpelling(value);
  return lineSnippets(line, entryPoint, refusals);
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
