import { applyEdits, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { SourceLimits, Span } from '@quahog/lexer';
import { findCalls, type FoundCalls } from '@quahog/semantic';
import { withLineFeeds } from '../codemods/line-ends.js';
import { notCarriedOut } from '../plans/read-back.js';
import { errorsOf } from '../plans/syntax-errors.js';
import { planInnermost } from '../plans/targets.js';
import { captureRangesOf, matchesIn, type Found } from './matches.js';
import { compilePattern, type Pattern } from './pattern.js';
import { targetsOf } from './rewrite.js';

/** A command that matches a pattern. Its range goes from its first word to its last. */
export interface Match extends Span {
  /** The source text of the words of each named placeholder. */
  captures: Record<string, string>;
}

/** A match that holds another has no edits until the inner one has been replaced. */
export interface EditableMatch extends Match {
  /** The pieces of the source that make up each capture. */
  captureRanges: Record<string, Span[]>;
  edits?: TextEdit[] | undefined;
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
    const edits = pattern.replacement && soundEdits(parsed, pattern);
    const inSource = (edit: TextEdit) => ({ ...even.locate(edit), text: restore(edit.text) });
    return matchesIn(parsed, pattern).map((found) => ({
      ...matchOf(found, source, even),
      edits: edits?.get(found.start)?.map(inSource),
    }));
  });
}

/** By the start of each match. An editor applies a fix unchecked, so each is read back once, and never tried again. */
function soundEdits(parsed: FoundCalls, pattern: Pattern): Map<number, readonly TextEdit[] | undefined> {
  const plans = planInnermost(targetsOf(parsed, pattern), parsed);
  const edits = plans.flatMap((plan) => plan.edits ?? []);
  if (edits.length === 0) return new Map();
  const after = findCalls(applyEdits(parsed.root.text, edits), {
    maxDepth: Infinity,
    maxLength: Infinity,
    tolerant: true,
  });
  const failed = new Set(errorsOf(after).length > 0 ? plans : notCarriedOut(plans, after));
  return new Map(plans.map((plan) => [plan.start, failed.has(plan) ? undefined : plan.edits]));
}

function matchOf(found: Found, source: string, even: Excerpt): EditableMatch {
  const ranges = captureRangesOf(found).map(([name, spans]) => [name, spans.map((span) => even.locate(span))] as const);
  const texts = ranges.map(([name, spans]) => [name, spans.map(({ start, end }) => source.slice(start, end)).join('')]);
  return { ...even.locate(found), captures: Object.fromEntries(texts), captureRanges: Object.fromEntries(ranges) };
}
