import { lastStartingBy, linesOf } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { FoundCalls } from '@quahog/semantic';

export function errorsOf({ scripts: [root] }: FoundCalls) {
  return root?.tree.errors ?? [];
}

/**
 * Makes a test for whether a syntax error leaves it unsure what a range of the source is. In a script, any error does.
 * The tags of a template are errors to a shell, but they spoil only their own lines, unless they leave a quote open.
 */
export function spoiltByErrors(parsed: FoundCalls, isTemplate: boolean): (range: Span) => boolean {
  const errors = errorsOf(parsed);
  if (errors.length === 0) return () => false;
  if (!isTemplate || errors.some(({ code }) => code !== 'unexpected-token')) return () => true;

  const lines = [...linesOf(parsed.root.text)];
  const lineNumbersOf = ({ start, end }: Span) => {
    const [first, last] = [lastStartingBy(lines, start), lastStartingBy(lines, Math.max(start, end - 1))];
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  };
  const invalid = parsed.uncertainties.filter(
    ({ reason, place }) => reason === 'invalid' && place.source === parsed.root,
  );
  const spoilt = new Set(invalid.flatMap(({ place }) => lineNumbersOf(place)));
  return (range) => lineNumbersOf(range).some((line) => spoilt.has(line));
}
