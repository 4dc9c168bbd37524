import { CALLED, ENTRY, union, UNKNOWN_CHANGE, withEntry, type Definition } from './definition.js';
import { itemAt, itemsOf, mergeTables, withItem, type Table } from './table.js';

/** Names a part of the shell's state. A variable's key is its name, and `@` is that of the positional parameters. */
export function keyOf(kind: 'option' | 'function' | 'local' | 'exported' | 'readonly', name: string): string {
  return `${kind} ${name}`;
}

/** Is on in a function that was called where its status is tested. */
export const TESTED = 'status tested';

/** What all the states of one script share. */
export class Clock {
  private now = 0;
  private readonly numbers = new Map<string, number>();

  tick(): number {
    return ++this.now;
  }

  numberOf(key: string): number {
    const number = this.numbers.get(key) ?? this.numbers.size;
    this.numbers.set(key, number);
    return number;
  }
}

/**
 * The script, or the body of a function, loop or subshell. Each is gone through once, with a marker for whatever holds
 * at its entry. The markers are resolved when a rule asks, and by then all the ways in are known.
 */
export class Frame {
  /** For a function its calls. For a loop the state before it, and those in which it goes round again. */
  readonly entries: State[] = [];
  /** The function or script that it is a part of. */
  readonly owner: Frame;
  /** Whether something that cannot be seen may enter it too. */
  isExposed = false;

  /** `outer` is the state around a loop or subshell. */
  constructor(
    readonly clock: Clock,
    readonly outer?: State,
  ) {
    this.owner = outer?.frame.owner ?? this;
    if (outer) this.entries.push(outer);
  }
}

export interface Binding {
  key: string;
  definitions: readonly Definition[];
  /** When the oldest of them was made. */
  time: number;
}

/** The definitions that reach a place, since the entry of its frame. A state never changes. */
export class State {
  constructor(
    readonly frame: Frame,
    readonly isReached = true,
    private readonly table: Table<Binding> = [],
    /** When something unseen last ran. It may have changed all that is older. */
    readonly unknownSince = 0,
    /** The same for a function that cannot be told. */
    readonly calledSince = 0,
  ) {}

  /** What has changed since the entry. */
  get bindings(): Binding[] {
    return itemsOf(this.table);
  }

  get(key: string): readonly Definition[] {
    const { definitions = [ENTRY], time = 0 } = itemAt(this.table, this.frame.clock.numberOf(key)) ?? {};
    const marker = time < this.unknownSince ? UNKNOWN_CHANGE : time < this.calledSince ? CALLED : undefined;
    return marker ? union(definitions, [marker]) : definitions;
  }

  /** With no definitions, the key is as it was at the entry. */
  set(key: string, definitions: readonly Definition[] | undefined): State {
    const { frame, isReached, table, unknownSince, calledSince } = this;
    const binding = definitions && { key, definitions, time: frame.clock.tick() };
    return new State(frame, isReached, withItem(table, frame.clock.numberOf(key), binding), unknownSince, calledSince);
  }

  /** Whether this function has turned an attribute on by every way that leads here. */
  isSurelyOn(key: string): boolean {
    const isOnOutside = () => this.frame.outer?.isSurelyOn(key) === true;
    const { definitions = [ENTRY] } = itemAt(this.table, this.frame.clock.numberOf(key)) ?? {};
    return definitions.every(({ kind }) => kind === 'on' || (kind === 'entry' && isOnOutside()));
  }

  /** The same, by some way. */
  mayBeOn(key: string): boolean {
    return this.get(key).some(({ kind }) => kind === 'on') || this.frame.outer?.mayBeOn(key) === true;
  }

  /** Code that is never reached keeps its definitions, so that rules on its text still have something to go by. */
  unreached(): State {
    return new State(this.frame, false, this.table, this.unknownSince, this.calledSince);
  }

  afterUnknown(): State {
    return new State(this.frame, this.isReached, this.table, this.frame.clock.tick(), this.calledSince);
  }

  afterUnknownCall(): State {
    return new State(this.frame, this.isReached, this.table, this.unknownSince, this.frame.clock.tick());
  }

  /** The first state of a loop or subshell that starts here. */
  enter(): State {
    return new State(new Frame(this.frame.clock, this), this.isReached);
  }

  /** What may hold where two ways meet. */
  join(other: State): State {
    if (other === this || (this.isReached && !other.isReached)) return this;
    if (other.isReached && !this.isReached) return other;
    return new State(
      this.frame,
      this.isReached,
      mergeTables(this.table, other.table, joinBindings),
      Math.max(this.unknownSince, other.unknownSince),
      Math.max(this.calledSince, other.calledSince),
    );
  }

  /** This state, and then what a function or loop has changed by the time that it is in the state `changes`. */
  followedBy(changes: State): State {
    const ended = changes.isReached ? this : this.unreached();
    const called = changes.calledSince > 0 ? ended.afterUnknownCall() : ended;
    return changes.bindings.reduce(
      (state, { key }) =>
        state.set(
          key,
          withEntry(changes.get(key), () => this.get(key)),
        ),
      changes.unknownSince > 0 ? called.afterUnknown() : called,
    );
  }
}

function joinBindings(a: Binding | undefined, b: Binding | undefined): Binding {
  return {
    key: a?.key ?? b?.key ?? '',
    definitions: union(a?.definitions ?? [ENTRY], b?.definitions ?? [ENTRY]),
    time: Math.min(a?.time ?? 0, b?.time ?? 0),
  };
}

/** Joins neighbours first. One after the other, each join would go through all that the earlier ones have changed. */
export function joinAll(first: State, others: readonly State[]): State {
  const states = [first, ...others];
  const joinRange = (start: number, end: number): State => {
    const middle = (start + end) >> 1;
    return end - start === 1 ? (states[start] ?? first) : joinRange(start, middle).join(joinRange(middle, end));
  };
  return joinRange(0, states.length);
}
