import { byPosition } from '@quahog/excerpts';
import { errorAt, expectString, type SourceLimits, type Span } from '@quahog/lexer';
import { findCalls } from '@quahog/semantic';
import { withLineFeeds } from '../codemods/line-ends.js';
import { matchesIn } from './matches.js';
import { compilePattern, type Pattern } from './pattern.js';
import { replaceInnermost } from './rounds.js';

/** The ranges are those of the matches in the source. */
export interface Rewritten {
  output: string;
  replaced: Span[];
  skipped: (Span & { reason: string })[];
}

interface ReplaceOptions extends SourceLimits {
  tolerant?: boolean;
  /** Whether the source may have syntax errors for a good reason: it is read by something else before a shell. */
  isTemplate?: boolean;
  /** Picks the matches to replace. The others are neither replaced nor listed. */
  only?: (match: Span) => boolean;
}

/** `source` with each match of `pattern` replaced. Throws `unquotable` at a match that cannot take the replacement. */
export function rewrite(source: string, pattern: string, replacement: string, options: SourceLimits = {}): string {
  expectString(replacement, 'the replacement');
  const { maxDepth, maxLength } = options;
  const compiled = compilePattern(pattern, replacement);
  const { output, skipped } = replaceMatches(source, compiled, { maxDepth, maxLength, tolerant: false });
  const [first] = skipped;
  if (first) throw errorAt('unquotable', first.reason, source, first.start, first.end);
  return output;
}

/** Replaces the matches that can take the replacement, and lists the others. New text is never matched again. */
export function replaceMatches(
  source: string,
  pattern: Pattern,
  { maxDepth, maxLength, tolerant = true, isTemplate, only = () => true }: ReplaceOptions = {},
): Rewritten {
  const { replacement } = pattern;
  if (!replacement) throw new TypeError('the pattern has no replacement');
  return withLineFeeds(source, (even, restore) => {
    const { replaced, skipped }: Omit<Rewritten, 'output'> = { replaced: [], skipped: [] };
    let current = findCalls(even.text, { maxDepth, maxLength, tolerant });
    let matches = matchesIn(current, pattern).filter((found) => only(even.locate(found)));
    /** For the start of each match that is still to do, its range in the source. */
    let origins = new Map(matches.map((found) => [found.start, even.locate(found)]));

    while (matches.length > 0) {
      const { sound, refusals, waiting, after, moved } = replaceInnermost(
        current,
        matches,
        pattern,
        replacement,
        isTemplate,
      );
      const originOf = ({ start, end }: Span) => origins.get(start) ?? { start, end };
      for (const { found, edits } of sound) if (edits.length > 0) replaced.push(originOf(found));
      for (const { found, reason } of refusals) skipped.push({ ...originOf(found), reason });
      origins = new Map(waiting.map((found) => [moved(found.start), originOf(found)]));
      matches = waiting.length === 0 ? [] : matchesIn(after, pattern).filter(({ start }) => origins.has(start));
      current = after;
    }
    return {
      output: restore(current.root.text),
      replaced: replaced.sort(byPosition),
      skipped: skipped.sort(byPosition),
    };
  });
}
