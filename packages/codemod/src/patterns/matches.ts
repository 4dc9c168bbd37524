import type { Node, Span } from '@quahog/lexer';
import { rangeInRoot, type Argument, type Call, type FoundCalls, type Site } from '@quahog/semantic';
import { gapStart } from '../codemods/gaps.js';
import { outerFirst } from '../plans/targets.js';
import { rangeOfCall, writtenWords } from '../plans/values.js';
import { Binder, capturedBy, type MatchedStage } from './bindings.js';
import type { Pattern } from './pattern.js';

/** A match, with its range in the root text. */
export interface Found extends Span {
  stages: MatchedStage[];
  /** The first stage's site. */
  site: Site;
}

/** The matches in a source and in the scripts inside it, outer ones before those that they hold. */
export function matchesIn({ root, calls }: FoundCalls, pattern: Pattern): Found[] {
  const binder = new Binder(pattern, root.text);
  const written = calls.filter(({ name }) => !name.implied);
  const matched =
    pattern.stages.length === 1
      ? written.map((call) => binder.bind([[call]]))
      : pipelineMatches(written, pattern, binder);
  return matched.flatMap((stages) => (stages ? foundOf(stages) : [])).sort(outerFirst);
}

/** A pattern may match any run of a pipeline's commands. Runs do not overlap, and the leftmost wins. */
function pipelineMatches(calls: readonly Call[], { stages, operators }: Pattern, binder: Binder): MatchedStage[][] {
  const callsAt = new Map<Node, Call[]>();
  // The pipe does not lead to the program of `xargs`.
  for (const call of calls.filter(({ site, isDetached }) => site.pipeline && !isDetached)) {
    const others = callsAt.get(call.site.node);
    if (others) others.push(call);
    else callsAt.set(call.site.node, [call]);
  }

  const matched: MatchedStage[][] = [];
  for (const pipeline of new Set(calls.flatMap(({ site }) => site.pipeline ?? []))) {
    for (let first = 0; first + stages.length <= pipeline.commands.length; first++) {
      if (operators.some((operator, index) => pipeline.operators[first + index] !== operator)) continue;
      const run = pipeline.commands.slice(first, first + stages.length);
      const found = binder.bind(run.map((command) => callsAt.get(command) ?? []));
      if (!found) continue;
      matched.push(found);
      first += stages.length - 1;
    }
  }
  return matched;
}

function foundOf(stages: MatchedStage[]): Found[] {
  const [first, last] = [stages[0]?.call, stages.at(-1)?.call];
  return first && last ? [{ ...rangeOfCall(first), end: rangeOfCall(last).end, stages, site: first.site }] : [];
}

export function isWrapped({ name, site }: Call): boolean {
  return name.word !== site.node.words[0];
}

/** The words of each placeholder. A repeated name has those of its first use. */
export function capturedWords({ stages }: Found): Map<string, readonly Argument[]> {
  const captured = new Map<string, readonly Argument[]>();
  for (const binding of stages.flatMap(({ bindings }) => bindings)) {
    const { item } = binding;
    if (item.kind === 'placeholder' && !captured.has(item.name)) captured.set(item.name, capturedBy(binding));
  }
  return captured;
}

/** For each named capture, the ranges of its words and the gaps between them. Redirects are left out. */
export function captureRangesOf(found: Found): [name: string, ranges: Span[]][] {
  const rangeOf = (word: Argument, index: number) =>
    rangeInRoot(index === 0 ? word : { ...word, start: gapStart(word.source.text, word.start) });
  const named = [...capturedWords(found)].filter(([name]) => name !== '');
  return named.map(([name, words]) => [name, contiguous(writtenWords(words).map(rangeOf))]);
}

function contiguous(ranges: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of ranges) {
    const last = joined.at(-1);
    if (last?.end === start) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}
