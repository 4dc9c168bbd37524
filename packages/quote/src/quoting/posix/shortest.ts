import { markHazards } from './hazards.js';

/** A mode is the quote that is open around a character, as an index into this list. */
const QUOTES = ['', "'", '"'];
const BARE = 0;
const SINGLE = 1;
const DOUBLE = 2;

/** The backslashes that a hazard at `at` needs in `mode`: 0, 1, or `Infinity` if it cannot stand there. */
function escapes(text: string, at: number, mode: number): number {
  const char = text.charAt(at);
  // A hazard beyond printable ASCII is invisible, and those stay inside quotes.
  if (mode === BARE) return char >= ' ' && char <= '~' ? 1 : Infinity;
  // At Bash's prompt a `^` that starts a line recalls history, even inside quotes.
  if (char === '^' && text[at - 1] === '\n') return Infinity;
  if (mode === SINGLE) return char === "'" ? Infinity : 0;
  // So does `!` inside double quotes, where a backslash before it would stay in the value.
  return char === '!' ? Infinity : '"$\\`'.includes(char) ? 1 : 0;
}

/**
 * For each offset and mode, the mode of the character before it in the cheapest spelling that reaches there.
 * The offset past the end stands for closing the last quote. A tie goes to the lowest mode, so a quote opens or closes
 * only beside a hazard and never inside a surrogate pair.
 */
function cheapestSteps(text: string, hazards: Uint8Array): Uint8Array {
  const steps = new Uint8Array((text.length + 1) * 3);
  let costs = [0, Infinity, Infinity];
  let next = [Infinity, Infinity, Infinity];
  for (let at = 0; at <= text.length; at++) {
    for (let mode = BARE; mode <= DOUBLE; mode++) {
      let best = Infinity;
      for (let from = BARE; from <= DOUBLE; from++) {
        // Both quotes of a pair are paid for when it opens.
        const cost = (costs[from] ?? Infinity) + (from === mode || mode === BARE ? 0 : 2);
        if (cost >= best) continue;
        best = cost;
        steps[at * 3 + mode] = from;
      }
      next[mode] = best + (hazards[at] ? escapes(text, at, mode) : 0);
    }
    [costs, next] = [next, costs];
  }
  return steps;
}

/** The shortest mix of backslashes, single quotes and double quotes for a word that is not empty, in linear time. */
export function shortest(text: string, mayBeCommand: boolean): string {
  const hazards = markHazards(text, mayBeCommand);
  const steps = cheapestSteps(text, hazards);
  const pieces: string[] = [];
  for (let at = text.length, mode = BARE; at >= 0; at--) {
    const from = steps[at * 3 + mode] ?? BARE;
    pieces.push(text.charAt(at));
    if (hazards[at] && escapes(text, at, mode)) pieces.push('\\');
    if (from !== mode) pieces.push(`${QUOTES[from]}${QUOTES[mode]}`);
    mode = from;
  }
  return pieces.reverse().join('');
}
