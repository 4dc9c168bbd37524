import { ShellError } from '@quahog/lexer';
import { applyEdits, reachOf, type TextEdit } from './edits.js';
import { byPosition } from './spans.js';

/** A text, and what was read from it. */
export interface Version<Reading> {
  text: string;
  reading: Reading;
}

/** Edits that are right only together. */
export interface Change {
  edits: readonly TextEdit[];
}

/** Something wrong in a reading, which one of the `suspects` has caused. */
export interface Fault<Planned> {
  suspects: readonly Planned[];
  reason?: string | undefined;
}

export interface Round<Planned> {
  /** In the order of the text. */
  applied: readonly Planned[];
  /** They overlap one that was tried, and must be planned again. */
  deferred: readonly Planned[];
  refused: readonly { change: Planned; reason?: string | undefined }[];
}

export interface Editor<Reading, Planned> {
  /** A `ShellError` for an edited text is a fault. */
  read(text: string): Reading;
  /** The changes to make next, given what became of the last ones. None ends the work. */
  plan(version: Version<Reading>, last?: Round<Planned>): readonly Planned[];
  faultsIn(after: Reading, changes: readonly Planned[], before: Reading): Fault<Planned>[];
}

/** Halving reads the text once more at each step. It gives up after this many characters, or `LEAST_READS` if more. */
const MOST_CHARACTERS = 5_000_000;
const LEAST_READS = 64;

/** Applies each change whole or not at all, and reads the text again to see that it has done what was meant. */
export function applyChecked<Reading, Planned extends Change>(text: string, editor: Editor<Reading, Planned>): string {
  let version = { text, reading: editor.read(text) };
  let changes = editor.plan(version);
  while (changes.length > 0) {
    const round = applyRound(version, changes, editor);
    version = round.version;
    changes = editor.plan(version, round);
  }
  return version.text;
}

function applyRound<Reading, Planned extends Change>(
  before: Version<Reading>,
  changes: readonly Planned[],
  editor: Editor<Reading, Planned>,
): Round<Planned> & { version: Version<Reading> } {
  const { chosen, deferred } = withoutOverlaps(changes);
  const reasons = new Map<Planned, string | undefined>();
  let version = before;
  let applied = new Set<Planned>();
  let readsLeft = Math.max(LEAST_READS, MOST_CHARACTERS / before.text.length);

  function add(group: readonly Planned[]): void {
    if (group.length === 0 || --readsLeft < 0) return;
    const together = new Set([...applied, ...group]);
    const tried = chosen.filter((change) => together.has(change));
    const { after, faults } = attempt(before, tried, editor);
    if (faults.length === 0) return void ([version, applied] = [after, together]);

    const named = faults.flatMap(({ suspects, reason }) => {
      const untried = suspects.filter((change) => !applied.has(change));
      return untried.length > 0 ? { suspects: untried, reason } : [];
    });
    const doubts = named.length > 0 ? named : [{ suspects: group, reason: faults[0]?.reason }];
    const doubted = new Set(doubts.flatMap(({ suspects }) => suspects));
    add(group.filter((change) => !doubted.has(change)));
    for (const { suspects, reason } of doubts) {
      for (const change of suspects) reasons.set(change, reason);
      if (suspects.length === 1) continue;
      add(suspects.slice(0, suspects.length >> 1));
      add(suspects.slice(suspects.length >> 1));
    }
  }

  add(chosen);
  const refused = chosen.flatMap((change) => (applied.has(change) ? [] : { change, reason: reasons.get(change) }));
  return { version, applied: chosen.filter((change) => applied.has(change)), deferred, refused };
}

function attempt<Reading, Planned extends Change>(
  before: Version<Reading>,
  changes: readonly Planned[],
  { read, faultsIn }: Editor<Reading, Planned>,
): { after: Version<Reading>; faults: Fault<Planned>[] } {
  const edits = changes.flatMap((change) => change.edits);
  const text = applyEdits(before.text, edits);
  try {
    const reading = read(text);
    return { after: { text, reading }, faults: faultsIn(reading, changes, before.reading) };
  } catch (error) {
    if (error instanceof ShellError) return { after: before, faults: [{ suspects: changes }] };
    throw error;
  }
}

function withoutOverlaps<Planned extends Change>(changes: readonly Planned[]) {
  const [chosen, deferred]: [Planned[], Planned[]] = [[], []];
  for (const change of changes.toSorted((a, b) => byPosition(reachOf(a.edits), reachOf(b.edits)))) {
    const isClear = reachOf(change.edits).start >= reachOf(chosen.at(-1)?.edits ?? []).end;
    (isClear ? chosen : deferred).push(change);
  }
  return { chosen, deferred };
}

/** `faultsIn` for a text that is read as a list of parts, where each change is meant for the part at its index. */
export function partByPart<Part, Planned extends { part: number }>(
  faultsInPart: (before: Part, after: Part, changes: readonly Planned[]) => Fault<Planned>[],
): Editor<readonly Part[], Planned>['faultsIn'] {
  return (after, changes, before) => {
    if (after.length !== before.length) return [{ suspects: changes }];
    const shares = byPart(changes);
    return before.flatMap((part, index) => faultsInPart(part, after[index] ?? part, shares[index] ?? []));
  };
}

/** The items of each part, at its index. The list has a gap where a part has none. */
export function byPart<Item extends { part: number }>(items: readonly Item[]): Item[][] {
  const shares: Item[][] = [];
  for (const item of items) (shares[item.part] ??= []).push(item);
  return shares;
}
