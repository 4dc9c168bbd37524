import { parse } from '@quahog/ast';
import { expectString, ShellError, type Node, type Script, type SimpleCommand, type SourceLimits } from '@quahog/lexer';
import { walkWithAncestors } from './ancestors.js';
import { Functions } from './functions.js';
import { inputOf, type Input } from './input.js';
import { argumentOf, isKnown, joined, type Argument } from '../arguments/argument.js';
import { HOLE, noteBackquotes, rangeInRoot, sourceOf, type Located, type Source } from '../arguments/source.js';
import type { DynamicReason } from '../wrappers/dynamic-reason.js';
import { baseName, wrapperNamed } from '../wrappers/table.js';
import type { Launch } from '../wrappers/launch.js';
import { time } from '../wrappers/system.js';

/** Each level reads its text again, so this also bounds the work done for each character. */
const MAX_WRAPPERS = 16;

export interface Call {
  kind: 'static' | 'function';
  name: Argument;
  args: readonly Argument[];
  via: readonly string[];
}

export interface Doubt {
  place: Located;
  reason: DynamicReason;
  via: readonly string[];
}

/** All that was found in a source and in the scripts inside it. */
export interface Survey {
  root: Source;
  limits: SourceLimits;
  scripts: { source: Source; tree: Script }[];
  calls: Call[];
  doubts: Doubt[];
  /** The `NAME=value` arguments of `env` and its kin. */
  assignments: Argument[];
}

/** What a command inherits from the wrappers around it. */
interface Context {
  via: readonly string[];
  isFunction: (name: string) => boolean;
  /** Gives the standard input once: after the first shell has read it, nothing is left for a second. */
  takeInput: () => Input | undefined;
}

const NEW_SHELL = { isFunction: () => false, takeInput: () => undefined };

export function survey(text: string, options: SourceLimits & { tolerant?: boolean }): Survey {
  expectString(text, 'the source');
  const { maxDepth, maxLength, tolerant } = options;
  const surveyor = new Surveyor(sourceOf({ value: text, pieces: [] }), { maxDepth, maxLength });
  surveyor.script(surveyor.root, parse(text, { maxDepth, maxLength, tolerant }), { ...NEW_SHELL, via: [] });
  forgetUnsetFunctions(surveyor.calls);
  return surveyor;
}

class Surveyor implements Survey {
  readonly scripts: Survey['scripts'] = [];
  readonly calls: Call[] = [];
  readonly doubts: Doubt[] = [];
  readonly assignments: Argument[] = [];
  private readonly doubted = new Set<string>();

  constructor(
    readonly root: Source,
    readonly limits: SourceLimits,
  ) {}

  script(source: Source, tree: Script, outer: Context): void {
    this.scripts.push({ source, tree });
    const functions = new Functions(tree);
    walkWithAncestors(tree, (node, ancestors) => {
      const { start, end } = node;
      if (node.type === 'FunctionDefinition') functions.define(node, ancestors.at(-1));
      else if (node.type === 'Invalid') this.doubt({ source, start, end }, 'invalid', outer);
      else if (node.type === 'CommandSubstitution' && node.backquoted) noteBackquotes(source, node);
      else if (node.type === 'SimpleCommand') {
        const isFunction = (name: string) => functions.has(name, ancestors) || outer.isFunction(name);
        this.simpleCommand(source, node, isTimed(ancestors), { ...outer, isFunction });
      }
    });
    for (const { start, end } of tree.errors) this.doubt({ source, start, end }, 'invalid', outer);
  }

  private simpleCommand(source: Source, node: SimpleCommand, timed: boolean, outer: Context): void {
    const words = node.words.map((word) => argumentOf(source, word));
    const [name] = words;
    if (!name) return;
    const redirects = [...node.redirects];
    const takeInput = () => inputOf(source, redirects.splice(0));
    const context = { ...outer, takeInput, via: timed ? [...outer.via, 'time'] : outer.via };

    // To a shell in which `time` is no keyword, `time -v make` gives an option to the program of that name.
    if (timed && name.value.startsWith('-')) for (const launch of time(words, name)) this.follow(launch, name, context);
    else if (!isKnown(name) || !context.isFunction(name.value)) this.command(words, context);
    else this.calls.push({ kind: 'function', name, args: words.slice(1), via: context.via });
  }

  private command([name, ...args]: readonly Argument[], context: Context): void {
    if (!name) return;
    if (!isKnown(name)) return this.doubt(name, 'name', context);
    this.calls.push({ kind: 'static', name, args, via: context.via });

    const base = baseName(name.value);
    const launches = wrapperNamed(base)?.(args, name) ?? [];
    const inner = { ...context, via: [...context.via, base] };
    if (launches.length > 0 && inner.via.length > MAX_WRAPPERS) return this.doubt(name, 'limit', context);
    for (const launch of launches) this.follow(launch, name, inner);
  }

  private follow(launch: Launch, wrapper: Argument, context: Context): void {
    switch (launch.type) {
      case 'doubt':
        return this.doubt(launch.place, launch.reason, context);
      case 'assignment':
        return void this.assignments.push(launch.word);
      case 'command':
        return this.command(launch.words, launch.detached ? { ...context, ...NEW_SHELL } : context);
      case 'input': {
        const input = context.takeInput();
        return input ? this.nested(input, { ...context, ...NEW_SHELL }) : this.doubt(wrapper, 'input', context);
      }
      case 'script': {
        const place = launch.words.find((word) => !isKnown(word)) ?? launch.words[0];
        const inner = launch.inCaller ? context : { ...context, ...NEW_SHELL };
        if (place) this.nested({ text: joined(launch.words), place }, inner);
      }
    }
  }

  /** A script with holes could do anything, but the commands that show in it are reported too. */
  private nested({ text, place }: Input, context: Context): void {
    if (!isKnown(text)) this.doubt(place, 'script', context);
    if (text.value.replaceAll(HOLE, '').trim() === '') return;
    try {
      this.script(sourceOf(text), parse(text.value, { ...this.limits, tolerant: true }), context);
    } catch (error) {
      if (!(error instanceof ShellError && error.code === 'limit')) throw error;
      this.doubt(place, 'limit', context);
    }
  }

  /** One report for a place is enough, however many reasons there are. */
  private doubt(place: Located, reason: DynamicReason, { via }: Context): void {
    const { start, end } = rangeInRoot(place);
    const key = `${start} ${end}`;
    if (!this.doubted.has(key)) this.doubts.push({ place, reason, via });
    this.doubted.add(key);
  }
}

function isTimed(ancestors: readonly Node[]): boolean {
  return ancestors.at(ancestors.at(-1)?.type === 'Pipeline' ? -2 : -1)?.type === 'Time';
}

/** A function that is unset anywhere may leave its name to a program. */
function forgetUnsetFunctions(calls: Call[]): void {
  const unsets = calls.filter(({ name, args }) => name.value === 'unset' && args[0]?.value !== '-v');
  // A subscript, as in `unset 'list[0]'`, marks a variable.
  const words = unsets.flatMap(({ args }) => args).filter(({ value }) => !value.includes('['));
  const names = new Set(words.map(({ value }) => value));
  const mayBeAny = words.some(({ value }) => value.startsWith(HOLE));
  for (const call of calls) if (mayBeAny || names.has(call.name.value)) call.kind = 'static';
}
