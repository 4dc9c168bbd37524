import type { PatternNode } from './syntax.js';

/** A state of a nondeterministic automaton. All paths are followed at once, so no pattern can make it backtrack. */
interface State {
  /** Consumes a character that passes this test. */
  matches?: (character: string) => boolean;
  /** Consumes any text that this automaton does not match. */
  unless?: Automaton;
  /** Where to go after consuming, or straight away if there is nothing to consume. */
  next: State[];
}

export class Automaton {
  private readonly accepting: State = { next: [] };
  private readonly start: State;
  /** The ends of the matches from each start, for an automaton that `!(…)` asks again and again. */
  private readonly known = new WeakMap<readonly string[], Map<number, Set<number>>>();

  /** A `reversed` automaton matches text that is given last character first. `spend` is told of the work done. */
  constructor(
    nodes: readonly PatternNode[],
    private readonly reversed: boolean,
    private readonly spend: (steps: number) => void,
  ) {
    this.start = this.sequence(nodes, this.accepting);
  }

  private sequence(nodes: readonly PatternNode[], end: State): State {
    const link = (next: State, node: PatternNode) => this.state(node, next);
    return this.reversed ? nodes.reduce(link, end) : nodes.reduceRight(link, end);
  }

  private state(node: PatternNode, next: State): State {
    if (node.kind === 'character') return { matches: node.matches, next: [next] };
    const loop: State = { next: [next] };
    if (node.kind === 'star') {
      loop.next.push({ matches: () => true, next: [loop] });
      return loop;
    }

    const { operator, alternatives } = node;
    if (operator === '!') {
      return { unless: new Automaton([{ ...node, operator: '@' }], this.reversed, this.spend), next: [next] };
    }
    const repeats = operator === '*' || operator === '+';
    const choice: State = { next: alternatives.map((nodes) => this.sequence(nodes, repeats ? loop : next)) };
    loop.next.push(choice);
    return operator === '*' || operator === '?' ? loop : choice;
  }

  /** The ends, in order, of the matches that start at `from` or, with `anywhere`, at any later place too. */
  ends(characters: readonly string[], from: number, anywhere = false): number[] {
    const ends: number[] = [];
    const waiting = new Map<number, Set<State>>();
    let states = new Set([this.start]);
    for (let at = from; at <= characters.length && (anywhere || states.size + waiting.size > 0); at++) {
      if (anywhere) states.add(this.start);
      for (const state of waiting.get(at) ?? []) states.add(state);
      waiting.delete(at);

      const character = characters[at];
      const advanced = new Set<State>();
      // A set's iterator also visits what is added on the way.
      for (const state of states) {
        if (state.unless) {
          state.unless.forEachMismatch(characters, at, (end) => {
            const target = end === at ? states : (waiting.get(end) ?? new Set());
            if (end > at) waiting.set(end, target);
            for (const next of state.next) target.add(next);
          });
        } else if (!state.matches || (character !== undefined && state.matches(character))) {
          for (const next of state.next) (state.matches ? advanced : states).add(next);
        }
      }
      this.spend(states.size * STEPS_PER_STATE);
      if (states.has(this.accepting)) ends.push(at);
      states = advanced;
    }
    return ends;
  }

  private forEachMismatch(characters: readonly string[], from: number, visit: (end: number) => void): void {
    const known = this.known.get(characters) ?? new Map<number, Set<number>>();
    const matches = known.get(from) ?? new Set(this.ends(characters, from));
    this.known.set(characters, known.set(from, matches));
    this.spend((characters.length - from) * STEPS_PER_STATE * 4);
    for (let end = from; end <= characters.length; end++) if (!matches.has(end)) visit(end);
  }
}

/** What following one state costs, where copying one character costs 1. */
const STEPS_PER_STATE = 4;
