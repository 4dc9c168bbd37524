import type { Node, Span } from '@quahog/lexer';
import { rangeInRoot, type Argument, type Call, type FoundCalls, type Site } from '@quahog/semantic';
import { gapStart } from '../codemods/gaps.js';
import { outerFirst } from '../plans/targets.js';
import { rangeOfCall, writtenWords } from '../plans/values.js';
import { Binder, bindingsOf, namesOf, wordsNamed, type MatchedStage } from './bindings.js';
import type { CompiledRule } from './rule.js';
import { asChunk } from './word-parts.js';
import type { Pattern } from './pattern.js';

/** A match, with its range in the root text. */
export interface Found extends Span {
  stages: MatchedStage[];
  /** The first stage's site. */
  site: Site;
}

/** The matches among some calls of a source and of the scripts inside it, outer ones before those that they hold. */
export function matchesOfRule(
  parsed: FoundCalls,
  { pattern, unless }: CompiledRule,
  isFree: (call: Call) => boolean = () => true,
): Found[] {
  const written = parsed.calls.filter(({ name }) => !name.implied);
  const matches = matchesIn(parsed, written.filter(isFree), pattern);
  const exceptions = matches.length > 0 ? unless.flatMap((each) => matchesIn(parsed, written, each).flat()) : [];
  const excluded = new Set(exceptions.map(({ call }) => call));
  const kept = matches.filter((stages) => !stages.some(({ call }) => excluded.has(call)));
  return kept.flatMap(foundOf).sort(outerFirst);
}

function matchesIn(parsed: FoundCalls, calls: readonly Call[], pattern: Pattern): MatchedStage[][] {
  const binder = new Binder(pattern, parsed);
  if (pattern.stages.length > 1) return pipelineMatches(calls, pattern, binder);
  return calls.map((call) => binder.bind([[call]])).filter((stages) => stages !== undefined);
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

/** The words of each placeholder. A repeated name has those of its first use. */
export function capturedWords({ stages }: Found): Map<string, readonly Argument[]> {
  const captured = new Map<string, readonly Argument[]>();
  for (const binding of stages.flatMap(bindingsOf)) {
    for (const name of namesOf(binding))
      if (!captured.has(name)) captured.set(name, wordsNamed(name, binding)[0] ?? []);
  }
  return captured;
}

/** The text of each named capture: its words and the gaps between them, without redirects. */
export function capturesOf(found: Found, textAt: (range: Span) => string): Record<string, string> {
  const rangeOf = (word: Argument, index: number) =>
    rangeInRoot(index === 0 ? word : { ...word, start: gapStart(word.source.text, word.start) });
  const textOf = (words: readonly Argument[]) => {
    // A part of a word gets the quotes that stand around it.
    const { before = '', after = '' } = words[0] ? asChunk(words[0]) : {};
    return before + contiguous(writtenWords(words).map(rangeOf)).map(textAt).join('') + after;
  };
  return Object.fromEntries(
    [...capturedWords(found)].flatMap(([name, words]) => (name ? [[name, textOf(words)]] : [])),
  );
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
