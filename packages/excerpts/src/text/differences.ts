import { diffArrays } from 'diff';
import type { TextEdit } from './edits.js';

/** Items from `start` to `end` of one list that give way to `added`. */
export interface Hunk {
  start: number;
  end: number;
  added: string[];
}

/** The search takes the square of this many steps. Past it, the lists count as having nothing more in common. */
const MOST_DIFFERENCES = 1000;

/** Texts are compared by lines. What differs is compared by commands, then by words, then by names and characters. */
const CUTS = [/[^\n]+|\n/g, /[^;&|]+|[;&|]+/g, /\S+|\s+/g, /\w+|\p{Private_Use}+|[^]/gu];

/** The edits that turn `before` into `after`, in order and leaving as much as they can. */
export function differences(before: string, after: string): TextEdit[] {
  return CUTS.reduce<TextEdit[]>(
    (edits, cut) => edits.flatMap((edit) => narrow(edit, before, cut)),
    [{ start: 0, end: before.length, text: after }],
  );
}

function narrow(edit: TextEdit, before: string, cut: RegExp): TextEdit[] {
  const tokens = before.slice(edit.start, edit.end).match(cut) ?? [];
  const offsets = [edit.start];
  for (const token of tokens) offsets.push((offsets.at(-1) ?? 0) + token.length);
  return hunksOf(tokens, edit.text.match(cut) ?? []).map(({ start, end, added }) => ({
    start: offsets[start] ?? edit.end,
    end: offsets[end] ?? edit.end,
    text: added.join(''),
  }));
}

/** Where two lists differ. Their common end is set aside first, so a last line break never takes part in an edit. */
export function hunksOf(before: readonly string[], after: readonly string[]): Hunk[] {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (head < shortest - tail && before[head] === after[head]) head++;
  const [removed, added] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  return (search(removed, added) ?? pairOff(removed, added)).map((hunk) => ({
    start: head + hunk.start,
    end: head + hunk.end,
    added: hunk.added,
  }));
}

function search(before: string[], after: string[]): Hunk[] | undefined {
  const changes = diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES });
  if (!changes) return undefined;
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      const open = hunks.at(-1)?.end === at ? hunks.pop() : undefined;
      hunks.push({ start: open?.start ?? at, end, added: added ? value : (open?.added ?? []) });
    }
    at = end;
  }
  return hunks;
}

/** Lists of one length are taken item by item, as when every line of a long script has changed. */
function pairOff(before: string[], after: string[]): Hunk[] {
  if (before.length !== after.length) return [{ start: 0, end: before.length, added: after }];
  return after.flatMap((item, start) => (item === before[start] ? [] : [{ start, end: start + 1, added: [item] }]));
}
