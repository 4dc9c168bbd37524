import { errorAt, type Span, type Word } from '@quahog/lexer';
import { argumentOf, rangeInRoot, type Argument, type Call, type FoundCalls } from '@quahog/semantic';
import { areEqual, comparableValue } from '../plans/values.js';
import { isMany, operatorOf, wordOfAssignment, type Item, type Pattern, type Stage } from './pattern.js';
import { cut } from './word-parts.js';

/** An item of a pattern, and the words that it matched. */
export interface Binding {
  item: Item;
  words: readonly Argument[];
  /** What the placeholders inside the word stand for. */
  parts?: [name: string, Argument][] | undefined;
}

/** The same for an assignment or a redirect. */
export interface Attachment extends Binding {
  place: Span;
}

export interface MatchedStage {
  call: Call;
  bindings: Binding[];
  assignments: Attachment[];
  redirects: Attachment[];
}

/** Repeated names may need every way to cut a command tried, so the tries are counted. */
const MOST_STEPS = 5_000_000;

/** Matches a pattern against the commands of a source. Each `...` takes as few words as it can. */
export class Binder {
  private steps = 0;
  private wrapperAssignments: Set<Word | undefined> | undefined;

  constructor(
    private readonly pattern: Pattern,
    private readonly parsed: FoundCalls,
  ) {}

  /** `candidates` holds, for each stage, the calls that may match it. */
  bind(candidates: readonly (readonly Call[])[], matched: MatchedStage[] = []): MatchedStage[] | undefined {
    const stage = this.pattern.stages[matched.length];
    if (!stage) return matched;
    for (const call of candidates[matched.length] ?? []) {
      const earlier = matched.flatMap(bindingsOf);
      for (const all of this.ways(stage.words, [call.name, ...call.args], 0, earlier)) {
        const attached = this.attach(stage, call, all);
        const found =
          attached && this.bind(candidates, [...matched, { call, bindings: all.slice(earlier.length), ...attached }]);
        if (found) return found;
        if (!this.pattern.hasRepeats) break;
      }
    }
    return undefined;
  }

  /** Assignments match in any order. Redirects must keep theirs, since `>a 2>&1` is not `2>&1 >a`. */
  private attach(stage: Stage, call: Call, bound: readonly Binding[]) {
    const [assignments, redirects]: [Attachment[], Attachment[]] = [[], []];
    const { source, node } = call.site;
    const take = (item: Item, place: Span, word: Word, taken: Attachment[]) => {
      const attachment = { item, place, words: [argumentOf(source, word)] };
      return this.fits(attachment, [...bound, ...assignments, ...redirects], call.name) && taken.push(attachment) > 0;
    };
    const hasAssignment = (item: Item) =>
      this.assignmentsOf(call).some(
        ([place, word]) => !assignments.some((each) => each.place === place) && take(item, place, word, assignments),
      );
    const hasRedirect = ({ operator, target }: Stage['redirects'][number]) =>
      node.redirects.some((each) => {
        const isLater = each.start > (redirects.at(-1)?.place.start ?? -1);
        return (
          isLater && !call.isDetached && operatorOf(each) === operator && take(target, each, each.target, redirects)
        );
      });
    return stage.assignments.every(hasAssignment) && stage.redirects.every(hasRedirect) && { assignments, redirects };
  }

  /** Those before the command or, behind a wrapper, those that the wrapper makes. */
  private assignmentsOf(call: Call): [place: Span, word: Word][] {
    const { node } = call.site;
    if (!isWrapped(call))
      return node.assignments.flatMap((each) => (each.subscript ? [] : [[each, wordOfAssignment(each)]]));
    this.wrapperAssignments ??= new Set(this.parsed.assignments.map(({ word }) => word));
    const words = node.words.filter((word) => word.end <= call.name.start && this.wrapperAssignments?.has(word));
    return words.map((word) => [word, word]);
  }

  /** Each way to match `items` with the words from `at` on. Returns `true` if a later start cannot do better. */
  private *ways(items: Item[], words: Argument[], at: number, bound: Binding[]): Generator<Binding[], boolean> {
    const [item, ...rest] = items;
    if (!item) {
      if (at === words.length) yield bound;
      return false;
    }
    const most = words.length - at - rest.filter((each) => !isMany(each)).length;
    const fewest = !isMany(item) ? 1 : rest.some(isMany) ? 0 : Math.max(most, 0);
    for (let count = fewest; count <= Math.min(most, isMany(item) ? most : 1); count++) {
      const binding = lazyBinding(item, words, at, count);
      if (!this.fits(binding, bound, words[0])) continue;
      if (yield* this.ways(rest, words, at + count, [...bound, binding])) return true;
    }
    return isMany(item) && !this.pattern.hasRepeats;
  }

  private fits(binding: Binding, bound: readonly Binding[], name: Argument | undefined): boolean {
    const { item } = binding;
    if (!isMany(item)) {
      // The arguments that `xargs` adds are not one word.
      const [word] = binding.words;
      if (!word || (word.implied && !word.word)) return false;
      if (item.kind === 'word') return comparableValue(word) === item.value;
      if (item.kind === 'parts' && !(binding.parts = cut(word, item.segments))) return false;
    }
    if (!this.pattern.hasRepeats) return true;
    const { text } = this.parsed.root;
    const isSame = namesOf(binding).every((each) => {
      if (each === '') return true;
      const [first = [], ...others] = [...bound, binding].flatMap((other) => wordsNamed(each, other));
      this.steps += 1 + (others.length > 0 ? first.length + binding.words.length : 0);
      return others.every(
        (words) => words.length === first.length && words.every((word, at) => areEqual(word, first[at] ?? word, text)),
      );
    });
    if (this.steps <= MOST_STEPS || !name) return isSame;
    const { start, end } = rangeInRoot(name);
    throw errorAt('limit', 'this command has too many words for a pattern that repeats a name', text, start, end);
  }
}

export function isWrapped({ name, site }: Call): boolean {
  return name.word !== site.node.words[0];
}

export function bindingsOf({ assignments, bindings, redirects }: MatchedStage): Binding[] {
  return [...assignments, ...bindings, ...redirects];
}

export function namesOf({ item, parts = [] }: Binding): string[] {
  return item.kind === 'placeholder' ? [item.name] : parts.map(([name]) => name);
}

/** The words of each use of a name in a binding. */
export function wordsNamed(name: string, binding: Binding): (readonly Argument[])[] {
  const { item, parts = [] } = binding;
  if (item.kind === 'placeholder') return item.name === name ? [binding.words] : [];
  return parts.flatMap(([each, part]) => (each === name ? [[part]] : []));
}

/** Most tries fail at the next item, so their words are not copied before they are asked for. */
function lazyBinding(item: Item, all: readonly Argument[], at: number, count: number): Binding {
  let words: readonly Argument[] | undefined;
  return {
    item,
    get words() {
      return (words ??= all.slice(at, at + count));
    },
  };
}
