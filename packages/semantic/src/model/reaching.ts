import type { Pass } from '../flow/pass.js';
import { START, union, UNKNOWN_CHANGE, withEntry, type Definition } from '../state/definition.js';
import type { Frame, State } from '../state/state.js';

/** A search through the callers of a function gives up after this many. */
const MOST_CALLERS = 128;

/** Replaces the markers of a state by the definitions that they stand for, as far as it is asked to. */
export class Reaching {
  private readonly atEntries = new Map<Frame, Map<string, readonly Definition[]>>();

  constructor(private readonly pass: Pass) {}

  /** The definitions of a key that may reach a state. */
  at(state: State, key: string): readonly Definition[] {
    const { functions, volatile } = this.pass;
    const { owner } = state.frame;
    const found = withEntry(this.inOwner(state, key), () =>
      this.remembered(owner, key, () => this.fromCallers(owner, key)),
    );
    if (volatile.has(key)) return union(found, [UNKNOWN_CHANGE]);
    if (!found.some(({ kind }) => kind === 'called')) return found;
    const mayBeChanged = functions.changedKeys?.has(key) ?? true;
    return union(
      found.filter(({ kind }) => kind !== 'called'),
      mayBeChanged ? this.anywhere(key) : [],
    );
  }

  /** Looks out through loops and subshells. Any marker that is left is for the entry of the function. */
  inOwner(state: State, key: string): readonly Definition[] {
    const { frame } = state;
    if (frame === frame.owner) return state.get(key);
    const from = (entry: State) => {
      if (entry.frame !== frame) return this.inOwner(entry, key);
      return entry.isReached ? entry.get(key).filter(({ kind }) => kind !== 'entry') : [];
    };
    return withEntry(state.get(key), () => this.remembered(frame, key, () => union(...frame.entries.map(from))));
  }

  /** Functions may call each other, so this is a search and not a recursion. */
  private fromCallers(first: Frame, key: string): readonly Definition[] {
    const found: Definition[] = [];
    const frames = new Set([first]);
    let count = 0;
    for (const frame of frames) {
      count += frame.entries.length;
      if (frame === this.pass.root) found.push(START);
      if (frame.isExposed || count > MOST_CALLERS) found.push(...this.anywhere(key));
      if (count > MOST_CALLERS) break;
      const reached = frame.entries.filter(({ isReached }) => isReached);
      for (const entry of reached.length > 0 ? reached : frame.entries) {
        for (const definition of this.inOwner(entry, key)) {
          if (definition.kind === 'entry') frames.add(entry.frame.owner);
          else found.push(definition);
        }
      }
    }
    return found.length > 0 ? union(found) : this.anywhere(key);
  }

  /** Where the way in is not known, what the script does elsewhere is still the best guess. */
  private anywhere(key: string): readonly Definition[] {
    const all = key === '@' ? [] : (this.pass.definitions.get(key) ?? []);
    const lasting = all.slice(0, MOST_CALLERS).filter(({ kind, isTemporary }) => kind !== 'lost' && !isTemporary);
    return union([UNKNOWN_CHANGE], lasting.length > 0 ? lasting : [START]);
  }

  private remembered(frame: Frame, key: string, find: () => readonly Definition[]): readonly Definition[] {
    const known = this.atEntries.get(frame) ?? new Map<string, readonly Definition[]>();
    this.atEntries.set(frame, known);
    if (!known.has(key)) known.set(key, find());
    return known.get(key) ?? [];
  }
}
