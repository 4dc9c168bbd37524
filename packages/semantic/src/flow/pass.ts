import { addTo } from '@quahog/excerpts';
import type { Node, Script } from '@quahog/lexer';
import type { Source } from '../arguments/source.js';
import { union, UNKNOWN_CHANGE, type Definition } from '../state/definition.js';
import { Clock, Frame, joinAll, keyOf, State } from '../state/state.js';
import { keyedArraysIn } from './declarations.js';
import { Functions } from './functions.js';
import type { Reference } from './references.js';
import { runList } from './statements.js';

/** The states after a command, by its status. */
export interface Outcome {
  succeeded: State;
  failed: State;
}

export function either(state: State): Outcome {
  return { succeeded: state, failed: state };
}

export function joinOutcomes(first: Outcome, others: readonly Outcome[]): Outcome {
  const joined = (status: keyof Outcome) =>
    joinAll(
      first[status],
      others.map((outcome) => outcome[status]),
    );
  return { succeeded: joined('succeeded'), failed: joined('failed') };
}

/** Runs steps with `&&` or `||` between them. Each starts in the states that have the status which its operator asks for. */
export function runChain(
  pass: Pass,
  operators: readonly ('&&' | '||')[],
  runStep: (index: number) => Outcome,
): Outcome {
  let last = runStep(0);
  const passedOver: Record<keyof Outcome, State[]> = { succeeded: [], failed: [] };
  const take = (status: keyof Outcome) => joinAll(last[status], passedOver[status].splice(0).reverse());
  operators.forEach((operator, index) => {
    const [wanted, other] = operator === '&&' ? (['succeeded', 'failed'] as const) : (['failed', 'succeeded'] as const);
    pass.state = take(wanted);
    passedOver[other].push(last[other]);
    last = runStep(index + 1);
  });
  return { succeeded: take('succeeded'), failed: take('failed') };
}

/** The positional parameters of which a test is remembered. */
export const POSITIONS = ['1', '2', '3'];

/** How the pass came to a node. */
export interface Visit {
  state: State;
  /** Whether a condition, `!`, `&&` or `||` in the same function takes its status, which suspends errexit. */
  isTested: boolean;
  /** Counts up as the script runs. A function's body counts from its first call. */
  order: number;
}

export interface Loop {
  breaks: State[];
  continues: State[];
}

/** The function or subshell that the pass is in. */
export class Scope {
  /** Outermost first. */
  readonly loops: Loop[] = [];
  readonly returns: State[] = [];
  readonly locals = new Set<string>();
  /** The variables that are assigned at some place where they may not be local. */
  readonly globals = new Set<string>();
  /** After `local -`, the options come back when the function returns. */
  restoresOptions = false;

  constructor(readonly isInFunction: boolean) {}
}

/** One forward pass over a script: where it stands, and all that it has found. */
export class Pass {
  readonly root = new Frame(new Clock());
  readonly functions: Functions;
  readonly visits = new Map<Node, Visit>();
  readonly references: Reference[] = [];
  /** All the definitions of each key. */
  readonly definitions = new Map<string, Definition[]>();
  /** The commands that run text or files, or assign to a computed name. */
  readonly unknowns: Node[] = [];
  /** The letters of `declare` that each variable has been given anywhere, such as `i` and `A`. */
  readonly attributes = new Map<string, string>();
  /** The keys that a trap or a reference may change at any time. */
  readonly volatile = new Set<string>();
  /** The variables that are set for one call of a function, as in `a=1 f`. */
  readonly lent = new Set<string>();

  state = new State(this.root);
  scope = new Scope(false);
  isTested = false;
  /** How deep the pass is in statements, words and conditions, through calls too. */
  hasSourced = false;
  depth = 0;

  constructor(
    script: Script,
    readonly source: Source,
    readonly isBash: boolean,
    readonly keyedArrays: ReadonlySet<string> = new Set(keyedArraysIn(script, source)),
  ) {
    this.functions = new Functions(this, script);
    this.state = joinAll(settled(runList(this, script.body)), this.scope.returns);
    this.functions.finish();
    // `declare -g` reaches past any local of the same name.
    for (const [name, letters] of this.attributes) {
      if (letters.includes('g') && this.definitions.has(keyOf('local', name))) this.volatile.add(name);
    }
  }

  visit(node: Node): void {
    this.visits.set(node, { state: this.state, isTested: this.isTested, order: this.visits.size });
  }

  hasAttribute(name: string, letter: string): boolean {
    return this.attributes.get(name)?.includes(letter) === true;
  }

  addAttributes(name: string, letters: string): void {
    this.attributes.set(name, [...new Set(letters + (this.attributes.get(name) ?? ''))].join(''));
  }

  /** With `isCertain` off, the old definitions still reach too. */
  define(key: string, definition: Definition, isCertain = true): void {
    addTo(this.definitions, key, definition);
    this.state = this.state.set(key, isCertain ? [definition] : union(this.state.get(key), [definition]));
  }

  assign(name: string, definition: Definition, isCertain = true): void {
    // A reference stands for a variable of any name.
    if (this.hasAttribute(name, 'n') && definition.node) this.forget(definition.node);
    this.noteWrite(name);
    const made = this.isLocal(name) ? { ...definition, isTemporary: true } : definition;
    this.define(name, made, isCertain && !this.mayBeReadonly(name));
  }

  /** An assignment to a read-only variable fails, and Bash goes on. */
  mayBeReadonly(name: string): boolean {
    const key = keyOf('readonly', name);
    return this.hasAttribute(name, 'r') && (this.state.mayBeOn(key) || this.functions.outermost?.mayBeOn(key) === true);
  }

  /** A test of `$1` is kept under that name, and says nothing of the new list. */
  setArguments(definition: Definition): void {
    this.define('@', definition);
    for (const position of POSITIONS) this.state = this.state.set(position, [UNKNOWN_CHANGE]);
  }

  noteWrite(name: string): void {
    if (!this.isLocal(name)) this.scope.globals.add(name);
  }

  isLocal(name: string): boolean {
    return this.scope.isInFunction && this.state.isSurelyOn(keyOf('local', name));
  }

  /** `node` may change anything, and call any function. */
  forget(node: Node): void {
    this.unknowns.push(node);
    this.state = this.state.afterUnknown();
    this.functions.callAny();
  }

  /** Runs something whose status is tested. */
  testing<Result>(run: () => Result): Result {
    const { isTested } = this;
    this.isTested = true;
    const result = run();
    this.isTested = isTested;
    return result;
  }

  /** Runs something in a subshell, and gives what has changed in there. */
  fork(run: () => Outcome): State {
    const { state, scope } = this;
    this.state = state.enter();
    this.scope = new Scope(scope.isInFunction);
    const end = settled(run());
    [this.state, this.scope] = [state, scope];
    return end;
  }
}

/** The state after a command whose status nobody asks for. */
export function settled({ succeeded, failed }: Outcome): State {
  return succeeded.join(failed);
}
