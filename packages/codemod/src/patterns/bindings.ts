import { errorAt } from '@quahog/lexer';
import { rangeInRoot, type Argument, type Call } from '@quahog/semantic';
import type { Item, Pattern } from './pattern.js';
import { areEqual, comparableValue, valueAfter } from '../plans/values.js';

/** An item of a pattern, and the words that it matched. */
export interface Binding {
  item: Item;
  words: readonly Argument[];
}

export interface MatchedStage {
  call: Call;
  bindings: Binding[];
}

/** Repeated names may need every way to cut a command tried, so the tries are counted. */
const MOST_STEPS = 5_000_000;

/** Matches a pattern against commands of the source `root`. Each `...` takes as few words as it can. */
export class Binder {
  private steps = 0;

  constructor(
    private readonly pattern: Pattern,
    private readonly root: string,
  ) {}

  /** `candidates` holds, for each stage, the calls that may match it. */
  bind(candidates: readonly (readonly Call[])[], matched: MatchedStage[] = []): MatchedStage[] | undefined {
    const items = this.pattern.stages[matched.length];
    if (!items) return matched;
    for (const call of candidates[matched.length] ?? []) {
      const earlier = matched.flatMap(({ bindings }) => bindings);
      for (const all of this.ways(items, [call.name, ...call.args], 0, earlier)) {
        const found = this.bind(candidates, [...matched, { call, bindings: all.slice(earlier.length) }]);
        if (found) return found;
        if (!this.pattern.hasRepeats) return undefined;
      }
    }
    return undefined;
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
      if (!this.fits(binding, bound, words)) continue;
      if (yield* this.ways(rest, words, at + count, [...bound, binding])) return true;
    }
    return isMany(item) && !this.pattern.hasRepeats;
  }

  private fits(binding: Binding, bound: readonly Binding[], [name]: readonly Argument[]): boolean {
    const { item } = binding;
    if (!isMany(item)) {
      // The arguments that `xargs` adds are not one word.
      const [word] = binding.words;
      if (!word || (word.implied && !word.word)) return false;
      if (item.kind === 'word') return comparableValue(word) === item.value;
      if (capturedBy(binding).length === 0) return false;
    }
    if (!this.pattern.hasRepeats || item.kind === 'word' || item.name === '') return true;
    const first = bound.find((each) => each.item.kind === 'placeholder' && each.item.name === item.name);
    this.steps += first ? first.words.length + binding.words.length : 1;
    if (this.steps > MOST_STEPS && name) {
      const { start, end } = rangeInRoot(name);
      throw errorAt(
        'limit',
        'this command has too many words for a pattern that repeats a name',
        this.root,
        start,
        end,
      );
    }
    return !first || this.areSame(capturedBy(first), capturedBy(binding));
  }

  private areSame(a: readonly Argument[], b: readonly Argument[]): boolean {
    return a.length === b.length && a.every((word, index) => areEqual(word, b[index] ?? word, this.root));
  }
}

/** The words that a placeholder stands for: all those of its binding, or the value of an option. */
export function capturedBy({ item, words }: Binding): readonly Argument[] {
  if (item.kind === 'word' || item.option === '') return words;
  return words.flatMap((word) => valueAfter(item.option, word) ?? []);
}

function isMany(item: Item): boolean {
  return item.kind === 'placeholder' && item.isMany;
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
