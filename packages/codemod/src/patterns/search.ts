import type { Excerpt, TextEdit } from '@quahog/excerpts';
import type { SourceLimits, Span } from '@quahog/lexer';
import { findCalls } from '@quahog/semantic';
import { withLineFeeds } from '../codemods/line-ends.js';
import { captureRangesOf, matchesIn, type Found } from './matches.js';
import { compilePattern, type Pattern } from './pattern.js';
import { replaceInnermost } from './rounds.js';

/** A command that matches a pattern. Its range goes from its first word to its last. */
export interface Match extends Span {
  /** The source text of the words of each named placeholder. */
  captures: Record<string, string>;
}

/** A match that holds another has neither edits nor a refusal, until the inner one has been replaced. */
export interface EditableMatch extends Match {
  /** The pieces of the source that make up each capture. */
  captureRanges: Record<string, Span[]>;
  edits?: TextEdit[];
  /** Why the replacement cannot be written here. */
  refusal?: string;
}

/** The commands in `source` that match `pattern`, behind wrappers and inside their strings too. */
export function search(source: string, pattern: string, options: SourceLimits = {}): Match[] {
  const { maxDepth, maxLength } = options;
  const matches = findMatches(source, compilePattern(pattern), { maxDepth, maxLength, tolerant: false });
  return matches.map(({ start, end, captures }) => ({ start, end, captures }));
}

/** The same for a compiled pattern, with the edits of its replacement. It reads past syntax errors by default. */
export function findMatches(
  source: string,
  pattern: Pattern,
  { maxDepth, maxLength, tolerant = true }: SourceLimits & { tolerant?: boolean } = {},
): EditableMatch[] {
  return withLineFeeds(source, (even, restore) => {
    const parsed = findCalls(even.text, { maxDepth, maxLength, tolerant });
    const found = matchesIn(parsed, pattern);
    const round = pattern.replacement && replaceInnermost(parsed, found, pattern, pattern.replacement);
    const inSource = (edit: TextEdit) => ({ ...even.locate(edit), text: restore(edit.text) });
    const outcomes = new Map<Found, Partial<EditableMatch>>();
    for (const plan of round?.sound ?? []) outcomes.set(plan.found, { edits: plan.edits.map(inSource) });
    for (const refusal of round?.refusals ?? []) outcomes.set(refusal.found, { refusal: refusal.reason });
    return found.map((each) => ({ ...matchOf(each, source, even), ...outcomes.get(each) }));
  });
}

function matchOf(found: Found, source: string, even: Excerpt): EditableMatch {
  const ranges = captureRangesOf(found).map(([name, spans]) => [name, spans.map((span) => even.locate(span))] as const);
  const texts = ranges.map(([name, spans]) => [name, spans.map(({ start, end }) => source.slice(start, end)).join('')]);
  return { ...even.locate(found), captures: Object.fromEntries(texts), captureRanges: Object.fromEntries(ranges) };
}
