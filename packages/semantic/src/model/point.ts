import type { Visit } from '../flow/pass.js';
import type { Definition } from '../state/definition.js';
import type { Start } from '../state/start.js';
import { keyOf, TESTED, type State } from '../state/state.js';
import type { Reaching } from './reaching.js';
import { isKnownText, mayBeEmptyText, mayHoldBlanks, type Texts } from './texts.js';
import type { Value, Values } from './values.js';

/** Whether something holds at a place. If all three are false, it surely does not. */
export interface Flag {
  /** It holds, by every way that leads here. */
  always: boolean;
  /** The script or its host makes it hold on some way. */
  sometimes: boolean;
  /** Something that cannot be seen may have changed it. */
  isUnknown: boolean;
}

export interface Variable extends Value {
  /** The definitions that may reach here. */
  definitions: readonly Definition[];
  /** Its few values, if they are all known and it is sure to be set. */
  known: Texts | undefined;
  /** Also true if it may be unset. */
  mayBeEmpty: boolean;
  mayHoldBlanks: boolean;
}

const MOST_SUBSTITUTIONS = 2;

export interface Lookups {
  reaching: Reaching;
  values: Values;
  start: Start;
}

/** What may be true when a command or an expansion starts. */
export class Point {
  constructor(
    private readonly visit: Visit,
    private readonly lookups: Lookups,
    private readonly level = 0,
  ) {}

  /** False behind an `exit`, and the like. */
  get isReached(): boolean {
    return this.visit.state.isReached;
  }

  /** Whether a condition, `!`, `&&` or `||` in the same function takes the status. */
  get isTested(): boolean {
    return this.visit.isTested;
  }

  /** Whether a failure here stops the script, or its subshell. */
  get stopsOnFailure(): Flag {
    const errexit = this.option('errexit');
    const byCaller = this.flag(TESTED);
    if (this.isTested) return { always: false, sometimes: false, isUnknown: false };
    return {
      ...errexit,
      always: errexit.always && !byCaller.sometimes,
      sometimes: errexit.sometimes && !byCaller.always,
    };
  }

  /** For `$1` and the like, the definitions are those of the whole list. */
  variable(name: string): Variable {
    const { values } = this.lookups;
    const { texts, mayBeUnset } = values.ofVariable(this.visit.state, name);
    return {
      texts,
      mayBeUnset,
      definitions: this.definitionsOf(name),
      known: !mayBeUnset && texts.length > 0 && texts.every(isKnownText) ? texts : undefined,
      mayBeEmpty: mayBeUnset || texts.some(mayBeEmptyText),
      mayHoldBlanks: texts.some(mayHoldBlanks),
    };
  }

  /** The same definitions, without the work of finding the values. */
  definitionsOf(name: string): readonly Definition[] {
    return this.lookups.values.definitionsAt(this.visit.state, name);
  }

  /** An option of `set -o` or `shopt`, by its long name. */
  option(name: string): Flag {
    return this.flag(keyOf('option', name), this.lookups.start.options?.includes(name));
  }

  /** Whether the script has given a variable this attribute. */
  attribute(attribute: 'local' | 'exported' | 'readonly', name: string): Flag {
    return this.flag(keyOf(attribute, name));
  }

  /** Whether the script has defined a function by now. */
  function(name: string): Flag {
    return this.flag(keyOf('function', name));
  }

  private flag(key: string, isOnAtStart = false): Flag {
    const flags = this.lookups.reaching.at(this.visit.state, key).map(({ kind, before }): Flag => {
      if (kind === 'substitution' && before) return this.inSubstitution(before);
      const isOn = kind === 'on' || (kind === 'start' && isOnAtStart);
      return { always: isOn, sometimes: isOn, isUnknown: kind === 'unknown' };
    });
    return {
      always: flags.every(({ always }) => always),
      sometimes: flags.some(({ sometimes }) => sometimes),
      isUnknown: flags.some(({ isUnknown }) => isUnknown),
    };
  }

  private inSubstitution(state: State): Flag {
    // A function that calls itself in a substitution leads back here.
    if (this.level >= MOST_SUBSTITUTIONS) return { always: false, sometimes: false, isUnknown: true };
    const outer = new Point({ ...this.visit, state }, this.lookups, this.level + 1);
    const inherits = ['inherit_errexit', 'posix'].map((name) => outer.option(name));
    const isUnknown = inherits.some((flag) => flag.isUnknown);
    if (!inherits.some(({ sometimes }) => sometimes)) return { always: false, sometimes: false, isUnknown };
    const errexit = outer.option('errexit');
    return { ...errexit, always: errexit.always && inherits.some(({ always }) => always) };
  }
}
