import { ShellError } from '@quahog/lexer';
import { applyEdits, reachOf, type TextEdit } from './edits.js';
import { byPosition } from './spans.js';

/** A file's text, and the parts that were read from it. */
export interface Version<Part> {
  text: string;
  parts: readonly Part[];
}

/** Edits to a file that are right only together, and are meant to change one of its parts. */
export interface Change<Part> {
  part: Part;
  edits: readonly TextEdit[];
}

export interface Checks<Part, Planned> {
  read(text: string): readonly Part[];
  /** Whether a part has come out as its `changes` meant it to. A part with none must be as it was. */
  isAsMeant(before: Part, after: Part, changes: readonly Planned[]): boolean;
}

export interface Outcome<Part, Planned> {
  version: Version<Part>;
  applied: readonly Planned[];
  /** They overlap one that was tried, and can be planned again for the new version. */
  deferred: readonly Planned[];
  /** They break the file, or do not read back as meant. */
  refused: readonly Planned[];
}

/** Halving reads the file once more at each step. It gives up after this many characters, or `LEAST_READS` if more. */
const MOST_CHARACTERS = 5_000_000;
const LEAST_READS = 64;

/** Applies each change whole or not at all, and reads the file again to see that it has done what was meant. */
export function applyChecked<Part, Planned extends Change<Part>>(
  before: Version<Part>,
  changes: readonly Planned[],
  checks: Checks<Part, Planned>,
): Outcome<Part, Planned> {
  const { chosen, deferred } = withoutOverlaps(changes);
  let version = before;
  let applied: readonly Planned[] = [];
  let readsLeft = Math.max(LEAST_READS, MOST_CHARACTERS / before.text.length);

  function add(group: readonly Planned[]): void {
    if (group.length === 0 || --readsLeft < 0) return;
    const tried = [...applied, ...group];
    const after = versionAfter(before, tried, checks.read);
    const spoilt = after && spoiltParts(before, after, tried, checks.isAsMeant);
    if (after && spoilt?.size === 0) return void ([version, applied] = [after, tried]);

    const innocent = group.filter(({ part }) => !spoilt?.has(part));
    if (innocent.length < group.length) return add(innocent);
    // The damage is to the file or to another part, so only halving finds its cause.
    if (group.length === 1) return;
    add(group.slice(0, group.length >> 1));
    add(group.slice(group.length >> 1));
  }

  add(chosen);
  const made = new Set(applied);
  return { version, applied, deferred, refused: chosen.filter((change) => !made.has(change)) };
}

function withoutOverlaps<Planned extends Change<unknown>>(changes: readonly Planned[]) {
  const [chosen, deferred]: [Planned[], Planned[]] = [[], []];
  for (const change of changes.toSorted((a, b) => byPosition(reachOf(a.edits), reachOf(b.edits)))) {
    const isClear = reachOf(change.edits).start >= reachOf(chosen.at(-1)?.edits ?? []).end;
    (isClear ? chosen : deferred).push(change);
  }
  return { chosen, deferred };
}

/** Nothing where the file no longer parses, or has gained or lost a part. */
function versionAfter<Part>(
  before: Version<Part>,
  changes: readonly Change<Part>[],
  read: (text: string) => readonly Part[],
): Version<Part> | undefined {
  const text = applyEdits(
    before.text,
    changes.flatMap(({ edits }) => edits),
  );
  try {
    const parts = read(text);
    return parts.length === before.parts.length ? { text, parts } : undefined;
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

function spoiltParts<Part, Planned extends Change<Part>>(
  before: Version<Part>,
  after: Version<Part>,
  changes: readonly Planned[],
  isAsMeant: Checks<Part, Planned>['isAsMeant'],
): Set<Part> {
  const planned = new Map<Part, Planned[]>(before.parts.map((part) => [part, []]));
  for (const change of changes) planned.get(change.part)?.push(change);
  return new Set(
    before.parts.filter((part, index) => {
      const result = after.parts[index];
      return result === undefined || !isAsMeant(part, result, planned.get(part) ?? []);
    }),
  );
}
