import { applyEdits, type TextEdit } from '@quahog/excerpts';
import type { SourceLimits, Span } from '@quahog/lexer';
import { findCalls, type FoundCalls } from '@quahog/semantic';
import { withLineFeeds } from '../codemods/line-ends.js';
import { notCarriedOut } from '../plans/read-back.js';
import { errorsOf } from '../plans/syntax-errors.js';
import { planInnermost } from '../plans/targets.js';
import { capturesOf, matchesOfRule } from './matches.js';
import { targetsOf } from './rewrite.js';
import { compileRule, type CompiledRule } from './rule.js';

/** A command that matches a pattern. Its range goes from its first word to its last. */
export interface Match extends Span {
  /** The source text of the words of each named placeholder. */
  captures: Record<string, string>;
}

/** A match that holds another has no edits until the inner one has been replaced. */
export interface EditableMatch extends Span {
  /** `textAt` gives the text for a range of the source. */
  captures(textAt: (range: Span) => string): Match['captures'];
  edits?: TextEdit[] | undefined;
}

/** The commands in `source` that match `pattern`, behind wrappers and inside their strings too. */
export function search(source: string, pattern: string, options: SourceLimits = {}): Match[] {
  const { maxDepth, maxLength } = options;
  const matches = findMatches(source, compileRule({ match: pattern }), { maxDepth, maxLength, tolerant: false });
  const textAt = ({ start, end }: Span) => source.slice(start, end);
  return matches.map(({ start, end, captures }) => ({ start, end, captures: captures(textAt) }));
}

/** The same for a compiled rule, with the edits of its replacement. It reads past syntax errors by default. */
export function findMatches(
  source: string,
  rule: CompiledRule,
  { maxDepth, maxLength, tolerant = true }: SourceLimits & { tolerant?: boolean } = {},
): EditableMatch[] {
  return withLineFeeds(source, (even, restore) => {
    const parsed = findCalls(even.text, { maxDepth, maxLength, tolerant });
    const edits = rule.action && soundEdits(parsed, rule);
    const inSource = (edit: TextEdit) => ({ ...even.locate(edit), text: restore(edit.text) });
    return matchesOfRule(parsed, rule).map((found) => ({
      ...even.locate(found),
      captures: (textAt) => capturesOf(found, (range) => textAt(even.locate(range))),
      edits: edits?.get(found.start)?.map(inSource),
    }));
  });
}

/** By the start of each match. An editor applies a fix unchecked, so each is read back once, and never tried again. */
function soundEdits(parsed: FoundCalls, rule: CompiledRule): Map<number, readonly TextEdit[] | undefined> {
  const plans = planInnermost(targetsOf(parsed, [rule]), parsed);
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
