import { normalizeLineEnds } from '@quahog/excerpts';
import { maskHoles, type Snippet } from '@quahog/hosts';
import type { SourceLimits, Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { Tree } from './tree.js';

/** What a shell refuses as it reads the text or, failing that, as it runs it. */
export function faultsOf(tree: Tree): readonly (Span & { message: string })[] {
  const { errors } = tree.script;
  // The rest of the script is elsewhere, and completes this part.
  if (errors.length > 0 && tree.snippet.origin?.isFragment) return [];
  // More faults on one line mostly follow from the first.
  if (errors.length > 0) return errors.filter(({ line }, index) => line !== errors[index - 1]?.line);
  // `${${{ matrix.name }}}` is sound once the hole is filled.
  const invalid = tree
    .all('Invalid')
    .filter((node) => node.code !== 'unsupported' && !tree.sourceOf(node).includes(HOLE));
  return invalid.filter((node) => ![...tree.ancestorsOf(node)].some(({ type }) => type === 'Invalid'));
}

export function faultCount(snippet: Snippet, limits: SourceLimits): number {
  const { text } = normalizeLineEnds(maskHoles(snippet.excerpt.text, snippet.holes));
  return faultsOf(new Tree(text, snippet, { limits })).length;
}
