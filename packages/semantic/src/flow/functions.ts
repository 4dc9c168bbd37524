import { parse, staticValue, walk } from '@quahog/ast';
import { addTo, wholeText } from '@quahog/excerpts';
import {
  removeQuotes,
  ShellError,
  type FunctionDefinition,
  type Script,
  type SimpleCommand,
  type Word,
} from '@quahog/lexer';
import { HOLE } from '../arguments/source.js';
import { ENTRY, UNKNOWN_CHANGE, type Definition } from '../state/definition.js';
import { Frame, joinAll, keyOf, State, TESTED, type Binding } from '../state/state.js';
import { isListed } from '../wrappers/options.js';
import { either, Pass, POSITIONS, Scope, settled, type Outcome } from './pass.js';
import { run } from './statements.js';

/** Past these, a call counts as one of a function that cannot be told. That keeps the time linear and the stack short. */
const MOST_CHANGES = 128;
const MOST_DEPTH = 120;
const MOST_VERSIONS = 8;

interface Body {
  node: FunctionDefinition;
  frame: Frame;
  isStarted: boolean;
  /** What a call changes. It is absent until the body has been gone through. */
  changes?: State;
  bindings?: Binding[];
}

/** The functions of a script. Each body is gone through once, at its first call, and each call applies its changes. */
export class Functions {
  readonly byName = new Map<string, Body[]>();
  /** Its entries are the calls that may be of any function. */
  readonly anyCall: Frame;
  /** The keys that some function changes, unless one may change all. */
  changedKeys: Set<string> | undefined = new Set();
  /** The functions that a trap may run between any two commands. */
  private readonly handlers = new Set<string>();
  /** The state of the script itself, while the pass is in a function. */
  outermost: State | undefined;

  constructor(
    private readonly pass: Pass,
    script: Script,
  ) {
    const { clock } = pass.root;
    this.anyCall = new Frame(clock);
    const FunctionDefinition = (node: FunctionDefinition) =>
      addTo(this.byName, staticValue(node.name) ?? '', { node, frame: new Frame(clock), isStarted: false });
    walk(script, { FunctionDefinition }, { maxDepth: Infinity });
  }

  /** `runOther` runs the builtin or program of that name, in case that the function is not defined by now. */
  call(name: string, args: readonly Word[], node: SimpleCommand, runOther: () => Outcome): Outcome {
    const { pass } = this;
    const bodies = this.byName.get(name) ?? [];
    const before = pass.state;
    if (bodies.length > MOST_VERSIONS) {
      this.callAny();
      return runOther();
    }
    const entry = this.entryState({ kind: 'fields', node, words: args });
    const ends = bodies.map((body) => {
      body.frame.entries.push(entry);
      if (!body.isStarted && pass.depth < MOST_DEPTH) this.goThrough(body);
      return this.apply(body, before);
    });
    const key = keyOf('function', name);
    const isNeverRemoved = !pass.definitions.get(key)?.some(({ kind }) => kind === 'off');
    const isDefined = before.isSurelyOn(key) || (isNeverRemoved && this.outermost?.isSurelyOn(key));
    return either(joinAll(isDefined ? before.unreached() : settled(runOther()), ends));
  }

  callAny(): void {
    if (this.byName.size === 0) return;
    const { pass } = this;
    this.anyCall.entries.push(this.entryState(UNKNOWN_CHANGE));
    pass.state = pass.state.afterUnknownCall();
  }

  /** A function that is named in an argument, as in `retry build` or `trap stop EXIT`, is called from out of sight. */
  expose(args: readonly Word[]): string[] {
    if (this.byName.size === 0) return [];
    const names = args.flatMap(({ parts }) => removeQuotes(parts, () => ' ').match(/[^\s;&|(){}'"`]+/g) ?? []);
    for (const name of names) for (const { frame } of this.byName.get(name) ?? []) frame.isExposed = true;
    return names;
  }

  /** A handler for anything but the exit may run between any two commands, so what it assigns is never known. */
  trap(args: readonly Word[]): void {
    const [handler, ...signals] = args.filter((word) => staticValue(word) !== '--');
    if (!handler || signals.every((signal) => isListed('EXIT 0', staticValue(signal) ?? ''))) return;
    for (const name of this.expose([handler])) this.handlers.add(name);
    const text = removeQuotes(handler.parts, () => HOLE);
    try {
      const { definitions } = new Pass(parse(text, { tolerant: true }), wholeText(text), this.pass.isBash);
      for (const key of definitions.keys()) this.pass.volatile.add(key);
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
    }
  }

  /** Goes through the functions that nothing has called. Whoever sources the script may. */
  finish(): void {
    const { pass } = this;
    for (const [name, bodies] of this.byName) {
      for (const body of bodies) {
        if (!body.isStarted) this.goThrough(body);
        const keys = changedBy(body);
        for (const key of keys) this.changedKeys?.add(key);
        if (this.handlers.has(name)) for (const key of keys) pass.volatile.add(key);
        if (body.changes?.unknownSince) this.changedKeys = undefined;
      }
    }
    for (const { frame } of [...this.byName.values()].flat()) {
      frame.isExposed ||= frame.entries.length === 0;
      if (this.anyCall.entries.length > 0) frame.entries.push(new State(this.anyCall));
    }
  }

  private entryState(args: Definition): State {
    const state = this.pass.state.set('@', [args]);
    return this.pass.isTested ? state.set(TESTED, [{ kind: 'on' }]) : state;
  }

  /** A body has no changes yet while it calls itself. */
  private apply({ changes, bindings = [] }: Body, before: State): State {
    if (!changes || bindings.length > MOST_CHANGES) return before.afterUnknownCall();
    for (const { key, definitions } of bindings) {
      // In Bash, a function that unsets a local of its caller uncovers the variable behind it.
      if (definitions.some(({ kind }) => kind === 'unset')) this.pass.scope.globals.add(key);
      this.pass.noteWrite(key);
    }
    return before.followedBy(changes);
  }

  private goThrough(body: Body): void {
    const { pass, outermost } = this;
    const { state, scope, isTested } = pass;
    body.isStarted = true;
    this.outermost ??= state;
    const own = new Scope(true);
    [pass.state, pass.scope, pass.isTested] = [new State(body.frame), own, false];
    const last = settled(run(pass, body.node.body));
    let end = joinAll(last, own.returns);
    for (const key of ['@', ...POSITIONS]) end = end.set(key, undefined);
    for (const { key, definitions } of own.restoresOptions ? end.bindings : []) {
      if (key.startsWith(keyOf('option', ''))) end = end.set(key, [ENTRY, ...definitions]);
    }
    for (const name of own.locals) {
      end = end.set(name, own.globals.has(name) ? [ENTRY, UNKNOWN_CHANGE] : undefined);
      for (const kind of ['local', 'readonly', 'exported'] as const) end = end.set(keyOf(kind, name), undefined);
    }
    Object.assign(body, { changes: end, bindings: end.bindings });
    [pass.state, pass.scope, pass.isTested, this.outermost] = [state, scope, isTested, outermost];
  }
}

function changedBy({ bindings = [] }: Body): string[] {
  return bindings.flatMap(({ key, definitions }) => (definitions.some(({ kind }) => kind !== 'entry') ? key : []));
}
