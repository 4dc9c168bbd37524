import type { Span } from '@quahog/lexer';
import type { Context } from '../context.js';
import { Automaton } from './automaton.js';
import { parsePattern } from './syntax.js';

function lengthOf(characters: readonly string[], start: number, end: number): number {
  let length = 0;
  for (let index = start; index < end; index++) length += characters[index]?.length ?? 0;
  return length;
}

/** A glob, matched by whole characters. Offsets are in UTF-16 code units. */
export class Pattern {
  private readonly forward: Automaton;
  private readonly backward: Automaton;

  constructor(source: string, context: Context, place: Span) {
    const spend = (steps: number) => context.spend(steps, place);
    spend(source.length * STEPS_PER_NODE);
    const nodes = parsePattern(source);
    this.forward = new Automaton(nodes, false, spend);
    this.backward = new Automaton(nodes, true, spend);
  }

  prefixEnd(text: string, longest: boolean): number | undefined {
    const characters = [...text];
    const count = this.forward.ends(characters, 0).at(longest ? -1 : 0);
    return count === undefined ? undefined : lengthOf(characters, 0, count);
  }

  suffixStart(text: string, longest: boolean): number | undefined {
    const characters = [...text].reverse();
    const count = this.backward.ends(characters, 0).at(longest ? -1 : 0);
    return count === undefined ? undefined : text.length - lengthOf(characters, 0, count);
  }

  /** The leftmost longest match and, with `all`, each one after it. */
  find(text: string, all: boolean): [start: number, end: number][] {
    const characters = [...text];
    // One pass from the end finds every place where a match starts, so no other place is tried.
    const starts = this.backward.ends(characters.toReversed(), 0, true).map((count) => characters.length - count);
    const matches: [number, number][] = [];
    let [index, offset] = [0, 0];
    for (const start of starts.reverse()) {
      if (start < index || (start === characters.length && start > 0)) continue;
      const end = this.forward.ends(characters, start).at(-1) ?? start;
      const from = offset + lengthOf(characters, index, start);
      [index, offset] = [end, from + lengthOf(characters, start, end)];
      matches.push([from, offset]);
      if (!all) break;
    }
    return matches;
  }
}

/** What building the states for one character of a pattern costs, where copying one character costs 1. */
const STEPS_PER_NODE = 256;
